//! A confirmed run, in Java's terms.

mod path;
mod states;
mod steps;
mod summary;
mod values;

pub use steps::execution;

use super::fault::Diagnosis;
use super::interpreter::{Heap, Id, Key, LATER, Locations, NULL, Run, Stop, Value, Violation, World};
use super::search::LONG_RUN;
use super::sentences::{Exception, Facts, Write, sentence};
use super::{Counterexample, Object, Slot, Subject, method_name};
use crate::logic::{Claim, Domain, Role, Symbol};
use crate::solver::Slot as Location;
use indexmap::IndexMap;
use num_traits::ToPrimitive;
use std::rc::Rc;

/// An array up to this length is shown in full, and of a longer one at most this many elements.
const WHOLE_ARRAY: usize = 12;
const MOST_ELEMENTS: usize = 40;
/// A location is named through at most this many others.
const LONGEST_ACCESS: u32 = 3;
const MOST_OBJECTS: usize = 40;

struct Presenter<'a> {
    subject: Subject<'a>,
    run: Run<'a>,
    /// The objects that have been mentioned, with their names.
    names: IndexMap<Id, String>,
}

pub fn counterexample(world: &World, diagnosis: &Diagnosis) -> Option<Counterexample> {
    let finding = &diagnosis.finding;
    let mut run = Run::new(world, &finding.plan, LONG_RUN);
    let Err(Stop::Broken(violation)) = run.check() else { return None };
    run.fuel = LONG_RUN;
    let mut presenter = Presenter { subject: world.subject, run, names: IndexMap::new() };
    let (kind, summary) = presenter.summary(&violation, diagnosis);
    let written = presenter.written(&violation);
    let variables = presenter.variables(&violation);
    let facts = presenter.facts(&violation, written);
    let mut problem = sentence(world.subject, &violation.labels.iter().collect::<Vec<_>>(), &facts);
    problem.node = finding.goal.map(|goal| goal as u32);
    let path = presenter.path();
    Some(Counterexample { kind, summary, problem, variables, objects: presenter.objects(), path })
}

fn location_domain(run: &Run, object: Id, location: &Location) -> Domain {
    match location {
        Location::Field(field) => field.domain.clone(),
        _ => run
            .objects
            .get(&object)
            .and_then(|array| array.ty.elements.clone())
            .map_or(Domain::All, |(_, domain)| domain),
    }
}

/// A variable that the source declares.
fn is_written_down(variable: &Symbol) -> bool {
    variable.role == Role::Local && variable.name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '$')
}

