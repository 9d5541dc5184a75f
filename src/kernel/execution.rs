//! Symbolic execution of the statements that run straight on or branch.
//!
//! In the schemas, `{u}` is the update, `ω` the rest of the program, and `Γ` and `Δ` are left out. Terms in the
//! active statement are evaluated under `{u}`.

use super::step::{Branch, Fresh, Inference, Premise, Refusal, Rule};
use crate::logic::{Block, Claim, Code, Fault, Modal, Name, Op, Position, Role, Sequent, Shared, Side, Site, Sort};
use crate::logic::{Statement, StatementKind, Symbol, Term};
use crate::translation::{Environment, Obligation};
use StatementKind as S;

/// A larger value gets a name, which keeps terms shallow and sequents readable.
const LARGEST_VALUE: u32 = 150;
const DEEPEST_HEAP: u32 = 1400;

/// A goal on its way to becoming a premise.
#[derive(Clone)]
pub(super) struct State {
    /// The goal with what has been assumed since. It still holds the old modality, at `at`.
    sequent: Sequent,
    at: Position,
    pub modal: Modal,
}

impl State {
    pub fn assume(&mut self, formula: &Term) {
        self.sequent = self.sequent.assuming(formula);
    }

    /// Assumes a formula whole, with its labels.
    pub fn assume_labelled(&mut self, formula: Term) {
        self.sequent = self.sequent.added(Side::Left, &[formula]);
    }

    pub fn assuming(&self, formula: &Term) -> State {
        State { sequent: self.sequent.assuming(formula), ..self.clone() }
    }

    pub fn push(&mut self, statements: &[Shared<Statement>]) {
        self.modal.code = self.modal.code.after(statements);
    }

    pub fn push_guarded(&mut self, guard: &Term, statements: &[Shared<Statement>]) {
        self.push(
            &statements
                .iter()
                .map(|inner| S::Guarded(guard.clone(), inner.clone()).at(&inner.site))
                .collect::<Vec<_>>(),
        );
    }

    pub fn then(mut self, statements: &[Shared<Statement>]) -> State {
        self.push(statements);
        self
    }

    /// The premise that goes on with the program.
    pub fn onward(self) -> Premise {
        Premise::only(self.sequent.replaced(self.at, &[self.modal.into_term()]))
    }

    /// The premise that shows a formula in the program's place.
    pub fn showing(&self, formula: &Term) -> Premise {
        Premise::only(self.sequent.replaced(self.at, std::slice::from_ref(formula)))
            .named(Branch::Showing(formula.clone()))
    }

    /// Likewise, unless the assumptions state the formula.
    pub fn obliging(&self, formula: &Term) -> Option<Premise> {
        (!self.known(&formula.plain()).is_true()).then(|| self.showing(formula))
    }

    /// The formula, simplified by what the assumptions state outright.
    pub fn known(&self, formula: &Term) -> Term {
        let left = &self.sequent.left;
        let value = |subject: &Term| {
            let is_value = |term: &Term| matches!(term.op(), Op::Tag(_) | Op::Integer(_));
            let states_value =
                |fact: &&Term| *fact.op() == Op::Equal && fact.arg(0) == subject && is_value(fact.arg(1));
            left.iter().find(states_value).map_or(subject.clone(), |fact| fact.arg(1).clone())
        };
        formula.rewrite(|term, _| match (term.op(), term.args()) {
            _ if left.contains(term) => Some(Term::truth()),
            _ if left.contains(&term.not()) => Some(Term::falsity()),
            (Op::And | Op::Or | Op::Not | Op::Implies | Op::Label(_), _) => None,
            (op @ (Op::Equal | Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual), [a, b]) => {
                let decided = Term::new(op.clone(), &[value(a), value(b)]);
                Some(if decided.is_true() || decided.is_false() { decided } else { term.clone() })
            }
            (Op::InstanceOf(types), [object]) if left.contains(&object.not_null()) => {
                match (value(&object.unary(Op::TypeOf)).op(), &types.tags) {
                    (Op::Tag(tag), Some(tags)) => Some(Term::boolean(tags.contains(tag))),
                    _ => Some(term.clone()),
                }
            }
            _ => Some(term.clone()),
        })
    }

