//! What lexgen-tokens needs of a lexer: its automaton, what its actions do, and a scanner that is moved
//! from outside. The two crates are released together, so only [`Facts`] has to stay as it is.

mod automaton;
mod facts;
mod matches;

pub use crate::core::table::parts::StateId;
pub use crate::core::table::walker::{Column, Neighbor};
pub use automaton::{Automaton, CharacterColumns};
pub use facts::{Does, Facts, Keyword, Outcome};
pub use matches::*;
