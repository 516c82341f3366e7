//! The error item.

use core::fmt;
use core::ops::Range;

/// A stretch of input that gave no token. Lexing goes on after it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LexError {
    /// What went wrong.
    pub kind: LexErrorKind,
    /// Where, in bytes from the start of the source.
    pub span: Range<usize>,
}

impl LexError {
    /// An error of this kind, for a callback to return or a test to expect.
    pub const fn new(kind: LexErrorKind, span: Range<usize>) -> Self {
        Self { kind, span }
    }
}

/// The kinds of [`LexError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LexErrorKind {
    /// No rule matches. The span is all that could still have begun a match, and at least one
    /// character.
    NoMatch,
    /// A callback returned `false` or `None`.
    Rejected,
    /// The text did not parse as the variant's payload: a number out of range, say.
    InvalidPayload,
    /// A push found [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH) modes on the stack already.
    ModeOverflow,
    /// The input ended with a mode still pushed. The span is empty, and
    /// [`mode_opened_at`](crate::Scanner::mode_opened_at) tells where the push was.
    UnclosedMode,
}

impl fmt::Display for LexErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "no token matches",
            Self::Rejected => "invalid token",
            Self::InvalidPayload => "invalid value",
            Self::ModeOverflow => "nested too deeply",
            Self::UnclosedMode => "unexpected end of input",
        })
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} at bytes {}..{}",
            self.kind, self.span.start, self.span.end
        )
    }
}

impl core::error::Error for LexError {}
