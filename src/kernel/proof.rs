//! The proof tree.

use super::execution::Execution;
use super::first_order;
use super::step::{Branch, Fresh, Inference, Premise, Refusal, Rule, Step};
use crate::logic::{Contains, Name, Sequent, Side, Symbol};
use crate::translation::{Axiom, Body, Contract, Definition, Definitions, Environment, Obligation};
use std::borrow::Cow;
use std::rc::Rc;

pub type NodeId = usize;

/// What a step took from the program. The step stays right for as long as that does not change.
#[derive(Clone, Debug)]
pub enum Basis {
    Logic,
    /// `leads_back`: the call can lead to the method under proof. `is_measured`: so its measure had to get smaller.
    Contract {
        method: Name,
        contract: Rc<Contract>,
        leads_back: bool,
        is_measured: bool,
    },
    Body {
        method: Name,
        body: Rc<Body>,
    },
    Definition {
        symbol: Symbol,
        definition: Rc<Definition>,
    },
    Axiom {
        symbol: Symbol,
        axiom: Axiom,
    },
}

impl Basis {
    /// Whether a step that rests on it is right in this version of the program.
    fn stands(&self, environment: &Environment, obligation: &Obligation, definitions: Option<&Definitions>) -> bool {
        let definitions = definitions.filter(|definitions| definitions.belongs_to(environment));
        match self {
            Basis::Logic => true,
            Basis::Contract { method, contract, leads_back, .. } => {
                environment.contract(method).is_some_and(|now| now.as_ref() == Ok(contract))
                    && environment.leads_back(method, &obligation.method) == *leads_back
            }
            Basis::Body { method, body } => environment.body(method).as_ref() == Some(body),
            Basis::Definition { symbol, definition } => {
                definitions.and_then(|d| d.definition(symbol)).as_ref() == Some(definition)
            }
            Basis::Axiom { symbol, axiom } => definitions.is_some_and(|d| d.axioms(symbol, obligation).contains(axiom)),
        }
    }
}

#[derive(Debug)]
pub struct Applied {
    pub step: Step,
    pub name: Cow<'static, str>,
    pub basis: Basis,
}

/// Who made a step. It is for display, and has no bearing on the proof.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    New,
    Reused,
    Manual,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub sequent: Sequent,
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    pub branch: Option<Branch>,
    /// `None` on an open goal.
    pub applied: Option<Rc<Applied>>,
    /// No step above it is definitional.
    pub is_abstract: bool,
    pub mark: Mark,
    /// Above the index of every constant on the branch.
    fresh: u32,
}

/// A proof of one obligation of one program. Nodes are handed out by shared reference only.
#[derive(Clone)]
pub struct Proof {
    environment: Environment,
    obligation: Rc<Obligation>,
    nodes: Vec<Node>,
}

impl std::ops::Index<NodeId> for Proof {
    type Output = Node;
    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }
}

impl Proof {
    pub const ROOT: NodeId = 0;

    pub fn new(environment: &Environment, obligation: Obligation) -> Proof {
        let sequent = obligation.sequent.clone();
        let (parent, children, branch, applied, mark) = Default::default();
        let root = Node { sequent, parent, children, branch, applied, is_abstract: true, mark, fresh: 1 };
        Proof { environment: environment.clone(), obligation: Rc::new(obligation), nodes: vec![root] }
    }

    pub fn environment(&self) -> &Environment {
        &self.environment
    }

    /// For a proof that is put aside, and from now on only [carried over](Proof::carried_over), which checks each step
    /// against the program again.
    pub(crate) fn move_to(&mut self, environment: Environment) {
        self.environment = environment;
    }

    pub fn obligation(&self) -> &Obligation {
        &self.obligation
    }

    pub fn get(&self, id: NodeId) -> Option<&Node> {
        self.nodes.get(id)
    }

    /// The node and all below it, in pre-order.
    pub fn subtree(&self, top: NodeId) -> impl Iterator<Item = NodeId> {
        let mut pending = vec![top];
        std::iter::from_fn(move || {
            let id = pending.pop()?;
            pending.extend(self[id].children.iter().rev());
            Some(id)
        })
    }

