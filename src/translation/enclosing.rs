//! What is known of the enclosing object of an inner class. A constructor stores it before any other code can reach the
//! new object, from a parameter that is not null, and nothing assigns it again.
//!
//! So a proof may take each object to have its enclosing one. But a heap in which one has none is well formed too, and an
//! axiom speaks of all heaps. A contract's axiom therefore asks for what its proof may have taken, and a proof that could
//! use the axiom is told so: of the objects on entry, and of those that a call or a loop makes.

use super::Translator;
use super::body::Lowering;
use super::calls::Edges;
use super::contract::Case;
use super::duties::{Duty, DutyKind};
use super::obligation::initial;
use super::symbols::terms;
use crate::logic::{Claim, Op, Shared, Site, Sort, StatementKind, Symbol, Term};
use crate::program::{ClassId, Expr, ExprKind, LocalId, MethodId, Stmt, StmtKind, TargetId, Type};
use itertools::Itertools;

impl Translator {
    /// That an object whose code can run has all the objects around it.
    pub(super) fn is_enclosed(&self, object: &Term, class: ClassId, heap: &Term) -> Term {
        let fields = self.program[class].supertypes.iter().filter_map(|part| self.program[*part].enclosing);
        Term::and(fields.map(|field| {
            let outer = heap.select(object, &self.field(field));
            match self.program[field].ty {
                // A class may extend one of its own inner classes.
                Type::Class(around) if self.program[around].enclosing.is_some() && around.0 < class.0 => {
                    Term::and([outer.not_null(), self.is_enclosed(&outer, around, heap)])
                }
                _ => outer.not_null(),
            }
        }))
    }

    /// That each object of these inner classes has its enclosing one, or each that is younger than the heap `since`.
    pub(super) fn are_enclosed(&self, classes: &[ClassId], heap: &Term, since: Option<&Term>) -> Term {
        Term::and(classes.iter().filter_map(|class| self.program[*class].enclosing).map(|field| {
            Term::bind(Op::Forall, "o", Sort::Ref, |object| {
                let is_new = since.map_or(Term::truth(), |before| before.created(object).not());
                Term::and([self.instance_of(object, &Type::Class(field.class)), heap.created(object), is_new])
                    .implies(&heap.select(object, &self.field(field)).not_null())
            })
        }))
    }

    /// A case for callers, with what Java promises of the objects that the call makes.
    pub(super) fn with_new_objects_enclosed(&self, id: MethodId, case: Case) -> Case {
        if case.strictly_nothing || self.enclosed_classes().is_empty() {
            return case;
        }
        let before = Term::variable(&Symbol::old_heap());
        let fact = self.are_enclosed(self.enclosed_classes(), &Term::heap(), Some(&before));
        let is_apart = self.program[id].is_constructor && !case.thrown.plain().is_false();
        let thrown = if is_apart { Term::and([case.thrown.clone(), fact.clone()]) } else { case.thrown.clone() };
        Case { invariants: Term::and([case.invariants.clone(), fact]), thrown, ..case }
    }

    /// The inner classes whose enclosing objects a proof about the method may come upon, in order.
    pub(super) fn inner_classes_met(&self, id: MethodId) -> Vec<ClassId> {
        let reached = self.sharers(id).into_iter().flat_map(|own| self.reachable(own, Edges::All).to_vec());
        let (mut pending, mut found) = (reached.map(|method| method.class).dedup().collect_vec(), Vec::new());
        while let Some(class) = pending.pop() {
            for &part in &self.program[class].supertypes {
                if let Some(field) = self.program[part].enclosing.filter(|_| !found.contains(&part)) {
                    found.push(part);
                    pending.extend(super::deeds::class_in(&self.program[field].ty));
                }
            }
        }
        found.sort();
        found
    }

    /// The inner classes that the axiom of some method in a specification asks about.
    pub(super) fn enclosed_classes(&self) -> &[ClassId] {
        let compute = || {
            if self.user_classes().all(|class| self.program[class].enclosing.is_none()) {
                return Vec::new();
            }
            let queries = self.run_by_specifications().whole().iter().filter(|id| self.has_contract(**id));
            queries.flat_map(|id| self.inner_classes_met(*id)).sorted().dedup().collect()
        };
        self.facts.enclosed_classes.get_or_init(compute).whole()
    }

    /// No more than the axiom of this method, and of any that calls it, asks for.
    fn enclosed_in(&self, id: MethodId, heap: &Term) -> Term {
        let mut classes = self.enclosed_classes().to_vec();
        if !classes.is_empty() {
            let met = self.inner_classes_met(id);
            classes.retain(|class| met.contains(class));
        }
        self.are_enclosed(&classes, heap, None)
    }

    /// What the proof of an `accessible` clause assumes of the two heaps that it compares, and its axiom asks of them.
    pub(super) fn enclosed_in_both(&self, duty: &Duty, later: &Term) -> Term {
        let classes = match duty.kind {
            DutyKind::MethodAccessible(case) => self.inner_classes_met(case.method),
            _ if self.enclosed_classes().is_empty() => Vec::new(),
            _ => {
                let met = self.called_by_class_clauses().iter().flat_map(|id| self.inner_classes_met(*id));
                met.filter(|class| self.enclosed_classes().contains(class)).sorted().dedup().collect()
            }
        };
        Term::and([&Term::heap(), later].map(|heap| self.are_enclosed(&classes, heap, None)))
    }

