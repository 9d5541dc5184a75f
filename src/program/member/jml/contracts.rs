//! A method's flat list of clauses to its specification cases, with their placeholders and defs.

use super::is_word;
use crate::dialect::Convention;
use crate::program::grouping::{MethodSource, Written};
use crate::program::member::context::Role;
use crate::program::member::loops::is_strictly_nothing;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};
use crate::program::{self, Behavior, Clause, Free, FreeKind, PlaceholderKind, Signals, SpecCase, Unsupported};
use crate::syntax::{Locator, MAX_NESTING};
use ast::Keyword;

type Clauses<'s, 'a> = std::iter::Peekable<std::slice::Iter<'s, Written<'a, ast::Clause>>>;

/// The defs of one top-level case that are not yet matched with a placeholder.
type Defs<'a> = Vec<Written<'a, ast::Clause>>;

pub(super) fn behavior(keyword: Keyword) -> Option<Behavior> {
    match keyword {
        Keyword::NormalBehavior => Some(Behavior::Normal),
        Keyword::ExceptionalBehavior => Some(Behavior::Exceptional),
        Keyword::Behavior => Some(Behavior::Unstated),
        _ => None,
    }
}

pub fn concrete(expr: program::Expr) -> Clause {
    Clause::Concrete { expr, locals: Vec::new() }
}

/// A nested case with the clauses around it, which come first.
fn nested_in(outer: &SpecCase, mut inner: SpecCase) -> SpecCase {
    let mut case = SpecCase { span: inner.span, ..outer.clone() };
    if inner.behavior != Behavior::Unstated {
        case.behavior = inner.behavior;
    }
    case.olds.append(&mut inner.olds);
    case.requires.append(&mut inner.requires);
    case.ensures.append(&mut inner.ensures);
    case.signals.append(&mut inner.signals);
    case.signals_only.append(&mut inner.signals_only);
    case.assignable.append(&mut inner.assignable);
    case.strictly_nothing |= inner.strictly_nothing;
    case.accessible.append(&mut inner.accessible);
    case.callable.append(&mut inner.callable);
    case.diverges.append(&mut inner.diverges);
    case.measured_by.append(&mut inner.measured_by);
    case.free.append(&mut inner.free);
    case.unsupported = case.unsupported.or(inner.unsupported);
    case
}

impl<'a> Checker<'a> {
    /// `unknown_exception` stands in `throws`, and matters unless a case is `normal_behavior`. An error, but for one in
    /// the expression of a def, spoils all the cases.
    pub fn contract(&mut self, source: &MethodSource<'a>, unknown_exception: Option<Unsupported>) -> Vec<SpecCase> {
        let (mut cases, mut clauses) = (Vec::new(), source.clauses.iter().peekable());
        while let Some(&&Written { at, node }) = clauses.peek() {
            if matches!(node.keyword, Keyword::Also | Keyword::CloseCases) {
                if node.keyword == Keyword::CloseCases {
                    self.error(at.span(node.range), "this `|}` has no `{|` to close");
                }
                clauses.next();
                continue;
            }
            let mut defs = Vec::new();
            let is_local = self.sources.dialect.has(Convention::LocalCases)
                && source.declaration.node.body.is_some()
                && source.local_cases.contains(&(source.clauses.len() - clauses.len()));
            cases.extend(self.case(&mut clauses, &mut defs, 0).into_iter().map(|case| SpecCase { is_local, ..case }));
            defs.into_iter().for_each(|def| self.refuse_stray_def(def.at, def.node));
        }
        let modifier = source.modifiers.find("two_state").filter(|_| !source.declaration.node.in_jml);
        let modifier = modifier.map(|span| self.findings.unsupported("`two_state`", span));
        let error = self.findings.contain_since(0);
        for case in &mut cases {
            let unknown_exception = unknown_exception.clone().filter(|_| case.behavior != Behavior::Normal);
            case.unsupported = error.clone().or(case.unsupported.take()).or(modifier.clone()).or(unknown_exception);
        }
        cases
    }

