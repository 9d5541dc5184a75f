//! JML's quantifiers, folds and comprehensions.

use crate::program::member::Checker;
use crate::program::member::context::Role;
use crate::program::member::tree::*;
use crate::program::{IntKind, Quantifier};

impl Checker<'_> {
    #[inline(never)]
    pub fn quantified(&mut self, node: &ast::Quantified, span: Span) -> Expr {
        let word = &node.word.text[1..];
        let (quantifier, body_type) = match word {
            _ if self.cx.spec.is_none() => return self.refuse_jml_word(&node.word, span),
            "forall" => (Quantifier::Forall, Ty::Boolean),
            "exists" => (Quantifier::Exists, Ty::Boolean),
            "num_of" => (Quantifier::NumOf, Ty::Boolean),
            "sum" | "bsum" => (Quantifier::Sum, BIGINT),
            "product" | "bprod" => (Quantifier::Product, BIGINT),
            "min" => (Quantifier::Min, BIGINT),
            "max" => (Quantifier::Max, BIGINT),
            "infinite_union" => (Quantifier::Union, Ty::LocSet),
            "seq_def" => (Quantifier::Union, Ty::Any),
            _ => return self.refuse_jml_word(&node.word, span),
        };
        let has_bounds = matches!(word, "bsum" | "bprod" | "seq_def");
        let mark = self.cx.scope.mark();
        let (mut variables, mut parts) = (Vec::new(), Vec::new());
        for (index, part) in node.parts.iter().enumerate() {
            let is_body = index + 1 == node.parts.len();
            // Bounds lie outside the variable's scope.
            if variables.is_empty() && (is_body || !has_bounds) {
                variables = self.bind_quantified(&node.variables);
            }
            parts.push(match &body_type {
                Ty::LocSet if is_body => self.locations(part),
                _ if is_body => self.expect(part, &body_type),
                _ => self.expect(part, if has_bounds { &BIGINT } else { &Ty::Boolean }),
            });
        }
        self.cx.scope.leave(mark);
        self.bind(node, quantifier, variables, parts, span)
    }

    #[inline(never)]
    fn bind_quantified(&mut self, variables: &[ast::Parameter]) -> Vec<LocalId> {
        let bind = |variable: &ast::Parameter| {
            let ty = self.value_type(&variable.ty, 0);
            let ty = self.tested_type(ty, self.span(variable.ty.range));
            let local = self.declare(&variable.name, ty, Role::Logical);
            self.cx.locals[local.0 as usize].nullable = self.cx.is_nullable(&variable.ty.modifiers);
            local
        };
        variables.iter().map(bind).collect()
    }

    #[inline(never)]
    fn bind(
        &mut self,
        node: &ast::Quantified,
        quantifier: Quantifier,
        variables: Vec<LocalId>,
        mut parts: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let word = &node.word.text;
        let reads: Vec<Expr> = variables.iter().map(|local| self.cx.read(*local, span)).collect();
        // The one condition of a count has its bounds.
        if quantifier == Quantifier::NumOf && parts.len() == 1 {
            parts.push(conjunction(Vec::new(), span));
        }
        let Some(body) = parts.pop().map(Box::new) else { return unknown("an error", span) };
        if let Some(unknown) = spoiled(&reads, span) {
            return unknown;
        }
        let has_bounds = matches!(&word[1..], "bsum" | "bprod" | "seq_def");
        let range = match (has_bounds, parts.len(), &reads[..]) {
            (false, 0 | 1, _) => parts.pop(),
            (true, 2, [variable @ Expr { ty: Ty::Integer(_), .. }]) => {
                let (to, from) = (parts.remove(1), parts.remove(0));
                // Only the bounds limit the variable.
                self.cx.locals[variables[0].0 as usize].ty = BIGINT;
                if &**word == "\\seq_def" {
                    let kind = ExprKind::SeqDef {
                        variable: variables[0],
                        from: Box::new(from),
                        to: Box::new(to),
                        element: body,
                    };
                    return typed(kind, Ty::Seq, span);
                }
                let variable = Expr { ty: BIGINT, ..variable.clone() };
                let lower = binary(from, BinaryOp::LessEqual, variable.clone(), Ty::Boolean, span);
                Some(conjunction(vec![lower, binary(variable, BinaryOp::Less, to, Ty::Boolean, span)], span))
            }
            (true, ..) => return self.error(span, format!("`{word}` is written `({word} int i; from; to; value)`")),
            (false, ..) => return self.error(span, format!("`{word}` is written `({word} int i; range; body)`")),
        };
        let ty = match quantifier {
            Quantifier::Forall | Quantifier::Exists => Ty::Boolean,
            Quantifier::Union => Ty::LocSet,
            Quantifier::NumOf => self.operand_type(Ty::Integer(IntKind::Long)),
            Quantifier::Min | Quantifier::Max if matches!(body.ty, Ty::Integer(_)) => {
                self.operand_type(body.ty.clone())
            }
            _ => BIGINT,
        };
        let in_java = match body.ty {
            Ty::Integer(kind) if matches!(&word[1..], "sum" | "product") => Ty::Integer(kind.max(IntKind::Int)),
            _ => BIGINT,
        };
        let exact = typed(ExprKind::Quantified { quantifier, variables, range: range.map(Box::new), body }, ty, span);
        self.wrapped(exact, in_java)
    }
}
