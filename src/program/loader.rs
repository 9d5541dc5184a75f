//! Source files to a [`Program`], fast enough for every keystroke.

use super::findings::Findings;
use super::grouping::Grouping;
use super::library::Library;
use super::resolution::{self, Declarations};
use super::retention::Retained;
use super::shelves::Selection;
use super::{ClassId, Program, Survey, advice, assembly, member};
use crate::dialect::Dialect;
use crate::syntax::{Diagnostic, FileId, Severity, SourceFile, Span, Unit};
use std::rc::Rc;

/// Keeps the last parse of each file, and each member as it was checked, to reuse what an edit leaves alone.
#[derive(Default)]
pub struct Loader {
    parsed: Vec<(String, Rc<Unit>)>,
    passes: Passes,
    /// Those with the shelves that were last needed.
    extended: (Selection, Passes),
    /// The last program had them.
    is_extended: bool,
}

#[derive(Default)]
pub struct Loaded {
    /// `None` exactly when there is an error.
    pub program: Option<Program>,
    /// The program all the same, if each error is within one member. What an error spoils is unsupported in it.
    pub despite_errors: Option<Program>,
    /// In the order of the files and of their text.
    pub diagnostics: Vec<Diagnostic>,
    /// How many members were checked, and not kept from the load before.
    pub checked_members: usize,
}

impl Loader {
    pub fn new(dialect: Dialect) -> Loader {
        Loader { passes: Passes { dialect, ..Passes::default() }, ..Loader::default() }
    }

    pub fn dialect(&self) -> Dialect {
        self.passes.dialect
    }

    pub fn load(&mut self, files: &[SourceFile]) -> Loaded {
        let units = self.parse(files);
        let loaded = self.passes.run(&Library::with(&Selection::default()), &units);
        // A text that cannot be read says nothing of what it needs.
        self.is_extended &= units.iter().any(|unit| !unit.is_complete);
        let Some(shelves) = Selection::needed(&units, &loaded.diagnostics) else { return loaded };
        if shelves != self.extended.0 {
            self.extended = (shelves, Passes { dialect: self.dialect(), ..Passes::default() });
        }
        let extended = self.extended.1.run(&Library::with(&self.extended.0), &units);
        let program = extended.program.as_ref().or(extended.despite_errors.as_ref());
        self.is_extended = program.is_some_and(|program| !program.extends_sealed_class());
        if self.is_extended { extended } else { loaded }
    }

    /// The first error in the first file that cannot be read whole.
    pub fn first_unreadable(&mut self, files: &[SourceFile]) -> Option<Span> {
        let units = self.parse(files);
        let unit = units.iter().find(|unit| !unit.is_complete)?;
        let errors = unit.diagnostics.iter().filter(|own| own.severity == Severity::Error);
        Some(errors.map(|error| error.span).min().unwrap_or(Span { file: unit.file, start: 0, end: 0 }))
    }

    /// Asks what names mean. `None` if a file cannot be read whole, or the classes do not form a hierarchy.
    pub fn survey<T>(&mut self, files: &[SourceFile], question: impl FnOnce(&Survey) -> T) -> Option<T> {
        let shelves = if self.is_extended { self.extended.0.clone() } else { Selection::default() };
        let (units, library) = (self.parse(files), Library::with(&shelves));
        units.iter().all(|unit| unit.is_complete).then_some(())?;
        let (mut fatal, mut contained) = (Findings::default(), Findings::default());
        let sources = Grouping { dialect: self.dialect(), ..group(&library, &units, &mut fatal) };
        let passes = if self.is_extended { &mut self.extended.1 } else { &mut self.passes };
        let declared = passes.declare(&library, &sources, &mut fatal, &mut contained)?;
        let survey = Survey { library: &library, declared: &declared, sources: &sources, units: &units };
        Some(declared.recording(|| question(&survey)).0)
    }

    fn parse(&mut self, files: &[SourceFile]) -> Vec<Rc<Unit>> {
        let parse = |(index, file): (usize, &SourceFile)| {
            let id = FileId(index as u32);
            let same_name = |entry: &&(String, Rc<Unit>)| entry.0 == file.name;
            let earlier = self.parsed.get(index).filter(same_name).or_else(|| self.parsed.iter().find(same_name));
            let unit = match earlier.map(|(_, unit)| unit) {
                Some(unit) if unit.file == id && unit.source == file.text => unit.clone(),
                earlier => {
                    let mut unit = Unit::parse_in(self.dialect(), id, &file.text, earlier.map(|unit| &**unit));
                    unit.only_specifies = file.name.to_ascii_lowercase().ends_with(".jml");
                    Rc::new(unit)
                }
            };
            (file.name.clone(), unit)
        };
        self.parsed = files.iter().enumerate().map(parse).collect();
        self.parsed.iter().map(|(_, unit)| unit.clone()).collect()
    }

