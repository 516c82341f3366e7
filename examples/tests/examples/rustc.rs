//! The Rust example against rustc's own lexer.

use std::ops::Range;
use std::path::{Path, PathBuf};

use lexgen_bench_support::corpora::{Client, Corpus, Files};
use lexgen_examples::rust::Token;
use lexgen_runtime::Lexer;
use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind, tokenize};

use crate::{cargo, shown, shown_streamed};

const CORNERS: &str = r####"
1. 1..2 1.0..=2. 1.max(2) 1._a 1.é 1e3 1e+3f32 1.5E-3_ 0x1e+3 0b1_u8 0o7 1f32 t.0.1
'a' 'a 'static '_ 'r#fn '\'' '\u{1F600}' b'\x7f' '"' 'é' &'a T 'a'suffix
"a\"b\\" "line\
 break" b"a" c"a" "a"suffix r"\" r#"a"b"# br##"a"#b"## cr###"a"##"### r#type r größe _ _a
/* a /* b */ c */ /**/ /***/ /*** a */ /** a /* b */ c */ /*! a */ /*/ */
/*!*/ /** /** a */ /*! b */ /**/ /***/ */ /* /** a */ */ /**é*/ r#"a"#suffix
// a
//// a
/// a
///
//! a
a<<=b>>=c..=d::<e>->f=>$g?@~#![h]
"####;

#[derive(Debug, PartialEq)]
enum Class {
    Word,
    Lifetime,
    Integer,
    Float,
    Character,
    String,
    RawString,
    DocComment,
    Punctuation,
}

fn by_rustc(source: &str) -> Vec<(Class, Range<usize>)> {
    use {LiteralKind::*, TokenKind::*};
    let mut end = 0;
    let classify = |token: ra_ap_rustc_lexer::Token| {
        let start = end;
        end += token.len as usize;
        let class = match token.kind {
            Whitespace
            | LineComment { doc_style: None }
            | BlockComment {
                doc_style: None, ..
            } => return None,
            LineComment { .. } | BlockComment { .. } => Class::DocComment,
            Ident | RawIdent => Class::Word,
            Lifetime { .. } | RawLifetime => Class::Lifetime,
            Literal { kind, .. } => match kind {
                Int { .. } => Class::Integer,
                Float { .. } => Class::Float,
                Char { .. } | Byte { .. } => Class::Character,
                Str { .. } | ByteStr { .. } | CStr { .. } => Class::String,
                RawStr { .. } | RawByteStr { .. } | RawCStr { .. } => Class::RawString,
            },
            _ => Class::Punctuation,
        };
        Some((class, start..end))
    };
    tokenize(source, FrontmatterAllowed::No)
        .filter_map(classify)
        .collect()
}

/// With operators split into characters, as rustc has them.
fn by_example(source: &str) -> Vec<(Class, Range<usize>)> {
    let mut tokens = Vec::new();
    for (token, span) in Token::lexer(source).spanned() {
        let class = match token.unwrap() {
            Token::Identifier => Class::Word,
            Token::Lifetime => Class::Lifetime,
            Token::Integer => Class::Integer,
            Token::Float => Class::Float,
            Token::Character => Class::Character,
            Token::String => Class::String,
            Token::RawString => Class::RawString,
            Token::DocComment => Class::DocComment,
            _ if ra_ap_rustc_lexer::is_ident(&source[span.clone()]) => Class::Word,
            _ => {
                tokens.extend(span.map(|at| (Class::Punctuation, at..at + 1)));
                continue;
            }
        };
        tokens.push((class, span));
    }
    tokens
}

/// Returns how many tokens were compared.
fn assert_agree(name: &str, source: &str) -> usize {
    let (found, expected) = (by_example(source), by_rustc(source));
    for (found, expected) in found.iter().zip(&expected) {
        assert_eq!(found, expected, "{name}: {:?}", &source[expected.1.clone()]);
    }
    assert_eq!(found.len(), expected.len(), "{name}");
    found.len()
}

/// syn is a dependency of the derive, so cargo has its source already.
fn syn_folder() -> PathBuf {
    let metadata = cargo(&["metadata", "--format-version=1"]).remove(0);
    let packages = metadata["packages"].as_array().unwrap().iter();
    let syn = packages.filter(|package| package["name"] == "syn");
    let newest = syn
        .max_by_key(|package| package["version"].as_str())
        .unwrap();
    Path::new(newest["manifest_path"].as_str().unwrap()).with_file_name("")
}

#[test]
fn agrees_with_rustc_on_all_of_syn() {
    let (mut paths, mut compared) = (vec![syn_folder()], 0);
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = std::fs::read_to_string(&path).unwrap();
            compared += assert_agree(&path.to_string_lossy(), &source);
        }
    }
    assert!(compared > 300_000, "only {compared} tokens were found");
}

#[test]
#[ignore = "fetches crates"]
fn agrees_with_rustc_on_published_crates() {
    let (mut files, mut compared) = (0, 0);
    for (package, version) in [
        ("proc-macro2", "1.0.95"),
        ("regex-automata", "0.4.9"),
        ("serde_json", "1.0.140"),
        ("tokio", "1.45.0"),
    ] {
        let corpus = Corpus {
            client: Client::Cargo,
            package,
            version,
            files: Files::Under("", "rs"),
        };
        for path in corpus.paths().unwrap() {
            let source = std::fs::read_to_string(&path).unwrap();
            compared += assert_agree(&path.to_string_lossy(), &source);
            files += 1;
        }
    }
    println!("Rust: {files} files and {compared} tokens agree");
    assert!(files >= 100, "only {files} files were found");
}

#[test]
fn agrees_with_rustc_on_the_corners() {
    assert_agree("LF", CORNERS);
    assert_agree("CRLF", &CORNERS.replace('\n', "\r\n"));
}

#[test]
fn a_stream_gives_the_same_tokens() {
    assert_eq!(shown_streamed::<Token>(CORNERS), shown::<Token>(CORNERS));
}

#[test]
fn what_is_unclosed_is_one_error() {
    for source in ["\"a b", "r##\"a\"# b", "/** a /* b */", "/* a /* b */"] {
        assert_eq!(shown::<Token>(source), format!("!:{source}"));
        assert_eq!(shown_streamed::<Token>(source), format!("!:{source}"));
    }
}
