//! From the text of a pattern to a [`Regex`], through regex-syntax.

use crate::{CharSet, Greed, Look, Pattern, Preference, Regex, Symbol, Universe, ascii_case};
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Hir, HirKind, translate::TranslatorBuilder};
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};
use std::fmt;
use std::ops::Range;

/// How to read a pattern.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Syntax {
    /// What the automaton will read. Over bytes, a character stands for its UTF-8 encoding.
    pub universe: Universe,
    /// Whether the pattern starts under `(?u)`, as it does by default.
    pub unicode: bool,
    /// Whether the pattern starts under `(?i)`.
    pub ignore_case: bool,
    /// Which letters `ignore_case` folds. It does not bear on a `(?i)` in the pattern.
    pub folding: Folding,
}

/// Which letters match in either case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Folding {
    /// Those that `(?i)` folds: all of Unicode's, unless `u` is off.
    Unicode,
    /// A to Z, so that `ſ` is no `s`.
    Ascii,
}

impl Syntax {
    /// How deep groups, repeats and classes may nest.
    pub const MAX_NESTING: u32 = 250;

    pub(crate) fn translator(&self) -> TranslatorBuilder {
        let mut translator = TranslatorBuilder::new();
        translator
            .utf8(self.universe == Universe::Chars)
            .unicode(self.unicode)
            .case_insensitive(self.folds(Folding::Unicode));
        translator
    }

    fn folds(&self, folding: Folding) -> bool {
        self.ignore_case && self.folding == folding
    }
}

impl Default for Syntax {
    fn default() -> Self {
        Self {
            universe: Universe::Chars,
            unicode: true,
            ignore_case: false,
            folding: Folding::Unicode,
        }
    }
}

/// Why a pattern was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The kind of mistake.
    pub kind: SyntaxErrorKind,
    /// The mistake, in a phrase.
    pub message: String,
    /// The bytes of the pattern that are at fault.
    pub span: Range<usize>,
}

/// The mistakes that a caller may want to give its own advice on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SyntaxErrorKind {
    /// `(?=..)`, `(?!..)`, `(?<=..)` or `(?<!..)`.
    LookAround,
    /// `\1` and the like.
    BackReference,
    /// A class at one end of a range, as in `[\w-_]`.
    RangeOfClass,
    /// Nesting past [`Syntax::MAX_NESTING`].
    TooDeep,
    /// A pattern over characters that could match bytes which are not UTF-8.
    InvalidUtf8,
    /// A Unicode word boundary in a pattern over bytes.
    UnicodeBoundary,
    /// Any other mistake.
    Malformed,
}

impl SyntaxError {
    fn new(kind: SyntaxErrorKind, message: impl ToString, span: &ast::Span) -> Self {
        Self {
            kind,
            message: message.to_string(),
            span: span.start.offset..span.end.offset,
        }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} at byte {} of the pattern",
            self.message, self.span.start
        )
    }
}

impl std::error::Error for SyntaxError {}

impl Pattern {
    /// Reads a pattern in the syntax of the `regex` crate. One that has a lazy repeat gets
    /// [`Preference::First`], and any other [`Preference::Longest`].
    ///
    /// # Errors
    ///
    /// If the pattern is malformed, or asks for what a finite automaton cannot do.
    pub fn parse(text: &str, syntax: &Syntax) -> Result<Self, SyntaxError> {
        Self::read(text, syntax, lower)
    }

    /// [`parse`](Self::parse), with a [`Regex::Group`] for each named group.
    ///
    /// # Errors
    ///
    /// As for `parse`.
    pub fn parse_with_groups(text: &str, syntax: &Syntax) -> Result<Self, SyntaxError> {
        Self::read(text, syntax, lower_with_groups)
    }

