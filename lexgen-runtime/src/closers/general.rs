//! Any closer. Its [`Program`] is simulated from every start at once, and where two threads meet, the
//! one that started first goes on. So a search reads each byte once.
//!
//! To be sure of the longest match, a search may read far past it, and the next may do so again. So the
//! states that led to nothing are remembered, as [`crate::carried`] does for tokens. They are stepped
//! along as *doomed* threads, which end any other that meets them.

use super::bytes::find_either;
use super::{Closer, Found, LONGEST_REFERENCE};
use crate::core::source::{Extent, Window};
use crate::core::table::numbers::{byte, cell};
use crate::count::{Event, count};
use crate::encoding::take_section;
use crate::layer::Layer;
use crate::program::{Label, Program, Surroundings, contains};

/// Its sections are the first two fields as `u16`s, with `0xFFFF` for none, and then the others in order.
#[derive(Clone, Copy)]
pub struct General<'t> {
    /// The opener's start, if it nests. The states from there on are the opener's.
    opener: Option<usize>,
    /// Its first word of the memory, if it has a loop. That holds an offset in the input, and the next
    /// have a bit for each state that is doomed there.
    memory: Option<usize>,
    /// For each state, 1 if no `\k` can follow. What is known of the others holds for one opener only.
    is_lasting: &'t [u8],
    /// For each byte, 1 if a match can start with it, plus 2 if one can start after it.
    starts: &'t [u8],
    /// 1 if a match can start with the text of `\k`.
    starts_with_reference: &'t [u8],
    /// If every match starts with one of two bytes, or after one: those, and then 0 or 1.
    needles: &'t [u8],
    program: Program<'t>,
}

impl<'t> General<'t> {
    /// Finds the sections.
    pub const fn read(mut bytes: &'t [u8]) -> Self {
        const fn given(number: usize) -> Option<usize> {
            if number == 0xFFFF { None } else { Some(number) }
        }
        let head = take_section(&mut bytes).as_chunks().0;
        Self {
            opener: given(cell(head, 0)),
            memory: given(cell(head, 1)),
            is_lasting: take_section(&mut bytes),
            starts: take_section(&mut bytes),
            starts_with_reference: take_section(&mut bytes),
            needles: take_section(&mut bytes),
            program: Program::read(take_section(&mut bytes)),
        }
    }

    /// How many numbers a search needs: three for each state, and one for each byte that `\k` can pass.
    pub const fn room(&self) -> usize {
        let has_reference = byte(self.is_lasting, 0) == 0;
        3 * self.program.states()
            + if has_reference {
                LONGEST_REFERENCE + 1
            } else {
                0
            }
    }

    /// The first offset from `offset` on at which a match may start, or else `limit`.
    fn first_start(
        &self,
        bytes: &[u8],
        reference: &[u8],
        mut offset: usize,
        limit: usize,
    ) -> usize {
        let flags = |value: u8| byte(self.starts, value.into());
        let with_reference = self.starts_with_reference == [1];
        while offset < limit
            && let Some(&[behind, ahead]) = bytes.get(offset.wrapping_sub(1)..=offset)
        {
            count(Event::RunByte);
            if flags(behind) & 2 != 0
                && (flags(ahead) & 1 != 0 || (with_reference && reference.first() == Some(&ahead)))
            {
                break;
            }
            offset = match *self.needles {
                [a, b, 0] => find_either(bytes, offset + 1, [a, b], 0),
                [a, b, _] => limit.min(find_either(bytes, offset, [a, b], 0) + 1),
                _ => offset + 1,
            };
        }
        offset
    }
}

/// A closer, with as much room as it asks for.
pub struct Simulated<'a>(pub &'a General<'a>, pub &'a mut [usize]);

/// What a state holds: the rank of its thread. The lowest is preferred.
mod rank {
    pub const DOOMED: usize = 0;
    pub const NONE: usize = usize::MAX;

    pub fn of(start: usize, is_opener: bool) -> usize {
        2 * start + 1 + usize::from(is_opener)
    }

    pub fn start(rank: usize) -> usize {
        (rank - 1) / 2
    }

    pub fn is_opener(rank: usize) -> bool {
        rank.is_multiple_of(2)
    }
}

