//! From terms to nodes, and from axioms to lemmas.

use super::{Clause, ClauseId, Id, Lemma, Lit, Origin, Reason, Search};
use crate::kernel::certificate::Axiom;
use crate::logic::{Op, Sort, Term, fingerprint};
use crate::solver::arithmetic::is_linear;
use crate::solver::egraph::Head;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `output` is the disjunction of the inputs `start..end`.
    Or {
        output: Lit,
        start: u32,
        end: u32,
    },
    /// A conditional formula, or an equivalence.
    Ite([Lit; 3]),
    Comparison,
    Equation,
    Quantifier,
    Other,
}

pub struct Node {
    pub term: Term,
    pub kind: Kind,
    /// How far it is from the hypotheses, in instances of quantifiers and the like.
    pub generation: u32,
    /// An integer's simplex variable, or an atom's comparison.
    pub arithmetic: Option<u32>,
    pub relevant: bool,
    /// Its deferred lemmas have been added.
    pub completed: bool,
    /// It has been relevant, so its operands and its first lemmas exist.
    pub(super) opened: bool,
    /// A formula that is an operand, so the e-graph must hear of its value.
    pub(super) is_operand: bool,
    /// An atom that no gate asks for: it is relevant whenever it has a value.
    pub(super) is_split: bool,
    /// A relevant gate whose value follows from relevant inputs.
    pub(super) justified: bool,
    pub(super) on_agenda: bool,
    pub(super) seen: bool,
    pub(super) last_truth: Option<bool>,
    /// The number of the last conflict that it took part in.
    pub(super) activity: u32,
    pub(super) level: u32,
    pub(super) reason: Reason,
    /// A clause of one literal that gives its value on every branch.
    pub(super) fact: Option<ClauseId>,
    pub(super) gates: Vec<Id>,
    pub(super) lemmas: Vec<u32>,
    /// The learnt clauses that watch its negative and its positive literal.
    pub(super) watches: [Vec<ClauseId>; 2],
}

/// The arguments that congruence applies to. The others, such as heaps, count as part of the operator.
pub fn operand_range(term: &Term) -> Range<usize> {
    let is_chain = |heap: &Term| matches!(heap.op(), Op::Store | Op::Create | Op::Anon | Op::Ite);
    match (term.op(), term.args()) {
        (Op::Ite | Op::Choice(_) | Op::BigUnion(_) | Op::WellFormed | Op::Modality(_) | Op::Label(_), _) => 0..0,
        (Op::Select | Op::Created, args) if matches!(args[0].op(), Op::Apply(_)) && args[0].depth() > 0 => {
            0..args.len()
        }
        (Op::Select | Op::Created, args) => 1..args.len(),
        (Op::Agree, _) => 2..4,
        (Op::Fold(..), _) => 0..2,
        (Op::Member, [_, _, locations]) => match locations.op() {
            Op::Select if is_chain(locations.arg(0)) => 0..2,
            Op::Apply(_) | Op::Variable(_) | Op::Choice(_) | Op::Select => 0..3,
            _ => 0..2,
        },
        _ if is_linear(term) => 0..0,
        (_, args) => 0..args.len(),
    }
}

fn is_gate(term: &Term) -> bool {
    match term.op() {
        Op::True | Op::False | Op::Not | Op::And | Op::Or | Op::Implies | Op::Trigger => true,
        Op::Equal | Op::Ite => term.arg(1).sort() == Sort::Bool,
        _ => false,
    }
}

impl Search {
    pub fn find(&self, term: &Term) -> Option<Id> {
        self.ids.get(term).copied()
    }

    /// Whether a formula has the same value on every branch.
    pub fn is_settled(&self, node: Id) -> bool {
        self.truth(node).is_some() && self.at(node).level == 0
    }

    pub fn node(&mut self, term: &Term) -> Id {
        let mut unwired = Vec::new();
        let node = self.intern(term, &mut unwired);
        while let Some(gate) = unwired.pop() {
            self.wire(gate, &mut unwired);
        }
        node
    }

