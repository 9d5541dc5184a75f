//! The editor's questions, put to the language service.

use super::Server;
use super::documents::Ranges;
use itertools::Itertools;
use lacuna::workspace::{CandidateKind, Completions, Cursor, Hover};
use lsp_server::{ErrorCode, Request, Response};
use serde_json::{Value, json};

pub type Answer = Result<Value, (ErrorCode, String)>;

pub fn malformed() -> (ErrorCode, String) {
    (ErrorCode::InvalidParams, "the request lacks a parameter".into())
}

pub fn failed(reason: String) -> (ErrorCode, String) {
    (ErrorCode::RequestFailed, reason)
}

impl Server {
    pub(super) fn answer(&mut self, Request { id, method, params }: Request) {
        let answer = match method.strip_prefix("textDocument/") {
            Some("codeAction") => self.code_actions(&params),
            Some(name @ ("hover" | "definition" | "references" | "rename" | "completion")) => self.ask(name, &params),
            _ if method == "workspace/executeCommand" => self.execute(&params),
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        };
        self.send(match answer {
            Ok(value) => Response::new_ok(id, value),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn ask(&mut self, name: &str, params: &Value) -> Answer {
        let uri = params["textDocument"]["uri"].as_str().ok_or_else(malformed)?;
        let files = self.documents.program(uri).map_err(failed)?;
        let (ranges, language) = (Ranges::new(&files), &mut self.language);
        let cursor =
            Cursor { file: uri.into(), offset: ranges.offset(uri, &params["position"]).ok_or_else(malformed)? };
        Ok(match name {
            "hover" => json!(language.hover(&files, &cursor).map(|own| hover(&own, &ranges))),
            "definition" => json!(language.definition(&files, &cursor).map(|place| ranges.location(&place))),
            "references" => language.references(&files, &cursor).iter().map(|place| ranges.location(place)).collect(),
            "rename" => {
                let name = params["newName"].as_str().ok_or_else(malformed)?;
                let places = language.rename(&files, &cursor, name).map_err(|error| failed(error.0))?;
                ranges.edit(places.iter().map(|place| (place, name)))
            }
            _ => completions(&language.complete(&files, &cursor), &cursor, &ranges),
        })
    }
}

fn hover(hover: &Hover, ranges: &Ranges) -> Value {
    // Longer than any run of backticks in the code, which therefore stays code.
    let fence = "`".repeat(3 + hover.code.matches('`').count());
    let code = (!hover.code.is_empty()).then(|| format!("{fence}java\n{}\n{fence}", hover.code));
    let text = code.iter().chain([&hover.note]).join("\n\n");
    json!({ "contents": { "kind": "markdown", "value": text.trim_end() }, "range": ranges.range(&hover.place) })
}

fn completions(completions: &Completions, cursor: &Cursor, ranges: &Ranges) -> Value {
    let [start, end] = [completions.from, cursor.offset].map(|offset| ranges.position(&cursor.file, offset));
    let items = completions.candidates.iter().enumerate().map(|(position, candidate)| {
        // The protocol's `CompletionItemKind`.
        let kind = match candidate.kind {
            CandidateKind::Method => 2,
            CandidateKind::Field => 5,
            CandidateKind::Class => 7,
            CandidateKind::Keyword => 14,
            _ => 6,
        };
        json!({
            "label": candidate.label,
            "kind": kind,
            "detail": candidate.detail,
            "sortText": format!("{position:05}"),
            "textEdit": { "range": { "start": start, "end": end }, "newText": candidate.label },
        })
    });
    items.collect()
}
