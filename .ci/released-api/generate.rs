//! What the feature `generate` adds to `lexgen-codegen`.

use crate::{Auto, is};
use lexgen_codegen::{Diagnostic, GenerateError, GenerateOptions, generate, generate_file};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::io;
use std::path::{Path, PathBuf};

fn generate_error(value: GenerateError) {
    implements!(GenerateError: Send + Sync + Unpin + Display + Debug + Error);
    match value {
        GenerateError::Grammar {
            path, diagnostics, ..
        } => {
            is::<Option<PathBuf>>(path);
            is::<Vec<Diagnostic>>(diagnostics)
        }
        GenerateError::Io { path, error, .. } => {
            is::<PathBuf>(path);
            is::<io::Error>(error)
        }
        _ => {}
    }
}

fn generate_options(value: GenerateOptions) {
    implements!(GenerateOptions: Auto + Clone + Debug + Default);
    let GenerateOptions { enum_name, .. } = value;
    is::<Option<String>>(enum_name);
}

const _: fn(&str, &GenerateOptions) -> Result<String, GenerateError> = generate;

fn call_generate_file(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    options: &GenerateOptions,
) -> Result<(), GenerateError> {
    generate_file(input, output, options)
}
