//! Writes each example's twins, and compiles those for re2c and flex where the tools are installed.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use lexgen_bench_twins::{Grammar, c, example_path, grammars_to_build, logos};

struct Generator {
    program: &'static str,
    variant: &'static str,
    options: &'static [&'static str],
    template: &'static str,
    rules: fn(&Grammar) -> String,
}

const GENERATORS: [Generator; 2] = [
    Generator {
        program: "re2c",
        variant: "Re2c",
        // Faster on these grammars than plain switches or computed gotos.
        options: &["--bit-vectors", "--no-debug-info"],
        template: include_str!("c/template.re"),
        rules: c::re2c_rules,
    },
    Generator {
        program: "flex",
        variant: "Flex",
        options: &["-Cf", "-8", "--noline"],
        template: include_str!("c/template.l"),
        rules: c::flex_rules,
    },
];

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=c");
    println!("cargo::rerun-if-changed=logos");
    let generators: Vec<_> = GENERATORS.iter().filter(|tool| tool.is_usable()).collect();
    let (mut modules, mut engines) = (String::new(), String::new());
    for name in grammars_to_build() {
        let path = example_path(name);
        println!("cargo::rerun-if-changed={}", path.display());
        let twin = logos::Twin::of_example(name).module();
        modules += &format!("mod {name} {{ use crate::harness; {twin} }}\n");
        engines += &format!("crate::rust_engine!(Logos, {name:?}, {name}, parsers),\n");

        let grammar = Grammar::read(&path);
        // Payloads are made by Rust code, which a C program would not share.
        for generator in generators.iter().filter(|_| !grammar.has_payloads()) {
            let prefix = format!("{}_{name}", generator.program);
            generator.compile(&grammar, name, &out, &prefix);
            engines += &format!("c_engine!({}, {name:?}, {prefix:?}),\n", generator.variant);
        }
    }
    let code = format!("{modules} pub const ENGINES: &[crate::harness::Engine] = &[{engines}];");
    fs::write(out.join("twins.rs"), code).expect("OUT_DIR is writable");
}

impl Generator {
    fn is_usable(&self) -> bool {
        let runs = |mut command: Command| {
            let output = command.arg("--version").output();
            output.is_ok_and(|output| output.status.success())
        };
        let compiler = cc::Build::new().try_get_compiler();
        runs(Command::new(self.program)) && compiler.is_ok_and(|tool| runs(tool.to_command()))
    }

    fn compile(&self, grammar: &Grammar, name: &str, out: &Path, prefix: &str) {
        let callbacks = fs::read_to_string(format!("c/{name}_callbacks.h")).unwrap_or_default();
        let spec = self
            .template
            .replace("@HARNESS@", include_str!("c/harness.h"))
            .replace("@PREFIX@", prefix)
            .replace("@CALLBACKS@", &(c::kind_constants(grammar) + &callbacks))
            .replace("@RULES@", &(self.rules)(grammar));
        // The optimization level is cargo's: -O3 in a release build.
        let mut build = cc::Build::new();
        build.warnings(false);

        // gcc takes up to a minute over one scanner, so keep those that have not changed.
        let compiler = build.get_compiler().to_command();
        let recipe = format!("{compiler:?} {:?}\n{spec}", self.options);
        let path = |extension| out.join(prefix).with_extension(extension);
        if fs::read_to_string(path("built")).is_ok_and(|built| built == recipe) {
            println!("cargo::rustc-link-search=native={}", out.display());
            println!("cargo::rustc-link-lib=static={prefix}");
            return;
        }
        fs::write(path("built"), "").expect("OUT_DIR is writable");
        fs::write(path("spec"), spec).expect("OUT_DIR is writable");
        let mut command = Command::new(self.program);
        command
            .args(self.options)
            .arg("-o")
            .args([path("c"), path("spec")]);
        let succeeded = command.status().is_ok_and(|status| status.success());
        assert!(succeeded, "{command:?} failed");
        build.file(path("c")).compile(prefix);
        fs::write(path("built"), recipe).expect("OUT_DIR is writable");
    }
}
