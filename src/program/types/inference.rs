//! Type inference (JLS 18): a set of bounds on the variables to be found, kept closed under what follows from them,
//! and its resolution. What `javac` settles by rules that are not here is a doubt.

use super::Hierarchy;
use super::{Failure, Holds, Nominal, OBJECT, Ty, Variable, View, all};
use crate::program::changes::next_serial;

/// Subtyping with wildcards is undecidable, so the work for one call is limited, and so is its depth.
const MOST_STEPS: u32 = 4000;
const DEEPEST: u32 = 96;
/// In nodes. Nested calls can double the size of a type at each level.
const LARGEST_TYPE: usize = 400;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    Same,
    Below,
    Above,
}

/// `variable relation other`
#[derive(Clone, PartialEq)]
struct Bound {
    variable: u64,
    relation: Relation,
    other: Ty,
}

#[derive(Clone)]
pub struct Inference<'h> {
    pub(super) hierarchy: &'h Hierarchy,
    variables: Vec<u64>,
    bounds: Vec<Bound>,
    /// An unchecked conversion was needed.
    pub is_unchecked: bool,
    steps: u32,
    depth: u32,
}

/// A type for each variable.
#[derive(Default)]
pub struct Solution(Vec<(u64, Ty)>);

impl Solution {
    pub fn apply(&self, ty: &Ty) -> Ty {
        if self.0.is_empty() {
            return ty.clone();
        }
        ty.replaced(&|own| self.0.iter().find(|(id, _)| *own == Ty::Inferred(*id)).map(|(_, value)| value.clone()))
    }
}

pub fn too_hard() -> Failure {
    Failure::Doubt("this inference of type arguments".into())
}

fn has_wildcard_argument(ty: &Ty) -> bool {
    ty.nominal().is_some_and(|(_, arguments)| arguments.iter().any(|own| matches!(own, Ty::Wildcard(..))))
}

impl Ty {
    /// Whether it mentions nothing that is still to be inferred.
    pub fn is_proper(&self) -> bool {
        !self.mentions(&|ty| matches!(ty, Ty::Inferred(_)))
    }
}

impl<'h> Inference<'h> {
    pub fn new(hierarchy: &'h Hierarchy) -> Self {
        Inference { hierarchy, variables: Vec::new(), bounds: Vec::new(), is_unchecked: false, steps: 0, depth: 0 }
    }

    /// A variable for each type parameter, within the bounds that `view` gives it.
    pub fn introduce(&mut self, parameters: &[Variable], view: &View) -> Result<Vec<Ty>, Failure> {
        let numbers: Vec<u64> = parameters.iter().map(|_| next_serial()).collect();
        self.variables.extend(&numbers);
        let values: Vec<Ty> = numbers.into_iter().map(Ty::Inferred).collect();
        self.check_bounds(parameters, view, &values).map(|()| values)
    }

    pub fn check_bounds(&mut self, parameters: &[Variable], view: &View, values: &[Ty]) -> Holds {
        let view = view.with(parameters, values);
        let bounds = parameters
            .iter()
            .zip(values)
            .flat_map(|(parameter, value)| parameter.upper_bounds().into_iter().map(move |bound| (value, bound)));
        all(bounds.map(|(value, bound)| self.assignable(value, &view.apply(&bound))))
    }

    pub(super) fn deeper(&mut self, step: impl FnOnce(&mut Self) -> Holds) -> Holds {
        if self.steps >= MOST_STEPS || self.depth >= DEEPEST {
            return Err(too_hard());
        }
        (self.steps, self.depth) = (self.steps + 1, self.depth + 1);
        let answer = step(self);
        self.depth -= 1;
        answer
    }

    /// Keeps the step's bounds only if it succeeds.
    pub(super) fn tentatively(&mut self, step: impl FnOnce(&mut Self) -> Holds) -> Holds {
        let known = self.bounds.len();
        step(self).inspect_err(|_| self.bounds.truncate(known))
    }

    /// `a relation b`, where at least one of them is a variable.
    pub(super) fn relate(&mut self, a: &Ty, relation: Relation, b: &Ty) -> Holds {
        let converse = if relation == Relation::Same { relation } else { Relation::Above };
        all([(a, relation, b), (b, converse, a)].map(|(own, relation, other)| match own {
            Ty::Inferred(variable) => self.incorporate(Bound { variable: *variable, relation, other: other.clone() }),
            _ => Ok(()),
        }))
    }

    /// Adds a bound, and what follows from it with each earlier one (JLS 18.3.1).
    fn incorporate(&mut self, new: Bound) -> Holds {
        use Relation::*;
        if self.bounds.contains(&new) {
            return Ok(());
        } else if new.other.exceeds(LARGEST_TYPE) {
            return Err(too_hard());
        }
        let earlier: Vec<Bound> = self.bounds.iter().filter(|own| own.variable == new.variable).cloned().collect();
        self.bounds.push(new.clone());
        all(earlier.iter().map(|old| match (old.relation, new.relation) {
            (Same, Same) => self.same(&old.other, &new.other),
            (Same | Above, Below) | (Above, Same) => self.implied(&old.other, &new.other),
            (Below, Same | Above) | (Same, Above) => self.implied(&new.other, &old.other),
            (Below, Below) => all([self.agree(&old.other, &new.other), self.sees_shared(&old.other, &new.other)]),
            (Above, Above) => Ok(()),
        }))
    }

