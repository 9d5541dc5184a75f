//! A concrete interpreter for the logic's statements and terms.
//!
//! It is three-valued: what the logic leaves unspecified, and what it cannot decide exactly, is unknown, and only a
//! clause that is definitely false counts as broken. Inputs are chosen when they are first read, from a [`Plan`], and
//! are well-typed by construction, so a plan is never trusted.

mod assumptions;
mod calls;
mod choices;
mod evaluation;
mod floats;
mod functions;
mod intrinsics;
mod loops;
mod objects;
mod paths;
mod quantifiers;
mod statements;
mod tracing;
mod trial;
mod value;
mod world;

pub use choices::{ENTRY, Key, LATER, Moment, Plan, Sketch, moment};
pub use floats::telling_floats;
pub use tracing::State;
pub use trial::Property;
pub use value::{Heap, Id, Locations, NULL, STRANGER, Value};
pub use world::World;

use super::Blame;
use crate::logic::{Claim, Fault, Label, Modal, Name, Op, Shared, Site, StatementKind, Symbol, Term, Termination};
use crate::solver::Slot;
use choices::LIBRARY;
use indexmap::{IndexMap, IndexSet};
use objects::Object;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use statements::Flow;
use std::rc::Rc;

/// How deeply terms, blocks and calls may nest, which bounds the stack.
const DEEPEST: u32 = 300;

pub type Variables = IndexMap<Symbol, Value, FxBuildHasher>;

/// Why a value is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A specification does what would throw in Java.
    Unspecified(Fault),
    Undecided,
}

pub enum Stop {
    /// Of a term only: evaluation goes on around it.
    Unknown(Doubt),
    /// The run shows nothing: it is over, an assumption is false, or a callee broke its own contract.
    Abandoned,
    Exhausted,
    Broken(Box<Violation>),
}

type Outcome<T> = Result<T, Stop>;

fn undecided<T>() -> Outcome<T> {
    Err(Stop::Unknown(Doubt::Undecided))
}

/// `None` for an unknown value.
fn known<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    if let Err(Stop::Unknown(_)) = outcome { Ok(None) } else { outcome.map(Some) }
}

/// A clause that is false.
#[derive(Clone, Default)]
pub struct Violation {
    /// Down to the failing conjunct, outermost first.
    pub labels: Vec<Shared<Label>>,
    /// The values of the quantified variables for which it fails.
    pub witnesses: Vec<(Name, Value)>,
    /// A variant or a measure that does not decrease, before and after.
    pub measures: Option<[loops::Measure; 2]>,
}

impl Violation {
    fn of(claim: Claim, site: &Site) -> Violation {
        Violation { labels: vec![Shared::new(Label { claim, site: site.clone() })], ..Violation::default() }
    }
}

#[derive(Clone)]
pub struct Thrown {
    pub site: Site,
    pub fault: Option<Fault>,
    /// The callee that it came out of.
    pub callee: Option<Name>,
    pub variables: Variables,
}

/// A call or a loop that was not run, and left some state that its specification allows.
pub struct Abstraction {
    pub moment: Moment,
    pub site: Site,
    /// `None` for a loop.
    pub callee: Option<Name>,
    /// It could have been run.
    pub has_code: bool,
    /// The result, or the locals that the loop assigns.
    pub variables: Vec<(Symbol, Value)>,
    pub heap: Rc<Heap>,
    query: Option<Symbol>,
}

#[derive(Clone)]
pub enum Event {
    Statement,
    Condition(bool),
    /// Whether a for-each loop goes on.
    Each(bool),
    Case,
    Call(Name),
    Return(Option<Value>),
    Throw(Id),
    Catch(Id),
    /// A position in [`Run::abstractions`].
    Abstraction(usize),
}

/// One run of an obligation.
pub struct Run<'a> {
    pub world: &'a World<'a>,
    plan: &'a Plan,
    pub fuel: u64,
    depth: u32,

    /// Every choice so far.
    pub answers: IndexMap<Key, Value, FxBuildHasher>,
    /// Those that no assumption dictated.
    pub chosen: Vec<Key>,
    /// How many options each pick had.
    pub options: Vec<u32>,
    /// The moments at which a specification left something to choose.
    free: IndexSet<Moment, FxBuildHasher>,
    /// The moments of calls into the library. The JDK has one answer, so what its contract leaves open is unknown.
    opaque: FxHashSet<Moment>,
    /// The strings that the library may or may not have made anew.
    aliasable: FxHashSet<Id>,
    pub objects: IndexMap<Id, Object, FxBuildHasher>,
    next_id: Id,
    /// Fields that stand for all: no set of locations and no heap tells any other from one of these.
    slots: IndexSet<Slot, FxBuildHasher>,
    visits: FxHashMap<Site, u32>,
    /// Counts the changes to the heap.
    changes: u32,
    /// What pure callees have been taken to return, by a hash of the call and of `changes`.
    pure_results: FxHashMap<u64, Value>,

    pub entry: Rc<Heap>,
    pub heap: Rc<Heap>,
    pub variables: Variables,
    bound: Vec<Value>,
    /// The applications of defined symbols that are being evaluated.
    active: Vec<(Symbol, Vec<Value>)>,
    termination: Termination,
    /// The call whose code is running, if that code answers to a contract of its own.
    callee: Option<Site>,
    is_in_specification: bool,

    pub abstractions: Vec<Abstraction>,
    pub thrown: FxHashMap<Id, Thrown>,
    /// The exception that left the method.
    pub exception: Option<Id>,
    pub has_ended: bool,
    pub path: Vec<(Site, Event)>,
    /// For the first `kept_states` events of the path.
    pub states: Vec<State>,
    pub kept_states: usize,
    /// The locations that the code or the broken clause touched. Only a complete plan's run records them and the path.
    pub touched: IndexSet<(Id, Slot), FxBuildHasher>,
    is_watching: bool,
}

