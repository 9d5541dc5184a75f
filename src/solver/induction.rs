//! Which inductions may refute hypotheses that speak of a recursive function or a fold at an unknown integer, or of
//! neighbours in an array.

use super::arithmetic::{Linear, Number, is_linear};
use super::search::{Origin, Search};
use crate::kernel::certificate::{Axiom, witness};
use crate::logic::{Binder, Fold, Op, Sort, Symbol, Term};
use itertools::Itertools;

const MOST_INDUCTIONS: usize = 4;
/// Beside those, on hypotheses that compare neighbours.
const MOST_CHAINS: usize = 2;
/// The most terms that an induction hypothesis leaves free, beside the one that it counts on.
const MOST_COMPANIONS: usize = 3;

/// A universal claim, to be shown by induction on its first variable.
pub struct Induction {
    claim: Term,
    /// The induction leads away from here.
    start: Term,
    /// The recursion goes to greater integers, so the induction goes down.
    rises: bool,
    /// With these for its variables, the claim denies the `denied` hypotheses.
    values: Vec<Term>,
    denied: Vec<Term>,
    /// The hypothesis that the claim extends, if it denies none.
    extended: Option<Term>,
}

/// An argument that a recursion counts on.
struct Counter {
    argument: Term,
    rises: bool,
    /// The other integer arguments.
    beside: Vec<Term>,
    /// Where a fold ends.
    end: Option<Term>,
}

fn mentions(formula: &Term, wanted: &Term) -> bool {
    let mut found = false;
    formula.walk(&mut |part| {
        found |= part == wanted;
        !found && part.depth() > wanted.depth()
    });
    found
}

/// For an axiom about a function that mentions it again: the positions at which the arguments change, each with
/// whether it rises.
fn recursion(axiom: &Term) -> Option<(Op, Vec<(usize, bool)>)> {
    let mut body = axiom;
    while matches!(body.op(), Op::Forall(_)) {
        body = body.arg(0);
    }
    let (Op::Trigger, [formula, call, rest @ ..]) = (body.op(), body.args()) else { return None };
    if rest.iter().any(|other| other.as_integer().is_none()) {
        return None;
    }
    let mut positions = Vec::new();
    formula.walk(&mut |part| {
        let pairs = part.args().iter().zip(call.args()).enumerate().filter(|_| part.op() == call.op());
        for (position, (inner, outer)) in
            pairs.filter(|(_, (inner, outer))| inner != outer && inner.sort() == Sort::Int)
        {
            let inner = if matches!(inner.op(), Op::Wrap(_)) { inner.arg(0) } else { inner };
            let Linear { parts, constant } = Linear::difference(outer, inner, &mut 0);
            positions.push((!parts.is_empty(), position, parts.is_empty() && constant.is_negative()));
        }
        true
    });
    // A step by a constant is likelier to be what ends the recursion.
    let positions = positions.into_iter().sorted().dedup().map(|(_, position, rises)| (position, rises)).collect_vec();
    (!positions.is_empty()).then(|| (call.op().clone(), positions))
}

fn counters(formula: &Term, recursions: &[(Op, Vec<(usize, bool)>)]) -> Vec<Counter> {
    let mut found = Vec::new();
    formula.walk(&mut |part| {
        if let (Op::Fold(Fold::Sum | Fold::Product, _), [from, to, _]) = (part.op(), part.args()) {
            for (argument, end, rises) in [(to, from, false), (from, to, true)] {
                let end = Some(end.clone()).filter(|end| end.loose() == 0);
                found.push(Counter { argument: argument.clone(), rises, beside: Vec::new(), end });
            }
        }
        for &(position, rises) in recursions.iter().filter(|(op, _)| op == part.op()).flat_map(|(_, own)| own) {
            let argument = part.arg(position).clone();
            let beside =
                part.args().iter().filter(|arg| arg.sort() == Sort::Int && **arg != argument).cloned().collect();
            found.push(Counter { argument, rises, beside, end: None });
        }
        part.sort() != Sort::Heap
    });
    found
}

/// For terms that differ only in one index, and by one: whether the left has the lower.
fn precedes(left: &Term, right: &Term) -> Option<bool> {
    if left.sort() == Sort::Int && right.sort() == Sort::Int {
        let Linear { parts, constant } = Linear::difference(right, left, &mut 0);
        if parts.is_empty() {
            return (left.loose() > 0 && constant.abs() == Number::ONE).then(|| !constant.is_negative());
        }
    }
    let (left_part, right_part) = left.args().iter().zip(right.args()).filter(|(a, b)| a != b).exactly_one().ok()?;
    (left.op() == right.op()).then(|| precedes(left_part, right_part))?
}

