//! `measured_by` for the methods on a cycle of calls. The candidates are few, so each is written out and loaded.

use super::Context;
use super::candidates::{Linear, atoms};
use super::code::{self, Event};
use super::draft::Draft;
use super::goals::{Conclusion, goals};
use super::scope::Scope;
use super::version::{Version, parts};
use crate::logic::{Claim, Name, Op, Sort, Term};
use crate::solver::{self, Answer, Budget};
use itertools::Itertools;

const MOST_TRIES: usize = 80;

/// A measure for each of the methods: the first that falls at every call, or else the one that does at most.
/// `skeleton` has a specification for each loop on the way.
pub fn measures(
    context: &mut Context,
    version: &Version,
    skeleton: &Draft,
    methods: &[Name],
    duties: &[Name],
) -> Option<(Vec<String>, bool)> {
    let own: Vec<Vec<String>> = methods.iter().map(|key| candidates(version, key)).collect::<Option<_>>()?;
    let mut best: Option<(usize, Vec<String>)> = None;
    for choice in choices(&own).into_iter().take(MOST_TRIES) {
        let mut draft = skeleton.clone();
        write(version, &mut draft, methods, &choice);
        let Some(version) = context.load(&draft) else { continue };
        let failures = duties
            .iter()
            .filter_map(|id| version.obligation(id))
            .flat_map(|obligation| goals(&version, &obligation, &[]).0);
        let failures = failures.filter(|goal| {
            let (Some(Claim::Measure(_)), Conclusion::Claim(claim)) = (&goal.purpose, &goal.conclusion) else {
                return false;
            };
            let hypotheses = [goal.hypotheses.clone(), version.hypotheses(&[claim.not()], &goal.obligation)].concat();
            let outcome = solver::solve(&hypotheses, Budget::QUICK.times(5));
            version.meter.spend(outcome.work);
            !matches!(outcome.answer, Answer::Unsat(_))
        });
        let failures = failures.count();
        if best.as_ref().is_none_or(|(fewest, _)| failures < *fewest) {
            best = Some((failures, choice));
        }
        if failures == 0 || version.meter.spent() > context.deadline {
            break;
        }
    }
    best.map(|(failures, choice)| (choice, failures == 0))
}

/// `version` is that of the user's own text.
pub fn write(version: &Version, draft: &mut Draft, methods: &[Name], measures: &[String]) {
    for (method, measure) in methods.iter().filter_map(|key| version.method(key)).zip(measures) {
        for case in method.cases.iter().filter(|case| case.measured_by.is_empty()) {
            draft.add(Draft::at_end_of(case.span), format!("measured_by {measure}"));
        }
    }
}

/// Where methods call each other with the same value, a rank follows it.
fn choices(own: &[Vec<String>]) -> Vec<Vec<String>> {
    if let [only] = own {
        let pairs = only.iter().take(5).permutations(2).map(|pair| pair.iter().join(", "));
        return only.iter().take(40).cloned().chain(pairs).map(|measure| vec![measure]).collect();
    }
    let picks = own.iter().map(|measures| 0..measures.len().min(5)).multi_cartesian_product().take(1000);
    let picks = picks.sorted_by_key(|pick| pick.iter().sum::<usize>());
    let ranks = [None].into_iter().chain((0..own.len()).permutations(own.len()).take(6).map(Some)).collect_vec();
    let choice = |(pick, ranks): (Vec<usize>, &Option<Vec<usize>>)| {
        let rank = |method: usize| ranks.as_ref().map_or(String::new(), |ranks| format!(", {}", ranks[method]));
        pick.iter().enumerate().map(|(method, measure)| own[method][*measure].clone() + &rank(method)).collect()
    };
    picks.cartesian_product(&ranks).map(choice).collect()
}

fn candidates(version: &Version, key: &Name) -> Option<Vec<String>> {
    let (scope, body) = (Scope::on_entry(version, key)?, version.environment.body(key)?);
    let tested =
        code::events(version, &body.statements, &scope.variables).into_iter().filter_map(|event| match event {
            Event::Condition(formula) | Event::Claim(formula) | Event::Check(formula) => {
                Some(version.unfolded(&formula))
            }
            _ => None,
        });
    let contract = version.environment.contract(key)?.ok()?;
    let formulas = tested.chain(contract.cases.iter().map(|case| version.unfolded(&case.requires))).collect_vec();
    let slacks = formulas
        .iter()
        .flat_map(atoms)
        .filter_map(|atom| Linear::slack(&atom))
        .filter(|form| form.constant.unsigned_abs() < 1 << 30);
    let slacks =
        slacks.flat_map(|form| [form.times(-1), form]).map(|form| Linear { constant: form.constant.max(0), ..form });
    let is_number = |part: &Term| {
        part.sort() == Sort::Int && matches!(part.op(), Op::Variable(_) | Op::Length { .. } | Op::Select | Op::Apply(_))
    };
    let numbers = scope
        .variables
        .iter()
        .map(Term::variable)
        .filter(is_number)
        .chain(formulas.iter().flat_map(|formula| parts(formula, is_number)));
    let numbers =
        numbers.filter(|number| scope.covers(number)).unique().take(6).map(|number| Linear::of(&number)).collect_vec();
    let pairs = numbers
        .iter()
        .array_combinations()
        .flat_map(|[one, other]| [other.plus(-1, one), one.plus(-1, other), one.plus(1, other)]);
    let is_fit =
        |form: &Linear| form.parts.iter().any(|(_, factor)| *factor > 0) || form.constant > 0 && !form.parts.is_empty();
    let forms = slacks.chain(numbers.clone()).chain(pairs).filter(is_fit).unique().collect_vec();
    let zero = Term::integer(0);
    let sizes =
        numbers.iter().map(Linear::term).map(|n| Term::ite(&n.binary(Op::Less, &zero), &n.unary(Op::Negate), &n));
    let terms =
        forms.iter().map(Linear::term).chain(forms.iter().take(8).map(|form| form.shifted(1).term())).chain(sizes);
    Some(terms.filter_map(|term| scope.text(version, &term)).collect())
}
