//! Recursive definitions, put in a form that cannot be contradictory.
//!
//! `f(x) = f(x) + 1` has no solution, and assuming it would prove anything. So an invariant may mention itself only
//! positively, which gives it a fixed point. In any other symbol, a recursive use counts only where a measure gets
//! smaller, and is unspecified elsewhere.

use super::accessible::dependency;
use super::obligation::admissible;
use super::symbols::{applied, terms, unspecified};
use super::{Axiom, Definition, Definitions, Gap, Origin};
use crate::logic::{Contains, Op, Role, Sort, Substitution, Symbol, Term};
use crate::syntax::Span;
use indexmap::IndexSet;
use std::rc::Rc;

impl Definitions {
    /// The symbols that a symbol's equation leads to, in one or more steps.
    pub(super) fn dependencies(&self, symbol: &Symbol) -> Rc<[Symbol]> {
        self.dependencies.get(symbol, || {
            let mentioned =
                |symbol: &Symbol| self.equation(symbol).map(|e| e.body.defined_symbols()).unwrap_or_default();
            let mut found: IndexSet<Symbol> = mentioned(symbol).into_iter().collect();
            let mut next = 0;
            while let Some(other) = found.get_index(next).cloned() {
                found.extend(mentioned(&other));
                next += 1;
            }
            found.into_iter().collect()
        })
    }

    pub(super) fn depends_on(&self, symbol: &Symbol, other: &Symbol) -> bool {
        self.dependencies(symbol).contains(other)
    }

    pub(super) fn is_recursive(&self, symbol: &Symbol) -> bool {
        self.depends_on(symbol, symbol)
    }

    /// A recursive invariant stays true when only fields change that it does not mention, provided that it does not
    /// ask which objects exist.
    pub(super) fn reads_axiom(&self, symbol: &Symbol) -> Option<Axiom> {
        let dependencies = self.dependencies(symbol);
        let (mut reads, mut is_local) =
            (IndexSet::new(), dependencies.contains(symbol) && self.well_founded(symbol).is_ok());
        for member in dependencies.iter().filter(|member| member.parameters.contains(&Sort::Heap)) {
            is_local &= !matches!(self.origin(member), Some(Origin::Invariant(class)) if self.translator.has_unknown_invariant(class));
            is_local &= self.definition(member).is_some()
                || (member.role == Role::Invariant && self.depends_on(member, symbol));
            self.equation(member).ok()?.body.walk(&mut |term| {
                match (term.op(), term.args().get(2).map(Term::op)) {
                    (Op::Select, Some(Op::Element(kind))) => drop(reads.insert(Term::all_arrays(*kind))),
                    (Op::Select, _) => drop(reads.insert(term.arg(2).unary(Op::AllObjects))),
                    (Op::Created, _) => is_local = false,
                    (Op::Apply(other), _) if other.role == Role::Auxiliary => {
                        is_local &= !other.parameters.contains(&Sort::Heap)
                    }
                    _ => {}
                }
                true
            });
        }
        let parameters = &self.equation(symbol).ok().filter(|_| is_local)?.parameters;
        let premise = admissible(&Term::heap(), &parameters[1..], &terms(&parameters[1..]));
        Some(Axiom::free(
            "reads",
            dependency(&applied(symbol, parameters), parameters, &premise, &Term::union(reads), Op::Implies),
        ))
    }

    fn span_of(&self, symbol: &Symbol) -> Span {
        let program = self.program();
        match self.origin(symbol) {
            Some(Origin::Invariant(class) | Origin::StaticInvariant(class)) => program[class].span,
            Some(Origin::ModelField(field, _)) => program[field].span,
            Some(Origin::Query(method)) => program[method].span,
            _ => Span::default(),
        }
    }

