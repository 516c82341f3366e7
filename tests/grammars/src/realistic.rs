//! Grammars shaped like those of programming languages.
//!
//! The seed's residues choose the features, so that a few dozen consecutive seeds have each of them,
//! alone and together. Chance chooses the rest.

use crate::ModeAction::{Pop, Push, Switch};
use crate::{Grammar, Rule, Source};
use fastrand::Rng;

const BLANKS: &[&str] = &[
    r"[ \t\r\n]+",
    r"[ \t\r\n]+",
    r"[ \t]+",
    " ",
    " +",
    r"\s+",
    r"[ \t\n]",
    r"( |\\\n)+",
    r"[ ,]+",
];
/// Rules that start as a skip does, or that a skip starts as.
const BLANK_RIVALS: &[&str] = &[
    r"\n[ \t]*",
    r"\r?\n",
    "  +;",
    r" \.",
    r"\t+[a-z]",
    r" +\n",
    "    ",
];
const ASCII_NAMES: &[&str] = &[
    "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_$][a-zA-Z0-9_$]*",
    "[a-z_]+",
    "[a-zA-Z][a-zA-Z0-9_]*[?!]?",
    "[a-zA-Z_]+(-[a-z0-9]+)*",
    "[a-zA-Z_][a-zA-Z0-9_]*'*",
];
const WIDE_NAMES: &[&str] = &[
    r"[\p{XID_Start}_]\p{XID_Continue}*",
    r"[a-zA-Z_\u{80}-\u{10FFFF}][a-zA-Z0-9_\u{80}-\u{10FFFF}]*",
    r"[a-zA-Z_à-ÿα-ω][a-zA-Z0-9_à-ÿα-ω]*",
    r"[a-zA-Z_\p{Greek}\p{Han}]+",
    r#"[^\s!-/:-@\[-^`{-~0-9]+"#,
];
const BYTE_NAMES: &[&str] = &[
    r"(?-u)[a-zA-Z_\x80-\xFF][\w\x80-\xFF]*",
    r"(?-u)[a-zA-Z_]\w*",
    "[a-zA-Z_α-ω]+",
];
const NUMBERS: &[&str] = &[
    "[0-9]+",
    "[0-9][0-9_]*",
    r"[0-9]+\.[0-9]+",
    r"[0-9]+\.[0-9]*([eE][+-]?[0-9]+)?",
    r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
    "0[xX][0-9a-fA-F]+(u8|u16|i32)?",
    r"\.[0-9]+",
    "[0-9]{4}-[0-9]{2}-[0-9]{2}",
    "#[0-9a-f]{3}([0-9a-f]{3})?",
];
const OPERATORS: &[&str] = &[
    ".", "...", "..=", "+", "++", "+=", "-", "->", "-->", "=", "==", "===", "=>", "<", "<<=",
    "<!--", "<=>", ">", ">>>=", "/", "/=", "*", "**", "(", ")", "[", "]", ";", ",", ":", "::", "!",
    "!==", "?", "?.", "&&", "|", "#", "%:%:", "%", "\\", "\0", "@",
];
const WIDE_OPERATORS: &[&str] = &["→", "→→→", "≤", "-→", "λ", "😀", ".·."];
const STRINGS: &[&str] = &[
    r#""([^"\\]|\\.)*""#,
    r#""([^"\\\n]|\\["\\nt]|\\u[0-9a-fA-F]{4})*""#,
    r#""[^"\\\x00-\x1F]*(\\.[^"\\\x00-\x1F]*)*""#,
    "'([^']|'')*'",
    r"'([^'\\]|\\.)'",
    "'[a-z]+",
    r#"(b|r|br)"[^"]*""#,
    r#""""([^"]|"[^"]|""[^"])*""""#,
    r"<[a-z./]+>",
];
const COMMENTS: &[&str] = &[
    r"//[^\n]*",
    r"///.*",
    r"#[^\r\n]*",
    r"--.*\n",
    r"/\*([^*]|\*+[^*/])*\*+/",
    r"/\*[^*]*\*+([^/*][^*]*\*+)*/",
    r"\(\*[^*]*\*\)",
];
/// Runs that no few ranges or stop bytes describe, and runs of very few or all bytes.
const INTRICATE: &[&str] = &[
    r"@[acegikmoqsuwy02468!%+]+",
    r"~[^aeiou13579 \n;,(\[]*",
    r"\^[!#-&*-/<-?A-FM-Z^|~]+",
    r"&[\x00-\x08\x7F]+",
    r"\$[ -~]*",
    r"=+>",
    r"__END__(?s:.)*",
];
const LAZY: &[&str] = &[
    r"/\*(?s:.)*?\*/",
    r"<!--.*?-->",
    r#""""(?s:.*?)""""#,
    r"\[\[.+?\]\]",
    "<.*?>+",
    r"%[a-z]*?(x|xy)",
];
const ANCHORED: &[&str] = &[
    r"(?m)^#[a-z]+",
    r"\A#!.*",
    r"(?m)^ +",
    r"(?m);+$",
    r"(?mR)\\$",
    r"[a-z]+\z",
    r"(?-u:\b)[0-9]+(?-u:\b)",
    r"(?mR)^=+$",
    r"(?-u)\Bif",
];
const WORDS: &[&str] = &[
    "if", "in", "int", "is", "else", "elseif", "for", "fn", "k", "ask", "struct", "self", "b",
    "u8", "not_in", "end",
];

