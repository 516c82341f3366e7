//! What the command lines share.

use std::process::ExitCode;

use anyhow::{Result, anyhow, ensure};

/// The choices that a comma-separated list names, in any case.
pub fn choose<T: Copy>(list: &str, choices: &[(T, &str)]) -> Result<Vec<T>> {
    let find = |wanted: &str| {
        let found = choices
            .iter()
            .find(|(_, name)| name.eq_ignore_ascii_case(wanted));
        found.map(|(choice, _)| *choice).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|(_, name)| *name).collect();
            anyhow!("`{wanted}` is none of {}", names.join(", "))
        })
    };
    list.split(',').map(find).collect()
}

/// Fails in a build that is not worth timing.
pub fn require_release() -> Result<()> {
    ensure!(
        !cfg!(debug_assertions),
        "an unoptimized build measures nothing: add --release"
    );
    Ok(())
}

/// Prints the help text, and ends the program.
pub fn help(text: &str) -> ! {
    print!("{text}");
    std::process::exit(0)
}

/// Turns a command's failure into a message and a status.
pub fn exit_code(outcome: Result<()>) -> ExitCode {
    let Err(error) = outcome else {
        return ExitCode::SUCCESS;
    };
    eprintln!("error: {error:#}");
    ExitCode::FAILURE
}
