//! The roles as the byte string that the runtime's `roles::table` describes.

use super::actions::Actions;
use super::sections::{cells, sections};
use crate::grammar::{Grammar, Role, Rule, Shape, VariantId};

const TRIVIA: u8 = 1;
const NEWLINE: u8 = 2;
const UNIT: u8 = 4;
const MADE_OF_TEXT: u8 = 8;

const MAY_BE_QUIET: u8 = 1;
const UNMATCHED: u8 = 2;

/// Those of a compiled lexer, whose tokens are numbered by variant.
pub fn of_variants(grammar: &Grammar, actions: &Actions) -> Vec<u8> {
    // A callback on a unit variant may return any token.
    let is_unit = |variant: VariantId| grammar.variants[variant.0].shape == Shape::Unit;
    let makes_any =
        |rule: &Rule| rule.has_callback && !rule.only_skips && rule.variant.is_some_and(is_unit);
    let mut is_made_of_text = vec![!grammar.rules.iter().any(makes_any); grammar.variants.len()];
    for rule in grammar
        .rules
        .iter()
        .filter(|rule| !rule.captures.is_empty() || (rule.has_callback && !rule.only_slices))
    {
        rule.variant
            .into_iter()
            .for_each(|variant| is_made_of_text[variant.0] = false);
    }
    let ids = || (0..grammar.variants.len()).map(VariantId);
    let variants = ids().map(|id| {
        let [flags, class, brackets] = variant(grammar, Some(id));
        let made = if is_unit(id) {
            UNIT
        } else {
            MADE_OF_TEXT * u8::from(is_made_of_text[id.0])
        };
        [flags | made, class, brackets]
    });
    let of_units = ids().map(|id| [MAY_BE_QUIET * u8::from(is_quiet(grammar, Some(id))), 0]);
    let of_others = actions.non_unit.iter().map(|&(_, rule)| {
        let rule = grammar.rule(rule);
        let [flags, class] = expected(grammar, rule);
        [
            flags | (MAY_BE_QUIET * u8::from(rule.only_skips || makes_any(rule))),
            class,
        ]
    });
    encode(
        grammar,
        0,
        variants.collect(),
        of_units.chain(of_others).collect(),
    )
}

/// Those of the interpreter, whose tokens and actions are numbered by rule, and after those by variant.
#[cfg(feature = "generate")]
pub fn of_rules(grammar: &Grammar) -> Vec<u8> {
    let variants = (grammar.rules.iter().map(|rule| rule.variant))
        .chain((0..grammar.variants.len()).map(|id| Some(VariantId(id))));
    let actions = grammar.rules.iter().map(|rule| expected(grammar, rule));
    encode(
        grammar,
        grammar.rules.len(),
        variants.map(|id| variant(grammar, id)).collect(),
        actions.collect(),
    )
}

fn encode(
    grammar: &Grammar,
    first_variant: usize,
    variants: Vec<[u8; 3]>,
    actions: Vec<[u8; 2]>,
) -> Vec<u8> {
    let has_unmatched = grammar.rules.iter().any(|rule| rule.unmatched.is_some());
    let numbers = [
        grammar.modes.len(),
        grammar.tab.into(),
        has_unmatched.into(),
    ]
    .map(Some);
    let tokens = [Role::Newline, Role::Indent, Role::Dedent, Role::End]
        .map(|role| Some(first_variant + grammar.with_role(role)?.0));
    let has_after = grammar.has_after();
    let starts = grammar
        .starts
        .by_class
        .iter()
        .filter(|_| has_after)
        .map(|start| start.0);
    sections([
        cells(numbers.into_iter().chain(tokens)),
        variants.into_flattened(),
        actions.into_flattened(),
        starts.collect(),
    ])
}

/// A skip that the interpreter shows is trivia.
fn variant(grammar: &Grammar, id: Option<VariantId>) -> [u8; 3] {
    let Some(id) = id else {
        return [TRIVIA, 0, 0];
    };
    let (flags, brackets) = match grammar.variants[id.0].role {
        Some(Role::Trivia) => (TRIVIA, 0),
        Some(Role::Newline) => (NEWLINE, 0),
        Some(Role::Opens) => (0, 1_i8),
        Some(Role::Closes) => (0, -1),
        _ => (0, 0),
    };
    [
        flags,
        grammar.starts.classes[id.0],
        brackets.cast_unsigned(),
    ]
}

fn is_quiet(grammar: &Grammar, id: Option<VariantId>) -> bool {
    variant(grammar, id)[0] != 0
}

fn expected(grammar: &Grammar, rule: &Rule) -> [u8; 2] {
    let flags = (MAY_BE_QUIET * u8::from(is_quiet(grammar, rule.variant)))
        | (UNMATCHED * u8::from(rule.unmatched.is_some()));
    [flags, variant(grammar, rule.variant)[1]]
}
