//! Mistakes in a grammar, as plain values that the macro and the command line each show their way.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;

/// A mistake in a grammar. It displays as the macro reports it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of mistake.
    pub kind: DiagnosticKind,
    /// The mistake, in one line.
    pub message: String,
    /// Where it is.
    pub place: Place,
    /// The other places that have a part in it. The notes name them too, with their lines, since a
    /// macro's error has one span only.
    pub labels: Vec<Label>,
    /// The evidence. A note of several lines must keep its alignment.
    pub notes: Vec<String>,
    /// How to fix it.
    pub help: Option<String>,
    /// A declaration that the enum lacks, which every rule that needs it would report again.
    lacks: Option<Declaration>,
    pub(crate) severity: Severity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    /// What Logos accepts and `compat = logos` refuses. `#[derive(Logos)]` warns of it.
    Oddity,
}

/// Something that is declared once on the enum, for many rules.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Declaration {
    Mode(String),
    Subpattern(String),
    Bytes,
}

/// The kinds of [`Diagnostic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// An attribute, or the item that it is on, is not as it must be.
    Misuse,
    /// A pattern does not parse.
    Pattern,
    /// A pattern can match the empty string.
    EmptyMatch,
    /// A pattern or an automaton is past a limit.
    TooLarge,
    /// A rule can never win.
    DeadRule,
    /// Under `deny_overlap`, only the order of two rules settles a tie.
    Overlap,
    /// A pattern ends in a lazy repeat, which then takes the least it can. Only ever a warning.
    LazyEnd,
    /// A group has a name, which nothing uses. Only ever a warning.
    UnusedGroup,
}

/// A place that has a part in a [`Diagnostic`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// Where.
    pub place: Place,
    /// What its part is.
    pub text: String,
}

/// A stretch of the Rust source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// Its first character.
    pub start: Position,
    /// The character after its last.
    pub end: Position,
    /// The index of its span among those that `parse` has kept.
    pub(crate) span: usize,
}

impl Place {
    /// The name of what stands here, with its line. An older proc-macro2 tells a macro no lines.
    pub(crate) fn after(self, name: &str) -> String {
        match self.start.line {
            0 => name.to_owned(),
            line => format!("{name} (line {line})"),
        }
    }
}

/// A line and a column in the Rust source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

impl Diagnostic {
    pub(crate) fn new(kind: DiagnosticKind, place: Place, message: impl Into<String>) -> Self {
        Self {
            kind,
            message: message.into(),
            place,
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
            lacks: None,
            severity: Severity::Error,
        }
    }

    pub(crate) fn misuse(place: Place, message: impl Into<String>) -> Self {
        Self::new(DiagnosticKind::Misuse, place, message)
    }

    pub(crate) fn label(mut self, place: Place, text: impl Into<String>) -> Self {
        self.labels.push(Label {
            place,
            text: text.into(),
        });
        self
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub(crate) fn odd(mut self) -> Self {
        self.severity = Severity::Oddity;
        self
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    pub(crate) fn for_lack_of(mut self, declaration: Declaration) -> Self {
        self.lacks = Some(declaration);
        self
    }

    /// Helps with the known name nearest to a mistaken one, or else with all of them.
    pub(crate) fn suggest(self, wrong: &str, plural: &str, known: &[&str]) -> Self {
        // Every error would go through them all, and nobody reads such a list.
        const MOST: usize = 256;
        if known.len() > MOST {
            return self;
        }
        match nearest(wrong, known) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None if known.is_empty() => self,
            None if known.len() == 1 => self.help(format!("there is only `{}`", known[0])),
            None => {
                let names = known.iter().map(|name| format!("`{name}`")).collect();
                self.help(format!("the {plural} are {}", list(names)))
            }
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        for note in &self.notes {
            write!(f, "\nnote: {}", note.replace('\n', "\n      "))?;
        }
        self.help
            .iter()
            .try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

/// Folds the errors that one missing declaration causes into the first of them.
pub(crate) fn merge_repeats(errors: &mut Vec<Diagnostic>) {
    let mut merged: Vec<Diagnostic> = Vec::new();
    let mut firsts: BTreeMap<Declaration, usize> = BTreeMap::new();
    for error in errors.drain(..) {
        match error.lacks.clone().map(|lacks| firsts.entry(lacks)) {
            Some(Entry::Occupied(first)) => merged[*first.get()].labels.push(Label {
                place: error.place,
                text: "the same here".to_owned(),
            }),
            Some(Entry::Vacant(first)) => {
                first.insert(merged.len());
                merged.push(error);
            }
            None => merged.push(error),
        }
    }
    for error in merged.iter_mut().filter(|error| error.lacks.is_some()) {
        let line = |label: &Label| label.place.start.line;
        error.notes.extend(match &error.labels[..] {
            [] => None,
            all @ [next, ..] if line(next) == 0 => {
                Some(format!("the same goes for {} more", all.len()))
            }
            [next] => Some(format!("the same goes for line {}", line(next))),
            all @ [next, ..] => Some(format!(
                "the same goes for {} more places, from line {} on",
                all.len(),
                line(next)
            )),
        });
    }
    *errors = merged;
}

/// "a", "a and b", "a, b and c".
pub(crate) fn list(mut items: Vec<String>) -> String {
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// A number with its thousands marked.
pub(crate) fn thousands(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        rest => format!("{},{:03}", thousands(rest), number % 1000),
    }
}

/// The known name of which a wrong one is likely a misspelling.
pub(crate) fn nearest<'k>(wrong: &str, known: &[&'k str]) -> Option<&'k str> {
    let distances = known.iter().map(|&name| (edit_distance(wrong, name), name));
    let (distance, name) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= wrong.len().max(name.len()).div_ceil(3)).then_some(name)
}

/// Insertions, deletions and substitutions, with case ignored.
fn edit_distance(a: &str, b: &str) -> usize {
    let b: Vec<char> = b.chars().collect();
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for from in a.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, to) in b.iter().enumerate() {
            let substituted = diagonal + usize::from(!from.eq_ignore_ascii_case(to));
            diagonal = row[index + 1];
            row[index + 1] = substituted.min(diagonal + 1).min(row[index] + 1);
        }
    }
    row[b.len()]
}
