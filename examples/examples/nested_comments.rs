//! Prints the tokens of a file, by the grammar in `src/nested_comments.rs`:
//! `cargo run --example nested_comments -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::nested_comments::Token>()
}
