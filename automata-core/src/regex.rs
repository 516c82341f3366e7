//! The syntax tree that the constructions start from.

use crate::{CharSet, Look};

/// A regular expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Regex {
    /// The empty string.
    Empty,
    /// One symbol of the set.
    Set(CharSet),
    /// The empty string, where the assertion holds.
    Look(Look),
    /// Each part in turn.
    Concat(Vec<Regex>),
    /// Any one of the branches, in order of preference.
    Alternation(Vec<Regex>),
    /// `inner`, several times.
    Repeat {
        /// What is repeated.
        inner: Box<Regex>,
        /// The fewest times.
        min: u32,
        /// The most times, if there is a bound.
        max: Option<u32>,
        /// Whether more times or fewer are preferred.
        greed: Greed,
    },
    /// A named group. Only [`Pattern::parse_with_groups`] keeps them, and automata ignore them.
    Group {
        /// Its name.
        name: String,
        /// What it matches.
        inner: Box<Regex>,
    },
}

/// Which way a repeat leans. It matters only under [`Preference::First`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Greed {
    /// As many times as possible: `a*`.
    Greedy,
    /// As few times as possible: `a*?`.
    Lazy,
}

/// Which of its matches at one place a pattern stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Preference {
    /// All of them, so that a scanner can take the longest.
    Longest,
    /// The one that a backtracking engine finds first. An automaton may pass shorter ones on the
    /// way: the last that it reports is the match.
    First,
}

/// A regular expression, and how to choose among its matches.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pattern {
    /// What can match.
    pub regex: Regex,
    /// Which match counts.
    pub preference: Preference,
}

impl From<Regex> for Pattern {
    /// The pattern that stands for every match of the expression.
    fn from(regex: Regex) -> Self {
        Self {
            regex,
            preference: Preference::Longest,
        }
    }
}

impl Regex {
    /// Whether it matches the empty string, if its assertions hold.
    pub fn is_nullable(&self) -> bool {
        match self {
            Self::Empty | Self::Look(_) => true,
            Self::Set(_) => false,
            Self::Concat(parts) => parts.iter().all(Self::is_nullable),
            Self::Alternation(branches) => branches.iter().any(Self::is_nullable),
            Self::Repeat { inner, min, .. } => *min == 0 || inner.is_nullable(),
            Self::Group { inner, .. } => inner.is_nullable(),
        }
    }

    /// Whether it has a repeat with no upper bound.
    pub fn is_unbounded(&self) -> bool {
        match self {
            Self::Empty | Self::Look(_) | Self::Set(_) => false,
            Self::Concat(parts) | Self::Alternation(parts) => parts.iter().any(Self::is_unbounded),
            Self::Repeat { inner, max, .. } => max.is_none() || inner.is_unbounded(),
            Self::Group { inner, .. } => inner.is_unbounded(),
        }
    }

    /// The number of nodes once every counted repeat is written out. It saturates.
    pub fn size(&self) -> usize {
        let below = match self {
            Self::Empty | Self::Look(_) | Self::Set(_) => 0,
            Self::Group { inner, .. } => return inner.size(),
            Self::Concat(parts) | Self::Alternation(parts) => {
                parts.iter().map(Self::size).fold(0, usize::saturating_add)
            }
            Self::Repeat {
                inner, min, max, ..
            } => inner
                .size()
                .saturating_mul(max.unwrap_or(*min).max(*min).max(1) as usize),
        };
        below.saturating_add(1)
    }
}
