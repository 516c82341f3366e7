//! What the documents of lexgen-tokens need of a scanner: to be moved from one window of a text to another,
//! to be stopped and taken up between two matches, and to say how far it has read.
//!
//! That last is had as a stream has it: what is decided in a partial window depends on nothing beyond.

mod attempts;
mod owning;
mod resting;
mod steps;
mod widening;

pub use crate::core::action::{Action, Flow};
pub use crate::host::{Host, Reads, WholeText};
pub use attempts::{Ending, Passing, Waypoint, step_by_table};
pub use owning::{Borrowing, Owning};
pub use resting::Resting;
pub use steps::{Step, is_between_items, step, unit_of};
