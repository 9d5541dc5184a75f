//! Other defs for a program's placeholders, without translating the program again.
//!
//! A def enters the translation as the equation of its placeholder, and besides that only by its [`Influence`]. So two
//! programs that differ only in defs of equal influence have the same bodies, contracts and obligations, and the same
//! equations for all other symbols.

use super::definitions::Equation;
use super::types::named_dimensions;
use super::{Definition, Definitions, Origin};
use crate::logic::{Symbol, Term};
use crate::program::{Expr, ExprKind, MethodId, PlaceholderId};

/// What the rest of the translation reads in a def.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Influence {
    /// They decide which methods are recursive through their specifications. Sorted.
    calls: Vec<MethodId>,
    /// Of the deepest array, which decides what run-time types there are. Up to one makes no difference.
    dimensions: usize,
    has_unsupported_part: bool,
    /// The def itself, where a function's meaning is read off its contract: see `Translator::with_defs`.
    stated: Option<Term>,
    /// It is a frame with no location, which lets a specification call the method.
    is_nothing: bool,
    /// What makes it well defined, in a dialect that asks for that.
    conditions: Term,
}

/// A placeholder's def in one version of a program.
pub struct Alternative {
    id: PlaceholderId,
    symbol: Symbol,
    equation: Equation,
    /// Of the defined symbols in the equation.
    origins: Vec<(Symbol, Origin)>,
    influence: Influence,
}

impl Alternative {
    pub fn symbol(&self) -> &Symbol {
        &self.symbol
    }

    /// `None` if the def has a part that is not supported.
    pub fn definition(&self) -> Option<&Definition> {
        self.equation.as_deref().ok()
    }

    pub fn influence(&self) -> &Influence {
        &self.influence
    }
}

impl Definitions {
    /// A placeholder applied to the variables that its def may name.
    pub fn applied_placeholder(&self, id: PlaceholderId) -> Term {
        self.translator.placeholder(id)
    }

    fn influence(&self, id: PlaceholderId) -> Influence {
        let def = self.translator.with_defs(&self.applied_placeholder(id));
        let method = self.program()[id].method.map(|method| &self.program()[method]);
        let defines_function = method.is_some_and(|own| own.is_model || (own.is_static && own.body.is_none()));
        let (is_nothing, stated) = (def == Term::no_locations(), defines_function.then_some(def));
        let conditions = self.translator.plain_def_conditions(id);
        let mut influence =
            Influence { calls: Vec::new(), dimensions: 1, has_unsupported_part: false, stated, is_nothing, conditions };
        let mut note = |expr: &Expr| {
            influence.calls.extend(self.translator.called_by(expr));
            influence.dimensions = influence.dimensions.max(named_dimensions(expr));
            influence.has_unsupported_part |= matches!(expr.kind, ExprKind::Unsupported(_));
        };
        self.program()[id].def.iter().for_each(|def| def.expr.walk(&mut note));
        influence.calls.sort();
        influence.calls.dedup();
        influence
    }

    /// The def that the placeholder has in this program.
    pub fn alternative(&self, id: PlaceholderId) -> Option<Alternative> {
        let symbol = self.applied_placeholder(id).symbol()?.clone();
        let equation = self.equation(&symbol);
        let mentioned = equation.iter().flat_map(|definition| definition.body.mentioned());
        let origins = mentioned.filter_map(|symbol| Some((symbol.clone(), self.origin(symbol)?))).collect();
        Some(Alternative { id, symbol, equation, origins, influence: self.influence(id) })
    }

    /// Makes the symbols in an alternative's def known here. It must be from this program, with other defs.
    pub fn learn_symbols(&self, alternative: &Alternative) {
        let mut origins = self.translator.origins.borrow_mut();
        for (symbol, origin) in &alternative.origins {
            origins.entry(symbol.clone()).or_insert_with(|| origin.clone());
        }
    }

    /// The definitions of the program that has these defs. Each must be from this program, with other defs. `None` if
    /// one has another influence than the def that it replaces. The sites in their labels lead nowhere.
    pub fn with<'a>(&self, alternatives: impl IntoIterator<Item = &'a Alternative>) -> Option<Definitions> {
        let mut other = Definitions::new(self.translator.clone());
        (other.equations, other.expansions) = (self.equations.clone(), self.expansions.clone());
        for alternative in alternatives {
            let is_same_symbol = self.applied_placeholder(alternative.id).symbol() == Some(&alternative.symbol);
            if !is_same_symbol || self.influence(alternative.id) != alternative.influence {
                return None;
            }
            self.learn_symbols(alternative);
            other.replaced.push((alternative.symbol.clone(), alternative.equation.clone()));
        }
        other.replaced.extend(self.replaced.iter().cloned());
        Some(other)
    }
}
