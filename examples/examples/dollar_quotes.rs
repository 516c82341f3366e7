//! Prints the tokens of a file, by the grammar in `src/dollar_quotes.rs`:
//! `cargo run --example dollar_quotes -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::dollar_quotes::Token>()
}
