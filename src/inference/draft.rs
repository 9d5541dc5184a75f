//! The user's files with clauses added. Nothing is ever removed or changed.

use crate::syntax::{FileId, SourceFile, Span};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Layout {
    /// In the comment of the clause that ends here.
    AfterClause,
    /// In a comment of their own, before a loop or a method.
    BeforeCode,
}

/// Where clauses go, in the user's own text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Anchor {
    pub file: FileId,
    pub offset: u32,
    pub layout: Layout,
}

/// Text to insert at an offset of the user's own text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Insertion {
    pub file: FileId,
    pub offset: u32,
    pub text: String,
    /// The clauses in the text, each without its `;`.
    pub clauses: Vec<String>,
}

#[derive(Clone)]
pub struct Draft {
    files: Rc<[SourceFile]>,
    clauses: BTreeMap<Anchor, Vec<String>>,
}

impl Draft {
    pub fn new(files: &[SourceFile]) -> Draft {
        Draft { files: files.into(), clauses: BTreeMap::new() }
    }

    pub fn add(&mut self, anchor: Anchor, clause: String) {
        let clauses = self.clauses.entry(anchor).or_default();
        clauses.push(clause);
        // As people order them.
        clauses
            .sort_by_key(|clause| ["assignable", "decreases"].iter().position(|keyword| clause.starts_with(keyword)));
    }

    pub fn add_if_empty(&mut self, anchor: Anchor, clause: &str) {
        if !self.clauses.contains_key(&anchor) {
            self.add(anchor, clause.into());
        }
    }

    /// In the order of the files and of their text.
    pub fn insertions(&self) -> Vec<Insertion> {
        let insertion = |(anchor, clauses): (&Anchor, &Vec<String>)| {
            let text = laid_out(&self.files[anchor.file.0 as usize].text, anchor, clauses);
            Insertion { file: anchor.file, offset: anchor.offset, text, clauses: clauses.clone() }
        };
        self.clauses.iter().map(insertion).collect()
    }

    pub fn files(&self) -> Vec<SourceFile> {
        with_insertions(&self.files, &self.insertions())
    }

    /// Before the code at a span of the user's own text.
    pub fn at_start_of(span: Span) -> Anchor {
        Anchor { file: span.file, offset: span.start, layout: Layout::BeforeCode }
    }

    /// After the clause at a span of the user's own text.
    pub fn at_end_of(span: Span) -> Anchor {
        Anchor { file: span.file, offset: span.end, layout: Layout::AfterClause }
    }

    /// A span of the draft, as one of the user's own text.
    pub fn original(&self, span: Span) -> Span {
        without_insertions(&self.insertions(), span)
    }
}

/// The insertions must be in order.
pub fn with_insertions(files: &[SourceFile], insertions: &[Insertion]) -> Vec<SourceFile> {
    let edited = |(position, file): (usize, &SourceFile)| {
        let mut text = file.text.to_string();
        for insertion in insertions.iter().rev().filter(|insertion| insertion.file.0 as usize == position) {
            text.insert_str(insertion.offset as usize, &insertion.text);
        }
        SourceFile { name: file.name.clone(), text: text.into() }
    };
    files.iter().enumerate().map(edited).collect()
}

/// A span in the text with these insertions, as one in the text without them.
pub fn without_insertions(insertions: &[Insertion], span: Span) -> Span {
    let back = |offset: u32, insertion: &Insertion| {
        offset.saturating_sub(insertion.text.len() as u32).max(insertion.offset.min(offset))
    };
    let own = || insertions.iter().filter(|insertion| insertion.file == span.file);
    Span { start: own().fold(span.start, back), end: own().fold(span.end, back), ..span }
}

/// Each clause gets a line like its neighbour's, unless the neighbour shares its line with code.
fn laid_out(text: &str, anchor: &Anchor, clauses: &[String]) -> String {
    let (before, after) = text.split_at(anchor.offset as usize);
    let line = before.rsplit(['\n', '\r']).next().unwrap_or_default().trim_start_matches('\u{feff}');
    let ending = match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    };
    let margin = &line[..line.len() - line.trim_start_matches([' ', '\t', '/', '*', '@']).len()];
    let inline = || clauses.iter().map(|clause| format!(" {clause};")).join("");
    let closes = after.trim_start_matches([' ', '\t', '@']).starts_with("*/");
    match anchor.layout {
        Layout::BeforeCode if line.trim().is_empty() => {
            clauses.iter().map(|clause| format!("//@ {clause};{ending}{line}")).join("")
        }
        Layout::BeforeCode => format!("/*@{} @*/ ", inline()),
        Layout::AfterClause if !margin.contains('@') || line[margin.len()..].contains("*/") => inline(),
        Layout::AfterClause if closes && margin.contains("/*") => inline(),
        Layout::AfterClause => {
            let margin = margin.replace("/*", "  ");
            clauses.iter().map(|clause| format!("{ending}{margin}{clause};")).join("")
        }
    }
}
