//! What a run of some code may do, as far as its text shows.
//!
//! It only chooses what a contract or a loop says unasked, and all of that is then proved.

use super::Translator;
use super::types::is_reference;
use crate::logic::ElementKind;
use crate::program::{
    Behavior, Builtin, ClassId, Clause, Dispatch, Expr, ExprKind, FieldId, LocalId, Loop, MethodId, Purity,
};
use crate::program::{Stmt, StmtKind, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::rc::Rc;

type Set<T> = IndexSet<T, FxBuildHasher>;

/// A part of the heap, in whichever object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Region {
    Field(FieldId),
    Elements(ElementKind),
}

#[derive(Clone, Default)]
pub(super) struct Deeds {
    /// The methods that its calls may run.
    pub callees: Set<MethodId>,
    /// Once for each assignment or declaration.
    pub assigned: Vec<LocalId>,
    pub written: Set<Region>,
    pub read: Set<Region>,
    /// It writes an element, a static field, or a field of an object other than `this`.
    pub writes_others: bool,
    pub writes_own: bool,
    pub reads_others: bool,
    /// The unchecked exceptions that the user's code throws, or that the user's contracts allow.
    pub thrown: Set<ClassId>,
    /// The classes of the values that it works with.
    pub classes: Set<ClassId>,
    /// A proof cannot show that it creates no object.
    pub allocates: bool,
    pub has_loop: bool,
    pub has_loop_frame: bool,
    pub has_continue: bool,
}

/// The JML expressions that stand in the statement itself.
fn specifications(statement: &Stmt) -> Vec<&Expr> {
    match &statement.kind {
        StmtKind::Assert(expr) | StmtKind::Assume(expr) | StmtKind::Declare { init: Some(expr), ghost: true, .. } => {
            vec![expr]
        }
        StmtKind::Set { target, value } => vec![target, value],
        StmtKind::Loop(repeated) => repeated
            .spec
            .iter()
            .flat_map(|spec| spec.invariants.iter().chain(&spec.decreases).chain(&spec.assignable))
            .collect(),
        _ => Vec::new(),
    }
}

/// Visits the expressions of Java in the statement, and not those of JML.
pub(super) fn walk_code(statement: &Stmt, visit: &mut impl FnMut(&Expr)) {
    let mut in_jml = FxHashSet::<*const Expr>::default();
    let mut note = |inner: &Stmt| {
        specifications(inner).into_iter().for_each(|expr| expr.walk(&mut |part| in_jml.extend([&raw const *part])))
    };
    statement.walk(&mut note, &mut |_| {});
    statement.walk(&mut |_| {}, &mut |expr| {
        if !in_jml.contains(&&raw const *expr) {
            visit(expr)
        }
    });
}

/// The class of a value, or of the objects in an array.
pub(super) fn class_in(ty: &Type) -> Option<ClassId> {
    match ty {
        Type::Class(class) => Some(*class),
        Type::Array(element) => class_in(element),
        _ => None,
    }
}

impl Deeds {
    fn include(&mut self, other: &Deeds) {
        self.callees.extend(&other.callees);
        self.written.extend(&other.written);
        self.read.extend(&other.read);
        self.thrown.extend(&other.thrown);
        self.classes.extend(&other.classes);
        self.allocates |= other.allocates;
        self.has_loop |= other.has_loop;
    }
}

impl Translator {
    pub(super) fn region(&self, place: &Expr) -> Option<Region> {
        match &place.kind {
            ExprKind::Field(_, field) => Some(Region::Field(*field)),
            ExprKind::Index(array, _) if array.ty != Type::Seq => Some(Region::Elements(self.element_kind(&array.ty))),
            _ => None,
        }
    }

