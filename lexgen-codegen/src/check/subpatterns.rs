//! Writing out `(?&name)`.
//!
//! Only a regex parser knows whether a reference is in a class, in a comment or in the open. So each
//! is first swapped for `\p{name}`, which is as long and is valid in all three, and the syntax tree
//! then says where it stands.

use super::pattern_errors;
use crate::diagnostic::Declaration;
use crate::grammar::{Dialect, Grammar, Literal};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{CharSet, Pattern, Regex, Syntax, SyntaxErrorKind, Universe};
use regex_syntax::ast::{self, Ast, ClassSetItem};
use std::convert::Infallible;
use std::ops::Range;

/// The most bytes in a pattern, once its subpatterns are written out.
const MAX_LEN: usize = 256 << 10;

/// Why a pattern is refused: `None` if the reason has been reported elsewhere.
pub type Refusal = Option<Box<Diagnostic>>;

/// A literal as the text of a regex. In a byte string, what is not ASCII becomes an escape.
pub fn regex_text(literal: &Literal) -> String {
    if !literal.is_byte_string {
        return String::from_utf8_lossy(&literal.value).into_owned();
    }
    let show = |&byte: &u8| {
        if byte.is_ascii() {
            char::from(byte).to_string()
        } else {
            format!(r"\x{byte:02X}")
        }
    };
    literal.value.iter().map(show).collect()
}

/// A pattern with its subpatterns written out.
pub struct Expanded {
    pub text: String,
    /// Where each reference was, and where its replacement is.
    replaced: Vec<(Range<usize>, Range<usize>)>,
}

impl Expanded {
    /// The part of the original that became `span`.
    pub fn original_span(&self, span: &Range<usize>) -> Range<usize> {
        let original = |offset: usize, edge: fn(&Range<usize>) -> usize| match self
            .replaced
            .iter()
            .rev()
            .find(|(_, new)| new.start < offset)
        {
            Some((old, new)) if offset < new.end => edge(old),
            Some((old, new)) => old.end + (offset - new.end),
            None => offset,
        };
        original(span.start, |old| old.start)..original(span.end, |old| old.end)
    }
}

struct Reference<'t> {
    name: &'t str,
    span: Range<usize>,
    in_class: bool,
}

/// The grammar's subpatterns, each written out in full; `None` for one with a mistake.
pub struct Subpatterns<'g> {
    grammar: &'g Grammar,
    texts: Vec<Option<String>>,
}

impl<'g> Subpatterns<'g> {
    pub fn new(grammar: &'g Grammar, errors: &mut Vec<Diagnostic>) -> Self {
        let mut all = Self {
            grammar,
            texts: vec![None; grammar.subpatterns.len()],
        };
        let uses: Vec<Vec<usize>> = (grammar.subpatterns.iter())
            .map(|sub| {
                references(&regex_text(&sub.pattern))
                    .iter()
                    .filter_map(|r| all.find(r.name))
                    .collect()
            })
            .collect();

        // Depth first, so that each is written out after those that it uses.
        let mut visited = vec![false; uses.len()];
        for root in 0..uses.len() {
            let mut path = Vec::new();
            if !std::mem::replace(&mut visited[root], true) {
                path.push((root, uses[root].iter()));
            }
            while let Some((index, unseen)) = path.last_mut() {
                let Some(&used) = unseen.next() else {
                    all.texts[*index] = all
                        .write_out(*index)
                        .map_err(|e| errors.extend(e.map(|e| *e)))
                        .ok();
                    path.pop();
                    continue;
                };
                if !std::mem::replace(&mut visited[used], true) {
                    path.push((used, uses[used].iter()));
                } else if let Some(first) = path.iter().position(|(index, _)| *index == used) {
                    let error = all.cycle(
                        &path[first..]
                            .iter()
                            .map(|(index, _)| *index)
                            .collect::<Vec<_>>(),
                    );
                    if !errors.contains(&error) {
                        errors.push(error);
                    }
                }
            }
        }
        all
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.grammar
            .subpatterns
            .iter()
            .position(|subpattern| subpattern.name.text == name)
    }

