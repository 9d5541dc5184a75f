//! Block contracts and loop contracts, as assertions around code that still runs.
//!
//! A block's precondition is asserted before it. Every way out is led to an assertion of what the cases say of that
//! way, and then goes on where it was bound. So nothing is assumed, and the code after the block knows all of it.
//!
//! A loop contract speaks of the rest of the block from the start of any iteration. Let `P(s, f)` be what it says of
//! one way out, from the state `s` to the final state `f`, and let `s₀ … sₙ` start the iterations of a run.
//!
//! 1. The precondition is the loop's invariant.
//! 2. The way out asserts `P(sₙ, f)`.
//! 3. An iteration from `s` that goes round again to `s'` asserts `P(s', f) → P(s, f)`, for every `f` that differs
//!    from `s'` only in the block's variables and in the frame of `s'`.
//!
//! `P(sₖ, f)` includes that frame, so going back from `n` to 0 gives `P(s₀, f)`, which is stated as a fact.

use super::Translated;
use super::body::{FIRST_ARM_LABEL, Lowering, break_label};
use super::definedness::guarded;
use super::formula::Scope;
use crate::logic::{Block, Catch, Claim, Handlers, Loop, Op, Sort, Statement, StatementKind, Symbol, Term};
use crate::program::{BlockCase, BlockClause, BlockContract, Ending, TargetId, Type};
use crate::syntax::Span;
use StatementKind as S;
use itertools::Itertools;
use std::rc::Rc;

/// Starts the name of the variable that holds an exception while a block's contract is checked.
pub(super) const PASSING: &str = "exception@passing";

/// A way out of the block, with its target if it is a jump.
type Exit = (Ending, Option<TargetId>);

/// What the contract says of one way out, over the present variables and those kept from the start.
struct Promise {
    exit: Exit,
    clauses: Term,
    frames: Term,
}

/// A jump or a `return` that leaves the block, and that now breaks to `label` first.
struct Detour {
    label: u32,
    exit: Exit,
    /// What is done once the contract is checked.
    onward: StatementKind,
}

/// A case, translated as far as it speaks of the start.
struct Start<'c> {
    case: &'c BlockCase,
    requires: Term,
    frame: Option<(Term, Span)>,
    /// That these and its measure are well defined.
    defined: Vec<Term>,
}

pub(super) fn variables_in<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Vec<Symbol> {
    let mut variables = Vec::new();
    for term in terms {
        term.with_variables(|variable| {
            variables.push(variable.clone());
            None
        });
    }
    variables.into_iter().unique().collect()
}

/// The block with the statements that `change` replaces, at any depth.
fn mapped(block: &Block, change: &mut impl FnMut(&Statement) -> Option<Block>) -> Block {
    let mut result = Vec::new();
    for statement in block {
        if let Some(replacement) = change(statement) {
            result.extend(replacement);
            continue;
        }
        let kind = match &statement.kind {
            S::If(condition, then, otherwise) => {
                S::If(condition.clone(), mapped(then, change), mapped(otherwise, change))
            }
            S::Labelled(label, body) => S::Labelled(*label, mapped(body, change)),
            S::Loop(repeated) => S::Loop(Rc::new(with_body(repeated, mapped(&repeated.body, change)))),
            S::Try(body, handlers) => {
                let catches =
                    handlers.catches.iter().map(|catch| Catch { body: mapped(&catch.body, change), ..catch.clone() });
                let catches = catches.collect();
                S::Try(mapped(body, change), Rc::new(Handlers { catches, finally: mapped(&handlers.finally, change) }))
            }
            kind => kind.clone(),
        };
        result.push(kind.at(&statement.site));
    }
    result
}

fn with_body(repeated: &Loop, body: Block) -> Loop {
    let (invariant, variant, frame) = (repeated.invariant.clone(), repeated.variant.clone(), repeated.frame.clone());
    Loop { body, invariant, variant, frame, ..*repeated }
}

fn has(block: &Block, test: impl Fn(&StatementKind) -> bool) -> bool {
    let mut found = false;
    block.iter().for_each(|statement| statement.walk(&mut |inner| found |= test(&inner.kind)));
    found
}

fn block_claim(what: &str) -> Claim {
    Claim::Block(what.into())
}

/// The formula where `applies` holds, conjunct by conjunct so that each keeps its labels on top.
pub(super) fn where_it_applies(applies: &Term, formula: &Term) -> Term {
    Term::and(formula.labelled_conjuncts().iter().map(|conjunct| {
        let (labels, core) = conjunct.peeled();
        labels.iter().rfold(applies.implies(core), |inner, label| inner.labelled(label.claim.clone(), &label.site))
    }))
}

