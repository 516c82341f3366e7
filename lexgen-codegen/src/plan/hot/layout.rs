//! Laying an automaton out as structured code, since Rust has no `goto`, and a `loop` over
//! `match state` mispredicts at every step.
//!
//! The states of a cycle become nested loops: an edge to a state that is being expanded is a
//! `continue`. A state that several edges lead into from outside its cycle is written once, after a
//! labelled block, and those edges are a `break`. Every other state is written where it is reached.

use super::blanks::Blanks;
use super::bytes::Bytes;
use super::choice::MAX_DEPTH;
use super::hot_dfa::{Exit, HotDfa, SearchId};
use super::moves::{Move, Moves, Row};
use crate::plan::actions::ActionId;
use automata_core::{ClassId, DfaStateId};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// What to do on seeing a symbol. All but `Stop`, `Behind` and `Search` consume it first.
#[derive(Debug, PartialEq)]
pub enum Next {
    Stop(Exit),
    /// The symbol ends the token, whatever follows.
    Last(Exit),
    Enter(Box<Node>),
    /// Back to a state that is being expanded.
    Continue(DfaStateId),
    /// On to a state that is written once, further down.
    Shared(DfaStateId),
    /// It depends on the byte before the token.
    Behind(Vec<Arm<u8>>),
    /// The symbol leads into a search. If that is known to fail, the token ends by the exit.
    Search(SearchId, Exit, Box<Next>),
}

#[derive(PartialEq)]
pub struct Arm<S> {
    pub symbols: Vec<S>,
    pub next: Next,
}

impl fmt::Debug for Arm<u8> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} => ", Bytes::from(&self.symbols[..]))?;
        self.next.fmt(f)
    }
}

impl fmt::Debug for Arm<ClassId> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let classes = Vec::from_iter(self.symbols.iter().map(|class| class.index()));
        write!(f, "classes {classes:?} => ")?;
        self.next.fmt(f)
    }
}

/// A state as code.
#[derive(Debug, PartialEq)]
pub struct Node {
    /// The state, if anything continues to it.
    pub loop_label: Option<DfaStateId>,
    /// Whether to hand over if the scanner carries states.
    pub checks_carried_states: bool,
    /// The bytes to pass over first.
    pub run: Option<Bytes>,
    /// The run may pass any other byte too, unless this one follows it.
    pub closing_byte: Option<u8>,
    /// For the bytes that are neither in the run nor left to `non_ascii_arms`.
    pub arms: Vec<Arm<u8>>,
    /// For the characters that are not ASCII, if they have to be told apart or consumed.
    pub non_ascii_arms: Vec<Arm<ClassId>>,
    /// At the end of the input.
    pub at_end: Exit,
}

/// A mode's code: the dispatch on a token's first byte, and the shared states in the order written.
#[derive(Debug)]
pub struct Layout {
    pub dispatch: Node,
    pub shared: Vec<(DfaStateId, Node)>,
}

impl Arm<u8> {
    /// In the dispatch, the action of bytes that are a whole token or an error, which nothing extends.
    pub fn single_byte_token(&self) -> Option<ActionId> {
        match self.next {
            Next::Last(Exit::Match {
                action,
                may_be_keyword: false,
                ..
            }) if action < ActionId::UNDECIDED => Some(action),
            _ => None,
        }
    }
}

impl Layout {
    /// The [`single_byte_token`](Arm::single_byte_token) of each first byte, or else `UNDECIDED`.
    pub fn single_byte_tokens(&self) -> [ActionId; 256] {
        let mut actions = [ActionId::UNDECIDED; 256];
        for arm in &self.dispatch.arms {
            for &byte in &arm.symbols {
                actions[usize::from(byte)] = arm.single_byte_token().unwrap_or(ActionId::UNDECIDED);
            }
        }
        actions
    }