    pub fn literal(&mut self, formula: &Term) -> Lit {
        let (atom, holds) = unsigned(formula);
        Lit::new(self.node(atom), holds)
    }

    fn intern(&mut self, term: &Term, unwired: &mut Vec<Id>) -> Id {
        self.work += 1;
        let node = self.nodes.len() as Id;
        let known = *self.ids.entry(term.clone()).or_insert(node);
        if known != node {
            return known;
        }
        let kind = match term.op() {
            Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual => Kind::Comparison,
            Op::Equal if !is_gate(term) => Kind::Equation,
            Op::Forall(_) | Op::Exists(_) => Kind::Quantifier,
            _ => Kind::Other,
        };
        self.work += 16;
        self.nodes.push(Node::new(term, kind, self.generation));
        self.truths.push(None);
        self.egraph.add(matches!(
            term.op(),
            Op::True | Op::False | Op::Null | Op::Integer(_) | Op::Tag(_) | Op::Field(_) | Op::Element(_) | Op::Box
        ));
        if is_gate(term) {
            unwired.push(node);
        } else if matches!(kind, Kind::Comparison | Kind::Equation) && term.arg(0).sort() == Sort::Int {
            self.add_comparison(node, term);
        }
        node
    }

    fn wire(&mut self, gate: Id, unwired: &mut Vec<Id>) {
        let term = self.term(gate).clone();
        let start = self.inputs.len();
        let count = if *term.op() == Op::Trigger { 1 } else { term.args().len() };
        for (position, arg) in term.args()[..count].iter().enumerate() {
            let (atom, holds) = unsigned(arg);
            let negated = matches!((term.op(), position), (Op::And | Op::Not, _) | (Op::Implies, 0));
            let input = self.intern(atom, unwired);
            self.at_mut(input).gates.push(gate);
            self.inputs.push(Lit::new(input, holds != negated));
        }
        let output = Lit::new(gate, !matches!(term.op(), Op::And | Op::True));
        self.at_mut(gate).kind = match (term.op(), &self.inputs[start..]) {
            (Op::Ite, &[condition, then, otherwise]) => Kind::Ite([condition, then, otherwise]),
            (Op::Equal, &[left, right]) => Kind::Ite([left, right, !right]),
            _ => Kind::Or { output, start: start as u32, end: self.inputs.len() as u32 },
        };
        self.unexamined.push(gate);
    }

    /// Prepares a node that is relevant for the first time.
    pub(super) fn open(&mut self, node: Id) {
        self.at_mut(node).opened = true;
        self.generation = self.at(node).generation;
        let (term, kind) = (self.term(node).clone(), self.at(node).kind);
        if term.sort() == Sort::Int {
            self.add_integer(node, &term);
        }
        let range = operand_range(&term);
        if matches!(kind, Kind::Equation | Kind::Other) && !range.is_empty() {
            let operands: Vec<Id> = term.args()[range.clone()].iter().map(|operand| self.node(operand)).collect();
            let function = || fingerprint(&(term.op(), &term.args()[..range.start], &term.args()[range.end..]));
            let head = if kind == Kind::Equation { Head::Equation } else { Head::Function(function()) };
            self.egraph.define(node, head, &operands);
        }
        self.add_first_lemmas(node, &term);
    }

    pub fn add_clause(&mut self, lits: Vec<Lit>, origin: Origin) -> ClauseId {
        self.work += 4 + lits.len() as u64;
        self.clauses.push(Clause { lits, origin });
        self.clauses.len() as ClauseId - 1
    }

    /// Records that a literal holds on every branch.
    pub fn add_fact(&mut self, lit: Lit, origin: Origin) {
        let clause = self.add_clause(vec![lit], origin);
        match self.at(lit.node()).fact {
            None => self.at_mut(lit.node()).fact = Some(clause),
            Some(old) if self.clauses[old as usize].lits == [!lit] => {
                let contradiction = Origin::Resolution { premises: vec![old, clause], settled: Vec::new() };
                self.at_mut(lit.node()).fact = Some(self.add_clause(Vec::new(), contradiction));
            }
            Some(_) => {}
        }
        self.unexamined.push(lit.node());
    }

