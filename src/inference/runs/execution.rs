//! One run of an obligation on a sample, which notes the state wherever it meets a hole.

use super::evaluation::{Evaluator, unquantified};
use super::sample::Sample;
use super::value::{Doubt, Heap, Id, Outcome, Slot, Value, World};
use crate::inference::version::Version;
use crate::logic::fingerprint;
use crate::logic::{Call, Domain, Loop, Modal, Name, Op, Shared, Sort, Statement, StatementKind, Symbol, Term};
use crate::translation::{Contract, Obligation};
use StatementKind as S;
use std::rc::Rc;

const DEEPEST_CALL: u32 = 24;

/// Why a run did not get to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// An assumption is false.
    Rejected,
    /// A claim is false.
    Broken,
    Exhausted,
    /// It met something that it cannot execute.
    Lost,
}

impl From<Doubt> for Stop {
    fn from(_: Doubt) -> Stop {
        Stop::Lost
    }
}

enum Flow {
    Next,
    Break(u32),
    Return(Option<Value>),
    Throw(Id),
}

pub struct Visit {
    pub hole: Symbol,
    pub values: Vec<Value>,
    /// It follows the hole's last visit, within one execution of a loop.
    pub continues: bool,
}

pub struct Run<'a> {
    version: &'a Version,
    sample: &'a Sample,
    /// The heap comes first.
    variables: Vec<(Symbol, Value)>,
    pub visits: Vec<Visit>,
    pub branches: u128,
    /// The reading of the meter at which the run is given up.
    deadline: u64,
    choices: u32,
    depth: u32,
}

impl<'a> Run<'a> {
    pub fn new(version: &'a Version, sample: &'a Sample, fuel: u64) -> Self {
        let variables = vec![(Symbol::heap(), Value::heap(&Term::apply(&Symbol::heap().constant(0), &[])))];
        let deadline = version.meter.spent() + fuel;
        Run { version, sample, variables, visits: Vec::new(), branches: 0, deadline, choices: 0, depth: 0 }
    }

    pub fn check(&mut self, obligation: &Obligation) -> Result<(), Stop> {
        obligation.sequent.left.iter().try_for_each(|assumption| self.assume(assumption))?;
        obligation.sequent.right.iter().try_for_each(|claim| self.show(claim))
    }

