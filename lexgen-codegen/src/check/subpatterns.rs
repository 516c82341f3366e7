//! Writing out `(?&name)`: as a group, or as an item of the class that it stands in.

use super::in_class::{self, Misfit};
use super::pattern_errors;
use super::references::{Flags, Reference, Site, references};
use crate::diagnostic::Declaration;
use crate::grammar::{Derive, Dialect, Grammar, Literal};
use crate::{Diagnostic, DiagnosticKind};
use automata_core::{Pattern, Syntax, SyntaxErrorKind};
use regex_syntax::ast;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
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

/// An index into the grammar's subpatterns.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SubpatternId(usize);

pub struct Subpatterns<'g> {
    grammar: &'g Grammar,
    names: Vec<&'g str>,
    ids: BTreeMap<&'g str, SubpatternId>,
    /// How long a chain of subpatterns each one starts; `None` for one with a mistake.
    depths: Vec<Option<u32>>,
    /// Each in full, for the flags under which it has been used. They bear on the classes in it.
    texts: RefCell<BTreeMap<(SubpatternId, Flags), Option<String>>>,
}

impl<'g> Subpatterns<'g> {
    pub fn new(grammar: &'g Grammar, errors: &mut Vec<Diagnostic>) -> Self {
        let names = Vec::from_iter(grammar.subpatterns.iter().map(|s| s.name.text.as_str()));
        let mut all = Self {
            grammar,
            ids: names.iter().copied().zip((0..).map(SubpatternId)).collect(),
            names,
            depths: vec![None; grammar.subpatterns.len()],
            texts: RefCell::default(),
        };
        let uses: Vec<Vec<usize>> = (grammar.subpatterns.iter())
            .map(|sub| {
                let text = regex_text(&sub.pattern);
                let found = references(&text, Flags::of(&Syntax::default())).unwrap_or_default();
                // Each once, so that a circle is reported once.
                let mut seen = BTreeSet::new();
                let used = found.iter().filter_map(|r| Some(all.find(r.name)?.0));
                used.filter(|&used| seen.insert(used)).collect()
            })
            .collect();

        // Depth first, so that each is checked after those that it uses.
        let mut visited = vec![false; uses.len()];
        for root in 0..uses.len() {
            let mut path = Vec::new();
            if !std::mem::replace(&mut visited[root], true) {
                path.push((root, uses[root].iter()));
            }
            while let Some((index, unseen)) = path.last_mut() {
                let Some(&used) = unseen.next() else {
                    all.depths[*index] = all
                        .check(SubpatternId(*index), &uses[*index])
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
                    errors.push(error);
                }
            }
        }
        all
    }

    fn find(&self, name: &str) -> Option<SubpatternId> {
        self.ids.get(name).copied()
    }