impl<'a> Run<'a> {
    pub fn new(world: &'a World<'a>, plan: &'a Plan, fuel: u64) -> Run<'a> {
        let entry = Heap::on_entry();
        let (answers, options, free, objects, slots, visits, variables, bound, active) = Default::default();
        let (abstractions, thrown, path, touched) = Default::default();
        Run {
            world,
            plan,
            fuel,
            depth: 0,
            answers,
            options,
            free,
            objects,
            next_id: plan.unused_id(),
            slots,
            visits,
            changes: 0,
            chosen: Vec::new(),
            opaque: [LIBRARY].into_iter().collect(),
            aliasable: FxHashSet::default(),
            pure_results: FxHashMap::default(),
            heap: entry.clone(),
            entry,
            variables,
            bound,
            active,
            termination: Termination::Diamond,
            callee: None,
            is_in_specification: false,
            abstractions,
            thrown,
            exception: None,
            has_ended: false,

            path,
            states: Vec::new(),
            kept_states: 0,
            touched,
            is_watching: false,
        }
    }

    /// Runs the obligation. `Ok` means that its assumptions hold and that no clause was found false.
    pub fn check(&mut self) -> Result<(), Stop> {
        let world = self.world;
        self.preload()?;
        world.assumptions.iter().chain(&self.plan.assumed).try_for_each(|assumption| self.assume(assumption))?;
        if self.plan.is_complete {
            world.inputs.iter().try_for_each(|input| self.force(self.input(input)).map(drop))?;
        }
        let outcome = world.subject.proof.obligation().sequent.right.iter().try_for_each(|claim| self.show(claim));
        let is_specified = |query: &Symbol| world.specified.borrow().contains(query);
        let hides_code = |skipped: &Abstraction| skipped.has_code && skipped.query.as_ref().is_some_and(is_specified);
        if self.abstractions.iter().any(hides_code) { Err(Stop::Abandoned) } else { outcome }
    }

    fn show(&mut self, claim: &Term) -> Outcome<()> {
        let Some(modal) = Modal::of(claim) else {
            return match (claim.op(), claim.args()) {
                (Op::And, parts) => parts.iter().try_for_each(|part| self.show(part)),
                (Op::Implies, [premise, rest]) => {
                    if self.truth(premise)? {
                        self.show(rest)
                    } else {
                        Ok(())
                    }
                }
                _ => self.demand(claim, None),
            };
        };
        self.termination = modal.termination;
        for (variable, value) in modal.variables.iter().zip(&modal.values).filter(|(v, _)| **v != Symbol::heap()) {
            let value = self.lazy(value)?;
            self.variables.insert(variable.clone(), value);
        }
        let mut body: Vec<_> = modal.code.iter().cloned().collect();
        let end = body.pop();
        self.is_watching = self.plan.is_complete;
        let flow = self.block(&body)?;
        self.has_ended = true;
        match (flow, end.as_ref().map(|end| &end.kind)) {
            (Flow::Throw(exception), _) => {
                self.exception = Some(exception);
                self.variables.insert(Symbol::exception(), Value::Ref(exception));
                return self.demand(&modal.thrown, None);
            }
            (Flow::Return(Some(value)), Some(StatementKind::EndMethod { result: Some(result), .. })) => {
                self.variables.insert(result.clone(), value);
            }
            _ => {}
        }
        self.demand(&modal.returned, None)
    }

    /// The call or loop whose specification let the run take a way that its code need not take.
    pub fn culprit(&self) -> Option<&Abstraction> {
        let free = self.abstractions.iter().rfind(|skipped| self.free.contains(&skipped.moment));
        free.or(self.abstractions.iter().rfind(|skipped| skipped.has_code))
    }

    pub fn blame(&self) -> Blame {
        match self.culprit() {
            None => Blame::Code,
            Some(Abstraction { callee: None, .. }) => Blame::WeakInvariant,
            Some(_) => Blame::WeakContract,
        }
    }

    fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.fuel = self.fuel.saturating_sub(steps as u64);
        if self.fuel == 0 { Err(Stop::Exhausted) } else { Ok(()) }
    }

    /// One step, one level deeper.
    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.spend(1)?;
        if self.depth >= DEEPEST {
            return Err(Stop::Exhausted);
        }
        self.depth += 1;
        let outcome = inner(self);
        self.depth -= 1;
        outcome
    }

    /// With other variables, and outside all binders.
    fn within<T>(&mut self, variables: Variables, inner: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (std::mem::replace(&mut self.variables, variables), std::mem::take(&mut self.bound));
        let outcome = inner(self);
        (self.variables, self.bound) = outer;
        outcome
    }

    fn watching<T>(&mut self, is_watching: bool, inner: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.is_watching, is_watching && self.plan.is_complete);
        let outcome = inner(self);
        self.is_watching = outer;
        outcome
    }

    fn record(&mut self, site: &Site, event: Event) {
        if self.plan.is_complete && self.callee.is_none() {
            self.path.push((site.clone(), event));
            if self.states.len() < self.kept_states {
                self.states.push(self.state());
            }
        }
    }
}
