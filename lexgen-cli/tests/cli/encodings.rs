//! A file gives the same tokens however it was saved, or else a message that names the cause.

use crate::support::{Folder, Ran, WORDS};

/// One literal spans lines, so a line end read wrongly would show.
const GRAMMAR: &str = "// größe\n#[lexer(skip r\"\\s+\")]
enum Token {
    #[token(\"größe\")] Size,
    #[regex(r\"\\p{L}+\")] Name,
    #[token(\"<\n>\")] Pair,
}";

const SAMPLE: &str = "größe café\n  Zoë\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

/// The bytes of each way to save a text, and the options that it needs.
fn savings(text: &str) -> [(Vec<u8>, &'static [&'static str]); 7] {
    let marked = format!("\u{FEFF}{text}");
    [
        (marked.clone().into(), &[]),
        (marked.clone().into(), &["--encoding", "latin1"]),
        (utf16(&marked, u16::to_le_bytes), &[]),
        (utf16(&marked, u16::to_be_bytes), &[]),
        (utf16(text, u16::to_le_bytes), &["--encoding", "utf-16le"]),
        (utf16(text, u16::to_be_bytes), &["--encoding", "utf-16be"]),
        (latin1(text), &["--encoding", "windows-1252"]),
    ]
}

fn run(grammar: impl AsRef<[u8]>, options: &[&str], input: impl AsRef<[u8]>) -> Ran {
    Folder::with_grammar(grammar).pipe(
        &[&["run", "g.rs", "--format", "jsonl"], options].concat(),
        input,
    )
}

#[test]
fn the_input_in_any_encoding() {
    let expected = run(GRAMMAR, &[], SAMPLE);
    expected.exits(0).prints(&["Size", "café", "Zoë"]);
    for (bytes, options) in savings(SAMPLE) {
        assert_eq!(
            run(GRAMMAR, options, &bytes).exits(0).stdout,
            expected.stdout,
            "{bytes:?}"
        );
    }
}

#[test]
fn the_grammar_in_any_encoding_and_with_any_line_ends() {
    for line_end in ["\n", "\r\n", "\r"] {
        for (bytes, options) in savings(&GRAMMAR.replace('\n', line_end)) {
            run(bytes, options, "\u{FEFF}größe <\n>")
                .exits(0)
                .prints(&["Size", "Pair"]);
        }
    }
}

#[test]
fn line_ends_are_counted_and_never_rewritten() {
    for line_end in ["\r\n", "\r"] {
        let last = run(GRAMMAR, &[], SAMPLE.replace('\n', line_end))
            .exits(0)
            .objects()
            .remove(2);
        assert_eq!([&last["line"], &last["column"]], [2, 3]);
        let quoted = format!("'a{line_end}b'");
        assert_eq!(run(WORDS, &[], &quoted).objects()[0]["text"], quoted);
    }
}

#[test]
fn a_grammar_that_lacks_a_carriage_return_is_told_so() {
    let ran = Folder::with_grammar(WORDS).pipe(&["run", "g.rs"], "a\r\nb\r\n");
    ran.exits(1)
        .prints(&["1 | a␍\n| ^\n", "the grammar lacks", "2 | b␍"]);
    assert_eq!(ran.stdout.matches("lacks").count(), 1);
    run(WORDS, &[], "a\r\n")
        .exits(1)
        .prints(&["the grammar lacks"]);
}

#[test]
fn a_comment_that_swallows_lines_ending_in_a_carriage_return_is_pointed_out() {
    let grammar = r#"#[lexer(skip r"\s+", skip "%.*")] enum Token { #[token("a")] A }"#;
    run(grammar, &[], "a %b\ra\r")
        .exits(0)
        .warns(&["the match at 1:3 runs past"]);
    for sound in ["a\r\ra %b\r", "a %b\r\na\r\n"] {
        assert_eq!(run(grammar, &[], sound).stderr, "");
    }
}

#[test]
fn what_does_not_decode_is_refused_with_its_offset() {
    let mut late = "word ".repeat(20_000).into_bytes();
    late.extend(latin1("é "));
    let ran = run(GRAMMAR, &[], late);
    assert_eq!(
        ran.exits(2)
            .warns(&["invalid UTF-8 at byte 100000", "--encoding"])
            .objects()
            .len(),
        20_000
    );
    run(
        GRAMMAR,
        &["--encoding", "windows-1252"],
        b"\xEF\xBB\xBF\xE9 ",
    )
    .exits(2)
    .warns(&["invalid UTF-8 at byte 3", "byte-order mark", "--encoding"]);
    run(latin1(GRAMMAR), &[], "").exits(2).warns(&[
        "g.rs: invalid UTF-8 at byte 5",
        "--encoding",
        "applies to the input",
    ]);
    run(GRAMMAR, &[], utf16("plain", u16::to_le_bytes))
        .exits(2)
        .warns(&["--encoding utf-16le"]);
    run(GRAMMAR, &[], utf16("#привет", u16::to_le_bytes))
        .exits(2)
        .warns(&["--encoding utf-16le"]);
    run(utf16(WORDS, u16::to_be_bytes), &[], "")
        .exits(2)
        .warns(&["g.rs", "--encoding utf-16be"]);
    run(GRAMMAR, &["--encoding", "klingon"], "")
        .exits(2)
        .warns(&["klingon"]);
}

#[test]
fn of_two_byte_order_marks_one_is_dropped() {
    let items = |grammar: &str, options, bytes: &[u8]| {
        let objects = run(grammar, options, bytes).objects();
        let fields = ["token", "text", "start", "end", "column"];
        Vec::from_iter(
            objects
                .iter()
                .map(|item| fields.map(|key| item[key].to_string()).join(" ")),
        )
    };
    let text = "\u{FEFF}\u{FEFF}a";
    for bytes in [text.into(), utf16(text, u16::to_le_bytes)] {
        assert_eq!(
            items(WORDS, &[], &bytes),
            ["null \"\u{FEFF}\" 0 3 1", r#""Name" "a" 3 4 2"#]
        );
    }
    for repeat in ["", "+"] {
        let grammar =
            format!(r#"enum T {{ #[regex("\u{{FEFF}}{repeat}")] Mark, #[token("a")] A }}"#);
        assert_eq!(
            items(&grammar, &[], text.as_bytes()),
            ["\"Mark\" \"\u{FEFF}\" 0 3 1", r#""A" "a" 3 4 2"#]
        );
    }
    assert_eq!(
        items(WORDS, &[], &text.as_bytes()[3..]),
        [r#""Name" "a" 0 1 1"#]
    );
    Folder::with_grammar(WORDS)
        .pipe(&["run", "g.rs", "--trace"], text)
        .exits(1)
        .prints(&[r#"1:1 error "\u{feff}""#, r#"1:2 Name "a""#]);
}
