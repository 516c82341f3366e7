//! Prints the tokens of a file, by the grammar in `src/indentation.rs`:
//! `cargo run --example indentation -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::indentation::Token>()
}
