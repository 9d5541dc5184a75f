//! Method calls: by contract, or by running the body.

use super::Basis;
use super::execution::Execution;
use super::step::{Branch, Inference, Premise, Refusal};
use crate::logic::{Call, Claim, Op, Role, Site, Sort, StatementKind, Substitution, Symbol, Term, Termination};
use crate::translation::{Case, Contract};
use StatementKind as S;
use itertools::Itertools;

/// A call, with the contract that stands for it.
struct Callee<'a> {
    call: &'a Call,
    site: &'a Site,
    contract: &'a Contract,
    /// The heap in which it is called.
    before: Term,
    /// The contract's variables on entry.
    entry: Substitution,
    /// The call may lead back to the method under proof, which must end.
    is_measured: bool,
}

impl Callee<'_> {
    /// `⋀(appliesᵢ → partᵢ)`
    fn promise(&self, applies: &[Term], values: &Substitution, part: fn(&Case) -> &Term) -> Term {
        let cases = self.contract.cases.iter().zip(applies);
        Term::and(cases.map(|(case, applies)| applies.implies(&values.apply(&part(case).plain()))))
    }

    /// What every case that applies allows to change. Each case is proved on its own, so the call keeps them all.
    /// Where the cases agree, it is enough that one applies.
    fn frame(&self, applies: &[Term]) -> Term {
        let frames: Vec<Term> = self.contract.cases.iter().map(|case| self.entry.apply(&case.frame)).collect();
        if frames.iter().all_equal() {
            return frames[0].clone();
        }
        applies.iter().zip(&frames).fold(Term::all_locations(), |allowed, (applies, frame)| {
            allowed.binary(Op::Intersection, &Term::ite(applies, frame, &Term::all_locations()))
        })
    }

    /// The invariants that the cases which apply restore. Where the cases agree, it is enough that one applies.
    fn invariants(&self, applies: &[Term], exit: &Substitution) -> Term {
        let cases = &self.contract.cases;
        match cases.iter().map(|case| &case.invariants).all_equal() {
            true => exit.apply(&cases[0].invariants.plain()),
            false => self.promise(applies, exit, |case| &case.invariants),
        }
    }

    /// What Java says of a result: it has its type and exists, and that of `new` is a new object of just that class.
    fn typed_result(&self, result: &Term, variable: &Symbol, after: &Term) -> Term {
        let is_new = |tag| Term::and([result.not_null(), self.before.created(result).not(), result.has_tag(tag)]);
        Term::and(
            [result.valid(&variable.domain, after)].into_iter().chain(self.contract.constructs.iter().map(is_new)),
        )
    }

    /// The conjuncts that all the cases require, and the rest of each case's precondition.
    fn factored_preconditions(&self) -> (Term, Vec<Term>) {
        let required: Vec<Vec<Term>> =
            self.contract.cases.iter().map(|case| self.entry.apply(&case.requires).labelled_conjuncts()).collect();
        let is_common =
            |conjunct: &Term| required.iter().all(|other| other.iter().any(|other| other.plain() == conjunct.plain()));
        let common = Term::and(required[0].iter().filter(|conjunct| is_common(conjunct)).cloned());
        let own = required.iter().map(|all| Term::and(all.iter().filter(|conjunct| !is_common(conjunct)).cloned()));
        (common, own.collect())
    }

    /// Each case's condition, with one more.
    fn narrowed(&self, conditions: &[Term], more: impl Fn(&Case) -> Term) -> Vec<Term> {
        let cases = conditions.iter().zip(&self.contract.cases);
        cases.map(|(condition, case)| Term::and([condition.plain(), more(case)])).collect()
    }
}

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
    ///
    /// The rule is sound if each case holds of each body that the call may run. It does not check that: the step's
    /// [`Basis`] names the contract, and the verdict lists what is unproved of it. Take a state in which the goal's
    /// assumptions hold.
    ///
    /// 1. By the first premise some case applies, and in a diamond the call ends.
    /// 2. So the call changes only `frame` and new objects, and its last heap is `anon(heap, frame, h)` for some `h`.
    /// 3. If it returns or throws, the values that it gives meet what each case that applies promises for that end.
    /// 4. Nothing else is assumed of the fresh constants, so they may be those values. The premise for that end then
    ///    speaks of the very state in which the program goes on.
    ///
    /// Under a guard, all that is shown, assumed or changed is so only where the guard holds.
    pub fn use_method_contract(mut self, call: &Call, site: &Site) -> Result<Inference, Refusal> {
        let contract = self.environment.contract(&call.method).filter(|_| call.by_contract);
        let contract = contract.ok_or_else(|| Refusal::NoContract(call.method.clone(), site.clone()))?;
        let contract = contract.map_err(Refusal::UnsupportedContract)?;
        let leads_back = self.environment.leads_back(&call.method, &self.obligation.method);
        let is_measured = leads_back && self.state.modal.termination == Termination::Diamond;
        let (before, entry) = (self.state.modal.heap(), self.entry_values(call, &contract));
        let callee = Callee { call, site, contract: &contract, before, entry, is_measured };

        let (precondition, applies) = self.precondition(&callee);
        let shown = self.state.obliging(&self.guarded(&precondition));
        self.assume_some_case(&applies);
        self.forget_frame(&callee, &applies);
        let (exit, result) = self.exit_values(&callee);
        let threw = self.after_throw(&callee, &applies, &exit);
        let returned = self.after_return(&callee, &applies, &exit, result);

        let premises = shown.into_iter().chain(threw).chain([returned]);
        let basis = Basis::Contract { method: call.method.clone(), contract, leads_back, is_measured };
        Ok(Inference { basis, ..Inference::new("useMethodContract", premises) })
    }

    /// The arguments for the parameters, and the present heap for both of the contract's heaps.
    fn entry_values(&self, call: &Call, contract: &Contract) -> Substitution {
        let args: Vec<Term> = call.args.iter().map(|arg| self.evaluate(arg)).collect();
        let mut values: Substitution = contract.signature.parameters.iter().zip(&args).collect();
        values.set(&Symbol::heap(), &self.state.modal.heap());
        values.set(&Symbol::old_heap(), &self.state.modal.heap());
        values
    }

    /// What the caller must show, and for each case the condition under which it applies once that is shown.
    fn precondition(&self, callee: &Callee) -> (Term, Vec<Term>) {
        let Callee { call, site, entry, contract: Contract { cases, .. }, .. } = callee;
        let claim = |claim: fn(_) -> Claim, formula: Term| formula.labelled(claim(call.method.clone()), site);
        let any = |conditions: &[Term]| Term::or(conditions.iter().cloned());
        let (common, own) = callee.factored_preconditions();
        let mut parts = vec![claim(Claim::Precondition, Term::and([common, any(&own)]))];
        let mut applies: Vec<Term> = own.iter().map(Term::plain).collect();

        // One case that ends is enough: the others then speak of that same end.
        let ending = callee.narrowed(&own, |case| entry.apply(&case.diverges).not());
        if self.state.modal.termination == Termination::Diamond && ending != applies {
            parts.push(claim(Claim::MayDiverge, any(&ending)));
        }
        // A recursive call's contract is the hypothesis of an induction, which holds only of a smaller measure.
        if callee.is_measured {
            let measure = |case: &Case| case.measure.iter().map(|part| entry.apply(part)).collect::<Vec<_>>();
            applies = callee.narrowed(&ending, |case| Term::decreases(&measure(case), &self.obligation.measure));
            let is_missing = self.obligation.measure.is_empty() || cases.iter().all(|case| case.measure.is_empty());
            parts.push(claim(if is_missing { Claim::MissingMeasure } else { Claim::Measure }, any(&applies)));
        }
        // Where the call need not end, a measure proves nothing. One that is given is still asked to fall.
        if !callee.is_measured && self.checks_given_measure(call) {
            let falls = |case: &Case| {
                let measure: Vec<Term> = case.measure.iter().map(|part| entry.apply(part)).collect();
                if measure.is_empty() { Term::truth() } else { Term::decreases(&measure, &self.obligation.measure) }
            };
            parts.push(claim(Claim::Measure, any(&callee.narrowed(&own, falls))));
        }
        (Term::and(parts), if cases.len() == 1 { vec![Term::truth()] } else { applies })
    }

    fn checks_given_measure(&self, call: &Call) -> bool {
        self.environment.checks_every_measure()
            && !self.obligation.measure.is_empty()
            && self.environment.leads_back(&call.method, &self.obligation.method)
    }

    /// The first premise has shown it.
    fn assume_some_case(&mut self, applies: &[Term]) {
        if applies.len() > 1 {
            self.state.assume(&self.guard.implies(&Term::or(applies.iter().cloned())));
        }
    }

    /// Gives the frame unknown values, and lets objects come into being. A call that does not run does neither.
    fn forget_frame(&mut self, callee: &Callee, applies: &[Term]) {
        if callee.contract.cases.iter().all(|case| case.strictly_nothing) {
            return;
        }
        self.state.anonymise(&Term::ite(&self.guard, &callee.frame(applies), &Term::no_locations()), self.fresh);
        if !self.guard.is_true() {
            let no_allocation = Term::no_allocation(&callee.before, &self.state.modal.heap());
            self.state.assume(&self.guard.not().implies(&no_allocation));
        }
    }

    /// The contract's variables at the call's end, and the fresh constant among them for its result. The parameters
    /// keep their values on entry, as JML has it.
    fn exit_values(&mut self, callee: &Callee) -> (Substitution, Option<Term>) {
        let mut exit = callee.entry.clone();
        exit.set(&Symbol::heap(), &self.state.modal.heap());
        let result = callee.contract.signature.result.as_ref().map(|variable| {
            let result = self.fresh.constant(callee.call.result.as_ref().unwrap_or(variable));
            exit.set(variable, &result);
            result
        });
        (exit, result)
    }

    /// The premise for an exception. If no case allows one there is none, since some case applies. A constructor that
    /// throws gives no object, so its `invariants` are not assumed.
    fn after_throw(&mut self, callee: &Callee, applies: &[Term], exit: &Substitution) -> Option<Premise> {
        if callee.contract.cases.iter().all(|case| case.thrown.plain().is_false()) {
            return None;
        }
        let exception = self.fresh.constant(&Symbol::simple("exception", Role::Constant, Sort::Ref));
        let mut values = exit.clone();
        values.set(&Symbol::exception(), &exception);
        let known = [
            self.guard.clone(),
            exception.not_null(),
            self.state.modal.heap().created(&exception),
            callee.promise(applies, &values, |case| &case.thrown),
        ];
        let invariants = callee.contract.constructs.is_none().then(|| callee.invariants(applies, exit));
        let state = self.state.assuming(&Term::and(known.into_iter().chain(invariants)));
        let thrown = state.then(&[S::Throw(exception).at(callee.site)]);
        Some(thrown.onward().named(Branch::Threw(callee.call.method.clone())))
    }

    /// The premise for a normal end. A pure method returns what its call stands for in a specification.
    fn after_return(mut self, callee: &Callee, applies: &[Term], exit: &Substitution, result: Option<Term>) -> Premise {
        let Callee { call, site, contract, entry, .. } = callee;
        let typed = result.as_ref().zip(contract.signature.result.as_ref());
        let typed = typed.map(|(result, variable)| callee.typed_result(result, variable, &self.state.modal.heap()));
        let promised = [callee.invariants(applies, exit), callee.promise(applies, exit, |case| &case.returned)];
        self.state.assume(&self.guard.implies(&Term::and(typed.into_iter().chain(promised))));
        if let (Some(result), Some(value)) = (&result, &contract.value) {
            let is_value = self.guard.implies(&result.equals(&entry.apply(value)));
            self.state.assume_labelled(is_value.labelled(Claim::QueryValue, site));
        }
        if let (Some(target), Some(result)) = (&call.result, result) {
            self.state.assign(&self.guard, target, result, self.fresh);
        }
        self.state.onward().named(Branch::Returned(call.method.clone()))
    }

    /// ```text
    ///               {u ‖ this := o ‖ p := a}⟨body endMethod(r) ω⟩φ
    /// inlineMethod ────────────────────────────────────────────────   the call runs this very body
    ///                          {u}⟨r = o.m(a); ω⟩φ
    /// ```
    /// For `new`, `this` is a new object, and is the result. Under a guard, each statement of the body is guarded. Where
    /// the receiver's class decides what runs, the body is a test of that class with one call for each method.
    pub fn inline_method(mut self, call: &Call, site: &Site) -> Result<Inference, Refusal> {
        let method = if call.exact { call.method.clone() } else { self.environment.dispatcher(&call.method) };
        let Some(body) = self.environment.body(&method) else {
            return Err(Refusal::NoBody(call.method.clone(), site.clone()));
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
