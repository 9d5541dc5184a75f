//! Where a call in a specification would fail: outside its precondition, or where the library's code throws.
//!
//! This only feeds the goals of [definedness](super::definedness), which are never assumed.

use super::Translator;
use super::contract::stated;
use crate::logic::{Call, Claim, Code, Op, Sort, StatementKind, Substitution, Symbol, Term};
use crate::program::{MethodId, Purity};
use StatementKind as S;

/// How the library's assertions end that mark what it cannot say, and not what the JDK refuses.
const GAP: &str = "is not supported";

impl Translator {
    /// That a case applies in which the method may return, leaving out the invariants. `inputs` lack a new object.
    pub(super) fn may_return(&self, id: MethodId, inputs: &[Term]) -> Term {
        let Some(Ok(contract)) = self.contract(id) else { return Term::truth() };
        let values: Substitution = contract.signature.parameters.iter().zip(inputs).collect();
        let cases = contract.cases.iter().filter(|case| !case.returned.plain().is_false());
        values.apply(&Term::or(cases.map(|case| stated(&case.requires))))
    }

    /// That a call of a library method without a contract throws nothing, given that the `objects` are not null.
    pub(super) fn throws_nothing(&self, id: MethodId, inputs: &[Term], objects: Vec<Term>) -> Term {
        let mut run = Run { translator: self, objects, running: Vec::new() };
        let targets = self.runners(id);
        let each: Vec<Term> = targets.iter().map(|(target, _)| run.call(*target, inputs)).collect();
        match &each[..] {
            [first, others @ ..] if others.iter().all(|other| other == first) => first.clone(),
            _ => Term::and(
                targets.iter().zip(&each).map(|((_, classes), own)| self.has_class(&inputs[0], classes).implies(own)),
            ),
        }
    }
}

/// Follows every path through the library's code, for the condition under which none of them throws.
struct Run<'a> {
    translator: &'a Translator,
    /// The values that are not null.
    objects: Vec<Term>,
    running: Vec<MethodId>,
}

impl Run<'_> {
    /// The user's code answers for itself, and the library keeps to the contracts of its private methods.
    fn call(&mut self, id: MethodId, inputs: &[Term]) -> Term {
        let (translator, method) = (self.translator, &self.translator.program[id]);
        if translator.is_users(id) || self.running.contains(&id) {
            return Term::truth();
        } else if !method.cases.is_empty() {
            return match method.is_private || self.running.is_empty() {
                true => Term::truth(),
                false => self.simplified(&translator.may_return(id, inputs).plain()),
            };
        }
        let Some(body) = translator.body(id) else { return Term::truth() };
        let made = (inputs.len() < body.parameters.len()).then(|| self.new_object());
        let inputs: Vec<Term> = made.into_iter().chain(inputs.iter().cloned()).collect();
        self.running.push(id);
        let holds = self.code(Code::default().after(&body.statements), body.parameters.iter().zip(&inputs).collect());
        self.running.pop();
        holds
    }

    fn new_object(&mut self) -> Term {
        let object = Term::apply(&Symbol::stand_in("new object", Sort::Ref).constant(0), &[]);
        self.objects.push(object.clone());
        object
    }

    fn simplified(&self, formula: &Term) -> Term {
        let is_settled = |term: &Term| *term.op() == Op::Equal && self.objects.iter().any(|own| own.is_null() == *term);
        formula.rewrite(|term, _| is_settled(term).then(Term::falsity))
    }

    /// What may stand in a specification writes only to new objects, and tests its arguments before it does.
    fn code(&mut self, code: Code, mut locals: Substitution) -> Term {
        let Some((statement, rest)) = code.split() else { return Term::truth() };
        let here = |formula: &Term| self.simplified(&locals.apply(&formula.plain()));
        match &statement.kind {
            S::Check(condition, _) => Term::and([here(condition), self.code(rest.clone(), locals)]),
            S::Assert(formula) => {
                let claim = formula.peeled().0.first().map(|label| &label.claim);
                let is_refusal = matches!(claim, Some(Claim::Library(text)) if !text.ends_with(GAP));
                Term::and([if is_refusal { here(formula) } else { Term::truth() }, self.code(rest.clone(), locals)])
            }
            S::Assume(fact) | S::Typed(fact) => here(fact).implies(&self.code(rest.clone(), locals)),
            S::If(condition, then, otherwise) => {
                let condition = here(condition);
                let then = condition.implies(&self.code(rest.after(then), locals.clone()));
                Term::and([then, condition.not().implies(&self.code(rest.after(otherwise), locals))])
            }
            S::Assign(variable, value) => {
                locals.set(variable, &here(value));
                self.code(rest.clone(), locals)
            }
            S::Call(call) if !self.ends_in_throw(rest) => self.after_call(call, rest.clone(), locals),
            S::Declare(_) => self.code(rest.clone(), locals),
            _ => Term::boolean(!self.ends_in_throw(&code)),
        }
    }

    /// Whether the code does no more than make an exception and throw it.
    fn ends_in_throw(&self, code: &Code) -> bool {
        let is_on_the_way = |kind: &S| matches!(kind, S::Allocate { .. } | S::Call(_) | S::Assign(..) | S::Check(..));
        code.iter().find(|later| !is_on_the_way(&later.kind)).is_some_and(|end| matches!(end.kind, S::Throw(_)))
    }

    fn after_call(&mut self, call: &Call, rest: Code, mut locals: Substitution) -> Term {
        let translator = self.translator;
        let Some(&id) = translator.methods().get(&call.method) else { return Term::truth() };
        let (method, args) =
            (&translator.program[id], call.args.iter().map(|arg| locals.apply(arg)).collect::<Vec<_>>());
        let own = self.call(id, &args);
        match &call.result {
            Some(result) if method.is_constructor => locals.set(result, &self.new_object()),
            _ if method.purity == Purity::Impure => return own,
            Some(result) => {
                let value = translator.query(id, &Term::heap(), &args);
                self.objects.extend((!method.result_nullable && value.sort() == Sort::Ref).then(|| value.clone()));
                locals.set(result, &value);
            }
            None => {}
        }
        Term::and([own, self.code(rest, locals)])
    }
}
