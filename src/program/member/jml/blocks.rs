//! Block contracts and loop contracts.

use super::contracts::behavior;
use super::is_word;
use super::moments::{BLOCK, REFINED};
use crate::program::member::context::{JumpKind, Role};
use crate::program::member::loops::is_strictly_nothing;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::{Behavior, BlockCase, BlockClause, BlockContract, Ending, Moment, SpecCase, TargetId};
use crate::syntax::MAX_NESTING;
use ast::Keyword;

/// Takes out the declarations and assignments before the first loop, as in the head of a `for`, and gives that loop.
fn hoist_head(stmts: &mut Vec<Stmt>, head: &mut Vec<Stmt>) -> Option<TargetId> {
    let is_simple = |stmt: &&Stmt| matches!(stmt.kind, StmtKind::Declare { .. } | StmtKind::Expr(_));
    head.extend(stmts.drain(..stmts.iter().take_while(is_simple).count()));
    match &mut stmts.first_mut()?.kind {
        StmtKind::Block(inner) | StmtKind::Labelled(_, inner) => hoist_head(inner, head),
        StmtKind::Loop(repeated) => {
            repeated.spec.get_or_insert_default();
            Some(repeated.target)
        }
        _ => None,
    }
}

fn starts_case(clause: &ast::Clause) -> bool {
    clause.keyword == Keyword::JumpBehavior || behavior(clause.keyword).is_some()
}

