//! Prints the tokens of a file, by the grammar in `src/template_strings.rs`:
//! `cargo run --example template_strings -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::template_strings::Token>()
}
