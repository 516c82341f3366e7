//! The lengths by which a document is cut up. Tests shrink them, so that a short text has every kind of boundary.

/// All are in bytes of the text.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    /// What a chunk should have. A keystroke lexes one, and each takes about a hundred bytes besides its items.
    pub chunk: usize,
    /// How far a window goes past the end that its chunk should have.
    pub margin: usize,
    /// An attempt that reads this far is long. A window that ends over twice as far ahead is shrunk.
    pub long: usize,
    /// The distance between the waypoints of a long attempt.
    pub stride: usize,
}

impl Sizes {
    /// Those of every document that a user makes.
    pub const TUNED: Self = Self {
        chunk: 448,
        margin: 48,
        long: 2048,
        stride: 2048,
    };
}
