//! A table, to be read state by state and not over an input.

use crate::core::action::Action;
use crate::core::source::{Extent, Window};
use crate::core::table::numbers::{Numbers, byte, cell};
use crate::core::table::parts::{StateId, Table, Uses};
use crate::core::table::walker::{Accepts, Column, Entry, Neighbor, Shape, Walker};
use crate::non_ascii::classes::NonAsciiClasses;
use core::marker::PhantomData;

struct AnyShape<'t>(PhantomData<&'t ()>);

impl<'t> Shape for AnyShape<'t> {
    const USES: Uses = Uses::ALL;
    const IS_TEXT: bool = true;

    type Holder = Table<'t>;

    fn table<'h>(table: &'h Table<'t>) -> &'h Table<'h> {
        table
    }
}

/// See [`Automaton::character_columns`]. `B` owns bytes.
pub struct CharacterColumns<B>([(B, usize); 5]);

impl<B: AsRef<[u8]>> CharacterColumns<B> {
    /// The column of the character that `bytes` start with.
    pub fn of_first(&self, bytes: &[u8]) -> Column {
        let [block_index, blocks, range_starts, range_numbers, columns] =
            (self.0.each_ref()).map(|(bytes, bits)| Numbers {
                bytes: bytes.as_ref(),
                bits: *bits,
            });
        let classes = NonAsciiClasses {
            block_index,
            blocks,
            range_starts,
            range_numbers,
            columns,
        };
        Column(classes.column(classes.of_first(bytes).0))
    }
}

/// A lexer's automaton, less the keywords that its hash finds.
#[derive(Clone, Copy)]
pub struct Automaton<'t> {
    pub(super) table: &'t Table<'t>,
    pub(super) is_text: bool,
}

impl<'t> Automaton<'t> {
    #[inline]
    fn walker(self) -> Walker<'t, AnyShape<'t>> {
        let window = Window {
            bytes: &[],
            base: 0,
            extent: Extent::Whole,
            is_text: self.is_text,
        };
        Walker {
            holder: self.table,
            window,
        }
    }

    /// A number that no other table has while this one lives.
    #[inline]
    pub fn address(self) -> usize {
        core::ptr::from_ref(self.table).addr()
    }

    /// Whether it reads characters, and not bytes.
    #[inline]
    pub fn is_text(self) -> bool {
        self.is_text
    }

    /// How many states there are.
    #[inline]
    pub fn states(self) -> usize {
        self.table.counts.states
    }

    /// How many columns there are.
    #[inline]
    pub fn columns(self) -> usize {
        self.table.counts.classes
    }

    /// How many modes there are.
    #[inline]
    pub fn modes(self) -> usize {
        self.table.counts.modes
    }

    /// Every neighbor that its assertions tell apart, from [`Neighbor::EDGE`] on.
    #[inline]
    pub fn neighbors(self) -> impl ExactSizeIterator<Item = Neighbor> + Clone {
        (0..self.table.counts.neighbors).map(Neighbor)
    }

    /// Whether a character's column can depend on more than its first byte.
    #[inline]
    pub fn decodes(self) -> bool {
        self.is_text && !self.table.non_ascii.is_uniform()
    }

    /// The column of a byte, or of the characters that start with it unless it [`decodes`](Self::decodes) them.
    #[inline]
    pub fn column_of_byte(self, byte: u8) -> Column {
        Column(self.table.byte_classes[usize::from(byte)].into())
    }

    /// A copy of the columns of the characters beyond ASCII, which can outlive the table.
    pub fn character_columns<B: From<&'t [u8]>>(self) -> CharacterColumns<B> {
        let NonAsciiClasses {
            block_index,
            blocks,
            range_starts,
            range_numbers,
            columns,
        } = self.table.non_ascii;
        let parts = [block_index, blocks, range_starts, range_numbers, columns];
        CharacterColumns(parts.map(|part| (part.bytes.into(), part.bits)))
    }

    /// The columns of the characters that it decodes. Those with many characters come many times.
    pub fn non_ascii_columns(self) -> impl Iterator<Item = Column> {
        let classes = &self.table.non_ascii;
        let numbers = [classes.blocks, classes.range_numbers].into_iter();
        let numbers = numbers.flat_map(|numbers| (0..numbers.len()).map(move |at| numbers.get(at)));
        numbers.map(|number| Column(classes.column(number)))
    }

    /// What assertions see of a column.
    #[inline]
    pub fn neighbor(self, column: Column) -> Neighbor {
        match self.table.counts.neighbors {
            1 => Neighbor::EDGE,
            _ => Neighbor(byte(self.table.class_neighbors, column.0)),
        }
    }

    /// The state in which a token starts.
    #[inline]
    pub fn start(self, mode: u8, behind: Neighbor) -> StateId {
        self.walker().start(Entry(mode.into()), behind)
    }

    /// A transition.
    #[inline]
    pub fn next(self, state: StateId, column: Column) -> StateId {
        self.walker().next(state, column)
    }

    /// The action of a match that ends in `state`, after the neighbor `behind` and before a symbol of
    /// the column `ahead`. It is `UNDECIDED` if a trailing context has to see more than that symbol.
    #[inline]
    pub fn action(self, state: StateId, behind: Neighbor, ahead: Column) -> Action {
        let walker = self.walker();
        let index = match walker.accepts(state, self.neighbor(ahead)) {
            Accepts::Always(action) => return action,
            Accepts::Candidates(index) => index,
        };
        for pair in self.table.candidates.get(index..).unwrap_or_default() {
            let (context, action) = (cell(pair.as_chunks().0, 0), cell(pair.as_chunks().0, 1));
            let verdict = match context {
                0xFFFF => StateId::HOLDS,
                _ => match walker.start(Entry(self.modes() + context), behind) {
                    decided @ (StateId::DEAD | StateId::HOLDS) => decided,
                    first => walker.next(first, ahead),
                },
            };
            match verdict {
                StateId::DEAD => {}
                StateId::HOLDS => return Action(action as u32),
                _ => return Action::UNDECIDED,
            }
        }
        Action::NO_MATCH
    }
}
