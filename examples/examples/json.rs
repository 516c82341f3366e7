//! Prints the tokens of a JSON file, by the grammar in `src/json.rs`:
//! `cargo run --example json -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::json::Token>()
}
