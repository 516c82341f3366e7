//! The numbered sections of an explanation, and tables that are cut where they grow too big to read.

use crate::notation;
use crate::terminal::{FAINT, GOOD, STRONG, Table, count, paint, some_of, width};
use automata_core::{Dfa, DfaStateId, EntryId, Neighbor, NfaStateId, Universe};
use std::fmt::Display;
use std::io::{self, Write};

pub struct Page<'o> {
    out: &'o mut dyn Write,
    sections: usize,
    /// The most rows of a table, and the most members of a set.
    pub limit: usize,
    pub universe: Universe,
}

impl<'o> Page<'o> {
    pub fn new(out: &'o mut dyn Write, limit: usize, universe: Universe) -> Self {
        Self {
            out,
            sections: 0,
            limit,
            universe,
        }
    }

    pub fn section(&mut self, title: impl Display) -> io::Result<()> {
        let gap = if self.sections == 0 { "" } else { "\n" };
        self.sections += 1;
        writeln!(
            self.out,
            "{gap}{}",
            paint(STRONG, format!("{}. {title}", self.sections))
        )
    }

    pub fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "\n  {text}")
    }

    pub fn note(&mut self, text: impl Display) -> io::Result<()> {
        self.line(paint(FAINT, text))
    }

    /// Rows past the limit are never asked for.
    pub fn table(
        &mut self,
        headings: impl IntoIterator<Item = impl AsRef<str>>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        let (mut table, mut rows) = (Table::new(headings), rows.into_iter());
        rows.by_ref()
            .take(self.limit)
            .for_each(|row| table.row(row));
        writeln!(self.out)?;
        table.write(self.out)?;
        if rows.next().is_some() {
            let note = format!(
                "… cut after {}; --rows shows more",
                count(self.limit, "row")
            );
            writeln!(self.out, "  {}", paint(FAINT, note))?;
        }
        Ok(())
    }

    /// A transition table. `describe` gives the first cell of a state's row.
    pub fn dfa(
        &mut self,
        dfa: &Dfa,
        name: impl Fn(DfaStateId) -> String,
        describe: impl Fn(DfaStateId) -> String,
    ) -> io::Result<()> {
        let is_used = |&class: &_| dfa.states().any(|state| dfa.next(state, class).is_some());
        let used: Vec<_> = dfa.alphabet().classes().filter(is_used).collect();
        // The columns get three characters for each row that is allowed.
        let mut room = 3 * self.limit as isize;
        let has_room = |heading: &String| {
            let had_room = room > 0;
            room -= width(heading).max(4) as isize + 2;
            had_room
        };
        let heading = |&class: &_| notation::set(dfa.alphabet().members(class), self.universe);
        let symbols: Vec<_> = used.iter().map(heading).take_while(has_room).collect();
        let shown = &used[..symbols.len()];
        let headings: Vec<_> = [String::new(), "state".to_owned()]
            .into_iter()
            .chain(symbols)
            .collect();

        let start = dfa.start(EntryId::FIRST, Neighbor::Edge);
        let row = |state| {
            let accepts = !dfa.accepts(state, Neighbor::Edge).is_empty();
            let targets = shown
                .iter()
                .map(|&class| dfa.next(state, class).map_or(nowhere(), &name));
            let first = [
                role(Some(state) == start, accepts),
                format!("{} = {}", name(state), describe(state)),
            ];
            first.into_iter().chain(targets).collect()
        };
        self.table(headings, dfa.states().map(row))?;
        if shown.len() < used.len() {
            let note = format!(
                "… cut after {} of {} columns; --rows shows more",
                shown.len(),
                used.len()
            );
            writeln!(self.out, "  {}", paint(FAINT, note))?;
        }
        Ok(())
    }
}

/// `{1,2,3}`, with at most `limit` members.
pub fn set(members: impl IntoIterator<Item = impl ToString>, limit: usize) -> String {
    format!(
        "{{{}}}",
        some_of(
            members.into_iter().map(|member| member.to_string()),
            limit,
            ","
        )
    )
}

pub fn nfa_set(states: &[NfaStateId], limit: usize) -> String {
    set(states.iter().map(|state| state.index()), limit)
}

/// The target of a missing transition.
pub fn nowhere() -> String {
    paint(FAINT, "·")
}

/// The textbook's signs: an arrow for the start, and a star for a state that accepts.
pub fn role(starts: bool, accepts: bool) -> String {
    let star = if accepts {
        paint(GOOD, "*")
    } else {
        " ".to_owned()
    };
    format!("{}{star}", if starts { "→" } else { " " })
}
