//! Lines and columns, counted only when asked for, and from the last place that was asked about.

use crate::core::source::{BYTE_ORDER_MARK, Window};
use crate::count::{Event, count_many};
use crate::unchecked::{Memo, is_continuation};
use core::fmt;

/// A place in the source, as people count. It displays as `line:column`.
///
/// `\n`, `\r\n` and `\r` each end a line. A leading byte-order mark takes no column. In a source of
/// bytes, each byte takes one. Streams count in `u64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Location<N = usize> {
    /// The line, from 1.
    pub line: N,
    /// The column in characters, from 1.
    pub column: N,
    /// The column in UTF-16 code units, from 1. A language server subtracts 1 from it and from `line`.
    pub column_utf16: N,
}

impl<N: fmt::Display> fmt::Display for Location<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

impl Location<u64> {
    pub(crate) const START: Self = Self {
        line: 1,
        column: 1,
        column_utf16: 1,
    };

    /// Only a stream on a narrow target can saturate.
    pub(crate) fn narrow(self) -> Location {
        let narrow = |n| usize::try_from(n).unwrap_or(usize::MAX);
        Location {
            line: narrow(self.line),
            column: narrow(self.column),
            column_utf16: narrow(self.column_utf16),
        }
    }
}

/// Remembers the last place asked about, so that asking for every token costs one pass in all.
pub(crate) struct Lines {
    /// Where the window starts.
    origin: Location<u64>,
    last: Memo<(usize, Location<u64>)>,
}

impl Lines {
    #[inline]
    pub const fn new() -> Self {
        Self {
            origin: Location::START,
            last: Memo::new((0, Location::START)),
        }
    }

    #[inline]
    pub fn locate(&self, window: Window<'_>, offset: usize) -> Location<u64> {
        self.last.update((0, self.origin), |last| {
            let location = locate(window, self.origin, *last, offset);
            // At the end of a partial window, a last `\r` may yet turn out to be half of a `\r\n`.
            if offset < window.bytes.len() || window.bytes.last() != Some(&b'\r') {
                *last = (offset, location);
            }
            location
        })
    }

    /// Prepares for the window to lose its first `len` bytes.
    pub fn discard(&mut self, window: Window<'_>, len: usize) {
        self.origin = self.locate(window, len);
        self.last = Memo::new((0, self.origin));
    }
}

impl Clone for Lines {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            origin: self.origin,
            last: Memo::new(self.last.update((0, self.origin), |last| *last)),
        }
    }
}

fn locate(
    window: Window<'_>,
    origin: Location<u64>,
    (known_offset, known): (usize, Location<u64>),
    offset: usize,
) -> Location<u64> {
    let bytes = window.bytes;
    let first = if window.starts_with_byte_order_mark() {
        BYTE_ORDER_MARK.len()
    } else {
        0
    };
    let (from, to) = (known_offset.max(first), offset.max(first));
    let line_ends = count_line_ends(bytes, from.min(to), from.max(to));
    let line = if from <= to {
        known.line + line_ends
    } else {
        known.line - line_ends
    };
    if line_ends == 0 && to < from {
        let (chars, units) = widths(window, to, from);
        return Location {
            line,
            column: known.column - chars,
            column_utf16: known.column_utf16 - units,
        };
    }
    let (start, at_start) = if line_ends == 0 {
        (from, known)
    } else {
        let last_end = (first..to)
            .rev()
            .find(|&index| ends_line(bytes[index], bytes.get(index + 1)));
        last_end.map_or((first, origin), |index| (index + 1, Location::START))
    };
    let (chars, units) = widths(window, start, to);
    Location {
        line,
        column: at_start.column + chars,
        column_utf16: at_start.column_utf16 + units,
    }
}

#[inline(always)]
fn ends_line(byte: u8, next: Option<&u8>) -> bool {
    (byte == b'\n') | ((byte == b'\r') & (next != Some(&b'\n')))
}

fn count_line_ends(bytes: &[u8], from: usize, to: usize) -> u64 {
    // A stream counts all that it discards. Sums that fit a byte let the compiler vectorize this.
    const CHUNK: usize = 192;
    count_many(Event::LocationByte, to - from);
    let (mut ends, mut index) = (0, from);
    while let Some(chunk) = bytes[index..to].first_chunk::<{ CHUNK + 1 }>() {
        let (feeds, returns) = chunk[..CHUNK]
            .iter()
            .fold((0, 0), |(feeds, returns), &byte| {
                (
                    feeds + u8::from(byte == b'\n'),
                    returns | u8::from(byte == b'\r'),
                )
            });
        ends += u64::from(if returns == 0 {
            feeds
        } else {
            (0..CHUNK)
                .map(|i| u8::from(ends_line(chunk[i], Some(&chunk[i + 1]))))
                .sum()
        });
        index += CHUNK;
    }
    ends + (index..to)
        .filter(|&i| ends_line(bytes[i], bytes.get(i + 1)))
        .count() as u64
}

/// The number of characters and of UTF-16 units in `from..to`.
fn widths(window: Window<'_>, from: usize, to: usize) -> (u64, u64) {
    let bytes = &window.bytes[from..to];
    count_many(Event::LocationByte, bytes.len());
    if !window.is_text || bytes.is_ascii() {
        return (bytes.len() as u64, bytes.len() as u64);
    }
    let chars = bytes.iter().filter(|&&byte| !is_continuation(byte)).count() as u64;
    (
        chars,
        chars + bytes.iter().filter(|&&byte| byte >= 0xF0).count() as u64,
    )
}
