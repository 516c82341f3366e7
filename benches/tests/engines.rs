//! The twins agree with the examples, and the benchmark notices when they don't. An unoptimized
//! build has only the small grammars; `cargo test --release` covers them all.

use lexgen_benches::engines::{self, Engine, TOOLS, Text, Tool};

const JSON: &str = r#"{"é\n": [1, -2.5e3, true, null, "\ud83d\ude00"]}"#;

const SAMPLES: &[(&str, &str)] = &[
    ("c", "int é = 0x1Fu /* a **/ + L'\\''; // b\n\"c\\\"\""),
    (
        "rust",
        "/* a /* b */ */ 1..2 1. 1.e /** c */ r#\"\"\"# r##\"\"#\"## 'a 'é'",
    ),
    ("javascript", "a / b; f(/[/]/g); `c${{d: `$`}}`?.e"),
    (
        "python",
        "def é(): # a\n  '''b'' \\'''' \"\"\"\"c\"\"\" 1e3j",
    ),
    ("sql", "SeLeCt selected, 'a''b' /* c */ fRoM [d] -- e"),
    ("json", JSON),
    ("json_values", JSON),
    ("prose", "l’été, мир 3,5 € 人权。"),
    (
        "markup",
        "<a b='\"&lt;'/>é<!-- <c> - -- ---><![CDATA[]]]]></a>",
    ),
];

/// One test, because flex's engines cannot share a process between threads.
#[test]
fn every_twin_gives_the_tokens_of_its_example() {
    for engine in engines::all().filter(|engine| engine.tool == Tool::Lexgen) {
        let (_, sample) = SAMPLES
            .iter()
            .find(|(name, _)| *name == engine.grammar)
            .unwrap();
        let twins = engines::of_grammar(engine.grammar, &TOOLS.map(|(tool, _)| tool));
        assert!(twins.iter().any(|twin| twin.tool == Tool::Logos));
        let tokens = engines::agreed_tokens(&twins, &mut Text::new(sample))
            .unwrap()
            .0;
        assert_eq!(
            tokens.last().map(|(kind, ..)| *kind == engines::ERROR),
            Some(false)
        );
    }
}

#[test]
fn a_disagreement_is_an_error() {
    let json = engines::of_grammar("json", &[Tool::Lexgen])[0];
    let other = engines::of_grammar("json_values", &[Tool::Logos])[0];
    let error = |engines: [Engine; 2]| {
        let outcome = engines::agreed_tokens(&engines, &mut Text::new(JSON));
        outcome.err().unwrap().to_string()
    };
    assert!(error([json, other]).starts_with("token 1 differs"));
    assert!(
        error([
            json,
            Engine {
                sum: other.sum,
                ..json
            }
        ])
        .contains("consumers")
    );
    assert!(
        error([
            json,
            Engine {
                branch: other.branch,
                ..json
            }
        ])
        .contains("consumers")
    );
}
