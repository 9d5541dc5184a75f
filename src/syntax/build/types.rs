//! Types as written, with their arguments and modifiers, and the parameters of methods and of generic declarations.

use super::{Node, Rule, child, children, name, range, word};
use crate::syntax::ast::*;

/// Java annotations that mean a JML modifier.
const ANNOTATIONS: &[(&str, &str)] = &[
    ("SpecPure", "spec_pure"),
    ("StrictlyPure", "strictly_pure"),
    ("NoState", "no_state"),
    ("Inline", "inline"),
    ("SkipEsc", "skipesc"),
    ("SpecPublic", "spec_public"),
    ("SpecProtected", "spec_protected"),
    ("CodeJavaMath", "code_java_math"),
    ("CodeSafeMath", "code_safe_math"),
    ("CodeBigintMath", "code_bigint_math"),
    ("SpecJavaMath", "spec_java_math"),
    ("SpecSafeMath", "spec_safe_math"),
    ("SpecBigintMath", "spec_bigint_math"),
    ("Pure", "pure"),
    ("Helper", "helper"),
    ("Nullable", "nullable"),
    ("NonNull", "non_null"),
    ("NullableByDefault", "nullable_by_default"),
    ("NonNullByDefault", "non_null_by_default"),
    ("Override", "override"),
];

/// One modifier, or all those of a JML comment. Any other node has none.
pub(super) fn modifiers(node: &Node, in_jml: bool) -> Vec<Modifier> {
    let mut own = match node.as_rule() {
        Rule::modifier_annotation => return node.clone().into_inner().flat_map(|one| modifiers(&one, true)).collect(),
        Rule::modifier | Rule::jml_modifier | Rule::ghost_or_model | Rule::nullity | Rule::array_nullity => name(node),
        _ => return Vec::new(),
    };
    if &*own.text == "@"
        && let Some(last) = children(node, Rule::name).last()
        && let Some((_, meaning)) = ANNOTATIONS.iter().find(|(annotation, _)| *annotation == word(&last))
    {
        own = Name { text: (*meaning).into(), range: range(node) };
    }
    vec![Modifier { name: own, in_jml }]
}

pub(super) fn type_parameters(node: &Node) -> Vec<TypeParameter> {
    let parameter = |own: Node| {
        let name = name(&child(&own, Rule::name).unwrap_or_else(|| own.clone()));
        TypeParameter { name, bounds: type_names(&own).collect() }
    };
    children(node, Rule::type_parameter).map(parameter).collect()
}

pub(super) fn type_arguments(node: Node) -> Vec<TypeArgument> {
    let argument = |own: Node| match (own.as_rule(), child(&own, Rule::lower_bound)) {
        (Rule::type_name, _) => Some(TypeArgument::Exact(type_name(own))),
        (Rule::wildcard, Some(_)) => type_names(&own).next().map(TypeArgument::Super),
        (Rule::wildcard, None) => Some(TypeArgument::Extends(type_names(&own).next())),
        _ => None,
    };
    node.into_inner().filter_map(argument).collect()
}

pub(super) fn type_names<'i>(node: &Node<'i>) -> impl Iterator<Item = TypeName> + use<'i> {
    children(node, Rule::type_name).map(type_name)
}

#[inline(never)]
pub(super) fn type_name(node: Node) -> TypeName {
    let mut ty = TypeName::default();
    for part in node.into_inner() {
        let end = range(&part);
        match part.as_rule() {
            Rule::name | Rule::primitive => {
                ty.is_primitive = part.as_rule() == Rule::primitive;
                ty.path.push(name(&part));
            }
            Rule::type_arguments => ty.arguments.push((ty.path.len() - 1, type_arguments(part))),
            Rule::dimension => ty.dimensions += 1,
            _ => {
                ty.modifiers.extend(modifiers(&part, false));
                continue;
            }
        }
        ty.range = ty.path.first().map_or(end, |first| first.range).to(end);
    }
    ty
}

pub(super) fn parameter(node: Node) -> Parameter {
    let mut parameter = Parameter { ty: TypeName::default(), name: name(&node), is_varargs: false };
    let mut written = Vec::new();
    for part in node.into_inner() {
        match part.as_rule() {
            Rule::type_name => parameter.ty = type_name(part),
            Rule::name => parameter.name = name(&part),
            Rule::dimension | Rule::ellipsis => {
                parameter.is_varargs |= part.as_rule() == Rule::ellipsis;
                parameter.ty.dimensions += 1;
            }
            _ => written.extend(modifiers(&part, false)),
        }
    }
    parameter.ty.modifiers.append(&mut written);
    parameter
}
