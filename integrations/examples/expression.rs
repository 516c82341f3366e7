//! Parses its argument, and prints the tree or shows the mistake.
//!
//! ```text
//! cargo run -p lexgen-integrations --example expression -- "2 * (x + 1"
//! ```

use lexgen_integrations::{pratt, report};
use std::io;
use std::process::ExitCode;

fn main() -> io::Result<ExitCode> {
    let words: Vec<_> = std::env::args_os()
        .skip(1)
        .map(|word| word.to_string_lossy().into_owned())
        .collect();
    let source = words.join(" ");
    match pratt::parse(&source) {
        Ok(expr) => {
            println!("{expr}");
            Ok(ExitCode::SUCCESS)
        }
        Err(error) => {
            report::write(&error, "argument", &source, io::stderr())?;
            Ok(ExitCode::FAILURE)
        }
    }
}
