//! The small lexers.

use lexgen_examples::{
    dollar_quotes, heredocs, indentation, nested_comments, ranges, raw_strings, semicolons,
    template_language, template_strings,
};
use lexgen_runtime::{LexError, LexErrorKind, Lexer};

use crate::{shown, shown_streamed, tokens};

#[test]
fn templates_nest() {
    use template_strings::Token::{self, *};
    #[rustfmt::skip]
    let expected = [
        TemplateStart, Text("a "), Interpolation, Name("b"), Plus,
        TemplateStart, Text("c"), Interpolation, OpenBrace, Name("d"), CloseBrace, CloseBrace, TemplateEnd,
        CloseBrace, Text(" }\\${"), Text("$"), TemplateEnd, Name("e"),
    ];
    assert_eq!(tokens::<Token>(r"`a ${b + `c${ {d} }`} }\${$` e"), expected);
}

#[test]
fn an_unclosed_template_is_one_last_error() {
    let errors: Vec<_> = template_strings::Token::lexer("`a ${b")
        .filter_map(Result::err)
        .collect();
    assert_eq!(errors, [LexError::new(LexErrorKind::UnclosedMode, 6..6)]);
}

#[test]
fn comments_nest() {
    use nested_comments::Token::{self, *};
    let source = "a /* b /* c **/ d /*/ */ */ * e / f";
    assert_eq!(
        tokens::<Token>(source),
        [Word("a"), Star, Word("e"), Slash, Word("f")]
    );
    assert_eq!(
        shown::<Token>("a /* /* */ b"),
        r#"Word("a"):a !:/* /* */ b"#
    );
}

#[test]
fn a_raw_string_ends_at_as_many_hashes() {
    use raw_strings::Token::{self, *};
    let source = r###"r"\" r#"a"b"# r##"é"#"## r"###;
    let expected = [
        RawString("\\"),
        RawString("a\"b"),
        RawString("é\"#"),
        Name("r"),
    ];
    assert_eq!(tokens::<Token>(source), expected);
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
}

#[test]
fn an_unclosed_raw_string_is_one_error() {
    let source = r###"r##"a"# b"###;
    assert_eq!(shown::<raw_strings::Token>(source), format!("!:{source}"));
    assert_eq!(
        shown_streamed::<raw_strings::Token>(source),
        format!("!:{source}")
    );
}

#[test]
fn a_float_leaves_a_range_its_dots() {
    use ranges::Token::{self, *};
    assert_eq!(tokens::<Token>("1..2"), [Integer(1), Range, Integer(2)]);
    assert_eq!(tokens::<Token>("1. ..2.5"), [Float(1.0), Range, Float(2.5)]);
    assert_eq!(tokens::<Token>("1.max"), [Integer(1), Dot, Name("max")]);
    assert_eq!(tokens::<Token>("1."), [Float(1.0)]);
}

/// Each token's text, with `;`, `{` and `}` for the layout, and `!` for an error.
fn blocks(source: &str) -> String {
    use indentation::Token::{Dedent, Indent, Newline};
    let texts = indentation::Token::lexer(source)
        .spanned()
        .map(|(item, span)| match item {
            Ok(Newline) => ";",
            Ok(Indent) => "{",
            Ok(Dedent) => "}",
            Ok(_) => &source[span],
            Err(_) => "!",
        });
    texts.collect()
}

#[test]
fn indentation_opens_and_closes_blocks() {
    assert_eq!(
        blocks("a:\n  b:\n    c\n  d:\n     e\nf\n"),
        "a:;{b:;{c;}d:;{e;}}f;"
    );
    assert_eq!(blocks("a:\r\n\tb\r\n        c\r\n"), "a:;{b;c;}");
}

#[test]
fn the_end_closes_every_block() {
    assert_eq!(blocks("a:\n b:\n  c"), "a:;{b:;{c;}}");
    assert_eq!(blocks(""), "");
}

#[test]
fn blank_lines_comments_and_brackets_leave_blocks_alone() {
    assert_eq!(
        blocks("a:\n  b\n\n      \n# c\n  d(e,\nf)\n  g\n"),
        "a:;{b;d(e,f);g;}"
    );
}

#[test]
fn a_dedent_to_no_open_block_is_an_error() {
    assert_eq!(blocks("a:\n    b\n  c\n"), "a:;{b;}!c;");
}

/// Each token's text, with `;` for any semicolon and `$` for the end.
fn statements(source: &str) -> String {
    use semicolons::Token::{self, End, Semicolon};
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
    let texts = Token::lexer(source)
        .spanned()
        .map(|(item, span)| match item.unwrap() {
            Semicolon => ";",
            End => "$",
            _ => &source[span],
        });
    Vec::from_iter(texts).join(" ")
}

#[test]
fn a_line_break_is_a_semicolon_where_a_statement_can_end() {
    assert_eq!(
        statements("\nfunc f() {\n\ta := 1 +\n\t\tg(`b\n`,\n) \r\n\n\ta++; return\n}\nvar\nc"),
        "func f ( ) { a := 1 + g ( `b\n` , ) ; a ++ ; return ; } ; var c $"
    );
}

#[test]
fn a_comment_is_a_semicolon_if_it_ends_a_line() {
    assert_eq!(
        statements("a // b\nc /* d */ e /* f *\n/ **/ g + /*\n*/ h /**/\n"),
        "a ; c e ; g + h ; $"
    );
}

#[test]
fn a_dollar_quote_ends_at_its_own_tag() {
    use dollar_quotes::Token::{self, *};
    let source = "$$it's$$ $é$ $$ $É$ $$é$ $1, a$$";
    let expected = [
        DollarQuoted {
            tag: "",
            inside: "it's",
        },
        DollarQuoted {
            tag: "é",
            inside: " $$ $É$ $",
        },
        Parameter(1),
        Punctuation(','),
        Name("a$$"),
    ];
    assert_eq!(tokens::<Token>(source), expected);
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
    assert_eq!(shown::<Token>("$a$ b $ab$"), "!:$a$ b $ab$");
}

#[test]
fn a_heredoc_ends_at_a_line_that_is_its_tag() {
    use heredocs::Token::{self, *};
    let source = "cat <<END | wc\n END\nENDS\n\tEND\nEND\n<<- 'A'\n\tb\n\tA\n<<B\nB";
    #[rustfmt::skip]
    let expected = [
        Word("cat"), Heredoc { quote: None, rest: " | wc", inside: " END\nENDS\n\tEND\n" }, Newline,
        Heredoc { quote: Some('\''), rest: "", inside: "\tb\n" }, Newline,
        Heredoc { quote: None, rest: "", inside: "" },
    ];
    assert_eq!(tokens::<Token>(source), expected);
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
    assert_eq!(shown::<Token>("<<AB\nA\n"), "!:<<AB\nA\n");
}

#[test]
fn a_template_is_text_wherever_no_rule_matches() {
    use template_language::Token::{self, *};
    let source = r#"é {a} }} {{ b.c | "}}" }}{# {{ #}d{% raw %}{{ e }}{%endraw%}{% if f %}{"#;
    #[rustfmt::skip]
    let expected = [
        Text("é {a} }} "), OpenValue, Name("b"), Dot, Name("c"), Pipe, String("}}"), CloseValue,
        Text("d"), Raw("{{ e }}"), OpenStatement, Name("if"), Name("f"), CloseStatement, Text("{"),
    ];
    assert_eq!(tokens::<Token>(source), expected);
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
    assert_eq!(shown::<Token>("{{?}}"), "OpenValue:{{ !:? CloseValue:}}");
}
