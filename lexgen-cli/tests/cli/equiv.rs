use crate::support::lexgen;

#[test]
fn equal() {
    for (a, b) in [
        ("(ab)*a", "a(ba)*"),
        ("(a+)*", "a*"),
        ("", "a{0}"),
        ("-?[0-9]", "[0-9]|-[0-9]"),
    ] {
        assert_eq!(lexgen(&["equiv", a, b]).exits(0).stdout, "equal\n");
    }
}

#[test]
fn different() {
    for (a, b, verdict) in [
        ("(ab*a|b)*", "(b*ab*ab*)*", r#"first matches "b""#),
        ("(ab*a|b)*", "b*ab*ab*", r#"first matches """#),
        ("(aa)*", "a*", r#"second matches "a""#),
        (".", "(?s).", r#"second matches "\n""#),
        (r"\d", "[0-9]", r#"first matches "٠""#),
        ("a", r"a|\x1B", r#"second matches "\u{1b}""#),
    ] {
        let expected = format!("different: only the {verdict}\n");
        assert_eq!(lexgen(&["equiv", a, b]).exits(1).stdout, expected);
    }
}

#[test]
fn bytes() {
    lexgen(&["equiv", "é", r"(?-u)\xC3\xA9"])
        .exits(2)
        .warns(&["--bytes"]);
    lexgen(&["equiv", "--bytes", "é", r"(?-u)\xC3\xA9"]).exits(0);
    lexgen(&["equiv", "--bytes", "a", r"(?-u)a|\xFF"])
        .exits(1)
        .prints(&[r#""\xFF""#]);
}

#[test]
fn laziness_is_set_aside_with_a_warning() {
    lexgen(&["equiv", "a+?", "a+"]).exits(0).warns(&["lazy"]);
}

#[test]
fn a_malformed_regex_is_shown_with_a_caret() {
    lexgen(&["equiv", "a", "é[z-a]"])
        .exits(2)
        .warns(&["| é[z-a]\n| ^^^ invalid character class"]);
}
