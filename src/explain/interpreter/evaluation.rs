//! The values of terms.

use super::{Doubt, Heap, Id, LATER, Locations, NULL, Outcome, Run, Stop, Value, known, undecided};
use crate::logic::{Fault, Op, Role, Sort, Symbol, Term};
use crate::solver::Slot;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::rc::Rc;

/// A run that needs larger numbers is given up.
const MOST_BITS: u64 = 8192;

macro_rules! typed {
    ($name:ident, $variant:ident, $type:ty) => {
        pub(super) fn $name(&mut self, term: &Term) -> Outcome<$type> {
            if let Value::$variant(value) = self.value(term)? { Ok(value) } else { undecided() }
        }
    };
}

impl Run<'_> {
    typed!(truth, Bool, bool);
    typed!(integer, Int, BigInt);
    typed!(reference, Ref, Id);
    typed!(slot, Field, Slot);
    typed!(sequence, Seq, Rc<[Value]>);
    typed!(locations, Locations, Rc<Locations>);
    typed!(heap_of, Heap, Rc<Heap>);

    pub(super) fn value(&mut self, term: &Term) -> Outcome<Value> {
        match self.lazy(term)? {
            value @ (Value::Open(_) | Value::Unknown) => self.force(value),
            value => Ok(value),
        }
    }

    /// For a variable or a location to hold. An unknown value is no obstacle until something depends on it.
    pub(super) fn stored(&mut self, term: &Term) -> Outcome<Value> {
        Ok(known(self.value(term))?.unwrap_or(Value::Unknown))
    }

    /// The value, which stays open if nothing has to be known about it yet.
    pub(super) fn lazy(&mut self, term: &Term) -> Outcome<Value> {
        self.nested(|run| match (term.op(), term.args()) {
            (Op::Variable(variable), _) => match run.variables.get(variable) {
                Some(value) => Ok(value.clone()),
                None if *variable == Symbol::heap() => Ok(Value::Heap(run.heap.clone())),
                None => undecided(),
            },
            (Op::Bound(index, _), _) => {
                Ok(run.bound.iter().nth_back(*index as usize).cloned().unwrap_or(Value::Unknown))
            }
            (Op::Apply(symbol), _) if symbol.role == Role::Constant => Ok(match symbol.sort {
                Sort::Heap if *symbol == Symbol::heap().constant(0) => Value::Heap(run.entry.clone()),
                Sort::Heap => Value::Unknown,
                _ => run.input(symbol),
            }),
            (Op::Apply(symbol), args) => run.apply(symbol, args),
            (Op::Label(_) | Op::Trigger | Op::Box, [inner, ..]) => run.lazy(inner),
            (Op::Ite, [condition, then, otherwise]) => {
                let condition = run.truth(condition)?;
                run.lazy(if condition { then } else { otherwise })
            }
            (Op::Select, [heap, object, field]) => {
                let (heap, object, slot) = (run.heap_of(heap)?, run.reference(object)?, run.slot(field)?);
                let value = run.read(&heap, object, &slot)?;
                run.touch(object, &slot);
                Ok(value)
            }
            (Op::Length { .. }, [array]) => run.reference(array).and_then(|array| run.length(array)),
            (Op::Unbox(sort), [boxed]) => Ok(match (sort, run.value(boxed)?) {
                (Sort::Bool, value @ Value::Bool(_))
                | (Sort::Int, value @ Value::Int(_))
                | (Sort::Ref, value @ Value::Ref(_)) => value,
                _ => Value::default_of(*sort),
            }),
            (Op::Float(format, operation), args) => run.float(*format, *operation, args),
            (Op::Fold(kind, _), args) => run.fold(*kind, args),
            (Op::SeqGet, [sequence, index]) => {
                let (items, index) = (run.sequence(sequence)?, run.integer(index)?);
                let item = index.to_usize().and_then(|index| items.get(index).cloned());
                item.ok_or(Stop::Unknown(Doubt::Unspecified(Fault::Bounds)))
            }
            (Op::Null, _) => Ok(Value::Ref(NULL)),
            (Op::Tag(name), _) => Ok(Value::Tag(name.clone())),
            (Op::TypeOf, [object]) => {
                run.reference(object).and_then(|id| Ok(Value::Tag(run.object(id)?.ty.tag.clone())))
            }
            (Op::Field(field), _) => Ok(Value::Field(Slot::Field(field.clone()))),
            (Op::Element(kind), [index]) => Ok(Value::Field(Slot::Element(*kind, run.integer(index)?))),
            // Only an `accessible` obligation has one, and knows nothing else about the other heap.
            (Op::Anon, [heap, locations, _]) => {
                Ok(Value::Heap(run.heap_of(heap)?.anonymised(run.locations(locations)?, LATER)))
            }
            _ => match term.sort() {
                Sort::Bool => run.formula(term).map(Value::Bool),
                Sort::Int => run.arithmetic(term).map(Value::Int),
                Sort::LocSet => run.location_set(term).map(Value::from),
                Sort::Seq => run.sequence_operation(term).map(Value::Seq),
                _ => undecided(),
            },
        })
    }

    /// Kleene's disjunction of "this part has this truth value".
    pub(super) fn any<T>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        mut test: impl FnMut(&mut Self, T) -> Outcome<bool>,
    ) -> Outcome<bool> {
        let mut verdict = Ok(false);
        for part in parts {
            match test(self, part) {
                Ok(false) => {}
                Err(Stop::Unknown(doubt)) => verdict = verdict.and(Err(Stop::Unknown(doubt))),
                decided => return decided,
            }
        }
        verdict
    }

    fn formula(&mut self, term: &Term) -> Outcome<bool> {
        let has = |run: &mut Self, (part, wanted): (&Term, bool)| Ok(run.truth(part)? == wanted);
        Ok(match (term.op(), term.args()) {
            // Every heap here is made of values that fit.
            (Op::True | Op::WellFormed, _) => true,
            (Op::False, _) => false,
            (Op::Not, [inner]) => !self.truth(inner)?,
            (Op::And, parts) => !self.any(parts.iter().map(|part| (part, false)), has)?,
            (Op::Or, parts) => self.any(parts.iter().map(|part| (part, true)), has)?,
            (Op::Implies, [premise, conclusion]) => self.any([(premise, false), (conclusion, true)], has)?,
            (Op::Equal, [left, right]) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                self.equal(&left, &right)?
            }
            (Op::Forall(binder), [body]) => self.witness(binder, body, false)?.is_none(),
            (Op::Exists(binder), [body]) => self.witness(binder, body, true)?.is_some(),
            (Op::Less, [left, right]) => self.integer(left)? < self.integer(right)?,
            (Op::LessEqual, [left, right]) => self.integer(left)? <= self.integer(right)?,
            (Op::Greater, [left, right]) => self.integer(left)? > self.integer(right)?,
            (Op::GreaterEqual, [left, right]) => self.integer(left)? >= self.integer(right)?,
            (Op::InstanceOf(types), [object]) => match (self.reference(object)?, &types.tags) {
                (NULL, _) => false,
                (_, None) => true,
                (id, Some(tags)) => tags.contains(&self.object(id)?.ty.tag),
            },
            (Op::Storable, [array, value]) => {
                let (array, value) = (self.reference(array)?, self.reference(value)?);
                self.is_storable(array, value)?
            }
            (Op::Created, [heap, object]) => {
                let (heap, object) = (self.heap_of(heap)?, self.reference(object)?);
                self.is_created(&heap, object)
            }
            (Op::Agree, [first, second, object, field]) => {
                let (first, second) = (self.heap_of(first)?, self.heap_of(second)?);
                let (object, slot) = (self.reference(object)?, self.slot(field)?);
                self.agree(&first, &second, object, &slot)?
            }
            (Op::Member, [object, field, locations]) => {
                self.locations(locations)?.contains(self.reference(object)?, &self.slot(field)?)
            }
            _ => return undecided(),
        })
    }

    pub(super) fn equal(&mut self, left: &Value, right: &Value) -> Outcome<bool> {
        match (left, right) {
            _ if left.is(right) => Ok(true),
            (Value::Locations(left), Value::Locations(right)) => {
                let (objects, slots) = (self.every_object(), self.every_slot()?);
                self.spend(objects.len() * slots.len())?;
                Ok(objects
                    .iter()
                    .all(|id| slots.iter().all(|slot| left.contains(*id, slot) == right.contains(*id, slot))))
            }
            (Value::Heap(_), _) => undecided(),
            (Value::Ref(left @ 1..), Value::Ref(right @ 1..))
                if self.aliasable.contains(left) || self.aliasable.contains(right) =>
            {
                undecided()
            }
            _ => Ok(false),
        }
    }

    fn arithmetic(&mut self, term: &Term) -> Outcome<BigInt> {
        Ok(match (term.op(), term.args()) {
            (Op::Integer(numeral), _) => numeral.0.clone(),
            (Op::Add, parts) => parts.iter().map(|part| self.integer(part)).sum::<Outcome<BigInt>>()?,
            (Op::Negate, [inner]) => -self.integer(inner)?,
            (Op::Wrap(range), [inner]) => range.wrap(&self.integer(inner)?),
            (Op::SeqLength, [sequence]) => self.sequence(sequence)?.len().into(),
            (op, [left, right]) => {
                let (left, right) = (self.integer(left)?, self.integer(right)?);
                match op {
                    Op::Subtract => left - right,
                    Op::Multiply => self.multiply(left, right)?,
                    Op::BitAnd => left & right,
                    _ if right.is_zero() => return Err(Stop::Unknown(Doubt::Unspecified(Fault::Division))),
                    Op::Divide => left / right,
                    Op::Remainder => left % right,
                    Op::FloorDivide => left.div_floor(&right),
                    _ => return undecided(),
                }
            }
            _ => return undecided(),
        })
    }

    pub(super) fn multiply(&mut self, left: BigInt, right: BigInt) -> Outcome<BigInt> {
        let bits = left.bits() + right.bits();
        self.spend(bits as usize / 64)?;
        if bits > MOST_BITS { Err(Stop::Exhausted) } else { Ok(left * right) }
    }

    fn sequence_operation(&mut self, term: &Term) -> Outcome<Rc<[Value]>> {
        let items: Rc<[Value]> = match (term.op(), term.args()) {
            (Op::SeqOf, items) => items.iter().map(|item| self.value(item)).collect::<Outcome<_>>()?,
            (Op::SeqConcat, [left, right]) => [self.sequence(left)?, self.sequence(right)?].concat().into(),
            (Op::SeqReverse, [inner]) => self.sequence(inner)?.iter().rev().cloned().collect(),
            (Op::SeqSub, [inner, from, to]) => {
                let (from, to) = (self.integer(from)?, self.integer(to)?);
                if from >= to {
                    return Ok([].into());
                }
                let items = self.sequence(inner)?;
                let part = from.to_usize().zip(to.to_usize()).and_then(|(from, to)| items.get(from..to));
                part.ok_or(Stop::Unknown(Doubt::Unspecified(Fault::Bounds)))?.into()
            }
            _ => return undecided(),
        };
        self.spend(items.len())?;
        Ok(items)
    }

    fn location_set(&mut self, term: &Term) -> Outcome<Locations> {
        let set = match (term.op(), term.args()) {
            (Op::NoLocations, _) => Locations::None,
            (Op::AllLocations, _) => Locations::All,
            (Op::Singleton, [object, field]) => Locations::One(self.reference(object)?, self.slot(field)?),
            (Op::AllFields, [object]) => Locations::AllFields(self.reference(object)?),
            (Op::AllObjects, [field]) => Locations::AllObjects(self.slot(field)?),
            (Op::AllElements(kind), [array]) => Locations::Elements(self.reference(array)?, *kind, None),
            (Op::ElementRange(kind), [array, first, last]) => {
                Locations::Elements(self.reference(array)?, *kind, Some((self.integer(first)?, self.integer(last)?)))
            }
            (Op::Union, [left, right]) => Locations::Union(vec![self.locations(left)?, self.locations(right)?]),
            (Op::Intersection, [left, right]) => Locations::Intersection(self.locations(left)?, self.locations(right)?),
            (Op::Difference, [left, right]) => Locations::Difference(self.locations(left)?, self.locations(right)?),
            (Op::BigUnion(binder), [body]) => self.big_union(binder, body)?,
            _ => return undecided(),
        };
        self.note_slots(&set);
        self.charge_for(&set)?;
        Ok(set)
    }

    /// A ghost set can be built from itself again and again, so its size is paid for, and its depth with it.
    fn charge_for(&mut self, set: &Locations) -> Outcome<()> {
        const LARGEST: usize = 500;
        let mut size = 0;
        set.walk(&mut |_| size += 1);
        if size > LARGEST { Err(Stop::Exhausted) } else { self.spend(size / 4) }
    }

    /// Whether the formula is definitely false.
    pub fn is_false(&mut self, formula: &Term) -> Outcome<bool> {
        Ok(known(self.truth(formula))? == Some(false))
    }
}
