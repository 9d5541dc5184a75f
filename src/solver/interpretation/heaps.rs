//! Evaluation through chains of heaps and inside location sets.

use super::{Datum, Environment, Interpretation};
use crate::logic::{Op, Sort, Term};

/// Marks membership in one very term, which the rest of its class has yet to agree with.
pub const AS_WRITTEN: Datum = Datum::Bool(true);

/// An object and a field.
type Location = [Datum; 2];

impl Interpretation {
    pub(super) fn about_heap(&mut self, term: &Term, environment: &mut Environment) -> Option<Datum> {
        let mut location =
            |this: &mut Self, object, field| Some([this.value(object, environment)?, this.value(field, environment)?]);
        let truth = match (term.op(), term.args()) {
            (Op::Select, [heap, object, field]) => {
                let location = location(self, object, field)?;
                return self.read(heap, &location, term.sort(), environment);
            }
            (Op::Member, [object, field, locations]) => {
                let location = location(self, object, field)?;
                self.member(&location, locations, environment)?
            }
            (Op::Agree, [left, right, object, field]) => {
                let location = location(self, object, field)?;
                self.agree([left, right], &location, environment)?
            }
            (Op::Created, [heap, object]) => {
                let object = self.value(object, environment)?;
                self.created(heap, &object, environment)?
            }
            (Op::InstanceOf(types), [object]) => {
                let object = [self.value(object, environment)?];
                let known = self.look_up(term.op(), &object).map(|known| known == Datum::Bool(true));
                known.or_else(|| match &types.tags {
                    _ if is_null(&object[0]) => Some(false),
                    None => Some(true),
                    Some(tags) => {
                        let Datum::Named(tag) = self.look_up(&Op::TypeOf, &object)? else { return None };
                        Some(matches!(tag.op(), Op::Tag(name) if tags.contains(name)))
                    }
                })?
            }
            _ => return None,
        };
        Some(Datum::Bool(truth))
    }

    /// The term that a heap or a set is known by: what a variable or a function gives, else the term itself.
    fn resolved(&mut self, term: &Term, environment: &mut Environment) -> Option<Term> {
        if !is_indirect(term) {
            return Some(term.clone());
        }
        if let Datum::Named(name) = self.value(term, environment)? { Some(name) } else { None }
    }

    fn is_at(
        &mut self,
        location: &Location,
        object: &Term,
        field: &Term,
        environment: &mut Environment,
    ) -> Option<bool> {
        let same = [(field, &location[1]), (object, &location[0])].into_iter();
        Self::junction(false, same.map(|(term, value)| Some(self.value(term, environment)? == *value)))
    }

    fn read(&mut self, heap: &Term, location: &Location, sort: Sort, environment: &mut Environment) -> Option<Datum> {
        let mut heap = self.resolved(heap, environment)?;
        loop {
            self.fuel = self.fuel.checked_sub(1)?;
            let [object, field] = location.clone();
            if let Some(known) = self.look_up(&Op::Select, &[Datum::Named(heap.clone()), object, field]) {
                return Some(known);
            }
            let next = match (heap.op(), heap.args()) {
                (Op::Store, [_, object, field, value]) if self.is_at(location, object, field, environment)? => {
                    return self.value(value, environment);
                }
                (Op::Create, [_, new]) if !is_null(&location[0]) && self.value(new, environment)? == location[0] => {
                    return self.value(&Term::default_value(sort)?, environment);
                }
                (Op::Store | Op::Create, [before, ..]) => before,
                (Op::Anon, [before, locations, other]) => {
                    let listed = self.member(location, locations, environment);
                    let fresh = self.created(before, &location[0], environment).map(|created| !created);
                    if Self::junction(true, [listed, fresh].into_iter())? { other } else { before }
                }
                (Op::Ite, [condition, then, otherwise]) => {
                    if self.truth(condition, environment)? {
                        then
                    } else {
                        otherwise
                    }
                }
                _ => return self.unknown(sort),
            };
            heap = self.resolved(next, environment)?;
        }
    }

