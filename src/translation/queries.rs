//! Pure methods as functions. A function is known through the method's body and its contract.

use super::calls::Edges;
use super::definitions::Equation;
use super::symbols::{applied, terms, unspecified};
use super::types::is_reference;
use super::{Definition, Gap, Translator};
use crate::dialect::Convention;
use crate::logic::{Claim, Code, Op, StatementKind, Substitution, Symbol, Term};
use crate::program::{MethodId, Purity};
use std::rc::Rc;

/// How many statements of a body are followed to turn it into a term.
const LONGEST: u32 = 400;

impl Translator {
    /// The declarations that share the function of `root`.
    pub(super) fn sharers(&self, root: MethodId) -> Vec<MethodId> {
        let overriders = self.overrider_table().get(&root).into_iter().flatten().copied();
        [root].into_iter().chain(overriders.filter(|id| self.query_root(*id) == root)).collect()
    }

    /// Whether a specification cannot call the method, although the dialect does not ask for `pure`.
    pub(super) fn is_impure_call(&self, id: MethodId) -> bool {
        self.has(Convention::ImpureCalls)
            && self.is_users(id)
            && self.program[id].purity == Purity::Impure
            && self.may_write(id, Edges::Contracts)
    }

    pub(super) fn has_contract(&self, root: MethodId) -> bool {
        self.sharers(root).iter().any(|id| !self.case_ids(*id).is_empty())
    }

    pub(super) fn query_parameters(&self, root: MethodId) -> Vec<Symbol> {
        [Symbol::heap()].into_iter().chain(self.inputs(root)).collect()
    }

    pub(super) fn query_measure(&self, root: MethodId) -> Option<Vec<Term>> {
        let cases = self.sharers(root).into_iter().flat_map(|id| self.case_ids(id));
        cases.filter_map(|case| self.case_for(case, root).ok()).map(|case| case.measure.clone()).find(|m| !m.is_empty())
    }

    /// The function as its bodies compute it. Where a body would throw or overflow, or has a loop, it is unspecified.
    pub(super) fn query_equation(&self, symbol: &Symbol, root: MethodId) -> Equation {
        let (method, parameters) = (&self.program[root], self.query_parameters(root));
        let (inputs, unknown) = (terms(&parameters[1..]), applied(&unspecified(symbol), &parameters));
        let value = |id: MethodId| {
            let Some(body) = self.body(id) else { return self.stated_value(id, root, &unknown) };
            let mut reader = Reader { translator: self, unknown: &unknown, steps: 0 };
            reader.value(Code::default().after(&body.statements), body.parameters.iter().zip(&inputs).collect())
        };
        let targets = self.runners(root);
        let values: Vec<Option<Term>> = targets.iter().map(|(target, _)| value(*target)).collect();
        if values.iter().all(Option::is_none) {
            let message = format!("`{}` has no contract, and its body is more than a formula can say", method.name);
            return Err((!self.has_contract(root)).then_some(Gap { message, span: method.span }));
        }
        let mut branches =
            targets.iter().zip(values).map(|((_, classes), value)| (classes, value.unwrap_or(unknown.clone())));
        let last = branches.next_back().map_or(unknown.clone(), |(_, value)| value);
        let body = branches
            .rfold(last, |rest, (classes, value)| Term::ite(&self.has_class(&inputs[0], classes), &value, &rest));
        let passes = if self.trusts_bridge(root) { Term::truth() } else { self.passes_bridge(root, &inputs) };
        let body = Term::ite(&passes, &body, &unknown);
        Ok(Rc::new(Definition { parameters, body }))
    }

    /// What one model method's own body gives, as for a call through `super`.
    pub(super) fn model_body(&self, id: MethodId, heap: &Term, inputs: &[Term]) -> Option<Term> {
        let (body, result) =
            (Some(id).filter(|id| self.program[*id].is_model).and_then(|id| self.body(id))?, self.result(id)?);
        let unknown = Term::variable(&Symbol::stand_in("unknown", result.sort));
        let mut reader = Reader { translator: self, unknown: &unknown, steps: 0 };
        let value = reader.value(Code::default().after(&body.statements), Substitution::default())?;
        let mut values: Substitution = body.parameters.iter().zip(inputs).collect();
        values.set(&Symbol::heap(), heap);
        (value.abstracted(&unknown) == value).then(|| values.apply(&value))
    }

