//! Text for people: colours, and messages with the source that they point to.
//!
//! Errors of writing are ignored, so that the exit status stays the verdict when a reader such as `head` leaves.

use super::Failure;
use codespan_reporting::diagnostic::{Diagnostic, Label, Severity};
use codespan_reporting::files::{Files, SimpleFiles};
use codespan_reporting::term::termcolor::{Color, ColorChoice, ColorSpec, StandardStream, WriteColor};
use codespan_reporting::term::{Config, emit_to_write_style};
use lacuna::workspace::{File, Level, Message, Place, Problem};
use serde::Serialize;
use std::collections::HashMap;
use std::io::{IsTerminal, Write};

#[derive(Clone, Copy)]
pub enum Tone {
    Plain,
    Quiet,
    Good,
    Doubtful,
    Bad,
}

pub struct Terminal {
    out: StandardStream,
    err: StandardStream,
    sources: SimpleFiles<String, String>,
    ids: HashMap<String, usize>,
}

/// An enum's name in JSON, which is also its name for people.
pub fn word(value: &impl Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Text from a file must not steer the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}

impl Terminal {
    pub fn new() -> Terminal {
        let choice = |terminal| if terminal { ColorChoice::Auto } else { ColorChoice::Never };
        Terminal {
            out: StandardStream::stdout(choice(std::io::stdout().is_terminal())),
            err: StandardStream::stderr(choice(std::io::stderr().is_terminal())),
            sources: SimpleFiles::new(),
            ids: HashMap::new(),
        }
    }

    pub fn add_sources(&mut self, files: &[File]) {
        for file in files {
            let text = file.text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
            self.ids.insert(file.name.clone(), self.sources.add(printable(&file.name), printable(&text)));
        }
    }

    /// For output that another program reads.
    pub fn verbatim(&mut self, text: &str) {
        let _ = self.out.write_all(text.as_bytes());
    }

    pub fn json(&mut self, value: &impl Serialize) {
        self.verbatim(&(serde_json::to_string_pretty(value).expect("reports have only string keys") + "\n"));
    }

    pub fn styled(&mut self, tone: Tone, text: &str) {
        let mut style = ColorSpec::new();
        match tone {
            Tone::Plain => &mut style,
            Tone::Quiet => style.set_dimmed(true),
            Tone::Good => style.set_bold(true).set_fg(Some(Color::Green)),
            Tone::Doubtful => style.set_bold(true).set_fg(Some(Color::Yellow)),
            Tone::Bad => style.set_bold(true).set_fg(Some(Color::Red)),
        };
        let _ = self.out.set_color(&style);
        self.verbatim(&printable(text));
        let _ = self.out.reset();
    }

    pub fn line(&mut self, text: &str) {
        self.verbatim(&(printable(text) + "\n"));
    }

    pub fn failure(&mut self, failure: &Failure) {
        self.complain(Severity::Error, failure);
    }

    pub fn warning(&mut self, failure: &Failure) {
        self.complain(Severity::Warning, failure);
    }

    fn complain(&mut self, severity: Severity, failure: &Failure) {
        match failure {
            Failure::Program(messages) => self.messages(messages),
            Failure::Plain(message, _) => {
                let diagnostic = Diagnostic::new(severity).with_message(printable(message));
                let _ = emit_to_write_style(&mut self.err, &Config::default(), &self.sources, &diagnostic);
            }
        }
    }

    pub fn messages(&mut self, messages: &[Message]) {
        for message in messages {
            let mut diagnostic =
                self.diagnostic(severity(message.severity), &message.message, Some(&message.place), None);
            diagnostic.notes.extend(message.fix.iter().map(|fix| match fix.text.as_str() {
                "" => "to mend it, remove this".into(),
                text if fix.place.from == fix.place.to => format!("to mend it, add `{text}`"),
                text => format!("to mend it, write `{text}`"),
            }));
            let _ = emit_to_write_style(&mut self.err, &Config::default(), &self.sources, &diagnostic);
        }
    }

    pub fn problem(&mut self, level: Level, problem: &Problem) {
        self.explain(severity(level), problem);
    }

    /// A goal that is neither proved nor refuted.
    pub fn unshown(&mut self, problem: &Problem) {
        self.explain(Severity::Note, problem);
    }

    fn explain(&mut self, severity: Severity, problem: &Problem) {
        let name = problem.placeholder.as_ref().map_or("this clause".into(), |name| format!("the def of `{name}`"));
        let clause = problem.clause.as_ref().filter(|clause| Some(*clause) != problem.place.as_ref());
        let diagnostic = self.diagnostic(severity, &problem.message, problem.place.as_ref(), clause.zip(Some(name)));
        let _ = emit_to_write_style(&mut self.out, &Config::default(), &self.sources, &diagnostic);
    }

    fn diagnostic(
        &self,
        severity: Severity,
        message: &str,
        place: Option<&Place>,
        related: Option<(&Place, String)>,
    ) -> Diagnostic<usize> {
        let primary = place.and_then(|place| self.range(place)).map(|(file, range)| Label::primary(file, range));
        let secondary = related.and_then(|(place, name)| {
            self.range(place).map(|(file, range)| Label::secondary(file, range).with_message(name))
        });
        Diagnostic::new(severity)
            .with_message(printable(message))
            .with_labels_iter(primary.into_iter().chain(secondary))
    }

    /// Found by line and column, since line ends were normalised. A range of several lines is marked on its first.
    fn range(&self, place: &Place) -> Option<(usize, std::ops::Range<usize>)> {
        let (file, start, line) = self.line_at(place)?;
        let from = line.char_indices().nth(place.column.saturating_sub(1) as usize).map_or(line.len(), |(at, _)| at);
        let mut units = 0;
        let marked = line[from..].chars().take_while(|c| {
            units += c.len_utf16() as u32;
            units <= place.to.saturating_sub(place.from)
        });
        Some((file, start + from..start + from + marked.map(char::len_utf8).sum::<usize>()))
    }

    fn line_at(&self, place: &Place) -> Option<(usize, usize, &str)> {
        let file = *self.ids.get(&place.file)?;
        let range = self.sources.line_range(file, place.line.checked_sub(1)? as usize).ok()?;
        Some((file, range.start, self.sources.source(file).ok()?[range].trim_end_matches('\n')))
    }

    /// The text of a place's first line, short enough for a table.
    pub fn source_line(&self, place: &Place) -> String {
        const WIDTH: usize = 60;
        let line = self.line_at(place).map_or("", |(.., line)| line.trim());
        match line.char_indices().nth(WIDTH) {
            Some((end, _)) => format!("{}…", &line[..end]),
            None => line.into(),
        }
    }
}

fn severity(level: Level) -> Severity {
    match level {
        Level::Error => Severity::Error,
        Level::Warning => Severity::Warning,
    }
}
