//! Functions of which no body is known.
//!
//! Such a function can be any that meets its contract. Where the contract cannot stand in the way, it is taken to be
//! one that has values of its type, and that reads nothing if it is declared so.

use super::accessible::in_any_two_heaps;
use super::contract::stated;
use super::definitions::for_all;
use super::symbols::applied;
use super::{Axiom, Definitions, Origin, Translator};
use crate::dialect::Convention;
use crate::logic::{Op, Sort, Symbol, Term};
use crate::program::{Clause, ExprKind, MethodId, SpecCase};

impl Translator {
    fn all_cases(&self, root: MethodId) -> impl Iterator<Item = &SpecCase> {
        let cases = self.sharers(root).into_iter().flat_map(|id| self.case_ids(id));
        cases.map(|case| &self.program[case.method].cases[case.index])
    }

    fn promises_nothing(&self, root: MethodId) -> bool {
        // A model method's defs are all in their `Influence`.
        let is_true = |clause: &Clause| {
            self.program[root].is_model
                && self.clause_expr(clause).is_some_and(|expr| matches!(expr.kind, ExprKind::Boolean(true)))
        };
        self.all_cases(root).all(|case| case.ensures.iter().all(is_true) && case.free.is_empty())
    }

    /// A model method of which there is no body, in any class.
    pub(super) fn is_only_declared(&self, root: MethodId) -> bool {
        let is_declared = |id: &MethodId| self.program[*id].is_model && self.program[*id].body.is_none();
        // An override of two methods shares the function of only one, but gives both their values.
        let sharers = self.sharers(root);
        self.is_users(root)
            && sharers.iter().all(is_declared)
            && self.family(root).iter().all(|id| sharers.contains(id))
    }

    /// Nothing is said of its values, so it can be taken to keep to its `reads`.
    pub(super) fn is_uninterpreted(&self, root: MethodId) -> bool {
        self.is_only_declared(root) && self.promises_nothing(root)
    }

    fn has_heap_free_contract(&self, root: MethodId) -> bool {
        let is_free = |formula: &Term| {
            let later = Term::variable(&Symbol::stand_in("other", Sort::Heap));
            let formula = self.with_defs(formula);
            formula.with_variables(|own| (own.sort == Sort::Heap).then(|| later.clone())) == formula
        };
        let mut cases = self.sharers(root).into_iter().flat_map(|id| self.case_ids(id));
        cases.all(|case| {
            self.promised_case(case, root).is_ok_and(|case| is_free(&stated(&case.requires)) && is_free(&case.returned))
        })
    }
}

impl Definitions {
    pub(super) fn uninterpreted_axioms(&self, symbol: &Symbol, root: MethodId) -> Vec<Axiom> {
        let (translator, mut axioms) = (&*self.translator, Vec::new());
        let parameters = translator.query_parameters(root);
        let (value, result) = (applied(symbol, &parameters), translator.result(root));
        let is_unknown = translator.is_only_declared(root) || translator.hides_body(root);
        if let Some(result) =
            result.filter(|own| own.sort == Sort::Int && is_unknown && translator.promises_nothing(root))
        {
            let typed = value.valid(&result.domain, &Term::heap());
            axioms.push(Axiom::free("type", for_all(&parameters, std::slice::from_ref(&value), &typed)));
        }
        if translator.program[root].directives.is_heap_free
            && translator.is_only_declared(root)
            && translator.has_heap_free_contract(root)
        {
            axioms.push(Axiom::free("heap_free", in_any_two_heaps(&value, &parameters, &Term::truth(), Op::Equal)));
        }
        axioms
    }

    /// Whether the dialect lets code rely on what the function is said to read, although no specification calls it.
    pub fn declares_reads(&self, symbol: &Symbol) -> bool {
        let translator = &*self.translator;
        let declares = |root: MethodId| {
            translator.program[root].directives.is_heap_free
                || translator.all_cases(root).any(|case| !case.accessible.is_empty())
        };
        translator.has(Convention::HiddenBodies)
            && matches!(self.origin(symbol), Some(Origin::Query(root)) if declares(root))
    }
}
