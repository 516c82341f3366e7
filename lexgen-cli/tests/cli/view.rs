//! `lexgen view` as a command. What its page does is tested in `tests/browser`.

use crate::support::{CONFLICT, Folder, WORDS};

const VIEW: [&str; 5] = ["view", "g.rs", "-", "--output", "page.html"];

#[test]
fn an_error_item_is_a_finding_and_the_page_is_written_anyway() {
    let folder = Folder::with_grammar(WORDS);
    (folder.pipe(&VIEW, "let a").exits(0)).prints(&["page.html: 2 tokens, 0 error items"]);
    let first = folder.read("page.html");
    (folder.pipe(&VIEW, "let ? a").exits(1)).prints(&["page.html: 2 tokens, 1 error item"]);
    assert_ne!(folder.read("page.html"), first);
    let piped = folder.pipe(&["view", "g.rs", "-", "-o", "-"], "let a");
    assert_eq!(piped.exits(0).stdout, first);
}

#[test]
fn only_a_page_is_overwritten() {
    let folder = Folder::with_grammar(WORDS);
    let index = "<!doctype html><p>mine";
    folder.write("index.html", index);
    for (name, contents) in [("g.rs", WORDS), ("index.html", index)] {
        let ran = folder.run(&["view", "g.rs", "index.html", "--output", name]);
        ran.exits(2).warns(&[name, "would be lost"]);
        assert_eq!(folder.read(name), contents);
    }
}

#[test]
fn a_job_that_cannot_be_done_leaves_no_page() {
    let folder = Folder::with_grammar(CONFLICT);
    (folder.pipe(&VIEW, "let").exits(2)).warns(&["can never match"]);
    folder.write("g.rs", WORDS);
    (folder.pipe(&VIEW, b"let \xFF").exits(2)).warns(&["<stdin>", "4"]);
    let ran = folder.run(&["view", "g.rs", "missing.txt", "-o", "page.html"]);
    ran.exits(2).warns(&["missing.txt"]);
    assert!(!folder.path("page.html").exists());
    let ran = folder.pipe(&["view", "g.rs", "-", "-o", "."], "let");
    ran.exits(2).warns(&["cannot write"]);
}

#[test]
fn the_page_is_the_same_however_the_file_was_saved() {
    let folder = Folder::with_grammar(WORDS);
    let page = |input: &[u8]| folder.pipe(&["view", "g.rs", "-", "-o", "-"], input).stdout;
    let utf16 = "\u{FEFF}let é\n".encode_utf16().flat_map(u16::to_le_bytes);
    let plain = page("let é\n".as_bytes());
    assert!(plain.contains("\"tokens\":2"));
    assert_eq!(page("\u{FEFF}let é\n".as_bytes()), plain);
    assert_eq!(page(&Vec::from_iter(utf16)), plain);
}
