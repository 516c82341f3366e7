//! Whatever the attributes hold, the derive answers with Rust: a lexer or errors, and never a panic.

use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};

const ATTRIBUTE_PIECES: &str = r##"skip subpattern modes deny_overlap extras error utf8 lifetime crate kind
    backend compat type export_dir callback priority ignore followed_by not_followed_by mode push pop
    switch allow_greedy name eror mdoes case table logos none true false move Main A r#A Self self _ T u8
    = = = = , , , , , - * | || < > :: ! & # . ; => 's 'static '_ 0 1 99999999999999999999999 1.5 1u8 'a' b'a'
    "" "a" "a+" "(?&A)" "(" b"\xFF" c"a" r#"""# "a"b |s|s Vec<u8,T> a::b a!()"##;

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
        let (key, rest) = (pick(rng, &pieces[..27]), jumble(rng, &pieces, " ", 3));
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
        let fields = pick(rng, &["", "", "(T)", "()", "{ a: u8 }"]);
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
