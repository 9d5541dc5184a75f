//! What a pure method reads, so that its value is known to outlast writes to anything else.
//!
//! No obligation stands behind these axioms, so each needs an argument that the function can be chosen to satisfy it,
//! together with its equation and its contract. There are two: an induction over a recursive equation, and the
//! determinism of Java code. Where a step of either does not go through, there is no axiom.

use super::accessible::{dependency, in_any_two_heaps};
use super::calls::Edges;
use super::obligation::admissible;
use super::symbols::{applied, terms, unspecified};
use super::{Axiom, Definitions, Origin, Translator};
use crate::logic::{Contains, Domain, Op, Sort, Symbol, Term};
use crate::program::{Expr, ExprKind, FieldKind, MethodId, Purity};
use std::cell::RefCell;

impl Definitions {
    pub(super) fn query_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        self.recursive_reads_axiom(symbol, root).or_else(|| self.code_reads_axiom(symbol, root))
    }

    /// By induction on its measure, a function depends only on the locations that its equation selects. Where the
    /// equation leaves it unspecified, it can be taken to depend on no others.
    fn recursive_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        let stated = self.translator.beside_equation(root).filter(|_| self.is_recursive(symbol))?;
        let parameters = &self.equation(symbol).ok()?.parameters;
        let selected = |formula: &Term| selected(formula, symbol, &terms(parameters));
        let locations = selected(&self.whole_equation(symbol)?)?;
        // A contract that reads the heap could tie an unspecified value to other locations.
        if stated.iter().any(|case| selected(case) != Some(Term::no_locations())) {
            return None;
        }
        Some(depends_only_on(symbol, parameters, &locations))
    }

    /// The right side of the equation with every definition put in, so that all its reads are in sight.
    fn whole_equation(&self, symbol: &Symbol) -> Option<Term> {
        let mut body = self.well_founded(symbol).ok()?;
        while let Some(other) = body.mentioned().iter().find(|other| self.definition(other).is_some()) {
            body = self.expand(&body, other);
        }
        Some(body)
    }

    /// Java code gives the same value in two heaps that agree on all the fields that it mentions.
    fn code_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        let translator = &*self.translator;
        let reads = translator.read_by_code(root)?.binary(Op::Union, &self.read_by_measures(symbol)?);
        let parameters = translator.query_parameters(root);
        if reads != Term::no_locations() {
            return Some(depends_only_on(symbol, &parameters, &reads));
        }
        let premise = translator.stays_in_known_code(root, &parameters[1..]);
        Some(Axiom::free("reads", in_any_two_heaps(&applied(symbol, &parameters), &parameters, &premise, Op::Equal)))
    }

    /// A measure decides where a recursive equation applies, so what it reads counts too. `None` if one uses the heap
    /// in another way.
    fn read_by_measures(&self, symbol: &Symbol) -> Option<Term> {
        let (mut reads, mut is_plain) = (Vec::new(), true);
        for member in self.dependencies(symbol).iter().filter(|member| self.is_recursive(member)) {
            let Some(Origin::Query(root)) = self.origin(member) else { continue };
            for measure in self.translator.query_measure(root).into_iter().flatten() {
                measure.walk(&mut |term| {
                    match (term.op(), term.args().get(2).map(Term::op)) {
                        (Op::Select, Some(Op::Element(kind))) => reads.push(Term::all_arrays(*kind)),
                        (Op::Select, Some(Op::Field(_))) => reads.push(term.arg(2).unary(Op::AllObjects)),
                        _ => is_plain &= term.args().iter().all(|arg| arg.sort() != Sort::Heap),
                    }
                    true
                });
            }
        }
        is_plain.then(|| Term::union(reads))
    }
}

/// The function has the same value in a later heap that agrees on the locations. That heap agrees only on objects that
/// exist, so the arguments must, unless nothing is read.
fn depends_only_on(symbol: &Symbol, parameters: &[Symbol], locations: &Term) -> Axiom {
    let premise = match *locations == Term::no_locations() {
        true => Term::truth(),
        false => admissible(&Term::heap(), &parameters[1..], &terms(&parameters[1..])),
    };
    Axiom::free("reads", dependency(&applied(symbol, parameters), parameters, &premise, locations, Op::Equal))
}

impl Translator {
    /// JML can pass a null receiver or an object of the wrong class, on which a call runs code that has not been looked
    /// at. So a method that makes calls needs arguments of its types.
    fn stays_in_known_code(&self, root: MethodId, inputs: &[Symbol]) -> Term {
        let has_calls = self.reachable(root, Edges::Code).len() > 1;
        Term::and(inputs.iter().filter(|_| has_calls).filter_map(|input| {
            let Domain::Instance(types) = &input.domain else { return None };
            let value = Term::variable(input);
            let is_instance = value.unary(Op::InstanceOf(types.clone()));
            Some(match &*input.name {
                "this" => Term::and([value.not_null(), is_instance]),
                _ => Term::or([value.is_null(), is_instance]),
            })
        }))
    }