    /// One case as written, which is several if it has nested ones.
    fn case(&mut self, clauses: &mut Clauses<'_, 'a>, defs: &mut Defs<'a>, depth: usize) -> Vec<SpecCase> {
        let Some(first) = clauses.peek().copied() else { return Vec::new() };
        let mut case = Box::new(SpecCase::blank(first.at.span(first.node.range)));
        if let Some(behavior) = behavior(first.node.keyword) {
            case.behavior = behavior;
            clauses.next();
        }
        let (mark, first_own) = (self.cx.scope.mark(), self.placeholders.len());
        let (mut nested, mut further, mut flows) = (Vec::new(), Vec::new(), Vec::new());
        let ends = |keyword| matches!(keyword, Keyword::Also | Keyword::CloseCases) || behavior(keyword).is_some();
        while let Some(&clause) = clauses.next_if(|clause| !ends(clause.node.keyword)) {
            let span = clause.at.span(clause.node.range);
            case.span = case.span.to(span);
            if clause.node.keyword == Keyword::Other && matches!(&*clause.node.word.text, "determines" | "separates") {
                flows.push(
                    self.findings.unsupported(format!("information flow, as in `{}`,", clause.node.word.text), span),
                );
            } else if clause.node.keyword != Keyword::OpenCases {
                self.method_clause(clause, &mut case, defs);
                further.extend(self.otherwise(clause.node, &case));
                // The clauses after a `forall` use variables that it has not declared.
                let is_forall = clause.node.keyword == Keyword::Other && &*clause.node.word.text == "forall";
                let is_plain = |keyword| !ends(keyword) && keyword != Keyword::OpenCases;
                while clauses.next_if(|next| is_forall && is_plain(next.node.keyword)).is_some() {}
            } else if depth >= MAX_NESTING / 8 || !nested.is_empty() {
                self.error(span, "a case can have only one `{| … |}`, and these cannot be nested so deeply");
                clauses.for_each(drop);
            } else {
                nested = self.nested_cases(clauses, defs, depth, span);
            }
        }
        // A def may follow or precede its placeholder, so defs are checked when the case is complete.
        for def in std::mem::take(defs) {
            match self.placeholder_of(def.node, first_own..self.placeholders.len()) {
                Some(position) => self.define(position, def),
                None => defs.push(def),
            }
        }
        self.cx.scope.leave(mark);
        // As in KeY, information flow is a contract of its own. It stays open, and the rest can be proved and used.
        further.extend(flows.into_iter().take(1).map(|flow| SpecCase {
            span: flow.span,
            unsupported: Some(flow),
            accessible: Vec::new(),
            ..(*case).clone()
        }));
        let own = if nested.is_empty() {
            vec![*case]
        } else {
            nested.into_iter().map(|inner| nested_in(&case, inner)).collect()
        };
        own.into_iter().chain(further).collect()
    }

    fn nested_cases(
        &mut self,
        clauses: &mut Clauses<'_, 'a>,
        defs: &mut Defs<'a>,
        depth: usize,
        open: Span,
    ) -> Vec<SpecCase> {
        let mut cases = Vec::new();
        while clauses.next_if(|clause| clause.node.keyword == Keyword::CloseCases).is_none() {
            if clauses.peek().is_none() {
                self.error(open, "this `{|` is never closed with `|}`");
                break;
            } else if clauses.next_if(|clause| clause.node.keyword == Keyword::Also).is_none() {
                cases.append(&mut self.case(clauses, defs, depth + 1));
            }
        }
        cases
    }

    /// Prepares to check a clause of the current method.
    pub(super) fn enter_clause(&mut self, at: Locator<'a>, spec: Spec) {
        let method = self.cx.method.map(|method| &self.declared[method]);
        self.cx.no_this = match method {
            Some(method) if method.is_static => Some("in a static method"),
            Some(method) if method.is_constructor && spec == Spec::Precondition => {
                Some("in a constructor's precondition")
            }
            _ => None,
        };
        (self.cx.at, self.cx.spec) = (at, Some(spec));
    }

