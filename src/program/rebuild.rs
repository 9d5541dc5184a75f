//! A copy of a typed tree with other types or other spans.

use super::{
    BlockCase, BlockContract, Catch, Expr, ExprKind, Free, Local, Loop, LoopSpec, Operation, Stmt, StmtKind, SwitchArm,
};
use crate::syntax::Span;

/// From trees whose types are `A` to trees whose types are `B`.
pub trait Rebuild<A, B> {
    fn ty(&self, ty: &A) -> B;

    fn span(&self, span: Span) -> Span {
        span
    }

    fn expr(&self, expr: &Expr<A>) -> Expr<B> {
        self.parts(expr)
    }

    /// What an assignment writes to.
    fn target(&self, target: &Expr<A>) -> Expr<B> {
        self.parts(target)
    }

    fn exprs(&self, exprs: &[Expr<A>]) -> Vec<Expr<B>> {
        exprs.iter().map(|expr| self.expr(expr)).collect()
    }

    fn stmts(&self, stmts: &[Stmt<A>]) -> Vec<Stmt<B>> {
        stmts.iter().map(|stmt| self.stmt(stmt)).collect()
    }

    fn locals(&self, locals: &[Local<A>]) -> Vec<Local<B>> {
        let local = |Local { name, ty, nullable, span }: &Local<A>| Local {
            name: name.clone(),
            ty: self.ty(ty),
            nullable: *nullable,
            span: self.span(*span),
        };
        locals.iter().map(local).collect()
    }

    #[inline(never)]
    fn boxed(&self, expr: &Expr<A>) -> Box<Expr<B>> {
        Box::new(self.expr(expr))
    }

    /// The same node, with what is inside it rebuilt.
    fn parts(&self, expr: &Expr<A>) -> Expr<B> {
        use ExprKind::*;
        let optional = |expr: &Option<Box<Expr<A>>>| expr.as_ref().map(|expr| self.boxed(expr));
        let kind = match &expr.kind {
            Integer(value) => Integer(value.clone()),
            Float(format, code) => Float(*format, *code),
            Boolean(value) => Boolean(*value),
            Null => Null,
            String(text) => String(text.clone()),
            EnumConstant(class, index) => EnumConstant(*class, *index),
            Ordinal(inner) => Ordinal(self.boxed(inner)),
            This => This,
            Local(local) => Local(*local),
            Field(receiver, field) => Field(optional(receiver), *field),
            Length(inner) => Length(self.boxed(inner)),
            Index(array, index) => Index(self.boxed(array), self.boxed(index)),
            Unary(op, inner) => Unary(*op, self.boxed(inner)),
            Binary(first, rest) => {
                let operation = |Operation { op, operand, ty }: &Operation<A>| Operation {
                    op: *op,
                    operand: self.expr(operand),
                    ty: self.ty(ty),
                };
                Binary(self.boxed(first), rest.iter().map(operation).collect())
            }
            Conditional(condition, then, otherwise) => {
                Conditional(self.boxed(condition), self.boxed(then), self.boxed(otherwise))
            }
            Assign { target, op, value } => {
                Assign { target: Box::new(self.target(target)), op: *op, value: self.boxed(value) }
            }
            Step { target, by, prefix } => Step { target: self.boxed(target), by: *by, prefix: *prefix },
            Cast(inner) => Cast(self.boxed(inner)),
            InstanceOf(inner, ty) => InstanceOf(self.boxed(inner), self.ty(ty)),
            Call { method, receiver, args, dispatch } => {
                Call { method: *method, receiver: optional(receiver), args: self.exprs(args), dispatch: *dispatch }
            }
            New { constructor, args } => New { constructor: *constructor, args: self.exprs(args) },
            NewArray(lengths) => NewArray(self.exprs(lengths)),
            ArrayLiteral(elements) => ArrayLiteral(self.exprs(elements)),
            After(stmts, value) => After(self.stmts(stmts), self.boxed(value)),
            Result => Result,
            Old(inner) => Old(self.boxed(inner)),
            Earlier(moment, inner) => Earlier(*moment, self.boxed(inner)),
            Quantified { quantifier, variables, range, body } => {
                let (quantifier, variables) = (*quantifier, variables.clone());
                Quantified { quantifier, variables, range: optional(range), body: self.boxed(body) }
            }
            SeqDef { variable, from, to, element } => {
                SeqDef { variable: *variable, from: self.boxed(from), to: self.boxed(to), element: self.boxed(element) }
            }
            TypeLiteral(ty) => TypeLiteral(self.ty(ty)),
            StaticInvariantFor(class) => StaticInvariantFor(*class),
            FieldLocation(receiver, field) => FieldLocation(optional(receiver), *field),
            Builtin(operator, args) => Builtin(*operator, self.exprs(args)),
            Placeholder(id) => Placeholder(*id),
            Unsupported(what) => Unsupported(what.clone()),
        };
        Expr { kind, ty: self.ty(&expr.ty), span: self.span(expr.span) }
    }

