//! The awkward corners of each real language. Rust has `rustc.rs`, and there are more of
//! Python in `cpython.rs` and of JavaScript in `acorn.rs`.

use std::borrow::Cow;

use lexgen_examples::{c, javascript, json, json_values, markup, prose, python, rust, sql};
use lexgen_runtime::Lexer;

use crate::{shown, tokens};

#[test]
fn c_literals() {
    assert_eq!(
        shown::<c::Token>(r#"0x1Full 1'000 .5f 1e-3 0x1.8p1 L'\'' u8"a\"b" größe intx"#),
        r#"Integer:0x1Full Integer:1'000 Floating:.5f Floating:1e-3 Floating:0x1.8p1 Character:L'\'' String:u8"a\"b" Identifier:größe Identifier:intx"#
    );
}

#[test]
fn c_comments_splices_and_operators() {
    assert_eq!(
        shown::<c::Token>("#if /* a **/ x+++y /* b */ \\\n.. <: // c \\\n d\n>>= _Bool"),
        "Hash:# If:if Identifier:x PlusPlus:++ Plus:+ Identifier:y Dot:. Dot:. OpenBracket:<: ShrEq:>>= Bool:_Bool"
    );
}

#[test]
fn json_is_strict() {
    assert_eq!(
        shown::<json::Token>(r#"{"a\u00e9":[-0.5e+3,01,null,tru]}"#),
        r#"OpenBrace:{ String:"a\u00e9" Colon:: OpenBracket:[ Number:-0.5e+3 Comma:, Number:0 Number:1 Comma:, Null:null Comma:, !:tru CloseBracket:] CloseBrace:}"#
    );
    assert_eq!(shown::<json::Token>("\"a\nnull"), "!:\"a Null:null");
}

#[test]
fn json_values_are_decoded() {
    use json_values::Token::{self, *};
    let values = tokens::<Token>(r#""é" "a\n\"\u00e9\ud83d\ude00" -12 2.5e1 false"#);
    assert!(matches!(values[0], String(Cow::Borrowed("é"))));
    assert_eq!(
        values[1..],
        [
            String("a\n\"é😀".into()),
            Integer(-12),
            Float(25.0),
            Bool(false)
        ]
    );
    for bad in [r#""\ud83d""#, r#""\ude00\u0041""#, "9223372036854775808"] {
        assert!(
            matches!(Token::lexer(bad).collect::<Vec<_>>()[..], [Err(_)]),
            "{bad}"
        );
    }
}

#[test]
fn javascript_tells_division_from_regex() {
    assert_eq!(
        shown::<javascript::Token>(r#"a / b /= f(/[/"]\//g) / 2; return /=/"#),
        r#"Identifier:a Slash:/ Identifier:b SlashEq:/= Identifier:f OpenParen:( Regex:/[/"]\//g CloseParen:) Slash:/ Number:2 Semicolon:; Return:return Regex:/=/"#
    );
}

#[test]
fn javascript_templates_and_optional_chains() {
    assert_eq!(
        shown::<javascript::Token>("`a${{}}b` x?.#y?.5:1_0n"),
        "TemplateStart:` TemplateText:a Substitution:${ OpenBrace:{ CloseBrace:} CloseBrace:} TemplateText:b TemplateEnd:` \
         Identifier:x QuestionDot:?. Identifier:#y Question:? Number:.5 Colon:: BigInt:1_0n"
    );
}

#[test]
fn python_strings_and_numbers() {
    assert_eq!(
        shown::<python::Token>("rb'''a''\\'''' '' \"\"\"\n\"\"\" 1_0.e3j \\\n 0x_f # c\r\nNone"),
        "String:rb'''a''\\'''' String:'' String:\"\"\"\n\"\"\" Imaginary:1_0.e3j Integer:0x_f Comment:# c Newline:\r\n None:None Newline: End:"
    );
}

#[test]
fn sql_keywords_ignore_case() {
    assert_eq!(
        shown::<sql::Token>("SeLeCt selected, 'it''s' /* a */ [from] x'0F' <> :é -- b\nfrom"),
        "Select:SeLeCt Identifier:selected Comma:, String:'it''s' QuotedIdentifier:[from] Blob:x'0F' NotEq:<> Parameter::é From:from"
    );
}

#[test]
fn prose_in_several_scripts() {
    assert_eq!(
        shown::<prose::Token>("l’été, мир 3,5 € 人权。 नमस्ते?!"),
        "Word:l’été Punctuation:, Word:мир Number:3,5 Symbol:€ Ideograph:人 Ideograph:权 Stop:。 Word:नमस्ते Stop:?!"
    );
}

#[test]
fn markup_reads_a_character_by_its_mode() {
    assert_eq!(
        shown::<markup::Token>("<a b='\">&lt;'>b='<!-- <c> --></a>"),
        "OpenTag:< Name:a Name:b Equals:= OpenQuote:' Value:\"> Entity:&lt; CloseQuote:' CloseTag:> Text:b=' OpenEndTag:</ Name:a CloseTag:>"
    );
}

/// The items are the same, whichever of these ends the lines.
#[track_caller]
fn assert_lines_end(line_ends: &[&str], shown: fn(&str) -> String, source: &str, expected: &str) {
    for end in line_ends {
        let found = shown(&source.replace('\n', end)).replace(end, "\n");
        assert_eq!(found, expected, "{end:?}");
    }
}

#[test]
fn lines_end_as_each_language_says() {
    let usual = ["\n", "\r\n", "\r"];
    assert_lines_end(
        &usual,
        |source| shown::<c::Token>(source),
        "a // b\nc \\\nd // e\\\nf\n\"g\\\nh\" \"\n;\"\n'\n;'",
        "Identifier:a Identifier:c Identifier:d String:\"g\\\nh\" !:\" Semicolon:; !:\" !:' Semicolon:; !:'",
    );
    assert_lines_end(
        &["\n", "\r\n", "\r", "\u{2028}", "\u{2029}"],
        |source| shown::<javascript::Token>(source),
        "a = // b\n/c/\n/ d; = /\ne/ f; = /\\\ng/ h",
        "Identifier:a Eq:= Regex:/c/ Slash:/ Identifier:d Semicolon:; Eq:= Slash:/ Identifier:e Slash:/ \
         Identifier:f Semicolon:; Eq:= Slash:/ !:\\ Identifier:g Slash:/ Identifier:h",
    );
    assert_lines_end(
        &usual,
        |source| shown::<python::Token>(source),
        "a # b\nc \\\n'd\\\ne' '\n'",
        "Name:a Comment:# b Newline:\n Name:c String:'d\\\ne' !:' Newline:\n !:' Newline: End:",
    );
    assert_lines_end(
        &usual,
        |source| shown::<json::Token>(source),
        "1\n2",
        "Number:1 Number:2",
    );
    assert_lines_end(
        &usual,
        |source| shown::<markup::Token>(source),
        "<a\nb>",
        "OpenTag:< Name:a Name:b CloseTag:>",
    );
}

#[test]
fn a_carriage_return_alone_ends_no_comment_for_rustc_or_sqlite() {
    assert_eq!(shown::<rust::Token>("// a\rb\r\nc"), "Identifier:c");
    assert_eq!(shown::<sql::Token>("-- a\rb\r\nc"), "Identifier:c");
}
