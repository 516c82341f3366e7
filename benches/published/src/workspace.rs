//! Writes and builds the generated workspace, so that cargo compiles as little as it can.
//!
//! A file is written only if it differs. A Logos package refers to nothing in the checkout, so
//! neither a change to lexgen nor another checkout compiles it again.

use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Result, ensure};
use lexgen_bench_runner::{ENGINES, Subject};
use lexgen_bench_support::cargo;
use lexgen_bench_support::files::write_if_changed;
use toml::{Table, toml};

use crate::catalog::{self, Entry, NEWEST_LOGOS};
use crate::package::{Implementation, Package};

/// The consumers of the other benchmarks. Their own package would build all the peers.
const CONSUMERS: [(&str, &str); 4] = [
    (
        "Cargo.toml",
        "[package]\nname = \"consumers\"\nedition = \"2024\"\n",
    ),
    ("src/lib.rs", "pub mod harness;\nmod parser;\n"),
    ("src/harness.rs", include_str!("../../peers/src/harness.rs")),
    ("src/parser.rs", include_str!("../../peers/src/parser.rs")),
];

/// The workspace, whose root package is the program that measures.
pub struct Workspace {
    folder: PathBuf,
    dependencies: Table,
    /// The program's `Subject`s, as source.
    subjects: String,
}

impl Workspace {
    pub fn new() -> Result<Self> {
        let folder = cargo::scratch("published-lexers")?;
        for (path, text) in CONSUMERS {
            write_if_changed(&folder.join("consumers").join(path), text)?;
        }
        let runner = Path::new(env!("CARGO_MANIFEST_DIR")).join("runner");
        let mut dependencies = toml! {
            lexgen-bench-runner = { path = (runner.display().to_string()) }
        };
        // The macros share dependencies, whose features cargo unites. With all of them always
        // there, another choice of crates or engines does not change those, and so rebuild all.
        for entry in catalog::ALL {
            for (engine, _) in ENGINES {
                let implementation = Implementation::of(engine, entry);
                dependencies.insert(implementation.name(), implementation.dependency().into());
            }
        }
        Ok(Self {
            folder,
            dependencies,
            subjects: String::new(),
        })
    }

    /// Adds packages that are compared with each other, if there are any.
    pub fn add(&mut self, entry: &Entry, packages: Vec<Package>) -> Result<()> {
        if packages.is_empty() {
            return Ok(());
        }
        let input = self.folder.join("inputs").join(entry.name);
        let end = Subject::END_OF_TEXT.to_string();
        write_if_changed(&input, &((entry.input)()?.join(&end) + &end))?;

        let mut sides = String::new();
        for package in packages {
            let path = format!("packages/{}", package.name);
            let folder = self.folder.join(&path);
            write_if_changed(&folder.join("Cargo.toml"), &package.manifest.to_string())?;
            for (path, text) in &package.files {
                write_if_changed(&folder.join(path), text)?;
            }
            sides += &side(entry, &package);
            let dependency = toml! { path = path };
            self.dependencies.insert(package.name, dependency.into());
        }
        let (name, logos, no_arrays) = (entry.name, entry.logos, entry.no_arrays);
        self.subjects += &format!(
            "Subject {{ name: {name:?}, own_logos: {logos:?}, input: {input:?}, \
             no_arrays: {no_arrays:?}, sides: &[\n{sides}] }},\n"
        );
        Ok(())
    }

    /// Builds the program, in the default release profile.
    pub fn build(self) -> Result<PathBuf> {
        let (dependencies, subjects) = (self.dependencies, self.subjects);
        ensure!(!subjects.is_empty(), "that leaves nothing to measure");
        let manifest = toml! {
            dependencies = dependencies
            package = { name = "measure", edition = "2024" }
            workspace = {}
        };
        write_if_changed(&self.folder.join("Cargo.toml"), &manifest.to_string())?;
        let main = format!(
            "use lexgen_bench_runner::*;\n\n\
             fn main() -> std::process::ExitCode {{\nlexgen_bench_runner::main({NEWEST_LOGOS:?}, &[\n{subjects}])\n}}\n"
        );
        write_if_changed(&self.folder.join("src/main.rs"), &main)?;

        let mut cargo = cargo::command(&self.folder);
        cargo.stderr(Stdio::inherit());
        cargo::build_program(&mut cargo, &["--target-dir", "target"])
    }
}

/// A package's `Side`, as source.
fn side(entry: &Entry, package: &Package) -> String {
    let module = format!("{}::{}", package.name.replace('-', "_"), package.module);
    let engines: String = (ENGINES.into_iter())
        .filter(|&(engine, _)| Implementation::of(engine, entry) == package.implementation)
        .map(|(engine, _)| format!("Engine::{engine:?}, "))
        .collect();
    let runs: String = (package.consumers.iter())
        .map(|(consumer, function)| format!("(Consumer::{consumer:?}, {module}::{function}), "))
        .collect();
    let refill = if package.refills {
        format!("Some(Refill {{ run: {module}::refill, describe: {module}::describe_refilled }})")
    } else {
        "None".into()
    };
    format!(
        "Side {{ engines: &[{engines}], describe: {module}::describe, runs: &[{runs}], refill: {refill} }},\n"
    )
}
