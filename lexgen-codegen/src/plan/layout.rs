//! Laying an automaton out as structured code, since Rust has no `goto`, and a `loop` over
//! `match state` mispredicts at every step.
//!
//! The states of a cycle become nested loops: an edge to a state that is being expanded is a
//! `continue`. A state that several edges lead into from outside its cycle is written once, after a
//! labelled block, and those edges are a `break`. Every other state is written where it is reached.

use super::hot_dfa::{Exit, HotDfa, Step, Verdict};
use automata_core::{ClassId, DfaStateId, Universe};
use std::collections::{BTreeMap, BTreeSet};

/// What to do on seeing a symbol. All but `Stop` consume it first.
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
}

#[derive(Debug, PartialEq)]
pub struct Arm<S> {
    pub symbols: Vec<S>,
    pub next: Next,
}

/// A state as code.
#[derive(Debug, PartialEq)]
pub struct Node {
    /// The state, if anything continues to it.
    pub loop_label: Option<DfaStateId>,
    /// Whether to hand over if the scanner carries runs.
    pub checks_carried_runs: bool,
    /// The bytes to pass over first.
    pub run: Option<Box<[bool; 256]>>,
    /// For the bytes that are neither in the run nor left to `wide_arms`.
    pub arms: Vec<Arm<u8>>,
    /// For the characters that are not ASCII, if they have to be told apart or consumed.
    pub wide_arms: Vec<Arm<ClassId>>,
    /// At the end of the input.
    pub at_end: Exit,
}

/// A mode's code: the dispatch on a token's first byte, and the shared states in the order written.
#[derive(Debug)]
pub struct Layout {
    pub dispatch: Node,
    pub shared: Vec<(DfaStateId, Node)>,
}

/// What a symbol does in a state, before the layout is known.
#[derive(Clone, Copy, PartialEq)]
enum Move {
    Stop(Exit),
    Last(Exit),
    To(DfaStateId),
}

/// A state's moves, by class.
struct Row {
    moves: Vec<Move>,
    at_end: Exit,
}

pub fn lay_out(hot: &HotDfa<'_>, most_states: usize) -> Layout {
    let alphabet = hot.dfa.alphabet();
    let is_text = alphabet.universe() == Universe::Chars;
    let is_wide = |&class: &ClassId| {
        is_text
            && alphabet
                .members(class)
                .ranges()
                .last()
                .is_some_and(|r| r.1 >= 0x80)
    };
    let mut builder = Builder {
        hot,
        byte_classes: (0..if is_text { 0x80 } else { 0x100 })
            .filter_map(|byte| alphabet.class_of(byte))
            .collect(),
        wide_classes: alphabet.classes().filter(is_wide).collect(),
        reach: BTreeMap::new(),
        rows: BTreeMap::new(),
        path: Vec::new(),
        copies: BTreeMap::new(),
        spare_nodes: 2 * most_states,
        regions: BTreeMap::new(),
        uses: BTreeMap::new(),
    };
    let first_row = builder.choose_states(most_states);
    let order = builder.topological_order();
    builder.fill_rows(&order);

    let mut dispatch = builder.node(None, &first_row);
    for &state in &order {
        if builder.uses.contains_key(&state) {
            builder.copies.clear();
            let region = builder.expand(state);
            builder.regions.insert(state, region);
        }
    }
    builder.inline(&mut dispatch);
    let mut shared = Vec::new();
    for state in order {
        if let Some(mut region) = builder.regions.remove(&state) {
            builder.inline(&mut region);
            shared.push((state, region));
        }
    }
    Layout { dispatch, shared }
}

struct Builder<'a> {
    hot: &'a HotDfa<'a>,
    byte_classes: Vec<ClassId>,
    wide_classes: Vec<ClassId>,
    /// For each state that gets code, those of them that one or more steps lead to.
    reach: BTreeMap<DfaStateId, BTreeSet<DfaStateId>>,
    rows: BTreeMap<DfaStateId, std::rc::Rc<Row>>,
    /// The states being expanded, and whether anything has continued to each.
    path: Vec<(DfaStateId, bool)>,
    /// How often each state has been written within the current cycle.
    copies: BTreeMap<DfaStateId, usize>,
    spare_nodes: usize,
    /// The code for each state that is entered from outside its cycle, and how many arms do so.
    regions: BTreeMap<DfaStateId, Node>,
    uses: BTreeMap<DfaStateId, usize>,
}

