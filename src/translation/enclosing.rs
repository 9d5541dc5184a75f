//! What is known of the enclosing object of an inner class. A constructor stores it before any other code can reach the
//! new object, from a parameter that is not null, and nothing assigns it again.

use super::Translator;
use super::body::Lowering;
use super::symbols::terms;
use crate::logic::{Claim, Site, StatementKind, Term};
use crate::program::{ClassId, Expr, ExprKind, LocalId, MethodId, Stmt, StmtKind, Type};

impl Translator {
    /// That an object whose code can run has all the objects around it.
    pub(super) fn is_enclosed(&self, object: &Term, class: ClassId, heap: &Term) -> Term {
        let fields = self.program[class].supertypes.iter().filter_map(|part| self.program[*part].enclosing);
        Term::and(fields.map(|field| {
            let outer = heap.select(object, &self.field(field));
            match self.program[field].ty {
                // A class may extend one of its own inner classes.
                Type::Class(around) if self.program[around].enclosing.is_some() && around.0 < class.0 => {
                    Term::and([outer.not_null(), self.is_enclosed(&outer, around, heap)])
                }
                _ => outer.not_null(),
            }
        }))
    }

    /// What a constructor's contract promises unasked: the new object is in the one that was given. So it is for each
    /// superclass that is an inner class beside this one.
    pub(super) fn keeps_enclosing(&self, id: MethodId, site: &Site) -> Option<Term> {
        let (method, this) = (&self.program[id], Term::variable(&self.receiver(id)?));
        let own = self.program[method.class].enclosing.filter(|_| method.is_constructor)?;
        let classes = std::iter::successors(Some(method.class), |class| self.program[*class].superclass);
        let fields = classes.map_while(|class| {
            self.program[class].enclosing.filter(|field| self.program[*field].ty == self.program[own].ty)
        });
        let given = terms(&self.locals(id)[..1]).remove(0);
        let each = fields.map(|field| Term::heap().select(&this, &self.field(field)).equals(&given));
        Some(Term::and(each).labelled(Claim::Postcondition, site))
    }
}

impl Lowering<'_> {
    /// The contracts of an inner class's methods are proved of objects that have their enclosing ones, and serve as axioms
    /// in any heap. So where JML could see the new object before those are stored, the given one is stored in their place.
    pub(super) fn enclose_early(&mut self, body: &[Stmt], looks_back: bool) {
        let (translator, program) = (self.translator, &self.translator.program);
        let fields = |class: ClassId| program[class].supertypes.iter().filter_map(|part| program[*part].enclosing);
        let Some(this) = self.scope.this.clone().filter(|_| self.method.is_constructor) else { return };
        let mut calls_first = false;
        for statement in body {
            if let StmtKind::Expr(Expr { kind: ExprKind::Call { method, args, .. }, .. }) = &statement.kind
                && program[*method].is_constructor
                && fields(method.class).next().is_some()
            {
                let runs_user_code = |expr: &Expr| translator.called_by(expr).iter().any(|id| translator.is_users(*id));
                args.iter().for_each(|arg| arg.walk(&mut |expr| calls_first |= runs_user_code(expr)));
            }
        }
        let given = program[self.method.class].enclosing.map(|own| &program[own].ty);
        for field in fields(self.method.class).filter(|_| looks_back || calls_first) {
            let kind = match given.is_some_and(|given| program.is_subtype(given, &program[field].ty)) {
                true => {
                    let value = Term::variable(&self.local(LocalId(0)));
                    StatementKind::Store { object: this.clone(), field: translator.field(field), value }
                }
                false => StatementKind::Unsupported(
                    "`\\old`, or a call among the arguments of `super`, in a class whose superclass is inside another object".into(),
                ),
            };
            self.emit(kind, self.method.span);
        }
    }
}
