//! Calls: by running the callee, or by taking an outcome that its contract allows.

use super::choices::{Bias, Question};
use super::loops::fails_to_decrease;
use super::statements::Flow;
use super::{Abstraction, Event, Key, Locations, Moment, NULL, Outcome, Run, Stop, Value, Variables, Violation, known};
use crate::logic::{Call, Claim, Domain, Name, Op, Shared, Site, Sort, Symbol, TypeSet, fingerprint};
use crate::translation::{Body, Case, Contract};
use std::rc::Rc;

/// A call whose arguments are evaluated.
struct Activation<'c> {
    call: &'c Call,
    site: &'c Site,
    args: Vec<Value>,
    body: Option<Rc<Body>>,
    is_built_in: bool,
}

impl Run<'_> {
    pub(super) fn call(&mut self, call: &Call, site: &Site) -> Outcome<Flow> {
        self.spend(10)?;
        let args = call.args.iter().map(|arg| self.stored(arg)).collect::<Outcome<Vec<_>>>()?;
        let program = self.world.program();
        let is_built_in =
            self.world.subject.definitions.method(&call.method).is_none_or(|id| program.is_library(program[id].class));
        let activation = Activation { call, site, body: self.body_to_run(call, &args)?, args, is_built_in };
        let environment = self.world.subject.proof.environment();
        let flow = match environment.contract(&call.method).filter(|_| call.by_contract) {
            Some(Ok(contract)) => self.call_specified(&activation, &contract)?,
            _ => {
                self.record_call(&activation);
                self.run_body(&activation)?
            }
        };
        match (flow, &call.result) {
            (Flow::Throw(exception), _) => return Ok(Flow::Throw(exception)),
            (Flow::Return(Some(value)), Some(target)) => self.set(target, value),
            _ => {}
        }
        Ok(Flow::Next)
    }

    fn record_call(&mut self, Activation { call, site, is_built_in, .. }: &Activation) {
        self.record(site, if *is_built_in { Event::Statement } else { Event::Call(call.method.clone()) });
    }

    fn body_to_run(&self, call: &Call, args: &[Value]) -> Outcome<Option<Rc<Body>>> {
        let (subject, program) = (self.world.subject, self.world.program());
        let environment = subject.proof.environment();
        let (Some(method), Some(Value::Ref(this)), false) =
            (subject.definitions.method(&call.method).filter(|id| !program[*id].is_static), args.first(), call.exact)
        else {
            return Ok(environment.body(&call.method));
        };
        let target = program.implementation(self.object(*this)?.ty.class(), method);
        Ok(target.and_then(|target| environment.body(&program[target].key)))
    }

    fn run_body(&mut self, Activation { site, args, body, .. }: &Activation) -> Outcome<Flow> {
        let body = body.as_ref().ok_or(Stop::Abandoned)?;
        let tag = body.constructs.as_ref().filter(|_| args.len() < body.parameters.len());
        let this = tag.map(|tag| self.allocate(tag, site).map(Value::Ref)).transpose()?;
        let variables = body.parameters.iter().cloned().zip(this.iter().chain(args).cloned()).collect();
        // If a clause breaks in there, the callee's variables are the ones to show.
        let outer = std::mem::replace(&mut self.variables, variables);
        let flow = self.block(&body.statements)?;
        self.variables = outer;
        Ok(if this.is_some() && !matches!(flow, Flow::Throw(_)) { Flow::Return(this) } else { flow })
    }

    fn call_specified(&mut self, activation: &Activation, contract: &Contract) -> Outcome<Flow> {
        let Activation { call, site, args, body, is_built_in } = activation;
        let query = contract.value.as_ref().and_then(|value| value.symbol());
        if let Some(query) = query.filter(|_| self.is_in_specification) {
            self.world.specified.borrow_mut().insert(query.clone());
        }
        if body.is_some() && self.callee.is_some() {
            return self.run_body(activation);
        }
        let before = Value::Heap(self.heap.clone());
        let mut entry: Variables = contract.signature.parameters.iter().cloned().zip(args.iter().cloned()).collect();
        entry.insert(Symbol::old_heap(), before.clone());
        let cases = self.within(entry.clone(), |run| run.check_precondition(contract, call, site))?;
        let is_specified = query.is_some_and(|query| self.world.specified.borrow().contains(query));
        if body.is_none() || (self.is_modular_at(site) && !is_specified && !is_built_in) {
            let cases = cases.ok_or(Stop::Abandoned)?;
            return match self.as_one_step(|run| run.within(entry, |run| run.obey(activation, contract, &cases)))? {
                Flow::Throw(exception) => Ok(self.throw(exception, site, None, Some(&call.method))),
                flow => Ok(flow),
            };
        }
        self.record_call(activation);
        let cases = cases.unwrap_or_default();
        let frames = self.within(entry.clone(), |run| {
            run.watching(false, |run| {
                cases.iter().map(|case| known(run.value(&case.frame))).collect::<Outcome<Vec<_>>>()
            })
        })?;
        self.callee = Some((*site).clone());
        let flow = self.run_body(activation)?;
        self.callee = None;
        match (&flow, &contract.signature.result) {
            (Flow::Throw(exception), _) => entry.insert(Symbol::exception(), Value::Ref(*exception)),
            (Flow::Return(Some(value)), Some(result)) => entry.insert(result.clone(), value.clone()),
            _ => None,
        };
        let has_thrown = matches!(flow, Flow::Throw(_));
        let mut promises = Vec::new();
        for (case, frame) in cases.iter().zip(frames) {
            promises.push((if has_thrown { &case.thrown } else { &case.returned }, entry.clone()));
            promises.push((&case.invariants, entry.clone()));
            promises.extend(frame.map(|frame| self.world.frame(frame, before.clone(), before.clone())));
        }
        for (promise, variables) in promises {
            if self.within(variables, |run| run.watching(false, |run| run.is_false(promise)))? {
                return Err(Stop::Abandoned);
            }
        }
        Ok(if let Flow::Throw(exception) = flow { self.throw(exception, site, None, Some(&call.method)) } else { flow })
    }

    /// The cases whose preconditions hold. Unknown if that is not known of each.
    pub(super) fn applicable(&mut self, contract: &Contract) -> Outcome<Vec<Rc<Case>>> {
        let mut cases = Vec::new();
        for case in &contract.cases {
            if self.watching(false, |run| run.truth(&case.requires))? {
                cases.push(case.clone());
            }
        }
        Ok(cases)
    }

    /// The applicable cases, if they are known.
    fn check_precondition(&mut self, contract: &Contract, call: &Call, site: &Site) -> Outcome<Option<Vec<Rc<Case>>>> {
        let Some(cases) = known(self.applicable(contract))? else { return Ok(None) };
        let proof = self.world.subject.proof;
        if cases.is_empty() {
            let purpose = || Some((Claim::Precondition(call.method.clone()), site));
            let each = contract.cases.iter().map(|case| self.violation(&case.requires, purpose()));
            let mut each = each.collect::<Outcome<Vec<_>>>()?;
            let clause = |found: &Violation| proof.environment().span(&found.labels.last()?.site);
            let is_common = each.iter().all(|found| clause(found) == clause(&each[0]));
            let whole = || Violation::of(Claim::Precondition(call.method.clone()), site);
            return Err(self.broken(each.pop().filter(|_| is_common).unwrap_or_else(whole)));
        }
        let obligation = proof.obligation();
        let is_measured = !obligation.measure.is_empty() && cases.iter().all(|case| !case.measure.is_empty());
        if is_measured
            && !self.plan.is_lenient
            && self.checks_measures()
            && proof.environment().leads_back(&call.method, &obligation.method)
        {
            let own = self.measure(&obligation.measure)?;
            let measures = cases.iter().map(|case| self.measure(&case.measure)).collect::<Outcome<Vec<_>>>()?;
            if measures.iter().all(|measure| fails_to_decrease(measure, &own)) {
                let violation = Violation::of(Claim::Measure(call.method.clone()), site);
                return Err(self.broken(Violation { measures: Some([own, measures[0].clone()]), ..violation }));
            }
        }
        Ok(Some(cases))
    }

    /// An outcome that all the cases allow. The variables are the contract's.
    fn obey(&mut self, activation: &Activation, contract: &Contract, cases: &[Rc<Case>]) -> Outcome<Flow> {
        let (moment, before) = (self.visit(activation.site), self.heap.clone());
        // What is random or is read may be anything that its contract allows.
        let is_random = [".random(", ".nextLong(", ".nextDouble(", "Scanner."]
            .iter()
            .any(|name| activation.call.method.contains(name));
        self.opaque.extend((activation.is_built_in && !is_random).then_some(moment));
        if !cases.iter().any(|case| case.strictly_nothing) {
            let frames = cases.iter().map(|case| self.watching(false, |run| run.locations(&case.frame)));
            let frames = frames.collect::<Outcome<Vec<_>>>()?;
            let allowed = frames.into_iter().reduce(|left, right| Rc::new(Locations::Intersection(left, right)));
            self.anonymise(allowed.ok_or(Stop::Abandoned)?, moment)?;
        }
        let may_throw = cases.iter().all(|case| !case.thrown.plain().is_false());
        let may_return = cases.iter().all(|case| !case.returned.plain().is_false());
        let throws = self.flip(Key::Throws(moment), moment, (!may_throw || !may_return).then_some(may_throw))?;
        let outcome = match &contract.signature.result {
            _ if throws => {
                Some((Symbol::exception(), self.new_or_old(Symbol::exception(), thrown_tags(cases), moment)?))
            }
            Some(result) => Some((result.clone(), self.result(activation, contract, result, moment)?)),
            None => None,
        };
        let is_old = |this: &Value| matches!(this, Value::Ref(id) if self.is_created(&before, *id));
        if !throws && contract.constructs.is_some() && outcome.as_ref().is_some_and(|(_, this)| is_old(this)) {
            return Err(Stop::Abandoned);
        }
        self.variables.extend(outcome.clone());
        let flow = match outcome.clone() {
            Some((_, Value::Ref(exception))) if throws => Flow::Throw(exception),
            outcome => Flow::Return(outcome.map(|(_, value)| value)),
        };
        if activation.is_built_in {
            self.record_call(activation);
            return self.trust(cases, &flow).map(|()| flow);
        }
        for case in cases {
            self.assume(if throws { &case.thrown } else { &case.returned })?;
            if !throws || contract.constructs.is_none() {
                self.assume(&case.invariants)?;
            }
        }
        self.record(activation.site, Event::Abstraction(self.abstractions.len()));
        self.abstractions.push(Abstraction {
            moment,
            site: activation.site.clone(),
            callee: Some(activation.call.method.clone()),
            has_code: activation.body.is_some(),
            variables: Vec::from_iter(outcome.clone()),
            heap: self.heap.clone(),
            query: contract.value.as_ref().and_then(|value| value.symbol().cloned()),
        });
        Ok(flow)
    }

    /// Takes from a contract of the library what it settles. It can be met, so the rest need not be checked.
    fn trust(&mut self, cases: &[Rc<Case>], flow: &Flow) -> Outcome<()> {
        let mut is_fresh = false;
        for case in cases {
            let promise = if matches!(flow, Flow::Throw(_)) { &case.thrown } else { &case.returned };
            if known(self.watching(false, |run| run.steer(promise)))? == Some(false) {
                return Err(Stop::Abandoned);
            }
            promise.walk(&mut |term| {
                is_fresh |= *term.op() == Op::Created;
                term.sort() == Sort::Bool
            });
        }
        if let (Flow::Return(Some(result)), false) = (flow, is_fresh)
            && let Some(Value::Ref(id)) = known(self.force(result.clone()))?
        {
            self.aliasable.insert(id);
        }
        Ok(())
    }

    /// An object with one of the tags.
    fn new_or_old(&mut self, variable: Symbol, tags: Vec<Name>, moment: Moment) -> Outcome<Value> {
        let domain = Domain::Instance(Shared::new(TypeSet { name: "".into(), tags: Some(tags) }));
        let question =
            Question { key: Key::Variable(moment, variable), sort: Sort::Ref, domain, heap: self.heap.clone(), moment };
        self.force_towards(Value::Open(Rc::new(question)), Bias::Not(Value::Ref(NULL)))
    }

    /// A pure method is a function, so asking it the same again gives the same.
    fn result(
        &mut self,
        activation: &Activation,
        contract: &Contract,
        result: &Symbol,
        moment: Moment,
    ) -> Outcome<Value> {
        if let Some(tag) = &contract.constructs {
            return self.new_or_old(result.clone(), vec![tag.clone()], moment);
        }
        let method = self.world.subject.definitions.method(&activation.call.method);
        let query = contract.value.as_ref().and_then(|value| value.symbol()).zip(method);
        Ok(match query {
            Some((query, method)) if activation.body.is_none() && !self.makes_objects(query, method) => {
                self.function_value(query, &self.heap, &activation.args)
            }
            Some((query, _)) if activation.body.is_some() => {
                let key = fingerprint(&(query, &activation.args, self.changes));
                let value = Run::open(result, moment, &self.heap);
                self.pure_results.entry(key).or_insert(value).clone()
            }
            _ => Run::open(result, moment, &self.heap),
        })
    }
}

/// The classes of exceptions that the cases name.
fn thrown_tags(cases: &[Rc<Case>]) -> Vec<Name> {
    let mut tags = Vec::new();
    for case in cases {
        case.thrown.walk(&mut |term| {
            if let (Op::InstanceOf(types), [object]) = (term.op(), term.args())
                && object.symbol() == Some(&Symbol::exception())
            {
                tags.extend(types.tags.iter().flatten().cloned());
            }
            true
        });
    }
    tags
}
