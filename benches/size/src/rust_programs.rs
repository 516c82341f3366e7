//! Writes a package for each Rust program, and has cargo link it.
//!
//! A package has only its own engine among its dependencies, so a change to lexgen leaves Logos's
//! programs as they are.

use std::fs;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use lexgen_bench_support::cargo;
use lexgen_bench_support::files::write_if_changed;

use crate::targets::Target;

/// The crate that a lexer is derived with.
#[derive(Clone, Copy)]
pub enum Library {
    Lexgen,
    Logos,
}

impl Library {
    fn dependency(self) -> String {
        match self {
            Self::Lexgen => {
                let path = cargo::workspace().join("lexgen-runtime");
                format!("lexgen-runtime = {{ path = {path:?} }}")
            }
            Self::Logos => r#"logos = { version = "0.16", default-features = false, features = ["export_derive"] }"#.into(),
        }
    }

    fn derive_path(self) -> &'static str {
        match self {
            Self::Lexgen => "lexgen_runtime::Lexer",
            Self::Logos => "logos::Logos",
        }
    }
}

/// Links the program with the lexer in `source`.
pub fn with_lexer(name: &str, library: Library, source: &str, target: Target) -> Result<PathBuf> {
    let checksum = include_str!("../programs/with_lexer.rs");
    let code = format!(
        "mod lexer;\nuse {} as _;\n\n{checksum}",
        library.derive_path()
    );
    // What the callbacks take from the prelude of `std`.
    let source = format!("{source}\nuse alloc::format;\n");
    let files = [("main.rs", main(target, &code)), ("lexer.rs", source)];
    link(name, &library.dependency(), &files, target)
}

/// Links the same program with no lexer.
pub fn baseline(target: Target) -> Result<PathBuf> {
    let code = include_str!("../programs/without_lexer.rs");
    link("baseline", "", &[("main.rs", main(target, code))], target)
}

fn main(target: Target, code: &str) -> String {
    let start = match target {
        Target::Host => include_str!("../programs/hosted.rs"),
        Target::Bare(_) => include_str!("../programs/bare.rs"),
    };
    format!("#![allow(unused)]\n{start}\n{code}")
}

fn link(name: &str, dependency: &str, files: &[(&str, String)], target: Target) -> Result<PathBuf> {
    let folder = cargo::scratch(&format!("size/sources/{}/{name}", target.name()))?;
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n\
         [dependencies]\n{dependency}\n\n[workspace]\n"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    for (file, text) in files {
        write_if_changed(&folder.join("src").join(file), text)?;
    }
    // The workspace's versions. cargo prunes the copy, so it is made only once.
    if !folder.join("Cargo.lock").exists() {
        fs::copy(
            cargo::workspace().join("Cargo.lock"),
            folder.join("Cargo.lock"),
        )?;
    }
    let mut build = cargo::command(&folder);
    build.args(["build", "--release", "--quiet"]);
    let programs = target.configure(&mut build, &cargo::scratch("size/builds")?)?;
    ensure!(
        build.status()?.success(),
        "cannot build {}",
        folder.display()
    );
    Ok(programs.join(format!("{name}{}", target.suffix())))
}