    /// The right side of a recursive symbol's defining axiom.
    pub(super) fn well_founded(&self, symbol: &Symbol) -> Result<Term, Gap> {
        let gap = |message: String| Gap { message, span: self.span_of(symbol) };
        let cycle: Vec<Symbol> =
            self.dependencies(symbol).iter().filter(|other| self.depends_on(other, symbol)).cloned().collect();
        let equation =
            |symbol: &Symbol| self.equation(symbol).map_err(|_| gap(format!("`{}` has no definition", symbol.name)));
        let Definition { parameters, body } = &*equation(symbol)?;
        if cycle.iter().all(|member| matches!(member.role, Role::Invariant | Role::Placeholder)) {
            let is_monotone =
                cycle.iter().all(|member| equation(member).is_ok_and(|e| is_positive(&e.body, true, &cycle)));
            let message = "an invariant depends on its own negation through `\\invariant_for`";
            return if is_monotone { Ok(body.clone()) } else { Err(gap(message.into())) };
        }
        let unmeasured =
            || gap(format!("`{}` is recursive, and needs `measured_by` for its definition to be used", symbol.name));
        let own = self.measure(symbol, &cycle).ok_or_else(unmeasured)?;
        // Placeholders and dynamic dispatch only pass the recursion on.
        let mut passing: Vec<(&Symbol, Rc<Definition>)> =
            cycle.iter().filter_map(|m| Some((m, self.definition(m)?))).collect();
        passing.sort_by_key(|(member, _)| std::cmp::Reverse(self.rank(member)));
        let body = passing.iter().fold(body.clone(), |body, (member, d)| body.unfolded(member, &d.parameters, &d.body));
        let (own_parameters, own) = own;
        debug_assert_eq!(&own_parameters, parameters);
        Ok(self.guarded(&body, &own, &cycle))
    }

    /// Each use of a symbol of the cycle, as a choice between that use and an unspecified value.
    fn guarded(&self, body: &Term, own: &[Term], cycle: &[Symbol]) -> Term {
        body.rewrite(|term, _| {
            let Some(member) = term.symbol().filter(|symbol| cycle.contains(symbol)) else {
                return (!term.contains(Contains::Defined)).then(|| term.clone());
            };
            let args: Vec<Term> = term.args().iter().map(|arg| self.guarded(arg, own, cycle)).collect();
            let is_smaller = self.measure(member, cycle).map_or(Term::falsity(), |(parameters, measure)| {
                let values: Substitution = parameters.iter().zip(&args).collect();
                Term::decreases(&measure.iter().map(|part| values.apply(part)).collect::<Vec<_>>(), own)
            });
            Some(Term::ite(&is_smaller, &Term::apply(member, &args), &Term::apply(&unspecified(member), &args)))
        })
    }

    /// A symbol's parameters, and a measure over them that is independent of the cycle. Any such measure is sound.
    fn measure(&self, symbol: &Symbol, cycle: &[Symbol]) -> Option<(Vec<Symbol>, Vec<Term>)> {
        let Definition { parameters, body } = &*self.equation(symbol).ok()?;
        let stated = match self.origin(symbol)? {
            Origin::Query(root) => self.translator.query_measure(root),
            origin => self.translator.accessible_measure(&origin, parameters),
        };
        let measure =
            stated.or_else(|| changing_parameter(symbol, parameters, body).map(|parameter| vec![parameter]))?;
        let mentioned: Vec<Symbol> = measure.iter().flat_map(Term::defined_symbols).collect();
        let is_circular = |other: &Symbol| cycle.iter().any(|member| member == other || self.depends_on(other, member));
        (!mentioned.iter().any(is_circular)).then(|| (parameters.clone(), measure))
    }
}

/// The first integer parameter that a recursive use decreases or divides.
fn changing_parameter(symbol: &Symbol, parameters: &[Symbol], body: &Term) -> Option<Term> {
    let mut found = None;
    body.walk(&mut |term| {
        if term.symbol() == Some(symbol) && found.is_none() {
            let shrinks = |(parameter, arg): &(Term, &Term)| {
                let arg = if matches!(arg.op(), Op::Wrap(_)) { arg.arg(0) } else { *arg };
                parameter.sort() == Sort::Int
                    && matches!(arg.op(), Op::Subtract | Op::Divide)
                    && arg.arg(0) == parameter
            };
            found =
                parameters.iter().map(Term::variable).zip(term.args()).find(shrinks).map(|(parameter, _)| parameter);
        }
        true
    });
    found
}

/// Whether the symbols of the cycle occur in a formula only with this polarity.
fn is_positive(formula: &Term, polarity: bool, cycle: &[Symbol]) -> bool {
    let is_absent = |term: &Term| !term.defined_symbols().iter().any(|symbol| cycle.contains(symbol));
    let all = |args: &[Term], polarity: bool| args.iter().all(|arg| is_positive(arg, polarity, cycle));
    match (formula.op(), formula.args()) {
        (Op::Apply(symbol), args) if cycle.contains(symbol) => polarity && args.iter().all(is_absent),
        (Op::And | Op::Or | Op::Forall(_) | Op::Exists(_) | Op::Label(_), args) => all(args, polarity),
        (Op::Not, args) => all(args, !polarity),
        (Op::Implies, args) => all(&args[..1], !polarity) && all(&args[1..], polarity),
        (Op::Ite, [condition, branches @ ..]) => is_absent(condition) && all(branches, polarity),
        _ => is_absent(formula),
    }
}
