//! Telling the exceptions that a program throws on purpose from the JVM's faults, which `throws Exception` would hide.
//!
//! In [`View::Faults`], the predicate `deliberate` is assumed of what a `throw` statement throws and of what a callee's
//! contract lets out. It is never denied, so assuming it rules out no run, and only a fault is left without it.

use super::contract::{Case, CaseId, Contract};
use super::{Body, Origin, Translator, View};
use crate::dialect::Convention;
use crate::logic::{
    Block, Catch, Claim, Handlers, Loop, Role, Site, Sort, Statement, StatementKind, Symbol, SymbolInfo, Term,
};
use crate::program::{Behavior, ClassId, MethodId, SpecCase};
use StatementKind as S;
use itertools::Itertools;
use std::rc::Rc;

impl Translator {
    pub(super) fn is_broad(&self, exception: ClassId) -> bool {
        self.program[self.program.library_class("RuntimeException")].supertypes.contains(&exception)
    }

    pub(super) fn has_broad_throws(&self, id: MethodId) -> bool {
        self.program[id].throws.iter().any(|exception| self.is_broad(*exception))
    }

    /// Whether it is the `throws` clause that lets this case end in any fault.
    pub(super) fn leaves_faults_to_throws(&self, id: CaseId) -> bool {
        if self.has(Convention::UncheckedExceptions) || !self.has_broad_throws(id.method) {
            return false;
        }
        let case = &self.program[id.method].cases[id.index];
        case.behavior == Behavior::Unstated
            && case.signals_only.is_empty()
            && !case.signals.iter().any(|signals| self.is_broad(signals.exception))
    }

    /// What a case with no keyword and no `signals_only` may throw, where it need not name unchecked exceptions: those
    /// that the code or a callee throws on purpose. No fault is among them, unless its own class is named.
    pub(super) fn unnamed_exceptions(&self, id: MethodId, case: &SpecCase, site: &Site) -> Term {
        let narrow = case.signals.iter().map(|signals| signals.exception).filter(|class| !self.is_broad(*class));
        let thrown = self.deeds(id).thrown.clone();
        let classes: Vec<ClassId> =
            self.program[id].throws.iter().copied().chain(narrow).chain(thrown).unique().collect();
        if classes.is_empty() {
            return Term::falsity().labelled(Claim::NoException, site);
        }
        let is_among = self.instance_of_any(&Term::variable(&Symbol::exception()), classes);
        Term::and([self.is_no_stray_fault(id, case, site), is_among.labelled(Claim::SignalsOnly, site)])
    }

    /// The exception is deliberate, or of a class that the method or the case names.
    pub(super) fn is_no_stray_fault(&self, id: MethodId, case: &SpecCase, site: &Site) -> Term {
        let exception = Term::variable(&Symbol::exception());
        let named = self.program[id].throws.iter().chain(case.signals.iter().map(|signals| &signals.exception));
        let is_named = self.instance_of_any(&exception, named.copied().filter(|class| !self.is_broad(*class)));
        Term::or([is_named, self.deliberate(&exception)]).labelled(Claim::NoException, site)
    }

    fn deliberate(&self, exception: &Term) -> Term {
        let info = SymbolInfo::function("deliberate", "", Role::Auxiliary, vec![Sort::Ref], Sort::Bool);
        Term::apply(&self.defined(info, Origin::Deliberate), std::slice::from_ref(exception))
    }

    pub(super) fn body_in(&self, id: MethodId, view: View) -> Option<Rc<Body>> {
        let body = self.body(id)?;
        // What `String` or a collection throws is a bad index, or the like.
        let class = self.program[id].class;
        let is_text = self.program.jdk_name(class).is_some_and(|name| name.starts_with("String"));
        if view != View::Faults || is_text || self.program.is_container(class) {
            return Some(body);
        }
        let (parameters, constructs) = (body.parameters.clone(), body.constructs.clone());
        Some(Rc::new(Body { parameters, statements: self.with_deliberate_throws(&body.statements), constructs }))
    }

    pub(super) fn with_deliberate_exceptions(&self, contract: &Contract) -> Contract {
        let marked = |case: &Rc<Case>| {
            let thrown = Term::and([case.thrown.clone(), self.deliberate(&Term::variable(&Symbol::exception()))]);
            Rc::new(Case { thrown, ..(**case).clone() })
        };
        Contract { cases: contract.cases.iter().map(marked).collect(), ..contract.clone() }
    }

    fn with_deliberate_throws(&self, block: &Block) -> Block {
        rewritten(block, &|statement| match &statement.kind {
            S::Throw(exception)
                if !exception.symbol().is_some_and(|own| own.name.starts_with(super::blocks::PASSING)) =>
            {
                Some(S::Typed(self.deliberate(exception)))
            }
            _ => None,
        })
    }
}

/// The block with what `before` gives in front of each statement in it, however deep.
pub(super) fn rewritten(block: &Block, before: &dyn Fn(&Statement) -> Option<StatementKind>) -> Block {
    let inner = |block: &Block| rewritten(block, before);
    let mut marked = Vec::new();
    for statement in block {
        let kind = match &statement.kind {
            S::If(condition, then, otherwise) => S::If(condition.clone(), inner(then), inner(otherwise)),
            S::Labelled(label, body) => S::Labelled(*label, inner(body)),
            S::Loop(repeated) => S::Loop(Rc::new(Loop {
                body: inner(&repeated.body),
                invariant: repeated.invariant.clone(),
                variant: repeated.variant.clone(),
                frame: repeated.frame.clone(),
                ..**repeated
            })),
            S::Try(body, handlers) => {
                let catches = handlers.catches.iter().map(|catch| Catch { body: inner(&catch.body), ..catch.clone() });
                S::Try(inner(body), Rc::new(Handlers { catches: catches.collect(), finally: inner(&handlers.finally) }))
            }
            kind => kind.clone(),
        };
        marked.extend(before(statement).into_iter().chain([kind]).map(|kind| kind.at(&statement.site)));
    }
    marked
}