    /// Adds an instance of an axiom, to be relevant while the anchors are. They are relevant now. Returns whether
    /// that is news.
    pub fn add_lemma(&mut self, axiom: Axiom, terms: &[Term], anchors: &[Id]) -> bool {
        self.work += 3;
        let key = fingerprint(&(axiom, terms));
        let formula = self.instances.get(&key).copied().unwrap_or_else(|| {
            let formula = axiom.instance(terms).filter(|formula| !formula.is_true()).map(|formula| {
                let first = self.nodes.len() as Id;
                let lit = self.literal(&formula);
                self.theories.bits.note(axiom, first..self.nodes.len() as Id);
                self.add_fact(lit, Origin::Axiom(axiom, terms.to_vec()));
                lit.node()
            });
            self.work += 10;
            self.instances.insert(key, formula);
            formula
        });
        formula.is_some_and(|formula| self.anchor(formula, anchors))
    }

    /// Whether this instance of an axiom is relevant already, or says nothing.
    pub fn has_lemma(&self, axiom: Axiom, terms: &[Term]) -> bool {
        let known = self.instances.get(&fingerprint(&(axiom, terms)));
        known.is_some_and(|formula| formula.is_none_or(|formula| self.at(formula).relevant))
    }

    /// Whether this instance of an axiom was asked for, and there is none.
    pub fn is_refused(&self, axiom: Axiom, terms: &[Term]) -> bool {
        self.instances.get(&fingerprint(&(axiom, terms))) == Some(&None)
    }

    /// Makes a node relevant whenever the anchors are. Returns whether it was not relevant until now.
    pub fn anchor(&mut self, formula: Id, anchors: &[Id]) -> bool {
        self.await_anchors(formula, anchors);
        self.make_relevant(formula)
    }

    /// The same for anchors that are not relevant yet.
    pub fn await_anchors(&mut self, formula: Id, anchors: &[Id]) {
        let same = |lemma: &u32| {
            let lemma = &self.lemmas[*lemma as usize];
            lemma.formula == formula && lemma.anchors == anchors
        };
        let shortest = anchors.iter().map(|&anchor| &self.at(anchor).lemmas).min_by_key(|lemmas| lemmas.len());
        if !shortest.is_some_and(|lemmas| lemmas.iter().any(same)) {
            let lemma = self.lemmas.len() as u32;
            self.lemmas.push(Lemma { formula, anchors: anchors.to_vec() });
            anchors.iter().for_each(|&anchor| self.at_mut(anchor).lemmas.push(lemma));
            self.late.push(lemma);
        }
    }

    /// Asks for a case split on an atom, with this literal first. Returns whether the atom was not relevant yet.
    pub fn split(&mut self, lit: Lit) -> bool {
        self.at_mut(lit.node()).is_split = true;
        self.wishes.push(lit);
        self.make_relevant(lit.node())
    }
}

fn unsigned(mut formula: &Term) -> (&Term, bool) {
    let mut holds = true;
    while matches!(formula.op(), Op::Not) {
        (formula, holds) = (formula.arg(0), !holds);
    }
    (formula, holds)
}

impl Node {
    pub fn is_split(&self) -> bool {
        self.is_split
    }

    pub fn is_opened(&self) -> bool {
        self.opened
    }

    fn new(term: &Term, kind: Kind, generation: u32) -> Node {
        Node {
            term: term.clone(),
            kind,
            generation,
            arithmetic: None,
            relevant: false,
            completed: false,
            opened: false,
            is_operand: false,
            is_split: false,
            justified: false,
            on_agenda: false,
            seen: false,
            last_truth: None,
            activity: 0,
            level: 0,
            reason: Reason::Decision,
            fact: None,
            gates: Vec::new(),
            lemmas: Vec::new(),
            watches: [Vec::new(), Vec::new()],
        }
    }
}
