//! Engines take turns within each round, so that a noisy moment hits them all, and each keeps its
//! best round.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use crate::subject::{Consumer, Engine, Run, Subject};

/// The best times of one subject.
pub struct Measured<'a> {
    pub subject: &'a Subject,
    pub texts: Vec<&'static str>,
    pub seconds: BTreeMap<(Consumer, Engine), f64>,
    pub refill_seconds: Option<f64>,
}

impl<'a> Measured<'a> {
    pub fn new(subject: &'a Subject, texts: Vec<&'static str>) -> Self {
        Self {
            subject,
            texts,
            seconds: BTreeMap::new(),
            refill_seconds: None,
        }
    }

    pub fn bytes(&self) -> usize {
        self.texts.iter().map(|text| text.len()).sum()
    }

    /// MB/s, if that engine ran.
    pub fn speed(&self, consumer: Consumer, engine: Engine) -> Option<f64> {
        Some(self.bytes() as f64 / 1e6 / self.seconds.get(&(consumer, engine))?)
    }

    /// MB/s of lexgen-tokens, if it ran.
    pub fn refill_speed(&self) -> Option<f64> {
        Some(self.bytes() as f64 / 1e6 / self.refill_seconds?)
    }

    fn time(&self, run: Run) -> f64 {
        let start = Instant::now();
        for text in &self.texts {
            black_box(run(black_box(text)));
        }
        start.elapsed().as_secs_f64()
    }

    fn run_round(&mut self, consumers: &[Consumer]) {
        for &consumer in consumers {
            for side in self.subject.sides {
                let Some((_, run)) = side.runs.iter().find(|(found, _)| *found == consumer) else {
                    continue;
                };
                let seconds = self.time(*run);
                for &engine in side.engines {
                    let best = self.seconds.entry((consumer, engine)).or_insert(seconds);
                    *best = best.min(seconds);
                }
                if let (Consumer::Arrays, Some(refill)) = (consumer, &side.refill) {
                    let seconds = self.time(refill.run);
                    let best = self.refill_seconds.get_or_insert(seconds);
                    *best = best.min(seconds);
                }
            }
        }
    }
}

/// Runs all of a subject's rounds before the next subject's, so that its figures don't depend on
/// which others were chosen.
pub fn take_turns(results: &mut [Measured], consumers: &[Consumer], rounds: usize) {
    for result in results {
        for _ in 0..rounds {
            result.run_round(consumers);
        }
    }
}
