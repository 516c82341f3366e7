//! The time to make a document, and the memory that it holds.

use std::hint::black_box;

use anyhow::Result;
use lexgen_bench_support::report::{Report, row};
use lexgen_runtime::Lexer;
use lexgen_tokens::Document;
use ropey::Rope;

use crate::c::Token;
use crate::editor::{Buffer, Editor};
use crate::heap::held_by;
use crate::script::{self, Key};
use crate::texts::size;
use crate::times::{figure, time};

const ROUNDS: usize = 7;

/// Where a round's memory comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Memory {
    /// From the system, as when an editor opens one more file: what earlier rounds made is kept.
    New,
    /// From the last round, as far as the allocator keeps it.
    Reused,
}

pub fn measure(texts: &[String; 2], seed: u64, report: &mut Report) -> Result<()> {
    let mut rows = vec![row(
        "text, memory",
        ["collect", "&str", "ratio", "Rope", "ratio"],
    )];
    let [small, large] = texts;
    for (text, memory) in [
        (small, Memory::New),
        (small, Memory::Reused),
        (large, Memory::Reused),
    ] {
        let [vector, string, rope] = best_times(text, memory).map(|micros| micros / 1e3);
        let figures = [vector, string, string / vector, rope, rope / vector];
        rows.push(row(
            &format!("{}, {memory:?}", size(text)),
            figures.map(figure),
        ));
    }
    report.heading("Making a document, and collecting `spanned()` into a `Vec`, in ms");
    report.table(&rows);

    let text = &texts[0];
    let (keys, items) = (script::typing_run(text, seed), collect(text));
    let tokens = items.len();
    let vector = figure(held_by(items) as f64 / tokens as f64);
    report.heading(&format!(
        "Bytes of heap a token, for {tokens} in {}",
        size(text)
    ));
    report.table(&[
        row("holder", ["new", "after the typing run"]),
        row("Vec, with its spare room", [vector, String::new()]),
        heap_row::<String>(text, &keys)?,
        heap_row::<Rope>(text, &keys)?,
    ]);
    Ok(())
}

fn collect(text: &str) -> Vec<<&Document<Token> as IntoIterator>::Item> {
    Token::lexer(text).spanned().collect()
}

fn best_times(text: &str, memory: Memory) -> [f64; 3] {
    let (rope, mut best) = (Rope::from(text), [f64::INFINITY; 3]);
    let (mut vectors, mut documents) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        let times = [
            time(|| vectors.push(collect(black_box(text)))),
            time(|| documents.push(Document::<Token>::new(black_box(text)))),
            time(|| documents.push(Document::<Token>::new(black_box(&rope)))),
        ];
        best = std::array::from_fn(|way| times[way].min(best[way]));
        black_box((&vectors, &documents));
        if memory == Memory::Reused {
            vectors.clear();
            documents.clear();
        }
    }
    best
}

fn heap_row<B: Buffer>(text: &str, keys: &[Key]) -> Result<Vec<String>> {
    let after = |keys| -> Result<String> {
        let mut editor = Editor::<B>::open(text)?;
        editor.press_all(keys)?;
        editor.check()?;
        let tokens = editor.document.iter().count();
        Ok(figure(held_by(editor.document) as f64 / tokens as f64))
    };
    let label = format!("Document, {}", B::NAME);
    Ok(row(&label, [after(&[])?, after(keys)?]))
}