fn unknowns(term: &Term) -> impl Iterator<Item = Term> + use<> {
    Linear::of(term, &mut 0).parts.into_iter().map(|part| part.0)
}

impl Counter {
    /// For a recursion that rises, a term that some hypothesis puts above the variable.
    fn start(&self, variable: &Term, hypotheses: &[Term]) -> Option<Term> {
        let above = |formula: &Term| match (formula.op(), formula.args()) {
            (Op::Less | Op::LessEqual, [low, high]) | (Op::Greater | Op::GreaterEqual, [high, low]) => {
                (low == variable && high.loose() == 0).then(|| high.clone())
            }
            _ => None,
        };
        match &self.end {
            Some(end) => Some(end.clone()),
            None if self.rises => hypotheses.iter().rev().find_map(above),
            None => Some(Term::integer(0)),
        }
    }
}

impl Induction {
    /// The likeliest first.
    pub fn candidates(hypotheses: &[Term]) -> Vec<Induction> {
        let recursions = hypotheses.iter().filter_map(recursion).collect_vec();
        let (mut found, mut tried) = (Vec::new(), Vec::new());
        for formula in hypotheses.iter().rev().filter(|formula| recursion(formula).is_none()) {
            for counter in counters(formula, &recursions) {
                for variable in unknowns(&counter.argument) {
                    if found.len() >= MOST_INDUCTIONS || tried.contains(&variable) {
                        continue;
                    }
                    found.extend(Induction::of_conclusion(formula, &variable, &counter));
                    found.extend(Induction::on(hypotheses, &variable, &counter));
                    tried.push(variable);
                }
            }
        }
        found.truncate(MOST_INDUCTIONS);
        found.extend(hypotheses.iter().rev().filter_map(Induction::along_chain).take(MOST_CHAINS));
        found
    }

    /// Whether the goal itself is still to be shown once the claim is.
    pub fn is_lemma(&self) -> bool {
        self.extended.is_some()
    }

    /// For a hypothesis that compares each element with the next: the same holds at any distance.
    fn along_chain(formula: &Term) -> Option<Induction> {
        let (Op::Forall(Binder { sort: Sort::Int, .. }), [body]) = (formula.op(), formula.args()) else { return None };
        let (Op::Implies, [guard, order]) = (body.op(), body.args()) else { return None };
        let (Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual, [left, right]) = (order.op(), order.args())
        else {
            return None;
        };
        let is_left_first = precedes(left, right).filter(|_| !is_linear(left) && left.depth() > 0)?;
        let claim = Term::bind(Op::Forall, "d", Sort::Int, |distance| {
            Term::bind(Op::Forall, "i", Sort::Int, |near| {
                let far = near.binary(Op::Add, distance);
                let [of_left, of_right] = if is_left_first { [near, &far] } else { [&far, near] };
                let is_ahead = Term::integer(0).binary(Op::LessEqual, distance);
                Term::and([is_ahead, guard.instantiated(near), guard.instantiated(&far)])
                    .implies(&left.instantiated(of_left).binary(order.op().clone(), &right.instantiated(of_right)))
            })
        });
        Some(Induction {
            claim,
            start: Term::integer(0),
            rises: false,
            values: Vec::new(),
            denied: Vec::new(),
            extended: Some(formula.clone()),
        })
    }

    /// For a hypothesis that denies a universal formula, in which the counter is bound.
    fn of_conclusion(formula: &Term, variable: &Term, counter: &Counter) -> Option<Induction> {
        let claim = Some(formula).filter(|formula| *formula.op() == Op::Not && variable.loose() > 0)?.arg(0);
        let Op::Forall(binder) = claim.op() else { return None };
        let guards = if *claim.arg(0).op() == Op::Implies { claim.arg(0).arg(0).conjuncts() } else { &[] };
        let start = counter.start(variable, guards).filter(|_| binder.sort == Sort::Int)?;
        Some(Induction {
            claim: claim.clone(),
            start,
            rises: counter.rises,
            values: Vec::new(),
            denied: vec![formula.clone()],
            extended: None,
        })
    }