    /// The kinds of array whose elements the expression itself reads. The library often does so in JML, or in code that
    /// is not there.
    pub(super) fn arrays_read(&self, expr: &Expr) -> Vec<ElementKind> {
        let arrays = match &expr.kind {
            ExprKind::Index(array, _) => std::slice::from_ref(&**array),
            ExprKind::Builtin(Builtin::ArrayToSeq | Builtin::NonNullElements, args) => args,
            ExprKind::Call { method, args, .. } | ExprKind::New { constructor: method, args }
                if !self.is_users(*method) =>
            {
                args
            }
            _ => &[],
        };
        arrays.iter().filter(|own| matches!(own.ty, Type::Array(_))).map(|own| self.element_kind(&own.ty)).collect()
    }

    fn note_write(&self, target: &Expr, deeds: &mut Deeds) {
        deeds.written.extend(self.region(target));
        match &target.kind {
            ExprKind::Local(local) => deeds.assigned.push(*local),
            ExprKind::Field(Some(object), _) if matches!(object.kind, ExprKind::This) => deeds.writes_own = true,
            _ => deeds.writes_others = true,
        }
    }

    fn note_exception(&self, class: ClassId, deeds: &mut Deeds) {
        let unchecked = self.program.library_class("RuntimeException");
        if self.program[class].supertypes.contains(&unchecked) {
            deeds.thrown.insert(class);
        } else if self.program[unchecked].supertypes.contains(&class) {
            deeds.thrown.insert(unchecked);
        }
    }

    /// `stored` is the target of the last plain assignment, which is visited next and is not read.
    fn note_code(&self, expr: &Expr, stored: &mut *const Expr, deeds: &mut Deeds) {
        match &expr.kind {
            ExprKind::Assign { target, op: None, .. } => {
                *stored = &raw const **target;
                self.note_write(target, deeds);
            }
            ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => self.note_write(target, deeds),
            ExprKind::Call { method, dispatch: Dispatch::Virtual | Dispatch::Lemma, .. } => {
                deeds.callees.extend(self.family(*method))
            }
            ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => {
                deeds.callees.extend([*method])
            }
            _ if std::ptr::eq(expr, *stored) => {}
            ExprKind::Field(Some(object), _) if matches!(object.kind, ExprKind::This) => {
                deeds.read.extend(self.region(expr))
            }
            _ => {
                deeds.read.extend(self.region(expr));
                deeds.reads_others |= self.region(expr).is_some();
            }
        }
    }

    fn note_statement(&self, statement: &Stmt, deeds: &mut Deeds) {
        let mut visit = |inner: &Stmt| match &inner.kind {
            StmtKind::Declare { local, .. } => deeds.assigned.push(*local),
            StmtKind::Set { target, .. } => self.note_write(target, deeds),
            StmtKind::Throw(exception) => {
                class_in(&exception.ty).into_iter().for_each(|class| self.note_exception(class, deeds))
            }
            StmtKind::Try { catches, .. } => {
                deeds.assigned.extend(catches.iter().map(|catch| catch.local));
                deeds.allocates = true;
            }
            StmtKind::Loop(repeated) => {
                deeds.has_loop = true;
                deeds.has_loop_frame |= repeated.spec.iter().any(|spec| !spec.assignable.is_empty());
            }
            StmtKind::Continue(_) => deeds.has_continue = true,
            _ => {}
        };
        statement.walk(&mut visit, &mut |_| {});
        statement.walk(&mut |_| {}, &mut |expr| {
            deeds.classes.extend(class_in(&expr.ty));
            deeds.allocates |= self.creates(expr);
        });
        let mut stored = std::ptr::null();
        walk_code(statement, &mut |expr| self.note_code(expr, &mut stored, deeds));
    }

    /// Those of an iteration, without what its callees do.
    pub(super) fn loop_deeds(&self, repeated: &Loop) -> Deeds {
        let (mut deeds, mut stored) = (Deeds::default(), std::ptr::null());
        self.note_statement(&repeated.body, &mut deeds);
        for part in repeated.guard.iter().chain(&repeated.update) {
            part.walk(&mut |expr| self.note_code(expr, &mut stored, &mut deeds));
        }
        deeds
    }

