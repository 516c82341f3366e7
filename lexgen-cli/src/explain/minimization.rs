//! From the DFA of the subset construction to the minimal one.

use super::page::{Page, set};
use crate::notation::letters;
use crate::terminal::{GOOD, count, paint, some_of};
use automata_core::toolbox::{PairTable, Partition};
use automata_core::{Dfa, DfaStateId, EntryId};
use std::io;

pub fn rounds(page: &mut Page<'_>, dfa: &Dfa) -> io::Result<()> {
    page.section(format!("Minimizing {} by partition rounds", span(dfa)))?;
    // A line holds as many states as one set may.
    let most = if dfa.state_count() <= page.limit {
        page.limit
    } else {
        page.limit.isqrt()
    };
    let row = |(round, partition): (usize, Partition)| {
        let blocks = partition
            .blocks()
            .into_iter()
            .map(|members| block(dfa, &members, most));
        vec![round.to_string(), some_of(blocks, most, "")]
    };
    page.table(
        ["round", "blocks"],
        dfa.partition_rounds().enumerate().map(row),
    )?;
    page.note(
        "Round 0 parts the states that accept from the rest. Each later round splits a block whose\n  \
         states go to different blocks, or nowhere, on some symbol. It ends when none does.",
    )
}

pub fn table(page: &mut Page<'_>, dfa: &Dfa) -> io::Result<()> {
    page.section(format!("Minimizing {} by table filling", span(dfa)))?;
    let states: Vec<_> = dfa.states().collect();
    if states.len() < 2 {
        return page.note("There is no pair of states.");
    }
    if states.len() > page.limit {
        return page.note(format!(
            "Left out: the table has {} rows; --rows shows more.",
            states.len()
        ));
    }
    let Ok(table) = PairTable::new(dfa) else {
        return page.note("Left out: the table is too large to fill.");
    };
    let row = |&q: &DfaStateId| {
        let cell = |&p: &_| {
            table
                .marked_in(p, q)
                .map_or(paint(GOOD, "="), |pass| pass.to_string())
        };
        [letters(q)]
            .into_iter()
            .chain(states[..q.index()].iter().map(cell))
            .collect()
    };
    let columns = states[..states.len() - 1].iter().copied().map(letters);
    page.table(
        [String::new()].into_iter().chain(columns),
        states[1..].iter().map(row),
    )?;
    page.note(
        "A number is the pass that marked the pair: pass 0 if just one of the two accepts, a later\n  \
         one if some symbol takes them to a marked pair. = is never marked, and merges.",
    )
}

pub fn result(page: &mut Page<'_>, dfa: &Dfa, minimal: &Dfa) -> io::Result<()> {
    page.section(format!(
        "The result: {}",
        count(minimal.state_count(), "state")
    ))?;
    if minimal.state_count() == 0 {
        return page.note("The regex matches nothing, so only the dead state is left.");
    }
    let (merged, limit) = (merged_into(dfa, minimal), page.limit);
    let name = |state: DfaStateId| state.index().to_string();
    page.dfa(minimal, name, |state| {
        block(dfa, &merged[state.index()], limit)
    })
}

/// For each state of `minimal`, the states of `dfa` that the same inputs lead to.
fn merged_into(dfa: &Dfa, minimal: &Dfa) -> Vec<Vec<DfaStateId>> {
    let start = |&behind: &_| {
        dfa.start(EntryId::FIRST, behind)
            .zip(minimal.start(EntryId::FIRST, behind))
    };
    let mut pairs: Vec<_> = dfa.neighbors().iter().filter_map(start).collect();
    let mut twins = vec![None; dfa.state_count()];
    while let Some((state, twin)) = pairs.pop() {
        if twins[state.index()].replace(twin).is_none() {
            let step = |class| dfa.next(state, class).zip(minimal.next(twin, class));
            pairs.extend(dfa.alphabet().classes().filter_map(step));
        }
    }
    let mut merged = vec![Vec::new(); minimal.state_count()];
    for (state, twin) in dfa.states().zip(twins) {
        if let Some(twin) = twin {
            merged[twin.index()].push(state);
        }
    }
    merged
}

/// `{ABC}`, or with commas where a name can be more than one letter.
fn block(dfa: &Dfa, members: &[DfaStateId], limit: usize) -> String {
    let names = members.iter().copied().map(letters);
    if dfa.state_count() <= 26 {
        format!("{{{}}}", some_of(names, limit, ""))
    } else {
        set(names, limit)
    }
}

fn span(dfa: &Dfa) -> String {
    match dfa.states().last() {
        Some(last) if last.index() > 0 => format!("A to {}", letters(last)),
        _ => "A".to_owned(),
    }
}
