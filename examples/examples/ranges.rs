//! Prints the tokens of a file, by the grammar in `src/ranges.rs`:
//! `cargo run --example ranges -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::ranges::Token>()
}
