//! The rules of a grammar for re2c and for flex. `peers/c` has the files that they go into.

use crate::grammar::{Action, Rule, text};
use crate::{Grammar, byte_pattern};

/// A jump to the current mode, and a re2c block for each mode.
pub fn re2c_rules(grammar: &Grammar) -> String {
    let mut blocks = String::from("#define RESUME do {");
    for mode in 1..grammar.modes.len() {
        blocks += &format!(" if (s->modes.current == {mode}) goto mode_{mode};");
    }
    blocks += " goto mode_0; } while (0)\nRESUME;\n";
    for (number, mode) in grammar.modes.iter().enumerate() {
        blocks += &format!("mode_{number}: s->start = s->end;\n/*!re2c\n");
        for rule in &grammar.rules {
            if rule.modes.contains(mode) {
                let resume = match rule.action {
                    Some(_) => "RESUME;".into(),
                    None => format!("goto mode_{number};"),
                };
                blocks += &line(grammar, rule, &resume);
            }
        }
        blocks += "[\\x00] { return END; }\n* { return ERROR; }\n*/\n";
    }
    blocks
}

/// A flex start condition for each mode, the `%%` line, and the rules.
pub fn flex_rules(grammar: &Grammar) -> String {
    let condition = |mode: &String| match mode.as_str() {
        "Main" => "INITIAL".into(),
        _ => format!("IN_{mode}"),
    };
    let declarations = grammar.modes[1..].iter();
    let mut rules: String = declarations
        .map(|mode| format!("%x {}\n", condition(mode)))
        .collect();
    rules += "%%\n";
    for rule in &grammar.rules {
        let conditions: Vec<_> = rule.modes.iter().map(condition).collect();
        rules += &format!("<{}>{}", conditions.join(","), line(grammar, rule, ""));
    }
    rules
}

fn line(grammar: &Grammar, rule: &Rule, after_skip: &str) -> String {
    let action = match &rule.action {
        Some(Action::Push(mode)) => format!("PUSH({});", grammar.mode_number(mode)),
        Some(Action::Pop) => "POP();".into(),
        None => String::new(),
    };
    let kind = rule.variant.as_ref().map(|variant| grammar.kind(variant));
    let result = match (kind, &rule.callback) {
        (Some(kind), Some(callback)) => format!("CALL({}, {kind});", text(callback)),
        (Some(kind), None) => format!("return {kind};"),
        (None, Some(callback)) => panic!("a skip has the callback `{}`", text(callback)),
        (None, None) => after_skip.into(),
    };
    format!("{} {{ {action} {result} }}\n", byte_pattern::of_rule(rule))
}

/// A `KIND_` constant for each variant, for the callbacks in C.
pub fn kind_constants(grammar: &Grammar) -> String {
    let variants = grammar.token_enum.variants.iter().enumerate();
    variants
        .map(|(kind, variant)| format!("#define KIND_{} {kind}\n", variant.ident))
        .collect()
}
