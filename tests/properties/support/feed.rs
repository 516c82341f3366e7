//! The ways to feed an input to a lexer whose steps are counted.

use super::engine::Engine;
use super::pipe::Pipe;

/// How an input reaches a lexer.
#[derive(Clone, Copy, Debug)]
pub enum Feed {
    Whole,
    WholeWithLocations,
    PushedBytewise,
    ReadBytewise,
    ReadInBlocks,
}

impl Feed {
    pub const ALL: [Self; 5] = [
        Self::Whole,
        Self::WholeWithLocations,
        Self::PushedBytewise,
        Self::ReadBytewise,
        Self::ReadInBlocks,
    ];

    /// Lexes all of the input, and returns the number of items.
    pub fn run(self, engine: &dyn Engine, input: &[u8]) -> usize {
        let chunks = |len| Vec::from_iter(input.chunks(len));
        let mut scanner = engine.scanner(input);
        let streamed = match self {
            Self::Whole => return scanner.count(),
            Self::WholeWithLocations => {
                return std::iter::from_fn(|| scanner.next().map(|_| scanner.place())).count();
            }
            Self::PushedBytewise => engine.stream(&chunks(1), input.len() + 8),
            Self::ReadBytewise => engine.read(&mut Pipe::new(&chunks(1)), usize::MAX),
            Self::ReadInBlocks => engine.read(&mut Pipe::new(&chunks(100)), usize::MAX),
        };
        assert_eq!(streamed.error, None);
        streamed.items.len()
    }
}
