//! The typed program as logic: method bodies, contracts, placeholders, defs and proof obligations.
//!
//! [`translate`] gives two views of one program. An [`Environment`] has all that a partial proof may see. The defs
//! and the bodies of invariants are only in [`Definitions`]. Both translate on demand.

mod accessible;
mod alternatives;
mod arrays;
mod blocks;
mod body;
mod bridges;
mod calls;
mod checks;
mod comprehension;
mod contract;
mod counters;
mod creation;
mod deeds;
mod definedness;
mod definitions;
mod dispatch;
mod duties;
mod elements;
mod enclosing;
mod evaluation;
mod facts;
mod failures;
mod faults;
mod finals;
mod floats;
mod formula;
mod free;
mod implied;
mod initialisation;
mod inputs;
mod integers;
mod interfaces;
mod intrinsics;
mod justification;
mod literals;
mod loop_placeholders;
mod maps;
mod model_fields;
mod modularity;
mod moments;
mod new_object;
mod objects;
mod obligation;
mod permissions;
mod precedence;
mod probes;
mod queries;
mod query_contracts;
mod reach;
mod reads;
mod recursion;
mod retention;
mod runs;
mod sequence_operators;
mod static_reads;
mod symbols;
mod termination;
mod types;
mod uninterpreted;
mod vocabulary;

pub use alternatives::{Alternative, Influence};
pub use body::Body;
pub use checks::Check;
pub use comprehension::{fold, folds};
pub use contract::{Case, CaseId, Contract, Signature};
pub use definitions::{Axiom, Definition, Definitions, Gap};
pub use duties::{Duty, DutyKind};
pub use integers::IntMode;
pub use intrinsics::LibraryFunction;
pub use justification::{Need, Trusted};
pub use obligation::{Obligation, admissible};
pub use reach::Path;
pub use symbols::Origin;

use crate::dialect::{Convention, Dialect};
use crate::logic::{Name, Shared, Site, Symbol, Term, TypeSet};
use crate::program::{Changes, ClassId, FieldId, MethodId, Program, Type, Unsupported};
use crate::syntax::Span;
use duties::Fulfilments;
use facts::{Facts, Structure, Table};
use retention::Memo;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

pub type Translation = (Environment, Definitions);

pub fn translate(program: Program, mode: IntMode) -> Translation {
    Translator { program, mode, ..Translator::default() }.views()
}

/// Takes over from `earlier` each result that has read nothing which has changed. To the changes of the members it adds
/// those of the facts about the whole program.
pub fn translate_after(program: Program, earlier: &Definitions, changes: &mut Changes) -> Translation {
    let structure = if changes.keeps_outlines { earlier.translator.structure.clone() } else { Rc::default() };
    let translator = Translator { program, mode: earlier.translator.mode, structure, ..Translator::default() };
    translator.inherit(&earlier.translator, changes);
    let (environment, mut definitions) = translator.views();
    definitions.inherit(earlier, changes);
    (environment, definitions)
}

/// Bodies, contracts and obligations, with placeholders and invariants as uninterpreted symbols.
#[derive(Clone)]
pub struct Environment(Rc<Translator>, View);

/// How a proof sees the bodies and contracts of callees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum View {
    /// As the source has them.
    Written,
    /// A recursive method without a contract has a default one.
    Checks,
    /// Likewise, and exceptions that are no faults are marked.
    Faults,
}

impl Environment {
    pub fn mode(&self) -> IntMode {
        self.0.mode
    }

    pub fn dialect(&self) -> Dialect {
        self.0.program.dialect
    }

    /// The obligations, in source order.
    pub fn duties(&self) -> &[Duty] {
        self.0.duties().all()
    }

    /// The checks, in source order.
    pub fn checks(&self) -> &[Duty] {
        self.0.checks().all()
    }

    /// The obligation or the check with this id.
    pub fn duty(&self, id: &str) -> Option<&Duty> {
        self.0.duties().named(id).or_else(|| self.0.checks().named(id))
    }

    /// The environment in which a duty is to be proved.
    pub fn for_duty(&self, duty: &Duty) -> Environment {
        Environment(self.0.clone(), self.0.view_of(duty))
    }

