//! The rules of first-order logic.

use super::step::{Branch, Fresh, Inference, Premise, Refusal, relabelled};
use crate::logic::{Contains, Op, Position, Role, Sequent, Side, Sort, Symbol, Term};

/// Whether `close` applies.
pub fn closes(goal: &Sequent) -> bool {
    let is_first_order = |formula: &&Term| !formula.contains(Contains::Modality);
    goal.left.iter().filter(is_first_order).any(|formula| formula.plain().is_false())
        || goal.right.iter().filter(is_first_order).any(|formula| goal.states(formula))
}

/// ```text
/// close ───────────────     ─────────────────     ────────────────
///        Γ, φ ⟹ φ, Δ        Γ, false ⟹ Δ          Γ ⟹ true, Δ
/// ```
pub(super) fn close(goal: &Sequent) -> Result<Inference, Refusal> {
    if closes(goal) {
        Ok(Inference::new("close", []))
    } else {
        Err(Refusal::Mismatch("no conclusion is among the assumptions"))
    }
}

/// ```text
///            Γ, φ, ψ ⟹ Δ                Γ ⟹ φ, Δ   Γ ⟹ ψ, Δ               Γ ⟹ φ, Δ
/// andLeft ───────────────     andRight ──────────────────────     notLeft ───────────
///           Γ, φ ∧ ψ ⟹ Δ                    Γ ⟹ φ ∧ ψ, Δ                  Γ, ¬φ ⟹ Δ
///
///            Γ ⟹ φ[c/x], Δ
/// allRight ─────────────────   c is fresh
///            Γ ⟹ ∀x. φ, Δ
/// ```
/// `orRight`, `orLeft`, `notRight` and `exLeft` are their duals. `impLeft`, `impRight`, `equivLeft`, `equivRight` and
/// `ifThenElseSplit` follow the connectives' truth tables.
pub(super) fn decompose(goal: &Sequent, at: Position, fresh: &mut Fresh) -> Result<Inference, Refusal> {
    use Side::{Left, Right};
    let formula = &goal.side(at.side)[at.index];
    let (labels, core) = formula.peeled();
    let with =
        |parts: &[Term]| goal.replaced(at, &parts.iter().map(|part| relabelled(&labels, part)).collect::<Vec<_>>());
    let assuming = |sequent: Sequent, formula: &Term| {
        Premise::only(sequent.added(Left, std::slice::from_ref(formula))).named(Branch::Assuming(formula.clone()))
    };
    let showing = |sequent: Sequent, formula: &Term| {
        Premise::only(sequent.added(Right, std::slice::from_ref(formula))).named(Branch::Showing(formula.clone()))
    };
    let one = |name: &'static str, sequent: Sequent| Inference::new(name, [Premise::only(sequent)]);
    Ok(match (core.op(), at.side, core.args()) {
        (Op::And, Left, _) => one("andLeft", goal.replaced(at, &formula.labelled_conjuncts())),
        (Op::And, Right, _) => {
            let show =
                |part: Term| Premise::only(goal.replaced(at, std::slice::from_ref(&part))).named(Branch::Showing(part));
            Inference::new("andRight", formula.labelled_conjuncts().into_iter().map(show))
        }
        (Op::Or, Left, parts) => Inference::new("orLeft", parts.iter().map(|part| assuming(with(&[]), part))),
        (Op::Or, Right, parts) => one("orRight", with(parts)),
        (Op::Not, Left, parts) => one("notLeft", with(&[]).added(Right, parts)),
        (Op::Not, Right, parts) => one("notRight", with(&[]).added(Left, &[relabelled(&labels, &parts[0])])),
        (Op::Implies, Left, [a, b]) => Inference::new("impLeft", [showing(with(&[]), a), assuming(with(&[]), b)]),
        (Op::Implies, Right, [a, _]) => one("impRight", with(&core.args()[1..]).added(Left, std::slice::from_ref(a))),
        (Op::Equal, Left, [a, b]) if a.sort() == Sort::Bool => {
            let cases = [Term::and([a.clone(), b.clone()]), Term::and([a.not(), b.not()])];
            Inference::new("equivLeft", cases.iter().map(|case| assuming(with(&[]), case)))
        }
        (Op::Equal, Right, [a, b]) if a.sort() == Sort::Bool => {
            Inference::new("equivRight", [assuming(with(&core.args()[1..]), a), assuming(with(&core.args()[..1]), b)])
        }
        (Op::Ite, _, [condition, ..]) => {
            let (then, otherwise) = (with(&core.args()[1..2]), with(&core.args()[2..]));
            Inference::new("ifThenElseSplit", [assuming(then, condition), assuming(otherwise, &condition.not())])
        }
        (Op::Forall(binder), Right, [body]) | (Op::Exists(binder), Left, [body]) => {
            let constant = fresh.constant(&Symbol::simple(&binder.name, Role::Constant, binder.sort));
            one(if at.side == Right { "allRight" } else { "exLeft" }, with(&[instance(body, &constant)]))
        }
        _ => return Err(Refusal::Mismatch("no propositional or quantifier rule takes this formula apart")),
    })
}

fn instance(body: &Term, value: &Term) -> Term {
    let instance = body.instantiated(value);
    if *instance.op() == Op::Trigger { instance.arg(0).clone() } else { instance }
}

