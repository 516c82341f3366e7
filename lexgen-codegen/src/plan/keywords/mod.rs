//! The keywords that a hash finds, so that the hot path and the table can do without them.
//!
//! If a rule has few spellings, wins on each of them, and each is matched by some rule with a loop
//! too, then leaving the rule out changes the length of no match. The lexeme can be scanned as
//! the looping rule's, and looked up afterwards. Six hundred keywords then cost no code and no state.
//!
//! The proof covers ASCII spellings only. Where another character could continue the rule, as `ſ`
//! does for a case-blind `s`, the table keeps the rule, and the hot path must hand over to it.

mod follower;
mod hashed;
mod modes;
mod perfect_hash;
mod spellings;

pub use follower::Follower;
pub use hashed::HashedRules;
pub use modes::{AllKeywords, LookUpAfterTable};
pub use perfect_hash::KeywordTable;
