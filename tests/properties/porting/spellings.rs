//! Each of Logos's spellings, in grammars that are written once and derived twice.

use super::{Item, assert_twins};
use crate::support::engine::FromBytes;
use fastrand::Rng;
use lexgen_test_grammars::seeds;
use std::fmt::Debug;
use std::ops::Range;

/// A test that ports the enum as a user would, and lexes random sequences of the pieces with both.
macro_rules! twins {
    ($name:ident on $pieces:expr; $(settings($($settings:tt)*))* { $($token:tt)* } $($items:item)*) => {
        mod $name {
            use super::*;

            mod original {
                #[allow(unused_imports)]
                use logos::{Filter, FilterResult, Lexer as Scanner, Logos, Skip, skip};
                twins!(@body Logos, $(logos($($settings)*))*, { $($token)* } $($items)*);
            }

            mod port {
                #[allow(unused_imports)]
                use lexgen_runtime::{Filter, FilterResult, Lexer, Scanner, Skip, skip};
                twins!(@body Lexer, lexer(compat = logos) $(lexer($($settings)*))*, { $($token)* } $($items)*);
            }

            #[test]
            fn ports() {
                assert_twins_on_pieces([original::lex, port::lex], &$pieces.map(|piece| piece.as_ref()));
            }
        }
    };
    (@body $derive:ident, $($attribute:ident $settings:tt)*, { $($token:tt)* } $($items:item)*) => {
        #[derive($derive, Debug)]
        $(#[$attribute $settings])*
        #[allow(dead_code, reason = "payloads are read by `Debug`")]
        $($token)*

        $($items)*

        pub fn lex(input: &[u8]) -> Vec<super::Item> {
            Token::lexer(super::FromBytes::from_bytes(input)).spanned().map(super::show).collect()
        }
    };
}

fn show((token, span): (Result<impl Debug, impl Debug>, Range<usize>)) -> Item {
    (
        token
            .map(|token| format!("{token:?}"))
            .map_err(|error| format!("{error:?}")),
        span,
    )
}

fn assert_twins_on_pieces(twins: [super::Lex; 2], pieces: &[&[u8]]) {
    let mut tokens = 0;
    for seed in seeds(3000) {
        let rng = &mut Rng::with_seed(seed);
        let input = Vec::from_iter(
            (0..rng.usize(..8)).flat_map(|_| pieces[rng.usize(..pieces.len())].to_vec()),
        );
        tokens += assert_twins(twins, &input, &"the test's grammar");
    }
    assert!(tokens > 1000);
}

twins! {
    priorities on ["a", "b", "f", "ast", "é", "É", "k", "K", "\u{212A}", "1", "_", " ", "\u{FEFF}", "?"];
    settings(skip " +", skip("_+", priority = 5)) {
        enum Token {
            #[regex("[a-zéÉ_]+")] Name,
            #[token("fast")] Fast,
            #[regex("[ab]{2,}")] Twice,
            #[regex("a|bbb1", priority = 3)] Raised,
            #[regex("[0-9a-z]+", priority = 1)] Lowered,
            #[token("é")] CountedInBytes,
            #[regex("É[aé]")] CountedInCharacters,
            #[regex("[Éb]é", priority = 5)] #[token("??")] Outranking,
            #[token("kk", ignore(case))] Blind,
            #[regex("k1+", priority = 9, ignore(case))] BlindRegex,
            Never,
        }
    }
}

twins! {
    greedy_and_anchored on ["#", "//", "a", "if", " ", "\n", "\r", ";", "é", "."];
    settings(skip("#.*", allow_greedy = true)) settings(skip r"[ \n]") {
        enum Token {
            #[regex(r"//[^\n]*", allow_greedy = true)] Comment,
            #[regex(r"if(?-u:\b)")] If,
            #[regex("[a-z]")] Letter,
            #[regex(";+$", priority = 3)] Last,
            #[regex(r"\.+(?m:$)")] LineEnd,
            #[token(";")] Semicolon,
        }
    }
}

twins! {
    subpatterns on ["0", "7", "x", "X", "f", "_", "g", "G", "é", " ", "-"];
    settings(subpattern digit = "[0-9]", subpattern hex = "(?&digit)|[a-f]", subpattern word = "g|é", skip "(?&word)-| ") {
        enum Token {
            #[regex("(?&digit)(_?(?&digit))*")] Decimal,
            #[regex("0x(?&hex)+", ignore(case))] Hex,
            #[regex("(?i)(?&word){2}")] Words,
            #[regex("-(?&word)?")] Dash,
        }
    }
}

twins! {
    byte_strings on [&b"\xCA"[..], b"\xFE", b"\0", b"a", b"A", b"k", b".", b" ", b"\n", b"\xC3\xA9", b"\xE2\x84\xAA", b"\xEF\xBB\xBF"];
    settings(utf8 = false, skip b" +", subpattern high = b"[\xF0-\xFF]", subpattern letter = r"[é-ë]") {
        enum Token<'s> {
            #[token(b"\xCA\xFE")] Magic,
            #[token(b"a.")] NotARegex,
            #[regex(b"\0.", |lex| lex.slice())] AnyByte(&'s [u8]),
            #[regex(r"\n.")] AnyCharacter,
            #[regex(b"(?&high)+a?")] High,
            #[regex(b"A(?&letter)")] UnicodeInBytes,
            #[regex(r"\.(?&high)")] BytesInUnicode,
            #[token(b"k", ignore(case))] AsciiBlind,
            #[token("ak", ignore(case))] UnicodeBlind,
            #[regex(b"\xC3\xA9+")] LastByteRepeats,
        }
    }
}