    /// The parses of the files last loaded.
    pub(super) fn units(&self) -> impl Iterator<Item = &Unit> {
        self.parsed.iter().map(|(_, unit)| &**unit)
    }
}

/// The passes after parsing, with what they keep.
#[derive(Default)]
pub(super) struct Passes {
    /// The shape that the declarations were made of, if they had no error: an error's place may move.
    shape: Option<String>,
    declarations: Rc<Declarations>,
    retained: Retained,
    dialect: Dialect,
}

fn group<'a>(library: &Library, units: &'a [Rc<Unit>], fatal: &mut Findings) -> Grouping<'a> {
    let first = ClassId(library.program.classes.len() as u32);
    Grouping::of(&units.iter().map(|unit| &**unit).collect::<Vec<_>>(), first, fatal)
}

fn has_error(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
}

impl Passes {
    pub fn declarations(&self) -> Rc<Declarations> {
        self.declarations.clone()
    }

    pub fn run(&mut self, library: &Library, units: &[Rc<Unit>]) -> Loaded {
        let mut diagnostics: Vec<Diagnostic> = units.iter().flat_map(|unit| unit.diagnostics.iter().cloned()).collect();
        let is_well_formed = !has_error(&diagnostics);
        let is_complete = units.iter().all(|unit| unit.is_complete);
        let program = is_complete.then(|| self.program(library, units, &mut diagnostics)).flatten();
        diagnostics.sort_by(|a, b| (a.span, a.severity, &a.message).cmp(&(b.span, b.severity, &b.message)));
        // An initialiser is checked once for each constructor.
        diagnostics.dedup();
        let (program, despite_errors) = match has_error(&diagnostics) {
            true => (None, program.filter(|_| is_well_formed)),
            false => (program, None),
        };
        Loaded { program, despite_errors, diagnostics, checked_members: self.retained.checked }
    }

    /// `None` after an error that no member contains.
    fn program(&mut self, library: &Library, units: &[Rc<Unit>], diagnostics: &mut Vec<Diagnostic>) -> Option<Program> {
        let (mut fatal, mut contained) = (Findings::default(), Findings::default());
        let grouping = Grouping { dialect: self.dialect, ..group(library, units, &mut fatal) };
        let program = self.declare(library, &grouping, &mut fatal, &mut contained).map(|declarations| {
            let members = self.retained.members(&declarations, &grouping, units, diagnostics);
            let program = assembly::assemble(&library.program, &declarations, &grouping, members, &mut fatal);
            advice::of_program(&program, &declarations, &grouping, diagnostics);
            program
        });
        let is_sound = fatal.error_count() == 0;
        let declarations = if program.is_some() { &self.declarations } else { &library.declarations };
        [fatal, contained].into_iter().for_each(|findings| advice::put_into_words(findings, declarations, diagnostics));
        program.filter(|_| is_sound)
    }

    /// `None` if the hierarchy is not sound enough to go on with.
    fn declare(
        &mut self,
        library: &Library,
        grouping: &Grouping,
        fatal: &mut Findings,
        contained: &mut Findings,
    ) -> Option<Rc<Declarations>> {
        let shape = Some(grouping.shape());
        if shape != self.shape {
            let earlier_errors = fatal.error_count();
            let hierarchy = resolution::hierarchy(&library.declarations, grouping, fatal)?;
            let mut declarations = Declarations::over(&library.declarations, hierarchy);
            grouping.classes.iter().for_each(|class| resolution::declare_members(&mut declarations, class, fatal));
            resolution::link_methods(&mut declarations, grouping, contained);
            member::fold_constants(&mut declarations, grouping);
            member::fold_enum_fields(&mut declarations, grouping, fatal);
            declarations.data_groups = member::data_groups(&declarations, grouping);
            self.shape = shape.filter(|_| fatal.error_count() == earlier_errors && contained.error_count() == 0);
            if declarations.changes_since(&self.declarations).is_none_or(|changes| changes.contains(&true)) {
                self.declarations = Rc::new(declarations);
            }
        }
        Some(self.declarations.clone())
    }
}
