//! Proving a program under every combination of alternatives for some of its defs.
//!
//! Each alternative is loaded once. The combinations share one translation and one partial proof for each duty, and
//! differ in their [`Definitions`] alone. What one combination found is only proposed for the next: the kernel checks
//! that each step stands under its defs, and the interpreter runs each counterexample again.

mod goals;
mod strength;
mod table;
mod text;

pub use goals::Outcome;
pub use strength::Scales;

use crate::dialect::Dialect;
use crate::explain::Witness;
use crate::kernel::Proof;
use crate::logic::{Name, Symbol};
use crate::program::{Loader, PlaceholderId};
use crate::reuse::Lemmas;
use crate::strategy::{Doubt, Prover};
use crate::syntax::{Severity, SourceFile, Sources};
use crate::translation::{self, Alternative, Definitions, Duty, Environment, Influence, IntMode, Obligation};
use goals::{Goals, Setting};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;
use text::{Edit, edited};

/// Translations that are kept at one time.
const MOST_FAMILIES: usize = 64;

/// A text that was offered as a placeholder's def, and loads.
pub struct Candidate {
    edit: Edit,
    pub alternative: Alternative,
    /// Candidates of one kind can share a translation.
    kind: usize,
}

/// A placeholder and its candidates. A text that does not load has a sentence in its place.
pub struct Axis {
    pub id: PlaceholderId,
    pub candidates: Vec<Result<Candidate, String>>,
}

/// The combinations whose candidates are of the same kinds, as one translation.
struct Family {
    environment: Environment,
    definitions: Definitions,
    sources: Sources,
    /// `None` for a duty that cannot be translated.
    duties: FxHashMap<Name, Option<Goals>>,
}

pub struct Space {
    files: Vec<SourceFile>,
    mode: IntMode,
    effort: u32,
    loader: Loader,
    /// Of the program as it is written, with the symbols of all the candidates.
    own: Definitions,
    axes: Vec<Axis>,
    families: FxHashMap<Vec<usize>, Family>,
    lemmas: Lemmas,
    witnesses: FxHashMap<Name, Vec<Witness>>,
}

/// The program under one combination.
pub struct Trial<'a> {
    /// For the axes that have more than one candidate.
    choices: Vec<usize>,
    symbols: Vec<Symbol>,
    definitions: Definitions,
    family: &'a mut Family,
    witnesses: &'a mut FxHashMap<Name, Vec<Witness>>,
    prover: Prover<'a>,
}

/// The translation, or the first error.
fn load(loader: &mut Loader, files: &[SourceFile], mode: IntMode) -> Result<(Environment, Definitions), String> {
    let loaded = loader.load(files);
    let error = loaded.diagnostics.into_iter().find(|diagnostic| diagnostic.severity == Severity::Error);
    let program = loaded.program.ok_or_else(|| error.map(|error| error.message).unwrap_or_default())?;
    Ok(translation::translate(program, mode))
}

fn chosen<'a>(axes: &'a [Axis], choices: &[usize]) -> Option<Vec<&'a Candidate>> {
    axes.iter()
        .enumerate()
        .map(|(position, axis)| axis.candidates.get(*choices.get(position)?)?.as_ref().ok())
        .collect()
}

impl Space {
    /// Fails with the first error in the files.
    pub fn new(dialect: Dialect, files: &[SourceFile], mode: IntMode, effort: u32) -> Result<Space, String> {
        let (mut loader, (axes, families, lemmas, witnesses)) = (Loader::new(dialect), Default::default());
        let (_, own) = load(&mut loader, files, mode)?;
        Ok(Space { files: files.to_vec(), mode, effort, loader, own, axes, families, lemmas, witnesses })
    }

    pub fn own(&self) -> &Definitions {
        &self.own
    }

