//! The contract of a pure method as an axiom about its function.
//!
//! A call's rule speaks of one run, and is sound by induction on the depth of calls. The axiom speaks of all arguments
//! at once, also those for which no run ends. So it may claim a postcondition only where a run is proved to return, or
//! where the function's value is free and can be chosen to meet it.

use super::calls::Edges;
use super::definitions::for_all;
use super::obligation::admissible;
use super::symbols::{applied, terms};
use super::{Axiom, Case, IntMode, Need, Obligation, Translator, View};
use crate::dialect::Convention;
use crate::logic::{Op, Role, Shared, Sort, Substitution, Symbol, SymbolInfo, Term};
use crate::program::{MethodId, Purity, Type};
use itertools::Itertools;
use std::rc::Rc;

/// The state in which a call has returned, over the function's parameters and `\result`.
struct Return {
    /// Turns a postcondition into a formula about this state.
    values: Substitution,
    /// What holds there whatever the contract says.
    known: Term,
    /// The part of that which says nothing of the result. Where no run returns, it can be made true.
    is_heap: Term,
}

impl Translator {
    /// `∀ heap, inputs. admissible ∧ enclosed → ⋀ (the case applies and ends → its postcondition of the function's value)`
    pub(super) fn contract_axiom(&self, root: MethodId, obligation: &Obligation) -> Option<Axiom> {
        if self.relies_on_short_strings(root) || self.has_bounded_inputs(root) {
            return None;
        }
        let parameters = self.query_parameters(root);
        let (heap, inputs) = (Term::heap(), terms(&parameters[1..]));
        let (value, result) = (self.query(root, &heap, &inputs), self.result(root)?);
        let end = self.after_return(root, value.symbol()?, &parameters, &result);
        let is_measured = self.is_within_own_proof(root, obligation);
        let is_chosen = self.is_chosen_elsewhere(root);
        let promise = Term::and(self.usable_cases(root, &inputs, is_chosen).into_iter().map(|(applies, case)| {
            let is_below =
                if is_measured { Term::decreases(&case.measure, &obligation.measure) } else { Term::truth() };
            let ends = if is_chosen { Term::truth() } else { case.diverges.not() };
            let premise = Term::and([applies, case.requires.plain(), ends, is_below]);
            premise.implies(&Term::and([end.known.clone(), end.values.apply(&case.returned.plain())]))
        }));
        let needs = self.sharers(root).into_iter().flat_map(|id| self.justification(id, View::Written));
        let leans_on: Vec<Need> = needs.sorted().dedup().collect();
        let mut formula = promise.with_variables(|variable| (*variable == result).then(|| value.clone()));
        if is_chosen || leans_on.iter().any(|need| !matches!(need, Need::Duty(_))) {
            formula = self.can_be_kept(root, &promise, &result)?.implies(&formula);
        }
        if is_chosen {
            formula = Term::and([end.is_heap, formula]);
        }
        let premise = Term::and([
            admissible(&heap, &parameters[1..], &inputs),
            self.passes_bridge(root, &inputs),
            self.are_enclosed(&self.inner_classes_met(root), &heap, None),
        ]);
        let formula = for_all(&parameters, &[value], &premise.implies(&formula));
        Some(Axiom { name: "contract".into(), formula, leans_on, is_measured })
    }

    /// Whether the function is taken to meet its postconditions also where no run returns, if some value does. The
    /// dialect lets a contract leave it open that a call returns, although it was written as if it did.
    ///
    /// Such a value can be chosen as long as nothing else is said of it: the function has no equation, its contract does
    /// not lead back to it, and no axiom says what its code, or its callers' code, reads.
    pub(super) fn is_chosen_elsewhere(&self, root: MethodId) -> bool {
        let method = &self.program[root];
        let has_equation = || {
            let value = self.query(root, &Term::heap(), &terms(&self.query_parameters(root)[1..]));
            value.symbol().is_none_or(|symbol| self.query_equation(symbol, root).is_ok())
        };
        self.has(Convention::PartialCorrectness)
            && self.is_users(root)
            && method.purity != Purity::Impure
            && matches!(method.result, Type::Boolean | Type::Integer(_))
            && !method.is_model
            && self.family(root).len() == 1
            && method.overrides.is_empty()
            && method.cases.iter().any(|case| !case.ensures.is_empty())
            && (self.is_partial(root) || !self.deeds(root).thrown.is_empty())
            && self.run_by_specifications().contains(&root)
            && !self.may_speak_of_itself(root)
            && !has_equation()
    }

