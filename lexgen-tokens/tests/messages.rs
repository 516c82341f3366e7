//! Pins each compile error as users see it. After changing a message, run this with `TRYBUILD=overwrite`.

#[test]
fn every_message_is_as_pinned() {
    trybuild::TestCases::new().compile_fail("tests/messages/*.rs");
}
