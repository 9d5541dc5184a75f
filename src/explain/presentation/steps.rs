//! A run line by line, with its values.

use super::states::Style;
use super::{Presenter, is_written_down};
use crate::explain::interpreter::{Event, NULL, Run, State, Stop, Value};
use crate::explain::running::{Binding, Ending, Execution, ExecutionStep, Invocation};
use crate::explain::search::LONG_RUN;
use crate::explain::sentences::sentence;
use crate::logic::Symbol;
use crate::program::Method;
use crate::syntax::Place;
use indexmap::IndexMap;

pub fn execution(mut run: Run, outcome: Result<(), Stop>, method: &Method) -> Option<Execution> {
    run.fuel = 100 * LONG_RUN;
    let (subject, entry) = (run.world.subject, run.entry.clone());
    let header = subject.sources.place(method.span)?;
    let mut inputs: Vec<(Symbol, Value)> = run.world.inputs.iter().map(|own| (own.clone(), run.input(own))).collect();
    inputs.sort_by_key(|(input, _)| method.locals.iter().position(|local| *local.name == *input.name));
    let mut presenter = Presenter { subject, run, names: IndexMap::new() };
    let (ending, message, place) = presenter.ending(outcome);
    for (_, value) in &inputs {
        // A run that is excluded has not come to choose them all.
        drop(presenter.run.force(value.clone()));
    }
    let input = presenter.listing(&inputs, &entry, Style::Editing);
    let values = presenter.listing(&inputs, &entry, Style::Reading);
    let key = method.key.to_string();
    let note = Some(format!("{} is called", subject.callee(&key)));
    let mut steps = vec![ExecutionStep { place: header, method: key.clone(), note, values }];
    presenter.add_steps(&mut steps);
    let (last, latest) = (presenter.run.state(), steps.last()?.clone());
    steps.push(ExecutionStep {
        place: place.unwrap_or(latest.place),
        method: if presenter.run.has_ended { key } else { latest.method },
        note: Some(message.clone()),
        values: presenter.values(&last),
    });
    let invocation = presenter.invocation(method, inputs);
    Some(Execution { input, steps, ending, message, invocation })
}

impl Presenter<'_> {
    fn ending(&mut self, outcome: Result<(), Stop>) -> (Ending, String, Option<Place>) {
        let subject = self.subject;
        let stopped = |why: &str| (Ending::Stopped, format!("the run was given up: {why}"), None);
        match outcome {
            Ok(()) => (Ending::Kept, "the method ends, and no clause was found false on this input".into(), None),
            Err(Stop::Broken(violation)) if !violation.labels.is_empty() => {
                let written = self.written(&violation);
                let facts = self.facts(&violation, written);
                let problem = sentence(subject, &violation.labels.iter().collect::<Vec<_>>(), &facts);
                (Ending::Broken, problem.message, problem.place.or(problem.clause))
            }
            Err(Stop::Exhausted) => stopped("it is too long, or its calls nest too deeply"),
            Err(Stop::Abandoned) => {
                let Some(unmet) = self.run.unmet() else {
                    return stopped(
                        "an assumption is false or has no value, a callee broke its own contract, or some code cannot be run",
                    );
                };
                let site = unmet.labels.iter().map(|label| &label.site).rfind(|site| subject.place(site).is_some());
                let clause = site.and_then(|site| subject.quote(site)).map(|quote| format!(", at {quote}"));
                let message = format!(
                    "the method is not run: this input breaks its precondition, an invariant or a `non_null` default{}",
                    clause.unwrap_or_default()
                );
                (Ending::Excluded, message, site.and_then(|site| subject.place(site)))
            }
            Err(_) => stopped("it needs a value that is not known, such as one that the library leaves open"),
        }
    }

    fn values(&mut self, state: &State) -> Vec<Binding> {
        let is_shown = |own: &Symbol| matches!(&*own.name, "this" | "\\result") || is_written_down(own);
        // Of two locals with one name, the later is in scope.
        let shown = state.variables.iter().filter(|(own, _)| is_shown(own));
        let named: IndexMap<&str, (Symbol, Value)> =
            shown.map(|(own, value)| (&*own.name, (own.clone(), value.clone()))).collect();
        self.listing(&Vec::from_iter(named.into_values()), &state.heap, Style::Reading)
    }

    fn add_steps(&mut self, steps: &mut Vec<ExecutionStep>) {
        let (events, states) = (std::mem::take(&mut self.run.path), std::mem::take(&mut self.run.states));
        for ((site, event), state) in events.iter().zip(&states) {
            let Some(place) = self.subject.place(site) else { continue };
            let note = match event {
                // An object has no number here. The next step shows it.
                Event::Return(Some(Value::Ref(id))) if *id != NULL => Some("returns".into()),
                _ => self.note(site, event),
            };
            let continues = steps.last().is_some_and(|last| {
                last.note.is_none() && last.place.line == place.line && last.place.file == place.file
            });
            if continues && note.is_none() {
                continue;
            }
            let values = self.values(state);
            steps.pop_if(|last| continues && last.values == values);
            let method = site.owner.strip_prefix("body ").unwrap_or(&site.owner).to_string();
            steps.push(ExecutionStep { place, method, note, values });
        }
        if let Some(last) = steps.last_mut().filter(|_| events.len() > states.len()) {
            last.note = Some("the run is long, so the steps from here to its end are left out".into());
        }
    }

    fn invocation(&mut self, method: &Method, mut roots: Vec<(Symbol, Value)>) -> Invocation {
        let (program, entry, heap) = (self.run.world.program(), self.run.entry.clone(), self.run.heap.clone());
        let before = self.listing(&roots, &entry, Style::Testing);
        let thrown = self.run.exception.and_then(|id| self.run.objects.get(&id)).map(|own| own.ty.tag.to_string());
        let is_made = |own: &Symbol| &*own.name == if method.is_constructor { "this" } else { "\\result" };
        let made = self.run.variables.iter().filter(|(own, _)| is_made(own) && thrown.is_none());
        roots.extend(made.map(|(own, value)| (own.clone(), value.clone())).take(1));
        let mut after = self.listing(&roots, &heap, Style::Testing);
        after.extend(thrown.map(|class| Binding::new("\\exception", class)));
        let parameters = method.locals.iter().take(method.arity);
        let classes = program.classes().filter(|(id, _)| !program.is_library(*id));
        Invocation {
            class: program[method.class].key.to_string(),
            method: if method.is_constructor { "<init>".into() } else { method.name.to_string() },
            parameters: parameters.map(|local| (local.name.to_string(), program.type_name(&local.ty))).collect(),
            classes: classes.map(|(_, class)| (class.key.to_string(), class.full_name.to_string())).collect(),
            before,
            after: Some(after).filter(|_| self.run.has_ended && self.run.culprit().is_none()),
        }
    }
}
