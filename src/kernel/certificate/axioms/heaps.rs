//! Heaps, location sets and types.

use super::{at_most, bound, logic, only, quantified};
use crate::logic::{Domain, Op, Sort, Term};

/// What a term about heaps, locations or types unfolds to.
pub fn meaning(term: &Term) -> Option<Term> {
    match (term.op(), term.args()) {
        (Op::Select, [heap, object, field]) => select(heap, object, field),
        (Op::Created, [heap, object]) => created(heap, object),
        (Op::Member, [object, field, locations]) => member(object, field, locations),
        (Op::Agree, [left, right, ..]) if left == right => Some(Term::truth()),
        (Op::Agree, [left, right, object, field]) if field.field_sort().is_some() => {
            Some(left.select(object, field).equals(&right.select(object, field)))
        }
        (Op::Agree, [left, right, object, field]) => {
            // The longer chain goes first, so that the two meet where they have a common beginning.
            let (short, long) = if left.depth() <= right.depth() { (left, right) } else { (right, left) };
            agree(short, long, object, field).or_else(|| agree(long, short, object, field))
        }
        (Op::InstanceOf(types), [object]) => {
            let tagged = types.tags.as_ref().map(|tags| Term::or(tags.iter().map(|tag| object.has_tag(tag))));
            Some(Term::and([object.not_null()].into_iter().chain(tagged)))
        }
        (Op::Equal, [left, right]) if left.sort() == Sort::LocSet => {
            let (object, field) = (bound(1, Sort::Ref), bound(0, Sort::Field));
            let same = left.has_location(&object, &field).equals(&right.has_location(&object, &field));
            Some(quantified(Op::Forall, "o", Sort::Ref, &quantified(Op::Forall, "f", Sort::Field, &same)))
        }
        _ => None,
    }
}

/// Whether `Anon(before, locations, _)` takes this location from its other heap.
fn forgotten(before: &Term, locations: &Term, object: &Term, field: &Term) -> Term {
    Term::or([locations.has_location(object, field), before.created(object).not()])
}

/// ```text
/// store(h, p, g, v)[o, f] = (o = p ∧ f = g ? v : h[o, f])
/// create(h, p)[o, f]      = (o = p ∧ p ≠ null ? default : h[o, f])
/// anon(h, s, k)[o, f]     = ((o, f) ∈ s ∨ ¬created(h, o) ? k[o, f] : h[o, f])
/// (c ? h : k)[o, f]       = (c ? h[o, f] : k[o, f])
/// ```
fn select(heap: &Term, object: &Term, field: &Term) -> Option<Term> {
    let read = |heap: &Term| heap.select(object, field);
    let (condition, then, before) = match (heap.op(), heap.args()) {
        (Op::Store, [before, _, written, _]) if written.op() != field.op() => return Some(read(before)),
        (Op::Store, [before, target, written, value]) => {
            (Term::and([object.equals(target), field.equals(written)]), value.clone(), before)
        }
        (Op::Create, [before, new]) => {
            (Term::and([object.equals(new), new.not_null()]), Term::default_value(field.field_sort()?)?, before)
        }
        (Op::Anon, [before, locations, other]) => (forgotten(before, locations, object, field), read(other), before),
        (Op::Ite, [condition, then, otherwise]) => (condition.clone(), read(then), otherwise),
        _ => return None,
    };
    Some(Term::ite(&condition, &then, &read(before)))
}

/// ```text
/// created(store(h, …), o)   = created(h, o)
/// created(create(h, p), o)  = (o = p ∨ created(h, o))
/// created(anon(h, s, k), o) = (created(h, o) ∨ created(k, o))
/// created(c ? h : k, o)     = (c ? created(h, o) : created(k, o))
/// ```
fn created(heap: &Term, object: &Term) -> Option<Term> {
    Some(match (heap.op(), heap.args()) {
        (Op::Store, [before, ..]) => before.created(object),
        (Op::Create, [before, new]) => Term::or([before.created(object), object.equals(new)]),
        (Op::Anon, [before, _, other]) => Term::or([before.created(object), other.created(object)]),
        (Op::Ite, [condition, then, otherwise]) => {
            Term::ite(condition, &then.created(object), &otherwise.created(object))
        }
        _ => return None,
    })
}

/// Follows [`select`] through `heap`, for a field that need not be written out. The default values of a new object
/// `o` are those in `create(εh. true, o)`, which does not unfold.
fn agree(fixed: &Term, heap: &Term, object: &Term, field: &Term) -> Option<Term> {
    let with = |heap: &Term| Term::new(Op::Agree, &[fixed.clone(), heap.clone(), object.clone(), field.clone()]);
    let (condition, then, before) = match (heap.op(), heap.args()) {
        (Op::Store, [before, target, written, value]) => {
            let here = Term::and([object.equals(target), field.equals(written)]);
            (here, fixed.select(target, written).equals(value), before)
        }
        (Op::Create, [before, new]) => {
            let blank = quantified(Op::Choice, "h", Sort::Heap, &Term::truth()).binary(Op::Create, object);
            (*heap != blank).then(|| (Term::and([object.equals(new), new.not_null()]), with(&blank), before))?
        }
        (Op::Anon, [before, locations, other]) => (forgotten(before, locations, object, field), with(other), before),
        (Op::Ite, [condition, then, otherwise]) => (condition.clone(), with(then), otherwise),
        _ => return None,
    };
    Some(Term::ite(&condition, &then, &with(before)))
}

