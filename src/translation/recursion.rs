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
                |symbol: &Symbol| self.equation(symbol).map(|e| e.body.mentioned().to_vec()).unwrap_or_default();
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
        let measure = stated.or_else(|| guessed_measure(symbol, parameters, body))?;
        let mentioned: Vec<Symbol> = measure.iter().flat_map(Term::mentioned).cloned().collect();
        let is_circular = |other: &Symbol| cycle.iter().any(|member| member == other || self.depends_on(other, member));
        (!mentioned.iter().any(is_circular)).then(|| (parameters.clone(), measure))
    }
}

/// For each recursive use, the first integer parameter that it makes smaller, or failing that how far one that it makes
/// larger is from its bound.
fn guessed_measure(symbol: &Symbol, parameters: &[Symbol], body: &Term) -> Option<Vec<Term>> {
    let mut measure = Vec::new();
    body.walk(&mut |term| {
        if term.symbol() == Some(symbol) {
            let unwrapped = |arg: &Term| if matches!(arg.op(), Op::Wrap(_)) { arg.arg(0).clone() } else { arg.clone() };
            let pairs = parameters.iter().map(Term::variable).zip(term.args().iter().map(unwrapped));
            let pairs: Vec<(Term, Term)> = pairs.filter(|(parameter, _)| parameter.sort() == Sort::Int).collect();
            let shrinks = |(parameter, arg): &&(Term, Term)| match arg.op() {
                Op::Subtract | Op::Divide => arg.arg(0) == parameter,
                Op::Remainder => arg.arg(1) == parameter,
                _ => false,
            };
            let distance = |(parameter, arg): &(Term, Term)| {
                let grows = matches!(arg.op(), Op::Add | Op::Multiply) && arg.args().contains(parameter);
                Some(grows.then(|| bound_of(parameter, body))??.binary(Op::Subtract, parameter))
            };
            let part = pairs.iter().find(shrinks).map(|(parameter, _)| parameter.clone());
            measure.extend(part.or_else(|| pairs.iter().find_map(distance)).filter(|part| !measure.contains(part)));
        }
        true
    });
    Some(measure).filter(|measure| !measure.is_empty())
}

/// The first term that the body compares a parameter with, or a sum or a product of it. A literal is the last choice.
fn bound_of(parameter: &Term, body: &Term) -> Option<Term> {
    let is_it = |side: &Term| {
        side == parameter || (matches!(side.op(), Op::Add | Op::Multiply) && side.args().contains(parameter))
    };
    let mut bounds = Vec::new();
    body.walk(&mut |term| {
        if let (Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual | Op::Equal, [a, b]) =
            (term.op(), term.args())
        {
            let others = [(a, b), (b, a)].into_iter().filter(|(own, _)| is_it(own)).map(|(_, other)| other);
            bounds.extend(others.filter(|other| other.loose() == 0 && other.abstracted(parameter) == **other).cloned());
        }
        true
    });
    let literal = || bounds.iter().max_by_key(|bound| bound.as_integer());
    bounds.iter().find(|bound| bound.as_integer().is_none()).or_else(literal).cloned()
}

/// Whether the symbols of the cycle occur in a formula only with this polarity.
fn is_positive(formula: &Term, polarity: bool, cycle: &[Symbol]) -> bool {
    let is_absent = |term: &Term| !term.mentioned().iter().any(|symbol| cycle.contains(symbol));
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
