//! Long random texts that are mostly good tokens, since errors would keep the lanes out of use.

use super::engine::Start;
use super::reference::Reference;
use super::sample;
use fastrand::Rng;

/// Short inputs to string together.
pub struct Scraps {
    good: Vec<Vec<u8>>,
    any: Vec<Vec<u8>>,
}

impl Scraps {
    pub fn new(reference: &Reference, rng: &mut Rng) -> Self {
        let mut any = Vec::from_iter((0..60).map(|_| sample::input(reference, rng, 3)));
        any.retain(|scrap| !scrap.is_empty());
        // Twice over, so that a scrap which runs on into the next one shows.
        let is_good = |scrap: &&Vec<u8>| {
            let items = Vec::from_iter(reference.lex(&scrap.repeat(2), Start::default()));
            items.iter().all(|item| item.kind.is_ok())
                && items.len() != 1
                && items.last().is_none_or(|item| item.mode == 0)
        };
        let good = Vec::from_iter(any.iter().filter(is_good).cloned());
        Self { good, any }
    }

    /// A text of `len` bytes or a few more.
    pub fn text(&self, rng: &mut Rng, len: usize) -> Vec<u8> {
        let (mut text, one_bad_in) = (Vec::new(), rng.choice([8, 40, 200]).unwrap());
        while text.len() < len {
            let is_good = !text.is_empty() && !self.good.is_empty() && rng.u8(..one_bad_in) > 0;
            text.extend(
                rng.choice(if is_good { &self.good } else { &self.any })
                    .unwrap(),
            );
        }
        text
    }
}
