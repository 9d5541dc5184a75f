//! One version of the program's text as logic, and the count of the work done on it.

use super::runs::Meanings;
use crate::kernel::Proof;
use crate::logic::{Contains, Op, Role, Sequent, Side, StatementKind, Term};
use crate::program::{Loader, Method};
use crate::strategy::Expansion;
use crate::syntax::SourceFile;
use crate::translation::{self, Body, Definitions, Duty, Environment, IntMode, Obligation};
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Counts steps of the solver and of the evaluator, which take about as long as each other.
#[derive(Default)]
pub struct Meter(Cell<u64>);

impl Meter {
    /// Gives the new reading.
    pub fn spend(&self, steps: u64) -> u64 {
        self.0.set(self.0.get() + steps);
        self.0.get()
    }

    pub fn spent(&self) -> u64 {
        self.0.get()
    }
}

pub struct Version {
    pub environment: Environment,
    pub definitions: Definitions,
    pub meanings: Meanings,
    pub meter: Rc<Meter>,
    unfoldings: RefCell<FxHashMap<Term, Term>>,
}

impl Version {
    /// `None` if the text has an error.
    pub fn load(loader: &mut Loader, files: &[SourceFile], mode: IntMode, meter: &Rc<Meter>) -> Option<Version> {
        meter.spend(files.iter().map(|file| 20 * file.text.len() as u64).sum());
        let (environment, definitions) = translation::translate(loader.load(files).program?, mode);
        let (meanings, unfoldings) = Default::default();
        Some(Version { environment, definitions, meanings, meter: meter.clone(), unfoldings })
    }

    pub fn duty(&self, id: &str) -> Option<&Duty> {
        self.environment.duty(id)
    }

    pub fn obligation(&self, id: &str) -> Option<Obligation> {
        let duty = self.duty(id)?;
        self.environment.for_duty(duty).obligation(duty).ok()
    }

    /// The start of a proof, as the obligation's duty sees the program.
    pub fn proof(&self, obligation: Obligation) -> Proof {
        let view = self.duty(&obligation.id).map(|duty| self.environment.for_duty(duty));
        Proof::new(view.as_ref().unwrap_or(&self.environment), obligation)
    }

    pub fn method(&self, key: &str) -> Option<&Method> {
        Some(&self.definitions.program()[self.definitions.method(key)?])
    }

    /// The body of a method, unless it is a stub.
    pub fn code(&self, key: &str) -> Option<Rc<Body>> {
        let is_stub =
            |body: &Body| matches!(&body.statements[..], [only] if matches!(only.kind, StatementKind::Unsupported(_)));
        self.environment.body(key).filter(|body| !is_stub(body))
    }

    /// Without labels, and with each def and invariant in the place of its symbol.
    pub fn unfolded(&self, formula: &Term) -> Term {
        if let Some(known) = self.unfoldings.borrow().get(formula) {
            return known.clone();
        }
        let mut unfolded = formula.clone();
        while let Some(symbol) = unfolded.mentioned().iter().find(|symbol| {
            matches!(symbol.role, Role::Placeholder | Role::Invariant) && self.definitions.definition(symbol).is_some()
        }) {
            match self.definitions.expand(&unfolded, symbol) {
                same if same == unfolded => break,
                expanded => unfolded = expanded,
            }
        }
        self.unfoldings.borrow_mut().entry(formula.clone()).or_insert(unfolded.plain()).clone()
    }

    /// What the solver gets for assuming these formulas, with the axioms that they call for.
    pub fn hypotheses(&self, formulas: &[Term], obligation: &Obligation) -> Vec<Term> {
        if let [only] = formulas
            && !only.contains(Contains::Defined)
        {
            return Sequent::hypotheses_of(Side::Left, only);
        }
        let goal = Sequent { left: formulas.into(), right: [].into() };
        Expansion::new(&goal, &self.definitions, obligation).hypotheses()
    }
}

/// Whether some subterm, the term itself included, passes the test.
pub fn has_part(term: &Term, mut test: impl FnMut(&Term) -> bool) -> bool {
    let mut is_found = false;
    term.walk(&mut |part| {
        is_found = is_found || test(part);
        !is_found
    });
    is_found
}

/// The subterms that pass the test and have no variable that is bound outside them, parents first.
pub fn parts(term: &Term, mut test: impl FnMut(&Term) -> bool) -> Vec<Term> {
    let mut found = Vec::new();
    term.walk(&mut |part| {
        found.extend((part.loose() == 0 && test(part)).then(|| part.clone()));
        true
    });
    found
}

/// With `new` in the place of each `old`.
pub fn replaced(term: &Term, old: &Term, new: &Term) -> Term {
    term.rewrite(|part, _| (part == old).then(|| new.clone()))
}

pub fn is_variable(term: &Term) -> bool {
    matches!(term.op(), Op::Variable(_))
}
