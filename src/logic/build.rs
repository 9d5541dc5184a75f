//! Short ways to build terms, and the formulas that several rules share.

use super::{Binder, Claim, Domain, ElementKind, Label, Name, Numeral, Op, Range, Shared, Site, Sort, Symbol, Term};
use num_bigint::BigInt;

impl Term {
    pub fn truth() -> Term {
        Term::raw(Op::True, &[])
    }

    pub fn falsity() -> Term {
        Term::raw(Op::False, &[])
    }

    pub fn boolean(value: bool) -> Term {
        if value { Term::truth() } else { Term::falsity() }
    }

    pub fn integer(value: impl Into<BigInt>) -> Term {
        Term::raw(Op::Integer(Numeral(value.into())), &[])
    }

    pub fn null() -> Term {
        Term::raw(Op::Null, &[])
    }

    pub fn no_locations() -> Term {
        Term::raw(Op::NoLocations, &[])
    }

    pub fn all_locations() -> Term {
        Term::raw(Op::AllLocations, &[])
    }

    /// The elements of all arrays of one kind.
    pub fn all_arrays(kind: ElementKind) -> Term {
        Term::bind(Op::BigUnion, "a", Sort::Ref, |array| array.unary(Op::AllElements(kind)))
    }

    pub fn variable(symbol: &Symbol) -> Term {
        Term::raw(Op::Variable(symbol.clone()), &[])
    }

    pub fn apply(symbol: &Symbol, args: &[Term]) -> Term {
        Term::raw(Op::Apply(symbol.clone()), args)
    }

    /// The program variable `heap`.
    pub fn heap() -> Term {
        Term::variable(&Symbol::heap())
    }

    pub fn unary(&self, op: Op) -> Term {
        Term::new(op, std::slice::from_ref(self))
    }

    pub fn binary(&self, op: Op, right: &Term) -> Term {
        Term::new(op, &[self.clone(), right.clone()])
    }

    pub fn not(&self) -> Term {
        self.unary(Op::Not)
    }

    pub fn and(parts: impl IntoIterator<Item = Term>) -> Term {
        Term::new(Op::And, &parts.into_iter().collect::<Vec<_>>())
    }

    pub fn or(parts: impl IntoIterator<Item = Term>) -> Term {
        Term::new(Op::Or, &parts.into_iter().collect::<Vec<_>>())
    }

    pub fn union(parts: impl IntoIterator<Item = Term>) -> Term {
        parts.into_iter().fold(Term::no_locations(), |union, part| union.binary(Op::Union, &part))
    }

    pub fn implies(&self, right: &Term) -> Term {
        self.binary(Op::Implies, right)
    }

    pub fn equals(&self, right: &Term) -> Term {
        self.binary(Op::Equal, right)
    }

    pub fn ite(condition: &Term, then: &Term, otherwise: &Term) -> Term {
        Term::new(Op::Ite, &[condition.clone(), then.clone(), otherwise.clone()])
    }

    pub fn is_null(&self) -> Term {
        self.equals(&Term::null())
    }

    pub fn not_null(&self) -> Term {
        self.is_null().not()
    }

    pub fn has_tag(&self, tag: &Name) -> Term {
        self.unary(Op::TypeOf).equals(&Term::raw(Op::Tag(tag.clone()), &[]))
    }

    pub fn labelled(&self, claim: Claim, site: &Site) -> Term {
        self.unary(Op::Label(Shared::new(Label { claim, site: site.clone() })))
    }

    /// `from <= self && self < to`
    pub fn between(&self, from: &Term, to: &Term) -> Term {
        Term::and([from.binary(Op::LessEqual, self), self.binary(Op::Less, to)])
    }

    pub fn within(&self, range: Range) -> Term {
        let (least, greatest) = (Term::integer(range.least()), Term::integer(range.greatest()));
        Term::and([least.binary(Op::LessEqual, self), self.binary(Op::LessEqual, &greatest)])
    }

    pub fn select(&self, object: &Term, field: &Term) -> Term {
        Term::new(Op::Select, &[self.clone(), object.clone(), field.clone()])
    }

    pub fn store(&self, object: &Term, field: &Term, value: &Term) -> Term {
        Term::new(Op::Store, &[self.clone(), object.clone(), field.clone(), value.clone()])
    }

    pub fn anon(&self, locations: &Term, other: &Term) -> Term {
        Term::new(Op::Anon, &[self.clone(), locations.clone(), other.clone()])
    }

    pub fn created(&self, object: &Term) -> Term {
        self.binary(Op::Created, object)
    }

    /// Whether these locations include the given one.
    pub fn has_location(&self, object: &Term, field: &Term) -> Term {
        Term::new(Op::Member, &[object.clone(), field.clone(), self.clone()])
    }

    /// The labels at the top of a formula, outermost first, and what is under them.
    pub fn peeled(&self) -> (Vec<&Shared<Label>>, &Term) {
        let (mut labels, mut core) = (Vec::new(), self);
        while let Op::Label(label) = core.op() {
            labels.push(label);
            core = core.arg(0);
        }
        (labels, core)
    }