struct Search<'a> {
    closer: &'a General<'a>,
    window: Window<'a>,
    reference: &'a [u8],
    offset: usize,
    /// By state: at the offset, and after its symbol.
    now: &'a mut [usize],
    next: &'a mut [usize],
    /// The threads that are inside `\k`, by the offset at which they leave it, wrapped.
    passing: &'a mut [usize],
    /// The state that those come to, and an offset by which all have.
    passed: Option<(usize, usize)>,
    /// The rank and the end of the best match.
    best: (usize, usize),
    /// The best rank of a thread that needs more than the window has.
    undecided: usize,
}

impl Closer for Simulated<'_> {
    fn find(
        &mut self,
        window: Window<'_>,
        reference: &[u8],
        from: usize,
        memory: &mut impl Layer,
    ) -> Found {
        count(Event::GeneralCloser);
        let (closer, states) = (self.0, self.0.program.states());
        self.1.fill(rank::NONE);
        let (now, rest) = self.1.split_at_mut(states);
        let (next, rest) = rest.split_at_mut(states);
        let (doomed, passing) = rest.split_at_mut(states);
        let mut known = closer
            .memory
            .and_then(|first| recall(memory, first, window, doomed));
        let mut search = Search {
            closer,
            window,
            reference,
            offset: from,
            now,
            next,
            passing,
            passed: None,
            best: (rank::NONE, 0),
            undecided: rank::NONE,
        };
        // They are kept where they have come to, since a stream may ask for this search many times.
        if let Some(offset) = known.filter(|&known| known < from) {
            search.catch_up(offset, from, doomed);
            remember(memory, closer.memory, window.base + from as u64, doomed);
            known = Some(from);
        }
        let doomed_at = search.run(from, known, doomed);
        let (best, end) = search.best;
        if best == rank::NONE || search.undecided <= best {
            return Found::Nothing(rank::start(search.undecided).min(window.bytes.len()));
        }
        if let Some(offset) = doomed_at {
            remember(memory, closer.memory, window.base + offset as u64, doomed);
        }
        if rank::is_opener(best) {
            Found::Opener(end)
        } else {
            Found::Closer(rank::start(best), end)
        }
    }
}