impl Presenter<'_> {
    /// The location that a frame does not allow.
    fn written(&mut self, violation: &Violation) -> Option<(Id, Location)> {
        let is_frame = matches!(violation.labels[0].claim, Claim::Frame | Claim::Purity | Claim::LoopFrame);
        let [(_, Value::Ref(object)), (_, Value::Field(location))] = &violation.witnesses[..] else { return None };
        self.run.touched.insert((*object, location.clone()));
        is_frame.then(|| (*object, location.clone()))
    }

    fn facts(&mut self, violation: &Violation, written: Option<(Id, Location)>) -> Facts {
        let mut facts =
            Facts { is_certain: true, is_about_elements: !violation.witnesses.is_empty(), ..Facts::default() };
        facts.latest =
            self.run.path.iter().map(|(site, _)| site).rfind(|site| self.subject.place(site).is_some()).cloned();
        facts.measures = violation.measures.clone().map(|measures| {
            measures.map(|parts| {
                let parts: Vec<String> =
                    parts.iter().map(|part| part.as_ref().map_or("?".into(), ToString::to_string)).collect();
                if let [only] = &parts[..] { only.clone() } else { format!("({})", parts.join(", ")) }
            })
        });
        if let Some((object, location)) = written {
            facts.is_certain = self.run.culprit().is_none();
            let site = self.run.writer(object, &location).cloned();
            let is_loop = self
                .run
                .abstractions
                .iter()
                .any(|skipped| skipped.callee.is_none() && Some(&skipped.site) == site.as_ref());
            let location =
                self.access(object, &location, LONGEST_ACCESS).unwrap_or_else(|| self.location(object, &location));
            facts.write = Some(Write { location: format!("`{location}`"), site, is_loop });
            return facts;
        }
        for (name, value) in &violation.witnesses {
            let is_real = !matches!(value, Value::Ref(id) if *id != NULL && !self.run.objects.contains_key(id));
            facts
                .witnesses
                .extend(self.text(value, &Domain::All).filter(|_| is_real).map(|text| format!("`{name}` = {text}")));
        }
        if matches!(violation.labels[0].claim, Claim::NoException | Claim::SignalsOnly | Claim::Signals) {
            facts.exception = self.run.exception.and_then(|exception| {
                let (thrown, object) = (self.run.thrown.get(&exception)?.clone(), self.run.objects.get(&exception)?);
                Some(Exception {
                    site: thrown.site,
                    class: Some(object.ty.tag.clone()),
                    fault: thrown.fault,
                    callee: thrown.callee,
                })
            });
        }
        facts
    }

    fn variables(&mut self, violation: &Violation) -> Vec<Slot> {
        let thrown = self.run.exception.and_then(|exception| self.run.thrown.get(&exception));
        let is_about_throw = matches!(violation.labels[0].claim, Claim::NoException | Claim::SignalsOnly);
        let is_inside = !self.run.has_ended || is_about_throw;
        let current = thrown.filter(|_| is_about_throw).map_or(&self.run.variables, |thrown| &thrown.variables).clone();
        let method = &self.subject.proof.obligation().method;
        let mut slots = Vec::new();
        for input in &self.run.world.inputs {
            let before = self.text(&self.run.input(input), &input.domain);
            // In a postcondition a parameter means its value on entry.
            let own = current.iter().find(|(local, _)| local.name == input.name && local.scope == *method && is_inside);
            let after = own.map_or(before.clone(), |(_, value)| self.text(value, &input.domain));
            slots.push(Slot { name: input.name.to_string(), before, after });
        }
        for (variable, value) in &current {
            let is_own = variable.scope == *method;
            let is_shown = match &*variable.name {
                "\\result" => true,
                "this" if is_own => true,
                _ => is_inside && is_written_down(variable) && !self.run.is_undecided(value),
            };
            let name = if is_own {
                variable.name.to_string()
            } else {
                format!("{} in {}", variable.name, method_name(&variable.scope))
            };
            if is_shown && !self.run.world.inputs.iter().any(|input| *input.name == name) {
                slots.retain(|slot| slot.name != name);
                slots.push(Slot { name, before: None, after: self.text(value, &variable.domain) });
            }
        }
        if let Some(exception) = self.run.exception.and_then(|id| self.run.objects.get(&id)) {
            slots.push(Slot { name: "\\exception".into(), before: None, after: Some(exception.ty.tag.to_string()) });
        }
        for (_, location) in self.run.touched.clone().iter().filter(|(object, _)| *object == NULL) {
            let name = self.location(NULL, location);
            slots.push(self.slot(name, NULL, location));
        }
        slots
    }

    /// The heap where the clause breaks. For an `accessible` clause, that is the one to compare with.
    fn last_heap(&self) -> Rc<Heap> {
        let changed = self.run.answers.keys().filter_map(|key| match key {
            Key::Changes(LATER, object, location) => Some(Rc::new(Locations::One(*object, location.clone()))),
            _ => None,
        });
        self.run.heap.anonymised(Rc::new(Locations::Union(changed.collect())), LATER)
    }

    fn stored(&mut self, heap: &Heap, object: Id, location: &Location) -> Option<String> {
        let value = self.run.read(heap, object, location).ok()?;
        self.text(&value, &location_domain(&self.run, object, location))
    }

    fn slot(&mut self, name: String, object: Id, location: &Location) -> Slot {
        let (entry, last) = (self.run.entry.clone(), self.last_heap());
        Slot { name, before: self.stored(&entry, object, location), after: self.stored(&last, object, location) }
    }

    /// The objects that have been mentioned or touched, and those that their shown fields mention.
    fn objects(&mut self) -> Vec<Object> {
        for (owner, _) in self.run.touched.clone() {
            self.name(owner);
        }
        let mut objects = Vec::new();
        while let Some((&id, name)) = self.names.get_index(objects.len()).filter(|_| objects.len() < MOST_OBJECTS) {
            objects.push(Object { name: name.clone(), slots: self.slots(id) });
        }
        objects
    }

    fn slots(&mut self, id: Id) -> Vec<Slot> {
        let ty = self.run.objects[&id].ty.clone();
        let is_old = self.run.is_created(&self.run.entry, id);
        let constant = |name: &str, text: String| Slot {
            name: name.into(),
            before: is_old.then(|| text.clone()),
            after: Some(text),
        };
        if &*ty.tag == "String" {
            return vec![constant("text", self.string(id))];
        }
        if let (Some(domain), Ok(content)) = (self.run.contents(id), self.run.content(id)) {
            return Vec::from_iter(self.text(&content, &domain).map(|text| constant("value", text)));
        }
        let mut slots = Vec::new();
        let mut shown: Vec<Location> =
            ty.fields.iter().filter(|field| self.run.touched.contains(&(id, (*field).clone()))).cloned().collect();
        if let (Some((kind, _)), Ok(Value::Int(length))) =
            (&ty.elements, self.run.length(id).and_then(|length| self.run.force(length)))
        {
            slots.push(constant("length", length.to_string()));
            let touched = self.run.touched.iter().filter_map(|(owner, location)| match location {
                Location::Element(_, index) if *owner == id => Some(index.clone()),
                _ => None,
            });
            let mut indices: Vec<_> = match length.to_usize().filter(|length| *length <= WHOLE_ARRAY) {
                Some(length) => (0..length).map(Into::into).collect(),
                None => touched.rev().take(MOST_ELEMENTS).collect(),
            };
            indices.sort();
            shown.extend(indices.into_iter().map(|index| Location::Element(*kind, index)));
        }
        for location in shown {
            let name = match &location {
                Location::Element(_, index) => format!("[{index}]"),
                Location::Field(field) if slots.iter().any(|slot| *slot.name == *field.name) => {
                    format!("{} in {}", field.name, field.class)
                }
                Location::Field(field) => field.name.to_string(),
                Location::Other(_) => continue,
            };
            slots.push(self.slot(name, id, &location));
        }
        slots
    }
}
