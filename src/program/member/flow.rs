//! Reachability and definite assignment (JLS 14.22 and 16). The errors are a missing `return` and a final that is
//! assigned twice.

use super::Checker;
use super::tree::*;
use crate::program::findings::Remark;
use crate::program::resolution::Constant;
use crate::program::{Catch, Loop, SwitchArm, TargetId};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Final {
    Local(LocalId),
    Field(FieldId),
}

#[derive(Clone, Default)]
struct State {
    is_reachable: bool,
    /// Empty where no execution comes.
    unassigned: Vec<LocalId>,
    /// The finals that may have their value.
    assigned: Vec<Final>,
}

impl State {
    fn join(&mut self, other: State) {
        self.is_reachable |= other.is_reachable;
        self.unassigned.extend(other.unassigned);
        self.unassigned.sort();
        self.unassigned.dedup();
        self.assigned.extend(other.assigned);
        self.assigned.sort();
        self.assigned.dedup();
    }
}

struct Flow<'c, 'a> {
    checker: &'c Checker<'a>,
    state: State,
    /// The `break`s and `continue`s whose targets have not ended yet, each with whether it continues.
    jumps: Vec<(TargetId, bool, State)>,
    /// Unsupported code has been passed, which may assign or jump.
    is_unsure: bool,
    /// The first place where each such local is read.
    unassigned_reads: FxHashMap<LocalId, Span>,
    unreachable: Vec<Span>,
    /// Every assignment to a final so far.
    assignments: Vec<(Final, Span)>,
    reassignments: Vec<(Final, Span)>,
    declared: Vec<Final>,
}

impl Checker<'_> {
    /// `end` is the last brace of a method that must return a value.
    pub fn check_flow(&mut self, body: &[Stmt], end: Option<Span>) {
        let state = State { is_reachable: true, ..State::default() };
        let (jumps, unassigned_reads, unreachable, assignments, reassignments, declared) = Default::default();
        let mut flow = Flow {
            checker: self,
            state,
            jumps,
            is_unsure: false,
            unassigned_reads,
            unreachable,
            assignments,
            reassignments,
            declared,
        };
        flow.stmts(body);
        let Flow { state, unassigned_reads, unreachable, reassignments, .. } = flow;
        for (variable, span) in reassignments {
            let name = match variable {
                Final::Local(local) => &self.cx.locals[local.0 as usize].name,
                Final::Field(field) => &self.declared[field].name,
            };
            self.error(span, format!("`{name}` is final, and may already have its value here"));
        }
        if let Some(end) = end.filter(|_| state.is_reachable) {
            self.error(end, "this method can reach its end without a `return`");
        }
        for (local, span) in unassigned_reads {
            let name = &self.cx.locals[local.0 as usize].name;
            self.findings.remark(span, Remark::Unassigned(name.clone()));
        }
        for span in unreachable {
            self.findings.remark(span, Remark::Unreachable);
        }
    }
}

impl Flow<'_, '_> {
    fn take(&mut self) -> State {
        std::mem::take(&mut self.state)
    }

    fn arrive(&mut self, target: TargetId, by_continue: bool) {
        for (.., state) in self.jumps.extract_if(.., |jump| (jump.0, jump.1) == (target, by_continue)) {
            self.state.join(state);
        }
    }

