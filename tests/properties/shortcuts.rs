//! Common shapes of grammar stay on the hot path. Their tokens would be right from the table too, but
//! several times as slow.

use crate::support::compiled::Backends;
use lexgen_runtime::__private::{Event, take_counts};

/// Checks that a line has so many items, and that repeating it takes no more scans of the table.
#[track_caller]
fn assert_stays_hot(backends: &Backends, line: &str, items: usize) {
    let [few, many] = [2, 20].map(|lines| {
        take_counts();
        let input = line.repeat(lines);
        assert_eq!(
            backends[0].1.scanner(input.as_bytes()).count(),
            lines * items
        );
        take_counts().of(Event::TableScan)
    });
    assert_eq!(few, many);
}

/// How often an event happens for each line, away from the ends of the input.
fn per_line(backends: &Backends, line: &str, event: Event) -> u64 {
    let [few, many] = [10, 11].map(|lines| {
        take_counts();
        let input = line.repeat(lines);
        backends[0].1.scanner(input.as_bytes()).for_each(drop);
        take_counts().of(event)
    });
    many - few
}

#[test]
fn words_are_found_in_place_though_some_letters_start_more() {
    let lexers = lexers!(#[lexer(skip " ")] {
        #[token("if")] If,
        #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
        #[regex(r##"b?r?#*"[a-z]*""##)] Text,
    });
    let line = "if bar raw other ";
    assert_eq!(per_line(&lexers, line, Event::RunToken), 4);
    assert_eq!(per_line(&lexers, line, Event::VectorRun), 4);
    let items = lexers[0]
        .1
        .scanner(b"br\"x\" r#\"y\" other\"z\" and then some more");
    assert_eq!(items.count(), 8);
}

#[test]
fn strings_are_found_in_place_where_there_are_no_words() {
    let lexers = lexers!({
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
        #[token(",")] Comma,
    });
    assert_eq!(per_line(&lexers, r#""é","","#, Event::RunToken), 2);
    assert_eq!(per_line(&lexers, r#""é","","#, Event::VectorRun), 2);
}

#[test]
fn blanks_of_one_byte_need_no_run() {
    let lexers = lexers!({
        #[regex("[ \t]+")] Space,
        #[regex("(\r?\n)+")] LineEnd,
        #[token(",")] Comma,
    });
    assert_eq!(per_line(&lexers, " ,\n  ,", Event::OneByteRun), 2);
    assert_eq!(per_line(&lexers, " ,\n  ,", Event::VectorRun), 1);
}

#[test]
fn a_callback_that_only_skips_is_a_skip() {
    let lexers = lexers!({
        #[regex(" +", lexgen_runtime::skip)] Space,
        #[regex("\t+", |_| lexgen_runtime::Skip)] Tab,
        #[token(",")] Comma,
    });
    assert_eq!(per_line(&lexers, " \t,", Event::HotToken), 1);
}

#[test]
fn a_single_byte_whose_context_looks_behind_is_no_word() {
    let lexers = lexers!(#[lexer(skip " +")] {
        #[regex("[a-z]+")] Name,
        #[token("+", followed_by = r"\b")] Prefix,
    });
    for (name, engine) in &lexers {
        let items = engine.scanner(b"+abc and_sixteen_bytes_more").take(2);
        let items = Vec::from_iter(items.map(|item| (item.kind, item.span)));
        assert_eq!(items, [(Ok(1), 0..1), (Ok(0), 1..4)], "{name}");
    }
}

#[test]
fn a_keyword_in_a_stream_does_not_wait_on_a_context_that_it_beats() {
    let lexers = lexers!({
        #[token("if")] If,
        #[regex("[a-z]+", followed_by = r"[ .]*\(")] Call,
        #[regex("[a-z]+")] Name,
        #[token(".")] Dot,
    });
    let input = format!("if{}x", ".".repeat(60));
    for (name, engine) in &lexers {
        let streamed = engine.stream(&Vec::from_iter(input.as_bytes().chunks(1)), 32);
        assert_eq!((streamed.items.len(), streamed.error), (62, None), "{name}");
    }
}

#[test]
fn characters_that_start_no_token() {
    let lexers = lexers!({
        #[regex("[a-z]+")]
        Word
    });
    assert_stays_hot(&lexers, "one, two!\n", 6);
}

#[test]
fn assertions_at_the_start_of_a_token() {
    let lexers = lexers!(#[lexer(skip r"[ \n]")] {
        #[regex("(?m)^ +")] Indent,
        #[regex(r"\bif\b")] If,
        #[regex("[a-z]+")] Name,
        #[regex("[0-9]")] Digit,
    });
    assert_stays_hot(&lexers, "    if x 1if\n", 5);
}

#[test]
fn a_context_of_a_few_characters() {
    let lexers = lexers!(#[lexer(skip r"\s+")] {
        #[token("if")] If,
        #[regex("[a-z]+", followed_by = r"\s*\(")] Call,
        #[regex("[a-z]+")] Name,
        #[regex("[();]")] Sign,
    });
    assert_stays_hot(&lexers, "if (a  b) call  (c);\n", 10);
}

#[test]
fn ascii_beside_a_unicode_class_among_bytes() {
    let lexers = lexers!(#[lexer(utf8 = false, skip r"\s+", skip r"/\*(?s:.)*?\*/")] {
        #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Name,
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
        #[regex("0x[0-9a-f]+")] Number,
    });
    assert_stays_hot(&lexers, "name /* a * b */ \"c\\\"\" 0xff\n", 3);
}
