//! Regular expressions to NFAs, DFAs and minimal DFAs.
//!
//! The alphabet is classes of characters, not UTF-8 bytes: the symbols that no pattern tells apart
//! share one column of the transition table, so `\p{XID_Continue}*` is a single state.
//!
//! ```
//! use automata_core::{Nfa, Pattern, SubsetOptions, Syntax, Universe, determinize};
//!
//! let mut nfa = Nfa::new(Universe::Chars);
//! let pattern = nfa.add(&Pattern::parse("(a|b)*abb", &Syntax::default())?)?;
//! let subsets = determinize(&nfa, &[vec![nfa.start(pattern)]], &SubsetOptions::default())?;
//! let dfa = subsets.dfa().minimize();
//!
//! assert_eq!(dfa.state_count(), 4);
//! assert_eq!(dfa.matches("babb"), [pattern]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! This crate runs inside a procedural macro, which Cargo builds without optimization. Its inner
//! loops therefore index slices in `while` loops, where iterator adapters would cost a call each.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

// In the order of the pipeline.
mod ids;

mod char_set;
mod look;
mod regex;
mod syntax;

mod nfa;
mod thompson;

mod closure;
mod simulate;

mod alphabet;
mod ascii_case;
mod dfa;
mod pieces;
mod refinement;
mod rows;
mod subset;
mod subset_store;

mod hopcroft;

#[cfg(feature = "toolbox")]
pub mod toolbox;

#[cfg(all(doctest, feature = "toolbox"))]
#[doc = include_str!("../README.md")]
struct Readme;

pub use alphabet::Alphabet;
pub use char_set::{CharSet, Symbol, Universe};
pub use dfa::Dfa;
pub use ids::{ClassId, DfaStateId, EntryId, NfaStateId, PatternId, SetId};
pub use look::{Look, Neighbor};
pub use nfa::{Edge, Label, Limit, Nfa, TooLarge};
pub use regex::{Greed, Pattern, Preference, Regex};
pub use simulate::Match;
pub use subset::{SubsetOptions, Subsets, determinize};
pub use syntax::{Folding, Syntax, SyntaxError, SyntaxErrorKind};
