//! What may be proposed to the kernel, and what a rule gives back.

use super::{Basis, Lemma, Renaming};
use crate::logic::{Fault, Label, Name, Position, Sequent, Shared, Site, Symbol, Term};
use crate::program::Unsupported;
use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

/// A rule, and the formula that it is applied to if it needs one.
#[derive(Clone, Debug)]
pub struct Step {
    pub rule: Rule,
    pub at: Option<Position>,
}

#[derive(Clone, Debug)]
pub enum Rule {
    /// A conclusion is among the assumptions, or `false` is.
    Close,
    /// The one rule for the formula's top connective or quantifier that needs no term: `andRight`, `exLeft`, ….
    Decompose,
    /// `allLeft` or `exRight`.
    Instantiate(Term),
    Cut(Term),
    Hide,
    /// Replaces one side of the assumption at `equation` by the other.
    ApplyEq {
        equation: usize,
        reversed: bool,
    },
    /// The one rule for the active statement, unless that is a call or a loop. It splits at an `if`.
    Execute,
    IfMerge,
    UseMethodContract,
    InlineMethod,
    LoopInvariant,
    LoopUnwind,
    /// Replaces a symbol by its definition, in the whole sequent.
    Expand(Symbol),
    /// Adds the symbol's axiom of this name.
    UseAxiom(Symbol, Name),
    /// The sequent holds the lemma's formulas, with its constants renamed.
    Solver(Rc<Lemma>, Renaming),
    /// On a concluded `∀` over the integers, upwards from this one.
    Induction(Term),
}

impl Rule {
    pub fn at(self, position: Position) -> Step {
        Step { rule: self, at: Some(position) }
    }

    pub fn anywhere(self) -> Step {
        Step { rule: self, at: None }
    }

    /// Whether it looks at a def or an invariant's body, and so ends the partial proof.
    pub fn is_definitional(&self) -> bool {
        matches!(self, Rule::Expand(_) | Rule::UseAxiom(..))
    }

    pub fn is_execution(&self) -> bool {
        use Rule::*;
        matches!(self, Execute | IfMerge | UseMethodContract | InlineMethod | LoopInvariant | LoopUnwind)
    }
}

/// What a premise is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Branch {
    /// The program's condition at this site, with its value here.
    Condition(Site, bool),
    /// This formula is assumed.
    Assuming(Term),
    /// This formula is to be shown. Its labels say what it is for.
    Showing(Term),
    /// The program goes on after something that had to be shown.
    Onward,
    Raises(Fault),
    /// The method with this key has returned.
    Returned(Name),
    Threw(Name),
    /// The `catch` of this type takes the exception, or does not.
    Caught(Name, bool),
    /// An arbitrary iteration, before its guard.
    Iteration,
    InvariantPreserved,
    AfterLoop,
    BaseCase,
    InductionStep,
}

/// Why a step does not apply.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The goal, the formula or the term does not have the shape that the rule needs.
    Mismatch(&'static str),
    /// The active statement is a construct that cannot be executed.
    Unsupported(Name, Site),
    /// None of the callee's cases can be translated.
    UnsupportedContract(Unsupported),
    NoInvariant(Site),
    NoContract(Name, Site),
    NoBody(Name, Site),
    /// The method is already being executed, so inlining it would not end.
    Recursive(Name, Site),
    /// The state has grown deeper than the passes over terms can take.
    TooLarge(Site),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Refusal::Mismatch(why) => f.write_str(why),
            Refusal::Unsupported(what, _) => f.write_str(&crate::program::refusal(what, "")),
            Refusal::UnsupportedContract(gap) => f.write_str(&crate::program::refusal(&gap.what, "")),
            Refusal::NoInvariant(_) => f.write_str("the loop has no `loop_invariant`"),
            Refusal::NoContract(method, _) => write!(f, "`{method}` has no contract that speaks for this call"),
            Refusal::NoBody(method, _) => write!(f, "the code that `{method}` runs here is not known"),
            Refusal::Recursive(method, _) => write!(f, "`{method}` is recursive, so it needs a contract"),
            Refusal::TooLarge(_) => f.write_str("the method makes too many changes to the heap on one path"),
        }
    }
}

impl Refusal {
    pub fn site(&self) -> Option<&Site> {
        match self {
            Refusal::Mismatch(_) | Refusal::UnsupportedContract(_) => None,
            Refusal::NoInvariant(site) | Refusal::TooLarge(site) => Some(site),
            Refusal::Unsupported(_, site)
            | Refusal::NoContract(_, site)
            | Refusal::NoBody(_, site)
            | Refusal::Recursive(_, site) => Some(site),
        }
    }
}

pub(super) struct Premise {
    pub sequent: Sequent,
    pub branch: Option<Branch>,
}

/// A rule's premises. If all are valid, so is the goal.
pub(super) struct Inference {
    pub name: Cow<'static, str>,
    pub premises: Vec<Premise>,
    pub basis: Basis,
}

impl Inference {
    pub fn new(name: &'static str, premises: impl IntoIterator<Item = Premise>) -> Inference {
        Inference { name: name.into(), premises: premises.into_iter().collect(), basis: Basis::Logic }
    }
}

impl Premise {
    pub fn only(sequent: Sequent) -> Premise {
        Premise { sequent, branch: None }
    }

    pub fn named(self, branch: Branch) -> Premise {
        Premise { branch: Some(branch), ..self }
    }
}

/// Makes constants that occur nowhere on the branch: every constant there has a lower index.
pub(super) struct Fresh(pub u32);

impl Fresh {
    pub fn constant(&mut self, like: &Symbol) -> Term {
        self.0 += 1;
        Term::apply(&like.constant(self.0 - 1), &[])
    }
}

/// The formula under the labels, which are given outermost first.
pub(super) fn relabelled(labels: &[&Shared<Label>], formula: &Term) -> Term {
    labels.iter().rfold(formula.clone(), |formula, label| formula.unary(crate::logic::Op::Label((*label).clone())))
}
