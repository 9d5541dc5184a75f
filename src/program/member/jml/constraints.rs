//! `initially` and `constraint`: postconditions that a class gives to all its constructors, or to all its methods.

use super::contracts::concrete;
use crate::dialect::Convention;
use crate::program::grouping::{ClassClause, Grouping};
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::resolution::Declarations;
use crate::program::{Behavior, Method, Signals, SpecCase};
use ast::Keyword;

/// The `initially` and `constraint` clauses of a class and its supertypes, each with its class.
pub fn class_promises<'s, 'a>(
    declared: &'s Declarations,
    sources: &'s Grouping<'a>,
    class: ClassId,
) -> impl Iterator<Item = (ClassId, &'s ClassClause<'a>)> {
    let owners = declared[class].supertypes.iter().rev().filter_map(|owner| sources.source(*owner));
    let all = owners.flat_map(|owner| owner.members.clauses.iter().map(|clause| (owner.id, clause)));
    all.filter(|(_, own)| matches!(own.clause.node.keyword, Keyword::Initially | Keyword::Constraint))
}

impl Checker<'_> {
    pub fn promised(&mut self, clause: &ast::Clause) -> Expr {
        let spec = if clause.keyword == Keyword::Constraint { Spec::Constraint } else { Spec::Class };
        self.contained(Ty::Boolean, |this| this.in_spec(spec, |this| this.sole_condition(clause)))
    }

    /// Adds to each case of a finished method what its class and the supertypes promise.
    pub fn add_constraints(&mut self, id: MethodId, method: &mut Method) {
        if method.is_helper || method.is_model {
            return;
        }
        for (owner, ClassClause { clause, is_static, .. }) in class_promises(self.declared, self.sources, id.class) {
            let applies = match (clause.node.keyword, is_static) {
                (Keyword::Initially, _) => method.is_constructor && !is_static,
                (_, true) => true,
                _ => !method.is_constructor && !method.is_static,
            };
            if !applies {
                continue;
            }
            // The clause sees the names of its own class, and its variables join the method's.
            let locals = std::mem::take(&mut self.cx.locals);
            self.enter(owner, clause.at);
            self.cx.locals = locals;
            self.cx.no_this = is_static.then_some("in a static clause");
            let condition = self.promised(clause.node);
            let condition = self.erase(&condition);
            if method.cases.is_empty() {
                method.implied_case.get_or_insert_with(|| SpecCase::blank(method.span));
            }
            for case in method.cases.iter_mut().chain(&mut method.implied_case) {
                case.ensures.push(concrete(condition.clone()));
                for exception in self.allowed_exceptions(id, case).into_iter().filter(|_| !method.is_constructor) {
                    case.signals.push(Signals { exception, local: None, condition: condition.clone() });
                }
            }
        }
    }

    /// Classes that cover what the case may throw, and that a `signals` clause can name without allowing more.
    fn allowed_exceptions(&self, id: MethodId, case: &SpecCase) -> Vec<ClassId> {
        let library = &self.declared.library;
        let mut classes = match case.behavior {
            Behavior::Normal => return Vec::new(),
            Behavior::Unstated if self.sources.dialect.has(Convention::UncheckedExceptions) => {
                return vec![library["Throwable"]];
            }
            _ if !case.signals_only.is_empty() => return vec![library["Throwable"]],
            Behavior::Exceptional => vec![library["RuntimeException"], library["Error"]],
            Behavior::Unstated => Vec::new(),
        };
        classes.extend(case.signals.iter().map(|signals| &signals.exception).chain(&self.declared[id].throws));
        classes.sort();
        classes.dedup();
        classes
    }
}
