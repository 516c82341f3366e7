//! Tiny grammars with closers, `after` and roles laid over them.

use crate::tiny::Writer;
use crate::{After, Closer, Grammar, Role, Rule, Source};
use fastrand::Rng;

const OPENERS: &[&str] = &[
    "<", "<", "<!", "/a", "#", "<+", "[<#]", r"\b<", "<a*", "(?m:^)#", "<\n?",
];
const CLOSERS: &[&str] = &[
    ">",
    ">",
    "a/",
    "-->",
    "#",
    "=",
    ";",
    r"\n",
    "aab",
    "(?m:^)>",
    ">(?m:$)",
    r"(?-u:\b)a(?-u:\b)",
    "(?mR:$)",
    "$",
    ">+",
    "a+b",
    "a(?:.*b)?",
    "bc|abc|>",
    "(?i)k",
    r"\bab\b",
    ">|<<",
    "(?:ab)*>",
    "[>a]{2}",
];
const FENCED_OPENERS: &[&str] = &[
    "<(?<k>#*)",
    "(?<k>#+)<",
    "<(?<k>[ab]+) ?",
    "<(?<k>[^ ]{1,3})",
    "<(?<k>a)?",
    r"<(?<k>[a-c]*)\n",
    "(?<k>[<#])",
    "<(?:(?<k>a|ab)b?)+",
    r"<(?<k>(?s:.))",
];
const FENCED_CLOSERS: &[&str] = &[
    r"\k<k>",
    r">\k<k>",
    r"\k<k>>",
    r">>\k<k>a",
    r"(?m)^\k<k>$",
    r"(?-u:\b)\k<k>",
    r"(?m)^[ \t]*\k<k>;?$",
    r"\k<k>>+",
    r"a?\k<k>",
    r"\k<k>(?:.*b)?",
    r">|a\k<k>",
    r"\b\k<k>\b",
    r"[ab]{1,2}\k<k>|c+",
    r"a*\k<k>b*>",
];
const KEYWORDS: &[&str] = &["ab", "abc", "cab", "baa", "back", "bad", "dead", "face"];

pub fn grammar(rng: &mut Rng) -> Grammar {
    let mut writer = Writer::new(rng);
    let (has_closers, has_lines) = (writer.rng.u8(..3) > 0, writer.rng.u8(..5) < 3);
    let mut rules = Vec::new();
    if has_lines {
        rules.extend(of_lines(&mut writer));
    }
    for _ in 0..if has_closers { writer.rng.u8(1..4) } else { 0 } {
        rules.push(with_closer(&mut writer));
    }
    if writer.rng.u8(..4) == 0 {
        rules.extend(KEYWORDS.iter().map(|keyword| Rule::token(keyword)));
        rules.push(Rule::regex("[a-k]+"));
    }
    rules.iter_mut().for_each(|rule| writer.place(rule));
    for _ in 0..writer.rng.u8(1..4) + writer.mode_count {
        rules.push(writer.rule());
    }
    let (source, rng) = (writer.source, writer.rng);
    let (has_after, has_roles, has_callbacks) =
        (rng.bool(), has_lines || rng.bool(), rng.u8(..3) == 0);
    for rule in &mut rules {
        if has_after && rng.u8(..if rule.is_literal { 6 } else { 3 }) == 0 {
            // The last two variants are often `indent` and `dedent`.
            let picks = (0..rng.u8(1..5))
                .map(|_| [rng.usize(..2), rng.usize(..12)][rng.usize(..2)])
                .collect();
            rule.after = Some(After {
                is_negated: rng.bool(),
                picks,
            });
        }
        if rule.variant.is_some() {
            rule.has_callback = has_callbacks && rng.u8(..3) == 0;
            let roles = [
                Role::Trivia,
                Role::Trivia,
                Role::Opens,
                Role::Closes,
                Role::Closes,
            ];
            let choices = if has_lines { &roles[..] } else { &roles[..2] };
            let role = choices.get(rng.usize(..20)).filter(|_| has_roles);
            rule.role = rule.role.or(role.copied());
        }
    }
    let mut grammar = Grammar::new(source, rules);
    if has_roles && rng.bool() {
        grammar.added.push(Role::End);
    }
    for mode in 0..grammar.mode_count {
        if has_roles && rng.u8(..5) < 2 {
            let is_trivia = rng.u8(..4) == 0;
            grammar.added.push(Role::Unmatched { mode, is_trivia });
        }
    }
    if has_lines && rng.u8(..5) > 0 {
        grammar.added.extend([Role::Indent, Role::Dedent]);
        grammar.tab = rng.bool().then(|| rng.usize(1..5));
    }
    grammar
}

fn of_lines(writer: &mut Writer<'_>) -> Vec<Rule> {
    let with_role = |role, pattern| Rule {
        role: Some(role),
        ..Rule::regex(pattern)
    };
    let newline = writer.pick(&[r"\n", r"\n", r"\r?\n", r"[\n;]", r"\n+", r"\n ?"]);
    let mut rules = vec![with_role(Role::Newline, newline)];
    // Blanks may also be tokens, or errors.
    match writer.rng.u8(..8) {
        0 => {}
        1 => rules.push(with_role(Role::Trivia, r"[ \t]+")),
        _ => rules.push(Rule::skip(writer.pick(&[r"[ \t\x0C]+", r"[ \t]", " +"]))),
    }
    if writer.rng.bool() {
        rules.extend([
            with_role(Role::Opens, r"\("),
            with_role(Role::Closes, r"\)+"),
        ]);
    }
    if writer.rng.bool() {
        rules.push(with_role(Role::Trivia, "%[a ]*"));
    }
    rules
}

pub(crate) fn with_closer(writer: &mut Writer<'_>) -> Rule {
    let kind = writer.rng.u8(..10);
    let [opener, pattern] = match kind {
        0..3 => [FENCED_OPENERS, FENCED_CLOSERS].map(|choices| writer.one_of(choices)),
        3 => [
            writer.one_of(FENCED_OPENERS),
            format!(r"{}\k<k>{}", writer.pattern(1), writer.pattern(2)),
        ],
        4..8 => [OPENERS, CLOSERS].map(|choices| writer.one_of(choices)),
        8 => [writer.one_of(OPENERS), writer.pattern(3)],
        _ => [writer.pattern(2), writer.pattern(2)],
    };
    let nests = kind > 3 && writer.rng.u8(..5) < 2;
    let mut rule = match writer.rng.u8(..5) {
        0 => Rule::skip(&opener),
        _ => Rule::regex(&opener),
    };
    rule.ignore_case = writer.source == Source::Text && writer.rng.u8(..10) == 0;
    if !nests && writer.rng.u8(..8) == 0 {
        rule.not_followed_by = Some(writer.pattern(1));
    }
    rule.closer = Some(Closer { pattern, nests });
    rule
}
