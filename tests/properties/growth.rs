//! Ten times the input takes at most eleven times the steps, and token arrays take few more.

use crate::support::compiled::Backends;
use crate::support::feed::Feed;
use crate::support::filling::assert_few_more_steps;
use crate::support::{case, sample};
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_runtime::LexErrorKind;

/// The steps that `work` takes at a size and at ten times that, if they grow faster than the size.
fn excess(size: usize, mut work: impl FnMut(usize)) -> Option<[u64; 2]> {
    let steps @ [small, large] = [size, 10 * size].map(|size| {
        take_counts();
        work(size);
        take_counts().steps()
    });
    assert!(small > 0, "no step was counted");
    (large > 11 * small).then_some(steps)
}

/// Checks the input `before`, `unit` many times, `after`, however it is fed. `items` gives the number
/// of items for a number of units, so that a lexer cannot pass by stopping early.
#[track_caller]
fn assert_linear(backends: &Backends, [before, unit, after]: [&str; 3], items: fn(usize) -> usize) {
    for (name, engine) in backends {
        for feed in Feed::ALL {
            let work = |count| {
                let input = format!("{before}{}{after}", unit.repeat(count));
                assert_eq!(
                    feed.run(&**engine, input.as_bytes()),
                    items(count),
                    "{name}, {feed:?}"
                );
            };
            assert_eq!(excess(600, work), None, "{name}, {feed:?}");
        }
        let input = format!("{before}{}{after}", unit.repeat(12_000 / unit.len()));
        assert_few_more_steps(&**engine, input.as_bytes(), || name.to_string());
    }
}

#[test]
fn unclosed_comments() {
    let greedy = lexers!(#[lexer(skip " +", skip r"/\*([^*]|\*+[^*/])*\*+/")] {
        #[token("/")] Slash,
        #[token("*")] Star,
        #[regex(r"[a-zé]+")] Name,
    });
    assert_linear(&greedy, ["", "/* ", ""], |count| 2 * count);
    assert_linear(&greedy, ["", "/* é ab ", ""], |count| 4 * count);
    let lazy = lexers!(#[lexer(skip " ")] {
        #[regex(r"/\*(?s:.)*?\*/")] Comment,
        #[regex("[/*]")] Operator,
    });
    assert_linear(&lazy, ["", "/* ", ""], |count| 2 * count);
}

#[test]
fn an_arrow_that_never_ends() {
    let lexers = lexers!({
        #[token("-")] Minus,
        #[regex("-+>")] Arrow,
    });
    assert_linear(&lexers, ["", "-", ""], |count| count);
    assert_linear(&lexers, ["", "-", "x"], |count| count + 1);
    assert_linear(&lexers, ["", "-", ">"], |_| 1);
}

#[test]
fn attempts_that_fail_out_of_step() {
    let lexers = lexers!({
        #[token("a")] A,
        #[regex("(aaa)+b")] Threes,
        #[regex("(aaaaa)+c")] Fives,
    });
    assert_linear(&lexers, ["", "a", ""], |count| count);
    assert_linear(&lexers, ["aa", "a", "b"], |_| 3);
}

#[test]
fn attempts_that_fail_across_modes() {
    let lexers = lexers!(#[lexer(modes(Other, Inner))] {
        #[token("a", switch = Other)] First,
        #[regex("a+b")] FirstLong,
        #[token("a", mode = Other, push = Inner)] Second,
        #[regex("(aa)+c", mode = Other)] SecondLong,
        #[token("a", mode = Inner, pop)] Third,
        #[regex("[ab]+d", mode = Inner)] ThirdLong,
    });
    assert_linear(&lexers, ["a", "aa", ""], |count| 2 * count + 1);
}

#[test]
fn a_far_context_that_holds_or_fails() {
    let lexers = lexers!({
        #[token("a", followed_by = "a*b")] BeforeB,
        #[token("a", not_followed_by = "(aa)*c")] NotBeforeC,
        #[regex("[a-c]")] Other,
    });
    for after in ["b", "c", "d"] {
        assert_linear(&lexers, ["", "a", after], |count| count + 1);
    }
    assert_linear(&lexers, ["", "a", ""], |count| count);
}

#[test]
fn a_context_that_is_asked_only_past_the_end_of_the_token() {
    let lexers = lexers!({
        #[token("a")] One,
        #[token("aa", followed_by = "a*b")] Two,
        #[token("c")] OtherOne,
        #[token("ccc", not_followed_by = "c*d")] Three,
    });
    assert_linear(&lexers, ["", "a", ""], |count| count);
    assert_linear(&lexers, ["", "a", "b"], |count| count / 2 + 1);
    assert_linear(&lexers, ["", "c", "d"], |count| count + 1);
}