    fn cycle(&self, members: &[usize]) -> Diagnostic {
        let name = |index: &usize| format!("`{}`", self.grammar.subpatterns[*index].name.text);
        let place = self.grammar.subpatterns[members[0]].pattern.place;
        let mut error = Diagnostic::new(
            DiagnosticKind::Pattern,
            place,
            format!("the subpattern {} uses itself", name(&members[0])),
        );
        if members.len() > 1 {
            let steps: Vec<_> = members[1..].iter().chain(&members[..1]).map(name).collect();
            error = error.note(format!(
                "{} uses {}",
                name(&members[0]),
                steps.join(", which uses ")
            ));
        }
        error
            .help("a pattern cannot recurse: for input that nests, use modes with `push` and `pop`")
    }

    /// One subpattern in full. Its own mistakes are reported here, and not wherever it is used.
    fn write_out(&self, index: usize) -> Result<String, Refusal> {
        let subpattern = &self.grammar.subpatterns[index];
        let (literal, text) = (&subpattern.pattern, regex_text(&subpattern.pattern));
        let owner = || format!("the subpattern `{}`", subpattern.name.text);
        let mut expanded = self.expand(literal, &text, &owner)?;
        let mut syntax = Syntax::default();
        syntax.unicode = !literal.is_byte_string;
        match Pattern::parse(&expanded.text, &syntax) {
            Err(mut error) if error.kind != SyntaxErrorKind::InvalidUtf8 => {
                error.span = expanded.original_span(&error.span);
                return Err(Some(
                    pattern_errors::syntax(literal, &text, &error, &owner()).into(),
                ));
            }
            _ => {}
        }
        // A comment that runs to the end would swallow the parenthesis that closes the group.
        let parsed = ast::parse::Parser::new().parse_with_comments(&expanded.text);
        if parsed.is_ok_and(|p| {
            p.comments
                .last()
                .is_some_and(|c| c.span.end.offset == expanded.text.len())
        }) {
            expanded.text.push('\n');
        }
        Ok(expanded.text)
    }

    /// Writes out the references in `text`, the value of a literal that belongs to `owner`.
    pub fn expand(
        &self,
        literal: &Literal,
        text: &str,
        owner: &dyn Fn() -> String,
    ) -> Result<Expanded, Refusal> {
        let within_limit = |text: &str| {
            if text.len() <= MAX_LEN {
                return Ok(());
            }
            let message = format!("the pattern of {} is too large", owner());
            let note = format!(
                "with its subpatterns written out, it is longer than {} KiB",
                MAX_LEN >> 10
            );
            Err(Some(
                Diagnostic::new(DiagnosticKind::TooLarge, literal.place, message)
                    .note(note)
                    .into(),
            ))
        };
        within_limit(text)?;
        let mut expanded = Expanded {
            text: String::new(),
            replaced: Vec::new(),
        };
        let mut done = 0;
        for reference in references(text) {
            expanded.text += &text[done..reference.span.start];
            let start = expanded.text.len();
            expanded.text += &self.replacement(literal, text, &reference)?;
            within_limit(&expanded.text)?;
            done = reference.span.end;
            expanded
                .replaced
                .push((reference.span, start..expanded.text.len()));
        }
        expanded.text += &text[done..];
        Ok(expanded)
    }