/// A term from outside must be closed and first-order, and must not take a name that a later rule may hand out.
fn admit(term: &Term, sort: Sort, fresh: &Fresh) -> Result<(), Refusal> {
    if term.sort() != sort {
        return Err(Refusal::Mismatch("the term has the wrong type"));
    }
    if term.loose() > 0 || term.contains(Contains::Modality) || term.contains(Contains::Variable) {
        return Err(Refusal::Mismatch("the term must not mention a program or an unbound variable"));
    }
    let mut is_known = true;
    term.walk(&mut |part| {
        is_known &= part.symbol().is_none_or(|symbol| symbol.role != Role::Constant || symbol.index < fresh.0);
        true
    });
    if is_known { Ok(()) } else { Err(Refusal::Mismatch("the term names a constant that this branch does not have")) }
}

/// ```text
///          Γ, ∀x. φ, φ[t/x] ⟹ Δ                Γ ⟹ φ[t/x], ∃x. φ, Δ
/// allLeft ──────────────────────      exRight ──────────────────────
///              Γ, ∀x. φ ⟹ Δ                        Γ ⟹ ∃x. φ, Δ
/// ```
pub(super) fn instantiate(goal: &Sequent, at: Position, term: &Term, fresh: &Fresh) -> Result<Inference, Refusal> {
    let (labels, core) = goal.side(at.side)[at.index].peeled();
    let (name, binder) = match (core.op(), at.side) {
        (Op::Forall(binder), Side::Left) => ("allLeft", binder),
        (Op::Exists(binder), Side::Right) => ("exRight", binder),
        _ => return Err(Refusal::Mismatch("only an assumed `\\forall` or a concluded `\\exists` takes a term")),
    };
    admit(term, binder.sort, fresh)?;
    Ok(Inference::new(name, [Premise::only(goal.added(at.side, &[relabelled(&labels, &instance(core.arg(0), term))]))]))
}

/// ```text
///            Γ, c ≤ b ⟹ φ[c/x], Δ     Γ, b < c, φ[c - 1/x], ∀x. b ≤ x < c → φ ⟹ φ[c/x], Δ
/// induction ───────────────────────────────────────────────────────────────────────────────   c is fresh
///                                         Γ ⟹ ∀x. φ, Δ
/// ```
/// If `φ` holds up to `b` and fails somewhere, there is a least `c` at which it fails.
pub(super) fn induction(goal: &Sequent, at: Position, start: &Term, fresh: &mut Fresh) -> Result<Inference, Refusal> {
    let (labels, core) = goal.side(at.side)[at.index].peeled();
    let binder = match (core.op(), at.side) {
        (Op::Forall(binder), Side::Right) if binder.sort == Sort::Int && !core.contains(Contains::Modality) => binder,
        _ => return Err(Refusal::Mismatch("induction needs a concluded `\\forall` over integers")),
    };
    admit(start, Sort::Int, fresh)?;
    let (body, constant) = (core.arg(0), fresh.constant(&Symbol::simple(&binder.name, Role::Constant, Sort::Int)));
    let shown = goal.replaced(at, &[relabelled(&labels, &instance(body, &constant))]);
    let previous = instance(body, &constant.binary(Op::Subtract, &Term::integer(1))).plain();
    let is_earlier = Term::raw(Op::Bound(0, Sort::Int), &[]).between(start, &constant);
    let earlier = is_earlier.implies(&body.plain()).unary(core.op().clone());
    let base = shown.added(Side::Left, &[constant.binary(Op::LessEqual, start)]);
    let step = shown.added(Side::Left, &[start.binary(Op::Less, &constant), previous, earlier]);
    let premises = [Premise::only(base).named(Branch::BaseCase), Premise::only(step).named(Branch::InductionStep)];
    Ok(Inference::new("induction", premises))
}

/// ```text
///      Γ, φ ⟹ Δ    Γ ⟹ φ, Δ
/// cut ───────────────────────
///             Γ ⟹ Δ
/// ```
pub(super) fn cut(goal: &Sequent, formula: &Term, fresh: &Fresh) -> Result<Inference, Refusal> {
    admit(formula, Sort::Bool, fresh)?;
    let premise = |side: Side| Premise::only(goal.added(side, std::slice::from_ref(formula)));
    let (used, shown) = (Branch::Assuming(formula.clone()), Branch::Showing(formula.clone()));
    Ok(Inference::new("cut", [premise(Side::Left).named(used), premise(Side::Right).named(shown)]))
}

/// ```text
///          Γ, s = t ⟹ φ[t/s], Δ
/// applyEq ──────────────────────    and likewise for an assumption φ
///            Γ, s = t ⟹ φ, Δ
/// ```
pub(super) fn apply_eq(goal: &Sequent, at: Position, equation: usize, reversed: bool) -> Result<Inference, Refusal> {
    let core =
        goal.left.get(equation).filter(|_| at != Position { side: Side::Left, index: equation }).map(|f| f.peeled().1);
    let Some(core) = core.filter(|core| *core.op() == Op::Equal) else {
        return Err(Refusal::Mismatch("the assumption is not another formula's equation"));
    };
    let (from, to) = (core.arg(reversed as usize), core.arg(!reversed as usize));
    // Under a modality a program variable means something else. Fields and divisors must stay written out.
    if core.contains(Contains::Variable) || from.sort() == Sort::Field || from.as_integer().is_some() {
        return Err(Refusal::Mismatch("a numeral, a field or a program variable cannot be rewritten"));
    }
    let formula = &goal.side(at.side)[at.index];
    let rewritten = formula.rewrite(|term, _| (term == from).then(|| to.clone()));
    if rewritten == *formula {
        return Err(Refusal::Mismatch("the formula does not have that side of the equation"));
    }
    Ok(Inference::new("applyEq", [Premise::only(goal.replaced(at, &[rewritten]))]))
}
