//! The options and settings that need no Rust code of the user's.

use crate::support::lexes;
use lexgen_runtime::Lexer;

#[test]
fn a_variant_may_have_several_rules_or_none() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        Indent {
            depth: usize,
        },
        #[token("&&")]
        #[regex("and|et")]
        And,
        End,
    }
    let mut tokens: Vec<_> = Token::lexer("et&&and").map(Result::unwrap).collect();
    tokens.retain(|token| ![Token::Indent { depth: 0 }, Token::End].contains(token));
    assert_eq!(tokens, [Token::And, Token::And, Token::And]);
}

#[test]
fn case_folding_reaches_classes_counts_and_letters_beyond_ascii() {
    lexes! {
        #[lexer(skip " ", skip("rem", ignore(case)))]
        {
            #[token("ask", ignore(case))] Ask,
            #[token("größe", ignore(case))] Size,
            #[regex("#[a-fα-γ]{2}", ignore(case))] Pair,
            #[regex(r"\p{L}+")] Word,
        }
        "AsK aſ\u{212A} REM" => "Ask 0..3, Ask 4..10",
        "GRÖẞE GRÖSSE" => "Size 0..8, Word 9..16",
        "#FΒ" => "Pair 0..4",
    }
}

#[test]
fn options_come_in_any_order() {
    lexes! {
        {
            #[regex("[a-zA-Z!]")] Letter,
            #[token("a", priority = 1, |_| true, ignore(case), followed_by = "!")] A,
            #[token("b", followed_by = "!", ignore(case), callback = |_| true, priority = 1,)] B,
        }
        "A!B!A" => "A 0..1, Letter 1..2, B 2..3, Letter 3..4, Letter 4..5",
    }
}

#[test]
fn subpatterns_use_each_other_and_work_in_a_class() {
    lexes! {
        #[lexer(subpattern number = "(?&digit)+|x", subpattern digit = "[0-9]")]
        #[lexer(skip "_(?&digit)")]
        { #[regex("<(?&number)>")] Tag, #[regex("[^(?&digit)<_]+")] Text }
        "<12><x>_1(digit)7" => "Tag 0..4, Tag 4..7, Text 9..16, NoMatch 16..17",
    }
}

#[test]
fn a_subpattern_in_a_class_matches_what_it_would_outside() {
    lexes! {
        #[lexer(subpattern other = "[^q ]", subpattern again = "[(?&other)]", skip " ")]
        #[lexer(subpattern start = "[a-c]|_", subpattern any = ".")]
        {
            #[regex("1[(?&other)]+", ignore(case))] Folded,
            #[regex("2(?i:(?&again)+)")] FoldedFromAfar,
            #[regex("3(?i:x)[(?&other)]+")] AfterTheGroup,
            #[regex(r"4[(?&start)\-0]+")] Alternatives,
            #[regex("5(?s)[(?&any)]")] Dot,
        }
        "1aQ" => "Folded 0..2, NoMatch 2..3",
        "2aQ" => "FoldedFromAfar 0..2, NoMatch 2..3",
        "3XaQ" => "AfterTheGroup 0..4",
        "4a_-0=" => "Alternatives 0..5, NoMatch 5..6",
        "5\n" => "Dot 0..2",
    }
    lexes! {
        #[lexer(utf8 = false, subpattern high = br"[\x80-\xFF]", subpattern digit = r"\d")]
        { #[regex("(?i-u)a[(?&high)(?&digit)]+")] Bytes }
        b"A\xE97" => "Bytes 0..3",
    }
}

#[test]
fn text_may_be_spelt_as_its_bytes() {
    lexes! {
        { #[regex(b"\xC3\xA9[a-z]+")] Word, #[regex(r"(?-u:\xE2\x82\xAC)+")] Euros }
        "éa€€" => "Word 0..3, Euros 3..9",
    }
}

#[test]
fn bytes_need_not_be_utf8() {
    lexes! {
        #[lexer(utf8 = false)]
        {
            #[regex(r"(?-u)\xFE[\x80-\xFF]")] Mark,
            #[token(b"\xFF\x00")] Magic,
            #[regex(b"\x01.")] Tagged,
            #[regex("é+")] Text,
        }
        b"\xFE\x90\xFF\x00\x01\xC3\xC3\xA9\x80" => "Mark 0..2, Magic 2..4, Tagged 4..6, Text 6..8, NoMatch 8..9",
    }
}

#[test]
fn a_priority_satisfies_deny_overlap() {
    lexes! {
        #[lexer(deny_overlap)]
        { #[token("if")] If, #[regex("[a-z]+", priority = -1)] Name }
        "if" => "If 0..2",
        "iffy" => "Name 0..4",
    }
}

#[test]
fn compat_takes_the_priorities_errors_and_spellings_of_logos() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, skip " ", type N = u8)]
    enum Token<N> {
        #[regex("[a-z]+")]
        Name,
        #[token("if")]
        If,
        #[regex("#.*", |scanner| scanner.slice()[1..].parse().ok(), allow_greedy = true)]
        Number(N),
    }
    let items: Vec<_> = Token::lexer("\u{FEFF}if iffy #7").collect();
    assert_eq!(
        items,
        [
            Err(()),
            Ok(Token::If),
            Ok(Token::Name),
            Ok(Token::Number(7))
        ]
    );

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, type S = &str, type P = (&str, fn(&str) -> usize))]
    enum Elided<S, P> {
        #[regex("a+")]
        Name(S),
        #[token("b", |scanner| (scanner.slice(), str::len as fn(&str) -> usize))]
        Pair(P),
    }
    assert!(matches!(
        Elided::lexer("aa").next(),
        Some(Ok(Elided::Name("aa")))
    ));

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, type A = &'any str, type B = &'static str)]
    enum Named<A, B> {
        #[token("a")]
        Any(A),
        #[token("b")]
        Static(B),
    }
    let source = "ab".to_owned();
    let tokens: Vec<_> = Named::lexer(&source).flatten().collect();
    assert_eq!(tokens, [Named::Any("a"), Named::Static("b")]);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, error(&'s str, |scanner| -> &'s str { scanner.slice() }))]
    enum Renamed<'a> {
        #[token("a", |scanner| Some::<&'s str>(scanner.slice()))]
        A(&'a str),
    }
    let items: Vec<_> = Renamed::lexer("a?").collect();
    assert_eq!(items, [Ok(Renamed::A("a")), Err("?")]);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(compat = logos, error(String, |scanner| scanner.slice().to_owned()))]
    enum Told {
        #[token("a")]
        A,
    }
    assert_eq!(
        Told::lexer("a?").collect::<Vec<_>>(),
        [Ok(Told::A), Err("?".to_owned())]
    );
}