fn allowed_ending(clause: &ast::Clause) -> Option<Ending> {
    match behavior(clause.keyword) {
        Some(Behavior::Normal) => Some(Ending::Normal),
        Some(Behavior::Exceptional) => Some(Ending::Throw),
        Some(Behavior::Unstated) => None,
        None if clause.word.text.starts_with("break") => Some(Ending::Break),
        None if clause.word.text.starts_with("continue") => Some(Ending::Continue),
        None => Some(Ending::Return),
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub fn specified(&mut self, clauses: &[ast::Clause], node: &ast::Stmt, span: Span, out: &mut Vec<Stmt>) {
        let (target, moments, errors) = (self.cx.new_target(), self.cx.moments.len(), self.findings.all.len());
        let locals = self.cx.locals.len() as u32;
        self.cx.name_moment(BLOCK, target);
        let mut body = self.block(std::slice::from_ref(node));
        self.cx.moments.truncate(moments);
        let (mut head, mut repeated) = (Vec::new(), None);
        if let Some(marker) = clauses.iter().find(|clause| clause.keyword == Keyword::LoopContract) {
            repeated = hoist_head(&mut body, &mut head);
            if repeated.is_none() && self.findings.all.len() == errors {
                self.error(self.span(marker.range), "a `loop_contract` needs a loop, or a block that starts with one");
            }
        }
        let cases = self.in_spec(Spec::Statement, |this| this.block_cases(clauses, target, &head, &mut body));
        let block = BlockContract { start: Moment { target, locals }, repeated, cases, body };
        head.push(Stmt { kind: StmtKind::Specified(Box::new(block)), span });
        out.push(Stmt { kind: StmtKind::Block(head), span });
    }

    /// The variables of a loop's `head` are in scope. What is not supported goes in front of the `body`.
    #[inline(never)]
    fn block_cases(
        &mut self,
        clauses: &[ast::Clause],
        target: TargetId,
        head: &[Stmt],
        body: &mut Vec<Stmt>,
    ) -> Vec<BlockCase<Ty>> {
        let (mark, moments, mut counter) = (self.cx.scope.mark(), self.cx.moments.len(), None);
        for stmt in head {
            if let StmtKind::Declare { local, .. } = stmt.kind {
                let name = self.cx.locals[local.0 as usize].name.clone();
                counter = counter.or(matches!(&*name, "\\index" | "\\count").then_some(local));
                self.cx.scope.bind(name, local, Role::Variable);
            }
        }
        self.cx.name_moment(BLOCK, target);
        if clauses.iter().any(|clause| clause.keyword == Keyword::Refining) {
            self.cx.name_moment(REFINED, target);
        }
        let mut cases = Vec::new();
        for written in self.flat_cases(clauses) {
            let (only, span) = (written.iter().rfind(|own| starts_case(own)), self.span(written[0].range));
            let only = only.and_then(|marker| allowed_ending(marker));
            let mut case = BlockCase { only, clauses: Vec::new(), strictly_nothing: false, span };
            let own = self.cx.scope.mark();
            for clause in written.into_iter().filter(|own| !starts_case(own)) {
                if let Err(what) = self.block_clause(clause, counter, &mut case) {
                    body.insert(0, Stmt { kind: StmtKind::Unsupported(what), span: self.span(clause.range) });
                }
            }
            self.cx.scope.leave(own);
            cases.push(case);
        }
        self.cx.moments.truncate(moments);
        self.cx.scope.leave(mark);
        cases
    }

    /// The clauses of each case, of which a nested one also has those before its `{|`. None is empty.
    fn flat_cases<'c>(&mut self, clauses: &'c [ast::Clause]) -> Vec<Vec<&'c ast::Clause>> {
        let (mut cases, mut current, mut is_pending) = (Vec::new(), Vec::new(), false);
        // For each open `{|`, how many clauses its cases share.
        let mut shared: Vec<(usize, &ast::Clause)> = Vec::new();
        let mut previous = None;
        for clause in clauses {
            let keyword = clause.keyword;
            let is_mark =
                matches!(keyword, Keyword::Also | Keyword::LoopContract | Keyword::Refining | Keyword::CloseCases);
            if is_mark || starts_case(clause) {
                let is_empty = keyword == Keyword::CloseCases && previous == Some(Keyword::OpenCases);
                if (is_pending || is_empty) && !current.is_empty() {
                    cases.push(current.clone());
                }
                if keyword == Keyword::CloseCases && shared.pop().is_none() {
                    self.error(self.span(clause.range), "this `|}` has no `{|` to close");
                }
                current.truncate(shared.last().map_or(0, |(count, _)| *count));
            } else if previous == Some(Keyword::CloseCases) {
                self.error(self.span(clause.range), "in a block's contract, a case ends with its `|}`");
            }
            match keyword {
                Keyword::OpenCases if shared.len() >= MAX_NESTING / 8 => break,
                Keyword::OpenCases => shared.push((current.len(), clause)),
                _ => current.extend((!is_mark).then_some(clause)),
            }
            (is_pending, previous) = (!is_mark && keyword != Keyword::OpenCases, Some(keyword));
        }
        if let Some((_, open)) = shared.last() {
            self.error(self.span(open.range), "this `{|` is never closed with `|}`, or is nested too deeply");
        }
        cases.extend(is_pending.then_some(current));
        cases
    }

    /// A value at the start of the block.
    pub(super) fn at_start(&mut self, value: Expr) -> Expr {
        let (ty, span) = (value.ty.clone(), value.span);
        match self.moment(BLOCK).filter(|_| !ty.is_unsupported()) {
            Some(start) => typed(ExprKind::Earlier(start, Box::new(value)), ty, span),
            None => value,
        }
    }

    /// Each variable stands for its value at the start.
    fn block_olds(&mut self, variables: &ast::Variables) {
        for declarator in &variables.declarators {
            let (local, value) = self.local(variables, declarator, Role::Logical);
            let value = value
                .unwrap_or_else(|| self.error(self.span(declarator.name.range), "an `old` variable needs a value"));
            let value = self.at_start(value);
            self.abbreviate_by(local, value);
        }
    }

    /// `assignable_free`, as the condition that all else is as it was.
    fn free_frame(&mut self, clause: &ast::Clause) -> Expr {
        let frame = self.store_refs(&clause.exprs);
        builtin(Builtin::OnlyChanged, vec![self.at_start(frame)], Ty::Boolean, self.span(clause.range))
    }

    /// The error is what is not supported.
    fn block_clause(
        &mut self,
        clause: &ast::Clause,
        counter: Option<LocalId>,
        case: &mut BlockCase<Ty>,
    ) -> Result<(), String> {
        if matches!(&clause.exprs[..], [only] if is_word(only, "\\not_specified")) {
            return Ok(());
        }
        if let Some(variables) = &clause.variables {
            self.block_olds(variables);
            return Ok(());
        }
        let (mark, jumps) = (self.cx.scope.mark(), self.cx.jumps.len());
        let Some(kind) = self.block_clause_kind(clause)? else { return Ok(()) };
        counter.map(|counter| self.cx.open_jump(JumpKind::Loop(Some(counter))));
        self.cx.in_returns = clause.keyword == Keyword::Returns;
        let exprs = match kind {
            BlockClause::Assignable => vec![self.store_refs(&clause.exprs)],
            BlockClause::Decreases => self.measures(&clause.exprs),
            BlockClause::SignalsOnly(_) => vec![conjunction(Vec::new(), self.span(clause.range))],
            _ if clause.keyword == Keyword::AssignableFree => vec![self.free_frame(clause)],
            BlockClause::RequiresFree | BlockClause::EnsuresFree => {
                vec![Expr { span: self.span(clause.range), ..self.sole_condition(clause) }]
            }
            _ => vec![self.sole_condition(clause)],
        };
        self.cx.in_returns = false;
        self.cx.jumps.truncate(jumps);
        self.cx.scope.leave(mark);
        if self.moment(REFINED).is_some() && exprs.iter().any(|expr| self.looks_at_entry(expr)) {
            let what = "a `two_state` method or `\\new_elems_fresh` after `refining`";
            return Err(self.findings.unsupported(what, self.span(clause.range)).what);
        }
        case.strictly_nothing |= kind == BlockClause::Assignable && is_strictly_nothing(clause);
        case.clauses.extend(exprs.into_iter().map(|expr| (kind.clone(), expr)));
        Ok(())
    }

    /// Whether it looks back to the method's entry without saying so.
    fn looks_at_entry(&self, clause: &Expr) -> bool {
        let mut found = false;
        clause.walk(&mut |part| {
            found |= match part.kind {
                ExprKind::Call { method, .. } => self.declared[method].is_two_state,
                ref kind => matches!(kind, ExprKind::Builtin(Builtin::NewElementsFresh, _)),
            }
        });
        found
    }

    /// `None` for a clause on termination, which is the method's concern. A `signals` declares its variable.
    fn block_clause_kind(&mut self, clause: &ast::Clause) -> Result<Option<BlockClause>, String> {
        let span = self.span(clause.word.range);
        Ok(Some(match (clause.keyword, &clause.exception) {
            (Keyword::Diverges | Keyword::MeasuredBy, _) => {
                self.findings.unchecked(
                    span,
                    &clause.word.text,
                    "only the method's own contract says whether a block must end",
                );
                return Ok(None);
            }
            (Keyword::Requires, _) => BlockClause::Requires,
            (Keyword::RequiresFree, _) => BlockClause::RequiresFree,
            (Keyword::EnsuresFree | Keyword::AssignableFree, _) => BlockClause::EnsuresFree,
            (Keyword::Assignable, _) => BlockClause::Assignable,
            (Keyword::Decreases, _) => {
                self.cx.variants.push((clause.word.text.clone(), span));
                BlockClause::Decreases
            }
            (Keyword::Ensures, _) => BlockClause::Ends(Ending::Normal, None),
            (Keyword::Returns, _) => BlockClause::Ends(Ending::Return, None),
            // Where there is nothing to jump to, `breaks () false` is a truism.
            (Keyword::Jumps, _) if clause.name.is_none() && !self.has_plain_target(clause) => return Ok(None),
            (Keyword::Jumps, _) => match self.jump(clause.name.as_ref(), &*clause.word.text == "continues", span) {
                StmtKind::Break(target) => BlockClause::Ends(Ending::Break, Some(target)),
                StmtKind::Continue(target) => BlockClause::Ends(Ending::Continue, Some(target)),
                _ => return Ok(None),
            },
            (Keyword::Signals, Some(ty)) => {
                let class = self.exception_class(ty).map_err(|gap| gap.what)?;
                BlockClause::Signals(
                    class,
                    clause.name.as_ref().map(|name| self.declare(name, Ty::class(class), Role::Logical)),
                )
            }
            (Keyword::SignalsOnly, _) => {
                let mut case = SpecCase::blank(span);
                self.signals_only(clause, &mut case);
                case.unsupported.map_or(Ok(()), |gap| Err(gap.what))?;
                BlockClause::SignalsOnly(case.signals_only.pop().unwrap_or_default().0)
            }
            _ => {
                return Err(self
                    .findings
                    .unsupported(format!("`{}` in a block's contract", clause.word.text), span)
                    .what);
            }
        }))
    }

    fn has_plain_target(&self, clause: &ast::Clause) -> bool {
        self.cx.jumps.iter().any(|jump| match jump.kind {
            JumpKind::Loop(_) => true,
            JumpKind::Switch => &*clause.word.text == "breaks",
            _ => false,
        })
    }
}
