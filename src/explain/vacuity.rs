//! Assumptions that contradict each other, from which anything can be proved.
//!
//! A warning always rests on a checked certificate. Code that cannot be reached is not reported.

use super::branch::{Executed, conclusion, executed};
use super::sentences::Conjunct;
use super::{Problem, Subject, method_name};
use crate::kernel::{Basis, Branch, NodeId, Proof, Rule};
use crate::logic::{Claim, Contains, Domain, Name, Op, Sequent, Side, Site, StatementKind, Substitution, Symbol, Term};
use crate::program::{Changes, Reads};
use crate::solver::Budget;
use crate::strategy::{Expansion, Prover};
use crate::translation::{Case, Contract, DutyKind, Signature, admissible};
use StatementKind as S;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

/// For finding a contradiction, which is tried after every edit.
const GLANCE: Budget = Budget::QUICK.times(2);
/// For finding that it was there already, which is tried only once one is found.
const SCRUTINY: Budget = Budget::QUICK.times(40);

const CONSEQUENCE: &str = "so anything can be proved from it";

struct Auditor<'a, 'p, 'm> {
    subject: Subject<'a>,
    prover: &'p mut Prover<'m>,
    cleared: &'p mut Cleared,
    /// Each call is looked into, whether or not the proof shows signs of a contradiction.
    suspects_calls: bool,
}

/// The callees whose contracts showed no contradiction, each with what that has read. Checks see other contracts.
#[derive(Default)]
pub struct Cleared(FxHashMap<(Name, bool), Reads>);

impl Cleared {
    pub fn revise(&mut self, changes: &Changes) {
        self.0.retain(|_, reads| !changes.affect(reads));
    }
}

/// The assumptions of a proof that are contradictory.
pub fn vacuity(subject: Subject, prover: &mut Prover, cleared: &mut Cleared) -> Vec<Problem> {
    audit(Auditor { subject, prover, cleared, suspects_calls: false })
}

/// The same, at a greater cost, for a closed proof that uses a contract which may be false.
pub fn vacuity_of_calls(subject: Subject, prover: &mut Prover, cleared: &mut Cleared) -> Vec<Problem> {
    audit(Auditor { subject, prover, cleared, suspects_calls: true })
}

fn audit(mut auditor: Auditor) -> Vec<Problem> {
    let proof = auditor.subject.proof;
    if let Some(core) = auditor.contradiction(&proof[Proof::ROOT].sequent.left, GLANCE) {
        return Vec::from_iter(auditor.entry(&core));
    }
    let (mut calls, mut assumed) = (IndexMap::<Name, Vec<Executed>>::new(), IndexMap::<Site, Vec<Executed>>::new());
    let is_closed = proof.is_closed();
    for (id, applied) in proof.subtree(Proof::ROOT).filter_map(|id| Some((id, proof[id].applied.as_ref()?))) {
        let step = || executed(proof, *proof[id].children.last()?);
        match &applied.basis {
            Basis::Contract { method, .. } => calls.entry(method.clone()).or_default().extend(step()),
            // An invariant that has been shown to hold on entry is not contradictory.
            _ if applied.name == "assume" || (matches!(applied.step.rule, Rule::LoopInvariant) && !is_closed) => {
                step().into_iter().for_each(|step| assumed.entry(step.statement.site.clone()).or_default().push(step));
            }
            _ => {}
        }
    }
    let mut warnings: Vec<Problem> = calls.iter().filter_map(|(callee, steps)| auditor.callee(callee, steps)).collect();
    warnings.extend(assumed.values().filter_map(|steps| match &steps[0].statement.kind {
        S::Loop(repeated) => auditor.loop_invariant(repeated.invariant.as_ref()?, &steps[0]),
        _ => auditor.assumption(steps),
    }));
    warnings
}

/// Whether it only says that some value is an object of its type. Any number of such formulas can hold together.
fn is_typing(hypothesis: &Term) -> bool {
    let is_null = |term: &Term| *term.op() == Op::Equal && *term.arg(1).op() == Op::Null;
    match hypothesis.op() {
        Op::WellFormed | Op::Created => true,
        Op::InstanceOf(types) => {
            hypothesis.arg(0).symbol().is_some_and(|value| value.domain == Domain::Instance(types.clone()))
        }
        Op::Not => is_null(hypothesis.arg(0)),
        Op::Or => {
            is_null(hypothesis.arg(0))
                && matches!(hypothesis.args(), [_, typed] if matches!(typed.op(), Op::InstanceOf(_)))
        }
        _ => false,
    }
}