    pub fn add_axis(&mut self, id: PlaceholderId, texts: &[String]) {
        let own = &self.own;
        // Equal influence should give equal obligations. Comparing them as well keeps a slip in that from mattering.
        let mut kinds: Vec<(Influence, Vec<Option<Obligation>>)> = Vec::new();
        let mut candidate = |text: &String| {
            let edit = Edit::new(&self.files, &own.program()[id], text);
            if edit.is_blank() {
                return Err("the def is empty".to_string());
            }
            let (environment, definitions) = load(&mut self.loader, &edited(&self.files, [&edit]), self.mode)?;
            let same = definitions.program().placeholders().find(|(other, _)| *other == id);
            let alternative = same.filter(|(_, placeholder)| edit.is_def_of(placeholder));
            let alternative = alternative.and_then(|_| definitions.alternative(id));
            let alternative = alternative.ok_or("this is more than one def")?;
            let obligations = environment.duties().iter().map(|duty| environment.obligation(duty).ok()).collect();
            let own_kind = (alternative.influence().clone(), obligations);
            let kind = kinds.iter().position(|kind| *kind == own_kind).unwrap_or(kinds.len());
            kinds.extend((kind == kinds.len()).then_some(own_kind));
            own.learn_symbols(&alternative);
            Ok(Candidate { edit, alternative, kind })
        };
        let candidates = texts.iter().map(&mut candidate).collect();
        self.axes.push(Axis { id, candidates });
    }

    pub fn axes(&self) -> &[Axis] {
        &self.axes
    }

    /// The program's text with the candidates at these positions, one for each axis. `None` if there are none such.
    pub fn files(&self, choices: &[usize]) -> Option<Vec<SourceFile>> {
        Some(edited(&self.files, chosen(&self.axes, choices)?.iter().map(|candidate| &candidate.edit)))
    }

    /// `choices` has the position of a candidate for each axis. `None` if they do not load together.
    pub fn trial(&mut self, choices: &[usize]) -> Option<Trial<'_>> {
        let chosen = chosen(&self.axes, choices)?;
        let kinds: Vec<usize> = chosen.iter().map(|candidate| candidate.kind).collect();
        if self.families.len() >= MOST_FAMILIES && !self.families.contains_key(&kinds) {
            self.families.clear();
        }
        let family = match self.families.entry(kinds) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => {
                let files = edited(&self.files, chosen.iter().map(|candidate| &candidate.edit));
                let (environment, definitions) = load(&mut self.loader, &files, self.mode).ok()?;
                place.insert(Family {
                    environment,
                    definitions,
                    sources: Sources::new(&files),
                    duties: Default::default(),
                })
            }
        };
        let varying = (0..chosen.len()).filter(|axis| self.axes[*axis].candidates.len() > 1);
        let (choices, symbols) = varying.map(|axis| (choices[axis], chosen[axis].alternative.symbol().clone())).unzip();
        Some(Trial {
            choices,
            symbols,
            definitions: family.definitions.with(chosen.iter().map(|candidate| &candidate.alternative))?,
            family,
            witnesses: &mut self.witnesses,
            prover: Prover::new(&mut self.lemmas, self.effort),
        })
    }
}

impl Trial<'_> {
    pub fn environment(&self) -> &Environment {
        &self.family.environment
    }

    /// See [`Prover::spare`].
    pub fn spare(&mut self, proof: &Proof, doubts: &[Doubt]) -> Option<Proof> {
        self.prover.spare(proof, doubts, &self.definitions)
    }

    /// With no regard to the duties that it leans on.
    pub fn outcome(&mut self, duty: &Duty) -> Outcome {
        let Family { environment, sources, duties, .. } = &mut *self.family;
        let goals = duties.entry(duty.id.clone()).or_insert_with(|| {
            let environment = environment.for_duty(duty);
            let root = Proof::new(&environment, environment.obligation(duty).ok()?);
            self.prover.renew();
            Some(Goals::new(duty, root, &mut self.prover))
        });
        let setting =
            Setting { choices: &self.choices, symbols: &self.symbols, definitions: &self.definitions, sources };
        let witnesses = self.witnesses.entry(duty.id.clone()).or_default();
        goals.as_mut().map_or(Outcome::Open, |goals| goals.outcome(setting, witnesses, &mut self.prover))
    }
}
