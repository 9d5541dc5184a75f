//! Certificates that a set of formulas cannot all hold, and their checker.
//!
//! A certificate is a list of clauses, each justified by a rule, that ends in the empty clause. No rule introduces a
//! name, so every clause follows from the hypotheses under every interpretation of the uninterpreted symbols.

mod axioms;
mod clauses;
mod congruence;
mod farkas;
mod polynomial;
mod scope;

pub use axioms::{Axiom, BIT_FUEL, Circuit, Count, Interval, Rounding, float_extremes, meaning, witness};
pub use polynomial::Polynomial;

use crate::logic::{Op, Sort, Term};
use num_bigint::BigInt;
use scope::Scopes;
use std::fmt;

/// "`atom` has the truth value `holds`". Any closed formula may be an atom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    pub atom: Term,
    pub holds: bool,
}

impl Literal {
    /// The literal that states a formula, with the negations at its top taken off.
    pub fn of(mut formula: &Term) -> Literal {
        let mut holds = true;
        while matches!(formula.op(), Op::Not) {
            (formula, holds) = (formula.arg(0), !holds);
        }
        Literal { atom: formula.clone(), holds }
    }
}

/// A disjunction.
pub type Clause = Vec<Literal>;

#[derive(Clone, Debug)]
pub enum Step {
    /// The hypothesis with this index, as a clause of one literal.
    Hypothesis(usize),
    /// An instance of an axiom, as a clause of one literal.
    Axiom(Axiom, Vec<Term>),
    /// The clause follows from the meaning of the connective at the top of `formula`.
    Connective { clause: Clause, formula: Term },
    /// The clause follows from the laws of equality.
    Congruence { clause: Clause, congruent: Vec<(Term, Term)>, distinct: Option<(Term, Term)> },
    /// The clause follows by linear arithmetic. There is one multiplier for each literal.
    Farkas { clause: Clause, multipliers: Vec<BigInt> },
    /// The clause follows from the earlier steps with these indices, by unit propagation in this order.
    Resolution { clause: Clause, premises: Vec<usize> },
}

/// Anyone may build one: nothing in it is believed until [`check`] accepts it.
#[derive(Clone, Debug, Default)]
pub struct Certificate {
    pub steps: Vec<Step>,
}

impl Certificate {
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CertificateError {
    /// The step has a term with a loose or ill-sorted variable, a label or a modality.
    Malformed {
        step: usize,
    },
    /// The step's rule does not give its clause.
    Unjustified {
        step: usize,
        rule: String,
    },
    NoContradiction,
}

impl fmt::Display for CertificateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed { step } => write!(f, "step {step} of the certificate has a malformed term"),
            Self::Unjustified { step, rule } => write!(f, "step {step} of the certificate does not follow by {rule}"),
            Self::NoContradiction => f.write_str("the certificate does not end in a contradiction"),
        }
    }
}

impl std::error::Error for CertificateError {}

/// The indices, in order, of the hypotheses that the certificate uses. These cannot all hold.
pub fn check(hypotheses: &[Term], certificate: &Certificate) -> Result<Vec<usize>, CertificateError> {
    let mut scopes = Scopes::default();
    let mut proved: Vec<Clause> = Vec::with_capacity(certificate.len());
    for (index, step) in certificate.steps.iter().enumerate() {
        if !well_formed(step, hypotheses, &mut scopes) {
            return Err(CertificateError::Malformed { step: index });
        }
        let clause = conclusion(step, hypotheses, &proved);
        proved.push(clause.ok_or_else(|| CertificateError::Unjustified { step: index, rule: rule_name(step) })?);
    }
    match proved.last() {
        Some(clause) if clause.is_empty() => Ok(core(&certificate.steps)),
        _ => Err(CertificateError::NoContradiction),
    }
}

/// Only axioms substitute into terms, so only theirs need a look under the binders.
fn well_formed(step: &Step, hypotheses: &[Term], scopes: &mut Scopes) -> bool {
    let formula = |term: &Term| term.sort() == Sort::Bool && scope::is_first_order(term);
    let atoms = |clause: &Clause| clause.iter().all(|literal| formula(&literal.atom));
    match step {
        Step::Hypothesis(index) => hypotheses.get(*index).is_none_or(formula),
        Step::Axiom(_, terms) => terms.iter().all(|term| scopes.admits(term)),
        Step::Congruence { clause, congruent, distinct } => {
            let closed = |(left, right): &(Term, Term)| scope::is_first_order(left) && scope::is_first_order(right);
            atoms(clause) && congruent.iter().chain(distinct).all(closed)
        }
        Step::Connective { clause, .. } | Step::Farkas { clause, .. } | Step::Resolution { clause, .. } => {
            atoms(clause)
        }
    }
}

fn conclusion(step: &Step, hypotheses: &[Term], proved: &[Clause]) -> Option<Clause> {
    let (clause, follows) = match step {
        Step::Hypothesis(index) => return Some(vec![Literal::of(hypotheses.get(*index)?)]),
        Step::Axiom(axiom, terms) => return Some(vec![Literal::of(&axiom.instance(terms)?)]),
        Step::Connective { clause, formula } => (clause, clauses::connective(clause, formula)),
        Step::Resolution { clause, premises } => (clause, clauses::resolution(clause, premises, proved)),
        Step::Farkas { clause, multipliers } => (clause, farkas::farkas(clause, multipliers)),
        Step::Congruence { clause, congruent, distinct } => {
            (clause, congruence::congruence(clause, congruent, distinct.as_ref()))
        }
    };
    follows.then(|| clause.clone())
}

fn rule_name(step: &Step) -> String {
    match step {
        Step::Hypothesis(_) => "hypothesis".into(),
        Step::Axiom(axiom, _) => format!("the axiom {axiom:?}"),
        Step::Connective { .. } => "connective".into(),
        Step::Congruence { .. } => "congruence".into(),
        Step::Farkas { .. } => "farkas".into(),
        Step::Resolution { .. } => "resolution".into(),
    }
}

/// The hypotheses that the last of these checked steps rests on.
fn core(steps: &[Step]) -> Vec<usize> {
    let mut needed = vec![false; steps.len()];
    needed[steps.len() - 1] = true;
    let mut core = Vec::new();
    for (index, step) in steps.iter().enumerate().rev() {
        match step {
            Step::Hypothesis(hypothesis) if needed[index] => core.push(*hypothesis),
            Step::Resolution { premises, .. } if needed[index] => premises.iter().for_each(|&at| needed[at] = true),
            _ => {}
        }
    }
    core.sort();
    core.dedup();
    core
}
