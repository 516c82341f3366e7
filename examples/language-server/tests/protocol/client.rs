//! A client that talks to the binary over its standard streams.

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};
use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

pub struct Client {
    server: Child,
    output: BufReader<ChildStdout>,
    requests: i32,
    pub capabilities: Value,
    /// The messages for the log that came before the latest response.
    pub log: Vec<String>,
}

/// The tokens that a client holds for a file.
pub struct Held {
    pub id: Value,
    pub data: Vec<u32>,
}

pub fn range(start: (usize, usize), end: (usize, usize)) -> Value {
    json!({
        "start": { "line": start.0, "character": start.1 },
        "end": { "line": end.0, "character": end.1 },
    })
}

pub fn change(start: (usize, usize), end: (usize, usize), text: &str) -> Value {
    json!({ "range": range(start, end), "text": text })
}

pub fn integers(data: &Value) -> Vec<u32> {
    serde_json::from_value(data.clone()).unwrap()
}

impl Client {
    pub fn start() -> Self {
        let mut server = Command::new(env!("CARGO_BIN_EXE_lexgen-language-server"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut client = Self {
            output: BufReader::new(server.stdout.take().unwrap()),
            server,
            requests: 0,
            capabilities: Value::Null,
            log: Vec::new(),
        };
        let result = client.request("initialize", json!({ "capabilities": {} }));
        client.capabilities = result.unwrap()["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    fn send(&mut self, message: Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        self.requests += 1;
        self.send(Request::new(self.requests.into(), method.into(), params).into());
        loop {
            match Message::read(&mut self.output)
                .unwrap()
                .expect("the server has ended")
            {
                Message::Response(response) => {
                    assert_eq!(response.id, self.requests.into());
                    return response.response_result;
                }
                Message::Notification(log) if log.method == "window/logMessage" => {
                    self.log
                        .push(log.params["message"].as_str().unwrap().into());
                }
                other => panic!("unexpected {other:?}"),
            }
        }
    }

    pub fn open(&mut self, uri: &str, text: &str) -> Held {
        let item = json!({ "uri": uri, "languageId": "c", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
        let mut result = self.tokens("full", uri, json!({})).unwrap();
        Held {
            id: result["resultId"].take(),
            data: integers(&result["data"]),
        }
    }

    pub fn change(&mut self, uri: &str, changes: &[Value]) {
        let params =
            json!({ "textDocument": { "uri": uri, "version": 1 }, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
    }

    pub fn close(&mut self, uri: &str) {
        self.notify(
            "textDocument/didClose",
            json!({ "textDocument": { "uri": uri } }),
        );
    }

    pub fn tokens(
        &mut self,
        kind: &str,
        uri: &str,
        mut params: Value,
    ) -> Result<Value, ResponseError> {
        params["textDocument"] = json!({ "uri": uri });
        self.request(&format!("textDocument/semanticTokens/{kind}"), params)
    }

    /// Asks for a delta and applies it. Returns how many tokens it had.
    pub fn update(&mut self, uri: &str, held: &mut Held) -> usize {
        let params = json!({ "previousResultId": held.id });
        let mut delta = self.tokens("full/delta", uri, params).unwrap();
        held.id = delta["resultId"].take();
        let mut sent = 0;
        for edit in delta["edits"].as_array().expect("a delta").iter().rev() {
            let [start, count] =
                ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
            let data = integers(&edit["data"]);
            sent += data.len() / 5;
            held.data.splice(start..start + count, data);
        }
        sent
    }

    /// Also checks that nothing unexpected was logged.
    pub fn shut_down(mut self) {
        assert_eq!(self.request("shutdown", Value::Null).unwrap(), Value::Null);
        self.notify("exit", Value::Null);
        assert!(self.server.wait().unwrap().success());
        assert_eq!(self.log, [""; 0]);
    }

    /// The server's exit code, if it is told to exit with no shutdown.
    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}
