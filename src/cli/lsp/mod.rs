//! `lacuna lsp`: the Language Server Protocol on standard input and output. This thread answers from the language
//! service, and never proves. Proofs run in another process, which a newer edit can end.

mod actions;
mod background;
mod diagnostics;
mod documents;
mod prover;
mod requests;

pub use prover::run_prover;

use super::{Failure, Status};
use background::Background;
use crossbeam_channel::{Receiver, select};
use diagnostics::Board;
use documents::Documents;
use lacuna::workspace::{Dialect, File, Language};
use lsp_server::{Connection, Message, Notification};
use prover::{Event, Job};
use serde_json::{Value, json};
use std::time::Duration;

/// How often verdicts are published while others are still to come, and how long outdated work may go on.
const PULSE: Duration = Duration::from_millis(200);

struct Server {
    connection: Connection,
    documents: Documents,
    language: Language,
    board: Board,
    verifier: Background,
    suggester: Background,
    /// The documents whose programs wait to be verified. The last is next.
    waiting: Vec<String>,
    /// The document whose program is being verified.
    working_on: Option<String>,
    /// The program that the suggester was last given.
    suggested_for: Vec<File>,
    /// How many have been sent to the editor.
    requests: i32,
}

fn capabilities() -> Value {
    json!({
        "textDocumentSync": { "openClose": true, "change": 1, "save": true },
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": true,
        "completionProvider": { "triggerCharacters": [".", "\\"] },
        "codeActionProvider": true,
        "executeCommandProvider": { "commands": [actions::SUGGEST] },
    })
}

pub fn run(dialect: Dialect) -> Result<Status, Failure> {
    let failure = |error: lsp_server::ProtocolError| Failure::new(format!("the editor broke the protocol: {error}"));
    let (connection, threads) = Connection::stdio();
    let (id, _) = connection.initialize_start().map_err(failure)?;
    let about = json!({ "name": "lacuna", "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities(), "serverInfo": about }))
        .map_err(failure)?;
    let mut language = Language::default();
    language.set_dialect(dialect);
    let (documents, board, verifier, suggester, waiting, working_on, suggested_for, requests) = Default::default();
    let server = Server {
        connection,
        documents,
        language,
        board,
        verifier,
        suggester,
        waiting,
        working_on,
        suggested_for,
        requests,
    };
    let was_shut_down = server.serve().map_err(failure)?;
    // Otherwise the reader may still wait for input.
    if was_shut_down {
        threads.join().map_err(|error| Failure::new(error.to_string()))?;
    }
    Ok(Status::of(was_shut_down))
}

impl Server {
    fn serve(mut self) -> Result<bool, lsp_server::ProtocolError> {
        let pulse = crossbeam_channel::tick(PULSE);
        loop {
            let messages: Receiver<Message> = self.connection.receiver.clone();
            select! {
                recv(messages) -> message => match message {
                    Ok(Message::Request(request)) if self.connection.handle_shutdown(&request)? => return Ok(true),
                    Ok(Message::Request(request)) => self.answer(request),
                    Ok(Message::Notification(note)) if note.method != "exit" => self.take_note(note),
                    Ok(Message::Response(_)) => {}
                    _ => return Ok(false),
                },
                recv(self.verifier.events) -> event => self.follow_verifier(event.ok()),
                recv(self.suggester.events) -> event => self.follow_suggester(event.ok()),
                recv(pulse) -> _ => {
                    if self.verifier.has_lagged(PULSE) {
                        self.verifier.restart();
                    }
                    self.publish();
                }
            }
        }
    }

    fn send(&self, message: impl Into<Message>) {
        // An editor that has gone shows as the end of its messages.
        let _ = self.connection.sender.send(message.into());
    }

    fn tell(&self, text: &str) {
        self.send(Notification::new("window/showMessage".into(), json!({ "type": 3, "message": text })));
    }

    fn take_note(&mut self, Notification { method, params }: Notification) {
        let Some(uri) = params["textDocument"]["uri"].as_str() else { return };
        let changed = params["contentChanges"].as_array().and_then(|changes| changes.last());
        match (&*method, changed.unwrap_or(&params["textDocument"])["text"].as_str()) {
            ("textDocument/didOpen" | "textDocument/didChange", Some(text)) => self.documents.set(uri, text),
            ("textDocument/didClose", _) => self.documents.close(uri),
            ("textDocument/didSave", _) => {}
            _ => return,
        }
        let interrupted = self.working_on.take().filter(|other| !self.documents.share_program(other, uri));
        self.waiting.retain(|other| !self.documents.share_program(other, uri));
        self.waiting.extend(interrupted.into_iter().chain([uri.to_string()]));
        self.verify_next();
    }

    fn verify_next(&mut self) {
        self.working_on = self.waiting.pop();
        let Some(uri) = &self.working_on else { return };
        let files = self.documents.program(uri).unwrap_or_else(|failure| {
            self.tell(&failure);
            Vec::new()
        });
        self.board.start(uri, &files);
        self.verifier.start(Job { files, first: uri.clone(), subject: None });
    }

    /// `None` if its process has ended.
    fn follow_verifier(&mut self, event: Option<(u64, Event)>) {
        match self.verifier.current(event) {
            Some(Event::Found(findings)) => self.board.add(findings),
            Some(Event::Done(failure)) => {
                self.board.finish(failure);
                self.publish();
                self.verify_next();
            }
            _ => {}
        }
    }

    fn publish(&mut self) {
        for params in self.board.news() {
            self.send(Notification::new("textDocument/publishDiagnostics".into(), params));
        }
    }
}
