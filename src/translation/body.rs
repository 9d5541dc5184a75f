//! Method bodies as the statements of the logic.

use super::calls::Edges;
use super::formula::Scope;
use super::moments::{Remembered, remembered};
use super::permissions::Permissions;
use super::{Translated, Translator, unsupported};
use crate::logic::{Block, Catch, Claim, Fault, Handlers, Loop, Name, Role, Shared, Site, Statement, StatementKind};
use crate::logic::{Op, Symbol, SymbolInfo, Term, TypeSet};
use crate::program::{
    self, Builtin, Expr, ExprKind, LocalId, MethodId, Purity, Stmt, StmtKind, SwitchArm, TargetId, Type,
};
use crate::syntax::Span;
use StatementKind as S;
use std::rc::Rc;

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Body {
    /// With `this` first, unless the method is static.
    pub parameters: Vec<Symbol>,
    pub statements: Block,
    /// For a constructor, the tag of its class.
    pub constructs: Option<Name>,
}

impl Body {
    /// The statements without a `return` at the very end, and the value of that `return`.
    pub fn before_return(&self) -> (&[Shared<Statement>], Option<&Term>) {
        match self.statements.split_last().map(|(last, before)| (before, &last.kind)) {
            Some((before, S::Return(value))) => (before, value.as_ref()),
            _ => (&self.statements, None),
        }
    }
}

impl Translator {
    pub(super) fn body(&self, id: MethodId) -> Option<Rc<Body>> {
        self.bodies.get(&id, || {
            let method = &self.program[id];
            let statements = method.body.as_ref()?;
            let owner = self.owner(format!("body {}", method.key));
            let mut lowering = Lowering::new(self, id, &owner);
            lowering.remember_entry(statements);
            lowering.remember_permissions();
            statements.iter().for_each(|statement| lowering.statement(statement));
            let constructs = method.is_constructor.then(|| self.tag(method.class));
            Some(Rc::new(Body { parameters: self.inputs(id), statements: lowering.out, constructs }))
        })
    }
}

/// The state of translating one body.
pub(super) struct Lowering<'a> {
    pub translator: &'a Translator,
    pub id: MethodId,
    pub method: &'a program::Method,
    /// For the JML in the body.
    pub scope: Scope<'a>,
    pub out: Block,
    pub remembered: Remembered,
    pub permissions: Permissions<'a>,
    /// An object is being created for a ghost variable, from the values of JML expressions.
    pub in_ghost_code: bool,
    /// How many temporaries are in use.
    temporaries: u32,
    /// How many have been in use at once.
    most_temporaries: u32,
}

pub(super) fn break_label(target: TargetId) -> u32 {
    2 * target.0
}

fn continue_label(target: TargetId) -> u32 {
    2 * target.0 + 1
}

/// Labels for the arms of a `switch`, above all those of targets.
pub(super) const FIRST_ARM_LABEL: u32 = 1 << 30;

impl<'a> Lowering<'a> {
    fn new(translator: &'a Translator, id: MethodId, owner: &Name) -> Self {
        let method = &translator.program[id];
        let mut scope = Scope::new(translator, owner, &method.locals, translator.locals(id));
        scope.this = translator.receiver(id).as_ref().map(Term::variable);
        scope.method = method.key.clone();
        Lowering {
            translator,
            id,
            method,
            scope,
            remembered: remembered(method.body.as_ref().map_or(&[], |body| body)),
            out: Vec::new(),
            permissions: Permissions::default(),
            in_ghost_code: false,
            temporaries: 0,
            most_temporaries: 0,
        }
    }

    pub fn site(&self, span: Span) -> Site {
        self.translator.site(&self.scope.owner, span)
    }

    pub fn emit(&mut self, kind: StatementKind, span: Span) {
        let statement = kind.at(&self.site(span));
        self.out.push(statement);
    }

    pub fn assert(&mut self, formula: &Term, claim: Claim, span: Span) {
        if !formula.is_true() {
            let site = self.site(span);
            self.out.push(S::Assert(formula.labelled(claim, &site)).at(&site));
        }
    }

    pub fn local(&self, id: LocalId) -> Symbol {
        self.scope.variables[id.0 as usize].clone()
    }

