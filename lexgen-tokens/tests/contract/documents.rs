//! What a document takes, refuses and holds.

use crate::allocator::measure;
use lexgen_runtime::{Lexer, Scanner, Span};
use lexgen_tokens::{Document, DocumentError, Text};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex("[a-zé]+")]
    Name,
    #[token("=")]
    Equals,
    #[regex(r"/\*(?s:.*?)\*/")]
    Comment,
    #[token("!", |_| -> () { panic!("a fault in a callback") })]
    Fault,
    #[lexer(end)]
    End,
}

#[track_caller]
fn assert_holds(document: &Document<Token>, text: &str) {
    assert_eq!(
        Vec::from_iter(document),
        Vec::from_iter(Token::lexer(text).spanned())
    );
    assert_eq!(document.text_len(), text.len());
}

fn spans(document: &Document<Token>, range: Span) -> Vec<Span> {
    document.tokens_in(range).map(|(_, span)| span).collect()
}

#[test]
fn the_changed_range_is_that_of_the_items_beside_the_edit() {
    let mut text = "first = second\n".repeat(1000);
    let mut document = Document::<Token>::new(text.as_str()).unwrap();
    text.replace_range(7511..7512, "hello");
    assert_eq!(document.edit(text.as_str(), 7511..7512, 5), Ok(7508..7524));
    assert_holds(&document, &text);
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "it is a case")]
fn a_range_has_the_items_that_overlap_it_and_the_empty_ones_at_its_ends() {
    let document = Document::<Token>::new("ab = cd").unwrap();
    assert_eq!(spans(&document, 1..4), [0..2, 3..4]);
    assert_eq!(spans(&document, 6..7), [5..7, 7..7]);
    assert_eq!(spans(&document, 6..900), [5..7, 7..7]);
    for range in [2..3, 5..5, 8..9, 6..1] {
        assert_eq!(spans(&document, range), []);
    }
}

#[test]
fn a_text_may_be_empty_before_and_after() {
    let mut document = Document::<Token>::new("").unwrap();
    let text = "a = b ".repeat(5000);
    document.edit(&text, 0..0, text.len()).unwrap();
    assert_holds(&document, &text);
    document.edit("", 0..text.len(), 0).unwrap();
    assert_holds(&document, "");
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "it is a case")]
fn a_bad_edit_says_why_and_changes_nothing() {
    let mut document = Document::<Token>::new("é = a").unwrap();
    let most = usize::MAX;
    for (text, replaced, new_len, why) in [
        ("é = ab", 7..7, 1, "replaces 7..7, which is no range"),
        ("é = a", 3..2, 0, "replaces 3..2, which is no range"),
        ("é = a", 0..most, 0, "of the old text's 6 bytes"),
        ("é = abc", 6..6, 1, "should have 7 bytes, and it has 8"),
        ("é = a", 0..0, most, "and it has 6"),
        ("è = a", 1..2, 1, "inside a character, at byte 1"),
        ("é = é", 5..6, 1, "should have 6 bytes, and it has 7"),
        ("é = é", 5..5, 1, "inside a character, at byte 6"),
    ] {
        let error = document.edit(text, replaced, new_len).unwrap_err();
        assert!(error.to_string().contains(why), "{error}");
        assert_holds(&document, "é = a");
    }
}

#[test]
fn so_does_a_callback_that_panics() {
    let before = "a = b ".repeat(500);
    let mut document = Document::<Token>::new(&before).unwrap();
    let text = format!("{before}{before}!");
    let edit = || document.edit(&text, 0..before.len(), text.len());
    assert!(catch_unwind(AssertUnwindSafe(edit)).is_err());
    assert_holds(&document, &before);
}

/// It has `len` bytes, and only the first chunk of them to give.
struct Short {
    len: usize,
}

impl Text<str> for Short {
    fn byte_len(&self) -> usize {
        self.len
    }

    fn chunk_at(&self, _: usize) -> (&str, usize) {
        ("a = b", 0)
    }
}

#[test]
fn chunks_that_do_not_fit_are_an_error() {
    let mut document = Document::<Token>::new(&Short { len: 5 }).unwrap();
    let errors = [
        Document::<Token>::new(&Short { len: 3 }).unwrap_err(),
        Document::<Token>::new(&Short { len: 9 }).unwrap_err(),
        document.edit(&Short { len: 9 }, 5..5, 4).unwrap_err(),
    ];
    for error in errors {
        assert!(matches!(error, DocumentError::BadChunk { .. }), "{error}");
    }
    assert_holds(&document, "a = b");
}

#[test]
fn a_clone_goes_its_own_way() {
    let mut document = Document::<Token>::new("a = b").unwrap();
    let before = document.clone();
    document.edit("/*a = b*/", 0..5, 9).unwrap();
    assert_holds(&before, "a = b");
    assert_holds(&document, "/*a = b*/");
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(utf8 = false)]
enum Byte {
    #[regex(b"[\x80-\xFF]+")]
    High,
    #[regex(b"[\x00-\x7F]+")]
    Low,
}

#[test]
fn bytes_may_be_cut_anywhere() {
    let mut document = Document::<Byte>::new("é".as_bytes()).unwrap();
    let text = b"\xC3a\xA9";
    assert_eq!(document.edit(text, 1..1, 1), Ok(0..3));
    assert!(document.iter().eq(Byte::lexer(text).spanned()));
}

