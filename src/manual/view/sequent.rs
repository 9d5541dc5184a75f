//! One node's sequent, as the page shows it.

use super::data::{FormulaView, NodeView, Notation, Part, PartKind, SequentView};
use crate::explain::{self, Subject};
use crate::kernel::{Applied, Branch, NodeId, Proof, Rule};
use crate::logic::print::{Names, Printed, Printer, Region, RegionKind, Style, method_name};
use crate::logic::{Contains, Op, Position, Role, Sequent, Side, Sort, Symbol, Term};
use crate::manual::cards::RuleCard;
use crate::manual::state::{current_heap, names, program};
use crate::translation::Origin;
use rustc_hash::{FxHashMap, FxHashSet};

/// Subterms printed of a definition, on hover.
const MOST_IN_HINT: usize = 200;

/// Which step made up each heap of new values on the way to a node.
fn causes(proof: &Proof, node: NodeId) -> FxHashMap<Term, String> {
    let mut causes = FxHashMap::default();
    for id in proof.ancestors(node) {
        let Some(parent) = proof[id].parent.map(|parent| &proof[parent]) else { continue };
        let cause = match parent.applied.as_deref() {
            Some(Applied { basis: crate::kernel::Basis::Contract { method, .. }, .. }) => {
                format!("after `{}`", method_name(method))
            }
            Some(applied) if matches!(applied.step.rule, Rule::LoopInvariant) => match proof[id].branch {
                Some(Branch::AfterLoop) => "after the loop".into(),
                _ => "after some iterations of the loop".into(),
            },
            _ => continue,
        };
        let new = proof[id].sequent.left.iter().skip(parent.sequent.left.len());
        causes.extend(new.filter(|fact| *fact.op() == Op::WellFormed).map(|fact| (fact.arg(0).clone(), cause.clone())));
    }
    causes
}

/// The formulas that a node's step worked on.
fn used(sequent: &Sequent, applied: &Applied, next: Option<&Sequent>) -> FxHashSet<Position> {
    let select = |is_used: &dyn Fn(Position, &Term) -> bool| {
        sequent.formulas().filter(|(at, formula)| is_used(*at, formula)).map(|(at, _)| at).collect()
    };
    match &applied.step.rule {
        Rule::Solver(lemma, renaming) => {
            let mut core: FxHashSet<Term> = lemma.instance(renaming).into_iter().flatten().collect();
            let mut gives = |at: Position, formula: &Term| {
                Sequent::hypotheses_of(at.side, formula).iter().filter(|part| core.remove(*part)).count() > 0
            };
            sequent.formulas().filter(|(at, formula)| gives(*at, formula)).map(|(at, _)| at).collect()
        }
        Rule::Close => {
            let first_order = || sequent.formulas().filter(|(_, formula)| !formula.contains(Contains::Modality));
            let absurd = first_order().find(|(at, formula)| at.side == Side::Left && formula.plain().is_false());
            let stated = first_order().find(|(at, formula)| at.side == Side::Right && sequent.states(formula));
            let Some((closing, formula)) = absurd.or(stated) else { return FxHashSet::default() };
            let formula = formula.plain();
            select(&|at, other| at == closing || (at.side == Side::Left && formula.conjuncts().contains(other)))
        }
        Rule::Expand(_) => select(&|at, formula| next.and_then(|next| next.get(at)) != Some(formula)),
        Rule::UseAxiom(symbol, _) => select(&|_, formula| formula.mentioned().contains(symbol)),
        Rule::ApplyEq { equation, .. } => {
            applied.step.at.into_iter().chain([Position { side: Side::Left, index: *equation }]).collect()
        }
        _ => applied.step.at.into_iter().collect(),
    }
}

/// What a symbol stands for, in the source's words where it has any.
fn hint(subject: Subject, symbol: &Symbol) -> Option<String> {
    let definitions = subject.definitions;
    let written = definitions.as_written(symbol);
    if let Some(Origin::Placeholder(id)) = definitions.origin(symbol) {
        let Some(def) = &definitions.program()[id].def else { return Some(format!("{} has no def", symbol.name)) };
        let parameters = written.iter().flat_map(|it| &it.parameters).filter(|parameter| parameter.sort != Sort::Heap);
        let parameters: Vec<&str> = parameters.map(|parameter| &*parameter.name).collect();
        return Some(format!("def {}({}) = {}", symbol.name, parameters.join(", "), subject.sources.quote(def.text)?));
    }
    let written = written?;
    let head = Term::apply(symbol, &written.parameters.iter().map(Term::variable).collect::<Vec<_>>());
    let both = Sequent::default().added(Side::Left, &[head.clone(), written.body.clone()]);
    let names = Names::new(&both, &Term::heap(), "");
    let mut printer = Printer::new(&names, Style::Java);
    Some(format!("{}: {}", printer.line(&head, MOST_IN_HINT), printer.line(&written.body, MOST_IN_HINT)))
}

