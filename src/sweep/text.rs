//! A program's text with other defs in it.

use crate::program::Placeholder;
use crate::syntax::{SourceFile, Span};
use itertools::Itertools;
use std::cmp::Reverse;

/// A def's text in the place of the placeholder's own, or in a new clause if it has none.
pub struct Edit {
    replaced: Span,
    before: String,
    def: String,
    after: &'static str,
}

impl Edit {
    pub fn new(files: &[SourceFile], placeholder: &Placeholder, def: &str) -> Edit {
        let (replaced, before, after) = match &placeholder.def {
            Some(own) => (own.text, String::new(), ""),
            None => {
                let end = Span { start: placeholder.clause.end, ..placeholder.clause };
                (end, format!(" def {} = ", placeholder.name), ";")
            }
        };
        let ahead = &files[replaced.file.0 as usize].text[..replaced.start as usize];
        let is_in_line_comment = ahead.rsplit(['\n', '\r']).next().is_some_and(|line| line.contains("//"));
        let mut lines = def.trim_end_matches(|c: char| c == ';' || c.is_whitespace()).trim_start().split(['\n', '\r']);
        Edit { replaced, before, def: lines.join(if is_in_line_comment { "\n//@ " } else { "\n" }), after }
    }

    pub fn is_blank(&self) -> bool {
        self.def.is_empty()
    }

    /// Whether the placeholder, in the program with this edit alone, has a def that is the whole of the new text. If
    /// not, the text has reached beyond its clause.
    pub fn is_def_of(&self, placeholder: &Placeholder) -> bool {
        let start = self.replaced.start + self.before.len() as u32;
        let end = start + self.def.len() as u32;
        placeholder
            .def
            .as_ref()
            .is_some_and(|def| start <= def.text.start && def.text.end <= end && end < def.clause.end)
    }
}

/// The edits are for different placeholders.
pub fn edited<'a>(files: &[SourceFile], edits: impl IntoIterator<Item = &'a Edit>) -> Vec<SourceFile> {
    let mut files = files.to_vec();
    for Edit { replaced, before, def, after } in edits.into_iter().sorted_by_key(|edit| Reverse(edit.replaced)) {
        let text = &mut files[replaced.file.0 as usize].text;
        let (ahead, behind) = (&text[..replaced.start as usize], &text[replaced.end as usize..]);
        *text = format!("{ahead}{before}{def}{after}{behind}").into();
    }
    files
}
