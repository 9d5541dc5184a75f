//! The way that a run took, step by step.

use super::{Presenter, WHOLE_ARRAY, is_written_down};
use crate::explain::PathStep;
use crate::explain::interpreter::{Abstraction, Event, Id, Key};
use crate::logic::{Domain, Site};

/// Of a longer path, the beginning and the end are shown.
const LONGEST_PATH: usize = 80;

impl Presenter<'_> {
    pub(super) fn path(&mut self) -> Vec<PathStep> {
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

    pub(super) fn note(&mut self, site: &Site, event: &Event) -> Option<String> {
        let tag = |id: &Id| self.run.objects.get(id).map(|object| object.ty.tag.clone());
        Some(match event {
            Event::Statement | Event::Return(None) => return None,
            Event::Condition(holds) => format!("{} is {holds}", self.subject.quote(site)?),
            Event::Each(true) => format!("{} has another element", self.subject.quote(site)?),
            Event::Each(false) => format!("{} has no more elements", self.subject.quote(site)?),
            Event::Case => format!("the case {} is taken", self.subject.quote(site)?),
            Event::Call(callee) => format!("{} is called", self.subject.callee(callee)),
            Event::Return(Some(value)) => {
                let program = self.run.world.program();
                let method = site.owner.strip_prefix("body ").and_then(|key| self.subject.definitions.method(key));
                let domain =
                    method.map_or(Domain::All, |method| self.subject.definitions.domain(&program[method].result));
                format!("returns `{}`", self.text(value, &domain)?)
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
            let is_shown = !self.run.is_undecided(value)
                && &*variable.name != "this"
                && (variable.name.starts_with('\\') || is_written_down(variable));
            let text = is_shown.then(|| self.text(value, &variable.domain)).flatten();
            parts.extend(text.map(|text| format!("`{} == {text}`", variable.name)));
        }
        for (object, location) in self.run.touched.clone() {
            let is_asked =
                |key: fn(_, _, _) -> Key| self.run.answers.contains_key(&key(moment, object, location.clone()));
            if (is_asked(Key::Changes) || is_asked(Key::Cell)) && parts.len() < WHOLE_ARRAY {
                let text = self.stored(&heap, object, &location);
                parts.extend(text.map(|text| format!("`{} == {text}`", self.location(object, &location))));
            }
        }
        let state = if parts.is_empty() { "the state to stay as it is".into() } else { parts.join(", ") };
        match callee {
            Some(callee) => format!("the contract of {} allows {state}", self.subject.callee(&callee)),
            None => format!("the loop invariant allows {state}"),
        }
    }
}