impl From<Notation> for Style {
    fn from(notation: Notation) -> Style {
        if notation == Notation::Java { Style::Java } else { Style::Raw }
    }
}

/// Prints the formulas of one sequent.
struct Typesetter<'a> {
    subject: Subject<'a>,
    printer: Printer<'a>,
    hints: FxHashMap<Symbol, Option<String>>,
}

impl<'a> Typesetter<'a> {
    fn new(subject: Subject<'a>, names: &'a Names, notation: Notation) -> Self {
        Typesetter { subject, printer: Printer::new(names, notation.into()), hints: FxHashMap::default() }
    }

    fn part(&mut self, Region { from, to, kind, path, term }: Region) -> Part {
        let symbol = term.symbol().filter(|_| kind == RegionKind::Name);
        let hint = symbol.and_then(|it| self.hints.entry(it.clone()).or_insert_with(|| hint(self.subject, it)).clone());
        let kind = match kind {
            RegionKind::Name if symbol.is_some_and(|symbol| symbol.role == Role::Placeholder) => PartKind::Placeholder,
            RegionKind::Name | RegionKind::Term => PartKind::Term,
            RegionKind::Update => PartKind::Update,
            RegionKind::Program => PartKind::Program,
            RegionKind::Active => PartKind::Active,
        };
        Part { from, to, kind, path, hint }
    }

    fn formula(&mut self, formula: &Term, changed: bool, used: bool) -> FormulaView {
        let Printed { text, regions } = self.printer.formula(formula);
        let parts = regions.into_iter().map(|region| self.part(region)).collect();
        FormulaView { text, parts, changed, used, purpose: explain::purpose(&formula.peeled().0) }
    }
}

impl SequentView {
    fn push(&mut self, side: Side, formula: FormulaView) {
        if side == Side::Left { &mut self.left } else { &mut self.right }.push(formula);
    }
}

fn formulas(sequent: &Sequent) -> FxHashSet<(Side, &Term)> {
    sequent.formulas().map(|(at, formula)| (at.side, formula)).collect()
}

pub fn node(subject: Subject, id: NodeId, notation: Notation) -> NodeView {
    let (proof, names) = (subject.proof, names(subject, id));
    let (node, applied) = (&proof[id], proof[id].applied.as_deref());
    let before = node.parent.map(|parent| formulas(&proof[parent].sequent));
    let next = node.children.first().map(|child| &proof[*child].sequent);
    let used = applied.map(|applied| used(&node.sequent, applied, next)).unwrap_or_default();
    let (mut typesetter, mut sequent) = (Typesetter::new(subject, &names, notation), SequentView::default());
    // The conclusions go first, since a very large sequent's last formulas are only outlined.
    let (left, right): (Vec<_>, Vec<_>) = node.sequent.formulas().partition(|(at, _)| at.side == Side::Left);
    for (at, formula) in right.into_iter().chain(left) {
        let changed = before.as_ref().is_some_and(|before| !before.contains(&(at.side, formula)));
        sequent.push(at.side, typesetter.formula(formula, changed, used.contains(&at)));
    }
    let causes = causes(proof, id);
    sequent.legend = typesetter.printer.legend(|values| causes.get(values).cloned());
    NodeView {
        sequent,
        rule: applied.and_then(|applied| RuleCard::of(&applied.name)),
        problem: applied.is_none().then(|| explain::problem(subject, id)),
    }
}

/// The formulas that a premise has and the goal at `node` lacks. They are named as they will be in the premise.
pub(super) fn difference(
    subject: Subject,
    node: NodeId,
    rule: &Rule,
    premise: &Sequent,
    notation: Notation,
) -> SequentView {
    let heap = program(premise).map(|modal| modal.heap()).unwrap_or_else(|| match rule {
        Rule::Expand(symbol) => subject.definitions.expand(&current_heap(subject, node), symbol),
        _ => current_heap(subject, node),
    });
    let names = Names::new(premise, &heap, &subject.proof.obligation().method);
    let before = formulas(&subject.proof[node].sequent);
    let (mut typesetter, mut view) = (Typesetter::new(subject, &names, notation), SequentView::default());
    for (at, formula) in premise.formulas().filter(|(at, formula)| !before.contains(&(at.side, *formula))) {
        view.push(at.side, typesetter.formula(formula, true, false));
    }
    view.legend = typesetter.printer.legend(|_| None);
    view
}