    /// The value, or if it is large a new constant that is assumed to equal it.
    pub fn named(&mut self, value: Term, like: &Symbol, fresh: &mut Fresh) -> Term {
        if value.size() <= LARGEST_VALUE || value.sort() == Sort::Heap {
            return value;
        }
        let constant = fresh.constant(like);
        self.assume(&constant.equals(&value));
        constant
    }

    /// A new constant for a variable, of which only its type is known.
    pub fn unknown(&mut self, variable: &Symbol, fresh: &mut Fresh) -> Term {
        let constant = fresh.constant(variable);
        self.assume(&constant.valid(&variable.domain, &self.modal.heap()));
        constant
    }

    /// Forgets the given locations, and lets objects come into being.
    pub fn anonymise(&mut self, locations: &Term, fresh: &mut Fresh) {
        let other = fresh.constant(&Symbol::simple("unknownHeap", Role::Constant, Sort::Heap));
        self.assume(&other.unary(Op::WellFormed));
        self.modal.set(&Symbol::heap(), self.modal.heap().anon(locations, &other));
    }

    /// An object that did not exist, now created with default values.
    pub fn allocate(&mut self, like: &Symbol, tag: &Name, fresh: &mut Fresh) -> Term {
        let (object, heap) = (fresh.constant(like), self.modal.heap());
        self.assume(&Term::and([object.not_null(), heap.created(&object).not(), object.has_tag(tag)]));
        self.modal.set(&Symbol::heap(), heap.binary(Op::Create, &object));
        object
    }

    /// `variable := value` where `guard` holds. A variable that has no value yet is dead where it does not.
    pub fn assign(&mut self, guard: &Term, variable: &Symbol, value: Term, fresh: &mut Fresh) {
        let value = self.modal.get(variable).map_or(value.clone(), |old| Term::ite(guard, &value, old));
        let value = self.named(value, variable, fresh);
        self.modal.set(variable, value);
    }
}

/// One application of a rule to a modality among the conclusions.
pub(super) struct Execution<'a> {
    pub environment: &'a Environment,
    pub obligation: &'a Obligation,
    pub fresh: &'a mut Fresh,
    /// Its program starts after the active statement.
    pub state: State,
    /// Where the active statement runs at all.
    pub guard: Term,
    active: Option<Shared<Statement>>,
}

impl<'a> Execution<'a> {
    pub fn new(
        environment: &'a Environment,
        obligation: &'a Obligation,
        goal: &Sequent,
        at: Position,
        fresh: &'a mut Fresh,
    ) -> Result<Self, Refusal> {
        let modal = goal.get(at).filter(|_| at.side == Side::Right).and_then(Modal::of);
        let mut modal = modal.ok_or(Refusal::Mismatch("the formula is not a program that is to be shown correct"))?;
        let (active, rest) =
            modal.code.split().map_or((None, Code::default()), |(first, rest)| (Some(first.clone()), rest.clone()));
        modal.code = rest;
        let state = State { sequent: goal.clone(), at, modal };
        let (guard, active) = match active.as_ref().map(|statement| &statement.kind) {
            Some(S::Guarded(guard, inner)) => (state.known(guard), Some(inner.clone())),
            _ => (Term::truth(), active),
        };
        Ok(Execution { environment, obligation, fresh, state, guard, active })
    }

