//! The targets, and the tools that link for each.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use lexgen_bench_support::cargo;

/// Debian's compiler, for which the source of `core` is packaged.
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Host,
    /// A triple, for a `no_std` program.
    Bare(&'static str),
}

/// Each target with its short name.
pub const TARGETS: [(Target, &str); 3] = [
    (Target::Host, "host"),
    (Target::Bare("wasm32-unknown-unknown"), "wasm32"),
    (Target::Bare("thumbv6m-none-eabi"), "thumbv6m"),
];

impl Target {
    pub fn name(self) -> &'static str {
        match self {
            Self::Host => "host",
            Self::Bare(triple) => triple,
        }
    }

    /// Fails with what is missing.
    pub fn check_tools(self) -> Result<()> {
        if self == Self::Host {
            ensure!(cfg!(target_os = "linux"), "only Linux programs are read");
            return Ok(());
        }
        let has_core = |root: PathBuf| root.join("lib/rustlib/src/rust/library/core").exists();
        ensure!(
            printed_path(DEBIAN_RUSTC, "sysroot").is_ok_and(has_core),
            "it needs Debian's packages rustc-web and rust-web-src"
        );
        linker().map(drop)
    }

    /// Sets up a `cargo build`, and returns the folder in which its programs will be.
    pub fn configure(self, build: &mut Command, builds: &Path) -> Result<PathBuf> {
        // Two compilers in one folder would each undo the other's build of the macros.
        let Self::Bare(triple) = self else {
            build.arg("--target-dir").arg(builds.join("hosted"));
            return Ok(builds.join("hosted/release"));
        };
        build.arg("--target-dir").arg(builds.join("bare"));
        build.env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
        build.args(["-Zbuild-std=core,alloc", "--target", triple, "--config"]);
        build.arg(format!("target.{triple}.linker={:?}", linker()?));
        Ok(builds.join("bare").join(triple).join("release"))
    }

    /// What the linker puts after a program's name.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Bare(triple) if triple.starts_with("wasm") => ".wasm",
            _ => "",
        }
    }
}

/// Debian's compiler comes with no linker for these targets, so this is the default toolchain's.
fn linker() -> Result<PathBuf> {
    let linker = printed_path("rustc", "target-libdir")?.with_file_name("bin/rust-lld");
    Some(linker)
        .filter(|linker| linker.exists())
        .context("it needs a toolchain that has rust-lld")
}

fn printed_path(rustc: &str, what: &str) -> Result<PathBuf> {
    let path = cargo::output(Command::new(rustc).args(["--print", what]))?;
    Ok(path.trim().into())
}
