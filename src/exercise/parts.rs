//! The parts of a program that a teacher can make editable.

use super::tokens::{self, CONDITION_CLAUSES, FRAME_CLAUSES, LOOP_CLAUSES, Token};
use super::{Exercise, Region, RegionKind};
use crate::input::File;
use crate::syntax::LineIndex;
use std::ops::Range;

impl Exercise {
    /// Every def, clause, loop specification and method body, in the order of the text. A part follows those that
    /// contain it.
    pub fn parts(files: &[File]) -> Vec<Region> {
        let mut regions = Vec::new();
        for file in files {
            let tokens = tokens::scan(&file.text);
            let methods = methods(&tokens);
            let mut parts: Vec<Part> = methods.iter().filter_map(|method| body(&tokens, method)).collect();
            parts.extend(loops(&tokens, &methods));
            parts.extend(expressions(&tokens, &methods));
            parts.sort_by_key(|part| part.bytes.start);
            let index = LineIndex::new(&file.text);
            regions.extend(parts.into_iter().map(|Part { bytes, kind, label }| Region {
                file: file.name.clone(),
                from: index.utf16_offset(bytes.start as u32),
                to: index.utf16_offset(bytes.end as u32),
                kind,
                label,
            }));
        }
        regions
    }
}

struct Part {
    bytes: Range<usize>,
    kind: RegionKind,
    label: String,
}

struct Method<'a> {
    name: &'a str,
    /// The positions of its `{` and `}`, or twice that of its `;`.
    open: usize,
    close: usize,
}

fn methods<'a>(tokens: &[Token<'a>]) -> Vec<Method<'a>> {
    let mut methods = Vec::new();
    // What is known of the member that is being read.
    let (mut name, mut is_type, mut is_field) = (None, false, false);
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let start = at;
        at += 1;
        if token.is_jml() {
            continue;
        }
        if token.nesting() > 0 && !(token.text == "{" && is_type) {
            at += tokens::closing_bracket(&tokens[at..]) + 1;
        }
        match token.text {
            "class" | "interface" | "enum" | "record" => is_type = name.is_none() && !is_field,
            "=" => is_field = true,
            "(" => name = start.checked_sub(1).map(|before| tokens[before].text),
            "{" | ";" | "}" => {
                if let Some(name) = name.filter(|_| !is_type && !is_field && token.text != "}") {
                    methods.push(Method { name, open: start, close: at - 1 });
                }
                (name, is_type, is_field) = (None, false, false);
            }
            _ => {}
        }
    }
    methods
}

fn body(tokens: &[Token], method: &Method) -> Option<Part> {
    let close = tokens.get(method.close).filter(|close| close.is_java("}"))?;
    let label = format!("the body of `{}`", method.name);
    Some(Part { bytes: tokens[method.open].end()..close.start, kind: RegionKind::Body, label })
}

/// The method that a token stands in or before.
fn owner(methods: &[Method], position: usize) -> String {
    let method = methods.get(methods.partition_point(|method| method.close < position));
    method.map(|method| format!(" of `{}`", method.name)).unwrap_or_default()
}

fn loops(tokens: &[Token], methods: &[Method]) -> Vec<Part> {
    let mut parts = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        if !["while", "for", "do"].iter().any(|keyword| token.is_java(keyword)) || ends_do_loop(tokens, at) {
            continue;
        }
        let labelled = at >= 3 && tokens[at - 1].is_java(":") && tokens[at - 3].is_jml();
        let at = if labelled { at - 2 } else { at };
        let annotated = tokens[..at].iter().rev().take_while(|token| token.is_jml()).count();
        let clauses: Vec<&[Token]> = tokens::clauses(&tokens[at - annotated..at]).collect();
        let (others, own) =
            clauses.split_at(clauses.iter().rposition(|c| !tokens::is_loop_clause(c)).map_or(0, |i| i + 1));
        let first = own.first().and_then(|clause| clause[0].annotation);
        // A comment that also holds an assertion cannot be handed over whole.
        if first.is_some() && first == others.last().and_then(|clause| clause.last()?.annotation) {
            continue;
        }
        let end = tokens[at].start;
        let label = format!("the specification of the loop{}", owner(methods, at));
        parts.push(Part { bytes: first.map_or(end, |comment| comment.start)..end, kind: RegionKind::Loop, label });
    }
    parts
}

fn ends_do_loop(tokens: &[Token], at: usize) -> bool {
    let Some(condition) = tokens.get(at + 2..).filter(|_| tokens[at].text == "while") else { return false };
    condition.get(tokens::closing_bracket(condition) + 1).is_some_and(|next| next.is_java(";"))
}

fn expressions(tokens: &[Token], methods: &[Method]) -> Vec<Part> {
    let mut parts = Vec::new();
    let mut at = 0;
    while let Some(keyword) = tokens.get(at) {
        at += 1;
        let label = match (keyword.text, &tokens[at..]) {
            _ if !keyword.is_jml() => continue,
            ("def", [name, equals, ..]) if equals.text == "=" => {
                at += 2;
                format!("the def of `{}`", name.text)
            }
            ("invariant", _) => "the `invariant`".into(),
            (word, _) if [CONDITION_CLAUSES, FRAME_CLAUSES, LOOP_CLAUSES].iter().any(|list| list.contains(&word)) => {
                format!("the `{word}`{}", owner(methods, at))
            }
            _ => continue,
        };
        let first = at;
        at += tokens::clause_end(&tokens[first..]);
        let Some(semicolon) = tokens.get(at).filter(|end| end.is_jml() && end.text == ";") else { continue };
        // A part must start in the comment that its keyword stands in, and end in one of the same kind.
        let home = tokens[first - 1].annotation;
        if semicolon.annotation.map(|comment| comment.one_line) == home.map(|comment| comment.one_line) {
            let start = if tokens[first].annotation == home { tokens[first].start } else { tokens[first - 1].end() };
            parts.push(Part { bytes: start..semicolon.start, kind: RegionKind::Expression, label });
        }
    }
    parts
}
