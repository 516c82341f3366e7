//! The speeds and ratios of one consumer, as Markdown.

use crate::report::{Report, cell, row};
use crate::speed::Measured;
use crate::subject::{Consumer, ENGINES, Engine};

/// What lexgen is set against: the fastest of some engines.
const BASES: [(&[Engine], &str); 3] = [
    (&[Engine::Own], "lexgen/own"),
    (&[Engine::Newest], "lexgen/newest"),
    (&[Engine::Own, Engine::Newest], "lexgen/faster"),
];

/// Adds a consumer's table, if it ran.
pub fn add(results: &[Measured], consumer: Consumer, report: &mut Report) {
    let ran = |result: &&Measured| result.seconds.keys().any(|(found, _)| *found == consumer);
    let results: Vec<_> = results.iter().filter(ran).collect();
    if results.is_empty() {
        return;
    }
    report.heading(match consumer {
        Consumer::Parser => "MB/s of published lexers with the parser consumer",
        Consumer::Adapter => "MB/s of published lexers behind an adapter",
        Consumer::Arrays => "MB/s of published lexers filling arrays",
        Consumer::WholeParse => "MB/s of a whole parse",
    });
    report.table(&match consumer {
        Consumer::Arrays => array_rows(&results),
        _ => rows(&results, consumer),
    });
}

/// lexgen-tokens, set against each engine's iterator.
fn array_rows(results: &[&Measured]) -> Vec<Vec<String>> {
    let speed = |result: &Measured, engine| result.speed(Consumer::Arrays, engine);
    let ratio = |result: &Measured, engine| Some(result.refill_speed()? / speed(result, engine)?);
    let speeds = ["KB", "refill", "iterator", "own", "newest"];
    let ratios = ["refill/iterator", "refill/own", "refill/newest"];
    let mut rows = vec![row("crate", speeds.into_iter().chain(ratios))];
    for result in results {
        let cells = [
            vec![cell(Some(result.bytes() as f64 / 1e3), 0)],
            vec![cell(result.refill_speed(), 0)],
            (ENGINES.map(|(engine, _)| cell(speed(result, engine), 0))).to_vec(),
            (ENGINES.map(|(engine, _)| cell(ratio(result, engine), 2))).to_vec(),
        ];
        rows.push(row(result.subject.name, cells.concat()));
    }
    let means = ENGINES.map(|(engine, _)| {
        let ratios = results.iter().map(|result| ratio(result, engine));
        cell(geometric_mean(ratios), 2)
    });
    let blanks = speeds.map(|_| String::new());
    rows.push(row("geometric mean", blanks.into_iter().chain(means)));
    rows
}

fn rows(results: &[&Measured], consumer: Consumer) -> Vec<Vec<String>> {
    let header = [
        &["own Logos", "KB"][..],
        &ENGINES.map(|(_, name)| name),
        &BASES.map(|(_, name)| name),
    ];
    let mut rows = vec![row("crate", header.concat())];
    for result in results {
        let size = cell(Some(result.bytes() as f64 / 1e3), 0);
        let cells = [
            [result.subject.own_logos.into(), size].to_vec(),
            (ENGINES.map(|(engine, _)| cell(result.speed(consumer, engine), 0))).to_vec(),
            (BASES.map(|(base, _)| cell(ratio(result, consumer, base), 2))).to_vec(),
        ];
        rows.push(row(result.subject.name, cells.concat()));
    }
    let means = BASES.map(|(base, _)| {
        let ratios = results.iter().map(|result| ratio(result, consumer, base));
        cell(geometric_mean(ratios), 2)
    });
    let blanks = vec![String::new(); header[0].len() + header[1].len()];
    rows.push(row("geometric mean", blanks.into_iter().chain(means)));
    rows
}

fn ratio(result: &Measured, consumer: Consumer, base: &[Engine]) -> Option<f64> {
    let fastest = base.iter().try_fold(0.0, |fastest, &engine| {
        Some(result.speed(consumer, engine)?.max(fastest))
    })?;
    Some(result.speed(consumer, Engine::Lexgen)? / fastest)
}

/// Nothing if a ratio is missing, since a mean of the rest would pass for one of all.
fn geometric_mean(ratios: impl ExactSizeIterator<Item = Option<f64>>) -> Option<f64> {
    let count = ratios.len() as f64;
    Some(ratios.product::<Option<f64>>()?.powf(count.recip()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subject::Subject;

    const SUBJECT: Subject = Subject {
        name: "toml",
        own_logos: "0.12",
        input: "",
        no_arrays: None,
        sides: &[],
    };

    /// A kilobyte, in so many microseconds for the first engines.
    fn measured(microseconds: &[f64]) -> Measured<'static> {
        let mut result = Measured::new(&SUBJECT, vec!["a".repeat(1000).leak()]);
        for ((engine, _), time) in ENGINES.into_iter().zip(microseconds) {
            for consumer in [Consumer::Parser, Consumer::Arrays] {
                result.seconds.insert((consumer, engine), time / 1e6);
            }
        }
        result
    }

    #[test]
    fn the_faster_logos_is_chosen_for_each_crate() {
        let (first, second) = (measured(&[1.0, 2.0, 4.0]), measured(&[1.0, 8.0, 1.0]));
        let rows = rows(&[&first, &second], Consumer::Parser);
        assert_eq!(rows[1].join(" "), "toml 0.12 1 1000 500 250 2.00 4.00 2.00");
        assert_eq!(rows[3][6..], ["4.00", "2.00", "1.41"]);
    }

    #[test]
    fn refill_is_set_against_each_iterator() {
        let mut result = measured(&[1.0, 2.0, 4.0]);
        result.refill_seconds = Some(0.5e-6);
        let rows = array_rows(&[&result]);
        assert_eq!(rows[1].join(" "), "toml 1 2000 1000 500 250 2.00 4.00 8.00");
        assert_eq!(rows[2][6..], ["2.00", "4.00", "8.00"]);
    }

    #[test]
    fn a_mean_needs_every_crate() {
        let (first, second) = (measured(&[1.0, 2.0, 4.0]), measured(&[1.0, 8.0]));
        let rows = rows(&[&first, &second], Consumer::Parser);
        assert_eq!(rows[3][6..], ["4.00", "", ""]);
    }
}
