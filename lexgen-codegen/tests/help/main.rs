//! The fixes that diagnostics spell out: each is applied, and must give the grammar that was meant.

mod empty_match;
mod fixes;
mod ports;

use lexgen_codegen::Diagnostic;
use lexgen_codegen::tools::{Analysis, analyze};

/// The analysis of `settings { variants }`.
fn analysis(grammar: &str) -> Analysis {
    let (settings, variants) = grammar.split_once(" { ").unwrap_or(("", grammar));
    let (name, variants) = match variants.strip_suffix(" }") {
        Some(variants) if settings.contains("enum ") => ("", variants),
        inside => ("enum T", inside.unwrap_or(variants)),
    };
    let source = format!("#[derive(Lexer)] {settings} {name} {{ {variants} }}");
    analyze(&source, None).unwrap_or_else(|error| panic!("{error}\nin {source}"))
}

#[track_caller]
fn only_error(grammar: &str) -> Diagnostic {
    match &analysis(grammar).diagnostics[..] {
        [error] => error.clone(),
        errors => panic!("{grammar} has not one error but {errors:#?}"),
    }
}

/// What stands between backticks.
fn code(help: &str) -> Vec<&str> {
    help.split('`').skip(1).step_by(2).collect()
}

/// The name of the rule that wins on all of each input, in a grammar that must have no mistake.
#[track_caller]
fn winners(grammar: &str, inputs: &[&str]) -> Vec<Option<String>> {
    let analysis = analysis(grammar);
    assert_eq!(analysis.diagnostics, [], "in {grammar}");
    let (grammar, automata) = (analysis.grammar, analysis.automata.unwrap());
    let winner = |input: &&str| {
        let rule = *automata.ranked(automata.dfa.matches(input)).first()?;
        let variant = grammar.rule(rule).variant;
        Some(variant.map_or("skip".to_owned(), |id| {
            grammar.variants[id.0].name.text.clone()
        }))
    };
    inputs.iter().map(winner).collect()
}
