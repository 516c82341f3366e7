//! Cutting an input, and feeding the pieces to both kinds of stream.

use super::engine::{Engine, Item, Place, Streamed};
use super::pipe::Pipe;
use fastrand::Rng;

pub const OVERHEAD: usize = 8;

pub fn whole(engine: &dyn Engine, input: &[u8]) -> Vec<(Item, Place)> {
    let mut scanner = engine.scanner(input);
    std::iter::from_fn(|| Some((scanner.next()?, scanner.place()))).collect()
}

/// The same chunks through a `Stream` and through a `Reader`, with room for a token of `limit` bytes.
pub fn both_ways(engine: &dyn Engine, chunks: &[&[u8]], limit: usize) -> [Streamed; 2] {
    [
        engine.stream(chunks, limit + OVERHEAD),
        engine.read(&mut Pipe::new(chunks), limit),
    ]
}

/// Pieces that pay no heed to characters. Some are empty.
pub fn cut<'a>(mut input: &'a [u8], rng: &mut Rng) -> Vec<&'a [u8]> {
    let (mut chunks, longest) = (Vec::new(), [1, 3, 8, 50][rng.usize(..4)]);
    while !input.is_empty() {
        chunks.extend(input.split_off(..rng.usize(..=longest).min(input.len())));
    }
    chunks
}
