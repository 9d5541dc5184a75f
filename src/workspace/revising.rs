//! From one version of a program to the next: which outcomes stay, and which verdicts are out of date.

use super::support::Settled;
use super::{File, Outline, Revision, Settings, Version, Workspace, outline};
use crate::logic::Name;
use crate::program::{Changes, Program};
use crate::syntax::{Edits, SourceFile, Sources};
use crate::translation;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

impl Workspace {
    /// Replaces the program, unless the new one has an error.
    pub fn load(&mut self, files: &[File], settings: Settings) -> Outline {
        let Revision { loaded, diagnostics, .. } = self.replace(files, settings, false);
        let outline = self.version.as_ref().filter(|_| loaded).map(|version| version.outline()).unwrap_or_default();
        Outline { diagnostics, ..outline }
    }

    /// Like [`Workspace::load`], but an error within a member only leaves open what depends on it. In place of the
    /// outline, which [`Workspace::outline`] gives, it says which verdicts are to be asked for again.
    pub fn revise(&mut self, files: &[File], settings: Settings) -> Revision {
        let revision = self.replace(files, settings, true);
        Revision { outdated: if revision.loaded { self.outdated() } else { Vec::new() }, ..revision }
    }

    /// That of the program in the workspace, with its diagnostics.
    pub fn outline(&self) -> Outline {
        let outline = |version: &Rc<Version>| Outline { diagnostics: version.diagnostics.clone(), ..version.outline() };
        self.version.as_ref().map(outline).unwrap_or_default()
    }

    fn replace(&mut self, files: &[File], settings: Settings, tolerates_errors: bool) -> Revision {
        let files = File::sources(files);
        let (loaded, sources) = (self.loader.load(&files), Sources::new(&files));
        let diagnostics = outline::messages(&loaded.diagnostics, &sources);
        let program = loaded.program.or(loaded.despite_errors.filter(|_| tolerates_errors));
        let revision = Revision { loaded: program.is_some(), diagnostics: diagnostics.clone(), outdated: Vec::new() };
        let is_same = |version: &Rc<Version>| version.files == files && version.settings == settings;
        if let Some(program) = program.filter(|_| !self.version.as_ref().is_some_and(is_same)) {
            self.attempts.clear();
            self.settled = Settled::default();
            let (environment, definitions) = self.translate(program, &files, settings);
            self.store.advance(|id| {
                environment.duty(id).filter(|_| self.outcomes.contains_key(id)).map(|duty| environment.for_duty(duty))
            });
            self.version = Some(Rc::new(Version { files, sources, settings, diagnostics, environment, definitions }));
        } else {
            self.moved.clear();
        }
        revision
    }

    /// Keeps the translations and the outcomes that have read nothing which has changed.
    fn translate(&mut self, program: Program, files: &[SourceFile], settings: Settings) -> translation::Translation {
        // A version that something else still works on must keep its translation.
        let earlier = self.version.take().and_then(|version| Rc::try_unwrap(version).ok());
        let changes = earlier.as_ref().filter(|earlier| earlier.settings == settings).and_then(|earlier| {
            program.changes_since(earlier.definitions.program(), Edits::between(&earlier.files, files)?)
        });
        self.moved.clear();
        match earlier.zip(changes) {
            Some((earlier, mut changes)) => {
                let translation = translation::translate_after(program, &earlier.definitions, &mut changes);
                self.keep_outcomes(&changes);
                self.cleared.revise(&changes);
                translation
            }
            None => {
                self.outcomes.clear();
                self.cleared = Default::default();
                translation::translate(program, settings.ints)
            }
        }
    }

    fn keep_outcomes(&mut self, changes: &Changes) {
        self.outcomes.retain(|id, outcome| {
            // Its sentences may name lines.
            if changes.affect(&outcome.reads) || (outcome.has_places() && !changes.edits.keep_lines()) {
                return false;
            } else if outcome.has_places() {
                self.moved.push(id.clone());
            }
            outcome.carry_over(&changes.edits);
            true
        });
    }

    /// The duties whose reports may differ from those in the version before, in more than the place of their header.
    fn outdated(&self) -> Vec<String> {
        let Some(version) = &self.version else { return Vec::new() };
        let duties = || version.environment.duties().iter().chain(version.environment.checks());
        let mut leaning = FxHashMap::<&Name, Vec<&Name>>::default();
        let mut pending: Vec<&Name> = self.moved.iter().collect();
        for duty in duties() {
            match self.known_outcome(&duty.id) {
                Some(outcome) => {
                    outcome.standing.duties().for_each(|other| leaning.entry(other).or_default().push(&duty.id))
                }
                None => pending.push(&duty.id),
            }
        }
        let mut found = FxHashSet::default();
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                pending.extend(leaning.get(id).into_iter().flatten());
            }
        }
        duties().filter(|duty| found.contains(&duty.id)).map(|duty| duty.id.to_string()).collect()
    }
}
