//! What is asked of every frozen lexer, whichever release it comes from.

use crate::inputs::unescape;
use crate::items::Listed;
use std::fs;
use std::path::{Path, PathBuf};

/// The tests of the lexer `frozen::Token`, whose files are in the folder named as the calling module.
/// `derived::Token` is its grammar under today's derive.
macro_rules! tests {
    () => {
        #[test]
        fn a_scanner_gives_the_stored_items() {
            $crate::checks::scanner::<frozen::Token>(module_path!());
        }

        #[test]
        fn a_stream_gives_the_same() {
            $crate::checks::stream::<frozen::Token>(module_path!());
        }

        #[test]
        #[cfg(feature = "derive")]
        fn the_derive_gives_the_same_wherever_an_input_is_cut() {
            $crate::checks::twins::<frozen::Token, derived::Token>(module_path!());
        }
    };
}
pub(crate) use tests;

/// The folder of a module of this test.
pub fn folder(module: &str) -> PathBuf {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    tests.join(module.replace("::", "/"))
}

/// Each line, and the input that it stands for.
fn inputs(module: &str) -> Vec<(String, Vec<u8>)> {
    let text = fs::read_to_string(folder(module).join("inputs.txt")).unwrap();
    assert!(!text.is_empty());
    Vec::from_iter(text.lines().map(|line| (line.into(), unescape(line))))
}

pub fn scanner<T: Listed>(module: &str) {
    let mut listing = String::new();
    for (line, input) in inputs(module) {
        listing += &format!("> {line}\n");
        for item in T::scanned(&input).expect("the input is text") {
            listing += &format!("{item}\n");
        }
    }
    let path = folder(module).join("expected.txt");
    if !path.exists() {
        fs::write(&path, listing).unwrap();
        panic!("{} was missing: review what was written", path.display());
    }
    let expected = fs::read_to_string(&path).unwrap();
    for (number, (actual, expected)) in (1..).zip(listing.lines().zip(expected.lines())) {
        assert_eq!(actual, expected, "at {}:{number}", path.display());
    }
    assert_eq!(listing.lines().count(), expected.lines().count());
}

pub fn stream<T: Listed>(module: &str) {
    for (line, input) in inputs(module) {
        let scanned = T::scanned(&input).expect("the input is text");
        for chunk_len in [1, 2, 7, 19, input.len()] {
            let streamed = T::streamed(&input, chunk_len);
            assert_eq!(streamed, scanned, "{line} in chunks of {chunk_len}");
        }
    }
}

/// Cutting the input moves each token to the start, to the end, and into the last partial vector.
#[cfg(feature = "derive")]
pub fn twins<Frozen: Listed, Derived: Listed>(module: &str) {
    for (_, input) in inputs(module) {
        for part in (0..input.len()).flat_map(|cut| [&input[..cut], &input[cut..]]) {
            let shown = part.escape_ascii();
            assert_eq!(Frozen::scanned(part), Derived::scanned(part), "{shown}");
        }
    }
}
