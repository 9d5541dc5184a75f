//! `initially` and `constraint`: postconditions that a class gives to all its constructors, or to all its methods.

use super::contracts::concrete;
use super::members::Members;
use super::*;
use ast::Keyword;

impl<'a> Checker<'a> {
    pub(super) fn declare_promises(&mut self, members: &Members<'a>) {
        for (clause, is_static) in &members.clauses {
            if matches!(clause.node.keyword, Keyword::Initially | Keyword::Constraint) && !is_static {
                self.promises.push((members.class, *clause));
            }
        }
    }

    pub(super) fn promised(&mut self, clause: &ast::Clause) -> Expr {
        let spec = if clause.keyword == Keyword::Constraint { Spec::Constraint } else { Spec::Class };
        self.in_spec(spec, |this| this.sole_condition(clause))
    }

    /// Adds to each case of a finished method what its class and the supertypes promise.
    pub(super) fn add_promises(&mut self, id: MethodId) {
        let Method { class, is_constructor, is_static, is_helper, is_model, .. } = self.program[id];
        if is_static || is_helper || is_model || self.program[id].cases.is_empty() {
            return;
        }
        let keyword = if is_constructor { Keyword::Initially } else { Keyword::Constraint };
        for (owner, Written { at, node }) in self.promises.clone() {
            if node.keyword != keyword || !self.program[class].supertypes.contains(&owner) {
                continue;
            }
            // The clause sees the names of its own class, and its variables join the method's.
            self.enter(owner, at);
            self.cx.locals = self.program[id].locals.clone();
            let condition = self.promised(node);
            let mut cases = std::mem::take(&mut self.method_mut(id).cases);
            for case in &mut cases {
                case.ensures.push(concrete(condition.clone()));
                for exception in self.allowed_exceptions(id, case).into_iter().filter(|_| !is_constructor) {
                    case.signals.push(Signals { exception, local: None, condition: condition.clone() });
                }
            }
            let locals = std::mem::take(&mut self.cx.locals);
            let method = self.method_mut(id);
            (method.cases, method.locals) = (cases, locals);
        }
    }

    /// Classes that cover what the case may throw, and that a `signals` clause can name without allowing more.
    fn allowed_exceptions(&self, id: MethodId, case: &SpecCase) -> Vec<ClassId> {
        let mut classes = match case.behavior {
            Behavior::Normal => return Vec::new(),
            _ if !case.signals_only.is_empty() => return vec![self.library["Throwable"]],
            Behavior::Exceptional => vec![self.library["RuntimeException"], self.library["Error"]],
            Behavior::Unstated => Vec::new(),
        };
        classes.extend(case.signals.iter().map(|signals| &signals.exception).chain(&self.program[id].throws));
        classes.sort();
        classes.dedup();
        classes
    }
}
