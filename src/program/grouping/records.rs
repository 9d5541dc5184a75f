//! Which of the members that a record implies it does not declare itself.

use super::Written;
use crate::syntax::ast::{ClassHeader, Item, Method, Parameter};

/// By the simple names of the parameters' types, which is exact unless two classes share one.
fn is_alike(a: &Method, b: &Method) -> bool {
    let erased = |own: &Parameter| (own.ty.path.last().map(|name| name.text.clone()), own.ty.dimensions);
    a.name.text == b.name.text
        && a.in_jml == b.in_jml
        && a.parameters.iter().map(erased).eq(b.parameters.iter().map(erased))
}

pub fn implied_items<'a>(header: Written<'a, ClassHeader>, written: &[Written<'a, Item>]) -> Vec<Written<'a, Item>> {
    let is_declared = |member: &[Item]| {
        let Some(Item::Method(implied)) = member.last() else { return false };
        written.iter().any(|item| matches!(item.node, Item::Method(own) if is_alike(own, implied)))
    };
    let members = header.node.implied.iter().filter(|member| !is_declared(member));
    members.flatten().map(|node| Written { at: header.at, node }).collect()
}
