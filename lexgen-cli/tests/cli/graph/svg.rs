//! `--format svg`, read back by an XML parser.

use crate::support::{Folder, Ran, lexgen};
use roxmltree::{Document, Node};

fn draw(args: &[&str]) -> Ran {
    lexgen(&[&["graph", "--format", "svg"], args].concat())
}

fn draw_grammar(source: &str, stage: &str) -> Ran {
    Folder::with_grammar(source).run(&["graph", "g.rs", "--format", "svg", "--stage", stage])
}

/// For each group of this class, its title and its lines of text.
fn parts(ran: &Ran, class: &str) -> Vec<String> {
    let document = Document::parse(&ran.exits(0).stdout).unwrap();
    let words =
        |group: Node| Vec::from_iter(group.children().filter_map(|child| child.text())).join(" | ");
    let groups = document.descendants();
    let groups = groups.filter(|node| node.attribute("class") == Some(class));
    groups.map(words).collect()
}

#[test]
fn states_edges_and_loops() {
    let ran = draw(&["(a|b)*abb"]);
    assert_eq!(parts(&ran, "state"), ["0", "1", "2"]);
    assert_eq!(parts(&ran, "state accepting"), ["3"]);
    let mut edges = parts(&ran, "edge");
    edges.sort();
    let expected = [
        "0 → 0 | b",
        "0 → 1 | a",
        "1 → 1 | a",
        "1 → 2 | b",
        "2 → 1 | a",
        "2 → 3 | b",
        "3 → 0 | b",
        "3 → 1 | a",
        "start → 0",
    ];
    assert_eq!(edges, expected);
}

#[test]
fn starts_and_captions() {
    let grammar = r#"#[lexer(modes(Text))]
        enum Token {
            #[token("<", push = Text)] Open,
            #[token(">", mode = Text, pop)] Close,
        }"#;
    for stage in ["nfa", "dfa", "minimal"] {
        let ran = draw_grammar(grammar, stage);
        assert_eq!(parts(&ran, "start"), ["Main", "Text"]);
        let accepting = parts(&ran, "state accepting").join("\n");
        assert!(accepting.contains("| Open, push Text") && accepting.contains("| Close, pop"));
    }
}

#[test]
fn markup_stays_text() {
    let edges = parts(&draw(&[r#""\\&<\x1B\x{FFFF}"#]), "edge");
    let labels = Vec::from_iter(edges.iter().filter_map(|it| Some(it.split_once(" | ")?.1)));
    assert_eq!(
        labels,
        [r#"'"'"#, r"'\\'", "'&'", "'<'", r"\x1B", r"\u{FFFF}"]
    );

    let grammar = r#"enum Token { #[token("a", followed_by = "<b/>&lt;]]>")] A }"#;
    let accepting = parts(&draw_grammar(grammar, "dfa"), "state accepting");
    assert!(
        accepting[0].ends_with(r#"A, followed by "<b/>&lt;]]>""#),
        "{accepting:?}"
    );
}

/// Left, top, right and bottom.
fn bounds(rect: Node) -> [f64; 4] {
    let [x, y, width, height] = ["x", "y", "width", "height"]
        .map(|name| rect.attribute(name).map_or(0.0, |it| it.parse().unwrap()));
    [x, y, x + width, y + height]
}

/// Every edge of the DOT is there, its states are apart and on the page, and a rerun changes nothing.
#[test]
fn odd_automata_are_drawn_whole() {
    for regex in [
        "",
        "a*",
        r"[a&&b]",
        r"\b(a*|b?)*\B",
        r"(?m:^)a\z",
        "[ab]*a[ab]{2}",
    ] {
        for stage in ["nfa", "dfa", "minimal"] {
            let dot = lexgen(&["graph", regex, "--stage", stage]);
            let ran = draw(&[regex, "--stage", stage]);
            let edges = dot.exits(0).stdout.matches(" -> ").count();
            assert_eq!(parts(&ran, "edge").len(), edges, "{regex} {stage}");
            assert!(!ran.stdout.contains("NaN"));
            assert_eq!(ran.stdout, draw(&[regex, "--stage", stage]).stdout);

            let document = Document::parse(&ran.stdout).unwrap();
            let outline = |node: Node| {
                node.children()
                    .find(|it| it.has_tag_name("rect"))
                    .map(bounds)
            };
            let outlines = Vec::from_iter(document.descendants().filter_map(outline));
            let (page, states) = outlines.split_first().unwrap();
            for (index, a) in states.iter().enumerate() {
                assert!(a[0] > 0.0 && a[1] > 0.0 && a[2] < page[2] && a[3] < page[3]);
                for b in &states[..index] {
                    assert!(a[2] < b[0] || b[2] < a[0] || a[3] < b[1] || b[3] < a[1]);
                }
            }
        }
    }
}

#[test]
fn a_graph_past_a_limit_is_refused() {
    for (regex, size, limit) in [
        ("a{1000}", "1001 states and 1000 edges", "limit is 2000"),
        (
            "a{0,300}b",
            "302 states and 601 edges",
            "limit of 25000 columns",
        ),
    ] {
        let ran = draw(&[regex]);
        assert_eq!(
            ran.exits(2).warns(&[size, limit, "--format dot"]).stdout,
            ""
        );
        lexgen(&["graph", regex]).exits(0);
    }
}

#[test]
fn the_manual_has_the_picture_that_its_command_draws() {
    let ran = draw_grammar(include_str!("../grammars/manual.rs"), "minimal");
    let picture = include_str!("../../../../docs/img/dfa.svg");
    assert!(
        ran.exits(0).stdout.lines().eq(picture.lines()),
        "draw docs/img/dfa.svg again, with the command in docs/cli.md"
    );
}
