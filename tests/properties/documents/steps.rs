//! What an edit costs, in the scanner's steps.

use super::languages::{c, javascript, python, rust};
use fastrand::Rng;
use lexgen_runtime::__private::take_counts;
use lexgen_runtime::{Lexer, Span};
use lexgen_tokens::{Document, Owned};
use ropey::Rope;

/// A text in one piece and as a rope, each with its document.
struct Typist<T: Owned> {
    text: String,
    rope: Rope,
    documents: [Document<T>; 2],
}

impl<T: Owned<Text = str, State = (), Failure: Clone + PartialEq> + Clone + PartialEq> Typist<T> {
    fn new(text: String) -> Self {
        let rope = Rope::from_str(&text);
        let documents = [Document::new(&text).unwrap(), Document::new(&rope).unwrap()];
        Self {
            text,
            rope,
            documents,
        }
    }

    /// The steps of the dearer of the two edits. The text has to be ASCII.
    fn replace(&mut self, range: Span, new: &str) -> u64 {
        self.text.replace_range(range.clone(), new);
        self.rope.remove(range.clone());
        self.rope.insert(range.start, new);
        take_counts();
        self.documents[0]
            .edit(&self.text, range.clone(), new.len())
            .unwrap();
        let steps = take_counts().steps();
        self.documents[1]
            .edit(&self.rope, range, new.len())
            .unwrap();
        steps.max(take_counts().steps())
    }

    /// The steps of the dearest keystroke.
    fn type_at(&mut self, offset: usize, text: &str) -> u64 {
        let keystrokes = (0..text.len())
            .map(|index| self.replace(offset + index..offset + index, &text[index..=index]));
        keystrokes.max().unwrap()
    }

    fn assert_exact(&self) {
        for document in &self.documents {
            assert!(document.iter().eq(T::lexer(&self.text).spanned()));
        }
    }
}

const LINE: &str = "total = total + price * 12; count++;\n";

/// The steps of a few chunks, or of the stretch between two waypoints. All texts here have far more bytes.
const FEW: u64 = 8000;

fn assert_keystrokes_are_cheap<T>(line: &str)
where
    T: Owned<Text = str, State = (), Failure: Clone + PartialEq> + Clone + PartialEq,
{
    let (mut typist, mut rng) = (
        Typist::<T>::new(line.repeat(300_000 / line.len())),
        Rng::with_seed(1),
    );
    for _ in 0..40 {
        let from = rng.usize(..typist.text.len() - line.len());
        let offset = from + typist.text[from..].find("total").unwrap();
        let steps = typist
            .type_at(offset, "name + 1 - ")
            .max(typist.replace(offset..offset + 2, ""));
        assert!((1..FEW / 2).contains(&steps), "{steps} steps at {offset}");
    }
    typist.assert_exact();
}

#[test]
fn a_keystroke_lexes_a_bounded_number_of_bytes() {
    assert_keystrokes_are_cheap::<c::Token>("total = f(\"text\"); /* why */\n");
    assert_keystrokes_are_cheap::<python::Token>("if a:\n    b = (total,\n  2) # why\n");
    assert_keystrokes_are_cheap::<rust::Token>("total = r#\"text\"#; /* /* why */ */\n");
    assert_keystrokes_are_cheap::<javascript::Token>("total = `a${b / /c/}`; /* why */\n");
}

#[test]
fn a_comment_that_is_left_open_costs_the_text_once() {
    let mut typist = Typist::<c::Token>::new(LINE.repeat(10_000));
    let (len, start) = (typist.text.len(), 10 * LINE.len());
    let opening = typist.type_at(start, "/*");
    assert!((len as u64..8 * len as u64).contains(&opening), "{opening}");
    for offset in [start + 2, len / 2, len] {
        let steps = typist.type_at(offset, " a * remark, and / more ");
        assert!(steps < FEW, "{steps} steps at {offset}");
    }
    typist.assert_exact();
    typist.type_at(len - 100, "*/");
    // Just after the closer, just before it, and further inside.
    for offset in [len - 97, len - 100, len / 2, start + 2] {
        let steps = typist.type_at(offset, " in and after it ");
        assert!(steps < FEW, "{steps} steps at {offset}");
    }
    typist.assert_exact();
}

#[derive(Lexer, Clone, PartialEq)]
#[lexer(skip r"\s+")]
enum Quoting {
    #[regex(r#""[^"]*"\B"#)]
    String,
    #[regex(r#"[^\s"]+"#)]
    Word,
    #[regex("\"\"\"(?s:.*?)\"\"\"", |lex| lex.remainder_up_to(1) != "!")]
    Text,
}

#[test]
fn so_does_a_string_that_is_an_error_until_it_is_closed() {
    let mut typist = Typist::<Quoting>::new(LINE.repeat(10_000));
    let len = typist.text.len();
    typist.type_at(LINE.len(), "\"");
    for offset in [LINE.len() + 1, len / 2, typist.text.len() + 18] {
        let steps = typist.type_at(offset, "some text");
        assert!(steps < FEW, "{steps} steps at {offset}");
    }
    typist.type_at(len, "\" ");
    assert!(typist.type_at(len / 2, "more") < FEW);
    typist.assert_exact();
}

#[test]
fn a_callback_that_says_how_far_it_reads_is_left_alone() {
    let mut typist = Typist::<Quoting>::new("\"\"\"a\"\"\" word\n".repeat(20_000));
    let steps = typist.type_at(typist.text.len() - 2, "more");
    assert!(steps < FEW, "{steps}");
    typist.assert_exact();
}

#[test]
fn hostile_texts_stay_linear() {
    for piece in ["/* ", "/*", "\"a\\", " ", "'", "a"] {
        let [short, long] = [20_000, 200_000].map(|len| {
            take_counts();
            let mut typist = Typist::<c::Token>::new(piece.repeat(len / piece.len()));
            let steps =
                take_counts().steps() + typist.type_at(len / 2, "x") + typist.type_at(0, "x");
            typist.assert_exact();
            steps
        });
        assert!(
            long < 12 * short,
            "{piece:?} takes {short} steps, and then {long}"
        );
    }
}
