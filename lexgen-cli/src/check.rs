//! `lexgen check`: what the macro would say of a grammar, then its overlaps, sizes and worst case.

use crate::grammar::{self, GrammarFile, is_conflict, token_name};
use crate::outcome::{Failure, Outcome, Status, despite_closed_pipe};
use crate::terminal::{self, BAD, GOOD, NAME, Report, STRONG, Table, count, paint, visible};
use crate::{json, notation, worst_case};
use lexgen_codegen::tools::{Analysis, Overlap, RuleId, WorstCase};
use lexgen_codegen::{Diagnostic, DiagnosticKind, Place, Position};
use serde_json::{Value, json};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// Rust files, each with an enum
    #[arg(value_name = "GRAMMAR.rs", required = true)]
    grammars: Vec<PathBuf>,
    /// How to print the findings
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    options: grammar::Options,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// For people
    Text,
    /// An object on a line for each file, for editors
    Json,
}

/// What there is to say of a grammar that could be read in full.
struct Facts<'a> {
    analysis: &'a Analysis,
    overlaps: Vec<Overlap>,
    nfa_states: usize,
    dfa_states: usize,
    minimal_states: usize,
    classes: usize,
    table_bytes: usize,
    worst_case: WorstCase,
}

pub fn check(args: &Args) -> Outcome {
    let mut worst = Ok(Status::Success);
    for (index, path) in args.grammars.iter().enumerate() {
        if args.grammars.len() > 1 && matches!(args.format, Format::Text) {
            let (gap, out) = (if index > 0 { "\n" } else { "" }, &mut terminal::stdout());
            let heading = paint(
                STRONG,
                format!("Checking {}", visible(&path.to_string_lossy())),
            );
            let written = writeln!(out, "{gap}{heading}\n").and_then(|()| out.flush());
            despite_closed_pipe(written, Status::Success)?;
        }
        match check_file(path, args) {
            Ok(Status::Success) => {}
            Ok(Status::Finding) => worst = worst.and(Ok(Status::Finding)),
            // The other files are still checked.
            Err(Failure::Refused(reports)) => {
                reports.iter().for_each(Report::emit);
                worst = Err(Failure::Refused(Vec::new()));
            }
            Err(failure @ Failure::Output(_)) => return Err(failure),
        }
    }
    worst
}

fn check_file(path: &Path, args: &Args) -> Outcome {
    let file = GrammarFile::read(path, &args.options)?;
    let analysis = file.analyze(&args.options);
    let diagnostics = match &analysis {
        Ok(analysis) => &analysis.diagnostics[..],
        Err(diagnostic) => std::slice::from_ref(&**diagnostic),
    };
    let warnings = analysis
        .as_ref()
        .map_or_else(|_| Vec::new(), Analysis::warnings);
    let is_finding =
        |found: &Diagnostic| is_conflict(found) || found.kind == DiagnosticKind::EmptyMatch;
    let facts = analysis
        .as_ref()
        .ok()
        .filter(|_| diagnostics.iter().all(is_finding))
        .and_then(Facts::new);
    let written = match args.format {
        Format::Json => writeln!(
            io::stdout(),
            "{}",
            json::text(&as_json(&file, diagnostics, &warnings, facts.as_ref()))
        ),
        Format::Text => {
            diagnostics
                .iter()
                .for_each(|found| file.report(found, Report::error).emit());
            warnings
                .iter()
                .for_each(|found| file.report(found, Report::warning).emit());
            facts
                .as_ref()
                .map_or(Ok(()), |facts| facts.print(&warnings))
        }
    };
    let status = despite_closed_pipe(
        written,
        if diagnostics.is_empty() {
            Status::Success
        } else {
            Status::Finding
        },
    )?;
    facts.map(|_| status).ok_or(Failure::Refused(Vec::new()))
}

impl<'a> Facts<'a> {
    fn new(analysis: &'a Analysis) -> Option<Self> {
        let automata = analysis.automata.as_ref()?;
        Some(Self {
            analysis,
            overlaps: analysis.overlaps(),
            nfa_states: automata.nfa.state_count(),
            dfa_states: automata.dfa.state_count(),
            minimal_states: automata.minimal.state_count(),
            classes: automata.minimal.alphabet().class_count(),
            table_bytes: analysis.table_size()?,
            worst_case: WorstCase::new(automata),
        })
    }

