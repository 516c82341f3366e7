//! Finding the chunks that an edit bears on, and replacing them.

use super::Owned;
use super::chunk::{Chunk, Code, Snapshot};
use super::error::DocumentError;
use super::lexing::{CHUNK, Lexing};
use super::text::{Text, boundary};
use super::tree::{Position, Summary, Tree};
use super::watch::Outcome;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::Span;

/// An assertion sees one symbol beside a match, of at most so many bytes.
const SYMBOL: usize = 4;

pub struct Edit {
    /// What was replaced, in the old text.
    pub old: Span,
    /// What has replaced it, in the new one.
    pub new: Span,
}

impl Edit {
    pub fn new<S: super::Piece + ?Sized>(
        text: &dyn Text<S>,
        len: usize,
        old: Span,
        new_len: usize,
    ) -> Result<Self, DocumentError> {
        if old.start > old.end || old.end > len {
            return Err(DocumentError::OutOfRange { replaced: old, len });
        }
        let (expected, found) = ((len - old.len()).saturating_add(new_len), text.byte_len());
        if expected != found {
            return Err(DocumentError::WrongLength { expected, found });
        }
        let new = old.start..old.start + new_len;
        for offset in [new.start, new.end] {
            if boundary(text, offset)? != offset {
                return Err(DocumentError::InsideCharacter { offset });
            }
        }
        Ok(Self { old, new })
    }

    /// Where an offset goes that is after it, whatever it counts from.
    pub fn moved(&self, offset: usize) -> usize {
        offset - self.old.len() + self.new.len()
    }

    /// Where the end of a chunk goes, if the text on both sides of it is the same.
    fn kept(&self, offset: usize) -> Option<usize> {
        match offset {
            _ if offset <= self.old.start => Some(offset),
            _ if offset >= self.old.end + SYMBOL => Some(self.moved(offset)),
            _ => None,
        }
    }

    /// Whether any of some chunks may have to be lexed again.
    fn bears_on(&self, start: usize, summary: Summary) -> bool {
        summary.is_placed
            || (start < self.old.end + SYMBOL
                && start.saturating_add(summary.reach) > self.old.start)
    }
}

pub fn lex_all<T: Owned>(
    text: &dyn Text<T::Text>,
    extras: T::State,
) -> Result<Vec<Chunk<T>>, DocumentError> {
    let mut lexing = Lexing::new(
        text,
        0,
        Arc::new(Snapshot {
            words: [].into(),
            extras,
        }),
    );
    let mut chunks = Vec::with_capacity(text.byte_len() / CHUNK + 1);
    while !lexing.has_ended {
        chunks.push(lexing.chunk(lexing.offset + CHUNK)?);
    }
    Ok(chunks)
}

enum Change<T: Owned> {
    /// These chunks for those with these indices.
    Replace(Range<usize>, Vec<Chunk<T>>),
    /// The index of a chunk whose watch has passed the edit, and that of the first waypoint to move.
    Stretch(usize, usize),
}

/// Returns the range that has changed. Nothing is touched until all is lexed.
pub fn apply<T: Owned>(
    tree: &mut Tree<T>,
    text: &dyn Text<T::Text>,
    edit: &Edit,
) -> Result<Span, DocumentError> {
    let (mut changes, mut changed, mut lexing) = (Vec::new(), edit.new.clone(), None);
    // The first chunk that is yet to be looked at, and whether those before it have the edited text.
    let (mut next, mut is_past) = (0, false);
    while let Some((at, chunk)) = tree.find(Position::default(), &|at, summary| {
        at.index + summary.chunks > next && edit.bears_on(at.offset, summary)
    }) {
        let start = if is_past {
            edit.moved(at.offset)
        } else {
            at.offset
        };
        if let Some(watch) = chunk
            .watch
            .as_ref()
            .filter(|_| !is_past && !chunk.is_placed)
            && let Some(first) = watch.passes::<T>(text, &chunk.start.extras, start, edit)?
        {
            if let (Outcome::Token | Outcome::Error, Some((_, span))) =
                (watch.outcome, chunk.entries(start).last())
            {
                cover(&mut changed, span.start..edit.moved(span.end));
            }
            changes.push(Change::Stretch(at.index, first));
            (next, is_past) = (at.index + 1, watch.outcome != Outcome::FellBack);
            continue;
        }
        let lexing = lexing.get_or_insert_with(|| Lexing::new(text, start, chunk.start.clone()));
        lexing.jump(start, &chunk.start);
        let (chunks, end) = relex(tree, lexing, at.index, (edit, is_past))?;
        compare(
            tree,
            at.index..end.index,
            (start, &chunks),
            edit,
            &mut changed,
        );
        changes.push(Change::Replace(at.index..end.index, chunks));
        (next, is_past) = (end.index, is_past || end.offset > edit.old.start);
    }
    for change in changes.into_iter().rev() {
        match change {
            Change::Stretch(index, first) => {
                tree.change(index, |chunks, at| chunks[at].stretch(first, edit))
            }
            Change::Replace(old, new) => replace(tree, old, new),
        }
    }
    Ok(changed)
}

