//! Writes the benchmark's Python grammar with variants for its layout: as roles for lexgen, and bare for Logos.

use std::path::PathBuf;
use std::{env, fs};

use lexgen_bench_twins::logos::Twin;
use lexgen_bench_twins::{Grammar, example_path};

fn main() {
    let path = example_path("python");
    println!("cargo::rerun-if-changed={}", path.display());
    let source = fs::read_to_string(path).expect("the grammar is there");
    let start = source.find("use ").expect("it has an import");
    let body = source[start..]
        .trim_end()
        .strip_suffix('}')
        .expect("the enum comes last");

    let bare = Grammar::parse(&format!("{body} Indent, Dedent }}")).expect("the twins read it");
    let mut declared = format!("{body} #[lexer(indent)] Indent, #[lexer(dedent)] Dedent }}");
    for (role, ends) in [
        ("newline", &[" Newline,"][..]),
        ("opens", &["OpenParen,", "OpenBracket,", "OpenBrace,"]),
        ("closes", &["CloseParen,", "CloseBracket,", "CloseBrace,"]),
    ] {
        for end in ends {
            assert_eq!(declared.matches(end).count(), 1, "{end}");
            declared = declared.replace(end, &format!("#[lexer({role})] {end}"));
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (file, code) in [
        ("declared.rs", declared),
        ("logos.rs", Twin::new(bare).definition()),
    ] {
        fs::write(out.join(file), code).expect("OUT_DIR is writable");
    }
}
