//! lexgen with other people's tools. One small language, of sums and products, is parsed four
//! ways into the same tree, and three more from token arrays.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod language;

pub mod pratt;
pub mod with_chumsky;
pub mod with_lalrpop;
pub mod with_winnow;

pub mod arrays;

pub mod built;
pub mod lossless;
pub mod report;

#[cfg(doctest)]
mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}