    fn implied(&mut self, sub: &Ty, sup: &Ty) -> Holds {
        match (sub, sup) {
            (Ty::Inferred(_), _) | (_, Ty::Inferred(_)) => self.subtype(sub, sup),
            // Capturing it would hide a variable inside another's bounds.
            _ if has_wildcard_argument(sub) && !sub.is_proper() => match self.subtype(sub, sup) {
                Err(Failure::No) => Err(too_hard()),
                answer => answer,
            },
            _ => self.assignable(sub, sup),
        }
    }

    /// Two upper bounds with a generic class in common must give it the same arguments.
    fn agree(&mut self, a: &Ty, b: &Ty) -> Holds {
        let (hierarchy, Ty::Class(class, _)) = (self.hierarchy, a) else { return Ok(()) };
        let generic = hierarchy[*class].supertypes.iter().filter(|own| !hierarchy[**own].parameters.is_empty());
        let shared = generic.filter_map(|class| {
            let at = |ty: &Ty| hierarchy.supertype_as(ty, &Nominal::Loaded(*class)).ok();
            Some(at(a)?.parts().iter().cloned().zip(at(b)?.parts().to_vec()).collect::<Vec<_>>())
        });
        let is_exact = |ty: &Ty| !matches!(ty, Ty::Wildcard(..));
        all(shared.flatten().filter(|(a, b)| is_exact(a) && is_exact(b)).map(|(a, b)| self.same(&a, &b)))
    }

    /// Fails if either may have a generic supertype of the other that we do not see.
    fn sees_shared(&self, a: &Ty, b: &Ty) -> Holds {
        let hierarchy = self.hierarchy;
        all([(a, b), (b, a)].map(|(own, other)| {
            match own.nominal().map(|(class, arguments)| (class, &arguments[..])) {
                Some((Nominal::Loaded(class), _)) => {
                    let generic =
                        hierarchy[class].supertypes.iter().filter(|own| !hierarchy[**own].parameters.is_empty());
                    all(generic.map(|class| match hierarchy.supertype_as(other, &Nominal::Loaded(*class)) {
                        Err(doubt @ Failure::Doubt(_)) => Err(doubt),
                        _ => Ok(()),
                    }))
                }
                Some((class, [_, ..])) if hierarchy.supertype_as(other, &class) != Err(Failure::No) => {
                    Err(Failure::Doubt(own.cause()))
                }
                _ => Ok(()),
            }
        }))
    }

    /// Takes over the variables of a generic call that is an argument, and fits its result to the parameter.
    pub fn nest(&mut self, inner: &Inference, result: &Ty, target: &Ty) -> Holds {
        self.variables.extend(&inner.variables);
        self.bounds.extend(inner.bounds.iter().cloned());
        self.fit_result(result, target)
    }

    /// Makes the result of a generic call fit where the call stands.
    pub fn fit_result(&mut self, result: &Ty, target: &Ty) -> Holds {
        let was_unchecked = std::mem::take(&mut self.is_unchecked);
        self.bound_result(result, target)?;
        // A raw lower bound passes for any upper bound, but `javac` may then find that the result does not fit.
        if (self.is_unchecked || self.has_raw_lower_bound()) && target.is_proper() {
            let value = self.clone().resolve()?.apply(result);
            Inference::new(self.hierarchy).assignable(&value, target).map_err(|_| too_hard())?;
        }
        self.is_unchecked |= was_unchecked;
        Ok(())
    }

    /// One that fits its upper bound only by an unchecked conversion, be it one without a warning.
    pub fn has_raw_lower_bound(&self) -> bool {
        let of_kind = |relation| self.bounds.iter().filter(move |own| own.relation == relation);
        of_kind(Relation::Above).any(|lower| {
            let mut upper = of_kind(Relation::Below).filter(|own| own.variable == lower.variable);
            upper.any(|own| !own.other.parts().is_empty() && self.is_raw_at(&lower.other, &own.other))
        })
    }

    /// The types that bound this one, if it is a variable.
    pub fn bounds_of(&self, ty: &Ty) -> impl Iterator<Item = &Ty> {
        self.bounds.iter().filter(move |bound| Ty::Inferred(bound.variable) == *ty).map(|bound| &bound.other)
    }