    /// Whether an arm of the dispatch leads to a run that would pass over the arm's own bytes too.
    /// That run may then start on the token's first byte just as well as after it.
    pub fn run_takes_first_byte(&self, arm: &Arm<u8>) -> bool {
        let node = match &arm.next {
            Next::Enter(node) => Some(&**node),
            Next::Shared(state) => self
                .shared
                .iter()
                .find(|shared| shared.0 == *state)
                .map(|shared| &shared.1),
            _ => None,
        };
        let run = node.and_then(|node| node.run.as_ref());
        run.is_some_and(|run| arm.symbols.iter().all(|&byte| run[usize::from(byte)]))
    }
}

/// The code for ASCII tokens, and if it hands any over, the code for those with non-ASCII characters.
///
/// Kept apart, the first needs no call and few registers, so it saves and restores none.
pub fn lay_out(
    hot: &HotDfa<'_>,
    moves: &Moves,
    blanks: Option<&Blanks>,
) -> (Layout, Option<Layout>) {
    let is_multibyte = |&(index, _): &(usize, &Move)| hot.is_multibyte(hot.halves[index]);
    let all_moves = moves
        .rows
        .values()
        .chain([&moves.first])
        .flat_map(|row| row.moves.iter().enumerate());
    let targets = |(_, &next): (usize, &Move)| moves.targets(next);
    let after_non_ascii = &all_moves.filter(is_multibyte).flat_map(targets).collect();

    let is_blank = |byte: u8| blanks.is_some_and(|blanks| blanks.members[usize::from(byte)]);
    let (ascii, handing_over) =
        lay_out_one(hot, moves, after_non_ascii, NonAscii::HandOver, is_blank);
    let non_ascii = (!handing_over.is_empty()).then(|| {
        // Words and bodies repay the code. A token that has one such character, or comes to them late,
        // is left to the table.
        let firsts = BTreeSet::from_iter(
            moves
                .first
                .moves
                .iter()
                .flat_map(|&next| moves.targets(next)),
        );
        let loops = |state: &&DfaStateId| {
            let mut row = moves.rows[*state].moves.iter().enumerate();
            row.any(|step| is_multibyte(&step) && *step.1 == Move::To(**state))
        };
        let looping = BTreeSet::from_iter(after_non_ascii.iter().filter(loops).copied());
        let leads_there = |first: &DfaStateId| {
            let mut next = moves.rows[first]
                .moves
                .iter()
                .flat_map(|&next| moves.targets(next));
            next.any(|next| looping.contains(&next))
        };
        let mut kept = BTreeSet::from_iter(firsts.into_iter().filter(leads_there));
        let non_ascii_firsts = moves
            .first
            .moves
            .iter()
            .enumerate()
            .filter(is_multibyte)
            .flat_map(targets);
        for state in non_ascii_firsts.chain(looping.iter().copied()) {
            kept.extend(moves.reach[&state].iter().chain([&state]));
        }
        let byte_halves = hot.byte_halves();
        let is_absent = |byte: u8| {
            let next = byte_halves
                .get(usize::from(byte))
                .map(|&half| moves.first.moves[half]);
            next.is_some_and(|next| moves.targets(next).is_disjoint(&kept))
        };
        lay_out_one(
            hot,
            moves,
            after_non_ascii,
            NonAscii::Decode(&kept),
            is_absent,
        )
        .0
    });
    (ascii, non_ascii)
}

/// What a layout does where non-ASCII characters have to be told apart or consumed.
#[derive(Clone, Copy, PartialEq)]
enum NonAscii<'a> {
    HandOver,
    /// Only these states get code.
    Decode(&'a BTreeSet<DfaStateId>),
}

