//! The bytes that can be dropped before a token, without being scanned as a skip.

use super::bytes::Bytes;
use crate::check::Automata;
use crate::grammar::ModeId;
use crate::plan::actions::Actions;
use crate::plan::blank::is_blank;

#[derive(Debug)]
pub struct Blanks {
    pub members: Bytes,
    pub space: Space,
}

/// How to get past a single space, which is too short to repay a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Space {
    /// It is not a blank.
    Scanned,
    /// Without a branch. Between words, single spaces are hard to predict.
    Stepped,
    /// By a branch. Elsewhere that costs less than making each token wait for a load.
    Predicted,
}

impl Blanks {
    /// No blank is above the space, so one comparison passes every token that has none before it.
    pub const HIGHEST: u8 = b' ';

    pub fn new(
        automata: &Automata,
        actions: &Actions,
        mode: ModeId,
        has_words: bool,
    ) -> Option<Self> {
        let mut members = Bytes::from_fn(|_| false);
        for byte in 0..=Self::HIGHEST {
            members[usize::from(byte)] = is_blank(automata, actions, mode, byte);
        }
        let space = match (members[usize::from(b' ')], has_words) {
            (false, _) => Space::Scanned,
            (true, true) => Space::Stepped,
            (true, false) => Space::Predicted,
        };
        members.contains(&true).then_some(Self { members, space })
    }
}
