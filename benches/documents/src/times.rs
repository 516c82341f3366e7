//! Timings, and what the tables say of them.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// One for each keystroke. Its figures are in microseconds.
#[derive(Default)]
pub struct Times(pub Vec<Duration>);

impl Times {
    pub fn percentile(&self, percent: usize) -> f64 {
        let mut times = self.0.clone();
        let rank = (times.len() * percent).div_ceil(100) - 1;
        times.select_nth_unstable(rank).1.as_secs_f64() * 1e6
    }

    pub fn median(&self) -> f64 {
        self.percentile(50)
    }

    pub fn worst(&self) -> f64 {
        self.percentile(100)
    }

    pub fn mean(&self) -> f64 {
        self.0.iter().sum::<Duration>().as_secs_f64() * 1e6 / self.0.len() as f64
    }
}

impl FromIterator<Duration> for Times {
    fn from_iter<I: IntoIterator<Item = Duration>>(times: I) -> Self {
        Self(times.into_iter().collect())
    }
}

/// The microseconds that `work` takes. What it makes is dropped after the timing.
pub fn time<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let _made = black_box(work());
    start.elapsed().as_secs_f64() * 1e6
}

/// A cell, with fewer decimals for a larger figure.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}
