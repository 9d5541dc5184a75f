//! Substitution, and moving terms across binders. Results are rebuilt with [`Term::new`].

use super::{Contains, Op, Symbol, Term};
use rustc_hash::FxHashMap;

/// Values for program variables. Applied to a term, it is an update.
#[derive(Clone, Debug, Default)]
pub struct Substitution(FxHashMap<Symbol, Term>);

impl Substitution {
    pub fn set(&mut self, variable: &Symbol, value: &Term) {
        self.0.insert(variable.clone(), value.clone());
    }

    pub fn apply(&self, term: &Term) -> Term {
        term.with_variables(|variable| self.0.get(variable).cloned())
    }
}

impl<'a> FromIterator<(&'a Symbol, &'a Term)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (&'a Symbol, &'a Term)>>(pairs: I) -> Self {
        Substitution(pairs.into_iter().map(|(variable, value)| (variable.clone(), value.clone())).collect())
    }
}

struct Rewriter<F> {
    rule: F,
    done: FxHashMap<(Term, u32), Term>,
    /// The new arguments of all the terms that are being rebuilt.
    args: Vec<Term>,
}

impl<F: FnMut(&Term, u32) -> Option<Term>> Rewriter<F> {
    fn run(&mut self, term: &Term, binders: u32) -> Term {
        if let Some(result) = (self.rule)(term, binders) {
            return result;
        }
        // Small terms are cheaper to redo than to remember.
        let key = (term.depth() > 4).then(|| (term.clone(), binders));
        if let Some(result) = key.as_ref().and_then(|key| self.done.get(key)) {
            return result.clone();
        }
        let start = self.args.len();
        for (position, arg) in term.args().iter().enumerate() {
            let arg = self.run(arg, binders + term.op().binder(position).is_some() as u32);
            self.args.push(arg);
        }
        let args = &self.args[start..];
        let result = if args == term.args() { term.clone() } else { Term::new(term.op().clone(), args) };
        self.args.truncate(start);
        self.done.extend(key.map(|key| (key, result.clone())));
        result
    }
}

impl Term {
    /// Rewrites from the top. `rule` gets a subterm and the number of binders around it, and gives its replacement,
    /// or `None` to go on with its arguments.
    pub fn rewrite(&self, rule: impl FnMut(&Term, u32) -> Option<Term>) -> Term {
        Rewriter { rule, done: FxHashMap::default(), args: Vec::new() }.run(self, 0)
    }

    /// Replaces program variables, all at once. The variables under a modality are its own, and stay.
    pub fn with_variables(&self, mut value: impl FnMut(&Symbol) -> Option<Term>) -> Term {
        self.rewrite(|term, binders| match term.op() {
            Op::Variable(variable) => value(variable).map(|value| value.lifted(binders)),
            Op::Modality(_) => Some(term.clone()),
            _ => (!term.contains(Contains::Variable)).then(|| term.clone()),
        })
    }

    /// The same term, to stand under `count` more binders.
    pub fn lifted(&self, count: u32) -> Term {
        if count == 0 || self.loose() == 0 {
            return self.clone();
        }
        self.rewrite(|term, binders| match term.op() {
            _ if term.loose() <= binders => Some(term.clone()),
            Op::Bound(index, sort) => Some(Term::raw(Op::Bound(index + count, *sort), &[])),
            _ => None,
        })
    }

    /// A binder's body with `value` for its variable. The caller checks the sort.
    pub fn instantiated(&self, value: &Term) -> Term {
        self.rewrite(|term, binders| match term.op() {
            _ if term.loose() <= binders => Some(term.clone()),
            Op::Bound(index, _) if *index == binders => Some(value.lifted(binders)),
            Op::Bound(index, sort) => Some(Term::raw(Op::Bound(index - 1, *sort), &[])),
            _ => None,
        })
    }

    /// The body of a new binder, whose variable takes the place of the program variable `variable`.
    pub fn abstracted(&self, variable: &Term) -> Term {
        let bound = Term::raw(Op::Bound(0, variable.sort()), &[]);
        self.lifted(1).with_variables(|symbol| (Some(symbol) == variable.symbol()).then(|| bound.clone()))
    }

    /// Replaces every application of `symbol` by `body`, with the arguments for the `parameters`.
    pub fn unfolded(&self, symbol: &Symbol, parameters: &[Symbol], body: &Term) -> Term {
        self.rewrite(|term, _| match term.op() {
            _ if !term.mentioned().contains(symbol) => Some(term.clone()),
            Op::Apply(applied) if applied == symbol => {
                let args: Vec<Term> = term.args().iter().map(|arg| arg.unfolded(symbol, parameters, body)).collect();
                Some(body.with_variables(|variable| Some(args[parameters.iter().position(|p| p == variable)?].clone())))
            }
            _ => None,
        })
    }
}
