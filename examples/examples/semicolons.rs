//! Prints the tokens of a file, by the grammar in `src/semicolons.rs`:
//! `cargo run --example semicolons -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::semicolons::Token>()
}
