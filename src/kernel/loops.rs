//! Loops: by invariant, or one iteration at a time.

use super::execution::{Execution, branches};
use super::invariants;
use super::step::{Branch, Inference, Refusal};
use crate::logic::{Claim, Loop, Role, Shared, Statement, StatementKind, Symbol, Term, Termination};
use StatementKind as S;
use indexmap::IndexSet;

impl Execution<'_> {
    /// ```text
    ///                ⟹ {u}inv
    ///                {u}{v}inv ⟹ {u}{v}⟨if (!g) break; p assert inv ∧ variant ∧ frame; stop endLoop ω⟩φ
    /// loopInvariant ─────────────────────────────────────────────────────────────────────────────────────────────
    ///                                                ⟹ {u}⟨while (g) p ω⟩φ
    /// ```
    /// `v` gives a fresh value to each local that the loop assigns, and anonymises the loop's frame, which is evaluated
    /// under `u`. Whatever leaves the loop goes on with `ω`, and with the heap as it is, so the frame is checked only on
    /// the way to the next iteration. A guard with no effects is split at once. The rule is sound for any `inv`, so
    /// in a check a loop that has none gets a guess.
    pub fn loop_invariant(mut self, repeated: &Loop, active: &Statement) -> Result<Inference, Refusal> {
        let site = &active.site;
        let guess =
            || self.environment.is_checking().then(|| invariants::guessed(self.environment, &self.state, repeated));
        let invariant = &repeated.invariant.clone().or_else(guess).ok_or_else(|| Refusal::NoInvariant(site.clone()))?;
        let initially = self.state.obliging(&self.evaluate(invariant).labelled(Claim::LoopInitially, site));

        let (mut assigned, mut touches_heap) = (IndexSet::<Symbol>::new(), false);
        active.walk(&mut |inner| {
            assigned.extend(inner.assigned().into_iter().cloned());
            // A caught exception is a new object.
            touches_heap |= matches!(inner.kind, S::Store { .. } | S::Allocate { .. } | S::Call(_) | S::Try(..));
        });
        let (frame, is_strict) = match &repeated.frame {
            // Any frame will do, since it is checked after each iteration.
            Some(frame) => (
                super::frames::narrowed(self.environment, self.obligation, self.evaluate(frame)),
                repeated.strictly_nothing,
            ),
            None => super::frames::inferred(self.environment, self.obligation, &self.state.modal, active),
        };
        let before = self.state.modal.heap();
        if touches_heap && !is_strict {
            self.state.anonymise(&frame, self.fresh);
        }
        // A variable with no value yet, or a temporary, is assigned in each iteration before it is read.
        self.state.modal.retain(|variable| variable.role != Role::Temporary || !assigned.contains(variable));
        for variable in &assigned {
            if self.state.modal.get(variable).is_some() {
                let value = self.state.unknown(variable, self.fresh);
                self.state.modal.set(variable, value);
            }
        }
        self.state.assume(&self.evaluate(invariant));

        let start = self.state.modal.heap();
        let keeps_frame = Term::frame(&frame, &before, &start, &Term::heap()).labelled(Claim::LoopFrame, site);
        let mut at_end = vec![invariant.labelled(Claim::LoopPreserved, site), keeps_frame];
        if is_strict {
            at_end.push(Term::no_allocation(&start, &Term::heap()).labelled(Claim::NoAllocation, site));
        }
        let is_measured = self.environment.checks_every_measure() && !repeated.variant.is_empty();
        if is_measured || self.state.modal.termination == Termination::Diamond {
            let old: Vec<Term> = repeated.variant.iter().map(|part| self.evaluate(part)).collect();
            let claim = if old.is_empty() { Claim::MissingVariant } else { Claim::Variant };
            at_end.push(Term::decreases(&repeated.variant, &old).labelled(claim, site));
        }
        let end = [S::Assert(Term::and(at_end)), S::EndIteration, S::EndLoop { exit: repeated.exit }];
        self.state.push(&end.map(|kind| kind.at(site)));
        let iteration = match repeated.body.split_first().map(|(first, rest)| (&first.kind, &first.site, rest)) {
            Some((S::If(guard, then, otherwise), site, rest)) if then.is_empty() => {
                branches(self.state.then(rest), guard, then, otherwise, site)
            }
            _ => vec![self.state.then(&repeated.body).onward().named(Branch::Iteration)],
        };
        Ok(Inference::new("loopInvariant", initially.into_iter().chain(iteration)))
    }

    /// ```text
    ///             {u}⟨l: {if (!g) break l; p while (g) p} ω⟩φ
    /// loopUnwind ─────────────────────────────────────────────
    ///                       {u}⟨while (g) p ω⟩φ
    /// ```
    pub fn loop_unwind(mut self, repeated: &Loop, active: &Shared<Statement>) -> Inference {
        let end = S::EndLabelled(repeated.exit).at(&active.site);
        if self.state.modal.code.split().is_none_or(|(next, _)| *next != end) {
            self.state.push(&[end]);
        }
        self.state.push(std::slice::from_ref(active));
        self.state.push(&repeated.body);
        self.step("loopUnwind")
    }
}
