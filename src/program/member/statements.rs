//! Statements other than loops and switches.

use super::context::{JumpKind, Role};
use super::tree::*;
use super::{Checker, Spec};
use crate::program::Catch;
use crate::program::findings::Vocabulary;
use crate::program::grouping::{has_keyword, has_modifier};
use ast::{ExprKind as Syntax, StmtKind as Statement};

pub fn is_var(ty: &ast::TypeName) -> bool {
    matches!(&ty.path[..], [only] if &*only.text == "var")
}

impl Checker<'_> {
    /// In a scope of their own.
    pub fn block(&mut self, nodes: &[ast::Stmt]) -> Vec<Stmt> {
        let (mark, mut stmts) = (self.cx.scope.mark(), Vec::with_capacity(nodes.len()));
        let moments = self.cx.moments.len();
        for node in nodes {
            self.statement(node, &mut stmts);
        }
        self.cx.moments.truncate(moments);
        self.cx.scope.leave(mark);
        stmts
    }

    /// The body of an `if` or a loop.
    pub fn nested(&mut self, node: &ast::Stmt) -> Box<Stmt> {
        let mut stmts = self.block(std::slice::from_ref(node));
        Box::new(match stmts.len() {
            1 => stmts.remove(0),
            _ => Stmt { kind: StmtKind::Block(stmts), span: self.span(node.range) },
        })
    }

    pub fn statement(&mut self, node: &ast::Stmt, out: &mut Vec<Stmt>) {
        let span = self.span(node.range);
        let kind = match &node.kind {
            Statement::Local(variables) => return self.locals(variables, false, out),
            Statement::Ghost(variables) => {
                return self.in_spec(Spec::Statement, |this| this.locals(variables, true, out));
            }
            Statement::Block(nodes) => StmtKind::Block(self.block(nodes)),
            Statement::If(arms, otherwise) => return self.branches(arms, otherwise.as_deref(), span, out),
            Statement::Loop(repeat) => return self.repetition(repeat, span, out),
            Statement::Labelled(label, body) => return self.labelled(label, body, span, out),
            Statement::Specified(clauses, inner) => return self.specified(clauses, inner, span, out),
            Statement::Switch(switch) => return self.switch_statement(switch, span, out),
            Statement::Try(attempt) => return self.attempt(attempt, span, out),
            Statement::Synchronized(monitor, body) => return self.synchronized(monitor, body, span, out),
            _ => return self.simple(node, out),
        };
        out.push(Stmt { kind, span });
    }

    #[inline(never)]
    fn simple(&mut self, node: &ast::Stmt, out: &mut Vec<Stmt>) {
        let span = self.span(node.range);
        let kind = match &node.kind {
            Statement::Expr(call @ ast::Expr { kind: Syntax::Call(_), .. })
                if self.cx.spec == Some(Spec::ModelBody) =>
            {
                self.call_in_model(call)
            }
            Statement::Expr(expr) => StmtKind::Expr(self.action(expr)),
            Statement::Break(label) => self.jump(label.as_ref(), false, span),
            Statement::Continue(label) => self.jump(label.as_ref(), true, span),
            Statement::Return(value) => self.return_statement(value.as_ref(), span),
            Statement::Yield(value) => self.yield_statement(value, span),
            Statement::Throw(exception) => {
                let exception = self.value(exception);
                StmtKind::Throw(self.require(exception, &self.library_type("Throwable")))
            }
            Statement::Assert(parts) => {
                let condition = self.condition(&parts[0]);
                StmtKind::JavaAssert(condition, parts.get(1).map(|detail| self.value(detail)))
            }
            Statement::Jml(clause) => {
                return self.in_spec(Spec::Statement, |this| this.jml_statement(clause, span, out));
            }
            Statement::LocalClass(name) => {
                self.findings.unsupported("a local class", self.span(name.range));
                self.cx.scope.bind(name.text.clone(), LocalId(0), Role::LocalClass);
                return;
            }
            Statement::Unsupported(what) | Statement::UnsupportedJml(what) => self.unsupported_statement(what, span),
            _ => return,
        };
        out.push(Stmt { kind, span });
    }

    pub fn unsupported_statement(&mut self, what: &str, span: Span) -> StmtKind {
        StmtKind::Unsupported(self.findings.unsupported(what, span).what)
    }

    /// An expression that is evaluated for its effect.
    pub fn action(&mut self, node: &ast::Expr) -> Expr {
        match &node.kind {
            Syntax::Assign(_)
            | Syntax::Step { .. }
            | Syntax::Call(_)
            | Syntax::New(..)
            | Syntax::NewInner(_)
            | Syntax::Unsupported(_) => {
                let expr = self.in_scope(|this| this.expr(node));
                self.uncast(expr)
            }
            _ => self.refuse_action(node),
        }
    }

    #[cold]
    pub fn refuse_action(&mut self, node: &ast::Expr) -> Expr {
        match &node.kind {
            Syntax::Binary(_, rest) if rest[0].0.text == "==" => {
                let span = self.span(rest[0].0.range);
                self.report(Diagnostic::error(span, "`==` compares; to assign, write `=`").with_fix(span, "="))
            }
            Syntax::Name(name) => {
                let among = Vocabulary::Words(["return", "break", "continue"].map(Into::into).into());
                self.not_found(name, "a name alone is not a statement".into(), among)
            }
            _ => self.error(
                self.span(node.range),
                "this computes a value and does nothing with it, so it is not a statement",
            ),
        }
    }

    #[inline(never)]
    fn locals(&mut self, variables: &ast::Variables, ghost: bool, out: &mut Vec<Stmt>) {
        let is_final = has_keyword(&variables.modifiers, "final", variables.in_jml);
        for declarator in &variables.declarators {
            let span = self.span(variables.range);
            let role = match () {
                _ if ghost => Role::Ghost,
                _ if is_final && declarator.init.is_some() => Role::Final,
                _ => Role::Variable,
            };
            let (local, init) = self.local(variables, declarator, role);
            if is_final && role == Role::Variable {
                self.cx.blank_finals.insert(local);
            } else if is_final && ghost && init.is_some() {
                self.cx.final_ghosts.insert(local);
            }
            if has_modifier(&variables.modifiers, "non_null") {
                self.cx.non_null_locals.insert(local);
            }
            let check = init.as_ref().and_then(|_| self.non_null_assertion(local, span));
            let ty = &self.cx.locals[local.0 as usize].ty;
            if role == Role::Final
                && self.may_be_constant(ty)
                && let Some(init) = &init
            {
                if let Some(constant) = self.constant(init) {
                    self.cx.local_constants.insert(local, constant);
                } else if self.may_be_opaque_constant([init]) {
                    self.cx.opaque_constants.insert(local);
                }
            }
            match init {
                Some(init) if init.ty.is_unsupported() => {
                    out.push(Stmt { kind: StmtKind::Unsupported(cause(&init)), span })
                }
                None if self.cx.locals[local.0 as usize].ty.is_unsupported() => {}
                init => out.push(Stmt { kind: StmtKind::Declare { local, init, ghost }, span }),
            }
            out.extend(check);
        }
    }

    /// Declares one variable, and checks its initial value.
    pub fn local(
        &mut self,
        variables: &ast::Variables,
        declarator: &ast::Declarator,
        role: Role,
    ) -> (LocalId, Option<Expr>) {
        if is_var(&variables.ty) {
            let init = match declarator.init.as_ref().map(|init| self.value(init)) {
                Some(init) if init.ty != Ty::Null => init,
                _ => self.error(self.span(declarator.name.range), "`var` needs an initial value that shows the type"),
            };
            let ty = self.type_of_var(&init);
            let init = if ty.is_unsupported() && !init.ty.is_unsupported() {
                self.unsupported("a `var` of this type", init.span)
            } else {
                init
            };
            return (self.declare(&declarator.name, ty, role), Some(init));
        }
        let ty = self.value_type(&variables.ty, declarator.dimensions);
        // A Java variable is in scope in its own initialiser.
        let early = (self.cx.spec.is_none()).then(|| self.declare(&declarator.name, ty.clone(), role));
        let init = declarator.init.as_ref().map(|init| self.expect(init, &ty));
        let local = early.unwrap_or_else(|| self.declare(&declarator.name, ty, role));
        self.note_elements(local, &variables.ty);
        (local, init)
    }

    pub fn type_of_var(&self, value: &Expr) -> Ty {
        let may_be_unloaded = value.ty.has_unsure_erasure() && value.ty.mentions(&Ty::is_unsupported);
        if may_be_unloaded { Ty::unknown() } else { of_value(self.declared.upward(&value.ty)) }
    }

    #[inline(never)]
    fn branches(
        &mut self,
        arms: &[(ast::Range, ast::Expr, ast::Stmt)],
        last: Option<&ast::Stmt>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let (mut checked, mut mark) = (Vec::with_capacity(arms.len()), None);
        for (start, condition, then) in arms {
            let condition = self.condition(condition);
            // Only the first condition can bind a name for the statements that follow.
            mark.get_or_insert(self.cx.scope.mark());
            checked.push((self.span(*start).to(span), condition, self.nested(then)));
        }
        let mut otherwise = last.map(|node| self.nested(node));
        self.cx.scope.leave(mark.unwrap_or(self.cx.scope.mark()));
        while let Some((span, condition, then)) = checked.pop() {
            otherwise = Some(Box::new(Stmt { kind: StmtKind::If(condition, then, otherwise), span }));
        }
        out.extend(otherwise.map(|whole| *whole));
    }

    #[inline(never)]
    fn labelled(&mut self, label: &ast::Name, body: &[ast::Stmt], span: Span, out: &mut Vec<Stmt>) {
        if self.cx.jumps.iter().any(|jump| matches!(&jump.kind, JumpKind::Label(own, _) if *own == label.text)) {
            self.error(self.span(label.range), format!("the label `{}` is already in use here", label.text));
        }
        let mut innermost = body.last();
        while let Some(ast::Stmt { kind: Statement::Labelled(_, inner), .. }) = innermost {
            innermost = inner.last();
        }
        let is_loop = innermost.is_some_and(|node| matches!(node.kind, Statement::Loop(_)));
        let target = self.cx.open_jump(JumpKind::Label(label.text.clone(), is_loop));
        self.cx.name_moment(&label.text, target);
        let body = self.block(body);
        self.cx.jumps.pop();
        out.push(Stmt { kind: StmtKind::Labelled(target, body), span });
    }

    pub fn jump(&mut self, label: Option<&ast::Name>, continues: bool, span: Span) -> StmtKind {
        // No jump leaves a `switch` expression.
        let floor = self.cx.jumps.iter().rposition(|jump| matches!(jump.kind, JumpKind::SwitchExpression(..)));
        let jumps = &self.cx.jumps[floor.map_or(0, |floor| floor + 1)..];
        let is_loop = |kind: &JumpKind| matches!(kind, JumpKind::Loop(_));
        let found = match label {
            None => {
                jumps.iter().rfind(|jump| is_loop(&jump.kind) || (!continues && matches!(jump.kind, JumpKind::Switch)))
            }
            Some(label) => {
                let is_it = |kind: &JumpKind| matches!(kind, JumpKind::Label(own, of_loop) if *own == label.text && (*of_loop || !continues));
                jumps.iter().skip_while(|jump| !is_it(&jump.kind)).find(|jump| !continues || is_loop(&jump.kind))
            }
        };
        let problem = match (found, label) {
            (Some(jump), _) if continues => return StmtKind::Continue(jump.target),
            (Some(jump), _) => return StmtKind::Break(jump.target),
            (None, Some(label)) if continues => format!("no loop around this has the label `{}`", label.text),
            (None, Some(label)) => format!("no statement around this has the label `{}`", label.text),
            (None, None) if continues => "`continue` must be inside a loop".into(),
            (None, None) => "`break` must be inside a loop or a `switch` statement".into(),
        };
        StmtKind::Unsupported(cause(&self.error(span, problem)))
    }

    fn return_statement(&mut self, value: Option<&ast::Expr>, span: Span) -> StmtKind {
        let in_expression = self.cx.jumps.iter().any(|jump| matches!(jump.kind, JumpKind::SwitchExpression(..)));
        let problem = match (self.cx.method.map(|method| self.declared[method].result.clone()), value) {
            (None, _) => "an initialiser cannot `return`".into(),
            _ if in_expression => "a `switch` expression gives its value with `yield`, and cannot `return`".into(),
            (Some(Ty::Void), None) => return StmtKind::Return(None),
            (Some(Ty::Void), Some(_)) => "this method returns no value, so `return` must stand alone".into(),
            (Some(ty), None) => format!("this method must return {}", self.show(&ty)),
            (Some(ty), Some(value)) => return StmtKind::Return(Some(self.expect(value, &ty))),
        };
        StmtKind::Unsupported(cause(&self.error(span, problem)))
    }

    #[inline(never)]
    fn synchronized(&mut self, monitor: &ast::Expr, body: &[ast::Stmt], span: Span, out: &mut Vec<Stmt>) {
        let monitor = self.value(monitor);
        let monitor = self.require(monitor, &OBJECT);
        let body = self.block(body);
        out.push(Stmt { kind: StmtKind::Synchronized(monitor, body), span });
    }

    #[inline(never)]
    fn attempt(&mut self, node: &ast::Try, span: Span, out: &mut Vec<Stmt>) {
        let body = self.block(&node.body);
        let (mut catches, mut unsupported) = (Vec::new(), None);
        for catch in &node.catches {
            let mark = self.cx.scope.mark();
            let (classes, local) = self.caught(catch, &mut unsupported);
            catches.push(Catch { classes, local, body: self.block(&catch.body), span: self.span(catch.range) });
            self.cx.scope.leave(mark);
        }
        let finally = node.finally.as_ref().map(|nodes| self.block(nodes));
        out.push(Stmt {
            kind: unsupported.map_or(StmtKind::Try { body, catches, finally }, StmtKind::Unsupported),
            span,
        });
    }

    #[inline(never)]
    fn caught(&mut self, catch: &ast::Catch, unsupported: &mut Option<String>) -> (Vec<ClassId>, LocalId) {
        let classes: Vec<_> = catch.types.iter().map(|ty| self.exception_class(ty)).collect();
        let (classes, ty) = match classes.into_iter().collect::<Result<Vec<_>, _>>() {
            Ok(classes) => {
                let ty = self.declared.least_upper_bound(&classes.iter().copied().map(Ty::class).collect::<Vec<_>>());
                (classes, ty)
            }
            Err(reason) => (Vec::new(), unknown(unsupported.insert(reason.what).clone(), reason.span).ty),
        };
        (classes, self.declare(&catch.name, ty, Role::Variable))
    }
}
