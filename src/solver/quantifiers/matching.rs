//! Finds the instances of one quantifier that the values of a branch do not satisfy.
//!
//! Arguments are compared by value, and sums are solved for their variable. A pattern that the formula does not ask
//! for matches in any heap and any sequence, so facts reach across updates in both directions.

use super::Reach;
use super::ground::{Ground, Index, Target};
use super::patterns::{Form, INNER, LOCATIONS, Plan, READS, Shape, Variables, family};
use crate::logic::{Binder, Op, Sort, Term, fingerprint};
use crate::solver::arithmetic::{Linear, Number, numeral};
use crate::solver::interpretation::{Datum, Environment, Interpretation};
use crate::solver::search::{Id, Search};
use crate::solver::theories::GENERATION;
use rustc_hash::FxHashSet;

/// The most numerals that are tried for one variable.
const NUMERALS: i64 = 24;
/// The most instances of one quantifier that a round looks at.
const CANDIDATES: usize = 2000;

/// Values for some of the variables.
#[derive(Clone)]
struct Binding {
    /// By de Bruijn index.
    values: Vec<Option<Ground>>,
    bound: Variables,
    anchors: Vec<Id>,
    generation: u32,
    /// Some value is a guess, not a match.
    guessed: bool,
}

impl Binding {
    fn environment(&self) -> Environment {
        self.values.iter().rev().map(|ground| ground.as_ref()?.value.clone()).collect()
    }

    fn identity(&self) -> u64 {
        self.values
            .iter()
            .fold(0, |hash, ground| fingerprint(&(hash, ground.as_ref().map_or(0, |ground| ground.identity))))
    }

    /// For a term whose variables are all bound.
    fn close(&self, term: &Term) -> Term {
        term.rewrite(|term, binders| match term.op() {
            _ if term.loose() <= binders => Some(term.clone()),
            Op::Bound(index, _) => Some(self.values[(index - binders) as usize].as_ref()?.term.clone()),
            _ => None,
        })
    }
}

pub struct Candidate {
    /// The outermost variable's first.
    pub values: Vec<Ground>,
    pub anchors: Vec<Id>,
    pub generation: u32,
    pub guessed: bool,
    /// The branch makes it false, and does not just leave it open.
    pub violated: bool,
}

pub struct Matcher<'a> {
    pub search: &'a Search,
    pub index: &'a Index,
    pub values: &'a mut Interpretation,
    pub plan: &'a Plan,
    pub quantifier: Id,
    pub reach: Reach,
    pub seen: FxHashSet<u64>,
    pub found: Vec<Candidate>,
}

