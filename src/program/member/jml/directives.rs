//! `skipesc`, `inline` and `behaviors`, which say how a method is to be verified.

use super::arithmetic::around;
use crate::dialect::Convention;
use crate::program::Directives;
use crate::program::grouping::MethodSource;
use crate::program::member::Checker;
use crate::program::member::tree::*;

impl Checker<'_> {
    /// An implicit constructor has no source.
    pub fn directives(&self, class: ClassId, source: Option<&MethodSource>) -> Directives {
        let has = |word: &str| source.is_some_and(|own| own.modifiers.has(word));
        let claims = |word: &str| {
            let clauses = source.iter().flat_map(|own| &own.clauses).map(|clause| clause.node);
            let mut names = clauses.filter(|own| own.keyword == ast::Keyword::Behaviors).flat_map(|own| &own.name);
            names.any(|name| name.text.trim_start_matches("local_") == word)
        };
        let is_skipped = has("skipesc") || around(self.declared, self.sources, class).any(|own| own.has("skipesc"));
        Directives {
            is_skipped: is_skipped && self.sources.dialect.has(Convention::SkippedMethods),
            is_inline: has("inline"),
            is_heap_free: has("heap_free") || has("no_state") || has("function"),
            is_non_null: has("non_null") && !has("nullable"),
            is_complete: claims("complete"),
            is_disjoint: claims("disjoint"),
        }
    }

    pub(super) fn check_behaviors(&mut self, clause: &ast::Clause) {
        let is_known = |name: &&ast::Name| matches!(name.text.trim_start_matches("local_"), "complete" | "disjoint");
        if clause.name.as_ref().filter(is_known).is_none() {
            self.error(self.span(clause.range), "`behaviors` is followed by `complete` or `disjoint`");
        }
    }
}