    fn created(&mut self, heap: &Term, object: &Datum, environment: &mut Environment) -> Option<bool> {
        if is_null(object) {
            return Some(true);
        }
        let mut heap = self.resolved(heap, environment)?;
        let mut otherwise = Some(false);
        loop {
            self.fuel = self.fuel.checked_sub(1)?;
            let known = self.look_up(&Op::Created, &[Datum::Named(heap.clone()), object.clone()]);
            let (here, next) = match (heap.op(), heap.args()) {
                _ if known.is_some() => (known.map(|known| known == Datum::Bool(true)), None),
                (Op::Store, [before, ..]) => (Some(false), Some(before)),
                (Op::Create, [before, new]) => (self.value(new, environment).map(|new| new == *object), Some(before)),
                (Op::Anon, [before, _, other]) => {
                    (self.nested(|this| this.created(other, object, environment)), Some(before))
                }
                (Op::Ite, [condition, then, otherwise]) => {
                    (Some(false), Some(if self.truth(condition, environment)? { then } else { otherwise }))
                }
                _ => (self.total.then_some(true), None),
            };
            otherwise = Self::junction(true, [otherwise, here].into_iter());
            match next.filter(|_| otherwise != Some(true)) {
                Some(next) => heap = self.resolved(next, environment)?,
                None => return otherwise,
            }
        }
    }

    fn agree(&mut self, heaps: [&Term; 2], location: &Location, environment: &mut Environment) -> Option<bool> {
        let (left, right) = (self.resolved(heaps[0], environment)?, self.resolved(heaps[1], environment)?);
        let [object, field] = location.clone();
        let args = [Datum::Named(left.clone()), Datum::Named(right.clone()), object, field];
        if let Some(known) = self.look_up(&Op::Agree, &args) {
            return Some(known == Datum::Bool(true));
        }
        let sort = match &location[1] {
            _ if left == right => return Some(true),
            Datum::Element(kind, _) => kind.sort(),
            Datum::Named(field) => field.field_sort()?,
            _ => return None,
        };
        let same = self.read(&left, location, sort, environment)? == self.read(&right, location, sort, environment)?;
        Some(same).filter(|_| same || !matches!(sort, Sort::LocSet | Sort::Seq))
    }

    pub fn has_member(&mut self, location: &Location, locations: &Term) -> Option<bool> {
        self.fuel = 1 << 16;
        self.member(location, locations, &mut Vec::new())
    }

    fn member(&mut self, location: &Location, locations: &Term, environment: &mut Environment) -> Option<bool> {
        let [object, field] = location.clone();
        let mut key = [object, field, Datum::Named(locations.clone()), AS_WRITTEN];
        if let Some(known) = self.look_up(&Op::Member, &key) {
            return Some(known == Datum::Bool(true));
        }
        let name = self.resolved(locations, environment)?;
        key[2] = Datum::Named(name.clone());
        if let Some(known) = is_indirect(locations).then(|| self.look_up(&Op::Member, &key[..3])).flatten() {
            return Some(known == Datum::Bool(true));
        }
        self.nested(|this| this.member_by_operator(location, &name, environment))
    }

    fn member_by_operator(
        &mut self,
        location: &Location,
        locations: &Term,
        environment: &mut Environment,
    ) -> Option<bool> {
        match (locations.op(), locations.args()) {
            (Op::NoLocations, _) => Some(false),
            (Op::AllLocations, _) => Some(true),
            (Op::Singleton, [object, field]) => self.is_at(location, object, field, environment),
            (Op::AllFields, [object]) => Some(self.value(object, environment)? == location[0]),
            (Op::AllObjects, [field]) => Some(self.value(field, environment)? == location[1]),
            (Op::AllElements(kind) | Op::ElementRange(kind), [array, limits @ ..]) => {
                let Datum::Element(own, index) = &location[1] else { return Some(false) };
                let mut parts =
                    vec![Some(own == kind), self.value(array, environment).map(|array| array == location[0])];
                if let [first, last] = limits {
                    parts.push(self.integer(first, environment).map(|first| first <= *index));
                    parts.push(self.integer(last, environment).map(|last| *index <= last));
                }
                Self::junction(false, parts.into_iter())
            }
            (op @ (Op::Union | Op::Intersection | Op::Difference), parts) => {
                let signed = parts.iter().zip([true, *op != Op::Difference]);
                let within = signed.map(|(part, sign)| Some(self.member(location, part, environment)? == sign));
                Self::junction(*op == Op::Union, within)
            }
            (Op::Ite, [condition, then, otherwise]) => {
                let taken = if self.truth(condition, environment)? { then } else { otherwise };
                self.member(location, taken, environment)
            }
            (Op::BigUnion(_), _) => None,
            _ => self.total.then_some(false),
        }
    }
}

fn is_indirect(term: &Term) -> bool {
    match term.op() {
        Op::Bound(..) | Op::Select => true,
        Op::Apply(_) => term.sort() != Sort::Heap || !term.args().is_empty(),
        Op::Variable(_) | Op::Choice(_) => term.sort() != Sort::Heap,
        _ => false,
    }
}

fn is_null(object: &Datum) -> bool {
    matches!(object, Datum::Named(name) if *name.op() == Op::Null)
}
