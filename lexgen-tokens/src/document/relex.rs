//! Finding the chunks that an edit bears on, and replacing them.

use super::Owned;
use super::changed::{compare, cover};
use super::chunk::{Chunk, Snapshot};
use super::edit::{Edit, SYMBOL};
use super::error::DocumentError;
use super::lexing::Lexing;
use super::reading::Reading;
use super::sizes::Sizes;
use super::stretch::Passed;
use super::tree::{Position, Summary, Tree};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;
use lexgen_runtime::Span;

pub fn lex_all<'t, T: Owned>(
    text: &'t Reading<'t, T::Text>,
    sizes: Sizes,
    extras: T::State,
) -> Result<Vec<Chunk<T>>, DocumentError> {
    let mut lexing = Lexing::new(
        text,
        sizes,
        0,
        Arc::new(Snapshot {
            words: [].into(),
            extras,
        }),
    );
    let mut chunks = Vec::with_capacity(text.len / sizes.chunk + 1);
    while !lexing.has_ended {
        chunks.push(lexing.chunk(lexing.offset + sizes.chunk)?);
    }
    Ok(chunks)
}

enum Change<T: Owned> {
    /// These chunks for those with these indices.
    Replace(Range<usize>, Vec<Chunk<T>>),
    /// The index of a chunk whose watch has passed the edit.
    Stretch(usize, Passed),
}

/// Returns the range that has changed. Nothing is touched until all is lexed.
pub fn apply<'t, T: Owned>(
    tree: &mut Tree<T>,
    text: &'t Reading<'t, T::Text>,
    sizes: Sizes,
    edit: &Edit,
) -> Result<Span, DocumentError> {
    let (mut changes, mut changed, mut lexing) = (Vec::new(), edit.new.clone(), None);
    // The first chunk that is yet to be looked at, and whether those before it have the edited text.
    let (mut next, mut is_past) = (0, false);
    while let Some((at, chunk)) = tree.find(Position::default(), &|at, summary| {
        at.index + summary.chunks > next && bears_on(edit, at.offset, summary)
    }) {
        let start = if is_past {
            edit.moved(at.offset)
        } else {
            at.offset
        };
        if !is_past && let Some(passed) = chunk.passes(text, start, edit, sizes.stride)? {
            if let Some(item) = chunk.watched_item(start).filter(|_| passed.is_inside) {
                cover(&mut changed, item.start..edit.moved(item.end));
            }
            (next, is_past) = (at.index + 1, passed.is_inside);
            changes.push(Change::Stretch(at.index, passed));
            continue;
        }
        let lexing =
            lexing.get_or_insert_with(|| Lexing::new(text, sizes, start, chunk.start.clone()));
        lexing.jump(start, &chunk.start);
        let (chunks, end) = relex(tree, lexing, (at.index, sizes.chunk), (edit, is_past))?;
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
            Change::Stretch(index, passed) => {
                tree.change(index, |chunks, at| chunks[at].stretch(&passed, edit))
            }
            Change::Replace(old, new) => replace(tree, old, new),
        }
    }
    Ok(changed)
}

/// Whether any of some chunks may have to be lexed again.
#[inline]
fn bears_on(edit: &Edit, start: usize, summary: Summary) -> bool {
    start.saturating_add(summary.reach) > edit.old.start
        && (summary.is_placed || start < edit.old.end + SYMBOL)
}

/// Lexes from the chunk with this index, in chunks of about this length, until the old chunks will do again. It gives where that is, among those.
fn relex<T: Owned>(
    tree: &Tree<T>,
    lexing: &mut Lexing<'_, T>,
    (index, len): (usize, usize),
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
            .next_if(|&(offset, _, chunk)| {
                offset <= start || (offset < start + len / 4 && chunk.watch.is_none())
            })
            .is_some()
        {}
        let goal = later
            .peek()
            .map(|next| next.0)
            .filter(|&goal| goal <= start + 3 * len / 2);
        chunks.push(lexing.chunk(goal.unwrap_or(start + len))?);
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

fn replace<T: Owned>(tree: &mut Tree<T>, old: Range<usize>, new: Vec<Chunk<T>>) {
    // The first stays to the last, to hold the place.
    let mut left = old.len() - 1;
    while left > 0 {
        tree.change(old.start + 1, |chunks, at| {
            left -= chunks.drain(at..chunks.len().min(at + left)).count()
        });
    }
    tree.change(old.start, |chunks, at| match <[_; 1]>::try_from(new) {
        Ok([only]) => chunks[at] = only,
        Err(new) => drop(chunks.splice(at..=at, new)),
    });
}
