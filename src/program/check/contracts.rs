//! A method's flat list of clauses to its specification cases, with their placeholders and defs.

use super::context::Role;
use super::locations::is_word;
use super::loops::is_strictly_nothing;
use super::members::MethodSource;
use super::*;
use crate::syntax::MAX_NESTING;
use ast::Keyword;

type Clauses<'s, 'a> = std::iter::Peekable<std::slice::Iter<'s, Written<'a, ast::Clause>>>;

/// The placeholders of one top-level case, and its defs that are not yet matched with one.
#[derive(Default)]
struct Gaps<'a> {
    declared: Vec<PlaceholderId>,
    defs: Vec<Written<'a, ast::Clause>>,
}

pub fn behavior(keyword: Keyword) -> Option<Behavior> {
    match keyword {
        Keyword::NormalBehavior => Some(Behavior::Normal),
        Keyword::ExceptionalBehavior => Some(Behavior::Exceptional),
        Keyword::Behavior => Some(Behavior::Unstated),
        _ => None,
    }
}

pub fn concrete(expr: Expr) -> Clause {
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
    case.diverges.append(&mut inner.diverges);
    case.measured_by.append(&mut inner.measured_by);
    case.unsupported = case.unsupported.or(inner.unsupported);
    case
}

impl<'a> Checker<'a> {
    pub(super) fn contract(&mut self, source: &MethodSource<'a>) -> Vec<SpecCase> {
        let (mut cases, mut clauses) = (Vec::new(), source.clauses.iter().peekable());
        while let Some(&&Written { at, node }) = clauses.peek() {
            if matches!(node.keyword, Keyword::Also | Keyword::CloseCases) {
                if node.keyword == Keyword::CloseCases {
                    self.error(at.span(node.range), "this `|}` has no `{|` to close");
                }
                clauses.next();
                continue;
            }
            let mut gaps = Gaps::default();
            cases.append(&mut self.case(&mut clauses, &mut gaps, 0));
            for def in gaps.defs {
                self.refuse_stray_def(def, &gaps.declared);
            }
        }
        for case in &mut cases {
            let unknown_exception = source.unknown_exception.clone().filter(|_| case.behavior != Behavior::Normal);
            case.unsupported = case.unsupported.take().or(source.unsupported.clone()).or(unknown_exception);
        }
        cases
    }

    /// One case as written, which is several if it has nested ones.
    fn case(&mut self, clauses: &mut Clauses<'_, 'a>, gaps: &mut Gaps<'a>, depth: usize) -> Vec<SpecCase> {
        let Some(first) = clauses.peek().copied() else { return Vec::new() };
        let mut case = Box::new(SpecCase::blank(first.at.span(first.node.range)));
        if let Some(behavior) = behavior(first.node.keyword) {
            case.behavior = behavior;
            clauses.next();
        }
        let (mark, first_own) = (self.cx.scope.mark(), gaps.declared.len());
        let mut nested = Vec::new();
        let ends = |keyword| matches!(keyword, Keyword::Also | Keyword::CloseCases) || behavior(keyword).is_some();
        while let Some(&clause) = clauses.next_if(|clause| !ends(clause.node.keyword)) {
            let span = clause.at.span(clause.node.range);
            case.span = case.span.to(span);
            if clause.node.keyword != Keyword::OpenCases {
                self.method_clause(clause, &mut case, gaps);
                // The clauses after a `forall` use variables that it has not declared.
                let is_forall = clause.node.keyword == Keyword::Other && &*clause.node.word.text == "forall";
                let is_plain = |keyword| !ends(keyword) && keyword != Keyword::OpenCases;
                while clauses.next_if(|next| is_forall && is_plain(next.node.keyword)).is_some() {}
            } else if depth >= MAX_NESTING / 8 || !nested.is_empty() {
                self.error(span, "a case can have only one `{| … |}`, and these cannot be nested so deeply");
                clauses.for_each(drop);
            } else {
                nested = self.nested_cases(clauses, gaps, depth, span);
            }
        }
        if let Some(next) = clauses.peek().filter(|next| behavior(next.node.keyword).is_some()) {
            self.warn(next.at.span(next.node.range), "this starts a new case, so `also` should stand before it");
        }
        // A def may follow or precede its placeholder, so defs are checked when the case is complete.
        for def in std::mem::take(&mut gaps.defs) {
            let is_named =
                |id: &&PlaceholderId| def.node.name.as_ref().is_some_and(|name| name.text == self.program[**id].name);
            match gaps.declared[first_own..].iter().find(is_named).copied() {
                Some(id) => self.define(id, def),
                None => gaps.defs.push(def),
            }
        }
        self.cx.scope.leave(mark);
        if nested.is_empty() { vec![*case] } else { nested.into_iter().map(|inner| nested_in(&case, inner)).collect() }
    }

