//! Class initialisation.
//!
//! Proofs take every class to be initialised before `main` starts, while the JVM initialises one when it is first
//! used. No run can tell the two apart if each initialiser throws nothing, is on no cycle, writes only what belongs to
//! its class, and leaves a state that it could as well have left at the start. A class's check asks for these.

use super::calls::Edges;
use super::duties::Duty;
use super::facts::Set;
use super::obligation::{Obligation, initial};
use super::types::{is_reference, sort};
use super::{Translated, Translator, unsupported};
use crate::logic::{
    Block, Claim, Code, Modal, Name, Op, Sequent, Side, Site, StatementKind, Symbol, Term, Termination,
};
use crate::program::{ClassId, ClassKind, Expr, ExprKind, FieldId, FieldKind, MethodId, Stmt, StmtKind, Type, UnaryOp};
use crate::syntax::Span;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// What some code does with state that it did not get as an argument.
#[derive(Default)]
pub(super) struct Effects {
    static_reads: Vec<(FieldId, Span)>,
    static_writes: Vec<(FieldId, Span)>,
    /// The classes whose initialisation it can start.
    starts: IndexSet<ClassId, FxBuildHasher>,
    /// A `switch` on an enum. `javac` looks the arm up in a hidden class, whose initialiser starts every enum on which
    /// the top-level class switches.
    enum_switch: Option<Span>,
    /// It reads an element, or an instance field that is not final.
    reads_objects: bool,
    /// It writes an element, or an instance field outside that object's constructor.
    pub writes_objects: bool,
}

impl Effects {
    pub fn writes_statics(&self) -> bool {
        !self.static_writes.is_empty()
    }
}

impl Translator {
    /// Whether the class's initialisation has a static invariant to establish, or could break another class's.
    pub(super) fn has_initialiser_duty(&self, id: ClassId) -> bool {
        let reaches_out = |method: MethodId| {
            let is_foreign = |target: &Expr| match target.kind {
                ExprKind::Field(None, field) => self.program[field].class != id,
                _ => !matches!(target.kind, ExprKind::Local(_)),
            };
            let (mut sets, mut reaches_out) = (false, false);
            let mut visit = |inner: &Stmt| {
                sets |= match &inner.kind {
                    StmtKind::Set { target, .. } => is_foreign(target),
                    kind => matches!(kind, StmtKind::Unsupported(_)),
                }
            };
            for statement in self.program[method].body.iter().flatten() {
                statement.walk(&mut visit, &mut |expr: &Expr| {
                    reaches_out |= match &expr.kind {
                        ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => is_foreign(target),
                        ExprKind::Unsupported(_) => true,
                        ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => {
                            self.may_write(*method, Edges::Code)
                        }
                        _ => false,
                    }
                });
            }
            sets || reaches_out
        };
        let initialiser = self.program[id].static_initialiser;
        self.has_static_invariant(id)
            || initialiser.is_some_and(|method| self.has_assertions(method))
            || (!self.classes_with_static_invariants().is_empty() && initialiser.is_some_and(reaches_out))
    }

    /// From default values, the static initialisers lead to the class's static invariant, and keep the others'.
    pub(super) fn initialiser(&self, duty: &Duty, id: ClassId) -> Obligation {
        let heap = initial(&Symbol::heap());
        let termination = if self.waives_termination(duty) { Termination::Box } else { Termination::Diamond };
        self.run_initialiser(duty, id, termination, |site| {
            Term::and(self.classes_with_static_invariants().iter().map(|&other| {
                let before = if other == id { Term::truth() } else { self.static_invariant(other, &heap) };
                before
                    .implies(&self.static_invariant(other, &Term::heap()))
                    .labelled(Claim::Invariant(self.program[other].name.clone()), site)
            }))
        })
    }

    pub(super) fn initialiser_check(&self, duty: &Duty, id: ClassId) -> Translated<Obligation> {
        self.require_supported(id)?;
        self.require_no_cycle(id)?;
        self.require_independence(id)?;
        Ok(self.run_initialiser(duty, id, Termination::Box, |_| Term::truth()))
    }

    /// The initialisers may start at any moment, so of other classes' invariants they know only those that nothing
    /// can break for a while. On a cycle, the other class may not have got as far as to establish its own.
    fn known_to_initialiser(&self, id: ClassId, heap: &Term) -> Term {
        if self.program[id].static_initialiser.is_none() || self.require_no_cycle(id).is_err() {
            return Term::truth();
        }
        let others = self.classes_with_static_invariants().iter().filter(|other| **other != id);
        let lasting = others.filter(|other| self.has_lasting_invariant(**other));
        Term::and(lasting.map(|other| self.static_invariant(*other, heap)))
    }