    /// The node and all above it, upwards.
    pub fn ancestors(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(id), |id| self[*id].parent)
    }

    pub fn open_goals(&self, top: NodeId) -> impl Iterator<Item = NodeId> {
        self.subtree(top).filter(|id| self[*id].applied.is_none())
    }

    pub fn steps(&self) -> impl Iterator<Item = &Applied> {
        self.subtree(Proof::ROOT).filter_map(|id| self[id].applied.as_deref())
    }

    pub fn is_closed(&self) -> bool {
        self.open_goals(Proof::ROOT).next().is_none()
    }

    pub fn mark(&mut self, id: NodeId, mark: Mark) {
        self.nodes[id].mark = mark;
    }

    /// Makes the node an open goal again.
    pub fn prune(&mut self, id: NodeId) {
        let node = &mut self.nodes[id];
        (node.children, node.applied, node.mark) = (Vec::new(), None, Mark::New);
    }

    /// Applies a step to an open goal, and gives the new goals. A definitional step needs `definitions`.
    pub fn apply(
        &mut self,
        goal: NodeId,
        step: Step,
        definitions: Option<&Definitions>,
    ) -> Result<Vec<NodeId>, Refusal> {
        if self.get(goal).is_none_or(|node| node.applied.is_some()) {
            return Err(Refusal::Mismatch("the node is not an open goal"));
        }
        let mut fresh = Fresh(self[goal].fresh);
        let Inference { name, premises, basis } = self.infer(goal, &step, definitions, &mut fresh)?;
        let is_abstract = self[goal].is_abstract && !step.rule.is_definitional();
        let (children, is_fork): (Vec<NodeId>, _) =
            ((self.nodes.len()..).take(premises.len()).collect(), premises.len() > 1);
        self.nodes.extend(premises.into_iter().map(|Premise { sequent, branch }| Node {
            sequent,
            parent: Some(goal),
            children: Vec::new(),
            branch: branch.filter(|_| is_fork),
            applied: None,
            is_abstract,
            mark: Mark::New,
            fresh: fresh.0,
        }));
        self.nodes[goal].applied = Some(Rc::new(Applied { step, name, basis }));
        self.nodes[goal].children = children.clone();
        Ok(children)
    }

    /// What the step would do at the node. Nothing changes.
    pub fn preview(&self, id: NodeId, step: &Step, definitions: Option<&Definitions>) -> Result<Preview, Refusal> {
        let Inference { name, premises, .. } = self.infer(id, step, definitions, &mut Fresh(self[id].fresh))?;
        Ok(Preview { name, premises: premises.into_iter().map(|premise| (premise.branch, premise.sequent)).collect() })
    }

    fn infer(
        &self,
        id: NodeId,
        step: &Step,
        definitions: Option<&Definitions>,
        fresh: &mut Fresh,
    ) -> Result<Inference, Refusal> {
        let goal = &self[id].sequent;
        let position =
            || step.at.filter(|at| goal.get(*at).is_some()).ok_or(Refusal::Mismatch("there is no such formula"));
        let definitions = || {
            let own = definitions.filter(|definitions| definitions.belongs_to(&self.environment));
            own.ok_or(Refusal::Mismatch("a partial proof cannot see a def"))
        };
        match &step.rule {
            Rule::Close => first_order::close(goal),
            Rule::Decompose => first_order::decompose(goal, position()?, fresh),
            Rule::Instantiate(term) => first_order::instantiate(goal, position()?, term, fresh),
            Rule::Cut(formula) => first_order::cut(goal, formula, fresh),
            Rule::Induction(start) => first_order::induction(goal, position()?, start, fresh),
            Rule::Hide => Ok(Inference::new("hide", [Premise::only(goal.replaced(position()?, &[]))])),
            Rule::ApplyEq { equation, reversed } => first_order::apply_eq(goal, position()?, *equation, *reversed),
            Rule::Solver(lemma, renaming) => lemma.close(renaming, goal),
            Rule::Expand(symbol) => expand(goal, symbol, definitions()?),
            Rule::UseAxiom(symbol, name) => use_axiom(goal, symbol, name, definitions()?, &self.obligation),
            rule => Execution::new(&self.environment, &self.obligation, goal, position()?, fresh)?.apply(rule),
        }
    }

    /// The same proof with its nodes numbered in pre-order, and pruned ones dropped.
    pub fn compacted(&self) -> Proof {
        self.copy(Proof::ROOT, &self.environment, |_| true)
    }

    /// As much of this proof as still stands in another version of the program: all steps whose basis is unchanged.
    /// `None` if the obligation itself differs.
    pub fn carried_over(
        &self,
        environment: &Environment,
        obligation: &Obligation,
        definitions: Option<&Definitions>,
    ) -> Option<Proof> {
        let stands = |applied: &Applied| applied.basis.stands(environment, obligation, definitions);
        (*obligation == *self.obligation).then(|| self.copy(Proof::ROOT, environment, stands))
    }

    /// Whether every step stands with these definitions too.
    pub fn stands_with(&self, definitions: &Definitions) -> bool {
        self.steps().all(|applied| applied.basis.stands(&self.environment, &self.obligation, Some(definitions)))
    }

    /// The steps at and below a node, to be grafted on the same goal under other defs.
    pub fn subproof(&self, top: NodeId) -> Subproof {
        Subproof(self.copy(top, &self.environment, |_| true))
    }

    /// Gives an open goal the steps of a subproof, if they were made on this very goal and all of them stand.
    pub fn graft(&mut self, goal: NodeId, subproof: &Subproof, definitions: &Definitions) -> Result<(), Refusal> {
        let (steps, top) = (&subproof.0, &subproof.0[Proof::ROOT]);
        let is_same = |node: &Node| node.applied.is_none() && node.sequent == top.sequent && node.fresh == top.fresh;
        if !self.get(goal).is_some_and(is_same) || steps.obligation != self.obligation {
            return Err(Refusal::Mismatch("the steps were made on another goal"));
        }
        if !steps.steps().all(|applied| applied.basis.stands(&self.environment, &self.obligation, Some(definitions))) {
            return Err(Refusal::Mismatch("a step rests on what has changed"));
        }
        let (offset, is_abstract) = (self.nodes.len() - 1, self[goal].is_abstract);
        let moved = |id: &NodeId| if *id == Proof::ROOT { goal } else { offset + id };
        self.nodes.extend(steps.nodes[1..].iter().map(|node| Node {
            parent: node.parent.as_ref().map(moved),
            children: node.children.iter().map(moved).collect(),
            is_abstract: is_abstract && node.is_abstract,
            sequent: node.sequent.clone(),
            branch: node.branch.clone(),
            applied: node.applied.clone(),
            ..*node
        }));
        self.nodes[goal].children = top.children.iter().map(moved).collect();
        self.nodes[goal].applied = top.applied.clone();
        Ok(())
    }

    fn copy(&self, top: NodeId, environment: &Environment, stands: impl Fn(&Applied) -> bool) -> Proof {
        let mut nodes: Vec<Node> = Vec::with_capacity(if top == Proof::ROOT { self.nodes.len() } else { 0 });
        let mut pending: Vec<(NodeId, Option<NodeId>)> = vec![(top, None)];
        while let Some((old, parent)) = pending.pop() {
            let (node, new) = (&self[old], nodes.len());
            let applied = node.applied.clone().filter(|applied| stands(applied));
            if applied.is_some() {
                pending.extend(node.children.iter().rev().map(|child| (*child, Some(new))));
            }
            if let Some(parent) = parent {
                nodes[parent].children.push(new);
            }
            let (sequent, branch) = (node.sequent.clone(), node.branch.clone());
            nodes.push(Node { sequent, branch, parent, children: Vec::new(), applied, ..*node });
        }
        Proof { environment: environment.clone(), obligation: self.obligation.clone(), nodes }
    }
}

