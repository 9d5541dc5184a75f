//! Blocks, and the statements that leave them: `break`, `return` and `throw`.
//!
//! Entering a block puts a marker for its end into the program. An abrupt statement skips to the first marker that
//! concerns it.

use super::execution::Execution;
use super::step::{Branch, Inference, Refusal};
use crate::logic::{Handlers, Name, Op, Shared, Site, Statement, StatementKind, Symbol, Term};
use StatementKind as S;
use std::rc::Rc;

impl Execution<'_> {
    /// ```text
    ///             {u}⟨p end(l) ω⟩φ              {u}⟨p endTry(h) ω⟩φ              {u}⟨f ω⟩φ
    /// blockEnter ──────────────────   tryEnter ─────────────────────   tryEnd ──────────────────────────
    ///              {u}⟨l: {p} ω⟩φ                 {u}⟨try p h ω⟩φ              {u}⟨endTry(finally f) ω⟩φ
    /// ```
    pub fn control(mut self, active: &Shared<Statement>) -> Result<Inference, Refusal> {
        let site = &active.site;
        let (name, statements) = match &active.kind {
            S::Labelled(label, body) => ("blockEnter", [&body[..], &[S::EndLabelled(*label).at(site)]].concat()),
            S::Try(body, handlers) => ("tryEnter", [&body[..], &[S::EndTry(handlers.clone()).at(site)]].concat()),
            S::EndLabelled(_) => ("blockEnd", Vec::new()),
            S::EndTry(handlers) => ("tryEnd", handlers.finally.clone()),
            S::EndMethod { method, .. } => {
                self.leave_method(method);
                ("methodEnd", Vec::new())
            }
            S::Break(label) => return self.unwind(S::Break(*label), site),
            S::Return(value) => {
                let value = value.as_ref().map(|value| self.evaluate(value));
                return self.unwind(S::Return(value), site);
            }
            S::Throw(exception) => {
                let exception = self.evaluate(exception);
                return self.unwind(S::Throw(exception), site);
            }
            _ => return Err(Refusal::Mismatch("a call or a loop needs a rule of its own")),
        };
        self.state.push(&statements);
        Ok(self.step(name))
    }

    /// An inlined method's variables are dead once it ends. The outermost method's are read by the postcondition.
    fn leave_method(&mut self, method: &Name) {
        if self.state.modal.code.split().is_some() {
            self.state.modal.retain(|variable| variable.scope != *method);
        }
    }

    /// ```text
    ///             {u}⟨ω⟩φ                       {u ‖ r := t}⟨ω⟩φ                    {u ‖ exception := e}ψ
    /// break ───────────────────────   return ─────────────────────────────   throw ────────────────────────
    ///        {u}⟨break l; … end(l) ω⟩φ        {u}⟨return t; … endMethod(r) ω⟩φ        {u}⟨throw e; …⟩(φ | ψ)
    ///
    ///                  {u}⟨f a ω⟩φ                             {u}⟨a ω⟩φ
    /// finally ───────────────────────────────    loopExit ─────────────────────
    ///          {u}⟨a … endTry(finally f) ω⟩φ               {u}⟨a … endLoop ω⟩φ
    /// ```
    /// `a` is the abrupt statement, with its value already evaluated, so that `f` cannot change it.
    fn unwind(mut self, abrupt: StatementKind, site: &Site) -> Result<Inference, Refusal> {
        let code = self.state.modal.code.clone();
        let again = [abrupt.clone().at(site)];
        for (marker, rest) in code.tails() {
            self.state.modal.code = rest.clone();
            match (&marker.kind, &abrupt) {
                (S::EndLabelled(label), S::Break(target)) if label == target => return Ok(self.step("break")),
                (S::EndMethod { method, result }, S::Return(value)) => {
                    self.leave_method(method);
                    if let (Some(result), Some(value)) = (result, value) {
                        self.state.assign(&Term::truth(), result, value.clone(), self.fresh);
                    }
                    return Ok(self.step("return"));
                }
                (S::EndMethod { .. }, S::Break(_)) => break,
                (S::EndMethod { method, .. }, _) => self.leave_method(method),
                (S::EndLoop { exit }, _) => {
                    if abrupt != S::Break(*exit) {
                        self.state.push(&again);
                    }
                    return Ok(self.step("loopExit"));
                }
                (S::EndTry(handlers), S::Throw(exception)) if !handlers.catches.is_empty() => {
                    return Ok(self.catch(handlers, exception, &again[0], &marker.site));
                }
                (S::EndTry(handlers), _) if !handlers.finally.is_empty() => {
                    self.state.push(&[&handlers.finally[..], &again].concat());
                    return Ok(self.step("finally"));
                }
                _ => {}
            }
        }
        let S::Throw(exception) = abrupt else { return Err(Refusal::Mismatch("the jump has no target")) };
        self.state.modal.set(&Symbol::exception(), exception);
        Ok(Inference::new("throw", [self.state.showing(&self.evaluate(&self.state.modal.thrown))]))
    }

    /// ```text
    ///        e instanceof T ⟹ {u ‖ x := e}⟨p endTry(f) ω⟩φ     ¬(e instanceof T) ⟹ {u}⟨throw e; endTry(h f) ω⟩φ
    /// catch ──────────────────────────────────────────────────────────────────────────────────────────────────────
    ///                                 ⟹ {u}⟨throw e; … endTry(catch (T x) p h f) ω⟩φ
    /// ```
    fn catch(self, handlers: &Handlers, exception: &Term, throw: &Shared<Statement>, site: &Site) -> Inference {
        let (first, others) = (&handlers.catches[0], &handlers.catches[1..]);
        let end = |catches: &[_]| {
            S::EndTry(Rc::new(Handlers { catches: catches.to_vec(), finally: handlers.finally.clone() })).at(site)
        };
        let matches = self.state.known(&exception.unary(Op::InstanceOf(first.types.clone())));
        let caught = (!matches.is_false()).then(|| {
            let mut state = self.state.assuming(&matches).then(&[end(&[])]).then(&first.body);
            state.modal.set(&first.variable, exception.clone());
            state.onward().named(Branch::Caught(first.types.name.clone(), true))
        });
        let passed = (!matches.is_true()).then(|| {
            let state = self.state.assuming(&matches.not()).then(&[throw.clone(), end(others)]);
            state.onward().named(Branch::Caught(first.types.name.clone(), false))
        });
        Inference::new("catch", caught.into_iter().chain(passed))
    }
}
