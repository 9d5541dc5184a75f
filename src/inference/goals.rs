//! The open goals of a partial proof with holes: the conditions that what fills them must meet.

use super::holes::Hole;
use super::version::{Version, has_part, parts};
use crate::kernel::Proof;
use crate::logic::{Claim, Contains, Op, Sequent, Side, Symbol, Term};
use crate::reuse::Lemmas;
use crate::strategy::{Prover, program_position};
use crate::translation::Obligation;
use itertools::Itertools;
use std::rc::Rc;

/// A hole applied to arguments.
#[derive(Clone)]
pub struct Use {
    pub hole: usize,
    pub application: Term,
    /// It is assumed outright, and not under some condition.
    pub is_certain: bool,
}

#[derive(Clone)]
pub enum Conclusion {
    Claim(Term),
    Hole(Use),
    /// The hole's measure is smaller for the first arguments than for the second.
    Ends(usize, [Vec<Term>; 2]),
}

pub struct Goal {
    pub obligation: Rc<Obligation>,
    /// What the solver gets, without the holes.
    pub hypotheses: Vec<Term>,
    /// What the branch assumes, in order, with the holes.
    pub path: Vec<Term>,
    pub uses: Vec<Use>,
    pub conclusion: Conclusion,
    pub purpose: Option<Claim>,
}

/// Runs the program. The goals at which it gets stuck are left out, and the flag says whether there are none.
pub fn goals(version: &Version, obligation: &Obligation, holes: &[Hole]) -> (Vec<Goal>, bool) {
    let (mut proof, mut lemmas) = (version.proof(obligation.clone()), Lemmas::default());
    let mut prover = Prover::new(&mut lemmas, 1);
    prover.execute(&mut proof, Proof::ROOT);
    version.meter.spend(prover.tally.solver_steps + 400 * proof.subtree(Proof::ROOT).count() as u64);
    let mut splitter =
        Splitter { version, holes, obligation: Rc::new(obligation.clone()), purpose: None, goals: Vec::new() };
    for sequent in
        proof.open_goals(Proof::ROOT).map(|goal| &proof[goal].sequent).filter(|goal| program_position(goal).is_none())
    {
        splitter.purpose = sequent.right.first().and_then(|claim| Some(claim.peeled().0.first()?.claim.clone()));
        splitter.split(&sequent.left, &Term::or(sequent.right.iter().map(|claim| version.unfolded(claim))));
    }
    (splitter.goals, proof.open_goals(Proof::ROOT).all(|goal| program_position(&proof[goal].sequent).is_none()))
}

struct Splitter<'a> {
    version: &'a Version,
    holes: &'a [Hole],
    obligation: Rc<Obligation>,
    purpose: Option<Claim>,
    goals: Vec<Goal>,
}

impl Splitter<'_> {
    fn hole(&self, term: &Term) -> Option<usize> {
        self.holes.iter().position(|hole| Some(&hole.symbol) == term.symbol())
    }

    fn measured(&self, term: &Term) -> Option<usize> {
        let is_own = |symbol: &Symbol| Some(symbol) == term.symbol();
        self.holes.iter().position(|hole| hole.measure.as_ref().is_some_and(|(measure, _)| is_own(measure)))
    }

    fn split(&mut self, path: &[Term], claim: &Term) {
        let has_hole = |term: &Term| has_part(term, |part| self.hole(part).is_some());
        let conclusion = match (claim.op(), claim.args()) {
            (Op::True, _) => return,
            (Op::And, parts) => return parts.iter().for_each(|part| self.split(path, part)),
            (Op::Implies, [premise, rest]) => return self.split(&[path, premise.conjuncts()].concat(), rest),
            (Op::Or, parts) if has_hole(claim) => {
                let (open, others): (Vec<Term>, Vec<Term>) = parts.iter().cloned().partition(has_hole);
                return self.split(&path.iter().cloned().chain(others.iter().map(Term::not)).collect_vec(), &open[0]);
            }
            (Op::LessEqual, [_, before]) if self.measured(before).is_some() => return,
            (Op::Less, [after, before]) if self.measured(before).is_some() => Conclusion::Ends(
                self.measured(before).unwrap_or(0),
                [after, before].map(|measure| measure.args().to_vec()),
            ),
            _ => match self.hole(claim) {
                Some(hole) => Conclusion::Hole(Use { hole, application: claim.clone(), is_certain: true }),
                None => Conclusion::Claim(claim.clone()),
            },
        };
        let mut hypotheses = self.version.hypotheses(path, &self.obligation);
        let applications = hypotheses
            .iter()
            .filter(|fact| fact.contains(Contains::Defined))
            .flat_map(|fact| parts(fact, |part| self.hole(part).is_some()));
        let uses = applications.unique().filter_map(|application| {
            Some(Use { hole: self.hole(&application)?, is_certain: hypotheses.contains(&application), application })
        });
        let uses = uses.collect_vec();
        hypotheses.retain(|fact| self.hole(fact).is_none());
        let (obligation, purpose) = (self.obligation.clone(), self.purpose.clone());
        let path = path.iter().flat_map(|fact| Sequent::hypotheses_of(Side::Left, fact)).collect();
        self.goals.push(Goal { obligation, hypotheses, path, uses, conclusion, purpose });
    }
}

impl Goal {
    /// Abduction: what the branch goes on to assume, and what it must then show, as far as these can be said at a use.
    pub fn needs(&self, version: &Version, hole: &Hole, at: &Use, claim: &Term) -> (Vec<Term>, Term) {
        let pairs = || at.application.args().iter().zip(&hole.parameters);
        let said = |formula: &Term| {
            let general = formula.rewrite(|part, _| {
                let is_literal = part.args().is_empty() && part.symbol().is_none();
                pairs()
                    .find(|(argument, _)| *argument == part && !is_literal)
                    .map(|(_, parameter)| Term::variable(parameter))
            });
            let is_open = |part: &Term| part.symbol().is_some_and(|symbol| *symbol == hole.symbol);
            let is_cyclic = has_part(&version.unfolded(&general), is_open);
            Some(general).filter(|general| !is_cyclic && hole.scope.text(version, general).is_some())
        };
        let start = self.path.iter().position(|fact| *fact == at.application).map_or(0, |position| position + 1);
        let is_learnt = |fact: &&Term| !self.obligation.sequent.left.contains(fact) && !fact.contains(Contains::Binder);
        (self.path[start..].iter().filter(is_learnt).filter_map(said).collect(), said(claim).unwrap_or(Term::falsity()))
    }
}
