//! Copies each example lexer twice: as it is, and with `backend = table`.

use std::path::Path;
use std::{env, fs, io};

const EXAMPLES: &str = "../examples/src";
const ENUM: &str = "\npub enum Token";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={EXAMPLES}");
    let mut paths = Vec::new();
    for entry in fs::read_dir(EXAMPLES)? {
        paths.push(entry?.path());
    }
    paths.sort();
    let (mut modules, mut names) = (String::new(), Vec::new());
    for path in paths {
        let hot = fs::read_to_string(&path)?;
        if let Some(name) = path.file_stem().filter(|_| hot.contains(ENUM)) {
            let table = hot.replace(ENUM, &format!("\n#[lexer(backend = table)]{ENUM}"));
            let name = name.to_string_lossy().into_owned();
            modules += &format!(
                "#[allow(dead_code)]\nmod {name} {{ pub mod hot {{\n{hot}}} pub mod table {{\n{table}}} }}\n"
            );
            names.push(name);
        }
    }
    let directory = env::var_os("OUT_DIR").expect("Cargo runs this script");
    let checks = format!("const CHECKS: &[Check] = checks!({});\n", names.join(", "));
    fs::write(Path::new(&directory).join("examples.rs"), modules + &checks)
}
