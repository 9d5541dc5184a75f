//! Running statements.

use super::{Event, Id, Key, Outcome, Run, Stop, Thrown, Value, Variables};
use crate::logic::{Fault, Handlers, Name, Shared, Site, Statement, StatementKind, Symbol, Term};
use StatementKind as S;

/// How a statement ends.
pub(super) enum Flow {
    Next,
    Break(u32),
    Return(Option<Value>),
    Throw(Id),
}

impl Run<'_> {
    pub(super) fn block(&mut self, statements: &[Shared<Statement>]) -> Outcome<Flow> {
        for statement in statements {
            match self.nested(|run| run.statement(statement))? {
                Flow::Next => {}
                abrupt => return Ok(abrupt),
            }
        }
        Ok(Flow::Next)
    }

    pub(super) fn set(&mut self, variable: &Symbol, value: Value) {
        self.variables.insert(variable.clone(), value);
    }

    fn statement(&mut self, statement: &Statement) -> Outcome<Flow> {
        let site = &statement.site;
        if matches!(statement.kind, S::Assign(..) | S::Store { .. } | S::Assert(_) | S::Assume(_)) {
            self.record(site, Event::Statement);
        }
        match &statement.kind {
            S::Assign(variable, value) => {
                let value = self.stored(value)?;
                self.set(variable, value);
            }
            S::Declare(variable) => {
                let moment = self.visit(site);
                self.set(variable, Run::open(variable, moment, &self.heap));
            }
            S::Store { object, field, value } => {
                let (object, slot, value) = (self.reference(object)?, self.slot(field)?, self.stored(value)?);
                self.write(object, slot, value, site)?;
            }
            S::Allocate { target, tag, length } => {
                let length = length.as_ref().map(|(length, _)| self.value(length)).transpose()?;
                let object = self.allocate(tag, site)?;
                self.answers.extend(length.map(|length| (Key::Length(object), length)));
                self.set(target, Value::Ref(object));
            }
            S::Check(condition, fault) if !self.truth(condition)? => {
                let exception = self.allocate(&fault.exception().into(), site)?;
                return Ok(self.throw(exception, site, Some(*fault), None));
            }
            S::Check(..) => {}
            S::Assert(formula) => self.demand(formula, None)?,
            S::Assume(formula) | S::Typed(formula) => self.assume(formula)?,
            S::If(condition, then, otherwise) => return self.branch(condition, then, otherwise, site),
            S::Loop(repeated) => return self.repeat(repeated, statement),
            S::Labelled(label, body) => match self.block(body)? {
                Flow::Break(target) if target == *label => {}
                flow => return Ok(flow),
            },
            S::Break(label) => return Ok(Flow::Break(*label)),
            S::Return(value) => {
                let value = value.as_ref().map(|value| self.stored(value)).transpose()?;
                self.record(site, Event::Return(value.clone()));
                return Ok(Flow::Return(value));
            }
            S::Throw(exception) => {
                let exception = self.reference(exception)?;
                return Ok(self.throw(exception, site, None, None));
            }
            S::Try(body, handlers) => return self.attempt(body, handlers),
            S::Call(call) => return self.call(call, site),
            _ => return Err(Stop::Abandoned),
        }
        Ok(Flow::Next)
    }

    fn branch(
        &mut self,
        condition: &Term,
        then: &[Shared<Statement>],
        otherwise: &[Shared<Statement>],
        site: &Site,
    ) -> Outcome<Flow> {
        let holds = self.truth(condition)?;
        // A `switch` and a dynamic dispatch become tests that the source does not spell out.
        match then.first().filter(|first| first.site == *site).map(|first| &first.kind) {
            Some(S::Break(_)) if holds => self.record(site, Event::Case),
            Some(S::Break(_) | S::Call(_)) => {}
            _ if condition.is_true() => {}
            _ if then.is_empty()
                && condition.args().first().and_then(Term::symbol).is_some_and(|index| &*index.name == "\\index") =>
            {
                self.record(site, Event::Each(holds))
            }
            _ => self.record(site, Event::Condition(holds)),
        }
        self.block(if holds { then } else { otherwise })
    }

    pub(super) fn throw(&mut self, exception: Id, site: &Site, fault: Option<Fault>, callee: Option<&Name>) -> Flow {
        self.record(site, Event::Throw(exception));
        let variables = if self.plan.is_complete { self.variables.clone() } else { Variables::default() };
        self.thrown.insert(exception, Thrown { site: site.clone(), fault, callee: callee.cloned(), variables });
        Flow::Throw(exception)
    }

    fn attempt(&mut self, body: &[Shared<Statement>], handlers: &Handlers) -> Outcome<Flow> {
        let mut flow = self.block(body)?;
        if let Flow::Throw(exception) = flow {
            let tag = &self.object(exception)?.ty.tag;
            let takes = |tags: &Option<Vec<Name>>| tags.as_ref().is_none_or(|tags| tags.contains(tag));
            if let Some(catch) = handlers.catches.iter().find(|catch| takes(&catch.types.tags)) {
                self.record(&catch.site, Event::Catch(exception));
                self.set(&catch.variable, Value::Ref(exception));
                flow = self.block(&catch.body)?;
            }
        }
        match self.block(&handlers.finally)? {
            Flow::Next => Ok(flow),
            abrupt => Ok(abrupt),
        }
    }
}