    fn nested_cases(
        &mut self,
        clauses: &mut Clauses<'_, 'a>,
        gaps: &mut Gaps<'a>,
        depth: usize,
        open: Span,
    ) -> Vec<SpecCase> {
        let mut cases = Vec::new();
        while clauses.next_if(|clause| clause.node.keyword == Keyword::CloseCases).is_none() {
            if clauses.peek().is_none() {
                self.error(open, "this `{|` is never closed with `|}`");
                break;
            } else if clauses.next_if(|clause| clause.node.keyword == Keyword::Also).is_none() {
                cases.append(&mut self.case(clauses, gaps, depth + 1));
            }
        }
        cases
    }

    /// Prepares to check a clause of the current method.
    fn enter_clause(&mut self, at: Locator<'a>, spec: Spec) {
        let method = self.cx.method.map(|method| &self.program[method]);
        self.cx.no_this = match method {
            Some(method) if method.is_static => Some("in a static method"),
            Some(method) if method.is_constructor && spec == Spec::Precondition => {
                Some("in a constructor's precondition")
            }
            _ => None,
        };
        (self.cx.at, self.cx.spec) = (at, Some(spec));
    }

    pub(super) fn sole_condition(&mut self, clause: &ast::Clause) -> Expr {
        if let Some(second) = clause.exprs.get(1) {
            self.error(
                self.span(second.range),
                format!("`{}` takes one condition; join several with `&&`", clause.word.text),
            );
        }
        match clause.exprs.first() {
            Some(condition) => self.condition(condition),
            None => conjunction(Vec::new(), self.span(clause.range)),
        }
    }

    #[inline(never)]
    fn method_clause(&mut self, written: Written<'a, ast::Clause>, case: &mut SpecCase, gaps: &mut Gaps<'a>) {
        let Written { at, node: clause } = written;
        let spec = match clause.keyword {
            Keyword::Ensures => Spec::Postcondition,
            Keyword::Signals => Spec::Signals,
            Keyword::Assignable | Keyword::Accessible => Spec::Frame,
            _ => Spec::Precondition,
        };
        self.enter_clause(at, spec);
        let (word, span) = (&clause.word.text, at.span(clause.word.range));
        self.warn_of_idle_clause(clause, case.behavior);
        match clause.keyword {
            _ if matches!(&clause.exprs[..], [only] if is_word(only, "\\not_specified")) && clause.name.is_none() => {}
            Keyword::Requires => case.requires.push(concrete(self.sole_condition(clause))),
            Keyword::Ensures => case.ensures.push(concrete(self.sole_condition(clause))),
            Keyword::Assignable => {
                case.strictly_nothing |= is_strictly_nothing(clause);
                case.assignable.push(concrete(self.store_refs(&clause.exprs)));
            }
            Keyword::RequiresAbs => case.requires.extend(self.gap(clause, PlaceholderKind::Requires, gaps)),
            Keyword::EnsuresAbs => case.ensures.extend(self.gap(clause, PlaceholderKind::Ensures, gaps)),
            Keyword::AssignableAbs => case.assignable.extend(self.gap(clause, PlaceholderKind::Assignable, gaps)),
            Keyword::Def => gaps.defs.push(written),
            Keyword::Signals => self.signals(clause, case),
            Keyword::SignalsOnly => self.signals_only(clause, case),
            Keyword::Accessible if clause.name.is_none() && clause.measured_by.is_empty() => {
                case.accessible.push(self.store_refs(&clause.exprs))
            }
            Keyword::Diverges => case.diverges.push(self.sole_condition(clause)),
            Keyword::MeasuredBy | Keyword::Decreases => case.measured_by.extend(self.measures(&clause.exprs)),
            Keyword::Old => self.olds(clause, case),
            Keyword::Other => {
                case.unsupported = Some(self.note_unsupported(format!("JML's `{word}`"), span));
            }
            Keyword::LoopInvariant => drop(self.error(span, format!("`{word}` must stand directly before a loop"))),
            _ => drop(self.error(span, format!("this `{word}` cannot stand in a method's contract"))),
        }
    }

    fn olds(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        let Some(variables) = &clause.variables else { return };
        for declarator in &variables.declarators {
            match self.local(variables, declarator, Role::Logical) {
                (_, Some(value)) if is_unknown(&value.ty) => {
                    case.unsupported = Some(Unsupported { what: cause(&value), span: value.span })
                }
                (local, Some(value)) => case.olds.push((local, value)),
                (_, None) => drop(self.error(self.span(declarator.name.range), "an `old` variable needs a value")),
            }
        }
    }

