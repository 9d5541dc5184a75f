//! Boxes, and the functions by which collections find their elements.

use super::{Id, Key, NULL, Outcome, Run, Value, undecided};
use crate::logic::{Domain, Name, Sort};
use crate::solver::Slot;
use crate::translation::{LibraryFunction, Origin};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

const LONGEST_RANKED: usize = 256;
const DIGIT_BITS: usize = 17;

impl Run<'_> {
    pub(super) fn library_function(&mut self, function: LibraryFunction, args: &[Value]) -> Outcome<Value> {
        Ok(match (function, args) {
            (LibraryFunction::Content, [Value::Ref(id)]) if &*self.object(*id)?.ty.tag == "String" => self.rank(*id)?,
            (LibraryFunction::Content, [Value::Ref(id)]) => self.content(*id)?,
            (LibraryFunction::Boxed(class), [Value::Int(content)]) => {
                Value::Ref(self.literal(Origin::Box(class, content.clone()))?)
            }
            (LibraryFunction::Key, [Value::Ref(id)]) => Value::Ref(self.key(*id)?),
            (LibraryFunction::IsPlain, [Value::Ref(id)]) => self.require_plain(*id).map(|()| Value::Bool(true))?,
            (LibraryFunction::Position, [Value::Seq(items), Value::Ref(key)]) => {
                for (index, item) in items.iter().enumerate() {
                    let Value::Ref(item) = item else { return undecided() };
                    if self.key(*item)? == *key {
                        return Ok(Value::Int(index.into()));
                    }
                }
                Value::Int((-1).into())
            }
            _ => return undecided(),
        })
    }

    /// What the object may hold, if it is a box.
    pub fn contents(&self, id: Id) -> Option<Domain> {
        self.world.subject.definitions.contents(self.objects.get(&id)?.ty.class())
    }

    pub fn content(&self, id: Id) -> Outcome<Value> {
        match (&self.object(id)?.literal, self.contents(id)) {
            (Some(Origin::Box(_, content)), _) => Ok(Value::Int(content.clone())),
            (_, Some(domain)) => self.attribute(Key::Content(id, domain.clone()), id, Sort::Int, domain),
            _ => undecided(),
        }
    }

    /// A string's characters as the first digits of a number, in which 0 pads it.
    fn rank(&mut self, id: Id) -> Outcome<Value> {
        let Value::Seq(units) = self.force(self.chars(id)?)? else { return undecided() };
        let Some(padding) = LONGEST_RANKED.checked_sub(units.len()) else { return undecided() };
        let rank = units.iter().try_fold(BigInt::ZERO, |rank, unit| match unit {
            Value::Int(unit) => Ok((rank << DIGIT_BITS) + unit + 1),
            _ => undecided(),
        })?;
        Ok(Value::Int(rank << (DIGIT_BITS * padding)))
    }

    /// That the library cannot compare an object says nothing against the program.
    fn require_plain(&self, id: Id) -> Outcome<()> {
        let is_plain = id == NULL || self.world.subject.definitions.has_plain_equality(self.object(id)?.ty.class());
        if is_plain { Ok(()) } else { undecided() }
    }

    fn key(&mut self, id: Id) -> Outcome<Id> {
        self.spend(4)?;
        let Some(ty) = self.objects.get(&id).map(|object| object.ty.clone()) else { return Ok(id) };
        if self.contents(id).is_some() {
            let Value::Int(content) = self.force(self.content(id)?)? else { return undecided() };
            self.literal(Origin::Box(ty.class(), content))
        } else if &*ty.tag == "String" {
            let Value::Seq(units) = self.force(self.chars(id)?)? else { return undecided() };
            let text = units.iter().map(|unit| if let Value::Int(unit) = unit { unit.to_u16() } else { None });
            text.collect::<Option<_>>().map_or_else(undecided, |text| self.literal(Origin::String(text)))
        } else {
            self.require_plain(id).map(|()| id)
        }
    }

    /// The library's sequence that a question asks for, by its field's name.
    pub(super) fn library_sequence<'k>(&self, key: &'k Key) -> Option<&'k Name> {
        let Key::Cell(_, _, Slot::Field(field)) = key else { return None };
        let class = self.world.runtime_type(&field.class)?.class();
        self.world.program().is_library(class).then_some(&field.name)
    }

    /// Whether a sequence that the library keeps may hold the value.
    pub(super) fn suits(&self, key: &Key, item: &Value) -> bool {
        match (self.library_sequence(key).map(|name| &**name), item) {
            (None, _) => true,
            (Some("text"), Value::Int(unit)) => unit.to_u16().is_some(),
            (Some("text"), _) => false,
            (Some(_), item) => matches!(item, Value::Ref(id) if *id != NULL),
        }
    }

    /// Elements for a collection, which are of one class.
    pub(super) fn new_elements(&mut self, count: usize, birth: super::Moment) -> Outcome<Value> {
        let mut tags: Vec<Name> = vec!["Integer".into(), "String".into()];
        tags.extend(self.world.tags(&Domain::All).into_iter().filter(|tag| self.enum_class(tag).is_none()));
        let tags: Vec<Name> = itertools::Itertools::unique(tags.into_iter()).collect();
        let tag = &tags[if count == 0 { 0 } else { self.pick(tags.len())? }];
        let items = (0..count).map(|_| self.discover(tag, Some(birth)).map(Value::Ref));
        Ok(Value::Seq(items.collect::<Outcome<_>>()?))
    }
}
