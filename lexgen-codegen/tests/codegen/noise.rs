//! Whatever the attributes hold, the derive answers with Rust: a lexer or errors, and never a panic.

use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};

const ATTRIBUTE_PIECES: &str = r##"skip subpattern modes deny_overlap extras error utf8 lifetime crate kind
    backend compat type export_dir callback priority ignore followed_by not_followed_by mode push pop
    switch allow_greedy name capture until nested_until after not_after tab unmatched end trivia newline opens
    closes indent dedent eror mdoes case table logos none true false move Main A r#A Self self _ T u8
    = = = = , , , , , - * | || < > :: ! & # . ; => 's 'static '_ 0 1 99999999999999999999999 1.5 1u8 'a' b'a'
    "" "a" "a+" "(?&A)" "(" b"\xFF" c"a" r#"""# "a"b |s|s Vec<u8,T> a::b a!() X Y inside [] [X] [X,Y] [a,a] [,] "(?<a>b)" "\\k<a>""##;

const PATTERN_PIECES: &str = r"a a b k 0 _ é ſ 😀 . . ^ $ | | * + + ? *? +? ?? {2} {0} {0,3} {2,} {,} { } ( ) [ ] [^ - && ~~
    \ \b \B \A \z \< \b{end-half} \d \s \W \pL \P{Any} \x00 \xFF \u{D7FF} \u{10FFFF} \n \1 [a-z] [^a] [[:alpha:]]
    (?i) (?m) (?R) (?s) (?x) (?U) (?-u) (?= (?<! (?P<n> (?&a) (?&b) (?&c) [(?&a)] (?& #";

const OPTIONS: [&str; 7] = [
    "",
    "",
    "ignore(case)",
    "priority = 1",
    "mode(*), push = Main",
    "pop",
    "|_| ()",
];
const SETTINGS: [&str; 6] = [
    "",
    "",
    "utf8 = false",
    "compat = logos",
    "deny_overlap",
    "backend = table",
];

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// Up to `most` pieces, some of them groups of more.
fn jumble(rng: &mut Rng, pieces: &[&str], gap: &str, most: usize) -> String {
    let count = rng.usize(1..=most);
    let piece = |_| match rng.u8(..6) {
        0 if most > 1 => format!("({})", jumble(rng, pieces, gap, most - 1)),
        _ => pick(rng, pieces).to_owned(),
    };
    (0..count).map(piece).collect::<Vec<_>>().join(gap)
}

fn has_word(tokens: TokenStream, word: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == word,
        TokenTree::Group(group) => has_word(group.stream(), word),
        _ => false,
    })
}

/// Whether `#[derive(Lexer)]` accepts the enum. Both derives must write safe Rust for it.
fn derives(source: &str) -> bool {
    accepts(lexgen_codegen::tools::derive_logos, source);
    accepts(lexgen_codegen::derive, source)
}

fn accepts(derive: fn(TokenStream) -> TokenStream, source: &str) -> bool {
    let output = std::panic::catch_unwind(|| derive(source.parse().unwrap()));
    let output = output.unwrap_or_else(|_| panic!("the derive panicked on\n{source}"));
    if let Err(error) = syn::parse2::<syn::File>(output.clone()) {
        panic!("{error} in the output for\n{source}");
    }
    assert!(!has_word(output.clone(), "unsafe"), "{source}");
    !has_word(output, "compile_error")
}

#[test]
fn random_attribute_text() {
    let pieces: Vec<_> = ATTRIBUTE_PIECES.split_whitespace().collect();
    let (rng, mut accepted) = (&mut Rng::with_seed(1), 0);
    for _ in 0..3000 {
        let (key, rest) = (pick(rng, &pieces[..41]), jumble(rng, &pieces, " ", 3));
        let noise = match rng.u8(..4) {
            0 => format!("{key} = {rest}"),
            1 => format!("{key}({rest})"),
            2 => format!("{key} {rest}"),
            _ => rest,
        };
        let (outer, inner) = match rng.u8(..5) {
            0 => (format!("#[lexer({noise})]"), String::new()),
            1 => (format!("#[lexer(compat = logos, {noise})]"), String::new()),
            2 => (String::new(), format!("#[token(\"y\", {noise})]")),
            3 => (String::new(), format!("#[regex({noise})]")),
            _ => (String::new(), format!("#[lexer({noise})]")),
        };
        let generics = pick(rng, &["", "<'s>", "<'a, T: 'a, const N: usize>"]);
        let fields = pick(rng, &["", "", "(T)", "()", "{ a: u8 }", "(T, T)"]);
        let source = format!("{outer} enum E{generics} {{ #[token(\"x\")] X, {inner} Y{fields} }}");
        accepted += usize::from(derives(&source));
    }
    assert!((10..1000).contains(&accepted), "{accepted} accepted");
}

#[test]
fn random_patterns() {
    let pieces: Vec<_> = PATTERN_PIECES
        .split_whitespace()
        .chain([" ", "\n"])
        .collect();
    let (rng, mut accepted) = (&mut Rng::with_seed(2), 0);
    for _ in 0..1000 {
        let pattern = |rng: &mut Rng, most| {
            let text = jumble(rng, &pieces, "", most);
            match rng.u8(..8) {
                0 => format!("b\"{}\"", text.as_bytes().escape_ascii()),
                _ => format!("{text:?}"),
            }
        };
        let (shared, first, second) = (pattern(rng, 1), pattern(rng, 4), pattern(rng, 2));
        let (setting, option) = (pick(rng, &SETTINGS), pick(rng, &OPTIONS));
        let rules = match pick(rng, &["followed_by", "not_followed_by", "regex", "token"]) {
            kind @ ("regex" | "token") => {
                format!("#[{kind}({second})] A, #[regex({first}, {option})] B")
            }
            sign => format!("#[regex({first}, {sign} = {second}, {option})] A"),
        };
        let source = format!(
            "#[lexer(subpattern a = {shared}, subpattern b = \"(?&a)+\", {setting})] enum E {{ {rules} }}"
        );
        accepted += usize::from(derives(&source));
    }
    assert!((50..900).contains(&accepted), "{accepted} accepted");
}

#[test]
fn random_groups_and_closers() {
    const PIECES: &str = r"a a b é . | * + ? *? {0} {2} {300} ^ $ \b [^a] \P{Any} (?i) (?x) (?-u) \xFF [ ] \ # (?&s) (?<a>a) (?<a>.*) (?<b>) (?<b>é|b+)";
    const RARE: &str = r"(?<inside>a) (?<_k_>a) \k \k< \k<> \k<é> \k<b> \k<inside> [\k<a>] \\k<a>";
    let plain = Vec::from_iter(PIECES.split_whitespace());
    let all = [&plain[..], &Vec::from_iter(RARE.split_whitespace())].concat();
    let (rng, mut accepted) = (&mut Rng::with_seed(3), 0);
    for _ in 0..700 {
        let pieces = if rng.u8(..4) == 0 { &all } else { &plain };
        let mut pattern = |middles: &[&str]| {
            let mut parts = [(); 3].map(|()| {
                if rng.bool() {
                    jumble(rng, pieces, "", 2)
                } else {
                    String::new()
                }
            });
            parts[1] = pick(rng, middles).to_owned();
            format!(
                "{}{:?}",
                pick(rng, &["", "", "", "", "b"]),
                parts.concat().replace('é', pick(rng, &["é", "e"]))
            )
        };
        let (opener, closer) = (
            pattern(&["x", "(?<a>x+)", "x(?<a>y)?"]),
            pattern(&["", "z", r"\k<a>"]),
        );
        let closer = match pick(rng, &["", "until", "until", "nested_until"]) {
            "" => String::new(),
            key => format!("{key} = {closer},"),
        };
        let [capture, fields] = [
            ["", ""],
            ["", "(String)"],
            ["", "{ a: Option<u8> }"],
            ["", "{ inside: Span, r#a: &'s str }"],
            ["capture = a,", "(Option<&'s str>)"],
            ["capture = inside,", "(String)"],
            ["capture = [a, b],", "(u8, Option<u8>)"],
            ["capture = [a, a], |_, _, _| (),", ""],
            ["capture = a, f,", "{ x: u8, y: u8 }"],
            ["capture = a,", ""],
        ][rng.usize(..10)];
        let rule = format!("({opener}, {closer} {capture} {})", pick(rng, &OPTIONS));
        let (skip, rule) = match pick(rng, &["regex", "regex", "regex", "token", "skip"]) {
            "skip" => (
                format!("#[lexer(skip{rule})]"),
                r#"#[token("!")]"#.to_owned(),
            ),
            kind => (String::new(), format!("#[{kind}{rule}]")),
        };
        let setting = pick(rng, &SETTINGS);
        let source = format!(
            r#"#[lexer(subpattern s = "(?<c>s)", {setting})] {skip} enum E<'s> {{ {rule} A{fields} }}"#
        );
        if source.parse::<TokenStream>().is_ok() {
            accepted += usize::from(derives(&source));
        }
    }
    assert!((40..500).contains(&accepted), "{accepted} accepted");
}

#[test]
fn random_roles() {
    const ROLES: [&str; 11] = [
        "unmatched",
        "unmatched(mode = M)",
        "unmatched(mode(*))",
        "end",
        "trivia",
        "newline",
        "newline",
        "opens",
        "closes",
        "indent",
        "dedent",
    ];
    const CONDITIONS: [&str; 7] = [
        "",
        "",
        "",
        "after = V0",
        "not_after = [V1, V2]",
        "after = [V3, V3]",
        "until = \"x\"",
    ];
    let (rng, mut accepted) = (&mut Rng::with_seed(4), 0);
    for _ in 0..700 {
        let variant = |index| {
            let roles = Vec::from_iter(
                (0..[0, 0, 1, 1, 1, 1, 2][rng.usize(..7)]).map(|_| pick(rng, &ROLES)),
            );
            let has_no_rule = roles
                .iter()
                .any(|role| role.contains("unm") || role.contains("dent") || *role == "end");
            let mut text = String::from_iter(roles.iter().map(|role| format!("#[lexer({role})] ")));
            if has_no_rule == (rng.u8(..12) == 0) {
                let pattern = pick(
                    rng,
                    &[
                        "a", "b+", "[a-c]", r"\\n", "(?s).", "ab", "c$", "d", "e", "(",
                    ],
                );
                text += &format!(
                    "#[regex(\"{pattern}\", {}, {})]",
                    pick(rng, &OPTIONS),
                    pick(rng, &CONDITIONS)
                )
                .replace(", , ", ", ");
            }
            let fields = ["(String)", "()", "{}", "(u8, u8)"]
                .get(rng.usize(..30))
                .unwrap_or(&"");
            format!("{text} V{index}{fields},\n")
        };
        let mut variants = String::from_iter((0..4).map(variant));
        variants += pick(rng, &["", "", "#[lexer(indent)] In, #[lexer(dedent)] Out"]);
        let more = [
            "tab = 0",
            "tab = 4",
            "tab = 70000",
            "kind = K",
            r#"skip(" ", after = V0)"#,
        ]
        .get(rng.usize(..15));
        let source = format!(
            "#[lexer(modes(M), skip(\"~\", mode(*), switch = M), {})] #[lexer({})] enum E {{ {variants} }}",
            pick(rng, &SETTINGS),
            more.unwrap_or(&"extras = u8"),
        );
        accepted += usize::from(derives(&source));
    }
    assert!((20..500).contains(&accepted), "{accepted} accepted");
}
