//! A gigabyte of C through a pipe into the `c` example: its peak memory, and its speed beside
//! the same lexer's on text in memory.

use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::engines::{self, Text, Tool};
use crate::report::{Report, cell, row};
use crate::speed::seconds;
use crate::{cargo, workloads};

const BYTES: usize = 1_000_000_000;
const ROUNDS: usize = 8;

/// Builds the example, and measures it.
pub fn run(report: &mut Report) -> Result<()> {
    let engine = engines::of_grammar("c", &[Tool::Lexgen]).pop();
    let engine = engine.context("no engine was built for the C grammar")?;
    let mut cargo = cargo::command(cargo::workspace());
    let example = cargo::build_program(&mut cargo, &["-p", "lexgen-examples", "--example", "c"])?;
    let mut texts = workloads::SQLITE_C.texts()?;
    let copies = BYTES.div_ceil(texts[0].as_str().len());
    let expected = copies * (engine.list)(&mut texts[0]).0.len();

    let (mut piped, mut in_memory, mut peak) = (f64::INFINITY, f64::INFINITY, None);
    let mut unread = f64::INFINITY;
    for _ in 0..ROUNDS {
        unread = unread.min(pipe_alone(&texts[0], copies)?);
        let run = pipe(Command::new(&example).arg("--count"), &texts[0], copies)?;
        ensure!(
            run.tokens == expected,
            "the example counted {} tokens, not {expected}",
            run.tokens
        );
        piped = piped.min(run.seconds);
        peak = peak.max(run.peak_kilobytes);
        in_memory = in_memory.min((0..copies).map(|_| seconds(engine.sum, &mut texts)).sum());
    }
    let megabytes = (copies * texts[0].as_str().len()) as f64 / 1e6;
    report.heading(&format!(
        "{copies} copies of sqlite3.c, piped into the `c` example with `--count`"
    ));
    report.table(&[
        row(
            "MB",
            [
                "piped, MB/s",
                "in memory, MB/s",
                "ratio",
                "peak memory, MB",
                "the pipe alone, MB/s",
            ],
        ),
        vec![
            cell(Some(megabytes), 0),
            cell(Some(megabytes / piped), 0),
            cell(Some(megabytes / in_memory), 0),
            cell(Some(in_memory / piped), 2),
            cell(peak.map(|kilobytes| kilobytes as f64 * 1024.0 / 1e6), 1),
            cell(Some(megabytes / unread), 0),
        ],
    ]);
    report.paragraph("The example reads its input on a second thread. The figure in memory is the summing consumer's, over as many passes. The pipe alone is read by a thread that does nothing with the bytes.");
    Ok(())
}

struct Run {
    seconds: f64,
    tokens: usize,
    peak_kilobytes: Option<u64>,
}

fn pipe(example: &mut Command, text: &Text, copies: usize) -> Result<Run> {
    let start = Instant::now();
    let mut child = example
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut input = child.stdin.take().context("the example has no input")?;
    for _ in 0..copies {
        input.write_all(text.as_str().as_bytes())?;
    }
    // Before the end of its input, while the process is still there to ask.
    let peak_kilobytes = peak_kilobytes(child.id());
    drop(input);
    let output = child.wait_with_output()?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "the example failed");
    let tokens = String::from_utf8(output.stdout)?.trim().parse()?;
    Ok(Run {
        seconds,
        tokens,
        peak_kilobytes,
    })
}

/// How long the bytes take to cross a pipe, which no lexer behind one can beat.
fn pipe_alone(text: &Text, copies: usize) -> Result<f64> {
    let (mut reader, mut writer) = std::io::pipe()?;
    let start = Instant::now();
    let drain = std::thread::spawn(move || {
        let mut buffer = vec![0; 64 << 10];
        while reader.read(&mut buffer).is_ok_and(|len| len > 0) {}
    });
    for _ in 0..copies {
        writer.write_all(text.as_str().as_bytes())?;
    }
    drop(writer);
    ensure!(drain.join().is_ok(), "the pipe's reader failed");
    Ok(start.elapsed().as_secs_f64())
}

/// Known on Linux only.
fn peak_kilobytes(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}