    /// Code that no specification leads to is proved only for runs in which no string grows too long. A step by hand
    /// can still name its function.
    fn relies_on_short_strings(&self, root: MethodId) -> bool {
        self.mode != IntMode::Math
            && self.is_users(root)
            && !self.run_by_specifications().contains(&root)
            && self.reachable(root, Edges::Contracts).iter().any(|id| self.joins_strings(*id))
    }

    /// Whether the proof of the contract may come to lean on this obligation. The axiom is then an induction
    /// hypothesis, and holds only below the obligation's measure. No contract leans on a check.
    fn is_within_own_proof(&self, root: MethodId, obligation: &Obligation) -> bool {
        let user = self.methods().get(&obligation.method).filter(|_| self.checks().named(&obligation.id).is_none());
        user.is_some_and(|user| self.reaches(root, *user, Edges::All))
    }

    /// A pure method changes no old object, but its postcondition may speak of new ones. They are in a heap that is an
    /// unknown function of the arguments.
    fn after_return(&self, root: MethodId, function: &Symbol, parameters: &[Symbol], result: &Symbol) -> Return {
        let (heap, name) = (Term::heap(), format!("heap_{}", function.name));
        let allocates = !self.is_proved_to_be(root, Purity::Strict) && self.may_allocate(root);
        let garbage = allocates.then(|| {
            let info =
                SymbolInfo::function(&name, &function.scope, Role::Auxiliary, function.parameters.clone(), Sort::Heap);
            applied(&Shared::new(info), parameters)
        });
        let after = garbage.as_ref().map_or(heap.clone(), |garbage| heap.anon(&Term::no_locations(), garbage));
        // Java sees to it that a result has its type. Nothing does for a model method's body, or what stands for it.
        let is_any_integer =
            || result.sort == Sort::Int && self.is_only_declared(root) && self.query_equation(function, root).is_err();
        let is_untyped = self.family(root).iter().any(|id| self.program[*id].is_model) && !is_any_integer();
        let typed = if is_untyped { Term::truth() } else { Term::variable(result).valid(&result.domain, &after) };
        let is_heap = Term::and(garbage.iter().map(|garbage| garbage.unary(Op::WellFormed)));
        Return {
            values: [(&Symbol::heap(), &after), (&Symbol::old_heap(), &heap)].into_iter().collect(),
            known: Term::and([is_heap.clone(), typed]),
            is_heap,
        }
    }

    /// The cases that allow no write and, unless `may_throw`, no exception. Each comes with the receivers that it binds:
    /// one that an override adds says nothing of other classes.
    fn usable_cases(&self, root: MethodId, inputs: &[Term], may_throw: bool) -> Vec<(Term, Rc<Case>)> {
        let (sharers, mut found) = (self.sharers(root), Vec::new());
        for &id in &sharers {
            let class = Type::Class(self.program[id].class);
            let applies = if id == root { Term::truth() } else { self.instance_of(&inputs[0], &class) };
            let own = self.case_ids(id).into_iter().filter(|case| case.method == id || !sharers.contains(&case.method));
            let cases = own.filter_map(|case| self.promised_case(case, root).ok());
            let is_pure = self.program[id].purity != Purity::Impure;
            let cases = cases.filter(|case| is_pure || self.with_defs(&case.frame) == Term::no_locations());
            let is_usable =
                |case: &Rc<Case>| case.thrown.plain().is_false() || (may_throw && !case.returned.plain().is_false());
            found.extend(cases.filter(is_usable).map(|case| (applies.clone(), case)));
        }
        found
    }

    /// With no body to prove it, a contract may ask for the impossible, so it holds only where some result would do.
    /// That condition is no guard if it mentions the function itself, and there is then no axiom.
    fn can_be_kept(&self, root: MethodId, promise: &Term, result: &Symbol) -> Option<Term> {
        (!self.is_recursive(root, Edges::Contracts)).then(|| promise.quantified(Op::Exists, result))
    }
}
