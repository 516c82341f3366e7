//! A language server that highlights a small language like C, and lexes only what each edit changed.
//!
//! Start with `file.rs`, which keeps a `Document` in step with a rope. To serve another language, replace
//! `language.rs`.

mod file;
mod highlight;
mod language;
mod positions;
mod sent;
mod server;

use lsp_server::{Connection, Message};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    positions::check_line_ends()?;
    let (connection, threads) = Connection::stdio();
    serve(connection)?;
    Ok(threads.join()?)
}

/// Takes the connection, since its threads end only once it is dropped.
fn serve(connection: Connection) -> Result<(), Box<dyn Error>> {
    connection.initialize(serde_json::to_value(server::capabilities())?)?;
    let mut server = server::Server::default();
    for message in &connection.receiver {
        let reply = match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => Some(server.request(request).into()),
            Message::Notification(notification) => server.notify(notification).map(Message::from),
            Message::Response(_) => None,
        };
        if let Some(reply) = reply {
            connection.sender.send(reply)?;
        }
    }
    Err("the client left without asking for a shutdown".into())
}
