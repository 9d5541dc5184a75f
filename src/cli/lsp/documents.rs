//! The editor's documents, the programs that they belong to, and the protocol's positions. A file's name is its URI.

use crate::cli::sources;
use lacuna::workspace::{File, Place};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Map, Value, json};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const MAX_FILES: usize = 2000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'.').remove(b'-').remove(b'_');

/// The texts of the open documents.
#[derive(Default)]
pub struct Documents(BTreeMap<String, String>);

fn path_of(uri: &str) -> Option<PathBuf> {
    let path = percent_decode_str(uri.strip_prefix("file://")?).decode_utf8().ok()?;
    Some(if cfg!(windows) { path.trim_start_matches('/') } else { &path }.into())
}

fn uri_of(path: &Path) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
}

impl Documents {
    pub fn set(&mut self, uri: &str, text: &str) {
        self.0.insert(uri.into(), text.into());
    }

    pub fn close(&mut self, uri: &str) {
        self.0.remove(uri);
    }

    /// The folder of the document's program, and whether the folders in it count. They do where a package's name
    /// matches the end of the document's path, and the folder is then that of the package's first name.
    fn root(&self, uri: &str) -> Option<(PathBuf, bool)> {
        let path = path_of(uri)?;
        let text = self.0.get(uri).cloned().or_else(|| sources::read_text(&path).ok()).unwrap_or_default();
        let package = text.lines().find_map(|line| line.trim().strip_prefix("package ")?.split(';').next());
        let (folder, names) = (path.parent()?, package.into_iter().flat_map(|own| own.trim().split('.')));
        Some(match names.collect::<PathBuf>() {
            names if package.is_some() && folder.ends_with(&names) => {
                (folder.ancestors().nth(names.iter().count().checked_sub(1)?)?.into(), true)
            }
            _ => (folder.into(), false),
        })
    }

    pub fn share_program(&self, first: &str, second: &str) -> bool {
        first == second || self.root(first).is_some_and(|root| Some(root) == self.root(second))
    }

    /// An open document's text stands in for its file's. The error is a sentence.
    pub fn program(&self, uri: &str) -> Result<Vec<File>, String> {
        let open = self.0.iter().filter(|(other, _)| self.share_program(uri, other));
        let mut files: BTreeMap<Option<PathBuf>, File> =
            open.map(|(name, text)| (path_of(name), File { name: name.clone(), text: text.clone() })).collect();
        let is_source = sources::is_source;
        let saved = match self.root(uri) {
            Some((root, true)) => sources::find(&[root], is_source).unwrap_or_default(),
            Some((root, false)) => sources::entries(&root).unwrap_or_default(),
            None => Vec::new(),
        };
        let saved: Vec<PathBuf> = saved.into_iter().filter(|path| is_source(path) && path.is_file()).collect();
        if saved.len() > MAX_FILES {
            return Err(format!(
                "Nothing is verified: this program has {} files, and the limit is {MAX_FILES}.",
                saved.len()
            ));
        }
        for path in saved {
            if !files.contains_key(&Some(path.clone())) {
                let unreadable = |_| format!("Nothing is verified: {} cannot be read.", path.display());
                let file = File { name: uri_of(&path), text: sources::read_text(&path).map_err(unreadable)? };
                files.insert(Some(path), file);
            }
        }
        Ok(files.into_values().collect())
    }
}

/// Between offsets and the protocol's positions. Both count UTF-16 units.
pub struct Ranges<'a>(BTreeMap<&'a str, (&'a str, OnceCell<Lines>)>);

/// Where each line starts, and where it ends without its line end.
type Lines = Vec<(u32, u32)>;

fn lines(text: &str) -> Lines {
    let (mut lines, mut start, mut at, mut previous) = (Vec::new(), 0, 0, 0);
    for unit in text.encode_utf16() {
        if unit == 13 || (unit == 10 && previous != 13) {
            lines.push((start, at));
        }
        at += 1;
        (start, previous) = (if unit == 10 || unit == 13 { at } else { start }, unit);
    }
    lines.push((start, at));
    lines
}

impl<'a> Ranges<'a> {
    pub fn new(files: &'a [File]) -> Self {
        Ranges(files.iter().map(|file| (&*file.name, (&*file.text, OnceCell::new()))).collect())
    }

    /// Never empty.
    fn lines(&self, uri: &str) -> &[(u32, u32)] {
        self.0.get(uri).map_or(&[(0, 0)], |(text, known)| known.get_or_init(|| lines(text)))
    }

    pub fn offset(&self, uri: &str, position: &Value) -> Option<u32> {
        let (lines, line) = (self.lines(uri), position["line"].as_u64()? as usize);
        let Some((start, end)) = lines.get(line) else { return lines.last().map(|last| last.1) };
        Some(start + position["character"].as_u64()?.min((end - start).into()) as u32)
    }

    pub fn position(&self, uri: &str, offset: u32) -> Value {
        let lines = self.lines(uri);
        let line = lines.partition_point(|(start, _)| *start <= offset) - 1;
        json!({ "line": line, "character": offset - lines[line].0 })
    }

    pub fn range(&self, place: &Place) -> Value {
        json!({ "start": self.position(&place.file, place.from), "end": self.position(&place.file, place.to) })
    }

    pub fn location(&self, place: &Place) -> Value {
        json!({ "uri": place.file, "range": self.range(place) })
    }

    /// A `WorkspaceEdit`.
    pub fn edit<'e>(&self, edits: impl IntoIterator<Item = (&'e Place, &'e str)>) -> Value {
        let mut changes = Map::new();
        for (place, text) in edits {
            if let Value::Array(list) = changes.entry(&place.file).or_insert(json!([])) {
                list.push(json!({ "range": self.range(place), "newText": text }));
            }
        }
        json!({ "changes": changes })
    }
}
