//! Times both backends on a good and a bad input.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use crate::cases::Inputs;
use crate::lexers::{Lexer, agreed_items};

/// Long enough to open every rule several times over.
const SHORTEST_BAD_INPUT: usize = 8_000;
/// The bad input stops growing once a pass over it takes this long.
const SLOW_PASS: Duration = Duration::from_millis(150);
/// No round of a case starts after this long.
const PATIENCE: Duration = Duration::from_secs(3);

/// Nanoseconds a byte.
#[derive(Clone, Copy)]
pub struct Cost {
    pub good: f64,
    pub bad: f64,
}

pub struct Measured {
    pub bad_bytes: usize,
    /// In the order of the lexers.
    pub costs: [Cost; 2],
}

pub fn measure(lexers: [Lexer; 2], inputs: &Inputs, rounds: usize) -> Result<Measured> {
    let (good, bad) = (&inputs.good, affordable_start(lexers, &inputs.bad));
    if let Some((_, span)) = agreed_items(lexers, good)?
        .iter()
        .find(|item| item.0.is_err())
    {
        bail!("the good input has an error at {span:?}");
    }
    agreed_items(lexers, bad)?;

    let mut costs = [Cost {
        good: f64::INFINITY,
        bad: f64::INFINITY,
    }; 2];
    let start = Instant::now();
    for _ in (0..rounds).take_while(|_| start.elapsed() < PATIENCE) {
        for (lexer, best) in lexers.into_iter().zip(&mut costs) {
            let cost = |text: &str| time(lexer, text).as_secs_f64() * 1e9 / text.len() as f64;
            best.good = best.good.min(cost(good));
            best.bad = best.bad.min(cost(bad));
        }
    }
    Ok(Measured {
        bad_bytes: bad.len(),
        costs,
    })
}

/// All of `text`, unless that is very slow. The text is cut, and not the loop over it, since the
/// first token alone may read to the end.
fn affordable_start(lexers: [Lexer; 2], text: &str) -> &str {
    let lengths = (0..).map(|doublings| SHORTEST_BAD_INPUT << doublings);
    let mut starts =
        (lengths.take_while(|length| *length < text.len())).filter_map(|length| text.get(..length));
    let is_slow = |start: &&str| lexers.iter().any(|lexer| time(*lexer, start) > SLOW_PASS);
    starts.find(is_slow).unwrap_or(text)
}

fn time(lexer: Lexer, text: &str) -> Duration {
    let start = Instant::now();
    black_box((lexer.checksum)(black_box(text)));
    start.elapsed()
}
