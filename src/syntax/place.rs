//! Spans as people and editors count them.

use super::{FileId, LineIndex, SourceFile, Span};
use serde::{Deserialize, Serialize};

/// A range of a source file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Place {
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// The start, in UTF-16 units of the file's text.
    pub from: u32,
    /// The end, likewise.
    pub to: u32,
}

/// The files of one version of a program, indexed for look-up.
#[derive(Default)]
pub struct Sources {
    files: Vec<(SourceFile, LineIndex)>,
}

impl Sources {
    pub fn new(files: &[SourceFile]) -> Sources {
        Sources { files: files.iter().map(|file| (file.clone(), LineIndex::new(&file.text))).collect() }
    }

    fn file(&self, id: FileId) -> Option<&(SourceFile, LineIndex)> {
        self.files.get(id.0 as usize)
    }

    /// `None` within the built-in library.
    pub fn place(&self, span: Span) -> Option<Place> {
        let (file, index) = self.file(span.file)?;
        let (line, column) = index.line_column(span.start);
        let (from, to) = (index.utf16_offset(span.start), index.utf16_offset(span.end));
        Some(Place { file: file.name.clone(), line, column, from, to })
    }

    /// The text as written. `None` within the built-in library.
    pub fn text(&self, span: Span) -> Option<&str> {
        self.file(span.file)?.0.text.get(span.start as usize..span.end as usize)
    }

    /// The text on one line, without the `@`s that start the lines of a JML comment.
    pub fn quote(&self, span: Span) -> Option<String> {
        let lines = self.text(span)?.split(['\n', '\r']).map(|line| {
            let line = line.trim_start();
            line.strip_prefix("//@").unwrap_or(line).trim_start_matches('@')
        });
        Some(lines.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" "))
    }
}
