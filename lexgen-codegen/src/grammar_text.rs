//! From a grammar file, however it was saved, to the text that rustc would hand the derive.
//!
//! Every route that does without the compiler reads through here, so that all make the same lexer.

use std::io;

/// What the first four bytes of a file say of its encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// Nothing.
    Plain,
    /// The byte-order mark of UTF-8.
    Utf8Mark,
    /// A byte-order mark of UTF-16.
    Utf16Mark(ByteOrder),
    /// A byte-order mark of UTF-32.
    Utf32Mark,
    /// UTF-16 with no mark. Its ASCII would pass for UTF-8, with a NUL beside each character.
    BareUtf16(ByteOrder),
}

/// Which byte of a code unit comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    /// The low one.
    Little,
    /// The high one.
    Big,
}

impl Opening {
    /// That of a file which starts with these bytes.
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Self::Utf32Mark,
            [0xEF, 0xBB, 0xBF, ..] => Self::Utf8Mark,
            [0xFF, 0xFE, ..] => Self::Utf16Mark(ByteOrder::Little),
            [0xFE, 0xFF, ..] => Self::Utf16Mark(ByteOrder::Big),
            // A Latin character, and then one of the alphabets up to Arabic.
            [1..=0xFF, 0, 1..=0xFF, 0..=7, ..] => Self::BareUtf16(ByteOrder::Little),
            [0, 1..=0xFF, 0..=7, 1..=0xFF, ..] => Self::BareUtf16(ByteOrder::Big),
            _ => Self::Plain,
        }
    }
}

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark.
///
/// # Errors
///
/// If it is neither. Nothing is guessed, and nothing replaced.
pub fn decode(bytes: &[u8]) -> io::Result<String> {
    let text = match Opening::of(bytes) {
        Opening::Plain | Opening::Utf8Mark => str::from_utf8(bytes)
            .map(str::to_owned)
            .map_err(|error| format!("invalid UTF-8 at byte {}", error.valid_up_to())),
        Opening::Utf16Mark(order) => {
            utf16(bytes, order).map_err(|offset| format!("invalid UTF-16 at byte {offset}"))
        }
        Opening::Utf32Mark => Err("the mark at byte 0 says UTF-32".to_owned()),
        Opening::BareUtf16(_) => {
            Err("it looks like UTF-16, but it has no byte-order mark".to_owned())
        }
    };
    text.map_err(|cause| {
        let message = format!("{cause}: save the file as UTF-8");
        io::Error::new(io::ErrorKind::InvalidData, message)
    })
}

/// The text, or the offset of the first byte that is no part of one.
fn utf16(bytes: &[u8], order: ByteOrder) -> Result<String, usize> {
    let units = bytes.as_chunks().0.iter().map(|&unit| match order {
        ByteOrder::Little => u16::from_le_bytes(unit),
        ByteOrder::Big => u16::from_be_bytes(unit),
    });
    let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
    match 2 * text.encode_utf16().count() {
        all if all == bytes.len() => Ok(text),
        offset => Err(offset),
    }
}

/// The text without its byte-order mark, and with `\n` for each line end, even inside a literal.
/// Doing this twice changes nothing more.
pub fn normalize(text: &str) -> String {
    let lines = text.trim_start_matches('\u{FEFF}').split_inclusive('\n');
    let mut normal = String::with_capacity(text.len());
    for line in lines {
        match line.strip_suffix('\n') {
            Some(line) => normal.extend([line.trim_end_matches('\r'), "\n"]),
            None => normal += line,
        }
    }
    // To rustc `\r` alone ends no line, so it does here only in a file that has no other kind.
    if normal.trim_end().contains('\n') {
        normal
    } else {
        normal.replace('\r', "\n")
    }
}