    fn run_initialiser(
        &self,
        duty: &Duty,
        id: ClassId,
        termination: Termination,
        returned: impl FnOnce(&Site) -> Term,
    ) -> Obligation {
        let class = &self.program[id];
        let (heap, site) =
            (initial(&Symbol::heap()), self.site(&self.owner(format!("obligation {}", duty.id)), class.span));
        let method: Name = class.static_initialiser.map_or("".into(), |method| self.program[method].key.clone());
        let exit = StatementKind::EndMethod { method: method.clone(), result: None };
        let modal = Modal {
            termination,
            variables: [Symbol::heap()].into(),
            values: vec![heap.clone()],
            code: Code::default().after(&[exit.at(&site)]).after(&self.initialising_code(id)),
            returned: returned(&site),
            thrown: Term::falsity().labelled(Claim::NoException, &site),
        };
        let known = Term::and([
            heap.unary(Op::WellFormed),
            self.uninitialised(id, &heap),
            self.known_to_initialiser(id, &heap),
        ]);
        let sequent = Sequent::default().assuming(&known).added(Side::Right, &[modal.into_term()]);
        Obligation { id: duty.id.clone(), method, sequent, measure: Vec::new(), frame: Term::all_locations() }
    }

    pub(super) fn initialising_code(&self, class: ClassId) -> Block {
        let body = self.program[class].static_initialiser.and_then(|method| self.body(method));
        body.map(|body| body.statements.clone()).unwrap_or_default()
    }

    fn static_fields(&self, class: ClassId) -> impl Iterator<Item = FieldId> {
        self.program[class].fields.iter().copied().filter(|field| self.program[*field].is_static)
    }

    fn has_default_value(&self, field: FieldId, heap: &Term) -> Option<Term> {
        let zero = Term::default_value(sort(&self.program[field].ty))?;
        Some(heap.select(&Term::null(), &self.field(field)).equals(&zero))
    }

    fn uninitialised(&self, class: ClassId, heap: &Term) -> Term {
        Term::and(self.static_fields(class).filter_map(|field| self.has_default_value(field, heap)))
    }

    /// What holds when the JVM turns to the class of `main`: that class is not initialised, and the others are as
    /// their own initialisers leave them, since by their checks no initialiser writes to another class.
    pub(super) fn at_launch(&self, own: ClassId) -> Term {
        let others = self.user_classes().filter(|other| *other != own);
        let fields = others.flat_map(|other| self.static_fields(other));
        let stored =
            fields.filter(|id| self.program[*id].kind != FieldKind::Model && self.program[*id].constant.is_none());
        Term::and(
            [self.uninitialised(own, &Term::heap())].into_iter().chain(stored.filter_map(|id| self.first_value(id))),
        )
    }

    /// At launch the other classes' static invariants are assumed, which is wrong of one that speaks of a value that the
    /// class of `main` has yet to set.
    pub(super) fn require_no_early_invariant(&self, own: ClassId) -> Translated<()> {
        let written = &self.initialiser_effects(own).static_writes;
        for &other in self.classes_with_static_invariants().iter().filter(|other| **other != own && !written.is_empty())
        {
            let read = self.read_by_static_invariant(other);
            if let Some((field, span)) = written.iter().find(|(field, _)| field.class == own && read.contains(field)) {
                let (field, other) = (&self.program[*field].name, &self.program[other].name);
                let what =
                    format!("a static invariant of `{other}` that depends on `{field}`, which is set at launch,");
                return unsupported(what, *span);
            }
        }
        Ok(())
    }

    /// What is plain to see of a static field after its class's initialisation.
    pub(super) fn first_value(&self, id: FieldId) -> Option<Term> {
        let effects = self.initialiser_effects(self.program[id].class);
        let value = Term::heap().select(&Term::null(), &self.field(id));
        match effects.static_writes.iter().filter(|(written, _)| *written == id).count() {
            0 => self.has_default_value(id, &Term::heap()),
            1 => self.initial_values(self.program[id].class).find(|(field, _)| *field == id).and_then(|(_, given)| {
                let array = || {
                    let length = self.spelt_length(given)?;
                    Some(Term::and([value.not_null(), self.length(&value).equals(&length)]))
                };
                self.plain_value(given).map(|literal| value.equals(&literal)).or_else(array)
            }),
            _ => None,
        }
    }

