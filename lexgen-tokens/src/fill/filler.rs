//! The scanner, going by itself.

use super::tally::Tally;
use crate::arrays::{Arrays, Code};
use crate::unchecked::{Room, append};
use alloc::vec::Vec;
use lexgen_runtime::__private::arrays::{
    Outcome, find_match, last_match, make_item, plain_variant, unit_variant,
};
use lexgen_runtime::__private::{Action, Flow};
use lexgen_runtime::{Lexer, Mode as _, Scanner};

pub struct Filler<'f, 's, T: Lexer<'s>> {
    pub scanner: Scanner<'s, T>,
    stored: &'f mut Vec<Result<T, T::Error>>,
    pub tally: Tally,
    has_ended: bool,
}

impl<'f, 's, T: Lexer<'s>> Filler<'f, 's, T> {
    #[inline]
    pub fn new(scanner: Scanner<'s, T>, stored: &'f mut Vec<Result<T, T::Error>>) -> Self {
        Self {
            scanner,
            stored,
            tally: Tally::default(),
            has_ended: false,
        }
    }

    #[inline(always)]
    pub fn bytes(&self) -> &'s [u8] {
        self.scanner.source().as_ref()
    }

    /// Where the next match starts. After the last item it is past any source.
    #[inline(always)]
    pub fn offset(&self) -> usize {
        if self.has_ended {
            usize::MAX
        } else {
            last_match(&self.scanner).end
        }
    }

    #[inline(always)]
    pub fn mode(&self) -> u8 {
        self.scanner.mode().__index()
    }

    #[cfg(feature = "rayon")]
    pub fn stored_items(&self) -> usize {
        self.stored.len()
    }

    /// Scans until a match ends at `goal` or beyond.
    #[inline(never)]
    pub fn scan_to(&mut self, goal: usize, arrays: &mut Arrays) {
        let start = self.offset();
        if start >= goal {
            return;
        }
        while let Some(code) = append(
            arrays,
            #[inline(always)]
            |room| self.scan_into(goal, room),
        ) {
            arrays.push(code, last_match(&self.scanner));
            if self.offset() >= goal {
                break;
            }
        }
        self.tally.scanned_bytes += last_match(&self.scanner).end.saturating_sub(start);
    }

    /// The same, unless an item does not fit. It gives the code of that one.
    #[inline(always)]
    fn scan_into(&mut self, goal: usize, room: &mut Room<'_>) -> Option<Code> {
        loop {
            let action = find_match(&mut self.scanner);
            let code = match Outcome::of::<T>(action) {
                Outcome::Variant(variant) => Some(Code::of_variant(variant)),
                Outcome::Skip => None,
                Outcome::Unknown => Some(self.make(action)?).filter(|&code| code != Code::SKIP),
            };
            let span = last_match(&self.scanner);
            if let Some(code) = code {
                if room.left() == 0 {
                    return Some(code);
                }
                room.push(code, [span.start as u32, span.end as u32]);
            }
            if span.end >= goal {
                return None;
            }
        }
    }

    /// Takes all that is left from `next`, for a lexer whose items depend on those before them.
    #[inline(never)]
    pub fn take_items(&mut self, arrays: &mut Arrays) {
        while let Some(item) = self.scanner.next() {
            let code = match item
                .as_ref()
                .ok()
                .and_then(|token| plain_variant(&self.scanner, token))
            {
                Some(variant) => Code::of_variant(variant),
                None => self.store(item),
            };
            arrays.push(code, last_match(&self.scanner));
        }
        self.tally.scanned_bytes += self.bytes().len();
    }

    #[inline(always)]
    fn store(&mut self, item: Result<T, T::Error>) -> Code {
        let code = (item.as_ref()).map_or(Code::ERROR, |token| Code::of_stored(token.__variant()));
        self.stored.push(item);
        code
    }

    /// Makes and stores the item of the last match. It gives its code, unless the scanner has ended.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn make(&mut self, action: Action) -> Option<Code> {
        match make_item(&mut self.scanner, action) {
            Flow::Emit(item) => {
                if let Some(variant) = item
                    .as_ref()
                    .ok()
                    .and_then(|token| unit_variant(action, token))
                {
                    return Some(Code::of_variant(variant));
                }
                Some(self.store(item))
            }
            Flow::Skip => Some(Code::SKIP),
            Flow::Stop => {
                self.has_ended = true;
                None
            }
        }
    }
}
