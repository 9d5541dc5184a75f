//! A confirmed run, in Java's terms.

use super::interpreter::{
    Abstraction, ENTRY, Event, Heap, Id, Key, LATER, Locations, NULL, Run, Stop, Value, Violation, World,
};
use super::search::{Finding, LONG_RUN};
use super::sentences::{Exception, Facts, Write, sentence};
use super::{Counterexample, Object, PathStep, Slot, Subject, method_name};
use crate::logic::{Claim, Domain, Range, Role, Site, Symbol};
use crate::program::Field;
use crate::solver::Slot as Location;
use crate::spec::Origin;
use indexmap::{IndexMap, IndexSet};
use num_traits::ToPrimitive;
use std::rc::Rc;

/// An array up to this length is shown in full, and of a longer one at most this many elements.
const WHOLE_ARRAY: usize = 12;
const MOST_ELEMENTS: usize = 40;
const MOST_OBJECTS: usize = 40;
/// Of a longer path, the beginning and the end are shown.
const LONGEST_PATH: usize = 80;

struct Presenter<'a> {
    subject: Subject<'a>,
    run: Run<'a>,
    /// The objects that have been mentioned, with their names.
    names: IndexMap<Id, String>,
}

pub fn counterexample(world: &World, finding: &Finding) -> Option<Counterexample> {
    let mut run = Run::new(world, &finding.plan, LONG_RUN);
    let Err(Stop::Broken(violation)) = run.check() else { return None };
    run.fuel = LONG_RUN;
    let mut presenter = Presenter { subject: world.subject, run, names: IndexMap::new() };
    let (kind, summary) =
        (presenter.run.blame(), presenter.summary(&violation) + &presenter.caveat().unwrap_or_default());
    let written = presenter.written(&violation);
    let variables = presenter.variables(&violation);
    let facts = presenter.facts(&violation, written);
    let mut problem = sentence(world.subject, &violation.labels.iter().collect::<Vec<_>>(), &facts);
    problem.node = finding.goal.map(|goal| goal as u32);
    let path = presenter.path();
    Some(Counterexample { kind, summary, problem, variables, objects: presenter.objects(), path })
}

