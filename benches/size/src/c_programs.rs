//! Links the scanners of re2c and flex, as `peers/build.rs` makes them, into programs in C.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use lexgen_bench_support::cargo;
use lexgen_bench_twins::{self as twins, c};

use crate::grammars::Grammar;

const MAIN: &str = include_str!("../programs/main.c");

pub struct Generator {
    program: &'static str,
    options: &'static [&'static str],
    template: &'static str,
    rules: fn(&twins::Grammar) -> String,
}

pub const RE2C: Generator = Generator {
    program: "re2c",
    options: &["--bit-vectors", "--no-debug-info"],
    template: include_str!("../../peers/c/template.re"),
    rules: c::re2c_rules,
};

pub const FLEX: Generator = Generator {
    program: "flex",
    options: &["-Cf", "-8", "--noline"],
    template: include_str!("../../peers/c/template.l"),
    rules: c::flex_rules,
};

impl Generator {
    /// The versions of the generator and the C compiler, or an error if one is missing.
    pub fn versions(&self) -> Result<String> {
        let version = |program| cargo::output(Command::new(program).arg("--version"));
        Ok(version(self.program)? + &version("cc")?)
    }

    pub fn with_lexer(&self, name: &str, grammar: Grammar) -> Result<PathBuf> {
        let rules = grammar.rules()?;
        let callbacks = format!("benches/peers/c/{}_callbacks.h", grammar.name());
        let callbacks = fs::read_to_string(cargo::workspace().join(callbacks)).unwrap_or_default();
        let spec = (self.template)
            .replace("@HARNESS@", include_str!("../../peers/c/harness.h"))
            .replace("@PREFIX@", "lexer")
            .replace("@CALLBACKS@", &(c::kind_constants(&rules) + &callbacks))
            .replace("@RULES@", &(self.rules)(&rules));

        // A scanner can take a minute to compile, so keep those that have not changed.
        let folder = cargo::scratch(&format!("size/sources/host/{name}"))?;
        let recipe = format!("{}{:?}\n{MAIN}{spec}", self.versions()?, self.options);
        let note = folder.join("built");
        if !fs::read_to_string(&note).is_ok_and(|built| built == recipe) {
            fs::write(&note, "")?;
            fs::write(folder.join("lexer.spec"), spec)?;
            let mut generate = Command::new(self.program);
            generate.current_dir(&folder).args(self.options);
            cargo::output(generate.args(["-o", "lexer.c", "lexer.spec"]))?;
            compile(&folder, "lexer.c")?;
            fs::write(note, recipe)?;
        }
        Ok(folder.join("program"))
    }
}

/// Links the same program with no lexer.
pub fn baseline() -> Result<PathBuf> {
    let folder = cargo::scratch("size/sources/host/baseline-in-c")?;
    compile(&folder, "-DWITHOUT_LEXER")?;
    Ok(folder.join("program"))
}

fn compile(folder: &Path, argument: &str) -> Result<()> {
    fs::write(folder.join("main.c"), MAIN)?;
    let mut cc = Command::new("cc");
    cc.current_dir(folder).args(["-O3", "-w", "-o", "program"]);
    cc.args([
        "-ffunction-sections",
        "-fdata-sections",
        "-Wl,--gc-sections",
    ]);
    cargo::output(cc.args(["main.c", argument])).map(drop)
}