    fn print(&self, warnings: &[Diagnostic]) -> io::Result<()> {
        let (grammar, out) = (&self.analysis.grammar, &mut terminal::stdout());
        if !self.overlaps.is_empty() {
            let rule = |id: RuleId| {
                let pattern = visible(&grammar.rule(id).pattern.brief());
                format!("{} {pattern}", paint(NAME, token_name(grammar, id)))
            };
            let mut table = Table::new(["example", "winner", "loser", "decided by"]);
            for overlap in &self.overlaps {
                let mut example = notation::quote(&overlap.example, grammar.universe);
                example.extend(overlap.before.iter().flat_map(|before| [" ", before]));
                table.row([
                    example,
                    rule(overlap.winner),
                    rule(overlap.loser),
                    reason(overlap).to_owned(),
                ]);
            }
            writeln!(
                out,
                "{}\n",
                paint(STRONG, count(self.overlaps.len(), "overlap"))
            )?;
            table.write(out)?;
            writeln!(out)?;
        }
        writeln!(out, "{}\n", paint(STRONG, "Sizes"))?;
        writeln!(out, "  NFA          {}", count(self.nfa_states, "state"))?;
        writeln!(out, "  DFA          {}", count(self.dfa_states, "state"))?;
        writeln!(
            out,
            "  minimal DFA  {}, {}",
            count(self.minimal_states, "state"),
            count(self.classes, "class")
        )?;
        writeln!(out, "  table        {}\n", count(self.table_bytes, "byte"))?;
        worst_case::write(out, grammar, &self.worst_case)?;
        let mut verdict = match self.analysis.diagnostics.len() {
            0 => paint(GOOD, "no errors"),
            errors => paint(BAD, count(errors, "error")),
        };
        if !warnings.is_empty() {
            verdict += &format!(", {}", count(warnings.len(), "warning"));
        }
        let (rules, modes) = (
            count(grammar.written_rules(), "rule"),
            count(grammar.modes.len(), "mode"),
        );
        writeln!(out, "{}: {rules} in {modes}, {verdict}", grammar.name.text)?;
        out.flush()
    }

    fn rule_as_json(&self, id: RuleId) -> Value {
        let grammar = &self.analysis.grammar;
        let pattern = &grammar.rule(id).pattern;
        json!({"token": token_name(grammar, id), "pattern": pattern.written, "place": place(pattern.place)})
    }

    fn overlap_as_json(&self, overlap: &Overlap) -> Value {
        json!({
            "winner": self.rule_as_json(overlap.winner),
            "loser": self.rule_as_json(overlap.loser),
            "example": String::from_iter(overlap.example.iter().copied().filter_map(char::from_u32)),
            "before": overlap.before,
            "decided_by": reason(overlap),
        })
    }
}

fn reason(overlap: &Overlap) -> &'static str {
    if overlap.by_priority {
        "priority"
    } else {
        "order"
    }
}

fn as_json(
    file: &GrammarFile,
    diagnostics: &[Diagnostic],
    warnings: &[Diagnostic],
    facts: Option<&Facts<'_>>,
) -> Value {
    let overlaps = facts
        .iter()
        .flat_map(|facts| facts.overlaps.iter().map(|o| facts.overlap_as_json(o)));
    json!({
        "file": file.path,
        "diagnostics": Vec::from_iter(diagnostics.iter().map(diagnostic_as_json)),
        "overlaps": Vec::from_iter(overlaps),
        "sizes": facts.map(|facts| json!({
            "rules": facts.analysis.grammar.written_rules(),
            "nfa_states": facts.nfa_states,
            "dfa_states": facts.dfa_states,
            "minimal_states": facts.minimal_states,
            "classes": facts.classes,
            "table_bytes": facts.table_bytes,
        })),
        "warnings": Vec::from_iter(warnings.iter().map(diagnostic_as_json)),
        "worst_case": facts.map(|facts| worst_case::as_json(&facts.worst_case, |id| facts.rule_as_json(id))),
    })
}

fn diagnostic_as_json(diagnostic: &Diagnostic) -> Value {
    let kind = match diagnostic.kind {
        DiagnosticKind::Pattern => "pattern",
        DiagnosticKind::EmptyMatch => "empty_match",
        DiagnosticKind::TooLarge => "too_large",
        DiagnosticKind::DeadRule => "dead_rule",
        DiagnosticKind::Overlap => "overlap",
        DiagnosticKind::LazyEnd => "lazy_end",
        DiagnosticKind::UnusedGroup => "unused_group",
        _ => "misuse",
    };
    let labels = diagnostic
        .labels
        .iter()
        .map(|label| json!({"text": label.text, "place": place(label.place)}));
    json!({
        "kind": kind,
        "message": diagnostic.message,
        "place": place(diagnostic.place),
        "labels": Vec::from_iter(labels),
        "notes": diagnostic.notes,
        "help": diagnostic.help,
    })
}

fn place(place: Place) -> Value {
    let position = |at: Position| json!({"line": at.line, "column": at.column});
    json!({"start": position(place.start), "end": position(place.end)})
}
