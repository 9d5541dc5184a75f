//! Guesses an invariant for a loop in a check. The guess is not trusted: `loopInvariant` checks it.

use super::execution::State;
use crate::dialect::Convention;
use crate::logic::{Claim, Contains, Fault, Loop, Op, Role, Statement, StatementKind, Substitution, Symbol, Term};
use crate::translation::Environment;
use StatementKind as S;
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// Bounds on the loop's counters, and the invariants of the objects that it works on.
pub fn guessed(environment: &Environment, state: &State, repeated: &Loop) -> Term {
    let mut statements = Vec::new();
    for statement in &repeated.body {
        statement.walk(&mut |inner| statements.push(Statement { kind: inner.kind.clone(), site: inner.site.clone() }));
    }
    let guess = Guess { state, repeated, statements };
    Term::and(
        guess
            .bounds()
            .into_iter()
            .chain(guess.narrowing())
            .chain(guess.of_callees(environment))
            .chain(guess.of_method())
            .chain(guess.kept_by_callees(environment)),
    )
}

struct Guess<'a> {
    state: &'a State,
    repeated: &'a Loop,
    /// All that are in the loop, at any depth.
    statements: Vec<Statement>,
}

/// A variable to which the loop only adds constants of one sign.
struct Counter {
    value: Term,
    start: Term,
    rises: bool,
    /// An iteration moves it by at most 1.
    is_slow: bool,
    /// Each iteration moves it.
    is_regular: bool,
    may_wrap: bool,
}

impl Counter {
    fn progress(&self) -> Term {
        let (from, to) = if self.rises { (&self.start, &self.value) } else { (&self.value, &self.start) };
        to.binary(Op::Subtract, from)
    }

    fn has_not_passed(&self, limit: &Term) -> Term {
        self.value.binary(if self.rises { Op::LessEqual } else { Op::GreaterEqual }, limit)
    }
}

/// `c` in `variable = variable + c`, and whether the sum wraps.
fn step(statement: &Statement, variable: &Symbol) -> Option<(BigInt, bool)> {
    let S::Assign(_, value) = &statement.kind else { return None };
    let wraps = matches!(value.op(), Op::Wrap(_));
    let sum = if wraps { value.arg(0) } else { value };
    match (sum.op(), sum.args()) {
        (Op::Add, [own, by]) if *own == Term::variable(variable) => Some((by.as_integer()?.clone(), wraps)),
        (Op::Subtract, [own, by]) if *own == Term::variable(variable) => Some((-by.as_integer()?.clone(), wraps)),
        _ => None,
    }
}

fn mentions(term: &Term, part: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |inner| {
        found |= inner == part;
        !found
    });
    found
}

