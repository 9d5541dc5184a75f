//! Completion: puts a name at the cursor, finishes the line, and asks the front end what could stand there.

use super::text::{self, Region};
use super::{Candidate, CandidateKind, Cursor, Language, keywords, mending, read};
use crate::input::File;
use crate::program::CURSOR;
use crate::syntax::{LineIndex, RESERVED_WORDS, SourceFile, Span};
use itertools::Itertools;
use serde::Serialize;
use std::ops::Range;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Completions {
    /// Where the word that they replace starts, in UTF-16 units.
    pub from: u32,
    /// The nearest first. The editor filters them by what is typed.
    pub candidates: Vec<Candidate>,
}

/// The names that follow a keyword such as `ensures_abs`, and have fewer defs than declarations.
fn placeholders_without_def(text: &str) -> Vec<Candidate> {
    let words = text.split(|character| !text::is_in_name(character)).filter(|word| !word.is_empty());
    let mut open = Vec::new();
    for (keyword, name) in words.tuple_windows() {
        if keyword.ends_with("_abs") {
            open.push((keyword, name));
        } else if let Some(position) = open.iter().rposition(|own| keyword == "def" && own.1 == name) {
            open.remove(position);
        }
    }
    open.into_iter().rev().map(|(keyword, name)| Candidate::new(name, CandidateKind::Placeholder, keyword)).collect()
}

impl Language {
    /// After a dot, the members of that type. Elsewhere what is in scope, and the keywords.
    pub fn complete(&mut self, files: &[File], cursor: &Cursor) -> Completions {
        let Some((files, point)) = read(files, cursor) else { return Completions::default() };
        let (text, at) = (&*files[point.file.0 as usize].text, point.start as usize);
        let (word, region) = (text::word_at(text, at), text::region_at(text, at));
        let before = text[..word.start].trim_end();
        let keyword = |(word, meaning): (&str, &str)| Candidate::new(word, CandidateKind::Keyword, meaning);
        let jml = keywords::all().filter(|_| region == Region::Jml);
        let candidates = match () {
            _ if region == Region::Prose || text[word.clone()].starts_with(char::is_numeric) => Vec::new(),
            _ if text[word.clone()].starts_with('\\') => {
                jml.filter(|own| own.0.starts_with('\\')).map(keyword).collect()
            }
            _ if before.ends_with('.') && !before.ends_with("..") => {
                self.names(&files, point, &word).unwrap_or_default()
            }
            _ if region == Region::Jml && &before[text::word_at(before, before.len())] == "def" => {
                placeholders_without_def(&[&text[..word.start], ";0;", &text[word.end..]].concat())
            }
            _ => {
                let names = self.names(&files, point, &word).or_else(|| self.classes(&files, point));
                let keywords = jml.chain(RESERVED_WORDS.map(|word| (word, ""))).unique_by(|own| own.0);
                names.into_iter().flatten().chain(keywords.map(keyword)).collect()
            }
        };
        Completions { from: LineIndex::new(text).utf16_offset(word.start as u32), candidates }
    }

    fn names(&mut self, files: &[SourceFile], point: Span, word: &Range<usize>) -> Option<Vec<Candidate>> {
        let text = &*files[point.file.0 as usize].text;
        let line = text::line_at(text, word.start);
        let point = Span { start: word.start as u32, end: word.start as u32, ..point };
        mending::endings(&text[line.start..word.start], &text[word.end..line.end]).into_iter().find_map(|ending| {
            let mut files = files.to_vec();
            files[point.file.0 as usize].text =
                [&text[..word.start], CURSOR, &ending, &text[line.end..]].concat().into();
            self.ask(&files, point, |survey| survey.candidates(point))
        })
    }

    /// Where a declaration starts. Its own line may be blanked too.
    fn classes(&mut self, files: &[SourceFile], point: Span) -> Option<Vec<Candidate>> {
        self.ask(files, Span { start: u32::MAX, ..point }, |survey| Some(survey.classes().collect()))
    }
}
