//! Sets of formulas that are known to be contradictory. Only a checked certificate makes one, or a cut between two.

use super::certificate::{self, Certificate, CertificateError};
use super::step::{Inference, Refusal};
use crate::logic::{Contains, Op, Role, Sequent, Symbol, Term};
use itertools::Itertools;

#[derive(Debug)]
pub struct Lemma {
    core: Vec<Term>,
    certificate_steps: usize,
}

/// Constants, each with the constant to put in its place.
pub type Renaming = Vec<(Symbol, Term)>;

impl Lemma {
    /// The hypotheses that the certificate really uses.
    pub fn certified(hypotheses: &[Term], certificate: &Certificate) -> Result<Lemma, CertificateError> {
        let core = certificate::check(hypotheses, certificate)?;
        Ok(Lemma {
            core: core.into_iter().map(|index| hypotheses[index].clone()).collect(),
            certificate_steps: certificate.len(),
        })
    }

    pub fn core(&self) -> &[Term] {
        &self.core
    }

    pub fn certificate_steps(&self) -> usize {
        self.certificate_steps
    }

    /// The core with its constants renamed. It is contradictory too, since the core is for every value of them.
    pub fn instance(&self, renaming: &Renaming) -> Result<Vec<Term>, Refusal> {
        let is_renaming = |(from, to): &(Symbol, Term)| {
            from.role == Role::Constant && from.parameters.is_empty() && from.sort == to.sort() && to.loose() == 0
        };
        if !renaming.iter().all(is_renaming) {
            return Err(Refusal::Mismatch("only a constant can be renamed, and it keeps its sort"));
        }
        if renaming.is_empty() {
            return Ok(self.core.clone());
        }
        let rename = |formula: &Term| {
            formula.rewrite(|term, _| match term.op() {
                Op::Apply(symbol) if term.args().is_empty() => {
                    renaming.iter().find(|(from, _)| from == symbol).map(|(_, to)| to.clone())
                }
                _ => (!term.contains(Contains::Constant)).then(|| term.clone()),
            })
        };
        Ok(self.core.iter().map(rename).collect())
    }

    pub fn renamed(&self, renaming: &Renaming) -> Result<Lemma, Refusal> {
        Ok(Lemma { core: self.instance(renaming)?, certificate_steps: self.certificate_steps })
    }

    /// This core without the formulas `shown`, and that of `other` without their denial. If all of `shown` hold, the
    /// result gives this core. If not, it gives the other.
    pub fn cut(&self, shown: &[Term], other: &Lemma) -> Lemma {
        let denial = Term::and(shown.iter().cloned()).not();
        let own = self.core.iter().filter(|formula| !shown.contains(formula));
        let core = own.chain(other.core.iter().filter(|formula| **formula != denial)).unique().cloned().collect();
        Lemma { core, certificate_steps: self.certificate_steps + other.certificate_steps }
    }

    /// ```text
    ///                             the lemma's core, renamed,
    /// solver ──────────           is among the hypotheses of Γ ⟹ Δ
    ///          Γ ⟹ Δ
    /// ```
    pub(super) fn close(&self, renaming: &Renaming, goal: &Sequent) -> Result<Inference, Refusal> {
        let hypotheses = goal.hypotheses();
        if self.instance(renaming)?.iter().all(|formula| hypotheses.contains(formula)) {
            Ok(Inference::new("solver", []))
        } else {
            Err(Refusal::Mismatch("the goal lacks a formula that the certificate uses"))
        }
    }
}