    /// JLS 18.5.2.1.
    fn bound_result(&mut self, result: &Ty, target: &Ty) -> Holds {
        if !target.is_object() {
            return Err(if matches!(result, Ty::Inferred(_)) { Failure::Doubt("boxing".into()) } else { Failure::No });
        }
        if has_wildcard_argument(result) {
            // The result is captured, so only a target that says nothing of its arguments is simple.
            let is_plain = !matches!(target, Ty::Inferred(_)) && target.parts().is_empty();
            let is_alike =
                target.is_proper() && matches!((result, target), (Ty::Class(a, _), Ty::Class(b, _)) if a == b);
            return match self.subtype(result, target) {
                answer if is_plain => answer,
                Ok(()) if is_alike => Ok(()),
                _ => Err(too_hard()),
            };
        }
        match result {
            Ty::Inferred(variable) if self.is_resolved_early(*variable, target) => {
                let value = self.clone().resolve()?.apply(result);
                self.same(result, &value)?;
                self.assignable(&value, target)
            }
            _ => self.assignable(result, target),
        }
    }

    /// Whether a result gets its type from the arguments alone, so that it can be captured or converted unchecked.
    fn is_resolved_early(&self, variable: u64, target: &Ty) -> bool {
        let known = self.bounds.iter().filter(|own| own.variable == variable && own.relation != Relation::Below);
        let known: Vec<&Ty> = known.map(|bound| &bound.other).collect();
        let is_generic = |ty: &&&Ty| match ty {
            Ty::Class(class, _) => {
                self.hierarchy[*class].supertypes.iter().any(|own| !self.hierarchy[*own].parameters.is_empty())
            }
            _ => false,
        };
        let generic: Vec<Ty> = known.iter().filter(is_generic).filter(|ty| ty.is_proper()).copied().cloned().collect();
        let differ = || self.hierarchy.least_upper_bound(&generic).mentions(&has_wildcard_argument);
        let is_captured = known.iter().any(|ty| has_wildcard_argument(ty)) || (generic.len() > 1 && differ());
        (is_captured && !has_wildcard_argument(target))
            || (!target.parts().is_empty() && known.iter().any(|ty| self.is_raw_at(ty, target)))
    }

    /// JLS 18.4, in the order of `javac`: within the variables that depend on no others, first those that equal a
    /// type, then those with lower bounds, then the rest.
    pub fn resolve(mut self) -> Result<Solution, Failure> {
        let mut solution = Solution(Vec::new());
        loop {
            let open = self.variables.iter().copied().filter(|id| solution.0.iter().all(|(own, _)| own != id));
            let open: Vec<u64> = open.collect();
            let Some(group) = open.iter().map(|id| self.dependencies(*id, &open)).min_by_key(Vec::len) else {
                return Ok(solution);
            };
            let step = |relation: Relation| {
                let found = group.iter().filter_map(|id| Some((*id, self.candidate(*id, relation, &solution)?)));
                Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty())
            };
            let found = [Relation::Same, Relation::Above, Relation::Below].into_iter().find_map(step);
            for (variable, value) in found.ok_or_else(too_hard)? {
                if value.exceeds(LARGEST_TYPE) {
                    return Err(too_hard());
                }
                self.same(&Ty::Inferred(variable), &value).or_else(|failure| match failure {
                    // A bound that is in doubt only in part still says what the value's erasure is.
                    Failure::Doubt(_) if value.mentions(&Ty::is_unsupported) && open.len() == 1 => Ok(()),
                    _ => Err(too_hard()),
                })?;
                solution.0.push((variable, value));
            }
        }
    }

    /// The variable, and the open ones that its bounds lead to.
    fn dependencies(&self, variable: u64, open: &[u64]) -> Vec<u64> {
        let (mut found, mut next) = (vec![variable], 0);
        while let Some(&current) = found.get(next) {
            for bound in self.bounds.iter().filter(|bound| bound.variable == current) {
                let is_mentioned = |id: &&u64| bound.other.mentions(&|ty| *ty == Ty::Inferred(**id));
                let new: Vec<u64> =
                    open.iter().filter(|id| !found.contains(id)).filter(is_mentioned).copied().collect();
                found.extend(new);
            }
            next += 1;
        }
        found
    }

    /// The type that the variable's proper bounds of one kind call for.
    fn candidate(&self, variable: u64, relation: Relation, solution: &Solution) -> Option<Ty> {
        let bounds = self.bounds.iter().filter(|bound| (bound.variable, bound.relation) == (variable, relation));
        let (proper, waiting): (Vec<Ty>, Vec<Ty>) =
            bounds.map(|bound| solution.apply(&bound.other)).partition(Ty::is_proper);
        match relation {
            Relation::Same => proper.into_iter().next(),
            Relation::Above => (!proper.is_empty()).then(|| self.hierarchy.least_upper_bound(&proper)),
            Relation::Below if waiting.iter().any(|bound| !matches!(bound, Ty::Inferred(_))) && proper.is_empty() => {
                None
            }
            Relation::Below if proper.is_empty() => Some(OBJECT),
            Relation::Below => self.hierarchy.greatest_lower_bound(&proper),
        }
    }
}
