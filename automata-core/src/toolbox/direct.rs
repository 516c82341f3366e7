//! The direct construction, from the syntax tree to a DFA with no NFA between.
//!
//! Each leaf that reads a symbol is a position, and an end marker after the regex is the last. A
//! state is the set of positions that may be read next; it accepts if the end marker is one.

use super::search::Implicit;
use crate::{
    Alphabet, CharSet, ClassId, Dfa, DfaStateId, Nfa, Regex, SubsetOptions, TooLarge, Universe,
};
use std::collections::BTreeSet;
use std::fmt;

/// A leaf of the syntax tree, counted from the left. It displays as the textbook's number, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(usize);

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 + 1).fmt(f)
    }
}

/// What the construction knows of one subexpression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node<'r> {
    /// The subexpression.
    pub regex: &'r Regex,
    /// Whether it matches the empty string.
    pub nullable: bool,
    /// The positions that can read the first symbol of a match, ascending.
    pub firstpos: Vec<Position>,
    /// The positions that can read the last, ascending.
    pub lastpos: Vec<Position>,
}

/// Why the direct construction does not apply.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DirectError {
    /// The regex has an assertion, which is not a position.
    Assertion,
    /// The regex is larger than [`Nfa::MAX_PATTERN_SIZE`], or its sets hold over 500,000 positions.
    TooLarge,
}

impl fmt::Display for DirectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Assertion => "the direct construction has no place for an assertion",
            Self::TooLarge => "the followpos table is too large",
        })
    }
}

impl std::error::Error for DirectError {}

/// The positions of a regex, with nullable, firstpos, lastpos and followpos. A counted repeat has
/// positions of its own for each copy.
#[derive(Clone, Debug)]
pub struct Positions<'r> {
    /// What each position reads. The end marker has no entry.
    symbols: Vec<&'r CharSet>,
    followpos: Vec<BTreeSet<Position>>,
    nodes: Vec<Node<'r>>,
    start: Vec<Position>,
    work: usize,
}

impl<'r> Positions<'r> {
    /// The sets can be quadratic in the regex, as those of `(a?){10000}` are.
    const MAX_WORK: usize = 500_000;

    /// Computes the four functions.
    ///
    /// # Errors
    ///
    /// If the regex has an assertion or is too large.
    pub fn new(regex: &'r Regex) -> Result<Self, DirectError> {
        if regex.size() > Nfa::MAX_PATTERN_SIZE {
            return Err(DirectError::TooLarge);
        }
        let mut positions = Self {
            symbols: Vec::new(),
            followpos: Vec::new(),
            nodes: Vec::new(),
            start: Vec::new(),
            work: 0,
        };
        let mut root = positions.visit(regex)?;
        let marker = positions.leaf(regex);
        positions.append(&mut root, marker)?;
        positions.start = root.firstpos;
        Ok(positions)
    }

