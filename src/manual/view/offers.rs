//! The rules that apply to a term, a formula or a whole goal.

use super::data::{Notation, Offer};
use super::sequent::difference;
use super::tree::{Narrator, shortened, symbol_title};
use crate::explain::Subject;
use crate::input::Error;
use crate::kernel::{NodeId, Rule, Step, closes};
use crate::logic::print::{Names, Printer, Style, sort_name};
use crate::logic::{Contains, Op, Position, Role, Side, Sort, Symbol, Term};
use crate::manual::action::{Command, Target};
use crate::manual::cards::RuleCard;
use crate::manual::script::command::{definitional_rules, instance_sort, rule_text};
use crate::manual::state::names;
use crate::manual::term_reader::{self, Fit};
use crate::solver::Budget;
use crate::strategy::{Prover, next_step, program_position};

/// Of expansions, and of rewritings.
const MOST_OF_A_KIND: usize = 16;
const MOST_PREVIEWED: usize = 12;
const MOST_IN_TITLE: usize = 12;
const LONGEST_IN_TITLE: usize = 28;
const MOST_IN_CUT: usize = 100;
/// Enough to tell most goals that the solver closes, without a wait.
const GLANCE: Budget = Budget::QUICK.times(10);

struct Menu<'a> {
    subject: Subject<'a>,
    node: NodeId,
    notation: Notation,
    names: Names,
    offers: Vec<Offer>,
}

fn target(Position { side, index }: Position) -> Target {
    Target { side, index: index as u32, path: Vec::new() }
}

fn occurs(part: &Term, whole: &Term) -> bool {
    let mut occurs = false;
    whole.walk(&mut |term| {
        occurs |= term == part;
        !occurs && term.depth() > part.depth()
    });
    occurs
}

impl Menu<'_> {
    fn short(&self, term: &Term) -> String {
        shortened(Printer::new(&self.names, self.notation.into()).line(term, MOST_IN_TITLE), LONGEST_IN_TITLE)
    }

    /// Offers the step if the kernel would take it. `title` tells it from others of its rule.
    fn step(&mut self, step: Step, title: Option<String>, term: Option<String>) {
        let Menu { subject, node, notation, .. } = *self;
        let Ok(preview) = subject.proof.preview(node, &step, Some(subject.definitions)) else { return };
        let Some(mut card) = RuleCard::of(&preview.name) else { return };
        card.name.extend(title.map(|title| format!(": {title}")));
        let (mut narrator, is_fork) = (Narrator::new(subject), preview.premises.len() > 1);
        let goals = preview.premises.iter().take(MOST_PREVIEWED).map(|(branch, premise)| {
            let name = branch.as_ref().filter(|_| is_fork).map(|branch| narrator.branch(node, &step.rule, branch));
            (name, difference(subject, node, &step.rule, premise, notation))
        });
        let mut goals: Vec<_> = goals.collect();
        let more = preview.premises.len() - goals.len();
        goals.extend((more > 0).then(|| (Some(format!("and {more} more")), Default::default())));
        let rule = rule_text(&preview.name, &step.rule, &subject.proof[node].sequent);
        let command = Command::Rule { rule, target: step.at.map(target), term };
        self.offers.push(Offer { card, command, prompt: None, preview: Some(goals) });
    }

    /// Offers a rule whose outcome is not known beforehand.
    fn open_ended(&mut self, rule: &str, at: Option<Position>, prompt: Option<String>) {
        let command = Command::Rule { rule: rule.into(), target: at.map(target), term: None };
        self.offers.extend(RuleCard::of(rule).map(|card| Offer { card, command, prompt, preview: None }));
    }

    fn closing(&mut self, prover: &mut Prover) {
        let sequent = &self.subject.proof[self.node].sequent;
        if closes(sequent) {
            return self.step(Rule::Close.anywhere(), None, None);
        }
        match prover.refute(&Vec::from_iter(sequent.hypotheses()), GLANCE) {
            Ok((lemma, renaming)) => self.step(Rule::Solver(lemma, renaming).anywhere(), None, None),
            Err(_) => self.open_ended("solver", None, None),
        }
    }

    /// The step that the automatic proof would take comes first.
    fn execution(&mut self, at: Position) {
        use Rule::*;
        let usual = next_step(self.subject.proof, self.node).and_then(Result::ok).map(|step| step.rule);
        let mut rules = [Execute, IfMerge, UseMethodContract, InlineMethod, LoopInvariant, LoopUnwind];
        rules.sort_by_key(|rule| usual.as_ref().map(std::mem::discriminant) != Some(std::mem::discriminant(rule)));
        rules.into_iter().for_each(|rule| self.step(rule.at(at), None, None));
    }

    /// For these symbols in their order, or with none given for all.
    fn definitions(&mut self, symbols: Option<&[Symbol]>) {
        let mut rules = Vec::new();
        for rule in definitional_rules(self.subject, self.node) {
            let (symbol, title) = match &rule {
                Rule::UseAxiom(symbol, name) => (symbol, Some(format!("{}, {name}", symbol_title(symbol)))),
                Rule::Expand(symbol) if symbol.role != Role::Placeholder => (symbol, Some(symbol_title(symbol))),
                Rule::Expand(symbol) => {
                    (symbol, self.names.symbol(symbol).contains("::").then(|| symbol_title(symbol)))
                }
                _ => continue,
            };
            let rank = symbols.map_or(Some(0), |symbols| symbols.iter().position(|wanted| wanted == symbol));
            rules.extend(rank.map(|rank| (rank, title, rule)));
        }
        rules.sort_by_key(|(rank, ..)| *rank);
        rules.into_iter().take(MOST_OF_A_KIND).for_each(|(_, title, rule)| self.step(rule.anywhere(), title, None));
    }

    /// With the equations that fit the subterm, and if it is a whole equation with that in the other formulas.
    fn rewritings(&mut self, at: Position, subterm: &Term, is_whole: bool) {
        let (sequent, end) = (&self.subject.proof[self.node].sequent, self.offers.len() + MOST_OF_A_KIND);
        for (equation, formula) in sequent.left.iter().map(|formula| formula.peeled().1).enumerate() {
            for reversed in [false, true].into_iter().filter(|_| *formula.op() == Op::Equal) {
                let (from, to) = (formula.arg(reversed as usize), formula.arg(!reversed as usize));
                let is_own = at == Position { side: Side::Left, index: equation };
                let places: Vec<Position> = match from.op() {
                    Op::Integer(_) | Op::Null | Op::Tag(_) => continue,
                    _ if is_own && (is_whole || from == subterm) => {
                        sequent.formulas().filter(|(_, other)| occurs(from, other)).map(|(place, _)| place).collect()
                    }
                    _ if from == subterm || (is_whole && occurs(from, subterm)) => vec![at],
                    _ => continue,
                };
                for place in places.into_iter().rev() {
                    if self.offers.len() == end {
                        return;
                    }
                    let host = sequent.get(place).filter(|_| place != at).map(|host| {
                        match host.contains(Contains::Modality) {
                            true => " in the program's state".into(),
                            false => format!(" in {}", self.short(host)),
                        }
                    });
                    let title = format!("{} by {}{}", self.short(from), self.short(to), host.unwrap_or_default());
                    self.step(Rule::ApplyEq { equation, reversed }.at(place), Some(title), None);
                }
            }
        }
    }

    /// A case distinction on a part of a formula, if that can be written down.
    fn cut_on(&mut self, formula: &Term) {
        if formula.sort() == Sort::Bool && formula.loose() == 0 && !formula.contains(Contains::Variable) {
            let text = Printer::new(&self.names, Style::Java).line(formula, MOST_IN_CUT);
            if let Ok(read) = term_reader::read(self.subject, self.node, &text, Sort::Bool, Fit::Exact) {
                self.step(Rule::Cut(read).anywhere(), Some(self.short(formula)), Some(text));
            }
        }
    }

    fn formula(&mut self, at: Position, formula: &Term) {
        self.execution(at);
        self.step(Rule::Decompose.at(at), None, None);
        let sort = instance_sort(&self.subject.proof[self.node].sequent, at);
        if let (Some(sort), Some(binder)) = (sort, formula.peeled().1.op().binder(0)) {
            let prompt = format!("a value for `{}` ({})", binder.name, sort_name(sort));
            self.open_ended(if at.side == Side::Left { "allLeft" } else { "exRight" }, Some(at), Some(prompt));
        }
        let from_zero = Rule::Induction(Term::integer(0)).at(at);
        if let Some(binder) = formula.peeled().1.op().binder(0)
            && self.subject.proof.preview(self.node, &from_zero, None).is_ok()
        {
            self.open_ended(
                "induction",
                Some(at),
                Some(format!("the value of `{}` to start from, often 0", binder.name)),
            );
        }
    }
}

