//! Whatever is in the attributes, the derive answers with Rust: a lexer, or errors.

#![no_main]

use lexgen_runtime::__private::{Interpreted, Interpreter};
use lexgen_runtime::Lexer;

/// An enum with a rule for each line: a pattern, then after a tab its options. Few mutations of
/// such lines break the Rust around them, so most reach the automata.
fn from_lines(lines: &str) -> String {
    let variants = lines.lines().enumerate().map(|(index, line)| {
        let (pattern, options) = line.split_once('\t').unwrap_or((line, ""));
        format!("#[regex({pattern:?}, {options})] V{index},\n")
    });
    format!(
        "#[derive(Lexer)] enum Token {{\n{}}}",
        String::from_iter(variants)
    )
}

fn check(source: &str) {
    let Ok(item) = source.parse::<proc_macro2::TokenStream>() else {
        return;
    };
    // The compiler hands a derive nothing else.
    if syn::parse2::<syn::DeriveInput>(item.clone()).is_err() {
        return;
    }
    let output = lexgen_codegen::derive(item);
    if let Err(error) = syn::parse2::<syn::File>(output.clone()) {
        panic!("{error}, for\n{source}\nin\n{output}");
    }
    let Ok(analysis) = lexgen_codegen::tools::analyze(source, None) else {
        return;
    };
    analysis.overlaps();
    if let Some(table) = analysis
        .interpreter_table()
        .filter(|_| analysis.diagnostics.is_empty())
    {
        let table = Interpreter::read(&table);
        let items = Interpreted::<[u8]>::lexer_with_extras(source.as_bytes(), &table);
        // A line of two bytes can add an indent, a dedent and an error, and the end adds three items.
        let most = if analysis.grammar.has_roles() {
            3 * source.len() + 3
        } else {
            source.len() + 1
        };
        assert!(items.take(most + 1).count() <= most, "{source}");
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.strip_prefix('\n') {
        Some(lines) => check(&from_lines(lines)),
        None => check(text),
    }
    // The text of every span would otherwise be kept for the whole run.
    proc_macro2::extra::invalidate_current_thread_spans();
});
