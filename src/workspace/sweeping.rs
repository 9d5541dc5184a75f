//! Verifying a program under every combination of alternatives for its defs.

use super::jury::Jury;
use super::selection::placeholder_named;
use super::{Error, File, ObligationHeader, Verdict, Version, Workspace};
use crate::logic::{Name, Sort};
use crate::program::PlaceholderKind;
use crate::reuse::Lemmas;
use crate::strategy::Prover;
use crate::sweep::{Axis, Scales, Space};
use crate::translation::Alternative;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What to try.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(default)]
#[non_exhaustive]
pub struct SweepRequest {
    /// Each is one alternative: a `Class.placeholder`, and a text for its def. Other placeholders keep their defs.
    pub defs: Vec<(String, String)>,
    /// As for [`super::Outline::narrowed`].
    pub only: Vec<String>,
    /// The checks must be proved too.
    pub checks: bool,
}

/// The verdicts under one alternative for each placeholder.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Combination {
    /// For each of [`Sweep::placeholders`], the position of its alternative.
    pub choices: Vec<usize>,
    /// Proved if all obligations are, and refuted if one is.
    pub verdict: Verdict,
    /// For each of [`Sweep::obligations`].
    pub verdicts: Vec<Verdict>,
    /// The positions of the proved obligations that lean on a contract that is not proved.
    pub assuming: Vec<usize>,
    /// A def, or the assumptions of some obligation, cannot hold.
    pub vacuous: bool,
}

/// A placeholder with its alternatives, in the order of the request.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SweptPlaceholder {
    /// As the request first spelt it.
    pub name: String,
    pub alternatives: Vec<SweptDef>,
}

/// One alternative. All but `text` and `error` is filled in by [`Sweep::ranked`].
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SweptDef {
    pub text: String,
    /// Why it is no def. It is then in no combination.
    pub error: Option<String>,
    /// The positions of the others that it is proved to imply. A frame implies those that contain it.
    pub implies: Vec<usize>,
    /// Some combination with it is proved, and not vacuous.
    pub works: bool,
    /// It works, and none that works is `weakest` (for a precondition), `smallest` (a frame) or `strongest` before it.
    #[cfg_attr(feature = "bindings", ts(type = r#""weakest" | "strongest" | "smallest" | null"#))]
    pub best: Option<&'static str>,
    /// It is `contradictory`, alone or with what is assumed beside it, or it is a `trivial` promise, which always holds.
    #[cfg_attr(feature = "bindings", ts(type = r#""contradictory" | "trivial" | null"#))]
    pub vacuous: Option<&'static str>,
}

/// Gives the combinations one at a time, the last placeholder changing fastest. It keeps the program that it began
/// with, and uses no steps made by hand. To cancel it, drop it.
pub struct Sweep {
    version: Rc<Version>,
    space: Space,
    placeholders: Vec<SweptPlaceholder>,
    obligations: Vec<ObligationHeader>,
    ids: Vec<Name>,
    /// The whole program is to be proved, and with it the checks.
    is_whole: bool,
    has_checks: bool,
    /// For each placeholder, the positions of the alternatives that load.
    usable: Vec<Vec<usize>>,
    done: usize,
    /// For each alternative, whether some combination with it was not vacuous.
    has_sense: Vec<Vec<bool>>,
    lemmas: Lemmas,
}

