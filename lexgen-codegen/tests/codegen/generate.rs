//! Generating source text. That it compiles and lexes is tested where it is included.

use lexgen_codegen::{GenerateOptions, generate, generate_file};
use std::fs;
use std::path::Path;

const GRAMMAR: &str = r#"
/// Kept.
#[derive(Clone, lexgen_runtime::Lexer)]
#[lexer(skip " +", modes(Inner))]
#[repr(u8)]
pub enum Token {
    #[token("if")]
    #[token("else", mode(*), push = Inner)]
    #[lexer(name = "keyword")]
    Keyword = 7,
    #[regex(r"\p{L}+")]
    Word,
}
"#;

fn error(source: &str, options: &GenerateOptions) -> String {
    generate(source, options).unwrap_err().to_string()
}

#[test]
fn it_writes_the_enum_without_our_attributes_and_the_same_every_time() {
    let code = generate(GRAMMAR, &GenerateOptions::default()).unwrap();
    assert!(code.contains(
        "/// Kept.\n#[derive(Clone)]\n#[repr(u8)]\npub enum Token {\n    Keyword = 7,\n    Word,\n}"
    ));
    assert!(code.contains("pub enum TokenMode"));
    let moved = format!("\u{FEFF}\n\n{}", GRAMMAR.replace('\n', "\r\n"));
    assert_eq!(generate(&moved, &GenerateOptions::default()).unwrap(), code);
}

#[test]
fn one_enum_of_several_must_be_named() {
    let source = format!(
        "mod a {{ {GRAMMAR} }} mod b {{ {} }}",
        GRAMMAR.replace("Word", "Name")
    );
    let mut options = GenerateOptions::default();
    assert!(error(&source, &options).contains("several token enums: `a::Token` and `b::Token`"));
    options.enum_name = Some("b::Token".to_owned());
    assert!(generate(&source, &options).unwrap().contains("    Name,"));
    options.enum_name = Some("Other".to_owned());
    assert!(error(&source, &options).contains("no token enum `Other`"));
}

#[test]
fn what_cannot_be_generated_is_told_with_its_place() {
    let error = |source| error(source, &GenerateOptions::default());
    assert!(error("enum {").contains("this is not valid Rust"));
    assert!(error("enum T { #[token(“a”)] A }").contains("the character here is U+201C"));
    assert!(error("enum T { A }\0").contains("the character here is U+0000"));
    assert!(error("struct S;").contains("no enum with `#[derive(Lexer)]`"));
    assert!(
        error("enum T {\n#[regex(\"a*\")] A }").starts_with("2:9: `A` can match the empty string")
    );
    for conditional in [
        "enum T {\n#[cfg(unix)] #[token(\"a\")] A }",
        "enum T { #[token(\"a\")] A(\n#[cfg(unix)] u8) }",
        "\n#[cfg_attr(unix, derive(Lexer))] enum T { #[token(\"a\")] A }",
    ] {
        assert!(error(conditional).starts_with("2:1: `cfg` cannot be resolved"));
    }
}

#[test]
fn a_failure_leaves_the_files_as_they_were() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generate");
    fs::create_dir_all(&folder).unwrap();
    let (input, output) = (folder.join("grammar.rs"), folder.join("lexer.rs"));
    let options = GenerateOptions::default();
    fs::write(&input, GRAMMAR).unwrap();
    generate_file(&input, &output, &options).unwrap();

    assert!(generate_file(&input, &input, &options).is_err());
    assert_eq!(fs::read_to_string(&input).unwrap(), GRAMMAR);

    fs::write(&input, GRAMMAR.replace("}+", "}*")).unwrap();
    let error = generate_file(&input, &output, &options).unwrap_err();
    assert!(error.to_string().contains("grammar.rs:11:13: "), "{error}");
    assert_eq!(
        fs::read_to_string(&output).unwrap(),
        generate(GRAMMAR, &options).unwrap()
    );
}

#[test]
fn a_renamed_derive_is_stripped() {
    let code = |imports: &str, derive: &str| {
        let source = format!("{imports} #[derive({derive})] enum T {{ #[token(\"a\")] A }}");
        generate(&source, &GenerateOptions::default()).unwrap()
    };
    let expected = code("", "Lexer, Debug");
    for (imports, derive) in [
        ("use lexgen_runtime::Lexer as Lex;", "Lex, Debug"),
        (
            "use lexgen_runtime::{Lexer as Logos, Scanner};",
            "Debug, Logos",
        ),
        ("use lexgen_runtime::Lexer as A; use A as B;", "B, Debug"),
        (
            "mod m { pub use lexgen_runtime::Lexer as Lex; }",
            "m::Lex, Debug",
        ),
        (
            "mod m { pub use lexgen_runtime::Lexer as Lex; } use self::m::Lex;",
            "Lex, Debug",
        ),
        (
            "mod m { use lexgen_runtime::Lexer as Debug; } use std::fmt::Debug;",
            "Lexer, Debug",
        ),
        ("use A as Debug; use Debug as A;", "Lexer, Debug"),
    ] {
        assert!(code(imports, derive) == expected, "{imports}");
    }
    let conditional = "use lexgen_runtime::Lexer as Lex;\n#[cfg_attr(unix, derive(Lex))] enum T { #[token(\"a\")] A }";
    assert!(error(conditional, &GenerateOptions::default()).starts_with("2:1: `cfg`"));
}

#[test]
fn a_mistake_has_the_same_place_and_help_however_the_file_was_saved() {
    let source = "\nenum T {\n#[regex(\"\\d\")] A }";
    let error = |source: &str| error(source, &GenerateOptions::default());
    assert!(error(source).starts_with("3:9: ") && error(source).contains("raw string"));
    for start in ["\u{FEFF}", "#!/usr/bin/env cargo"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let saved = start.to_owned() + &source.replace('\n', line_end);
            assert_eq!(error(&saved), error(source), "{saved:?}");
        }
    }
}

#[test]
fn a_file_that_does_not_decode_is_refused_with_the_cause() {
    let input = Path::new(env!("CARGO_TARGET_TMPDIR")).join("undecodable.rs");
    for (bytes, cause) in [
        (&b"// caf\xE9 "[..], "invalid UTF-8 at byte 6"),
        (b"\xFF\xFEa\0\x34\xD8b\0", "invalid UTF-16 at byte 4"),
        (b"\xFE\xFF\0a\0", "invalid UTF-16 at byte 4"),
        (b"\xFF\xFE\0\0a\0\0\0", "UTF-32"),
        (b"e\0n\0u\0m\0", "no byte-order mark"),
    ] {
        fs::write(&input, bytes).unwrap();
        let error = generate_file(&input, input.with_extension("out"), &Default::default());
        let error = error.unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
