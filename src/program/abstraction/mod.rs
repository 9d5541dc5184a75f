//! *Make abstract* and *Make concrete*: edits of the source text that keep its meaning, comments and layout.

mod concretise;
mod generalise;
mod text;

use super::{ClassId, Loader, MethodId, PlaceholderKind, Program};
use crate::dialect::Dialect;
use crate::syntax::{Diagnostic, FileId, Severity, SourceFile, Span};
use text::Edits;

/// Which contracts and invariants to rewrite.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scope {
    All,
    /// `Class`, or `Class.method` for all methods of that name.
    Named(String),
    /// The contract or invariant at this byte offset.
    At(FileId, u32),
}

/// What becomes of `assignable` clauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frames {
    Abstract,
    Concrete,
}

/// Whether the specifications of loops are rewritten too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loops {
    Included,
    Excluded,
}

type Rewritten = Result<Vec<SourceFile>, Vec<Diagnostic>>;

/// Turns each clause into a placeholder and its def. A case that lacks a kind of clause gets a placeholder for its
/// default, so that versions of a contract share a shape. What a def cannot say stays as it is.
pub fn make_abstract(dialect: Dialect, files: &[SourceFile], scope: &Scope, frames: Frames, loops: Loops) -> Rewritten {
    rewrite(dialect, files, scope, |selection, edits| generalise::plan(selection, frames, loops, edits))
}

/// Puts each def in its placeholder's place. A placeholder without a def stays.
pub fn make_concrete(dialect: Dialect, files: &[SourceFile], scope: &Scope) -> Rewritten {
    rewrite(dialect, files, scope, |selection, edits| concretise::plan(selection, |_| true, edits))
}

/// Like [`make_concrete`], for `assignable_abs` alone.
pub fn make_frames_concrete(dialect: Dialect, files: &[SourceFile], scope: &Scope, loops: Loops) -> Rewritten {
    let is_frame = |kind: PlaceholderKind| kind.is_frame() && (loops == Loops::Included || !kind.is_of_loop());
    rewrite(dialect, files, scope, |selection, edits| concretise::plan(selection, is_frame, edits))
}

struct Selection<'a> {
    program: &'a Program,
    scope: &'a Scope,
}

impl Selection<'_> {
    fn classes(&self) -> impl Iterator<Item = ClassId> {
        (0..self.program.classes.len() as u32).map(ClassId).filter(|class| !self.program.is_library(*class))
    }

    fn is_named(&self, class: ClassId, name: &str) -> bool {
        *self.program[class].name == *name || *self.program[class].key == *name
    }

    fn has_method(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        let names_it = |(class, name): (&str, &str)| self.is_named(method.class, class) && *method.name == *name;
        self.has_member(method.class, method.extent)
            || matches!(self.scope, Scope::Named(name) if name.rsplit_once('.').is_some_and(names_it))
    }

    fn has_member(&self, class: ClassId, span: Span) -> bool {
        match self.scope {
            Scope::All => true,
            Scope::Named(name) => self.is_named(class, name),
            Scope::At(file, offset) => span.file == *file && (span.start..=span.end).contains(offset),
        }
    }

    fn check_name(&self) -> Result<(), Vec<Diagnostic>> {
        let Scope::Named(name) = self.scope else { return Ok(()) };
        let has_it =
            |class| self.is_named(class, name) || self.program[class].methods.iter().any(|id| self.has_method(*id));
        match self.classes().any(has_it) {
            true => Ok(()),
            false => {
                Err(vec![Diagnostic::error(Span::default(), format!("there is no class or method named `{name}`"))])
            }
        }
    }
}

fn rewrite(
    dialect: Dialect,
    files: &[SourceFile],
    scope: &Scope,
    plan: impl FnOnce(&Selection, &mut Edits),
) -> Rewritten {
    let load = |loader: &mut Loader, files: &[SourceFile]| {
        let mut loaded = loader.load(files);
        loaded.diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
        loaded.program.ok_or(loaded.diagnostics)
    };
    let mut loader = Loader::new(dialect);
    let program = load(&mut loader, files)?;
    let selection = Selection { program: &program, scope };
    selection.check_name()?;
    let mut edits = Edits::new(files, loader.units());
    plan(&selection, &mut edits);
    let rewritten = edits.apply();
    // A file may have grown past a limit. Its errors point into text that the caller does not have.
    load(&mut loader, &rewritten).map_err(|errors| {
        let explain = |error: Diagnostic| {
            let start = Span { start: 0, end: 0, ..error.span };
            Diagnostic::error(start, format!("the rewritten file would not load: {}", error.message))
        };
        errors.into_iter().map(explain).collect::<Vec<_>>()
    })?;
    Ok(rewritten)
}
