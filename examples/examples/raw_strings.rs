//! Prints the tokens of a file, by the grammar in `src/raw_strings.rs`:
//! `cargo run --example raw_strings -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::raw_strings::Token>()
}