    fn read(text: &str, syntax: &Syntax, lower: Lower) -> Result<Self, SyntaxError> {
        let ast = parse_ast(text, syntax)?;
        let mut translator = syntax.translator();
        let hir = translate(text, &ast, &translator).or_else(|error| {
            // Each byte of `(?-u)\xC3\xA9` is refused by itself, though together they are a character.
            let bytewise = translate(text, &ast, translator.utf8(false)).ok();
            bytewise
                .filter(|hir| hir.properties().is_utf8())
                .ok_or(error)
        })?;
        if syntax.universe == Universe::Bytes && hir.properties().look_set().contains_word_unicode()
        {
            let message = "a Unicode word boundary cannot be tested on bytes";
            return Err(SyntaxError::new(
                SyntaxErrorKind::UnicodeBoundary,
                message,
                ast.span(),
            ));
        }
        let is_lazy = has_lazy_repeat(&ast, &mut false);
        Ok(Self {
            regex: lower(&hir, syntax.universe),
            preference: if is_lazy {
                Preference::First
            } else {
                Preference::Longest
            },
        })
    }

    /// The pattern that matches exactly this text, or any of its spellings under `ignore_case`.
    pub fn literal(text: &str, syntax: &Syntax) -> Self {
        let spellings = |c: char| {
            let symbol = Symbol::from(c);
            let other_case = symbol ^ 0x20;
            // Folding through the Unicode tables is slow unoptimized, and keywords are many.
            let folds_beyond_ascii =
                syntax.unicode && matches!(c, 'k' | 'K' | 's' | 'S' | '\u{80}'..);
            if syntax.folds(Folding::Unicode) && folds_beyond_ascii {
                let mut class = hir::ClassUnicode::new([hir::ClassUnicodeRange::new(c, c)]);
                class.case_fold_simple();
                lower_class(&class, syntax.universe)
            } else if syntax.ignore_case && c.is_ascii_alphabetic() {
                Regex::Set(CharSet::from_ranges([
                    (symbol, symbol),
                    (other_case, other_case),
                ]))
            } else {
                lower_literal(c.encode_utf8(&mut [0; 4]).as_bytes(), syntax.universe)
            }
        };
        Regex::Concat(text.chars().map(spellings).collect()).into()
    }
}

pub(crate) fn parse_ast(text: &str, syntax: &Syntax) -> Result<Ast, SyntaxError> {
    let mut parser = ast::parse::ParserBuilder::new()
        .nest_limit(Syntax::MAX_NESTING)
        .build();
    let mut ast = parser.parse(text).map_err(|error| {
        let kind = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => SyntaxErrorKind::LookAround,
            ast::ErrorKind::UnsupportedBackreference => SyntaxErrorKind::BackReference,
            ast::ErrorKind::ClassRangeLiteral => SyntaxErrorKind::RangeOfClass,
            ast::ErrorKind::NestLimitExceeded(_) => SyntaxErrorKind::TooDeep,
            _ => SyntaxErrorKind::Malformed,
        };
        SyntaxError::new(kind, error.kind(), error.span())
    })?;
    if syntax.folds(Folding::Ascii) {
        ascii_case::fold(text, &mut ast);
    }
    Ok(ast)
}

pub(crate) fn translate(
    text: &str,
    ast: &Ast,
    translator: &TranslatorBuilder,
) -> Result<Hir, SyntaxError> {
    translator.build().translate(text, ast).map_err(|error| {
        let kind = match error.kind() {
            hir::ErrorKind::InvalidUtf8 => SyntaxErrorKind::InvalidUtf8,
            _ => SyntaxErrorKind::Malformed,
        };
        SyntaxError::new(kind, error.kind(), error.span())
    })
}

/// Asked of the AST, because the HIR forgets that `c{1}?` was lazy. `swapped` is the `U` flag.
fn has_lazy_repeat(ast: &Ast, swapped: &mut bool) -> bool {
    let swap = |flags: &ast::Flags| flags.flag_state(ast::Flag::SwapGreed);
    match ast {
        Ast::Flags(set) => {
            *swapped = swap(&set.flags).unwrap_or(*swapped);
            false
        }
        Ast::Repetition(repeat) => {
            repeat.greedy == *swapped || has_lazy_repeat(&repeat.ast, swapped)
        }
        Ast::Group(group) => has_lazy_repeat(
            &group.ast,
            &mut group.flags().and_then(swap).unwrap_or(*swapped),
        ),
        Ast::Concat(concat) => concat
            .asts
            .iter()
            .any(|part| has_lazy_repeat(part, swapped)),
        Ast::Alternation(choice) => choice
            .asts
            .iter()
            .any(|part| has_lazy_repeat(part, swapped)),
        _ => false,
    }
}

