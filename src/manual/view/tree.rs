//! The rows of a proof tree: what each step worked on, and what each branch is about.

use super::data::TreeNode;
use crate::explain::{self, Subject};
use crate::kernel::{Applied, Branch, Mark, NodeId, Proof, Rule};
use crate::logic::print::{Printer, Style, method_name};
use crate::logic::{Claim, Contains, Modal, Op, Role, Sequent, Site, StatementKind, Symbol, Term, Termination};
use crate::manual::state::{names, program};
use crate::syntax::Place;
use rustc_hash::FxHashMap;

const LONGEST_TEXT: usize = 72;
const MOST_SUBTERMS: usize = 20;
/// Printing a formula needs the names of its whole sequent. Once this many subterms have been looked at for that,
/// the rest of the tree does without formulas.
const MOST_NAMING: usize = 400_000;

/// Steps that only move the bookkeeping on, when they do not fork.
const ROUTINE: [&str; 18] = [
    "declareLocal",
    "nullCheck",
    "boundsCheck",
    "divisionCheck",
    "sizeCheck",
    "castCheck",
    "arrayStoreCheck",
    "wellTyped",
    "guardFalse",
    "blockEnter",
    "blockEnd",
    "tryEnter",
    "tryEnd",
    "methodEnd",
    "emptyModality",
    "loopExit",
    "impRight",
    "useAxiom",
];

pub(super) fn shortened(text: String, longest: usize) -> String {
    match text.char_indices().nth(longest) {
        Some((end, _)) => format!("{}…", text[..end].trim_end()),
        None => text,
    }
}

/// What stands before a statement's body: `while (i < n)`, `do`, `try`.
fn header(statement: &str) -> &str {
    let mut nesting = 0;
    for (position, character) in statement.char_indices() {
        nesting += (character == '(') as i32 - (character == ')') as i32;
        match character {
            '{' if nesting == 0 => return statement[..position].trim_end(),
            ')' if nesting == 0 => return &statement[..=position],
            _ => {}
        }
    }
    statement
}

/// Whether the active statement is the test for an arm of a `switch`, whose source text is only the arm's constants.
fn is_switch_test(sequent: &Sequent) -> bool {
    program(sequent).is_some_and(|modal| match modal.code.split().map(|(active, _)| (&active.kind, &active.site)) {
        Some((StatementKind::If(_, then, _), site)) => {
            matches!(&then[..], [jump] if matches!(jump.kind, StatementKind::Break(_)) && jump.site == *site)
        }
        _ => false,
    })
}

/// A few words that tell a defined symbol from the others of its rule.
pub(super) fn symbol_title(symbol: &Symbol) -> String {
    let class = symbol.scope.rsplit(' ').next().unwrap_or_default();
    match symbol.role {
        Role::Invariant if symbol.parameters.len() == 1 => format!("static invariant of {class}"),
        Role::Invariant if symbol.scope.starts_with("any ") => format!("invariant of any {class}"),
        Role::Invariant => format!("invariant of {class}"),
        Role::Query => symbol.scope.to_string(),
        _ if class.is_empty() => symbol.name.to_string(),
        _ => format!("{class}.{}", symbol.name),
    }
}

/// Puts steps and branches into words.
pub(super) struct Narrator<'a> {
    subject: Subject<'a>,
    sites: FxHashMap<Site, (Option<String>, Option<Place>)>,
    naming: usize,
}

