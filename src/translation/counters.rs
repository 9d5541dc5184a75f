//! The locals that each iteration of a loop moves by the same amount, and the bounds that its guard sets them.

use super::Translator;
use super::deeds::Deeds;
use super::integers::IntMode;
use crate::program::{BinaryOp, Expr, ExprKind, IntKind, LocalId, Loop, MethodId, Purity, StmtKind, Type};
use num_traits::ToPrimitive;

pub(super) struct Counter<'e> {
    pub local: LocalId,
    pub by: i64,
    /// The loop goes on only while the counter has not passed this value, which stays the same. With `true`, only while
    /// it has not reached it.
    pub limit: Option<(&'e Expr, bool)>,
}

/// The variable and the amount, in `i++`, `i -= 2` or `i = i + 1`.
fn step(expr: &Expr) -> Option<(LocalId, i64)> {
    let signed = |op: BinaryOp, amount: &Expr| match (op, &amount.kind) {
        (BinaryOp::Add, ExprKind::Integer(by)) => by.to_i32().map(i64::from),
        (BinaryOp::Subtract, ExprKind::Integer(by)) => by.to_i32().map(|by| -i64::from(by)),
        _ => None,
    };
    let (ExprKind::Step { target, .. } | ExprKind::Assign { target, .. }) = &expr.kind else { return None };
    let (ExprKind::Local(local), Type::Integer(IntKind::Int | IntKind::Long)) = (&target.kind, &target.ty) else {
        return None;
    };
    let by = match &expr.kind {
        ExprKind::Step { by, .. } => i64::from(*by),
        ExprKind::Assign { op: Some(op), value, .. } => signed(*op, value)?,
        ExprKind::Assign { value, .. } => match &value.kind {
            ExprKind::Binary(first, rest) if is_local(first, *local) && rest.len() == 1 => {
                signed(rest[0].op, &rest[0].operand)?
            }
            _ => return None,
        },
        _ => return None,
    };
    (by != 0).then_some((*local, by))
}

fn is_local(expr: &Expr, local: LocalId) -> bool {
    matches!(expr.kind, ExprKind::Local(own) if own == local)
}

/// The comparisons that the guard implies, as `low < high` or, if not strict, `low <= high`.
fn comparisons(guard: &Expr) -> Vec<(&Expr, &Expr, bool)> {
    let ExprKind::Binary(first, rest) = &guard.kind else { return Vec::new() };
    match (rest[0].op, &rest[0].operand, rest.len()) {
        _ if rest.iter().all(|operation| operation.op == BinaryOp::And) => [&**first]
            .into_iter()
            .chain(rest.iter().map(|operation| &operation.operand))
            .flat_map(comparisons)
            .collect(),
        (op @ (BinaryOp::Less | BinaryOp::LessEqual), second, 1) => vec![(&**first, second, op == BinaryOp::Less)],
        (op @ (BinaryOp::Greater | BinaryOp::GreaterEqual), second, 1) => {
            vec![(second, &**first, op == BinaryOp::Greater)]
        }
        _ => Vec::new(),
    }
}

impl Translator {
    /// Where arithmetic wraps, only those that the guard stops before they can.
    pub(super) fn counters<'e>(&self, id: MethodId, repeated: &'e Loop) -> Vec<Counter<'e>> {
        let (deeds, wraps) = (self.loop_deeds(repeated), self.mode_of(id) == IntMode::Java);
        let statements = match &repeated.body.kind {
            _ if deeds.has_continue => &[],
            StmtKind::Block(statements) => &statements[..],
            _ => std::slice::from_ref(&repeated.body),
        };
        let always =
            statements.iter().filter_map(|own| if let StmtKind::Expr(expr) = &own.kind { Some(expr) } else { None });
        let comparisons: Vec<_> = repeated.guard.iter().flat_map(comparisons).collect();
        let counter = |(local, by): (LocalId, i64)| {
            let limit = comparisons.iter().find_map(|&(low, high, is_strict)| {
                let (own, bound) = if by > 0 { (low, high) } else { (high, low) };
                let is_stopped = is_strict && by.abs() == 1 && bound.ty <= own.ty;
                let is_integer = matches!(bound.ty, Type::Integer(_));
                (is_local(own, local) && is_integer && self.is_steady(bound, &deeds, wraps) && (is_stopped || !wraps))
                    .then_some((bound, is_strict))
            });
            let is_regular = deeds.assigned.iter().filter(|other| **other == local).count() == 1;
            (is_regular && (limit.is_some() || !wraps)).then_some(Counter { local, by, limit })
        };
        repeated.update.iter().chain(always).filter_map(step).filter_map(counter).collect()
    }

    /// Whether an iteration keeps the value, and a specification computes it as the code does.
    pub(super) fn is_steady(&self, expr: &Expr, deeds: &Deeds, wraps: bool) -> bool {
        use BinaryOp::{Add, Divide, Multiply, Subtract};
        let keeps_heap =
            !deeds.has_loop_frame && deeds.callees.iter().all(|callee| self.program[*callee].purity != Purity::Impure);
        let mut is_steady = true;
        expr.walk(&mut |part| {
            is_steady &= match &part.kind {
                ExprKind::Integer(_) | ExprKind::This | ExprKind::Length(_) => true,
                ExprKind::Local(local) => !deeds.assigned.contains(local),
                ExprKind::Binary(_, rest) => {
                    let is_exact = |op: BinaryOp| matches!(op, Add | Subtract | Multiply | Divide);
                    !wraps
                        && rest
                            .iter()
                            .all(|operation| is_exact(operation.op) && matches!(operation.ty, Type::Integer(_)))
                }
                ExprKind::Call { method, .. } => self.is_built_in(*method, "String", "length"),
                _ => self.region(part).is_some_and(|region| keeps_heap && !deeds.written.contains(&region)),
            }
        });
        is_steady
    }
}
