//! `switch` as a statement and as an expression.

use super::Checker;
use super::constants;
use super::context::JumpKind;
use super::conversions::is_narrow;
use super::erasure::{UNCHECKED_BOUND, is_variable_or_array_of_one};
use super::operands::Operand;
use super::tree::*;
use crate::program::findings::Vocabulary;
use crate::program::resolution::Constant;
use crate::program::{ClassKind, SwitchArm};
use rustc_hash::FxHashSet;

const MIXED: &str = "a `switch` expression with values of these types";

impl Checker<'_> {
    #[inline(never)]
    pub fn switch_statement(&mut self, node: &ast::Switch, span: Span, out: &mut Vec<Stmt>) {
        let (kind, _) = self.switch(node, JumpKind::Switch, span);
        out.push(Stmt { kind, span });
    }

    #[inline(never)]
    pub fn switch_expression(&mut self, node: &ast::Switch, wanted: Option<&Ty>, span: Span) -> Expr {
        if self.cx.spec.is_some() {
            return self.unsupported("a `switch` expression in a specification", span);
        }
        let result = self.cx.new_local("switched", OBJECT, span);
        let (kind, types) = self.switch(node, JumpKind::SwitchExpression(result, wanted.cloned(), Vec::new()), span);
        self.switch_value(kind, result, wanted.cloned().map_or(types, |ty| vec![ty]), span)
    }

    /// As an argument or a branch, whose type is not known yet. Java fits each arm to that type by itself.
    #[inline(never)]
    pub fn switch_operand(&mut self, node: &ast::Switch, span: Span) -> Expr {
        let (whole, mut is_promoted) = (self.switch_expression(node, None, span), false);
        if let ExprKind::After(_, value) = &whole.kind
            && let ExprKind::Local(result) = value.kind
        {
            whole.walk(&mut |part| {
                is_promoted |= matches!(&part.kind, ExprKind::Assign { target, value, .. }
                    if matches!(target.kind, ExprKind::Local(own) if own == result) && value.ty != whole.ty)
            });
        }
        if (is_promoted && !whole.ty.is_object()) || self.has_second_bound(&whole.ty) {
            self.unsupported(MIXED, span)
        } else {
            whole
        }
    }

    #[inline(never)]
    fn switch_value(&mut self, kind: StmtKind, result: LocalId, types: Vec<Ty>, span: Span) -> Expr {
        let StmtKind::Switch { selector, arms, .. } = &kind else { return unknown("this `switch`", span) };
        let labels: usize = arms.iter().map(|arm| arm.labels.len()).sum();
        let is_whole_enum = matches!(selector.ty, Ty::Class(class, _)
            if self.declared[class].kind == ClassKind::Enum && self.declared[class].enum_constants.len() == labels);
        if !is_whole_enum && !arms.iter().any(|arm| arm.is_default) {
            return self.error(selector.span, "a `switch` expression must cover every value; add a `default`");
        }
        let joined = types.first().and_then(|_| self.join(&types));
        // Java narrows an `int` constant among narrower arms, which only the arms' values could tell.
        let is_mixed = types.contains(&INT) && types.iter().any(is_narrow);
        // No arm has been converted or unboxed to meet the others.
        let needs_change = |own: &Ty| matches!(own, Ty::Float(_)) || self.content_of(own).is_some();
        let is_mixed = is_mixed || (types.iter().any(needs_change) && types.iter().any(|own| *own != types[0]));
        let Some(ty) = joined.filter(|ty| !ty.is_unsupported() && *ty != Ty::Null && !is_mixed) else {
            return self.unsupported(MIXED, span);
        };
        // As an argument, each arm is fitted to the parameter by itself, which a wildcard or a raw type as their join
        // would not show.
        if types.iter().any(|own| *own != ty && *own != Ty::Null)
            && ty.mentions(&|part| matches!(part, Ty::Wildcard(..)) || self.declared.is_raw(part))
        {
            return self.unsupported(MIXED, span);
        }
        // Whether `javac` casts an arm to a second bound depends on what stands around the whole.
        if types.iter().any(|own| is_reference(own) && !self.declared.is_erased_subtype(own, &ty)) {
            return self.unsupported(MIXED, span);
        }
        self.cx.locals[result.0 as usize].ty = ty.clone();
        let declare = Stmt { kind: StmtKind::Declare { local: result, init: None, ghost: false }, span };
        typed(ExprKind::After(vec![declare, Stmt { kind, span }], Box::new(self.cx.read(result, span))), ty, span)
    }

    pub fn has_second_bound(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Array(element) => self.has_second_bound(element),
            _ => self.declared.sites(ty).len() > 1,
        }
    }

    #[inline(never)]
    pub fn yield_statement(&mut self, node: &ast::Expr, span: Span) -> StmtKind {
        let found = self.cx.jumps.iter().enumerate().rev().find_map(|(position, jump)| match &jump.kind {
            JumpKind::SwitchExpression(result, wanted, _) => Some((position, jump.target, *result, wanted.clone())),
            _ => None,
        });
        let Some((position, target, result, wanted)) = found else {
            return StmtKind::Expr(self.error(span, "`yield` must be inside a `switch` expression"));
        };
        let value = match &wanted {
            Some(ty) => match self.yielded(node, ty) {
                Expr { kind: ExprKind::Cast(value), span, .. } if value.span == span && is_reference(&value.ty) => {
                    self.unsupported(UNCHECKED_BOUND, span)
                }
                value => value,
            },
            None => match self.value_operand(node) {
                Operand::Standalone(value) if !self.is_generic_read(&value) => self.without_rounded_branch(value),
                Operand::Conditional(parts, span)
                    if parts
                        .1
                        .standalone()
                        .zip(parts.2.standalone())
                        .is_some_and(|(a, b)| !self.is_generic_read(a) && !self.is_generic_read(b)) =>
                {
                    self.alone(Operand::Conditional(parts, span))
                }
                _ => {
                    self.unsupported("a generic value in a `switch` expression that is not assigned or returned", span)
                }
            },
        };
        if let JumpKind::SwitchExpression(.., types) = &mut self.cx.jumps[position].kind {
            types.push(value.ty.clone());
        }
        // The variable's own type is known only after the last arm, and is at least as wide as this.
        let ty = wanted.unwrap_or(if value.ty == Ty::Null { OBJECT } else { value.ty.clone() });
        let assigned = assignment(typed(ExprKind::Local(result), ty, span), value, span);
        StmtKind::Block(vec![effect(assigned), Stmt { kind: StmtKind::Break(target), span }])
    }

    /// Unlike an assignment, `javac` casts a generic read to its own type here, even where less is wanted.
    fn yielded(&mut self, node: &ast::Expr, wanted: &Ty) -> Expr {
        use ast::ExprKind::{Assign, Call, Name, Select};
        if !is_reference(wanted) || !matches!(node.kind, Assign(_) | Call(_) | Name(_) | Select(..)) {
            return self.expect(node, wanted);
        }
        match self.value_operand(node) {
            Operand::Standalone(value) if is_reference(&value.ty) => self.require(value, wanted),
            Operand::Generic(call) if is_variable_or_array_of_one(&self.declared[call.method.id].result) => {
                self.unsupported("an inferred type as the value of a `switch` expression", call.span)
            }
            operand => self.assigned(operand, wanted),
        }
    }

    /// With the types that its arms yield.
    fn switch(&mut self, node: &ast::Switch, jump: JumpKind, span: Span) -> (StmtKind, Vec<Ty>) {
        if node.has_patterns {
            return (self.unsupported_statement("a `switch` with patterns", span), Vec::new());
        }
        let selector = self.selector(&node.selector);
        let is_expression = !matches!(jump, JumpKind::Switch);
        let (mark, target) = (self.cx.scope.mark(), self.cx.open_jump(jump));
        let (mut arms, mut seen) = (Vec::new(), FxHashSet::default());
        for arm in &node.arms {
            let labels = self.labels(arm, &selector.ty, &mut seen);
            let mut body = Vec::new();
            for stmt in &arm.body {
                match &stmt.kind {
                    ast::StmtKind::Expr(value) if arm.is_arrow && is_expression => {
                        let span = self.span(stmt.range);
                        body.push(Stmt { kind: self.yield_statement(value, span), span });
                    }
                    _ => self.statement(stmt, &mut body),
                }
            }
            if arm.is_arrow && !is_expression {
                body.push(Stmt { kind: StmtKind::Break(target), span: self.span(arm.range) });
            }
            arms.push(SwitchArm { labels, is_default: arm.is_default, body });
        }
        self.cx.scope.leave(mark);
        let types = match self.cx.jumps.pop().map(|jump| jump.kind) {
            Some(JumpKind::SwitchExpression(.., types)) => types,
            _ => Vec::new(),
        };
        match spoiled(arms.iter().flat_map(|arm| &arm.labels).chain([&*selector]), span) {
            Some(unknown) => (StmtKind::Unsupported(cause(&unknown)), types),
            None => (StmtKind::Switch { target, selector: *selector, arms }, types),
        }
    }

    #[inline(never)]
    fn selector(&mut self, node: &ast::Expr) -> Box<Expr> {
        let selector = self.value(node);
        let selector = self.unboxed(selector);
        let selector =
            if is_reference(&selector.ty) { Expr { ty: selector.ty.erasure(), ..selector } } else { selector };
        let fits = match &selector.ty {
            Ty::Integer(kind) => *kind != IntKind::Long,
            Ty::Class(class, _) => self.declared[*class].kind == ClassKind::Enum || self.is_string(&selector.ty),
            ty => ty.is_unsupported(),
        };
        let message =
            || format!("a `switch` takes an `int`, a `char`, a `String` or an enum, not {}", self.show(&selector.ty));
        Box::new(if fits { selector } else { self.error(selector.span, message()) })
    }

    /// `seen` has `None` for `default`.
    #[inline(never)]
    fn labels(&mut self, arm: &ast::Arm, ty: &Ty, seen: &mut FxHashSet<Option<Constant>>) -> Vec<Expr> {
        if arm.is_default && !seen.insert(None) {
            self.error(self.span(arm.range), "this `switch` already has a `default`");
        }
        let label = |node: &ast::Expr| {
            let label = self.label(node, ty);
            let value = match label.kind {
                ExprKind::Unsupported(what) => return unknown(what, label.span),
                ExprKind::Null => return self.unsupported("`case null`", label.span),
                ExprKind::EnumConstant(_, index) => Some(Constant::Integer(index.into())),
                _ => self.constant(&label),
            };
            match value {
                None if self.may_be_opaque_constant([&label]) => self.unsupported(constants::OPAQUE, label.span),
                // `javac` may take it for the selector's constant.
                None if matches!(label.kind, ExprKind::Conditional(..)) && self.is_string(ty) => {
                    self.unsupported("a `case` label that is not constant", label.span)
                }
                None => self.error(label.span, "a `case` label must be a constant"),
                Some(_) if !seen.insert(value.clone()) => {
                    self.error(label.span, "this `switch` already has this `case`")
                }
                Some(_) if matches!(label.kind, ExprKind::EnumConstant(..)) => label,
                Some(value) => value.literal(ty.clone(), label.span),
            }
        };
        arm.labels.iter().map(label).collect()
    }

    fn label(&mut self, node: &ast::Expr, ty: &Ty) -> Expr {
        let span = self.span(node.range);
        match (&node.kind, ty) {
            (_, Ty::Opaque(_)) => unknown(ty.cause(), span),
            (ast::ExprKind::Name(name), Ty::Class(class, _)) if self.declared[*class].kind == ClassKind::Enum => {
                let constants = &self.declared[*class].enum_constants;
                match constants.iter().position(|constant| *constant == name.text) {
                    Some(index) => typed(ExprKind::EnumConstant(*class, index as u32), ty.clone(), span),
                    None => {
                        let message = format!("{} has no constant `{}`", self.show(ty), name.text);
                        self.not_found(name, message, Vocabulary::Words(constants.clone()))
                    }
                }
            }
            _ => self.expect(node, ty),
        }
    }
}
