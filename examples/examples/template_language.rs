//! Prints the tokens of a file, by the grammar in `src/template_language.rs`:
//! `cargo run --example template_language -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::template_language::Token>()
}
