//! A rule's closer: its `\k`, what it may not be, and its program.

use super::groups::MOST_ROOM;
use super::program::{Program, ProgramState, REFERENCE};
use super::shapes::{children, group_names, shortest, symbols};
use crate::grammar::{Grammar, Nesting, RuleId};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{CharSet, Pattern, Preference, Regex};
use std::ops::Range;

#[derive(Debug)]
pub struct Closer {
    /// With an empty group [`REFERENCE`] for `\k`.
    pub regex: Regex,
    /// The opener and its start in the program, if it nests.
    pub opener: Option<(Regex, ProgramState)>,
    pub program: Program,
}

/// A `\k<name>` in the text of a closer.
pub struct Reference {
    pub name: String,
    pub span: Range<usize>,
}

impl Reference {
    /// Each in a text.
    pub fn all(text: &str) -> Vec<Self> {
        let reference = |(start, opener): (usize, &str)| {
            let (before, rest) = (&text[..start], &text[start + opener.len()..]);
            let (name, _) = rest.split_once('>')?;
            let is_escaped = (before.len() - before.trim_end_matches('\\').len()) % 2 == 1;
            let span = start..start + opener.len() + name.len() + 1;
            (!is_escaped).then(|| Self {
                name: name.to_owned(),
                span,
            })
        };
        text.match_indices(r"\k<").filter_map(reference).collect()
    }

    /// The text with something that parses in its place.
    pub fn replaced(&self, text: &str) -> String {
        format!(
            "{}(?<{REFERENCE}>){}",
            &text[..self.span.start],
            &text[self.span.end..]
        )
    }

    /// The offset of the text that an offset of the replaced text comes from.
    pub fn original(&self, offset: usize) -> usize {
        match offset.checked_sub(self.span.start + REFERENCE.len() + "(?<>)".len()) {
            Some(beyond) => self.span.end + beyond,
            None => offset.min(self.span.start),
        }
    }
}

fn has_reference(regex: &Regex) -> bool {
    group_names(regex).contains(&REFERENCE)
}

/// Whether `\k` stands in it, and in no repeat.
fn has_free_reference(regex: &Regex) -> bool {
    match regex {
        Regex::Group { name, .. } if name == REFERENCE => true,
        Regex::Repeat { .. } => false,
        _ => children(regex).iter().any(has_free_reference),
    }
}

/// The repeats without a bound that can be read before `\k`, or that are in `regex` if it has none.
fn loops_before_reference(regex: &Regex) -> Vec<&Regex> {
    let parts = match (regex, children(regex).iter().position(has_reference)) {
        (Regex::Repeat { max: None, .. }, _) => return vec![regex],
        (Regex::Concat(parts), Some(index)) => &parts[..=index],
        (_, Some(index)) => &children(regex)[index..=index],
        (_, None) => children(regex),
    };
    parts.iter().flat_map(loops_before_reference).collect()
}

/// `opener` and `closer` have their groups.
pub fn closer(
    grammar: &Grammar,
    id: RuleId,
    opener: &Pattern,
    closer: Pattern,
    has_k: bool,
) -> Result<Closer, Box<Diagnostic>> {
    let (rule, name, universe) = (grammar.rule(id), grammar.rule_name(id), grammar.universe);
    let written = rule.closer.as_ref().expect("it has been compiled");
    let (place, nests) = (written.pattern.place, written.nesting == Nesting::Nested);
    let refuse = |place, message: String, help: &str| {
        Err(Box::new(
            Diagnostic::new(DiagnosticKind::Pattern, place, message).help(help),
        ))
    };
    if closer.preference == Preference::First {
        return refuse(
            place,
            format!("the closer of {name} has a lazy repeat"),
            "write only the text that ends the item: its first match is found, and taken in full",
        );
    }
    if has_k && !has_free_reference(&closer.regex) {
        return refuse(
            place,
            r"`\k` cannot stand in a repeat or a class".to_owned(),
            r"write it once, as in `\k<tag>;?`",
        );
    }
    if nests && opener.preference == Preference::First {
        return refuse(
            rule.pattern.place,
            format!("the opener of {name} nests, and so cannot have a lazy repeat"),
            "write the repeat with a class that stops it, as in `<[^>]*>`",
        );
    }
    if nests && closer.regex.is_nullable() {
        return refuse(
            place,
            format!("the closer of {name} nests, and so cannot match the empty string"),
            "make it take at least one character",
        );
    }
    // What is learnt before `\k` is of no use to the next opener, so that must not lie in what has been read.
    let holds_opener = |repeat: &&Regex| {
        shortest(
            &opener.regex,
            universe,
            &CharSet::from_ranges(symbols(repeat)),
            "",
        )
        .is_some()
    };
    if has_k
        && loops_before_reference(&closer.regex)
            .iter()
            .any(holds_opener)
    {
        let message = format!(
            r"a repeat before `\k` can read on over further openers of {name}, which takes quadratic time"
        );
        return refuse(
            place,
            message,
            r"remove the repeat, since the closer is searched for; or narrow it, as in `[ \t]*\k<tag>`",
        );
    }
    let mut program = Program::default();
    let mut add = |regex| program.add(regex, &|_| [None; 2]);
    let (first, inner) = (add(&closer.regex), nests.then(|| add(&opener.regex)));
    if first.is_none() || inner == Some(None) || 3 * program.states.len() > MOST_ROOM {
        let error = Diagnostic::new(
            DiagnosticKind::TooLarge,
            place,
            format!("the closer of {name} is too large"),
        );
        return Err(error.help("write `+` or `*` for large counts").into());
    }
    Ok(Closer {
        regex: closer.regex,
        opener: inner.flatten().map(|start| (opener.regex.clone(), start)),
        program,
    })
}
