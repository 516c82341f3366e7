//! What is too large is refused, at the rule that causes it.

use fastrand::Rng;
use lexgen_codegen::tools::analyze;
use lexgen_codegen::{Diagnostic, DiagnosticKind};
use std::collections::BTreeSet;

/// The only error, which must be that something is too large.
fn only_error(settings: &str, variants: &str) -> Diagnostic {
    let source = format!(
        r#"{settings} enum T {{ #[regex("[a-z]+!")] Before, {variants} #[regex("[0-9]+;")] After }}"#
    );
    let errors = analyze(&source, None).unwrap().diagnostics;
    let [error] = &errors[..] else {
        panic!("{} errors", errors.len());
    };
    assert_eq!(error.kind, DiagnosticKind::TooLarge, "{error}");
    error.clone()
}

fn refusal(settings: &str, variants: &str) -> String {
    only_error(settings, variants).message
}

fn refused_pattern(pattern: &str) -> String {
    refusal("", &format!("#[regex({pattern:?})] Guilty,"))
}

#[test]
fn exponential_states() {
    assert_eq!(
        refused_pattern("[01]*1[01]{24}"),
        "`Guilty` makes the automaton too large"
    );
}

#[test]
fn rules_that_are_too_large_together() {
    let variants =
        r#"#[regex("[012]*[12][012]{10}x")] Guilty, #[regex("[012]*[02][012]{8}y")] Lesser,"#;
    assert_eq!(
        refusal("", variants),
        "the automaton is too large, and `Guilty` adds the most to it"
    );
}

#[test]
fn nested_counts() {
    for pattern in [
        "(a{1000}){1000}",
        "((a{4294967295}){4294967295}){4294967295}",
    ] {
        assert_eq!(
            refused_pattern(pattern),
            "the pattern of `Guilty` is too large"
        );
    }
}

#[test]
fn nested_groups() {
    assert_eq!(
        refused_pattern(&format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000))),
        "the pattern of `Guilty` is too large: it nests more than 250 deep"
    );
}

