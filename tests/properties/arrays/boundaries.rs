//! Each hard thing, at each offset from the seams of lanes and the ends of blocks, pieces and the source.
//! The text repeats, and is shifted by a whole period, so the sizes of those need not be known.

use super::assert_agrees_by;
use crate::support::filling::{LANES, Totals, in_pieces, methods};
use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Tag), skip(r"[ \n]+", mode(*)), skip r"/\*(?s:.*?)\*/")]
enum Token<'s> {
    #[token("while")]
    While,
    #[regex(r"[a-zé𐐨]+")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(u8),
    #[regex("(?m)^#")]
    Directive,
    #[regex(r"[#/*€]|\.|\.\.\.")]
    Sign,
    #[regex(r#""[^"\n]*""#)]
    Text,
    #[token("<", push = Tag)]
    Open,
    #[regex("[a-z]+", mode = Tag)]
    Attribute,
    #[token(">", mode = Tag, pop)]
    Close,
}

/// Tokens, characters of each length, a look behind, a mode, a fall back, and errors of each kind.
const UNIT: &str = "while é𐐨x€7\n##\"a /*€\"/* \" */<while b>..😀\"no\n300";

/// It starts with a few tokens, because the scanner takes the first by itself.
fn shifted(shift: usize, len: usize) -> String {
    format!(
        "a b c{}{}",
        " ".repeat(shift),
        UNIT.repeat(len / UNIT.len())
    )
}

#[test]
fn across_seams_and_the_ends_of_blocks() {
    let (mut totals, methods) = (Totals::default(), methods());
    for (shift, &other) in (0..UNIT.len()).zip(methods.iter().cycle()) {
        totals += assert_agrees_by::<Token>(&shifted(shift, 10_000), &[LANES, other]).0;
    }
    assert_reached!(
        totals,
        stitched_bytes >= 10_000,
        followed_items >= 100_000,
        troubles >= 10_000
    );
}

#[test]
fn across_the_ends_of_pieces() {
    let mut totals = Totals::default();
    for shift in 0..UNIT.len() {
        totals += assert_agrees_by::<Token>(&shifted(shift, 1700), &[200, 1300].map(in_pieces)).0;
    }
    let tiny = [1, 2, 3, 5, 16, 33].map(in_pieces);
    totals += assert_agrees_by::<Token>(&shifted(0, 200), &tiny).0;
    assert_reached!(totals, piece_bytes >= 100_000, followed_items >= 10_000);
}

#[test]
fn across_the_end_of_the_source() {
    let (text, mut totals) = (shifted(0, 1300), Totals::default());
    for source in (0..text.len()).filter_map(|len| text.get(..len)) {
        totals += assert_agrees_by::<Token>(source, &[LANES]).0;
    }
    assert_reached!(totals, followed_items >= 50_000);
}

#[test]
fn tokens_longer_than_a_lane_a_block_or_a_piece() {
    let (mut totals, code) = (Totals::default(), UNIT.repeat(6));
    let long = [
        ["/*", "x \"", "*/"],
        ["\"", "é /*", "\""],
        ["\"", "a ", "\n"],
        ["", "𐐨", " "],
    ];
    for [open, inside, close] in long {
        let token = |len: usize| [open, &inside.repeat(len / inside.len()), close, &code].concat();
        let text = code.clone() + &[20_000, 3000, 1100, 300].map(token).concat();
        totals += assert_agrees_by::<Token>(&text, &[LANES, in_pieces(700), in_pieces(9999)]).0;
    }
    assert_reached!(totals, stitched_bytes >= 10_000, followed_items >= 2000);
}