    /// On a closed term: alone, and then with the terms that change along with it, and without what keeps it from
    /// falling, such as the end of a loop.
    fn on(hypotheses: &[Term], variable: &Term, counter: &Counter) -> Vec<Induction> {
        let Some(start) = counter.start(variable, hypotheses).filter(|_| variable.loose() == 0) else {
            return Vec::new();
        };
        let is_definition = |formula: &&Term| *formula.op() == Op::Equal && mentions(formula, variable);
        let defined = hypotheses.iter().filter(is_definition).flat_map(Term::args).cloned();
        let is_companion =
            |term: &Term| term.sort() == Sort::Int && term.symbol().is_some() && term.depth() == 0 && term != variable;
        let companions = defined.chain(counter.beside.iter().flat_map(unknowns)).filter(is_companion).unique();
        let all = [variable.clone()].into_iter().chain(companions.take(MOST_COMPANIONS)).collect_vec();
        let holds_up = |formula: &&Term| match (formula.op(), formula.args()) {
            (Op::Less | Op::LessEqual, [low, high]) | (Op::Greater | Op::GreaterEqual, [high, low]) => {
                !counter.rises && high == variable && low.as_integer().is_none()
            }
            _ => false,
        };
        let others = hypotheses.iter().filter(|formula| !holds_up(formula)).cloned().collect_vec();
        let choices = [(hypotheses, all[..1].to_vec()), (&others[..], all)].into_iter().dedup();
        choices.map(|(hypotheses, values)| Induction::generalising(hypotheses, values, &start, counter.rises)).collect()
    }

    /// The claim that the hypotheses about these terms fail whatever stands in their place.
    fn generalising(hypotheses: &[Term], values: Vec<Term>, start: &Term, rises: bool) -> Induction {
        let is_about = |formula: &&Term| values.iter().any(|value| mentions(formula, value));
        let denied = hypotheses.iter().filter(is_about).cloned().collect_vec();
        let variables = values.iter().map(|_| Symbol::stand_in("n", Sort::Int)).collect_vec();
        let stand_in = |part: &Term| Some(Term::variable(&variables[values.iter().position(|value| value == part)?]));
        let body = Term::and(denied.iter().cloned()).not().rewrite(|part, _| stand_in(part));
        let claim = variables.iter().rfold(body, |body, variable| body.quantified(Op::Forall, variable));
        Induction { claim, start: start.clone(), rises, values, denied, extended: None }
    }
}

/// The induction hypothesis of an instance of [`Axiom::Induction`], and the integer before the least counterexample.
fn at_neighbour(lemma: &Term, rises: bool) -> Option<[Term; 2]> {
    let step = lemma.args().first()?;
    let least = witness(step)?;
    let hypothesis = step.arg(0).args().first()?.instantiated(&least);
    Some([hypothesis, least.binary(Op::Add, &Term::integer(if rises { 1 } else { -1 }))])
}

impl Search {
    /// Looks for a least counterexample to the claim, in place of the one that the hypotheses give.
    pub(super) fn assume_least(&mut self, hypotheses: &[Term], induction: &Induction) {
        let Induction { claim, start, rises, values, denied, extended } = induction;
        let instance = [claim.clone()].into_iter().chain(values.iter().cloned()).collect_vec();
        if let Some(lemma) = Axiom::Instance.instance(&instance).filter(|_| !values.is_empty()) {
            let lit = self.literal(&lemma);
            self.add_fact(lit, Origin::Axiom(Axiom::Instance, instance));
        }
        // A lone comparison is negated into another atom, so only arithmetic sees the two contradict each other.
        let is_comparison = |formula: &Term| *formula.not().op() != Op::Not && *formula.op() != Op::Not;
        let idle = if matches!(&denied[..], [only] if is_comparison(only)) { &[] } else { &denied[..] };
        self.assume(hypotheses, if extended.is_some() { hypotheses } else { idle });
        let terms = [claim.clone(), start.clone()];
        // The step needs only the hypothesis that is extended, and the claim then takes its place.
        let lemma = Axiom::Induction.instance(&terms).filter(|lemma| *lemma.op() == Op::Implies);
        if let Some((extended, lemma)) = extended.as_ref().zip(lemma) {
            for hypothesis in hypotheses {
                let [formula, anchor] = [hypothesis, lemma.arg(usize::from(hypothesis != extended))];
                let [formula, anchor] = [formula, anchor].map(|own| self.literal(own).node());
                self.await_anchors(formula, &[anchor]);
            }
        }
        self.add_lemma(Axiom::Induction, &terms, &[]);
        // Matching would pass over this instance wherever computing a short fold shows it to be true.
        if let Some(neighbour) = Axiom::Induction.instance(&terms).and_then(|lemma| at_neighbour(&lemma, *rises)) {
            self.add_lemma(Axiom::Instance, &neighbour, &[]);
        }
    }
}
