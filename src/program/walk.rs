//! Pre-order traversal of statements and expressions.

use super::{Expr, ExprKind, Stmt, StmtKind};

impl<T> Expr<T> {
    /// Visits this expression and every one inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Expr<T>)) {
        Walk { statement: &mut |_| {}, expression: visit }.expr(self);
    }
}

impl<T> Stmt<T> {
    /// Visits this statement and every statement and expression inside it, those of loop specifications too.
    pub fn walk(&self, statement: &mut impl FnMut(&Stmt<T>), expression: &mut impl FnMut(&Expr<T>)) {
        Walk { statement, expression }.stmt(self);
    }
}

struct Walk<'a, T> {
    statement: &'a mut dyn FnMut(&Stmt<T>),
    expression: &'a mut dyn FnMut(&Expr<T>),
}

impl<T> Walk<'_, T> {
    fn exprs<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr<T>>)
    where
        T: 'e,
    {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn stmts<'s>(&mut self, stmts: impl IntoIterator<Item = &'s Stmt<T>>)
    where
        T: 's,
    {
        stmts.into_iter().for_each(|stmt| self.stmt(stmt));
    }

    fn expr(&mut self, expr: &Expr<T>) {
        use ExprKind::*;
        (self.expression)(expr);
        match &expr.kind {
            Integer(_) | Float(..) | Boolean(_) | Null | String(_) | EnumConstant(..) | This | Local(_) | Result => {}
            TypeLiteral(_) | StaticInvariantFor(_) | Placeholder(_) | Unsupported(_) => {}
            Ordinal(inner) | Length(inner) | Unary(_, inner) | Cast(inner) | InstanceOf(inner, _) | Old(inner) => {
                self.expr(inner)
            }
            Step { target: inner, .. } | Earlier(_, inner) => self.expr(inner),
            Field(receiver, _) | FieldLocation(receiver, _) => self.exprs(receiver.as_deref()),
            Index(first, second) | Assign { target: first, value: second, .. } => self.exprs([&**first, second]),
            Binary(first, rest) => {
                self.expr(first);
                self.exprs(rest.iter().map(|operation| &operation.operand));
            }
            Conditional(first, second, third) | SeqDef { from: first, to: second, element: third, .. } => {
                self.exprs([&**first, second, third])
            }
            Call { receiver, args, .. } => self.exprs(receiver.as_deref().into_iter().chain(args)),
            New { args, .. } | NewArray(args) | ArrayLiteral(args) | Builtin(_, args) => self.exprs(args),
            After(stmts, value) => {
                self.stmts(stmts);
                self.expr(value);
            }
            Quantified { range, body, .. } => self.exprs(range.as_deref().into_iter().chain([&**body])),
        }
    }

    fn stmt(&mut self, stmt: &Stmt<T>) {
        use StmtKind::*;
        (self.statement)(stmt);
        match &stmt.kind {
            Break(_) | Continue(_) | Unsupported(_) => {}
            Declare { init: value, .. } | Return(value) => self.exprs(value),
            Expr(expr) | Throw(expr) | Assert(expr) | Assume(expr) => self.expr(expr),
            Block(body) | Labelled(_, body) => self.stmts(body),
            If(condition, then, otherwise) => {
                self.expr(condition);
                self.stmt(then);
                self.stmts(otherwise.as_deref());
            }
            Loop(repeat) => {
                if let Some(spec) = &repeat.spec {
                    self.exprs(spec.exprs());
                }
                self.exprs(&repeat.guard);
                self.stmt(&repeat.body);
                self.exprs(&repeat.update);
            }
            Switch { selector, arms, .. } => {
                self.expr(selector);
                for arm in arms {
                    self.exprs(&arm.labels);
                    self.stmts(&arm.body);
                }
            }
            Try { body, catches, finally } => {
                self.stmts(body);
                catches.iter().for_each(|catch| self.stmts(&catch.body));
                self.stmts(finally.iter().flatten());
            }
            Synchronized(monitor, body) => {
                self.expr(monitor);
                self.stmts(body);
            }
            Specified(block) => {
                self.exprs(block.exprs());
                self.stmts(&block.body);
            }
            JavaAssert(condition, detail) => self.exprs([condition].into_iter().chain(detail)),
            Set { target, value } => self.exprs([target, value]),
        }
    }
}