    pub fn apply(mut self, rule: &Rule) -> Result<Inference, Refusal> {
        let mismatch = Err(Refusal::Mismatch("the rule is not for the active statement"));
        let Some(active) = self.active.take() else {
            return if matches!(rule, Rule::Execute) { Ok(self.empty_modality()) } else { mismatch };
        };
        let site = &active.site;
        if self.state.modal.heap().depth() > DEEPEST_HEAP {
            return Err(Refusal::TooLarge(site.clone()));
        }
        let is_plain = self.guard.is_true();
        Ok(match (rule, &active.kind) {
            (Rule::Execute, _) if self.guard.is_false() => self.step("guardFalse"),
            (Rule::IfMerge, S::If(condition, then, otherwise)) => self.if_merge(condition, then, otherwise),
            (Rule::UseMethodContract, S::Call(call)) => self.use_method_contract(call, site)?,
            (Rule::InlineMethod, S::Call(call)) => self.inline_method(call, site)?,
            (Rule::LoopInvariant, S::Loop(repeated)) if is_plain => self.loop_invariant(repeated, &active)?,
            (Rule::LoopUnwind, S::Loop(repeated)) if is_plain => self.loop_unwind(repeated, &active),
            (Rule::Execute, S::Assign(variable, value)) => self.assign_local(variable, value),
            (Rule::Execute, S::Declare(variable)) => self.declare_local(variable),
            (Rule::Execute, S::Store { object, field, value }) => self.assign_field(object, field, value),
            (Rule::Execute, S::Check(condition, fault)) => self.check(condition, *fault, site),
            (Rule::Execute, S::Assert(formula)) => self.assert(formula),
            (Rule::Execute, S::Assume(formula)) => self.assume("assume", formula),
            (Rule::Execute, S::Typed(formula)) => self.assume("wellTyped", formula),
            (Rule::Execute, _) if !is_plain => self.guard_split(&active),
            (Rule::Execute, S::Allocate { target, tag, length }) => self.allocate(target, tag, length),
            (Rule::Execute, S::If(condition, then, otherwise)) => self.if_split(condition, then, otherwise, site),
            (Rule::Execute, S::Unsupported(what)) => return Err(Refusal::Unsupported(what.clone(), site.clone())),
            (Rule::Execute, _) => self.control(&active)?,
            _ => return mismatch,
        })
    }

    pub fn step(self, name: &'static str) -> Inference {
        Inference::new(name, [self.state.onward()])
    }

    pub fn evaluate(&self, term: &Term) -> Term {
        self.state.modal.evaluate(term)
    }

    /// The formula where the guard holds, conjunct by conjunct so that each keeps its labels on top.
    pub fn guarded(&self, formula: &Term) -> Term {
        if self.guard.is_true() {
            return formula.clone();
        }
        Term::and(formula.labelled_conjuncts().iter().map(|conjunct| {
            let (labels, core) = conjunct.peeled();
            super::step::relabelled(&labels, &self.guard.implies(core))
        }))
    }

    /// ```text
    ///                 {u}φ
    /// emptyModality ─────────
    ///                {u}⟨⟩φ
    /// ```
    fn empty_modality(self) -> Inference {
        Inference::new("emptyModality", [self.state.showing(&self.evaluate(&self.state.modal.returned))])
    }

    /// ```text
    ///              {u ‖ x := t}⟨ω⟩φ
    /// assignLocal ──────────────────
    ///               {u}⟨x = t; ω⟩φ
    /// ```
    fn assign_local(mut self, variable: &Symbol, value: &Term) -> Inference {
        let value = self.evaluate(value);
        self.state.assign(&self.guard, variable, value, self.fresh);
        self.step("assignLocal")
    }

    /// ```text
    ///               {u ‖ x := c}⟨ω⟩φ
    /// declareLocal ──────────────────   c is fresh, and of type T
    ///                {u}⟨T x; ω⟩φ
    /// ```
    fn declare_local(mut self, variable: &Symbol) -> Inference {
        let value = self.state.unknown(variable, self.fresh);
        self.state.modal.set(variable, value);
        self.step("declareLocal")
    }

    /// ```text
    ///              {u ‖ heap := store(heap, o, f, t)}⟨ω⟩φ
    /// assignField ────────────────────────────────────────    and `assignArray` for an element
    ///                        {u}⟨o.f = t; ω⟩φ
    /// ```
    fn assign_field(mut self, object: &Term, field: &Term, value: &Term) -> Inference {
        let (heap, object, field) = (self.state.modal.heap(), self.evaluate(object), self.evaluate(field));
        let value = Term::ite(&self.guard, &self.evaluate(value), &heap.select(&object, &field));
        let value = self.state.named(value.clone(), &Symbol::simple("value", Role::Constant, value.sort()), self.fresh);
        self.state.modal.set(&Symbol::heap(), heap.store(&object, &field, &value));
        self.step(if matches!(field.op(), Op::Element(_)) { "assignArray" } else { "assignField" })
    }

