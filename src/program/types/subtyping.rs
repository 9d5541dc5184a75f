//! Subtyping, containment and sameness of types (JLS 4.10, 4.5.1). Where a type mentions a variable that is being
//! inferred, the same rules reduce the question to bounds on it (JLS 18.2).

use super::Hierarchy;
use super::inference::Relation;
use super::{Failure, Holds, Identity, Inference, Nominal, OBJECT, Ty, Variance, all, holds, widens};
use crate::program::IntKind;

impl Hierarchy {
    /// With the widening of primitives.
    pub fn is_subtype(&self, sub: &Ty, sup: &Ty) -> Holds {
        Inference::new(self).subtype(sub, sup)
    }

    pub fn is_same(&self, a: &Ty, b: &Ty) -> Holds {
        Inference::new(self).same(a, b)
    }

    /// Whether every value of the one is a value of the other at run time, so that no cast is needed.
    pub fn is_erased_subtype(&self, sub: &Ty, sup: &Ty) -> bool {
        self.is_subtype(&sub.erasure(), &sup.erasure()).is_ok()
    }
}

fn is_doubtful(ty: &Ty) -> bool {
    ty.identity() == Some(&Identity::Doubtful)
}

fn is_identical(a: &Ty, b: &Ty) -> bool {
    a == b && !a.mentions(&is_doubtful)
}

fn doubt(a: &Ty, b: &Ty) -> Holds {
    Err(Failure::Doubt(if a.is_unsupported() { a } else { b }.cause()))
}

fn wildcard_doubt() -> Holds {
    Err(Failure::Doubt("this comparison of wildcards".into()))
}

/// The arguments of a class type, or of an array's innermost elements.
fn arguments_of(ty: &Ty) -> &[Ty] {
    match ty {
        Ty::Array(element) => arguments_of(element),
        _ => ty.nominal().map_or(&[], |(_, arguments)| arguments),
    }
}

