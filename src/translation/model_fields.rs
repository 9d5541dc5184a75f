//! What is known of a model field without its definition.

use super::definitions::for_all;
use super::symbols::{applied, terms, unspecified};
use super::{Axiom, Definitions, Need, Origin, Path};
use crate::logic::{Binder, Domain, Fold, Op, Role, Sort, Symbol, Term};

impl Definitions {
    /// As in a field, the objects in its value exist. A field that nothing represents can be chosen so, and a
    /// set of locations is so by induction, with the empty set where its equation leaves it open.
    pub(super) fn existence_axiom(&self, symbol: &Symbol) -> Option<Axiom> {
        let leans_on = match self.origin(symbol)? {
            _ if !matches!(symbol.sort, Sort::LocSet | Sort::Ref) => return None,
            Origin::ModelField(field, class) if self.translator.is_phantom(class) && self.is_unrepresented(symbol) => {
                vec![Need::Trust(self.translator.promised_dependency(field, class)?)]
            }
            _ if self.is_unrepresented(symbol) || self.has_only_existing(symbol) => Vec::new(),
            _ => return None,
        };
        let parameter = |(number, sort): (usize, &Sort)| Symbol::simple(&format!("x{number}"), Role::Local, *sort);
        let parameters: Vec<Symbol> = symbol.parameters.iter().enumerate().map(parameter).collect();
        let (args, value) = (terms(&parameters), applied(symbol, &parameters));
        let exist = args.iter().filter(|arg| arg.sort() == Sort::Ref).map(|object| args[0].created(object));
        let premise = Term::and(exist.chain([args[0].unary(Op::WellFormed)]));
        let formula = premise.implies(&value.valid(&symbol.domain, &args[0]));
        Some(Axiom { leans_on, ..Axiom::free("type", for_all(&parameters, &[value], &formula)) })
    }

    fn is_unrepresented(&self, symbol: &Symbol) -> bool {
        matches!(self.origin(symbol), Some(Origin::ModelField(field, class))
            if self.translator.represents(field, class).is_none() && self.translator.require_supported(class).is_ok())
    }

    /// Whether it and all that it leads to of its sort are made of existing objects.
    fn has_only_existing(&self, symbol: &Symbol) -> bool {
        let is_made_so = |member: &Symbol| {
            let is_stated = match self.origin(member) {
                // An unspecified value.
                None => return true,
                Some(Origin::ModelField(_, class)) if self.is_unrepresented(member) => {
                    return !self.translator.is_phantom(class);
                }
                Some(Origin::Query(root))
                    if self.translator.runners(root).iter().any(|(id, _)| self.program()[*id].body.is_none()) =>
                {
                    false
                }
                // Where its body does not give the value, its contract may.
                Some(Origin::Query(_)) => {
                    self.equation(member).is_ok_and(|own| !has_use(&own.body, &unspecified(member)))
                }
                _ => !self.is_underspecified(member),
            };
            let is_plain = member.parameters[1..].iter().all(|sort| matches!(sort, Sort::Ref | Sort::Int | Sort::Bool));
            is_stated && is_plain && self.equation(member).is_ok_and(|equation| self.is_of_existing(&equation.body))
        };
        let is_set = |member: &&Symbol| member.sort == Sort::LocSet;
        match symbol.sort {
            Sort::LocSet => is_made_so(symbol) && self.dependencies(symbol).iter().filter(is_set).all(is_made_so),
            _ => self.is_field_of_type(&Term::heap(), symbol, &symbol.domain),
        }
    }

