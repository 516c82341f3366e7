//! Longest match on the table: a plain loop for the usual case, and a careful one for assertions,
//! trailing contexts, carried runs and the end of a partial window.

use super::carried::{Carried, Memory, Runs, Suspended, Verdict};
use super::format::{Accepts, Entry, Side, StateId, Table};
use crate::action::Action;
use crate::count::{Event, count};
use crate::source::{BYTE_ORDER_MARK, Extent, Window};

/// How far a scan may read past its match before its failure is worth remembering.
const SHORT_OVERSHOOT: usize = 32;

impl<C: Carried> Memory<C> {
    /// The action and the end of the match at `start`.
    #[inline(always)]
    pub fn scan(
        &mut self,
        table: &Table<'_>,
        window: &Window<'_>,
        mode: u8,
        start: usize,
    ) -> (Action, usize) {
        count(Event::TableScan);
        let scan = Scan {
            table,
            window,
            entry: Entry(mode.into()),
        };
        if !self.is_carrying() {
            match scan.plain(start) {
                Some(Ok(found)) => return found,
                Some(Err(run)) => {
                    self.suspended = Some(run);
                    return (Action::END, start);
                }
                None => {}
            }
        }
        self.scan_in_full(&scan, start)
    }

    #[inline(never)]
    fn scan_in_full(&mut self, scan: &Scan<'_>, start: usize) -> (Action, usize) {
        let outcome = self
            .runs
            .lend(Runs::words_for(scan.table), |runs, scratch| {
                let mut runs = Runs(runs);
                let outcome = scan.in_full(start, &mut runs, &mut self.offset, scratch);
                self.has_runs = !runs.is_empty();
                outcome
            });
        self.suspended = outcome.err();
        outcome.unwrap_or((Action::END, start))
    }
}

/// The run at the end of the window, if more input could still change what comes of it.
fn run_to_end(table: &Table<'_>, window: &Window<'_>, mut run: Suspended) -> Option<Suspended> {
    while let Some((class, len)) = table.symbol(window, run.offset) {
        run = Suspended {
            state: table.step(run.state, class),
            offset: run.offset + len,
        };
        if run.state == StateId::DEAD || run.state == StateId::HOLDS {
            return None;
        }
    }
    is_open(table, window, run.state).then_some(run)
}

/// Whether a state at the end of the window needs to see more.
pub(super) fn is_open(table: &Table<'_>, window: &Window<'_>, state: StateId) -> bool {
    let at_edge = table.accepts(state, Side::EDGE);
    window.extent == Extent::Partial
        && (table
            .classes()
            .any(|class| table.next(state, class) != StateId::DEAD)
            || table
                .all_sides()
                .any(|side| table.accepts(state, side) != at_edge)
            || is_context_at_edge(table, state))
}

/// A context such as `\z` has no transition, and holds only if the input does end here.
fn is_context_at_edge(table: &Table<'_>, state: StateId) -> bool {
    table.accepts(state, Side::EDGE) == Accepts::Always(Action::END)
}

struct Scan<'a> {
    table: &'a Table<'a>,
    window: &'a Window<'a>,
    entry: Entry,
}

/// The sets that a careful scan works with.
struct Sets<'w> {
    /// The runs at the scan's position.
    here: Runs<'w>,
    /// The runs at the end of the best match so far.
    kept: Runs<'w>,
    /// The runs at the position of a trailing context's run.
    ahead: Runs<'w>,
    spare: Runs<'w>,
    /// The runs of earlier scans. If the scanner has moved back, they wait ahead of it.
    earlier: Runs<'w>,
    earlier_offset: usize,
}

type Outcome<T> = Result<T, Suspended>;