    fn stmt(&self, stmt: &Stmt<A>) -> Stmt<B> {
        use StmtKind::{Block, If, Labelled, Try};
        let kind = match &stmt.kind {
            Block(body) => Block(self.stmts(body)),
            If(condition, then, otherwise) => {
                let boxed = |stmt: &Stmt<A>| Box::new(self.stmt(stmt));
                If(self.expr(condition), boxed(then), otherwise.as_deref().map(boxed))
            }
            Labelled(target, body) => Labelled(*target, self.stmts(body)),
            StmtKind::Loop(repeat) => StmtKind::Loop(self.repetition(repeat)),
            Try { body, catches, finally } => {
                let catch = |Catch { classes, local, body, span }: &Catch<A>| Catch {
                    classes: classes.clone(),
                    local: *local,
                    body: self.stmts(body),
                    span: self.span(*span),
                };
                let finally = finally.as_ref().map(|body| self.stmts(body));
                Try { body: self.stmts(body), catches: catches.iter().map(catch).collect(), finally }
            }
            other => self.other_statement(other),
        };
        Stmt { kind, span: self.span(stmt.span) }
    }

    /// Apart from [`Rebuild::stmt`], to keep the frames of a deep recursion small.
    #[inline(never)]
    fn other_statement(&self, kind: &StmtKind<A>) -> StmtKind<B> {
        use StmtKind::*;
        let optional = |expr: &Option<super::Expr<A>>| expr.as_ref().map(|expr| self.expr(expr));
        match kind {
            Declare { local, init, ghost } => Declare { local: *local, init: optional(init), ghost: *ghost },
            Expr(expr) => Expr(self.expr(expr)),
            Switch { target, selector, arms } => {
                let arm = |SwitchArm { labels, is_default, body }: &SwitchArm<A>| SwitchArm {
                    labels: self.exprs(labels),
                    is_default: *is_default,
                    body: self.stmts(body),
                };
                Switch { target: *target, selector: self.expr(selector), arms: arms.iter().map(arm).collect() }
            }
            Break(target) => Break(*target),
            Continue(target) => Continue(*target),
            Return(value) => Return(optional(value)),
            Throw(exception) => Throw(self.expr(exception)),
            Synchronized(monitor, body) => Synchronized(self.expr(monitor), self.stmts(body)),
            Specified(block) => Specified(self.specified(block)),
            JavaAssert(condition, detail) => JavaAssert(self.expr(condition), optional(detail)),
            Assert(condition) => Assert(self.expr(condition)),
            Assume(condition) => Assume(self.expr(condition)),
            Set { target, value } => Set { target: self.target(target), value: self.expr(value) },
            Unsupported(what) => Unsupported(what.clone()),
            Block(_) | If(..) | Labelled(..) | Loop(_) | Try { .. } => unreachable!("`stmt` rebuilds these"),
        }
    }

    #[inline(never)]
    fn specified(&self, block: &BlockContract<A>) -> Box<BlockContract<B>> {
        let case = |case: &BlockCase<A>| BlockCase {
            only: case.only,
            clauses: case.clauses.iter().map(|(kind, expr)| (kind.clone(), self.expr(expr))).collect(),
            strictly_nothing: case.strictly_nothing,
            span: self.span(case.span),
        };
        let (cases, body) = (block.cases.iter().map(case).collect(), self.stmts(&block.body));
        Box::new(BlockContract { start: block.start, repeated: block.repeated, cases, body })
    }

    #[inline(never)]
    fn repetition(&self, repeat: &Loop<A>) -> Box<Loop<B>> {
        let spec = repeat.spec.as_ref().map(|spec| LoopSpec {
            invariants: self.exprs(&spec.invariants),
            decreases: self.exprs(&spec.decreases),
            assignable: self.exprs(&spec.assignable),
            strictly_nothing: spec.strictly_nothing,
            free: (spec.free.iter())
                .map(|own| Free { kind: own.kind, expr: self.expr(&own.expr), span: self.span(own.span) })
                .collect(),
        });
        Box::new(Loop {
            target: repeat.target,
            guard: repeat.guard.as_ref().map(|guard| self.expr(guard)),
            guard_last: repeat.guard_last,
            body: self.stmt(&repeat.body),
            update: self.exprs(&repeat.update),
            spec,
            each: repeat.each,
        })
    }
}
