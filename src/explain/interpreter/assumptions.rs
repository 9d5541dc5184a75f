//! Formulas that a run assumes, and formulas that it must satisfy.

use super::choices::Bias;
use super::{Doubt, NULL, Outcome, Run, Stop, Value, Violation, known};
use crate::logic::{Claim, Op, Site, Sort, Term};

impl Run<'_> {
    /// Abandons the run unless the formula is definitely true. Choices that are still open are steered towards that.
    pub(super) fn assume(&mut self, formula: &Term) -> Outcome<()> {
        match self.watching(false, |run| run.steer(formula)) {
            Ok(true) => Ok(()),
            Ok(false) | Err(Stop::Unknown(_)) => Err(Stop::Abandoned),
            Err(stop) => Err(stop),
        }
    }

    /// The formula's truth value.
    pub(super) fn steer(&mut self, formula: &Term) -> Outcome<bool> {
        self.nested(|run| {
            match (formula.op(), formula.args()) {
                (Op::Label(_), [inner]) => return run.steer(inner),
                (Op::And, parts) => return Ok(!run.any(parts, |run, part| Ok(!run.steer(part)?))?),
                (Op::Implies, [premise, conclusion]) => {
                    if let Some(applies) = known(run.truth(premise))? {
                        return Ok(!applies || run.steer(conclusion)?);
                    }
                }
                (Op::Apply(symbol), args) if run.has_equation(symbol) => {
                    return run.unfolding(symbol, args, |run, body| run.steer(body));
                }
                (Op::Forall(binder), [body]) if binder.sort != Sort::Field => {
                    let instances = run.instances(binder, body, false)?;
                    if instances.is_exact {
                        let fails = |run: &mut Self, value| Ok(!run.binding(value, |run| run.steer(body))?);
                        return Ok(!run.any(instances.values, fails)?);
                    }
                }
                _ => drop(known(run.steer_atom(formula))?),
            }
            run.truth(formula)
        })
    }

    fn steer_atom(&mut self, formula: &Term) -> Outcome<()> {
        let (holds, atom) = if *formula.op() == Op::Not { (false, formula.arg(0)) } else { (true, formula) };
        let (term, bias) = match (atom.op(), atom.args()) {
            (Op::Equal, [length, other] | [other, length]) if holds && *length.op() == Op::SeqLength => {
                let other = self.lazy(other)?;
                if self.is_undecided(&other) {
                    let length = self.value(length)?;
                    return self.force_towards(other, Bias::Exactly(length)).map(drop);
                }
                let Value::Int(wanted) = self.force(other)? else { return Ok(()) };
                (length.arg(0), Bias::Length(wanted))
            }
            (Op::Equal | Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual, [left, right]) => {
                return self.steer_relation(atom.op(), holds, left, right);
            }
            (Op::Float(_, crate::ieee::Operation::Equal), [left, right]) if holds => {
                return self.steer_relation(&Op::Equal, holds, left, right);
            }
            (Op::Created, [_, object]) if !holds => (object, Bias::Not(Value::Ref(NULL))),
            (Op::InstanceOf(_), [object]) if holds => (object, Bias::Not(Value::Ref(NULL))),
            (Op::Variable(_) | Op::Apply(_) | Op::Select, _) => (atom, Bias::Exactly(Value::Bool(holds))),
            _ => return Ok(()),
        };
        let value = self.lazy(term)?;
        self.force_towards(value, bias).map(drop)
    }

    fn steer_relation(&mut self, op: &Op, holds: bool, left: &Term, right: &Term) -> Outcome<()> {
        let (left, right) = (self.lazy(left)?, self.lazy(right)?);
        // In `a == b` it is usually `a` that is being defined, and in `a < b` it is `b` that needs room.
        let is_left = self.is_undecided(&left) && (*op == Op::Equal || !self.is_undecided(&right));
        let (open, other) = if is_left { (left, right) } else { (right, left) };
        let bias = match (op, self.force(other)?) {
            (Op::Equal, other) if holds => Bias::Exactly(other),
            (Op::Equal, other) => Bias::Not(other),
            (_, Value::Int(other)) if holds => {
                let gap = u8::from(matches!(op, Op::Less | Op::Greater));
                let is_smaller = matches!(op, Op::Less | Op::LessEqual) == is_left;
                if is_smaller { Bias::AtMost(other - gap) } else { Bias::AtLeast(other + gap) }
            }
            _ => Bias::None,
        };
        self.force_towards(open, bias).map(drop)
    }

    /// Stops the run if the formula is definitely false. If it is unknown the run goes on, since whatever breaks
    /// later shows the obligation false either way.
    pub(super) fn demand(&mut self, formula: &Term, purpose: Option<(Claim, &Site)>) -> Outcome<()> {
        match self.watching(false, |run| run.truth(formula)) {
            Ok(false) => Err(self.violation(formula, purpose).map_or_else(|stop| stop, |found| self.broken(found))),
            Err(Stop::Unknown(Doubt::Unspecified(_))) if self.callee.is_none() => {
                known(self.watching(false, |run| run.note_unspecified(formula))).map(drop)
            }
            outcome => known(outcome).map(drop),
        }
    }

    /// Remembers the conjuncts that have no value, since that may be why they cannot be proved.
    fn note_unspecified(&mut self, formula: &Term) -> Outcome<()> {
        match (formula.op(), formula.args()) {
            (Op::And, parts) => parts.iter().try_for_each(|part| self.note_unspecified(part)),
            (Op::Apply(symbol), args) if self.has_equation(symbol) => {
                self.nested(|run| run.unfolding(symbol, args, |run, body| run.note_unspecified(body)))
            }
            (Op::Label(label), [inner]) => {
                if label.claim == Claim::Conjunct
                    && let Err(Stop::Unknown(Doubt::Unspecified(fault))) = self.truth(inner)
                {
                    self.world.unspecified.borrow_mut().entry(label.site.clone()).or_insert(fault);
                }
                self.note_unspecified(inner)
            }
            _ => Ok(()),
        }
    }

    /// What goes wrong inside a callee with a contract is that callee's fault.
    pub(super) fn broken(&self, violation: Violation) -> Stop {
        if self.callee.is_some() { Stop::Abandoned } else { Stop::Broken(Box::new(violation)) }
    }

    /// The part of a false formula that is to blame.
    pub(super) fn violation(&mut self, formula: &Term, purpose: Option<(Claim, &Site)>) -> Outcome<Violation> {
        let mut violation = purpose.map(|(claim, site)| Violation::of(claim, site)).unwrap_or_default();
        self.watching(false, |run| known(run.narrow(formula, &mut violation)))?;
        Ok(violation)
    }

    fn narrow(&mut self, formula: &Term, found: &mut Violation) -> Outcome<()> {
        self.nested(|run| match (formula.op(), formula.args()) {
            (Op::Label(label), [inner]) => {
                found.labels.push(label.clone());
                run.narrow(inner, found)
            }
            (Op::And, parts) => {
                for part in parts {
                    if run.is_false(part)? {
                        return run.narrow(part, found);
                    }
                }
                Ok(())
            }
            (Op::Implies, [premise, conclusion]) => {
                run.watching(true, |run| run.truth(premise))?;
                run.narrow(conclusion, found)
            }
            (Op::Apply(symbol), args) if run.has_equation(symbol) => {
                run.watching(true, |run| args.iter().try_for_each(|arg| run.lazy(arg).map(drop)))?;
                run.unfolding(symbol, args, |run, body| run.narrow(body, found))
            }
            (Op::Forall(binder), [body]) => {
                let Some(value) = run.witness(binder, body, false)? else { return Ok(()) };
                found.witnesses.push((binder.name.clone(), value.clone()));
                run.binding(value, |run| run.narrow(body, found))
            }
            _ => run.watching(true, |run| run.truth(formula)).map(drop),
        })
    }
}
