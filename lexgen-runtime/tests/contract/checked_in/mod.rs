//! Code that an earlier `lexgen generate` wrote goes on compiling, and lexes as the derive does today.
//! If this fails, mend the runtime: users have such code checked in.

#[no_implicit_prelude]
#[forbid(clippy::unwrap_used)]
mod frozen;
mod grammar;

use crate::support::items;
use lexgen_runtime::{Lexer, Step, Stream};

const SOURCE: &str = "if WHILE whilst λόγος 7 70000 1. 1  .. /* a */ * \n# \"a text that is longer than a vector\" ? /* /* else \"open";

#[test]
fn it_lexes_as_the_derive_does() {
    for (start, _) in SOURCE.char_indices() {
        let source = &SOURCE[start..];
        assert_eq!(
            items(frozen::Token::lexer(source)),
            items(grammar::Token::lexer(source))
        );
    }
    assert_eq!(
        items(frozen::Token::lexer("else λ\n#1.")),
        "Keyword 0..4, Name(\"λ\") 5..7, Line(1) 8..9, Real 9..11"
    );
    assert_eq!(frozen::Token::Real.describe(), "real");
}

#[test]
fn it_lexes_a_stream() {
    let mut buffer = [0; 16];
    let mut stream = Stream::<frozen::Token>::new(&mut buffer);
    assert_eq!(stream.push(b"if "), 3);
    assert!(matches!(
        stream.next_token(),
        Ok(Step::Item(Ok(frozen::Token::Keyword), _))
    ));
}
