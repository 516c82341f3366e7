//! Finding each `(?&name)` in a pattern, and what surrounds it.
//!
//! Only a regex parser knows whether a reference is in a class, in a comment or in the open. So each
//! is first swapped for `\p{name}`, which is as long and is valid in all three, and the syntax tree
//! then says where it stands.

use crate::grammar::Case;
use automata_core::{Folding, Pattern, Syntax, SyntaxError};
use regex_syntax::ast::{self, Ast, ClassSetItem, Flag};
use std::collections::BTreeMap;
use std::convert::Infallible;
use std::fmt;
use std::ops::Range;

pub struct Reference<'t> {
    pub name: &'t str,
    pub span: Range<usize>,
    pub site: Site,
}

/// Where a reference stands.
#[derive(Clone, Copy)]
pub struct Site {
    pub is_in_class: bool,
    pub flags: Flags,
}

/// The flags that change which symbols a piece of pattern matches. They display as `(?i-usR)`,
/// without the `i` if only ASCII is folded, since no flag says that.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Flags {
    pub unicode: bool,
    pub case: Case,
    dot_matches_line_feed: bool,
    crlf: bool,
}

impl Flags {
    /// Those under which a pattern starts.
    pub fn of(syntax: &Syntax) -> Self {
        Self {
            unicode: syntax.unicode,
            case: match (syntax.ignore_case, syntax.folding) {
                (false, _) => Case::Exact,
                (true, Folding::Ascii) => Case::IgnoreAscii,
                (true, _) => Case::Ignore,
            },
            dot_matches_line_feed: false,
            crlf: false,
        }
    }

    fn apply(&mut self, changes: &ast::Flags) {
        for (flag, state) in [
            (Flag::Unicode, &mut self.unicode),
            (Flag::DotMatchesNewLine, &mut self.dot_matches_line_feed),
            (Flag::CRLF, &mut self.crlf),
        ] {
            *state = changes.flag_state(flag).unwrap_or(*state);
        }
        self.case = match changes.flag_state(Flag::CaseInsensitive) {
            Some(true) => Case::Ignore,
            Some(false) => Case::Exact,
            None => self.case,
        };
    }
}

impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flags = [
            ('u', Some(self.unicode)),
            (
                'i',
                (self.case != Case::IgnoreAscii).then_some(self.case == Case::Ignore),
            ),
            ('s', Some(self.dot_matches_line_feed)),
            ('R', Some(self.crlf)),
        ];
        let letters =
            |state| String::from_iter(flags.iter().filter(|f| f.1 == Some(state)).map(|f| f.0));
        // `x` is off as well, so that the `-` always has a flag after it.
        write!(f, "(?{}-{}x)", letters(true), letters(false))
    }
}

/// The references in a pattern that starts under `flags`, in order.
pub fn references(text: &str, flags: Flags) -> Result<Vec<Reference<'_>>, SyntaxError> {
    let mentions = Vec::from_iter(mentions(text));
    if mentions.is_empty() {
        return Ok(Vec::new());
    }
    let tree = match tree(text, &mentions) {
        Ok(tree) => tree,
        // The same mistake, in the form that the messages are made from.
        Err(error) => {
            return Pattern::parse(error.pattern(), &Syntax::default()).map(|_| Vec::new());
        }
    };
    let walk = Sites {
        flags,
        outer_flags: Vec::new(),
        found: BTreeMap::new(),
    };
    let Ok(sites) = ast::visit(&tree, walk);
    let references = mentions.into_iter().filter_map(|(name, span)| {
        let site = *sites.get(&span.start)?;
        Some(Reference { name, span, site })
    });
    Ok(references.collect())
}

/// The syntax tree of a pattern, with `\p{name}` in place of each of its `mentions`.
pub fn tree(text: &str, mentions: &[Mention<'_>]) -> Result<Ast, Box<ast::Error>> {
    let mut swapped = text.to_owned();
    for (name, span) in mentions {
        swapped.replace_range(span.clone(), &format!(r"\p{{{name}}}"));
    }
    let mut parser = ast::parse::ParserBuilder::new();
    Ok(parser
        .nest_limit(Syntax::MAX_NESTING)
        .build()
        .parse(&swapped)?)
}

/// The name and the span of what reads as a reference, be it in a comment.
pub type Mention<'t> = (&'t str, Range<usize>);

pub fn mentions(text: &str) -> impl Iterator<Item = Mention<'_>> {
    text.match_indices("(?&").filter_map(|(start, opener)| {
        let (before, rest) = (&text[..start], &text[start + opener.len()..]);
        let (name, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_')?);
        let is_escaped = (before.len() - before.trim_end_matches('\\').len()) % 2 == 1;
        (!name.is_empty() && !is_escaped && after.starts_with(')'))
            .then(|| (name, start..text.len() - after.len() + 1))
    })
}

/// Finds the site of each `\p{..}`, by its offset.
struct Sites {
    flags: Flags,
    /// For each open group, the flags that hold again after it.
    outer_flags: Vec<Flags>,
    found: BTreeMap<usize, Site>,
}

impl Sites {
    fn add(&mut self, class: &ast::ClassUnicode, is_in_class: bool) {
        let flags = self.flags;
        self.found
            .insert(class.span.start.offset, Site { is_in_class, flags });
    }
}

impl ast::Visitor for Sites {
    type Output = BTreeMap<usize, Site>;
    type Err = Infallible;

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.found)
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        match node {
            Ast::ClassUnicode(class) => self.add(class, false),
            Ast::Flags(set) => self.flags.apply(&set.flags),
            Ast::Group(group) => {
                self.outer_flags.push(self.flags);
                if let Some(changes) = group.flags() {
                    self.flags.apply(changes);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, node: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(_) = node {
            self.flags = self.outer_flags.pop().unwrap_or(self.flags);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Unicode(class) = item {
            self.add(class, true);
        }
        Ok(())
    }
}
