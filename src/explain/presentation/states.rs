//! A state as a list of names and values. An object is spelt out under the first name that leads to it, and later
//! values give that name.

use super::{Presenter, location_domain};
use crate::explain::input::{MOST_BINDINGS, usual_tag};
use crate::explain::interpreter::{Heap, Id, NULL, Value};
use crate::explain::running::Binding;
use crate::logic::{Domain, Sort, Symbol};
use crate::program::FieldKind;
use crate::solver::Slot as Location;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

/// Of a longer array, only the elements that the run touched are listed.
const LONGEST_ARRAY: usize = 100;
const MOST_SHOWN: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Reading,
    /// It can be read back as an input.
    Editing,
    /// Each element apart, and only what the JVM has.
    Testing,
}

type Entry = (String, Value, Domain);

struct Listing<'h> {
    heap: &'h Heap,
    style: Style,
    names: FxHashMap<Id, String>,
    /// The parts of the objects that the last value made.
    parts: Vec<Entry>,
}

impl Presenter<'_> {
    /// With the static fields. What the run has not looked at is left out.
    pub(super) fn listing(&mut self, variables: &[(Symbol, Value)], heap: &Heap, style: Style) -> Vec<Binding> {
        let mut listing = Listing { heap, style, names: FxHashMap::default(), parts: Vec::new() };
        let shown = variables.iter().filter(|(own, _)| style == Style::Reading || is_plain(own.sort));
        listing.parts.extend(shown.map(|(own, value)| (own.name.to_string(), value.clone(), own.domain.clone())));
        let world = self.run.world;
        self.add_fields(&mut listing, NULL, "", &world.statics);
        let (mut pending, mut bindings) = (Vec::new(), Vec::new());
        while bindings.len() < if style == Style::Reading { MOST_SHOWN } else { MOST_BINDINGS } {
            pending.extend(listing.parts.drain(..).rev());
            let Some((name, value, domain)) = pending.pop() else { break };
            if !self.run.is_undecided(&value)
                && let Some(text) = self.spelt(&mut listing, &name, &value, &domain)
                && (style != Style::Reading || name != "this")
            {
                bindings.push(Binding::new(name, text));
            }
        }
        bindings
    }

    fn add_fields(&mut self, listing: &mut Listing, object: Id, owner: &str, fields: &[Location]) {
        let program = self.run.world.program();
        for (position, location) in fields.iter().enumerate() {
            let Location::Field(field) = location else { continue };
            let hides = |later: &Location| matches!(later, Location::Field(other) if other.name == field.name);
            let is_ghost = || {
                let mut ghosts = program.fields().filter(|own| own.kind != FieldKind::Java);
                ghosts.any(|own| *own.name == *field.name && *program[own.class].key == *field.class)
            };
            let is_left_out = (object != NULL && fields[position + 1..].iter().any(hides))
                || (listing.style != Style::Reading && !is_plain(field.sort))
                || (listing.style == Style::Testing && is_ghost());
            if !is_left_out && let Ok(value) = self.run.read(listing.heap, object, location) {
                let name = format!("{}.{}", if object == NULL { &*field.class } else { owner }, field.name);
                listing.parts.push((name, value, field.domain.clone()));
            }
        }
    }

    fn spelt(&mut self, listing: &mut Listing, name: &str, value: &Value, domain: &Domain) -> Option<String> {
        let id = match self.run.force(value.clone()).ok()? {
            Value::Ref(id) if id != NULL => id,
            value => return self.text(&value, domain),
        };
        let object = self.run.objects.get(&id)?;
        let (ty, is_literal) = (object.ty.clone(), object.literal.is_some());
        if is_literal {
            return Some(self.name(id));
        }
        if let Some(earlier) = listing.names.get(&id) {
            return Some(earlier.clone());
        }
        listing.names.insert(id, name.into());
        if &*ty.tag == "String" {
            return Some(self.string(id));
        }
        let Some((kind, elements)) = &ty.elements else {
            self.add_fields(listing, id, name, &ty.fields);
            return Some(format!("{}{}", if listing.style == Style::Reading { "" } else { "new " }, ty.tag));
        };
        let length = self.run.length(id).ok()?;
        let Ok(Value::Int(length)) = self.run.force(length) else { return None };
        let short = length.to_usize().filter(|length| *length <= LONGEST_ARRAY);
        let mut indices: Vec<BigInt> = (0..short.unwrap_or(0)).map(BigInt::from).collect();
        for (owner, location) in self.run.touched.iter().filter(|_| short.is_none()) {
            if let (true, Location::Element(_, index)) = (*owner == id, location) {
                indices.push(index.clone());
            }
        }
        indices.sort();
        let is_inline = short.is_some() && listing.style != Style::Testing;
        let mut items = Vec::new();
        for index in indices {
            let (part, location) = (format!("{name}[{index}]"), Location::Element(*kind, index));
            let Ok(value) = self.run.read(listing.heap, id, &location) else { continue };
            if is_inline {
                items.push(self.spelt(listing, &part, &value, elements).unwrap_or_else(|| "?".into()));
            } else {
                listing.parts.push((part, value, location_domain(&self.run, id, &location)));
            }
        }
        if !is_inline {
            return Some(format!("new {}", ty.tag.replacen("[]", &format!("[{length}]"), 1)));
        }
        let is_usual = listing.style == Style::Reading || usual_tag(self.run.world, domain) == Some(ty.tag.clone());
        let head = if is_usual { String::new() } else { format!("new {} ", ty.tag) };
        Some(format!("{head}{{{}}}", items.join(", ")))
    }
}

/// Whether Java has such values.
fn is_plain(sort: Sort) -> bool {
    matches!(sort, Sort::Bool | Sort::Int | Sort::Ref)
}
