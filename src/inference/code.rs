//! Reads code in order, with the locals that only name a value replaced by it, and with inlined callees in line.

use super::version::{Version, has_part};
use crate::logic::{Call, Name, Op, Role, Shared, Sort, Statement, StatementKind, Substitution, Symbol, Term};
use crate::program::Purity;
use crate::translation::Contract;
use StatementKind as S;
use std::rc::Rc;

const DEEPEST_CALL: usize = 3;

pub enum Event {
    /// What an `if` or a loop tests.
    Condition(Term),
    /// The conditions of a branch and of the `if`s around it.
    Region(Term),
    /// What must hold: an assertion or a callee's precondition.
    Claim(Term),
    /// What the JVM checks.
    Check(Term),
    Assumption(Term),
    Assignment(Symbol, Term),
    Return(Term),
    /// With the conditions of the `if`s around it. The object is `null` if the code has made it.
    Store {
        object: Term,
        field: Term,
        value: Term,
        path: Term,
    },
    /// The locations that a callee may write to.
    Frame(Term),
}

/// The contract that a proof uses for a call. Without one, it inlines the body.
pub fn contract_of(version: &Version, call: &Call) -> Option<Rc<Contract>> {
    version.environment.contract(&call.method).filter(|_| call.by_contract)?.ok()
}

pub fn assigned(statements: &[Shared<Statement>]) -> Vec<Symbol> {
    let mut assigned = Vec::new();
    for statement in statements {
        statement.walk(&mut |inner| {
            assigned.extend(inner.assigned().into_iter().filter(|_| !matches!(inner.kind, S::Declare(_))).cloned())
        });
    }
    assigned
}

/// `named` are the variables that stay as they are.
pub fn events(version: &Version, statements: &[Shared<Statement>], named: &[Symbol]) -> Vec<Event> {
    let (values, path, callees, events) = Default::default();
    let mut reader = Reader { version, named, assigned: assigned(statements), values, path, callees, events };
    reader.block(statements);
    reader.events
}

struct Reader<'a> {
    version: &'a Version,
    named: &'a [Symbol],
    /// With a variable once for each assignment to it.
    assigned: Vec<Symbol>,
    values: Substitution,
    path: Vec<Term>,
    callees: Vec<Name>,
    events: Vec<Event>,
}

impl Reader<'_> {
    fn name(&mut self, variable: &Symbol, value: &Term) {
        let is_steady =
            variable.role == Role::Temporary || self.assigned.iter().filter(|v| *v == variable).count() <= 1;
        let is_alias = is_steady && !self.named.contains(variable) && variable.sort != Sort::Heap && value.size() < 60;
        self.values.set(variable, &if is_alias { value.clone() } else { Term::variable(variable) });
    }

    fn block(&mut self, statements: &[Shared<Statement>]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        let terms: Vec<Term> = statement.terms().into_iter().map(|term| self.values.apply(&term.plain())).collect();
        self.version.meter.spend(200);
        match (&statement.kind, &terms[..]) {
            (S::Assign(variable, _), [value]) => {
                self.events.push(Event::Assignment(variable.clone(), value.clone()));
                self.name(variable, value);
            }
            (S::Allocate { target, .. }, _) => self.name(target, &Term::null()),
            (S::Store { .. }, [object, field, value]) => {
                let (object, field, value) = (object.clone(), field.clone(), value.clone());
                self.events.push(Event::Store { object, field, value, path: Term::and(self.path.clone()) });
            }
            (S::Check(..), [condition]) => self.events.push(Event::Check(condition.clone())),
            (S::Assert(_), [claim]) => self.events.push(Event::Claim(claim.clone())),
            (S::Assume(_), [fact]) => self.events.push(Event::Assumption(fact.clone())),
            (S::Return(_), [value]) if self.callees.is_empty() => self.events.push(Event::Return(value.clone())),
            (S::Return(_), [value]) if value.sort() == Sort::Bool => self.events.push(Event::Condition(value.clone())),
            (S::If(_, then, otherwise), [condition]) => {
                self.events.push(Event::Condition(condition.clone()));
                for (branch, condition) in [(then, condition.clone()), (otherwise, condition.not())] {
                    self.path.push(condition);
                    self.events.extend((self.path.len() > 1).then(|| Event::Region(Term::and(self.path.clone()))));
                    self.block(branch);
                    self.path.pop();
                }
            }
            (S::Loop(repeated), _) => {
                let given = repeated.invariant.iter().map(|invariant| self.values.apply(&invariant.plain()));
                self.events.extend(given.map(Event::Claim));
                let outside = std::mem::take(&mut self.path);
                self.block(&repeated.body);
                self.path = outside;
            }
            (S::Labelled(_, body), _) => self.block(body),
            (S::Try(body, handlers), _) => {
                self.block(body);
                handlers.catches.iter().for_each(|catch| self.block(&catch.body));
                self.block(&handlers.finally);
            }
            (S::Call(call), _) => self.call(call, terms),
            _ => {}
        }
    }

    fn call(&mut self, call: &Call, mut args: Vec<Term>) {
        let version = self.version;
        let method = version.method(&call.method);
        let is_query = method.is_some_and(|method| method.purity != Purity::Impure && !method.is_constructor);
        let query = version.definitions.method(&call.method).filter(|_| is_query && call.result.is_some());
        let inputs: Vec<Term> = [Term::heap()].into_iter().chain(args.clone()).collect();
        let value = query.and_then(|id| Term::try_raw(Op::Apply(version.definitions.query(id)?), &inputs).ok());
        if let Some(contract) = contract_of(version, call) {
            let values: Substitution = contract.signature.parameters.iter().zip(&args).collect();
            for case in &contract.cases {
                self.events.push(Event::Claim(values.apply(&case.requires.plain())));
                self.events.push(Event::Frame(values.apply(&version.unfolded(&case.frame))));
            }
        } else if let Some(body) = version.environment.body(&call.method)
            && self.callees.len() < DEEPEST_CALL
            && !self.callees.contains(&call.method)
        {
            args.splice(..0, (args.len() < body.parameters.len()).then(Term::null));
            let outer = std::mem::replace(&mut self.assigned, assigned(&body.statements));
            self.assigned.extend(body.parameters.iter().cloned());
            body.parameters.iter().zip(&args).for_each(|(parameter, arg)| self.name(parameter, arg));
            self.callees.push(call.method.clone());
            self.block(&body.statements);
            self.callees.pop();
            self.assigned = outer;
        } else if !is_query {
            self.events.push(Event::Frame(Term::all_locations()));
        }
        if let Some(result) = &call.result {
            let is_new = result.sort == Sort::Ref && method.is_none_or(|method| method.is_constructor);
            self.events.extend(value.iter().map(|value| Event::Assignment(result.clone(), value.clone())));
            self.name(result, &value.or(is_new.then(Term::null)).unwrap_or(Term::variable(result)));
        }
    }
}