    /// A model method without a body may be defined by its cases, with `ensures \result == E` or `C ==> \result == E`.
    fn stated_value(&self, id: MethodId, root: MethodId, unknown: &Term) -> Option<Term> {
        let result = Term::variable(&self.result(root).filter(|_| self.program[id].is_model)?);
        let is_closed = |value: &Term| {
            value.with_variables(|v| Some(unknown.clone()).filter(|_| Term::variable(v) == result)) == *value
        };
        let at_entry: Substitution = [(&Symbol::old_heap(), &Term::heap())].into_iter().collect();
        let mut values = Vec::new();
        for case in self.case_ids(id).into_iter().filter_map(|case| self.case_for(case, root).ok()) {
            for conjunct in at_entry.apply(&self.with_defs(&case.returned)).conjuncts() {
                let (guard, equation) = match (conjunct.op(), conjunct.args()) {
                    (Op::Implies, [guard, equation]) => (guard.clone(), equation),
                    _ => (Term::truth(), conjunct),
                };
                if let (Op::Equal, [left, value]) = (equation.op(), equation.args())
                    && *left == result
                    && is_closed(value)
                    && is_closed(&guard)
                {
                    values.push((Term::and([self.with_defs(&case.requires), guard]), value.clone()));
                }
            }
        }
        let value =
            values.into_iter().rfold(unknown.clone(), |rest, (requires, value)| Term::ite(&requires, &value, &rest));
        (value != *unknown).then_some(value)
    }

    /// What is stated of the function besides its equation, if it has one body, or is a model method whose contract
    /// gives no axiom.
    pub(super) fn beside_equation(&self, root: MethodId) -> Option<Vec<Term>> {
        let method = &self.program[root];
        if method.body.is_some() {
            return (self.family(root).len() == 1).then(Vec::new);
        }
        let cases = self.case_ids(root).into_iter().map(|case| self.case_for(case, root).ok());
        let stated = cases.map(|case| case.map(|case| self.with_defs(&case.requires.implies(&case.returned))));
        (method.is_static && self.is_recursive(root, Edges::Contracts)).then(|| stated.collect())?
    }
}

/// Follows every path through a body that writes only to locals.
struct Reader<'a> {
    translator: &'a Translator,
    unknown: &'a Term,
    steps: u32,
}

impl Reader<'_> {
    fn value(&mut self, code: Code, locals: Substitution) -> Option<Term> {
        let mut checks = Vec::new();
        let value = self.value_if_passed(code, locals, &mut checks)?;
        Some(Term::ite(&Term::and(checks), &value, self.unknown))
    }

    /// `checks` gets what must hold for the code to reach its first branch without a failure.
    fn value_if_passed(&mut self, mut code: Code, mut locals: Substitution, checks: &mut Vec<Term>) -> Option<Term> {
        use StatementKind as S;
        loop {
            self.steps += 1;
            let (statement, rest) = code.split().filter(|_| self.steps < LONGEST)?;
            code = match &statement.kind {
                S::Check(condition, _) => {
                    checks.push(locals.apply(condition));
                    rest.clone()
                }
                S::Assert(formula) => {
                    let claim = formula.peeled().0.first().map(|label| &label.claim);
                    let is_limit = matches!(claim, Some(Claim::Overflow | Claim::Library(_)));
                    checks.extend(is_limit.then(|| locals.apply(&formula.plain())));
                    rest.clone()
                }
                S::Assume(_) | S::Typed(_) | S::EndLabelled(_) => rest.clone(),
                S::Declare(variable) => {
                    locals.set(variable, &Term::default_value(variable.sort)?);
                    rest.clone()
                }
                S::Assign(variable, value) => {
                    locals.set(variable, &locals.apply(value));
                    rest.clone()
                }
                S::If(condition, then, otherwise) => {
                    let (then, otherwise) = (
                        self.value(rest.after(then), locals.clone())?,
                        self.value(rest.after(otherwise), locals.clone())?,
                    );
                    return Some(Term::ite(&locals.apply(condition), &then, &otherwise));
                }
                S::Labelled(label, body) => rest.after(&[S::EndLabelled(*label).at(&statement.site)]).after(body),
                S::Break(label) => rest.tails().find(|(end, _)| end.kind == S::EndLabelled(*label))?.1.clone(),
                S::Return(value) => return Some(locals.apply(value.as_ref()?)),
                S::Call(call) if call.by_contract && self.is_function(&call.method) => {
                    let args: Vec<Term> = call.args.iter().map(|arg| locals.apply(arg)).collect();
                    locals.set(
                        call.result.as_ref()?,
                        &self.translator.query(*self.translator.methods().get(&call.method)?, &Term::heap(), &args),
                    );
                    rest.clone()
                }
                _ => {
                    let is_on_the_way =
                        |kind: &S| matches!(kind, S::Allocate { .. } | S::Call(_) | S::Assign(..) | S::Check(..));
                    let end = code.iter().find(|later| !is_on_the_way(&later.kind))?;
                    return matches!(end.kind, S::Throw(_)).then(|| self.unknown.clone());
                }
            };
        }
    }

    /// Whether two calls with the same arguments give the same value, and change nothing.
    fn is_function(&self, key: &str) -> bool {
        let translator = self.translator;
        translator.methods().get(key).is_some_and(|&id| {
            let method = &translator.program[id];
            if !translator.is_users(id) && method.purity == crate::program::Purity::Strict && !method.is_constructor {
                return true;
            }
            let may_be_new = is_reference(&method.result) && translator.may_allocate(id);
            !(method.is_constructor || may_be_new || translator.may_write(id, Edges::Code))
                && translator.is_deterministic(id)
        })
    }
}