    /// Whether a loop or a recursion without a specification gets a guess, as in a check.
    pub fn is_checking(&self) -> bool {
        self.1 != View::Written
    }

    /// Whether the dialect lets the duty's code run for ever, for want of a measure.
    pub fn waives_termination(&self, duty: &Duty) -> bool {
        self.0.waives_termination(duty)
    }

    /// Whether a measure that is given must fall even where the code need not end.
    pub fn checks_every_measure(&self) -> bool {
        self.0.has(Convention::PartialCorrectness)
    }

    pub fn obligation(&self, duty: &Duty) -> Result<Obligation, Unsupported> {
        self.0.obligations.get(&duty.id, || {
            // In another version the id may mean another duty, so this counts as a look at it.
            self.duty(&duty.id);
            self.0.obligation(duty)
        })
    }

    /// The method's own cases and those that it inherits. `None` if there are none.
    pub fn contract(&self, method: &str) -> Option<Result<Rc<Contract>, Unsupported>> {
        match self.0.methods().get(method) {
            Some(id) => self.0.contract_in(*id, self.1),
            None => Some(Ok(self.0.array_makers.known(method)?.0)),
        }
    }

    /// One case, in the variables of the method that it is written on.
    pub fn case(&self, id: CaseId) -> Option<(Signature, Rc<Case>)> {
        Some((self.0.signature(id.method), self.0.case_for(id, id.method).ok()?))
    }

    pub fn body(&self, method: &str) -> Option<Rc<Body>> {
        match self.0.methods().get(method) {
            Some(id) => self.0.body_in(*id, self.1),
            None if dispatch::is_dispatcher(method) => self.0.dispatching_body(method),
            None => Some(self.0.array_makers.known(method)?.1),
        }
    }

    /// The key of a body that calls whichever method runs for the receiver's class.
    pub fn dispatcher(&self, method: &str) -> Name {
        dispatch::dispatcher(method)
    }

    /// Whether a call to `callee` can lead to a run of `caller`'s body.
    pub fn leads_back(&self, callee: &str, caller: &str) -> bool {
        let id = |key: &str| self.0.methods().get(key).copied();
        id(callee).zip(id(caller)).is_some_and(|(callee, caller)| self.0.reaches(callee, caller, calls::Edges::Code))
    }

    /// What makes a method's contract true.
    pub fn justification(&self, method: &str) -> Vec<Need> {
        match self.0.methods().get(method) {
            Some(id) => self.0.justification(*id, self.1),
            None if self.0.array_makers.known(method).is_some() => Vec::new(),
            None => vec![Need::Missing(format!("the contract of `{method}`").into())],
        }
    }

    /// What makes the static invariants true to begin with.
    pub fn initialisers(&self) -> &[Need] {
        self.0.initialisers()
    }

    /// What makes the assumptions of a duty's root true, if no caller shows them.
    pub fn premises(&self, duty: &Duty) -> Vec<Need> {
        self.0.premises(duty)
    }

    pub fn trusted(&self) -> Rc<Trusted> {
        self.0.trusted()
    }

    /// The part of a frame that can change.
    pub fn without_final_fields(&self, frame: &Term) -> Term {
        self.0.without_final_fields(frame)
    }

    pub fn span(&self, site: &Site) -> Option<Span> {
        self.0.span(site)
    }

    /// The `reachable` statements that the duty answers for.
    pub fn places_to_reach(&self, duty: &Duty) -> Vec<Span> {
        self.0.places_to_reach(duty)
    }

    /// An obligation that a run breaks if it gets to this one of them.
    pub fn probe(&self, duty: &Duty, place: Span) -> Result<Obligation, Unsupported> {
        self.0.probe(duty, place)
    }
}

type Translated<T> = Result<T, Unsupported>;

fn unsupported<T>(what: impl Into<String>, span: Span) -> Translated<T> {
    Err(Unsupported { what: what.into(), span })
}

#[derive(Default)]
struct Translator {
    program: Program,
    mode: IntMode,
    sites: RefCell<FxHashMap<Name, Vec<Span>>>,
    origins: RefCell<FxHashMap<Symbol, Origin>>,

