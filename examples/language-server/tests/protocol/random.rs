//! Random edits, made both to the server's text and to a `String`.

use crate::FILE;
use crate::client::{Client, change};
use fastrand::Rng;
use serde_json::{Value, json};

const PIECES: &[&str] = &[
    "\n",
    "\r\n",
    "\r",
    "\n\n",
    " ",
    "    ",
    "/*",
    "*/",
    "*/",
    "/",
    "*",
    "//",
    "\"",
    "'",
    "\\",
    "😀",
    "𝒳",
    "é",
    "\u{2028}",
    "\x0C",
    "if",
    "name",
    "12",
    ";",
    "@",
    "int x = 1;\n",
    "return \"😀\";\r\n",
];

fn pieces(rng: &mut Rng, count: usize) -> String {
    (0..count)
        .map(|_| PIECES[rng.usize(..PIECES.len())])
        .collect()
}

/// Every offset that a position can name, with that position.
fn places(text: &str) -> Vec<(usize, (usize, usize))> {
    let mut places = vec![(0, (0, 0))];
    let (mut line, mut column) = (0, 0);
    for (offset, character) in text.char_indices() {
        match character {
            '\r' if text[offset..].starts_with("\r\n") => continue,
            '\r' | '\n' => (line, column) = (line + 1, 0),
            _ => column += character.len_utf16(),
        }
        places.push((offset + character.len_utf8(), (line, column)));
    }
    places
}

fn edit(rng: &mut Rng, text: &mut String) -> Value {
    if rng.u8(..50) == 0 {
        let count = rng.usize(..300);
        *text = pieces(rng, count);
        return json!({ "text": text });
    }
    let places = places(text);
    let first = rng.usize(..places.len());
    let last = (first + rng.choice([0, 0, 1, 2, 20]).unwrap()).min(places.len() - 1);
    let ((start, from), (end, to)) = (places[first], places[last]);
    let count = rng.usize(..4);
    let new = pieces(rng, count);
    text.replace_range(start..end, &new);
    change(from, to, &new)
}

#[test]
fn deltas_add_up_to_the_tokens_of_a_fresh_copy() {
    let mut client = Client::start();
    for (seed, count) in [0, 5, 50, 500].into_iter().enumerate() {
        let mut rng = Rng::with_seed(seed as u64);
        let mut text = pieces(&mut rng, count);
        let mut held = client.open(FILE, &text);
        for step in 0..75 {
            for _ in 0..rng.usize(1..3) {
                let changes: Vec<_> = (0..rng.usize(1..3))
                    .map(|_| edit(&mut rng, &mut text))
                    .collect();
                client.change(FILE, &changes);
            }
            client.update(FILE, &mut held);
            let fresh = client.open("file:///copy.c", &text);
            client.close("file:///copy.c");
            assert_eq!(held.data, fresh.data, "seed {seed}, step {step}: {text:?}");
        }
        client.close(FILE);
    }
    client.shut_down();
}
