//! Throughput. Engines take turns within each round, so that a noisy moment hits them all, and
//! each keeps its best round.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use anyhow::{Context, Result, bail};

use crate::engines::{self, ERROR, Engine, TOOLS, Text, Tool};
use crate::report::{Report, cell, row};
use crate::workloads::{Group, Workload};

/// The loop body that is timed with the lexer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Consumer {
    /// Takes a token a call, and branches on the kind.
    Parser,
    /// The same, through an adapter that maps each item.
    Adapter,
    /// Adds up kinds and lengths, with the lexer inlined.
    Sum,
    /// Branches on the kind, with the lexer inlined.
    Branch,
}

/// Each consumer with its name, in the order of the tables.
pub const CONSUMERS: [(Consumer, &str); 4] = [
    (Consumer::Parser, "parser"),
    (Consumer::Adapter, "adapter"),
    (Consumer::Sum, "summing"),
    (Consumer::Branch, "branching"),
];

/// The speeds on one workload.
pub struct Measured {
    /// What was lexed.
    pub workload: &'static Workload,
    bytes: usize,
    seconds: BTreeMap<(Consumer, Tool), f64>,
}

impl Measured {
    /// MB/s, if that tool ran.
    pub fn speed(&self, consumer: Consumer, tool: Tool) -> Option<f64> {
        Some(self.bytes as f64 / 1e6 / self.seconds.get(&(consumer, tool))?)
    }

    /// How many times as fast as `base` a tool is.
    pub fn ratio(&self, consumer: Consumer, tool: Tool, base: Tool) -> Option<f64> {
        Some(self.speed(consumer, tool)? / self.speed(consumer, base)?)
    }
}

/// How long one pass over the texts takes.
pub fn seconds(run: fn(&mut Text) -> u64, texts: &mut [Text]) -> f64 {
    let start = Instant::now();
    for text in texts {
        black_box(run(black_box(text)));
    }
    start.elapsed().as_secs_f64()
}

/// Checks that the engines agree on the texts, and then times them.
pub fn measure(
    workload: &'static Workload,
    texts: &mut [Text],
    engines: &[Engine],
    consumers: &[Consumer],
    rounds: usize,
) -> Result<Measured> {
    for text in texts.iter_mut() {
        let tokens = engines::agreed_tokens(engines, text).context(workload.name)?;
        if let Some(at) = tokens.0.iter().position(|(kind, ..)| *kind == ERROR) {
            bail!(
                "{} has an error item: {}",
                workload.name,
                engines::describe(&tokens, at, text)
            );
        }
    }
    let mut best = BTreeMap::new();
    for _ in 0..rounds {
        for &consumer in consumers {
            for engine in engines {
                let run = match consumer {
                    Consumer::Parser => engine.parser,
                    Consumer::Adapter => engine.adapter,
                    Consumer::Sum => Some(engine.sum),
                    Consumer::Branch => Some(engine.branch),
                };
                let Some(run) = run else { continue };
                let best = best.entry((consumer, engine.tool)).or_insert(f64::INFINITY);
                *best = seconds(run, texts).min(*best);
            }
        }
    }
    let bytes = texts.iter().map(|text| text.as_str().len()).sum();
    Ok(Measured {
        workload,
        bytes,
        seconds: best,
    })
}

const RATIOS: [(Tool, Tool); 3] = [
    (Tool::Lexgen, Tool::Logos),
    (Tool::Lexgen, Tool::Re2c),
    (Tool::Stream, Tool::Lexgen),
];

/// Adds a table for each consumer, and the means.
pub fn report(results: &[Measured], consumers: &[Consumer], report: &mut Report) {
    for &consumer in consumers {
        let title = CONSUMERS[consumer as usize].1;
        report.heading(&format!("MB/s with the {title} consumer"));
        let ratios =
            RATIOS.map(|(tool, base)| format!("{}/{}", engines::name(tool), engines::name(base)));
        let tools = TOOLS.map(|(_, name)| name.to_owned());
        let mut rows = vec![row("input", [&["MB".into()], &tools[..], &ratios].concat())];
        for result in results {
            let size = [cell(Some(result.bytes as f64 / 1e6), 1)];
            let speeds = TOOLS.map(|(tool, _)| cell(result.speed(consumer, tool), 0));
            let ratios = RATIOS.map(|(tool, base)| cell(result.ratio(consumer, tool, base), 2));
            rows.push(row(
                result.workload.name,
                [&size, &speeds[..], &ratios].concat(),
            ));
        }
        report.table(&rows);

        let real_files = [Group::SourceCode, Group::Data];
        let means = [
            mean(results, consumer, Tool::Logos, &real_files, "real files"),
            mean(
                results,
                consumer,
                Tool::Re2c,
                &[Group::SourceCode],
                "source-code inputs",
            ),
        ];
        for sentence in means.iter().flatten() {
            report.paragraph(sentence);
        }
    }
}

fn mean(
    results: &[Measured],
    consumer: Consumer,
    base: Tool,
    groups: &[Group],
    what: &str,
) -> Option<String> {
    let ratios: Vec<_> = results
        .iter()
        .filter(|result| groups.contains(&result.workload.group))
        .filter_map(|result| {
            Some((
                result.ratio(consumer, Tool::Lexgen, base)?,
                result.workload.name,
            ))
        })
        .collect();
    let (lowest, name) = ratios.iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let (count, base) = (ratios.len(), engines::name(base));
    let mean = (ratios.iter().map(|(ratio, _)| ratio.ln()).sum::<f64>() / count as f64).exp();
    Some(format!(
        "Geometric mean over {count} {what}: **{mean:.2} times {base}**. Lowest: {lowest:.2}, on {name}."
    ))
}
