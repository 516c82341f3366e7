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

const COMMENTS: &str = r#"#[derive(Lexer)]
#[lexer(skip r"[ \r\n]{1,100}", skip r"//[^\n]*", skip r"/\*(?s:.*?)\*/")]
enum Token { #[regex("[/*]")] Operator }"#;

#[test]
fn scans_that_keep_reading_far_in_vain_are_followed_less_far() {
    let folder = Folder::with_grammar(COMMENTS);
    let [far, near] = [500, 16].map(|number| format!("falls back {number} characters or more"));
    folder.pipe(&VIEW, "/* ".repeat(200)).exits(0);
    let page = folder.read("page.html");
    assert!(page.contains(&far) && !page.contains(&near));
    folder.pipe(&VIEW, "/* ".repeat(700)).exits(0);
    let page = folder.read("page.html");
    assert!(page.contains(&far) && page.contains(&near));
}

#[test]
fn a_page_has_no_more_lines_than_a_browser_can_scroll_through() {
    let folder = Folder::with_grammar(COMMENTS);
    for end in ["\n", "\r\n", "\r"] {
        let ran = folder.pipe(&VIEW, end.repeat(500_001));
        ran.exits(0).warns(&["stops in line 500001"]);
    }
}

#[test]
fn a_match_that_runs_past_a_lone_return_is_pointed_out() {
    let folder = Folder::with_grammar(COMMENTS);
    (folder.pipe(&VIEW, "// a\r*\r").exits(0)).warns(&["alone, and the match at 1:1 runs past"]);
}
