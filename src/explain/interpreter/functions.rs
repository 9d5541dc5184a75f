//! Defined symbols: placeholders, invariants, model fields, pure methods and literals.

use super::choices::{LIBRARY, Question};
use super::statements::Flow;
use super::{ENTRY, Heap, Key, Locations, Outcome, Run, Stop, Value, Variables, undecided};
use crate::logic::{Role, Site, Sort, Symbol, Term};
use crate::program::MethodId;
use crate::translation::Origin;
use std::rc::Rc;

impl Run<'_> {
    pub(super) fn apply(&mut self, symbol: &Symbol, args: &[Term]) -> Outcome<Value> {
        if self.has_equation(symbol) {
            return self.unfolding(symbol, args, |run, body| run.lazy(body));
        }
        let args = args.iter().map(|arg| self.value(arg)).collect::<Outcome<Vec<_>>>()?;
        let definitions = self.world.subject.definitions;
        match (definitions.origin(symbol), &args[..]) {
            (Some(origin @ (Origin::String(_) | Origin::EnumConstant(..))), _) => self.literal(origin).map(Value::Ref),
            (Some(Origin::Library(function)), args) => self.library_function(function, args),
            (Some(Origin::Chars), [Value::Ref(string)]) => self.chars(*string),
            (Some(Origin::Deliberate), [Value::Ref(exception)]) => {
                Ok(Value::Bool(self.thrown.get(exception).is_none_or(|thrown| thrown.fault.is_none())))
            }
            (Some(Origin::Ordinal(class)), [Value::Ref(constant)]) => match self.object(*constant)?.literal {
                Some(Origin::EnumConstant(own, ordinal)) if own == class => Ok(Value::Int(ordinal.into())),
                _ => undecided(),
            },
            (Some(Origin::Query(root)), [Value::Heap(heap), inputs @ ..]) => {
                self.guarding(symbol, &args, |run| run.query(symbol, root, heap, inputs))
            }
            (Some(Origin::Reach(fields, path)), [Value::Heap(heap), Value::Ref(from), rest @ ..]) => {
                self.path(&fields, path, heap, *from, rest)
            }
            // An interface that nothing implements leaves its model fields to the input.
            (Some(Origin::ModelField(..)), [Value::Heap(heap), inputs @ ..])
                if definitions.as_written(symbol).is_none() && definitions.gap(symbol).is_none() =>
            {
                Ok(self.function_value(symbol, heap, inputs))
            }
            _ => undecided(),
        }
    }

    /// Whether the symbol's value is that of a term.
    pub(super) fn has_equation(&self, symbol: &Symbol) -> bool {
        let definitions = self.world.subject.definitions;
        let is_about_def = || matches!(definitions.origin(symbol), Some(Origin::Definedness(_)));
        (matches!(symbol.role, Role::Placeholder | Role::Invariant | Role::ModelField) || is_about_def())
            && definitions.as_written(symbol).is_some()
            && !definitions.is_underspecified(symbol)
    }

    /// Hands `inner` the symbol's body, with the arguments for its parameters.
    pub(super) fn unfolding<T>(
        &mut self,
        symbol: &Symbol,
        args: &[Term],
        inner: impl FnOnce(&mut Self, &Term) -> Outcome<T>,
    ) -> Outcome<T> {
        let Some(definition) = self.world.subject.definitions.as_written(symbol) else { return undecided() };
        let is_placeholder = matches!(symbol.role, Role::Placeholder | Role::Auxiliary);
        let values = args.iter().map(|arg| if is_placeholder { self.lazy(arg) } else { self.value(arg) });
        let values = values.collect::<Outcome<Vec<_>>>()?;
        let variables = definition.parameters.iter().cloned().zip(values.iter().cloned()).collect();
        self.guarding(symbol, &values, |run| run.within(variables, |run| inner(run, &definition.body)))
    }

    /// An application that needs its own value, as on a cyclic list, has none here.
    fn guarding<T>(
        &mut self,
        symbol: &Symbol,
        args: &[Value],
        inner: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        self.spend(4 + self.active.len() / 4)?;
        let is_same = |values: &[Value]| values.iter().zip(args).all(|(value, arg)| value.is(arg));
        if self.active.iter().any(|(active, values)| active == symbol && is_same(values)) {
            return undecided();
        }
        self.active.push((symbol.clone(), args.to_vec()));
        let outcome = inner(self);
        self.active.pop();
        outcome
    }

    /// The value of a function that has no code. It changes only where no `accessible` clause can forbid that.
    pub(super) fn function_value(&self, symbol: &Symbol, heap: &Rc<Heap>, inputs: &[Value]) -> Value {
        let is_change =
            |heap: &&Heap| heap.layer.below.as_ref().is_some_and(|(_, set)| !matches!(**set, Locations::None));
        let last_change = heap.history().find(is_change).filter(|_| !self.world.has_accessible_clauses);
        let (moment, heap) =
            last_change.map_or((ENTRY, self.entry.clone()), |heap| (heap.layer.moment, Heap::on(heap.layer.clone())));
        let (key, program) = (Key::function(symbol, inputs, moment), self.world.program());
        let is_built_in = matches!(self.world.subject.definitions.origin(symbol), Some(Origin::Query(id)) if program.is_library(program[id].class));
        let moment = if is_built_in { LIBRARY } else { moment };
        Value::Open(Rc::new(Question { key, sort: symbol.sort, domain: symbol.domain.clone(), heap, moment }))
    }

    /// Runs a pure method for a specification, and undoes what it did to the heap.
    fn query(&mut self, symbol: &Symbol, root: MethodId, heap: &Rc<Heap>, inputs: &[Value]) -> Outcome<Value> {
        let (program, environment) = (self.world.program(), self.world.subject.proof.environment());
        let target = match inputs.first() {
            Some(Value::Ref(this)) if !program[root].is_static => {
                let class = self.object(*this)?.ty.class();
                if !program[class].supertypes.contains(&program[root].class) {
                    return undecided();
                }
                program.implementation(class, root).unwrap_or(root)
            }
            _ => root,
        };
        let Some(body) = environment.body(&program[target].key) else {
            return self.specified_value(symbol, target, heap, inputs);
        };
        self.world.specified.borrow_mut().insert(symbol.clone());
        let outside = Site { owner: "".into(), index: 0 };
        let outer =
            (std::mem::replace(&mut self.heap, heap.clone()), self.callee.replace(outside), self.is_in_specification);
        self.is_in_specification = true;
        let variables = body.parameters.iter().cloned().zip(inputs.iter().cloned()).collect();
        let flow = self.within(variables, |run| run.block(&body.statements));
        (self.heap, self.callee, self.is_in_specification) = outer;
        match flow {
            Ok(Flow::Return(Some(value))) => match self.force(value)? {
                Value::Ref(id) if !self.is_created(heap, id) => undecided(),
                value => Ok(value),
            },
            Err(stop @ (Stop::Exhausted | Stop::Unknown(_))) => Err(stop),
            _ => undecided(),
        }
    }

    /// Some value that the contract of a pure method without code allows.
    fn specified_value(&mut self, symbol: &Symbol, id: MethodId, heap: &Rc<Heap>, inputs: &[Value]) -> Outcome<Value> {
        let program = self.world.program();
        let contract = self.world.subject.proof.environment().contract(&program[id].key);
        let result = self.function_value(symbol, heap, inputs);
        let contract = match contract {
            _ if self.makes_objects(symbol, id) => return undecided(),
            None => return Ok(result),
            Some(contract) => contract.or_else(|_| undecided())?,
        };
        let mut variables: Variables =
            contract.signature.parameters.iter().cloned().zip(inputs.iter().cloned()).collect();
        variables.extend([Symbol::heap(), Symbol::old_heap()].map(|variable| (variable, Value::Heap(heap.clone()))));
        variables.extend(contract.signature.result.clone().map(|variable| (variable, result.clone())));
        let outcome = self.within(variables, |run| {
            let applicable = run.applicable(&contract)?;
            if applicable.is_empty() || applicable.iter().any(|case| !case.thrown.plain().is_false()) {
                return undecided();
            }
            applicable.iter().try_for_each(|case| run.assume(&case.returned))
        });
        match outcome {
            Err(Stop::Abandoned) => undecided(),
            outcome => outcome.and_then(|()| self.force(result)),
        }
    }

    /// Whether a pure method of the library may give a new object on each call, as `+` on strings does.
    pub(super) fn makes_objects(&self, symbol: &Symbol, id: MethodId) -> bool {
        symbol.sort == Sort::Ref && self.world.program().is_library(self.world.program()[id].class)
    }
}