impl Scan<'_> {
    /// A match or an error that needs nothing but transitions, if there is one.
    #[inline(always)]
    fn plain(&self, start: usize) -> Option<Outcome<(Action, usize)>> {
        let Self {
            table,
            window,
            entry,
        } = *self;
        if start >= window.bytes.len() {
            return Some(Ok((Action::END, start)));
        }
        if table.sides > 1 {
            return None;
        }
        let (mut state, mut offset) = (table.start(entry, Side::EDGE), start);
        let (mut action, mut end) = (Action::NO_MATCH, start);
        while let Some((class, len)) = table.symbol(window, offset) {
            state = table.step(state, class);
            if state == StateId::DEAD {
                // An error takes at least one symbol.
                offset += if offset == start { len } else { 0 };
                break;
            }
            offset += len;
            // While the state loops, no look-up has to wait for the one before it.
            while let Some((class, len)) = table.symbol(window, offset)
                && table.next(state, class) == state
            {
                count(Event::TableStep);
                offset += len;
            }
            match table.accepts(state, Side::EDGE) {
                Accepts::Always(Action::NO_MATCH) => {}
                Accepts::Always(accepted) => (action, end) = (accepted, offset),
                Accepts::Candidates(_) => return None,
            }
        }
        if state != StateId::DEAD && is_open(table, window, state) {
            return Some(Err(Suspended { state, offset }));
        }
        if end == start {
            // At the very start, it may be a byte-order mark.
            return (start > 0).then_some(Ok((Action::NO_MATCH, offset)));
        }
        (offset - end <= SHORT_OVERSHOOT).then_some(Ok((action, end)))
    }

    /// Any match or error. `runs` stand at `runs_offset`, and are left at the item's end or beyond.
    fn in_full(
        &self,
        start: usize,
        runs: &mut Runs<'_>,
        runs_offset: &mut usize,
        scratch: &mut [u64],
    ) -> Outcome<(Action, usize)> {
        let Self { table, window, .. } = *self;
        if start >= window.bytes.len() {
            return Ok((Action::END, start));
        }
        let (first, second) = scratch.split_at_mut(2 * runs.0.len());
        let ((here, kept), (ahead, spare)) = (
            first.split_at_mut(runs.0.len()),
            second.split_at_mut(runs.0.len()),
        );
        // Between the scanner and runs that wait ahead, nothing is remembered, which can cost the
        // square of the gap. Forgetting them can cost the rest of the input.
        let gap = runs_offset.saturating_sub(start);
        if gap == 0 || runs.is_empty() || gap.saturating_mul(gap) > window.bytes.len() - start {
            self.catch_up(runs, &mut Runs(spare), *runs_offset, start);
            *runs_offset = start;
        }
        let sets = &mut Sets {
            here: Runs(here),
            kept: Runs(kept),
            ahead: Runs(ahead),
            spare: Runs(spare),
            earlier: Runs(runs.0),
            earlier_offset: *runs_offset,
        };

        let has_mark = table.skips_byte_order_mark
            && start <= BYTE_ORDER_MARK.len()
            && window.starts_with_byte_order_mark();
        let mut behind = table.side_behind(window, start);
        if has_mark && start > 0 && table.sides > 1 {
            // After a mark that no rule takes, the text starts afresh. Asking again, where a flag
            // could remember, makes that so after a `seek` too. The mark was met in `Main`, whatever
            // mode a rule that took it has entered since.
            let in_main = Scan {
                entry: Entry(0),
                ..*self
            };
            sets.here.0.fill(0);
            if in_main.careful(0, Side::EDGE, sets)?.0 == Action::NO_MATCH {
                behind = Side::EDGE;
            }
        }

        sets.here.0.fill(0);
        if start == sets.earlier_offset {
            sets.here.merge(&sets.earlier);
        }
        let (action, end) = self.careful(start, behind, sets)?;
        if has_mark && start == 0 && action == Action::NO_MATCH {
            return Ok((Action::SKIP, BYTE_ORDER_MARK.len()));
        }
        if end < *runs_offset {
            self.catch_up(&mut sets.kept, &mut sets.spare, end, *runs_offset);
            sets.earlier.merge(&sets.kept);
        } else {
            sets.earlier.copy_from(&sets.kept);
            *runs_offset = end;
        }
        Ok((action, end))
    }

    fn catch_up(&self, runs: &mut Runs<'_>, spare: &mut Runs<'_>, mut offset: usize, to: usize) {
        while offset < to && !runs.is_empty() {
            let Some((class, len)) = self.table.symbol(self.window, offset) else {
                break;
            };
            offset += len;
            runs.step(spare, self.table, self.window, class, offset);
        }
        if offset != to {
            runs.0.fill(0);
        }
    }

    /// Scans from `start`, where `sets.here` stand. It leaves `sets.kept` at the item's end.
    fn careful(&self, start: usize, behind: Side, sets: &mut Sets<'_>) -> Outcome<(Action, usize)> {
        let Self {
            table,
            window,
            entry,
        } = *self;
        let (mut state, mut offset) = (table.start(entry, behind), start);
        let mut best = None;
        let mut asked_past_best = false;
        while let Some((class, len)) = table.symbol(window, offset) {
            state = table.step(state, class);
            if state == StateId::DEAD && offset > start {
                break;
            }
            offset += len;
            sets.here
                .step(&mut sets.spare, table, window, class, offset);
            if offset == sets.earlier_offset {
                sets.here.merge(&sets.earlier);
            }
            if offset == window.bytes.len() && is_open(table, window, state) {
                return Err(Suspended { state, offset });
            }
            let action = match table.accepts(state, table.side_ahead(window, offset)) {
                Accepts::Always(action) => action,
                Accepts::Candidates(first) => {
                    asked_past_best = true;
                    // While the scan itself is undecided, wait on it and not on each context in turn.
                    let scan = || run_to_end(table, window, Suspended { state, offset });
                    self.choose(first, offset, sets)
                        .map_err(|context| scan().unwrap_or(context))?
                }
            };
            if action != Action::NO_MATCH {
                (best, asked_past_best) = (Some((action, offset, state)), false);
                sets.kept.copy_from(&sets.here);
            }
            // Without a match the scan goes on even if it is doomed: its error takes all it reads.
            if best.is_some() && sets.here.verdict(table, state).is_some() {
                break;
            }
        }
        let Some((action, end, state_at_end)) = best else {
            sets.kept.copy_from(&sets.here);
            return Ok((Action::NO_MATCH, offset));
        };
        if asked_past_best || offset - end > SHORT_OVERSHOOT {
            sets.kept.insert(table, state_at_end, Verdict::Fails);
        }
        Ok((action, end))
    }

    /// The action of the first candidate whose trailing context holds at `offset`.
    fn choose(&self, mut index: usize, offset: usize, sets: &mut Sets<'_>) -> Outcome<Action> {
        loop {
            match self.table.candidate(index) {
                (Some(context), _) if self.ask(context, offset, sets)? == Verdict::Fails => {
                    index += 1
                }
                (_, action) => return Ok(action),
            }
        }
    }

    /// Runs a trailing context from `offset`, and adds the run to `sets.here`.
    fn ask(&self, context: Entry, mut offset: usize, sets: &mut Sets<'_>) -> Outcome<Verdict> {
        let Self { table, window, .. } = *self;
        let first = table.start(context, table.side_behind(window, offset));
        let mut state = first;
        sets.ahead.copy_from(&sets.here);
        let verdict = loop {
            match (state, sets.ahead.verdict(table, state)) {
                (StateId::DEAD, _) => break Verdict::Fails,
                (StateId::HOLDS, _) => break Verdict::Holds,
                (_, Some(verdict)) => break verdict,
                _ => {}
            }
            let Some((class, len)) = table.symbol(window, offset) else {
                if window.extent == Extent::Partial {
                    return Err(Suspended { state, offset });
                }
                break if is_context_at_edge(table, state) {
                    Verdict::Holds
                } else {
                    Verdict::Fails
                };
            };
            state = table.step(state, class);
            offset += len;
            sets.ahead
                .step(&mut sets.spare, table, window, class, offset);
            if offset == sets.earlier_offset {
                sets.ahead.merge(&sets.earlier);
            }
        };
        sets.here.insert(table, first, verdict);
        Ok(verdict)
    }
}
