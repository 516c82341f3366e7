//! A lexer whose grammar is loaded at run time, for the command line and for tests. It is the
//! ordinary scanner, with the grammar in its extras and no hot path.
//!
//! lexgen-codegen's `plan::interpreter` writes the grammar as sections, each after its length (`u32`): the
//! table, the roles, and then five for each rule that has groups or a closer, which are the fields of [`Parts`].

use crate::closers::{General, Literal, Simulated, close};
use crate::core::action::{Action, Flow};
use crate::core::error::{LexError, LexErrorKind};
use crate::core::lexer::{HotPath, Lexer, Scanner};
use crate::core::source::Source;
use crate::core::table::parts::Table;
use crate::encoding::{take, take_section};
use crate::groups::{NO_MARK, find_marks, lexeme, room_for_groups};
use crate::layered::Layered;
use crate::modes::stack::{MAX_MODE_DEPTH, Mode, ModeAction};
use crate::program::Program;
use crate::roles::MAX_INDENT_DEPTH;
use crate::roles::table::Roles;
use crate::stream::item::Streamable;
use core::marker::PhantomData;
use core::ops::Range;
use std::collections::BTreeMap;
use std::vec;
use std::vec::Vec;

/// A group that a rule captures, as a range of its item's text.
type Group = Option<Range<usize>>;

/// Whether the payload of a rule can be made of this text and these groups.
type PayloadTest<'t> = &'t (dyn Fn(usize, &[u8], &[Group]) -> bool + Sync);

/// A grammar, from lexgen-codegen's `Analysis::interpreter_table`.
pub struct Interpreter<'t> {
    table: Table<'t>,
    roles: Roles<'t>,
    /// By the index of a rule, which is their first section.
    parts: BTreeMap<u32, Parts<'t>>,
    /// Whether to yield what is skipped or dropped too, so that all of the input passes by.
    pub shows_skips: bool,
    /// Without one, every payload can be made.
    pub payload_test: Option<PayloadTest<'t>>,
}

struct Parts<'t> {
    /// Two for the group of `\k`, and two for each that is captured. Each is a pair of `u32`: 0 for a distance
    /// from the start, 1 from the end, 2 for a mark of the program, or 3 for one of `inside`; and which.
    marks: &'t [[u8; 8]],
    program: Option<Program<'t>>,
    literal: Option<Literal<'t>>,
    general: Option<General<'t>>,
}

impl<'t> Interpreter<'t> {
    /// Finds the sections.
    pub fn read(mut bytes: &'t [u8]) -> Self {
        let (table, roles) = (
            Table::read(take_section(&mut bytes)),
            Roles::read(take_section(&mut bytes)),
        );
        let mut parts = BTreeMap::new();
        while !bytes.is_empty() {
            let [mut rule, marks, program, literal, general] =
                [(); 5].map(|()| take_section(&mut bytes));
            let given = |section: &'t [u8]| (!section.is_empty()).then_some(section);
            let of_rule = Parts {
                marks: marks.as_chunks().0,
                program: given(program).map(Program::read),
                literal: given(literal).map(Literal::read),
                general: given(general).map(General::read),
            };
            parts.insert(u32::from_le_bytes(take(&mut rule)), of_rule);
        }
        Self {
            table,
            roles,
            parts,
            shows_skips: false,
            payload_test: None,
        }
    }
}

/// A document compares its extras.
impl PartialEq for Interpreter<'_> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl Parts<'_> {
    /// Extends the last match to its closer, and finds its groups.
    fn finish<'s, T: Lexer<'s>>(
        &self,
        scanner: &mut Scanner<'s, T>,
        action: Action,
    ) -> Result<Vec<Group>, Flow<T, T::Error>> {
        let (len, mut found) = (lexeme(scanner).len(), vec![0; self.marks.len()]);
        if let Some(program) = &self.program {
            let room = &mut vec![0; room_for_groups(program, found.len())];
            if !find_marks(scanner, program, &mut found, room) {
                return Err(Flow::Stop);
            }
        }
        let mark = |index: usize, inside: [usize; 2]| {
            let pair = u64::from_le_bytes(self.marks[index]);
            match (pair as u32, (pair >> 32) as usize) {
                (0, distance) => distance,
                (1, distance) => len - distance,
                (2, index) => found[index],
                (_, index) => inside[index],
            }
        };
        let reference = [0, 1].map(|index| mark(index, [0; 2]));
        let inside = match (self.literal, &self.general) {
            (Some(closer), _) => close(scanner, action, closer, reference)?,
            (_, Some(closer)) => close(
                scanner,
                action,
                Simulated(closer, &mut vec![0; closer.room()]),
                reference,
            )?,
            _ => [0; 2],
        };
        let group = |index| {
            Some(mark(index, inside)..mark(index + 1, inside))
                .filter(|group| group.start != NO_MARK)
        };
        Ok((2..self.marks.len()).step_by(2).map(group).collect())
    }
}

