//! Each example does its job, and the parsers agree.

use lexgen_integrations::built::Setting;
use lexgen_integrations::lossless::{self, Kind};
use lexgen_integrations::{arrays, pratt, report, with_chumsky, with_lalrpop, with_winnow};
use lexgen_runtime::Lexer;

#[test]
fn the_parsers_build_the_same_trees_and_find_the_same_mistakes() {
    let cases = [
        ("7", Ok("7")),
        ("1 - 2 - größe * 4", Ok("((1 - 2) - (größe * 4))")),
        (" 2*(x + 1) * 3 ", Ok("((2 * (x + 1)) * 3)")),
        ("", Err(("unexpected end of input", 0..0))),
        ("(1 + 2 ", Err(("unexpected end of input", 7..7))),
        ("é + * 2", Err(("unexpected `*`", 5..6))),
        ("(1 x)", Err(("unexpected name", 3..4))),
        ("1)", Err(("unexpected `)`", 1..2))),
        ("1 + ?", Err(("no token matches", 4..5))),
        ("99999999999999999999", Err(("invalid value", 0..20))),
    ];
    let parsers = [
        pratt::parse,
        with_lalrpop::parse,
        with_winnow::parse,
        with_chumsky::parse,
        arrays::by_hand::parse,
        arrays::with_winnow::parse,
        arrays::with_chumsky::parse,
    ];
    for (index, parse) in parsers.iter().enumerate() {
        for (source, expected) in &cases {
            match (parse(source), expected) {
                (Ok(tree), Ok(expected)) if tree.to_string() == *expected => {}
                (Err(error), Err((message, span)))
                    if error.message.starts_with(message) && error.span == *span => {}
                (found, _) => panic!("parser {index} on {source:?} gave {found:?}"),
            }
        }
    }
}

#[test]
fn the_parsers_of_arrays_agree_with_lalrpop_on_every_short_text() {
    let pieces = ["1 ", "é ", "+", "*", "(", ")", "?"];
    let mut sources = vec![String::new()];
    for _ in 0..5 {
        sources = (sources.iter())
            .flat_map(|source| pieces.map(|piece| format!("{source}{piece}")))
            .collect();
        for source in &sources {
            let expected = with_lalrpop::parse(source);
            assert_eq!(arrays::by_hand::parse(source), expected, "{source}");
            assert_eq!(arrays::with_winnow::parse(source), expected, "{source}");
            assert_eq!(arrays::with_chumsky::parse(source), expected, "{source}");
        }
    }
}

#[test]
fn an_error_is_shown_at_its_column() {
    let (source, mut out) = ("1 +\n(größe 2)", Vec::new());
    report::write(
        &pratt::parse(source).unwrap_err(),
        "sum.txt",
        source,
        &mut out,
    )
    .unwrap();
    let out = String::from_utf8(out).unwrap();
    assert!(
        out.starts_with("Error: unexpected number, expected `)`\n"),
        "{out}"
    );
    assert!(
        out.contains("sum.txt:2:8") && out.contains("(größe 2)"),
        "{out}"
    );
}

#[test]
fn the_lossless_tree_holds_every_byte() {
    for source in ["", "\u{FEFF}(a ; note\r\n (b) )\n", ") ((é ?! "] {
        assert_eq!(lossless::parse(source).to_string(), source);
    }
    let tree = lossless::parse("; note\n(a (b))?");
    let kinds: Vec<_> = tree.children().map(|child| child.kind()).collect();
    assert_eq!(
        kinds,
        [Kind::Comment, Kind::Blank, Kind::List, Kind::Error].map(Into::into)
    );
}

#[test]
fn a_lexer_from_a_build_script_lexes() {
    use Setting::{Equals, Key, Value};
    let tokens: Result<Vec<_>, _> = Setting::lexer("# note\nname = a = b \nempty =\n").collect();
    assert_eq!(
        tokens.unwrap(),
        [
            Key("name"),
            Equals,
            Value("a = b"),
            Key("empty"),
            Equals,
            Value("")
        ]
    );
}
