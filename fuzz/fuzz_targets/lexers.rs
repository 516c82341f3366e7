//! An example's hot path gives the items of its table, in memory and on a stream.

#![no_main]

use lexgen_runtime::{Lexer, Reader};
use std::io::{self, Read};

/// Compares an example's lexers on a text, which the stream gets in chunks of this length.
type Check = fn(&str, usize);

struct Chunked<'a>(&'a [u8], usize);

impl Read for Chunked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.1);
        self.0.read(&mut buffer[..len])
    }
}

macro_rules! checks {
    ($($example:ident),*) => {
        &[$(|text, chunk_len| {
            let (mut hot, mut table) = ($example::hot::Token::lexer(text), $example::table::Token::lexer(text));
            let mut reader = Reader::<$example::hot::Token, _>::new(Chunked(text.as_bytes(), chunk_len)).limit(text.len());
            let name = stringify!($example);
            // The twins are different types, so their items are compared as text.
            while let Some(token) = table.next() {
                let expected = Some((format!("{token:?}"), table.span()));
                assert_eq!(hot.next().map(|token| (format!("{token:?}"), hot.span())), expected, "{name} on {text:?}");
                let streamed = reader.next_token().unwrap().map(|(token, lexeme)| {
                    (format!("{token:?}"), lexeme.span().start as usize..lexeme.span().end as usize)
                });
                assert_eq!(streamed, expected, "{name} on {text:?} in chunks of {chunk_len}");
            }
            assert!(hot.next().is_none(), "{name} on {text:?}");
            assert!(reader.next_token().unwrap().is_none(), "{name} on {text:?}");
        }),*]
    };
}

include!(concat!(env!("OUT_DIR"), "/examples.rs"));

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let [example, chunk_len, text @ ..] = data {
        let check = CHECKS[usize::from(*example) % CHECKS.len()];
        check(
            &String::from_utf8_lossy(text),
            usize::from(chunk_len % 32) + 1,
        );
    }
});
