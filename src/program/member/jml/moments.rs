//! `\before`, and `\old` with a label: the state at an earlier statement of the same run.

use crate::program::Moment;
use crate::program::findings::Vocabulary;
use crate::program::member::Checker;
use crate::program::member::tree::*;
use ast::ExprKind as Syntax;

/// The names under which the context keeps the innermost block with a contract, and the same if it is `refining`.
pub const BLOCK: &str = "\\before";
pub const REFINED: &str = "\\old";

impl Checker<'_> {
    pub(super) fn moment(&self, name: &str) -> Option<Moment> {
        self.cx.moments.iter().rfind(|(own, _)| **own == *name).map(|(_, moment)| *moment)
    }

    #[inline(never)]
    pub(super) fn before(&mut self, node: &ast::Expr, span: Span) -> Expr {
        match self.moment(BLOCK).or(self.moment("\\LoopInit")) {
            Some(moment) => self.earlier(moment, node, span),
            None => self.error(span, "`\\before` needs a block with a contract or a loop, and cannot stand in a def"),
        }
    }

    #[inline(never)]
    pub(super) fn at_label(&mut self, node: &ast::Expr, label: &ast::Expr, span: Span) -> Expr {
        let name = match &label.kind {
            Syntax::Name(name) => name,
            Syntax::Backslash(call) if &*call.name.text == "\\Here" && self.cx.outside_old == 0 => {
                return self.value(node);
            }
            Syntax::Backslash(call) if &*call.name.text == "\\LoopInit" => &call.name,
            Syntax::Backslash(call) => return self.unsupported(format!("the label `{}` here", call.name.text), span),
            _ => return self.error(self.span(label.range), "the second argument of `\\old` is a label"),
        };
        let Some(moment) = self.moment(&name.text) else {
            let labels = self.cx.moments.iter().map(|(own, _)| own.clone()).filter(|own| !own.starts_with('\\'));
            let message = format!("no label `{}` is in scope here; a def sees none", name.text);
            return self.not_found(name, message, Vocabulary::Words(labels.collect()));
        };
        self.earlier(moment, node, span)
    }

    pub(super) fn earlier(&mut self, moment: Moment, node: &ast::Expr, span: Span) -> Expr {
        // A local that is younger than this moment keeps the value that an `\old` around this one gives it.
        let outside = self.cx.old_locals;
        self.cx.old_locals = outside.max(moment.locals);
        let value = self.value_in_old(node);
        self.cx.old_locals = outside;
        let ty = value.ty.clone();
        spoiled([&value], span).unwrap_or(typed(ExprKind::Earlier(moment, Box::new(value)), ty, span))
    }
}
