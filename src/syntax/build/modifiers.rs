//! Warnings for modifiers inside a member that have no meaning where they stand.

use super::types::modifiers;
use super::{Builder, Node, Rule, child, children, word};
use crate::syntax::ast::Modifier;
use crate::syntax::{Diagnostic, Holder, ignored_modifier};

/// Those of the node and of its types, but not of their arguments.
fn written_on(node: &Node) -> Vec<Modifier> {
    let of_types = children(node, Rule::type_name).flat_map(Node::into_inner);
    node.clone().into_inner().chain(of_types).flat_map(|part| modifiers(&part, false)).collect()
}

impl Builder<'_, '_> {
    /// For all but members, locals and statements, whose modifiers may stand in an annotation of their own.
    pub fn check_inner_modifiers(&mut self, part: &Node) {
        for node in part.clone().into_inner().flatten() {
            match node.as_rule() {
                Rule::parameter => self.check_modifiers(&written_on(&node), Holder::Parameter, false),
                Rule::cast => self.check_modifiers(&written_on(&node), Holder::Cast, false),
                Rule::quantified => {
                    let is_let = child(&node, Rule::quantifier).is_some_and(|own| word(&own) == "\\let");
                    let holder = if is_let { Holder::Type } else { Holder::Parameter };
                    children(&node, Rule::binder).for_each(|own| self.check_modifiers(&written_on(&own), holder, true));
                }
                Rule::clause => {
                    for own in children(&node, Rule::local).chain([node.clone()]) {
                        self.check_modifiers(&written_on(&own), Holder::Type, true);
                    }
                }
                Rule::instance_test
                | Rule::created_type
                | Rule::type_arguments
                | Rule::wildcard
                | Rule::type_parameter
                | Rule::throws
                | Rule::extends
                | Rule::implements
                | Rule::permits
                | Rule::catch_clause
                | Rule::receiver
                | Rule::type_operator
                | Rule::signature => self.check_modifiers(&written_on(&node), Holder::Type, false),
                _ => {}
            }
        }
    }

    /// `in_jml` says where the holder stands.
    pub(super) fn check_modifiers(&mut self, all: &[Modifier], holder: Holder, in_jml: bool) {
        for modifier in all {
            let is_unseen = &*modifier.name.text == "final" && modifier.in_jml && !in_jml;
            let unseen = is_unseen.then(|| "`final` is ignored: it stands in JML, where Java does not see it".into());
            if let Some(message) = unseen.or_else(|| ignored_modifier(modifier, all.iter(), holder)) {
                self.mistakes.slip(Diagnostic::warning(self.span(modifier.name.range), message));
            }
        }
    }

    /// Before something that is no local variable.
    #[inline(never)]
    pub(super) fn drop_local_modifiers(&mut self) {
        let waiting = std::mem::take(&mut self.local_modifiers);
        self.check_modifiers(&waiting, Holder::Other, false);
    }
}
