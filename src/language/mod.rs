//! What an editor asks: hover, definition, references, rename and completion. The page and `lacuna lsp` share it.

mod completion;
mod keywords;
mod mending;
mod text;

pub use crate::program::{Candidate, CandidateKind};
pub use completion::Completions;

use crate::dialect::Dialect;
use crate::input::{Error, File};
use crate::program::{Loader, Survey};
use crate::syntax::{FileId, Place, RESERVED_WORDS, Severity, SourceFile, Sources, Span, byte_offset};
use serde::{Deserialize, Serialize};
use text::Region;

/// The longest name that a placeholder can be given.
const MAX_NAME: usize = 200;

/// Answers questions about the files as they stand, errors and all. It keeps their parses, and proves nothing.
#[derive(Default)]
pub struct Language {
    loader: Loader,
}

/// A point in a file.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Cursor {
    pub file: String,
    /// In UTF-16 units of the file's text.
    pub offset: u32,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Hover {
    /// The word that it is about.
    pub place: Place,
    /// Java and JML, or nothing.
    pub code: String,
    /// A sentence, or nothing. Code stands between backticks.
    pub note: String,
}

/// The files, and the cursor as an empty span.
fn read(files: &[File], cursor: &Cursor) -> Option<(Vec<SourceFile>, Span)> {
    let position = files.iter().position(|file| file.name == cursor.file)?;
    let start = byte_offset(&files[position].text, cursor.offset) as u32;
    Some((File::sources(files), Span { file: FileId(position as u32), start, end: start }))
}

impl Language {
    pub fn set_dialect(&mut self, dialect: Dialect) {
        if dialect != self.loader.dialect() {
            self.loader = Loader::new(dialect);
        }
    }

    fn ask<T>(&mut self, files: &[SourceFile], point: Span, question: impl FnOnce(&Survey) -> Option<T>) -> Option<T> {
        let readable = mending::readable(&mut self.loader, files.to_vec(), point)?;
        self.loader.survey(&readable, question)?
    }

    /// A call's contract, a name's type, a placeholder's def, or what a word of JML means.
    pub fn hover(&mut self, files: &[File], cursor: &Cursor) -> Option<Hover> {
        let (files, point) = read(files, cursor)?;
        let named = self.ask(&files, point, |survey| {
            let mention = survey.mention_at(point)?;
            survey.describe(&mention).map(|own| (mention.span, own.code, own.note))
        });
        let (span, code, note) = named.or_else(|| {
            let (text, at) = (&*files[point.file.0 as usize].text, point.start as usize);
            let word = text::word_at(text, at);
            let meaning =
                keywords::meaning(&text[word.clone()]).filter(|_| text::region_at(text, at) == Region::Jml)?;
            Some((Span { start: word.start as u32, end: word.end as u32, ..point }, String::new(), meaning.into()))
        })?;
        Some(Hover { place: Sources::new(&files).place(span)?, code, note })
    }

    /// Where a name is declared. A placeholder's declaration leads to its def, and the def back.
    pub fn definition(&mut self, files: &[File], cursor: &Cursor) -> Option<Place> {
        let (files, point) = read(files, cursor)?;
        let span = self.ask(&files, point, |survey| {
            let mention = survey.mention_at(point).or_else(|| survey.def_at(point))?;
            let declared = mention.placeholder().filter(|own| own.span == mention.span && own.span.end >= point.start);
            let def = declared.filter(|own| own.span.start <= point.start).and_then(|own| own.def.as_ref());
            def.map(|def| def.text).or_else(|| survey.declaration(&mention))
        })?;
        Sources::new(&files).place(span)
    }

    /// Every name that means what this one does, with its declaration.
    pub fn references(&mut self, files: &[File], cursor: &Cursor) -> Vec<Place> {
        let Some((files, point)) = read(files, cursor) else { return Vec::new() };
        let spans = self.ask(&files, point, |survey| Some(survey.references(&survey.mention_at(point)?)));
        let sources = Sources::new(&files);
        spans.into_iter().flatten().filter_map(|span| sources.place(span)).collect()
    }

    /// The places to write `name` in, to rename the placeholder at the cursor. Refuses a name that would cause an error.
    pub fn rename(&mut self, files: &[File], cursor: &Cursor, name: &str) -> Result<Vec<Place>, Error> {
        let refusal = || Error("only a placeholder can be renamed, and only in a program that can be read".into());
        let (files, point) = read(files, cursor).ok_or_else(refusal)?;
        let find = |survey: &Survey| {
            survey.mention_at(point).filter(|own| own.placeholder().is_some()).map(|own| survey.references(&own))
        };
        let spans = self.loader.survey(&files, find).flatten().ok_or_else(refusal)?;
        if name.len() > MAX_NAME {
            return Err(Error(format!("a name has at most {MAX_NAME} bytes")));
        } else if !text::is_name(name) || RESERVED_WORDS.contains(&name) {
            return Err(Error(format!("`{name}` cannot be a name")));
        }
        let mut renamed = files.clone();
        for span in spans.iter().rev() {
            let text = &mut renamed[span.file.0 as usize].text;
            *text = [&text[..span.start as usize], name, &text[span.end as usize..]].concat().into();
        }
        let mut errors = |files| {
            let all = self.loader.load(files).diagnostics.into_iter();
            all.filter(|own| own.severity == Severity::Error).map(|own| own.message).collect::<Vec<_>>()
        };
        let (before, after) = (errors(&files), errors(&renamed));
        if let Some(error) = after.iter().find(|error| after.len() > before.len() && !before.contains(error)) {
            return Err(Error(format!("with that name, {error}")));
        }
        let sources = Sources::new(&files);
        Ok(spans.into_iter().filter_map(|span| sources.place(span)).collect())
    }
}