    /// A constructor's `requires` may speak of the object that is about to be made.
    pub(super) fn admit_new_object(&mut self) {
        if self.cx.method.is_some_and(|method| self.declared[method].is_constructor) {
            self.cx.no_this = None;
        }
    }

    pub fn free_clause(&mut self, clause: &ast::Clause) -> Free<Ty> {
        let kind = match clause.keyword {
            Keyword::RequiresFree => FreeKind::Requires,
            Keyword::EnsuresFree => FreeKind::Ensures,
            Keyword::LoopInvariantFree => FreeKind::LoopInvariant,
            _ if is_strictly_nothing(clause) => FreeKind::StrictlyNothing,
            _ => FreeKind::Assignable,
        };
        let is_frame = clause.keyword == Keyword::AssignableFree;
        let expr = if is_frame { self.store_refs(&clause.exprs) } else { self.sole_condition(clause) };
        Free { kind, expr, span: self.span(clause.range) }
    }

    pub fn sole_condition(&mut self, clause: &ast::Clause) -> Expr {
        if let Some(second) = clause.exprs.get(1) {
            self.error(
                self.span(second.range),
                format!("`{}` takes one condition; join several with `&&`", clause.word.text),
            );
        }
        match clause.exprs.first() {
            Some(condition) => self.whole_condition(condition),
            None => conjunction(Vec::new(), self.span(clause.range)),
        }
    }

    /// What a pattern in it binds stands for a cast of the tested value, and is in scope to its end.
    pub fn whole_condition(&mut self, node: &ast::Expr) -> Expr {
        let outside = std::mem::replace(&mut self.cx.in_condition, true);
        let condition = self.in_scope(|this| this.condition(node));
        self.cx.in_condition = outside;
        condition
    }

    fn erased_condition(&mut self, clause: &ast::Clause) -> program::Expr {
        let condition = self.sole_condition(clause);
        self.erase(&condition)
    }

    fn erased_locations(&mut self, clause: &ast::Clause) -> program::Expr {
        let locations = self.store_refs(&clause.exprs);
        self.erase(&locations)
    }

    #[inline(never)]
    fn method_clause(&mut self, written: Written<'a, ast::Clause>, case: &mut SpecCase, defs: &mut Defs<'a>) {
        let Written { at, node: clause } = written;
        let spec = match clause.keyword {
            Keyword::Ensures | Keyword::EnsuresFree => Spec::Postcondition,
            Keyword::Signals => Spec::Signals,
            Keyword::Assignable | Keyword::AssignableFree | Keyword::Accessible => Spec::Frame,
            _ => Spec::Precondition,
        };
        self.enter_clause(at, spec);
        let (word, span) = (&clause.word.text, at.span(clause.word.range));
        match clause.keyword {
            _ if matches!(&clause.exprs[..], [only] if is_word(only, "\\not_specified")) && clause.name.is_none() => {}
            Keyword::Requires => {
                self.admit_new_object();
                case.requires.push(concrete(self.erased_condition(clause)))
            }
            Keyword::RequiresFree | Keyword::EnsuresFree | Keyword::AssignableFree => {
                let Free { kind, expr, span } = self.free_clause(clause);
                case.free.push(Free { kind, expr: self.erase(&expr), span })
            }
            Keyword::Ensures => case.ensures.push(concrete(self.erased_condition(clause))),
            Keyword::Assignable => {
                case.strictly_nothing |= is_strictly_nothing(clause);
                case.assignable.push(concrete(self.erased_locations(clause)));
            }
            Keyword::RequiresAbs => case.requires.extend(self.declare_placeholder(clause, PlaceholderKind::Requires)),
            Keyword::EnsuresAbs => case.ensures.extend(self.declare_placeholder(clause, PlaceholderKind::Ensures)),
            Keyword::AssignableAbs => {
                case.assignable.extend(self.declare_placeholder(clause, PlaceholderKind::Assignable))
            }
            Keyword::Def => defs.push(written),
            Keyword::Signals => self.signals(clause, case),
            Keyword::SignalsOnly => self.signals_only(clause, case),
            Keyword::Accessible if clause.name.is_none() && clause.measured_by.is_empty() => {
                case.accessible.push(self.erased_locations(clause))
            }
            Keyword::Callable => self.callable(clause, case),
            Keyword::Diverges => case.diverges.push(self.erased_condition(clause)),
            Keyword::MeasuredBy | Keyword::Decreases => {
                case.measured_by.extend(self.measures(&clause.exprs).iter().map(|own| self.erase(own)))
            }
            Keyword::Behaviors => self.check_behaviors(clause),
            Keyword::Old => self.olds(clause, case),
            Keyword::Other => {
                case.unsupported = Some(self.findings.unsupported(format!("JML's `{word}`"), span));
            }
            Keyword::LoopInvariant | Keyword::LoopInvariantAbs | Keyword::LoopInvariantFree | Keyword::DecreasesAbs => {
                drop(self.error(span, format!("`{word}` must stand directly before a loop")))
            }
            _ => drop(self.error(span, format!("this `{word}` cannot stand in a method's contract"))),
        }
    }

