//! JML's statements: `assert`, `assume`, `set` and their kin, and the assertion that a `non_null` local or cast stands for.

use crate::program::FieldKind;
use crate::program::findings::Remark;
use crate::program::member::Checker;
use crate::program::member::context::Role;
use crate::program::member::tree::*;
use ast::{ExprKind as Syntax, Keyword};

impl Checker<'_> {
    /// For after the local has been given a value.
    pub fn non_null_assertion(&self, local: LocalId, span: Span) -> Option<Stmt> {
        let value =
            Some(local).filter(|local| self.cx.non_null_locals.contains(local)).map(|local| self.cx.read(local, span));
        let null = typed(ExprKind::Null, Ty::Null, span);
        let is_not_null =
            binary(value.filter(|value| is_reference(&value.ty))?, BinaryOp::NotEqual, null, Ty::Boolean, span);
        Some(Stmt { kind: StmtKind::Assert(is_not_null), span })
    }

    /// The value of a cast, asserted not to be null if its type has that modifier.
    #[inline(never)]
    pub fn cast_to_non_null(&mut self, value: Expr, modifiers: &[ast::Modifier]) -> Expr {
        let Some(modifier) = modifiers.iter().find(|own| &*own.name.text == "non_null") else { return value };
        // A constant is not null, and must stay a constant.
        let is_constant = self.constant(&value).is_some() || self.may_be_opaque_constant([&value]);
        if is_constant || value.ty.is_unsupported() || !is_reference(&value.ty) {
            return value;
        } else if self.cx.spec.is_some() {
            let why = "a cast in a specification leaves an object as it is";
            self.findings.unchecked(self.span(modifier.name.range), "non_null", why);
            return value;
        }
        let (ty, span, mut stmts) = (value.ty.clone(), value.span, Vec::new());
        let held = self.cx.hold("cast", value, &mut stmts);
        self.cx.non_null_locals.insert(held);
        stmts.extend(self.non_null_assertion(held, span));
        typed(ExprKind::After(stmts, Box::new(self.cx.read(held, span))), ty, span)
    }

    pub fn jml_statement(&mut self, clause: &ast::Clause, span: Span, out: &mut Vec<Stmt>) {
        if let Some(by) = &clause.name {
            self.findings.remark(self.span(by.range), Remark::Script);
        }
        let kind = match (clause.keyword, &clause.exprs[..]) {
            (Keyword::StateLabel, _) => {
                let target = self.cx.new_target();
                self.cx.name_moment(&clause.word.text, target);
                StmtKind::Labelled(target, Vec::new())
            }
            // In KeY, what precedes a `:` is the assertion's name.
            (Keyword::Assert, [ast::Expr { kind: Syntax::Name(name), .. }, condition])
                if self.cx.scope.named(&name.text).next().is_none() && !self.may_be_taken(&name.text) =>
            {
                StmtKind::Assert(self.whole_condition(condition))
            }
            // What follows a `:` is a message for OpenJML's run-time checks.
            (Keyword::Assert, [condition, ..]) => StmtKind::Assert(self.whole_condition(condition)),
            (Keyword::Assume, _) => StmtKind::Assume(self.sole_condition(clause)),
            (Keyword::Halt, _) => StmtKind::Assume(typed(ExprKind::Boolean(false), Ty::Boolean, span)),
            (Keyword::Reachable, _) => StmtKind::Assert(builtin(Builtin::Reachable, Vec::new(), Ty::Boolean, span)),
            (Keyword::Set, nodes) => {
                for node in nodes {
                    let kind = self.set(node);
                    let check = match &kind {
                        StmtKind::Set { target: Expr { kind: ExprKind::Local(local), .. }, .. } => {
                            self.non_null_assertion(*local, span)
                        }
                        _ => None,
                    };
                    out.extend([Stmt { kind, span }].into_iter().chain(check));
                }
                return;
            }
            _ => StmtKind::Assert(typed(ExprKind::Boolean(false), Ty::Boolean, span)),
        };
        out.push(Stmt { kind, span });
    }

    fn set(&mut self, node: &ast::Expr) -> StmtKind {
        let span = self.span(node.range);
        let (target_node, operator, value) = match &node.kind {
            Syntax::Assign(parts) => (&parts.0, parts.1.text.trim_end_matches('='), Some(&parts.2)),
            Syntax::Step { target, by, .. } => (&**target, if *by > 0 { "+" } else { "-" }, None),
            Syntax::Call(_) => return self.use_lemma(node),
            _ => return StmtKind::Expr(self.refuse_action(node)),
        };
        let target = self.place(target_node);
        let value = match (operator, value) {
            ("", Some(value)) if target.ty == Ty::LocSet => self.locations(value),
            ("", Some(value)) => self.expect(value, &target.ty),
            (text, value) => {
                let (left, right) = (self.copy(&target), value.map_or(integer(1, span), |value| self.value(value)));
                let combined = self.operate(left, ast::Operator { text, range: node.range }, right, false);
                self.convert(combined, &target.ty)
            }
        };
        let (target, value) = match target.kind {
            ExprKind::Index(sequence, index) if sequence.ty == Ty::Seq => {
                let args = vec![self.copy(&sequence), *index, value];
                (*sequence, self.replace_element(args, span))
            }
            _ => (target, value),
        };
        let is_ghost = match &target.kind {
            ExprKind::Local(local) => {
                let mut bindings = self.cx.scope.named(&self.cx.locals[local.0 as usize].name);
                bindings.any(|binding| binding.local == *local && binding.role == Role::Ghost)
            }
            ExprKind::Field(_, field) => self.declared[*field].kind == FieldKind::Ghost,
            ExprKind::Index(array, _) if matches!(array.kind, ExprKind::Local(_)) => true,
            ExprKind::Index(..) => {
                return self.unsupported_statement("`set` on an element of an array", span);
            }
            ExprKind::Unsupported(what) => return StmtKind::Unsupported(what.clone()),
            _ => false,
        };
        let final_name = match &target.kind {
            ExprKind::Local(local) => self.cx.final_ghosts.get(local).map(|_| &self.cx.locals[local.0 as usize].name),
            ExprKind::Field(receiver, id) if !self.is_initialised_here(receiver.as_deref(), *id) => {
                self.declared[*id].is_final.then_some(&self.declared[*id].name)
            }
            _ => None,
        };
        if !is_ghost {
            self.error(target.span, "`set` can change only a ghost variable or a ghost field");
        } else if let Some(name) = final_name {
            self.error(target.span, format!("`{name}` is final, so it cannot be set here"));
        }
        StmtKind::Set { target, value }
    }
}
