//! A goal with everything expanded, worked out ahead of the proof, so that only what was needed goes into the tree.

use super::Doubt;
use crate::kernel::{Rule, Step};
use crate::logic::{Claim, Contains, Name, Op, Sequent, Side, Symbol, Term};
use crate::translation::{Axiom, Definitions, Obligation};
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

/// Where a hypothesis comes from.
struct Source {
    axiom: Option<(Symbol, Name)>,
    /// The positions in [`Expansion::expanded`] of the definitions that went into it.
    expansions: Vec<usize>,
}

pub struct Expansion {
    /// The symbols that have definitions, in the order in which to expand them.
    expanded: Vec<Symbol>,
    /// Every defined symbol that the goal leads to.
    pub symbols: IndexSet<Symbol, FxBuildHasher>,
    sources: Vec<Source>,
    /// Each with the position of its source.
    hypotheses: IndexMap<Term, usize, FxBuildHasher>,
    /// The conclusions, expanded and with their labels.
    pub conclusions: Vec<Term>,
}

impl Expansion {
    pub fn new(goal: &Sequent, definitions: &Definitions, obligation: &Obligation) -> Expansion {
        Expansion::avoiding(goal, definitions, obligation, &[])
    }

    pub(super) fn avoiding(
        goal: &Sequent,
        definitions: &Definitions,
        obligation: &Obligation,
        doubts: &[Doubt],
    ) -> Expansion {
        Expansion::without(goal, definitions, obligation, |symbol, axiom| {
            doubts.iter().any(|own| own.covers(symbol, axiom))
        })
    }

    /// The same goal as the client of its interfaces sees it, if that differs. A symbol behind an interface has its
    /// axioms, but neither its equation nor what follows from its code.
    pub(super) fn of_client(
        &self,
        goal: &Sequent,
        definitions: &Definitions,
        obligation: &Obligation,
        doubts: &[Doubt],
    ) -> Option<Expansion> {
        let is_behind = |symbol: &Symbol| definitions.is_behind_interface(symbol, obligation);
        self.symbols.iter().any(is_behind).then(|| {
            Expansion::without(goal, definitions, obligation, |symbol, axiom| {
                let is_of_code = axiom.is_none_or(|axiom| matches!(&*axiom.name, "definition" | "reads"));
                (is_of_code && is_behind(symbol)) || doubts.iter().any(|own| own.covers(symbol, axiom))
            })
        })
    }

