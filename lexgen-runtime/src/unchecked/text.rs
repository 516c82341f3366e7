//! Slicing text, which a callback does for every token.

use crate::source::is_continuation;

/// `&text[start..end]`. Indexing tests each offset for being zero and for being the length too.
#[inline(always)]
pub(crate) fn text_between(text: &str, start: usize, end: usize) -> &str {
    let bytes = text.as_bytes();
    if start <= end
        && end < bytes.len()
        && !is_continuation(bytes[start])
        && !is_continuation(bytes[end])
    {
        // SAFETY: both offsets are in order, within the text, and at the start of a character.
        return unsafe { text.get_unchecked(start..end) };
    }
    by_indexing(text, start, end)
}

#[cold]
#[inline(never)]
fn by_indexing(text: &str, start: usize, end: usize) -> &str {
    &text[start..end]
}
