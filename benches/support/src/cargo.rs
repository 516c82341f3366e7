//! Running cargo and the other package clients.

use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// The root of lexgen's workspace.
pub fn workspace() -> &'static Path {
    lexgen_published::workspace_root()
}

/// A folder under `LEXGEN_BENCH_DIR`, or else the workspace's `target`, created if need be.
pub fn scratch(name: &str) -> Result<PathBuf> {
    let root = env::var_os("LEXGEN_BENCH_DIR").map_or(workspace().join("target"), PathBuf::from);
    let folder = path::absolute(root.join(name))?;
    fs::create_dir_all(&folder).with_context(|| format!("cannot create {}", folder.display()))?;
    Ok(folder)
}

/// cargo, to be run in `folder`.
pub fn command(folder: &Path) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder);
    // `cargo run` describes this package in variables that some build scripts watch. Passing
    // them on would rebuild those scripts, and the peers after them.
    for (name, _) in env::vars_os() {
        let prefixes = ["CARGO_PKG_", "CARGO_MANIFEST_", "OUT_DIR"];
        if prefixes
            .iter()
            .any(|prefix| name.to_string_lossy().starts_with(prefix))
        {
            command.env_remove(name);
        }
    }
    command
}

/// Makes `folder` a package that belongs to no workspace, with one dependency and an empty `main`.
pub fn write_package(folder: &Path, dependency: &str) -> Result<()> {
    let manifest = format!(
        "[package]\nname = \"scratch\"\nedition = \"2024\"\n\n\
         [dependencies]\n{dependency}\n\n[workspace]\n"
    );
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("Cargo.toml"), manifest)?;
    Ok(fs::write(folder.join("src/main.rs"), "fn main() {}\n")?)
}

/// Runs a command to its end, and returns what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command
        .output()
        .with_context(|| format!("cannot run {program}"))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "{program} failed: {}",
        errors.trim()
    );
    Ok(String::from_utf8(output.stdout)?)
}

/// Runs a `cargo build` of one program in the release profile, and returns the program.
pub fn build_program(cargo: &mut Command, target: &[&str]) -> Result<PathBuf> {
    let messages = output(
        cargo
            .args(["build", "--release"])
            .arg("--message-format=json-render-diagnostics")
            .args(target),
    )?;
    let mut messages = messages
        .lines()
        .filter_map(|line| serde_json::from_str::<Value>(line).ok());
    let program = messages.find_map(|message| message["executable"].as_str().map(PathBuf::from));
    program.context("cargo built no program")
}