/// A token of a source of type `S`. Its extras are the grammar.
pub struct Interpreted<'t, S: ?Sized = str> {
    /// The index of the rule that matched. For a token that a role has added, it is the number of rules
    /// plus the index of the variant.
    pub rule: usize,
    /// Those that the rule captures, as ranges of the item's text.
    pub groups: Vec<Option<Range<usize>>>,
    /// Whether it is a newline that is dropped.
    pub is_dropped: bool,
    marker: PhantomData<fn(&'t (), &S)>,
}

// A derive would ask `Clone` of the source.
impl<S: ?Sized> Clone for Interpreted<'_, S> {
    fn clone(&self) -> Self {
        Self {
            groups: self.groups.clone(),
            ..*self
        }
    }
}

type Carried = Layered<Vec<u64>, Vec<u64>, { MAX_INDENT_DEPTH + 1 }>;

/// A mode, by its index in the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyMode(pub u8);

impl Mode for AnyMode {
    type __Stack = [u8; MAX_MODE_DEPTH];
    const __EMPTY_STACK: Self::__Stack = [0; MAX_MODE_DEPTH];

    fn __index(self) -> u8 {
        self.0
    }

    fn __from_index(index: u8) -> Self {
        Self(index)
    }
}

impl<'s, 't, S: Source + ?Sized> Lexer<'s> for Interpreted<'t, S> {
    type Source = S;
    type Extras = &'t Interpreter<'t>;
    type Error = LexError;
    type Mode = AnyMode;
    type __Carried = Carried;

    const __HOT_PATH: HotPath = HotPath::FrontAtMost;
    const __IS_COMPILED: bool = false;
    const __HAS_ROLES: bool = true;
    const __HAS_ERROR_CALLBACK: bool = false;

    fn __is_plain(grammar: &Self::Extras, action: Action) -> bool {
        action.0 < Action::FIRST_RESERVED
            && grammar.payload_test.is_none()
            && !grammar.parts.contains_key(&action.0)
            && !(grammar.roles.has_unmatched && grammar.roles.expected(action).is_unmatched())
    }

    fn __names(&self) -> &'static str {
        "token"
    }

    fn __table<'e>(grammar: &'e &'t Interpreter<'t>) -> &'e Table<'e> {
        &grammar.table
    }

    fn __roles<'e>(grammar: &'e &'t Interpreter<'t>) -> &'e Roles<'e> {
        &grammar.roles
    }

    fn __variant(&self) -> Option<u16> {
        Some(self.rule as u16)
    }

    fn __dropped(self, grammar: &Self::Extras) -> Option<Self> {
        grammar.shows_skips.then_some(Self {
            is_dropped: true,
            ..self
        })
    }

    fn __mode_action(grammar: &Self::Extras, action: Action) -> Option<ModeAction> {
        match *grammar.table.effects.get(action.0 as usize)? {
            [_, 1, mode] => Some(ModeAction::Push(mode)),
            [_, 2, _] => Some(ModeAction::Pop),
            [_, 3, mode] => Some(ModeAction::Switch(mode)),
            _ => None,
        }
    }

    fn __act(scanner: &mut Scanner<'s, Self>, action: Action) -> Flow<Self, LexError> {
        let (grammar, rule) = (scanner.extras, action.0 as usize);
        let groups = match grammar
            .parts
            .get(&action.0)
            .map(|parts| parts.finish(scanner, action))
        {
            Some(Ok(groups)) => groups,
            Some(Err(flow)) => return flow,
            None => Vec::new(),
        };
        match grammar.table.effects.get(rule) {
            Some([1, ..]) if !grammar.shows_skips => Flow::Skip,
            _ if grammar
                .payload_test
                .is_some_and(|test| !test(rule, scanner.slice().as_ref(), &groups)) =>
            {
                scanner.fail(LexErrorKind::InvalidPayload)
            }
            _ => Flow::Emit(Ok(Self {
                rule,
                groups,
                is_dropped: false,
                marker: PhantomData,
            })),
        }
    }

    fn __error(_: &mut Scanner<'s, Self>, error: LexError) -> LexError {
        error
    }
}

impl<'t, S: Source + ?Sized> Streamable for Interpreted<'t, S> {
    type Token<'b> = Self;
    type Input = S;
    type State = &'t Interpreter<'t>;
    type StreamMode = AnyMode;
    type __StreamCarried = Carried;
}
