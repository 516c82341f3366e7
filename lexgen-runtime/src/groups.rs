//! The groups of a match, which are found afterwards, in its text alone. Each end of a group is a
//! *mark*: an offset from the start of the item.
//!
//! Generated code finds most marks by itself: at a constant distance from either end, or in one pass in
//! which each byte decides. Where that cannot be had, the rule's [`Program`] is simulated as Pike's machine
//! does it: all threads in step and in order of preference, at most one in a state. That is linear, and
//! gives the groups of a backtracking engine.

use crate::core::action::Flow;
use crate::core::error::LexErrorKind;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::scanner::Span;
use crate::core::source::{BYTE_ORDER_MARK, Extent, Sealed as _, Window};
use crate::core::table::longest_match::is_mark_skipped;
use crate::core::table::memory::Carried;
use crate::count::{Event, count};
use crate::host::Reads;
use crate::program::{Label, Program, contains};

/// The marks of a group that is left out.
pub const NO_MARK: usize = usize::MAX;

/// The text of the last match, for generated code to find marks in.
#[inline(always)]
pub fn lexeme<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> &'s [u8] {
    count(Event::Groups);
    scanner.slice().as_ref()
}

/// Tells a counting runtime that generated code has found the marks in one pass.
#[inline(always)]
pub fn after_one_pass<const N: usize>(marks: [usize; N]) -> Option<[usize; N]> {
    count(Event::OnePassGroups);
    Some(marks)
}

/// The text and the range of a group of the last item.
#[inline(always)]
pub fn group<'s, T: Lexer<'s>>(
    scanner: &Scanner<'s, T>,
    [start, end]: [usize; 2],
) -> (&'s T::Source, Span) {
    let base = scanner.span().start;
    (
        scanner.slice().between(start, end),
        base.wrapping_add(start)..base.wrapping_add(end),
    )
}

/// The same for one that may be left out.
#[inline(always)]
pub fn optional_group<'s, T: Lexer<'s>>(
    scanner: &Scanner<'s, T>,
    marks: [usize; 2],
) -> Option<(&'s T::Source, Span)> {
    (marks[0] != NO_MARK).then(|| group(scanner, marks))
}

/// Tells a document that the item holds an offset, if a field is a `Span`.
#[inline(always)]
pub fn note_field<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>, is_span: bool) {
    if is_span {
        scanner.note(Reads::Place);
    }
}

/// The item for a group that does not parse as its field.
#[inline]
pub fn invalid_field<'s, T: Lexer<'s>>(scanner: &mut Scanner<'s, T>) -> Flow<T, T::Error> {
    scanner.fail(LexErrorKind::InvalidPayload)
}

/// The `N` marks of the last match, by its rule's program. `ROOM` is [`room_for_groups`].
#[inline(never)]
pub fn simulate_groups<'s, T: Lexer<'s>, const N: usize, const ROOM: usize>(
    scanner: &mut Scanner<'s, T>,
    program: &Program<'_>,
) -> Option<[usize; N]> {
    let mut marks = [0; N];
    find_marks(scanner, program, &mut marks, &mut [0; ROOM]).then_some(marks)
}

/// Two lists of threads, each a state and its marks, and for each state when it was last entered.
pub const fn room_for_groups(program: &Program<'_>, marks: usize) -> usize {
    program.states() * (2 * (1 + marks) + 1)
}

/// An assertion can leave the groups open where the match is decided. Then it asks the stream for the
/// next symbol, and returns `false`.
pub(crate) fn find_marks<'s, T: Lexer<'s>>(
    scanner: &mut Scanner<'s, T>,
    program: &Program<'_>,
    marks: &mut [usize],
    room: &mut [usize],
) -> bool {
    count(Event::SimulatedGroups);
    let (state, window) = (&scanner.state, scanner.window());
    // After a byte-order mark that was skipped, the match has seen the start of the text.
    let is_first = state.start == BYTE_ORDER_MARK.len()
        && is_mark_skipped::<_, <T::__Carried as Carried>::Memory>(
            &state.walker::<T>(scanner.source, &scanner.extras),
        )
        .is_ok_and(|is_skipped| is_skipped);
    let behind = window.symbol_before(state.start).filter(|_| !is_first);
    let is_decided = simulate(
        program,
        (window, behind),
        state.start..state.end,
        marks,
        room,
    );
    if !is_decided {
        scanner.wait_for(1);
    }
    is_decided
}

/// It says whether the window has enough to decide.
fn simulate(
    program: &Program<'_>,
    (window, mut behind): (Window<'_>, Option<u32>),
    span: Span,
    marks: &mut [usize],
    room: &mut [usize],
) -> bool {
    let (entered, lists) = room.split_at_mut(program.states());
    let (mut now, mut next) = lists.split_at_mut(lists.len() / 2);
    let (width, mut threads, mut offset) = (1 + marks.len(), 1, span.start);
    entered.fill(NO_MARK);
    now[..width].fill(NO_MARK);
    now[0] = 0;
    loop {
        let (symbol, mut added) = (window.symbol_at(offset), 0);
        let mut here = program.surroundings(behind, symbol.map(|(symbol, _)| symbol));
        if symbol.is_none() && window.extent == Extent::Partial {
            here = here.with_any_ahead();
        }
        let to_read = symbol.filter(|_| offset < span.end);
        for thread in now.chunks_exact(width).take(threads) {
            for edge in program
                .edges(thread[0])
                .filter(|edge| edge.holds.verdict(here) != Some(false))
            {
                let copy_marks = |copy: &mut [usize]| {
                    for (index, (copy, &mark)) in copy.iter_mut().zip(&thread[1..]).enumerate() {
                        *copy = if edge.marks >> index & 1 == 1 {
                            offset - span.start
                        } else {
                            mark
                        };
                    }
                };
                match (&edge.label, to_read) {
                    (Label::Accept, None) => {
                        copy_marks(marks);
                        return edge.holds.verdict(here).is_some();
                    }
                    (&Label::Symbol(ranges, target), Some((symbol, _)))
                        if entered[target] != offset && contains(ranges, symbol) =>
                    {
                        let copy = &mut next[added * width..][..width];
                        (entered[target], copy[0], added) = (offset, target, added + 1);
                        copy_marks(&mut copy[1..]);
                    }
                    _ => {}
                }
            }
        }
        let Some((symbol, len)) = to_read else {
            // The text has matched, so only a wrong program comes here.
            return true;
        };
        (now, next, threads, behind, offset) = (next, now, added, Some(symbol), offset + len);
    }
}