#[test]
fn a_context_that_is_asked_at_every_end_of_a_long_token() {
    let lexers = lexers!({
        #[regex("a+", followed_by = "[a ]*b")] BeforeB,
        #[regex("x+", not_followed_by = "x*y")] NotBeforeY,
        #[regex("<.*?>", followed_by = "[<>]*!")] Lazy,
        #[regex("[abxy <>!]")] Other,
    });
    assert_linear(&lexers, ["", "a", "b"], |_| 2);
    assert_linear(&lexers, ["", "a", ""], |count| count);
    assert_linear(&lexers, ["a", " ", "b"], |count| count + 2);
    assert_linear(&lexers, ["", "x", ""], |_| 1);
    assert_linear(&lexers, ["", "x", "y"], |count| count + 1);
    assert_linear(&lexers, ["", "<>", ""], |count| 2 * count);
    assert_linear(&lexers, ["", "<>", "!"], |count| count + 1);
}

#[test]
fn an_assertion_that_fails_far_away() {
    let lexers = lexers!({
        #[regex(r"[a ]+\z")] Last,
        #[regex(r"b+\b")] Word,
        #[regex("[a-c ]")] Other,
    });
    assert_linear(&lexers, ["", "a ", "c"], |count| 2 * count + 1);
    assert_linear(&lexers, ["", "b", "c"], |count| count + 1);
}

#[test]
fn long_tokens_errors_and_lines() {
    let lexers = lexers!(#[lexer(skip r"\s+")] {
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
        #[regex("[a-zé]+")] Name,
    });
    assert_linear(&lexers, ["\"", "é\\n ", "\""], |_| 1);
    assert_linear(&lexers, ["\"", "é\\n ", ""], |_| 1);
    assert_linear(&lexers, ["", " ", "a"], |_| 1);
    assert_linear(&lexers, ["\u{FEFF}", "é ", ""], |count| count);
    assert_linear(&lexers, ["", "a\r\n", ""], |count| count);
}

/// The other inputs fit a reader's first buffer. Its growth comes in leaps, so a ratio would jump about.
#[test]
fn a_reader_moves_each_byte_a_few_times_at_most() {
    let lexers = lexers!({
        #[regex("[a-z]+")] Name,
        #[token(" ")] Space,
    });
    for (len, count) in [(1_000_000, 1), (65_000, 16), (33_000, 30), (1_000, 1_000)] {
        let input = ("a".repeat(len) + " ").repeat(count);
        take_counts();
        assert_eq!(
            Feed::ReadInBlocks.run(&*lexers[0].1, input.as_bytes()),
            2 * count
        );
        let moved = take_counts().of(Event::MovedByte);
        assert!(
            (1..=4 * input.len() as u64).contains(&moved),
            "{moved} for tokens of {len}"
        );
    }
}

#[test]
fn a_callback_that_moves_the_scanner_keeps_what_was_learnt() {
    let lexers = lexers!({
        #[token("-", |scanner| scanner.bump(scanner.remainder().len().min(1)))] Two,
        #[regex("-+>")] Arrow,
    });
    assert_linear(&lexers, ["", "--", ""], |count| count);
}

#[test]
fn giving_back_keeps_what_was_learnt() {
    let lexers = lexers!({
        #[token("-")] Last,
        #[regex("--{1,3}", |scanner| scanner.give_back(scanner.slice().len() - 1))] First,
        #[regex("-+>")] Arrow,
        #[token("aa", followed_by = "a*b", |scanner| scanner.give_back(1))] BeforeB,
        #[regex("[ab]")] Letter,
    });
    assert_linear(&lexers, ["", "-", ""], |count| count);
    assert_linear(&lexers, ["", "a", "b"], |count| count + 1);
}

#[test]
fn giving_back_a_long_stretch_learns_it_afresh() {
    let lexers = lexers!({
        #[regex("<-*", |scanner| scanner.give_back(scanner.slice().len() - 1))] Open,
        #[regex("<-*=+>")] Long,
        #[regex("[-=]")] Line,
        #[regex("-+>")] Arrow,
    });
    assert_linear(&lexers, ["<", "-", &"=".repeat(40)], |count| count + 41);
}

#[test]
fn random_grammars_over_repeated_units() {
    for case in case::compiled_and_interpreted(150) {
        let rng = &mut case.rng();
        case.for_each_engine(|name, engine| {
            for feed in [Feed::Whole, Feed::Whole, Feed::Whole, Feed::PushedBytewise] {
                let [unit, after] = [(); 2].map(|()| sample::unit(&case.reference, rng));
                let input = |count| [unit.repeat(count), after.clone()].concat();
                // A multiple of every short period, so that both sizes end in the same phase.
                let count = 60 * 4_usize.div_ceil(unit.len());
                let Some(steps) = excess(count, |count| _ = feed.run(engine, &input(count))) else {
                    continue;
                };
                // Once the mode stack is full, the same units are lexed by other rules.
                let long = input(10 * count);
                if engine
                    .scanner(&long)
                    .all(|item| item.kind != Err(LexErrorKind::ModeOverflow))
                {
                    let unit = unit.escape_ascii();
                    case.fail(
                        &input(3),
                        &format!("{name}, {feed:?}: {steps:?} steps for {count} of `{unit}`"),
                    );
                }
            }
        });
    }
}
