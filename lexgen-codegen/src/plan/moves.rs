//! Choosing the states that get code, and what each does on each symbol.

use super::hot_dfa::{Column, Exit, HotDfa, Step};
use automata_core::DfaStateId;
use std::collections::{BTreeMap, BTreeSet};

/// How deep into a token code reaches, loops aside. It bounds the nesting of the output.
pub const MAX_DEPTH: usize = 24;

/// What a symbol does in a state.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    /// The symbol is not part of the token.
    Stop(Exit),
    /// The symbol ends the token, whatever follows.
    Last(Exit),
    To(DfaStateId),
    /// For a token's first symbol: it depends on the byte before, as this entry of `behinds` says.
    Behind(usize),
}

/// A state's moves, by column.
pub struct Row {
    pub moves: Vec<Move>,
    pub at_end: Exit,
}

pub struct Moves {
    /// For the first symbol of a token.
    pub first: Row,
    /// The moves for each byte before a token.
    pub behinds: Vec<Vec<Move>>,
    pub rows: BTreeMap<DfaStateId, Row>,
    /// For each state, those that one or more moves lead to.
    pub reach: BTreeMap<DfaStateId, BTreeSet<DfaStateId>>,
    /// The states, each before those that it leads to, unless they share a cycle.
    pub order: Vec<DfaStateId>,
    /// All of them, but for those that only a byte beyond ASCII leads to, in a source of bytes.
    pub common: BTreeSet<DfaStateId>,
}

impl Moves {
    /// Takes the states nearest the start, which are the most used.
    pub fn new(hot: &HotDfa<'_>, most_states: usize) -> Self {
        let first_steps = Vec::from_iter(hot.columns.iter().map(|&column| hot.first_steps(column)));
        let mut choice = Choice::default();
        let is_common = |column: Column| column.is_ascii || hot.is_wide(column);
        choice.extend(hot, &first_steps, most_states, is_common);
        let common = BTreeSet::from_iter(choice.chosen.keys().copied());
        // Among bytes, one Unicode class has enough states to crowd out those that ASCII needs.
        if hot.columns.iter().any(|&column| !is_common(column)) {
            choice.extend(hot, &first_steps, most_states, |_| true);
        }
        let Choice { chosen, finals } = choice;
        let reach = reach(
            &chosen
                .iter()
                .map(|(&state, steps)| (state, targets(steps)))
                .collect(),
        );
        let mut order: Vec<_> = reach.keys().copied().collect();
        order.sort_by_key(|state| {
            std::cmp::Reverse(reach[state].len() + usize::from(!reach[state].contains(state)))
        });

        let to_move = |step: Step, stop: Exit| match step {
            Step::To(state) if chosen.contains_key(&state) => Move::To(state),
            Step::To(state) => finals
                .get(&state)
                .map_or(Move::Stop(Exit::Table), |&exit| Move::Last(exit)),
            Step::Dead => Move::Stop(stop),
            Step::Unknown => Move::Stop(Exit::Table),
        };
        let mut behinds = Vec::new();
        let first_move = |(&column, steps): (&Column, &Vec<Step>)| {
            let after = |kind: usize| match steps[kind] {
                // A wide character may be a byte-order mark, which the table knows about.
                Step::Dead if !hot.is_wide(column) => Move::Last(Exit::NO_MATCH),
                step => to_move(step, Exit::Table),
            };
            if steps.iter().all(|&step| step == steps[0]) {
                return after(0);
            }
            let by_byte = (0..=u8::MAX).map(|byte| {
                let [one, other] = hot
                    .neighbors_ending_in(byte)
                    .map(|kind| after(kind.index()));
                if one == other {
                    one
                } else {
                    Move::Stop(Exit::Table)
                }
            });
            let by_byte = Vec::from_iter(by_byte);
            Move::Behind(
                behinds
                    .iter()
                    .position(|known| *known == by_byte)
                    .unwrap_or_else(|| {
                        behinds.push(by_byte);
                        behinds.len() - 1
                    }),
            )
        };
        let first = Row {
            moves: hot
                .columns
                .iter()
                .zip(&first_steps)
                .map(first_move)
                .collect(),
            at_end: Exit::Table,
        };

        // A state that accepts nothing falls back to the last match, if that is the same match the
        // same distance back on every way into the state, as `.` is for `..`.
        let mut fallbacks: BTreeMap<_, _> = targets(&first_steps.concat())
            .into_iter()
            .map(|state| (state, Exit::Table))
            .collect();
        let mut rows = BTreeMap::new();
        for &state in &order {
            let fallback = fallbacks
                .get(&state)
                .copied()
                .filter(|_| !reach[&state].contains(&state));
            let mut moves = Vec::new();
            for (&column, &step) in hot.columns.iter().zip(&chosen[&state]) {
                let stop = hot
                    .exit(state, Some(column))
                    .or(fallback)
                    .unwrap_or(Exit::Table);
                if let Step::To(next) = step {
                    let further = if hot.is_wide(column) {
                        Exit::Table
                    } else {
                        one_further(stop)
                    };
                    let known = fallbacks.entry(next).or_insert(further);
                    *known = if *known == further {
                        further
                    } else {
                        Exit::Table
                    };
                }
                moves.push(to_move(step, stop));
            }
            // No fall-back at the end: the driver must see that a match reached it, in a stream.
            rows.insert(
                state,
                Row {
                    moves,
                    at_end: hot.exit(state, None).unwrap_or(Exit::Table),
                },
            );
        }
        Self {
            first,
            behinds,
            rows,
            reach,
            order,
            common,
        }
    }