fn constant(variable: &Symbol, index: u32) -> Term {
    Term::apply(&variable.constant(index), &[])
}

/// Constants for a contract's variables on entry, and what the JVM guarantees of them.
fn arbitrary_call(signature: &Signature) -> (Substitution, Term) {
    let (heap, inputs): (_, Vec<Term>) =
        (constant(&Symbol::heap(), 0), signature.parameters.iter().map(|p| constant(p, 0)).collect());
    let mut values: Substitution = signature.parameters.iter().zip(&inputs).collect();
    values.set(&Symbol::heap(), &heap);
    values.set(&Symbol::old_heap(), &heap);
    (values, admissible(&heap, &signature.parameters, &inputs))
}

fn is_invariant(conjunct: &Term) -> bool {
    conjunct.peeled().0.first().is_some_and(|label| matches!(label.claim, Claim::Invariant(_)))
}

impl Auditor<'_, '_, '_> {
    fn expand(&self, left: &[Term], right: &[Term]) -> Expansion {
        let sequent = Sequent { left: left.into(), right: right.into() };
        Expansion::new(&sequent, self.subject.definitions, self.subject.proof.obligation())
    }

    /// The expanded formulas that cannot all hold.
    fn contradiction(&mut self, formulas: &[Term], budget: Budget) -> Option<Vec<Term>> {
        let expansion = self.expand(formulas, &[]);
        let hypotheses = expansion.hypotheses();
        if hypotheses.iter().any(Term::is_false) {
            return Some(vec![Term::falsity()]);
        }
        if hypotheses.iter().all(is_typing) {
            return None;
        }
        let found = self.prover.refute(&hypotheses, budget).ok()?;
        // A contradiction among the clauses themselves can be named.
        let (lemma, renaming) = self.prover.refute(&expansion.stated(), GLANCE).unwrap_or(found);
        lemma.instance(&renaming).ok()
    }

    /// A warning that names the conjuncts of `clauses` that the contradiction uses.
    fn warning(&self, what: &str, clauses: &Term, core: &[Term], site: Option<&Site>) -> Problem {
        let subject = self.subject;
        let mut guilty = self.expand(&[], std::slice::from_ref(clauses)).conclusions[0].labelled_conjuncts();
        guilty
            .retain(|part| Sequent::hypotheses_of(Side::Left, part).iter().any(|hypothesis| core.contains(hypothesis)));
        let conjuncts: Vec<Conjunct> = guilty.iter().map(|part| Conjunct::of(&part.peeled().0)).collect();
        let mut texts: Vec<String> = conjuncts
            .iter()
            .filter_map(|conjunct| {
                let def = conjunct.placeholder.map(|name| format!(" (in the def of `{name}`)"));
                Some(conjunct.text(subject)? + &def.unwrap_or_default())
            })
            .collect();
        texts.dedup();
        let detail = match &texts[..] {
            [] => String::new(),
            [only] => format!(": {only} cannot hold"),
            [first, second] => format!(": {first} and {second} cannot both hold"),
            [others @ .., last] => format!(": {} and {last} cannot all hold", others.join(", ")),
        };
        let main = conjuncts.iter().rfind(|conjunct| conjunct.placeholder.is_some()).or(conjuncts.last());
        let clause = main.and_then(|conjunct| subject.place(conjunct.site?));
        Problem {
            message: format!("{what} is contradictory, {CONSEQUENCE}{detail}"),
            place: site
                .and_then(|site| subject.place(site))
                .or(clause.clone())
                .or(subject.sources.place(subject.duty.span)),
            clause,
            placeholder: main.and_then(|conjunct| conjunct.placeholder).map(|name| name.to_string()),
            node: None,
        }
    }

    /// For a root whose assumptions are contradictory. A case that only some subclass never meets is not reported.
    fn entry(&mut self, core: &[Term]) -> Option<Problem> {
        let (proof, duty) = (self.subject.proof, self.subject.duty);
        let invariant = format!("the invariant of `{}`", duty.class);
        let root = &proof[Proof::ROOT].sequent.left;
        let is_defined =
            |formula: &&Term| formula.symbol().is_some_and(|symbol| symbol.role == crate::logic::Role::Invariant);
        let invariants = Term::and(root.iter().filter(is_defined).cloned());
        let id = match &duty.kind {
            DutyKind::Contract { case, .. } | DutyKind::MethodAccessible(case) => *case,
            _ => return Some(self.warning(&invariant, &invariants, core, None)),
        };
        let (signature, case) = proof.environment().case(id)?;
        let (values, admitted) = arbitrary_call(&signature);
        let requires = values.apply(&case.requires);
        let stated = Term::and(requires.labelled_conjuncts().into_iter().filter(|part| !is_invariant(part)));
        // Without the case's own clauses, the root still says which class the receiver has.
        let unstated: Vec<Term> =
            root.iter().filter(|formula| is_defined(formula) || is_about_class(formula)).cloned().collect();
        if let Some(core) = self.contradiction(&unstated, SCRUTINY) {
            return Some(self.warning(&invariant, &invariants, &core, None));
        }
        if let Some(core) = self.contradiction(&[admitted.clone(), stated.clone()], GLANCE) {
            return Some(self.warning("the precondition", &stated, &core, None));
        }
        let core = self.contradiction(&[admitted, requires.clone()], SCRUTINY)?;
        Some(self.warning("the precondition, together with the invariant,", &requires, &core, None))
    }

    fn callee(&mut self, key: &Name, calls: &[Executed]) -> Option<Problem> {
        let program = self.subject.definitions.program();
        self.subject.definitions.method(key).filter(|id| !program.is_library(program[*id].class))?;
        let contract = self.subject.proof.environment().contract(key)?.ok()?;
        let what = || format!("the postcondition of `{}`", method_name(key));
        let site = &calls.first()?.statement.site;
        if let Some((promise, core)) = self.impossible_case(key) {
            return Some(self.warning(&what(), &promise, &core, Some(site)));
        }
        let always_returns = |case: &std::rc::Rc<Case>| case.thrown.plain().is_false() && case.diverges.is_false();
        let call =
            calls.iter().filter(|_| contract.cases.iter().all(always_returns)).find(|call| self.ends_path(call))?;
        let what = format!("for the call{}, {}", self.subject.at_site(&call.statement.site), what());
        Some(self.warning(&what, &Term::truth(), &[], Some(&call.statement.site)))
    }

    fn impossible_case(&mut self, callee: &Name) -> Option<(Term, Vec<Term>)> {
        let (environment, key) = (self.subject.proof.environment(), (callee.clone(), self.subject.duty.is_check()));
        if let Some(reads) = self.cleared.0.get(&key) {
            reads.repeat();
            return None;
        }
        let (found, reads) = Reads::of(|| {
            let contract = environment.contract(callee)?.ok()?;
            contract.cases.iter().find_map(|case| self.impossible(&contract, case))
        });
        self.cleared.0.extend(found.is_none().then_some((key, reads)));
        found
    }

    /// What a case promises, and why nothing can keep that promise although the method may be called and must end.
    fn impossible(&mut self, contract: &Contract, case: &Case) -> Option<(Term, Vec<Term>)> {
        let (mut values, admitted) = arbitrary_call(&contract.signature);
        let mut formulas = vec![admitted, values.apply(&case.requires), values.apply(&case.diverges).not()];
        let (before, other) = (constant(&Symbol::heap(), 0), constant(&Symbol::heap(), 1));
        let after =
            if case.strictly_nothing { before.clone() } else { before.anon(&values.apply(&case.frame), &other) };
        values.set(&Symbol::heap(), &after);
        values.set(&Symbol::exception(), &constant(&Symbol::exception(), 1));
        let mut typing = vec![other.unary(Op::WellFormed)];
        if let Some(result) = &contract.signature.result {
            values.set(result, &constant(result, 1));
            typing.push(constant(result, 1).valid(&result.domain, &after));
        }
        let returned = Term::and([case.returned.clone(), case.invariants.clone()]);
        let promise = if case.thrown.plain().is_false() { returned } else { Term::or([returned, case.thrown.clone()]) };
        let promise = values.apply(&promise);
        formulas.extend([Term::and(typing), promise.clone()]);
        let core = self.contradiction(&formulas, GLANCE)?;
        self.contradiction(&formulas[..3], SCRUTINY).is_none().then_some((promise, core))
    }

    /// Whether a call whose precondition is proved turns a path that can be taken into one that cannot.
    fn ends_path(&mut self, call: &Executed) -> bool {
        let proof = self.subject.proof;
        let is_precondition = |id: &&NodeId| matches!(proof[**id].branch, Some(Branch::Showing(_)));
        let mut preconditions =
            proof[call.premise].parent.iter().flat_map(|id| &proof[*id].children).filter(is_precondition);
        (self.suspects_calls || seems_dead(proof, call.premise))
            && preconditions.all(|id| proof.open_goals(*id).next().is_none())
            && self.is_dead_after(call)
            && !self.is_dead_before(call)
    }

    fn is_dead(&mut self, node: NodeId, step: &Executed, budget: Budget) -> bool {
        let known = self.subject.proof[node].sequent.left.iter().chain(&step.guard);
        self.contradiction(&known.cloned().collect::<Vec<_>>(), budget).is_some()
    }

    fn is_dead_after(&mut self, step: &Executed) -> bool {
        self.is_dead(step.premise, step, GLANCE)
    }

    fn is_dead_before(&mut self, step: &Executed) -> bool {
        self.subject.proof[step.premise].parent.is_none_or(|node| self.is_dead(node, step, SCRUTINY))
    }

    /// An `assume` that no path gets past, though some path reaches it.
    fn assumption(&mut self, steps: &[Executed]) -> Option<Problem> {
        let site = &steps[0].statement.site;
        self.subject.quote(site).filter(|text| !text.starts_with("`halt"))?;
        let is_wall =
            steps.iter().all(|step| self.is_dead_after(step)) && !steps.iter().all(|step| self.is_dead_before(step));
        is_wall.then(|| {
            self.warning(&format!("the `assume`{}", self.subject.at_site(site)), &Term::truth(), &[], Some(site))
        })
    }

    /// An invariant that holds in no state at all, on a loop that can be reached.
    fn loop_invariant(&mut self, invariant: &Term, step: &Executed) -> Option<Problem> {
        // Constants are told apart by name and index, and variables by their method too.
        let mut seen: Vec<Symbol> = Vec::new();
        let anywhere = invariant.with_variables(|variable| {
            let index = seen.iter().position(|other| other == variable).unwrap_or(seen.len());
            seen.push(variable.clone());
            Some(constant(variable, index as u32))
        });
        let core =
            self.contradiction(std::slice::from_ref(&anywhere), GLANCE).filter(|_| !self.is_dead_before(step))?;
        Some(self.warning("the loop invariant", &anywhere, &core, None))
    }
}

