//! Roles and `after`: a layer over the items, which drops some, adds others, and picks the state in
//! which the next match starts.
//!
//! Most items only pass by (`progress`). At the start of a line, and at the end of the input, an item
//! may have to wait for others that have no text (`layout`). A scanner has no place for an item, so what
//! waits is its match, which is made into an item when its turn comes.

mod driver;
mod layout;
pub mod progress;
mod returns;
pub mod table;
mod unmatched;

pub use layout::MAX_INDENT_DEPTH;
pub use returns::Returns;
