//! The items are the same for any number of threads.

use super::{assert_agrees_by, jumble, spaced};
use crate::support::filling::in_pieces;
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::Method;
use rayon::ThreadPoolBuilder;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Tag), extras = Vec<usize>, skip(" +", mode(*)))]
enum Token<'s> {
    #[regex(r"\w+")]
    Name(&'s str),
    #[regex(r#""[^"]*""#)]
    Text,
    #[token(";", |scanner| scanner.extras.push(scanner.span().start))]
    Noted,
    #[token("<", push = Tag)]
    Open,
    #[regex("[a-z]+", mode = Tag)]
    Attribute,
    #[token(">", mode = Tag, pop)]
    Close,
}

fn in_pool(threads: usize, work: impl FnOnce() + Send) {
    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap().install(work);
}

#[test]
fn pools_of_any_size_in_one_round_or_many() {
    let text = jumble(&["ab ", "é ", "c ", ";", "\"d ; e\"", "<f g>", "?"], 40_000);
    for threads in [1, 2, 3, 8] {
        in_pool(threads, || {
            let totals = assert_agrees_by::<Token>(&text, &[70, 1000, 9999].map(in_pieces));
            assert_reached!(totals, piece_bytes >= 110_000, followed_items >= 10_000);
        });
    }
}

#[test]
fn a_long_text_goes_to_other_threads_if_there_are_any() {
    let words = spaced("alpha beta gamma delta epsilon é ; <tag>");
    let text = jumble(&words, 10_000).repeat(100);
    for threads in [1, 2] {
        in_pool(threads, || {
            let tally = assert_agrees_by::<Token>(&text, &[Method::PARALLEL]).0;
            assert_eq!(tally.piece_bytes > text.len() / 2, threads > 1, "{tally:?}");
            let short = assert_agrees_by::<Token>(&text[..text.len() / 100], &[Method::PARALLEL]);
            assert_eq!(short.0.piece_bytes, 0);
        });
    }
}

#[test]
fn threads_are_given_up_where_the_scanner_does_the_work() {
    // Short tokens start them. After those, each is longer than a block.
    let text = "a b ".repeat(5000) + &format!("\"{}\" ", "a".repeat(50_000)).repeat(100);
    in_pool(2, || {
        let tally = assert_agrees_by::<Token>(&text, &[Method::PARALLEL]).0;
        assert!(
            (1..text.len() / 2).contains(&tally.piece_bytes),
            "{tally:?}"
        );
    });
}

#[test]
fn a_piece_that_starts_inside_a_string_guesses_again() {
    // The second piece takes strings for code, and code for strings, until the errors give that away.
    let code = "\"?\" ab cd ef gh ".repeat(480);
    let text = format!("{code}\"{}\" {code}", "a".repeat(600));
    let tally = assert_agrees_by::<Token>(&text, &[in_pieces(8000)]).0;
    assert_eq!(tally.redone_blocks, 1, "{tally:?}");
}