    pub fn temporary(&mut self, name: &str, like: SymbolInfo) -> Symbol {
        self.temporaries += 1;
        self.most_temporaries = self.most_temporaries.max(self.temporaries);
        let (name, scope) = (name.into(), self.method.key.clone());
        Shared::new(SymbolInfo { name, scope, index: self.temporaries, role: Role::Temporary, ..like })
    }

    /// What `fill` emits, kept apart.
    pub fn apart<T>(&mut self, fill: impl FnOnce(&mut Self) -> T) -> (Block, T) {
        let outer = std::mem::take(&mut self.out);
        let value = fill(self);
        (std::mem::replace(&mut self.out, outer), value)
    }

    pub fn block(&mut self, statements: &[Stmt]) -> Block {
        self.apart(|this| statements.iter().for_each(|statement| this.statement(statement))).0
    }

    /// Saves the heap and the parameters, if JML in the body looks back at them.
    fn remember_entry(&mut self, statements: &[Stmt]) {
        if let Some(earlier) = self.translator.earlier_heap(self.id) {
            self.scope.old_heap = Term::variable(&earlier);
            return;
        }
        let mut looks_back = false;
        for statement in statements {
            statement.walk(&mut |_| {}, &mut |expr: &Expr| {
                looks_back |=
                    matches!(expr.kind, ExprKind::Call { method, .. } if self.translator.program[method].is_two_state);
                looks_back |= matches!(
                    expr.kind,
                    ExprKind::Old(_)
                        | ExprKind::Placeholder(_)
                        | ExprKind::Builtin(Builtin::Fresh | Builtin::NewElementsFresh, _)
                );
            });
        }
        self.enclose_early(statements, looks_back);
        if !looks_back {
            return;
        }
        self.scope.old_heap = self.saved(&Symbol::heap());
        self.scope.constructed = self.scope.this.clone().filter(|_| self.method.is_constructor);
        for id in (0..self.method.arity as u32).map(LocalId) {
            let saved = self.saved(&self.local(id));
            self.scope.old_values.push((id, saved));
        }
    }

    fn saved(&mut self, variable: &Symbol) -> Term {
        let saved = self.translator.at_entry(self.id, variable);
        self.emit(S::Assign(saved.clone(), Term::variable(variable)), self.method.span);
        Term::variable(&saved)
    }

    /// Statements inside an expression. A value from before them may yet be saved, so their temporaries stay taken.
    pub fn embedded(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
        self.temporaries = self.most_temporaries;
    }

    fn statement(&mut self, statement: &Stmt) {
        let temporaries = self.temporaries;
        let (block, outcome) = self.apart(|this| this.try_statement(statement));
        match outcome {
            Ok(()) => self.out.extend(block),
            Err(gap) => self.emit(S::Unsupported(gap.what.into()), gap.span),
        }
        self.temporaries = temporaries;
    }

