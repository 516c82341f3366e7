use crate::support::lexgen;

const DRAGON: &str = "(a|b)*abb";

#[test]
fn the_sets_and_rounds_of_the_dragon_book() {
    let ran = lexgen(&["explain", DRAGON]);
    ran.exits(0).prints(&[
        "11 states",
        "→ 0 ε 1, 7 {0,1,2,4,7}\n",
        "9 b 10 {9}\n* 10 {10}\n",
        "state a b\n\
         → A = {0,1,2,4,7} B C\n\
         B = {1,2,3,4,6,7,8} B D\n\
         C = {1,2,4,5,6,7} B C\n\
         D = {1,2,4,5,6,7,9} B E\n\
         * E = {1,2,4,5,6,7,10} B C\n",
        "(a|b)* yes {1,2} {1,2}\n",
        "1 a {1,2,3}\n2 b {1,2,3}\n3 a {4}\n4 b {5}\n5 b {6}\n6 end marker {}\n",
        "followpos: 4 states",
        "0 {ABCD}{E}\n1 {ABC}{D}{E}\n2 {AC}{B}{D}{E}\n\n",
        "→ 0 = {AC} 1 0\n",
    ]);
    assert!(ran.stdout.ends_with("\nminimal DFA: 4 states\n"));
}

#[test]
fn the_filled_table() {
    let triangle = "A B C D\nB 2\nC = 2\nD 1 1 1\nE 0 0 0 0\n";
    lexgen(&["explain", DRAGON, "--minimize", "table"])
        .exits(0)
        .prints(&[triangle]);
}

#[test]
fn a_sample_is_simulated() {
    for (sample, steps) in [
        (
            "abb",
            "\"b\" {1,2,4,5,6,7,9} D\n\"b\" {1,2,4,5,6,7,10} E\n\naccepted",
        ),
        ("", "{0,1,2,4,7} A\n\nrejected: A does not accept"),
        (
            "a\x1Bb",
            "\"\\u{1b}\" {} ·\n\nrejected: no transition on symbol 2",
        ),
    ] {
        lexgen(&["explain", DRAGON, sample])
            .exits(0)
            .prints(&[steps, "minimal DFA: 4 states"]);
    }
}

#[test]
fn every_kind_of_regex_ends_in_its_size() {
    for (regex, states) in [
        ("", 1),
        ("(a|)b*", 2),
        ("[a&&b]", 0),
        ("^a$", 2),
        ("^a|bc", 3),
        (r"\Ba", 0),
        (r"a\B|b", 2),
        ("a*?b", 2),
        (r"\w+", 2),
        ("-x", 3),
    ] {
        let noun = if states == 1 { "state" } else { "states" };
        for method in ["rounds", "table"] {
            let ran = lexgen(&["explain", regex, "ab", "--minimize", method]);
            assert!(
                ran.exits(0)
                    .stdout
                    .ends_with(&format!("\nminimal DFA: {states} {noun}\n")),
                "{ran:?}"
            );
        }
    }
}

#[test]
fn big_tables_are_cut_with_a_note() {
    let ran = lexgen(&["explain", "(a|b)*a(a|b){9}"]);
    ran.exits(0)
        .prints(&["cut after 32 rows", "minimal DFA: 1024 states"]);
    assert!(ran.stdout.lines().count() < 250);
    lexgen(&["explain", "abcdefghijklmnopqrst"]).prints(&["cut after 16 of 20 columns"]);
    lexgen(&["explain", "a{40}", "--minimize", "table"]).prints(&["Left out", "--rows"]);
    assert!(
        !lexgen(&["explain", "a{40}", "--rows", "50"])
            .stdout
            .contains("cut")
    );
}

#[test]
fn one_state_is_singular() {
    let ran = lexgen(&["explain", "a*"]);
    assert!(ran.stdout.ends_with("minimal DFA: 1 state\n") && !ran.stdout.contains(" 1 states"));
}
