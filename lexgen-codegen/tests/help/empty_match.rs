//! A repair takes away the empty match, and no other.

use crate::{analysis, code, only_error, winners};
use fastrand::Rng;

fn help(subpatterns: &str, pattern: &str) -> String {
    let error = only_error(&format!(r#"{subpatterns} {{ #[regex(r"{pattern}")] A }}"#));
    error.help.unwrap()
}

#[test]
fn only_the_operator_of_a_repeat_is_changed() {
    for (pattern, repaired) in [
        ("(?:a*)", "(?:a+)"),
        ("(?i)a?", "(?i)a"),
        (r"\**", r"\*+"),
        (r"\??", r"\?"),
        ("[*?]*", "[*?]+"),
        ("(?<n>a{0,})", "(?<n>a{1,})"),
        (r"(\{0,){0,2}", r"(\{0,){1,2}"),
        ("(?x) a{ 0, 3 }", "(?x) a{1,3}"),
        ("(a.*?b)*", "(a.*?b)+"),
        ("(a?b?c)?", "(a?b?c)"),
        (r"a*\b", r"a+\b"),
        ("a*|(b?)*", "a+|(b)+"),
    ] {
        assert_eq!(code(&help("", pattern)).pop(), Some(repaired));
        let fixed = analysis(&format!(r#"#[regex(r"{repaired}")] A"#));
        assert_eq!(fixed.diagnostics, []);
    }
}

#[test]
fn nothing_is_spelt_out_that_would_lose_a_match() {
    for pattern in [
        "(a*|b*)c*",
        "(a*){2}",
        "a{0}",
        "a|",
        "(?i)",
        "(?:)",
        "a*?",
        "a??",
        "(?U)a*",
        "(?U:a*)",
    ] {
        assert_eq!(code(&help("", pattern)), [""; 0], "{pattern}");
    }
}

#[test]
fn a_long_pattern_is_told_where() {
    let pattern = format!("([*]{})*", "a".repeat(60));
    assert_eq!(help("", &pattern), "write `+` for `*` at character 66");
    assert_eq!(pattern.find(")*"), Some(64));
}

#[test]
fn the_repair_goes_in_the_subpattern_that_is_to_blame() {
    let settings = |d: &str| format!(r#"#[lexer(subpattern d = "{d}", subpattern n = "(?&d)|x")]"#);
    let help = help(&settings("[0-9]*"), "(?i:(?&n))+");
    assert_eq!(help, "in the subpattern `d`, write `+` for `*`: `[0-9]+`");
    let fixed = settings(code(&help)[3]) + r#" { #[regex("(?i:(?&n))+")] A }"#;
    assert_eq!(
        winners(&fixed, &["12X", "&d"]),
        [Some("A".to_owned()), None]
    );
}

#[test]
fn a_subpattern_that_others_use_is_left_as_it_is() {
    let grammar = |copy: &str, name: &str| {
        format!(
            r#"#[lexer(subpattern d = "[0-9]*", subpattern copy = "{copy}")] {{ #[regex("(?&{name})")] A, #[regex("x(?&d)")] B }}"#
        )
    };
    let help = only_error(&grammar("unused", "d")).help.unwrap();
    assert!(help.starts_with("`d` is used elsewhere too, so give this rule a copy"));
    let found = winners(&grammar(code(&help)[3], "copy"), &["1", "x"]);
    assert_eq!(found, ["A", "B"].map(|name| Some(name.to_owned())));
}

fn random(rng: &mut Rng, depth: usize) -> String {
    const LEAVES: [&str; 8] = ["a", "b", "a", r"\*", r"\?", "[*?]", "(?i)a", ""];
    const REPEATS: [&str; 8] = ["*", "*", "?", "?", "+", "{0,2}", "{2}", "{0,}"];
    match if depth == 0 { 0 } else { rng.u8(..6) } {
        0 => LEAVES[rng.usize(..8)].to_owned(),
        1 => random(rng, depth - 1) + &random(rng, depth - 1),
        2 => format!("({}|{})", random(rng, depth - 1), random(rng, depth - 1)),
        _ => format!("(?:{}){}", random(rng, depth - 1), REPEATS[rng.usize(..8)]),
    }
}

#[test]
fn random_repairs_keep_every_other_match() {
    let mut inputs = vec![String::new()];
    for shorter in 0..85 {
        inputs.extend(['a', 'b', '*', '?'].map(|c| format!("{}{c}", inputs[shorter])));
    }
    let (mut rng, mut repairs) = (Rng::with_seed(1), 0);
    for _ in 0..600 {
        let pattern = random(&mut rng, 3);
        let errors = analysis(&format!(r#"#[regex(r"{pattern}")] A"#)).diagnostics;
        let help = errors.first().and_then(|error| error.help.as_deref());
        let Some((_, repaired)) = help.and_then(|help| help.strip_suffix('`')?.split_once(": `"))
        else {
            continue;
        };
        // After a first character, the pattern is no mistake, and shows what it matches.
        let grammar = |pattern: &str| format!(r#"#[regex(r"_(?:{pattern})")] A"#);
        let inputs = Vec::from_iter(inputs.iter().map(|input| format!("_{input}")));
        let inputs = Vec::from_iter(inputs.iter().map(String::as_str));
        let mut expected = winners(&grammar(&pattern), &inputs);
        expected[0] = None;
        assert!(
            winners(&grammar(repaired), &inputs) == expected,
            "{pattern} became {repaired}"
        );
        repairs += 1;
    }
    assert!(repairs > 100, "only {repairs} repairs were tried");
}
