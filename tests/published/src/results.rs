//! What `cargo test` said, and what that shows of lexgen.

use std::collections::BTreeSet;

/// The tests of one run.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Results {
    pub passed: usize,
    pub failed: BTreeSet<String>,
    /// The arguments that name each test program which failed, whether or not it lists its tests.
    pub failed_targets: BTreeSet<String>,
}

/// How a run with lexgen stands to one with Logos.
#[derive(Debug, PartialEq, Eq)]
pub enum Comparison {
    /// As many pass, and the same ones fail.
    Same,
    /// Nothing passed, so nothing is shown.
    Untested,
    Different,
}

impl Results {
    /// From the standard output and error of `cargo test --no-fail-fast`.
    pub fn read(output: &str) -> Self {
        let mut results = Self::default();
        for line in output.lines() {
            if let Some(summary) = line.strip_prefix("test result: ") {
                let passed = summary.split(' ').nth(1).and_then(|word| word.parse().ok());
                results.passed += passed.unwrap_or(0);
            } else if let Some(test) = line.strip_suffix(" ... FAILED") {
                results
                    .failed
                    .insert(test.trim_start_matches("test ").to_owned());
            } else if let Some((_, target)) = line.split_once("failed, to rerun pass ") {
                results.failed_targets.insert(target.to_owned());
            }
        }
        results
    }

    pub fn compare(&self, with_logos: &Self) -> Comparison {
        match self.passed {
            _ if self != with_logos => Comparison::Different,
            0 => Comparison::Untested,
            _ => Comparison::Same,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RUN: &str = "test a ... ok\ntest b ... FAILED\ntest result: FAILED. 1 passed; 1 failed\n\
        error: test failed, to rerun pass `--lib`\ntest result: ok. 4 passed; 0 failed";

    #[test]
    fn a_run_is_the_same_only_if_the_same_tests_fail() {
        let with_logos = Results::read(RUN);
        assert_eq!((with_logos.passed, with_logos.failed.len()), (5, 1));
        let compared = |output: &str| Results::read(output).compare(&with_logos);
        assert_eq!(compared(RUN), Comparison::Same);
        assert_eq!(
            compared(&RUN.replace("test b", "test c")),
            Comparison::Different
        );
        assert_eq!(
            compared(&RUN.replace("--lib", "--doc")),
            Comparison::Different
        );
    }

    #[test]
    fn no_tests_are_no_pass() {
        let empty = Results::read("test result: ok. 0 passed; 0 failed");
        assert_eq!(empty.compare(&empty), Comparison::Untested);
    }
}