    fn signals(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
        match clause.exception.as_ref().map(|ty| self.exception_class(ty)) {
            Some(Ok(exception)) => {
                let mark = self.cx.scope.mark();
                let local = clause.name.as_ref().map(|name| self.declare(name, Type::Class(exception), Role::Logical));
                case.signals.push(Signals { exception, local, condition: self.sole_condition(clause) });
                self.cx.scope.leave(mark);
            }
            Some(Err(unsupported)) => case.unsupported = Some(unsupported),
            None => {}
        }
    }

    fn signals_only(&mut self, clause: &ast::Clause, case: &mut SpecCase) {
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

    fn gap(&mut self, clause: &ast::Clause, kind: PlaceholderKind, gaps: &mut Gaps) -> Option<Clause> {
        let id = self.declare_placeholder(clause, kind)?;
        gaps.declared.push(id);
        Some(Clause::Abstract(id))
    }

    pub(super) fn declare_placeholder(&mut self, clause: &ast::Clause, kind: PlaceholderKind) -> Option<PlaceholderId> {
        let written = clause.name.as_ref()?;
        let (class, name, span) = (self.cx.class, written.text.clone(), self.span(written.range));
        let id = PlaceholderId(self.program.placeholders.len() as u32);
        if self.placeholders.insert((class, name.clone()), id).is_some() {
            self.error(span, format!("this class already has a placeholder named `{name}`"));
        }
        let placeholder =
            Placeholder { class, name, kind, method: self.cx.method, def: None, span, clause: self.span(clause.range) };
        self.program.placeholders.push(Rc::new(placeholder));
        Some(id)
    }

    #[inline(never)]
    pub(super) fn define(&mut self, id: PlaceholderId, Written { at, node: clause }: Written<'a, ast::Clause>) {
        let kind = self.program[id].kind;
        self.enter_clause(
            at,
            match kind {
                PlaceholderKind::Requires => Spec::Precondition,
                PlaceholderKind::Ensures => Spec::Postcondition,
                PlaceholderKind::Assignable => Spec::Frame,
                PlaceholderKind::Invariant => Spec::Class,
            },
        );
        let (Some(first), Some(last)) = (clause.exprs.first(), clause.exprs.last()) else { return };
        let text = at.span(first.range.to(last.range));
        let expr = match kind {
            PlaceholderKind::Assignable if is_strictly_nothing(clause) => {
                self.error(text, "a def is a set of locations, which `\\strictly_nothing` is not; write `\\nothing`")
            }
            PlaceholderKind::Assignable => self.store_refs(&clause.exprs),
            _ => self.sole_condition(clause),
        };
        let locals = if kind == PlaceholderKind::Invariant { std::mem::take(&mut self.cx.locals) } else { Vec::new() };
        let placeholder = Rc::make_mut(&mut self.program.placeholders[id.0 as usize]);
        if placeholder.def.replace(Def { expr, locals, text, clause: at.span(clause.range) }).is_some() {
            let message = format!("`{}` already has a def", placeholder.name);
            self.error(at.span(clause.name.as_ref().map_or(clause.range, |name| name.range)), message);
        }
    }

    fn refuse_stray_def(&mut self, def: Written<ast::Clause>, declared: &[PlaceholderId]) {
        let Some(name) = &def.node.name else { return };
        if self.placeholders.contains_key(&(self.cx.class, name.text.clone())) {
            let message = format!("the def of `{}` must stand in the case that declares it", name.text);
            self.error(def.at.span(name.range), message);
        } else {
            let invariants = self.program[self.cx.class].invariants.iter().filter_map(|clause| match clause {
                Clause::Abstract(id) => Some(id),
                Clause::Concrete { .. } => None,
            });
            let open = declared.iter().chain(invariants).map(|id| &self.program[*id]).filter(|own| own.def.is_none());
            let names: Vec<Rc<str>> = open.map(|own| own.name.clone()).collect();
            self.refuse_undeclared(name, def.at, names.iter().map(|name| &**name));
        }
    }

    pub(super) fn refuse_undeclared<'n>(
        &mut self,
        name: &ast::Name,
        at: Locator,
        declared: impl Iterator<Item = &'n str>,
    ) {
        let message = format!("no placeholder named `{}` is declared for this def", name.text);
        self.report(Diagnostic::misspelt(at.span(name.range), message, self.suggestion(&name.text, declared)));
    }
}