    /// `None` if the value may depend on more than locations, such as on which objects exist.
    fn read_by_code(&self, root: MethodId) -> Option<Term> {
        let is_free = |id: &MethodId| self.program[*id].is_model || self.is_chosen_elsewhere(*id);
        let is_logical = self.reachable(root, Edges::Code).iter().any(is_free);
        if is_logical || self.may_return_new(root) || !self.is_deterministic(root) {
            return None;
        }
        let reads = RefCell::new(Term::no_locations());
        let read = |locations: Term| drop(reads.replace_with(|reads| reads.binary(Op::Union, &locations)));
        let note = |expr: &Expr| {
            if let ExprKind::Field(_, id) = expr.kind
                && self.program[id].kind != FieldKind::Model
            {
                read(self.field(id).unary(Op::AllObjects));
            }
            self.arrays_read(expr).into_iter().for_each(|kind| read(Term::all_arrays(kind)));
            false
        };
        let is_opaque = self.any_code(root, Edges::Code, |unseen| !self.reads_nothing(unseen), note);
        Some(if is_opaque { Term::all_locations() } else { reads.into_inner() })
    }

    /// The library's methods on strings and numbers read no location: a string's characters never change.
    fn reads_nothing(&self, id: MethodId) -> bool {
        matches!(self.program.jdk_name(id.class), Some("String" | "Math")) && self.program[id].purity == Purity::Strict
    }
}

/// The locations that all the unfoldings of a body read, in terms of the first one's parameters. `None` if it uses the
/// heap in another way, or may reach an object that does not exist.
fn selected(body: &Term, symbol: &Symbol, parameters: &[Term]) -> Option<Term> {
    let unfolding = Unfolding { body, symbol, unknown: unspecified(symbol) };
    if !unfolding.only_selects() {
        return None;
    }
    let changing = unfolding.changing(parameters);
    let location = |select: &Term| {
        let (object, field) = (select.arg(1), select.arg(2));
        match (field.op(), unfolding.is_fixed(object, &changing)) {
            (Op::Element(kind), true) => Some(object.unary(Op::AllElements(*kind))),
            (Op::Element(kind), false) => Some(Term::all_arrays(*kind)),
            (Op::Field(_), true) => Some(object.binary(Op::Singleton, field)),
            (Op::Field(_), false) => Some(field.unary(Op::AllObjects)),
            _ => None,
        }
    };
    let selects = subterms(body).into_iter().filter(|term| *term.op() == Op::Select);
    selects.map(|select| location(&select)).collect::<Option<Vec<Term>>>().map(Term::union)
}

/// One step of a recursive equation.
struct Unfolding<'a> {
    body: &'a Term,
    symbol: &'a Symbol,
    /// What stands for the function where the measure does not fall.
    unknown: Symbol,
}

impl Unfolding<'_> {
    fn is_use(&self, term: &Term) -> bool {
        term.symbol().is_some_and(|used| used == self.symbol || *used == self.unknown)
    }

    /// The heap is only read from, or passed on as it is, so the induction hypothesis covers all other uses of it.
    /// Each object is an argument or comes out of the heap, and so exists.
    fn only_selects(&self) -> bool {
        subterms(self.body).iter().all(|term| {
            let takes_heap = term.args().iter().any(|arg| arg.sort() == Sort::Heap);
            let is_plain = match term.sort() {
                Sort::Heap => *term == Term::heap(),
                Sort::Ref => matches!(term.op(), Op::Variable(_) | Op::Select | Op::Ite | Op::Null),
                _ => true,
            };
            is_plain && (!takes_heap || *term.op() == Op::Select || self.is_use(term))
        })
    }

    /// The parameters that some recursive use gives another value.
    fn changing(&self, parameters: &[Term]) -> Vec<Term> {
        let mut changing = Vec::new();
        for used in subterms(self.body).iter().filter(|term| self.is_use(term)) {
            let differing = parameters.iter().zip(used.args()).filter(|(own, arg)| own != arg);
            changing.extend(differing.map(|(own, _)| own.clone()));
        }
        changing
    }

    /// Whether the term is the same object in every unfolding. Of any other, the field of all objects counts as read.
    fn is_fixed(&self, object: &Term, changing: &[Term]) -> bool {
        object.loose() == 0
            && !object.contains(Contains::Defined)
            && subterms(object).iter().all(|part| !changing.contains(part) && !self.is_use(part))
    }
}

fn subterms(term: &Term) -> Vec<Term> {
    let mut found = Vec::new();
    term.walk(&mut |part| {
        found.push(part.clone());
        true
    });
    found
}
