//! Drives the real binary, as an editor would.

mod client;
mod random;

use client::{Client, change, integers, range};
use serde_json::{Value, json};

const FILE: &str = "file:///main.c";

const COMMENT: u32 = 0;
const STRING: u32 = 1;
const NUMBER: u32 = 2;
const KEYWORD: u32 = 3;
const NAME: u32 = 4;
const OPERATOR: u32 = 5;

/// The line, column, length and type of each token.
fn decode(data: &[u32]) -> Vec<[u32; 4]> {
    let (mut line, mut column) = (0, 0);
    let absolute = |token: &[u32]| {
        line += token[0];
        column = token[1] + if token[0] == 0 { column } else { 0 };
        [line, column, token[2], token[3]]
    };
    data.chunks(5).map(absolute).collect()
}

#[test]
fn capabilities_name_the_types_in_order() {
    let client = Client::start();
    let types = [
        "comment", "string", "number", "keyword", "variable", "operator",
    ];
    let legend = json!({ "tokenTypes": types, "tokenModifiers": [] });
    let tokens = json!({ "legend": legend, "range": true, "full": { "delta": true } });
    assert_eq!(
        client.capabilities,
        json!({ "textDocumentSync": 2, "semanticTokensProvider": tokens })
    );
    client.shut_down();
}

#[test]
fn columns_count_utf16_and_tokens_are_split_at_the_protocols_line_ends() {
    let mut client = Client::start();
    let held = client.open(
        FILE,
        "int é = \"😀\"; /* a\r\n\r\n😀\u{2028}\x0C\u{85}\rb */ 1 @\nx",
    );
    let expected = [
        [0, 0, 3, KEYWORD],
        [0, 4, 1, NAME],
        [0, 6, 1, OPERATOR],
        [0, 8, 4, STRING],
        [0, 14, 4, COMMENT],
        [2, 0, 5, COMMENT],
        [3, 0, 4, COMMENT],
        [3, 5, 1, NUMBER],
        [4, 0, 1, NAME],
    ];
    assert_eq!(decode(&held.data), expected);

    for (asked, expected) in [
        (range((2, 2), (3, 1)), &expected[5..8]),
        (range((4, 0), (5, 0)), &expected[8..]),
    ] {
        let result = client.tokens("range", FILE, json!({ "range": asked }));
        assert_eq!(decode(&integers(&result.unwrap()["data"])), expected);
    }
    client.shut_down();
}

#[test]
fn changes_apply_in_turn_and_a_column_past_the_end_is_the_end() {
    let mut client = Client::start();
    let mut held = client.open(FILE, "\"😀\" i\r\nb");
    client.change(
        FILE,
        &[
            change((0, 99), (0, 99), "f\n"),
            change((1, 0), (1, 7), "12"),
        ],
    );
    client.update(FILE, &mut held);
    let expected = [
        [0, 0, 4, STRING],
        [0, 5, 2, KEYWORD],
        [1, 0, 2, NUMBER],
        [2, 0, 1, NAME],
    ];
    assert_eq!(decode(&held.data), expected);

    client.change(FILE, &[json!({ "text": "\n+" })]);
    client.update(FILE, &mut held);
    assert_eq!(decode(&held.data), [[1, 0, 1, OPERATOR]]);
    client.shut_down();
}

#[test]
fn a_keystroke_sends_a_few_tokens_and_opening_a_comment_sends_the_rest() {
    let mut client = Client::start();
    let mut held = client.open(FILE, &"x = 1;\n".repeat(1000));
    let original = held.data.clone();
    assert_eq!(client.update(FILE, &mut held), 0);

    client.change(FILE, &[change((500, 0), (500, 1), "y")]);
    let sent = client.update(FILE, &mut held);
    assert!(sent <= 9, "{sent} of 3000 tokens were sent");

    client.change(FILE, &[change((1, 0), (1, 2), "/*")]);
    client.update(FILE, &mut held);
    let comment: Vec<_> = (1..1000).map(|line| [line, 0, 6, COMMENT]).collect();
    assert_eq!(decode(&held.data)[3..], comment);

    client.change(FILE, &[change((1, 0), (1, 2), "x ")]);
    client.update(FILE, &mut held);
    assert_eq!(held.data, original);
    client.shut_down();
}

#[test]
fn a_delta_from_an_older_result_is_answered_in_full() {
    let mut client = Client::start();
    let older = client.open(FILE, "x");
    client.close(FILE);
    client.open(FILE, "12");
    let result = client.tokens("full/delta", FILE, json!({ "previousResultId": older.id }));
    assert_eq!(result.unwrap()["data"], json!([0, 0, 2, NUMBER, 0]));
    client.shut_down();
}

#[test]
fn a_bad_position_is_reported_and_changes_nothing() {
    let mut client = Client::start();
    let mut held = client.open(FILE, "\"😀\"\nx");
    for (bad, reason) in [
        (
            range((0, 2), (0, 3)),
            "column 2 of line 0 is inside a character",
        ),
        (range((0, 0), (3, 0)), "there is no line 3: the last is 1"),
        (range((1, 0), (0, 0)), "the range ends before it starts"),
    ] {
        client.change(
            FILE,
            &[json!({ "range": bad, "text": "1" }), json!({ "text": "" })],
        );
        let error = client
            .tokens("range", FILE, json!({ "range": bad }))
            .unwrap_err();
        assert_eq!(
            error.message,
            format!("textDocument/semanticTokens/range: {reason}")
        );
        assert_eq!(
            client.log.pop(),
            Some(format!("textDocument/didChange: {reason}"))
        );
        client.update(FILE, &mut held);
        assert_eq!(decode(&held.data), [[0, 0, 4, STRING], [1, 0, 1, NAME]]);
    }
    client.shut_down();
}

#[test]
fn a_bad_message_is_reported_and_the_server_lives_on() {
    let mut client = Client::start();
    client.open(FILE, "x");
    client.close(FILE);
    client.change(FILE, &[]);
    client.notify("textDocument/didOpen", json!({}));
    client.notify("$/cancelRequest", json!({ "id": 1 }));

    let error = client.tokens("full", FILE, json!({})).unwrap_err();
    assert_eq!(
        error.message,
        "textDocument/semanticTokens/full: file:///main.c is not open"
    );
    let error = client.tokens("range", FILE, json!({})).unwrap_err();
    assert_eq!(error.code, -32602);
    assert_eq!(
        error.message,
        "textDocument/semanticTokens/range: missing field `range`"
    );
    let error = client
        .request("textDocument/hover", Value::Null)
        .unwrap_err();
    assert_eq!(error.code, -32601);
    assert_eq!(
        std::mem::take(&mut client.log),
        [
            "textDocument/didChange: file:///main.c is not open",
            "textDocument/didOpen: missing field `textDocument`",
        ]
    );
    client.shut_down();
}

#[test]
fn an_exit_without_a_shutdown_is_a_failure() {
    assert_eq!(Client::start().exit(), Some(1));
}
