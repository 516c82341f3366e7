//! What only the code that version 1 generated calls. It stays as it is: see `tests/frozen`.

use crate::core::action::{Action, Found};
use crate::core::hot::byte_set::{Run, Test};
use crate::core::hot::run::Stop;
use crate::core::hot::steps::{byte_at, first_byte_kind};
use crate::core::keywords::Keywords;
use crate::core::table::numbers::cell;
use crate::core::table::parts::{Counts, Table};
use crate::encoding::{NO_SECTIONS, TOO_NEW, take, take_section};
use crate::unchecked::Input;

pub use crate::contexts::decide_contexts as decide;
pub use crate::core::hot::steps::{
    is_single_space as is_lone_space, single_byte_action as short_token,
};
pub use crate::core::lexer::HotPathState as Situation;
pub use crate::non_ascii::steps::non_ascii_char as wide_char;

impl<'t> Table<'t> {
    /// Finds the sections of a table of version 1.
    ///
    /// After the version come `states`, `neighbors`, `modes` and `overshooting` as `u16`. Then come one
    /// byte for `skips_byte_order_mark` and the sections 1 to 11 of version 2, each after its length
    /// alone. `range_starts` are 32 bits wide, and what else can vary is 16. Every row is full, and the
    /// overshooting states start at 2.
    pub const fn new(mut bytes: &'t [u8]) -> Self {
        let (bytes, mut sections) = (&mut bytes, NO_SECTIONS);
        assert!(u16::from_le_bytes(take(bytes)) == 1, "{}", TOO_NEW);
        let head = take::<8>(bytes);
        let head = head.as_chunks().0;
        let mut tag = 0;
        while tag <= 11 {
            sections[tag].0 = take_section(bytes);
            tag += 1;
        }
        sections[4].1 = 32;
        let counts = Counts {
            states: cell(head, 0),
            full_rows: cell(head, 0),
            first_dead_end: cell(head, 0),
            classes: sections[6].0.len(),
            neighbors: cell(head, 1),
            modes: cell(head, 2),
            first_overshooting: 2,
            overshooting: cell(head, 3),
            searches: 0,
            unmatched: 0,
            has_long_contexts: !sections[10].0.is_empty(),
            skips_byte_order_mark: sections[0].0[0] != 0,
        };
        Self::from_sections(counts, &sections)
    }
}

/// A [`Run`] with a table of its own.
pub struct ByteSet<'t> {
    /// Non-zero for each member.
    pub members: &'t [u8; 256],
    /// As in `Run`.
    pub tests: &'t [Test],
    /// As in `Run`.
    pub tests_stop: bool,
    /// A hint that is no longer taken.
    pub is_short: bool,
}

impl ByteSet<'_> {
    /// [`Run::pass`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn run(&self, input: Input<'_>, offset: usize) -> Stop {
        let (sets, tests, tests_stop) = (self.members, self.tests, self.tests_stop);
        Run {
            sets,
            bit: 0xFF,
            tests,
            tests_stop,
            closing_byte: 0,
        }
        .pass(input, offset)
    }
}

impl Keywords<'_> {
    /// The action of the keyword at `start..end`, or else `otherwise`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: Input<'_>, start: usize, end: usize, otherwise: u32) -> u32 {
        self.find_anywhere(input.bytes(), start, end, otherwise).0
    }
}

/// The token or the error at `offset`, if it is one byte that nothing extends.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lone_byte(actions: &[u8; 512], bytes: &[u8], offset: usize) -> Option<Found> {
    let action = first_byte_kind(actions, byte_at(Input::new(bytes), offset)?);
    (action != Action::UNDECIDED.0).then_some((action, offset + 1))
}

/// Passes over the characters that are not ASCII and whose number is non-zero in `members`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn wide_run(table: &Table<'_>, input: Input<'_>, mut offset: usize, members: &[u8]) -> usize {
    while let Some(rest @ [0x80..=0xFF, ..]) = input.bytes().get(offset..) {
        let (class, len) = table.non_ascii.of_first(rest);
        if members.get(class).is_none_or(|&member| member == 0) {
            break;
        }
        offset += len;
    }
    offset
}
