//! The `main` of the runnable examples: it streams a file or standard input through a lexer, so
//! its memory does not grow with the input.

use std::ffi::OsString;
use std::fmt::Debug;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::process::ExitCode;

use lexgen_runtime::{LexError, Lexer, ReadError, Reader, Streamable};

use crate::read_ahead::ReadAhead;

const USAGE: &str = "arguments: [--count] [FILE]
Prints the tokens of FILE, or of standard input if it is absent or `-`. --count only counts them.
The exit status is 1 if some of the input is no token, and 2 if it cannot be read.";

enum Failure {
    Usage(OsString),
    Open(io::Error),
    Read(ReadError),
    Write(io::Error),
}

/// Lexes what the command line names, with the token enum `T`.
pub fn run<T>() -> ExitCode
where
    T: Streamable<Input = str, State = ()>,
    for<'b> T::Token<'b>: Lexer<'b, Error = LexError> + Debug,
{
    let (mut path, mut only_count) = (None, false);
    for argument in std::env::args_os().skip(1) {
        match argument.to_str() {
            Some("-h" | "--help") => {
                _ = writeln!(io::stdout(), "{USAGE}");
                return ExitCode::SUCCESS;
            }
            Some("--count") => only_count = true,
            Some(option) if option.starts_with('-') && option != "-" => {
                return finish("", Err(Failure::Usage(argument)));
            }
            _ if path.is_some() => return finish("", Err(Failure::Usage(argument))),
            _ => path = Some(argument),
        }
    }
    let (name, input) = match path.filter(|path| path != "-") {
        Some(path) => (
            path.display().to_string(),
            File::open(path).map(|file| Box::new(file) as Box<dyn Read>),
        ),
        None => (
            "<stdin>".into(),
            Ok(Box::new(ReadAhead::new(io::stdin())) as _),
        ),
    };
    let outcome = input.map_err(Failure::Open).and_then(|input| {
        let reader = Reader::<T, _>::new(input);
        let mut output = BufWriter::new(io::stdout().lock());
        let errors = if only_count {
            count(reader, &mut output)
        } else {
            print(reader, &mut output)
        };
        output.flush().map_err(Failure::Write)?;
        errors
    });
    finish(&name, outcome)
}

/// Prints a line for each item, and returns how many were errors.
fn print<T>(mut reader: Reader<T, impl Read>, output: &mut impl Write) -> Result<u64, Failure>
where
    T: Streamable<Input = str, State = ()>,
    for<'b> T::Token<'b>: Lexer<'b, Error = LexError> + Debug,
{
    let mut errors = 0;
    while let Some((item, lexeme)) = reader.next_token().map_err(Failure::Read)? {
        let (location, text) = (lexeme.location(), lexeme.slice());
        errors += u64::from(item.is_err());
        match item {
            Ok(token) => writeln!(output, "{location}\t{token:?}\t{text:?}"),
            Err(error) => writeln!(output, "{location}\terror: {}\t{text:?}", error.kind),
        }
        .map_err(Failure::Write)?;
    }
    Ok(errors)
}

/// Prints how many tokens there are, and returns how many errors.
fn count<T: Streamable>(
    mut reader: Reader<T, impl Read>,
    output: &mut impl Write,
) -> Result<u64, Failure> {
    let (mut tokens, mut errors) = (0_u64, 0);
    while let Some((item, _)) = reader.next_token().map_err(Failure::Read)? {
        match item {
            Ok(_) => tokens += 1,
            Err(_) => errors += 1,
        }
    }
    writeln!(output, "{tokens}").map_err(Failure::Write)?;
    Ok(errors)
}

fn finish(name: &str, errors: Result<u64, Failure>) -> ExitCode {
    let (status, message) = match errors {
        Ok(0) => return ExitCode::SUCCESS,
        // Whoever was reading, `head` for instance, has seen enough.
        Err(Failure::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Ok(1) => (1, format!("{name}: 1 error item")),
        Ok(errors) => (1, format!("{name}: {errors} error items")),
        Err(Failure::Usage(argument)) => {
            (2, format!("unexpected argument {argument:?}; see --help"))
        }
        Err(Failure::Open(error)) => (2, format!("{name}: {error}")),
        Err(Failure::Read(error)) => (2, format!("{name}: {error}")),
        Err(Failure::Write(error)) => (2, format!("cannot write the output: {error}")),
    };
    _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(status)
}