    fn olds(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        let Some(variables) = &clause.variables else { return };
        for declarator in &variables.declarators {
            match self.local(variables, declarator, Role::Logical) {
                (_, Some(value)) if value.ty.is_unsupported() => {
                    case.unsupported = Some(Unsupported { what: cause(&value), span: value.span })
                }
                (local, Some(value)) => case.olds.push((local, self.erase(&value))),
                (_, None) => drop(self.error(self.span(declarator.name.range), "an `old` variable needs a value")),
            }
        }
    }

    fn signals(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        match clause.exception.as_ref().map(|ty| self.exception_class(ty)) {
            Some(Ok(exception)) => {
                let mark = self.cx.scope.mark();
                let local = clause.name.as_ref().map(|name| self.declare(name, Ty::class(exception), Role::Logical));
                let local = self.name_exception(local, exception, clause);
                case.signals.push(Signals { exception, local, condition: self.erased_condition(clause) });
                self.cx.scope.leave(mark);
            }
            Some(Err(unsupported)) => case.unsupported = Some(unsupported),
            None => {}
        }
    }

    /// Lets `\exception` stand for the exception of a `signals` clause, in the dialect that has that word.
    fn name_exception(&mut self, local: Option<LocalId>, class: ClassId, clause: &ast::Clause) -> Option<LocalId> {
        if !self.sources.dialect.has(Convention::DefinedSpecifications) {
            return local;
        }
        let span = self.span(clause.word.range);
        let local = local.unwrap_or_else(|| self.cx.new_local("\\exception", Ty::class(class), span));
        self.cx.scope.bind("\\exception".into(), local, Role::Logical);
        Some(local)
    }

    pub(super) fn signals_only(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        let mut classes = Vec::new();
        for node in clause.exprs.iter().filter(|node| !is_word(node, "\\nothing")) {
            let (mut path, mut rest) = (Vec::new(), node);
            while let ast::ExprKind::Select(owner, name) = &rest.kind {
                path.insert(0, name.clone());
                rest = owner;
            }
            match &rest.kind {
                ast::ExprKind::Name(first) => path.insert(0, first.clone()),
                _ if is_word(node, "\\everything") => {
                    path = ["java", "lang", "Throwable"]
                        .map(|text| ast::Name { text: text.into(), range: node.range })
                        .into()
                }
                _ => return drop(self.error(self.span(node.range), "`signals_only` lists classes of exceptions")),
            }
            match self.exception_class(&ast::TypeName { path, range: node.range, ..ast::TypeName::default() }) {
                Ok(class) => classes.push(class),
                Err(unsupported) => case.unsupported = Some(unsupported),
            }
        }
        case.signals_only.push((classes, self.span(clause.range)));
    }
}