/// A layout for all but the first bytes that are `absent`, and the states in which it hands over.
fn lay_out_one(
    hot: &HotDfa<'_>,
    moves: &Moves,
    after_non_ascii: &BTreeSet<DfaStateId>,
    non_ascii: NonAscii<'_>,
    absent: impl Fn(u8) -> bool,
) -> (Layout, BTreeSet<Option<DfaStateId>>) {
    let mut builder = Builder {
        hot,
        moves,
        byte_halves: hot.byte_halves(),
        after_non_ascii,
        non_ascii,
        handing_over: BTreeSet::new(),
        path: Vec::new(),
        copies: BTreeMap::new(),
        spare_common_nodes: 2 * moves.common.len() + 16,
        spare_rare_nodes: 2 * (moves.rows.len() - moves.common.len()) + 16,
        regions: BTreeMap::new(),
        uses: BTreeMap::new(),
    };
    let mut dispatch = builder.node(None, &moves.first, absent);
    for &state in &moves.order {
        if builder.uses.contains_key(&state) {
            builder.copies.clear();
            let region = builder.expand(state);
            builder.regions.insert(state, region);
        }
    }
    builder.inline(&mut dispatch);
    let mut shared = Vec::new();
    for &state in &moves.order {
        if let Some(mut region) = builder.regions.remove(&state) {
            builder.inline(&mut region);
            shared.push((state, region));
        }
    }
    (Layout { dispatch, shared }, builder.handing_over)
}

struct Builder<'a> {
    hot: &'a HotDfa<'a>,
    moves: &'a Moves,
    byte_halves: Vec<usize>,
    /// The states that a non-ASCII character leads to. The others seldom see one, and leave it to
    /// the table.
    after_non_ascii: &'a BTreeSet<DfaStateId>,
    non_ascii: NonAscii<'a>,
    /// `None` stands for the dispatch.
    handing_over: BTreeSet<Option<DfaStateId>>,
    /// The states being expanded, and whether anything has continued to each.
    path: Vec<(DfaStateId, bool)>,
    /// How often each state has been written within the current cycle.
    copies: BTreeMap<DfaStateId, usize>,
    /// How many more copies there can be of the common states, and of the others.
    spare_common_nodes: usize,
    spare_rare_nodes: usize,
    /// The code for each state that is entered from outside its cycle, and how many arms do so.
    regions: BTreeMap<DfaStateId, Node>,
    uses: BTreeMap<DfaStateId, usize>,
}

