//! What a recursive function reads, so that its value is known to outlast writes to anything else.
//!
//! By induction on its measure, a function depends only on the locations that its equation selects. Where the
//! equation leaves it unspecified, it can be taken to depend on no others.

use super::accessible::dependency;
use super::obligation::admissible;
use super::symbols::{applied, terms, unspecified};
use super::{Axiom, Definitions};
use crate::logic::{Contains, Op, Sort, Symbol, Term};
use crate::program::MethodId;

impl Definitions {
    pub(super) fn recursive_reads_axiom(&self, symbol: &Symbol, root: MethodId) -> Option<Axiom> {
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
