//! What is printed.

use lexgen_benches::report::{Report, cell, row};
use lexgen_benches::workloads::Group;

use crate::ways::{Measured, WAYS, Way};

const RATIOS: [(Way, Way); 6] = [
    (Way::Refill, Way::Logos),
    (Way::Refill, Way::Iterator),
    (Way::Lex, Way::LogosAnew),
    (Way::Lex, Way::Collect),
    (Way::RefillParallel, Way::Refill),
    (Way::LexParallel, Way::Lex),
];

pub fn speeds(results: &[Measured], report: &mut Report) {
    report.heading("MB/s");
    let mut rows = vec![row("input", WAYS.map(|(_, name)| name.to_owned()))];
    for result in results {
        let speed = |way| Some(result.bytes as f64 / 1e6 / result.seconds.get(&way)?);
        rows.push(row(
            result.workload.name,
            WAYS.map(|(way, _)| cell(speed(way), 0)),
        ));
    }
    report.table(&rows);
}

pub fn ratios(results: &[Measured], report: &mut Report) {
    let name = |way| {
        WAYS.iter()
            .find(|&&(other, _)| other == way)
            .map_or("", |&(_, name)| name)
    };
    let ratio = |result: &Measured, (way, base)| {
        Some(result.seconds.get(&base)? / result.seconds.get(&way)?)
    };
    report.heading("Ratios");
    let mut rows = vec![row(
        "input",
        RATIOS.map(|(way, base)| format!("{}/{}", name(way), name(base))),
    )];
    for result in results {
        rows.push(row(
            result.workload.name,
            RATIOS.map(|pair| cell(ratio(result, pair), 2)),
        ));
    }
    let means: [(_, &[Group]); 2] = [
        ("mean of the real files", &[Group::SourceCode, Group::Data]),
        ("mean of source code", &[Group::SourceCode]),
    ];
    for (title, groups) in means {
        let members = || {
            results
                .iter()
                .filter(|result| groups.contains(&result.workload.group))
        };
        let mean = |pair| {
            let logs = Vec::from_iter(
                members()
                    .filter_map(|result| ratio(result, pair))
                    .map(f64::ln),
            );
            (!logs.is_empty()).then(|| (logs.iter().sum::<f64>() / logs.len() as f64).exp())
        };
        rows.push(row(title, RATIOS.map(|pair| cell(mean(pair), 2))));
    }
    report.table(&rows);
}

pub fn tallies(results: &[Measured], report: &mut Report) {
    for (index, name) in ["refill", "refill_parallel"].into_iter().enumerate() {
        report.heading(&format!("The work of {name}, for 1,000 bytes"));
        let titles = [
            "lanes",
            "stitched",
            "scanned",
            "followed items",
            "specials",
            "troubles",
            "wrong modes",
            "moves",
            "redone blocks",
        ];
        let mut rows = vec![row("input", titles.map(String::from))];
        for result in results
            .iter()
            .filter(|result| result.workload.group != Group::ShortInputs)
        {
            let tally = result.tallies[index];
            let counts = [
                tally.lane_bytes,
                tally.stitched_bytes,
                tally.scanned_bytes,
                tally.followed_items,
                tally.specials,
                tally.troubles,
                tally.wrong_modes,
                tally.moves,
                tally.redone_blocks,
            ];
            let share = |count| cell(Some(1000.0 * count as f64 / result.bytes as f64), 2);
            rows.push(row(result.workload.name, counts.map(share)));
        }
        report.table(&rows);
    }
}
