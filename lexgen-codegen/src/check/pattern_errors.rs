//! The messages about a single pattern.

use crate::diagnostic::Declaration;
use crate::grammar::Literal;
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Syntax, SyntaxError, SyntaxErrorKind};
use std::ops::Range;

/// A pattern of `owner` that does not parse. `text` is the literal's value.
pub fn syntax(literal: &Literal, text: &str, error: &SyntaxError, owner: &str) -> Diagnostic {
    let at = |message: String| marked(literal, text, &error.span, message);
    match error.kind {
        SyntaxErrorKind::LookAround => {
            let opener = text.get(error.span.clone()).unwrap_or_default();
            at("look-around is not supported inside a pattern".to_owned()).help(if opener.contains('<') {
                r"for what comes before a token, use `\b` or `(?m)^`, the option `after`, or a mode"
            } else if opener.contains('!') {
                r#"for what must not follow a token, use the option `not_followed_by = ".."`"#
            } else {
                r#"for what must follow a token, use the option `followed_by = ".."`"#
            })
        }
        SyntaxErrorKind::BackReference => at(
            "back-references are not supported: no finite automaton can match them".to_owned(),
        )
        .help(
            r#"name a group of the opening part, and repeat it in a closer: `until = r"\k<name>"`"#,
        ),
        SyntaxErrorKind::Malformed if text.get(error.span.clone()) == Some(r"\k") => at(
            r"`\k<name>` can stand only in a closer".to_owned(),
        )
        .help(r#"end the pattern after the opener, and write the rest as `until = r"\k<name>"`"#),
        SyntaxErrorKind::TooDeep => too_deep(literal, owner),
        SyntaxErrorKind::InvalidUtf8 => at(format!(
            "the pattern of {owner} can match bytes that are not UTF-8"
        ))
        .for_lack_of(Declaration::Bytes)
        .help("to lex `&[u8]`, put `#[lexer(utf8 = false)]` on the enum"),
        SyntaxErrorKind::UnicodeBoundary => {
            let message = "a Unicode word boundary cannot be tested under `utf8 = false`";
            Diagnostic::new(DiagnosticKind::Pattern, literal.place, message)
                .help("put it in `(?-u:..)`, where only ASCII letters, digits and `_` make words")
        }
        SyntaxErrorKind::RangeOfClass => {
            at("invalid pattern: a range cannot start or end with a class".to_owned())
                .help(r"for the `-` itself, write `\-`")
        }
        _ => {
            let error = at(format!("invalid pattern: {}", error.message));
            if text.chars().all(|c| c.is_ascii_punctuation() && c != '\\') && text.len() <= 3 {
                let (escaped, fence) = (
                    regex_syntax::escape(text),
                    if text.contains('"') { "#" } else { "" },
                );
                return error.help(format!("to match this very text, escape it: `r{fence}\"{escaped}\"{fence}`; a `#[token]` needs no escapes"));
            }
            error
        }
    }
}

/// A pattern of `owner` with too many groups or subpatterns inside each other.
pub fn too_deep(literal: &Literal, owner: &str) -> Diagnostic {
    let message = format!(
        "the pattern of {owner} is too large: it nests more than {} deep",
        Syntax::MAX_NESTING
    );
    Diagnostic::new(DiagnosticKind::TooLarge, literal.place, message)
        .help("for input that nests, use modes with `push` and `pop`")
}

/// An error that reprints the pattern, with carets under `span`.
pub fn marked(literal: &Literal, text: &str, span: &Range<usize>, message: String) -> Diagnostic {
    const AROUND: usize = 36;
    // One column for each character, or the carets would drift: only ASCII and Latin letters stay as they are.
    let show = |c: char| {
        if matches!(c, ' '..='~' | 'À'..='ɏ') {
            c.to_string()
        } else {
            c.escape_default().to_string()
        }
    };
    let part = |range: Range<usize>| text.get(range).unwrap_or_default();
    let cut = |shown: Vec<String>| {
        let ellipsis = (shown.len() > AROUND).then(|| "...".to_owned());
        shown
            .into_iter()
            .take(AROUND)
            .chain(ellipsis)
            .collect::<Vec<_>>()
    };
    let on_line = |chars: &mut dyn Iterator<Item = char>| {
        cut(chars
            .take_while(|&c| c != '\n')
            .take(AROUND + 1)
            .map(show)
            .collect())
    };
    let before: String = on_line(&mut part(0..span.start).chars().rev())
        .into_iter()
        .rev()
        .collect();
    let inside = cut(part(span.clone())
        .chars()
        .take(AROUND + 1)
        .map(show)
        .collect())
    .concat();
    let after = on_line(&mut part(span.end..text.len()).chars()).concat();
    let carets = format!(
        "{}{}",
        " ".repeat(before.chars().count()),
        "^".repeat(inside.chars().count().max(1))
    );
    Diagnostic::new(DiagnosticKind::Pattern, literal.place, message)
        .note(format!("{before}{inside}{after}\n{carets}"))
}