impl Matcher<'_> {
    pub fn run(&mut self) {
        let (values, generation) = (vec![None; self.plan.sorts.len()], self.search.at(self.quantifier).generation);
        let start = Binding { values, bound: 0, anchors: vec![self.quantifier], generation, guessed: false };
        if self.plan.triggers.is_empty() {
            return self.extend(start);
        }
        let triggers = if self.reach <= Reach::Far { &self.plan.triggers[..] } else { &[] };
        for trigger in triggers {
            let mut bindings = vec![start.clone()];
            for pattern in trigger {
                bindings = bindings.iter().flat_map(|binding| self.exact(pattern, None, binding)).collect();
            }
            bindings.into_iter().for_each(|binding| self.extend(binding));
        }
    }

    fn gives_up(&self) -> bool {
        self.found.len() >= CANDIDATES || self.search.clock() + self.values.work > self.search.limit
    }

    /// Binds the remaining variables in all ways, unless the body has the right value already.
    fn extend(&mut self, binding: Binding) {
        if self.gives_up() || !self.seen.insert(binding.identity()) {
            return;
        }
        self.values.work += 12;
        let wanted = Datum::Bool(matches!(self.search.term(self.quantifier).op(), Op::Forall(_)));
        let truth =
            (binding.bound != 0).then(|| self.values.evaluate(&self.plan.body, &mut binding.environment())).flatten();
        if truth == Some(wanted) {
            return;
        }
        let unbound = (0..self.plan.sorts.len()).rev().filter(|variable| binding.bound >> variable & 1 == 0);
        let matchable = self.plan.patterns.iter().fold(0, |binds, pattern| binds | pattern.binds);
        let solvable = match self.plan.sorts.len() - binding.bound.count_ones() as usize {
            0 | 1 => matchable,
            _ => self.plan.patterns.iter().fold(0, |solved, pattern| solved | pattern.solves(binding.bound)),
        };
        let Some(variable) = unbound.min_by_key(|variable| [matchable, solvable].map(|own| own >> variable & 1 == 0))
        else {
            let Binding { values, anchors, generation, guessed, .. } = binding;
            let values = values.into_iter().rev().flatten().collect();
            return self.found.push(Candidate { values, anchors, generation, guessed, violated: truth.is_some() });
        };
        let mut next = Vec::new();
        let numbered = self.reach == Reach::Numerals && self.plan.sorts[variable] == Sort::Int;
        for pattern in self.plan.patterns.iter().filter(|pattern| pattern.binds >> variable & 1 == 1 && !numbered) {
            self.loose(pattern, &binding, &mut next);
        }
        next.retain(|extended| extended.bound != binding.bound);
        let unmatchable = matchable >> variable & 1 == 0;
        if numbered {
            self.count(variable, &binding, &mut next);
        } else if unmatchable || self.reach >= Reach::Guesses {
            self.guess(variable, &Binding { guessed: binding.guessed || !unmatchable, ..binding }, &mut next);
        }
        next.into_iter().for_each(|extended| self.extend(extended));
    }

    /// Matches a pattern by its essential arguments.
    fn loose(&mut self, pattern: &Shape, binding: &Binding, results: &mut Vec<Binding>) {
        let Form::Application(shapes) = &pattern.form else { return };
        let reads = if *pattern.term.op() == Op::Agree { self.index.family(READS) } else { &[] };
        let written = self.written(&pattern.term);
        for target in self.index.family(family(&pattern.term)).iter().chain(reads).chain(&written) {
            self.values.work += 1;
            if !target.repeats {
                let pairs = shapes.iter().zip(&target.args[target.essential.clone()]);
                let ignored = |shape: &Shape| {
                    let is_context = shape.term.sort() == Sort::Heap
                        || (shape.term.sort() == Sort::Seq && self.reach >= Reach::Guesses);
                    is_context && shape.binds == 0
                };
                let pairs = pairs.filter(|(shape, _)| !ignored(shape)).collect();
                results.extend(self.arguments(pairs, target, binding, false));
            }
        }
    }

    /// The locations that a pattern's own heap or set names, which need not occur in any ground term.
    fn written(&mut self, pattern: &Term) -> Vec<Target> {
        let mut pending = match pattern.op() {
            Op::Select => vec![pattern.arg(0)],
            Op::Member => vec![pattern.arg(2)],
            _ => return Vec::new(),
        };
        let mut targets = Vec::new();
        for _ in 0..32 {
            let Some(term) = pending.pop() else { break };
            let location = match (term.op(), term.args()) {
                (Op::Store, args) if args[2].op() == pattern.arg(2).op() => args[1..3].to_vec(),
                (Op::Singleton, args) => args.to_vec(),
                _ if self.reach < Reach::Guesses => Vec::new(),
                (Op::ElementRange(kind), [array, first, _]) => vec![array.clone(), first.unary(Op::Element(*kind))],
                (Op::AllElements(kind), [array]) => vec![array.clone(), Term::integer(0).unary(Op::Element(*kind))],
                (Op::AllFields, [object]) => vec![object.clone(), arbitrary(Sort::Field)],
                _ => Vec::new(),
            };
            if !location.is_empty() && location.iter().all(|part| part.loose() == 0) {
                targets.push(self.search.target(None, &location, self.values));
            }
            let follows = !matches!(term.op(), Op::Apply(_) | Op::Select | Op::BigUnion(_));
            pending.extend(term.args().iter().filter(|arg| follows && arg.sort() == term.sort()));
        }
        targets
    }

    /// Matches a pattern by all its arguments, with the applications that have the given value if there is one.
    fn exact(&mut self, pattern: &Shape, value: Option<&Datum>, binding: &Binding) -> Vec<Binding> {
        let Form::Application(shapes) = &pattern.form else { return Vec::new() };
        let mut results = Vec::new();
        for target in self.index.family(family(&pattern.term)) {
            self.values.work += 2;
            let Some(node) = target.node.filter(|_| !self.gives_up()) else { continue };
            let same_operator = family(&pattern.term) != LOCATIONS || self.search.term(node).op() == pattern.term.op();
            if same_operator && value.is_none_or(|value| *value == self.search.datum(node)) {
                results.extend(self.arguments(shapes.iter().zip(&target.args).collect(), target, binding, true));
            }
        }
        results
    }

    fn arguments(
        &mut self,
        mut pairs: Vec<(&Shape, &Ground)>,
        target: &Target,
        binding: &Binding,
        exact: bool,
    ) -> Vec<Binding> {
        self.values.work += 4;
        let is_known = |shape: &Shape| shape.variables & !binding.bound == 0;
        if !pairs.iter().all(|(shape, ground)| !is_known(shape) || self.agrees(shape, ground, binding, exact)) {
            return Vec::new();
        }
        pairs.retain(|(shape, _)| !is_known(shape));
        pairs.sort_by_key(|(shape, _)| shape.variables.count_ones());
        let mut start = binding.clone();
        start.anchors.extend(target.node);
        start.generation = start.generation.max(target.generation);
        pairs.into_iter().fold(vec![start], |bindings, (shape, ground)| {
            bindings.into_iter().flat_map(|binding| self.unify(shape, ground, binding, exact)).collect()
        })
    }

    /// For a shape whose variables are bound. What has no value yet may match, unless the match is to be `exact`.
    fn agrees(&mut self, shape: &Shape, ground: &Ground, binding: &Binding, exact: bool) -> bool {
        let mut environment = if shape.variables == 0 { Vec::new() } else { binding.environment() };
        match (self.values.evaluate(&shape.term, &mut environment), &ground.value) {
            (Some(own), Some(other)) => own == *other,
            _ => !exact,
        }
    }

    fn unify(&mut self, shape: &Shape, ground: &Ground, mut binding: Binding, exact: bool) -> Vec<Binding> {
        self.values.work += 6;
        let open = |shape: &Shape| shape.variables & !binding.bound != 0;
        match &shape.form {
            _ if shape.term.sort() != ground.term.sort() => return Vec::new(),
            _ if !open(shape) => {
                return self.agrees(shape, ground, &binding, exact).then_some(binding).into_iter().collect();
            }
            Form::Variable(index) => {
                binding.values[*index] = Some(ground.clone());
                binding.bound |= 1 << index;
            }
            Form::Wrapper(content) if ground.term.op() == shape.term.op() => {
                let inner = self.search.ground(ground.term.arg(0), self.values);
                return self.unify(content, &inner, binding, exact);
            }
            Form::Wrapper(_) => return Vec::new(),
            Form::Application(_) => {
                return ground.value.as_ref().map_or(Vec::new(), |value| self.exact(shape, Some(value), &binding));
            }
            Form::Sum(parts, constant) if shape.variables & INNER == 0 => {
                let (unknown, known): (Vec<_>, Vec<_>) = parts.iter().partition(|part| open(&part.0));
                if let [(part, factor)] = unknown[..] {
                    let sign = factor.signum();
                    let known: Vec<_> =
                        known.iter().map(|(part, own)| (binding.close(&part.term), -&(own * &sign))).collect();
                    let summands =
                        known.iter().map(|(term, own)| (term, own.clone())).chain([(&ground.term, sign.clone())]);
                    let mut rest = Linear::sum(summands, &mut self.values.work);
                    rest.constant = &rest.constant - &(constant * &sign);
                    let solution = self.search.ground(&divided(rest, &factor.abs()), self.values);
                    return self.unify(part, &solution, binding, exact);
                }
            }
            Form::Sum(..) | Form::Opaque => {}
        }
        vec![binding]
    }

    /// The values at which the body's comparisons and equations turn.
    fn at_limits(&mut self, variable: usize, binding: &Binding) -> Vec<Binding> {
        let mut results = Vec::new();
        for (shape, targets) in self.plan.limits.iter().filter(|(shape, _)| shape.binds >> variable & 1 == 1) {
            for target in targets {
                let ground = self.search.ground(target, self.values);
                results.extend(self.unify(shape, &ground, binding.clone(), false));
            }
        }
        results.retain(|extended| extended.bound >> variable & 1 == 1);
        results
    }

    fn with(&mut self, binding: &Binding, variable: usize, term: &Term) -> Binding {
        let mut extended = binding.clone();
        extended.values[variable] = Some(self.search.ground(term, self.values));
        extended.bound |= 1 << variable;
        extended
    }

    fn guess(&mut self, variable: usize, binding: &Binding, results: &mut Vec<Binding>) {
        results.extend(self.at_limits(variable, binding));
        let sort = self.plan.sorts[variable];
        for &node in &self.index.notable {
            let generation = self.search.at(node).generation;
            if self.search.term(node).sort() == sort && (generation <= GENERATION || !binding.guessed) {
                let mut extended = self.with(binding, variable, self.search.term(node));
                extended.anchors.push(node);
                extended.generation = extended.generation.max(generation);
                results.push(extended);
            }
        }
        // A sum up to `i`, with one more summand beside it, is the sum up to `i + 1`.
        if sort == Sort::Int && self.plan.patterns.iter().any(|pattern| ends_at(&pattern.term, variable)) {
            let is_early_fold = |node: &&Id| {
                self.search.at(**node).generation == 0 && matches!(self.search.term(**node).op(), Op::Fold(..))
            };
            for &node in self.search.relevant.iter().filter(is_early_fold).take(4) {
                let next = self.search.term(node).arg(1).binary(Op::Add, &Term::integer(1));
                let mut extended = self.with(binding, variable, &next);
                extended.anchors.push(node);
                results.push(extended);
            }
        }
        // No sort is empty.
        let any = Term::default_value(sort).filter(|_| results.is_empty() || sort == Sort::Bool);
        let any = any.or_else(|| results.is_empty().then(|| arbitrary(sort)));
        for term in any.into_iter().chain((sort == Sort::Bool).then(Term::truth)) {
            results.push(self.with(binding, variable, &term));
        }
    }

    /// The numerals between the variable's limits, those near 0 first.
    fn count(&mut self, variable: usize, binding: &Binding, results: &mut Vec<Binding>) {
        let limits =
            self.at_limits(variable, binding).into_iter().filter_map(|mut limit| limit.values[variable].take()?.value);
        let limits: Vec<i64> =
            limits.filter_map(|limit| if let Datum::Int(value) = limit { value.small() } else { None }).collect();
        let near = limits.iter().copied().filter(|limit| limit.abs() < 1 << 20).chain([0]);
        let (least, most) = (near.clone().min().unwrap_or(0), near.max().unwrap_or(0));
        let most = if self.plan.sorts.len() > 1 { most.max(self.longest()) } else { most };
        for value in (least.max(-NUMERALS)..=most).take(NUMERALS as usize) {
            results.push(self.with(binding, variable, &numeral(&Number::Whole(value))));
        }
    }

    /// A variable that only another variable bounds may go as far as any closed term in a comparison.
    fn longest(&mut self) -> i64 {
        let sums = self
            .plan
            .limits
            .iter()
            .filter_map(|(shape, _)| if let Form::Sum(parts, _) = &shape.form { Some(parts) } else { None });
        let closed = sums.flatten().filter(|part| part.0.variables == 0);
        closed.filter_map(|part| self.values.integer_of(&part.0.term)?.small()).max().unwrap_or(0)
    }
}

/// Whether it is a fold whose range ends at this variable.
fn ends_at(term: &Term, variable: usize) -> bool {
    matches!(term.op(), Op::Fold(..)) && matches!(term.arg(1).op(), Op::Bound(index, _) if *index as usize == variable)
}

/// Rounded down.
fn divided(mut sum: Linear, divisor: &Number) -> Term {
    if !sum.parts.iter().all(|part| (&part.1 / divisor).is_whole()) {
        return sum.to_term().binary(Op::FloorDivide, &numeral(divisor));
    }
    sum.parts.iter_mut().for_each(|part| part.1 = &part.1 / divisor);
    sum.constant = &sum.constant / divisor;
    sum.to_term()
}

fn arbitrary(sort: Sort) -> Term {
    Term::truth().unary(Op::Choice(Binder { name: "any".into(), sort }))
}
