//! What the public types implement, and how large they are.

use lexgen_runtime::{Lexer, Lookahead, MAX_MODE_DEPTH, Modes, Scanner, Stream};
use std::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Lexer, Debug)]
enum Plain {
    #[token("a")]
    Letter,
}

#[derive(Lexer, Debug)]
#[lexer(modes(Inner))]
enum Nested {
    #[token("(", mode(*), push = Inner)]
    Open,
}

const _: () = {
    const fn shared<T: Send + Sync + Unpin + RefUnwindSafe>() {}
    const fn unwinds<T: UnwindSafe>() {}
    shared::<(Scanner<Nested>, Lookahead<Nested>, Stream<Nested>)>();
    unwinds::<(Scanner<Nested>, Lookahead<Nested>)>();
};

#[test]
fn every_lexer_prints_where_it_is() {
    let scanner = "Scanner { span: 0..0, modes: [Main], extras: (), .. }";
    assert_eq!(
        format!("{:?}", Plain::lexer("a").spanned()),
        format!("Spanned({scanner})")
    );
    assert_eq!(
        format!("{:?}", Plain::lexer("a").triples()),
        format!("Triples({scanner})")
    );
    let mut tokens = Plain::lexer("a").lookahead();
    tokens.peek();
    assert!(format!("{tokens:?}").ends_with("peeked: Some(Some((Ok(Letter), 0..1))) }"));

    let mut buffer = [0; 16];
    let mut stream = Stream::<Nested>::new(&mut buffer);
    assert_eq!(stream.push(b"(("), 2);
    stream.next_token().unwrap();
    assert_eq!(
        format!("{stream:?}"),
        "Stream { offset: 1, modes: [Main, Inner], extras: (), .. }"
    );
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_grammar_without_modes_does_not_pay_for_them() {
    assert!(size_of::<Scanner<Plain>>() <= 160);
    assert!(size_of::<Modes<NestedMode>>() <= MAX_MODE_DEPTH + 4);
}
