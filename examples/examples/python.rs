//! Prints the tokens of a Python file, by the grammar in `src/python.rs`:
//! `cargo run --example python -- [--count] [FILE]`

fn main() -> std::process::ExitCode {
    lexgen_examples::command::run::<lexgen_examples::python::Token>()
}
