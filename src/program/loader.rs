//! Source files to a [`Program`], fast enough for every keystroke.

use super::Program;
use super::check::{Checked, check};
use crate::syntax::{Diagnostic, FileId, Severity, SourceFile, Unit};
use std::rc::Rc;

/// Keeps the last parse of each file, to reuse what an edit leaves alone.
#[derive(Default)]
pub struct Loader {
    parsed: Vec<(String, Rc<Unit>)>,
}

pub struct Loaded {
    /// `None` exactly when there is an error.
    pub program: Option<Program>,
    /// In the order of the files and of their text.
    pub diagnostics: Vec<Diagnostic>,
}

thread_local! {
    static LIBRARY: Checked = load_library();
}

impl Loader {
    pub fn load(&mut self, files: &[SourceFile]) -> Loaded {
        let parse = |(index, file): (usize, &SourceFile)| {
            let id = FileId(index as u32);
            let same_name = |entry: &&(String, Rc<Unit>)| entry.0 == file.name;
            let earlier = self.parsed.get(index).filter(same_name).or_else(|| self.parsed.iter().find(same_name));
            let unit = match earlier.map(|(_, unit)| unit) {
                Some(unit) if unit.file == id && unit.source == file.text => unit.clone(),
                earlier => Rc::new(Unit::parse(id, &file.text, earlier.map(|unit| &**unit))),
            };
            (file.name.clone(), unit)
        };
        self.parsed = files.iter().enumerate().map(parse).collect();

        let units: Vec<&Unit> = self.units().collect();
        let mut diagnostics: Vec<Diagnostic> = units.iter().flat_map(|unit| unit.diagnostics.iter().cloned()).collect();
        let is_complete = units.iter().all(|unit| unit.is_complete);
        let checked = is_complete.then(|| check(LIBRARY.with(Checked::clone), &units, &mut diagnostics));
        diagnostics.sort_by(|a, b| (a.span, a.severity, &a.message).cmp(&(b.span, b.severity, &b.message)));
        // An initialiser is checked once for each constructor.
        diagnostics.dedup();
        let has_error = diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error);
        Loaded { program: checked.filter(|_| !has_error).map(|checked| checked.program), diagnostics }
    }

    /// The parses of the files last loaded.
    pub(super) fn units(&self) -> impl Iterator<Item = &Unit> {
        self.parsed.iter().map(|(_, unit)| &**unit)
    }
}

/// A paragraph that mentions `PRIMITIVE` stands for one copy for each primitive type.
fn library_source() -> String {
    let mut source = String::new();
    for paragraph in include_str!("library.java").replace('\r', "").split_inclusive("\n\n") {
        if paragraph.contains("PRIMITIVE") {
            let zeros =
                [("int", "0"), ("long", "0"), ("short", "0"), ("byte", "0"), ("char", "0"), ("boolean", "false")];
            source.extend(zeros.map(|(ty, zero)| paragraph.replace("PRIMITIVE", ty).replace("ZERO", zero)));
        } else {
            source.push_str(paragraph);
        }
    }
    source
}

fn load_library() -> Checked {
    let unit = Unit::parse(FileId::LIBRARY, &library_source().into(), None);
    let mut diagnostics = unit.diagnostics.clone();
    let library = check(Checked::default(), &[&unit], &mut diagnostics);
    let place = |diagnostic: &Diagnostic| &unit.source[diagnostic.span.start as usize..diagnostic.span.end as usize];
    debug_assert!(diagnostics.is_empty(), "{:?}", diagnostics.iter().map(|d| (place(d), d)).collect::<Vec<_>>());
    library
}
