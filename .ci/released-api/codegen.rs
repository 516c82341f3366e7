//! `lexgen-codegen`, with no feature.

use crate::{Auto, is};
use lexgen_codegen::{Diagnostic, DiagnosticKind, Label, Place, Position, derive};
use proc_macro2::TokenStream;
use std::fmt::{Debug, Display};

fn diagnostic(value: Diagnostic) {
    implements!(Diagnostic: Auto + Clone + Debug + PartialEq + Eq + Display);
    let Diagnostic {
        kind,
        message,
        place,
        labels,
        notes,
        help,
        ..
    } = value;
    is::<DiagnosticKind>(kind);
    is::<String>(message);
    is::<Place>(place);
    is::<Vec<Label>>(labels);
    is::<Vec<String>>(notes);
    is::<Option<String>>(help);
}

fn diagnostic_kind(value: DiagnosticKind) {
    implements!(DiagnosticKind: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        DiagnosticKind::Misuse
        | DiagnosticKind::Pattern
        | DiagnosticKind::EmptyMatch
        | DiagnosticKind::TooLarge
        | DiagnosticKind::DeadRule
        | DiagnosticKind::Overlap => {}
        _ => {}
    }
}

fn label(value: Label) {
    implements!(Label: Auto + Clone + Debug + PartialEq + Eq);
    let Label { place, text, .. } = value;
    is::<Place>(place);
    is::<String>(text);
}

fn place(value: Place) {
    implements!(Place: Auto + Clone + Copy + Debug + PartialEq + Eq);
    let Place { start, end, .. } = value;
    is::<Position>(start);
    is::<Position>(end);
}

fn position(value: Position) {
    implements!(Position: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord);
    let Position { line, column, .. } = value;
    is::<usize>(line);
    is::<usize>(column);
}

const _: fn(TokenStream) -> TokenStream = derive;
