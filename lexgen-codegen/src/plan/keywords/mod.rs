//! The keywords that a hash finds, so that the hot automaton can do without them.
//!
//! If a rule has few spellings, wins on each of them, and each is matched by some rule with a loop
//! too, then leaving the rule out changes the length of no match. The hot path can scan the lexeme
//! as the looping rule's, and look it up afterwards. Six hundred keywords then cost no code.
//!
//! The proof covers ASCII spellings only. Where another character could continue the rule, as `ſ`
//! does for a case-blind `s`, the hot path must hand over to the table.

mod hashed;
mod perfect_hash;
mod spellings;
mod walker;

pub use hashed::{Keywords, hashed_keywords};
pub use perfect_hash::KeywordTable;
pub use walker::Walker;