    fn try_statement(&mut self, statement: &Stmt) -> Translated<()> {
        let span = statement.span;
        if let StmtKind::Assert(formula) | StmtKind::Assume(formula) = &statement.kind {
            self.require_defined(formula)?;
        }
        match &statement.kind {
            StmtKind::Declare { local, init: None, .. } => self.emit(S::Declare(self.local(*local)), span),
            StmtKind::Declare { local, init: Some(init), ghost: true } => self.set_local(*local, init, span)?,
            StmtKind::Declare { local, init: Some(init), .. } => {
                let value = self.value(init)?;
                self.keep_in_range(*local, &value, span);
                self.assign(&self.local(*local), value, span);
            }
            StmtKind::Expr(expr) => self.effect(expr)?,
            StmtKind::Block(statements) => statements.iter().for_each(|statement| self.statement(statement)),
            StmtKind::If(condition, then, otherwise) => {
                let guard = self.value(condition)?;
                let site = self.site(condition.span);
                let then = self.block(std::slice::from_ref(then));
                let otherwise = self.block(otherwise.as_deref().map_or(&[], std::slice::from_ref));
                self.out.push(S::If(guard, then, otherwise).at(&site));
            }
            StmtKind::Loop(repeated) => self.repeat(repeated, span)?,
            StmtKind::Specified(block) => self.specified(block, span)?,
            StmtKind::Labelled(target, statements) => {
                self.remember(*target, span);
                let body = self.block(statements);
                self.labelled(break_label(*target), body, span);
            }
            StmtKind::Switch { target, selector, arms } => self.switch(*target, selector, arms, span)?,
            StmtKind::Break(target) => self.emit(S::Break(break_label(*target)), span),
            StmtKind::Continue(target) => self.emit(S::Break(continue_label(*target)), span),
            StmtKind::Return(value) => {
                let value = value.as_ref().map(|value| self.value(value)).transpose()?;
                self.emit(S::Return(value), span);
            }
            StmtKind::Throw(exception) => {
                let value = self.value(exception)?;
                self.check_receiver(&value, exception, exception.span);
                self.emit(S::Throw(value), span);
            }
            StmtKind::Try { body, catches, finally } => {
                let body = self.block(body);
                let catches = catches.iter().map(|catch| self.catch(catch)).collect();
                let finally = self.block(finally.as_deref().unwrap_or_default());
                self.emit(S::Try(body, Rc::new(Handlers { catches, finally })), span);
            }
            StmtKind::Synchronized(monitor, body) => {
                let value = self.value(monitor)?;
                self.check_receiver(&value, monitor, monitor.span);
                body.iter().for_each(|statement| self.statement(statement));
            }
            StmtKind::JavaAssert(condition, Some(Expr { kind: ExprKind::String(text), .. }))
                if !self.translator.is_users(self.id) =>
            {
                let holds = self.value(condition)?;
                self.assert(&holds, Claim::Library(String::from_utf16_lossy(text).into()), span)
            }
            StmtKind::JavaAssert(condition, _) => self.java_assert(condition, span)?,
            StmtKind::Assert(Expr { kind: ExprKind::Builtin(Builtin::Reachable, _), .. }) => {
                self.emit(S::Typed(Term::truth()), span)
            }
            StmtKind::Assert(formula) => match self.non_null_local(formula, span) {
                Some(name) => self.assert(&self.scope.term(formula)?, Claim::NonNull(name), span),
                None => self.assert(&self.scope.clause(formula)?, Claim::Assertion, span),
            },
            StmtKind::Assume(formula) => self.emit(S::Assume(self.scope.term(formula)?), span),
            StmtKind::Set { target, value } => self.set(target, value, span)?,
            StmtKind::Unsupported(what) => return unsupported(what, span),
        }
        Ok(())
    }

    /// The local whose `non_null` an assertion stands for. Nobody wrote such a one, so its parts all have one place.
    fn non_null_local(&self, formula: &Expr, span: Span) -> Option<Name> {
        let ExprKind::Binary(first, _) = &formula.kind else { return None };
        let ExprKind::Local(id) = first.kind else { return None };
        (first.span == span).then(|| self.local(id).name.clone())
    }

    /// Emits a block, with its label only if something breaks to it.
    fn labelled(&mut self, label: u32, body: Block, span: Span) {
        let mut is_used = false;
        for statement in &body {
            statement.walk(&mut |inner: &Statement| is_used |= inner.kind == S::Break(label));
        }
        if is_used { self.emit(S::Labelled(label, body), span) } else { self.out.extend(body) }
    }

    fn catch(&mut self, catch: &program::Catch) -> Catch {
        let sets: Vec<_> = catch.classes.iter().map(|class| self.translator.type_set(&Type::Class(*class))).collect();
        let types = match &sets[..] {
            [only] => only.clone(),
            _ => Shared::new(TypeSet {
                name: sets.iter().map(|set| &*set.name).collect::<Vec<_>>().join(" | ").into(),
                tags: Some(sets.iter().flat_map(|set| set.tags.iter().flatten().cloned()).collect()),
            }),
        };
        Catch { types, variable: self.local(catch.local), site: self.site(catch.span), body: self.block(&catch.body) }
    }

    /// The JVM may run with assertions on or off, so the condition must hold and must change nothing.
    fn java_assert(&mut self, condition: &Expr, span: Span) -> Translated<()> {
        let mut has_effect = false;
        condition.walk(&mut |expr: &Expr| {
            has_effect |= match &expr.kind {
                ExprKind::Assign { .. } | ExprKind::Step { .. } | ExprKind::After(..) => true,
                ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => {
                    !self.translator.is_proved_to_be(*method, Purity::Pure)
                        && self.translator.may_write(*method, Edges::Contracts)
                }
                _ => false,
            }
        });
        if has_effect {
            return unsupported("a Java `assert` whose condition has a side effect", condition.span);
        }
        let (block, outcome) = self.apart(|this| {
            let value = this.value(condition)?.labelled(Claim::Conjunct, &this.site(condition.span));
            this.assert(&value, Claim::Assertion, condition.span);
            Ok(())
        });
        outcome?;
        let never_throwing = |statement: &Shared<Statement>| match &statement.kind {
            S::Check(holds, fault) => {
                Some(S::Assert(holds.labelled(Claim::Fault(*fault), &statement.site)).at(&statement.site))
            }
            S::Assert(_) | S::Typed(_) | S::Assign(..) => Some(statement.clone()),
            _ => None,
        };
        if let Some(block) = block.iter().map(never_throwing).collect::<Option<Block>>() {
            self.out.extend(block);
        } else {
            // A call may throw or never end, so the run without it is a path of its own.
            let is_on = self.typed_temporary("assertionsEnabled", &Type::Boolean);
            self.emit(S::Declare(is_on.clone()), span);
            self.emit(S::If(Term::variable(&is_on), block, Vec::new()), span);
        }
        Ok(())
    }

