use crate::support::{CONFLICT, Folder, WORDS};

#[test]
fn the_code_is_what_a_build_script_gets() {
    let expected = lexgen_codegen::generate(WORDS, &Default::default()).unwrap();
    let folder = Folder::with_grammar(WORDS);
    assert_eq!(folder.run(&["generate", "g.rs"]).exits(0).stdout, expected);
    assert_eq!(
        folder
            .run(&["generate", "g.rs", "-o", "out.rs"])
            .exits(0)
            .stdout,
        ""
    );
    assert_eq!(folder.read("out.rs"), expected);
    assert_eq!(
        folder.run(&["generate", "g.rs", "-o", "-"]).exits(0).stdout,
        expected
    );
}

#[test]
fn check_finds_stale_code_and_leaves_it() {
    let folder = Folder::with_grammar(WORDS);
    let (write, check) = (
        ["generate", "g.rs", "-o", "out.rs"],
        ["generate", "g.rs", "-o", "out.rs", "--check"],
    );
    folder.run(&check).exits(1);
    folder.run(&write).exits(0);
    folder.run(&check).exits(0);
    folder.write("g.rs", WORDS.replace("Dots", "Ellipsis"));
    folder
        .run(&check)
        .exits(1)
        .warns(&["out.rs is out of date"]);
    assert!(!folder.read("out.rs").contains("Ellipsis"));
    folder.run(&write).exits(0);
    assert!(folder.read("out.rs").contains("Ellipsis"));
}

#[test]
fn nothing_is_lost() {
    let folder = Folder::with_grammar(WORDS);
    folder
        .run(&["generate", "g.rs", "-o", "./g.rs"])
        .exits(2)
        .warns(&["would be lost"]);
    assert_eq!(folder.read("g.rs"), WORDS);
    folder
        .run(&["generate", "g.rs", "-o", "absent/out.rs"])
        .exits(2)
        .warns(&["cannot write"]);

    folder.run(&["generate", "g.rs", "-o", "out.rs"]).exits(0);
    let before = folder.read("out.rs");
    folder.write("g.rs", CONFLICT);
    folder
        .run(&["generate", "g.rs", "-o", "out.rs"])
        .exits(2)
        .warns(&["never match"]);
    assert_eq!(folder.read("out.rs"), before);
}