    fn replacement(
        &self,
        literal: &Literal,
        text: &str,
        reference: &Reference<'_>,
    ) -> Result<String, Refusal> {
        let name = reference.name;
        let at = |message| pattern_errors::marked(literal, text, &reference.span, message);
        let refuse = |error: Diagnostic| Err(Some(error.into()));
        let Some(index) = self.find(name) else {
            let known: Vec<_> = self
                .grammar
                .subpatterns
                .iter()
                .map(|s| s.name.text.as_str())
                .collect();
            let error = at(format!("unknown subpattern `{name}`"))
                .for_lack_of(Declaration::Subpattern(name.to_owned()))
                .help(format!(
                    r#"declare it on the enum: `#[lexer(subpattern {name} = "..")]`"#
                ))
                .suggest(name, "subpatterns", &known);
            return if self.grammar.has_bad_setting {
                Err(None)
            } else {
                refuse(error)
            };
        };
        let body = self.texts[index].as_ref().ok_or(None)?;
        let is_byte_string = self.grammar.subpatterns[index].pattern.is_byte_string;
        match (reference.in_class, self.grammar.dialect) {
            (false, Dialect::Logos) => Ok(format!("(?{}u:{body})", if is_byte_string { "-" } else { "" })),
            (false, Dialect::Lexgen) => Ok(format!("(?-x{}:{body})", if is_byte_string { "u" } else { "" })),
            (true, Dialect::Logos) => refuse(
                at("in a class, Logos reads a subpattern's text as loose characters, and lexgen reads it as a class".to_owned())
                    .help("write out the characters that you mean"),
            ),
            (true, Dialect::Lexgen) => match as_class(body, is_byte_string) {
                Some((_, Universe::Bytes)) if !literal.is_byte_string && !text.contains("(?-u") => refuse(
                    at(format!("the subpattern `{name}` is a class of bytes, and this is a class of characters"))
                        .help("start the pattern with `(?-u)`"),
                ),
                Some((set, universe)) => Ok(class_text(&set, universe)),
                None => refuse(
                    at(format!("the subpattern `{name}` is used in a class, but is not a class itself"))
                        .help("only a subpattern that matches one character can stand there"),
                ),
            },
        }
    }
}

/// The set of single symbols that a pattern matches, if it matches nothing else.
fn as_class(body: &str, is_byte_string: bool) -> Option<(CharSet, Universe)> {
    let mut syntax = Syntax::default();
    syntax.unicode = !is_byte_string;
    [Universe::Chars, Universe::Bytes]
        .into_iter()
        .find_map(|universe| {
            syntax.universe = universe;
            match Pattern::parse(body, &syntax).ok()?.regex {
                Regex::Set(set) => Some((set, universe)),
                _ => None,
            }
        })
}

fn class_text(set: &CharSet, universe: Universe) -> String {
    let range = |&(first, last): &(u32, u32)| match universe {
        Universe::Bytes => format!(r"\x{first:02X}-\x{last:02X}"),
        _ => format!(r"\x{{{first:X}}}-\x{{{last:X}}}"),
    };
    let ranges: String = set.ranges().iter().map(range).collect();
    if set.is_empty() {
        "[a&&b]".to_owned()
    } else {
        format!("[{ranges}]")
    }
}

/// The references in a pattern, in order. If it does not parse, all count as in the open.
fn references(text: &str) -> Vec<Reference<'_>> {
    let mut found = Vec::new();
    for (start, opener) in text.match_indices("(?&") {
        let rest = &text[start + opener.len()..];
        let name = rest
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
            .unwrap_or_default();
        let is_escaped = text[..start]
            .bytes()
            .rev()
            .take_while(|&byte| byte == b'\\')
            .count()
            % 2
            == 1;
        if !name.is_empty() && !is_escaped && rest[name.len()..].starts_with(')') {
            found.push(Reference {
                name,
                span: start..start + opener.len() + name.len() + 1,
                in_class: false,
            });
        }
    }
    if found.is_empty() {
        return found;
    }
    let mut swapped = text.to_owned();
    for reference in &found {
        swapped.replace_range(
            reference.span.clone(),
            &format!(r"\p{{{}}}", reference.name),
        );
    }
    if let Ok(tree) = ast::parse::Parser::new().parse(&swapped) {
        let Ok(Properties(places)) = ast::visit(&tree, Properties::default());
        found.retain_mut(|reference| {
            places
                .get(&reference.span.start)
                .inspect(|&&in_class| reference.in_class = in_class)
                .is_some()
        });
    }
    found
}

/// Where each `\p{..}` starts, and whether it is in a class.
#[derive(Default)]
struct Properties(std::collections::BTreeMap<usize, bool>);

impl ast::Visitor for Properties {
    type Output = Self;
    type Err = Infallible;

    fn finish(self) -> Result<Self, Infallible> {
        Ok(self)
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        if let Ast::ClassUnicode(class) = node {
            self.0.insert(class.span.start.offset, false);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Unicode(class) = item {
            self.0.insert(class.span.start.offset, true);
        }
        Ok(())
    }
}
