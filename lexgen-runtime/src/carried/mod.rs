//! What keeps longest match linear: the outcomes of earlier attempts, carried along the input.
//!
//! Longest match is quadratic when many attempts overshoot far and fail. Reps ("Maximal-munch"
//! tokenization in linear time, TOPLAS 20(2), 1998) cures that with a table of each pair of a state
//! and an offset that has failed. That takes memory for all of the input. But the automaton is
//! deterministic, so the failed pairs at one offset give those at the next. So only the failed states
//! at one offset are kept, a bit each, and they are stepped when they are needed further on.
//!
//! # A trace
//!
//! With the rules `a` and `(aa)+b`, on a long row of `a`s, call the state after one `a` *matched*, and
//! those after more *even* and *odd*. Let the first three bytes of an overshoot be checked.
//!
//! | Attempt from | Its state at 1, 2, 3, 4, 5, 6 | What happens | Carried afterwards |
//! |--:|---|---|---|
//! | 0 | matched, even, odd, even, odd, even | It reads to the end, and fails. | *matched* at 1 |
//! | 1 | -, matched, even, odd, even, odd | The carried state is stepped to 3, 4 and 5, where it is *odd*, *even* and *odd*. They never meet, so this one reads to the end too. | *even* and *odd* at 5 |
//! | 2 | -, -, matched, even, odd | At 5 it is in a carried state, and stops. | the same |
//! | 3 | -, -, -, matched, even | The same. | the same |
//! | 4 | -, -, -, -, matched, even | The carried states are stepped to 6, and it stops there. | *even* and *odd* at 6 |
//!
//! Every later attempt stops as the last does, one symbol past its match.
//!
//! # The bound
//!
//! Let `k` be the most states that can be carried at one offset.
//!
//! - Two attempts that meet in a state go on together, so each pair of a state and an offset is
//!   overshot once before it is known: at most `k` steps a byte.
//! - The carried states only move forward: at most `k` steps a byte.
//! - An attempt is checked at each of the first [`SHORT`](crate::core::table::memory::SHORT) bytes of
//!   its overshoot, which costs no step but those just counted. After that it is checked each time its
//!   overshoot has doubled, and only against the `g` carried states of its group, which are those that
//!   it could meet. The check is made at that distance over `4g`, so the checks cost less than the attempt.
//! - One that first meets a carried state `d` bytes out, beyond that stretch, stops within `8gd`. The
//!   stretch then doubles, up to four bytes for each state that can overshoot.
//!
//! So a byte costs a few times `k` steps, and at worst a few times `gk`, where attempts meet late.
//! Rules that end differently are in different groups, so more of them do not make `g` grow.
//!
//! A trailing context that reads far is carried in the same set, with its verdict.
//!
//! # Searches
//!
//! The inside of a comment is a *search*: a state that looks for the same closer wherever it is
//! entered. lexgen-codegen's `plan::overshoot` proves that of a state. If a search has failed, it is
//! doomed at every offset up to where it stopped. That is one bit, with nothing to step, and where it
//! reaches to the end of the input the hot path tests it too.

mod memory;
mod searches;
mod states;
pub mod words;
