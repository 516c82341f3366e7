//! Lines and columns, counted from the start each time.

use super::engine::Place;
use lexgen_test_grammars::Source;

pub fn count(source: Source, input: &[u8], offset: usize) -> Place {
    let symbols: Vec<char> = match source {
        Source::Bytes => input[..offset]
            .iter()
            .map(|&byte| char::from(byte))
            .collect(),
        Source::Text => str::from_utf8(&input[..offset]).unwrap().chars().collect(),
    };
    let mut place = [1, 1, 1];
    for (index, &symbol) in symbols.iter().enumerate() {
        let next = symbols
            .get(index + 1)
            .copied()
            .or(input.get(offset).map(|&byte| byte.into()));
        place = match symbol {
            '\u{FEFF}' if index == 0 => place,
            '\n' => [place[0] + 1, 1, 1],
            '\r' if next != Some('\n') => [place[0] + 1, 1, 1],
            _ => [place[0], place[1] + 1, place[2] + symbol.len_utf16() as u64],
        };
    }
    place
}