fn by_giving_back(lex: &mut Scanner<'_, Peeking>) -> String {
    lex.bump(12);
    let seen = lex.slice().to_owned();
    lex.give_back(12);
    seen
}

fn by_lexing_on(lex: &mut Scanner<'_, Peeking>) -> String {
    let seen = lex.slice().to_owned();
    lex.next();
    seen
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Peeking {
    #[token("?", |lex| lex.remainder_up_to(12).to_owned())]
    #[token("%", by_giving_back)]
    #[regex("~[a-z]+", by_lexing_on)]
    Seen(String),
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn the_changed_range_has_an_item_whose_callback_has_read_the_edit_from_outside_it() {
    for first in ["?", "%", "~"] {
        let [before, after] = ["a", "b"].map(|key| format!("{first}aaaaaaaa{key}        word"));
        let mut document = Document::<Peeking>::new(&before).unwrap();
        let changed = document.edit(&after, 9..10, 1).unwrap();
        let seen = Peeking::lexer(&after).spanned().next();
        assert_eq!(document.tokens_in(changed).next(), seen, "{first}");
    }
}

/// Goes back to the start of the text, once.
fn rewind(lex: &mut Scanner<'_, Rewinding>) {
    if !std::mem::replace(&mut lex.extras, true) {
        lex.seek(0);
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = bool, skip " +")]
enum Rewinding {
    #[token("<", rewind)]
    Rewind,
    #[regex("'([^']*')?")]
    Quoted,
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn a_range_has_the_items_that_come_after_a_seek_back() {
    let words = "a word ".repeat(1000);
    // In the second, a long attempt starts before its chunk does.
    for text in [format!("{words}<"), format!("'{words}<{words}")] {
        let document = Document::<Rewinding>::new(&text).unwrap();
        assert!(document.iter().eq(Rewinding::lexer(&text).spanned()));
        let words = document.tokens_in(0..1).filter(|item| !item.1.is_empty());
        assert_eq!(words.count(), 2);
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
enum Lined {
    #[token("\n")]
    #[lexer(newline)]
    Newline,
    #[token("~", |lex| lex.next().is_some())]
    WithNext,
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn a_callback_may_lex_on_past_the_end_of_its_line() {
    for text in ["a~", "a~\n\nb", "a~\n"] {
        let document = Document::<Lined>::new(text).unwrap();
        assert!(document.iter().eq(Lined::lexer(text).spanned()), "{text:?}");
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " +")]
enum Unclosed {
    #[regex(r"/\*(?s:.*?)\*/")]
    Comment,
    #[regex("[/*]")]
    Operator,
    #[token("?", |lex| lex.remainder().starts_with(' '))]
    #[token("@", |lex| lex.clone().next().is_some())]
    Looking,
}

/// It has the bytes of a `str` in chunks of one length.
struct Cut<'t>(&'t str);

impl Text<str> for Cut<'_> {
    fn byte_len(&self) -> usize {
        self.0.len()
    }

    fn chunk_at(&self, offset: usize) -> (&str, usize) {
        let start = offset - offset % 1000;
        (&self.0[start..self.0.len().min(start + 1000)], start)
    }
}

#[test]
fn callbacks_that_read_ahead_leave_failing_attempts_linear() {
    let time = |piece: &str| -> Duration {
        let text = piece.repeat(8000);
        let once = |_| {
            let start = Instant::now();
            Document::<Unclosed>::new(&Cut(&text)).unwrap();
            start.elapsed()
        };
        (0..3).map(once).min().unwrap()
    };
    // Reading the rest of the text for each piece would take some hundred times as long.
    let most = 40 * time("/* * ");
    for piece in ["? /* ", "@ /* "] {
        assert!(time(piece) < most, "{piece}");
    }
}

#[test]
fn memory_is_a_few_bytes_a_token_after_any_number_of_edits() {
    let (line, typed) = ("one = two /* why */\n", "three = four /* a */ ".repeat(30));
    let mut text = line.repeat(2000);
    text.reserve(typed.len());
    let (mut document, made) = measure(|| Document::<Token>::new(&text).unwrap());
    let (tokens, mut held) = (document.iter().count() as isize, made.held);
    assert!(held < 6 * tokens, "{held} bytes for {tokens} tokens");
    for round in 0..30 {
        let start = round * 787 % 2000 * line.len();
        let ((), usage) = measure(|| {
            for (at, key) in (start..).zip(typed.chars()) {
                text.insert(at, key);
                document.edit(&text, at..at, 1).unwrap();
            }
            for at in (start..start + typed.len()).rev() {
                text.remove(at);
                document.edit(&text, at..at + 1, 0).unwrap();
            }
        });
        held += usage.held;
        assert!(held < 7 * tokens, "{held} bytes after round {round}");
    }
    assert_holds(&document, &text);
}

#[cfg(feature = "ropey")]
#[test]
fn a_rope_is_read_in_place() {
    use crate::allocator::with_limit;

    let mut rope = ropey::Rope::from_str(&"one = twé /* why */\n".repeat(20_000));
    let mut document = Document::<Token>::new(&rope).unwrap();
    let seams = Vec::from_iter((1..50).map(|index| rope.chunk_at_byte(index * 8000).1));
    for at in seams.into_iter().rev() {
        rope.insert(rope.byte_to_char(at), "é");
        with_limit(4096, || document.edit(&rope, at..at, 2)).unwrap();
    }
    assert_holds(&document, &rope.to_string());
}
