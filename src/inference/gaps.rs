//! What an obligation rests on that the user may have left out.

use super::candidates::modals;
use super::code::contract_of;
use super::version::Version;
use crate::logic::{Name, Role, Shared, Statement, StatementKind, Symbol, Term, Termination};
use crate::program::{Placeholder, Purity};
use crate::syntax::{FileId, Span};
use crate::translation::{Obligation, Origin};
use StatementKind as S;

#[derive(Clone, PartialEq)]
pub enum Gap {
    /// A loop of the user's, with or without a specification, and the key of its method.
    Loop(Name, Shared<Statement>),
    /// A placeholder without a def.
    Def(Symbol),
    /// A method on a cycle of calls that has no `measured_by`.
    Measure(Name),
    /// A callee that may write to everything, only because it has no `assignable`.
    Frame(Name),
}

/// The declaration of a placeholder that has no def.
pub fn undefined<'a>(version: &'a Version, symbol: &Symbol) -> Option<&'a Placeholder> {
    let Origin::Placeholder(id) = version.definitions.origin(symbol)? else { return None };
    Some(&version.definitions.program()[id]).filter(|placeholder| placeholder.def.is_none())
}

/// The place of a statement that the user wrote.
pub fn span(version: &Version, statement: &Statement) -> Option<Span> {
    version.environment.span(&statement.site).filter(|span| span.file != FileId::LIBRARY)
}

#[derive(Default)]
pub struct Survey {
    pub gaps: Vec<Gap>,
    /// What the obligation calls, itself or through the bodies that it inlines.
    pub callees: Vec<Name>,
    /// The pure methods that its specifications call. It is proved only once they are.
    pub queries: Vec<Name>,
}

struct Surveyor<'a> {
    version: &'a Version,
    obligation: &'a Obligation,
    must_end: bool,
    found: Survey,
}

impl Survey {
    pub fn of(version: &Version, obligation: &Obligation) -> Survey {
        let modals = modals(obligation);
        let must_end = modals.iter().any(|modal| modal.termination == Termination::Diamond);
        let mut survey = Surveyor { version, obligation, must_end, found: Survey::default() };
        obligation.sequent.formulas().for_each(|(_, formula)| survey.term(formula));
        for statement in modals.iter().take(1).flat_map(|modal| modal.code.iter()) {
            survey.statement(&obligation.method, statement);
        }
        survey.found
    }
}

impl Surveyor<'_> {
    fn add(&mut self, gap: Gap) {
        if !self.found.gaps.contains(&gap) {
            self.found.gaps.push(gap);
        }
    }

    fn term(&mut self, term: &Term) {
        let definitions = &self.version.definitions;
        let mut symbols = term.mentioned().to_vec();
        for next in 0.. {
            let Some(symbol) = symbols.get(next).cloned() else { break };
            if undefined(self.version, &symbol).is_some() {
                self.add(Gap::Def(symbol));
            } else {
                let is_query = symbol.role == Role::Query && !self.found.queries.contains(&symbol.scope);
                self.found.queries.extend(is_query.then(|| symbol.scope.clone()));
                let inner = definitions.definition(&symbol);
                let new: Vec<Symbol> = inner
                    .iter()
                    .flat_map(|own| own.body.mentioned())
                    .filter(|s| !symbols.contains(s))
                    .cloned()
                    .collect();
                symbols.extend(new);
            }
        }
    }

    fn statement(&mut self, method: &Name, statement: &Shared<Statement>) {
        let version = self.version;
        statement.walk(&mut |inner| {
            inner.terms().into_iter().for_each(|term| self.term(term));
            match &inner.kind {
                S::Loop(repeated) if span(version, inner).is_some() => {
                    self.add(Gap::Loop(method.clone(), inner.kind.clone().at(&inner.site)));
                    repeated
                        .invariant
                        .iter()
                        .chain(&repeated.variant)
                        .chain(&repeated.frame)
                        .for_each(|term| self.term(term));
                }
                S::Call(call) if !self.found.callees.contains(&call.method) => {
                    self.found.callees.push(call.method.clone());
                    let Some(contract) = contract_of(version, call) else {
                        let body = version.environment.body(&call.method);
                        let statements = body.iter().flat_map(|body| &body.statements);
                        return statements.for_each(|statement| self.statement(&call.method, statement));
                    };
                    for case in &contract.cases {
                        [&case.requires, &case.returned, &case.invariants, &case.frame]
                            .into_iter()
                            .for_each(|term| self.term(term));
                    }
                    self.callee(&call.method);
                }
                _ => {}
            }
        });
    }

    fn callee(&mut self, key: &Name) {
        let (version, caller) = (self.version, &self.obligation.method);
        let written = |key: &Name| {
            version.method(key).filter(|method| method.span.file != FileId::LIBRARY && method.body.is_some())
        };
        if self.must_end && version.environment.leads_back(key, caller) {
            let is_unmeasured = |key: &&Name| {
                written(key).is_some_and(|method| method.cases.iter().any(|case| case.measured_by.is_empty()))
            };
            [caller, key].into_iter().filter(is_unmeasured).for_each(|key| self.add(Gap::Measure(key.clone())));
        }
        let impure = written(key).filter(|method| method.purity == Purity::Impure);
        if impure
            .is_some_and(|method| method.cases.iter().any(|case| case.assignable.is_empty() && !case.strictly_nothing))
        {
            self.add(Gap::Frame(key.clone()));
        }
    }
}
