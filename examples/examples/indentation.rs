//! Prints the tokens and blocks of standard input, by the lexer in `src/indentation.rs`:
//! `cargo run --example indentation < FILE`

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use lexgen_examples::indentation::Blocks;

fn main() -> ExitCode {
    if std::env::args_os().len() > 1 {
        eprintln!("error: this example takes no arguments, and reads standard input");
        return ExitCode::from(2);
    }
    match print_blocks() {
        Ok(status) => status,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn print_blocks() -> io::Result<ExitCode> {
    let source = io::read_to_string(io::stdin())?;
    let (mut output, mut status) = (io::stdout().lock(), ExitCode::SUCCESS);
    for (item, span) in Blocks::new(&source) {
        match item {
            Ok(token) => writeln!(output, "{span:?}\t{token:?}")?,
            Err(error) => {
                writeln!(output, "{span:?}\terror: {}", error.kind)?;
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}
