//! Large inputs and large patterns. The stack stays flat even in a debug build.

use crate::support::compiled::{Backends, Lexers};
use crate::support::engine::Item;
use std::ops::Range;

/// Lexes in memory and from a reader, on a thread with a stack of 64 KiB.
#[track_caller]
fn assert_one_token(lexers: Lexers, input: &str, span: Range<usize>) {
    let lex = || {
        for (name, engine) in lexers() {
            let read = engine.read(&mut input.as_bytes(), usize::MAX).items;
            let whole: Vec<Item> = engine.scanner(input.as_bytes()).collect();
            for items in [whole, read.into_iter().map(|(item, _)| item).collect()] {
                let found = Vec::from_iter(items.into_iter().map(|item| (item.kind, item.span)));
                assert_eq!(found, [(Ok(0), span.clone())], "{name}");
            }
        }
    };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(64 << 10);
        thread.spawn_scoped(scope, lex).unwrap().join().unwrap();
    });
}

fn tag() -> Backends {
    lexers!({
        #[regex("<[^>~]*(~.[^>~]*)*>")]
        Tag
    })
}

#[test]
fn a_token_with_half_a_million_escapes() {
    let input = format!("<{}>", "x~y".repeat(500_000));
    assert_one_token(tag, &input, 0..input.len());
}

#[test]
fn a_token_of_ten_megabytes() {
    let input = format!(
        "<{}>",
        "some texté and an escape: ~>, 40 bytes.".repeat(250_000)
    );
    assert_one_token(tag, &input, 0..10_000_002);
}

#[test]
fn a_million_skips_in_a_row() {
    let input = "#c\n".repeat(1_000_000) + "7";
    let plain = || {
        lexers!(
            #[lexer(skip r"#[a-z]*\n")]
            {
                #[regex("[0-9]+")]
                Num
            }
        )
    };
    assert_one_token(plain, &input, 3_000_000..3_000_001);
    let by_callback = || {
        lexers!({
            #[regex("[0-9]+")] Num,
            #[regex(r"#[a-z]*\n", lexgen_runtime::skip)] Note,
        })
    };
    assert_one_token(by_callback, &input[2_700_000..], 300_000..300_001);
}

#[test]
fn a_counted_unicode_class_takes_a_state_for_each_count() {
    assert_one_token(
        || {
            lexers!({
                #[regex(r"@\p{XID_Continue}{1,30}")]
                Name
            })
        },
        "@größe",
        0..8,
    );
    let source = r#"#[derive(Lexer)] enum Token { #[regex(r"@\p{XID_Continue}{1,30}")] Name }"#;
    let automata = lexgen_codegen::tools::analyze(source, None)
        .unwrap()
        .automata
        .unwrap();
    assert_eq!(automata.minimal.state_count(), 32);
}

#[test]
fn a_byte_order_mark_is_skipped() {
    assert_one_token(
        || {
            lexers!({
                #[regex("[a-z]+")]
                Word
            })
        },
        "\u{FEFF}hi",
        3..5,
    );
}

#[test]
fn the_random_grammars_fit_a_small_stack() {
    let lex = |lexers: Backends| {
        for (_, engine) in lexers {
            let input = b"if x1 /* ... \"a\" 1.5e ab aab".repeat(4);
            assert_eq!(
                engine.scanner(&input).count(),
                engine.read(&mut &input[..], 200).items.len()
            );
        }
    };
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    let all = move || crate::support::compiled::lexers().for_each(lex);
    thread.spawn(all).unwrap().join().unwrap();
}