    /// ```text
    ///           o ≠ null, ¬created(heap, o), typeOf(o) = T ⟹ {u ‖ heap := create(heap, o) ‖ x := o}⟨ω⟩φ
    /// allocate ──────────────────────────────────────────────────────────────────────────────────────────  o is fresh
    ///                                        ⟹ {u}⟨x = new T; ω⟩φ
    /// ```
    fn allocate(mut self, target: &Symbol, tag: &Name, length: &Option<(Term, Op)>) -> Inference {
        let length = length.as_ref().map(|(length, op)| (self.evaluate(length), op.clone()));
        let object = self.state.allocate(target, tag, self.fresh);
        if let Some((length, op)) = length {
            self.state.assume(&object.unary(op).equals(&length));
        }
        self.state.modal.set(target, object);
        self.step("allocate")
    }

    /// ```text
    ///            ¬c ⟹ {u}⟨throw new E; ω⟩φ     c ⟹ {u}⟨ω⟩φ
    /// nullCheck ─────────────────────────────────────────────    and the other faults' checks
    ///                   ⟹ {u}⟨check c else E; ω⟩φ
    /// ```
    /// Where no exception is allowed or caught, the first premise is `⟹ c`.
    fn check(mut self, condition: &Term, fault: Fault, site: &Site) -> Inference {
        let name = match fault {
            Fault::Null => "nullCheck",
            Fault::Bounds => "boundsCheck",
            Fault::Division => "divisionCheck",
            Fault::NegativeSize => "sizeCheck",
            Fault::Cast => "castCheck",
            Fault::ArrayStore => "arrayStoreCheck",
        };
        let condition = self.guard.implies(&self.evaluate(condition));
        if self.state.known(&condition).is_true() {
            return self.step(name);
        }
        let modal = &self.state.modal;
        let is_fatal =
            modal.thrown.plain().is_false() && !modal.code.iter().any(|later| matches!(later.kind, S::EndTry(_)));
        let failure = if is_fatal {
            self.state.showing(&condition.labelled(Claim::Fault(fault), site))
        } else {
            let mut state = self.state.assuming(&condition.not());
            let exception = state.allocate(
                &Symbol::simple("exception", Role::Constant, Sort::Ref),
                &fault.exception().into(),
                self.fresh,
            );
            state.then(&[S::Throw(exception).at(site)]).onward().named(Branch::Raises(fault))
        };
        self.state.assume(&condition);
        Inference::new(name, [failure, self.state.onward().named(Branch::Onward)])
    }

    /// ```text
    ///         ⟹ ψ     ψ ⟹ {u}⟨ω⟩φ
    /// assert ──────────────────────
    ///          ⟹ {u}⟨assert ψ; ω⟩φ
    /// ```
    /// At the end of a loop's body, where nothing follows, it is `loopEnd` and has only the first premise. That a
    /// `non_null` local is not null is shown and not assumed, so that the modifier leaves the later goals as they are.
    /// So is that a specification is well defined.
    fn assert(mut self, formula: &Term) -> Inference {
        let formula = self.guarded(&self.evaluate(formula));
        if self.state.modal.code.split().is_some_and(|(next, _)| next.kind == S::EndIteration) {
            return Inference::new("loopEnd", [self.state.showing(&formula)]);
        }
        let shown = self.state.obliging(&formula);
        if !matches!(formula.peeled().0.first().map(|label| &label.claim), Some(Claim::NonNull(_) | Claim::Defined)) {
            self.state.assume(&formula);
        }
        Inference::new("assert", shown.into_iter().chain([self.state.onward().named(Branch::Onward)]))
    }

