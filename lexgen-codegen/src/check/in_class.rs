//! A subpattern inside `[..]`, where it has to match what it would outside.

use super::references::Flags;
use crate::grammar::Case;
use automata_core::{CharSet, Pattern, Regex, Syntax, SyntaxError, SyntaxErrorKind, Universe};
use regex_syntax::ast::{self, Ast};

/// Why a subpattern cannot stand in a class.
pub enum Misfit {
    /// It matches something other than single symbols.
    NotAClass,
    /// It matches bytes, and the class characters.
    Bytes,
    /// The class ignores case, and would add letters to it.
    Folded,
    /// It does not parse under the flags there.
    Invalid(SyntaxError),
}

/// An item for a class under the flags `outer`, which matches what `body` does under `inner`.
pub fn item(body: &str, inner: Flags, outer: Flags) -> Result<String, Misfit> {
    let (set, universe) = as_class(body, inner)
        .map_err(Misfit::Invalid)?
        .ok_or(Misfit::NotAClass)?;
    if universe == Universe::Bytes && outer.unicode {
        return Err(Misfit::Bytes);
    }
    let ranges = class_text(&set, universe);
    // Written as ranges, `\w` would take kilobytes at each use.
    if inner == outer && body.len() < ranges.len() && is_written_as_class(body) {
        return Ok(body.to_owned());
    }
    if outer.case != Case::Exact
        && matches!(as_class(&ranges, outer), Ok(Some((folded, _))) if folded != set)
    {
        return Err(Misfit::Folded);
    }
    Ok(ranges)
}

/// Whether the text is a class, and reads the same inside another and under `(?x)`.
fn is_written_as_class(text: &str) -> bool {
    !text.starts_with("[:")
        && !text.contains(|c: char| c.is_whitespace() || c == '#')
        && matches!(
            ast::parse::Parser::new().parse(text),
            Ok(Ast::ClassBracketed(_) | Ast::ClassPerl(_) | Ast::ClassUnicode(_))
        )
}

/// The set of single symbols that a pattern matches under `flags`, if it matches nothing else.
fn as_class(body: &str, flags: Flags) -> Result<Option<(CharSet, Universe)>, SyntaxError> {
    let (text, mut syntax) = (format!("{flags}(?:{body})"), Syntax::default());
    flags.case.set(&mut syntax);
    let pattern = match Pattern::parse(&text, &syntax) {
        Err(error) if error.kind == SyntaxErrorKind::InvalidUtf8 => {
            syntax.universe = Universe::Bytes;
            Pattern::parse(&text, &syntax)
        }
        parsed => parsed,
    }?;
    Ok(single_symbols(&pattern.regex).map(|set| (set, syntax.universe)))
}

fn single_symbols(regex: &Regex) -> Option<CharSet> {
    match regex {
        Regex::Set(set) => Some(set.clone()),
        Regex::Alternation(branches) => {
            let sets: Vec<_> = branches.iter().map(single_symbols).collect::<Option<_>>()?;
            Some(CharSet::from_ranges(
                sets.iter().flat_map(CharSet::ranges).copied(),
            ))
        }
        _ => None,
    }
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
