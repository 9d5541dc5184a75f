//! A `heap_free` method is a function of its arguments alone.

use super::findings::Findings;
use super::grouping::Grouping;
use super::{Expr, ExprKind, MethodId, Program, Type};

/// Refuses each read of a location that can change, and each call that might make one.
pub fn check(program: &Program, grouping: &Grouping, findings: &mut Findings) {
    let is_marked = |id: &MethodId| {
        let source = grouping.source(id.class).and_then(|class| class.members.methods.get(id.index as usize));
        source.is_some_and(|method| method.modifiers.has("heap_free"))
    };
    if !grouping.classes.iter().flat_map(|class| &class.members.methods).any(|method| method.modifiers.has("heap_free"))
    {
        return;
    }
    let is_free = |id: &MethodId| is_marked(id) || program[*id].overrides.iter().any(is_marked);
    for (_, method) in program.methods().filter(|(id, _)| is_free(id)) {
        let mut visit = |expr: &Expr| {
            let what = match &expr.kind {
                ExprKind::Field(_, field) if !program[*field].is_final => "read a field that is not final",
                ExprKind::Index(array, _) if array.ty != Type::Seq => "read an array's element",
                ExprKind::Call { method, args, .. } if program.is_library(method.class) => {
                    let is_builder = matches!(program.jdk_name(method.class), Some("StringBuilder" | "StringBuffer"));
                    match () {
                        _ if args.iter().any(|arg| matches!(arg.ty, Type::Array(_))) => "pass an array on",
                        _ if is_builder || program.is_container(method.class) => "look into a collection or a builder",
                        _ => return,
                    }
                }
                ExprKind::Call { method, .. } if !is_free(method) => "call a method that is not",
                _ => return,
            };
            findings.error(expr.span, format!("`{}` is `heap_free`, so it cannot {what}", method.name));
        };
        method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut visit));
    }
}
