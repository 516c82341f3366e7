//! From a file as somebody saved it to UTF-8, a piece at a time.
//!
//! A byte-order mark says the encoding, and is dropped. Without one it is `--encoding`, or UTF-8.
//! Nothing is guessed and nothing replaced: what does not decode is an error, with its offset.

use crate::terminal::Report;
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use lexgen_codegen::tools::{ByteOrder, Opening};
use std::fmt;
use std::io::{self, BufRead, Chain, Cursor, Read};

/// Reads the value of `--encoding`.
pub fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("expected a label such as utf-8, utf-16le, windows-1252, koi8-r or shift_jis")
}

/// Why a file is not text. It travels inside an [`io::Error`].
#[derive(Clone, Copy, Debug)]
enum Undecodable {
    Malformed {
        encoding: &'static Encoding,
        offset: u64,
        is_marked: bool,
    },
    UnmarkedUtf16 {
        label: &'static str,
    },
    Utf32,
}

impl fmt::Display for Undecodable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed {
                encoding, offset, ..
            } => {
                write!(f, "invalid {} at byte {offset}", encoding.name())
            }
            Self::UnmarkedUtf16 { .. } => {
                f.write_str("from byte 0 it looks like UTF-16, but it has no byte-order mark")
            }
            Self::Utf32 => f.write_str("the mark at byte 0 says UTF-32"),
        }
    }
}

impl std::error::Error for Undecodable {}

/// The report for a file that could not be opened, read or decoded.
pub fn unreadable(name: &str, error: &io::Error) -> Report {
    let report = Report::error(format!("cannot read {name}: {error}"));
    match error.get_ref().and_then(|inner| inner.downcast_ref()) {
        Some(Undecodable::Malformed { is_marked: true, .. }) => report
            .help("its byte-order mark names that encoding; `--encoding` counts only for a file without one"),
        Some(Undecodable::Malformed { .. }) => report
            .help("if the file has another encoding, name it, as in `--encoding windows-1252`"),
        Some(Undecodable::UnmarkedUtf16 { label }) => report.help(format!(
            "pass `--encoding {label}`, or `--encoding utf-8` if its NULs are meant"
        )),
        Some(Undecodable::Utf32) => {
            report.help("`--encoding` has no UTF-32: save the file as UTF-8")
        }
        None => report,
    }
}

pub const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// What a decoded text starts with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Plain,
    /// A byte-order mark that followed the one which was dropped, and so is part of the text.
    SecondMark,
}

/// Gives all the text before an error, and then the error.
pub struct Decoded<R> {
    input: Chain<Cursor<Vec<u8>>, R>,
    decoder: Decoder,
    is_marked: bool,
    /// How many bytes of the input have been decoded.
    offset: u64,
    ready: Cursor<Vec<u8>>,
    end: Option<Result<(), Undecodable>>,
}

impl<R: BufRead> Decoded<R> {
    pub fn new(mut input: R, given: Option<&'static Encoding>) -> io::Result<Self> {
        // Somebody typing must not have to wait, so read on only while the answer could change.
        let mut head = Vec::new();
        while matches!(
            head[..],
            [] | [_] | [0 | 0xEF.., _] | [_, 0] | [0 | 0xEF.., _, _] | [_, 0, _]
        ) && input.by_ref().take(1).read_to_end(&mut head)? > 0
        {}
        let utf16 = |order| match order {
            ByteOrder::Little => (UTF_16LE, "utf-16le"),
            ByteOrder::Big => (UTF_16BE, "utf-16be"),
        };
        let (encoding, mark) = match (Opening::of(&head), given) {
            (Opening::Utf32Mark, _) => return Err(io::Error::other(Undecodable::Utf32)),
            (Opening::Utf8Mark, _) => (UTF_8, 3),
            (Opening::Utf16Mark(order), _) => (utf16(order).0, 2),
            (_, Some(given)) => (given, 0),
            (Opening::BareUtf16(order), None) => {
                let label = utf16(order).1;
                return Err(io::Error::other(Undecodable::UnmarkedUtf16 { label }));
            }
            (Opening::Plain, None) => (UTF_8, 0),
        };
        Ok(Self {
            input: Cursor::new(head.split_off(mark)).chain(input),
            decoder: encoding.new_decoder_without_bom_handling(),
            is_marked: mark > 0,
            offset: mark as u64,
            ready: Cursor::default(),
            end: None,
        })
    }

