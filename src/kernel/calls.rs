//! Method calls: by contract, or by running the body.

use super::Basis;
use super::execution::Execution;
use super::step::{Branch, Inference, Refusal};
use crate::logic::{Call, Claim, Op, Role, Site, Sort, StatementKind, Substitution, Symbol, Term, Termination};
use crate::translation::Case;
use StatementKind as S;

impl Execution<'_> {
    /// ```text
    ///                    ⟹ {u}⋁ preᵢ
    ///                    {u}{v}⋀(preᵢ → postᵢ) ⟹ {u}{v}⟨r = result; ω⟩φ
    ///                    {u}{v}⋀(preᵢ → signalsᵢ) ⟹ {u}{v}⟨throw e; ω⟩φ
    /// useMethodContract ─────────────────────────────────────────────────
    ///                              ⟹ {u}⟨r = o.m(a); ω⟩φ
    /// ```
    /// `v` is `heap := anon(heap, frame, h)`, where `frame` is what all the cases that apply allow, and `h`, `result`
    /// and `e` are fresh. In a diamond some case that applies must end. If the call can also lead back to the method
    /// under proof, only cases that end and have a smaller measure apply, so that the proof is an induction on it.
    pub fn use_method_contract(mut self, call: &Call, site: &Site) -> Result<Inference, Refusal> {
        let contract = self.environment.contract(&call.method).filter(|_| call.by_contract);
        let contract = contract.ok_or_else(|| Refusal::NoContract(call.method.clone(), site.clone()))?;
        let contract = contract.map_err(Refusal::UnsupportedContract)?;
        let (heap, args) =
            (self.state.modal.heap(), call.args.iter().map(|arg| self.evaluate(arg)).collect::<Vec<_>>());
        let mut values: Substitution = contract.signature.parameters.iter().zip(&args).collect();
        values.set(&Symbol::heap(), &heap);
        values.set(&Symbol::old_heap(), &heap);

        let leads_back = self.environment.leads_back(&call.method, &self.obligation.method);
        let is_measured = leads_back && self.state.modal.termination == Termination::Diamond;
        let (precondition, applies) = self.precondition(&contract.cases, &values, is_measured, call, site);
        let mut premises = Vec::from_iter(self.state.obliging(&self.guarded(&precondition)));
        if applies.len() > 1 {
            self.state.assume(&self.guard.implies(&Term::or(applies.iter().cloned())));
        }
        let value = contract.value.as_ref().map(|value| values.apply(value));

        if !contract.cases.iter().all(|case| case.strictly_nothing) {
            let frames: Vec<Term> = contract.cases.iter().map(|case| values.apply(&case.frame)).collect();
            let allowed = applies.iter().zip(&frames).fold(Term::all_locations(), |allowed, (applies, frame)| {
                allowed.binary(Op::Intersection, &Term::ite(applies, frame, &Term::all_locations()))
            });
            let frame = if frames.iter().all(|frame| *frame == frames[0]) { &frames[0] } else { &allowed };
            self.state.anonymise(&Term::ite(&self.guard, frame, &Term::no_locations()), self.fresh);
            if !self.guard.is_true() {
                self.state.assume(&self.guard.not().implies(&Term::no_allocation(&heap, &self.state.modal.heap())));
            }
        }
        let after = self.state.modal.heap();
        values.set(&Symbol::heap(), &after);
        let mut facts = Vec::new();
        let result = contract.signature.result.as_ref().map(|variable| {
            let result = self.fresh.constant(call.result.as_ref().unwrap_or(variable));
            values.set(variable, &result);
            facts.push(result.valid(&variable.domain, &after));
            facts.extend(
                contract
                    .constructs
                    .iter()
                    .flat_map(|tag| [result.not_null(), heap.created(&result).not(), result.has_tag(tag)]),
            );
            result
        });
        let promised = |values: &Substitution, part: &dyn Fn(&Case) -> Term| {
            Term::and(
                contract
                    .cases
                    .iter()
                    .zip(&applies)
                    .map(|(case, applies)| applies.implies(&values.apply(&part(case).plain()))),
            )
        };

        if contract.cases.iter().all(|case| case.invariants == contract.cases[0].invariants) {
            facts.push(values.apply(&contract.cases[0].invariants.plain()));
        } else {
            facts.push(promised(&values, &|case| case.invariants.clone()));
        }
        let mut threw = None;
        if contract.cases.iter().any(|case| !case.thrown.plain().is_false()) {
            let exception = self.fresh.constant(&Symbol::simple("exception", Role::Constant, Sort::Ref));
            let mut values = values.clone();
            values.set(&Symbol::exception(), &exception);
            let invariants = facts.last().filter(|_| contract.constructs.is_none()).cloned();
            let known = [
                self.guard.clone(),
                exception.not_null(),
                after.created(&exception),
                promised(&values, &|case| case.thrown.clone()),
            ];
            let state = self.state.assuming(&Term::and(known.into_iter().chain(invariants)));
            threw =
                Some(state.then(&[S::Throw(exception).at(site)]).onward().named(Branch::Threw(call.method.clone())));
        }
        facts.push(promised(&values, &|case| case.returned.clone()));
        self.state.assume(&self.guard.implies(&Term::and(facts)));
        if let (Some(result), Some(value)) = (&result, value) {
            self.state.assume_labelled(self.guard.implies(&result.equals(&value)).labelled(Claim::QueryValue, site));
        }
        if let (Some(target), Some(result)) = (&call.result, result) {
            self.state.assign(&self.guard, target, result, self.fresh);
        }
        premises.extend(threw.into_iter().chain([self.state.onward().named(Branch::Returned(call.method.clone()))]));
        let basis = Basis::Contract { method: call.method.clone(), contract, leads_back, is_measured };
        Ok(Inference { basis, ..Inference::new("useMethodContract", premises) })
    }

    /// What the caller must show, and for each case the condition under which it applies once that is shown.
    fn precondition(
        &self,
        cases: &[std::rc::Rc<Case>],
        values: &Substitution,
        is_measured: bool,
        call: &Call,
        site: &Site,
    ) -> (Term, Vec<Term>) {
        let required: Vec<Vec<Term>> =
            cases.iter().map(|case| values.apply(&case.requires).labelled_conjuncts()).collect();
        let is_common =
            |conjunct: &Term| required.iter().all(|other| other.iter().any(|other| other.plain() == conjunct.plain()));
        let common = Term::and(required[0].iter().filter(|conjunct| is_common(conjunct)).cloned());
        let own: Vec<Term> =
            required.iter().map(|all| Term::and(all.iter().filter(|conjunct| !is_common(conjunct)).cloned())).collect();
        let claim = |claim: fn(_) -> Claim, formula: Term| formula.labelled(claim(call.method.clone()), site);
        let mut parts = vec![claim(Claim::Precondition, Term::and([common, Term::or(own.iter().cloned())]))];

        let narrowed = |wider: &[Term], more: &dyn Fn(&Case) -> Term| -> Vec<Term> {
            wider.iter().zip(cases).map(|(wider, case)| Term::and([wider.plain(), more(case)])).collect()
        };
        let mut applies = narrowed(&own, &|_| Term::truth());
        let ending = narrowed(&own, &|case| values.apply(&case.diverges).not());
        if self.state.modal.termination == Termination::Diamond && ending != applies {
            parts.push(claim(Claim::MayDiverge, Term::or(ending.iter().cloned())));
        }
        if is_measured {
            let measure = |case: &Case| case.measure.iter().map(|part| values.apply(part)).collect::<Vec<_>>();
            applies = narrowed(&ending, &|case| Term::decreases(&measure(case), &self.obligation.measure));
            let is_missing = self.obligation.measure.is_empty() || cases.iter().all(|case| case.measure.is_empty());
            parts.push(claim(
                if is_missing { Claim::MissingMeasure } else { Claim::Measure },
                Term::or(applies.iter().cloned()),
            ));
        }
        (Term::and(parts), if cases.len() == 1 { vec![Term::truth()] } else { applies })
    }

    /// ```text
    ///               {u ‖ this := o ‖ p := a}⟨body endMethod(r) ω⟩φ
    /// inlineMethod ────────────────────────────────────────────────   the call runs this very body
    ///                          {u}⟨r = o.m(a); ω⟩φ
    /// ```
    /// For `new`, `this` is a new object, and is the result. Under a guard, each statement of the body is guarded.
    pub fn inline_method(mut self, call: &Call, site: &Site) -> Result<Inference, Refusal> {
        let method = call.method.clone();
        let Some(body) = self.environment.body(&method).filter(|_| call.exact) else {
            return Err(Refusal::NoBody(method, site.clone()));
        };
        // A second activation would share its variables with the first.
        if self
            .state
            .modal
            .code
            .iter()
            .any(|later| matches!(&later.kind, S::EndMethod { method: running, .. } if *running == method))
        {
            return Err(Refusal::Recursive(method, site.clone()));
        }
        let (mut args, mut result) =
            (call.args.iter().map(|arg| self.evaluate(arg)).collect::<Vec<_>>(), call.result.clone());
        if let Some(tag) = body.constructs.as_ref().filter(|_| args.len() < body.parameters.len()) {
            if !self.guard.is_true() {
                return Err(Refusal::Mismatch("an object cannot be created under a guard"));
            }
            let object = self.state.allocate(result.as_ref().unwrap_or(&body.parameters[0]), tag, self.fresh);
            self.state.push(&Vec::from_iter(result.take().map(|target| S::Assign(target, object.clone()).at(site))));
            args.insert(0, object);
        }
        for (parameter, value) in body.parameters.iter().zip(args) {
            self.state.assign(&Term::truth(), parameter, value, self.fresh);
        }
        self.state.push(&[S::EndMethod { method: method.clone(), result: result.clone() }.at(site)]);
        if self.guard.is_true() {
            self.state.push(&body.statements);
        } else {
            // The last `return` becomes an assignment, since a jump would need a branch of its own.
            let (before, value) = body.before_return();
            let last = result.zip(value).map(|(result, value)| S::Assign(result, value.clone()).at(site));
            self.state.push_guarded(&self.guard, &[before, last.as_slice()].concat());
        }
        Ok(Inference { basis: Basis::Body { method, body }, ..self.step("inlineMethod") })
    }
}
