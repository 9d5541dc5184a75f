//! From the rule in a command to a step for the kernel.
//!
//! A command names its rule as the tree does. Where several steps have one name, a hash after a `:` chooses: the
//! symbol or axiom of a definitional rule, or the equation of `applyEq`, which a further `:reversed` turns round.

use super::digest::{self, Digests, are_alike};
use crate::explain::Subject;
use crate::kernel::{NodeId, Rule, Step};
use crate::logic::{Contains, Op, Position, Sequent, Side, Sort, Symbol, Term};
use crate::manual::cards::RuleCard;
use crate::manual::term_reader::{self, Fit};
use crate::strategy::{Prover, program_position};
use indexmap::IndexSet;

/// Rewriting again and again can make a formula too deep for the stack, or too large to search.
const DEEPEST_FORMULA: u32 = 1_200;
const LARGEST_FORMULA: u32 = 50_000;

const DECOMPOSING: [&str; 13] = [
    "andLeft",
    "andRight",
    "orLeft",
    "orRight",
    "notLeft",
    "notRight",
    "impLeft",
    "impRight",
    "equivLeft",
    "equivRight",
    "ifThenElseSplit",
    "allRight",
    "exLeft",
];

/// What a command asks for, with its target where that is now.
pub struct Request<'a> {
    pub rule: &'a str,
    pub at: Option<Position>,
    pub term: Option<&'a str>,
    pub fit: Fit,
}

/// The expansions of the goal's symbols, and those of their axioms that it does not have yet.
pub fn definitional_rules(subject: Subject, node: NodeId) -> Vec<Rule> {
    let Subject { proof, definitions, .. } = subject;
    let sequent = &proof[node].sequent;
    let formulas = sequent.right.iter().chain(sequent.left.iter()).filter(|it| it.contains(Contains::Defined));
    let symbols: IndexSet<Symbol> = formulas.flat_map(|formula| formula.mentioned().to_vec()).collect();
    let mut rules = Vec::new();
    for symbol in symbols {
        let axioms = definitions.axioms(&symbol, proof.obligation());
        let new = axioms.iter().filter(|axiom| !sequent.left.contains(&axiom.formula));
        rules.extend(new.map(|axiom| Rule::UseAxiom(symbol.clone(), axiom.name.clone())));
        rules.extend(definitions.definition(&symbol).map(|_| Rule::Expand(symbol)));
    }
    rules
}

/// What a command calls a step that the kernel calls `name`.
pub fn rule_text(name: &str, rule: &Rule, sequent: &Sequent) -> String {
    match (rule, digest::definitional(rule)) {
        (_, Some(choice)) => format!("{name}:{choice:x}"),
        (Rule::ApplyEq { equation, reversed }, _) => {
            let choice = Digests::default().formula(&sequent.left[*equation]);
            format!("{name}:{choice:x}{}", if *reversed { ":reversed" } else { "" })
        }
        _ => name.into(),
    }
}

/// The sort of the term that `allLeft` or `exRight` needs here.
pub fn instance_sort(sequent: &Sequent, at: Position) -> Option<Sort> {
    match (sequent.get(at)?.peeled().1.op(), at.side) {
        (Op::Forall(binder), Side::Left) | (Op::Exists(binder), Side::Right) => Some(binder.sort),
        _ => None,
    }
}

fn equations(sequent: &Sequent, choice: Option<u32>, reversed: bool) -> Vec<Rule> {
    let mut digests = Digests::default();
    let hashes = sequent.left.iter().map(|formula| digests.formula(formula)).enumerate();
    let mut alike: Vec<_> = hashes.filter(|(_, hash)| choice.is_none_or(|choice| are_alike(*hash, choice))).collect();
    alike.sort_by_key(|(_, hash)| Some(*hash) != choice);
    alike.into_iter().map(|(equation, _)| Rule::ApplyEq { equation, reversed }).collect()
}

fn is_unwieldy(formula: &Term) -> bool {
    let mut count = 0;
    formula.walk(&mut |_| {
        count += 1;
        count <= LARGEST_FORMULA
    });
    formula.depth() > DEEPEST_FORMULA || count.max(formula.size()) > LARGEST_FORMULA
}

