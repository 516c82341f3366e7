//! Filling, filling again, cloning and recycling.

use crate::support::{Token, assert_holds};
use lexgen_runtime::Lexer;
use lexgen_tokens::Tokens;

#[test]
fn refill_leaves_nothing_of_the_old_items() {
    let sources = [
        "1 ? 2 ".repeat(50),
        "a 3 ".repeat(90),
        "b".into(),
        String::new(),
    ];
    let mut tokens = Tokens::<Token>::default();
    assert_eq!((tokens.len(), tokens.source()), (0, ""));
    for source in sources.iter().chain(sources.iter().rev()) {
        tokens.refill(source).unwrap();
        assert_holds(&tokens, source);
        assert!(
            (0..)
                .map_while(|at| tokens.get(at))
                .eq(Token::lexer(source))
        );
    }
}

#[test]
#[cfg(feature = "rayon")]
fn threads_give_the_same_items() {
    let long = "let abcdefghijklmnopqrstuvwxyz = 'abcdefghijklmnopqrstuvwxyz' 1 é ".repeat(12_000);
    let mut tokens = Tokens::<Token>::lex_parallel(&long).unwrap();
    assert_holds(&tokens, &long);
    for source in ["a ? 1", &long[4..], ""] {
        tokens.refill_parallel(source).unwrap();
        assert_holds(&tokens, source);
    }
}

#[test]
fn a_clone_keeps_its_items() {
    let source = "a 1 ? ".repeat(40);
    let mut tokens = Tokens::<Token>::lex(&source).unwrap();
    let clone = tokens.clone();
    tokens.refill("2").unwrap();
    assert_holds(&clone, &source);
    assert_eq!(clone.get(118), Some(Ok(Token::Number(1))));
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(utf8 = false)]
enum Byte {
    #[token(b"\x00")]
    Zero,
}

#[test]
fn recycled_arrays_outlive_their_source_and_take_another_enum() {
    let mut spare = Tokens::<Byte>::default();
    for count in [50, 3, 90] {
        let source = "a 1 ".repeat(count);
        let mut tokens = spare.recycle::<Token>();
        assert_eq!((tokens.len(), tokens.source()), (0, ""));
        tokens.refill(&source).unwrap();
        assert_holds(&tokens, &source);
        spare = tokens.recycle();
        let bytes = b"\x00\x01";
        spare.refill(bytes).unwrap();
        assert_holds(&spare, bytes);
    }
}

/// The source is zeroed memory that nothing touches, so it takes only addresses.
#[test]
#[cfg(target_pointer_width = "64")]
fn a_source_of_4_gib_is_refused_and_the_old_items_stay() {
    let (short, long) = (b"\x00\x01", vec![0; 1 << 32]);
    let error: lexgen_tokens::TooLong = Tokens::<Byte>::lex(&long).map(drop).unwrap_err();
    assert!(
        <Box<dyn std::error::Error>>::from(error)
            .to_string()
            .contains("Reader")
    );
    let mut tokens = Tokens::<Byte>::lex(short).unwrap();
    assert_eq!(tokens.refill(&long), Err(error));
    #[cfg(feature = "rayon")]
    assert_eq!(tokens.refill_parallel(&long), Err(error));
    assert_holds(&tokens, short);
}