twins! {
    callbacks on ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "#", "1", "99", " ", "\n", "?", "!"];
    settings(extras = usize, error = Fault, skip(r"\n", |lex| lex.extras += 1))
    settings(skip("!+", callback = refuse_two)) {
        enum Token<'s> {
            #[regex(" +", skip)] Blank,
            #[regex("a+")] Slice(&'s str),
            #[regex("[0-9]+", |lex| lex.slice().parse())] Parsed(u8),
            #[regex("b+", |lex| lex.extras.checked_sub(lex.slice().len() - 1))] Optional(usize),
            #[regex("c+", |lex| lex.slice().len() == 1)] Checked,
            #[regex("d+", callback = filter)] Filtered(usize),
            #[regex("[ef]+", filter_or_fail)] FilteredOrFailed(usize),
            #[token("g", |_| Skip)] Dropped,
            #[token("h", |lex| Token::Optional(lex.span().start))] Replaced,
            #[token("i", |lex| if lex.extras == 0 { Ok(Skip) } else { Err(Fault::Own) })] DroppedOrFailed,
            #[token("j", |lex| if lex.extras == 0 { Ok(Token::Checked) } else { Err(Fault::Own) })] ReplacedOrFailed,
            #[token("k", |lex| { lex.bump(lex.remainder().len().min(1)); false })] BumpedAndRefused,
            #[token("l", |lex| { lex.bump(lex.remainder().len().min(2)); Skip })] BumpedAndDropped,
            #[token("m", |lex| lex.extras.eq(&0).then_some(()))] OptionalUnit,
            #[token("#", rest_of_line)] Comment(&'s str),
        }
    }

    #[derive(Clone, Debug, Default, PartialEq)]
    enum Fault { #[default] Unknown, Number, Own }

    impl From<std::num::ParseIntError> for Fault {
        fn from(_: std::num::ParseIntError) -> Self { Self::Number }
    }

    fn refuse_two<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Result<(), Fault> {
        if lex.slice().len() == 2 { Err(Fault::Own) } else { Ok(()) }
    }

    fn filter<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Filter<usize> {
        if lex.extras == 0 { Filter::Skip } else { Filter::Emit(lex.span().end) }
    }

    fn filter_or_fail<'s>(lex: &mut Scanner<'s, Token<'s>>) -> FilterResult<usize, Fault> {
        match lex.slice() {
            "e" => FilterResult::Skip,
            "f" => FilterResult::Error(Fault::Own),
            longer => FilterResult::Emit(longer.len()),
        }
    }

    fn rest_of_line<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
        lex.bump(lex.remainder().find('\n')?);
        Some(lex.slice())
    }
}

twins! {
    error_callback on ["a", "ab", "abc", "x", "0", "1", " ", "?"];
    settings(error(Fault, callback = |lex| Fault(lex.slice().to_owned()))) settings(skip " ") {
        enum Token {
            #[token("abc")] Word,
            #[regex("x+", |lex| lex.slice().len() == 1)] Checked,
            #[regex("[01]", |lex| lex.slice().eq("1").then_some(1))] Optional(u8),
        }
    }

    #[derive(Clone, Debug, Default, PartialEq)]
    struct Fault(String);
}

twins! {
    error_path on ["a", "b", " ", "?"];
    settings(error(usize, skip_word)) {
        enum Token {
            #[token("ab")] Word,
            #[token(" ")] Space,
        }
    }

    fn skip_word(lex: &mut Scanner<'_, Token>) -> usize {
        lex.bump(lex.remainder().find(' ').unwrap_or(0));
        lex.span().end
    }
}

twins! {
    type_parameters on ["a", "1", " ", "?"];
    settings(type Text = &str, type Number = u64, skip " ") {
        enum Token<Text, Number> {
            #[regex("a+")] Name(Text),
            #[regex("1+", |lex| lex.slice().parse().ok())] Value(Number),
        }
    }
}

twins! {
    named_lifetime on ["a", "b", " ", "?"];
    settings(lifetime = 's, skip " ") {
        enum Token<'other, 's> {
            #[regex("a+")] Name(&'s str),
            #[token("b", |_| "fixed")] Fixed(&'other str),
        }
    }
}

twins! {
    no_source_lifetime on ["a", "b", " ", "?"];
    settings(lifetime = none, skip " ") {
        enum Token<'other> {
            #[regex("a+")] Name,
            #[token("b", |_| "fixed")] Fixed(&'other str),
        }
    }
}