    /// The conjuncts of a formula, each with the labels that stood around it.
    pub fn labelled_conjuncts(&self) -> Vec<Term> {
        match self.op() {
            Op::Label(_) => self.arg(0).labelled_conjuncts().iter().map(|part| part.unary(self.op().clone())).collect(),
            Op::And => self.args().iter().flat_map(Term::labelled_conjuncts).collect(),
            _ => vec![self.clone()],
        }
    }

    /// The conjuncts of a formula that has no labels around them.
    pub fn conjuncts(&self) -> &[Term] {
        match self.op() {
            Op::And => self.args(),
            Op::True => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// What a new object's fields hold. Sorts that no field has are given none.
    pub fn default_value(sort: Sort) -> Option<Term> {
        Some(match sort {
            Sort::Bool => Term::falsity(),
            Sort::Int => Term::integer(0),
            Sort::Ref => Term::null(),
            Sort::LocSet => Term::no_locations(),
            Sort::Seq => Term::raw(Op::SeqOf, &[]),
            Sort::Heap | Sort::Field | Sort::Any | Sort::Tag => return None,
        })
    }

    /// `op` over a new variable. `body` gets a [`Symbol::stand_in`] for it, so the name is only for show.
    pub fn bind(op: fn(Binder) -> Op, name: &str, sort: Sort, body: impl FnOnce(&Term) -> Term) -> Term {
        let stand_in = Symbol::stand_in(name, sort);
        body(&Term::variable(&stand_in)).quantified(op, &stand_in)
    }

    /// `op` over the program variable `variable`.
    pub fn quantified(&self, op: fn(Binder) -> Op, variable: &Symbol) -> Term {
        self.abstracted(&Term::variable(variable))
            .unary(op(Binder { name: variable.name.clone(), sort: variable.sort }))
    }

    pub fn for_all_locations(body: impl FnOnce(&Term, &Term) -> Term) -> Term {
        Term::bind(Op::Forall, "o", Sort::Ref, |o| Term::bind(Op::Forall, "f", Sort::Field, |f| body(o, f)))
    }

    /// This value is one of the domain's, and all the objects in it exist in `heap`.
    pub fn valid(&self, domain: &Domain, heap: &Term) -> Term {
        let typed = match domain {
            Domain::Range(range) => self.within(*range),
            Domain::Float(format) => self.is_code(*format),
            Domain::Instance(types) if types.tags.is_some() => {
                Term::or([self.is_null(), self.unary(Op::InstanceOf(types.clone()))])
            }
            _ => Term::truth(),
        };
        let exists = match self.sort() {
            Sort::Ref => heap.created(self),
            Sort::LocSet => Term::for_all_locations(|o, f| self.has_location(o, f).implies(&heap.created(o))),
            Sort::Seq => Term::bind(Op::Forall, "k", Sort::Int, |k| {
                let element = self.binary(Op::SeqGet, k).unary(Op::Unbox(Sort::Ref));
                k.between(&Term::integer(0), &self.unary(Op::SeqLength)).implies(&heap.created(&element))
            }),
            _ => Term::truth(),
        };
        Term::and([typed, exists])
    }

    /// A well-formed heap may hold this value in the given location.
    pub fn fits(&self, heap: &Term, object: &Term, field: &Term) -> Term {
        match field.op() {
            Op::Field(info) => self.valid(&info.domain, heap),
            Op::Element(ElementKind::Integer { width, bounded: true }) => self.within(*width),
            Op::Element(ElementKind::Float(format)) => self.is_code(*format),
            Op::Element(ElementKind::Reference) => {
                Term::and([heap.created(self), Term::or([self.is_null(), object.binary(Op::Storable, self)])])
            }
            _ => Term::truth(),
        }
    }

    /// Between the heaps `before` and `after`, of the objects that exist in `origin`, only `locations` differ:
    ///
    /// `∀o f. (o, f) ∈ locations ∨ ¬created(origin, o) ∨ agree(before, after, o, f)`
    pub fn frame(locations: &Term, origin: &Term, before: &Term, after: &Term) -> Term {
        Term::for_all_locations(|o, f| {
            let agree = Term::new(Op::Agree, &[before.clone(), after.clone(), o.clone(), f.clone()]);
            Term::or([locations.has_location(o, f), origin.created(o).not(), agree])
        })
    }

    /// Every object in the heap `after` exists in `before`.
    pub fn no_allocation(before: &Term, after: &Term) -> Term {
        Term::bind(Op::Forall, "o", Sort::Ref, |o| after.created(o).implies(&before.created(o)))
    }

    /// The measure `after` is lexicographically below `before`. A component counts as smaller only if it was not
    /// negative before. Measures of different lengths are compared on their common part.
    pub fn decreases(after: &[Term], before: &[Term]) -> Term {
        after.iter().zip(before).rev().fold(Term::falsity(), |rest, (after, before)| {
            let smaller = Term::and([Term::integer(0).binary(Op::LessEqual, before), after.binary(Op::Less, before)]);
            Term::or([smaller, Term::and([after.equals(before), rest])])
        })
    }
}
