//! The order in which rules take a tie.

use crate::grammar::Priority;

/// What settles a tie, ahead of the rules' order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    pub priority: Priority,
    /// Under `#[derive(Logos)]`, the priority in Logos 0.13. Later versions refuse a tie, so a grammar
    /// that has one was written for this.
    pub older_priority: Priority,
}
