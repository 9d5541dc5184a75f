//! Binders. A quantifier is decided on finitely many values, and only if they stand for all the others.

use super::{Id, Locations, NULL, Outcome, Run, STRANGER, Stop, Value, known, undecided};
use crate::logic::{Binder, Fold, Op, Sort, Term};
use crate::solver::Slot;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use std::rc::Rc;

/// Of a wider range only a few values are tried.
const WIDEST: usize = 5000;
/// How many elements of an array a contract or a loop may be seen to change, besides those that the run names.
const CHANGEABLE_ELEMENTS: usize = 6;

pub(super) struct Instances {
    pub values: Vec<Value>,
    /// No other value can be a witness unless one of these is.
    pub is_exact: bool,
}

/// `Σ coefficient · variable + constant <= 0`
#[derive(Default)]
struct Inequality {
    coefficients: Vec<(usize, BigInt)>,
    constant: BigInt,
}

/// What a witness must satisfy. Variable 0 is the quantifier's own, and the others are those of inner quantifiers.
#[derive(Default)]
struct Constraints {
    variables: usize,
    /// The variables of the binders that have been entered, outermost first.
    scope: Vec<usize>,
    inequalities: Vec<Inequality>,
}

impl Constraints {
    fn variable(&self, term: &Term) -> Option<usize> {
        if let Op::Bound(index, _) = term.op() { self.scope.iter().nth_back(*index as usize).copied() } else { None }
    }

    fn has_variable_on_top(&self, term: &Term) -> bool {
        let is_arithmetic = matches!(term.op(), Op::Add | Op::Subtract | Op::Negate | Op::Multiply);
        self.variable(term).is_some()
            || (is_arithmetic && term.loose() > 0 && term.args().iter().any(|arg| self.has_variable_on_top(arg)))
    }

    /// The least and the greatest value of each variable, by interval propagation.
    fn bounds(&self) -> Vec<[Option<BigInt>; 2]> {
        let mut bounds = vec![[None::<BigInt>, None]; self.variables];
        for inequality in (0..self.variables.min(4)).flat_map(|_| &self.inequalities) {
            for (variable, coefficient) in inequality.coefficients.iter().filter(|(_, factor)| !factor.is_zero()) {
                let others = inequality.coefficients.iter().filter(|(other, _)| other != variable);
                let least = others
                    .map(|(other, factor)| Some(factor * bounds[*other][factor.is_negative() as usize].as_ref()?));
                let Some(rest) = least.sum::<Option<BigInt>>() else { continue };
                let room = (-(rest + &inequality.constant)).div_floor(&coefficient.abs());
                let [low, high] = &mut bounds[*variable];
                if coefficient.is_positive() {
                    *high = high.take().into_iter().chain([room]).min();
                } else {
                    *low = low.take().max(Some(-room));
                }
            }
        }
        bounds
    }
}

