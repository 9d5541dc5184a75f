//! The states in a solver's model.

use super::value::{Doubt, Heap, Id, Outcome, Slot, State, Value, World};
use crate::logic::{Name, Op, Sort, Symbol, Term};
use crate::solver::{self, Model};
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

pub struct Witness {
    model: Model,
    /// A term for each object that has been read.
    objects: RefCell<FxHashMap<Id, Term>>,
    cells: RefCell<FxHashMap<(Term, Id, Slot), Outcome<Value>>>,
    strings: RefCell<FxHashMap<Id, Outcome<Value>>>,
}

impl Witness {
    pub fn new(model: Model) -> Rc<Witness> {
        let objects = RefCell::new([(0, Term::null())].into_iter().collect());
        Rc::new(Witness { model, objects, cells: RefCell::default(), strings: RefCell::default() })
    }

    /// The state in which each parameter has the value of its argument.
    pub fn state(self: &Rc<Self>, parameters: &[Symbol], arguments: &[Term]) -> State {
        let value = |term: &Term| if term.sort() == Sort::Heap { Ok(Value::heap(term)) } else { self.value(term) };
        let pairs = parameters.iter().zip(arguments);
        let variables = pairs.filter_map(|(parameter, term)| Some((parameter.clone(), value(term).ok()?))).collect();
        State { world: self.clone(), variables, branches: 0 }
    }

    pub fn holds(&self, formula: &Term) -> bool {
        self.model.value(formula) == Some(solver::Value::Bool(true))
    }

    fn term(&self, object: Id) -> Outcome<Term> {
        self.objects.borrow().get(&object).cloned().ok_or(Doubt::Unknown)
    }
}

fn converted(value: &solver::Value) -> Option<Value> {
    Some(match value {
        solver::Value::Bool(truth) => Value::Bool(*truth),
        solver::Value::Int(number) => Value::Int(number.to_i128()?),
        solver::Value::Ref(object) => Value::Ref(*object),
        solver::Value::Seq(items) => Value::Seq(items.iter().map(converted).collect::<Option<_>>()?),
        _ => return None,
    })
}

impl World for Witness {
    fn value(&self, term: &Term) -> Outcome<Value> {
        let value = self.model.value(term).as_ref().and_then(converted).ok_or(Doubt::Unknown)?;
        if let Value::Ref(object) = value {
            self.objects.borrow_mut().entry(object).or_insert_with(|| term.clone());
        }
        Ok(value)
    }

    fn read(&self, base: &Term, object: Id, slot: &Slot) -> Outcome<Value> {
        let read = || {
            let field = match slot {
                Slot::Field(info) => Term::raw(Op::Field(info.clone()), &[]),
                Slot::Element(kind, index) => Term::integer(*index).unary(Op::Element(*kind)),
            };
            self.value(&base.select(&self.term(object)?, &field))
        };
        self.cells.borrow_mut().entry((base.clone(), object, slot.clone())).or_insert_with(read).clone()
    }

    fn length(&self, array: Id) -> Outcome<i128> {
        self.model.length(array).map_or(Some(0), ToPrimitive::to_i128).ok_or(Doubt::Unknown)
    }

    fn chars(&self, string: Id, function: &Symbol) -> Outcome<Value> {
        let read = || self.value(&Term::apply(function, &[self.term(string)?]));
        self.strings.borrow_mut().entry(string).or_insert_with(read).clone()
    }

    fn tag(&self, object: Id) -> Outcome<Name> {
        self.model.tag(object).cloned().ok_or(Doubt::Unknown)
    }

    fn is_created(&self, heap: &Heap, object: Id) -> Outcome<bool> {
        Ok(self.holds(&heap.base.created(&self.term(object)?)))
    }
}