    /// A loop takes its variables to have values of their types, and a model method's arithmetic does not see to that.
    pub fn keep_in_range(&mut self, local: LocalId, value: &Term, span: Span) {
        if self.method.is_model && self.translator.own_deeds(self.id).has_loop {
            self.assert(&value.valid(&self.local(local).domain, &Term::heap()), Claim::GhostValue, span);
        }
    }

    fn set_local(&mut self, local: LocalId, value: &Expr, span: Span) -> Translated<()> {
        let (variable, term) = (self.local(local), self.ghost_value(value)?);
        self.assert(&term.valid(&variable.domain, &Term::heap()), Claim::GhostValue, span);
        self.emit(S::Assign(variable, term), span);
        Ok(())
    }

    fn set(&mut self, target: &Expr, value: &Expr, span: Span) -> Translated<()> {
        let (receiver, id) = match &target.kind {
            ExprKind::Local(local) => return self.set_local(*local, value, span),
            ExprKind::Field(receiver, id) => (receiver, id),
            ExprKind::Index(array, index) => return self.set_element(array, index, value, span),
            _ => return unsupported("`set` on anything but a ghost local or a ghost field", target.span),
        };
        receiver.iter().try_for_each(|object| self.require_defined(object))?;
        let (object, field, value) =
            (self.scope.object(receiver)?, self.translator.field(*id), self.ghost_value(value)?);
        if self.translator.program.is_library(id.class) {
            if self.translator.is_users(self.id) {
                return unsupported("`set` on a ghost field of the library", target.span);
            }
            self.emit(S::Typed(value.fits(&Term::heap(), &object, &field)), span);
            self.emit(S::Store { object, field, value }, span);
            return Ok(());
        }
        if receiver.is_some() && Some(&object) != self.scope.this.as_ref() {
            self.assert(&object.not_null(), Claim::Fault(Fault::Null), target.span);
        }
        self.require_writable(*id, &object, target.span);
        self.assert(&value.fits(&Term::heap(), &object, &field), Claim::GhostValue, span);
        self.emit(S::Store { object, field, value }, span);
        Ok(())
    }