/// The steps that the request may mean, best first.
fn candidates(subject: Subject, node: NodeId, request: &Request, prover: &mut Prover) -> Result<Vec<Step>, String> {
    let sequent = &subject.proof[node].sequent;
    let mut words = request.rule.split(':');
    let (name, choice) = (words.next().unwrap_or_default(), words.next().filter(|choice| !choice.is_empty()));
    let unknown = || format!("there is no rule `{}`", request.rule.chars().take(60).collect::<String>());
    let choice = choice.map(|choice| u32::from_str_radix(choice, 16).map_err(|_| unknown())).transpose()?;
    let typed = |sort: Sort| {
        let text = request.term.ok_or_else(|| format!("`{name}` needs a term"))?;
        term_reader::read(subject, node, text, sort, request.fit)
    };
    let target = || request.at.ok_or_else(|| format!("`{name}` needs a formula to work on"));
    let on_program = |rule: Rule| Vec::from_iter(request.at.or(program_position(sequent)).map(|at| rule.at(at)));
    Ok(match name {
        "close" => vec![Rule::Close.anywhere()],
        "solver" => {
            let hypotheses: Vec<Term> = sequent.hypotheses().into_iter().collect();
            let (lemma, renaming) = prover.refute(&hypotheses, prover.budget()).map_err(|failure| {
                let why = if failure.is_saturated { "found no proof" } else { "ran out of budget" };
                let is_folded = !definitional_rules(subject, node).is_empty();
                format!(
                    "the solver {why}{}",
                    if is_folded { "; it sees only the definitions that are expanded" } else { "" }
                )
            })?;
            vec![Rule::Solver(lemma, renaming).anywhere()]
        }
        "cut" => vec![Rule::Cut(typed(Sort::Bool)?).anywhere()],
        "induction" => vec![Rule::Induction(typed(Sort::Int)?).at(target()?)],
        "hide" => vec![Rule::Hide.at(target()?)],
        "allLeft" | "exRight" => match instance_sort(sequent, target()?) {
            Some(sort) => vec![Rule::Instantiate(typed(sort)?).at(target()?)],
            None => Vec::new(),
        },
        "applyEq" => {
            let (at, reversed) = (target()?, words.next() == Some("reversed"));
            equations(sequent, choice, reversed).into_iter().map(|rule| rule.at(at)).collect()
        }
        "ifMerge" => on_program(Rule::IfMerge),
        "useMethodContract" => on_program(Rule::UseMethodContract),
        "inlineMethod" => on_program(Rule::InlineMethod),
        "loopInvariant" => on_program(Rule::LoopInvariant),
        "loopUnwind" => on_program(Rule::LoopUnwind),
        _ if DECOMPOSING.contains(&name) => {
            let positions = sequent.formulas().map(|(at, _)| at).filter(|at| request.at.is_none_or(|own| own == *at));
            positions.map(|at| Rule::Decompose.at(at)).collect()
        }
        _ if name.starts_with("expand_def_") || matches!(name, "useClassAxiom" | "useQuery" | "useAxiom") => {
            let is_meant = |rule: &Rule| match rule {
                _ if choice.is_some() => digest::definitional(rule) == choice,
                Rule::Expand(symbol) => subject.definitions.rule_name(symbol) == name,
                _ => name == "useAxiom",
            };
            definitional_rules(subject, node).into_iter().filter(is_meant).map(Rule::anywhere).collect()
        }
        _ => RuleCard::of(name).map(|_| on_program(Rule::Execute)).ok_or_else(unknown)?,
    })
}

/// A step that the kernel accepts at the node, or why there is none.
pub fn step(subject: Subject, node: NodeId, request: &Request, prover: &mut Prover) -> Result<Step, String> {
    let (sequent, name) = (&subject.proof[node].sequent, request.rule.split(':').next().unwrap_or_default());
    if request.at.is_some_and(|at| sequent.get(at).is_none()) {
        return Err("the goal has no such formula".into());
    }
    let is_if = |name: &str| matches!(name, "ifSplit" | "ifTrue" | "ifFalse");
    let mut why = String::new();
    for step in candidates(subject, node, request, prover)? {
        match subject.proof.preview(node, &step, Some(subject.definitions)) {
            Ok(preview) if preview.name == name || (is_if(&preview.name) && is_if(name)) => {
                let may_grow = matches!(step.rule, Rule::ApplyEq { .. } | Rule::Instantiate(_) | Rule::Induction(_));
                let mut formulas =
                    preview.premises.iter().filter(|_| may_grow).flat_map(|(_, premise)| premise.formulas());
                if formulas.any(|(at, formula)| sequent.get(at) != Some(formula) && is_unwieldy(formula)) {
                    return Err("the formula would grow too large".into());
                }
                return Ok(step);
            }
            Ok(preview) if request.at.is_some() || step.rule.is_execution() => {
                why = format!(", but `{}` does", preview.name)
            }
            Err(refusal) if why.is_empty() => why = format!(": {refusal}"),
            _ => {}
        }
    }
    Err(format!("`{}` does not apply here{why}", name.chars().take(60).collect::<String>()))
}
