//! Loops and their specifications.

use super::context::{JumpKind, Role};
use super::jml::is_word;
use super::statements::is_var;
use super::tree::*;
use super::{Checker, Spec};
use crate::dialect::Convention;
use crate::program::grouping::has_modifier;
use crate::program::types::Member;
use crate::program::{Method, PlaceholderKind, SpecCase};
use ast::{Keyword, LoopHead};
use itertools::Itertools;
use std::rc::Rc;

type Loop = crate::program::Loop<Ty>;
type LoopSpec = crate::program::LoopSpec<Ty>;

impl Checker<'_> {
    #[inline(never)]
    pub fn repetition(&mut self, node: &ast::Loop, span: Span, out: &mut Vec<Stmt>) {
        let (mark, moments) = (self.cx.scope.mark(), self.cx.moments.len());
        let (mut before, mut first) = (Vec::new(), Vec::new());
        let (mut repeat, unsupported) = self.loop_head(node, &mut before, &mut first, span);
        let body = self.nested(&node.body);
        self.finish_loop(node, &mut repeat, *body, first, &mut before);
        self.cx.moments.truncate(moments);
        self.leave_loop(mark, span);
        let whole = Stmt { kind: unsupported.map_or(StmtKind::Loop(repeat), StmtKind::Unsupported), span };
        if before.is_empty() {
            return out.push(whole);
        }
        before.push(whole);
        out.push(Stmt { kind: StmtKind::Block(before), span });
    }

    /// What a pattern in the guard binds may be in scope after the loop, where it is not supported.
    #[inline(never)]
    fn leave_loop(&mut self, mark: usize, span: Span) {
        let patterns = self.cx.scope.bindings[mark..].iter().filter(|binding| binding.role == Role::Pattern);
        let names: Vec<Rc<str>> = patterns.map(|binding| binding.name.clone()).collect();
        self.cx.scope.leave(mark);
        for name in names {
            let local = self.cx.new_local(&name, Ty::unknown(), span);
            self.cx.scope.bind(name, local, Role::Pattern);
        }
    }

    /// Opens the loop's jump. `first` gets what each iteration starts with.
    #[inline(never)]
    fn loop_head(
        &mut self,
        node: &ast::Loop,
        before: &mut Vec<Stmt>,
        first: &mut Vec<Stmt>,
        span: Span,
    ) -> (Box<Loop>, Option<String>) {
        let (mut guard, mut update, mut each, mut unsupported) = (None, Vec::new(), None, None);
        let (mut element, mut traversal) = (None, None);
        match &node.head {
            LoopHead::For { start, .. } => start.iter().for_each(|stmt| self.statement(stmt, before)),
            LoopHead::Each(_, node) => 'source: {
                traversal = self.map_traversal(node, before);
                let Some(source) =
                    traversal.is_none().then(|| self.reading_once(Some(node), false, |this| this.value(node)))
                else {
                    break 'source;
                };
                traversal = self.traversal(&source, before);
                if traversal.is_some() {
                    break 'source;
                }
                let at = source.span;
                if matches!(source.ty, Ty::Array(_)) {
                    let array = self.cx.hold("\\array", source, before);
                    let index = self.cx.hold("\\index", integer(0, at), before);
                    let (array_value, index_value) = (self.cx.read(array, at), self.cx.read(index, at));
                    let length = typed(ExprKind::Length(Box::new(array_value.clone())), INT, at);
                    guard = Some(binary(index_value.clone(), BinaryOp::Less, length, Ty::Boolean, at));
                    update.push(increment(index_value.clone()));
                    element = Some(self.element_of(array_value, index_value, at));
                    each = Some((index, array));
                } else {
                    let refused = match source.ty {
                        Ty::Opaque(_) => source,
                        ref ty
                            if ty.is_object()
                                && self.may_be_unseen_in(&self.declared.sites(ty), Member::Method, "iterator") =>
                        {
                            self.unsupported("a loop over an `Iterable`", at)
                        }
                        _ => self.error(
                            at,
                            format!(
                                "a for-each loop needs an array or an `Iterable`, but this is {}",
                                self.show(&source.ty)
                            ),
                        ),
                    };
                    unsupported = Some(cause(&refused));
                    element = Some(refused);
                }
            }
            LoopHead::Do(_) => {}
        }
        let counter = each.map(|(index, _)| index).or(traversal.as_ref().and_then(|own| own.counter));
        let target = self.cx.open_jump(JumpKind::Loop(counter));
        self.cx.name_moment("\\LoopInit", target);
        let mut spec =
            (!node.spec.is_empty()).then(|| self.in_spec(Spec::Statement, |this| this.loop_spec(&node.spec)));
        if let Some(traversal) = traversal {
            (guard, element, update) =
                (Some(traversal.guard), Some(traversal.element), Vec::from_iter(traversal.update));
            if let Some(spec) = &mut spec {
                spec.invariants.splice(0..0, traversal.invariant);
                spec.decreases.extend(traversal.variant.filter(|_| spec.decreases.is_empty()));
            }
        }
        match (&node.head, element) {
            (LoopHead::For { guard: written, update: actions, .. }, _) => {
                guard = written.as_ref().map(|guard| self.condition(guard));
                update = actions.iter().map(|action| self.action(action)).collect();
            }
            (LoopHead::Each(variable, _), Some(element)) => {
                let ty =
                    if is_var(&variable.ty) { self.type_of_var(&element) } else { self.value_type(&variable.ty, 0) };
                let init = match self.convert(element, &ty) {
                    Expr { kind: ExprKind::Cast(_), span, .. } if is_reference(&ty) => {
                        self.unsupported(super::erasure::UNCHECKED_BOUND, span)
                    }
                    init => init,
                };
                let (local, span) = (self.declare(&variable.name, ty, Role::Variable), self.span(variable.name.range));
                unsupported = unsupported.or(init.ty.is_unsupported().then(|| cause(&init)));
                first.push(Stmt { kind: StmtKind::Declare { local, init: Some(init), ghost: false }, span });
                if has_modifier(&variable.ty.modifiers, "non_null") {
                    self.cx.non_null_locals.insert(local);
                    first.extend(self.non_null_assertion(local, span));
                }
            }
            _ => {}
        }
        let (body, guard_last) =
            (Stmt { kind: StmtKind::Block(Vec::new()), span }, matches!(node.head, LoopHead::Do(_)));
        (Box::new(Loop { target, guard, guard_last, body, update, spec, each }), unsupported)
    }

    #[inline(never)]
    fn finish_loop(
        &mut self,
        node: &ast::Loop,
        repeat: &mut Loop,
        body: Stmt,
        mut first: Vec<Stmt>,
        before: &mut Vec<Stmt>,
    ) {
        let span = body.span;
        repeat.body = if first.is_empty() {
            body
        } else {
            first.push(body);
            Stmt { kind: StmtKind::Block(first), span }
        };
        if let LoopHead::Do(guard) = &node.head {
            repeat.guard = Some(self.condition(guard));
        }
        // A loop that is not a for-each gets a counter only if `\count` asked for one.
        if let Some(JumpKind::Loop(Some(counter))) = self.cx.jumps.pop().map(|jump| jump.kind)
            && repeat.each.is_none()
        {
            let span = self.cx.locals[counter.0 as usize].span;
            before.push(Stmt {
                kind: StmtKind::Declare { local: counter, init: Some(integer(0, span)), ghost: false },
                span,
            });
            repeat.update.push(increment(self.cx.read(counter, span)));
        }
    }

    fn loop_spec(&mut self, clauses: &[ast::Clause]) -> LoopSpec {
        let (mut spec, first) = (LoopSpec::default(), self.placeholders.len());
        for clause in clauses {
            if matches!(clause.keyword, Keyword::Decreases | Keyword::DecreasesAbs) {
                self.cx.variants.push((clause.word.text.clone(), self.span(clause.word.range)));
            }
            match clause.keyword {
                Keyword::LoopInvariant => spec.invariants.push(self.sole_condition(clause)),
                Keyword::Decreases => spec.decreases.extend(self.measures(&clause.exprs)),
                Keyword::LoopInvariantAbs => {
                    spec.invariants.extend(self.declare_on_loop(clause, PlaceholderKind::LoopInvariant))
                }
                Keyword::DecreasesAbs => {
                    spec.decreases.extend(self.declare_on_loop(clause, PlaceholderKind::Decreases))
                }
                Keyword::AssignableAbs => {
                    spec.assignable.extend(self.declare_on_loop(clause, PlaceholderKind::LoopAssignable))
                }
                Keyword::LoopInvariantFree | Keyword::AssignableFree => spec.free.push(self.free_clause(clause)),
                Keyword::Def => {}
                _ => {
                    spec.strictly_nothing |= is_strictly_nothing(clause);
                    spec.assignable.push(self.store_refs(&clause.exprs));
                }
            }
        }
        for def in clauses.iter().filter(|clause| clause.keyword == Keyword::Def) {
            self.define_on_loop(def, first);
        }
        spec
    }

    /// Remarks on the measures that no proof looks at, because of `diverges true`.
    pub fn note_idle_measures(&mut self, method: &Method) {
        if self.sources.dialect.has(Convention::PartialCorrectness) {
            return;
        }
        let why = "with `diverges true`, the method need not end";
        let is_true = |own: &crate::program::Expr| matches!(own.kind, crate::program::ExprKind::Boolean(true));
        let (diverging, ending): (Vec<_>, Vec<_>) =
            method.cases.iter().partition(|case| case.diverges.iter().any(is_true));
        // Nested cases share the clauses before them.
        let first_measure = |case: &&SpecCase| Some(case.measured_by.first()?.span);
        let checked: Vec<Span> = ending.iter().filter_map(first_measure).collect();
        for span in diverging.iter().filter_map(first_measure).dedup().filter(|own| !checked.contains(own)) {
            self.findings.unchecked(span, "measured_by", why);
        }
        if ending.is_empty() && !diverging.is_empty() && method.overrides.is_empty() {
            for (word, span) in std::mem::take(&mut self.cx.variants) {
                self.findings.unchecked(span, &word, why);
            }
        }
    }

    /// A sequence that is written out is a list of measures, and any other counts by its length.
    pub fn measures<'n>(&mut self, nodes: &'n [ast::Expr]) -> Vec<Expr> {
        let measure = |node| match self.value(node) {
            value if value.ty == Ty::Seq => {
                let span = value.span;
                builtin(Builtin::SeqLength, vec![value], BIGINT, span)
            }
            value if value.ty == Ty::LocSet => {
                Expr { ty: BIGINT, ..self.unsupported("a measure that is not an integer", value.span) }
            }
            value => self.convert(value, &BIGINT),
        };
        let parts = |node: &'n ast::Expr| match &node.kind {
            ast::ExprKind::Backslash(call)
                if matches!(&*call.name.text, "\\seq" | "\\dl_pair") && call.args.len() > 1 =>
            {
                &call.args[..]
            }
            _ => std::slice::from_ref(node),
        };
        nodes.iter().flat_map(parts).map(measure).collect()
    }
}

pub fn is_strictly_nothing(clause: &ast::Clause) -> bool {
    matches!(&clause.exprs[..], [only] if is_word(only, "\\strictly_nothing") || is_word(only, "\\less_than_nothing"))
}

fn increment(counter: Expr) -> Expr {
    let (ty, span) = (counter.ty.clone(), counter.span);
    typed(ExprKind::Step { target: Box::new(counter), by: 1, prefix: true }, ty, span)
}
