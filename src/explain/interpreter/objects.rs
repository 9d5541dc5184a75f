//! The objects of a run, and reading and writing their locations.

use super::choices::Question;
use super::world::RuntimeType;
use super::{Doubt, ENTRY, Heap, Id, Key, Locations, Moment, NULL, Outcome, Run, Stop, Value, undecided};
use crate::logic::{Domain, Fault, Name, Range, Site, Sort};
use crate::program::{ClassId, Type};
use crate::solver::Slot;
use crate::translation::{IntMode, Origin};
use num_bigint::BigInt;
use std::rc::Rc;

pub struct Object {
    pub ty: Rc<RuntimeType>,
    /// When it came to exist, unless the code allocated it.
    pub birth: Option<Moment>,
    pub literal: Option<Origin>,
}

fn has_tag(domain: &Domain, tag: &Name) -> bool {
    !matches!(domain, Domain::Instance(types) if types.tags.as_ref().is_some_and(|tags| !tags.contains(tag)))
}

impl Run<'_> {
    pub(super) fn preload(&mut self) -> Outcome<()> {
        let plan = self.plan;
        for (id, sketch) in plan.objects.iter().filter(|_| plan.is_complete) {
            self.add(*id, sketch.tag.as_ref().ok_or(Stop::Abandoned)?, Some(sketch.birth), sketch.literal.clone())?;
        }
        Ok(())
    }

    fn add(&mut self, id: Id, tag: &Name, birth: Option<Moment>, literal: Option<Origin>) -> Outcome<Id> {
        let ty = self.world.runtime_type(tag).ok_or(Stop::Abandoned)?;
        self.objects.insert(id, Object { ty, birth, literal });
        Ok(id)
    }

    fn new_id(&mut self) -> Id {
        self.next_id += 1;
        self.next_id - 1
    }

    /// An object that the run has not met before.
    pub(super) fn discover(&mut self, tag: &Name, birth: Option<Moment>) -> Outcome<Id> {
        let id = self.new_id();
        self.add(id, tag, birth, None)
    }

    pub(super) fn enum_class(&self, tag: &Name) -> Option<ClassId> {
        self.world.enums.iter().copied().find(|class| self.world.program()[*class].key == *tag)
    }

    pub(super) fn discover_constants(&mut self, class: ClassId) -> Outcome<()> {
        let count = self.world.program()[class].enum_constants.len() as u32;
        (0..count).try_for_each(|ordinal| self.literal(Origin::EnumConstant(class, ordinal)).map(drop))
    }

    /// A string literal, an enum constant or a cached box.
    pub(super) fn literal(&mut self, origin: Origin) -> Outcome<Id> {
        let tag = if let Origin::EnumConstant(class, _) | Origin::Box(class, _) = origin {
            self.world.program()[class].key.clone()
        } else {
            "String".into()
        };
        let literal = Some(origin);
        self.spend(self.objects.len() / 8)?;
        if let Some((id, _)) = self.objects.iter().find(|(_, object)| object.literal == literal) {
            return Ok(*id);
        }
        let planned = self.plan.objects.iter().find(|(_, sketch)| sketch.literal == literal).map(|(id, _)| *id);
        let id = planned.unwrap_or_else(|| self.new_id());
        self.add(id, &tag, Some(ENTRY), literal)
    }

    pub(super) fn admits_object(&mut self, id: Id, domain: &Domain, heap: &Heap) -> bool {
        let plan = self.plan;
        if let Some(sketch) = plan.objects.get(&id).filter(|_| !self.objects.contains_key(&id)) {
            let tag = sketch.tag.clone().filter(|tag| has_tag(domain, tag));
            let tag = tag.or_else(|| self.world.tags(domain).into_iter().next());
            let is_born = heap.history().any(|earlier| earlier.layer.moment == sketch.birth);
            let birth = if is_born { sketch.birth } else { heap.layer.moment };
            let added = match (&sketch.literal, tag) {
                (Some(literal), _) => self.literal(literal.clone()),
                (None, Some(tag)) if self.enum_class(&tag).is_none() => self.add(id, &tag, Some(birth), None),
                _ => return false,
            };
            if added.is_err() {
                return false;
            }
        }
        id == NULL
            || self.objects.get(&id).is_some_and(|object| has_tag(domain, &object.ty.tag)) && self.is_created(heap, id)
    }

    pub fn is_created(&self, heap: &Heap, id: Id) -> bool {
        let Some(object) = self.objects.get(&id) else { return id == NULL };
        heap.history()
            .any(|heap| object.birth.map_or_else(|| heap.allocated.contains(&id), |at| at == heap.layer.moment))
    }

    pub(super) fn object(&self, id: Id) -> Outcome<&Object> {
        let doubt = if id == NULL { Doubt::Unspecified(Fault::Null) } else { Doubt::Undecided };
        self.objects.get(&id).ok_or(Stop::Unknown(doubt))
    }

    /// The current heap, which is copied if a specification still looks back at it.
    fn heap_mut(&mut self) -> Outcome<&mut Heap> {
        if Rc::strong_count(&self.heap) > 1 {
            self.spend((self.heap.written.len() + self.heap.allocated.len()) / 2)?;
        }
        Ok(Rc::make_mut(&mut self.heap))
    }

    pub(super) fn allocate(&mut self, tag: &Name, site: &Site) -> Outcome<Id> {
        let key = Key::Allocation(self.visit(site));
        let is_unused = |id: &Id| *id != NULL && !self.objects.contains_key(id) && !self.plan.objects.contains_key(id);
        let id = match self.plan.answers.get(&key) {
            Some(Value::Ref(id)) if is_unused(id) => self.add(*id, tag, None, None)?,
            _ => self.discover(tag, None)?,
        };
        self.answers.insert(key, Value::Ref(id));
        self.heap_mut()?.allocated.insert(id);
        Ok(id)
    }

    /// A question about what an object has for life.
    pub(super) fn attribute(&self, key: Key, id: Id, sort: Sort, domain: Domain) -> Outcome<Value> {
        let moment = self.object(id)?.birth.unwrap_or(ENTRY);
        Ok(Value::Open(Rc::new(Question { key, sort, domain, heap: self.entry.clone(), moment })))
    }

    pub fn length(&self, array: Id) -> Outcome<Value> {
        if self.object(array)?.ty.elements.is_none() {
            return undecided();
        }
        let is_bounded = self.world.subject.proof.environment().mode() != IntMode::Math;
        self.attribute(
            Key::Length(array),
            array,
            Sort::Int,
            if is_bounded { Domain::Range(Range::INT) } else { Domain::All },
        )
    }

    pub(super) fn forced_length(&mut self, array: Id) -> Outcome<BigInt> {
        if let Value::Int(length) = self.force(self.length(array)?)? { Ok(length) } else { undecided() }
    }

    pub fn chars(&self, string: Id) -> Outcome<Value> {
        match self.object(string)? {
            Object { literal: Some(Origin::String(text)), .. } => Ok(Value::characters(text)),
            Object { birth, ty, .. } if birth.is_some() || &*ty.tag == "String" => {
                self.attribute(Key::Chars(string), string, Sort::Seq, Domain::All)
            }
            _ => undecided(),
        }
    }

    pub(super) fn is_storable(&self, array: Id, value: Id) -> Outcome<bool> {
        let Type::Array(element) = &self.object(array)?.ty.ty else { return undecided() };
        Ok(self.world.program().is_subtype(&self.object(value)?.ty.ty, element))
    }

    /// The values that a location may hold. Unknown if Java has no such location.
    fn location_type(&mut self, object: Id, slot: &Slot) -> Outcome<(Sort, Domain)> {
        match slot {
            Slot::Field(field) if field.is_static && object == NULL => Ok((field.sort, field.domain.clone())),
            Slot::Field(field) if self.object(object)?.ty.fields.contains(slot) => {
                Ok((field.sort, field.domain.clone()))
            }
            Slot::Element(kind, index) => {
                let elements = self.object(object)?.ty.elements.clone().filter(|(own, _)| own == kind);
                let Some((_, domain)) = elements else { return undecided() };
                if *index < 0.into() || *index >= self.forced_length(object)? {
                    return Err(Stop::Unknown(Doubt::Unspecified(Fault::Bounds)));
                }
                Ok((kind.sort(), domain))
            }
            _ => undecided(),
        }
    }

    /// The value may still be open.
    pub fn read(&mut self, heap: &Heap, object: Id, slot: &Slot) -> Outcome<Value> {
        let (sort, domain) = self.location_type(object, slot)?;
        let birth = if object == NULL { Some(ENTRY) } else { self.object(object)?.birth };
        let location = (object, slot.clone());
        for heap in heap.history() {
            self.spend(1)?;
            if let Some((value, _)) = heap.written.get(&location) {
                return Ok(value.clone());
            }
            if heap.allocated.contains(&object) {
                return Ok(Value::default_of(sort));
            }
            let moment = heap.layer.moment;
            let may_change = |(before, locations): &(Rc<Heap>, Rc<Locations>)| {
                locations.contains(object, slot) && self.is_created(before, object)
            };
            if birth == Some(moment) || heap.layer.below.as_ref().is_some_and(may_change) {
                let key = Key::Cell(moment, object, location.1);
                return Ok(Value::Open(Rc::new(Question {
                    key,
                    sort,
                    domain,
                    heap: Heap::on(heap.layer.clone()),
                    moment,
                })));
            }
        }
        undecided()
    }

    pub(super) fn touch(&mut self, object: Id, slot: &Slot) {
        if self.is_watching {
            self.touched.insert((object, slot.clone()));
        }
    }

    pub(super) fn write(&mut self, object: Id, slot: Slot, value: Value, site: &Site) -> Outcome<()> {
        self.touch(object, &slot);
        self.note_slot(&slot);
        self.changes += 1;
        let site = self.callee.as_ref().unwrap_or(site).clone();
        self.heap_mut()?.written.insert((object, slot), (value, site));
        Ok(())
    }

    pub(super) fn anonymise(&mut self, locations: Rc<Locations>, moment: Moment) -> Outcome<()> {
        self.spend(self.heap.history().count())?;
        self.changes += !matches!(*locations, Locations::None) as u32;
        self.heap = self.heap.anonymised(locations, moment);
        Ok(())
    }

    /// Locations that Java does not have are never changed, which every specification allows.
    pub(super) fn agree(&mut self, first: &Heap, second: &Heap, object: Id, slot: &Slot) -> Outcome<bool> {
        if !self.is_created(first, object) || !self.is_created(second, object) {
            return undecided();
        }
        let is_written = |heap: &Heap| heap.written.contains_key(&(object, slot.clone()));
        let is_untouched = Rc::ptr_eq(&first.layer, &second.layer) && !is_written(first) && !is_written(second);
        if is_untouched || super::known(self.location_type(object, slot))?.is_none() {
            return Ok(true);
        }
        let (first, second) = (self.read(first, object, slot)?, self.read(second, object, slot)?);
        if first.is(&second) {
            return Ok(true);
        }
        let (first, second) = (self.settled(first, false)?, self.settled(second, false)?);
        Ok(first.is(&second) || {
            let (first, second) = (self.force(first)?, self.force(second)?);
            self.equal(&first, &second)?
        })
    }

    /// The statement, call or loop that last may have changed a location.
    pub fn writer(&self, object: Id, slot: &Slot) -> Option<&Site> {
        self.heap.history().find_map(|heap| match heap.written.get(&(object, slot.clone())) {
            Some((_, site)) => Some(site),
            None => {
                let changes = self.answers.get(&Key::Changes(heap.layer.moment, object, slot.clone()));
                let skipped = self.abstractions.iter().find(|skipped| skipped.moment == heap.layer.moment);
                skipped.filter(|_| matches!(changes, Some(Value::Bool(true)))).map(|skipped| &skipped.site)
            }
        })
    }
}