    /// Whether each of its values is that of a field whose type fits, or is unspecified.
    fn is_field_of_type(&self, heap: &Term, symbol: &Symbol, wanted: &Domain) -> bool {
        let fits = |own: &Domain| match (own, wanted) {
            (Domain::Instance(own), Domain::Instance(wanted)) => wanted
                .tags
                .as_ref()
                .is_none_or(|wanted| own.tags.as_ref().is_some_and(|own| own.iter().all(|tag| wanted.contains(tag)))),
            _ => false,
        };
        let is_field = matches!(self.origin(symbol), Some(Origin::ModelField(..) | Origin::AnyModelField(_)));
        let Some(definition) = self.definition(symbol).filter(|_| is_field) else { return false };
        let mut pending = vec![&definition.body];
        while let Some(value) = pending.pop() {
            match (value.op(), value.args()) {
                (Op::Ite, [_, branches @ ..]) => pending.extend(branches),
                (Op::Select, [own, _, field])
                    if own == heap && matches!(field.op(), Op::Field(info) if fits(&info.domain)) => {}
                (Op::Apply(other), _) if *other == unspecified(symbol) => {}
                (Op::Apply(other), [own, ..]) if own == heap && self.is_field_of_type(heap, other, wanted) => {}
                (Op::Null, _) => {}
                _ => return false,
            }
        }
        true
    }

    /// For a set or an object, given that the parameters exist, and that other sets are made of existing objects.
    fn is_of_existing(&self, term: &Term) -> bool {
        match (term.op(), term.args()) {
            (Op::NoLocations | Op::Null, _) => true,
            (Op::Variable(_), _) => term.sort() == Sort::Ref,
            (Op::Select, [heap, ..]) => *heap == Term::heap(),
            (Op::Ite, [test, then, otherwise]) if *then.op() == Op::AllFields && self.reaches(test, then.arg(0)) => {
                self.is_of_existing(otherwise)
            }
            (Op::Ite, [_, parts @ ..]) | (Op::Union | Op::BigUnion(_), parts) => {
                parts.iter().all(|part| self.is_of_existing(part))
            }
            (Op::Singleton | Op::AllFields | Op::AllElements(_) | Op::ElementRange(_), [first, ..])
            | (Op::Intersection | Op::Difference, [first, _]) => self.is_of_existing(first),
            (Op::Apply(_), [heap, args @ ..]) if term.sort() == Sort::LocSet => {
                *heap == Term::heap()
                    && args.iter().filter(|arg| arg.sort() == Sort::Ref).all(|arg| self.is_of_existing(arg))
            }
            _ => false,
        }
    }

    /// Whether the test says that a path leads to the object from one that exists.
    fn reaches(&self, test: &Term, object: &Term) -> bool {
        matches!(test.symbol().and_then(|symbol| self.origin(symbol)), Some(Origin::Reach(_, Path::Any)))
            && matches!(test.args(), [heap, from, to] if *heap == Term::heap() && to == object && self.is_of_existing(from))
    }
}

fn has_use(term: &Term, symbol: &Symbol) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= part.symbol() == Some(symbol);
        !found
    });
    found
}

/// The sequence that a condition spells out for `value`, with `|value| = n` and `∀i. … → value[i] = e`. Any term would
/// do, since it is only tried as a witness.
pub(super) fn spelt_sequence(value: &Term, condition: &Term) -> Option<Term> {
    fn other_side(equation: &Term, is_own: impl Fn(&Term) -> bool) -> Option<&Term> {
        let own = equation.args().iter().position(is_own).filter(|_| *equation.op() == Op::Equal)?;
        Some(equation.arg(1 - own))
    }
    let plain = Some(condition.plain()).filter(|_| value.sort() == Sort::Seq)?;
    let length =
        plain.conjuncts().iter().find_map(|part| other_side(part, |own| *own == value.unary(Op::SeqLength)))?;
    let read = value.binary(Op::SeqGet, &Term::raw(Op::Bound(0, Sort::Int), &[]));
    let is_read = |own: &Term| *own == read || (matches!(own.op(), Op::Unbox(_)) && *own.arg(0) == read);
    let element = plain.conjuncts().iter().filter(|part| matches!(part.op(), Op::Forall(_))).find_map(|part| {
        let claim = if *part.arg(0).op() == Op::Implies { part.arg(0).arg(1) } else { part.arg(0) };
        claim.conjuncts().iter().find_map(|equation| other_side(equation, is_read))
    })?;
    let element = if element.sort() == Sort::Any { element.clone() } else { element.unary(Op::Box) };
    let binder = Binder { name: "i".into(), sort: Sort::Int };
    Some(Term::new(Op::Fold(Fold::Sequence, binder), &[Term::integer(0), length.clone(), element]))
}
