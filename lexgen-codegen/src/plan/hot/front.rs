//! The tokens that are one run: words, mostly.
//!
//! A parser asks for a token a call, so what counts is the number of jumps. These tokens are found in
//! place, wherever `next` is called, with no call and no jump on the first byte.

use super::blanks::Blanks;
use super::bytes::Bytes;
use super::hot_dfa::{Exit, HotDfa};
use super::moves::{Move, Moves};
use crate::plan::actions::ActionId;
use automata_core::DfaStateId;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// A first byte is worth a few stops, as `r` in Rust costs the quote and the hash.
const MOST_LOST_STOPS: usize = 4;

/// One of `firsts`, any number of `members`, and then one of `stops`, always give this match.
pub struct RunToken {
    pub firsts: Vec<u8>,
    pub members: Bytes,
    pub stops: Bytes,
    pub stop: StopByte,
    pub action: ActionId,
    pub may_be_keyword: bool,
    pub usually: Usually,
    /// Whether to leave the token to others if the scanner carries states.
    pub checks_carried_states: bool,
}

/// Whose the byte after a run is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopByte {
    /// The next token's, as after a word.
    Left,
    /// This token's, as the quote that closes a string.
    Taken,
}

/// How long a run token is likely to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usually {
    /// Too hard to predict for a branch.
    Long,
    /// As spaces are. A test of the second byte spares the next token the wait for a vector.
    OneByteOrLong,
    /// As line ends are. Anything longer is left to the rest of the hot path.
    OneByte,
}

impl RunToken {
    /// Whether the run may start on the token's first byte just as well as after it.
    pub fn takes_first_byte(&self) -> bool {
        (self.firsts.iter()).all(|&byte| self.members[usize::from(byte)])
    }
}

impl fmt::Debug for RunToken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RunToken")
            .field("firsts", &Bytes::from(&self.firsts[..]))
            .field("members", &self.members)
            .field("stops", &self.stops)
            .field("stop", &self.stop)
            .field("action", &self.action)
            .field("may_be_keyword", &self.may_be_keyword)
            .field("usually", &self.usually)
            .field("checks_carried_states", &self.checks_carried_states)
            .finish()
    }
}

/// The run tokens of a mode, likeliest first.
pub fn run_tokens(hot: &HotDfa<'_>, moves: &Moves, blanks: Option<&Blanks>) -> Vec<RunToken> {
    let finder = Finder::new(hot, moves);
    let mut free: BTreeSet<u8> = (0..0x80)
        .filter(|&byte| blanks.is_none_or(|blanks| !blanks.members[usize::from(byte)]))
        .collect();
    let mut take = |samples: &[u8], usually| {
        let samples = samples.iter().filter(|sample| free.contains(sample));
        let tokens = samples.filter_map(|&sample| finder.token_like(sample, &free, usually));
        let token = tokens.max_by_key(|token| token.firsts.len())?;
        free.retain(|byte| !token.firsts.contains(byte));
        Some(token)
    };
    // Any one letter may start more than a word. Strings are common only where there are no words:
    // beside those, a test for them or for numbers costs the other tokens more than it gains.
    let word = take(b"gmz", Usually::Long).or_else(|| take(b"\"", Usually::Long));
    let whitespace = [
        take(b" ", Usually::OneByteOrLong),
        take(b"\n", Usually::OneByte),
    ];
    word.into_iter()
        .chain(whitespace.into_iter().flatten())
        .collect()
}

struct Finder<'a> {
    hot: &'a HotDfa<'a>,
    moves: &'a Moves,
    byte_halves: Vec<usize>,
    multibyte_halves: Vec<usize>,
}

/// What follows a first byte, for as long as a token's members do.
struct Run {
    /// The token's stops that do not end it on every way through the run.
    lost_stops: BTreeSet<usize>,
    may_be_keyword: bool,
    can_overshoot: bool,
}

impl<'a> Finder<'a> {
    fn new(hot: &'a HotDfa<'a>, moves: &'a Moves) -> Self {
        let multibyte = (0..hot.halves.len()).filter(|&half| hot.is_multibyte(hot.halves[half]));
        Self {
            hot,
            moves,
            byte_halves: hot.byte_halves(),
            multibyte_halves: multibyte.collect(),
        }
    }