impl Guess<'_> {
    fn assignments(&self, variable: &Symbol) -> impl Iterator<Item = &Statement> {
        self.statements.iter().filter(move |statement| statement.assigned().contains(&variable))
    }

    /// Whether the loop leaves the term's variables alone, the heap aside.
    fn is_steady(&self, term: &Term) -> bool {
        let mut is_steady = true;
        term.with_variables(|variable| {
            is_steady &= self.state.modal.get(variable).is_some() && self.assignments(variable).next().is_none();
            None
        });
        is_steady
    }

    fn counter(&self, variable: &Symbol) -> Option<Counter> {
        let steps =
            self.assignments(variable).map(|statement| step(statement, variable)).collect::<Option<Vec<_>>>()?;
        let rises = steps.first()?.0.is_positive();
        let mut is_in_inner_loop = false;
        for inner in self.statements.iter().filter(|statement| matches!(statement.kind, S::Loop(_))) {
            inner.walk(&mut |statement| is_in_inner_loop |= statement.assigned().contains(&variable));
        }
        steps.iter().all(|(by, _)| by.is_positive() == rises).then(|| Counter {
            value: Term::variable(variable),
            start: self.state.modal.evaluate(&Term::variable(variable)),
            rises,
            is_slow: matches!(&steps[..], [(by, _)] if by.abs().is_one()) && !is_in_inner_loop,
            is_regular: self.repeated.body.iter().any(|statement| step(statement, variable).is_some()),
            may_wrap: steps.iter().any(|(_, wraps)| *wraps),
        })
    }

    /// The guard's comparisons, as `low < high` or, if not strict, `low <= high`.
    fn comparisons(&self) -> impl Iterator<Item = (&Term, &Term, bool)> {
        let guard = self.repeated.body.iter().find_map(|statement| match &statement.kind {
            S::If(guard, then, _) if then.is_empty() => Some(guard),
            _ => None,
        });
        guard.into_iter().flat_map(Term::conjuncts).filter_map(|part| match (part.op(), part.args()) {
            (Op::Less, [low, high]) | (Op::Greater, [high, low]) => Some((low, high, true)),
            (Op::LessEqual, [low, high]) | (Op::GreaterEqual, [high, low]) => Some((low, high, false)),
            _ => None,
        })
    }

    /// The value at which the guard stops the counter. Past an unknown bound, it might wrap first.
    fn limit(&self, counter: &Counter) -> Option<Term> {
        self.comparisons().find_map(|(low, high, is_strict)| {
            let (own, bound, step) = if counter.rises { (low, high, 1) } else { (high, low, -1) };
            let is_safe = is_strict || !counter.may_wrap || bound.as_integer().is_some();
            let limit = bound.binary(Op::Add, &Term::integer(if is_strict { 0 } else { step }));
            (*own == counter.value && is_safe).then_some(limit)
        })
    }

    /// Two indices that the guard keeps in order, and that jump, are taken to move toward each other.
    fn narrowing(&self) -> Vec<Term> {
        let jumps = |term: &Term| match term.op() {
            Op::Variable(variable) => {
                self.state.modal.get(variable).is_some() && !self.is_steady(term) && self.counter(variable).is_none()
            }
            _ => false,
        };
        let indexes = self.statements.iter().any(|statement| matches!(statement.kind, S::Check(_, Fault::Bounds)));
        let pairs = self.comparisons().filter(|(low, high, _)| indexes && jumps(low) && jumps(high));
        let start = |term: &Term| self.state.modal.evaluate(term);
        pairs
            .flat_map(|(low, high, _)| {
                [start(low).binary(Op::LessEqual, low), high.binary(Op::LessEqual, &start(high))]
            })
            .collect()
    }

    /// A variable that is only ever set to the counter, such as the place of a maximum, is one of its past values.
    fn followers(&self, counter: &Counter) -> impl Iterator<Item = Term> {
        let copies = |statement: &Statement| matches!(&statement.kind, S::Assign(_, value) if *value == counter.value);
        let follows = move |variable: &&Symbol| {
            variable.role == Role::Local
                && self.assignments(variable).next().is_some()
                && self.assignments(variable).all(copies)
        };
        self.state.modal.variables.iter().filter(follows).map(|variable| {
            let value = Term::variable(variable);
            let (before, after) =
                if counter.rises { (Op::LessEqual, Op::Less) } else { (Op::GreaterEqual, Op::Greater) };
            let is_past = Term::and([counter.start.binary(before, &value), value.binary(after, &counter.value)]);
            Term::or([value.equals(&self.state.modal.evaluate(&value)), is_past])
        })
    }

    fn bounds(&self) -> Vec<Term> {
        let counters: Vec<Counter> = self.state.modal.variables.iter().filter_map(|v| self.counter(v)).collect();
        let leader =
            counters.iter().find(|counter| counter.is_regular && counter.is_slow && self.limit(counter).is_some());
        let mut bounds = Vec::new();
        for counter in &counters {
            let limit = self.limit(counter).filter(|_| counter.is_slow);
            let leader = leader.filter(|leader| counter.is_slow && leader.value != counter.value);
            let is_tested = self.statements.iter().any(|statement| {
                let saves = statement.assigned().iter().any(|variable| variable.role == Role::Temporary);
                (saves || matches!(statement.kind, S::Check(..) | S::Call(_)))
                    && statement.terms().iter().any(|term| mentions(term, &counter.value))
            });
            // A counter that nothing stops may wrap around, which matters only if something depends on it.
            if counter.may_wrap && limit.is_none() && !is_tested {
                continue;
            }
            bounds.push(Term::integer(0).binary(Op::LessEqual, &counter.progress()));
            if self
                .repeated
                .body
                .last()
                .is_some_and(|last| last.assigned().iter().any(|v| Term::variable(v) == counter.value))
            {
                bounds.extend(self.followers(counter));
            }
            bounds.extend(leader.map(|leader| counter.progress().binary(Op::LessEqual, &leader.progress())));
            if let Some(limit) = limit.filter(|limit| self.is_steady(limit) && self.is_left_alone(limit)) {
                bounds.push(Term::or([counter.value.equals(&counter.start), counter.has_not_passed(&limit)]));
            }
        }
        bounds
    }

    /// Whether the loop surely writes nothing that the term reads.
    fn is_left_alone(&self, term: &Term) -> bool {
        !mentions(term, &Term::heap())
            || self.statements.iter().all(|statement| match &statement.kind {
                S::Store { field, .. } => {
                    let mut is_read = false;
                    term.walk(&mut |part| {
                        is_read |= part.op() == field.op();
                        true
                    });
                    !is_read
                }
                kind => !matches!(kind, S::Call(_)),
            })
    }

    /// The invariants that a callee asks for and gives back, where each iteration calls it on the same object.
    fn of_callees(&self, environment: &Environment) -> Vec<Term> {
        let mut invariants = Vec::new();
        for statement in &self.statements {
            if let S::Call(call) = &statement.kind
                && let Some(Ok(contract)) = environment.contract(&call.method).filter(|_| call.by_contract)
            {
                let values: Substitution = contract.signature.parameters.iter().zip(&call.args).collect();
                let asked = contract.cases[0].requires.labelled_conjuncts().into_iter().filter(is_invariant);
                invariants.extend(asked.map(|part| values.apply(&part)).filter(|part| self.is_steady(part)));
            }
        }
        invariants
    }

    /// Where callees keep the invariants of all objects, so does a loop that writes nothing itself.
    fn kept_by_callees(&self, environment: &Environment) -> Vec<Term> {
        let has = |test: fn(&S) -> bool| self.statements.iter().any(|statement| test(&statement.kind));
        let only_calls = has(|kind| matches!(kind, S::Call(_) | S::Allocate { .. } | S::Try(..)))
            && !has(|kind| matches!(kind, S::Store { field, .. } if matches!(field.op(), Op::Field(_))));
        if !only_calls || !environment.dialect().has(Convention::OtherInvariants) {
            return Vec::new();
        }
        let kept = |part: Term| {
            let before = part.plain().with_variables(|v| (*v == Symbol::heap()).then(|| self.state.modal.heap()));
            (!before.contains(Contains::Variable)).then(|| before.implies(&part))
        };
        self.state.modal.returned.labelled_conjuncts().into_iter().filter(is_invariant).filter_map(kept).collect()
    }

    /// The invariants that the method must leave true, if the loop may affect them. An object under construction need
    /// not have its own yet.
    fn of_method(&self) -> Vec<Term> {
        let writes = |test: fn(&S) -> bool| self.statements.iter().any(|statement| test(&statement.kind));
        let writes_heap = writes(|kind| matches!(kind, S::Store { .. } | S::Call(_)));
        let writes_field = writes(|kind| matches!(kind, S::Store { field, .. } if matches!(field.op(), Op::Field(_))));
        let is_likely = |part: &Term| {
            let of_old_objects = !part
                .with_variables(|v| (*v == Symbol::heap()).then(|| self.state.modal.heap()))
                .contains(Contains::Variable);
            (writes_field && of_old_objects)
                || (writes_heap && self.state.known(&self.state.modal.evaluate(&part.plain())).is_true())
        };
        self.state.modal.returned.labelled_conjuncts().into_iter().filter(is_invariant).filter(is_likely).collect()
    }
}

fn is_invariant(conjunct: &Term) -> bool {
    conjunct.peeled().0.first().is_some_and(|label| matches!(label.claim, Claim::Invariant(_)))
}
