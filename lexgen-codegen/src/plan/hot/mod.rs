//! The hot path: for each mode, code for its commonest states.
//!
//! `path` takes each mode through `hot_dfa`, `choice`, `moves` and `layout`, in that order.

mod blanks;
mod byte_set;
mod bytes;
mod choice;
mod front;
mod hot_dfa;
mod in_place;
mod layout;
mod moves;
mod path;
mod pending_contexts;

pub use blanks::{Blanks, Space};
pub use byte_set::{ByteSet, Test};
pub use bytes::Bytes;
pub use front::{RunToken, StopByte, Usually};
pub use hot_dfa::Exit;
pub use in_place::actions_in_place;
pub use layout::{Arm, Layout, Next, Node};
pub use path::{HotMode, HotPath};
