//! The clauses as they stand in the text, and replacements of parts of it.

use crate::syntax::ast::{Clause, Item, Keyword, Stmt, StmtKind};
use crate::syntax::{SourceFile, Span, Unit};

#[derive(Clone, Copy)]
pub struct ClauseText {
    pub keyword: Keyword,
    pub word: Span,
    pub whole: Span,
}

pub struct Edits<'a> {
    files: &'a [SourceFile],
    /// Those of classes, methods and loops, in the order of the files and their text.
    clauses: Vec<ClauseText>,
    replacements: Vec<(Span, String)>,
}

pub fn start_of(span: Span) -> Span {
    Span { end: span.start, ..span }
}

pub fn end_of(span: Span) -> Span {
    Span { start: span.end, ..span }
}

/// White space and the `@`s of a margin.
pub fn is_margin(text: &str) -> bool {
    text.split_whitespace().all(|word| word.strip_prefix("//@").unwrap_or(word).bytes().all(|byte| byte == b'@'))
}

fn loop_clauses<'s>(stmts: impl IntoIterator<Item = &'s Stmt>, out: &mut Vec<&'s Clause>) {
    let mut pending: Vec<&Stmt> = stmts.into_iter().collect();
    while let Some(stmt) = pending.pop() {
        match &stmt.kind {
            StmtKind::Block(body) | StmtKind::Labelled(_, body) | StmtKind::Synchronized(_, body) => {
                pending.extend(body)
            }
            StmtKind::If(arms, otherwise) => pending.extend(arms.iter().map(|arm| &arm.2).chain(otherwise.as_deref())),
            StmtKind::Specified(_, inner) => pending.push(inner),
            StmtKind::Switch(switch) => pending.extend(switch.arms.iter().flat_map(|arm| &arm.body)),
            StmtKind::Try(attempt) => {
                let handlers = attempt.catches.iter().map(|catch| &catch.body).chain(&attempt.finally);
                pending.extend(attempt.body.iter().chain(handlers.flatten()));
            }
            StmtKind::Loop(repeated) => {
                out.extend(&repeated.spec);
                pending.push(&repeated.body);
            }
            _ => {}
        }
    }
    out.sort_by_key(|clause| clause.range.start);
}

impl<'a> Edits<'a> {
    pub fn new<'u>(files: &'a [SourceFile], units: impl Iterator<Item = &'u Unit>) -> Self {
        let mut clauses = Vec::new();
        for (at, part) in units.flat_map(Unit::parts) {
            for item in &part.items {
                let items = if let Item::Method(method) = item { &method.inner } else { std::slice::from_ref(item) };
                let mut own: Vec<&Clause> = items
                    .iter()
                    .filter_map(|item| if let Item::Clause(clause) = item { Some(clause) } else { None })
                    .collect();
                if let Item::Method(method) = item {
                    method.body.iter().for_each(|body| loop_clauses(&body.stmts, &mut own));
                }
                for clause in own {
                    let (word, whole) = (at.span(clause.word.range), at.span(clause.range));
                    clauses.push(ClauseText { keyword: clause.keyword, word, whole });
                }
            }
        }
        Edits { files, clauses, replacements: Vec::new() }
    }

    /// The clauses that overlap the span.
    pub fn clauses_in(&self, span: Span) -> &[ClauseText] {
        let first = self.clauses.partition_point(|own| (own.whole.file, own.whole.end) <= (span.file, span.start));
        let end = self.clauses.partition_point(|own| (own.whole.file, own.whole.start) < (span.file, span.end));
        &self.clauses[first..end.max(first)]
    }

    fn source(&self, span: Span) -> &'a str {
        &self.files[span.file.0 as usize].text
    }

    pub fn text(&self, span: Span) -> &'a str {
        &self.source(span)[span.start as usize..span.end as usize]
    }

    /// The span, widened to whole lines without their endings.
    pub fn lines(&self, span: Span) -> Span {
        let source = self.source(span);
        let start = source[..span.start as usize].rfind(['\n', '\r']).map_or(0, |at| at + 1) as u32;
        let end = source[span.end as usize..].find(['\n', '\r']).map_or(source.len() as u32, |at| at as u32 + span.end);
        Span { start, end, ..span }
    }

    /// What stands before the span on its line, with the line ending before that.
    pub fn lead_in(&self, span: Span) -> Span {
        let start = self.lines(span).start;
        let before = &self.source(span)[..start as usize];
        Span { start: start - if before.ends_with("\r\n") { 2 } else { start.min(1) }, end: span.start, ..span }
    }

    /// What to put between this clause and a new one beside it: a new line with its margin if it starts a line.
    pub fn separator(&self, clause: Span) -> &'a str {
        let lead_in = self.text(self.lead_in(clause));
        if lead_in.starts_with(['\n', '\r']) && is_margin(lead_in) { lead_in } else { " " }
    }

    /// Replacements must not overlap. Those that start at one place keep their order.
    pub fn replace(&mut self, span: Span, text: String) {
        self.replacements.push((span, text));
    }

    pub fn apply(mut self) -> Vec<SourceFile> {
        self.replacements.sort_by_key(|(span, _)| *span);
        let mut files = self.files.to_vec();
        for edits in self.replacements.chunk_by(|a, b| a.0.file == b.0.file) {
            let file = &mut files[edits[0].0.file.0 as usize];
            let (mut text, mut copied) = (String::new(), 0);
            for (span, replacement) in edits {
                text.push_str(&file.text[copied..copied.max(span.start as usize)]);
                text.push_str(replacement);
                copied = span.end as usize;
            }
            file.text = (text + &file.text[copied..]).into();
        }
        files
    }
}
