//! Compiles each example beside the functions that fill its arrays.

use std::path::PathBuf;
use std::{env, fs};

use lexgen_bench_twins::lexgen::definition;
use lexgen_bench_twins::{Grammar, example_path, grammars_to_build};

fn main() {
    let (mut modules, mut subjects) = (String::new(), String::new());
    for name in grammars_to_build() {
        let path = example_path(name);
        println!("cargo::rerun-if-changed={}", path.display());
        let body = definition(&Grammar::read(&path));
        modules += &format!("mod {name} {{ use lexgen_bench_peers::harness; {body} }}\n");
        subjects += &format!("({name:?}, super::subject::open!({name})),");
    }
    let code =
        format!("{modules} pub const SUBJECTS: &[(&str, super::subject::Open)] = &[{subjects}];");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("twins.rs"), code).expect("OUT_DIR is writable");
}
