//! Values and locations as Java and JML write them.

use super::{MOST_ELEMENTS, Presenter};
use crate::explain::interpreter::{ENTRY, Id, Key, Locations, NULL, Value};
use crate::logic::{Domain, Range};
use crate::solver::Slot as Location;
use crate::translation::Origin;
use indexmap::IndexSet;
use num_traits::ToPrimitive;

fn character(unit: u16, delimiter: char) -> String {
    match char::from_u32(unit.into()) {
        Some(character) if character == delimiter || character == '\\' => format!("\\{character}"),
        Some(character) if character == ' ' || (character.is_ascii_graphic() && character != '`') => character.into(),
        _ => format!("\\u{unit:04x}"),
    }
}

impl Presenter<'_> {
    pub(super) fn name(&mut self, id: Id) -> String {
        let Some(object) = self.run.objects.get(&id) else { return "null".into() };
        let tag = object.ty.tag.trim_start_matches("some ").to_string();
        if let Some(Origin::EnumConstant(class, ordinal)) = object.literal {
            let name = format!("{tag}.{}", self.run.world.program()[class].enum_constants[ordinal as usize]);
            if self.run.touched.iter().any(|(owner, _)| *owner == id) {
                self.names.insert(id, name.clone());
            }
            return name;
        }
        if matches!(object.literal, Some(Origin::String(_))) {
            return self.string(id);
        }
        let number = self.names.len() + 1;
        self.names.entry(id).or_insert(format!("{tag}#{number}")).clone()
    }

    pub(super) fn string(&mut self, id: Id) -> String {
        let Ok(Value::Seq(units)) = self.run.chars(id).and_then(|chars| self.run.force(chars)) else {
            return "some text".into();
        };
        let units = units.iter().filter_map(|unit| if let Value::Int(unit) = unit { unit.to_u16() } else { None });
        format!("\"{}\"", units.map(|unit| character(unit, '"')).collect::<String>())
    }

    /// `x`, `Box#1.next` or `int[]#2[0]`.
    pub(super) fn location(&mut self, object: Id, location: &Location) -> String {
        match location {
            Location::Field(field) if object == NULL => format!("{}.{}", field.class, field.name),
            Location::Field(field) => format!("{}.{}", self.name(object), field.name),
            Location::Element(_, index) => format!("{}[{index}]", self.name(object)),
            Location::Other(_) => format!("{}.?", self.name(object)),
        }
    }

    /// An expression that means this location on entry, such as `a[0]`.
    pub(super) fn access(&self, object: Id, location: &Location, depth: u32) -> Option<String> {
        let owner = self.run.answers.iter().filter(|(_, answer)| object != NULL && answer.is(&Value::Ref(object)));
        let mut owners = owner.filter_map(|(key, _)| match key {
            Key::Variable(ENTRY, input) => Some(input.name.to_string()),
            Key::Cell(ENTRY, holder, location) => self.access(*holder, location, depth.checked_sub(1)?),
            _ => None,
        });
        Some(match (location, owners.next()) {
            (Location::Field(field), _) if field.is_static => format!("{}.{}", field.class, field.name),
            (Location::Field(field), Some(owner)) if owner == "this" => field.name.to_string(),
            (Location::Field(field), Some(owner)) => format!("{owner}.{}", field.name),
            (Location::Element(_, index), Some(owner)) => format!("{owner}[{index}]"),
            _ => return None,
        })
    }

    pub(super) fn text(&mut self, value: &Value, domain: &Domain) -> Option<String> {
        Some(match self.run.force(value.clone()).ok()? {
            Value::Bool(value) => value.to_string(),
            Value::Int(value) if *domain == Domain::Range(Range::CHAR) => {
                format!("'{}'", character(value.to_u16()?, '\''))
            }
            Value::Int(value) => match domain {
                Domain::Float(format) => format.show(value.to_i64()?),
                Domain::Range(Range { bits: 1, .. }) => (value == 1.into()).to_string(),
                _ => value.to_string(),
            },
            Value::Ref(id) => self.name(id),
            Value::Tag(tag) => format!("\\type({tag})"),
            Value::Seq(items) if items.is_empty() => "\\seq_empty".into(),
            Value::Seq(items) => {
                let shown = items.iter().take(MOST_ELEMENTS).filter_map(|item| self.text(item, &Domain::All));
                let rest = (items.len() > MOST_ELEMENTS).then(|| "…".into());
                format!("\\seq({})", shown.chain(rest).collect::<Vec<_>>().join(", "))
            }
            Value::Locations(set) => self.set(&set),
            _ => return None,
        })
    }

    fn set(&mut self, set: &Locations) -> String {
        match set {
            Locations::None => "\\nothing".into(),
            Locations::All => "\\everything".into(),
            Locations::One(object, location) => self.location(*object, location),
            Locations::AllFields(object) => format!("{}.*", self.name(*object)),
            Locations::Elements(array, _, None) => format!("{}[*]", self.name(*array)),
            Locations::Elements(array, _, Some((first, last))) => format!("{}[{first}..{last}]", self.name(*array)),
            Locations::Union(parts) => {
                let mut parts: IndexSet<String> = parts.iter().map(|part| self.set(part)).collect();
                parts.shift_remove("\\nothing");
                if parts.is_empty() { "\\nothing".into() } else { Vec::from_iter(parts).join(", ") }
            }
            Locations::Intersection(left, right) => format!("\\intersect(({}), ({}))", self.set(left), self.set(right)),
            Locations::Difference(left, right) => format!("\\set_minus(({}), ({}))", self.set(left), self.set(right)),
            Locations::AllObjects(_) | Locations::Others { .. } => "…".into(),
        }
    }
}