    fn stmts(&mut self, stmts: &[Stmt]) {
        let was_reachable = self.state.is_reachable;
        let mut is_reported = false;
        for stmt in stmts {
            // An arrow arm's `break` is not in the source, and JML may well say that a place is unreachable.
            let is_code = !matches!(
                stmt.kind,
                StmtKind::Break(_) | StmtKind::Assert(Expr { kind: ExprKind::Boolean(false), .. })
            );
            if was_reachable && !self.state.is_reachable && is_code && !self.is_unsure && !is_reported {
                self.unreachable.push(stmt.span);
                is_reported = true;
            }
            self.stmt(stmt);
        }
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Declare { local, init, ghost: false } => match init {
                Some(init) => self.expr(init),
                None if self.state.is_reachable => {
                    self.state.unassigned.push(*local);
                    self.declared.push(Final::Local(*local));
                }
                None => {}
            },
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Block(body) => self.stmts(body),
            StmtKind::Specified(block) => self.stmts(&block.body),
            StmtKind::If(condition, then, otherwise) => self.branches(condition, then, otherwise.as_deref()),
            StmtKind::Loop(repeat) => self.repetition(repeat),
            StmtKind::Labelled(target, body) => {
                self.stmts(body);
                self.arrive(*target, false);
            }
            StmtKind::Switch { target, selector, arms } => self.switch(*target, selector, arms),
            StmtKind::Break(target) | StmtKind::Continue(target) => {
                let state = self.take();
                self.jumps.push((*target, matches!(stmt.kind, StmtKind::Continue(_)), state));
            }
            StmtKind::Return(None) => drop(self.take()),
            StmtKind::Return(Some(value)) | StmtKind::Throw(value) => {
                self.expr(value);
                self.take();
            }
            StmtKind::Try { body, catches, finally } => self.attempt(body, catches, finally.as_deref()),
            StmtKind::Synchronized(monitor, body) => {
                self.expr(monitor);
                self.stmts(body);
            }
            StmtKind::JavaAssert(condition, _) => {
                let before = self.state.clone();
                self.expr(condition);
                self.state = before;
            }
            StmtKind::Unsupported(_) => {
                self.is_unsure = true;
                self.take();
            }
            StmtKind::Declare { .. } | StmtKind::Assert(_) | StmtKind::Assume(_) | StmtKind::Set { .. } => {}
        }
    }

    #[inline(never)]
    fn branches(&mut self, condition: &Expr, then: &Stmt, otherwise: Option<&Stmt>) {
        let when_false = self.condition(condition);
        self.stmt(then);
        let after_then = std::mem::replace(&mut self.state, when_false);
        if let Some(otherwise) = otherwise {
            self.stmt(otherwise);
        }
        self.state.join(after_then);
    }

    #[inline(never)]
    fn repetition(&mut self, repeat: &Loop<Ty>) {
        let guard = |flow: &mut Self| match &repeat.guard {
            // It may be the constant `true`.
            Some(guard) if flow.checker.may_be_opaque_constant([guard]) => {
                flow.is_unsure = true;
                State::default()
            }
            Some(guard) if flow.checker.constant(guard) != Some(Constant::Boolean(true)) => flow.condition(guard),
            _ => State::default(),
        };
        let (first_assignment, first_declared) = (self.assignments.len(), self.declared.len());
        let early_exit = (!repeat.guard_last).then(|| guard(self));
        self.stmt(&repeat.body);
        self.arrive(repeat.target, true);
        repeat.update.iter().for_each(|update| self.expr(update));
        let exit = early_exit.unwrap_or_else(|| guard(self));
        let comes_again = |(variable, _): &&(Final, Span)| {
            self.state.assigned.contains(variable) && !self.declared[first_declared..].contains(variable)
        };
        self.reassignments.extend(self.assignments[first_assignment..].iter().filter(comes_again));
        self.state = exit;
        self.arrive(repeat.target, false);
    }

    #[inline(never)]
    fn switch(&mut self, target: TargetId, selector: &Expr, arms: &[SwitchArm<Ty>]) {
        self.expr(selector);
        let before = self.take();
        for arm in arms {
            self.state.join(before.clone());
            self.stmts(&arm.body);
        }
        if !arms.iter().any(|arm| arm.is_default) {
            self.state.join(before);
        }
        self.arrive(target, false);
    }

    #[inline(never)]
    fn attempt(&mut self, body: &[Stmt], catches: &[Catch<Ty>], finally: Option<&[Stmt]>) {
        let (mut before, earlier_jumps) = (self.state.clone(), self.jumps.len());
        let first_assignment = self.assignments.len();
        self.stmts(body);
        before.assigned.extend(self.assignments[first_assignment..].iter().map(|(variable, _)| *variable));
        for catch in catches {
            let so_far = std::mem::replace(&mut self.state, before.clone());
            self.stmts(&catch.body);
            self.state.join(so_far);
        }
        let Some(finally) = finally else { return };
        before.assigned.extend(self.assignments[first_assignment..].iter().map(|(variable, _)| *variable));
        let first_in_finally = self.assignments.len();
        let (mut after, own_jumps) = (std::mem::replace(&mut self.state, before), earlier_jumps..self.jumps.len());
        self.stmts(finally);
        for state in self.jumps[own_jumps].iter_mut().map(|jump| &mut jump.2).chain([&mut after]) {
            state.is_reachable &= self.state.is_reachable;
            state.assigned.extend(self.assignments[first_in_finally..].iter().map(|(variable, _)| *variable));
            state.unassigned.retain(|local| self.state.unassigned.contains(local));
        }
        self.state = after;
    }

    /// Leaves the state for when the condition is true, and returns the one for when it is false.
    fn condition(&mut self, expr: &Expr) -> State {
        let vacuous = State { is_reachable: self.state.is_reachable, ..State::default() };
        match &expr.kind {
            ExprKind::Boolean(true) => vacuous,
            ExprKind::Boolean(false) => std::mem::replace(&mut self.state, vacuous),
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let when_false = self.condition(operand);
                std::mem::replace(&mut self.state, when_false)
            }
            ExprKind::Binary(first, rest) if matches!(rest[0].op, BinaryOp::And | BinaryOp::Or) => {
                let is_or = rest[0].op == BinaryOp::Or;
                let mut decided = State::default();
                for operand in std::iter::once(&**first).chain(rest.iter().map(|operation| &operation.operand)) {
                    let when_false = self.condition(operand);
                    decided.join(if is_or { std::mem::replace(&mut self.state, when_false) } else { when_false });
                }
                if is_or { std::mem::replace(&mut self.state, decided) } else { decided }
            }
            _ => {
                self.expr(expr);
                self.state.clone()
            }
        }
    }

    #[inline(never)]
    fn note_assignment(&mut self, target: &Expr) {
        let variable = match target.kind {
            ExprKind::Local(local) if self.checker.cx.blank_finals.contains(&local) => Final::Local(local),
            ExprKind::Field(_, field) if self.checker.declared[field].is_final => Final::Field(field),
            _ => return,
        };
        self.assignments.push((variable, target.span));
        if self.state.assigned.contains(&variable) {
            self.reassignments.push((variable, target.span));
        } else if self.state.is_reachable {
            self.state.assigned.push(variable);
        }
    }

    fn expr(&mut self, expr: &Expr) {
        use crate::program::ExprKind::*;
        let has_finals = self.checker.cx.is_initialising || !self.checker.cx.blank_finals.is_empty();
        if self.state.unassigned.is_empty() && !has_finals {
            return;
        }
        match &expr.kind {
            Local(local) if self.state.unassigned.contains(local) => {
                self.unassigned_reads.entry(*local).or_insert(expr.span);
            }
            Assign { target, op, value } => {
                let plain_local = if let (Local(local), None) = (&target.kind, op) { Some(*local) } else { None };
                if plain_local.is_none() {
                    self.expr(target);
                }
                self.expr(value);
                self.state.unassigned.retain(|local| Some(*local) != plain_local);
                self.note_assignment(target);
            }
            Binary(_, rest) if matches!(rest[0].op, BinaryOp::And | BinaryOp::Or) => {
                let when_false = self.condition(expr);
                self.state.join(when_false);
            }
            Binary(first, rest) => {
                self.expr(first);
                rest.iter().for_each(|operation| self.expr(&operation.operand));
            }
            Conditional(condition, then, otherwise) => {
                let when_false = self.condition(condition);
                self.expr(then);
                let after_then = std::mem::replace(&mut self.state, when_false);
                self.expr(otherwise);
                self.state.join(after_then);
            }
            Ordinal(inner) | Length(inner) | Unary(_, inner) | Cast(inner) | InstanceOf(inner, _) => self.expr(inner),
            Field(Some(inner), _) => self.expr(inner),
            Step { target, .. } => {
                self.expr(target);
                self.note_assignment(target);
            }
            Index(array, index) => [array, index].into_iter().for_each(|part| self.expr(part)),
            Call { receiver, args, .. } => receiver.as_deref().into_iter().chain(args).for_each(|arg| self.expr(arg)),
            New { args, .. } | NewArray(args) | ArrayLiteral(args) => args.iter().for_each(|arg| self.expr(arg)),
            After(stmts, value) => {
                let is_reachable = self.state.is_reachable;
                self.stmts(stmts);
                self.state.is_reachable = is_reachable;
                // A `switch` expression's own variable is not the user's concern.
                if !matches!(value.kind, Local(_)) {
                    self.expr(value);
                }
            }
            Unsupported(_) => self.state.unassigned.clear(),
            _ => {}
        }
    }
}
