//! Showing an error in its source, with ariadne.

use crate::language::Error;
use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};
use std::io;

/// Writes the error under the line that it is on. `name` is what to call the source.
pub fn write(error: &Error, name: &str, source: &str, out: impl io::Write) -> io::Result<()> {
    // Spans count bytes, and ariadne counts characters unless it is told.
    let config = Config::new()
        .with_index_type(IndexType::Byte)
        .with_color(false);
    let place = (name, error.span.clone());
    Report::build(ReportKind::Error, place.clone())
        .with_config(config)
        .with_message(&error.message)
        .with_label(Label::new(place).with_message("here"))
        .finish()
        .write((name, Source::from(source)), out)
}