    fn repeat(&mut self, repeated: &program::Loop, span: Span) -> Translated<()> {
        let exit = break_label(repeated.target);
        let site = self.site(span);
        self.remember(repeated.target, span);
        let enclosed = self.enclosed_in_loop(repeated.target);
        let (body, outcome) = self.apart(|this| {
            enclosed.into_iter().for_each(|fact| this.emit(fact, span));
            if !repeated.guard_last {
                this.guard(&repeated.guard, exit)?;
            }
            let body = this.block(std::slice::from_ref(&repeated.body));
            this.labelled(continue_label(repeated.target), body, span);
            repeated.update.iter().try_for_each(|update| this.effect(update))?;
            if repeated.guard_last { this.guard(&repeated.guard, exit) } else { Ok(()) }
        });
        outcome?;
        let mut lowered =
            Loop { exit, body, invariant: None, variant: Vec::new(), frame: None, strictly_nothing: false };
        if let Some(spec) = &repeated.spec {
            let invariants = spec.invariants.iter().map(|invariant| self.scope.clause(invariant));
            lowered.invariant = Some(Term::and(invariants.collect::<Translated<Vec<_>>>()?));
            lowered.variant = self.scope.terms(&spec.decreases)?;
            let is_framed = !spec.assignable.is_empty() || spec.strictly_nothing;
            let frame = is_framed.then(|| self.scope.terms(&spec.assignable)).transpose()?.map(Term::union);
            lowered.frame = frame.map(|frame| self.translator.without_final_fields(&frame));
            lowered.strictly_nothing = spec.strictly_nothing && lowered.frame == Some(Term::no_locations());
            self.free_loop_clauses(&spec.free, repeated.target, &mut lowered)?;
        }
        if let Some((index, array)) = repeated.each {
            // The user cannot name the hidden array, so what every for-each loop needs comes for free.
            let (index, length) =
                (Term::variable(&self.local(index)), self.translator.length(&Term::variable(&self.local(array))));
            let in_range = [Term::integer(0).binary(Op::LessEqual, &index), index.binary(Op::LessEqual, &length)];
            lowered.invariant = lowered.invariant.map(|given| Term::and(in_range.into_iter().chain([given])));
            if lowered.variant.is_empty() {
                lowered.variant.push(length.binary(Op::Subtract, &index));
            }
        }
        if let Some(count) = self.counter(repeated) {
            let is_natural = Term::integer(0).binary(Op::LessEqual, &count);
            lowered.invariant = lowered.invariant.map(|given| Term::and([is_natural, given]));
        }
        self.add_implied(repeated, self.counter(repeated), &mut lowered, span)?;
        let definedness = self.loop_definedness(repeated)?;
        lowered.body.extend(definedness.iter().cloned());
        self.out.extend(definedness);
        repeated.spec.iter().flat_map(|spec| &spec.assignable).try_for_each(|frame| self.require_defined(frame))?;
        self.out.push(S::Loop(Rc::new(lowered)).at(&site));
        Ok(())
    }

    /// The hidden variable behind `\count`, in a loop that is no for-each.
    fn counter(&self, repeated: &program::Loop) -> Option<Term> {
        let ExprKind::Step { target, .. } = &repeated.update.last()?.kind else { return None };
        let ExprKind::Local(id) = target.kind else { return None };
        Some(self.local(id)).filter(|local| &*local.name == "\\count").as_ref().map(Term::variable)
    }

    fn guard(&mut self, guard: &Option<Expr>, exit: u32) -> Translated<()> {
        if let Some(guard) = guard {
            let condition = self.value(guard)?;
            let site = self.site(guard.span);
            self.out.push(S::If(condition, Vec::new(), vec![S::Break(exit).at(&site)]).at(&site));
        }
        Ok(())
    }

    /// Each arm follows a labelled block that holds the tests and the arms before it, so that a `break` out of that
    /// block jumps to the arm, and an arm falls through to the next.
    fn switch(&mut self, target: TargetId, selector: &Expr, arms: &[SwitchArm], span: Span) -> Translated<()> {
        let mut value = self.value(selector)?;
        let is_string = selector.ty == Type::Class(self.translator.program.library_class("String"));
        let content = |this: &Self, value: Term| if is_string { this.translator.chars(&value) } else { value };
        if super::types::is_reference(&selector.ty) {
            self.check_receiver(&value, selector, selector.span);
        }
        value = content(self, value);
        // A local that one arm declares is in scope in the later ones.
        for statement in arms.iter().flat_map(|arm| &arm.body) {
            if let StmtKind::Declare { local, .. } = statement.kind {
                self.emit(S::Declare(self.local(local)), statement.span);
            }
        }
        let first = FIRST_ARM_LABEL + self.site(span).index * 1024;
        if arms.len() > 500 {
            return unsupported("a `switch` with more than 500 arms", span);
        }
        let mut body = Vec::new();
        for (label, arm) in (first..).zip(arms) {
            let Some(last) = arm.labels.last() else { continue };
            let tests =
                self.scope.terms(&arm.labels)?.into_iter().map(|constant| value.equals(&content(self, constant)));
            let (test, site) = (Term::or(tests), self.site(arm.labels[0].span.to(last.span)));
            body.push(S::If(test, vec![S::Break(label).at(&site)], Vec::new()).at(&site));
        }
        let default = (first..).zip(arms).find(|(_, arm)| arm.is_default).map(|(label, _)| label);
        body.push(S::Break(default.unwrap_or(break_label(target))).at(&self.site(selector.span)));
        for (label, arm) in (first..).zip(arms) {
            body = vec![S::Labelled(label, body).at(&self.site(span))];
            body.extend(self.block(&arm.body));
        }
        self.labelled(break_label(target), body, span);
        Ok(())
    }
}
