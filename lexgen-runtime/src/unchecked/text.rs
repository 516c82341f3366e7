//! Slicing text, which a callback does for every token. Indexing takes more tests, and would link the
//! code that formats its panic.

/// `&text[start..end]`.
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
    at_the_end(text, start, end)
}

/// `&text[start..]`.
#[inline(always)]
pub(crate) fn text_after(text: &str, start: usize) -> &str {
    if text
        .as_bytes()
        .get(start)
        .is_some_and(|&byte| !is_continuation(byte))
    {
        // SAFETY: the offset is within the text, and at the start of a character.
        return unsafe { text.get_unchecked(start..) };
    }
    at_the_end(text, start, text.len())
}

#[cold]
#[inline(never)]
fn at_the_end(text: &str, start: usize, end: usize) -> &str {
    text.get(start..end).unwrap_or_else(|| not_a_span())
}

/// Only a lexer that was written by hand can come here.
#[cold]
pub(crate) fn not_a_span() -> ! {
    panic!("the lexer gave a span that is not in its source")
}

#[inline(always)]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte.cast_signed() < -0x40
}