    /// An `accessible` clause has [its own](Self::enclosed_in_both).
    pub(super) fn enclosed_on_entry(&self, duty: &Duty, heap: &Term) -> Term {
        match duty.kind.body() {
            Some(id) => self.enclosed_in(id, heap),
            None if matches!(duty.kind, DutyKind::Accessible(..) | DutyKind::MethodAccessible(_)) => Term::truth(),
            None => self.are_enclosed(self.enclosed_classes(), heap, None),
        }
    }

    /// Makes `this` an object of `class`, as a constructor of its superclass `above` finds it: the constructors below have stored
    /// their enclosing objects, which may be any.
    pub(super) fn allocation(&self, this: &Symbol, class: ClassId, above: ClassId) -> Vec<StatementKind> {
        let below = self.program[class].supertypes.iter().filter(|part| !self.program[above].supertypes.contains(part));
        let mut steps = vec![StatementKind::Allocate { target: this.clone(), tag: self.tag(class), length: None }];
        for field in below.filter_map(|part| self.program[*part].enclosing) {
            let name = format!("{}@{}", self.program[field].name, self.program[field.class].key);
            let outer = Shared::new(self.variable(&name, "", &self.program[field].ty));
            let value = initial(&outer);
            let exists = Term::and([value.not_null(), value.valid(&outer.domain, &Term::heap())]);
            steps.insert(0, StatementKind::Typed(exists));
            steps.push(StatementKind::Store { object: Term::variable(this), field: self.field(field), value });
        }
        steps
    }

    /// What a constructor's contract promises unasked: the new object is in the one that was given. So it is for each
    /// superclass that is an inner class beside this one.
    pub(super) fn keeps_enclosing(&self, id: MethodId, site: &Site) -> Option<Term> {
        let (method, this) = (&self.program[id], Term::variable(&self.receiver(id)?));
        let own = self.program[method.class].enclosing.filter(|_| method.is_constructor)?;
        let classes = std::iter::successors(Some(method.class), |class| self.program[*class].superclass);
        let fields = classes.map_while(|class| {
            self.program[class].enclosing.filter(|field| self.program[*field].ty == self.program[own].ty)
        });
        let given = terms(&self.locals(id)[..1]).remove(0);
        let each = fields.map(|field| Term::heap().select(&this, &self.field(field)).equals(&given));
        Some(Term::and(each).labelled(Claim::Postcondition, site))
    }
}

impl Lowering<'_> {
    /// Before a loop: what each of its iterations may assume of the objects that the earlier ones have made.
    pub(super) fn enclosed_in_loop(&mut self, target: TargetId) -> Option<StatementKind> {
        let translator = self.translator;
        let is_needed = !translator.enclosed_classes().is_empty();
        let before = is_needed.then(|| self.remembered("heap@loop", target.0 as usize, Term::heap()))?;
        Some(StatementKind::Typed(translator.are_enclosed(translator.enclosed_classes(), &Term::heap(), Some(&before))))
    }

    /// The contracts of an inner class's methods are proved of objects that have their enclosing ones. So where JML or other
    /// code could see the new object before those are stored, the given one is stored in their place.
    pub(super) fn enclose_early(&mut self, body: &[Stmt], looks_back: bool) {
        let (translator, program) = (self.translator, &self.translator.program);
        let fields = |class: ClassId| program[class].supertypes.iter().filter_map(|part| program[*part].enclosing);
        let Some(this) = self.scope.this.clone().filter(|_| self.method.is_constructor) else { return };
        let mut calls_first = false;
        for statement in body {
            if let StmtKind::Expr(Expr { kind: ExprKind::Call { method, args, .. }, .. }) = &statement.kind
                && program[*method].is_constructor
                && fields(method.class).next().is_some()
            {
                let runs_user_code = |expr: &Expr| translator.called_by(expr).iter().any(|id| translator.is_users(*id));
                // An exception there leaves the object behind, and a quantifier would find it.
                let may_throw = |expr: &Expr| match expr.kind {
                    ExprKind::Field(_, field) => !program.is_enclosing(field),
                    ExprKind::Local(_) => false,
                    _ => translator.literal(expr).is_none(),
                };
                let is_seen = |expr: &Expr| {
                    runs_user_code(expr) || (may_throw(expr) && !translator.enclosed_classes().is_empty())
                };
                args.iter().for_each(|arg| arg.walk(&mut |expr| calls_first |= is_seen(expr)));
            }
        }
        let given = program[self.method.class].enclosing.map(|own| &program[own].ty);
        for field in fields(self.method.class).filter(|_| looks_back || calls_first) {
            let kind = match given.is_some_and(|given| program.is_subtype(given, &program[field].ty)) {
                true => {
                    let value = Term::variable(&self.local(LocalId(0)));
                    StatementKind::Store { object: this.clone(), field: translator.field(field), value }
                }
                false => StatementKind::Unsupported(
                    "`\\old`, or a call among the arguments of `super`, in a class whose superclass is inside another object".into(),
                ),
            };
            self.emit(kind, self.method.span);
        }
    }
}