    /// A literal, which as a `float` or a `double` may have a sign or be converted.
    fn plain_value(&self, given: &Expr) -> Option<Term> {
        match (&given.kind, &given.ty) {
            (ExprKind::Cast(inner), Type::Float(_)) => {
                self.mode.convert_float(&self.plain_value(inner)?, &inner.ty, &given.ty)
            }
            (ExprKind::Unary(UnaryOp::Negate, inner), Type::Float(_)) => {
                Some(super::floats::negated(&self.plain_value(inner)?, &inner.ty))
            }
            _ => self.literal(given),
        }
    }

    /// The assignments to static fields that the initialisers make whatever happens.
    pub(super) fn initial_values(&self, class: ClassId) -> impl Iterator<Item = (FieldId, &Expr)> {
        let initialiser = self.program[class].static_initialiser.and_then(|method| self.program[method].body.as_ref());
        initialiser.into_iter().flatten().filter_map(|statement| {
            let (target, value) = match &statement.kind {
                StmtKind::Expr(Expr { kind: ExprKind::Assign { target, op: None, value }, .. }) => {
                    (&**target, &**value)
                }
                StmtKind::Set { target, value } => (target, value),
                _ => return None,
            };
            if let ExprKind::Field(None, field) = target.kind { Some((field, value)) } else { None }
        })
    }

    /// The length of a new array, if it is written out.
    pub(super) fn spelt_length(&self, array: &Expr) -> Option<Term> {
        match &array.kind {
            ExprKind::ArrayLiteral(elements) => Some(Term::integer(elements.len())),
            ExprKind::NewArray(lengths) => self.literal(&lengths[0]),
            _ => None,
        }
    }

    /// Whether the static invariant only says that fields which keep their values are not null.
    fn has_lasting_invariant(&self, class: ClassId) -> bool {
        let has_elements = |id: FieldId| matches!(&self.program[id].ty, Type::Array(inner) if is_reference(inner));
        self.program[class].static_invariants.is_empty()
            && self.parts(class, true).is_empty()
            && self.non_null_fields(class, true).all(|field| self.keeps_its_value(field) && !has_elements(field))
    }

    /// Whether only its own class's initialiser assigns the static field.
    fn keeps_its_value(&self, field: FieldId) -> bool {
        self.program[field].is_final || !self.reassigned_statics().contains(&field)
    }