#[test]
fn subpatterns_that_double() {
    let doubling = |n| format!(r#"#[lexer(subpattern s{} = "(?&s{n})(?&s{n})")]"#, n + 1);
    let settings = (0..64).map(doubling).collect::<String>() + r#"#[lexer(subpattern s0 = "a")]"#;
    assert_eq!(
        refusal(&settings, r#"#[regex("(?&s64)")] Innocent,"#),
        "the pattern of the subpattern `s15` is too large"
    );
}

#[test]
fn a_long_chain_of_subpatterns_in_classes() {
    let link = |n| format!(r#"#[lexer(subpattern s{} = "[(?&s{n})(?&s{n})]")]"#, n + 1);
    let settings =
        |len| (1..len).map(link).collect::<String>() + r#"#[lexer(subpattern s1 = "a")]"#;
    assert_eq!(
        refusal(&settings(400), r#"#[regex("(?&s400)")] Innocent,"#),
        "the pattern of the subpattern `s251` is too large: it nests more than 250 deep"
    );
    // Under other flags, the whole chain is written out again.
    let longest = format!(
        r#"{} enum T {{ #[regex("(?i)(?&s250)")] A }}"#,
        settings(250)
    );
    assert_eq!(analyze(&longest, None).unwrap().diagnostics, []);
}

#[test]
fn a_unicode_subpattern_in_many_classes_is_not_too_large() {
    let pattern = "[(?&word)%]".repeat(40);
    let source =
        format!(r#"#[lexer(subpattern word = r"\w")] enum T {{ #[regex("{pattern}")] A }}"#);
    assert_eq!(analyze(&source, None).unwrap().diagnostics, []);
}

#[test]
fn too_many_rules() {
    let variants: String = (0..10_000)
        .map(|n| format!("#[token(\"k{n}\")] K{n},"))
        .collect();
    assert_eq!(
        refusal("", &variants),
        "the grammar is too large: it has more than 10,000 rules"
    );
}

#[test]
fn too_many_modes() {
    let modes: String = (0..256).map(|n| format!("M{n},")).collect();
    let source = format!(r#"#[lexer(modes({modes}))] enum T {{ #[token("a", mode(*))] A }}"#);
    let errors = analyze(&source, None).unwrap().diagnostics;
    assert_eq!(
        Vec::from_iter(errors.iter().map(ToString::to_string)),
        ["a lexer can have at most 256 modes"]
    );
}

#[test]
fn contexts_that_overlap_in_every_combination() {
    // Each rule looks at one digit, so every set of them matches some input.
    let rules = |count: usize| -> String {
        let rule = |n| {
            format!(
                r#"#[regex("<[01]{{{n}}}1[01]{{{}}}", followed_by = ">")] Bit{n},"#,
                count - 1 - n
            )
        };
        (0..count).map(rule).collect()
    };
    assert_eq!(
        refusal("", &rules(13)),
        "the automaton is too large: `Bit12` and other rules with a trailing context overlap in too many ways"
    );
    let largest = analyze(&format!("enum T {{ {} }}", rules(12)), None).unwrap();
    assert_eq!(largest.diagnostics, []);
    assert!(largest.interpreter_table().is_some());
}

/// So many different words, in order.
fn words(count: usize, mut word: impl FnMut(&mut Rng) -> String) -> Vec<String> {
    let (rng, mut words) = (&mut Rng::with_seed(1), BTreeSet::new());
    while words.len() < count {
        words.insert(word(rng));
    }
    words.into_iter().collect()
}

fn tokens(words: &[String]) -> String {
    let variant = |(index, word)| format!("#[token({word:?})] K{index},");
    words.iter().enumerate().map(variant).collect()
}

fn one_character_tokens(count: usize) -> String {
    tokens(&Vec::from_iter(('一'..).take(count).map(String::from)))
}

fn generated_len(variants: &str) -> usize {
    let source = format!("#[derive(Lexer)] enum T {{ {variants} }}");
    let code = lexgen_codegen::generate(&source, &Default::default());
    code.unwrap().len()
}

#[test]
fn the_code_for_keywords_in_a_large_script_follows_their_length() {
    let chinese = |rng: &mut Rng| (0..rng.u8(2..=4)).map(|_| rng.char('一'..='龥')).collect();
    let [few, many] = [1_000, 5_000]
        .map(|count| generated_len(&(tokens(&words(count, chinese)) + r#"#[regex(r"\w+")] W"#)));
    assert!(many < 2_000_000 && many < 5 * few, "{few} and {many} bytes");
    assert!(generated_len(&one_character_tokens(9_999)) < 2_000_000);
}

#[test]
fn rules_may_share_a_long_list_after_a_loop() {
    let suffix = |rng: &mut Rng| (0..rng.u8(2..=10)).map(|_| rng.lowercase()).collect();
    let source = format!(
        r#"#[lexer(subpattern suffix = "(?i:{})")] enum T {{
            #[regex(r"(https?://)?([a-zA-Z0-9-]+\.)+(?&suffix)(/\S*)?")] Url,
            #[regex(r"[a-zA-Z0-9._+-]+@([a-zA-Z0-9-]+\.)+(?&suffix)")] Mail,
        }}"#,
        words(1_200, suffix).join("|")
    );
    assert_eq!(analyze(&source, None).unwrap().diagnostics, []);
}

#[test]
fn a_refusal_names_what_grew() {
    let assert_says = |pattern: &str, note: &str, help: &str| {
        let error = only_error("", &format!("#[regex({pattern:?})] Guilty,"));
        let is_right = error.notes[0].contains(note) && error.help.as_ref().unwrap().contains(help);
        assert!(is_right, "{error}");
    };
    assert_says("[01]*1[01]{24}", "over 50,000 states", "count of 24");
    assert_says("(a{1,200}){1,200}", "40 million steps", "count of 200");
    let written_out = format!("[01]*1{}", "[01]".repeat(24));
    assert_says(&written_out, "over 50,000 states", "may have begun");
    let long_words = words(3_000, |rng| (0..25).map(|_| rng.lowercase()).collect());
    assert_says(
        &long_words.join("|"),
        "over 50,000 states",
        "3,000 alternatives",
    );
}

#[test]
fn a_table_of_too_many_bytes() {
    let variants = one_character_tokens(5_000) + r#"#[regex(r"@\w{1,5000}")] Counted,"#;
    assert_eq!(
        refusal("", &variants),
        "the table is too large: it would take 48 MiB, and the limit is 32"
    );
}

#[test]
fn too_many_classes() {
    // The bits of a character's number say which of these sets it is in.
    let set = |bit: u32, part: u32| {
        let members = (0x2_0000 + (part << 14)..)
            .take(1 << 14)
            .filter(|c| c >> bit & 1 == 1);
        String::from_iter(members.filter_map(char::from_u32))
    };
    let rule = |part| {
        let sets = String::from_iter((0..14).map(|bit| format!("[{}]", set(bit, part))));
        let halves = sets.split_at(sets.match_indices('[').nth(7).unwrap().0);
        format!(
            r#"#[regex("{}")] #[regex("{}")] Part{part},"#,
            halves.0, halves.1
        )
    };
    assert_eq!(
        refusal("", &String::from_iter((0..5).map(rule))),
        "the grammar tells too many characters apart"
    );
}
