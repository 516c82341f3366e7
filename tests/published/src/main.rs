//! Runs the tests of published crates with lexgen-logos in Logos's place: those named, or all.
//!
//! Some packages lack the data that their tests read. So where a test fails, they are run with the
//! crate's own Logos too, and the same ones must fail.

use lexgen_published::{
    CRATES, Comparison, Engine, Published, Results, prepare_tests, workspace_root,
};
use std::process::{Command, ExitCode};
use std::{env, fs, io};

fn main() -> ExitCode {
    let names = Vec::from_iter(env::args().skip(1));
    if let Some(unknown) = names.iter().find(|name| Published::named(name).is_none()) {
        let known = Vec::from_iter(CRATES.iter().map(|known| known.package.name));
        eprintln!("`{unknown}` is not one of {}", known.join(", "));
        return ExitCode::from(2);
    }
    let is_chosen = |name| names.is_empty() || names.iter().any(|chosen| chosen == name);
    let mut status = ExitCode::SUCCESS;
    for published in CRATES.iter().filter(|known| is_chosen(known.package.name)) {
        let verdict = check(published).unwrap_or_else(|error| {
            status = ExitCode::FAILURE;
            format!("FAILED: {error}")
        });
        println!(
            "{} (Logos {}): {verdict}",
            published.package.folder(),
            published.logos
        );
    }
    status
}

fn check(published: &Published) -> io::Result<String> {
    let ours = test(published, Engine::Lexgen)?;
    let mut verdict = format!("{} tests pass", ours.passed);
    if ours.passed == 0 || !ours.failed_targets.is_empty() {
        let theirs = test(published, Engine::OwnLogos)?;
        match ours.compare(&theirs) {
            Comparison::Same => {}
            Comparison::Untested => {
                return Err(io::Error::other(
                    "it builds, but no test passes with Logos either",
                ));
            }
            Comparison::Different => {
                return Err(io::Error::other(format!(
                    "with lexgen {ours:?}, but with Logos {theirs:?}"
                )));
            }
        }
        let targets = Vec::from_iter(ours.failed_targets).join(", ");
        verdict += &format!(
            "; {targets} ({} tests) fail as they do with Logos",
            ours.failed.len()
        );
    }
    if !published.test_arguments.is_empty() {
        verdict += &format!(", with {}", published.test_arguments.join(" "));
    }
    if let Some(dependent) = published.tested_by {
        verdict = format!("it has no tests; in {}, {verdict}", dependent.name);
    }
    if !published.edits.is_empty() {
        verdict += ", after the edit that the compiler asks for";
    }
    Ok(verdict)
}

/// Runs `cargo test`, and keeps its output beside the crate.
fn test(published: &Published, engine: Engine) -> io::Result<Results> {
    let folder = prepare_tests(published, engine)?;
    let output = Command::new(env!("CARGO"))
        .args(["test", "--no-fail-fast", "--color=never"])
        .args(published.test_arguments)
        .current_dir(&folder)
        .env(
            "CARGO_TARGET_DIR",
            workspace_root().join("target/published/target"),
        )
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_INCREMENTAL", "0")
        // A snapshot that differs must fail, and must not be written anew.
        .env("INSTA_UPDATE", "no")
        .output()?;
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let log = folder.with_file_name(format!("{}.log", published.package.name));
    fs::write(&log, &said)?;
    let results = Results::read(&said);
    if !output.status.success() && results.failed_targets.is_empty() {
        return Err(io::Error::other(format!(
            "it does not build: see {}",
            log.display()
        )));
    }
    Ok(results)
}
