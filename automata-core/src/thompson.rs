//! Thompson's construction, in the form where concatenation merges two states into one.
//!
//! A fragment starts in a state that has no edges yet and ends in a new one that has none either,
//! and no edge leads back to its start. So fragments chain without ε-edges between them.

use crate::nfa::PatternInfo;
use crate::{Edge, Greed, Label, Limit, Nfa, NfaStateId, Pattern, PatternId, Regex, TooLarge};

impl Nfa {
    /// The largest [`Regex::size`] of one pattern.
    pub const MAX_PATTERN_SIZE: usize = 100_000;

    /// The number of states past which no further pattern is taken.
    pub const MAX_STATES: usize = 500_000;

    /// Adds a pattern by Thompson's construction.
    ///
    /// # Errors
    ///
    /// Past [`MAX_PATTERN_SIZE`](Self::MAX_PATTERN_SIZE) or [`MAX_STATES`](Self::MAX_STATES). The
    /// automaton is then unchanged.
    pub fn add(&mut self, pattern: &Pattern) -> Result<PatternId, TooLarge> {
        let owner = PatternId::new(self.patterns.len());
        if pattern.regex.size() > Self::MAX_PATTERN_SIZE {
            return Err(TooLarge {
                pattern: owner,
                alone: true,
                limit: Limit::PatternSize,
            });
        }
        if self.states.len() > Self::MAX_STATES {
            let groups = self.states.chunk_by(|a, b| a.owner == b.owner);
            let largest = groups
                .max_by_key(|group| group.len())
                .map_or(owner, |group| group[0].owner);
            return Err(TooLarge {
                pattern: largest,
                alone: false,
                limit: Limit::NfaStates,
            });
        }
        let start = self.add_state(owner);
        self.patterns.push(PatternInfo {
            start,
            preference: pattern.preference,
        });
        let end = Thompson { nfa: self, owner }.fragment(&pattern.regex, start);
        self.states[end.index()].accepts = true;
        Ok(owner)
    }
}

struct Thompson<'n> {
    nfa: &'n mut Nfa,
    owner: PatternId,
}

impl Thompson<'_> {
    /// Builds `regex` from the state `from`, and returns the state in which it ends.
    fn fragment(&mut self, regex: &Regex, from: NfaStateId) -> NfaStateId {
        match regex {
            Regex::Empty => self.step(from, Label::Epsilon),
            Regex::Group { inner, .. } => self.fragment(inner, from),
            Regex::Look(look) => self.step(from, Label::Look(*look)),
            Regex::Set(set) => {
                let set = self.nfa.intern(set);
                self.step(from, Label::Set(set))
            }
            Regex::Concat(parts) => parts
                .iter()
                .fold(from, |end, part| self.fragment(part, end)),
            Regex::Alternation(branches) => {
                let (starts, ends): (Vec<_>, Vec<_>) =
                    branches.iter().map(|branch| self.detached(branch)).unzip();
                let to = self.state();
                self.epsilons(from, &starts);
                for end in ends {
                    self.epsilons(end, &[to]);
                }
                to
            }
            Regex::Repeat {
                inner,
                min,
                max,
                greed,
            } => {
                // An unbounded repeat takes its last required copy as the body of its loop.
                let copies = if max.is_some() {
                    *min
                } else {
                    min.saturating_sub(1)
                };
                let from = (0..copies).fold(from, |end, _| self.fragment(inner, end));
                match max {
                    Some(max) => self.at_most(inner, max.saturating_sub(*min), *greed, from),
                    None if *min == 0 => self.star(inner, *greed, from),
                    None => self.plus(inner, *greed, from),
                }
            }
        }
    }

    fn star(&mut self, inner: &Regex, greed: Greed, from: NfaStateId) -> NfaStateId {
        let (start, end) = self.detached(inner);
        let to = self.state();
        self.choice(end, start, to, greed);
        if greed == Greed::Lazy && !inner.is_nullable() {
            // With one place of choice, an outer loop cannot come round to prefer a further copy.
            self.epsilons(from, &[end]);
        } else {
            self.choice(from, start, to, greed);
        }
        to
    }

    fn plus(&mut self, inner: &Regex, greed: Greed, from: NfaStateId) -> NfaStateId {
        let (start, end) = self.detached(inner);
        let to = self.state();
        self.epsilons(from, &[start]);
        self.choice(end, start, to, greed);
        to
    }

    /// Each optional copy leaves straight for the end, which keeps closures small.
    fn at_most(&mut self, inner: &Regex, count: u32, greed: Greed, from: NfaStateId) -> NfaStateId {
        if count == 0 {
            return from;
        }
        let copies: Vec<_> = (0..count).map(|_| self.detached(inner)).collect();
        let to = self.state();
        let mut before = from;
        for (start, end) in copies {
            self.choice(before, start, to, greed);
            before = end;
        }
        self.epsilons(before, &[to]);
        to
    }

    fn choice(&mut self, from: NfaStateId, more: NfaStateId, done: NfaStateId, greed: Greed) {
        self.epsilons(
            from,
            &if greed == Greed::Greedy {
                [more, done]
            } else {
                [done, more]
            },
        );
    }

    fn detached(&mut self, regex: &Regex) -> (NfaStateId, NfaStateId) {
        let start = self.state();
        (start, self.fragment(regex, start))
    }

    fn step(&mut self, from: NfaStateId, label: Label) -> NfaStateId {
        let to = self.state();
        self.nfa.add_edge(from, label, to);
        to
    }

    fn epsilons(&mut self, from: NfaStateId, targets: &[NfaStateId]) {
        let edges: Vec<_> = targets
            .iter()
            .map(|&to| Edge {
                label: Label::Epsilon,
                to,
            })
            .collect();
        self.nfa.add_edges(from, &edges);
    }

    fn state(&mut self) -> NfaStateId {
        self.nfa.add_state(self.owner)
    }
}
