//! Getting rid of conditionals, by deciding their conditions or by a few case distinctions.

use crate::logic::{Contains, Op, Role, Sequent, Side, Term};
use crate::solver::Budget;
use crate::strategy::Prover;

/// For all the conditions that one obligation gives. Beyond that they are simplified less.
const MOST_QUESTIONS: u32 = 1_500;
const MOST_CASES: usize = 4;
/// Conditions that are looked at in one case.
const MOST_CONDITIONS: usize = 24;

/// Answers small questions for the sake of the wording.
pub struct Oracle<'p, 'm> {
    pub prover: &'p mut Prover<'m>,
    questions: u32,
}

impl<'p, 'm> Oracle<'p, 'm> {
    pub fn new(prover: &'p mut Prover<'m>) -> Self {
        Oracle { prover, questions: 0 }
    }

    /// False if in doubt. Facts with quantifiers are not used.
    pub fn follows(&mut self, facts: &[Term], claim: &Term) -> bool {
        if claim.is_true() || facts.contains(claim) {
            return true;
        }
        let simple = facts.iter().filter(|fact| !fact.contains(Contains::Binder));
        let mut hypotheses: Vec<Term> = simple.cloned().collect();
        hypotheses.extend(Sequent::hypotheses_of(Side::Right, claim));
        self.questions += 1;
        self.questions <= MOST_QUESTIONS && self.prover.refute(&hypotheses, Budget::QUICK).is_ok()
    }

    pub fn decide(&mut self, facts: &[Term], condition: &Term) -> Option<bool> {
        if condition.is_false() || facts.contains(&condition.not()) {
            return Some(false);
        }
        [true, false].into_iter().find(|truth| self.follows(facts, &literal(condition, *truth)))
    }
}

fn literal(condition: &Term, truth: bool) -> Term {
    if truth { condition.clone() } else { condition.not() }
}

/// Conjuncts that are known, and terms that are simplified along with them.
#[derive(Clone)]
pub struct Case {
    pub facts: Vec<Term>,
    pub carried: Vec<Term>,
    /// What tells it from the other cases.
    pub assumed: Vec<Term>,
    seen: Vec<Term>,
}

/// Whether it speaks of what a call or a loop has left behind.
fn is_of_later_state(formula: &Term) -> bool {
    let mut found = false;
    formula.walk(&mut |term| {
        found |= term.symbol().is_some_and(|symbol| symbol.role == Role::Constant && symbol.index > 0);
        !found
    });
    found
}

impl Case {
    pub fn new(facts: impl IntoIterator<Item = Term>, carried: Vec<Term>) -> Case {
        Case { facts: Term::and(facts).conjuncts().to_vec(), carried, assumed: Vec::new(), seen: Vec::new() }
    }

    /// The next condition, and whether it is worth a distinction if it cannot be decided.
    fn condition(&self) -> Option<(Term, bool)> {
        let mut found: Vec<(Term, bool)> = Vec::new();
        for fact in &self.facts {
            match fact.op() {
                Op::Implies => found.push((fact.arg(0).clone(), is_of_later_state(fact.arg(1)))),
                Op::Or => found.extend(fact.args().iter().map(|part| (part.clone(), false))),
                _ => {}
            }
        }
        for term in self.carried.iter().chain(&self.facts) {
            term.walk(&mut |part| {
                found.extend((*part.op() == Op::Ite).then(|| (part.arg(0).clone(), true)));
                true
            });
        }
        let is_simple = |condition: &Term| condition.loose() == 0 && !condition.contains(Contains::Binder);
        found.into_iter().find(|(condition, _)| is_simple(condition) && !self.seen.contains(condition))
    }

    fn settle(&mut self, condition: &Term, truth: bool) {
        let (holds, fails) = (literal(condition, truth), literal(condition, !truth));
        let simplified = |term: &Term| {
            term.rewrite(|part, _| (*part == holds || *part == fails).then(|| Term::boolean(*part == holds)))
        };
        let facts = self.facts.iter().map(|fact| if *fact == holds { holds.clone() } else { simplified(fact) });
        self.facts = Term::and(facts.chain([holds.clone()])).conjuncts().to_vec();
        self.carried = self.carried.iter().map(simplified).collect();
    }

    /// Cases that together cover this one.
    pub fn distinguished(self, oracle: &mut Oracle) -> Vec<Case> {
        let (mut pending, mut done) = (vec![self], Vec::new());
        while let Some(mut case) = pending.pop() {
            while let Some((condition, is_worth)) = case.condition().filter(|_| case.seen.len() < MOST_CONDITIONS) {
                case.seen.push(condition.clone());
                match oracle.decide(&case.facts, &condition) {
                    Some(truth) => case.settle(&condition, truth),
                    None if is_worth && done.len() + pending.len() + 1 < MOST_CASES => {
                        let mut other = case.clone();
                        for (branch, truth) in [(&mut case, true), (&mut other, false)] {
                            branch.settle(&condition, truth);
                            branch.assumed.push(literal(&condition, truth));
                        }
                        pending.push(other);
                    }
                    None => {}
                }
            }
            done.push(case);
        }
        done
    }
}
