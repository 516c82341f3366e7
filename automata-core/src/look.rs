//! Assertions such as `^` and `\b`, which test the two symbols around a position.

use crate::{CharSet, Pattern, Regex, Symbol, Syntax, Universe};
use regex_syntax::hir::Look as Kind;

/// All that an assertion can tell about the symbol on one side of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Neighbor {
    /// No symbol: the start or the end of the input.
    Edge,
    /// `\n`.
    LineFeed,
    /// `\r`.
    CarriageReturn,
    /// An ASCII letter or digit, or `_`.
    AsciiWord,
    /// Any other character of `\w`.
    UnicodeWord,
    /// Anything else.
    Other,
}

impl Neighbor {
    /// Every kind, in the order of [`index`](Self::index).
    pub const ALL: &[Self] = &[
        Self::Edge,
        Self::LineFeed,
        Self::CarriageReturn,
        Self::AsciiWord,
        Self::UnicodeWord,
        Self::Other,
    ];

    /// The kind of a symbol, or of none.
    pub fn of(symbol: Option<Symbol>, universe: Universe) -> Self {
        match symbol.map(char::from_u32) {
            None => Self::Edge,
            Some(Some('\n')) => Self::LineFeed,
            Some(Some('\r')) => Self::CarriageReturn,
            Some(Some('a'..='z' | 'A'..='Z' | '0'..='9' | '_')) => Self::AsciiWord,
            Some(Some(c)) if universe == Universe::Chars && regex_syntax::is_word_character(c) => {
                Self::UnicodeWord
            }
            Some(_) => Self::Other,
        }
    }

    /// The position of this kind in [`ALL`](Self::ALL).
    #[inline(always)]
    pub const fn index(self) -> usize {
        self as usize
    }
}

/// An assertion, with the meaning that the `regex` crate gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look(pub(crate) Kind);

impl Look {
    /// Whether the assertion holds between these two symbols.
    pub fn holds(self, behind: Neighbor, ahead: Neighbor) -> bool {
        use Neighbor::{AsciiWord, CarriageReturn, Edge, LineFeed, UnicodeWord};
        let is_word =
            |neighbor| neighbor == AsciiWord || (neighbor == UnicodeWord && self.is_unicode());
        let (word_behind, word_ahead) = (is_word(behind), is_word(ahead));
        let is_line_edge = |neighbor| matches!(neighbor, Edge | LineFeed | CarriageReturn);
        let splits_crlf = behind == CarriageReturn && ahead == LineFeed;
        match self.0 {
            Kind::Start => behind == Edge,
            Kind::End => ahead == Edge,
            Kind::StartLF => matches!(behind, Edge | LineFeed),
            Kind::EndLF => matches!(ahead, Edge | LineFeed),
            Kind::StartCRLF => is_line_edge(behind) && !splits_crlf,
            Kind::EndCRLF => is_line_edge(ahead) && !splits_crlf,
            Kind::WordAscii | Kind::WordUnicode => word_behind != word_ahead,
            Kind::WordAsciiNegate | Kind::WordUnicodeNegate => word_behind == word_ahead,
            Kind::WordStartAscii | Kind::WordStartUnicode => !word_behind && word_ahead,
            Kind::WordEndAscii | Kind::WordEndUnicode => word_behind && !word_ahead,
            Kind::WordStartHalfAscii | Kind::WordStartHalfUnicode => !word_behind,
            Kind::WordEndHalfAscii | Kind::WordEndHalfUnicode => !word_ahead,
        }
    }

    pub(crate) fn is_unicode(self) -> bool {
        regex_syntax::hir::LookSet::singleton(self.0).contains_word_unicode()
    }

    /// The sets that an alphabet must keep apart for these assertions to be decided by class.
    pub(crate) fn distinctions(looks: &[Self]) -> Vec<CharSet> {
        let unicode = looks.iter().any(|look| look.is_unicode()).then_some(r"\w");
        let classes = [r"\n", r"\r", r"(?-u:\w)"].into_iter().chain(unicode);
        let set = |class| match Pattern::parse(class, &Syntax::default()).map(|p| p.regex) {
            Ok(Regex::Set(set)) => set,
            _ => unreachable!("`{class}` is a class"),
        };
        if looks.is_empty() {
            Vec::new()
        } else {
            classes.map(set).collect()
        }
    }
}
