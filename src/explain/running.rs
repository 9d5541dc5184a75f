//! One run of a method, to step through: that of its counterexample, or one on the user's input.

use super::interpreter::{Plan, Run, Stop, World};
use super::search::{Enumeration, LONG_RUN};
use super::{Subject, Witness, input, presentation};
use crate::syntax::Place;
use serde::{Deserialize, Serialize};

/// How many events of a run are kept with their states.
const MOST_STATES: usize = 2_000;
/// For choosing what an input leaves open.
const COMPLETION: u64 = 2 * LONG_RUN;

/// A variable or a location, such as `this.next.key`, and its value as Java writes it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Binding {
    pub name: String,
    pub value: String,
}

impl Binding {
    pub fn new(name: impl Into<String>, value: impl Into<String>) -> Binding {
        Binding { name: name.into(), value: value.into() }
    }
}

/// A run, from the call to its end. The message says how it ended.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Execution {
    pub input: Vec<Binding>,
    pub steps: Vec<ExecutionStep>,
    pub ending: Ending,
    pub message: String,
    pub invocation: Invocation,
}

/// A line that is about to run, with the values that its method sees there.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ExecutionStep {
    pub place: Place,
    pub method: String,
    pub note: Option<String>,
    pub values: Vec<Binding>,
}

/// No clause was found false; one was; the input is not allowed; or the run was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Ending {
    Kept,
    Broken,
    Excluded,
    Stopped,
}

/// What a test needs to repeat a run on the JVM. States list each element apart, and have no ghost fields.
/// A constructor is called `<init>`. Parameters come with their types, and classes with their full names.
/// There is a state `after` only if the code itself ran to its end.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Invocation {
    pub class: String,
    pub method: String,
    pub parameters: Vec<(String, String)>,
    pub classes: Vec<(String, String)>,
    pub before: Vec<Binding>,
    pub after: Option<Vec<Binding>>,
}

/// Without an input it is the witness's run, or else one on a small input that the precondition allows.
pub fn execute(subject: Subject, witness: Option<&Witness>, input: Option<&[Binding]>) -> Result<Execution, String> {
    let method = subject.method().ok_or("this obligation runs no method")?;
    let world = World::new(subject);
    let given = input::plan(&world, input.unwrap_or_default())?;
    let plan = match witness.filter(|_| input.is_none()) {
        Some(witness) => witness.0.clone(),
        None => completed(&world, &given),
    };
    let mut run = bound(&world, &plan, &given);
    run.kept_states = MOST_STATES;
    let outcome = run.check();
    presentation::execution(run, outcome, method).ok_or_else(|| "the method is not in these files".into())
}

/// A run that takes the given answers as they are, where a plan's are only suggestions.
fn bound<'a>(world: &'a World<'a>, plan: &'a Plan, given: &Plan) -> Run<'a> {
    let mut run = Run::new(world, plan, LONG_RUN);
    run.answers = given.answers.clone();
    run
}

/// With the simplest choices for the rest that the assumptions allow, if there are any.
fn completed(world: &World, given: &Plan) -> Plan {
    const SETUP: u64 = 300;
    let (mut choices, mut spent) = (Enumeration::around(given.clone()), 0);
    while let Some(picks) = choices.advance().filter(|_| spent < COMPLETION) {
        let mut run = bound(world, &choices.plan, given);
        if !matches!(run.check(), Err(Stop::Abandoned)) {
            return run.as_plan();
        }
        spent += SETUP + LONG_RUN - run.fuel;
        let options = run.options;
        choices.extend(&picks, &options);
    }
    given.clone()
}
