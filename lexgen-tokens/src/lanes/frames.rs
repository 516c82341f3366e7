//! As much of the stack of modes as a lane can hold in its state: the current mode, and the one below.
//!
//! Where a pop leads is then known, and where the next one leads is a guess. So a lane that enters code
//! from a template string comes back to the string, unless the code has brackets that push too.

use super::grammar::Grammar;
use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;
use lexgen_runtime::__private::ModeAction;
use lexgen_runtime::__private::arrays::{Column, Neighbor, StateId};

/// Each frame beyond one for each mode is another copy of that mode's states.
const MOST_EXTRA: usize = 4;

/// The first are those of the modes, each above the mode that it is likely to return to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FrameId(pub u16);

#[derive(Clone, Copy, PartialEq, Eq)]
struct Frame {
    mode: u8,
    below: u8,
}

pub struct Frames(Vec<Frame>);

impl Frames {
    pub fn new(grammar: &Grammar<'_>) -> Self {
        let modes = (0..=u8::MAX).take(grammar.automaton.modes());
        let pushes = Vec::from_iter(modes.clone().filter(|_| modes.len() > 1).flat_map(|below| {
            (pushed_by(grammar, below).into_iter()).map(move |mode| Frame { mode, below })
        }));
        let likely = |mode| {
            pushes
                .iter()
                .copied()
                .find(|frame| frame.mode == mode)
                .unwrap_or(Frame { mode, below: 0 })
        };
        let mut frames = Vec::from_iter(modes.map(likely));
        let others = pushes.iter().filter(|&&frame| frame != likely(frame.mode));
        frames.extend(others.take(MOST_EXTRA));
        Self(frames)
    }

    pub fn ids(&self) -> impl ExactSizeIterator<Item = FrameId> + Clone + use<> {
        (0..self.0.len() as u16).map(FrameId)
    }

    pub fn mode(&self, id: FrameId) -> u8 {
        self.0[usize::from(id.0)].mode
    }

    /// The frame after a match.
    pub fn after(&self, id: FrameId, mode_action: Option<ModeAction>) -> FrameId {
        let from = self.0[usize::from(id.0)];
        let to = match mode_action {
            None => return id,
            Some(ModeAction::Pop) => return FrameId(from.below.into()),
            Some(ModeAction::Push(mode)) => Frame {
                mode,
                below: from.mode,
            },
            Some(ModeAction::Switch(mode)) => Frame { mode, ..from },
        };
        let known = self.0.iter().position(|&frame| frame == to);
        FrameId(known.map_or(to.mode.into(), |index| index as u16))
    }
}

/// The modes that a mode's rules push. It may miss some, which only makes a guess worse.
fn pushed_by(grammar: &Grammar<'_>, mode: u8) -> BTreeSet<u8> {
    let automaton = grammar.automaton;
    let mut is_seen = vec![false; automaton.states()];
    let mut stack = vec![automaton.start(mode, Neighbor::EDGE)];
    let mut actions = Vec::from_iter(
        grammar
            .facts
            .keywords_of(mode)
            .map(|keyword| keyword.action()),
    );
    while let Some(state) = stack.pop() {
        if state != StateId::DEAD && !core::mem::replace(&mut is_seen[usize::from(state.0)], true) {
            actions.push(automaton.action(state, Neighbor::EDGE, automaton.column_of_byte(b' ')));
            stack.extend(
                (0..automaton.columns()).map(|column| automaton.next(state, Column(column))),
            );
        }
    }
    let pushed = |action| match (grammar.mode_action)(action) {
        Some(ModeAction::Push(mode)) => Some(mode),
        _ => None,
    };
    actions.into_iter().filter_map(pushed).collect()
}
