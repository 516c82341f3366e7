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
    /// The closer of an `until` or a `nested_until` never came. The span runs from the opener to the end of
    /// the input.
    Unclosed,
    /// The text that a closer's `\k` stands for has more than 255 bytes. The span is the opener's.
    LongDelimiter,
    /// A line is less deep than its block, and deeper than the one around that. The span is empty.
    BadIndent,
    /// A line would open a block, and [`MAX_INDENT_DEPTH`](crate::MAX_INDENT_DEPTH) are open. The span is empty.
    IndentOverflow,
}

impl fmt::Display for LexErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "no token matches",
            Self::Rejected => "invalid token",
            Self::InvalidPayload => "invalid value",
            Self::ModeOverflow => "nested too deeply",
            Self::UnclosedMode => "unexpected end of input",
            Self::Unclosed => "never closed",
            Self::LongDelimiter => "delimiter too long",
            Self::BadIndent => "indentation matches no outer block",
            Self::IndentOverflow => "indented too deeply",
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