    /// How the text starts. To be asked before any of it is read.
    pub fn start(&mut self) -> io::Result<Start> {
        if !self.is_marked {
            return Ok(Start::Plain);
        }
        // The decoder gives whole characters, so a mark is never cut.
        self.fill()?;
        Ok(if self.ready.fill_buf()?.starts_with(BYTE_ORDER_MARK) {
            Start::SecondMark
        } else {
            Start::Plain
        })
    }

    /// Decodes until there is text to give, or no more to come.
    fn fill(&mut self) -> io::Result<()> {
        while self.ready.fill_buf()?.is_empty() && self.end.is_none() {
            self.decode_more()?;
        }
        Ok(())
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let bytes = self.input.fill_buf()?;
        let is_last = bytes.is_empty();
        let room = self
            .decoder
            .max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = vec![0; room.ok_or(io::ErrorKind::OutOfMemory)?];
        let (result, read, written) = self
            .decoder
            .decode_to_utf8_without_replacement(bytes, &mut text, is_last);
        self.input.consume(read);
        self.offset += read as u64;
        text.truncate(written);
        self.ready = Cursor::new(text);
        self.end = match result {
            DecoderResult::Malformed(length, after) => Some(Err(Undecodable::Malformed {
                encoding: self.decoder.encoding(),
                offset: self.offset - u64::from(length + after),
                is_marked: self.is_marked,
            })),
            _ => is_last.then_some(Ok(())),
        };
        Ok(())
    }
}

impl<R: BufRead> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill()?;
        match self.end {
            Some(Err(error)) if self.ready.fill_buf()?.is_empty() => Err(io::Error::other(error)),
            _ => self.ready.read(buffer),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::BufReader;

    /// The text, and then the error if there is one.
    fn decode(bytes: &[u8], chunk: usize, label: Option<&str>) -> String {
        let given = label.map(|label| encoding(label).unwrap());
        let mut text = Vec::new();
        let read = Decoded::new(BufReader::with_capacity(chunk, bytes), given)
            .and_then(|mut decoded| decoded.read_to_end(&mut text));
        String::from_utf8(text).unwrap()
            + &read
                .err()
                .map_or(String::new(), |error| format!("<{error}>"))
    }

    #[test]
    fn the_result_does_not_depend_on_how_the_input_is_cut() {
        let cases: &[(&[u8], _, _)] = &[
            (b"", None, ""),
            (b"a", None, "a"),
            (b"a\0", None, "a\0"),
            (b"\xEF\xBB\xBF", None, ""),
            (b"\xEF\xBB\xBF\xEF\xBB\xBF", None, "\u{FEFF}"),
            (b"\xEF\xBB\xBFa\xC3\xA9", Some("latin1"), "aé"),
            (b"\xFF\xFEa\0\x34\xD8\x1E\xDD", None, "a𝄞"),
            (b"\xFE\xFF\0a\xD8\x34\xDD\x1E", None, "a𝄞"),
            (b"a\0b\0", Some("utf-16le"), "ab"),
            (b"a\0b\0", Some("utf-8"), "a\0b\0"),
            (b"a\x82\xA0", Some("shift_jis"), "aあ"),
            (b"caf\xE9 au lait", None, "caf<invalid UTF-8 at byte 3>"),
            (
                b"\xEF\xBB\xBFab\xE2\x82",
                None,
                "ab<invalid UTF-8 at byte 5>",
            ),
            (
                b"\xFF\xFEa\0\x34\xD8b\0",
                None,
                "a<invalid UTF-16LE at byte 4>",
            ),
            (b"\xFF\xFEa\0b", None, "a<invalid UTF-16LE at byte 4>"),
            (
                b"\xFF\xFE\0\0a\0\0\0",
                None,
                "<the mark at byte 0 says UTF-32>",
            ),
        ];
        for &(bytes, label, expected) in cases {
            for chunk in 1..=bytes.len() + 1 {
                assert_eq!(
                    decode(bytes, chunk, label),
                    expected,
                    "{bytes:?} in chunks of {chunk}"
                );
            }
        }
    }
}