    pub(super) fn reassigned_statics(&self) -> Set<'_, FieldId> {
        self.facts.reassigned_statics.get_or_init(|| {
            let written = |method: MethodId| {
                let is_late =
                    move |field: &FieldId| self.program[self.program[*field].class].static_initialiser != Some(method);
                self.effects(&[method]).static_writes.into_iter().map(|(field, _)| field).filter(is_late)
            };
            self.user_classes().flat_map(|class| self.code_of(class)).flat_map(written).collect()
        })
    }

    /// On a cycle, one initialiser finds another's fields without their values, and which one depends on the run.
    fn require_no_cycle(&self, class: ClassId) -> Translated<()> {
        // The hidden class may be what has started this one, and then has no table yet.
        if let Some(span) = self.initialiser_effects(class).enum_switch
            && self.enums().any(|own| self.program[own].supertypes.contains(&class))
        {
            return unsupported("a `switch` on an enum while an enum is being initialised", span);
        }
        let mut found: IndexSet<ClassId, FxBuildHasher> = self.started_by(class).into_iter().collect();
        let mut next = 0;
        while let Some(&other) = found.get_index(next) {
            let started = self.started_by(other);
            if started.contains(&class) {
                let (own, other) = (&self.program[class], &self.program[other].name);
                return unsupported(
                    format!("a cycle between the initialisers of `{}` and `{other}`", own.name),
                    own.span,
                );
            }
            found.extend(started);
            next += 1;
        }
        Ok(())
    }

    fn enums(&self) -> impl Iterator<Item = ClassId> {
        self.user_classes().filter(|class| self.program[*class].kind == ClassKind::Enum)
    }

    /// The other classes with initialisers that this one's initialisation can start. A class starts its superclasses,
    /// and those of its interfaces that have default methods.
    fn started_by(&self, class: ClassId) -> Vec<ClassId> {
        let follows = |above: ClassId| {
            let has_default = |id: &MethodId| !self.program[*id].is_static && self.program[*id].body.is_some();
            self.program[above].kind != ClassKind::Interface || self.program[above].methods.iter().any(has_default)
        };
        let effects = self.initialiser_effects(class);
        let used =
            effects.starts.iter().copied().chain([class]).chain(effects.enum_switch.iter().flat_map(|_| self.enums()));
        let started = used.flat_map(|used| {
            self.program[used].supertypes.iter().copied().filter(move |above| *above == used || follows(*above))
        });
        started.filter(|other| *other != class && self.program[*other].static_initialiser.is_some()).collect()
    }

    /// The class's own fields start empty, so its initialisers reach older objects only through other classes' static
    /// fields. A number that they compute from changing state does no harm, as proofs take it to be any number. But
    /// an object found there may be younger than `main`, and an invariant may tie the number to that state.
    fn require_independence(&self, class: ClassId) -> Translated<()> {
        let effects = self.initialiser_effects(class);
        let is_foreign = |(field, _): &&(FieldId, Span)| self.program[*field].class != class;
        let name =
            |field: FieldId| format!("`{}.{}`", self.program[self.program[field].class].name, self.program[field].name);
        if let Some((field, span)) = effects.static_writes.iter().find(is_foreign) {
            return unsupported(format!("an initialiser that writes another class's field, {},", name(*field)), *span);
        }
        let string = Type::Class(self.program.library_class("String"));
        let holds_object = |field: FieldId| match &self.program[field].ty {
            Type::Boolean | Type::Integer(_) | Type::Float(_) => false,
            Type::Class(class) if self.program[*class].kind == ClassKind::Enum => false,
            _ => self.program[field].constant.is_none(),
        };
        let remembers =
            !self.program[class].static_invariants.is_empty() || self.static_fields(class).any(holds_object);
        for &(field, span) in effects.static_reads.iter().filter(is_foreign) {
            let is_mutable_object = holds_object(field) && self.program[field].ty != string;
            if is_mutable_object && effects.writes_objects {
                return unsupported(format!("an initialiser that may write to the object in {}", name(field)), span);
            }
            if remembers && (!self.keeps_its_value(field) || (is_mutable_object && effects.reads_objects)) {
                let what = format!("an initialiser whose result depends on when it reads {}", name(field));
                return unsupported(what, span);
            }
        }
        Ok(())
    }

    /// Of the class's initialisers and all that they call.
    fn initialiser_effects(&self, class: ClassId) -> Rc<Effects> {
        self.initialiser_effects.get(&class, || {
            let code = self.program[class].static_initialiser.map(|method| self.reachable(method, Edges::Code));
            Rc::new(self.effects(code.as_deref().unwrap_or_default()))
        })
    }

    /// Of these methods' own statements.
    pub(super) fn effects(&self, methods: &[MethodId]) -> Effects {
        let mut effects = Effects::default();
        for &id in methods {
            let method = &self.program[id];
            effects.starts.extend((method.is_static || method.is_constructor).then_some(method.class));
            if self.is_run_unseen(id) && (self.is_users(id) || !self.own_deeds(id).read.is_empty()) {
                effects.reads_objects = true;
                effects.writes_objects |= method.purity == crate::program::Purity::Impure;
            }
            let (mut set, mut assigned) = (Vec::new(), Vec::new());
            let written = |target: &Expr| match &target.kind {
                ExprKind::Local(_) => None,
                ExprKind::Field(None, field) => Some((Some(*field), target.span)),
                ExprKind::Field(Some(object), _) if method.is_constructor && matches!(object.kind, ExprKind::This) => {
                    None
                }
                _ => Some((None, target.span)),
            };
            let is_enum = |ty: &Type| matches!(ty, Type::Class(class) if self.program[*class].kind == ClassKind::Enum);
            let mut in_statement = |inner: &Stmt| match &inner.kind {
                StmtKind::Set { target, .. } => set.extend(written(target)),
                StmtKind::Switch { selector, .. } if is_enum(&selector.ty) => effects.enum_switch = Some(selector.span),
                _ => {}
            };
            let mut in_expr = |expr: &Expr| match &expr.kind {
                ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => assigned.extend(written(target)),
                ExprKind::Field(None, field) => {
                    effects.static_reads.push((*field, expr.span));
                    effects.starts.insert(self.program[*field].class);
                }
                ExprKind::Field(Some(object), field) => {
                    let is_own = method.is_constructor && matches!(object.kind, ExprKind::This);
                    effects.reads_objects |= !is_own && !self.program[*field].is_final;
                }
                ExprKind::Index(..) => effects.reads_objects = true,
                _ if !self.arrays_read(expr).is_empty() => effects.reads_objects = true,
                ExprKind::EnumConstant(class, _) => drop(effects.starts.insert(*class)),
                _ => {}
            };
            method.body.iter().flatten().for_each(|statement| statement.walk(&mut in_statement, &mut in_expr));
            for (field, span) in set.into_iter().chain(assigned) {
                effects.static_writes.extend(field.map(|field| (field, span)));
                effects.writes_objects |= field.is_none();
            }
        }
        effects
    }
}
