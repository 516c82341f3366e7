//! Properties that hold for every grammar, tried on random ones.
//!
//! The seeds are fixed. For a longer hunt, `LEXGEN_TEST_SEED` sets the first seed and
//! `LEXGEN_TEST_SCALE` multiplies the number of grammars, the compiled ones too:
//!
//! ```text
//! LEXGEN_TEST_SEED=1000 LEXGEN_TEST_SCALE=10 cargo test -p lexgen-tests
//! ```

#[macro_use]
mod support;

mod agreement;
mod arrays;
mod bad_input;
mod captures;
mod chunking;
mod documents;
mod emitted;
mod growth;
mod large_alphabets;
mod layered;
mod locations;
mod long_tokens;
mod moves;
mod overshoot;
mod porting;
mod shortcuts;
mod size;
mod soundness;
mod stream_callbacks;
mod stream_modes;
mod streams;
mod too_new;
mod worst_case;