impl Inference<'_> {
    /// Subtyping, or else an unchecked conversion from a raw type (JLS 5.1.9), which is noted.
    pub fn assignable(&mut self, from: &Ty, to: &Ty) -> Holds {
        let from = &self.hierarchy.capture(from);
        if arguments_of(to).is_empty() || !self.is_raw_at(from, to) {
            return self.subtype(from, to);
        }
        let is_unbounded = |ty: &Ty| matches!(ty, Ty::Wildcard(Variance::Extends, bound) if **bound == OBJECT);
        self.is_unchecked |= !arguments_of(to).iter().all(is_unbounded);
        Ok(())
    }

    /// Whether `from` has the class of `to` as a supertype, without arguments.
    pub(super) fn is_raw_at(&self, from: &Ty, to: &Ty) -> bool {
        match (from, to) {
            (Ty::Array(from), Ty::Array(to)) => self.is_raw_at(from, to),
            (Ty::Variable(variable), _) => variable.upper_bounds().iter().any(|bound| self.is_raw_at(bound, to)),
            (Ty::Intersection(parts), _) => parts.iter().any(|part| self.is_raw_at(part, to)),
            _ => {
                let supertype = to.nominal().and_then(|(class, _)| self.hierarchy.supertype_as(from, &class).ok());
                supertype.is_some_and(|ty| arguments_of(&ty).is_empty())
            }
        }
    }

    pub fn subtype(&mut self, sub: &Ty, sup: &Ty) -> Holds {
        match (sub, sup) {
            (Ty::Integer(from), Ty::Integer(to)) => holds(widens(*from, *to)),
            _ if is_identical(sub, sup) => Ok(()),
            (Ty::Integer(kind), Ty::Float(_)) => holds(*kind != IntKind::Big),
            (Ty::Float(from), Ty::Float(to)) => holds(from <= to),
            _ if !sub.is_object() || !sup.is_object() => Err(Failure::No),
            (Ty::Null, _) => Ok(()),
            (_, Ty::Null) => Err(Failure::No),
            _ if *sup == OBJECT => Ok(()),
            _ => self.deeper(|this| this.reference_subtype(sub, sup)),
        }
    }

    fn reference_subtype(&mut self, sub: &Ty, sup: &Ty) -> Holds {
        match (sub, sup) {
            (Ty::Inferred(_), _) | (_, Ty::Inferred(_)) => self.relate(sub, Relation::Below, sup),
            (_, Ty::Intersection(parts)) => all(parts.iter().map(|part| self.subtype(sub, part))),
            _ if is_doubtful(sub) || is_doubtful(sup) => doubt(sub, sup),
            (Ty::Variable(_) | Ty::Intersection(_), _) | (_, Ty::Variable(_)) => {
                let mut ways: Vec<(Ty, Ty)> = match sub {
                    Ty::Variable(own) => own.upper_bounds().into_iter().map(|bound| (bound, sup.clone())).collect(),
                    Ty::Intersection(parts) => parts.iter().map(|part| (part.clone(), sup.clone())).collect(),
                    _ => Vec::new(),
                };
                if let Ty::Variable(variable) = sup {
                    ways.extend(variable.lower_bound().map(|lower| (sub.clone(), lower.clone())));
                }
                super::any(ways.iter().map(|(sub, sup)| self.tentatively(|this| this.subtype(sub, sup))))
            }
            (Ty::Array(a), Ty::Array(b)) if a.is_object() && b.is_object() => self.subtype(a, b),
            (Ty::Array(a), Ty::Array(b)) => self.same(a, b),
            _ => {
                let Some((class, wanted)) = sup.nominal() else { return Err(Failure::No) };
                if let Ty::Array(_) = sub {
                    return self.hierarchy.array_below(&class, sup);
                }
                let supertype = self.hierarchy.supertype_as(sub, &class)?;
                let given = arguments_of(&supertype);
                holds(wanted.is_empty() || given.len() == wanted.len())?;
                all(given.iter().zip(&**wanted).map(|(given, wanted)| self.contained(given, wanted)))
            }
        }
    }

    /// JLS 4.5.1.
    fn contained(&mut self, given: &Ty, wanted: &Ty) -> Holds {
        use Variance::*;
        match (given, wanted) {
            (_, Ty::Wildcard(Extends, bound)) if **bound == OBJECT => Ok(()),
            (Ty::Wildcard(Extends, own), Ty::Wildcard(Extends, bound)) => {
                // `javac` may also use the bound that the class declares.
                match self.subtype(own, bound) {
                    Err(Failure::No) if **own == OBJECT => wildcard_doubt(),
                    answer => answer,
                }
            }
            (Ty::Wildcard(Super, _), Ty::Wildcard(Extends, _)) => wildcard_doubt(),
            (Ty::Wildcard(Super, own), Ty::Wildcard(Super, bound)) => self.subtype(bound, own),
            // `javac` may take `? super Object` for `Object`.
            (Ty::Wildcard(Super, own), _) if **own == OBJECT => wildcard_doubt(),
            (Ty::Wildcard(..), _) if is_doubtful(wanted) => doubt(given, wanted),
            (Ty::Wildcard(..), Ty::Wildcard(..)) => Err(Failure::No),
            (_, Ty::Wildcard(Extends, bound)) => self.subtype(given, bound),
            (_, Ty::Wildcard(Super, bound)) => self.subtype(bound, given),
            _ => self.same(given, wanted),
        }
    }

    pub fn same(&mut self, a: &Ty, b: &Ty) -> Holds {
        match (a, b) {
            _ if is_identical(a, b) => Ok(()),
            (Ty::Wildcard(own, a), Ty::Wildcard(other, b)) => holds(own == other).and_then(|()| self.same(a, b)),
            // `javac` takes `? super X` for `X` where it also finds `X` as the parameter's bound.
            (Ty::Wildcard(Variance::Super, lower), other) | (other, Ty::Wildcard(Variance::Super, lower))
                if !matches!(other, Ty::Inferred(_)) && self.clone().same(lower, other) != Err(Failure::No) =>
            {
                wildcard_doubt()
            }
            _ if !a.is_object() || !b.is_object() => Err(Failure::No),
            _ => self.deeper(|this| this.same_reference(a, b)),
        }
    }

    fn same_reference(&mut self, a: &Ty, b: &Ty) -> Holds {
        match (a, b) {
            (Ty::Inferred(_), _) | (_, Ty::Inferred(_)) => self.relate(a, Relation::Same, b),
            _ if is_doubtful(a) || is_doubtful(b) => doubt(a, b),
            (Ty::Array(a), Ty::Array(b)) => self.same(a, b),
            (Ty::Intersection(_), _) | (_, Ty::Intersection(_)) => {
                Err(Failure::Doubt("a type argument with several unrelated supertypes".into()))
            }
            _ => {
                let (Some((own, these)), Some((other, those))) = (a.nominal(), b.nominal()) else {
                    return Err(Failure::No);
                };
                let is_same_class = match (&own, &other) {
                    _ if own == other => Ok(()),
                    (Nominal::Unloaded(x), Nominal::Unloaded(y))
                        if x.name == y.name && x.homes.iter().any(|home| y.homes.contains(home)) =>
                    {
                        doubt(a, b)
                    }
                    _ => return Err(Failure::No),
                };
                let arguments = these.iter().zip(&**those).map(|(a, b)| self.same(a, b));
                all([is_same_class, holds(these.len() == those.len())].into_iter().chain(arguments))
            }
        }
    }
}
