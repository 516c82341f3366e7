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
//! those after more *even* and *odd*.
//!
//! | Attempt from | Its states at offsets 1, 2, 3, 4 | Carried where it is checked | What happens |
//! |--:|---|---|---|
//! | 0 | matched, even, odd, even | nothing | It reads to the end and fails. *Matched* at 1 is carried. |
//! | 1 | -, matched, even, odd | *odd* at 3, *even* at 4, .. | It is never in a carried state, so it reads to the end too, and is carried. |
//! | 2 | -, -, matched, even | *even* and *odd* at 4 | It stops at 4, since the first attempt failed from there. |
//!
//! Every later attempt stops as the third does, one symbol past its match.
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
//!   overshoot has doubled, at that distance over `4k`. So the checks cost no more than the attempt,
//!   and an attempt that meets nothing never pays for all `k`.
//! - One that first meets a carried state `d` bytes out, beyond that stretch, stops within `8kd`. The
//!   stretch then doubles, up to four bytes for each state that can overshoot.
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
mod words;
