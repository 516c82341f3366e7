//! Inputs that are hostile to the lanes. Those that are hostile to the scanner are tried with it, in
//! `bad_input` and `growth`.

use super::LEN;
use crate::support::compiled::Backends;
use crate::support::filling::{assert_few_more_steps, in_pieces};
use crate::support::{case, sample};

#[track_caller]
fn assert_linear(backends: &Backends, [before, unit, after]: [&str; 3]) {
    let input = [before, &unit.repeat(2 * LEN / unit.len()), after].concat();
    for (name, engine) in backends {
        assert_few_more_steps(&**engine, input.as_bytes(), || {
            format!("{name} on {unit:?}")
        });
    }
}

#[test]
fn a_guess_that_never_mends() {
    let lexers = lexers!(#[lexer(skip " ")] {
        #[regex(r#""""(?s:.*?)""""#)] Long,
        #[regex("'[^']*'")] Short,
        #[regex("[a-z]+")] Name,
        #[regex("[0-9]{7}")] Seven,
    });
    for unit in ["\"\"\"a b\"\"\" c ", "\"", "'", "'a' b ", "1"] {
        assert_linear(&lexers, ["a b c ", unit, ""]);
    }
    assert_linear(&lexers, ["a b c \"\"\"", "a 'b ", "\"\"\""]);

    let input = "1".repeat(LEN);
    let (_, tally) = lexers[0].1.arrays(input.as_bytes(), in_pieces(1500));
    assert!(
        tally.stitched_bytes > LEN / 2 && tally.redone_blocks > 3,
        "{tally:?}"
    );
}

/// Between two attempts that overshoot, the lanes move the scanner on. It must keep what it has learnt.
#[test]
fn overshoots_between_tokens_of_the_lanes() {
    let lexers = lexers!(#[lexer(skip " ", skip r"/\*(?s:.*?)\*/")] {
        #[token("a", followed_by = "[a-z ]*!")] Far,
        #[regex("[a-z]")] Letter,
        #[regex("[/*<!]")] Sign,
        #[regex("<[^>]*>")] Tag,
    });
    for gap in [1, 20, 300] {
        for start in ["a", "/* ", "<"] {
            let unit = start.to_owned() + &"b ".repeat(gap);
            assert_linear(&lexers, ["", &unit, ""]);
        }
    }
    assert_linear(&lexers, ["", "a b c ", "!"]);
}

#[test]
fn a_fall_back_at_every_token() {
    let lexers = lexers!(#[lexer(modes(Inner))] {
        #[regex("[ab]", mode(*))] Letter,
        #[token("(", mode(*), push = Inner)] Open,
        #[token(")", mode(*), pop)] Close,
        #[token("+", |scanner| scanner.bump(scanner.remainder().len().min(1)))] Bumps,
    });
    for [before, unit] in [["", "?"], ["", "("], ["(", "(a)"], ["", "+a"]] {
        assert_linear(&lexers, [before, unit, ""]);
    }
}

#[test]
fn random_grammars_over_repeated_units() {
    for case in case::compiled_and_interpreted(40) {
        let rng = &mut case.rng();
        case.for_each_engine(|name, engine| {
            let [unit, after] = [(); 2].map(|()| sample::unit(&case.reference, rng));
            let input = [unit.repeat(3000 / unit.len()), after].concat();
            let what = || format!("{name} on `{}` in\n{}", unit.escape_ascii(), case.grammar);
            assert_few_more_steps(engine, &input, what);
        });
    }
}