    fn evaluator(&self) -> Evaluator<'_> {
        Evaluator::new(self.version, self.sample, &self.variables)
    }

    fn truth(&mut self, formula: &Term) -> Outcome<bool> {
        let mut evaluator = self.evaluator();
        let (truth, met) = (evaluator.truth(formula), std::mem::take(&mut evaluator.met));
        drop(evaluator);
        if self.depth == 0 {
            self.visits.extend(met.into_iter().map(|(hole, values)| Visit { hole, values, continues: false }));
        }
        truth
    }

    fn assume(&mut self, formula: &Term) -> Result<(), Stop> {
        for conjunct in self.version.unfolded(formula).conjuncts() {
            self.sample.accept();
            if matches!(self.truth(conjunct), Ok(false) | Err(Doubt::Undefined)) {
                return Err(Stop::Rejected);
            }
        }
        Ok(())
    }

    fn demand(&mut self, formula: &Term) -> Result<(), Stop> {
        if self.truth(formula) == Ok(false) { Err(Stop::Broken) } else { Ok(()) }
    }

    fn show(&mut self, claim: &Term) -> Result<(), Stop> {
        let Some(modal) = Modal::of(claim) else {
            return match (claim.op(), claim.args()) {
                (Op::And, parts) => parts.iter().try_for_each(|part| self.show(part)),
                (Op::Implies, [premise, rest]) if self.truth(premise)? => self.show(rest),
                _ => Ok(()),
            };
        };
        for (variable, value) in modal.variables.iter().zip(&modal.values) {
            self.assign(variable, value)?;
        }
        let mut body: Vec<_> = modal.code.iter().cloned().collect();
        let end = body.pop();
        match (self.block(&body)?, end.as_ref().map(|end| &end.kind)) {
            (Flow::Throw(exception), _) => {
                self.set(&Symbol::exception(), Value::Ref(exception));
                return self.demand(&modal.thrown);
            }
            (Flow::Return(Some(value)), Some(S::EndMethod { result: Some(result), .. })) => self.set(result, value),
            _ => {}
        }
        self.demand(&modal.returned)
    }

    fn set(&mut self, variable: &Symbol, value: Value) {
        match self.variables.iter_mut().find(|(known, _)| known == variable) {
            Some(entry) => entry.1 = value,
            None => self.variables.push((variable.clone(), value)),
        }
    }

    fn assign(&mut self, variable: &Symbol, term: &Term) -> Result<(), Stop> {
        let value = self.evaluator().value(term)?;
        self.set(variable, value);
        Ok(())
    }

    fn heap(&mut self) -> Result<&mut Heap, Stop> {
        if let Value::Heap(heap) = &mut self.variables[0].1 { Ok(Rc::make_mut(heap)) } else { Err(Stop::Lost) }
    }

    fn write(&mut self, location: (Id, Slot), value: Value) -> Result<(), Stop> {
        let meter = &self.version.meter;
        let heap = self.heap()?;
        meter.spend(heap.writes.len() as u64 / 4);
        heap.writes.insert(location, value);
        Ok(())
    }

    fn allocate(&mut self, tag: &Name, length: i128) -> Result<Id, Stop> {
        let sample = self.sample;
        let heap = self.heap()?;
        heap.allocations += 1;
        Ok(sample.allocate(tag, heap.allocations - 1, length))
    }

    fn choose(&mut self, variable: &Symbol) -> Result<Value, Stop> {
        self.choices += 1;
        Ok(self.sample.choose(self.choices, variable.sort, &variable.domain)?)
    }

    fn cover(&mut self, statement: &Statement, outcome: bool) {
        self.branches |= 1 << (fingerprint(&(&statement.site, outcome)) % 128);
    }

    fn block(&mut self, statements: &[Shared<Statement>]) -> Result<Flow, Stop> {
        for statement in statements {
            match self.statement(statement)? {
                Flow::Next => {}
                abrupt => return Ok(abrupt),
            }
        }
        Ok(Flow::Next)
    }

    fn statement(&mut self, statement: &Statement) -> Result<Flow, Stop> {
        match &statement.kind {
            S::Assign(variable, value) => self.assign(variable, value)?,
            S::Declare(variable) => {
                let value = self.choose(variable)?;
                self.set(variable, value);
            }
            S::Store { object, field, value } => {
                let (location, value) = (self.evaluator().location(object, field)?, self.evaluator().value(value)?);
                self.write(location, value)?;
            }
            S::Allocate { target, tag, length } => {
                let length = length.as_ref().map_or(Ok(0), |(length, _)| self.evaluator().integer(length))?;
                let object = self.allocate(tag, length)?;
                self.set(target, Value::Ref(object));
            }
            S::Check(condition, fault) if !self.truth(condition)? => {
                return Ok(Flow::Throw(self.allocate(&fault.exception().into(), 0)?));
            }
            S::Check(..) | S::Typed(_) => {}
            S::Assert(formula) => self.demand(formula)?,
            S::Assume(formula) => self.assume(formula)?,
            S::If(condition, then, otherwise) => {
                let holds = self.truth(condition)?;
                self.cover(statement, holds);
                return self.block(if holds { then } else { otherwise });
            }
            S::Loop(repeated) => return self.repeat(repeated),
            S::Labelled(label, body) => match self.block(body)? {
                Flow::Break(target) if target == *label => {}
                flow => return Ok(flow),
            },
            S::Break(label) => return Ok(Flow::Break(*label)),
            S::Return(value) => {
                let value = value.as_ref().map(|value| self.evaluator().value(value)).transpose()?;
                self.cover(statement, matches!(value, Some(Value::Bool(true))));
                return Ok(Flow::Return(value));
            }
            S::Throw(exception) => return Ok(Flow::Throw(self.evaluator().object(exception)?)),
            S::Try(body, handlers) => {
                let mut flow = self.block(body)?;
                if let Flow::Throw(exception) = flow {
                    let tag = self.sample.tag(exception)?;
                    let takes = |tags: &Option<Vec<Name>>| tags.as_ref().is_none_or(|tags| tags.contains(&tag));
                    if let Some(catch) = handlers.catches.iter().find(|catch| takes(&catch.types.tags)) {
                        self.set(&catch.variable, Value::Ref(exception));
                        flow = self.block(&catch.body)?;
                    }
                }
                return self.block(&handlers.finally).map(|last| if let Flow::Next = last { flow } else { last });
            }
            S::Call(call) => return self.call(call),
            _ => return Err(Stop::Lost),
        }
        Ok(Flow::Next)
    }

    /// Of a long loop's states, ever fewer are kept, and the last.
    fn repeat(&mut self, repeated: &Loop) -> Result<Flow, Stop> {
        let mut dispensable = None;
        for iteration in 0u32.. {
            if self.version.meter.spend(4) > self.deadline {
                break;
            }
            if let Some(invariant) = repeated.invariant.as_ref().filter(|_| self.depth == 0) {
                self.visits.truncate(dispensable.unwrap_or(usize::MAX));
                let first = self.visits.len();
                self.demand(invariant)?;
                self.visits[first..].iter_mut().for_each(|visit| visit.continues = iteration > 0);
                dispensable = (iteration > 16 && iteration % (iteration.next_power_of_two() / 8) != 0).then_some(first);
            }
            match self.block(&repeated.body)? {
                Flow::Next => {}
                Flow::Break(label) if label == repeated.exit => return Ok(Flow::Next),
                abrupt => return Ok(abrupt),
            }
        }
        Err(Stop::Exhausted)
    }

    /// Runs the callee's body if it has one, whether or not a proof would see it.
    fn call(&mut self, call: &Call) -> Result<Flow, Stop> {
        if self.depth >= DEEPEST_CALL || self.version.meter.spend(20) > self.deadline {
            return Err(Stop::Exhausted);
        }
        let mut args = call.args.iter().map(|arg| self.evaluator().value(arg)).collect::<Outcome<Vec<_>>>()?;
        let environment = &self.version.environment;
        let contract = environment.contract(&call.method).and_then(Result::ok).filter(|_| call.by_contract);
        let heap = self.variables[0].clone();
        let outer = std::mem::replace(&mut self.variables, vec![heap.clone(), (Symbol::old_heap(), heap.1)]);
        if let Some(contract) = &contract {
            self.variables.extend(contract.signature.parameters.iter().cloned().zip(args.clone()));
            self.demand(&Term::or(contract.cases.iter().map(|case| case.requires.clone())))?;
        }
        let flow = match (self.version.code(&call.method), &contract) {
            (Some(body), _) => {
                let new = body.constructs.as_ref().filter(|_| args.len() < body.parameters.len());
                let new = new.map(|tag| self.allocate(tag, 0)).transpose()?.map(Value::Ref);
                args.splice(..0, new.clone());
                body.parameters.iter().zip(args).for_each(|(parameter, value)| self.set(parameter, value));
                self.depth += 1;
                let flow = self.block(&body.statements)?;
                self.depth -= 1;
                if new.is_some() && !matches!(flow, Flow::Throw(_)) { Flow::Return(new) } else { flow }
            }
            (None, Some(contract)) => Flow::Return(self.fulfil(contract)?),
            (None, None) => Flow::Return(call.result.as_ref().map(|result| self.choose(result)).transpose()?),
        };
        let heap = std::mem::replace(&mut self.variables, outer).swap_remove(0);
        self.variables[0] = heap;
        match (flow, &call.result) {
            (Flow::Throw(exception), _) => return Ok(Flow::Throw(exception)),
            (Flow::Return(Some(value)), Some(result)) => self.set(result, value),
            _ => {}
        }
        Ok(Flow::Next)
    }

    /// Does what a contract without a body promises, and gives the result.
    fn fulfil(&mut self, contract: &Contract) -> Result<Option<Value>, Stop> {
        let result = contract.signature.result.as_ref();
        if let Some(result) = result {
            let value = match &result.domain {
                Domain::Instance(types) => Value::Ref(self.allocate(&types.name, 0)?),
                _ => self.choose(result)?,
            };
            self.set(result, value);
        }
        let applies = |requires: &Term| self.evaluator().truth(requires) != Ok(false);
        let promises = contract.cases.iter().filter(|case| applies(&case.requires)).map(|case| case.returned.clone());
        let promise = self.version.unfolded(&Term::and(promises));
        self.establish(&promise, result, &mut Vec::new());
        let drawn = result.filter(|result| result.sort != Sort::Ref);
        for _ in 0..20 {
            if self.truth(&promise) != Ok(false) {
                return Ok(result.map(|result| self.evaluator().value(&Term::variable(result))).transpose()?);
            }
            let Some(result) = drawn else { break };
            let value = self.choose(result)?;
            self.set(result, value);
        }
        Err(Stop::Lost)
    }

    /// Reads each equation of a promise as an assignment.
    fn establish(&mut self, promise: &Term, result: Option<&Symbol>, bound: &mut Vec<Option<Value>>) -> Option<()> {
        let mut evaluator = self.evaluator();
        evaluator.bound.clone_from(bound);
        match (promise.op(), promise.args()) {
            (Op::And, parts) => {
                drop(evaluator);
                parts.iter().for_each(|part| _ = self.establish(part, result, bound));
            }
            (Op::Implies, [condition, promise]) if evaluator.truth(condition).ok()? => {
                drop(evaluator);
                self.establish(promise, result, bound);
            }
            (Op::Forall(_), _) => {
                let (body, 1) = unquantified(promise)? else { return None };
                evaluator.bound.push(None);
                let (least, greatest) = evaluator.range(body, 0).ok()?;
                drop(evaluator);
                for index in (least..=greatest).take(300) {
                    bound.push(Some(Value::Int(index)));
                    self.establish(body, result, bound);
                    bound.pop();
                }
            }
            (Op::Equal, [target, value]) => match (target.op(), target.args(), evaluator.value(value).ok()?) {
                (Op::Select, [heap, object, field], value) if *heap == Term::heap() => {
                    let location = evaluator.location(object, field).ok()?;
                    drop(evaluator);
                    self.write(location, value).ok()?;
                }
                (Op::Length { .. }, [array], Value::Int(n)) => self.sample.set_length(evaluator.object(array).ok()?, n),
                (Op::Apply(_), [string], chars @ Value::Seq(_)) => {
                    self.sample.set_chars(evaluator.object(string).ok()?, chars)
                }
                (Op::Variable(variable), _, value) if Some(variable) == result => {
                    drop(evaluator);
                    self.set(variable, value);
                }
                _ => {}
            },
            _ => {}
        }
        Some(())
    }
}
