//! Attempts that widen the window, where random texts seldom put them.

use super::editor::{Of, edit_scraps, printed};
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::{Sizes, document_by};
use lexgen_tokens::Document;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip("<", nested_until = "[>a]{2}"))]
enum Crowded {
    #[regex("é+", followed_by = "é*[^a]")]
    Far,
    #[token("while")]
    Keyword,
    #[regex("[b-z]+")]
    Name,
    #[lexer(unmatched)]
    Other,
}

#[test]
fn long_attempts_beside_closers_and_keywords() {
    let far = "é".repeat(40);
    let scraps = [
        &far,
        "<<a>.",
        "<",
        " aaa",
        "aa ",
        ">>",
        " while ",
        "someverylongname",
    ];
    edit_scraps(&mut Of::<Crowded>::new((), printed), &scraps, 48);
}

#[test]
fn a_search_that_has_paused_starts_anew_when_the_window_shrinks() {
    for len in [17_000, 20_000, 24_000] {
        let text = ".".repeat(len) + &"<.".repeat(10_000) + &"aa.".repeat(10_000) + "name";
        let document = Document::<Crowded>::new(&text).unwrap();
        assert!(document.iter().eq(Crowded::lexer(&text).spanned()));
    }
}

#[test]
fn a_keyword_that_grows_long_becomes_a_name() {
    let sizes = Sizes {
        chunk: 1,
        margin: 1,
        long: 2,
        stride: 10,
    };
    let mut document = document_by::<Worded>(&"while ", (), sizes).unwrap();
    let text = "whiiiiiiiiiiiiiiiiiiiiile ";
    document.edit(text, 2..2, 20).unwrap();
    assert!(document.iter().eq(Worded::lexer(text).spanned()));
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip " ")]
enum Worded {
    #[token("while")]
    Keyword,
    #[regex("[a-z]+")]
    Name,
}
