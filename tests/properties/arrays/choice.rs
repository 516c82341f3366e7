//! The lanes get the texts on which they are quicker, and the scanner the others.

use super::{assert_agrees_by, jumble, spaced};
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::{Method, Vectors};

/// What a lexer has met is remembered, so each test has its own.
macro_rules! token {
    () => {
        #[derive(Lexer, Clone, Debug, PartialEq)]
        #[lexer(skip " +")]
        enum Token {
            #[regex("[a-z]+")]
            Name,
            #[regex("[0-9]+")]
            Number,
            #[regex("'[^']*'")]
            Text,
            #[regex("[-+]")]
            Sign,
        }
    };
}

/// The lanes' share of some texts, in percent.
macro_rules! share {
    ($texts:expr) => {{
        let (texts, vectors) = ($texts, Vectors::available().next());
        // The costs differ with the instructions, and every processor has the portable ones.
        let method = Method {
            vectors,
            ..Method::SERIAL
        };
        let stepped =
            (texts.iter()).map(|text| assert_agrees_by::<Token>(text, &[method]).0.lane_bytes);
        100 * stepped.sum::<usize>() / texts.iter().map(|text| text.len()).sum::<usize>()
    }};
}

fn long_tokens(len: usize) -> String {
    jumble(&[format!("'{}' ", "a".repeat(100))], len)
}

#[test]
fn the_choice_follows_the_text() {
    token!();
    let dense = jumble(&spaced("a bc 1 'd' + -"), 600_000);
    assert!(share!([&dense]) > 95);
    assert!(share!([long_tokens(600_000)]) < 15);
    assert!(share!([dense.repeat(3)]) > 65);
}

#[test]
fn a_regular_text_is_cheap_for_the_scanner() {
    token!();
    let padded = ["a", "1", "''", "+"].map(|word| format!("{word:10}"));
    assert!(share!([jumble(&padded, 600_000)]) > 95);
    assert!(share!([jumble(&[padded.concat()], 1_200_000)]) < 25);
}

#[test]
fn many_short_texts_are_treated_as_a_long_one() {
    token!();
    assert!(share!(vec![long_tokens(8000); 100]) < 15);
}
