//! One case for each help that holds code.

use crate::{code, only_error, winners};
use lexgen_codegen::DiagnosticKind;
use lexgen_codegen::tools::analyze;
use std::collections::BTreeSet;

/// A grammar with its mistake in `«»`; the ways to mend it; and an input that `A` must then win.
///
/// In a mend, `$1` is the help's first piece of code, and `$1{x=y}` the same with `y` for `x`.
type Case = (&'static str, &'static [&'static str], &'static str);

#[rustfmt::skip]
const CASES: &[Case] = &[
    // Patterns.
    (r#"#[regex("«a*»")] A"#, &["$3"], "aa"),
    (r#"#[regex("«a?»")] A"#, &["$2"], "a"),
    (r#"#[regex("«a?|b*»")] A"#, &["$1"], "bb"),
    (r#"#[lexer(subpattern d = "«[0-9]*»")] { #[regex("(?&d)")] A }"#, &["$4"], "12"),
    (r#"#[lexer(subpattern d = "1*"«»)] { #[regex("x(?&d)")] B, #[regex("(?&«d»)")] A }"#, &[r#", subpattern e = "$4"»e"#], "11"),
    (r#"#[«regex("+")»] A"#, &["regex($1)", r#"token("+")"#], "+"),
    (r#"#[regex(«"(\"?"»)] A"#, &["$1"], "(\"?"),
    (r#"#[token(«'+'»)] A"#, &["$1"], "+"),
    (r#"#[regex(«'+'»)] A"#, &["$1"], "+"),
    (r#"#[regex(«'\\'»)] A"#, &["$1"], "\\"),
    (r#"#[regex(r"[\w«-»_]")] A"#, &["$2"], "-"),
    (r#"#[regex(«"a(?=b)"»)] A"#, &[r#""a", $1{..=b}"#], "a"),
    (r#"#[regex(«"a(?!b)"»)] A"#, &[r#""a", $1{..=b}"#], "a"),
    (r#"#[regex(r"«(?<= )»a")] A"#, &["$1", "$2"], "a"),
    (r#"«» { #[regex(r"(?-u)a|\xFF")] A }"#, &["$2"], "a"),
    (r#"#[lexer(utf8 = false)] { #[regex(r"a«\B»b")] A }"#, &[r"$1{..=\B}"], "ab"),
    (r#"«» { #[regex("(?&d)")] A }"#, &["$1{..=1}"], "1"),
    (r#"#[lexer(subpattern digit = "1")] { #[regex("(?&«digits»)")] A }"#, &["$1"], "1"),
    (r#"«» { #[regex(«DIGIT»)] A }"#, &[r#"$1{..=1}»"(?&name)""#], "1"),
    (r#"#[lexer(utf8 = false, subpattern h = b"\xFF")] { #[regex(r"\w«[a(?&h)]»")] A }"#, &["$1{..=[a(?&h)]}"], "éa"),
    (r#"#[lexer(subpattern u = "(?-i:U)")] { #[regex("a«[^(?&u)]»", ignore(case))] A }"#, &["$1{..=[^(?&u)]}"], "Au"),
    (r#"#[lexer(subpattern u = "(?-i:U)")] { #[regex("a«[^(?&u)]»", ignore(ascii_case))] A }"#, &["$1{..=[^(?&u)]}"], "Au"),
    (r#"#[regex("«(a{1000}){1000}»")] A"#, &["a$1", "aa$2"], "aa"),
    (r#"#[regex(«r"(a+)b\1"»)] A"#, &[r#""(?<name>a+)b", $1"#], "ab"),
    // Groups.
    (r#"#[regex("«1»(?<value>2)"«»)] A(u8, u8)"#, &["$1{..=1}», $2"], "12"),
    (r#"#[regex("«1»")] A {text: u8}"#, &["$1{..=1}"], "1"),
    // Options.
    (r#"«#[token]» A"#, &["$1{..=a}"], "a"),
    (r#"«#[regex = "a"]» A"#, &["$1{..=a}"], "a"),
    (r#"#[token("a", «priorty» = 1)] A"#, &["$1"], "a"),
    (r#"#[token("a", «priority = high»)] A"#, &["$1", "$2"], "a"),
    (r#"#[token("a", «ignore = case»)] A"#, &["$1", "$2"], "A"),
    (r#"#[token("a", «followed_by("b")»)] A"#, &["$1{..=b}"], "a"),
    (r#"#[token("a", «callback(f)»)] A"#, &["$1"], "a"),
    (r#"#[token("a", «||» true)] A"#, &["$1{..=}", "$2{..=}"], "a"),
    (r#"#[token("a", «pop = Main»)] A"#, &["$1"], "a"),
    (r#"#[token("a", «push, Main»)] A"#, &["$1{Mode=Main}"], "a"),
    (r#"#[token("a", f, «switch»)] A"#, &["$1{Mode=Main}"], "a"),
    (r#"#[token("a", «mode()»)] A"#, &["$1{A, B=Main}", "$2"], "a"),
    // Settings, and the enum.
    (r#"«» { #[token("a", mode(Main, Text))] A }"#, &["$1"], "a"),
    (r#"#[lexer(modes(Text))] { #[token("a")] A, #[token("b"«»)] B }"#, &[", $1"], "a"),
    (r#"«» A"#, &["$1{..=a}", "$2{..=a}"], "a"),
    (r#"#[lexer(«skip = " "»)] { #[token("a")] A }"#, &["$1{..= }", "$2{options=pop}"], "a"),
    (r#"#[lexer(«skip " ", priority = 1»)] { #[token("a")] A }"#, &["$1{options=priority = 1}"], "a"),
    (r#"«#[regex(" ")]» { #[token("a")] A }"#, &["$1{..= }"], "a"),
    (r#"#[lexer(«utf8 = no»)] { #[token("a")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«backend = fast»)] { #[token("a")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«deny_overlap = true»)] { #[token("a")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«compat = Logos»)] { #[token("a")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«error(u8, f, g)»)] { #[token("a")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«subpattern = "a"»)] { #[regex("(?&name)")] A }"#, &["$1{..=a}"], "a"),
    (r#"«» enum T<'a, 'b> { #[token("a")] A(&'a str) }"#, &["$1"], "a"),
    (r#"#[lexer(lifetime = «'b»)] enum T<'a> { #[token("a")] A }"#, &["$1"], "a"),
    (r#"«enum T» { #[token("a")] A(«&'static str») }"#, &["$1»&$2 str", "enum T»$3"], "a"),
    // Ports.
    (r#"#[lexer(«source = [u8]»)] { #[regex(b"a|\xFF")] A }"#, &["$1"], "a"),
    (r#"#[lexer(«source = Rope»)] { #[token("a")] A }"#, &["$2"], "a"),
    (r#"«#[logos(skip " ")]» { #[regex("[a-z]+")] B, #[token("ab")] A }"#, &[r#"$1{..=skip " "} $2"#], "ab"),
    (r#"#[lexer(compat = logos)] { #[token("a", «pop»)] A }"#, &["$1"], "a"),
    (r#"#[lexer(compat = logos, skip(«"b", ignore(case)»))] { #[token("a")] A }"#, &[r#""$1b""#], "a"),
    (r#"#[lexer(«compat = logos», skip " ")] { #[regex("<.*?>")] A }"#, &["deny_overlap"], "<a>"),
    // Conflicts.
    (r#"#[regex("[a-z]+")] B, #[token("a"«»)] A"#, &[", $3"], "a"),
    (r#"#[regex("[a-z]+", priority = 2)] B, #[token("a"«»)] A"#, &[", $2"], "a"),
    (r#"#[regex("[a-z]+"«»)] B, #[token("a")] A, #[token("c")] C"#, &[", $2"], "a"),
    (r#"#[regex("[a-z]+", «priority = 2»)] B, #[token("a")] A, #[token("c")] C"#, &["$2"], "a"),
    (r#"#[lexer(skip r"\s+")] { #[token("\n"«»)] A }"#, &[", $1"], "\n"),
    (r#"#[lexer(deny_overlap)] { #[token("a")] A, #[regex("[a-z]+"«»)] B }"#, &[", $2"], "a"),
];

/// The starts of the helps whose code only names a thing, and is no text to write.
const ADVICE: [&str; 9] = [
    "a pattern cannot recurse",
    "give it some text, or remove the rule",
    "lexing starts in",
    "remove it: `lexgen graph`",
    "remove it: a greedy",
    "remove the attribute",
    "settings go on the enum",
    "the options are",
    "the settings are",
];

fn help(grammar: &str) -> String {
    only_error(&grammar.replace(['«', '»'], "")).help.unwrap()
}

/// A mend, with the help's code in it.
fn filled(mend: &str, code: &[&str]) -> String {
    let mut parts = mend.split('$');
    let mut text = parts.next().unwrap().to_owned();
    for part in parts {
        let (code, rest) = (code[part[..1].parse::<usize>().unwrap() - 1], &part[1..]);
        text += &match rest.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
            Some((change, rest)) => {
                let (from, to) = change.split_once('=').unwrap();
                code.replace(from, to) + rest
            }
            None => code.to_owned() + rest,
        };
    }
    text
}

#[test]
fn each_fix_gives_the_grammar_that_was_meant() {
    for (grammar, mends, input) in CASES {
        let help = help(grammar);
        for mend in *mends {
            let mend = filled(mend, &code(&help));
            let kept = grammar.split(['«', '»']).step_by(2);
            let mended = kept
                .zip(mend.split('»').chain([""]))
                .flat_map(<[_; 2]>::from);
            let mended = String::from_iter(mended);
            assert_eq!(
                winners(&mended, &[input]),
                [Some("A".to_owned())],
                "{mended}"
            );
        }
    }
}

/// A help without the code that varies from case to case. All of a right form is fixed.
fn wording(help: &str) -> String {
    if help.starts_with("write it as") {
        return help.to_owned();
    }
    help.split('`').step_by(2).collect()
}

#[test]
fn every_fix_among_the_pinned_messages_has_a_case() {
    let tried = BTreeSet::from_iter(CASES.iter().map(|case| wording(&help(case.0))));
    let (mut seen, mut untried) = (0, BTreeSet::new());
    for file in ["misuse", "patterns", "empty_matches", "left_over"] {
        let path = format!("../lexgen-runtime/tests/messages/{file}.rs");
        let source = std::fs::read_to_string(path).unwrap();
        let names = source
            .lines()
            .filter_map(|line| line.strip_prefix("enum ")?.split([' ', '<']).next());
        let errors = names.flat_map(|name| analyze(&source, Some(name)).unwrap().diagnostics);
        // The help for a limit is about the design, and spells out no fix.
        let errors = errors.filter(|error| error.kind != DiagnosticKind::TooLarge);
        for help in errors
            .filter_map(|error| error.help)
            .filter(|help| help.contains('`'))
        {
            seen += 1;
            if !tried.contains(&wording(&help))
                && !ADVICE.iter().any(|start| help.starts_with(start))
            {
                untried.insert(help);
            }
        }
    }
    assert!(seen > 60, "only {seen} helps were found");
    assert_eq!(untried, BTreeSet::new());
}
