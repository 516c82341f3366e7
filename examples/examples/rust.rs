//! Prints the tokens of a Rust file, by the grammar in `src/rust.rs`:
//! `cargo run --example rust -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::rust::Token>()
}
