//! The JavaScript example against acorn, and how a parser overrules its reading of a slash.

use std::collections::BTreeMap;
use std::ops::Range;
use std::process::Command;

use lexgen_bench_support::corpora::{Client, Corpus, Files};
use lexgen_examples::javascript::{Token, TokenMode};
use lexgen_runtime::{Lexer, Lookahead};

use crate::reference::{Classified, for_each_file};
use crate::{shown, shown_streamed, tokens};

const ACORN: Corpus = npm("acorn", "8.15.0");

/// Plain code, code that is full of regular expressions, and modern code that is minified.
const PACKAGES: [Corpus; 4] = [
    ACORN,
    npm("lodash", "4.17.21"),
    npm("highlight.js", "11.11.1"),
    npm("prettier", "3.6.2"),
];

const fn npm(package: &'static str, version: &'static str) -> Corpus {
    Corpus {
        client: Client::Npm,
        package,
        version,
        files: Files::Under("", "js"),
    }
}

/// What a parser calls before it takes a token, since it knows whether an operand comes next.
/// Returns whether the lexer had it wrong.
fn expect(ahead: &mut Lookahead<Token>, operand: bool) -> bool {
    match ahead.peek() {
        Some((Ok(Token::Slash | Token::SlashEq), _)) if operand => {
            ahead.switch_mode(TokenMode::Operand)
        }
        Some((Ok(Token::Regex), _)) if !operand => ahead.switch_mode(TokenMode::Operator),
        _ => return false,
    }
    true
}

/// The tokens as a parser gets them, and the token before each one where it had to set the mode.
/// `regexes` stands in for its grammar: the offsets, in order, at which a slash starts an operand.
fn as_parsed(source: &str, regexes: &[usize]) -> (Vec<(Token, Range<usize>)>, Vec<Token>) {
    let mut ahead = Token::lexer(source).lookahead();
    let (mut taken, mut overruled) = (Vec::<(Token, _)>::new(), Vec::new());
    while let Some((_, span)) = ahead.peek() {
        let operand = regexes.binary_search(&span.start).is_ok();
        if expect(&mut ahead, operand) {
            overruled.push(taken.last().unwrap().0);
        }
        let (item, span) = ahead.next().unwrap();
        taken.push((item.unwrap(), span));
    }
    (taken, overruled)
}

/// With the pieces of a template's text joined, as acorn has them.
fn classify(source: &str, tokens: Vec<(Token, Range<usize>)>) -> Vec<Classified<'static>> {
    let mut classified = Vec::<Classified>::new();
    for (token, span) in tokens {
        let kind = match token {
            Token::Number | Token::BigInt => "number",
            Token::String => "string",
            Token::Regex => "regex",
            Token::TemplateText => "template",
            Token::Identifier => "word",
            _keyword if source.as_bytes()[span.start].is_ascii_alphabetic() => "word",
            _ => "punctuation",
        };
        match classified.last_mut() {
            Some(("template", text)) if kind == "template" => text.end = span.end,
            _ => classified.push((kind, span)),
        }
    }
    classified
}

#[test]
#[ignore = "needs node and npm"]
fn agrees_with_acorn_on_published_packages() {
    let mut node = Command::new("node");
    node.arg("tests/examples/acorn_tokens.cjs")
        .arg(ACORN.fetch().unwrap());
    node.args(PACKAGES.iter().flat_map(|package| package.paths().unwrap()));
    let (mut files, mut tokens, mut regexes, mut helped_files) = (0, 0, 0, 0);
    let mut overruled_after = BTreeMap::new();
    let refused = for_each_file(&mut node, |file| {
        let starts = file.tokens.iter().filter(|(kind, _)| *kind == "regex");
        let starts = Vec::from_iter(starts.map(|(_, span)| span.start));
        let (found, overruled) = as_parsed(file.source, &starts);
        assert_eq!(
            file.difference(&classify(file.source, found)),
            None,
            "{}",
            file.name
        );
        files += 1;
        tokens += file.tokens.len();
        regexes += starts.len();
        helped_files += usize::from(!overruled.is_empty());
        for token in overruled {
            *overruled_after.entry(format!("{token:?}")).or_insert(0) += 1;
        }
    });
    println!(
        "JavaScript: {files} files and {tokens} tokens agree, with {regexes} regular expressions. \
         In {helped_files} files a parser sets the mode, after {overruled_after:?}"
    );
    assert_eq!(refused, []);
    assert!(files >= 100, "only {files} files were found");
    // Otherwise this parser would cover up for a lexer that never reads a slash well.
    assert_eq!(overruled_after, BTreeMap::new());
}

#[test]
fn a_parser_sets_the_mode_where_the_token_before_misleads() {
    use Token::*;
    for (before, rest, previous, is_regex) in [
        ("if (a) ", "/b/.test(c)", CloseParen, true),
        ("if (a) /* b */ // c\n", "/=/.test(d)", CloseParen, true),
        ("++", "/a/.lastIndex", PlusPlus, true),
        ("--", "/a/.lastIndex", MinusMinus, true),
        ("for (a of ", "/b/.exec(c));", Identifier, true),
        ("let a\n", "/b/.test(c)", Identifier, true),
        ("import 'a'\n", "/b/.test(c)", String, true),
        ("`${() => { if (a) ", "/`/ }}b`", CloseParen, true),
        ("a = {} ", "/ b / c", CloseBrace, false),
        ("`${ {} ", "/ b / c }d`", CloseBrace, false),
        ("await ", "/ a / b", Await, false),
        ("yield ", "/= a / b", Yield, false),
    ] {
        let (source, slash) = (format!("{before}{rest}"), before.len());
        let (taken, overruled) = as_parsed(&source, Option::as_slice(&is_regex.then_some(slash)));
        let (token, _) = taken.iter().find(|(_, span)| span.start == slash).unwrap();
        assert_eq!(
            (*token == Regex, overruled),
            (is_regex, vec![previous]),
            "{source}"
        );
    }
}

#[test]
fn a_keyword_after_a_dot_is_a_name() {
    use Token::*;
    #[rustfmt::skip]
    let expected = [
        Identifier, Dot, Identifier, Slash, Identifier, QuestionDot, Identifier, Slash, Identifier, In, Regex,
    ];
    assert_eq!(
        tokens::<Token>("a.default / b?. /* c */ in / d in /e/"),
        expected
    );
}

#[test]
fn a_stream_gives_the_same_tokens() {
    let source = "#!a\nb = /[/]c/g / `d$${ /e/ }` /* f */ / g.in / 2";
    assert_eq!(shown_streamed::<Token>(source), shown::<Token>(source));
}
