//! Generated code that is too new for its runtime is one compile error, which says so.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

#[test]
fn code_of_a_later_version_is_one_error() {
    let grammar = include_str!("../../lexgen-runtime/tests/frozen/v1/mixed/grammar.rs");
    let code = lexgen_codegen::generate(grammar, &Default::default()).unwrap();
    // A later version has a module of its own, and may have members that today's traits lack.
    let (today, later) = ("::version_2_needs_", "::version_99_needs_");
    assert!(code.contains(today) && code.contains("fn __names"));
    let code = code
        .replace(today, later)
        .replace("fn __names", "fn __later() {} fn __names");
    let user = "fn main() { <Token as lexgen_runtime::Lexer>::lexer(\"if\").count(); }";

    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("too_new");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("main.rs"), code + user).unwrap();
    let errors = |arguments: &[&str]| {
        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args([
            "--edition=2024",
            "--emit=metadata",
            "--error-format=short",
            "--cap-lints=allow",
        ]);
        String::from_utf8(
            rustc
                .args(arguments)
                .current_dir(&folder)
                .output()
                .unwrap()
                .stderr,
        )
        .unwrap()
    };
    let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/../lexgen-runtime/src/lib.rs");
    assert_eq!(
        errors(&[runtime, "--crate-type=lib", "--crate-name=runtime"]),
        ""
    );
    let errors = errors(&["main.rs", "--extern=lexgen_runtime=libruntime.rmeta"]);
    assert!(
        errors.contains("version_99_needs_a_later_lexgen_runtime")
            && errors.contains("due to 1 previous error"),
        "{errors}"
    );
}