type Lower = fn(&Hir, Universe) -> Regex;

pub(crate) fn lower(hir: &Hir, universe: Universe) -> Regex {
    lower_node(hir, universe, lower)
}

fn lower_with_groups(hir: &Hir, universe: Universe) -> Regex {
    let regex = lower_node(hir, universe, lower_with_groups);
    match hir.kind() {
        HirKind::Capture(hir::Capture {
            name: Some(name), ..
        }) => Regex::Group {
            name: name.to_string(),
            inner: Box::new(regex),
        },
        _ => regex,
    }
}

/// `lower` is for the nodes below it.
fn lower_node(hir: &Hir, universe: Universe, lower: Lower) -> Regex {
    let lower_all = |parts: &[Hir]| parts.iter().map(|part| lower(part, universe)).collect();
    match hir.kind() {
        HirKind::Empty => Regex::Empty,
        HirKind::Literal(literal) => lower_literal(&literal.0, universe),
        HirKind::Class(hir::Class::Unicode(class)) => lower_class(class, universe),
        HirKind::Class(hir::Class::Bytes(class)) => Regex::Set(CharSet::from_ranges(
            class
                .iter()
                .map(|range| (range.start().into(), range.end().into())),
        )),
        HirKind::Look(look) => Regex::Look(Look(*look)),
        HirKind::Repetition(repeat) => Regex::Repeat {
            inner: Box::new(lower(&repeat.sub, universe)),
            min: repeat.min,
            max: repeat.max,
            greed: if repeat.greedy {
                Greed::Greedy
            } else {
                Greed::Lazy
            },
        },
        HirKind::Capture(group) => lower(&group.sub, universe),
        HirKind::Concat(parts) => Regex::Concat(lower_all(parts)),
        HirKind::Alternation(branches) => Regex::Alternation(lower_all(branches)),
    }
}

fn lower_literal(bytes: &[u8], universe: Universe) -> Regex {
    let single = |symbol: Symbol| Regex::Set(CharSet::single(symbol));
    if let [byte] = *bytes {
        return single(byte.into());
    }
    let mut parts: Vec<Regex> = match (universe, std::str::from_utf8(bytes)) {
        (Universe::Chars, Ok(text)) => text.chars().map(|c| single(c.into())).collect(),
        _ => bytes.iter().map(|&byte| single(byte.into())).collect(),
    };
    if parts.len() == 1 {
        parts.remove(0)
    } else {
        Regex::Concat(parts)
    }
}

fn lower_class(class: &hir::ClassUnicode, universe: Universe) -> Regex {
    if universe == Universe::Chars || class.is_ascii() {
        let ranges = class
            .iter()
            .map(|range| (range.start().into(), range.end().into()));
        return Regex::Set(CharSet::from_ranges(ranges));
    }
    let sequences: Vec<_> = class
        .iter()
        .flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
        .collect();
    utf8_trie(
        &sequences
            .iter()
            .map(|sequence| sequence.as_slice())
            .collect::<Vec<_>>(),
    )
}

/// The union of sorted UTF-8 sequences, with their common prefixes shared.
fn utf8_trie(sequences: &[&[Utf8Range]]) -> Regex {
    let bounds = |range: Utf8Range| (Symbol::from(range.start), Symbol::from(range.end));
    let (mut last_bytes, mut branches) = (Vec::new(), Vec::new());
    for group in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let head = bounds(group[0][0]);
        if group[0].len() == 1 {
            last_bytes.push(head);
        } else {
            let tails: Vec<_> = group.iter().map(|sequence| &sequence[1..]).collect();
            let head = Regex::Set(CharSet::from_ranges([head]));
            branches.push(Regex::Concat(vec![head, utf8_trie(&tails)]));
        }
    }
    if !last_bytes.is_empty() {
        branches.push(Regex::Set(CharSet::from_ranges(last_bytes)));
    }
    if branches.len() == 1 {
        branches.remove(0)
    } else {
        Regex::Alternation(branches)
    }
}