fn character(unit: u16, delimiter: char) -> String {
    match char::from_u32(unit.into()) {
        Some(character) if character == delimiter || character == '\\' => format!("\\{character}"),
        Some(character) if character == ' ' || (character.is_ascii_graphic() && character != '`') => character.into(),
        _ => format!("\\u{unit:04x}"),
    }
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
    fn summary(&self, violation: &Violation) -> String {
        match self.run.culprit() {
            Some(Abstraction { callee: Some(callee), site, .. }) => format!(
                "the contract of `{}`, called{}, is too weak: it allows this outcome, and a caller may rely on nothing else",
                method_name(callee),
                self.subject.at_site(site)
            ),
            Some(Abstraction { site, .. }) => format!(
                "the specification of the loop{} is too weak: it allows this state, and the proof knows nothing else about it",
                self.subject.at_site(site)
            ),
            None => match violation.labels[0].claim {
                Claim::Accessible(_) => "the two states agree on the `accessible` locations, and the value differs",
                Claim::LoopInitially | Claim::LoopPreserved | Claim::LoopFrame | Claim::Variant => {
                    "running the code on this input breaks the loop's specification, so one of the two is wrong"
                }
                _ => "this input meets the precondition, and running the code on it breaks the specification",
            }
            .into(),
        }
    }

    /// A method is verified apart from the static initialisers, so its input may be one that they never make.
    fn caveat(&self) -> Option<String> {
        let program = self.run.world.program();
        let is_read = |field: &&Rc<Field>| {
            self.run.answers.keys().any(|key| {
                matches!(key, Key::Cell(ENTRY, NULL, Location::Field(read)) if read.name == field.name
                    && read.class == program[field.class].key && self.run.touched.contains(&(NULL, Location::Field(read.clone()))))
            })
        };
        let field = program.fields.iter().filter(|field| field.is_static && field.is_final).find(is_read)?;
        Some(format!("; `{}` is `final`, but only a `static invariant` tells a method what it holds", field.name))
    }

    fn name(&mut self, id: Id) -> String {
        let Some(object) = self.run.objects.get(&id) else { return "null".into() };
        let tag = object.ty.tag.trim_start_matches("some ").to_string();
        if let Some(Origin::EnumConstant(class, ordinal)) = object.literal {
            let name = format!("{tag}.{}", self.run.world.program()[class].enum_constants[ordinal as usize]);
            if self.run.touched.iter().any(|(owner, _)| *owner == id) {
                self.names.insert(id, name.clone());
            }
            return name;
        }
        if object.literal.is_some() {
            return self.string(id);
        }
        let number = self.names.len() + 1;
        self.names.entry(id).or_insert(format!("{tag}#{number}")).clone()
    }

    fn string(&mut self, id: Id) -> String {
        let Ok(Value::Seq(units)) = self.run.chars(id).and_then(|chars| self.run.force(chars)) else {
            return "some text".into();
        };
        let units = units.iter().filter_map(|unit| if let Value::Int(unit) = unit { unit.to_u16() } else { None });
        format!("\"{}\"", units.map(|unit| character(unit, '"')).collect::<String>())
    }

    /// `x`, `Box#1.next` or `int[]#2[0]`.
    fn location(&mut self, object: Id, location: &Location) -> String {
        match location {
            Location::Field(field) if object == NULL => format!("{}.{}", field.class, field.name),
            Location::Field(field) => format!("{}.{}", self.name(object), field.name),
            Location::Element(_, index) => format!("{}[{index}]", self.name(object)),
            Location::Other(_) => format!("{}.?", self.name(object)),
        }
    }

    fn text(&mut self, value: &Value, domain: &Domain) -> Option<String> {
        Some(match self.run.force(value.clone()).ok()? {
            Value::Bool(value) => value.to_string(),
            Value::Int(value) if *domain == Domain::Range(Range::CHAR) => {
                format!("'{}'", character(value.to_u16()?, '\''))
            }
            Value::Int(value) => value.to_string(),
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
        facts.measures = violation.measures.clone().map(|measures| {
            measures.map(|parts| {
                let parts: Vec<String> =
                    parts.iter().map(|part| part.as_ref().map_or("?".into(), ToString::to_string)).collect();
                if let [only] = &parts[..] { only.clone() } else { format!("({})", parts.join(", ")) }
            })
        });
        if let Some((object, location)) = written {
            facts.is_certain = self.run.culprit().is_none();
            let this = self.run.world.inputs.iter().find(|input| &*input.name == "this");
            let this = this.and_then(|this| self.run.force(self.run.input(this)).ok());
            let site = self.run.writer(object, &location).cloned();
            let is_loop = self
                .run
                .abstractions
                .iter()
                .any(|skipped| skipped.callee.is_none() && Some(&skipped.site) == site.as_ref());
            let location = match &location {
                Location::Field(field) if this.is_some_and(|this| this.is(&Value::Ref(object))) => {
                    field.name.to_string()
                }
                _ => self.location(object, &location),
            };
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

    fn path(&mut self) -> Vec<PathStep> {
        let mut events = std::mem::take(&mut self.run.path);
        let skipped = events.len().saturating_sub(LONGEST_PATH);
        if skipped > 0 {
            events.drain(LONGEST_PATH / 2..LONGEST_PATH / 2 + skipped);
        }
        let mut steps: Vec<PathStep> = Vec::new();
        for (position, (site, event)) in events.iter().enumerate() {
            let Some(place) = self.subject.place(site) else { continue };
            if skipped > 0 && position == LONGEST_PATH / 2 {
                steps.push(PathStep { place: place.clone(), note: Some(format!("{skipped} steps are left out here")) });
            }
            let is_same_line = |last: &PathStep| last.place.line == place.line && last.place.file == place.file;
            let note = self.note(site, event);
            if note.is_some() {
                steps.pop_if(|last| last.note.is_none() && is_same_line(last));
            }
            if note.is_some() || !steps.last().is_some_and(is_same_line) {
                steps.push(PathStep { place, note });
            }
        }
        steps
    }

    fn note(&mut self, site: &Site, event: &Event) -> Option<String> {
        let tag = |id: &Id| self.run.objects.get(id).map(|object| object.ty.tag.clone());
        Some(match event {
            Event::Statement | Event::Return(None) => return None,
            Event::Condition(holds) => format!("{} is {holds}", self.subject.quote(site)?),
            Event::Case => format!("the case {} is taken", self.subject.quote(site)?),
            Event::Call(callee) => format!("`{}` is called", method_name(callee)),
            Event::Return(Some(value)) => {
                let program = self.run.world.program();
                let method = site.owner.strip_prefix("body ").and_then(|key| self.subject.definitions.method(key));
                let is_char = method.is_some_and(|method| program.type_name(&program[method].result) == "char");
                format!(
                    "returns `{}`",
                    self.text(value, &if is_char { Domain::Range(Range::CHAR) } else { Domain::All })?
                )
            }
            Event::Throw(exception) => format!("`{}` is thrown", tag(exception)?),
            Event::Catch(exception) => format!("`{}` is caught", tag(exception)?),
            Event::Abstraction(position) => self.allowed(*position),
        })
    }

    /// What a contract or a loop's specification was taken to leave behind.
    fn allowed(&mut self, position: usize) -> String {
        let Abstraction { moment, callee, variables, heap, .. } = &self.run.abstractions[position];
        let (moment, callee, variables, heap) = (*moment, callee.clone(), variables.clone(), heap.clone());
        let mut parts = Vec::new();
        for (variable, value) in &variables {
            let is_shown = !self.run.is_undecided(value) && (callee.is_some() || is_written_down(variable));
            let text = is_shown.then(|| self.text(value, &variable.domain)).flatten();
            parts.extend(text.map(|text| format!("`{} == {text}`", variable.name)));
        }
        for (object, location) in self.run.touched.clone() {
            if self.run.answers.contains_key(&Key::Changes(moment, object, location.clone()))
                && parts.len() < WHOLE_ARRAY
            {
                let text = self.stored(&heap, object, &location);
                parts.extend(text.map(|text| format!("`{} == {text}`", self.location(object, &location))));
            }
        }
        let state = if parts.is_empty() { "the state to stay as it is".into() } else { parts.join(", ") };
        match callee {
            Some(callee) => format!("the contract of `{}` allows {state}", method_name(&callee)),
            None => format!("the loop invariant allows {state}"),
        }
    }
}
