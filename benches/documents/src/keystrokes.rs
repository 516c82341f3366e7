//! One keystroke at a time, at places far apart, in the small text and the large one.

use std::hint::black_box;

use anyhow::Result;
use fastrand::Rng;
use lexgen_bench_support::report::{Report, row};
use lexgen_runtime::Lexer;
use ropey::Rope;

use crate::c::Token;
use crate::editor::{Buffer, Editor};
use crate::script::{self, Key};
use crate::texts::size;
use crate::times::{Times, figure, time};

/// Fewer than the small text has chunks, so that most of them find theirs untouched.
const KEYS: usize = 3000;
/// Where each takes milliseconds to prepare.
const COLD_KEYS: usize = 200;
/// The sizes take so many turns, so that a spell of load falls on both.
const TURNS: usize = 5;

type Places = fn(&str, usize, &mut Rng) -> Vec<usize>;
type Script = fn(&[usize], &mut Rng) -> Vec<Key>;

pub fn measure(texts: &[String; 2], seed: u64, report: &mut Report) -> Result<()> {
    let whole = texts.each_ref().map(|text| lexing_time(text));
    let [small, large] = texts.each_ref().map(|text| size(text));
    report.heading("A keystroke at places far apart, in µs");
    report.paragraph(&format!(
        "Lexing it all, and keeping nothing, takes {:.0} µs for {small} and {:.0} µs for {large}. \
         *Growth* is {large} over {small}. *Share* is of lexing all {large}. \
         Each cell has the median, and then the mean.",
        whole[0], whole[1]
    ));
    report.paragraph(&format!(
        "Inserting into a `String` moves its tail, which empties the caches, and more so for a long one. \
         So *overtype* replaces a letter, and moves nothing. Before each *cold insert*, other memory is \
         moved to make up {large} for both sizes."
    ));
    for (title, places) in [
        ("at any letter", script::letters as Places),
        ("at an identifier", script::identifiers),
    ] {
        let mut rng = Rng::with_seed(seed);
        let places = texts.each_ref().map(|text| places(text, KEYS, &mut rng));
        let mut keys = |script: Script, count: usize| {
            (places.each_ref()).map(|places| script(&places[..count], &mut rng))
        };
        let overtyping = keys(script::overtyping, KEYS);
        let inserting = keys(script::inserting, KEYS);
        let cold = keys(script::inserting, COLD_KEYS);
        let mut rows = vec![row(title, [&small, &large, "growth", "share"])];
        for (label, times) in [
            ("&str, overtype", run::<String>(texts, &overtyping, 0)?),
            ("Rope, overtype", run::<Rope>(texts, &overtyping, 0)?),
            ("Rope, insert", run::<Rope>(texts, &inserting, 0)?),
            (
                "&str, cold insert",
                run::<String>(texts, &cold, texts[1].len())?,
            ),
        ] {
            rows.push(row(label, cells(&times, whole[1])));
        }
        report.table(&rows);
    }
    Ok(())
}

fn lexing_time(text: &str) -> f64 {
    let lex = || {
        let items = Token::lexer(black_box(text)).spanned();
        items.fold(0, |sum, (item, span)| {
            sum + item.map_or(0, |token| token as usize) + span.len()
        })
    };
    (0..5).map(|_| time(lex)).fold(f64::INFINITY, f64::min)
}

/// Before each key, enough is moved to make `moved` bytes with the text's tail.
fn run<B: Buffer>(texts: &[String; 2], keys: &[Vec<Key>; 2], moved: usize) -> Result<[Times; 2]> {
    let mut editors = [Editor::<B>::open(&texts[0])?, Editor::open(&texts[1])?];
    let (mut times, mut ballast) = (<[Times; 2]>::default(), vec![1_u8; moved + 1]);
    for turn in 0..TURNS {
        for ((editor, keys), times) in editors.iter_mut().zip(keys).zip(&mut times) {
            for key in &keys[turn * keys.len() / TURNS..(turn + 1) * keys.len() / TURNS] {
                let tail = editor.buffer.byte_len() - key.replaced.end;
                black_box(&mut ballast).copy_within(..moved.saturating_sub(tail), 1);
                times.0.push(editor.press(key)?);
            }
        }
    }
    editors.iter().try_for_each(Editor::check)?;
    Ok(times)
}

fn cells([small, large]: &[Times; 2], whole: f64) -> [String; 4] {
    let [median, mean] = [Times::median, Times::mean].map(|of| {
        let (small, large) = (of(small), of(large));
        let share = format!("1/{:.0}", whole / large);
        [figure(small), figure(large), figure(large / small), share]
    });
    std::array::from_fn(|column| format!("{}, {}", median[column], mean[column]))
}
