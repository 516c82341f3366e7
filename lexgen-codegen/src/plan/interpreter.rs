//! A grammar as the byte string that the runtime's `interpreted` describes. It has no generated code,
//! so each rule is an action, and says what it does.

use super::actions::{self, Actions};
use super::parts::{AllParts, Form};
use super::roles;
use super::sections::sections;
use super::table::{Stored, Table};
use crate::check::{Automata, Mark};
use crate::grammar::Grammar;

pub fn interpreter_table(grammar: &Grammar, automata: &Automata) -> Vec<u8> {
    let stored = Stored::new(automata, &Default::default());
    let table = Table::new(
        grammar,
        &stored,
        &Actions::one_for_each_rule(grammar),
        &actions::effects(grammar),
    );
    let of_rules = AllParts::new(grammar, automata)
        .by_rule
        .into_iter()
        .flat_map(|(rule, parts)| {
            let referenced = parts
                .referenced
                .map_or([Mark::FromStart(0); 2], |group| group.marks);
            let marks = referenced
                .into_iter()
                .chain(parts.captured.iter().flat_map(|group| group.marks));
            let pairs = marks.flat_map(|mark| match mark {
                Mark::FromStart(distance) => [0, distance],
                Mark::FromEnd(distance) => [1, distance],
                Mark::Found(index) => [2, index],
                Mark::Inside(end) => [3, end],
            });
            let word = |number: usize| (number as u32).to_le_bytes();
            let closer = |form| {
                (parts.closer.iter().find(|closer| closer.form == form))
                    .map_or_else(Vec::new, |closer| closer.bytes.clone())
            };
            let program = parts
                .search
                .as_ref()
                .map_or_else(Vec::new, |search| search.program.clone());
            [
                word(rule.0).to_vec(),
                pairs.flat_map(word).collect(),
                program,
                closer(Form::Literal),
                closer(Form::General),
            ]
        });
    sections(
        [table.bytes, roles::of_rules(grammar)]
            .into_iter()
            .chain(of_rules),
    )
}