    /// `is_hidden` is asked about each axiom of a symbol, and with none about its equation.
    fn without(
        goal: &Sequent,
        definitions: &Definitions,
        obligation: &Obligation,
        is_hidden: impl Fn(&Symbol, Option<&Axiom>) -> bool,
    ) -> Expansion {
        let mut formulas: Vec<_> = goal
            .formulas()
            .filter(|(_, formula)| !formula.contains(Contains::Modality))
            .map(|(position, formula)| (position.side, formula.clone(), None))
            .collect();
        // A call knows its callee by the contract alone, unless a specification asks for the callee's value.
        let is_link = |formula: &Term| formula.peeled().0.first().is_some_and(|label| label.claim == Claim::QueryValue);
        let mut symbols = IndexSet::<Symbol, FxBuildHasher>::default();
        for (_, formula, _) in
            formulas.iter().filter(|(_, formula, _)| formula.contains(Contains::Defined) && !is_link(formula))
        {
            symbols.extend(formula.mentioned().iter().cloned());
        }
        let links = formulas.iter().filter(|(_, formula, _)| is_link(formula));
        let linked = links.flat_map(|(_, formula, _)| formula.mentioned());
        symbols.extend(linked.filter(|symbol| definitions.declares_reads(symbol)).cloned());
        let (mut expanded, mut next, mut bodies) = (Vec::new(), 0, Vec::new());
        while let Some(symbol) = symbols.get_index(next).cloned() {
            next += 1;
            if let Some(definition) = definitions.definition(&symbol).filter(|_| !is_hidden(&symbol, None)) {
                symbols.extend(definition.body.mentioned().iter().cloned());
                bodies.push(definition.body.clone());
                expanded.push((definitions.rank(&symbol), symbol));
                continue;
            }
            let is_shown = |axiom: &&Axiom| !is_hidden(&symbol, Some(axiom));
            for axiom in definitions.axioms(&symbol, obligation).iter().filter(is_shown) {
                symbols.extend(axiom.formula.mentioned().iter().cloned());
                formulas.push((Side::Left, axiom.formula.clone(), Some((symbol.clone(), axiom.name.clone()))));
            }
        }
        let stated = formulas.iter().map(|(_, formula, _)| formula).chain(&bodies);
        let reads_element = stated.clone().any(|formula| formula.contains(Contains::ObjectElement));
        let arrays = stated.filter(|_| reads_element).map(|formula| definitions.arrays_in(formula)).collect_vec();
        for symbol in arrays.iter().flat_map(|types| types.iter()).unique() {
            for axiom in definitions.axioms(symbol, obligation).iter() {
                formulas.push((Side::Left, axiom.formula.clone(), Some((symbol.clone(), axiom.name.clone()))));
            }
        }
        expanded.sort_by_key(|(rank, symbol)| (std::cmp::Reverse(*rank), symbol.name.clone(), symbol.scope.clone()));
        let expanded: Vec<Symbol> = expanded.into_iter().map(|(_, symbol)| symbol).collect();

        let (mut sources, mut hypotheses, mut conclusions) = (Vec::new(), IndexMap::default(), Vec::new());
        for (side, mut formula, axiom) in formulas {
            let mut expansions = Vec::new();
            let mut from = 0;
            while formula.contains(Contains::Defined) {
                let mentioned = formula.mentioned();
                let Some(offset) = expanded[from..].iter().position(|symbol| mentioned.contains(symbol)) else { break };
                formula = definitions.expand(&formula, &expanded[from + offset]);
                expansions.push(from + offset);
                from += offset + 1;
            }
            for hypothesis in Sequent::hypotheses_of(side, &formula) {
                hypotheses.entry(hypothesis).or_insert(sources.len());
            }
            if side == Side::Right && formula.plain().is_true() {
                hypotheses.insert(Term::falsity(), sources.len());
            }
            sources.push(Source { axiom, expansions });
            conclusions.extend((side == Side::Right).then_some(formula));
        }
        Expansion { expanded, symbols, sources, hypotheses, conclusions }
    }

    pub fn hypotheses(&self) -> Vec<Term> {
        self.hypotheses.keys().cloned().collect()
    }

    /// Those of the hypotheses that come from the goal's own formulas, and from no axiom.
    pub fn stated(&self) -> Vec<Term> {
        let own = self.hypotheses.iter().filter(|(_, source)| self.sources[**source].axiom.is_none());
        own.map(|(hypothesis, _)| hypothesis.clone()).collect()
    }

    /// The position of the first conclusion that is a conjunction.
    pub(super) fn conjunction(&self) -> Option<usize> {
        self.conclusions.iter().position(|formula| *formula.peeled().1.op() == Op::And)
    }

    /// The steps after which the goal has these hypotheses.
    pub fn steps_for(&self, needed: &[Term]) -> Vec<Step> {
        let sources = needed
            .iter()
            .filter_map(|hypothesis| self.hypotheses.get(hypothesis).copied())
            .sorted()
            .dedup()
            .collect_vec();
        self.steps(sources.iter().map(|source| &self.sources[*source]))
    }

    /// The steps that expand the goal's own formulas, and add no axiom.
    pub fn definition_steps(&self) -> Vec<Step> {
        self.steps(self.sources.iter().filter(|source| source.axiom.is_none()))
    }

    fn steps<'a>(&self, sources: impl Iterator<Item = &'a Source> + Clone) -> Vec<Step> {
        let expansions =
            sources.clone().flat_map(|source| source.expansions.iter().copied()).sorted().dedup().collect_vec();
        let axioms =
            sources.filter_map(|source| source.axiom.clone()).map(|(symbol, name)| Rule::UseAxiom(symbol, name));
        axioms
            .chain(expansions.into_iter().map(|position| Rule::Expand(self.expanded[position].clone())))
            .map(Rule::anywhere)
            .collect()
    }
}
