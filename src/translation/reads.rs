//! What a pure method reads, so that its value is known to outlast writes to anything else.

use super::accessible::{dependency, in_any_two_heaps};
use super::calls::Edges;
use super::obligation::admissible;
use super::symbols::{applied, terms, unspecified};
use super::types::is_reference;
use super::{Axiom, Definitions, Origin, Translator};
use crate::logic::{Contains, Domain, Op, Sort, Symbol, Term};
use crate::program::{Expr, ExprKind, FieldKind, MethodId, Purity, Type};
use std::cell::RefCell;

impl Definitions {
    pub(super) fn query_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        self.recursive_reads_axiom(symbol, root).or_else(|| self.code_reads_axiom(symbol, root))
    }

    /// By induction on its measure, a function depends only on the locations that its equation selects. Where the
    /// equation leaves it unspecified, it can be taken to depend on no others.
    fn recursive_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        let stated = self.translator.beside_equation(root).filter(|_| self.is_recursive(symbol))?;
        let mut body = self.well_founded(symbol).ok()?;
        while let Some(other) = body.defined_symbols().iter().find(|other| self.definition(other).is_some()) {
            body = self.expand(&body, other);
        }
        let parameters = &self.equation(symbol).ok()?.parameters;
        let (inputs, locations) = (terms(&parameters[1..]), selected(&body, symbol, &terms(parameters))?);
        if stated.iter().any(|case| selected(case, symbol, &terms(parameters)) != Some(Term::no_locations())) {
            return None;
        }
        let is_constant = locations == Term::no_locations();
        let premise = if is_constant { Term::truth() } else { admissible(&Term::heap(), &parameters[1..], &inputs) };
        Some(Axiom::free(
            "reads",
            dependency(&applied(symbol, parameters), parameters, &premise, &locations, Op::Equal),
        ))
    }

    /// Java code gives the same value in two heaps that agree on all the fields that it mentions.
    fn code_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
        let translator = &*self.translator;
        let reads = translator.read_by_code(root)?.binary(Op::Union, &self.read_by_measures(symbol)?);
        let parameters = translator.query_parameters(root);
        let (value, inputs) = (applied(symbol, &parameters), terms(&parameters[1..]));
        if reads != Term::no_locations() {
            let premise = admissible(&Term::heap(), &parameters[1..], &inputs);
            return Some(Axiom::free("reads", dependency(&value, &parameters, &premise, &reads, Op::Equal)));
        }
        // JML can pass a null receiver or an object of the wrong class, on which a call runs code that has not been
        // looked at.
        let has_calls = translator.reachable(root, Edges::Code).len() > 1;
        let is_typed = |(parameter, input): (&Symbol, &Term)| match &parameter.domain {
            Domain::Instance(types) if has_calls => {
                let is_instance = input.unary(Op::InstanceOf(types.clone()));
                match &*parameter.name {
                    "this" => Term::and([input.not_null(), is_instance]),
                    _ => Term::or([input.is_null(), is_instance]),
                }
            }
            _ => Term::truth(),
        };
        let premise = Term::and(parameters[1..].iter().zip(&inputs).map(is_typed));
        Some(Axiom::free("reads", in_any_two_heaps(&value, &parameters, &premise, Op::Equal)))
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

impl Translator {
    /// `None` if the value may depend on more than locations, such as on which objects exist.
    fn read_by_code(&self, root: MethodId) -> Option<Term> {
        let is_logical = self.reachable(root, Edges::Code).iter().any(|reached| self.program[*reached].is_model);
        let may_be_new = is_reference(&self.program[root].result) && self.may_allocate(root);
        if is_logical || may_be_new || !self.is_deterministic(root) {
            return None;
        }
        let reads = RefCell::new(Term::no_locations());
        let read = |locations: Term| drop(reads.replace_with(|reads| reads.binary(Op::Union, &locations)));
        let note = |expr: &Expr| {
            match &expr.kind {
                ExprKind::Field(_, id) if self.program[*id].kind != FieldKind::Model => {
                    read(self.field(*id).unary(Op::AllObjects))
                }
                ExprKind::Index(array, _) if array.ty != Type::Seq => {
                    read(Term::all_arrays(self.element_kind(&array.ty)))
                }
                _ => {}
            }
            false
        };
        let is_opaque = self.any_code(root, Edges::Code, |unseen| !self.reads_nothing(unseen), note);
        Some(if is_opaque { Term::all_locations() } else { reads.into_inner() })
    }

    /// The library's methods on strings read no location: a string's characters never change.
    fn reads_nothing(&self, id: MethodId) -> bool {
        self.program[id].class == self.program.library_class("String") && self.program[id].purity == Purity::Strict
    }
}

/// The locations that all the unfoldings of a body read, in terms of the first one's parameters. `None` if it uses the
/// heap in another way, or may reach an object that does not exist.
fn selected(body: &Term, symbol: &Symbol, parameters: &[Term]) -> Option<Term> {
    let (unknown, heap) = (unspecified(symbol), Term::heap());
    let is_use = |term: &Term| term.symbol().is_some_and(|used| used == symbol || *used == unknown);
    let (mut reads, mut changing, mut is_plain) = (Vec::new(), Vec::new(), true);
    body.walk(&mut |term| {
        match (term.op(), term.args()) {
            (Op::Select, [_, object, field]) => reads.push((object.clone(), field.clone())),
            (_, args) if is_use(term) => {
                changing.extend(parameters.iter().zip(args).filter(|(own, arg)| own != arg).map(|(own, _)| own));
            }
            (_, args) => is_plain &= args.iter().all(|arg| arg.sort() != Sort::Heap),
        }
        is_plain &= match term.sort() {
            Sort::Heap => *term == heap,
            Sort::Ref => matches!(term.op(), Op::Variable(_) | Op::Select | Op::Ite | Op::Null),
            _ => true,
        };
        true
    });
    let is_fixed = |object: &Term| {
        let mut is_fixed = object.loose() == 0 && !object.contains(Contains::Defined);
        object.walk(&mut |part| {
            is_fixed &= !changing.contains(&part) && !is_use(part);
            is_fixed
        });
        is_fixed
    };
    let location = |(object, field): &(Term, Term)| match field.op() {
        Op::Element(kind) if is_fixed(object) => Some(object.unary(Op::AllElements(*kind))),
        Op::Element(kind) => Some(Term::all_arrays(*kind)),
        Op::Field(_) if is_fixed(object) => Some(object.binary(Op::Singleton, field)),
        Op::Field(_) => Some(field.unary(Op::AllObjects)),
        _ => None,
    };
    reads.iter().map(location).collect::<Option<Vec<Term>>>().filter(|_| is_plain).map(Term::union)
}
