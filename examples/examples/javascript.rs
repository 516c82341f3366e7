//! Prints the tokens of a JavaScript file, by the grammar in `src/javascript.rs`:
//! `cargo run --example javascript -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::javascript::Token>()
}
