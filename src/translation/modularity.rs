//! What a caller may not know of a callee's code, in a dialect that verifies each method by itself.
//!
//! Running a body and using a proved contract are both sound, so all of this is a choice. A default contract is proved
//! by its method's check.

use super::body::Lowering;
use super::calls::Edges;
use super::deeds::{Region, is_nothing};
use super::facts::Set;
use super::{Gap, Origin, Translator};
use crate::dialect::Convention;
use crate::program::{BinaryOp, Builtin, ClassId, Clause, Expr, ExprKind, FieldId, MethodId, Purity, SpecCase, Type};

/// Whether a conjunct has the form `\result == e`, `\result <==> e` or `\result`.
fn fixes_result(clause: &Expr) -> bool {
    let is_result = |own: &Expr| matches!(own.kind, ExprKind::Result);
    match &clause.kind {
        ExprKind::Binary(first, rest) => {
            let mut parts = [&**first].into_iter().chain(rest.iter().map(|own| &own.operand));
            match rest[rest.len() - 1].op {
                BinaryOp::Equal | BinaryOp::Equivalent => parts.any(|part| is_result(part) || fixes_result(part)),
                BinaryOp::And => parts.any(fixes_result),
                _ => false,
            }
        }
        ExprKind::Unary(_, operand) => is_result(operand),
        ExprKind::Conditional(_, then, otherwise) => fixes_result(then) && fixes_result(otherwise),
        _ => is_result(clause),
    }
}

impl Lowering<'_> {
    /// A contract asks for the static invariants, which an initialiser has yet to establish.
    pub fn runs_body_of(&self, callee: MethodId) -> bool {
        let (translator, method) = (self.translator, &self.translator.program[callee]);
        translator.has(Convention::InlinedInitialisers)
            && translator.program[self.method.class].static_initialiser == Some(self.id)
            && translator.is_users(callee)
            && method.body.is_some()
            && !(method.cases.is_empty() || method.is_helper || method.directives.is_skipped)
    }

    /// Whether a call runs the body of a plain getter or setter, since its contract asks for an invariant that cannot be
    /// known here.
    pub fn skips_invariant(&self, callee: MethodId, receiver: Option<&Expr>) -> bool {
        let (translator, method) = (self.translator, &self.translator.program[callee]);
        let Some(receiver) = receiver.filter(|_| translator.has(Convention::InlinedAccessors)) else { return false };
        let deeds = translator.own_deeds(callee);
        let is_plain = translator.stands_alone(callee)
            && method.body.is_some()
            && !(method.is_helper || method.directives.is_skipped || deeds.has_loop)
            && deeds.callees.is_empty()
            && method.overrides.is_empty()
            && translator.family(callee).len() == 1;
        let fills = |field: FieldId| deeds.written.contains(&Region::Field(field));
        is_plain
            && match receiver.kind {
                ExprKind::This => {
                    self.method.is_constructor && translator.non_null_fields(method.class, false).any(fills)
                }
                _ => {
                    translator.is_out_of_reach(method.class)
                        || (deeds.written.is_empty() && self.casts_to(method.class))
                }
            }
    }

    /// Whether the method takes an `Object` for one of the class, as `equals` does.
    fn casts_to(&self, class: ClassId) -> bool {
        let (object, mut found) = (Type::Class(self.translator.program.library_class("Object")), false);
        let mut visit = |expr: &Expr| {
            found |=
                expr.ty == Type::Class(class) && matches!(&expr.kind, ExprKind::Cast(operand) if operand.ty == object)
        };
        self.method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut visit));
        found
    }
}

impl Translator {
    /// Whether it is a method that the user wrote in Java, and did not ask to have inlined.
    fn stands_alone(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        self.is_users(id)
            && !(method.is_model || method.is_constructor || method.directives.is_inline || self.is_implicit(id))
    }

