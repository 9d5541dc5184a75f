//! The modifiers of one declaration. Java's keywords count only where the declaration itself stands: outside JML for a
//! Java declaration, and inside it for a ghost or model one.

use super::Written;
use crate::syntax::{Locator, Span, ast};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Private,
    Package,
    Protected,
    Public,
}

#[derive(Clone, Default)]
pub struct Modifiers<'a> {
    pub all: Vec<Written<'a, ast::Modifier>>,
    /// The declaration stands in JML.
    pub in_jml: bool,
}

impl<'a> Modifiers<'a> {
    pub fn extend(&mut self, at: Locator<'a>, modifiers: impl IntoIterator<Item = &'a ast::Modifier>) {
        self.all.extend(modifiers.into_iter().map(|node| Written { at, node }));
    }

    /// One of Java's, such as `static`.
    pub fn has_keyword(&self, word: &str) -> bool {
        has_keyword(self.all.iter().map(|modifier| modifier.node), word, self.in_jml)
    }

    /// One of JML's, or an annotation that stands for it.
    pub fn find(&self, word: &str) -> Option<Span> {
        let found = self.all.iter().find(|modifier| &*modifier.node.name.text == word)?;
        Some(found.at.span(found.node.name.range))
    }

    pub fn has(&self, word: &str) -> bool {
        self.all.iter().any(|modifier| &*modifier.node.name.text == word)
    }

    pub fn access(&self) -> Access {
        match () {
            _ if self.has_keyword("private") => Access::Private,
            _ if self.has_keyword("protected") => Access::Protected,
            _ if self.has_keyword("public") => Access::Public,
            _ => Access::Package,
        }
    }

    /// Whether references are nullable where nothing is said, given the answer further out.
    pub fn nullable_by_default(&self, outside: bool) -> bool {
        (outside || self.has("nullable_by_default")) && !self.has("non_null_by_default")
    }

    pub fn is_nullable(&self, by_default: bool) -> bool {
        is_nullable(self.all.iter().map(|modifier| modifier.node), by_default)
    }
}

pub fn has_keyword<'m>(modifiers: impl IntoIterator<Item = &'m ast::Modifier>, word: &str, in_jml: bool) -> bool {
    modifiers.into_iter().any(|modifier| &*modifier.name.text == word && modifier.in_jml == in_jml)
}

pub fn has_modifier<'m>(modifiers: impl IntoIterator<Item = &'m ast::Modifier>, word: &str) -> bool {
    modifiers.into_iter().any(|modifier| &*modifier.name.text == word)
}

pub fn is_nullable<'m>(modifiers: impl IntoIterator<Item = &'m ast::Modifier> + Clone, by_default: bool) -> bool {
    has_modifier(modifiers.clone(), "nullable") || (by_default && !has_modifier(modifiers, "non_null"))
}
