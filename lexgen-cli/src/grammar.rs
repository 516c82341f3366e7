//! A grammar in a Rust file: reading it, and showing its diagnostics in its text.

use crate::decode::{self, Decoded};
use crate::lines::Lines;
use crate::outcome::{Failure, Outcome};
use crate::terminal::Report;
use encoding_rs::Encoding;
use lexgen_codegen::tools::{self, Analysis, Grammar, RuleId, VariantId, analyze};
use lexgen_codegen::{Diagnostic, DiagnosticKind, Position};
use std::collections::{BTreeMap, BTreeSet};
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
    lines: Lines,
}

impl GrammarFile {
    pub fn read(path: &Path, options: &Options) -> Outcome<Self> {
        let (bytes, path) = (std::fs::read(path), path.display().to_string());
        let bytes = bytes.map_err(|error| decode::unreadable(&path, &error))?;
        // `--encoding` may be meant for the input alone, so a grammar that rustc could read is read so.
        let text = tools::decode(&bytes)
            .or_else(|_| io::read_to_string(Decoded::new(&bytes[..], options.encoding)?));
        let text = text.map_err(|error| {
            decode::unreadable(&path, &error).note(
                "it is best saved as UTF-8: rustc needs that, and `--encoding` also applies to the input of `run`",
            )
        })?;
        let text = tools::normalize(&text);
        let lines = Lines::new(&text);
        Ok(Self { path, text, lines })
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
        let under_cfg = rules_under_cfg(grammar);
        let is_doubtful = |found: &mut Diagnostic| is_conflict_under_cfg(&under_cfg, found);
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
        // A place that is empty and first stands for the whole file.
        let report = if self.lines.is_start(place.end) {
            level(format!("{}: {message}", self.path))
        } else {
            let others = labels.iter().take(MOST_LABELS);
            let (source, marks) = self.lines.excerpt(&self.path, *place, others);
            level(message.clone()).at(source, marks)
        };
        help.iter()
            .fold(notes.iter().fold(report, Report::note), Report::help)
    }
}

/// Whether the rules are sound one by one, and only get in each other's way.
pub fn is_conflict(diagnostic: &Diagnostic) -> bool {
    matches!(
        diagnostic.kind,
        DiagnosticKind::DeadRule | DiagnosticKind::Overlap
    )
}

/// The variants that are under `cfg`, by where each of their patterns starts.
fn rules_under_cfg(grammar: &Grammar) -> BTreeMap<Position, VariantId> {
    (grammar.rules.iter())
        .filter_map(|rule| Some((rule.pattern.place.start, rule.variant?)))
        .filter(|(_, variant)| grammar.variants[variant.0].conditional.is_some())
        .collect()
}

/// Whether it is a conflict of several variants that are under `cfg`, and so may be alternatives.
fn is_conflict_under_cfg(
    under_cfg: &BTreeMap<Position, VariantId>,
    diagnostic: &Diagnostic,
) -> bool {
    let places = diagnostic.labels.iter().map(|label| label.place);
    let variants =
        (places.chain([diagnostic.place])).filter_map(|place| under_cfg.get(&place.start));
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