/// The translation of one contract.
struct Specified<'c, 'l, 'a> {
    lowering: &'l mut Lowering<'a>,
    target: TargetId,
    span: Span,
    starts: Vec<Start<'c>>,
    /// The variables whose values at the start are kept.
    kept: Vec<Symbol>,
    result: Symbol,
    exception: Symbol,
}

impl<'a> Lowering<'a> {
    #[inline(never)]
    pub(super) fn specified(&mut self, block: &BlockContract, span: Span) -> Translated<()> {
        let body = self.block(&block.body);
        Specified::new(self, block, span)?.lower(body, block.repeated)
    }
}

impl<'c, 'l, 'a> Specified<'c, 'l, 'a> {
    fn new(lowering: &'l mut Lowering<'a>, block: &'c BlockContract, span: Span) -> Translated<Self> {
        let (translator, scope, target) = (lowering.translator, &lowering.scope, block.start.target);
        let start = |case: &'c BlockCase| {
            let requires =
                case.of(BlockClause::Requires).map(|expr| scope.clause(expr)).collect::<Translated<Vec<_>>>()?;
            let frames =
                case.of(BlockClause::Assignable).map(|expr| scope.term(expr)).collect::<Translated<Vec<_>>>()?;
            let frame = case
                .of(BlockClause::Assignable)
                .next()
                .map(|first| (translator.joined_frames(lowering.id, frames), first.span));
            Ok(Start { case, requires: Term::and(requires), frame, defined: scope.start_defined(case)? })
        };
        let mut starts = block.cases.iter().map(start).collect::<Translated<Vec<Start>>>()?;
        // At the start, `\before` is the present.
        let read = lowering.read_at(target);
        let present = |term: &Term| {
            term.with_variables(|own| {
                read.iter().find(|other| scope.kept(other, target, "before") == *own).map(Term::variable)
            })
        };
        for start in &mut starts {
            start.requires = present(&start.requires);
            start.defined = start.defined.iter().map(present).collect();
            start.frame = start.frame.take().map(|(frame, span)| (present(&frame), span));
        }
        let frames = starts.iter().filter_map(|start| Some(&start.frame.as_ref()?.0));
        let conditions = starts.iter().map(|start| &start.requires).filter(|_| starts.len() > 1);
        let mentioned = variables_in([&Term::heap()].into_iter().chain(frames).chain(conditions));
        let kept = mentioned.into_iter().chain(read.iter().cloned()).unique().collect();
        let own = |name: &str, ty: &Type, when: &str| {
            scope.kept(&crate::logic::Shared::new(translator.variable(name, "", ty)), target, when)
        };
        let throwable = Type::Class(translator.program.library_class("Throwable"));
        let (result, exception) =
            (own("result", &lowering.method.result, "passing"), own("exception", &throwable, "passing"));
        Ok(Specified { lowering, target, span, starts, kept, result, exception })
    }

    fn kept_as(&self, variable: &Symbol, when: &str) -> Term {
        Term::variable(&self.lowering.scope.kept(variable, self.target, when))
    }

    fn at_start(&self, term: &Term) -> Term {
        term.with_variables(|variable| Some(self.kept_as(variable, "before")))
    }

    /// Where there is one case, its precondition has been asserted.
    fn applies(&self, start: &Start) -> Term {
        if self.starts.len() == 1 { Term::truth() } else { self.at_start(&start.requires.plain()) }
    }

    fn precondition(&self) -> Term {
        if self.starts.is_empty() {
            Term::truth()
        } else {
            Term::or(self.starts.iter().map(|start| start.requires.clone()))
        }
    }

    fn lower(mut self, body: Block, repeated: Option<TargetId>) -> Translated<()> {
        let (mut body, detours) = self.with_detours(&body);
        let may_throw = has(&body, |kind| matches!(kind, S::Check(..) | S::Call(_) | S::Throw(_)));
        let exits = [(Ending::Normal, None)].into_iter().chain(may_throw.then_some((Ending::Throw, None)));
        let mut promises: Vec<Promise> = Vec::new();
        for exit in exits.chain(detours.iter().map(|detour| detour.exit)) {
            if promises.iter().all(|known| known.exit != exit) {
                promises.push(self.promise(exit)?);
            }
        }
        self.begin()?;
        self.lowering.out.extend(self.definedness());
        match repeated {
            Some(repeated) => {
                self.lowering.keep(&self.kept, self.target, "first", self.span);
                body = self.with_specified_loop(&body, repeated, &promises)?;
            }
            None => self.lowering.assert(&self.precondition(), block_claim("block's precondition"), self.span),
        }
        let site = self.lowering.site(self.span);
        let check = |this: &Self, exit: Exit| -> Block {
            promises.iter().filter(|own| own.exit == exit).flat_map(|own| this.check(own, repeated.is_some())).collect()
        };
        if may_throw {
            let rethrow = S::Throw(Term::variable(&self.exception)).at(&site);
            let translator = self.lowering.translator;
            let types = translator.type_set(&Type::Class(translator.program.library_class("Throwable")));
            let handler = [check(&self, (Ending::Throw, None)), vec![rethrow]].concat();
            let catch = Catch { types, variable: self.exception.clone(), body: handler, site: site.clone() };
            body = vec![S::Try(body, Rc::new(Handlers { catches: vec![catch], finally: Vec::new() })).at(&site)];
        }
        body.extend(check(&self, (Ending::Normal, None)));
        body.extend(self.assumptions(BlockClause::EnsuresFree)?);
        if !detours.is_empty() {
            let done = self.new_label();
            body.push(S::Break(done).at(&site));
            for Detour { label, exit, onward } in detours {
                body = vec![S::Labelled(label, body).at(&site)];
                if let S::Return(Some(value)) = &onward {
                    body.push(S::Assign(self.result.clone(), value.clone()).at(&site));
                }
                body.extend(check(&self, exit).into_iter().chain([onward.at(&site)]));
            }
            body = vec![S::Labelled(done, body).at(&site)];
        }
        self.lowering.out.extend(body);
        Ok(())
    }

    fn begin(&mut self) -> Translated<()> {
        self.lowering.keep(&self.kept, self.target, "before", self.span);
        let assumptions = self.assumptions(BlockClause::RequiresFree)?;
        self.lowering.out.extend(assumptions);
        Ok(())
    }

    fn definedness(&self) -> Block {
        self.starts.iter().flat_map(|start| self.lowering.assertions(start.defined.clone(), start.case.span)).collect()
    }

    fn assumptions(&self, kind: BlockClause) -> Translated<Block> {
        let clauses = self.starts.iter().flat_map(|start| start.case.of(kind.clone()).map(move |expr| (start, expr)));
        let lowering = &self.lowering;
        clauses
            .map(|(start, expr)| {
                Ok(S::Assume(self.applies(start).implies(&lowering.scope.term(expr)?)).at(&lowering.site(expr.span)))
            })
            .collect()
    }

    fn new_label(&self) -> u32 {
        FIRST_ARM_LABEL + self.lowering.site(self.span).index * 1024
    }

    /// Each `return` keeps its value in a variable of its own, since a `finally` may start another and abandon it.
    fn with_detours(&self, body: &Block) -> (Block, Vec<Detour>) {
        let is_inside = |label: u32| {
            has(body, |kind| {
                matches!(kind, S::Labelled(own, _) if *own == label)
                    || matches!(kind, S::Loop(own) if own.exit == label)
            })
        };
        let mut detours: Vec<Detour> = Vec::new();
        let body = mapped(body, &mut |statement| {
            let mut replacement = Vec::new();
            let (exit, onward) = match &statement.kind {
                S::Break(label) if !is_inside(*label) => {
                    let target = TargetId(label / 2);
                    (
                        (if break_label(target) == *label { Ending::Break } else { Ending::Continue }, Some(target)),
                        statement.kind.clone(),
                    )
                }
                S::Return(value) => {
                    let variable = self.lowering.scope.kept(&self.result, TargetId(detours.len() as u32), "return");
                    replacement.extend(value.clone().map(|value| S::Assign(variable.clone(), value)));
                    ((Ending::Return, None), S::Return(value.as_ref().map(|_| Term::variable(&variable))))
                }
                _ => return None,
            };
            let label =
                detours.iter().find(|known| known.onward == onward).map(|known| known.label).unwrap_or_else(|| {
                    let label = self.new_label();
                    detours.push(Detour { label, exit, onward });
                    label
                });
            Some(replacement.into_iter().chain([S::Break(label)]).map(|kind| kind.at(&statement.site)).collect())
        });
        (body, detours)
    }

    fn promise(&self, exit: Exit) -> Translated<Promise> {
        let (mut clauses, mut frames) = (Vec::new(), Vec::new());
        let (before, lowering) = (self.at_start(&Term::heap()), &self.lowering);
        for start in &self.starts {
            let applies = self.applies(start);
            clauses.push(where_it_applies(&applies, &self.said_of(start.case, exit)?));
            let Some((frame, span)) =
                start.frame.as_ref().filter(|_| start.case.only.is_none_or(|only| only == exit.0))
            else {
                continue;
            };
            let claim = if self.starts.len() == 1 { Claim::Frame } else { block_claim("block's frame") };
            let is_kept = Term::frame(&self.at_start(frame), &before, &before, &Term::heap());
            frames.push(applies.implies(&is_kept).labelled(claim, &lowering.site(*span)));
            if start.case.strictly_nothing {
                let is_strict = applies.implies(&Term::no_allocation(&before, &Term::heap()));
                frames.push(is_strict.labelled(Claim::NoAllocation, &lowering.site(*span)));
            }
        }
        Ok(Promise { exit, clauses: Term::and(clauses), frames: Term::and(frames) })
    }

    fn said_of(&self, case: &BlockCase, exit: Exit) -> Translated<Term> {
        let (lowering, exception) = (&self.lowering, Term::variable(&self.exception));
        if case.only.is_some_and(|only| only != exit.0) {
            let site = lowering.site(case.span);
            return Ok(Term::falsity()
                .labelled(Claim::Conjunct, &site)
                .labelled(block_claim("block's way to end"), &site));
        }
        let (mut parts, mut defined) = (Vec::new(), Vec::new());
        for (kind, expr) in &case.clauses {
            let mut scope = Scope { result: Some(Term::variable(&self.result)), ..lowering.scope.clone() };
            let formula = match kind {
                BlockClause::Ends(ending, target) if (*ending, *target) == exit => {
                    defined.extend(scope.well_defined(expr)?);
                    scope.clause(expr)?
                }
                BlockClause::Signals(class, local) if exit.0 == Ending::Throw => {
                    scope.values.extend(local.map(|local| (local, exception.clone())));
                    let is_meant = lowering.translator.instance_of_any(&exception, [*class]);
                    defined.extend(guarded(&is_meant, scope.well_defined(expr)?));
                    where_it_applies(&is_meant, &scope.clause(expr)?)
                }
                BlockClause::SignalsOnly(classes) if exit.0 == Ending::Throw => {
                    let is_allowed = lowering.translator.instance_of_any(&exception, classes.iter().copied());
                    is_allowed.labelled(Claim::Conjunct, &lowering.site(expr.span))
                }
                _ => continue,
            };
            parts.push(formula.labelled(block_claim("block's postcondition"), &lowering.site(expr.span)));
        }
        Ok(Term::and(defined.into_iter().chain(parts)))
    }

    fn check(&self, promise: &Promise, is_of_loop: bool) -> Block {
        let site = self.lowering.site(self.span);
        let whole = Term::and([promise.clauses.clone(), promise.frames.clone()]);
        let from_first = promise.clauses.plain().with_variables(|variable| {
            let own = self.kept.iter().find(|own| self.kept_as(own, "before") == Term::variable(variable))?;
            Some(self.kept_as(own, "first"))
        });
        let fact = (is_of_loop && from_first != promise.clauses.plain()).then_some(S::Typed(from_first));
        (!whole.plain().is_true())
            .then_some(S::Assert(whole))
            .into_iter()
            .chain(fact)
            .map(|kind| kind.at(&site))
            .collect()
    }

    /// The union of the cases' frames, if each has one.
    fn widest_frame(&self) -> Option<Term> {
        let frames = self.starts.iter().map(|start| Some(start.frame.as_ref()?.0.clone()));
        Some(Term::union(frames.collect::<Option<Vec<Term>>>().filter(|frames| !frames.is_empty())?))
    }

    fn is_strict(&self) -> bool {
        self.starts.iter().all(|start| start.case.strictly_nothing) && self.widest_frame() == Some(Term::no_locations())
    }

    /// That of the first case that applies, among those that have one. Any term would be sound.
    fn variant(&self) -> Translated<Vec<Term>> {
        let mut variant: Vec<Term> = Vec::new();
        for start in self.starts.iter().rev() {
            let own = start.case.of(BlockClause::Decreases).map(|expr| self.lowering.scope.term(expr));
            let own: Vec<Term> = own.try_collect()?;
            if own.len() == variant.len() {
                let applies = start.requires.plain();
                variant = own.iter().zip(&variant).map(|(own, other)| Term::ite(&applies, own, other)).collect();
            } else if !own.is_empty() {
                variant = own;
            }
        }
        Ok(variant)
    }

    fn with_specified_loop(&mut self, body: &Block, repeated: TargetId, promises: &[Promise]) -> Translated<Block> {
        let variant = self.variant()?;
        let outer = std::mem::take(&mut self.lowering.out);
        self.begin()?;
        let first = std::mem::replace(&mut self.lowering.out, outer);
        let site = self.lowering.site(self.span);
        let applies =
            (self.starts.len() > 1).then(|| self.precondition().labelled(block_claim("block's precondition"), &site));
        let steps = Term::and(applies.into_iter().chain(promises.iter().map(|promise| self.step(promise, body))));
        let mut last = self.definedness();
        last.extend((!steps.plain().is_true()).then(|| S::Assert(steps).at(&site)));
        Ok(mapped(body, &mut |statement| {
            let S::Loop(own) = &statement.kind else { return None };
            (own.exit == break_label(repeated)).then(|| {
                let mut own = with_body(own, [&first[..], &own.body, &last].concat());
                own.invariant = Some(Term::and(own.invariant.take().into_iter().chain([self.precondition()])));
                own.variant = if variant.is_empty() { own.variant } else { variant.clone() };
                if let (None, Some(frame)) = (&own.frame, self.widest_frame()) {
                    (own.frame, own.strictly_nothing) =
                        (Some(self.lowering.translator.without_final_fields(&frame)), self.is_strict());
                }
                vec![S::Loop(Rc::new(own)).at(&statement.site)]
            })
        }))
    }

    /// `∀f. P(now, f) → P(before, f)`
    fn step(&self, promise: &Promise, body: &Block) -> Term {
        let whole = Term::and([promise.clauses.clone(), promise.frames.clone()]);
        let mut changing = vec![self.result.clone(), self.exception.clone()];
        body.iter()
            .for_each(|statement| statement.walk(&mut |inner| changing.extend(inner.assigned().into_iter().cloned())));
        let changing = variables_in([&whole]).into_iter().filter(|variable| changing.contains(variable));
        let finals: Vec<(Symbol, Symbol)> = changing.map(|own| (Symbol::stand_in(&own.name, own.sort), own)).collect();
        let writes = has(body, |kind| matches!(kind, S::Store { .. } | S::Allocate { .. } | S::Call(_) | S::Try(..)));
        let other = Symbol::stand_in("finalHeap", Sort::Heap);
        let is_constant = self.is_strict() || !(writes || promise.exit.0 == Ending::Throw);
        let frame = self.widest_frame().unwrap_or_else(Term::all_locations);
        let heap = if is_constant { Term::heap() } else { Term::heap().anon(&frame, &Term::variable(&other)) };
        let at_end = |variable: &Symbol| match finals.iter().find(|(_, own)| own == variable) {
            Some((last, _)) => Some(Term::variable(last)),
            None => (*variable == Symbol::heap()).then(|| heap.clone()),
        };
        let from_now = promise.clauses.plain().with_variables(|variable| {
            let own = self.kept.iter().find(|own| self.kept_as(own, "before") == Term::variable(variable));
            own.map(Term::variable).or_else(|| at_end(variable))
        });
        let typed = finals.iter().map(|(last, own)| Term::variable(last).valid(&own.domain, &heap));
        let is_well_formed = (!is_constant).then(|| Term::variable(&other).unary(Op::WellFormed));
        let premise = Term::and(typed.chain(is_well_formed).chain([from_now]));
        let bound = || finals.iter().map(|(last, _)| last).chain((!is_constant).then_some(&other));
        Term::and(whole.labelled_conjuncts().iter().map(|conjunct| {
            let (labels, core) = conjunct.peeled();
            let claim = premise.implies(&core.with_variables(at_end));
            let general = bound().fold(claim, |formula, variable| formula.quantified(Op::Forall, variable));
            if labels.first().is_some_and(|label| label.claim == Claim::Defined) {
                return general.labelled(Claim::Defined, &labels[0].site);
            }
            let site = labels.last().map_or_else(|| self.lowering.site(self.span), |label| label.site.clone());
            general.labelled(Claim::Conjunct, &site).labelled(Claim::LoopStep, &site)
        }))
    }
}
