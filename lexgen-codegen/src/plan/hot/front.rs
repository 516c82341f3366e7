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
use std::collections::BTreeSet;
use std::fmt;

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
    let finder = Finder {
        hot,
        moves,
        byte_halves: hot.byte_halves(),
    };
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
}

impl Finder<'_> {
    /// The run token that starts with `sample`, and with those of `free` that go the same way.
    fn token_like(&self, sample: u8, free: &BTreeSet<u8>, usually: Usually) -> Option<RunToken> {
        let first = self.first_state(sample)?;
        let looping = self.loop_after(first)?;
        let on = |byte| self.on(looping, byte);
        let members = Bytes::from_fn(|byte| on(byte) == Some(Move::To(looping)));
        let endings = Vec::from_iter((0..0x80).filter_map(|byte| ending(on(byte)?)));
        let count = |ending: &&(StopByte, ActionId)| endings.iter().filter(|e| e == ending).count();
        let &(stop, action) = endings.iter().max_by_key(count)?;
        let stops_of = |state| {
            Bytes::from_fn(|byte| self.on(state, byte).and_then(ending) == Some((stop, action)))
        };
        let mut token = RunToken {
            firsts: Vec::new(),
            members,
            stops: stops_of(looping),
            stop,
            action,
            usually,
            may_be_keyword: false,
            checks_carried_states: false,
        };
        // A first byte is worth a few stops, as `r` in Rust costs the quote and the hash.
        const MOST_LOST_STOPS: usize = 4;
        let mut lost = 0;
        for &byte in [sample]
            .iter()
            .chain(free.iter().filter(|&&byte| byte != sample))
        {
            let Some(states) = self.states_in_run(byte, &token.members) else {
                continue;
            };
            let mut stops = token.stops.clone();
            for &state in &states {
                let own = stops_of(state);
                stops = Bytes::from_fn(|byte| stops[byte] && own[byte]);
            }
            let loses = (0..256)
                .filter(|&byte| stops[byte] != token.stops[byte])
                .count();
            let fits_run = token.members[usize::from(byte)] || !token.members[usize::from(sample)];
            if !fits_run || lost + loses > MOST_LOST_STOPS || !stops.contains(&true) {
                continue;
            }
            (lost, token.stops) = (lost + loses, stops);
            token.firsts.push(byte);
            for state in states {
                token.may_be_keyword |= self.moves.rows[&state].moves.iter().any(may_be_keyword);
                token.checks_carried_states |= self.hot.can_overshoot(state);
            }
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
            (0..0x80)
                .filter(|&byte| self.on(state, byte) == Some(Move::To(state)))
                .count()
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

    /// The states that `first` and then any `members` lead to, unless one of those can end the token.
    fn states_in_run(&self, first: u8, members: &Bytes) -> Option<BTreeSet<DfaStateId>> {
        let first = self.first_state(first)?;
        let (mut states, mut stack) = (BTreeSet::from([first]), vec![first]);
        while let Some(state) = stack.pop() {
            for byte in (0..256).filter(|&byte| members[byte]) {
                let Move::To(next) = self.on(state, byte)? else {
                    return None;
                };
                stack.extend(states.insert(next).then_some(next));
            }
        }
        Some(states)
    }

    /// What a byte does in a state. That of a non-ASCII character is known if all such characters stop
    /// alike, or all stay in the state.
    fn on(&self, state: DfaStateId, byte: usize) -> Option<Move> {
        let row = &self.moves.rows[&state].moves;
        if let Some(&half) = self.byte_halves.get(byte) {
            return Some(row[half]);
        }
        let halves = self.hot.halves.iter().zip(row);
        let mut non_ascii =
            halves.filter_map(|(&half, &next)| self.hot.is_multibyte(half).then_some(next));
        let first = non_ascii.next()?;
        let needs_no_decoding = matches!(first, Move::Stop(_)) || first == Move::To(state);
        (needs_no_decoding && non_ascii.all(|next| next == first)).then_some(first)
    }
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