impl Run<'_> {
    pub(super) fn binding<T>(&mut self, value: Value, inner: impl FnOnce(&mut Self) -> T) -> T {
        self.bound.push(value);
        let outcome = inner(self);
        self.bound.pop();
        outcome
    }

    /// A value for which the body has the wanted truth value, or `None` if there surely is none.
    pub(super) fn witness(&mut self, binder: &Binder, body: &Term, wanted: bool) -> Outcome<Option<Value>> {
        loop {
            let Instances { values, is_exact } = self.instances(binder, body, wanted)?;
            let (slots, mut last) = (self.slots.len(), None);
            let is_found = self.any(values, |run, value| {
                last = Some(value.clone());
                Ok(run.binding(value, |run| run.truth(body))? == wanted)
            })?;
            if is_found {
                return Ok(last);
            }
            // The body may have named fields that it tells apart from those that were tried.
            if binder.sort == Sort::Field && slots != self.slots.len() {
                continue;
            }
            let is_none = is_exact || self.binding(Value::Unknown, |run| run.truth(body))? != wanted;
            return if is_none { Ok(None) } else { undecided() };
        }
    }

    pub(super) fn instances(&mut self, binder: &Binder, body: &Term, wanted: bool) -> Outcome<Instances> {
        let exact = |values: Vec<Value>| Instances { values, is_exact: true };
        Ok(match binder.sort {
            Sort::Bool => exact(vec![Value::Bool(false), Value::Bool(true)]),
            Sort::Ref => {
                if !matches!(body.op(), Op::Forall(inner) if inner.sort == Sort::Field) {
                    self.world.enums.iter().try_for_each(|class| self.discover_constants(*class))?;
                    for origin in body.mentioned().iter().map(|used| self.world.subject.definitions.origin(used)) {
                        if let Some(string @ crate::translation::Origin::String(_)) = origin {
                            self.literal(string)?;
                        }
                    }
                }
                exact(self.every_object().into_iter().map(Value::Ref).collect())
            }
            Sort::Field => exact(self.every_slot()?.into_iter().map(Value::Field).collect()),
            Sort::Int => {
                let mut constraints = Constraints::default();
                self.constrain_under_binder(body, wanted, &mut constraints)?;
                let [low, high] = constraints.bounds().swap_remove(0);
                let from =
                    |first: &BigInt, count: usize| (0..count).map(|step| Value::Int(first + step)).collect::<Vec<_>>();
                let width = low.as_ref().zip(high.as_ref()).map(|(low, high)| (high - low + 1u8).max(BigInt::zero()));
                match (&low, width.and_then(|width| width.to_usize())) {
                    (Some(low), Some(width)) if width <= WIDEST => {
                        self.spend(width / 4)?;
                        exact(from(low, width))
                    }
                    _ => {
                        let starts = [Some(BigInt::zero()), Some((-4).into()), low, high.map(|high| high - 3)];
                        Instances {
                            values: starts.iter().flatten().flat_map(|start| from(start, 4)).collect(),
                            is_exact: false,
                        }
                    }
                }
            }
            _ => Instances { values: Vec::new(), is_exact: false },
        })
    }

    /// The objects of the run, `null`, the strangers in scope, and last one more stranger.
    pub(super) fn every_object(&self) -> Vec<Id> {
        let in_scope = self.bound.iter().chain(self.active.iter().flat_map(|(_, args)| args));
        let strangers: Vec<Id> = in_scope
            .filter_map(|value| if let Value::Ref(id @ STRANGER..) = value { Some(*id) } else { None })
            .collect();
        let another = strangers.iter().max().map_or(STRANGER, |id| id + 1);
        self.objects.keys().copied().chain([NULL]).chain(strangers).chain([another]).collect()
    }

    pub(super) fn every_slot(&mut self) -> Outcome<Vec<Slot>> {
        if self.heap.layer.below.is_some() {
            let mut changeable = self.world.statics.clone();
            for (id, ty) in self.objects.iter().map(|(id, object)| (*id, object.ty.clone())).collect::<Vec<_>>() {
                changeable.extend(ty.fields.iter().cloned());
                if let Some((kind, _)) = ty.elements {
                    let length = self.forced_length(id)?.to_usize().unwrap_or(usize::MAX).min(CHANGEABLE_ELEMENTS);
                    changeable.extend((0..length).map(|index| Slot::Element(kind, index.into())));
                }
            }
            self.spend(changeable.len())?;
            changeable.iter().for_each(|slot| self.note_slot(slot));
        }
        Ok(self.slots.iter().cloned().chain([Slot::Other(u32::MAX)]).collect())
    }

    /// An index brings its neighbours, which stand for the indices between it and the next.
    pub(super) fn note_slot(&mut self, slot: &Slot) {
        self.slots.insert(slot.clone());
        if let Slot::Element(kind, index) = slot {
            self.slots.extend([index + 1, index - 1].map(|index| Slot::Element(*kind, index)));
        }
    }

    /// Notes the fields that the top of a set names.
    pub(super) fn note_slots(&mut self, set: &Locations) {
        match set {
            Locations::One(_, slot) | Locations::AllObjects(slot) => self.note_slot(slot),
            Locations::Elements(_, kind, range) => {
                let (first, last) = range.clone().unwrap_or_default();
                [first, last].into_iter().for_each(|index| self.note_slot(&Slot::Element(*kind, index)));
            }
            _ => {}
        }
    }

    fn constrain_under_binder(&mut self, body: &Term, holds: bool, found: &mut Constraints) -> Outcome<()> {
        found.scope.push(found.variables);
        found.variables += 1;
        let outcome = self.binding(Value::Unknown, |run| run.constrain(body, holds, found));
        found.scope.pop();
        outcome
    }

    /// Gathers inequalities that follow if the formula has this truth value, or if the set is not empty.
    fn constrain(&mut self, term: &Term, holds: bool, found: &mut Constraints) -> Outcome<()> {
        self.nested(|run| match (term.op(), holds, term.args()) {
            (Op::Label(_) | Op::Trigger, _, [inner, ..]) => run.constrain(inner, holds, found),
            (Op::Not, _, [inner]) => run.constrain(inner, !holds, found),
            (Op::And, true, parts) | (Op::Or, false, parts) => {
                parts.iter().try_for_each(|part| run.constrain(part, holds, found))
            }
            (Op::Or, true, parts) | (Op::And, false, parts) => run.constrain_either(parts, holds, found),
            (Op::Implies, false, [premise, conclusion]) => {
                run.constrain(premise, true, found)?;
                run.constrain(conclusion, false, found)
            }
            (Op::Ite, true, [guard, _, otherwise]) if *otherwise.op() == Op::NoLocations => {
                run.constrain(guard, true, found)
            }
            (Op::Forall(_), false, [body]) | (Op::Exists(_) | Op::BigUnion(_), true, [body]) => {
                run.constrain_under_binder(body, holds, found)
            }
            (Op::Equal, true, [left, right]) if left.sort() == Sort::Int => {
                run.order(left, right, false, found)?;
                run.order(right, left, false, found)
            }
            (Op::Less, true, [small, large])
            | (Op::Greater, true, [large, small])
            | (Op::GreaterEqual, false, [small, large])
            | (Op::LessEqual, false, [large, small]) => run.order(small, large, true, found),
            (Op::LessEqual, true, [small, large])
            | (Op::GreaterEqual, true, [large, small])
            | (Op::Greater, false, [small, large])
            | (Op::Less, false, [large, small]) => run.order(small, large, false, found),
            _ => Ok(()),
        })
    }

    /// Bounds that hold whichever of the parts has the truth value.
    fn constrain_either(&mut self, parts: &[Term], holds: bool, found: &mut Constraints) -> Outcome<()> {
        let (common, mut each) = (found.inequalities.len(), Vec::new());
        for part in parts {
            self.constrain(part, holds, found)?;
            if found.inequalities.len() == common {
                return Ok(());
            }
            self.spend(found.inequalities.len())?;
            each.push(found.bounds());
            found.inequalities.truncate(common);
        }
        for &variable in &found.scope {
            for (end, sign) in [(0, -1), (1, 1)] {
                let limits = each.iter().map(|bounds| Some(bounds[variable][end].as_ref()? * sign));
                if let Some(limit) = limits.collect::<Option<Vec<BigInt>>>().and_then(|limits| limits.into_iter().max())
                {
                    found
                        .inequalities
                        .push(Inequality { coefficients: vec![(variable, sign.into())], constant: -limit });
                }
            }
        }
        Ok(())
    }

    fn order(&mut self, small: &Term, large: &Term, is_strict: bool, found: &mut Constraints) -> Outcome<()> {
        if found.has_variable_on_top(small) || found.has_variable_on_top(large) {
            let mut inequality = Inequality { constant: u8::from(is_strict).into(), ..Inequality::default() };
            let mut add = |term: &Term, factor: i8| self.add_multiple(term, factor.into(), found, &mut inequality);
            if known(add(small, 1).and_then(|()| add(large, -1)))?.is_some() {
                found.inequalities.push(inequality);
            }
        }
        Ok(())
    }

    /// Unknown if the term is not linear in the variables.
    fn add_multiple(&mut self, term: &Term, factor: BigInt, scope: &Constraints, sum: &mut Inequality) -> Outcome<()> {
        self.spend(1)?;
        if let Some(variable) = scope.variable(term) {
            match sum.coefficients.iter_mut().find(|(known, _)| *known == variable) {
                Some((_, coefficient)) => *coefficient += factor,
                None => sum.coefficients.push((variable, factor)),
            }
            return Ok(());
        }
        match (term.op(), term.args()) {
            _ if !scope.has_variable_on_top(term) => sum.constant += factor * self.integer(term)?,
            (Op::Add, parts) => {
                parts.iter().try_for_each(|part| self.add_multiple(part, factor.clone(), scope, sum))?
            }
            (Op::Negate, [inner]) => self.add_multiple(inner, -factor, scope, sum)?,
            (Op::Subtract, [left, right]) => {
                self.add_multiple(left, factor.clone(), scope, sum)?;
                self.add_multiple(right, -factor, scope, sum)?;
            }
            (Op::Multiply, [scale, inner] | [inner, scale]) if !scope.has_variable_on_top(scale) => {
                let scale = self.integer(scale)?;
                self.add_multiple(inner, factor * scale, scope, sum)?;
            }
            _ => return undecided(),
        }
        Ok(())
    }

    pub(super) fn big_union(&mut self, binder: &Binder, body: &Term) -> Outcome<Locations> {
        let Instances { values, is_exact: true } = self.instances(binder, body, true)? else { return undecided() };
        let parts = values.iter().map(|value| self.binding(value.clone(), |run| run.locations(body)));
        let mut parts: Vec<Rc<Locations>> = parts.collect::<Outcome<_>>()?;
        if let Some((Value::Ref(stranger), known)) = values.split_last()
            && let Some(part) = parts.pop_if(|part| !matches!(**part, Locations::None))
        {
            let known = known.iter().filter_map(|value| if let Value::Ref(id) = value { Some(*id) } else { None });
            parts.push(Rc::new(Locations::Others { known: known.collect(), stranger: *stranger, part }));
        }
        parts.retain(|part| !matches!(**part, Locations::None));
        Ok(Locations::Union(parts))
    }

    pub(super) fn fold(&mut self, kind: Fold, args: &[Term]) -> Outcome<Value> {
        let (mut index, to) = (self.integer(&args[0])?, self.integer(&args[1])?);
        let mut items = Vec::new();
        while index < to {
            items.extend(self.binding(Value::Int(index.clone()), |run| {
                let counts = args.get(3).map_or(Ok(true), |guard| run.truth(guard))?;
                counts.then(|| run.value(&args[2])).transpose()
            })?);
            index += 1;
        }
        if kind == Fold::Sequence {
            return Ok(Value::Seq(items.into()));
        }
        let mut numbers = items.into_iter().filter_map(|item| if let Value::Int(n) = item { Some(n) } else { None });
        let folded = match kind {
            Fold::Sum => Some(numbers.sum()),
            Fold::Product => Some(numbers.try_fold(1.into(), |product, factor| self.multiply(product, factor))?),
            Fold::Max => numbers.max(),
            Fold::Min | Fold::Sequence => numbers.min(),
        };
        folded.map(Value::Int).ok_or(Stop::Unknown(super::Doubt::Undecided))
    }
}
