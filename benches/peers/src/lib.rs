//! The example grammars under Logos, re2c and flex, each compiled with its consumers.
//!
//! Nothing here depends on lexgen, so a change to lexgen does not rebuild any of it.

#[macro_use]
mod ffi;
pub mod harness;
mod parser;

#[allow(clippy::all, dead_code, missing_docs, reason = "generated")]
mod twins {
    include!(concat!(env!("OUT_DIR"), "/twins.rs"));
}

pub use twins::ENGINES;

/// The extras of a Logos twin with modes.
#[derive(Default)]
pub struct ModeStack {
    current: u8,
    saved: Vec<u8>,
}

impl ModeStack {
    #[inline]
    fn push(&mut self, mode: u8) {
        self.saved.push(std::mem::replace(&mut self.current, mode));
    }

    #[inline]
    fn pop(&mut self) {
        self.current = self.saved.pop().unwrap_or(self.current);
    }
}