impl Search<'_> {
    /// Takes the threads that are `doomed` at one offset on to a later one.
    fn catch_up(&mut self, offset: usize, to: usize, doomed: &mut [usize]) {
        self.now.copy_from_slice(doomed);
        self.offset = offset;
        while self.offset < to
            && self.now.contains(&rank::DOOMED)
            && let Some((symbol, len)) = self.window.symbol_at(self.offset)
        {
            self.step(Some(symbol));
            self.offset += len;
        }
        doomed.copy_from_slice(self.now);
    }

    /// `doomed` has the threads that are doomed at the offset `known`, which is not before `from`. If an
    /// offset is returned, it is left with those that are doomed there, soon after the best match.
    fn run(
        &mut self,
        from: usize,
        mut known: Option<usize>,
        doomed: &mut [usize],
    ) -> Option<usize> {
        let (bytes, mut doomed_at) = (self.window.bytes, None);
        self.offset = from;
        loop {
            if known.take_if(|&mut known| known <= self.offset).is_some() {
                (self.now.iter_mut().zip(&*doomed))
                    .for_each(|(now, &doomed)| *now = doomed.min(*now));
            }
            let is_passing = self.passed.is_some_and(|(_, until)| self.offset <= until);
            if self.best.0 != rank::NONE {
                if doomed_at.is_none() && known.is_none() && !is_passing && self.is_past_reference()
                {
                    doomed_at = Some(self.offset);
                    for (doomed, &rank) in doomed.iter_mut().zip(&*self.now) {
                        *doomed = if rank <= self.best.0 {
                            rank::DOOMED
                        } else {
                            rank::NONE
                        };
                    }
                }
                if !is_passing
                    && !self
                        .now
                        .iter()
                        .any(|&rank| rank != rank::DOOMED && rank <= self.best.0)
                {
                    return doomed_at;
                }
            } else if !is_passing
                && known.is_none()
                && self.now.iter().all(|&rank| rank == rank::NONE)
            {
                self.offset =
                    self.closer
                        .first_start(bytes, self.reference, self.offset, bytes.len());
            }
            if self.best.0 == rank::NONE {
                for (state, is_opener) in [(Some(0), false), (self.closer.opener, true)] {
                    if let Some(now) = state.and_then(|state| self.now.get_mut(state)) {
                        *now = rank::of(self.offset, is_opener).min(*now);
                    }
                }
            }
            let (symbol, best) = (self.window.symbol_at(self.offset), self.best);
            self.step(symbol.map(|(symbol, _)| symbol));
            self.offset += symbol.map_or(0, |(_, len)| len);
            if self.best != best {
                doomed_at = None;
            }
            if symbol.is_none() {
                return doomed_at;
            }
        }
    }

    /// Whether no thread that could still win has `\k` ahead. One that has is not doomed for the next
    /// opener, but what it comes to after `\k` will be, so the doomed are noted only then.
    fn is_past_reference(&self) -> bool {
        (self.now.iter().zip(self.closer.is_lasting))
            .all(|(&rank, &is_lasting)| is_lasting == 1 || rank > self.best.0)
    }

    /// Takes every thread over the symbol at the offset.
    fn step(&mut self, symbol: Option<u32>) {
        let program = &self.closer.program;
        let mut here = program.surroundings(self.window.symbol_before(self.offset), symbol);
        let is_open = symbol.is_none() && self.window.extent == Extent::Partial;
        if is_open {
            here = here.with_any_ahead();
        }
        if !self.passing.is_empty() {
            self.pass_reference(here);
        }
        self.next.fill(rank::NONE);
        for (state, &rank) in self
            .now
            .iter()
            .enumerate()
            .filter(|&(_, &rank)| rank != rank::NONE)
        {
            for edge in program.edges(state) {
                match (edge.holds.verdict(here), edge.label) {
                    (Some(false), _) | (_, Label::Reference(_)) => {}
                    (Some(true), Label::Accept) if rank != rank::DOOMED && rank <= self.best.0 => {
                        self.best = (rank, self.offset)
                    }
                    (Some(true), Label::Accept) => {}
                    _ if is_open && rank != rank::DOOMED => {
                        self.undecided = self.undecided.min(rank)
                    }
                    (_, Label::Symbol(ranges, target))
                        if rank <= self.best.0
                            && symbol.is_some_and(|symbol| contains(ranges, symbol)) =>
                    {
                        self.next[target] = self.next[target].min(rank);
                    }
                    _ => {}
                }
            }
        }
        core::mem::swap(&mut self.now, &mut self.next);
    }

    /// Lets threads enter `\k`, and then those leave it whose time has come. If it is empty, they are the same.
    fn pass_reference(&mut self, here: Surroundings) {
        let rest = self.window.bytes.get(self.offset..).unwrap_or_default();
        let (end, slots) = (self.offset + self.reference.len(), self.passing.len());
        for (state, &rank) in self
            .now
            .iter()
            .enumerate()
            .filter(|&(_, &rank)| rank != rank::NONE && rank <= self.best.0)
        {
            for edge in self.closer.program.edges(state) {
                let (Label::Reference(target), holds @ (None | Some(true))) =
                    (edge.label, edge.holds.verdict(here))
                else {
                    continue;
                };
                if holds.is_some() && rest.starts_with(self.reference) {
                    self.passing[end % slots] = self.passing[end % slots].min(rank);
                    self.passed = Some((target, end));
                } else if self.window.extent == Extent::Partial && self.reference.starts_with(rest)
                {
                    self.undecided = self.undecided.min(rank);
                }
            }
        }
        if let Some((target, _)) = self.passed {
            let rank = core::mem::replace(&mut self.passing[self.offset % slots], rank::NONE);
            self.now[target] = self.now[target].min(rank);
        }
    }
}

/// The offset at which `doomed` are so, unless there are none, or the window has lost it.
fn recall(
    memory: &mut impl Layer,
    first: usize,
    window: Window<'_>,
    doomed: &mut [usize],
) -> Option<usize> {
    let offset = usize::try_from(memory.word(first)?.checked_sub(window.base)?).ok()?;
    for (state, rank) in doomed.iter_mut().enumerate() {
        if *memory.word(first + 1 + state / 64)? >> (state % 64) & 1 == 1 {
            *rank = rank::DOOMED;
        }
    }
    // An assertion has to see the symbol before it.
    (doomed.contains(&rank::DOOMED) && offset > 0).then_some(offset)
}

fn remember(memory: &mut impl Layer, first: Option<usize>, offset: u64, doomed: &[usize]) {
    let Some(first) = first else { return };
    let bits = |ranks: &[usize]| {
        ranks
            .iter()
            .rfold(0, |bits, &rank| bits << 1 | u64::from(rank == rank::DOOMED))
    };
    for (index, value) in [offset]
        .into_iter()
        .chain(doomed.chunks(64).map(bits))
        .enumerate()
    {
        if let Some(word) = memory.word(first + index) {
            *word = value;
        }
    }
}