impl Workspace {
    /// Begins a sweep of the loaded program. An alternative that does not load is no error: see [`SweptDef::error`].
    pub fn sweep(&self, request: &SweepRequest) -> Result<Sweep, Error> {
        let version = self.version()?;
        let mut space = Space::new(self.dialect(), &version.files, version.settings.ints, version.settings.effort)
            .map_err(Error)?;
        let mut wanted = indexmap::IndexMap::<_, (&String, Vec<String>)>::new();
        for (name, text) in &request.defs {
            if text.len() > Sweep::LONGEST_DEF {
                return Err(Error(format!("a def of `{name}` is longer than {} bytes", Sweep::LONGEST_DEF)));
            }
            wanted
                .entry(placeholder_named(space.own().program(), name)?)
                .or_insert((name, Vec::new()))
                .1
                .push(text.clone());
        }
        let counts = || wanted.values().map(|(_, texts)| texts.len());
        if counts().fold(1, usize::saturating_mul) > Sweep::MOST_COMBINATIONS {
            let (product, most) = (counts().filter(|count| *count > 1).join(" × "), Sweep::MOST_COMBINATIONS);
            return Err(Error(format!("there are {product} combinations, and a sweep takes at most {most}")));
        }
        let outline = version.outline().narrowed(&request.only)?;
        let checks = outline.checks.into_iter().filter(|_| request.checks);
        let obligations: Vec<ObligationHeader> = outline.obligations.into_iter().chain(checks).collect();

        wanted.iter().for_each(|(id, (_, texts))| space.add_axis(*id, texts));
        let listed = |((name, texts), axis): ((&String, Vec<String>), &Axis)| {
            let errors = axis.candidates.iter().map(|candidate| candidate.as_ref().err().cloned());
            let defs =
                texts.into_iter().zip(errors).map(|(text, error)| SweptDef { text, error, ..SweptDef::default() });
            SweptPlaceholder { name: name.clone(), alternatives: defs.collect() }
        };
        let mut sweep = Sweep {
            placeholders: wanted.into_values().zip(space.axes()).map(listed).collect(),
            usable: space.axes().iter().map(|axis| axis.candidates.iter().positions(Result::is_ok).collect()).collect(),
            has_sense: space.axes().iter().map(|axis| vec![false; axis.candidates.len()]).collect(),
            ids: obligations.iter().map(|header| header.id.as_str().into()).collect(),
            is_whole: request.only.is_empty(),
            has_checks: request.checks,
            done: 0,
            lemmas: Lemmas::default(),
            version,
            space,
            obligations,
        };
        sweep.find_vacuous_defs();
        Ok(sweep)
    }
}

impl Sweep {
    pub const MOST_COMBINATIONS: usize = 10_000;
    /// In bytes.
    pub const LONGEST_DEF: usize = 10_000;
    /// Implications are sought among this many alternatives of a placeholder, the first ones.
    pub const MOST_COMPARED: usize = 40;

    pub fn placeholders(&self) -> &[SweptPlaceholder] {
        &self.placeholders
    }

    pub fn obligations(&self) -> &[ObligationHeader] {
        &self.obligations
    }

    /// The program with the defs of a [`Combination::choices`], for a workspace to show its proofs and counterexamples.
    pub fn files(&self, choices: &[usize]) -> Result<Vec<File>, Error> {
        let files = self.space.files(choices).ok_or_else(|| Error("there is no such combination".into()))?;
        Ok(files.into_iter().map(|file| File { name: file.name, text: file.text.to_string() }).collect())
    }

    /// The placeholders, with what the combinations so far show of their alternatives.
    pub fn ranked(&mut self) -> Vec<SweptPlaceholder> {
        let mut placeholders = self.placeholders.clone();
        let mut scales = Scales { definitions: self.space.own(), prover: Prover::new(&mut self.lemmas, 1) };
        for ((axis, swept), has_sense) in self.space.axes().iter().zip(&mut placeholders).zip(&self.has_sense) {
            let defs = &mut swept.alternatives;
            let compared = alternatives(axis).take(Sweep::MOST_COMPARED).collect_vec();
            for ((position, own), (other, its)) in compared.iter().cartesian_product(&compared) {
                let implies = position != other && scales.implies(own, its);
                defs[*position].implies.extend(implies.then_some(other));
            }
            let best = match (self.space.own().program()[axis.id].kind, compared.first()) {
                (PlaceholderKind::Requires, _) => "weakest",
                (_, Some((_, first))) if first.symbol().sort == Sort::LocSet => "smallest",
                (_, Some((_, first))) if first.symbol().sort == Sort::Bool => "strongest",
                _ => continue,
            };
            for (position, _) in &compared {
                let is_stronger = |a: usize, b: usize| defs[a].implies.contains(&b) && !defs[b].implies.contains(&a);
                let is_beaten = (0..defs.len()).filter(|other| defs[*other].works).any(|other| match best {
                    "weakest" => is_stronger(*position, other),
                    _ => is_stronger(other, *position),
                });
                defs[*position].best = (defs[*position].works && !is_beaten).then_some(best);
            }
            if self.done == self.usable.iter().map(Vec::len).product::<usize>() && has_sense.contains(&true) {
                for (position, _) in alternatives(axis).filter(|(position, _)| !has_sense[*position]) {
                    defs[position].vacuous = Some(CONTRADICTORY);
                }
            }
        }
        placeholders
    }

