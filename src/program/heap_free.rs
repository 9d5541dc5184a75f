//! A method that is `heap_free`, `no_state` or `function` is said to be a function of its arguments alone.

use super::findings::{Findings, Remark};
use super::grouping::{Grouping, Modifiers};
use super::{Builtin, Expr, ExprKind, Method, MethodId, Program, Type};

const WORDS: [&str; 3] = ["heap_free", "no_state", "function"];

fn word_in(modifiers: &Modifiers) -> Option<&'static str> {
    WORDS.into_iter().find(|word| modifiers.has(word))
}

/// Reports each read of a location that can change, and each call that might make one. A plain one in a method that is
/// `heap_free` is an error, and any other gets a warning.
pub fn check(program: &Program, grouping: &Grouping, findings: &mut Findings) {
    let of_methods = grouping.classes.iter().flat_map(|class| &class.members.methods).map(|method| &method.modifiers);
    if grouping.classes.iter().map(|class| &class.modifiers).chain(of_methods).all(|own| word_in(own).is_none()) {
        return;
    }
    let written =
        |id: &MethodId| word_in(&grouping.source(id.class)?.members.methods.get(id.index as usize)?.modifiers);
    let of_method = |id: &MethodId| [id].into_iter().chain(&program[*id].overrides).filter_map(written).collect();
    let of_class = |id: &MethodId| word_in(&grouping.source(id.class)?.modifiers);
    for (id, method) in program.methods() {
        let words: Vec<&str> = of_method(&id);
        let Some(word) = words.first().copied().or(of_class(&id).filter(|_| !method.is_constructor)) else { continue };
        let is_free = |id: &MethodId| !of_method(id).is_empty() || of_class(id).is_some();
        let mut visit = |expr: &Expr| match plain_read(program, expr, is_free) {
            Some(what) if words.contains(&"heap_free") => {
                findings.error(expr.span, format!("`{}` is `heap_free`, so it cannot {what}", method.name))
            }
            None if !may_read(program, method, expr) => {}
            _ => findings.remark(expr.span, Remark::Reads { method: method.name.clone(), word }),
        };
        method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut visit));
    }
}

fn plain_read(program: &Program, expr: &Expr, is_free: impl Fn(&MethodId) -> bool) -> Option<&'static str> {
    Some(match &expr.kind {
        ExprKind::Field(_, field) if !program[*field].is_final => "read a field that is not final",
        ExprKind::Index(array, _) if array.ty != Type::Seq => "read an array's element",
        ExprKind::Call { method, args, .. } if program.is_library(method.class) => {
            let is_builder = matches!(program.jdk_name(method.class), Some("StringBuilder" | "StringBuffer"));
            match () {
                _ if args.iter().any(|arg| matches!(arg.ty, Type::Array(_))) => "pass an array on",
                _ if is_builder || program.is_container(method.class) => "look into a collection or a builder",
                _ => return None,
            }
        }
        ExprKind::Call { method, .. } if !is_free(method) => "call a method that is not",
        _ => return None,
    })
}

/// Through an operator of JML, a constructor, or an object whose methods the library may call.
fn may_read(program: &Program, method: &Method, expr: &Expr) -> bool {
    let is_object = |ty: &Type| matches!(ty, Type::Class(_) | Type::Array(_));
    let may_change = |value: &Expr| match value.ty {
        Type::Class(class) => {
            let fixed = ["String", "Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double"];
            !program.jdk_name(class).is_some_and(|name| fixed.contains(&name))
        }
        ref ty => is_object(ty),
    };
    match &expr.kind {
        ExprKind::Builtin(builtin, _) => {
            use Builtin::*;
            matches!(builtin, ArrayToSeq | NonNullElements | InvariantFor | Created | Reach | ReachLocations)
        }
        ExprKind::StaticInvariantFor(_) => true,
        ExprKind::Quantified { variables, .. } => {
            variables.iter().any(|id| is_object(&method.locals[id.0 as usize].ty))
        }
        ExprKind::New { constructor, args } => !program.is_library(constructor.class) || args.iter().any(may_change),
        ExprKind::Call { method, receiver, args, .. } if program.is_library(method.class) => {
            receiver.as_deref().into_iter().chain(args).any(may_change)
        }
        _ => false,
    }
}
