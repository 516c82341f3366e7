//! `until` and `nested_until`: once an opener has won, its item goes on to a closer. One that is never
//! closed takes the rest of the input, so no failed search is made twice.
//!
//! lexgen-codegen's `plan::closers` writes each closer in one of two forms, as sections that follow their
//! lengths (`u32`). All numbers are little-endian.

mod bytes;
mod general;
mod literal;

pub use general::{General, Simulated};
pub use literal::Literal;

use crate::core::action::{Action, Flow};
use crate::core::error::LexErrorKind;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::{Extent, Window};
use crate::layer::Layer;

/// The most bytes that `\k` can stand for.
const LONGEST_REFERENCE: usize = 255;

/// What comes first, from some offset on.
pub enum Found {
    /// Its start and its end.
    Closer(usize, usize),
    /// Its end.
    Opener(usize),
    /// Neither starts before this offset, and from there the window ends too soon.
    Nothing(usize),
}

/// A form of closer.
pub trait Closer {
    /// `reference` is the text of `\k`.
    fn find(
        &mut self,
        window: Window<'_>,
        reference: &[u8],
        from: usize,
        memory: &mut impl Layer,
    ) -> Found;
}

/// Extends the last match to the end of its closer, and gives the marks of `inside`. `reference` has
/// those of the group that `\k` names.
#[inline(always)]
pub fn close<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    action: Action,
    mut closer: impl Closer,
    reference: [usize; 2],
) -> Result<[usize; 2], Flow<T, T::Error>> {
    let (window, start) = (scanner.window(), scanner.state.start);
    let opener = scanner.slice().as_ref();
    let reference = opener.get(reference[0]..reference[1]).unwrap_or_default();
    if reference.len() > LONGEST_REFERENCE {
        return Err(scanner.fail(LexErrorKind::LongDelimiter));
    }
    let (mut offset, mut depth) = scanner.resumed(action);
    loop {
        (offset, depth) = match closer.find(window, reference, offset, &mut scanner.state.layer) {
            Found::Closer(inside_end, end) if depth == 0 => {
                scanner.state.end = end;
                return Ok([opener.len(), inside_end - start]);
            }
            Found::Closer(_, end) => (end, depth - 1),
            Found::Opener(end) => (end, depth + 1),
            Found::Nothing(offset) if window.extent == Extent::Partial => {
                return Err(scanner.pause(action, (offset, depth)));
            }
            Found::Nothing(_) => {
                scanner.state.end = window.bytes.len();
                return Err(scanner.fail(LexErrorKind::Unclosed));
            }
        };
    }
}
