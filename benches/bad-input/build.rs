//! Writes each grammar twice, once for each backend.

#[path = "src/delimiters.rs"]
mod delimiters;

use std::path::PathBuf;
use std::{env, fs};

use delimiters::{RULE_COUNTS, closer, opener};

/// A list of grammars such as `c,lazy_60`, to rebuild only those while working on lexgen.
const ONLY: &str = "LEXGEN_BENCH_GRAMMARS";

const BACKENDS: [(&str, &str); 2] = [("default", ""), ("table", "#[lexer(backend = table)]\n")];

fn main() {
    println!("cargo::rerun-if-env-changed={ONLY}");
    let mut grammars = vec![("cycles".to_owned(), cycles())];
    // An unoptimized build can measure nothing, so `cargo clippy` does not wait for the large ones.
    if env::var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        grammars.push(("c".to_owned(), read("../../examples/src/c.rs")));
        grammars.push(("python".to_owned(), read("../grammars/python.rs")));
        for count in RULE_COUNTS {
            grammars.push((format!("lazy_{count}"), delimited(count, "(?s:.*?)")));
            grammars.push((
                format!("strings_{count}"),
                delimited(count, r"([^\\>]|\\.)*"),
            ));
        }
        if let Ok(only) = env::var(ONLY) {
            grammars.retain(|(name, _)| only.split(',').any(|wanted| wanted == name));
        }
    }
    let (mut modules, mut entries) = (String::new(), String::new());
    for (name, source) in grammars {
        assert!(source.contains("pub enum Token"), "{name} has no `Token`");
        for (backend, setting) in BACKENDS {
            let source = source.replace("pub enum Token", &format!("{setting}pub enum Token"));
            modules += &format!("mod {name}_{backend} {{\n{source}\nconsumers!();\n}}\n");
        }
        entries += &format!("({name:?}, [{name}_default::LEXER, {name}_table::LEXER]),\n");
    }
    let code = format!("{modules}pub const ALL: &[(&str, [super::Lexer; 2])] = &[\n{entries}];\n");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("lexers.rs"), code).expect("OUT_DIR is writable");
}

fn read(path: &str) -> String {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).expect("the grammar is readable")
}

fn cycles() -> String {
    grammar(["a", "(aaa)+b", "(aaaaa)+c"].map(String::from))
}

/// So many rules with this `body`, and the short tokens that an opener falls back to.
fn delimited(count: usize, body: &str) -> String {
    let rules = (0..count).map(|rule| format!("{}{body}{}", opener(rule), closer(rule)));
    grammar(rules.chain(["[a-z0-9]+", r"[<\\]"].map(String::from)))
}

fn grammar(patterns: impl IntoIterator<Item = String>) -> String {
    let variants: String = (patterns.into_iter().enumerate())
        .map(|(number, pattern)| format!("#[regex({pattern:?})] Rule{number},\n"))
        .collect();
    format!(
        "use lexgen_runtime::Lexer;\n\
         #[derive(Lexer, Clone, Copy)]\n#[lexer(skip \" +\")]\npub enum Token {{\n{variants}}}"
    )
}
