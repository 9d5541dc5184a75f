//! `this` in a constructor's precondition. The caller cannot know the object, so it shows the clause of every object
//! that could be made, with its fields at their default values.

use super::formula::Scope;
use super::{Translated, Translator};
use crate::logic::{Op, Sort, Symbol, Term};
use crate::program::{Expr, ExprKind, MethodId};

impl Translator {
    pub(super) fn precondition(&self, id: MethodId, scope: &Scope, expr: &Expr) -> Translated<Term> {
        let mut has_this = false;
        expr.walk(&mut |part| has_this |= matches!(part.kind, ExprKind::This));
        if !has_this || !self.program[id].is_constructor {
            return scope.clause(expr);
        }
        // What is proved of an inner class's methods takes the enclosing object to be stored, and here it is not yet.
        if self.program[self.program[id].class].supertypes.iter().any(|part| self.program[*part].enclosing.is_some()) {
            return super::unsupported("`this` in the precondition of an inner class's constructor", expr.span);
        }
        let variable = Symbol::stand_in("this", Sort::Ref);
        let (this, parameters) = (Term::variable(&variable), self.inputs(id));
        let heap = Term::heap().binary(Op::Create, &this);
        let formula = Scope { this: Some(this.clone()), heap: heap.clone(), ..scope.clone() }.clause(expr)?;
        let exists =
            |term: &Term| matches!(term.op(), Op::Variable(own) if parameters.contains(own)) || *term == Term::null();
        let formula = formula.rewrite(|term, _| match (term.op(), term.args()) {
            (Op::Equal, [a, b]) if (*a == this && exists(b)) || (*b == this && exists(a)) => Some(Term::falsity()),
            _ => None,
        });
        let is_new = Term::and([this.not_null(), Term::heap().created(&this).not()]);
        Ok(Term::and(formula.labelled_conjuncts().into_iter().map(|conjunct| {
            let (labels, core) = conjunct.peeled();
            if core.abstracted(&this) == *core {
                return conjunct.clone();
            }
            let general = is_new.implies(core).quantified(Op::Forall, &variable);
            labels.iter().rfold(general, |formula, label| formula.labelled(label.claim.clone(), &label.site))
        })))
    }
}