/// Membership in each kind of set, as [`Op`] describes it.
fn member(object: &Term, field: &Term, locations: &Term) -> Option<Term> {
    let within = |locations: &Term| locations.has_location(object, field);
    let element = |kind, array: &Term, admits: &dyn Fn(&Term) -> Term| {
        let indexed = match field.op() {
            Op::Element(own) if *own == kind => admits(field.arg(0)),
            Op::Element(_) | Op::Field(_) => Term::falsity(),
            _ => {
                let index = bound(0, Sort::Int);
                let named = field.equals(&index.unary(Op::Element(kind)));
                quantified(Op::Exists, "i", Sort::Int, &Term::and([named, admits(&index)]))
            }
        };
        Term::and([object.equals(array), indexed])
    };
    Some(match (locations.op(), locations.args()) {
        (Op::NoLocations, _) => Term::falsity(),
        (Op::AllLocations, _) => Term::truth(),
        (Op::Singleton, [owner, own]) => Term::and([object.equals(owner), field.equals(own)]),
        (Op::AllFields, [owner]) => object.equals(owner),
        (Op::AllObjects, [own]) => field.equals(own),
        (Op::AllElements(kind), [array]) => element(*kind, array, &|_| Term::truth()),
        (Op::ElementRange(kind), [array, first, last]) => {
            element(*kind, array, &|index| Term::and([at_most(first, index), at_most(index, last)]))
        }
        (Op::Union, [left, right]) => Term::or([within(left), within(right)]),
        (Op::Intersection, [left, right]) => Term::and([within(left), within(right)]),
        (Op::Difference, [left, right]) => Term::and([within(left), within(right).not()]),
        (Op::BigUnion(binder), [part]) => within(part).unary(Op::Exists(binder.clone())),
        (Op::Ite, [condition, then, otherwise]) => Term::ite(condition, &within(then), &within(otherwise)),
        _ => within(&logic::meaning(locations)?),
    })
}

/// `[created(h, o)]`: `o = null → created(h, o)`
pub fn null_created(terms: &[Term]) -> Option<Term> {
    let (created, Op::Created, [_, object]) = only(terms)? else { return None };
    Some(object.is_null().implies(created))
}

/// [`Term::fits`], unless the field's domain is one of another sort.
fn fitting(value: &Term, heap: &Term, object: &Term, field: &Term) -> Option<Term> {
    let domain = if let Op::Field(info) = field.op() { &info.domain } else { &Domain::All };
    matches!(
        (domain, value.sort()),
        (Domain::All, _) | (Domain::Range(_) | Domain::Float(_), Sort::Int) | (Domain::Instance(_), Sort::Ref)
    )
    .then(|| value.fits(heap, object, field))
}

/// `[h[o, f]]`: `wellFormed(h) →` the value [`Term::fits`]
pub fn fits(terms: &[Term]) -> Option<Term> {
    let (value, Op::Select, [heap, object, field]) = only(terms)? else { return None };
    Some(heap.unary(Op::WellFormed).implies(&fitting(value, heap, object, field)?))
}

/// ```text
/// wellFormed(h) ∧ v fits            → wellFormed(store(h, o, f, v))
/// wellFormed(h)                     → wellFormed(create(h, o))
/// wellFormed(h) ∧ wellFormed(k)     → wellFormed(anon(h, s, k))
/// (c ? wellFormed(h) : wellFormed(k)) = wellFormed(c ? h : k)
/// ```
pub fn stays_well_formed(terms: &[Term]) -> Option<Term> {
    let (claim, Op::WellFormed, [heap]) = only(terms)? else { return None };
    let good = |heap: &Term| heap.unary(Op::WellFormed);
    Some(match (heap.op(), heap.args()) {
        (Op::Store, [before, object, field, value]) => {
            Term::and([good(before), fitting(value, before, object, field)?]).implies(claim)
        }
        (Op::Create, [before, _]) => good(before).implies(claim),
        (Op::Anon, [before, _, other]) => Term::and([good(before), good(other)]).implies(claim),
        (Op::Ite, [condition, then, otherwise]) => Term::ite(condition, &good(then), &good(otherwise)).equals(claim),
        _ => return None,
    })
}

/// `[agree(h, k, o, f)]`: `agree(h, k, o, f) = agree(k, h, o, f)`
pub fn agree_symmetric(terms: &[Term]) -> Option<Term> {
    let (agreement, Op::Agree, [left, right, object, field]) = only(terms)? else { return None };
    Some(agreement.equals(&Term::new(Op::Agree, &[right, left, object, field].map(Term::clone))))
}

/// `[agree(h, k, o, f), m]`: `agree(h, m, o, f) ∧ agree(m, k, o, f) → agree(h, k, o, f)`
pub fn agree_transitive(terms: &[Term]) -> Option<Term> {
    let [agreement, middle] = terms else { return None };
    let (Op::Agree, [left, right, object, field], Sort::Heap) = (agreement.op(), agreement.args(), middle.sort())
    else {
        return None;
    };
    let link = |from, to| Term::new(Op::Agree, &[from, to, object, field].map(Term::clone));
    Some(Term::and([link(left, middle), link(middle, right)]).implies(agreement))
}