struct Writer<'r> {
    rng: &'r mut Rng,
    rules: Vec<Rule>,
}

pub fn grammar(seed: u64, rng: &mut Rng) -> Grammar {
    let source = if seed % 7 == 3 {
        Source::Bytes
    } else {
        Source::Text
    };
    let is_wide = seed % 2 == 1;
    let mut writer = Writer {
        rng,
        rules: Vec::new(),
    };
    writer.add(BLANKS, 1, Rule::skip);
    if seed % 3 == 2 {
        writer.add(BLANK_RIVALS, 2, Rule::regex);
    }
    if seed % 4 == 2 || seed % 9 == 1 {
        writer.contexts();
    }
    if seed % 5 == 4 {
        writer.add(ANCHORED, 3, Rule::regex);
        if source == Source::Text {
            writer.add(&[r"\bend\b", r"[0-9]+\b", r"\b{start}_+"], 1, Rule::regex);
        }
    }
    if seed % 5 == 1 {
        writer.add(LAZY, 2, Rule::regex);
        writer.add(LAZY, 1, |pattern| Rule::regex(pattern).followed_by(" *;"));
        writer.add(LAZY, 1, Rule::skip);
    }
    writer.keywords(seed);
    let names = match source {
        Source::Bytes => BYTE_NAMES,
        Source::Text if is_wide => WIDE_NAMES,
        Source::Text => ASCII_NAMES,
    };
    writer.add(
        &["[A-Z][A-Z_]+", "[a-z]+!", "_+", "[a-z]+:"],
        seed as usize % 2,
        Rule::regex,
    );
    writer.add(names, 1, Rule::regex);
    writer.add(NUMBERS, 3, Rule::regex);
    let operators = writer.rng.usize(6..24);
    writer.add(OPERATORS, operators, Rule::token);
    writer.add(&[".", "..."], 2, Rule::token);
    writer.add(WIDE_OPERATORS, 3 * usize::from(is_wide), Rule::token);
    writer.add(STRINGS, 2, Rule::regex);
    writer.add(COMMENTS, 1, Rule::skip);
    writer.add(COMMENTS, 1, Rule::regex);
    writer.add(INTRICATE, 2, Rule::regex);
    if source == Source::Bytes {
        writer.add(
            &[r"(?-u)\xFE[\x80-\xFF]", r"(?-u)\xFF+", r"(?-u)`[^`]*`"],
            2,
            Rule::regex,
        );
    }
    writer.vary();
    if seed % 4 == 1 || seed % 11 == 6 {
        writer.modes();
    }
    Grammar::new(source, writer.rules)
}