/// The part of a proof at and below one node. It proves nothing but by [`Proof::graft`].
pub struct Subproof(Proof);

/// What a step would do.
pub struct Preview {
    pub name: Cow<'static, str>,
    pub premises: Vec<(Option<Branch>, Sequent)>,
}

/// ```text
///                 (Γ ⟹ Δ)[body / P(…)]
/// expand_def_P ──────────────────────────   def P = body
///                       Γ ⟹ Δ
/// ```
/// `useClassAxiom` and `useQuery` do the same for an invariant, a model field and a pure method.
fn expand(goal: &Sequent, symbol: &Symbol, definitions: &Definitions) -> Result<Inference, Refusal> {
    let definition = definitions.definition(symbol).ok_or(Refusal::Mismatch("the symbol has no definition"))?;
    let side = |side: Side| goal.side(side).iter().map(|formula| definitions.expand(formula, symbol));
    let left = side(Side::Left).filter(|formula| formula.contains(Contains::Modality) || !formula.plain().is_true());
    let sequent = Sequent { left: left.collect(), right: side(Side::Right).collect() };
    let basis = Basis::Definition { symbol: symbol.clone(), definition };
    Ok(Inference { name: definitions.rule_name(symbol).into(), premises: vec![Premise::only(sequent)], basis })
}

/// ```text
///           Γ, axiom ⟹ Δ
/// useAxiom ──────────────
///              Γ ⟹ Δ
/// ```
fn use_axiom(
    goal: &Sequent,
    symbol: &Symbol,
    name: &Name,
    definitions: &Definitions,
    obligation: &Obligation,
) -> Result<Inference, Refusal> {
    let axiom = definitions.axioms(symbol, obligation).iter().find(|axiom| axiom.name == *name).cloned();
    let axiom = axiom.ok_or(Refusal::Mismatch("the symbol has no such axiom"))?;
    let premise = Premise::only(goal.added(Side::Left, std::slice::from_ref(&axiom.formula)));
    Ok(Inference { basis: Basis::Axiom { symbol: symbol.clone(), axiom }, ..Inference::new("useAxiom", [premise]) })
}
