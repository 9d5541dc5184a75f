//! Warns of modifiers and clauses that are legal, and have no effect or not the one that their author will expect.

use crate::dialect::{Convention, Dialect};
use crate::program::FieldKind;
use crate::program::grouping::{ClassSource, Initialiser, MethodSource, Modifiers, Written};
use crate::program::resolution::{Declarations, MethodSignature};
use crate::program::types::Ty;
use crate::syntax::ast::{self, Keyword};
use crate::syntax::{Diagnostic, Holder, ignored_modifier};

pub fn in_class(class: &ClassSource, dialect: Dialect, declarations: &Declarations, out: &mut Vec<Diagnostic>) {
    ignored_modifiers(&class.modifiers, Holder::Class, dialect, out);
    for (field, signature) in class.members.fields.iter().zip(&declarations.of(class.id).fields) {
        ignored_modifiers(&field.modifiers, Holder::Field, dialect, out);
        idle_nullable(&field.modifiers, &signature.ty, declarations, out);
        if signature.kind == FieldKind::Model {
            unchecked_non_null(&field.modifiers, "a model field; write an invariant", out);
        }
    }
    for initialiser in &class.members.initialisers {
        if let Initialiser::Block { modifiers, .. } = initialiser {
            ignored_modifiers(modifiers, Holder::Other, dialect, out);
        }
    }
}

pub fn in_method(
    method: &MethodSource,
    dialect: Dialect,
    signature: &MethodSignature,
    declarations: &Declarations,
    out: &mut Vec<Diagnostic>,
) {
    ignored_modifiers(&method.modifiers, Holder::Method, dialect, out);
    if !signature.is_constructor {
        idle_nullable(&method.modifiers, &signature.result, declarations, out);
    }
    idle_clauses(&method.clauses, out);
    if signature.is_model {
        in_model_method(method, signature, out);
    }
}

/// Its body is a term, in which no call or read is checked, and only a contract makes an obligation of it.
fn in_model_method(method: &MethodSource, signature: &MethodSignature, out: &mut Vec<Diagnostic>) {
    if method.clauses.is_empty() {
        unchecked_non_null(&method.modifiers, "a model method without a contract", out);
    }
    for &Written { at, node } in &method.clauses {
        if node.keyword == Keyword::Callable || (node.keyword == Keyword::Accessible && signature.result == Ty::Void) {
            let message = format!("`{}` is not checked for this model method", node.word.text);
            out.push(Diagnostic::warning(at.span(node.word.range), message));
        }
    }
}

fn unchecked_non_null(modifiers: &Modifiers, holder: &str, out: &mut Vec<Diagnostic>) {
    let warning = |span| Diagnostic::warning(span, format!("`non_null` is not checked for {holder}"));
    out.extend(modifiers.find("non_null").map(warning));
}

fn warn(modifier: &Written<ast::Modifier>, why: &str, out: &mut Vec<Diagnostic>) {
    let name = &modifier.node.name;
    out.push(Diagnostic::warning(modifier.at.span(name.range), format!("`{}` is ignored{why}", name.text)));
}

fn ignored_modifiers(modifiers: &Modifiers, holder: Holder, dialect: Dialect, out: &mut Vec<Diagnostic>) {
    misplaced(&modifiers.all, holder, out);
    for modifier in &modifiers.all {
        let why = match &*modifier.node.name.text {
            "static" | "final" | "abstract" | "native" if modifier.node.in_jml && !modifiers.in_jml => {
                ": it stands in JML, and this is a Java declaration"
            }
            _ if !matches!(holder, Holder::Class | Holder::Method) => continue,
            "skipesc" if dialect.has(Convention::SkippedMethods) => continue,
            "skipesc" => ": use `--only` to choose what is proved",
            word if word.ends_with("_math") && dialect.has(Convention::ArithmeticModifiers) => continue,
            "spec_safe_math" => ": arithmetic in a specification is mathematical",
            word if word.starts_with("code_") => ": the integer mode is a setting of the whole run",
            _ => continue,
        };
        warn(modifier, why, out);
    }
}

pub fn misplaced(modifiers: &[Written<ast::Modifier>], holder: Holder, out: &mut Vec<Diagnostic>) {
    for &Written { at, node } in modifiers {
        let message = ignored_modifier(node, modifiers.iter().map(|own| own.node), holder);
        out.extend(message.map(|own| Diagnostic::warning(at.span(node.name.range), own)));
    }
}

/// Such a modifier was often meant for the declaration before it.
fn idle_nullable(modifiers: &Modifiers, ty: &Ty, declarations: &Declarations, out: &mut Vec<Diagnostic>) {
    if let (Some(span), Ty::Integer(_) | Ty::Float(_) | Ty::Boolean | Ty::Void) = (modifiers.find("nullable"), ty) {
        let ty = declarations.show_type(ty);
        let message = format!("`nullable` belongs to the declaration after it, and `{ty}` is never null");
        out.push(Diagnostic::warning(span, message));
    }
}

/// For a clause about an end that its case does not allow, and for a case that follows another without `also`.
fn idle_clauses(clauses: &[Written<ast::Clause>], out: &mut Vec<Diagnostic>) {
    use Keyword::*;
    let (mut behavior, mut previous) = (Behavior, Also);
    for &Written { at, node } in clauses {
        let says_never = matches!(&node.exprs[..], [ast::Expr { kind: ast::ExprKind::Boolean(false), .. }]);
        let why = match (node.keyword, behavior) {
            (Ensures | EnsuresAbs, ExceptionalBehavior) => {
                Some("an `exceptional_behavior` never ends normally; write `signals (Exception e) …`")
            }
            (Signals, NormalBehavior) => Some("a `normal_behavior` never throws; add `also exceptional_behavior`"),
            _ => None,
        };
        if let Some(why) = why.filter(|_| !says_never) {
            let message = format!("this `{}` says nothing, since {why}", node.word.text);
            out.push(Diagnostic::warning(at.span(node.word.range), message));
        }
        match node.keyword {
            NormalBehavior | ExceptionalBehavior | Behavior if !matches!(previous, Also | OpenCases) => {
                out.push(Diagnostic::warning(
                    at.span(node.range),
                    "this starts a new case, so `also` should stand before it",
                ));
                behavior = node.keyword;
            }
            NormalBehavior | ExceptionalBehavior | Behavior => behavior = node.keyword,
            Also | OpenCases | CloseCases => behavior = Behavior,
            _ => {}
        }
        previous = node.keyword;
    }
}