    structure: Rc<Structure>,
    facts: Facts,
    trusted: Memo<(), Rc<Trusted>>,

    // Facts about one class or member.
    fulfilments: Memo<ClassId, Fulfilments>,
    duties_by_class: Memo<(ClassId, Fulfilments), Rc<[Duty]>>,
    assumes: Memo<ClassId, Vec<Span>>,
    checks_by_class: Memo<ClassId, Rc<[Duty]>>,
    obligations: Memo<Name, Translated<Obligation>>,
    targets: Memo<(ClassId, MethodId), Rc<[calls::Target]>>,
    initialiser_effects: Memo<ClassId, Rc<initialisation::Effects>>,
    ghost_constants: Memo<FieldId, Option<Term>>,
    default_cases: Memo<MethodId, Translated<Rc<Case>>>,
    inlined_callees: Memo<MethodId, Rc<[MethodId]>>,
    is_recursive_in_line: Memo<MethodId, bool>,
    is_known_by_default: Memo<MethodId, bool>,
    hides_body: Memo<MethodId, bool>,
    own_deeds: Memo<MethodId, Rc<deeds::Deeds>>,
    deeds: Memo<MethodId, Rc<deeds::Deeds>>,
    lacks_measure: Memo<MethodId, bool>,
    is_on_cycle: Memo<ClassId, bool>,
    parts: Memo<(ClassId, bool), Rc<[FieldId]>>,
    members: Memo<ClassId, Rc<[ClassId]>>,
    type_sets: Memo<Type, Shared<TypeSet>>,
    fields: Memo<FieldId, Term>,
    array_makers: Memo<Name, arrays::BuiltIn>,
    locals: Memo<MethodId, Rc<[Symbol]>>,
    cases: Memo<CaseId, Translated<Rc<Case>>>,
    contracts: Memo<MethodId, Option<Translated<Rc<Contract>>>>,
    bodies: Memo<MethodId, Option<Rc<Body>>>,
    edges: Memo<(MethodId, calls::Edges), Rc<[MethodId]>>,
    reachable: Memo<(MethodId, calls::Edges), Rc<[MethodId]>>,
}

impl Translator {
    fn views(self) -> Translation {
        let translator = Rc::new(self);
        (Environment(translator.clone(), translator.view_of_obligations()), Definitions::new(translator))
    }

    fn has(&self, convention: Convention) -> bool {
        self.program.dialect.has(convention)
    }

    fn view_of_obligations(&self) -> View {
        if self.has(Convention::GuessedSpecifications) { View::Faults } else { View::Written }
    }

    /// By key.
    fn methods(&self) -> Table<'_, Name, MethodId> {
        self.structure.methods.get_or_init(|| self.program.methods().map(|(id, own)| (own.key.clone(), id)).collect())
    }

    /// The next site of `owner`.
    fn site(&self, owner: &Name, span: Span) -> Site {
        let mut sites = self.sites.borrow_mut();
        let spans = sites.entry(owner.clone()).or_default();
        spans.push(span);
        Site { owner: owner.clone(), index: spans.len() as u32 - 1 }
    }

    fn span(&self, site: &Site) -> Option<Span> {
        self.sites.borrow().get(&site.owner)?.get(site.index as usize).copied()
    }

    /// Starts an owner's sites anew, so that translating it again numbers them the same.
    fn owner(&self, name: String) -> Name {
        let owner: Name = name.into();
        self.sites.borrow_mut().remove(&owner);
        owner
    }

    fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        self.program.class_ids()
    }

    fn user_classes(&self) -> impl Iterator<Item = ClassId> {
        self.classes().filter(|class| !self.program.is_library(*class))
    }

    fn user_methods(&self) -> impl Iterator<Item = MethodId> {
        self.user_classes().flat_map(|class| self.program[class].methods.iter().copied())
    }

    /// A class's methods and constructors, and its static initialiser.
    fn code_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> {
        self.program[class].methods.iter().copied().chain(self.program[class].static_initialiser)
    }

    fn is_users(&self, id: MethodId) -> bool {
        !self.program.is_library(self.program[id].class)
    }
}