    /// The states with code that a move can lead to.
    pub fn targets(&self, next: Move) -> BTreeSet<DfaStateId> {
        match next {
            Move::To(state) => BTreeSet::from([state]),
            Move::Behind(index) => (self.behinds[index].chunk_by(|a, b| a == b))
                .flat_map(|run| self.targets(run[0]))
                .collect(),
            Move::Stop(_) | Move::Last(_) => BTreeSet::new(),
        }
    }
}

#[derive(Default)]
struct Choice {
    /// The states that get code, with their steps.
    chosen: BTreeMap<DfaStateId, Vec<Step>>,
    /// The states that need none, since they end a token.
    finals: BTreeMap<DfaStateId, Exit>,
}

impl Choice {
    /// Adds the states that the `is_followed` columns lead to, breadth first.
    fn extend(
        &mut self,
        hot: &HotDfa<'_>,
        first_steps: &[Vec<Step>],
        most_states: usize,
        is_followed: impl Fn(Column) -> bool,
    ) {
        let followed = |steps: &[Step]| {
            let steps = steps
                .iter()
                .zip(&hot.columns)
                .filter(|&(_, &column)| is_followed(column));
            targets(&Vec::from_iter(steps.map(|(&step, _)| step)))
        };
        let firsts =
            (first_steps.iter().zip(&hot.columns)).filter(|&(_, &column)| is_followed(column));
        let mut layer = BTreeSet::from_iter(firsts.flat_map(|(steps, _)| targets(steps)));
        let mut seen = BTreeSet::new();
        for _ in 0..MAX_DEPTH {
            for state in std::mem::take(&mut layer) {
                if !seen.insert(state) || self.finals.contains_key(&state) {
                    continue;
                }
                if !self.chosen.contains_key(&state) {
                    let steps =
                        Vec::from_iter(hot.columns.iter().map(|&column| hot.step(state, column)));
                    if let Some(exit) = final_exit(hot, state, &steps) {
                        self.finals.insert(state, exit);
                    } else if self.chosen.len() < most_states {
                        self.chosen.insert(state, steps);
                    }
                }
                layer.extend(
                    self.chosen
                        .get(&state)
                        .into_iter()
                        .flat_map(|steps| followed(steps)),
                );
            }
        }
    }
}

fn targets(steps: &[Step]) -> BTreeSet<DfaStateId> {
    let mut targets = BTreeSet::new();
    for run in steps.chunk_by(|a, b| a == b) {
        if let Step::To(state) = run[0] {
            targets.insert(state);
        }
    }
    targets
}

/// The match of a state that nothing extends, and that accepts the same whatever follows.
fn final_exit(hot: &HotDfa<'_>, state: DfaStateId, steps: &[Step]) -> Option<Exit> {
    let exit = hot.exit(state, None).filter(|&exit| exit != Exit::Table)?;
    let is_final = steps.iter().all(|&step| step == Step::Dead)
        && hot
            .columns
            .iter()
            .all(|&column| hot.exit(state, Some(column)) == Some(exit));
    is_final.then_some(exit)
}

fn one_further(exit: Exit) -> Exit {
    match exit {
        Exit::Match {
            action,
            back,
            may_be_keyword,
        } => Exit::Match {
            action,
            back: back + 1,
            may_be_keyword,
        },
        other => other,
    }
}

/// The transitive closure of `edges`, among the states that have an entry there.
fn reach(
    edges: &BTreeMap<DfaStateId, BTreeSet<DfaStateId>>,
) -> BTreeMap<DfaStateId, BTreeSet<DfaStateId>> {
    let from = |next: &BTreeSet<DfaStateId>| {
        let (mut reached, mut stack) = (BTreeSet::new(), Vec::from_iter(next));
        while let Some(state) = stack.pop() {
            stack.extend(
                edges
                    .get(state)
                    .filter(|_| reached.insert(*state))
                    .into_iter()
                    .flatten(),
            );
        }
        reached
    };
    edges
        .iter()
        .map(|(&state, next)| (state, from(next)))
        .collect()
}
