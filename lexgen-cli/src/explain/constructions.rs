//! The two ways to a DFA: through Thompson's NFA, and straight from the syntax tree.

use super::page::{Page, nfa_set, role, set};
use crate::notation::{self, letters};
use crate::terminal::{count, some_of};
use automata_core::toolbox::{Node, Position, Positions};
use automata_core::{DfaStateId, Neighbor, Nfa, Regex, SubsetOptions, Subsets};
use std::io;

pub fn thompson(page: &mut Page<'_>, nfa: &Nfa) -> io::Result<()> {
    page.section(format!(
        "Thompson's NFA and its ε-closures: {}",
        count(nfa.state_count(), "state")
    ))?;
    let limit = page.limit;
    let row = |state| {
        // All the edges out of one of Thompson's states have the same label.
        let edges = nfa.edges(state);
        vec![
            role(nfa.starts().contains(&state), nfa.accepts(state)),
            state.index().to_string(),
            edges
                .first()
                .map(|edge| notation::label(edge.label, nfa))
                .unwrap_or_default(),
            some_of(
                edges.iter().map(|edge| edge.to.index().to_string()),
                limit,
                ", ",
            ),
            nfa_set(&nfa.epsilon_closure(&[state]), limit),
        ]
    };
    page.table(
        ["", "state", "on", "to", "ε-closure"],
        nfa.states().map(row),
    )?;
    page.note("→ is the start, and * accepts.")
}

pub fn subsets(page: &mut Page<'_>, nfa: &Nfa, subsets: &Subsets) -> io::Result<()> {
    let (dfa, limit) = (subsets.dfa(), page.limit);
    page.section(format!(
        "Subset construction: {}",
        count(dfa.state_count(), "state")
    ))?;
    page.dfa(dfa, letters, |state| {
        nfa_set(&subsets.members(nfa, state, Neighbor::Edge), limit)
    })
}

pub fn direct(page: &mut Page<'_>, regex: &Regex) -> io::Result<()> {
    page.section("Direct construction: nullable, firstpos, lastpos and followpos")?;
    let positions = match Positions::new(regex) {
        Ok(positions) => positions,
        Err(error) => return page.note(format!("Left out: {error}.")),
    };
    let (limit, universe) = (page.limit, page.universe);
    let node_row = |node: &Node<'_>| {
        vec![
            abridged(&notation::regex(node.regex, universe)),
            if node.nullable { "yes" } else { "no" }.to_owned(),
            set(&node.firstpos, limit),
            set(&node.lastpos, limit),
        ]
    };
    page.table(
        ["node", "nullable", "firstpos", "lastpos"],
        positions.nodes().iter().map(node_row),
    )?;
    let position_row = |position: Position| {
        let reads = positions
            .symbols(position)
            .map(|symbols| notation::set(symbols, universe));
        let reads = reads.unwrap_or_else(|| "end marker".to_owned());
        vec![
            position.to_string(),
            reads,
            set(positions.followpos(position), limit),
        ]
    };
    page.table(
        ["position", "symbol", "followpos"],
        positions.positions().map(position_row),
    )?;

    let Ok(direct) = positions.to_dfa(universe, &SubsetOptions::default()) else {
        return page.note("Its DFA is left out: it is too large.");
    };
    page.section(format!(
        "The DFA of followpos: {}",
        count(direct.dfa().state_count(), "state")
    ))?;
    let name = |state: DfaStateId| format!("S{}", state.index());
    page.dfa(direct.dfa(), name, |state| {
        set(direct.members(state), limit)
    })
}

fn abridged(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