impl<'a> Narrator<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Narrator { subject, sites: FxHashMap::default(), naming: 0 }
    }

    fn source(&mut self, site: &Site) -> &(Option<String>, Option<Place>) {
        let Subject { proof, sources, .. } = self.subject;
        self.sites.entry(site.clone()).or_insert_with(|| {
            let span = proof.environment().span(site);
            (
                span.and_then(|span| sources.quote(span)).map(|text| shortened(text, LONGEST_TEXT)),
                span.and_then(|span| sources.place(span)),
            )
        })
    }

    fn quote(&mut self, site: &Site) -> Option<String> {
        self.source(site).0.clone()
    }

    /// A formula of the node's sequent, or of one of its premises.
    fn formula(&mut self, node: NodeId, formula: &Term) -> Option<String> {
        if self.naming > MOST_NAMING || formula.contains(Contains::Modality) {
            return None;
        }
        let names = names(self.subject, node);
        self.naming += names.terms().len();
        Some(shortened(Printer::new(&names, Style::Java).line(formula, MOST_SUBTERMS), LONGEST_TEXT))
    }

    /// The source text of the clause, or of the part of one, that a formula is.
    fn clause(&mut self, formula: &Term) -> Option<String> {
        let (labels, core) = formula.peeled();
        let is_text = |claim: &Claim| matches!(claim, Claim::Conjunct | Claim::Fault(_) | Claim::Overflow);
        match labels.last().filter(|label| is_text(&label.claim)) {
            Some(label) => self.quote(&label.site),
            None => core.symbol().filter(|symbol| symbol.role == Role::Placeholder).map(|it| it.name.to_string()),
        }
    }

    /// The name of a branch that forks off at `fork`.
    pub fn branch(&mut self, fork: NodeId, rule: &Rule, branch: &Branch) -> String {
        let is_case = matches!(rule, Rule::Execute);
        match branch {
            Branch::Condition(site, value) => {
                let condition = self.quote(site).map_or("the condition".into(), |text| format!("`{text}`"));
                match (is_switch_test(&self.subject.proof[fork].sequent), value) {
                    (false, _) => format!("{condition} is {value}"),
                    (true, true) => format!("case {condition}"),
                    (true, false) => format!("not case {condition}"),
                }
            }
            Branch::Assuming(formula) => match self.formula(fork, formula) {
                Some(text) => format!("{} `{text}`", if is_case { "case" } else { "assume" }),
                None => "next case".into(),
            },
            Branch::Showing(formula) => self.showing(fork, formula, matches!(rule, Rule::Decompose)),
            Branch::Onward => "the program goes on".into(),
            Branch::BaseCase => "base case".into(),
            Branch::InductionStep => "induction step".into(),
            Branch::Raises(fault) => format!("throws `{}`", fault.exception()),
            Branch::Returned(method) => format!("after `{}`", method_name(method)),
            Branch::Threw(method) => format!("`{}` throws", method_name(method)),
            Branch::Caught(class, true) => format!("caught as `{class}`"),
            Branch::Caught(class, false) => format!("not caught as `{class}`"),
            Branch::Iteration => "after any number of iterations".into(),
            Branch::InvariantPreserved => "invariant preserved".into(),
            Branch::AfterLoop => "after the loop".into(),
        }
    }

    /// `is_part`: the formula is one conjunct of what was to be shown.
    fn showing(&mut self, fork: NodeId, formula: &Term, is_part: bool) -> String {
        let (labels, core) = formula.peeled();
        let shares_source = |claim: &Claim| {
            matches!(
                claim,
                Claim::Fault(_)
                    | Claim::Overflow
                    | Claim::Variant
                    | Claim::Measure(_)
                    | Claim::NonNull(_)
                    | Claim::LoopInitially
                    | Claim::LoopPreserved
            )
        };
        let text = match labels.last() {
            Some(label) if is_part && *core.op() != Op::And && shares_source(&label.claim) => {
                self.formula(fork, formula)
            }
            _ => self.clause(formula),
        };
        let first = core.args().first().filter(|_| labels.is_empty() && *core.op() == Op::And);
        let purpose = explain::purpose(&first.map_or(labels, |first| first.peeled().0));
        // Below a branch that is named for the purpose, the parts are named by their text alone.
        let mut above =
            self.subject.proof.ancestors(fork).take(40).filter_map(|id| self.subject.proof[id].branch.as_ref());
        let is_known =
            matches!(above.next(), Some(Branch::Showing(outer)) if explain::purpose(&outer.peeled().0) == purpose);
        match (purpose.filter(|_| !is_known), text) {
            (Some(purpose), Some(text)) => format!("{purpose}: `{text}`"),
            (Some(purpose), None) => purpose,
            (None, Some(text)) => format!("`{text}`"),
            (None, None) => match self.formula(fork, formula) {
                Some(text) if is_known && is_part => format!("`{text}`"),
                Some(text) => format!("show `{text}`"),
                None => match core.args().last().and_then(Modal::of).map(|modal| modal.termination) {
                    Some(Termination::Diamond) => "where the method must end".into(),
                    Some(Termination::Box) => "where the method may diverge".into(),
                    None => "next part".into(),
                },
            },
        }
    }

    /// What a step was applied to, and whether it only computes part of an expression.
    fn detail(&mut self, id: NodeId, applied: &Applied) -> (Option<String>, bool) {
        let sequent = &self.subject.proof[id].sequent;
        let detail = match &applied.step.rule {
            Rule::Expand(symbol) if symbol.role == Role::Placeholder => None,
            Rule::Expand(symbol) => Some(symbol_title(symbol)),
            Rule::UseAxiom(symbol, name) => Some(format!("{}: {name}", symbol_title(symbol))),
            Rule::Instantiate(term) | Rule::Cut(term) | Rule::Induction(term) => self.formula(id, term),
            Rule::ApplyEq { equation, .. } => self.formula(id, &sequent.left[*equation]),
            Rule::Decompose | Rule::Hide if self.subject.proof[id].children.len() == 1 => {
                applied.step.at.and_then(|at| self.formula(id, sequent.get(at)?))
            }
            rule if rule.is_execution() && !matches!(&*applied.name, "loopEnd" | "blockEnter" | "blockEnd") => {
                let modal = program(sequent);
                let Some((active, _)) = modal.as_ref().and_then(|modal| modal.code.split()) else {
                    return (None, false);
                };
                let is_part = matches!(&active.kind, StatementKind::Assign(variable, _)
                    if variable.role == Role::Temporary || variable.name.contains(['@', '\\']));
                let has_body =
                    matches!(active.kind, StatementKind::Loop(_) | StatementKind::Try(..) | StatementKind::EndTry(_));
                return (
                    self.quote(&active.site).map(|text| if has_body { header(&text).into() } else { text }),
                    is_part,
                );
            }
            _ => None,
        };
        (detail, false)
    }

    /// The active statement, or else the clause that is to be shown.
    fn place(&mut self, id: NodeId) -> Option<Place> {
        let sequent = &self.subject.proof[id].sequent;
        if let Some(modal) = program(sequent) {
            return self.source(&modal.code.split()?.0.site).1.clone();
        }
        let labels = sequent.right.iter().flat_map(|formula| formula.peeled().0.into_iter().rev());
        labels.into_iter().find_map(|label| self.source(&label.site).1.clone())
    }

    /// The nodes at and below `top`, with their parents counted from there.
    pub fn rows(&mut self, top: NodeId) -> Vec<TreeNode> {
        let proof: &Proof = self.subject.proof;
        let mut rows: Vec<TreeNode> = Vec::new();
        for id in proof.subtree(top) {
            let (node, applied) = (&proof[id], proof[id].applied.as_deref());
            let (detail, is_part) = applied.map(|applied| self.detail(id, applied)).unwrap_or_default();
            let fork = node.parent.and_then(|parent| Some((parent, proof[parent].applied.as_deref()?)));
            rows.push(TreeNode {
                parent: node.parent.filter(|_| id != top).map(|parent| (parent - top) as u32),
                rule: applied.map(|applied| applied.name.to_string()),
                detail: detail.unwrap_or_default(),
                branch: node.branch.as_ref().zip(fork).map(|(branch, (at, by))| self.branch(at, &by.step.rule, branch)),
                closed: applied.is_some(),
                partial: node.is_abstract && !applied.is_some_and(|applied| applied.step.rule.is_definitional()),
                reused: node.mark == Mark::Reused,
                manual: node.mark == Mark::Manual,
                routine: node.children.len() == 1
                    && (is_part || applied.is_some_and(|it| ROUTINE.contains(&&*it.name))),
                place: self.place(id).or_else(|| rows.get(node.parent?.checked_sub(top)?)?.place.clone()),
            });
        }
        for position in (0..rows.len()).rev() {
            if let (Some(parent), false) = (rows[position].parent, rows[position].closed) {
                rows[parent as usize].closed = false;
            }
        }
        rows
    }
}

/// The nodes of a proof, in pre-order.
pub fn tree(subject: Subject) -> Vec<TreeNode> {
    Narrator::new(subject).rows(Proof::ROOT)
}