    /// ```text
    ///            ψ ⟹ {u}⟨ω⟩φ
    /// assume ──────────────────────    and `wellTyped`, for a fact of Java's type system
    ///         ⟹ {u}⟨assume ψ; ω⟩φ
    /// ```
    fn assume(mut self, name: &'static str, formula: &Term) -> Inference {
        self.state.assume(&self.guard.implies(&self.evaluate(formula)));
        self.step(name)
    }

    /// ```text
    ///          c ⟹ {u}⟨p ω⟩φ     ¬c ⟹ {u}⟨q ω⟩φ
    /// ifSplit ────────────────────────────────────    `ifTrue` and `ifFalse` where c is known
    ///              ⟹ {u}⟨if (c) p else q ω⟩φ
    /// ```
    fn if_split(self, condition: &Term, then: &Block, otherwise: &Block, site: &Site) -> Inference {
        let name = match self.state.known(&self.evaluate(condition)).op() {
            Op::True => "ifTrue",
            Op::False => "ifFalse",
            _ => "ifSplit",
        };
        Inference::new(name, branches(self.state, condition, then, otherwise, site))
    }

    /// ```text
    ///          {u}⟨[c] p₁ … [c] pₙ [¬c] q₁ … [¬c] qₘ ω⟩φ
    /// ifMerge ────────────────────────────────────────────    c is evaluated once, here
    ///            {u}⟨if (c) {p₁ … pₙ} else {q₁ … qₘ} ω⟩φ
    /// ```
    /// `[c] p` runs `p` only if `c`. An assignment `[c] x = t` is then `x := c ? t : x`, on the same branch.
    fn if_merge(mut self, condition: &Term, then: &Block, otherwise: &Block) -> Inference {
        let name = Symbol::simple("condition", Role::Constant, Sort::Bool);
        let condition = self.evaluate(condition);
        let condition = self.state.named(condition, &name, self.fresh);
        for (block, condition) in [(otherwise, condition.not()), (then, condition)] {
            if !block.is_empty() {
                let guard = self.state.named(Term::and([self.guard.clone(), condition]), &name, self.fresh);
                self.state.push_guarded(&guard, block);
            }
        }
        self.step("ifMerge")
    }

    /// ```text
    ///             g ⟹ {u}⟨p ω⟩φ     ¬g ⟹ {u}⟨ω⟩φ
    /// guardSplit ──────────────────────────────────
    ///                    ⟹ {u}⟨[g] p ω⟩φ
    /// ```
    fn guard_split(self, active: &Shared<Statement>) -> Inference {
        let premise = |guard: Term, block: &[Shared<Statement>]| {
            self.state.assuming(&guard).then(block).onward().named(Branch::Assuming(guard))
        };
        Inference::new(
            "guardSplit",
            [premise(self.guard.clone(), std::slice::from_ref(active)), premise(self.guard.not(), &[])],
        )
    }
}

/// The ways through an `if` that the assumptions do not rule out.
pub(super) fn branches(state: State, condition: &Term, then: &Block, otherwise: &Block, site: &Site) -> Vec<Premise> {
    let condition = state.modal.evaluate(condition);
    let innermost =
        state.modal.code.iter().find_map(|later| if let S::EndLoop { exit } = later.kind { Some(exit) } else { None });
    let is_guard = then.is_empty()
        && matches!(&otherwise[..], [only] if only.site == *site && innermost.is_some_and(|exit| only.kind == S::Break(exit)));
    let names = if is_guard {
        [Branch::InvariantPreserved, Branch::AfterLoop]
    } else {
        [true, false].map(|value| Branch::Condition(site.clone(), value))
    };
    let ways = [(condition.clone(), then), (condition.not(), otherwise)].into_iter().zip(names);
    let decided = state.known(&condition);
    let ruled_out = if decided.is_true() { Some(1) } else { decided.is_false().then_some(0) };
    let possible = ways.enumerate().filter(|(way, _)| Some(*way) != ruled_out);
    possible
        .map(|(_, ((condition, block), name))| state.assuming(&condition).then(block).onward().named(name))
        .collect()
}
