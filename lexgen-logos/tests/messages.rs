//! Pins each warning and error as users see it. Every case also uses its lexer, so a second error
//! for one mistake would show. After changing a message, run this with `TRYBUILD=overwrite`.

#[test]
fn every_message_is_as_pinned() {
    trybuild::TestCases::new().compile_fail("tests/messages/*.rs");
}
