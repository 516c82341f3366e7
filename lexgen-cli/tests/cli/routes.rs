//! Each way to generate a lexer gives the derive's, however the grammar was saved.

#[rustfmt::skip]
#[path = "grammars/saved.rs"]
mod saved;

use crate::support::Folder;
use lexgen_codegen::{generate, generate_file};
use lexgen_runtime::Lexer;

const GRAMMAR: &str = include_str!("grammars/saved.rs");

#[test]
fn every_route_reads_a_grammar_as_the_derive_does() {
    let tokens = Vec::from_iter(saved::Token::lexer("c\ndef\n"));
    assert_eq!(tokens, [Ok(saved::Token::Raw), Ok(saved::Token::Continued)]);
    let expected = generate(GRAMMAR, &Default::default()).unwrap();
    let escaped = GRAMMAR.replace("r\"c\nd\"", r#""c\nd""#);
    assert!(generate(&escaped, &Default::default()).unwrap() == expected);

    let with_shebang = format!("#!/usr/bin/env cargo\n{GRAMMAR}");
    for text in [GRAMMAR, GRAMMAR.trim_end(), &with_shebang] {
        let mut texts =
            Vec::from(["\n", "\r\n", "\r", "\r\r\n"].map(|end| text.replace('\n', end)));
        // Many tools add a last `\n`, whatever the other lines end in.
        texts.push(text.replace('\n', "\r") + "\n");
        for text in texts {
            let marked = format!("\u{FEFF}{text}");
            for text in [&text, &marked] {
                assert!(
                    generate(text, &Default::default()).unwrap() == expected,
                    "{text:?}"
                );
            }
            let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
            for bytes in [
                utf16(u16::to_le_bytes),
                utf16(u16::to_be_bytes),
                text.into_bytes(),
                marked.into_bytes(),
            ] {
                let folder = Folder::with_grammar(&bytes);
                generate_file(
                    folder.path("g.rs"),
                    folder.path("out.rs"),
                    &Default::default(),
                )
                .unwrap();
                assert!(folder.read("out.rs") == expected, "{bytes:?}");
                assert!(
                    folder.run(&["generate", "g.rs"]).exits(0).stdout == expected,
                    "{bytes:?}"
                );
            }
        }
    }
}