    /// Those of a method's body and contract, without what its callees do.
    pub(super) fn own_deeds(&self, id: MethodId) -> Rc<Deeds> {
        self.own_deeds.get(&id, || {
            let (method, mut deeds) = (&self.program[id], Deeds::default());
            method.body.iter().flatten().for_each(|statement| self.note_statement(statement, &mut deeds));
            let parameters = method.locals[..method.arity].iter().map(|local| &local.ty);
            let is_impure = method.purity == Purity::Impure;
            if self.is_users(id) {
                self.note_contract(id, &mut deeds);
                deeds.classes.extend(parameters.chain([&method.result]).filter_map(class_in));
                deeds.allocates |= is_impure || (method.body.is_none() && is_reference(&method.result));
                deeds.allocates |= deeds.has_loop_frame && !deeds.callees.is_empty();
            } else {
                let is_native = method.body.is_none();
                let arrays = parameters.filter(|ty| matches!(ty, Type::Array(_)));
                let regions: Vec<Region> = arrays.map(|ty| Region::Elements(self.element_kind(ty))).collect();
                deeds.written.extend(regions.iter().filter(|_| is_impure && is_native));
                deeds.read.extend(regions);
                let fields = self.program[method.class].fields.iter().filter(|_| is_native && !method.is_static);
                deeds.read.extend(fields.map(|field| Region::Field(*field)));
                deeds.allocates |= is_native && method.purity != Purity::Strict;
            }
            deeds.writes_others |= method.body.is_none() && is_impure;
            if !self.is_users(id) {
                deeds.thrown.clear();
            }
            Rc::new(deeds)
        })
    }

    fn note_contract(&self, id: MethodId, deeds: &mut Deeds) {
        let method = &self.program[id];
        let mut named = method.throws.clone();
        for case in &method.cases {
            named.extend(case.signals_only.iter().flat_map(|(classes, _)| classes));
            if case.signals_only.is_empty() && case.behavior == Behavior::Exceptional {
                named.push(self.program.library_class("RuntimeException"));
            } else if case.signals_only.is_empty() && case.behavior == Behavior::Unstated {
                named.extend(
                    case.signals.iter().map(|signals| signals.exception).filter(|class| !self.is_broad(*class)),
                );
            }
            deeds.allocates |= case
                .assignable
                .iter()
                .any(|clause| !matches!(clause, Clause::Concrete { expr, .. } if is_nothing(expr)));
            for clause in case.requires.iter().chain(&case.ensures) {
                if let Clause::Concrete { expr, .. } = clause {
                    expr.walk(&mut |part| deeds.classes.extend(class_in(&part.ty)));
                }
            }
        }
        deeds.allocates |= !named.is_empty();
        named.into_iter().for_each(|class| self.note_exception(class, deeds));
    }

    /// Those of all that a call of the method can lead to. Its `callees` are all these methods, its own family too.
    ///
    /// A callee's inherited cases speak for every method that inherits them, so those count as well.
    pub(super) fn deeds(&self, id: MethodId) -> Rc<Deeds> {
        self.deeds.get(&id, || {
            let mut deeds = Deeds { callees: self.family(id).into_iter().collect(), ..Deeds::default() };
            let mut next = 0;
            while let Some(&method) = deeds.callees.get_index(next) {
                let own = self.own_deeds(method);
                deeds.include(&own);
                deeds.writes_others |= own.writes_others || (own.writes_own && !self.program[method].is_constructor);
                deeds.callees.extend(self.case_ids(method).into_iter().flat_map(|case| self.family(case.method)));
                next += 1;
            }
            Rc::new(deeds)
        })
    }

    /// Those of an iteration, with what its callees do.
    pub(super) fn with_callees(&self, own: &Deeds) -> Deeds {
        let mut deeds = own.clone();
        own.callees.iter().for_each(|callee| deeds.include(&self.deeds(*callee)));
        deeds
    }
}

pub(super) fn is_nothing(frame: &Expr) -> bool {
    matches!(frame.kind, ExprKind::Builtin(Builtin::Nothing, _))
}
