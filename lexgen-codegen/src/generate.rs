//! Generating a lexer as source text, for a build script or to check in.

use crate::output_file::{self, Existing, SIGNATURE};
use crate::{Diagnostic, emit, expand, grammar_text, parse};
use std::path::{Path, PathBuf};
use std::{env, fmt, fs, io};

/// The choices of [`generate`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// The enum to take, where the source holds several. It may be qualified by modules.
    pub enum_name: Option<String>,
}

/// Why no lexer was generated. `Debug` shows the same as `Display`, so that a build script can
/// return it from `main`.
#[non_exhaustive]
pub enum GenerateError {
    /// The grammar has mistakes.
    #[non_exhaustive]
    Grammar {
        /// The file, if it was read from one.
        path: Option<PathBuf>,
        /// The mistakes.
        diagnostics: Vec<Diagnostic>,
    },
    /// A file could not be read or written.
    #[non_exhaustive]
    Io {
        /// The file.
        path: PathBuf,
        /// What went wrong.
        error: io::Error,
    },
}

impl fmt::Display for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { path, error } => write!(f, "{}: {error}", path.display()),
            Self::Grammar { path, diagnostics } => {
                let file = path
                    .as_ref()
                    .map_or_else(String::new, |path| format!("{}:", path.display()));
                for (index, diagnostic) in diagnostics.iter().enumerate() {
                    let (gap, start) =
                        (if index > 0 { "\n\n" } else { "" }, diagnostic.place.start);
                    write!(
                        f,
                        "{gap}{file}{}:{}: {diagnostic}",
                        start.line, start.column
                    )?;
                }
                Ok(())
            }
        }
    }
}

impl fmt::Debug for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for GenerateError {}

/// Turns the token enum in the text of a Rust file into source that needs no macro: the enum
/// without lexgen's attributes, and its lexer. The result is formatted, and the same on every run.
///
/// Nothing else in the file is copied, so `include!` the result where the enum's payload types and
/// callbacks are in scope. Line ends are read as `\n`, inside literals too, as rustc reads them.
/// For an enum that derives `Logos`, the result needs lexgen-logos.
///
/// ```
/// let source = r#"
///     #[derive(Lexer, Debug)]
///     enum Token {
///         #[regex("[0-9]+")]
///         Number(u64),
///     }
/// "#;
/// let code = lexgen_codegen::generate(source, &Default::default())?;
/// assert!(code.contains("#[derive(Debug)]\nenum Token {\n    Number(u64),\n}"));
/// # Ok::<(), lexgen_codegen::GenerateError>(())
/// ```
///
/// # Errors
///
/// Those of the derive; and a `cfg` on a variant, which only the compiler can resolve.
pub fn generate(source: &str, options: &GenerateOptions) -> Result<String, GenerateError> {
    let failed = |diagnostics| GenerateError::Grammar {
        path: None,
        diagnostics,
    };
    let (item, derive) =
        parse::find_enum(source, options.enum_name.as_deref()).map_err(|e| failed(vec![*e]))?;
    let (grammar, _) = parse::parse(&item, derive, &mut Vec::new());
    let conditionals = grammar.variants.iter().map(|variant| variant.conditional);
    if let Some(place) = conditionals.chain([grammar.conditional]).flatten().next() {
        let error = Diagnostic::misuse(place, "`cfg` cannot be resolved ahead of the compiler");
        return Err(failed(vec![
            error.help("remove it, or use `#[derive(Lexer)]` for this enum"),
        ]));
    }
    let expansion = expand(&item, derive).map_err(|(_, diagnostics)| failed(diagnostics))?;
    let items = emit::standalone(item, derive, expansion.lexer)
        .map_err(|error| failed(vec![parse::syntax_error(&error)]))?;
    let items = items.iter().map(prettyplease::unparse);
    let header = format!("{SIGNATURE}. Change the grammar and generate it again.\n");
    Ok([header]
        .into_iter()
        .chain(items)
        .collect::<Vec<_>>()
        .join("\n"))
}

/// [`generate`], from one file to another. The input is UTF-8, or UTF-16 with a byte-order mark. The
/// output is left alone if it would not change, and its folder is made if it is missing.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), Box<dyn std::error::Error>> {
///     println!("cargo::rerun-if-changed=token.rs");
///     let output = std::path::Path::new(&std::env::var("OUT_DIR")?).join("token.rs");
///     Ok(lexgen_codegen::generate_file("token.rs", output, &Default::default())?)
/// }
/// ```
///
/// # Errors
///
/// Those of [`generate`]; a file that cannot be read or written; an output that is the input, or
/// that lexgen did not generate and that lies outside a build script's `OUT_DIR`.
pub fn generate_file(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    options: &GenerateOptions,
) -> Result<(), GenerateError> {
    let (input, output) = (input.as_ref(), output.as_ref());
    let io_error = |path: &Path, error| GenerateError::Io {
        path: path.to_owned(),
        error,
    };
    let source = fs::read(input)
        .and_then(|bytes| grammar_text::decode(&bytes))
        .map_err(|error| io_error(input, error))?;
    let code = generate(&source, options).map_err(|error| match error {
        GenerateError::Grammar { diagnostics, .. } => GenerateError::Grammar {
            path: Some(input.to_owned()),
            diagnostics,
        },
        other => other,
    })?;
    let updated = Existing::at(output, input, &code).and_then(|existing| match existing {
        Existing::Current => Ok(()),
        Existing::Grammar => Err(io::Error::other("the output would overwrite the grammar")),
        Existing::Foreign if !is_in_out_dir(output) => Err(io::Error::new(
            io::ErrorKind::AlreadyExists,
            "it was not generated by lexgen, and would be lost: name another file, or remove that one first",
        )),
        Existing::Missing | Existing::Stale | Existing::Foreign => output_file::write(output, &code),
    });
    updated.map_err(|error| io_error(output, error))
}

/// Nothing there is written by hand, and Cargo keeps whatever an earlier build script left.
fn is_in_out_dir(path: &Path) -> bool {
    let folder = env::var_os("OUT_DIR").and_then(|folder| fs::canonicalize(folder).ok());
    folder.is_some_and(|folder| {
        path.canonicalize()
            .is_ok_and(|path| path.starts_with(folder))
    })
}
