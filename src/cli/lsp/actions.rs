//! Code actions: quick fixes, and the search for missing clauses.

use super::Server;
use super::documents::Ranges;
use super::prover::{Event, Job};
use super::requests::{Answer, failed, malformed};
use itertools::Itertools;
use lacuna::workspace::Place;
use lsp_server::Request;
use serde_json::{Value, json};

/// Its arguments are a document and an obligation's id.
pub const SUGGEST: &str = "lacuna.suggest";

impl Server {
    pub(super) fn code_actions(&self, params: &Value) -> Answer {
        let uri = params["textDocument"]["uri"].as_str().ok_or_else(malformed)?;
        let files = self.documents.program(uri).map_err(failed)?;
        let ranges = Ranges::new(&files);
        let line = |end: &str| params["range"][end]["line"].as_u64().ok_or_else(malformed);
        let lines = line("start")? + 1..=line("end")? + 1;
        let is_near = |place: &Place| place.file == uri && lines.contains(&place.line.into());
        let findings = self.board.findings_in(uri);
        let fixes = findings.iter().filter(|finding| is_near(&finding.place)).filter_map(|finding| {
            let (place, text) = finding.fix.as_ref()?;
            let title = match text.as_str() {
                "" => "Remove this".into(),
                _ if place.from == place.to => format!("Add {text}"),
                _ => format!("Write {text}"),
            };
            let (edit, diagnostics) = (ranges.edit([(place, &**text)]), [finding.to_json(&ranges)]);
            Some(json!({ "title": title, "kind": "quickfix", "edit": edit, "diagnostics": diagnostics }))
        });
        let unproved = findings.iter().filter_map(|finding| {
            finding.unproved.as_ref().filter(|(_, name)| is_near(name) || is_near(&finding.place)).map(|own| &own.0)
        });
        let searches = unproved.unique().map(|id| {
            let title = format!("Suggest the missing clauses for {id}");
            let command = json!({ "title": title, "command": SUGGEST, "arguments": [uri, id] });
            json!({ "title": title, "kind": "quickfix", "command": command })
        });
        Ok(fixes.chain(searches).collect())
    }

    pub(super) fn execute(&mut self, params: &Value) -> Answer {
        let argument =
            |position: usize| params["arguments"][position].as_str().filter(|_| params["command"] == SUGGEST);
        let (uri, id) = argument(0).zip(argument(1)).ok_or_else(malformed)?;
        let files = self.documents.program(uri).map_err(failed)?;
        self.suggested_for = files.clone();
        self.suggester.start(Job { files, first: uri.into(), subject: Some(id.into()) });
        Ok(Value::Null)
    }

    /// `None` if its process has ended.
    pub(super) fn follow_suggester(&mut self, event: Option<(u64, Event)>) {
        let files = &self.suggested_for;
        match self.suggester.current(event) {
            Some(Event::Suggested(..)) if self.documents.program(&files[0].name).as_ref() != Ok(files) => {
                self.tell("The text changed during the search, so nothing was added.")
            }
            Some(Event::Suggested(edits, outcome)) => {
                if !edits.is_empty() {
                    let edit = Ranges::new(files).edit(edits.iter().map(|(place, text)| (place, &**text)));
                    self.requests += 1;
                    self.send(Request::new(
                        self.requests.into(),
                        "workspace/applyEdit".into(),
                        json!({ "edit": edit }),
                    ));
                }
                self.tell(&outcome);
            }
            Some(Event::Done(Some(failure))) => self.tell(&format!("Nothing was suggested: {failure}.")),
            _ => {}
        }
    }
}
