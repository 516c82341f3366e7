//! The range in which an edit has changed the items.

use super::Owned;
use super::chunk::{Chunk, Code};
use super::edit::{Edit, SYMBOL};
use super::tree::Tree;
use core::ops::Range;
use lexgen_runtime::Span;

#[inline]
pub fn cover(range: &mut Span, more: Span) {
    *range = range.start.min(more.start)..range.end.max(more.end);
}

/// Has `changed` cover the items in which some old chunks differ from the new ones that start at `start`.
pub fn compare<T: Owned>(
    tree: &Tree<T>,
    old: Range<usize>,
    (start, new): (usize, &[Chunk<T>]),
    edit: &Edit,
    changed: &mut Span,
) {
    let mut old_entries =
        (tree.chunks_from(old.start).take(old.len())).map(|(offset, chunk)| chunk.entries(offset));
    // A keystroke nearly always leaves one chunk for one.
    if let ([new], 1) = (new, old.len())
        && let Some(mut old) = old_entries.next()
    {
        let mut new = new.entries(start);
        old.drop_shared(&mut new, edit);
        return cover_differences(old, new, edit, changed);
    }
    let new = new.iter().scan(start, |offset, chunk| {
        Some(chunk.entries(core::mem::replace(offset, *offset + chunk.len)))
    });
    cover_differences(old_entries.flatten(), new.flatten(), edit, changed);
}

fn cover_differences(
    old: impl Iterator<Item = (Code, Span)>,
    new: impl Iterator<Item = (Code, Span)>,
    edit: &Edit,
    changed: &mut Span,
) {
    // An item beside the edit counts as changed, and is found as such among the new ones too.
    let mut old = old.map(|(code, span)| match span {
        _ if span.end + SYMBOL <= edit.old.start => (Some(code), span),
        _ if span.start >= edit.old.end + SYMBOL => {
            (Some(code), edit.moved(span.start)..edit.moved(span.end))
        }
        _ => (
            None,
            span.start.min(edit.new.start)..edit.moved(span.end.max(edit.old.end)),
        ),
    });
    let mut next = old.next();
    new.for_each(|(code, span)| {
        while let Some((other, of_other)) = next.take_if(|next| next.1.start <= span.start) {
            next = old.next();
            if other == Some(code) && of_other == span && !code.is_unique() {
                return;
            }
            cover(changed, of_other);
        }
        cover(changed, span);
    });
    (next.into_iter().chain(old)).for_each(|(_, gone)| cover(changed, gone));
}
