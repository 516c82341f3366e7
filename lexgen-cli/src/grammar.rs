//! A grammar in a Rust file: reading it, and showing its diagnostics in its text.

use crate::decode::{self, Decoded};
use crate::outcome::{Failure, Outcome};
use crate::terminal::{Mark, Report, Source};
use encoding_rs::Encoding;
use lexgen_codegen::tools::{Analysis, Grammar, Rule, RuleId, analyze};
use lexgen_codegen::{Diagnostic, DiagnosticKind, Place, Position};
use std::collections::BTreeSet;
use std::io;
use std::path::Path;

#[derive(clap::Args)]
#[group(id = "grammar-options")]
pub struct Options {
    /// The enum to use, where the file has several
    #[arg(long = "enum", value_name = "NAME")]
    pub enum_name: Option<String>,
    /// The encoding of files that are not UTF-8 and have no byte-order mark, such as windows-1252
    #[arg(long, value_name = "LABEL", value_parser = decode::encoding)]
    pub encoding: Option<&'static Encoding>,
}

pub struct GrammarFile {
    pub path: String,
    pub text: String,
}

impl GrammarFile {
    pub fn read(path: &Path, options: &Options) -> Outcome<Self> {
        let decode = |bytes: &[u8], encoding| io::read_to_string(Decoded::new(bytes, encoding)?);
        let (bytes, path) = (std::fs::read(path), path.display().to_string());
        let bytes = bytes.map_err(|error| decode::unreadable(&path, &error))?;
        // `--encoding` may be meant for the input alone, so a grammar that rustc could read is read so.
        let text = decode(&bytes, None).or_else(|_| decode(&bytes, options.encoding));
        let text = text.map_err(|error| {
            decode::unreadable(&path, &error).note(
                "it is best saved as UTF-8: rustc needs that, and `--encoding` also applies to the input of `run`",
            )
        })?;
        // rustc too reads `\r\n` as `\n`, even inside a literal.
        let line_end = if text.contains('\n') { "\r\n" } else { "\r" };
        Ok(Self {
            path,
            text: text.replace(line_end, "\n"),
        })
    }

    /// Analyzes the enum, and says which parts of it only the compiler could see.
    pub fn analyze(&self, options: &Options) -> Result<Analysis, Box<Diagnostic>> {
        let mut analysis = analyze(&self.text, options.enum_name.as_deref())?;
        let grammar = &analysis.grammar;
        let variants = grammar
            .variants
            .iter()
            .filter(|variant| variant.conditional.is_some());
        let settings = grammar.conditional.map(|_| &grammar.name);
        let affected = settings
            .into_iter()
            .chain(variants.map(|variant| &variant.name));
        if let Some(names) = listed(affected.map(|name| &name.text[..])) {
            Report::warning(format!(
                "`cfg` cannot be resolved here, which affects {names}"
            ))
            .note("a variant under `cfg` is kept, and what is inside a `cfg_attr` is left out")
            .emit();
        }
        let is_doubtful = |found: &mut Diagnostic| is_conflict_under_cfg(grammar, found);
        for conflict in analysis.diagnostics.extract_if(.., is_doubtful) {
            self.report(&conflict, Report::warning)
                .note("this is an error only if `cfg` keeps these variants together")
                .emit();
        }
        Ok(analysis)
    }

    pub fn refuse<'d>(&self, diagnostics: impl IntoIterator<Item = &'d Diagnostic>) -> Failure {
        Failure::Refused(
            diagnostics
                .into_iter()
                .map(|found| self.report(found, Report::error))
                .collect(),
        )
    }

    /// `level` is [`Report::error`] or [`Report::warning`].
    pub fn report(&self, diagnostic: &Diagnostic, level: fn(String) -> Report) -> Report {
        const MOST_LABELS: usize = 4;
        let Diagnostic {
            message,
            place,
            labels,
            notes,
            help,
            ..
        } = diagnostic;
        let mark = |place: Place, label: &str, is_primary| Mark {
            span: self.offset(place.start)..self.offset(place.end),
            label: label.to_owned(),
            is_primary,
        };
        // A place that is empty and first stands for the whole file.
        let report = if self.offset(place.end) == 0 {
            level(format!("{}: {message}", self.path))
        } else {
            let others = labels
                .iter()
                .take(MOST_LABELS)
                .map(|label| mark(label.place, &label.text, false));
            let marks = [mark(*place, "", true)].into_iter().chain(others).collect();
            level(message.clone()).at(
                Source::File {
                    path: self.path.clone(),
                    text: self.text.clone(),
                },
                marks,
            )
        };
        help.iter()
            .fold(notes.iter().fold(report, Report::note), Report::help)
    }

    /// The byte at a position.
    fn offset(&self, position: Position) -> usize {
        let lines = self.text.split_inclusive('\n');
        let start: usize = lines
            .take(position.line.saturating_sub(1))
            .map(str::len)
            .sum();
        let found = self.text[start..].char_indices().nth(position.column - 1);
        found.map_or(self.text.len(), |(offset, _)| start + offset)
    }
}

/// Whether the rules are sound one by one, and only get in each other's way.
pub fn is_conflict(diagnostic: &Diagnostic) -> bool {
    matches!(
        diagnostic.kind,
        DiagnosticKind::DeadRule | DiagnosticKind::Overlap
    )
}

/// Whether it is a conflict of several variants that are under `cfg`, and so may be alternatives.
fn is_conflict_under_cfg(grammar: &Grammar, diagnostic: &Diagnostic) -> bool {
    let has_part = |rule: &&Rule| {
        let place = rule.pattern.place;
        place == diagnostic.place || diagnostic.labels.iter().any(|label| label.place == place)
    };
    let variants = (grammar.rules.iter().filter(has_part))
        .filter_map(|rule| rule.variant)
        .filter(|variant| grammar.variants[variant.0].conditional.is_some());
    is_conflict(diagnostic) && BTreeSet::from_iter(variants).len() > 1
}

/// A rule's variant, or `skip`.
pub fn token_name(grammar: &Grammar, rule: RuleId) -> &str {
    grammar
        .rule(rule)
        .variant
        .map_or("skip", |variant| &grammar.variants[variant.0].name.text)
}

/// The names in backquotes, each once, unless there are none.
pub fn listed<'n>(names: impl Iterator<Item = &'n str>) -> Option<String> {
    let mut names: Vec<_> = names.map(|name| format!("`{name}`")).collect();
    names.dedup();
    (!names.is_empty()).then(|| names.join(", "))
}
