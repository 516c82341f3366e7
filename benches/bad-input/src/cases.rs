//! The rows: a grammar, with a good and a bad input.

use anyhow::{Result, ensure};
use fastrand::Rng;
use lexgen_bench_support::corpora::{PYTHON, SQLITE};

use crate::delimiters::{RULE_COUNTS, closer, opener};
use crate::lexers::Lexer;

const BYTES: usize = 1_000_000;
const SEED: u64 = 1;
const WORDS: [&str; 8] = [
    "a", "of", "the", "text", "token", "number", "between", "ordinary",
];

#[derive(Clone, Copy)]
pub enum Case {
    UnclosedComment,
    RepeatedComment,
    LazyRules(usize),
    Cycles,
    StringRules(usize),
    UnclosedDocstring,
}

pub struct Inputs {
    pub good: String,
    /// Any start of it is bad in the same way.
    pub bad: String,
}

impl Case {
    /// Every case, in the order of the rows.
    pub fn all() -> Vec<Self> {
        let mut cases = vec![Self::UnclosedComment, Self::RepeatedComment];
        cases.extend(RULE_COUNTS.map(Self::LazyRules));
        cases.push(Self::Cycles);
        cases.extend(RULE_COUNTS.map(Self::StringRules));
        cases.push(Self::UnclosedDocstring);
        cases
    }

    pub fn name(self) -> String {
        match self {
            Self::UnclosedComment => "c-unclosed".into(),
            Self::RepeatedComment => "c-repeated".into(),
            Self::UnclosedDocstring => "python-unclosed".into(),
            _ => self.grammar().replace('_', "-"),
        }
    }

    /// Its name in the build script.
    pub fn grammar(self) -> String {
        match self {
            Self::UnclosedComment | Self::RepeatedComment => "c".into(),
            Self::LazyRules(count) => format!("lazy_{count}"),
            Self::Cycles => "cycles".into(),
            Self::StringRules(count) => format!("strings_{count}"),
            Self::UnclosedDocstring => "python".into(),
        }
    }

    /// `lexer` is the grammar's, with which real code is prepared.
    pub fn inputs(self, lexer: Lexer) -> Result<Inputs> {
        match self {
            Self::UnclosedComment => {
                let code = without_comments(&SQLITE.read()?.concat(), lexer);
                // The file begins with declarations alone, so take functions from its second half.
                let functions = Vec::from_iter(code.split_inclusive("\n}\n").map(String::from));
                let half = functions.len() / 2;
                unclosed("/*", "*/", fill(functions.into_iter().skip(half)))
            }
            // All of the file, since its first megabyte is mostly comments.
            Self::RepeatedComment => Ok(Inputs {
                good: SQLITE.read()?.concat(),
                bad: "/* ".repeat(BYTES / 3),
            }),
            Self::LazyRules(count) => Ok(delimited(count, " ")),
            Self::Cycles => Ok(cycles()),
            Self::StringRules(count) => Ok(delimited(count, r" \n ")),
            Self::UnclosedDocstring => {
                let files = PYTHON.read()?;
                let requoted = files.iter().map(|file| file.replace(r#"""""#, "'''"));
                let is_valid =
                    |file: &String| (lexer.items)(file).iter().all(|item| item.0.is_ok());
                unclosed(r#"""""#, r#"""""#, fill(requoted.filter(is_valid)))
            }
        }
    }
}

fn unclosed(opener: &str, closer: &str, code: String) -> Result<Inputs> {
    ensure!(!code.contains(closer), "the code has a `{closer}`");
    let bad = format!("{opener}\n{code}");
    Ok(Inputs { good: code, bad })
}

/// C with its blanks but no comment, and no `*/` in a string either.
fn without_comments(source: &str, lexer: Lexer) -> String {
    let (mut code, mut end) = (String::new(), 0);
    for (_, span) in (lexer.items)(source) {
        let mut gap = &source[end..span.start];
        while let Some((blanks, comment)) = gap.split_once('/') {
            code += blanks;
            code += " ";
            let closer = if comment.starts_with('*') { "*/" } else { "\n" };
            gap = comment[1..].split_once(closer).map_or("", |(_, rest)| rest);
        }
        code += gap;
        end = span.end;
        code += &source[span];
    }
    code.replace("*/", "* /")
}

/// Each rule's opener in turn, with `filler` after it. Only the good input closes them.
fn delimited(count: usize, filler: &str) -> Inputs {
    let mut rng = Rng::with_seed(SEED);
    let mut words = || {
        let words = (0..rng.usize(2..=5)).map(|_| WORDS[rng.usize(..WORDS.len())]);
        words.collect::<Vec<_>>().join(" ")
    };
    let closed = |rule| {
        format!(
            "{}{filler}{}{} {} ",
            opener(rule),
            words(),
            closer(rule),
            words()
        )
    };
    Inputs {
        good: fill((0..count).cycle().map(closed)),
        bad: fill((0..count).cycle().map(|rule| opener(rule) + filler)),
    }
}

/// Blanks keep the good matches apart, or they would make the lexer go back too.
fn cycles() -> Inputs {
    const MATCHES: [&str; 5] = ["a ", "aaab ", "aaaaaab ", "aaaaac ", "aaaaaaaaaac "];
    let mut rng = Rng::with_seed(SEED);
    Inputs {
        good: fill(std::iter::repeat_with(|| {
            MATCHES[rng.usize(..MATCHES.len())].into()
        })),
        bad: "a".repeat(BYTES),
    }
}

/// Whole pieces, until there are enough bytes.
fn fill(pieces: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    for piece in pieces {
        text += &piece;
        if text.len() >= BYTES {
            break;
        }
    }
    text
}
