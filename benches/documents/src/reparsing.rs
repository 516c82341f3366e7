//! tree-sitter's side of the typing run.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use lexgen_bench_support::report::Report;
use ropey::Rope;
use tree_sitter::{InputEdit, Parser, Point, Tree};

use crate::editor::Buffer;
use crate::script::Key;
use crate::texts::{END, repeated};
use crate::times::Times;

/// The parts of `text` that parse without error, repeated to about its length. An error high in the tree
/// keeps tree-sitter from reusing much of it, so this shows it at its best.
pub fn without_errors(text: &str) -> Result<String> {
    let mut parser = parser()?;
    let is_clean = |part: &&str| {
        let tree = parser.parse(part, None);
        tree.is_some_and(|tree| !tree.root_node().has_error())
    };
    let code: String = text.split_inclusive(END).filter(is_clean).collect();
    repeated(&code, text.len())
}

fn parser() -> Result<Parser> {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_c::LANGUAGE.into())?;
    Ok(parser)
}

/// Takes as many of the keys as half the allowance lets it, and then those again for each one's better time.
pub fn measure(
    text: &str,
    keys: &[Key],
    allowance: Duration,
    report: &mut Report,
) -> Result<Option<Times>> {
    let mut parser = parser()?;
    let (rope, start) = (Rope::from(text), Instant::now());
    let tree = parse(&mut parser, &rope, None)?;
    report.paragraph(&format!(
        "tree-sitter also parses: it keeps a syntax tree, and recovers from the errors of half-typed \
         code. Its first parse takes {} ms, and {}. It stops after {:.1} s.",
        start.elapsed().as_millis(),
        match tree.root_node().has_error() {
            true => "already has errors, since the text is not preprocessed",
            false => "has no errors",
        },
        allowance.as_secs_f64()
    ));
    let mut run = |keys: &[Key], allowance: Duration| -> Result<Vec<Duration>> {
        let (mut rope, mut tree) = (rope.clone(), tree.clone());
        let (mut times, start) = (Vec::new(), Instant::now());
        for key in keys {
            times.push(press(&mut parser, &mut rope, &mut tree, key)?);
            if start.elapsed() > allowance {
                break;
            }
        }
        Ok(times)
    };
    let first = run(keys, allowance / 2)?;
    let second = run(&keys[..first.len()], allowance / 2)?;
    Ok(Some(
        first
            .into_iter()
            .zip(second)
            .map(|(a, b)| a.min(b))
            .collect(),
    ))
}

/// Times `Tree::edit` and the parse, but not finding rows and columns, or freeing the old tree.
fn press(parser: &mut Parser, rope: &mut Rope, tree: &mut Tree, key: &Key) -> Result<Duration> {
    let (start_byte, old_end_byte) = (key.replaced.start, key.replaced.end);
    let (start_position, old_end_position) = (point(rope, start_byte), point(rope, old_end_byte));
    rope.replace(key.replaced.clone(), &key.typed);
    let new_end_byte = start_byte + key.typed.len();
    let edit = InputEdit {
        start_byte,
        old_end_byte,
        new_end_byte,
        start_position,
        old_end_position,
        new_end_position: point(rope, new_end_byte),
    };
    let start = Instant::now();
    tree.edit(&edit);
    let new = parse(parser, rope, Some(tree))?;
    let time = start.elapsed();
    *tree = new;
    Ok(time)
}

fn parse(parser: &mut Parser, rope: &Rope, old: Option<&Tree>) -> Result<Tree> {
    let mut read = |offset: usize, _| match rope.get_chunk_at_byte(offset) {
        Some((chunk, start, ..)) => &chunk.as_bytes()[offset - start..],
        None => &[][..],
    };
    let tree = parser.parse_with_options(&mut read, old, None);
    tree.context("tree-sitter gave no tree")
}

fn point(rope: &Rope, offset: usize) -> Point {
    let row = rope.byte_to_line(offset);
    Point::new(row, offset - rope.line_to_byte(row))
}