/// Lexes from the chunk with this index until the old chunks will do again. It gives where that is, among those.
fn relex<T: Owned>(
    tree: &Tree<T>,
    lexing: &mut Lexing<'_, T>,
    index: usize,
    (edit, is_past): (&Edit, bool),
) -> Result<(Vec<Chunk<T>>, Position), DocumentError> {
    let mut later = (tree.chunks_from(index + 1).zip(index + 1..))
        .filter_map(|((offset, chunk), index)| {
            Some((
                if is_past {
                    edit.moved(offset)
                } else {
                    edit.kept(offset)?
                },
                Position { index, offset },
                chunk,
            ))
        })
        .peekable();
    let mut chunks = Vec::with_capacity(1);
    loop {
        // It aims at the end of an old chunk, unless the new one would be much too short or too long.
        let start = lexing.offset;
        while later
            .next_if(|&(offset, ..)| offset < start + CHUNK / 4)
            .is_some()
        {}
        let goal = later
            .peek()
            .map(|next| next.0)
            .filter(|&goal| goal <= start + 3 * CHUNK / 2);
        chunks.push(lexing.chunk(goal.unwrap_or(start + CHUNK))?);
        if lexing.has_ended {
            let all = tree.summary();
            return Ok((
                chunks,
                Position {
                    index: all.chunks,
                    offset: all.len,
                },
            ));
        }
        while later
            .next_if(|&(offset, ..)| offset < lexing.offset)
            .is_some()
        {}
        if let Some(&(offset, at, chunk)) = later.peek()
            && offset == lexing.offset
            && !lexing.is_far_sighted()
            && (Arc::ptr_eq(&chunk.start, &lexing.snapshot) || *chunk.start == *lexing.snapshot)
        {
            return Ok((chunks, at));
        }
    }
}

fn cover(range: &mut Span, more: Span) {
    *range = range.start.min(more.start)..range.end.max(more.end);
}

/// Has `changed` cover the items in which some old chunks differ from the new ones that start at `start`.
fn compare<T: Owned>(
    tree: &Tree<T>,
    old: Range<usize>,
    (start, new): (usize, &[Chunk<T>]),
    edit: &Edit,
    changed: &mut Span,
) {
    let old = tree
        .chunks_from(old.start)
        .take(old.len())
        .flat_map(|(offset, chunk)| chunk.entries(offset));
    // An item beside the edit counts as changed, and is found as such among the new ones too.
    let mut old = old
        .map(|(code, span)| match span {
            _ if span.end + SYMBOL <= edit.old.start => (Some(code), span),
            _ if span.start >= edit.old.end + SYMBOL => {
                (Some(code), edit.moved(span.start)..edit.moved(span.end))
            }
            _ => (
                None,
                span.start.min(edit.new.start)..edit.moved(span.end.max(edit.old.end)),
            ),
        })
        .peekable();
    let starts = new.iter().scan(start, |offset, chunk| {
        Some(core::mem::replace(offset, *offset + chunk.len))
    });
    for (code, span) in starts
        .zip(new)
        .flat_map(|(offset, chunk)| chunk.entries(offset))
    {
        let is_same = |(other, of_other): &(Option<Code>, Span)| {
            *other == Some(code) && *of_other == span && !code.is_unique()
        };
        while let Some((_, gone)) =
            old.next_if(|other| other.1.start <= span.start && !is_same(other))
        {
            cover(changed, gone);
        }
        if old.next_if(is_same).is_none() {
            cover(changed, span);
        }
    }
    old.for_each(|(_, gone)| cover(changed, gone));
}

fn replace<T: Owned>(tree: &mut Tree<T>, old: Range<usize>, new: Vec<Chunk<T>>) {
    // The first stays to the last, to hold the place.
    let mut left = old.len() - 1;
    while left > 0 {
        tree.change(old.start + 1, |chunks, at| {
            left -= chunks.drain(at..chunks.len().min(at + left)).count()
        });
    }
    tree.change(old.start, |chunks, at| drop(chunks.splice(at..=at, new)));
}
