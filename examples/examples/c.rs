//! Prints the tokens of a C file, by the grammar in `src/c.rs`:
//! `cargo run --example c -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::c::Token>()
}