/// Whether it says which class an object has, or that it is one at all.
fn is_about_class(formula: &Term) -> bool {
    match formula.op() {
        Op::Equal => *formula.arg(0).op() == Op::TypeOf,
        Op::Or if formula.args().iter().all(is_about_class) => true,
        _ => is_typing(formula),
    }
}

/// Whether the proof from this node on shows signs of resting on a contradiction.
fn seems_dead(proof: &Proof, node: NodeId) -> bool {
    let mut has_sign = false;
    for leaf in proof.subtree(node).filter(|id| proof[*id].children.is_empty()) {
        match needs_conclusion(proof, leaf) {
            Some(false) => has_sign = true,
            Some(true) if proof[leaf].is_abstract || conclusion(proof, leaf).is_none() => {}
            _ => return false,
        }
    }
    has_sign
}

/// Whether a leaf's proof uses what is to be shown there. `None` if it is open.
fn needs_conclusion(proof: &Proof, leaf: NodeId) -> Option<bool> {
    let sequent = &proof[leaf].sequent;
    Some(match &proof[leaf].applied.as_ref()?.step.rule {
        Rule::Solver(lemma, renaming) => {
            let core = lemma.instance(renaming).ok()?;
            sequent
                .right
                .iter()
                .flat_map(|formula| Sequent::hypotheses_of(Side::Right, formula))
                .any(|part| core.contains(&part))
        }
        _ => !sequent.left.iter().any(|formula| !formula.contains(Contains::Modality) && formula.plain().is_false()),
    })
}
