//! Finding the likely tokens of a block of text, with no branch for each.
//!
//! The lexer's automaton is turned into one that never stops. Where a token can go no further, the same
//! step starts the next, and gives an *event*: the code of the token that has ended. One step waits for
//! the last, so a block is cut into eight *lanes*, which are stepped in one loop. Vector code then lists
//! the places and the codes of the events.
//!
//! ```text
//! text     i    f    ␣    x    1    ;
//! event    -    -    If   skip -    Name
//! bounds   0         2    3         5
//! ```
//!
//! Each lane but the first starts on the guess that a token starts there. It is then *stitched*: stepped
//! again from the last state of the lane before, until it has a state that it had already. From there
//! on the guess was right.
//!
//! What such an automaton cannot do is left to [`fill`](crate::fill), as a [`Special`](specials::Special): callbacks, the
//! stack of modes, and *trouble*, which is an error, falling back to an earlier match, or a trailing
//! context of several symbols. The lanes go on past each of those with a guess.

mod block;
mod cache;
mod decoder;
mod frames;
mod grammar;
mod keywords;
mod nodes;
mod specials;
mod symbols;
mod table;

pub use block::{Block, LONG_BLOCK, Rows, SHORT_BLOCK, Start};
pub use cache::{History, Patience, lane_table};
pub use specials::Effect;
pub use table::LaneTable;
