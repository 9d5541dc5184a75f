//! Loops: run in full with their specification checked, or as one arbitrary iteration.

use super::statements::Flow;
use super::{Abstraction, Event, Heap, Outcome, Run, Stop, Value, Violation, known};
use crate::kernel::inferred_frame;
use crate::logic::{Claim, Code, Loop, Modal, Role, Site, Statement, StatementKind, Symbol};
use crate::logic::{Term, Termination};
use StatementKind as S;
use indexmap::IndexSet;
use num_bigint::BigInt;
use num_traits::Signed;
use std::rc::Rc;

/// A measure's parts, as far as they are known.
pub type Measure = Vec<Option<BigInt>>;

/// The negation of [`Term::decreases`], where that is certain.
pub(super) fn fails_to_decrease(after: &Measure, before: &Measure) -> bool {
    for pair in after.iter().zip(before) {
        let (Some(after), Some(before)) = pair else { return false };
        if after != before {
            return after > before || before.is_negative();
        }
    }
    true
}

/// A loop's written frame, and the heap that it was evaluated in.
type Frame = Option<(Value, Rc<Heap>)>;

impl Run<'_> {
    pub(super) fn measure(&mut self, parts: &[Term]) -> Outcome<Measure> {
        self.watching(false, |run| parts.iter().map(|part| known(run.integer(part))).collect())
    }

    pub(super) fn checks_measures(&self) -> bool {
        self.termination == Termination::Diamond || self.world.subject.proof.environment().checks_every_measure()
    }

    pub(super) fn is_modular_at(&self, site: &Site) -> bool {
        self.plan.is_modular && self.callee.is_none() && !self.plan.concrete.contains(site)
    }

    pub(super) fn repeat(&mut self, repeated: &Loop, statement: &Statement) -> Outcome<Flow> {
        let site = &statement.site;
        let invariant = repeated.invariant.as_ref().filter(|_| self.callee.is_none() && !self.plan.is_lenient);
        let mut frame = None;
        if let Some(invariant) = invariant {
            self.demand(invariant, Some((Claim::LoopInitially, site)))?;
            if let Some(locations) = &repeated.frame {
                frame = known(self.watching(false, |run| run.value(locations)))?.map(|set| (set, self.heap.clone()));
            }
        }
        let arbitrary = invariant.filter(|_| self.is_modular_at(site));
        if let Some(invariant) = arbitrary {
            self.forget(repeated, statement)?;
            self.assume(invariant)?;
        }
        loop {
            let flow = match invariant {
                Some(invariant) => self.iteration(repeated, invariant, &frame, site)?,
                None => self.nested(|run| run.block(&repeated.body))?,
            };
            match flow {
                Flow::Next if arbitrary.is_some() => return Err(Stop::Abandoned),
                Flow::Next => {}
                Flow::Break(label) if label == repeated.exit => return Ok(Flow::Next),
                abrupt => return Ok(abrupt),
            }
        }
    }

    /// One iteration, with all that the rule `loopInvariant` asks of it.
    fn iteration(&mut self, repeated: &Loop, invariant: &Term, frame: &Frame, site: &Site) -> Outcome<Flow> {
        let start = frame.as_ref().map(|_| self.heap.clone());
        let variant = if self.checks_measures() { &repeated.variant[..] } else { &[] };
        let before = self.measure(variant)?;
        let flow = self.block(&repeated.body)?;
        if !matches!(flow, Flow::Next) {
            return Ok(flow);
        }
        self.demand(invariant, Some((Claim::LoopPreserved, site)))?;
        if let Some(((locations, origin), start)) =
            frame.clone().zip(start).filter(|(_, start)| !Rc::ptr_eq(start, &self.heap))
        {
            let allocates =
                self.objects.keys().any(|id| self.is_created(&self.heap, *id) && !self.is_created(&start, *id));
            let (formula, variables) = self.world.frame(locations, Value::Heap(origin), Value::Heap(start));
            self.within(variables, |run| run.demand(formula, Some((Claim::LoopFrame, site))))?;
            if repeated.strictly_nothing && allocates {
                return Err(self.broken(Violation::of(Claim::NoAllocation, site)));
            }
        }
        if !variant.is_empty() {
            let after = self.measure(variant)?;
            if fails_to_decrease(&after, &before) {
                return Err(
                    self.broken(Violation { measures: Some([before, after]), ..Violation::of(Claim::Variant, site) })
                );
            }
        }
        Ok(flow)
    }

    /// Makes arbitrary all that the rule `loopInvariant` does.
    fn forget(&mut self, repeated: &Loop, statement: &Statement) -> Outcome<()> {
        let (mut assigned, mut touches_heap) = (IndexSet::<Symbol>::new(), false);
        statement.walk(&mut |inner| {
            assigned.extend(inner.assigned().into_iter().cloned());
            touches_heap |= matches!(inner.kind, S::Store { .. } | S::Allocate { .. } | S::Call(_) | S::Try(..));
        });
        let moment = self.visit(&statement.site);
        let (frame, is_strict) = match &repeated.frame {
            Some(frame) => (frame.clone(), repeated.strictly_nothing),
            None => self.inferred_frame(statement),
        };
        if touches_heap && !is_strict {
            let locations = self.watching(false, |run| run.locations(&frame))?;
            self.anonymise(locations, moment)?;
        }
        assigned.retain(|variable| variable.role == Role::Local && self.variables.contains_key(variable));
        self.spend(20 + assigned.len())?;
        let variables: Vec<_> = assigned.into_iter().map(|v| (v.clone(), Run::open(&v, moment, &self.heap))).collect();
        self.variables.extend(variables.iter().cloned());
        let (site, heap) = (statement.site.clone(), self.heap.clone());
        self.record(&site, Event::Abstraction(self.abstractions.len()));
        self.abstractions.push(Abstraction {
            moment,
            site,
            callee: None,
            has_code: true,
            variables,
            heap,
            query: None,
        });
        Ok(())
    }

    /// In terms of the program variables.
    fn inferred_frame(&self, statement: &Statement) -> (Term, bool) {
        let infer = || {
            let variables: Rc<[Symbol]> = self.variables.keys().cloned().collect();
            let unchanged = Modal {
                termination: self.termination,
                values: variables.iter().map(Term::variable).collect(),
                variables,
                code: Code::default(),
                returned: Term::truth(),
                thrown: Term::truth(),
            };
            let proof = self.world.subject.proof;
            inferred_frame(proof.environment(), proof.obligation(), &unchanged, statement)
        };
        self.world.inferred_frames.borrow_mut().entry(statement.site.clone()).or_insert_with(infer).clone()
    }
}
