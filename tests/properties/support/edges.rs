//! Inputs that take every edge of a grammar's DFA, those to the dead state included.

use super::case::Case;
use super::engine::Start;
use super::sample::member;
use automata_core::{ClassId, Dfa, DfaStateId, EntryId, Neighbor};
use fastrand::Rng;
use lexgen_test_grammars::Source;
use std::collections::{BTreeSet, VecDeque};

/// Calls `visit` with an input for each state that ends there, and one for each of its edges.
pub fn for_each(case: &Case, mut visit: impl FnMut(&[u8], Start)) {
    let (dfa, source) = (&case.automata.minimal, case.grammar.source);
    let mut writer = Writer {
        dfa,
        source,
        rng: case.rng(),
    };
    for mode in 0..case.grammar.mode_count {
        // The start state depends on the symbol before the token, if there is one.
        let mut open = VecDeque::new();
        for before in [None].into_iter().chain(dfa.alphabet().classes().map(Some)) {
            let behind = before.map_or(Neighbor::Edge, |class| dfa.alphabet().neighbor(class));
            let prefix = before.map_or(Vec::new(), |class| writer.symbol(class));
            let start = Start {
                offset: prefix.len(),
                mode,
            };
            open.extend(
                dfa.start(EntryId::new(mode.into()), behind)
                    .map(|state| (state, prefix, start)),
            );
        }
        let mut seen = BTreeSet::new();
        while let Some((state, prefix, start)) = open.pop_front() {
            if !seen.insert(state) {
                continue;
            }
            visit(&prefix, start);
            for class in dfa.alphabet().classes() {
                let (input, next) = (
                    [&prefix[..], &writer.symbol(class)].concat(),
                    dfa.next(state, class),
                );
                visit(&[&input[..], &writer.tail(next)].concat(), start);
                open.extend(next.map(|next| (next, input, start)));
            }
        }
    }
}

struct Writer<'d> {
    dfa: &'d Dfa,
    source: Source,
    rng: Rng,
}

impl Writer<'_> {
    fn symbol(&mut self, class: ClassId) -> Vec<u8> {
        let &(first, last) = self
            .rng
            .choice(self.dfa.alphabet().members(class).ranges())
            .unwrap();
        let symbol = member(first, last, &mut self.rng);
        match self.source {
            Source::Bytes => vec![symbol as u8],
            Source::Text => char::from_u32(symbol)
                .or(char::from_u32(first))
                .unwrap()
                .to_string()
                .into(),
        }
    }

    /// A few more live edges, to show which state was reached. Half of the time padding follows, as
    /// a vector run and a keyword look-up read otherwise near the end.
    fn tail(&mut self, mut state: Option<DfaStateId>) -> Vec<u8> {
        let mut tail = Vec::new();
        for _ in 0..self.rng.u8(..4) {
            let Some(from) = state else { break };
            let mut edges = Vec::new();
            self.dfa.transitions(from, &mut edges);
            let Some((class, _, next)) = self.rng.choice(edges) else {
                break;
            };
            tail.extend(self.symbol(class));
            state = Some(next);
        }
        if self.rng.bool() {
            tail.extend(b"\n;\x01".repeat(12));
        }
        tail
    }
}