    /// The run token that starts with `sample`, and with those of `free` that go the same way.
    fn token_like(&self, sample: u8, free: &BTreeSet<u8>, usually: Usually) -> Option<RunToken> {
        let first = self.first_state(sample)?;
        let looping = self.loop_after(first)?;
        let on = self.by_byte(looping);
        let members = Bytes::from_fn(|byte| on[byte] == Some(Move::To(looping)));
        let endings = Vec::from_iter(on[..0x80].iter().filter_map(|&next| ending(next?)));
        let (stop, action) = commonest(&endings)?;
        let is_stop = |byte: usize| on[byte].and_then(ending) == Some((stop, action));
        let stop_count = (0..256).filter(|&byte| is_stop(byte)).count();
        let mut token = RunToken {
            firsts: Vec::new(),
            members,
            stops: Bytes::from_fn(is_stop),
            stop,
            action,
            usually,
            may_be_keyword: false,
            checks_carried_states: false,
        };
        // Many first bytes lead to one state, whose run is followed once.
        let (mut runs, mut lost) = (BTreeMap::new(), BTreeSet::new());
        for &byte in [sample]
            .iter()
            .chain(free.iter().filter(|&&byte| byte != sample))
        {
            let fits_run = token.members[usize::from(byte)] || !token.members[usize::from(sample)];
            let Some(first) = self.first_state(byte).filter(|_| fits_run) else {
                continue;
            };
            let Some(run) = runs.entry(first).or_insert_with(|| self.run(first, &token)) else {
                continue;
            };
            let lost_count = lost.union(&run.lost_stops).count();
            if lost_count > MOST_LOST_STOPS || lost_count == stop_count {
                continue;
            }
            lost.extend(&run.lost_stops);
            token.firsts.push(byte);
            token.may_be_keyword |= run.may_be_keyword;
            token.checks_carried_states |= run.can_overshoot;
        }
        for byte in lost {
            token.stops[byte] = false;
        }
        let needs_only_its_end = token.stop == StopByte::Left && !token.may_be_keyword;
        (token.firsts.contains(&sample) && (usually == Usually::Long || needs_only_its_end))
            .then_some(token)
    }

    fn first_state(&self, byte: u8) -> Option<DfaStateId> {
        match self.moves.first.moves[self.byte_halves[usize::from(byte)]] {
            Move::To(state) => Some(state),
            _ => None,
        }
    }

    /// The state that loops on most bytes, of this one and those that a byte leads to from it.
    fn loop_after(&self, first: DfaStateId) -> Option<DfaStateId> {
        let loops = |&state: &DfaStateId| {
            let row = &self.moves.rows[&state].moves[..];
            let ascii = self.byte_halves[..0x80].iter();
            ascii.filter(|&&half| row[half] == Move::To(state)).count()
        };
        let next = self.moves.rows[&first]
            .moves
            .iter()
            .flat_map(|&next| self.moves.targets(next));
        let states = BTreeSet::from_iter(next);
        Some(first).filter(|first| loops(first) > 0).or_else(|| {
            states
                .into_iter()
                .max_by_key(loops)
                .filter(|state| loops(state) > 0)
        })
    }

    /// Follows the token's members from `first`, unless one of them can end the token, or the run
    /// loses too many stops.
    fn run(&self, first: DfaStateId, token: &RunToken) -> Option<Run> {
        let (mut states, mut stack) = (BTreeSet::from([first]), vec![first]);
        let mut lost_stops = BTreeSet::new();
        while let Some(state) = stack.pop() {
            for (byte, next) in self.by_byte(state).into_iter().enumerate() {
                if token.members[byte] {
                    let Move::To(next) = next? else {
                        return None;
                    };
                    if next != state && states.insert(next) {
                        stack.push(next);
                    }
                } else if token.stops[byte]
                    && next.and_then(ending) != Some((token.stop, token.action))
                {
                    lost_stops.insert(byte);
                    if lost_stops.len() > MOST_LOST_STOPS {
                        return None;
                    }
                }
            }
        }
        let ends_keyword = |state| self.moves.rows[state].moves.iter().any(may_be_keyword);
        Some(Run {
            lost_stops,
            may_be_keyword: states.iter().any(ends_keyword),
            can_overshoot: states.iter().any(|&state| self.hot.can_overshoot(state)),
        })
    }

    /// What each byte does in a state.
    fn by_byte(&self, state: DfaStateId) -> Vec<Option<Move>> {
        let row = &self.moves.rows[&state].moves[..];
        let mut moves = Vec::from_iter(self.byte_halves.iter().map(|&half| Some(row[half])));
        moves.resize(256, self.on_multibyte(state));
        moves
    }

    /// What a byte of a non-ASCII character does. That is known if all such characters stop alike, or
    /// all stay in the state.
    fn on_multibyte(&self, state: DfaStateId) -> Option<Move> {
        let row = &self.moves.rows[&state].moves[..];
        let mut moves = self.multibyte_halves.iter().map(|&half| row[half]);
        let first = moves.next()?;
        let needs_no_decoding = matches!(first, Move::Stop(_)) || first == Move::To(state);
        (needs_no_decoding && moves.all(|next| next == first)).then_some(first)
    }
}

/// The item that occurs most often, and of several such the last.
fn commonest<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    let mut distinct = Vec::new();
    for item in items.iter().rev() {
        if !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    let count = |item: &&T| items.iter().filter(|other| other == item).count();
    distinct.into_iter().rev().max_by_key(count).copied()
}

fn ending(next: Move) -> Option<(StopByte, ActionId)> {
    let ending = match next {
        Move::Stop(Exit::Match {
            action, back: 0, ..
        }) => (StopByte::Left, action),
        Move::Last(Exit::Match {
            action,
            back: 0,
            may_be_keyword: false,
        }) => (StopByte::Taken, action),
        _ => return None,
    };
    Some(ending)
}

fn may_be_keyword(next: &Move) -> bool {
    matches!(
        next,
        Move::Stop(Exit::Match {
            may_be_keyword: true,
            ..
        })
    )
}
