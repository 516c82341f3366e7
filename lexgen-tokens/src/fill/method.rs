//! The ways to fill the arrays, which all give the same items. Users get the first two.

use crate::unchecked::Vectors;

/// How to fill the arrays.
#[derive(Clone, Copy, Debug)]
pub struct Method {
    /// When to use the lanes.
    pub lanes: Use,
    /// The instructions, if not the best.
    pub vectors: Option<Vectors>,
    /// Whether to use other threads. Without the feature `rayon` there are none.
    pub threads: Threads,
}

impl Method {
    /// That of `lex`.
    pub const SERIAL: Self = Self {
        lanes: Use::WhereTheyPay,
        vectors: None,
        threads: Threads::One,
    };

    /// That of `lex_parallel`.
    pub const PARALLEL: Self = Self {
        threads: Threads::WhereTheyPay,
        ..Self::SERIAL
    };
}

/// When to use the lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    /// By the counts of what they have cost.
    WhereTheyPay,
    /// On every block.
    Always,
    /// On none.
    Never,
}

/// When to use other threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Threads {
    /// Never.
    One,
    /// On a long source, if the pool has several.
    WhereTheyPay,
    /// Always, in pieces of so many bytes.
    Pieces(usize),
}
