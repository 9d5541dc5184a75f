//! The typed program as logic: method bodies, contracts, placeholders, defs and proof obligations.
//!
//! [`translate`] gives two views of one program. An [`Environment`] has all that a partial proof may see. The defs
//! and the bodies of invariants are only in [`Definitions`]. Both translate on demand.

mod accessible;
mod arrays;
mod body;
mod calls;
mod comprehension;
mod contract;
mod definitions;
mod evaluation;
mod formula;
mod integers;
mod literals;
mod obligation;
mod queries;
mod reads;
mod recursion;
mod symbols;
mod types;
mod vocabulary;

pub use body::Body;
pub use comprehension::{fold, folds};
pub use contract::{Case, CaseId, Contract, Signature};
pub use definitions::{Axiom, Definition, Definitions, Gap};
pub use integers::IntMode;
pub use obligation::{Duty, DutyKind, Obligation, admissible};
pub use symbols::Origin;

use crate::logic::{Name, Shared, Site, Symbol, Term, TypeSet};
use crate::program::{ClassId, FieldId, MethodId, Program, Type, Unsupported};
use crate::syntax::Span;
use rustc_hash::FxHashMap;
use std::cell::{OnceCell, RefCell};
use std::hash::Hash;
use std::rc::Rc;

pub fn translate(program: Program, mode: IntMode) -> (Environment, Definitions) {
    let methods = (0..).map(MethodId).zip(&program.methods).map(|(id, method)| (method.key.clone(), id)).collect();
    let translator = Rc::new(Translator { program, mode, methods, ..Translator::default() });
    (Environment(translator.clone()), Definitions::new(translator))
}

/// Bodies, contracts and obligations, with placeholders and invariants as uninterpreted symbols.
#[derive(Clone)]
pub struct Environment(Rc<Translator>);

impl Environment {
    pub fn mode(&self) -> IntMode {
        self.0.mode
    }

    /// All that is to be proved, in source order.
    pub fn duties(&self) -> &[Duty] {
        self.0.duties()
    }

    pub fn obligation(&self, duty: &Duty) -> Result<Obligation, Unsupported> {
        self.0.obligation(duty)
    }

    /// The method's own cases and those that it inherits. `None` if there are none.
    pub fn contract(&self, method: &str) -> Option<Result<Rc<Contract>, Unsupported>> {
        match self.0.methods.get(method) {
            Some(id) => self.0.contract(*id),
            None => Some(Ok(self.0.array_makers.borrow().get(method)?.0.clone())),
        }
    }

    /// One case, in the variables of the method that it is written on.
    pub fn case(&self, id: CaseId) -> Option<(Signature, Rc<Case>)> {
        Some((self.0.signature(id.method), self.0.case_for(id, id.method).ok()?))
    }

    pub fn body(&self, method: &str) -> Option<Rc<Body>> {
        match self.0.methods.get(method) {
            Some(id) => self.0.body(*id),
            None => Some(self.0.array_makers.borrow().get(method)?.1.clone()),
        }
    }

    /// Whether a call to `callee` can lead to a run of `caller`'s body.
    pub fn leads_back(&self, callee: &str, caller: &str) -> bool {
        let id = |key: &str| self.0.methods.get(key).copied();
        id(callee).zip(id(caller)).is_some_and(|(callee, caller)| self.0.reaches(callee, caller, calls::Edges::Code))
    }

    /// The ids of the obligations that make a method's contract true. An id that is not among the duties stands for
    /// a case that no body is there to fulfil.
    pub fn justification(&self, method: &str) -> Vec<Name> {
        self.0.methods.get(method).map(|id| self.0.justification(*id)).unwrap_or_default()
    }

    /// The ids of the obligations that make the static invariants true to begin with.
    pub fn initialisers(&self) -> Vec<Name> {
        let is_initialiser = |duty: &&Duty| matches!(duty.kind, DutyKind::Initialiser(_));
        self.duties().iter().filter(is_initialiser).map(|duty| duty.id.clone()).collect()
    }

    pub fn span(&self, site: &Site) -> Option<Span> {
        self.0.sites.borrow().get(&site.owner)?.get(site.index as usize).copied()
    }
}

/// Values that are computed once. The computation may itself use the table.
struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo(RefCell::default())
    }
}

impl<K: Hash + Eq + Clone, V: Clone> Memo<K, V> {
    fn get(&self, key: &K, compute: impl FnOnce() -> V) -> V {
        if let Some(value) = self.0.borrow().get(key) {
            return value.clone();
        }
        let value = compute();
        self.0.borrow_mut().insert(key.clone(), value.clone());
        value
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
    methods: FxHashMap<Name, MethodId>,
    sites: RefCell<FxHashMap<Name, Vec<Span>>>,
    origins: RefCell<FxHashMap<Symbol, Origin>>,
    array_makers: RefCell<FxHashMap<Name, arrays::BuiltIn>>,
    duties: OnceCell<Vec<Duty>>,
    most_dimensions: OnceCell<usize>,
    members: Memo<ClassId, Rc<[ClassId]>>,
    type_sets: Memo<Type, Shared<TypeSet>>,
    fields: Memo<FieldId, Term>,
    locals: Memo<MethodId, Rc<[Symbol]>>,
    cases: Memo<CaseId, Translated<Rc<Case>>>,
    contracts: Memo<MethodId, Option<Translated<Rc<Contract>>>>,
    bodies: Memo<MethodId, Option<Rc<Body>>>,
    edges: Memo<(MethodId, calls::Edges), Rc<[MethodId]>>,
    reachable: Memo<(MethodId, calls::Edges), Rc<[MethodId]>>,
}

impl Translator {
    /// The next site of `owner`.
    fn site(&self, owner: &Name, span: Span) -> Site {
        let mut sites = self.sites.borrow_mut();
        let spans = sites.entry(owner.clone()).or_default();
        spans.push(span);
        Site { owner: owner.clone(), index: spans.len() as u32 - 1 }
    }

    /// Starts an owner's sites anew, so that translating it again numbers them the same.
    fn owner(&self, name: String) -> Name {
        let owner: Name = name.into();
        self.sites.borrow_mut().remove(&owner);
        owner
    }

    fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.program.classes.len() as u32).map(ClassId)
    }

    fn user_classes(&self) -> impl Iterator<Item = ClassId> {
        self.classes().filter(|class| !self.program.is_library(*class))
    }
}
