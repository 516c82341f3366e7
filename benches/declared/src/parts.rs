//! One rule with groups or a closer, beside the same rule with a callback. All else is skipped, so that
//! the rule takes as much of the time as it can.

use crate::Case;
use lexgen_runtime::{Lexer, Scanner};

/// Two lexers that differ in one rule. A token's digest is made of its fields' lengths.
macro_rules! pair {
    ($name:literal, $input:literal, skip $skip:literal, ($($field:ident: $type:ty),*), $declared:meta, $by_hand:meta $(,)?) => {{
        pair!(@module declared, $skip, ($($field: $type),*), $declared);
        pair!(@module by_hand, $skip, ($($field: $type),*), $by_hand);
        Case { name: $name, input: $input, declared: declared::SIDE, by_hand: by_hand::SIDE }
    }};
    (@module $module:ident, $skip:literal, ($($field:ident: $type:ty),*), $rule:meta) => {
        mod $module {
            use super::*;

            #[derive(Lexer)]
            #[lexer(skip($skip, priority = -1))]
            pub enum Token<'s> {
                #[$rule]
                Found($($type),*),
            }

            impl lexgen_bench_peers::harness::Observe for Token<'_> {
                #[inline(always)]
                fn observe(self) -> (u32, u64) {
                    let Self::Found($($field),*) = self;
                    (0, [$(Option::<&str>::from($field).map_or(0, str::len)),*].iter().fold(0, |sum, &len| 31 * sum + len as u64))
                }
            }

            type Tokens<'s> = lexgen_runtime::Spanned<'s, Token<'s>>;

            fn tokens(text: &str) -> Tokens<'_> {
                Token::lexer(text).spanned()
            }

            crate::side!();
        }
    };
}

pub const CASES: [Case; 8] = [
    pair!("groups: constant", "twitter.json", skip r#"[^"]+"#, (body: &'s str),
        regex(r#""(?<body>([^"\\]|\\.)*)""#, capture = body),
        regex(r#""([^"\\]|\\.)*""#, |s| &s.slice()[1..s.slice().len() - 1])),
    pair!("groups: optional", "canada.json", skip "[^0-9]+", (whole: &'s str, fraction: Option<&'s str>),
        regex(r"(?<whole>[0-9]+)(\.(?<fraction>[0-9]+))?", capture = [whole, fraction]),
        regex(r"[0-9]+(\.[0-9]+)?", |s| s.slice().split_once('.').map_or((s.slice(), None), |(whole, rest)| (whole, Some(rest))))),
    pair!("groups: pair", "html-modes", skip "[^ ]+| ", (key: &'s str, value: &'s str),
        regex(r#" (?<key>[a-z-]+)="(?<value>[^"]*)""#, capture = [key, value]),
        regex(r#" [a-z-]+="[^"]*""#, |s| s.slice()[1..].split_once('=').map(|(key, rest)| (key, &rest[1..rest.len() - 1])))),
    pair!("groups: ambiguous", "twitter.json", skip r#"[^"]+|""#, (folder: &'s str, file: &'s str),
        regex(r#""(?<folder>http[^"]*)/(?<file>[^"]*)""#, capture = [folder, file]),
        regex(r#""http[^"]*/[^"]*""#, |s| s.slice()[1..s.slice().len() - 1].rsplit_once('/'))),
    pair!("closer: comment", "sqlite3.c", skip "[^/]+|/", (inside: &'s str),
        token("/*", until = r"\*/", capture = inside),
        token("/*", |s| up_to(s, "*/"))),
    pair!("closer: nested", "sqlite3.c", skip "[^(]+", (inside: &'s str),
        token("(", nested_until = r"\)", capture = inside),
        token("(", nested)),
    pair!("closer: repeated", "python-stdlib", skip r#"[^"']+|["']"#, (inside: &'s str),
        regex(r#"(?<quotes>"""|''')"#, until = r"\k<quotes>", capture = inside),
        regex(r#""""|'''"#, |s| up_to(s, s.slice()))),
    pair!("closer: pattern", "sqlite3.c", skip "[^#]+|#", (inside: &'s str),
        token("#if", until = r"(?m)^#[ \t]*endif", capture = inside),
        token("#if", up_to_endif)),
];

/// Takes `len` bytes and a closer after them, or else all that is left.
fn take<'s, T: Lexer<'s, Source = str>>(
    scanner: &mut Scanner<'s, T>,
    found: Option<(usize, usize)>,
) -> Option<&'s str> {
    let rest = scanner.remainder();
    scanner.bump(found.map_or(rest.len(), |(len, closer)| len + closer));
    Some(&rest[..found?.0])
}

fn up_to<'s, T: Lexer<'s, Source = str>>(
    scanner: &mut Scanner<'s, T>,
    closer: &str,
) -> Option<&'s str> {
    take(
        scanner,
        scanner
            .remainder()
            .find(closer)
            .map(|len| (len, closer.len())),
    )
}

fn nested<'s, T: Lexer<'s, Source = str>>(scanner: &mut Scanner<'s, T>) -> Option<&'s str> {
    let mut depth = 1_usize;
    let len = scanner.remainder().bytes().position(|byte| {
        match byte {
            b'(' => depth += 1,
            b')' => depth -= 1,
            _ => {}
        }
        depth == 0
    });
    take(scanner, len.map(|len| (len, 1)))
}

fn up_to_endif<'s, T: Lexer<'s, Source = str>>(scanner: &mut Scanner<'s, T>) -> Option<&'s str> {
    let rest = scanner.remainder();
    let found = rest.match_indices("\n#").find_map(|(at, _)| {
        let after = rest[at + 2..]
            .trim_start_matches([' ', '\t'])
            .strip_prefix("endif")?;
        Some((at + 1, rest.len() - after.len() - at - 1))
    });
    take(scanner, found)
}