    fn find_vacuous_defs(&mut self) {
        let definitions = self.space.own();
        let mut scales = Scales { definitions, prover: Prover::new(&mut self.lemmas, 1) };
        for (axis, swept) in self.space.axes().iter().zip(&mut self.placeholders) {
            let is_promise = definitions.program()[axis.id].kind == PlaceholderKind::Ensures;
            for (position, alternative) in alternatives(axis) {
                swept.alternatives[position].vacuous = match scales.is_always(alternative, false) {
                    true => Some(CONTRADICTORY),
                    false => (is_promise && scales.is_always(alternative, true)).then_some("trivial"),
                };
            }
        }
    }

    fn judge(&mut self, choices: Vec<usize>) -> Combination {
        let Some(trial) = self.space.trial(&choices) else {
            let verdicts = vec![Verdict::Open; self.ids.len()];
            return Combination { choices, verdict: Verdict::Open, verdicts, assuming: Vec::new(), vacuous: false };
        };
        let environment = trial.environment().clone();
        let mut jury = Jury::new(&self.version, trial);
        let (verdicts, leans): (Vec<Verdict>, Vec<bool>) = self.ids.iter().map(|id| jury.verdict(id)).unzip();
        // A def that calls a method can bring a check with it.
        let checks = if self.is_whole && self.has_checks { environment.checks() } else { &[] };
        let unlisted = checks.iter().filter(|check| self.version.environment.duty(&check.id).is_none());
        let all = unlisted.map(|check| jury.verdict(&check.id).0).chain(verdicts.iter().copied()).collect_vec();
        let worst = [Verdict::Refuted, Verdict::Open].into_iter().find(|verdict| all.contains(verdict));
        let mut defs = self.placeholders.iter().zip(&choices).map(|(swept, choice)| &swept.alternatives[*choice]);
        Combination {
            vacuous: jury.is_vacuous || defs.any(|def| def.vacuous == Some(CONTRADICTORY)),
            verdict: worst.unwrap_or(Verdict::Proved),
            assuming: leans.into_iter().positions(|leans| leans).collect(),
            verdicts,
            choices,
        }
    }
}

const CONTRADICTORY: &str = "contradictory";

/// Those that load, with their positions.
fn alternatives(axis: &Axis) -> impl Iterator<Item = (usize, &Alternative)> {
    let candidates = axis.candidates.iter().enumerate();
    candidates.filter_map(|(position, candidate)| Some((position, &candidate.as_ref().ok()?.alternative)))
}

impl Iterator for Sweep {
    type Item = Combination;

    fn next(&mut self) -> Option<Combination> {
        let mut rest = (self.len() > 0).then_some(self.done)?;
        let mut choices = vec![0; self.usable.len()];
        for (choice, usable) in choices.iter_mut().zip(&self.usable).rev() {
            *choice = usable[rest % usable.len()];
            rest /= usable.len();
        }
        self.done += 1;
        let combination = self.judge(choices);
        for (axis, choice) in combination.choices.iter().enumerate().filter(|_| !combination.vacuous) {
            self.has_sense[axis][*choice] = true;
            self.placeholders[axis].alternatives[*choice].works |= combination.verdict == Verdict::Proved;
        }
        Some(combination)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.usable.iter().map(Vec::len).product::<usize>() - self.done;
        (left, Some(left))
    }
}

impl ExactSizeIterator for Sweep {}
