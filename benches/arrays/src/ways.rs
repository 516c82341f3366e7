//! The ways to fill arrays, which take turns on one workload. Each keeps its best round.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use lexgen_bench_peers::harness::Fill;
use lexgen_benches::engines::{self, Text, Tool};
use lexgen_benches::workloads::Workload;
use lexgen_tokens::__private::{Method, Tally, Use, Vectors};

use crate::subject::Subject;
use crate::twins::SUBJECTS;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Way {
    Logos,
    Iterator,
    Refill,
    RefillParallel,
    LogosAnew,
    Collect,
    Lex,
    LexParallel,
    OnlyLanes,
    OnlyScanner,
    /// With the instructions at this index of those available.
    Vectors(usize),
}

/// Those into arrays that are kept, then those into new ones, then the parts of `refill`.
pub const WAYS: [(Way, &str); 13] = [
    (Way::Logos, "Logos"),
    (Way::Iterator, "iterator"),
    (Way::Refill, "refill"),
    (Way::RefillParallel, "refill_parallel"),
    (Way::LogosAnew, "Logos-anew"),
    (Way::Collect, "collect"),
    (Way::Lex, "lex"),
    (Way::LexParallel, "lex_parallel"),
    (Way::OnlyLanes, "only-lanes"),
    (Way::OnlyScanner, "only-scanner"),
    (Way::Vectors(0), "portable"),
    (Way::Vectors(1), "128-bit"),
    (Way::Vectors(2), "256-bit"),
];

/// A way runs so many times in its turn. A kernel may keep threads that have just been idle on one core.
const BURST: usize = 8;

pub struct Measured {
    pub workload: &'static Workload,
    pub bytes: usize,
    pub seconds: BTreeMap<Way, f64>,
    /// That of `refill`, and that of `refill_parallel`, on the last text.
    pub tallies: [Tally; 2],
}

pub fn measure(
    workload: &'static Workload,
    texts: &[Text],
    ways: &[Way],
    rounds: usize,
) -> Result<Measured> {
    let texts = Vec::from_iter(texts.iter().map(Text::as_str));
    let (_, open) = SUBJECTS
        .iter()
        .find(|(name, _)| *name == workload.grammar)
        .context("no such grammar")?;
    let mut subject = open(texts[0]);
    let [lexgen, logos] = engines::of_grammar(workload.grammar, &[Tool::Lexgen, Tool::Logos])[..]
    else {
        anyhow::bail!("{} was left out of this build", workload.grammar);
    };

    let mut tallies = [Tally::default(); 2];
    for text in &texts {
        let expected = engines::agreed_tokens(&[lexgen, logos], &mut Text::new(text))?;
        let mut check = |method| {
            let tally = subject.refill_by(text, method);
            ensure!(
                subject.list().0 == expected.0,
                "{}: {method:?} gives other items",
                workload.name
            );
            Ok(tally)
        };
        check(only(Use::Always))?;
        tallies = [check(Method::SERIAL)?, check(Method::PARALLEL)?];
    }

    let fills = [logos.fill, lexgen.fill].map(|fill| fill.expect("both fill arrays"));
    let (mut seconds, mut arrays) = (BTreeMap::new(), Fill::default());
    let sets = Vec::from_iter(Vectors::available());
    for _ in 0..rounds {
        for &way in ways.iter().flat_map(|way| [way; BURST]) {
            let start = Instant::now();
            for &text in &texts {
                run(
                    way,
                    black_box(text),
                    &mut *subject,
                    (fills, &mut arrays),
                    &sets,
                );
            }
            let best = seconds.entry(way).or_insert(f64::INFINITY);
            *best = start.elapsed().as_secs_f64().min(*best);
        }
    }
    Ok(Measured {
        workload,
        bytes: texts.iter().map(|text| text.len()).sum(),
        seconds,
        tallies,
    })
}

type Fills = [fn(&str, &mut Fill); 2];

fn run<'s>(
    way: Way,
    text: &'s str,
    subject: &mut (dyn Subject<'s> + 's),
    ([logos, iterator], arrays): (Fills, &mut Fill),
    sets: &[Vectors],
) {
    match way {
        Way::Logos | Way::Iterator => {
            arrays.clear();
            (if way == Way::Logos { logos } else { iterator })(text, arrays);
        }
        Way::Refill => subject.refill(text),
        Way::RefillParallel => subject.refill_parallel(text),
        Way::LogosAnew => logos(text, black_box(&mut Fill::default())),
        Way::Collect => subject.collect(text),
        Way::Lex => subject.lex(text),
        Way::LexParallel => subject.lex_parallel(text),
        Way::OnlyLanes => _ = subject.refill_by(text, only(Use::Always)),
        Way::OnlyScanner => _ = subject.refill_by(text, only(Use::Never)),
        Way::Vectors(index) => {
            let vectors = sets.get(index).copied();
            subject.refill_by(
                text,
                Method {
                    vectors,
                    ..Method::SERIAL
                },
            );
        }
    }
}

fn only(lanes: Use) -> Method {
    Method {
        lanes,
        ..Method::SERIAL
    }
}