    /// Every position in order, the end marker last.
    pub fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.followpos.len()).map(Position)
    }

    /// The symbols that a position reads, unless it is the end marker.
    pub fn symbols(&self, position: Position) -> Option<&'r CharSet> {
        self.symbols.get(position.0).copied()
    }

    /// The positions that can come right after this one, ascending.
    pub fn followpos(&self, position: Position) -> impl Iterator<Item = Position> {
        self.followpos[position.0].iter().copied()
    }

    /// The subexpressions, each after its parts, so that the whole regex is the last.
    pub fn nodes(&self) -> &[Node<'r>] {
        &self.nodes
    }

    /// Builds the DFA. States are numbered in the order they are found.
    ///
    /// # Errors
    ///
    /// Past a limit of `options`.
    pub fn to_dfa(
        &self,
        universe: Universe,
        options: &SubsetOptions,
    ) -> Result<DirectDfa, TooLarge> {
        let alphabet = Alphabet::new(universe, BTreeSet::from_iter(self.symbols.iter().copied()));
        let (dfa, sets) = Sets {
            positions: self,
            alphabet,
        }
        .tabulate(options)?;
        Ok(DirectDfa { dfa, sets })
    }

    fn visit(&mut self, regex: &'r Regex) -> Result<Node<'r>, DirectError> {
        let mut node = Node {
            regex,
            nullable: true,
            firstpos: Vec::new(),
            lastpos: Vec::new(),
        };
        match regex {
            Regex::Empty => {}
            Regex::Group { inner, .. } => return self.visit(inner),
            Regex::Look(_) => return Err(DirectError::Assertion),
            Regex::Set(set) => {
                self.symbols.push(set);
                node = self.leaf(regex);
            }
            Regex::Concat(parts) => {
                for part in parts {
                    let part = self.visit(part)?;
                    self.append(&mut node, part)?;
                }
            }
            Regex::Alternation(branches) => {
                node.nullable = false;
                for branch in branches {
                    let branch = self.visit(branch)?;
                    node.nullable |= branch.nullable;
                    node.firstpos.extend(branch.firstpos);
                    node.lastpos.extend(branch.lastpos);
                }
            }
            // `r{2,4}` is `r r r? r?`, and `r{2,}` is `r r+`.
            Regex::Repeat {
                inner, min, max, ..
            } => {
                let copies = max.unwrap_or(1).max(*min);
                for index in 0..copies {
                    let mut copy = self.visit(inner)?;
                    copy.nullable |= index >= *min;
                    if max.is_none() && index + 1 == copies {
                        self.link(&copy.lastpos, &copy.firstpos)?;
                    }
                    self.append(&mut node, copy)?;
                }
            }
        }
        self.spend(node.firstpos.len() + node.lastpos.len())?;
        self.nodes.push(node.clone());
        Ok(node)
    }

    fn leaf(&mut self, regex: &'r Regex) -> Node<'r> {
        let only = vec![Position(self.followpos.len())];
        self.followpos.push(BTreeSet::new());
        Node {
            regex,
            nullable: false,
            firstpos: only.clone(),
            lastpos: only,
        }
    }

    /// Makes `left` the concatenation of itself and `right`.
    fn append(&mut self, left: &mut Node<'r>, right: Node<'r>) -> Result<(), DirectError> {
        self.link(&left.lastpos, &right.firstpos)?;
        if left.nullable {
            left.firstpos.extend(right.firstpos);
        }
        if !right.nullable {
            left.lastpos.clear();
        }
        left.lastpos.extend(right.lastpos);
        left.nullable &= right.nullable;
        Ok(())
    }

    fn link(&mut self, before: &[Position], after: &[Position]) -> Result<(), DirectError> {
        self.spend(before.len().saturating_mul(after.len().max(1)))?;
        for position in before {
            self.followpos[position.0].extend(after);
        }
        Ok(())
    }

    fn spend(&mut self, work: usize) -> Result<(), DirectError> {
        self.work = self.work.saturating_add(work);
        (self.work <= Self::MAX_WORK)
            .then_some(())
            .ok_or(DirectError::TooLarge)
    }
}

/// The automaton whose states are sets of positions.
struct Sets<'p> {
    positions: &'p Positions<'p>,
    alphabet: Alphabet,
}

impl Implicit for Sets<'_> {
    type State = Vec<Position>;

    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn start(&self) -> Option<Self::State> {
        Some(self.positions.start.clone()).filter(|set| !set.is_empty())
    }

    fn next(&self, state: &Self::State, class: ClassId) -> Option<Self::State> {
        let symbol = self.alphabet.lowest(class);
        let reads = |&at: &Position| {
            self.positions
                .symbols(at)
                .is_some_and(|set| set.contains(symbol))
        };
        let readers = state.iter().copied().filter(reads);
        let set: BTreeSet<_> = readers
            .flat_map(|at| self.positions.followpos(at))
            .collect();
        (!set.is_empty()).then(|| set.into_iter().collect())
    }

    fn accepts(&self, state: &Self::State) -> bool {
        state
            .last()
            .is_some_and(|&last| self.positions.symbols(last).is_none())
    }

    fn work(&self, state: &Self::State) -> usize {
        state
            .iter()
            .map(|at| 1 + self.positions.followpos[at.0].len())
            .sum()
    }
}

/// A DFA, and the positions that each of its states stands for.
#[derive(Clone, Debug)]
pub struct DirectDfa {
    dfa: Dfa,
    sets: Vec<Vec<Position>>,
}

impl DirectDfa {
    /// The automaton.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The positions that a state stands for, ascending.
    pub fn members(&self, state: DfaStateId) -> &[Position] {
        &self.sets[state.index()]
    }
}