impl Writer<'_> {
    fn add(&mut self, patterns: &[&str], count: usize, rule: impl Fn(&str) -> Rule) {
        let chosen = self.rng.choose_multiple(patterns, count);
        self.rules
            .extend(chosen.into_iter().map(|pattern| rule(pattern)));
    }

    fn keywords(&mut self, seed: u64) {
        let mut words = Vec::from_iter(
            self.rng
                .choose_multiple(WORDS, 5)
                .into_iter()
                .map(|&word| word.to_owned()),
        );
        let invented = if seed.is_multiple_of(6) || seed % 14 == 5 {
            70
        } else {
            2
        };
        for _ in 0..invented {
            let len = self.rng.usize(2..6);
            words.push(self.word(len));
        }
        // Around the sixteen bytes that a look-up compares at once, and alike up to there.
        if seed % 3 == 1 {
            let long = self.word(18);
            words.extend([15, 16, 17].map(|len| long[..len].to_owned()));
            words.push(format!("{}x", &long[..16]));
        }
        if seed % 4 < 2 {
            let first = &words[0];
            words.extend([
                first.to_uppercase(),
                first[..1].to_uppercase() + &first[1..],
                "größe".to_owned(),
            ]);
        }
        words.sort();
        words.dedup();
        self.rng.shuffle(&mut words);
        let case_blind_tenths = [0, 10, 0, 5, 0][(seed / 2 % 5) as usize];
        for word in words {
            let mut rule = Rule::token(&word);
            rule.ignore_case = self.rng.u8(..10) < case_blind_tenths;
            self.rules.push(rule);
        }
        self.add(
            &[
                "true|false",
                "[iu](8|16|32)",
                "nil|[Nn]ull",
                "r[0-3]",
                "else if",
            ],
            1,
            Rule::regex,
        );
        self.add(&["pass", "rem"], seed as usize % 2, Rule::skip);
    }

    fn word(&mut self, len: usize) -> String {
        (0..len)
            .map(|_| char::from(b"aeiknstz_"[self.rng.usize(..9)]))
            .collect()
    }

    fn contexts(&mut self) {
        let rules = [
            Rule::regex(r"[0-9]+\.").not_followed_by(r"[.a-z]"),
            Rule::regex("[a-z]+").followed_by(r"\("),
            Rule::regex("[a-z]+").followed_by(r"[ \t]*="),
            Rule::regex("[a-z]+")
                .followed_by("[a-z]*:")
                .not_followed_by(".*::"),
            Rule::token("if").not_followed_by(r" *\("),
            Rule::token("<").followed_by("[^<>;]*>"),
            Rule::token("?.").not_followed_by("[0-9]"),
            Rule::token("-").followed_by(r"[0-9]|\z"),
            Rule::regex(" +").followed_by(r"\n"),
            Rule::skip(";").followed_by(r"\s*;"),
        ];
        self.rules.extend(self.rng.choose_multiple(rules, 3));
    }

    /// Gives some rules a priority or a callback, and has some share a variant.
    fn vary(&mut self) {
        let has_callbacks = self.rng.bool();
        for rule in &mut self.rules {
            rule.priority = (self.rng.u8(..16) == 0).then(|| self.rng.i32(-1..3));
            rule.has_callback = has_callbacks && self.rng.u8(..6) == 0;
            if self.rng.u8(..3) == 0 {
                rule.variant = rule.variant.map(|_| 0);
            }
        }
    }

    /// Template strings, nested comments, and a mode that shares some of the main one's rules.
    fn modes(&mut self) {
        for rule in &mut self.rules {
            rule.modes.extend(self.rng.bool().then_some(3));
        }
        let rules = [
            Rule::token("`").then(Push(1)),
            Rule::token("}").then(Pop),
            Rule::token("{").then(Push(0)),
            Rule::token("`").in_modes(&[1]).then(Pop),
            Rule::token("${").in_modes(&[1]).then(Push(0)),
            Rule::regex(r"([^`$\\]|\\.)+|\$").in_modes(&[1]),
            Rule::skip(r"\{-").in_modes(&[0, 2]).then(Push(2)),
            Rule::skip(r"-\}").in_modes(&[2]).then(Pop),
            Rule::skip(r"[^{-]+|[{-]").in_modes(&[2]),
            Rule::token("asm").then(Switch(3)),
            Rule::token("done").in_modes(&[3]).then(Switch(0)),
        ];
        self.rules.splice(0..0, rules);
    }
}
