//! The bytes of a run, as the cheapest vector test that finds them.

use super::bytes::Bytes;

/// The runtime's `Test`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Byte(u8),
    Range(u8, u8),
    Folded(u8, u8),
}

/// The runtime's `Run`, as far as vectors go.
#[derive(Debug, PartialEq, Eq)]
pub struct ByteSet {
    pub tests: Vec<Test>,
    pub tests_stop: bool,
}

impl ByteSet {
    /// Past this many vector instructions, a look-up for each byte is quicker. It also keeps the
    /// tests to the sixteen that the runtime applies.
    const MAX_COST: usize = 32;

    pub fn new(members: &Bytes) -> Self {
        let ways = [
            (members.clone(), false),
            (Bytes::from_fn(|byte| !members[byte]), true),
        ];
        let best = (ways.iter())
            .flat_map(|(bytes, stop)| [(exact_tests(bytes), *stop), (folded_tests(bytes), *stop)])
            .filter(|(tests, _)| !tests.is_empty() && tests[0] != Test::Range(0, 255))
            .min_by_key(|(tests, stop)| cost(tests) + usize::from(!stop));
        let (tests, tests_stop) = best
            .filter(|(tests, _)| cost(tests) <= Self::MAX_COST)
            .unwrap_or_default();
        Self { tests, tests_stop }
    }
}

fn cost(tests: &[Test]) -> usize {
    let cost = |test: &Test| match test {
        Test::Byte(_) => 2,
        Test::Range(..) => 3,
        Test::Folded(..) => 4,
    };
    tests.iter().map(cost).sum()
}

fn exact_tests(bytes: &Bytes) -> Vec<Test> {
    let test = |(first, last)| {
        if first == last {
            Test::Byte(first)
        } else {
            Test::Range(first, last)
        }
    };
    bytes.ranges().into_iter().map(test).collect()
}

/// One test for each range of letters that is there in both cases, and exact tests for the rest.
fn folded_tests(bytes: &Bytes) -> Vec<Test> {
    let in_both_cases =
        |byte: usize| (byte as u8).is_ascii_alphabetic() && bytes[byte] && bytes[byte ^ 0x20];
    let lowercase = Bytes::from_fn(|byte| byte & 0x20 != 0 && in_both_cases(byte));
    let rest = Bytes::from_fn(|byte| bytes[byte] && !in_both_cases(byte));
    let folded = lowercase
        .ranges()
        .into_iter()
        .map(|(first, last)| Test::Folded(first, last));
    folded.chain(exact_tests(&rest)).collect()
}
