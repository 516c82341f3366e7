//! Compiles each example beside its consumers, with and without the hot path.

use std::path::PathBuf;
use std::{env, fs};

use lexgen_bench_twins::lexgen::{Backend, module};
use lexgen_bench_twins::{Grammar, example_path, grammars_to_build};

/// A list of grammars such as `c,json`, to rebuild only those while working on lexgen.
const ONLY: &str = "LEXGEN_BENCH_GRAMMARS";

/// The grammars that are also measured on a stream.
const STREAMED: &[&str] = &["c", "rust", "json"];

fn main() {
    println!("cargo::rerun-if-env-changed={ONLY}");
    let only = env::var(ONLY).ok();
    let (mut modules, mut engines) = (String::new(), String::new());
    for name in grammars_to_build() {
        let is_named = |only: &String| only.split(',').any(|wanted| wanted == *name);
        if !only.as_ref().is_none_or(is_named) {
            continue;
        }
        let path = example_path(name);
        println!("cargo::rerun-if-changed={}", path.display());
        let grammar = Grammar::read(&path);
        let mut twins = vec![("Lexgen", Backend::Default), ("Table", Backend::Table)];
        if STREAMED.contains(name) {
            twins.push(("Stream", Backend::Stream));
        }
        for (tool, backend) in twins {
            let (id, body) = (format!("{name}_{tool}"), module(&grammar, backend));
            modules += &format!("mod {id} {{ use lexgen_bench_peers::harness; {body} }}\n");
            let parsers = match backend {
                Backend::Stream => "",
                _ => ", parsers",
            };
            engines +=
                &format!("lexgen_bench_peers::rust_engine!({tool}, {name:?}, {id}{parsers}),");
        }
    }
    let code = format!("{modules} pub const ENGINES: &[super::Engine] = &[{engines}];");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("twins.rs"), code).expect("OUT_DIR is writable");
}
