//! Edits that a comment as long as the text bears on.

use anyhow::{Result, ensure};
use fastrand::Rng;
use lexgen_bench_support::report::{Report, row};
use ropey::Rope;

use crate::editor::{Buffer, Editor};
use crate::script::{self, Key, spelling};
use crate::texts::{size, without_comments};
use crate::times::{Times, figure};

const WORDS: &str = " Returns the number of pages in the file, or 0 if it is empty. ";
const FAR_KEYS: usize = 60;

/// Keystrokes, and their row if they have one.
type Step = (Option<&'static str>, Vec<Key>);

pub fn measure(texts: &[String; 2], seed: u64, report: &mut Report) -> Result<()> {
    let (mut header, mut columns) = (Vec::new(), Vec::new());
    for text in texts {
        let text = without_comments(text)?;
        ensure!(!text.contains("*/"), "the text would close a comment");
        let steps = steps(&text, seed);
        header.extend([String::NAME, Rope::NAME].map(|name| format!("{name}, {}", size(&text))));
        columns.extend([run::<String>(&text, &steps)?, run::<Rope>(&text, &steps)?]);
    }
    let mut rows = vec![row("keystroke", header)];
    for (index, (label, _)) in columns[0].iter().enumerate() {
        rows.push(row(
            label,
            columns.iter().map(|column| cell(&column[index].1)),
        ));
    }
    report.heading("Comments, in µs");
    report.paragraph(
        "The text has no `*/` to begin with. A cell has one keystroke, or else the median and the worst. \
         The `&str` figures include the cache misses that moving the text's tail has caused.",
    );
    report.table(&rows);
    Ok(())
}

fn steps(text: &str, seed: u64) -> Vec<Step> {
    let mut rng = Rng::with_seed(seed);
    // Where the comment ends after the first typing, and the text after the second.
    let inside = "/*".len() + WORDS.len();
    let end = inside + text.len() + FAR_KEYS;
    let mut far = || {
        let mut places = script::identifiers(text, FAR_KEYS, &mut rng);
        places.iter_mut().for_each(|place| *place += inside);
        script::inserting(&places, &mut rng)
    };
    let reopen = Key {
        replaced: inside..inside + "*/".len(),
        typed: String::new(),
    };
    vec![
        (None, spelling(0, "/")),
        (Some("opening `/*` at the top"), spelling(1, "*")),
        (Some("typing on just after it"), spelling(2, WORDS)),
        (Some("typing far from it"), far()),
        (None, spelling(inside, "*")),
        (Some("closing it on its line"), spelling(inside + 1, "/")),
        (Some("deleting that `*/`"), vec![reopen]),
        (None, spelling(end, "*")),
        (
            Some("closing it at the end of the text"),
            spelling(end + 1, "/"),
        ),
        (Some("typing all over that long comment"), far()),
        (Some("typing on just after its opener"), spelling(2, WORDS)),
    ]
}

fn run<B: Buffer>(text: &str, steps: &[Step]) -> Result<Vec<(&'static str, Times)>> {
    let (mut editor, mut rows) = (Editor::<B>::open(text)?, Vec::new());
    for (label, keys) in steps {
        let times = editor.press_all(keys)?;
        if let Some(label) = label {
            editor.check()?;
            rows.push((*label, times));
        }
    }
    Ok(rows)
}

fn cell(times: &Times) -> String {
    match times.0.len() {
        1 => figure(times.worst()),
        _ => format!("{}, {}", figure(times.median()), figure(times.worst())),
    }
}