    /// Whether the dialect gives the method a default contract. That asks for the invariants, which neither the library
    /// nor a class initialiser can show, so what those may call is inlined. So is what may throw on the way
    /// from a `main`, which must let no exception out.
    pub(super) fn is_known_by_default(&self, id: MethodId) -> bool {
        self.has(Convention::DefaultContracts)
            && self.is_known_by_default.get(&id, || {
                let leads_here = |own: MethodId| self.deeds(own).callees.contains(&id);
                self.stands_alone(id)
                    && self.case_ids(id).is_empty()
                    && !self.is_main(id)
                    && self.program[id].overrides.iter().all(|other| self.is_users(*other))
                    && !self.run_by_initialisers().contains(&id)
                    && (self.deeds(id).thrown.is_empty()
                        || !self.user_methods().filter(|own| self.is_main(*own)).any(leads_here))
            })
    }

    pub(super) fn run_by_initialisers(&self) -> Set<'_, MethodId> {
        self.facts.run_by_initialisers.get_or_init(|| {
            let initialisers = self.user_classes().filter_map(|class| self.program[class].static_initialiser);
            initialisers.flat_map(|id| self.deeds(id).callees.clone()).collect()
        })
    }

    /// A guess, which the method's check tests: neither its code nor a callee's contract lets an object change.
    pub(super) fn writes_nothing(&self, id: MethodId) -> bool {
        let deeds = self.deeds(id);
        let promises_so = |callee: &MethodId| {
            let is_empty = |frame: &Clause| matches!(frame, Clause::Concrete { expr, .. } if is_nothing(expr));
            let has_no_frame = |case: &SpecCase| match &case.assignable[..] {
                [] => self.program[*callee].is_constructor,
                frames => frames.iter().any(is_empty),
            };
            let method = &self.program[*callee];
            !self.is_users(*callee) || method.purity != Purity::Impure || method.cases.iter().all(has_no_frame)
        };
        !deeds.writes_others && deeds.callees.iter().all(promises_so)
    }

    pub(super) fn default_frame(&self, id: MethodId) -> Option<Clause> {
        let (kind, span) = (ExprKind::Builtin(Builtin::Nothing, Vec::new()), self.program[id].span);
        let nothing = Clause::Concrete { expr: Expr { kind, ty: Type::LocSet, span }, locals: Vec::new() };
        (self.is_known_by_default(id) && self.writes_nothing(id)).then_some(nothing)
    }

    /// Whether a function is known only by its contract. Where that fixes the result, the body says no more. Where it
    /// gives no axiom, or the axiom would rest on itself, the body stands in for it. A `reads` is shown of the body.
    pub(super) fn hides_body(&self, root: MethodId) -> bool {
        self.has(Convention::HiddenBodies)
            && self.hides_body.get(&root, || {
                let mut cases = self.sharers(root).into_iter().flat_map(|id| &self.program[id].cases);
                let is_open = |clause: &Clause| matches!(clause, Clause::Concrete { expr, .. } if !fixes_result(expr));
                let is_in_class_clause = |other: &MethodId| self.reaches(*other, root, Edges::Contracts);
                let has_axiom = || !self.is_partial(root) && self.deeds(root).thrown.is_empty();
                self.sharers(root).iter().all(|id| self.stands_alone(*id))
                    && cases.all(|case| case.accessible.is_empty() && case.ensures.iter().all(is_open))
                    && (!self.has_contract(root) || (self.program[root].purity != Purity::Impure && has_axiom()))
                    && !self.is_recursive(root, Edges::Contracts)
                    && !self.called_by_class_clauses().iter().any(is_in_class_clause)
            })
    }

    pub(super) fn hidden_body(&self, origin: &Origin) -> Option<Gap> {
        let Origin::Query(root) = *origin else { return None };
        let method = &self.program[root];
        let message = format!("`{}` is known only by its `ensures`, unless it is declared `inline`", method.name);
        self.hides_body(root).then_some(Gap { message, span: method.span })
    }
}
