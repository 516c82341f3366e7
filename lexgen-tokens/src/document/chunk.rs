//! The items of a short stretch of the text, at four bytes each.

use super::Owned;
use super::edit::{Edit, SYMBOL};
use super::watch::Watch;
use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;
use lexgen_runtime::__private::Action;
use lexgen_runtime::Span;

/// What an item is. Two that have the same code and the same text are the same, unless the code is unique.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Code(u16);

pub enum Kind {
    /// The variant with this index, which has no payload.
    Unit(u16),
    Stored,
    /// The same, but a `LexError` that has to be given the item's span.
    StoredError,
}

impl Code {
    const UNIQUE: u16 = u16::MAX >> 2;

    #[inline(always)]
    pub fn unit(variant: u16) -> Self {
        Self(variant << 2)
    }

    /// `action` is what has made the item, if it has depended on nothing but its text.
    #[inline(always)]
    pub fn stored(action: Option<Action>, takes_span: bool) -> Self {
        let action = match action {
            Some(Action::NO_MATCH) => Self::UNIQUE - 1,
            Some(Action(action)) if action < u32::from(Self::UNIQUE - 1) => action as u16,
            _ => Self::UNIQUE,
        };
        Self(action << 2 | if takes_span { 2 } else { 1 })
    }

    #[inline(always)]
    pub fn kind(self) -> Kind {
        match self.0 & 3 {
            0 => Kind::Unit(self.0 >> 2),
            1 => Kind::Stored,
            _ => Kind::StoredError,
        }
    }

    #[inline]
    pub fn is_unique(self) -> bool {
        self.0 >> 2 == Self::UNIQUE
    }
}

/// The upper half of a word whose gap and length follow it, in two words each.
const WIDE: u32 = 0xFFFF;

/// Writes each item as a word: its code, then a byte for the gap since the last item, and one for its length.
pub struct Writer {
    words: Vec<u32>,
    end: usize,
}

impl Writer {
    pub fn with_room_for(items: usize) -> Self {
        Self {
            words: Vec::with_capacity(items),
            end: 0,
        }
    }

    #[inline]
    pub fn restart(&mut self, start: usize) {
        self.words.clear();
        self.end = start;
    }

    #[inline(always)]
    pub fn push(&mut self, code: Code, span: Span) {
        // A callback that seeks back makes the gap wrap.
        let (gap, len) = (span.start.wrapping_sub(self.end), span.end - span.start);
        self.end = span.end;
        if gap | len < 0xFF {
            self.words
                .push(u32::from(code.0) | (gap as u32) << 16 | (len as u32) << 24);
        } else {
            self.push_wide(code, [gap, len]);
        }
    }

    #[cold]
    fn push_wide(&mut self, code: Code, numbers: [usize; 2]) {
        self.words.push(u32::from(code.0) | WIDE << 16);
        self.words.extend(
            numbers
                .into_iter()
                .flat_map(|number| [number as u32, (number as u64 >> 32) as u32]),
        );
    }

    #[inline]
    pub fn words(&self) -> Box<[u32]> {
        self.words[..].into()
    }
}

/// Reads them.
#[derive(Clone, Default)]
pub struct Entries<'c> {
    words: &'c [u32],
    end: usize,
}

impl Entries<'_> {
    /// Drops those at both ends that `new` has too, away from the edit. Their words tell, with no decoding.
    pub fn drop_shared(&mut self, new: &mut Self, edit: &Edit) {
        let is_plain = |word: u32| (word >> 16 != WIDE) & !Code(word as u16).is_unique();
        let extent = |word: u32| (word >> 16 & 0xFF) + (word >> 24);
        while let ([first, rest @ ..], [other, others @ ..]) = (self.words, new.words)
            && (first, self.end) == (other, new.end)
            && is_plain(*first)
            && let end = self.end + extent(*first) as usize
            && end + SYMBOL <= edit.old.start
        {
            (self.words, new.words, self.end, new.end) = (rest, others, end, end);
        }
        // Only plain words can be read from the back.
        let end_of = |entries: &Self| {
            let (are_plain, len) =
                (entries.words.iter()).fold((true, 0u32), |(are_plain, len), &word| {
                    (are_plain & is_plain(word), len.wrapping_add(extent(word)))
                });
            are_plain.then_some(entries.end + len as usize)
        };
        let Some(mut end) =
            end_of(self).filter(|&end| end >= edit.old.end && Some(edit.moved(end)) == end_of(new))
        else {
            return;
        };
        while let ([rest @ .., last], [others @ .., other]) = (self.words, new.words)
            && last == other
            && end - (last >> 24) as usize >= edit.old.end + SYMBOL
        {
            (self.words, new.words, end) = (rest, others, end - extent(*last) as usize);
        }
    }
}

impl Iterator for Entries<'_> {
    type Item = (Code, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<(Code, Span)> {
        let word = *self.words.split_off_first()?;
        let (mut gap, mut len) = ((word >> 16 & 0xFF) as usize, (word >> 24) as usize);
        if word >> 16 == WIDE {
            let wide = self.words.split_off(..4)?;
            [gap, len] =
                [0, 2].map(|at| (u64::from(wide[at + 1]) << 32 | u64::from(wide[at])) as usize);
        }
        let start = self.end.wrapping_add(gap);
        self.end = start + len;
        Some((Code(word as u16), start..self.end))
    }
}

/// A scanner between two items. Chunks that follow each other share an equal one.
#[derive(PartialEq)]
pub struct Snapshot<X> {
    pub words: Box<[u32]>,
    pub extras: X,
}

pub struct Chunk<T: Owned> {
    /// Of its text.
    pub len: usize,
    /// How many bytes from its start on its items depend on. With the end of the text, it is `usize::MAX`.
    pub reach: usize,
    /// Whether they depend on where it starts, or on the text before it.
    pub is_placed: bool,
    /// Whether any lies outside its text, as one can if a callback seeks back.
    pub has_strays: bool,
    pub start: Arc<Snapshot<T::State>>,
    pub words: Box<[u32]>,
    pub stored: Box<[Result<T, T::Failure>]>,
    pub watch: Option<Box<Watch>>,
}

impl<T: Owned> Chunk<T> {
    /// The codes and the spans of its items, if it starts at this offset.
    pub fn entries(&self, start: usize) -> Entries<'_> {
        Entries {
            words: &self.words,
            end: start,
        }
    }
}

impl<T: Owned<Failure: Clone> + Clone> Clone for Chunk<T> {
    fn clone(&self) -> Self {
        Self {
            start: self.start.clone(),
            words: self.words.clone(),
            stored: self.stored.clone(),
            watch: self.watch.clone(),
            ..*self
        }
    }
}
