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

#[test]
fn characters_that_look_like_others_are_escaped() {
    lexgen(&["equiv", "(?i)k", "[kK]"]).prints(&[r#""\u{212a}""#]);
    lexgen(&["explain", "(?i)k"]).prints(&[r"[Kk\u{212A}]"]);
    let escaped = [
        ("\u{17F}\u{212B}", r"\u{17f}\u{212b}"),
        ("\u{430}", r"\u{430}"),
        ("p\u{430}y", r"p\u{430}y"),
        ("1\u{2212}\u{FF12}", r"1\u{2212}\u{ff12}"),
    ];
    let ordinary = ["é", "中", "한", "Å", "привет", "λόγος"].map(|text| (text, text));
    for (text, shown) in escaped.into_iter().chain(ordinary) {
        let expected = format!("different: only the first matches \"{shown}\"\n");
        assert_eq!(lexgen(&["equiv", text, "[a&&b]"]).stdout, expected);
    }
}
