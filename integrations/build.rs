//! Generates a LALRPOP parser, a lexer without the macro, and the list of the manual's pages.

use std::error::Error;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);

    lalrpop::Configuration::new()
        .use_cargo_dir_conventions()
        .emit_rerun_directives(true)
        .process()?;

    println!("cargo::rerun-if-changed=settings_token.rs");
    lexgen_codegen::generate_file(
        "settings_token.rs",
        out.join("settings_token.rs"),
        &Default::default(),
    )?;

    Ok(fs::write(out.join("manual.rs"), manual()?)?)
}

/// A module documented by each page, which makes doctests of its Rust blocks.
fn manual() -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../docs");
    let mut pages = vec![PathBuf::from("../README.md")];
    for entry in Path::new("../docs").read_dir()? {
        pages.push(entry?.path());
    }
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.sort();
    let mut modules = String::new();
    for page in pages {
        let name = page
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase()
            .replace('-', "_");
        writeln!(
            modules,
            "#[doc = include_str!({:?})] mod {name} {{}}",
            page.canonicalize()?
        )?;
    }
    Ok(modules)
}