    /// Whether a subpattern can match the empty string.
    pub fn is_nullable(&self, name: &str) -> bool {
        self.find(name).is_some_and(|id| {
            let flags = Flags::of(&Syntax::default());
            let is_nullable = |text: String| {
                let mut syntax = Syntax::default();
                (syntax.universe, syntax.unicode) =
                    (self.grammar.universe, self.inner_flags(id, flags).unicode);
                Pattern::parse(&text, &syntax).is_ok_and(|pattern| pattern.regex.is_nullable())
            };
            self.text(id, flags).is_ok_and(is_nullable)
        })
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

    fn owner(&self, id: SubpatternId) -> String {
        format!(
            "the subpattern `{}`",
            self.grammar.subpatterns[id.0].name.text
        )
    }

    /// A subpattern's depth. Its own mistakes are reported here, and not wherever it is used.
    fn check(&self, id: SubpatternId, uses: &[usize]) -> Result<u32, Refusal> {
        let deepest = uses.iter().filter_map(|&used| self.depths[used]).max();
        let depth = deepest.map_or(1, |deepest| deepest + 1);
        if depth > Syntax::MAX_NESTING {
            let literal = &self.grammar.subpatterns[id.0].pattern;
            return Err(Some(
                pattern_errors::too_deep(literal, &self.owner(id)).into(),
            ));
        }
        self.text(id, Flags::of(&Syntax::default())).map(|_| depth)
    }

    /// One subpattern in full, for a place that has these flags.
    fn text(&self, id: SubpatternId, flags: Flags) -> Result<String, Refusal> {
        if let Some(known) = self.texts.borrow().get(&(id, flags)) {
            return known.clone().ok_or(None);
        }
        let text = self.write_out(id, flags);
        (self.texts.borrow_mut()).insert((id, flags), text.as_ref().ok().cloned());
        text
    }

    /// The flags under which a subpattern starts, in a place that has `outer`.
    fn inner_flags(&self, id: SubpatternId, mut outer: Flags) -> Flags {
        outer.unicode &= !self.grammar.subpatterns[id.0].pattern.is_byte_string;
        outer
    }

    fn write_out(&self, id: SubpatternId, flags: Flags) -> Result<String, Refusal> {
        let literal = &self.grammar.subpatterns[id.0].pattern;
        let (text, owner) = (regex_text(literal), || self.owner(id));
        let mut expanded = self.expand(literal, &text, self.inner_flags(id, flags), &owner)?;
        // Once it has been checked, what other flags make of it is for its user to report.
        if self.depths[id.0].is_none() {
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

    /// Writes out the references in `text`, the value of a literal that belongs to `owner` and starts
    /// under `flags`.
    pub fn expand(
        &self,
        literal: &Literal,
        text: &str,
        flags: Flags,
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
        let references = references(text, flags)
            .map_err(|error| Box::new(pattern_errors::syntax(literal, text, &error, &owner())))?;
        for reference in references {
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
        let Some(id) = self.find(name) else {
            let error = at(format!("unknown subpattern `{name}`"))
                .for_lack_of(Declaration::Subpattern(name.to_owned()))
                .help(format!(
                    r#"declare it on the enum: `#[lexer(subpattern {name} = "..")]`"#
                ))
                .suggest(name, "subpatterns", &self.names);
            return if self.grammar.has_bad_setting {
                Err(None)
            } else {
                refuse(error)
            };
        };
        self.depths[id.0].ok_or(None)?;
        let Site { is_in_class, flags } = reference.site;
        let is_byte_string = self.grammar.subpatterns[id.0].pattern.is_byte_string;
        let body = self.text(id, flags)?;
        // Logos writes the group out wherever it stands.
        match (is_in_class && self.grammar.derive == Derive::Lexer, self.grammar.dialect) {
            (false, Dialect::Logos) => Ok(format!("(?{}u:{body})", if is_byte_string { "-" } else { "" })),
            (false, Dialect::Lexgen) => Ok(format!("(?-x{}:{body})", if is_byte_string { "u" } else { "" })),
            (true, Dialect::Logos) => refuse(
                at("in a class, Logos reads a subpattern's text as loose characters, and lexgen reads it as a class".to_owned())
                    .help("write out the characters that you mean"),
            ),
            (true, Dialect::Lexgen) => in_class::item(&body, self.inner_flags(id, flags), flags).or_else(|misfit| {
                refuse(match misfit {
                    Misfit::NotAClass => at(format!("the subpattern `{name}` is used in a class, but is not a class itself"))
                        .help("only a subpattern that matches one character can stand there"),
                    Misfit::Bytes => at(format!("the subpattern `{name}` is a class of bytes, and this is a class of characters"))
                        .help("put the class in `(?-u:..)`"),
                    Misfit::Folded => at(format!("this class ignores case, and would add letters to the subpattern `{name}`"))
                        .help("put the class in `(?-i:..)`"),
                    Misfit::Invalid(error) => at(format!("invalid pattern: {}", error.message)),
                })
            }),
        }
    }
}