/// What some code may change.
#[derive(Clone, Default)]
pub struct Effects {
    pub variables: Vec<Symbol>,
    /// Sets of locations, none of them a union.
    pub locations: Vec<Term>,
}

impl Effects {
    pub fn of(version: &Version, statements: &[Shared<Statement>], named: &[Symbol]) -> Effects {
        let mut pending = Vec::new();
        for event in events(version, statements, named).into_iter().rev() {
            match event {
                Event::Store { object, field, .. } => pending.push(object.binary(Op::Singleton, &field)),
                Event::Frame(frame) => pending.push(frame),
                _ => {}
            }
        }
        Effects::listed(assigned(statements), pending)
    }

    /// What a method's contract lets it change.
    pub fn allowed(version: &Version, method: &str) -> Effects {
        let contract = version.environment.contract(method).and_then(Result::ok);
        let frames = contract.iter().flat_map(|contract| &contract.cases).map(|case| version.unfolded(&case.frame));
        let is_constructor = contract.as_ref().is_some_and(|contract| contract.constructs.is_some());
        Effects::listed(Vec::new(), frames.chain(is_constructor.then(Term::all_locations)).collect())
    }

    fn listed(variables: Vec<Symbol>, mut pending: Vec<Term>) -> Effects {
        let mut locations = Vec::new();
        while let Some(set) = pending.pop() {
            match set.op() {
                Op::Union => pending.extend(set.args().iter().rev().cloned()),
                Op::Ite => pending.extend(set.args()[1..].iter().cloned()),
                Op::Difference => pending.push(set.arg(0).clone()),
                Op::NoLocations => {}
                _ => locations.push(set),
            }
        }
        Effects { variables, locations }
    }

    /// Whether the term's value may change.
    pub fn touch(&self, term: &Term) -> bool {
        has_part(term, |part| match (part.op(), part.args()) {
            (Op::Variable(variable), _) => self.variables.contains(variable),
            (Op::Select, [heap, _, field]) => *heap == Term::heap() && self.may_write(field),
            (Op::Apply(symbol), [heap, rest @ ..]) if *heap == Term::heap() => {
                let is_of_numbers = symbol.role == Role::Query && rest.iter().all(|arg| arg.sort() == Sort::Int);
                !self.locations.is_empty() && !is_of_numbers && !symbol.scope.starts_with("String.")
            }
            _ => false,
        })
    }

    fn may_write(&self, field: &Term) -> bool {
        self.locations.iter().any(|set| match set.op() {
            Op::Singleton => set.arg(1).op() == field.op(),
            Op::AllElements(kind) | Op::ElementRange(kind) => *field.op() == Op::Element(*kind),
            _ => true,
        })
    }
}
