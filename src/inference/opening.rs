//! An obligation with a hole in the specification of each loop, so that one symbolic execution serves all candidates.

use super::code::contract_of;
use super::gaps::undefined;
use super::holes::Hole;
use super::version::Version;
use crate::logic::{Block, Call, Catch, Code, Handlers, Loop, Modal, Name, Sequent, Shared, Site, Statement};
use crate::logic::{StatementKind, Symbol, Term};
use crate::translation::Obligation;
use StatementKind as S;
use itertools::Itertools;
use std::rc::Rc;

const DEEPEST_CALL: usize = 4;

struct Opener<'a> {
    version: &'a Version,
    holes: &'a [Hole],
    /// The calls that are being put in line, the innermost last.
    calls: Vec<Call>,
}

pub fn opened(version: &Version, obligation: &Obligation, holes: &[Hole]) -> Obligation {
    let mut opener = Opener { version, holes, calls: Vec::new() };
    let mut open = |claim: &Term| {
        claim.rewrite(|part, _| {
            let modal = Modal::of(part)?;
            let statements: Block = modal.code.iter().cloned().collect();
            let site = &statements.first()?.site;
            let code = [opener.remembering(&obligation.method, site), opener.block(&statements)].concat();
            Some(Modal { code: Code::default().after(&code), ..modal }.into_term())
        })
    };
    let sequent =
        Sequent { right: obligation.sequent.right.iter().map(&mut open).collect(), ..obligation.sequent.clone() };
    Obligation { sequent, ..obligation.clone() }
}

impl Opener<'_> {
    /// Saves the values on entry that the method's holes may name.
    fn remembering(&self, method: &Name, site: &Site) -> Block {
        let own = self.holes.iter().filter(|hole| hole.method == *method && hole.repeated.is_some());
        own.flat_map(|hole| &hole.scope.olds)
            .unique()
            .map(|(old, now)| S::Assign(old.clone(), Term::variable(now)).at(site))
            .collect()
    }

    /// The label that a `return` of the innermost call in line breaks to.
    fn exit(&self) -> u32 {
        u32::MAX - self.calls.len() as u32
    }

    fn block(&mut self, statements: &[Shared<Statement>]) -> Block {
        statements.iter().flat_map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, statement: &Shared<Statement>) -> Block {
        let site = &statement.site;
        let kind = match &statement.kind {
            S::If(condition, then, otherwise) => S::If(condition.clone(), self.block(then), self.block(otherwise)),
            S::Labelled(label, body) => S::Labelled(*label, self.block(body)),
            S::Loop(repeated) => S::Loop(Rc::new(self.repeat(repeated, site))),
            S::Try(body, handlers) => {
                let catch = |catch: &Catch| Catch { body: self.block(&catch.body), ..catch.clone() };
                let catches = handlers.catches.iter().map(catch).collect();
                S::Try(self.block(body), Rc::new(Handlers { catches, finally: self.block(&handlers.finally) }))
            }
            S::Return(value) if !self.calls.is_empty() => {
                let result = self.calls.last().and_then(|call| call.result.clone()).zip(value.clone());
                let result = result.map(|(result, value)| S::Assign(result, value));
                return result.into_iter().chain([S::Break(self.exit())]).map(|kind| kind.at(site)).collect();
            }
            S::Call(call) => return self.inline(call, site).unwrap_or(vec![statement.clone()]),
            other => other.clone(),
        };
        vec![kind.at(site)]
    }

    fn repeat(&mut self, repeated: &Loop, site: &Site) -> Loop {
        let (invariant, variant, frame) =
            (repeated.invariant.clone(), repeated.variant.clone(), repeated.frame.clone());
        let mut open = Loop { body: self.block(&repeated.body), invariant, variant, frame, ..*repeated };
        if let Some(hole) = self.holes.iter().find(|hole| hole.repeated.as_ref().is_some_and(|own| own.site == *site)) {
            let applied =
                |symbol: &Symbol| Term::apply(symbol, &hole.parameters.iter().map(Term::variable).collect_vec());
            let given = open.invariant.iter().map(|given| {
                given.rewrite(|part, _| {
                    part.symbol().and_then(|symbol| undefined(self.version, symbol)).map(|_| Term::truth())
                })
            });
            open.invariant = Some(Term::and(given.chain([applied(&hole.symbol)])));
            if let Some((measure, _)) = &hole.measure {
                open.variant = vec![applied(measure)];
            }
        }
        open
    }

    /// The kernel would take the body from the program, where it has no holes.
    fn inline(&mut self, call: &Call, site: &Site) -> Option<Block> {
        let is_new = self.calls.len() < DEEPEST_CALL && self.calls.iter().all(|outer| outer.method != call.method);
        let is_own = self
            .version
            .method(&call.method)
            .is_some_and(|method| !self.version.definitions.program().is_library(method.class));
        let is_inlined = is_new && is_own && call.exact && contract_of(self.version, call).is_none();
        let body = self.version.environment.body(&call.method).filter(|_| is_inlined)?;
        let (made, given) = body.parameters.split_at(body.parameters.len().checked_sub(call.args.len())?);
        let mut start = given
            .iter()
            .zip(&call.args)
            .map(|(parameter, arg)| S::Assign(parameter.clone(), arg.clone()))
            .collect_vec();
        let mut end = Vec::new();
        if let Some((this, tag)) = made.first().zip(body.constructs.clone()) {
            start.push(S::Allocate { target: this.clone(), tag, length: None });
            end.extend(call.result.clone().map(|result| S::Assign(result, Term::variable(this))));
        }
        self.calls.push(call.clone());
        let inner = [self.remembering(&call.method, site), self.block(&body.statements)].concat();
        let whole = S::Labelled(self.exit(), inner);
        self.calls.pop();
        let mut has_loop = false;
        whole.clone().at(site).walk(&mut |inner| has_loop |= matches!(inner.kind, S::Loop(_)));
        has_loop.then(|| start.into_iter().chain([whole]).chain(end).map(|kind| kind.at(site)).collect())
    }
}
