//! The page's list of rules, with how often each has matched.

use crate::grammar::token_name;
use crate::lexing::Kind;
use crate::terminal::visible;
use lexgen_codegen::tools::{Grammar, ModeId, Role, Rule, RuleId, VariantId};
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RowId(pub usize);

struct Row {
    name: String,
    /// Its pattern as it is written with its conditions, or else its role.
    pattern: String,
    has_context: bool,
    variant: Option<VariantId>,
    matches: u64,
}

/// A row for each rule that was written, and for each role that makes tokens.
pub struct Rows<'g> {
    pub grammar: &'g Grammar,
    rows: Vec<Row>,
    of_rule: Vec<RowId>,
    of_role: BTreeMap<VariantId, RowId>,
}

impl<'g> Rows<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut rows = Self {
            grammar,
            rows: Vec::new(),
            of_rule: Vec::new(),
            of_role: BTreeMap::new(),
        };
        for id in grammar.rule_ids() {
            let rule = grammar.rule(id);
            let row = match rule.variant.filter(|_| rule.unmatched.is_some()) {
                Some(variant) => rows.of_role(variant),
                None => {
                    let closer = (rule.closer.as_ref()).map(|closer| closer.pattern.brief());
                    let parts = Vec::from_iter([rule.pattern.brief()].into_iter().chain(closer));
                    let pattern = parts.join(" … ") + &conditions(rule, grammar);
                    let row = rows.add(token_name(grammar, id), &pattern, rule.variant);
                    rows.rows[row.0].has_context = rule.has_context();
                    row
                }
            };
            rows.of_rule.push(row);
        }
        for (index, variant) in grammar.variants.iter().enumerate() {
            if matches!(variant.role, Some(Role::End | Role::Indent | Role::Dedent)) {
                rows.of_role(VariantId(index));
            }
        }
        rows
    }

    fn add(&mut self, name: &str, pattern: &str, variant: Option<VariantId>) -> RowId {
        self.rows.push(Row {
            name: name.to_owned(),
            pattern: visible(pattern),
            has_context: false,
            variant,
            matches: 0,
        });
        RowId(self.rows.len() - 1)
    }

    fn of_role(&mut self, id: VariantId) -> RowId {
        if let Some(&row) = self.of_role.get(&id) {
            return row;
        }
        let variant = &self.grammar.variants[id.0];
        let role = format!("({})", variant.role.map_or("unmatched", Role::word));
        let row = self.add(&variant.name.text, &role, Some(id));
        self.of_role.insert(id, row);
        row
    }

    pub fn of_rule(&self, rule: RuleId) -> RowId {
        self.of_rule[rule.0]
    }

    /// Counts an item, and gives its row. An error has none.
    pub fn count(&mut self, kind: Kind) -> Option<RowId> {
        let row = match kind {
            Kind::Token(rule) | Kind::Skip(rule) => self.of_rule(rule),
            Kind::Added(variant) => self.of_role(variant),
            Kind::Error(_) => return None,
        };
        self.rows[row.0].matches += 1;
        Some(row)
    }

    pub fn json(&self) -> Value {
        Value::from_iter(self.rows.iter().map(|row| {
            json!({
                "name": row.name,
                "pattern": row.pattern,
                "hasContext": row.has_context,
                "variant": row.variant.map(|variant| variant.0),
                "matches": row.matches,
            })
        }))
    }
}

/// What else than its pattern a rule asks for. It may be all that tells two rules of a variant apart.
fn conditions(rule: &Rule, grammar: &Grammar) -> String {
    let mut words = String::new();
    if rule.modes != [ModeId::MAIN] {
        let name = |mode: &ModeId| grammar.modes[usize::from(mode.0)].text.as_str();
        words += &format!(" in {}", first_few(rule.modes.iter().map(name)));
    }
    if let Some(after) = &rule.after {
        // Only `not_after` holds at the start of the input.
        let not = if after.holds(None) { " not" } else { "" };
        let name = |variant: &VariantId| grammar.variants[variant.0].name.text.as_str();
        words += &format!(
            "{not} after {}",
            first_few(after.variants().iter().map(name))
        );
    }
    for (not, context) in [("", &rule.followed_by), (" not", &rule.not_followed_by)] {
        if let Some(context) = context {
            words += &format!("{not} followed by {}", context.brief());
        }
    }
    words
}

fn first_few<'n>(mut names: impl Iterator<Item = &'n str>) -> String {
    let mut few = Vec::from_iter(names.by_ref().take(3));
    few.extend(names.next().map(|_| "…"));
    few.join(", ")
}
