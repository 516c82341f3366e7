//! `bump`, `give_back`, `seek`, `clone`, `morph` and a change of mode leave the carried states true.

use crate::support::case::{self, Case};
use crate::support::engine::{Engine, Start};
use crate::support::reference::is_boundary;
use crate::support::sample;
use fastrand::Rng;
use lexgen_runtime::__private::{Event, take_counts};

#[test]
fn a_scanner_that_is_moved_about_agrees_with_the_reference() {
    take_counts();
    for case in case::compiled_and_interpreted(200) {
        let rng = &mut case.rng();
        case.for_each_engine(|name, engine| {
            for _ in 0..8 {
                // Two stretches, so that what is learnt in the first is false of the second.
                let input = [(); 2]
                    .map(|()| sample::repetitive_input(&case.reference, rng))
                    .concat();
                move_about(&case, name, engine, &input, rng);
            }
        });
    }
    assert!(take_counts().of(Event::AdvanceStep) > 10_000);
}

fn move_about(case: &Case, name: &str, engine: &dyn Engine, input: &[u8], rng: &mut Rng) {
    let (mut scanner, mut model) = (
        engine.scanner(input),
        case.reference.lex(input, Start::default()),
    );
    let (mut checkpoint, mut moves) = ((scanner.fork(), model.clone()), Vec::new());
    for _ in 0..40 {
        let (found, expected) = (scanner.next(), model.next());
        let start = expected
            .as_ref()
            .map_or(input.len(), |item| item.span.start);
        case.assert_same(&[found], &[expected], input, || {
            format!("{name} after {moves:?}")
        });
        let source = case.grammar.source;
        let near = (model.offset + rng.usize(..4)..input.len())
            .find(|&offset| is_boundary(source, input, offset));
        let (anywhere, ahead) = (
            sample::boundary(source, input, 0, rng),
            sample::boundary(source, input, model.offset, rng),
        );
        let inside = Vec::from_iter(
            (start + 1..model.offset).filter(|&offset| is_boundary(source, input, offset)),
        );
        moves.push(match rng.u8(..20) {
            choice @ 0..3 => {
                let end = near.filter(|_| choice > 0).unwrap_or(ahead);
                scanner.bump(end - model.offset);
                model.offset = end;
                ("bump to", end)
            }
            choice @ 3..6 => {
                let offset = near.filter(|_| choice == 3).unwrap_or(anywhere);
                scanner.seek(offset);
                (model.offset, model.has_ended) = (offset, false);
                ("seek", offset)
            }
            6 => {
                checkpoint = (scanner.fork(), model.clone());
                ("save at", model.offset)
            }
            7 => {
                (scanner, model) = (checkpoint.0.fork(), checkpoint.1.clone());
                ("restore at", model.offset)
            }
            8 => {
                scanner.morph();
                (model.mode, model.stack, model.has_ended) = (0, Vec::new(), false);
                ("morph at", model.offset)
            }
            9 => {
                model.mode = rng.u8(..case.grammar.mode_count);
                scanner.switch_mode(model.mode);
                ("switch to", model.mode.into())
            }
            10..13 if !inside.is_empty() => {
                let end = inside[rng.usize(inside.len().saturating_sub(4)..inside.len())];
                scanner.give_back(model.offset - end);
                model.offset = end;
                ("give back to", end)
            }
            13 => {
                scanner.seek(start);
                (model.offset, model.has_ended) = (start, false);
                ("lex again from", start)
            }
            _ => ("go on at", model.offset),
        });
    }
}
