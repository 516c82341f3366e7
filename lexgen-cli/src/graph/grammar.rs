//! The picture of a grammar: an entry for each set of active rules, and on each accepting state its rules.

use super::Stage;
use super::picture::{Names, Picture};
use crate::grammar::{GrammarFile, Options, is_conflict, token_name};
use crate::outcome::Outcome;
use crate::terminal::{Report, some_of, visible};
use automata_core::PatternId;
use lexgen_codegen::tools::{Grammar, ModeAction, ModeId, Nesting, RuleId, Start, VariantId};
use std::path::Path;

pub fn picture(path: &Path, options: &Options, stage: Stage) -> Outcome<Picture> {
    let file = GrammarFile::read(path, options)?;
    let analysis = file
        .analyze(options)
        .map_err(|diagnostic| file.refuse([&*diagnostic]))?;
    let (grammar, diagnostics) = (&analysis.grammar, &analysis.diagnostics);
    let automata = analysis
        .automata
        .as_ref()
        .filter(|_| diagnostics.iter().all(is_conflict));
    let automata = automata.ok_or_else(|| file.refuse(diagnostics))?;
    diagnostics
        .iter()
        .for_each(|conflict| file.report(conflict, Report::warning).emit());

    let pattern = |pattern: PatternId| match stage {
        Stage::Minimal => caption(grammar, automata.rule_of(pattern)),
        _ if pattern.index() < grammar.rules.len() => caption(grammar, RuleId(pattern.index())),
        _ => "trailing context".to_owned(),
    };
    let entry = |&start: &Start| {
        let mode = grammar
            .modes
            .get(usize::from(start.mode.0))
            .filter(|_| grammar.modes.len() > 1);
        let before = grammar.before(start).map(|_| tokens_before(grammar, start));
        Vec::from_iter(mode.map(|mode| mode.text.clone()).into_iter().chain(before)).join(", ")
    };
    let entries = grammar.starts.all.iter().map(entry).collect();
    let names = Names {
        entries,
        pattern: &pattern,
    };
    let starts = |&start: &Start| {
        let active = grammar
            .rule_ids()
            .filter(|&rule| grammar.rule(rule).is_active(start));
        active
            .map(|rule| automata.nfa.start(rule.pattern()))
            .collect()
    };
    Ok(match stage {
        Stage::Nfa => Picture::of_nfa(
            &automata.nfa,
            &Vec::from_iter(grammar.starts.all.iter().map(starts)),
            &names,
        ),
        Stage::Dfa => Picture::of_dfa(&automata.dfa, &names),
        Stage::Minimal => Picture::of_dfa(&automata.minimal, &names),
    })
}

/// The variant, with what else the rule asks or does.
fn caption(grammar: &Grammar, id: RuleId) -> String {
    let rule = grammar.rule(id);
    let mode = |mode: ModeId| &grammar.modes[usize::from(mode.0)].text;
    let parts = [
        Some(token_name(grammar, id).to_owned()),
        rule.followed_by
            .as_ref()
            .map(|context| format!("followed by {}", context.brief())),
        rule.not_followed_by
            .as_ref()
            .map(|context| format!("not followed by {}", context.brief())),
        rule.unmatched.map(|_| "unmatched".to_owned()),
        rule.closer.as_ref().map(|closer| match closer.nesting {
            Nesting::Flat => format!("until {}", closer.pattern.brief()),
            Nesting::Nested => format!("nested until {}", closer.pattern.brief()),
        }),
        rule.variant
            .and_then(|variant| grammar.variants[variant.0].role)
            .map(|role| role.word().to_owned()),
        rule.mode_action.map(|action| match action {
            ModeAction::Push(to) => format!("push {}", mode(to)),
            ModeAction::Pop => "pop".to_owned(),
            ModeAction::Switch(to) => format!("switch {}", mode(to)),
        }),
    ];
    visible(&Vec::from_iter(parts.into_iter().flatten()).join(", "))
}

/// A start serves all tokens that leave the same rules active.
fn tokens_before(grammar: &Grammar, start: Start) -> String {
    if start.last.is_none() {
        return "at the start, or after any other".to_owned();
    }
    let id = grammar.start_after(start.mode, start.last);
    let names = (grammar.variants.iter().enumerate())
        .filter(|&(index, _)| grammar.start_after(start.mode, Some(VariantId(index))) == id)
        .map(|(_, variant)| format!("`{}`", variant.name.text));
    format!("after {}", some_of(names, 3, ", "))
}