impl Builder<'_> {
    /// How deep into a token code reaches, loops aside. It bounds the nesting of the output.
    const MAX_DEPTH: usize = 24;
    const MAX_COPIES: usize = 3;

    /// The exit of a state that nothing extends and that accepts the same whatever follows.
    fn final_exit(&self, state: DfaStateId) -> Option<Exit> {
        let mut classes = self.hot.dfa.alphabet().classes();
        let at_end = self.hot.verdict(state, None);
        let is_final = classes.all(|c| {
            self.hot.step(state, c) == Step::Dead && self.hot.verdict(state, Some(c)) == at_end
        });
        match at_end {
            Verdict::Known(exit) if is_final => Some(exit),
            _ => None,
        }
    }

    /// Picks the states nearest the start, which are the most used, and returns the first byte's moves.
    fn choose_states(&mut self, most_states: usize) -> Row {
        let classes = || self.hot.dfa.alphabet().classes();
        let targets = |steps: &mut dyn Iterator<Item = Step>| -> BTreeSet<DfaStateId> {
            steps
                .filter_map(|step| {
                    if let Step::To(state) = step {
                        Some(state)
                    } else {
                        None
                    }
                })
                .collect()
        };
        let mut edges = BTreeMap::new();
        let mut layer = targets(&mut classes().map(|class| self.hot.first_step(class)));
        for _ in 0..Self::MAX_DEPTH {
            for state in std::mem::take(&mut layer) {
                if edges.len() < most_states
                    && !edges.contains_key(&state)
                    && self.final_exit(state).is_none()
                {
                    let next = targets(&mut classes().map(|class| self.hot.step(state, class)));
                    layer.extend(&next);
                    edges.insert(state, next);
                }
            }
        }
        for (&state, next) in &edges {
            let (mut reach, mut stack) = (BTreeSet::new(), Vec::from_iter(next));
            while let Some(state) = stack.pop() {
                stack.extend(
                    edges
                        .get(state)
                        .filter(|_| reach.insert(*state))
                        .into_iter()
                        .flatten(),
                );
            }
            self.reach.insert(state, reach);
        }
        let moves = self.moves(|class| self.hot.first_step(class), |_| Exit::Table);
        Row {
            moves,
            at_end: Exit::Table,
        }
    }

    fn moves(&self, step: impl Fn(ClassId) -> Step, stop: impl Fn(ClassId) -> Exit) -> Vec<Move> {
        let mut finals = BTreeMap::new();
        let of = |class| match step(class) {
            Step::To(state) if self.reach.contains_key(&state) => Move::To(state),
            Step::To(state) => match *finals
                .entry(state)
                .or_insert_with(|| self.final_exit(state))
            {
                Some(exit @ Exit::Match { .. }) => Move::Last(exit),
                _ => Move::Stop(Exit::Table),
            },
            Step::Dead => Move::Stop(stop(class)),
            Step::Unknown => Move::Stop(Exit::Table),
        };
        self.hot.dfa.alphabet().classes().map(of).collect()
    }

    /// A state reaches more than any that it leads to, unless they share a cycle.
    fn topological_order(&self) -> Vec<DfaStateId> {
        let mut order: Vec<_> = self.reach.keys().copied().collect();
        order.sort_by_key(|state| {
            std::cmp::Reverse(
                self.reach[state].len() + usize::from(!self.reach[state].contains(state)),
            )
        });
        order
    }

    /// A state that accepts nothing falls back to the last match, if that is the same match the same
    /// distance back on every way into the state, as `.` is for `..`. Otherwise the table finds it.
    fn fill_rows(&mut self, order: &[DfaStateId]) {
        let classes = || self.hot.dfa.alphabet().classes();
        let mut fallbacks: BTreeMap<DfaStateId, Exit> = BTreeMap::new();
        let meet = |fallbacks: &mut BTreeMap<_, _>, step, exit| {
            if let Step::To(state) = step {
                let known = fallbacks.entry(state).or_insert(exit);
                *known = if *known == exit { exit } else { Exit::Table };
            }
        };
        classes().for_each(|class| meet(&mut fallbacks, self.hot.first_step(class), Exit::Table));
        for &state in order {
            let fallback = fallbacks
                .get(&state)
                .copied()
                .filter(|_| !self.reach[&state].contains(&state));
            let stop = |ahead| match self.hot.verdict(state, ahead) {
                Verdict::Known(exit) => exit,
                Verdict::Nothing => fallback.unwrap_or(Exit::Table),
            };
            for class in classes().filter(|&class| self.hot.step(state, class) != Step::Dead) {
                let further = match stop(Some(class)) {
                    Exit::Match {
                        action,
                        back,
                        may_be_keyword,
                    } if !self.wide_classes.contains(&class) => Exit::Match {
                        action,
                        back: back + 1,
                        may_be_keyword,
                    },
                    _ => Exit::Table,
                };
                meet(&mut fallbacks, self.hot.step(state, class), further);
            }
            let moves = self.moves(
                |class| self.hot.step(state, class),
                |class| stop(Some(class)),
            );
            self.rows.insert(
                state,
                Row {
                    moves,
                    at_end: stop(None),
                }
                .into(),
            );
        }
    }

    fn expand(&mut self, state: DfaStateId) -> Node {
        *self.copies.entry(state).or_default() += 1;
        self.spare_nodes = self.spare_nodes.saturating_sub(1);
        self.path.push((state, false));
        let mut node = self.node(Some(state), &self.rows[&state].clone());
        node.loop_label = self
            .path
            .pop()
            .filter(|&(_, is_continued)| is_continued)
            .map(|_| state);
        node.checks_carried_runs =
            (node.run.is_some() || node.loop_label.is_some()) && self.hot.can_run_far(state);
        node
    }

    fn node(&mut self, state: Option<DfaStateId>, row: &Row) -> Node {
        let mut by_byte: Vec<Move> = self
            .byte_classes
            .iter()
            .map(|class| row.moves[class.index()])
            .collect();
        let mut wide: Vec<_> = self
            .wide_classes
            .iter()
            .map(|&class| (class, row.moves[class.index()]))
            .collect();
        let is_loop = |next: Move| state.is_some_and(|state| next == Move::To(state));
        // Where all wide characters stop alike, or all stay in the run, their bytes need no decoding.
        if let Some(&(_, first)) = wide.first()
            && (matches!(first, Move::Stop(_)) || is_loop(first))
            && wide.iter().all(|&(_, next)| next == first)
        {
            by_byte.resize(256, first);
            wide.clear();
        }
        let run = Box::new(std::array::from_fn(|byte| {
            by_byte.get(byte).is_some_and(|&next| is_loop(next))
        }));
        let bytes = (0..=u8::MAX)
            .zip(by_byte.iter().copied())
            .filter(|&(_, next)| !is_loop(next));
        Node {
            loop_label: None,
            checks_carried_runs: false,
            arms: self.arms(state, bytes.collect()),
            wide_arms: self.arms(state, wide),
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
                next: self.next(from, next),
            })
            .collect()
    }

    fn next(&mut self, from: Option<DfaStateId>, next: Move) -> Next {
        let state = match next {
            Move::Stop(exit) => return Next::Stop(exit),
            Move::Last(exit) => return Next::Last(exit),
            Move::To(state) => state,
        };
        if let Some((_, is_continued)) = self.path.iter_mut().find(|(open, _)| *open == state) {
            *is_continued = true;
            Next::Continue(state)
        } else if from.is_none_or(|from| !self.reach[&state].contains(&from)) {
            *self.uses.entry(state).or_default() += 1;
            Next::Shared(state)
        } else if self.spare_nodes > 0
            && self.path.len() < Self::MAX_DEPTH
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
            .chain(node.wide_arms.iter_mut().map(|arm| &mut arm.next));
        for next in nexts {
            if let Next::Shared(state) = *next
                && self.uses[&state] == 1
                && let Some(region) = self.regions.remove(&state)
            {
                *next = Next::Enter(Box::new(region));
            }
            if let Next::Enter(inner) = next {
                self.inline(inner);
            }
        }
    }
}
