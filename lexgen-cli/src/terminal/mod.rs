//! What people read: styled text, tables and reports.
//!
//! Styles are always written, and anstream drops them unless the stream is a terminal that wants
//! colour. Formats for programs bypass all this.

mod report;
mod table;

pub use report::{Mark, Report, Source};
pub use table::Table;

use anstyle::{AnsiColor, Style};
use std::fmt::Display;
use std::io::{BufWriter, Write};
use unicode_width::UnicodeWidthStr;

pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const NAME: Style = AnsiColor::Cyan.on_default();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();

pub fn stdout() -> impl Write {
    BufWriter::new(anstream::stdout().lock())
}

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// The columns that a text takes, its styles aside.
pub fn width(text: &str) -> usize {
    anstream::adapter::strip_str(text)
        .map(UnicodeWidthStr::width)
        .sum()
}

/// The text, with spaces after it to fill this many columns.
pub fn pad(text: &str, columns: usize) -> String {
    text.to_owned() + &" ".repeat(columns.saturating_sub(width(text)))
}

/// Whether a terminal would obey the character rather than show it, or XML would refuse it.
pub fn is_control(c: char) -> bool {
    let reorders = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    c.is_control() || reorders || matches!(c, '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}')
}

/// The character, or a picture of it if it is a control.
pub fn visible_char(c: char) -> char {
    match c {
        '\0'..' ' => char::from_u32(0x2400 + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER),
        '\x7F' => '␡',
        _ if is_control(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// The text on one line, with pictures for its controls.
pub fn visible(text: &str) -> String {
    text.chars().map(visible_char).collect()
}

/// `1 state`, `2 states`.
pub fn count(number: usize, noun: &str) -> String {
    match number {
        1 => format!("1 {noun}"),
        _ if noun.ends_with('s') => format!("{number} {noun}es"),
        _ => format!("{number} {noun}s"),
    }
}

/// The first few items, and how many more there are.
pub fn some_of(items: impl IntoIterator<Item = String>, most: usize, separator: &str) -> String {
    let mut items = items.into_iter();
    let shown = Vec::from_iter(items.by_ref().take(most)).join(separator);
    match items.count() {
        0 => shown,
        more => format!("{shown} … {more} more"),
    }
}
