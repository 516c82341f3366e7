//! The protocol counts lines and UTF-16 units, and a `Document` counts bytes.

use lexgen_runtime::Span;
use lsp_types::{Position, Range};
use ropey::{Rope, RopeSlice};

/// Cargo joins features, so any crate in the build can change what ropey takes for a line. Every edit below
/// a form feed would then go to the wrong place.
pub fn check_line_ends() -> Result<(), &'static str> {
    match Rope::from_str("\x0C").len_lines() {
        1 => Ok(()),
        _ => Err("a crate in this build turns on ropey's default feature `unicode_lines`"),
    }
}

/// A line without its line end.
pub fn line(text: &Rope, index: usize) -> RopeSlice<'_> {
    let line = text.line(index);
    let backwards = line.bytes_at(line.len_bytes()).reversed();
    let line_end = backwards.take_while(|byte| b"\r\n".contains(byte)).count();
    line.byte_slice(..line.len_bytes() - line_end)
}

/// The column of a byte of a line.
pub fn column(line: RopeSlice<'_>, byte: usize) -> u32 {
    line.char_to_utf16_cu(line.byte_to_char(byte)) as u32
}

/// The bytes that a range covers.
pub fn span(text: &Rope, Range { start, end }: Range) -> Result<Span, String> {
    if start > end {
        return Err("the range ends before it starts".into());
    }
    Ok(offset(text, start)?..offset(text, end)?)
}

fn offset(text: &Rope, position: Position) -> Result<usize, String> {
    let (index, last) = (position.line as usize, text.len_lines() - 1);
    // Clients name the line after the last for the end of the text.
    if index == last + 1 {
        return Ok(text.len_bytes());
    }
    if index > last {
        return Err(format!("there is no line {index}: the last is {last}"));
    }
    let line = line(text, index);
    // The protocol has a column past the end of the line mean the end.
    let column = line.len_utf16_cu().min(position.character as usize);
    let chars = line.utf16_cu_to_char(column);
    if line.char_to_utf16_cu(chars) != column {
        return Err(format!(
            "column {column} of line {index} is inside a character"
        ));
    }
    Ok(text.line_to_byte(index) + line.char_to_byte(chars))
}
