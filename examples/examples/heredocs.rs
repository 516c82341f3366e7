//! Prints the tokens of a file, by the grammar in `src/heredocs.rs`:
//! `cargo run --example heredocs -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::heredocs::Token>()
}
