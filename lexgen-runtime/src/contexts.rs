//! Trailing contexts: choosing among the rules that end at one place by what follows it.
//!
//! A context is a small DFA of its own in the table. A state in which a rule with one can win has a
//! list of candidates, best first, and the first whose context holds gives the action.

use crate::core::action::{AT_END, Action, Found};
use crate::core::source::{Extent, Source, Window};
use crate::core::table::memory::{Memory, SHORT, Verdict};
use crate::core::table::numbers::cell;
use crate::core::table::parts::{StateId, Table, Uses};
use crate::core::table::walker::{Accepts, Entry, Neighbor, Place, Shape, Walker};
use crate::count::{Event, count};
use core::marker::PhantomData;

/// From this action on, a hot path has found where a match would end, but not whose it is.
const FIRST_PENDING: u32 = 0x8000;

/// The candidates from the first of these pairs on, each with the start of its context at `offset`.
/// The last has no context.
#[inline(always)]
pub(crate) fn candidates<S: Shape>(
    walker: &Walker<'_, S>,
    pairs: Option<&[[u8; 4]]>,
    offset: usize,
) -> impl Iterator<Item = (Option<Place>, Action)> {
    pairs.unwrap_or_default().iter().map(move |pair| {
        let (context, action) = (cell(pair.as_chunks().0, 0), cell(pair.as_chunks().0, 1));
        let first = (context != 0xFFFF).then(|| {
            let state = walker.start(
                Entry(walker.table().counts.modes + context),
                walker.behind(offset),
            );
            Place { state, offset }
        });
        (first, Action(action as u32))
    })
}

/// For the table: the action of the candidates from `index` on, for a match that would end `now`.
#[inline(never)]
pub(crate) fn choose<S: Shape, M: Memory>(
    walker: &Walker<'_, S>,
    memory: &M,
    draft: &mut M::Draft,
    index: usize,
    now: Place,
) -> Result<Action, Place> {
    // While the attempt itself is undecided, wait on it and not on each context in turn.
    let wait = |context| {
        let last = walker.advance(now, usize::MAX);
        let is_undecided = last.offset == walker.window.bytes.len() && walker.is_open(last.state);
        if is_undecided { last } else { context }
    };
    for (context, action) in candidates(walker, walker.table().candidates.get(index..), now.offset)
    {
        let verdict = context.map_or(Ok(Verdict::Holds), |first| {
            ask(walker, memory, draft, first)
        });
        if verdict.map_err(wait)? == Verdict::Holds {
            return Ok(action);
        }
    }
    Ok(Action::NO_MATCH)
}

/// Reads as far as a context needs, unless the memory knows where that leads.
fn ask<S: Shape, M: Memory>(
    walker: &Walker<'_, S>,
    memory: &M,
    draft: &mut M::Draft,
    first: Place,
) -> Result<Verdict, Place> {
    if !walker.has_long_contexts() {
        let verdict = verdict_at(walker, walker.advance(first, usize::MAX))?;
        return Ok(verdict.unwrap_or(Verdict::Fails));
    }
    let (mut now, mut distance) = (walker.advance(first, first.offset + SHORT), SHORT);
    if let Some(verdict) = verdict_at(walker, now)? {
        return Ok(verdict);
    }
    let verdict = loop {
        if let Some(verdict) = memory.recall_context(draft, walker, first, now) {
            break verdict;
        }
        distance = distance.saturating_mul(2);
        now = walker.advance(now, first.offset.saturating_add(distance));
        if let Some(verdict) = verdict_at(walker, now)? {
            break verdict;
        }
    };
    M::note_context(draft, walker, first, verdict);
    Ok(verdict)
}

/// A context's verdict, if its state or the next symbol decides it.
#[inline]
fn verdict_at<S: Shape>(walker: &Walker<'_, S>, now: Place) -> Result<Option<Verdict>, Place> {
    let state = match walker.symbol(now.offset) {
        _ if now.state.0 <= StateId::HOLDS.0 => now.state,
        Some((class, _)) => walker.next(now.state, class),
        None if walker.window.extent == Extent::Partial => return Err(now),
        None if walker.accepts(now.state, Neighbor::EDGE) == Accepts::Always(Action::END) => {
            StateId::HOLDS
        }
        None => StateId::DEAD,
    };
    Ok(match state {
        StateId::DEAD => Some(Verdict::Fails),
        StateId::HOLDS => Some(Verdict::Holds),
        _ => None,
    })
}

/// Any grammar over the source `I`.
struct Over<'t, I: ?Sized>(PhantomData<&'t I>);

impl<'t, I: Source + ?Sized> Shape for Over<'t, I> {
    const USES: Uses = Uses::ALL;
    const IS_TEXT: bool = I::IS_TEXT;

    type Holder = Table<'t>;

    #[inline(always)]
    fn table<'a>(table: &'a Table<'t>) -> &'a Table<'a> {
        table
    }
}

/// For a hot path: its match, with the winner's action in place of a pending one. That is an index
/// into `pairs`, which are as the table's candidates. Only the table can read far in linear time, so a
/// context that is not short leaves the match to it.
#[inline(always)]
pub fn decide_contexts<I: Source + ?Sized>(
    table: &Table<'_>,
    pairs: &[u8],
    bytes: &[u8],
    (action, end): Found,
) -> Found {
    if !(FIRST_PENDING..AT_END).contains(&action) {
        return (action, end);
    }
    let pairs = pairs.as_chunks().0.get((action - FIRST_PENDING) as usize..);
    (first_that_holds::<I>(table, pairs, bytes, end).0, end)
}

#[inline(never)]
fn first_that_holds<I: Source + ?Sized>(
    table: &Table<'_>,
    pairs: Option<&[[u8; 4]]>,
    bytes: &[u8],
    end: usize,
) -> Action {
    let window = Window {
        bytes,
        base: 0,
        extent: Extent::Partial,
        is_text: I::IS_TEXT,
    };
    let walker = &Walker::<Over<'_, I>> {
        holder: table,
        window,
    };
    for (context, action) in candidates(walker, pairs, end) {
        let Some(first) = context else { return action };
        let Ok(Some(verdict)) =
            verdict_at(walker, walker.advance(first, end.saturating_add(SHORT)))
        else {
            break;
        };
        count(Event::ShortContext);
        if verdict == Verdict::Holds {
            return action;
        }
    }
    Action::UNDECIDED
}