pub fn offers(
    subject: Subject,
    node: NodeId,
    target: Option<&Target>,
    notation: Notation,
    prover: &mut Prover,
) -> Result<Vec<Offer>, Error> {
    let sequent = &subject.proof[node].sequent;
    let mut menu = Menu { subject, node, notation, names: names(subject, node), offers: Vec::new() };
    let Some(target) = target else {
        program_position(sequent).into_iter().for_each(|at| menu.formula(at, &sequent.right[at.index]));
        menu.closing(prover);
        menu.open_ended("cut", None, Some("a formula to use on one branch and to show on the other".into()));
        menu.definitions(None);
        return Ok(menu.offers);
    };
    let at = target.position();
    let formula = sequent.get(at).ok_or_else(|| Error("the goal has no such formula".into()))?;
    let subterm = target.path.iter().try_fold(formula, |term, position| term.args().get(*position as usize));
    let subterm = subterm.ok_or_else(|| Error("the formula has no such part".into()))?.peeled().1;
    let is_whole = subterm == formula.peeled().1;
    // A click most often lands on a small part, so the whole formula's rules are offered too, after the part's own.
    if is_whole {
        menu.formula(at, formula);
    }
    menu.definitions(Some(subterm.mentioned()));
    menu.rewritings(at, subterm, is_whole);
    if !is_whole {
        menu.formula(at, formula);
        let outer = formula.peeled().1.symbol().filter(|symbol| !subterm.mentioned().contains(symbol));
        menu.definitions(Some(&Vec::from_iter(outer.cloned())));
        menu.cut_on(subterm);
    }
    if closes(sequent) || (at.side == Side::Right && !formula.contains(Contains::Modality)) {
        menu.closing(prover);
    }
    menu.step(Rule::Hide.at(at), None, None);
    // What closes the goal is what a user most likely wants.
    menu.offers.sort_by_key(|offer| offer.card.name != "close");
    Ok(menu.offers)
}
