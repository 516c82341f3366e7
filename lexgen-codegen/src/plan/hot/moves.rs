//! What each state with code does on each symbol.

use super::choice::{Choice, Reach, targets};
use super::hot_dfa::{ClassHalf, Exit, HotDfa, SearchId, Step};
use automata_core::{DfaStateId, Neighbor};
use std::collections::{BTreeMap, BTreeSet};

/// What a symbol does in a state.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    /// The symbol is not part of the token.
    Stop(Exit),
    /// The symbol ends the token, whatever follows.
    Last(Exit),
    To(DfaStateId),
    /// For a token's first symbol: it depends on the byte before.
    Behind(BehindId),
}

/// An index into [`Moves::behinds`].
#[derive(Clone, Copy, PartialEq)]
pub struct BehindId(pub usize);

/// A state's moves, by half.
pub struct Row {
    pub moves: Vec<Move>,
    pub at_end: Exit,
    /// For a target that is a search: the match to fall back to if that is known to fail.
    pub before_searches: BTreeMap<DfaStateId, Option<(SearchId, Exit)>>,
}

pub struct Moves {
    /// For the first symbol of a token.
    pub first: Row,
    /// The moves for each byte before a token.
    pub behinds: Vec<Vec<Move>>,
    pub rows: BTreeMap<DfaStateId, Row>,
    pub reach: Reach,
    /// The states, each before those that it leads to, unless they share a cycle.
    pub order: Vec<DfaStateId>,
    /// As in [`Choice`].
    pub common: BTreeSet<DfaStateId>,
}

impl Moves {
    pub fn new(
        hot: &HotDfa<'_>,
        searches: &BTreeMap<DfaStateId, SearchId>,
        most_states: usize,
    ) -> Self {
        let first_steps = Vec::from_iter(hot.halves.iter().map(|&half| hot.first_steps(half)));
        let choice = Choice::new(hot, &first_steps, most_states);
        let reach = choice.reach();
        let mut order: Vec<_> = reach.keys().copied().collect();
        order.sort_by_key(|state| {
            std::cmp::Reverse(reach[state].len() + usize::from(!reach[state].contains(state)))
        });

        let mut behinds = Vec::new();
        let first_moves = (hot.halves.iter().zip(&first_steps))
            .map(|(&half, steps)| first_move(hot, &choice, half, steps, &mut behinds));
        let first = Row {
            moves: first_moves.collect(),
            at_end: Exit::Table,
            before_searches: BTreeMap::new(),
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
            let (mut moves, mut before_searches) = (Vec::new(), BTreeMap::new());
            for (&half, &step) in hot.halves.iter().zip(&choice.chosen[&state]) {
                let stop = hot
                    .exit(state, Some(half))
                    .or(fallback)
                    .unwrap_or(Exit::Table);
                if let Step::To(next) = step {
                    if let Some(&search) = searches.get(&next) {
                        let shortcut = Some((search, stop)).filter(|_| stop != Exit::Table);
                        let known = before_searches.entry(next).or_insert(shortcut);
                        *known = shortcut.filter(|_| *known == shortcut);
                    }
                    let further = if hot.is_multibyte(half) {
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
                moves.push(to_move(&choice, step, stop));
            }
            // No fall-back at the end: the driver must see that a match reached it, in a stream.
            rows.insert(
                state,
                Row {
                    moves,
                    before_searches,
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
            common: choice.common,
        }
    }

    /// The states with code that a move can lead to.
    pub fn targets(&self, next: Move) -> BTreeSet<DfaStateId> {
        match next {
            Move::To(state) => BTreeSet::from([state]),
            Move::Behind(id) => (self.behinds[id.0].chunk_by(|a, b| a == b))
                .flat_map(|alike| self.targets(alike[0]))
                .collect(),
            Move::Stop(_) | Move::Last(_) => BTreeSet::new(),
        }
    }
}

/// `stop` is the exit if the step leads nowhere.
fn to_move(choice: &Choice, step: Step, stop: Exit) -> Move {
    match step {
        Step::To(state) if choice.chosen.contains_key(&state) => Move::To(state),
        Step::To(state) => {
            (choice.finals.get(&state)).map_or(Move::Stop(Exit::Table), |&exit| Move::Last(exit))
        }
        Step::Dead => Move::Stop(stop),
        Step::Unknown => Move::Stop(Exit::Table),
    }
}

/// The move on a token's first symbol, which takes these `steps` after each kind of symbol.
fn first_move(
    hot: &HotDfa<'_>,
    choice: &Choice,
    half: ClassHalf,
    steps: &[Step],
    behinds: &mut Vec<Vec<Move>>,
) -> Move {
    let after = |behind: Neighbor| match steps[behind.index()] {
        // A non-ASCII character may be a byte-order mark, which the table knows about.
        Step::Dead if !hot.is_multibyte(half) => Move::Last(Exit::NO_MATCH),
        step => to_move(choice, step, Exit::Table),
    };
    if steps.iter().all(|&step| step == steps[0]) {
        return after(Neighbor::Edge);
    }
    let after_byte = |byte| match hot.neighbors_ending_in(byte).map(after) {
        [one, other] if one == other => one,
        _ => Move::Stop(Exit::Table),
    };
    let by_byte = Vec::from_iter((0..=u8::MAX).map(after_byte));
    let known = behinds.iter().position(|known| *known == by_byte);
    behinds.extend(known.is_none().then_some(by_byte));
    Move::Behind(BehindId(known.unwrap_or(behinds.len() - 1)))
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
