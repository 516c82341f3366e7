//! Writes random grammars as Rust, since the hot path exists only as compiled code.

use lexgen_test_grammars::{Family, SCALE_VARIABLE, SEED_VARIABLE, many_keywords, seeds};
use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs, io};

/// Clippy takes two skips with the same `mode(..)` or `ignore(..)` for one attribute written twice.
const ALLOW: &str = "#[allow(clippy::duplicated_attributes)]";

/// The seed with the largest stack frame in a debug build, of some two hundred that were tried.
const LARGE_HOT_PATH: u64 = 1081;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed={SEED_VARIABLE}");
    println!("cargo::rerun-if-env-changed={SCALE_VARIABLE}");
    let directory = env::var_os("OUT_DIR").expect("Cargo runs this script");
    let common = compiled(&[
        (Family::Realistic, 24),
        (Family::Tiny, 24),
        (Family::Delimited, 10),
    ]);
    fs::write(Path::new(&directory).join("compiled.rs"), common)?;
    let large = compiled(&[(Family::LargeScript, 3)]);
    fs::write(Path::new(&directory).join("large_alphabets.rs"), large)?;
    let layered = compiled(&[(Family::Layered, 12)]);
    fs::write(Path::new(&directory).join("layered.rs"), layered)?;
    fs::write(Path::new(&directory).join("captures.rs"), captures())?;
    fs::write(Path::new(&directory).join("documents.rs"), documents())?;
    let keywords = many_keywords().to_rust("Many", &["backend = table"]);
    fs::write(Path::new(&directory).join("many_keywords.rs"), keywords)?;
    fs::write(Path::new(&directory).join("ported.rs"), ported())
}

/// A module for each grammar, with an enum for each backend, and a list of them all.
fn compiled(families: &[(Family, u64)]) -> String {
    let (mut modules, mut list) = (String::new(), String::new());
    for &(family, count) in families {
        let large = (family == Family::Realistic).then_some(LARGE_HOT_PATH);
        for seed in BTreeSet::from_iter(seeds(count).chain(large)) {
            let (grammar, _) = family.grammar(seed);
            let module = format!("{family:?}_{seed}").to_lowercase();
            let (hot, table) = (
                grammar.to_rust("Hot", &[]),
                grammar.to_rust("Plain", &["backend = table"]),
            );
            modules +=
                &format!("{ALLOW}\nmod {module} {{\nuse lexgen_runtime::Lexer;\n{hot}{table}}}\n");
            list += &format!(
                "(Family::{family:?}, {seed}, || backends!({module}::Hot, {module}::Plain)),\n"
            );
        }
    }
    format!("{modules}const GENERATED: &[(Family, u64, Lexers)] = &[\n{list}];\n")
}

/// One enum for each of a few grammars, since a document is much code.
fn documents() -> String {
    let (mut modules, mut list) = (String::new(), String::new());
    for family in [
        Family::Realistic,
        Family::Tiny,
        Family::Delimited,
        Family::Layered,
    ] {
        for seed in seeds(4) {
            let module = format!("{family:?}_{seed}").to_lowercase();
            let settings: &[&str] = if seed % 4 == 3 {
                &["backend = table"]
            } else {
                &[]
            };
            let lexer = family.grammar(seed).0.to_rust("Token", settings);
            modules +=
                &format!("{ALLOW}\nmod {module} {{\nuse lexgen_runtime::Lexer;\n{lexer}}}\n");
            list += &format!(
                "(Family::{family:?}, {seed}, || Box::new(Of::<{module}::Token>::new((), |item, span| key(item.map(|token| token as u64), span)))),\n"
            );
        }
    }
    format!("{modules}const GENERATED: &[(Family, u64, Make)] = &[\n{list}];\n")
}

/// An enum for each grammar with groups, and a function that lists a token's spans.
fn captures() -> String {
    const FAMILY: Family = Family::Captures(30);
    let (mut modules, mut list) = (String::new(), String::new());
    for seed in seeds(4) {
        let (grammar, _) = FAMILY.grammar(seed);
        let settings: &[&str] = if seed % 2 == 0 {
            &[]
        } else {
            &["backend = table"]
        };
        let arms = grammar.rules.iter().enumerate().map(|(index, rule)| {
            let names = rule.captures.join(", ");
            format!("Token::V{index}({names}) => vec![{names}],\n")
        });
        modules += &format!(
            "mod captures_{seed} {{\nuse lexgen_runtime::{{Lexer, Span}};\n{}\
             pub fn groups(token: Token) -> Vec<Option<Span>> {{ match token {{\n{}}} }}\n}}\n",
            grammar.to_rust("Token", settings),
            String::from_iter(arms)
        );
        list += &format!(
            "(Family::{FAMILY:?}, {seed}, |case| check_compiled(case, captures_{seed}::groups)),\n"
        );
    }
    format!("{modules}const GENERATED: &[(Family, u64, Check)] = &[\n{list}];\n")
}

/// The same for the grammars that Logos accepts, under its derive and under `compat = logos`.
fn ported() -> String {
    let (mut modules, mut list) = (String::new(), String::new());
    for (family, count) in [(Family::Realistic, 5), (Family::Tiny, 30)] {
        for seed in seeds(count) {
            let grammar = family.logos_grammar(seed);
            let original = grammar
                .to_rust("Original", &[])
                .replace("(Lexer,", "(Logos,")
                .replace("#[lexer(", "#[logos(");
            let expanded = logos_codegen::generate(original.parse().expect("a grammar is Rust"));
            if expanded.to_string().contains("compile_error") {
                continue;
            }
            let module = format!("{family:?}_{seed}").to_lowercase();
            let port = grammar.to_rust("Port", &["compat = logos"]);
            modules += &format!(
                "{ALLOW}\nmod {module} {{\nuse lexgen_runtime::Lexer;\nuse logos::Logos;\n{original}{port}}}\n"
            );
            list += &format!(
                "(Family::{family:?}, {seed}, [indices!({module}::Original), indices!({module}::Port)], arrays!({module}::Port)),\n"
            );
        }
    }
    format!("{modules}const GENERATED: &[(Family, u64, [Lex; 2], Fill)] = &[\n{list}];\n")
}
