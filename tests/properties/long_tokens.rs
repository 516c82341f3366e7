//! What a long token costs a `Reader`, in steps and in memory.

use crate::support::allocator::peak;
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_runtime::{Lexer, Reader, Stream};
use std::io::{self, Read};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ")]
enum Token {
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text,
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn the_table_walks_little_more_of_it_than_one_read_brings() {
    const LEN: usize = 1_500_000;
    let (word, text) = (
        "abc".repeat(LEN / 3),
        format!("{:?}", "abc ".repeat(LEN / 4)),
    );
    // The second token finds the buffer grown. The input may end on the byte that ends the token.
    for (input, count) in [
        (word.clone(), 1),
        (text.clone(), 1),
        (format!("{text} {text} {word} "), 3),
    ] {
        let (mut reader, mut found) = (Reader::<Token, _>::new(input.as_bytes()), 0);
        take_counts();
        while let Some((token, lexeme)) = reader.next_token().unwrap() {
            assert!(token.is_ok() && lexeme.slice().len() >= LEN);
            found += 1;
        }
        let counts = take_counts();
        assert_eq!(found, count);
        assert!(counts.of(Event::TableStep) < count * 70_000, "{counts:?}");
        assert!(
            counts.of(Event::RunByte) < input.len() as u64 * 11 / 10,
            "{counts:?}"
        );
    }
}

#[test]
fn the_limit_is_the_peak() {
    for limit in [100, 100_000, 1 << 20, 1_500_000] {
        for len in [limit * 3 / 4, limit, 2 * limit] {
            let held = peak(|| {
                let input = b"a ".chain(io::repeat(b'b').take(len as u64));
                let mut reader = Reader::<Token, _>::new(input).limit(limit);
                reader.next_token().unwrap();
                assert_eq!(reader.next_token().is_ok(), len <= limit);
                assert!(reader.into_inner().1.len() < limit + Stream::<Token>::OVERHEAD);
            });
            let allowed = len.min(limit)..=limit + Stream::<Token>::OVERHEAD;
            assert!(allowed.contains(&held), "{held} for {len} under {limit}");
        }
    }
}

#[test]
fn below_the_limit_the_peak_follows_the_token() {
    let held = peak(|| {
        let mut reader = Reader::<Token, _>::new(io::repeat(b'a').take(300_000));
        assert_eq!(reader.next_token().unwrap().unwrap().1.span(), 0..300_000);
    });
    assert!(held <= 600_000, "{held}");
}
