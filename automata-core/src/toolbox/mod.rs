//! The textbook algorithms, behind the feature `toolbox`.
//!
//! They are written to be read, and show their working. A lexer needs none of them, but they give
//! independent checks of the constructions that it does need.
//!
//! | To | Use |
//! |---|---|
//! | keep a regex as it was written | [`Regex::as_written`](crate::Regex::as_written) |
//! | build an automaton by hand | [`NfaBuilder`], [`DfaBuilder`] |
//! | follow a run | [`Nfa::trace`](crate::Nfa::trace), [`Dfa::trace`](crate::Dfa::trace) |
//! | remove ε-edges | [`Nfa::without_epsilons`](crate::Nfa::without_epsilons) |
//! | add or remove useless states | [`Dfa::completed`](crate::Dfa::completed), [`without_unreachable`](crate::Dfa::without_unreachable), [`without_dead`](crate::Dfa::without_dead) |
//! | go from a regex straight to a DFA | [`Positions`] |
//! | minimize in other ways | [`Dfa::partition_rounds`](crate::Dfa::partition_rounds), [`PairTable`] |
//! | combine and compare languages | [`Language`] |

mod classes;
mod search;
mod written;

mod builder;
mod trace;

mod epsilon;
mod trim;

mod direct;

mod rounds;
mod table_filling;

mod language;
mod product;
mod reverse;

pub use builder::{BuildError, DfaBuilder, NfaBuilder};
pub use direct::{DirectDfa, DirectError, Node, Position, Positions};
pub use language::Language;
pub use product::Difference;
pub use rounds::Partition;
pub use table_filling::PairTable;

use crate::{Limit, PatternId, TooLarge};

/// What the automata built here accept: they stand for one language each.
const ONLY_PATTERN: PatternId = PatternId::new(0);

const TOO_LARGE: TooLarge = TooLarge {
    pattern: ONLY_PATTERN,
    alone: true,
    limit: Limit::DfaStates,
};
