//! Makes a half-typed program readable. The mended text is only asked about, never shown or proved.

use super::text;
use crate::program::Loader;
use crate::syntax::{SourceFile, Span};

const MAX_BLANKED_LINES: usize = 6;

/// The files with the lines that do not parse made blank, which moves nothing. The point's own line stays.
pub fn readable(loader: &mut Loader, mut files: Vec<SourceFile>, point: Span) -> Option<Vec<SourceFile>> {
    for _ in 0..=MAX_BLANKED_LINES {
        let Some(error) = loader.first_unreadable(&files) else { return Some(files) };
        let source = &mut files[error.file.0 as usize].text;
        let mut line = text::line_at(source, error.start as usize);
        // At a brace alone, it is the line before that is unfinished.
        if blanked(&source[line.clone()]).trim() == source[line.clone()].trim() {
            line = text::line_at(source, source[..line.start].trim_end().len());
        }
        let blank = blanked(&source[line.clone()]);
        let has_point = error.file == point.file && (line.start..=line.end).contains(&(point.start as usize));
        if has_point || blank == source[line.clone()] {
            return None;
        }
        *source = [&source[..line.start], &blank, &source[line.end..]].concat().into();
    }
    None
}

/// What opens or closes a block or a comment stays, since other lines depend on it.
fn blanked(line: &str) -> String {
    let (code, mut blank) = (line.split("//").next().unwrap_or_default(), " ".repeat(line.len()));
    for mark in ["{", "}", "/*", "/*@", "*/"] {
        code.match_indices(mark).for_each(|(at, _)| blank.replace_range(at..at + mark.len(), mark));
    }
    blank
}

/// Ways to finish a line after a name that is being typed. `before` and `after` are its parts around the name.
pub fn endings(before: &str, after: &str) -> Vec<String> {
    let end = ["@*/", "*/", "//"].iter().filter_map(|mark| after.find(mark)).min().unwrap_or(after.len());
    let (code, comment) = after.split_at(end);
    let mut open = Vec::new();
    for character in before.chars() {
        match character {
            '(' => open.push(')'),
            '[' => open.push(']'),
            ')' | ']' => drop(open.pop()),
            _ => {}
        }
    }
    let closers: String = open.into_iter().rev().collect();
    let blocks: String = code.chars().filter(|character| "{}".contains(*character)).collect();
    let mut all = Vec::new();
    for (middle, last) in [(code, ""), (&*closers, &*blocks)] {
        // A name alone is no statement, but a call is. A `for` may still lack its last part.
        for first in ["", "()", ";"] {
            all.extend(["", ";", " {}"].map(|next| [first, middle, next, last, " ", comment].concat()));
        }
    }
    all
}
