//! Hands each message to the file that it is about.

use crate::file::File;
use crate::language::LEGEND;
use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, LogMessage, Notification as _,
};
use lsp_types::request::{
    Request as _, SemanticTokensFullDeltaRequest, SemanticTokensFullRequest,
    SemanticTokensRangeRequest,
};
use lsp_types::{self as lsp, Uri};
use serde_json::{Value, from_value, to_value};
use std::collections::HashMap;
use std::error::Error;

pub fn capabilities() -> lsp::ServerCapabilities {
    let semantic_tokens = lsp::SemanticTokensOptions {
        legend: lsp::SemanticTokensLegend {
            token_types: LEGEND.into(),
            token_modifiers: Vec::new(),
        },
        range: Some(true),
        full: Some(lsp::SemanticTokensFullOptions::Delta { delta: Some(true) }),
        ..Default::default()
    };
    lsp::ServerCapabilities {
        text_document_sync: Some(lsp::TextDocumentSyncKind::INCREMENTAL.into()),
        semantic_tokens_provider: Some(semantic_tokens.into()),
        ..Default::default()
    }
}

#[derive(Default)]
pub struct Server {
    files: HashMap<Uri, File>,
    /// Counted across files, so that one that is opened again never repeats an id.
    results: u64,
}

impl Server {
    pub fn request(&mut self, Request { id, method, params }: Request) -> Response {
        let (code, message) = match self.answer(&method, params) {
            Ok(Some(result)) => return Response::new_ok(id, result),
            Ok(None) => (ErrorCode::MethodNotFound, "no such method".into()),
            Err(error) => (ErrorCode::InvalidParams, error.to_string()),
        };
        Response::new_err(id, code as i32, format!("{method}: {message}"))
    }

    /// A notification has no response, so what is wrong with one comes back as a message for the log.
    pub fn notify(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Option<Notification> {
        let error = self.apply(&method, params).err()?;
        let log = lsp::LogMessageParams {
            typ: lsp::MessageType::ERROR,
            message: format!("{method}: {error}"),
        };
        Some(Notification::new(LogMessage::METHOD.into(), log))
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Option<Value>, Box<dyn Error>> {
        self.results += 1;
        let id = self.results.to_string();
        let result = match method {
            SemanticTokensFullRequest::METHOD => {
                let params: lsp::SemanticTokensParams = from_value(params)?;
                to_value(self.file(&params.text_document.uri)?.full(id))
            }
            SemanticTokensFullDeltaRequest::METHOD => {
                let params: lsp::SemanticTokensDeltaParams = from_value(params)?;
                let file = self.file(&params.text_document.uri)?;
                to_value(file.delta(&params.previous_result_id, id))
            }
            SemanticTokensRangeRequest::METHOD => {
                let params: lsp::SemanticTokensRangeParams = from_value(params)?;
                to_value(self.file(&params.text_document.uri)?.range(params.range)?)
            }
            _ => return Ok(None),
        };
        Ok(Some(result?))
    }

    fn apply(&mut self, method: &str, params: Value) -> Result<(), Box<dyn Error>> {
        match method {
            DidOpenTextDocument::METHOD => {
                let item = from_value::<lsp::DidOpenTextDocumentParams>(params)?.text_document;
                self.files.insert(item.uri, File::new(&item.text)?);
            }
            DidChangeTextDocument::METHOD => {
                let params: lsp::DidChangeTextDocumentParams = from_value(params)?;
                let file = self.file(&params.text_document.uri)?;
                // Each change is to the text that the one before left, so a bad one stops the rest.
                for change in &params.content_changes {
                    file.change(change)?;
                }
            }
            DidCloseTextDocument::METHOD => {
                let params: lsp::DidCloseTextDocumentParams = from_value(params)?;
                self.files.remove(&params.text_document.uri);
            }
            _ => {}
        }
        Ok(())
    }

    fn file(&mut self, uri: &Uri) -> Result<&mut File, String> {
        let file = self.files.get_mut(uri);
        file.ok_or_else(|| format!("{} is not open", uri.as_str()))
    }
}