impl Builder<'_> {
    const MAX_COPIES: usize = 3;

    fn spare_nodes(&mut self, state: DfaStateId) -> &mut usize {
        if self.moves.common.contains(&state) {
            &mut self.spare_common_nodes
        } else {
            &mut self.spare_rare_nodes
        }
    }

    fn expand(&mut self, state: DfaStateId) -> Node {
        *self.copies.entry(state).or_default() += 1;
        let spare = self.spare_nodes(state);
        *spare = spare.saturating_sub(1);
        self.path.push((state, false));
        let mut node = self.node(Some(state), &self.moves.rows[&state], |_| false);
        node.loop_label = self
            .path
            .pop()
            .filter(|&(_, is_continued)| is_continued)
            .map(|_| state);
        node.checks_carried_states =
            (node.run.is_some() || node.loop_label.is_some()) && self.hot.can_overshoot(state);
        node
    }

    /// The code for a row. The bytes that are `absent` never come to it.
    fn node(&mut self, state: Option<DfaStateId>, row: &Row, absent: impl Fn(u8) -> bool) -> Node {
        let mut by_byte: Vec<Move> = self
            .byte_halves
            .iter()
            .map(|&half| row.moves[half])
            .collect();
        let halves = self
            .hot
            .halves
            .iter()
            .zip(&row.moves)
            .filter(|&(&half, _)| self.hot.is_multibyte(half));
        let mut non_ascii: Vec<_> = halves.map(|(half, &next)| (half.class, next)).collect();
        let is_loop = |next: Move| state.is_some_and(|state| next == Move::To(state));
        if let Some(&(_, first)) = non_ascii.first() {
            // Where all non-ASCII characters stop alike, or all stay in the run, they need no decoding.
            if (matches!(first, Move::Stop(_)) || is_loop(first))
                && non_ascii.iter().all(|&(_, next)| next == first)
            {
                by_byte.resize(256, first);
            } else if state.is_some_and(|state| !self.after_non_ascii.contains(&state)) {
                by_byte.resize(256, Move::Stop(Exit::Table));
            } else if self.non_ascii == NonAscii::HandOver {
                by_byte.resize(256, Move::Stop(Exit::NonAscii));
                self.handing_over.insert(state);
            }
            non_ascii.retain(|_| by_byte.len() < 256);
        }
        let run = Bytes::from_fn(|byte| byte < by_byte.len() && is_loop(by_byte[byte]));
        let bytes = (0..=u8::MAX)
            .zip(by_byte.iter().copied())
            .filter(|&(byte, next)| !is_loop(next) && !absent(byte));
        Node {
            loop_label: None,
            checks_carried_states: false,
            arms: self.arms(state, bytes.collect()),
            non_ascii_arms: self.arms(state, non_ascii),
            closing_byte: state
                .filter(|_| run.contains(&true))
                .and_then(|state| self.hot.closing_byte(state)),
            run: run.contains(&true).then_some(run),
            at_end: row.at_end,
        }
    }

    fn arms<S>(&mut self, from: Option<DfaStateId>, moves: Vec<(S, Move)>) -> Vec<Arm<S>> {
        let mut groups: Vec<(Move, Vec<S>)> = Vec::new();
        for (symbol, next) in moves {
            match groups.iter_mut().rev().find(|(known, _)| *known == next) {
                Some((_, symbols)) => symbols.push(symbol),
                None => groups.push((next, vec![symbol])),
            }
        }
        groups
            .into_iter()
            .map(|(next, symbols)| Arm {
                symbols,
                next: self.next_unless_failed(from, next),
            })
            .collect()
    }

    fn next_unless_failed(&mut self, from: Option<DfaStateId>, next: Move) -> Next {
        let shortcut = match (from, next) {
            (Some(from), Move::To(state)) => self.moves.rows[&from].before_searches.get(&state),
            _ => None,
        };
        match (shortcut.copied().flatten(), self.next(from, next)) {
            (Some((search, exit)), next) => Next::Search(search, exit, Box::new(next)),
            (None, next) => next,
        }
    }

    fn next(&mut self, from: Option<DfaStateId>, next: Move) -> Next {
        let state = match next {
            Move::Stop(exit) => return Next::Stop(exit),
            Move::Last(exit) => return Next::Last(exit),
            Move::Behind(id) => {
                let by_byte = (0..=u8::MAX).zip(self.moves.behinds[id.0].iter().copied());
                return Next::Behind(self.arms(from, by_byte.collect()));
            }
            Move::To(state) => state,
        };
        if matches!(self.non_ascii, NonAscii::Decode(kept) if !kept.contains(&state)) {
            Next::Stop(Exit::Table)
        } else if let Some((_, is_continued)) =
            self.path.iter_mut().find(|(open, _)| *open == state)
        {
            *is_continued = true;
            Next::Continue(state)
        } else if from.is_none_or(|from| !self.moves.reach[&state].contains(&from)) {
            *self.uses.entry(state).or_default() += 1;
            Next::Shared(state)
        } else if *self.spare_nodes(state) > 0
            && self.path.len() < MAX_DEPTH
            && self
                .copies
                .get(&state)
                .is_none_or(|&n| n < Self::MAX_COPIES)
        {
            Next::Enter(Box::new(self.expand(state)))
        } else {
            Next::Stop(Exit::Table)
        }
    }

    /// Moves each region that has one use to that use.
    fn inline(&mut self, node: &mut Node) {
        let nexts = node
            .arms
            .iter_mut()
            .map(|arm| &mut arm.next)
            .chain(node.non_ascii_arms.iter_mut().map(|arm| &mut arm.next));
        nexts.for_each(|next| self.inline_at(next));
    }

    fn inline_at(&mut self, next: &mut Next) {
        if let Next::Shared(state) = *next
            && self.uses[&state] == 1
            && let Some(region) = self.regions.remove(&state)
        {
            *next = Next::Enter(Box::new(region));
        }
        match next {
            Next::Enter(inner) => self.inline(inner),
            Next::Search(_, _, next) => self.inline_at(next),
            Next::Behind(arms) => arms
                .iter_mut()
                .for_each(|arm| self.inline_at(&mut arm.next)),
            _ => {}
        }
    }
}
