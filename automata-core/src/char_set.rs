//! Sets of symbols, as sorted ranges.

mod look_alikes;

use look_alikes::{is_double, is_twin};

/// A Unicode scalar value or a byte, as the [`Universe`] says.
pub type Symbol = u32;

/// What an automaton reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Universe {
    /// Unicode scalar values.
    #[default]
    Chars,
    /// Bytes.
    Bytes,
}

impl Universe {
    /// Every symbol.
    pub fn all(self) -> CharSet {
        match self {
            Self::Chars => CharSet::from_ranges([(0, 0xD7FF), (0xE000, char::MAX as Symbol)]),
            Self::Bytes => CharSet::from_ranges([(0, 0xFF)]),
        }
    }

    /// The symbols that spell a text: its characters, or its UTF-8 bytes.
    pub fn symbols(self, text: &str) -> Vec<Symbol> {
        match self {
            Self::Chars => text.chars().map(Symbol::from).collect(),
            Self::Bytes => text.bytes().map(Symbol::from).collect(),
        }
    }

    /// Whether the symbol can be shown as it is, without an escape. The Kelvin sign cannot, nor
    /// can others that are a second code for a familiar shape.
    pub fn is_printable(self, symbol: Symbol) -> bool {
        match char::from_u32(symbol) {
            Some(' '..='~') => true,
            Some(c) => self == Self::Chars && c.escape_debug().len() == 1 && !is_double(c),
            None => false,
        }
    }

    /// How badly a symbol reads in an example: 0 for a small letter, most for a control character.
    pub(crate) fn awkwardness(self, symbol: Symbol) -> u8 {
        match char::from_u32(symbol) {
            Some('a'..='z') => 0,
            Some('A'..='Z' | '0'..='9') => 1,
            Some('"' | '\\' | '`') => 3,
            Some('!'..='~') => 2,
            Some(' ') => 5,
            _ if self.is_printable(symbol) => 4,
            Some('\t' | '\n' | '\r') => 6,
            _ => 7,
        }
    }

    /// An example between double quotes, with Rust's escapes for the symbols that are not printable,
    /// and for those that could be taken for others: a Cyrillic `а`, unless its word shows the script.
    pub fn quote(self, symbols: &[Symbol]) -> String {
        let is_letter = |symbol: Symbol| char::from_u32(symbol).is_some_and(char::is_alphabetic);
        let mut quoted = String::from('"');
        for word in symbols.chunk_by(|&a, &b| is_letter(a) && is_letter(b)) {
            let chars = || word.iter().copied().filter_map(char::from_u32);
            let shows_script = chars().all(|c| !c.is_ascii()) && !chars().all(is_twin);
            for &symbol in word {
                match char::from_u32(symbol) {
                    Some(c) if self == Self::Chars && !shows_script && is_twin(c) => {
                        quoted.extend(c.escape_unicode());
                    }
                    _ => self.spell(symbol, &mut quoted),
                }
            }
        }
        quoted + "\""
    }

    /// A text between double quotes, for a reader who knows its script: only the symbols that are
    /// not printable have escapes.
    pub fn quote_input(self, symbols: &[Symbol]) -> String {
        let mut quoted = String::from('"');
        for &symbol in symbols {
            self.spell(symbol, &mut quoted);
        }
        quoted + "\""
    }

    fn spell(self, symbol: Symbol, quoted: &mut String) {
        match char::from_u32(symbol) {
            Some('\'') => quoted.push('\''),
            Some(c) if self == Self::Chars && is_double(c) => quoted.extend(c.escape_unicode()),
            Some(c) if self == Self::Chars || c.is_ascii_graphic() || "\t\n\r ".contains(c) => {
                quoted.extend(c.escape_debug());
            }
            _ => *quoted += &format!("\\x{symbol:02X}"),
        }
    }
}

/// A set of symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet {
    ranges: Vec<(Symbol, Symbol)>,
}

impl CharSet {
    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self {
            ranges: vec![(symbol, symbol)],
        }
    }

    /// The union of inclusive ranges, given in any order. A backward range is empty.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        let mut sorted: Vec<_> = ranges.into_iter().collect();
        sorted.sort_unstable();
        let mut ranges: Vec<(Symbol, Symbol)> = Vec::with_capacity(sorted.len());
        for (first, last) in sorted {
            match ranges.last_mut() {
                _ if first > last => {}
                Some((_, end)) if first <= end.saturating_add(1) => *end = last.max(*end),
                _ => ranges.push((first, last)),
            }
        }
        Self { ranges }
    }

    /// The inclusive ranges: ascending, and neither overlapping nor touching.
    pub fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.ranges
    }

    /// Whether the symbol is in the set.
    pub fn contains(&self, symbol: Symbol) -> bool {
        let index = self.ranges.partition_point(|&(_, last)| last < symbol);
        self.ranges
            .get(index)
            .is_some_and(|&(first, _)| first <= symbol)
    }

    /// Whether the set has no symbol.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// The symbols, ascending.
    pub fn iter(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.ranges.iter().flat_map(|&(first, last)| first..=last)
    }

    /// The member that reads best in an example: a letter if there is one, and a control character
    /// only if there is nothing else.
    pub fn example(&self, universe: Universe) -> Option<Symbol> {
        // Enough to get past the controls and the unassigned symbols that start a range.
        const LOOK_AT: usize = 512;
        let inside = self.intersection(&universe.all());
        let heads = inside
            .ranges
            .iter()
            .flat_map(|&(first, last)| (first..=last).take(LOOK_AT));
        heads
            .take(4 * LOOK_AT)
            .min_by_key(|&symbol| universe.awkwardness(symbol))
    }

    /// The symbols that are in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut ranges = Vec::new();
        let (mut mine, mut theirs) = (&self.ranges[..], &other.ranges[..]);
        while let ([a, rest_of_mine @ ..], [b, rest_of_theirs @ ..]) = (mine, theirs) {
            if a.0 <= b.1 && b.0 <= a.1 {
                ranges.push((a.0.max(b.0), a.1.min(b.1)));
            }
            if a.1 < b.1 {
                mine = rest_of_mine;
            } else {
                theirs = rest_of_theirs;
            }
        }
        Self { ranges }
    }
}
