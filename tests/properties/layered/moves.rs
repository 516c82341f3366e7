//! What the closers remember, and what waits for its turn, stays right when a scanner is moved or copied.

use super::{compiled, interpreted};
use crate::support::engine::Start;
use crate::support::sample;

#[test]
fn a_copy_goes_on_as_the_scanner_does() {
    for case in compiled() {
        for input in sample::inputs(&case.reference, case.rng(), 8) {
            case.for_each_engine(|name, engine| {
                let mut scanner = engine.scanner(&input);
                let next = || {
                    scanner = scanner.fork();
                    scanner.next()
                };
                let expected = Vec::from_iter(engine.scanner(&input));
                let found = Vec::from_iter(std::iter::from_fn(next).take(expected.len() + 1));
                case.assert_same(&found, &expected, &input, || name.to_owned());
            });
        }
    }
}

#[test]
fn after_a_seek_closers_are_found_as_by_a_fresh_scanner() {
    let mut tried = 0;
    for case in interpreted(150) {
        let (grammar, rng) = (&case.grammar, &mut case.rng());
        let has_roles = grammar.find_role(|_| true).is_some()
            || grammar.rules.iter().any(|rule| rule.after.is_some());
        if has_roles || grammar.mode_count > 1 {
            continue;
        }
        for input in sample::inputs(&case.reference, rng.fork(), 8) {
            case.for_each_engine(|name, engine| {
                let mut scanner = engine.scanner(&input);
                for _ in 0..8 {
                    let offset = sample::boundary(grammar.source, &input, 0, rng);
                    scanner.seek(offset);
                    let found = Vec::from_iter(scanner.by_ref().take(4));
                    let expected = Vec::from_iter(
                        case.reference
                            .lex(&input, Start { offset, mode: 0 })
                            .take(4),
                    );
                    case.assert_same(&found, &expected, &input, || {
                        format!("{name} from {offset}")
                    });
                    tried += 1;
                }
            });
        }
    }
    assert!(tried > 200, "{tried} seeks");
}
