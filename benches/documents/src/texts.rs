//! The texts that are edited, all made from sqlite3.c.

use anyhow::{Context, Result};
use lexgen_bench_support::corpora::SQLITE;
use lexgen_runtime::Lexer;

use crate::c::Token;

const SMALL: usize = 2_400_000;
/// What ends a function, in the style of the file.
pub const END: &str = "\n}\n";

/// The start of the file, and ten copies of that, so that the two differ in nothing but size.
pub fn small_and_large() -> Result<[String; 2]> {
    let mut small = cut(&SQLITE.read()?[0], SMALL)?;
    // It is nothing to a lexer, but a parser would start from an error.
    small += &"#endif\n".repeat(open_conditionals(&small));
    let large = small.repeat(10);
    Ok([small, large])
}

/// Up to the last function that ends within `len` bytes.
fn cut(text: &str, len: usize) -> Result<String> {
    let ends = text.match_indices(END).map(|(at, _)| at + END.len());
    let end = ends.take_while(|&end| end <= len).last();
    Ok(text[..end.context("the text has no function")?].to_owned())
}

fn open_conditionals(text: &str) -> usize {
    let (mut open, mut is_directive) = (0_usize, false);
    for (item, span) in Token::lexer(text).spanned() {
        match &text[span] {
            "if" | "ifdef" | "ifndef" if is_directive => open += 1,
            "endif" if is_directive => open = open.saturating_sub(1),
            _ => {}
        }
        is_directive = item == Ok(Token::Hash);
    }
    open
}

/// The code of `text`, repeated to about the same length, with no `/*` or `*/` even in a string.
pub fn without_comments(text: &str) -> Result<String> {
    let (mut code, mut end) = (String::new(), 0);
    for (_, span) in Token::lexer(text).spanned() {
        code += match &text[end..span.start] {
            gap if !gap.contains('/') => gap,
            gap if gap.contains('\n') => "\n",
            _ => " ",
        };
        end = span.end;
        code += &text[span];
    }
    let code = code.replace("/*", "/ *").replace("*/", "* /") + "\n";
    repeated(&code, text.len())
}

/// Copies of `code`, up to about `len` bytes.
pub fn repeated(code: &str, len: usize) -> Result<String> {
    cut(&code.repeat(len.div_ceil(code.len().max(1))), len)
}

/// Its size, for a table.
pub fn size(text: &str) -> String {
    format!("{:.1} MB", text.len() as f64 / 1e6)
}
