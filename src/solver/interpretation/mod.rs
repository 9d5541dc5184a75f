//! The values that a branch gives its terms, extended to other terms by the meaning of the operators.

mod heaps;

use super::arithmetic::Number;
use super::search::{Id, Kind, Search, operand_range};
use crate::logic::{Contains, ElementKind, Fold, Op, Sort, Term, fingerprint};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// Evaluation gives up below this many operators.
const DEPTH: u32 = 120;
/// Folds are evaluated over ranges up to this long.
const FOLD_LENGTH: i64 = 64;

/// A boxed value is the value itself.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Datum {
    Bool(bool),
    Int(Number),
    Element(ElementKind, Number),
    /// The value of this closed term. Objects, fields and tags with different names differ.
    Named(Term),
}

/// Values for the bound variables, the innermost last.
pub type Environment = Vec<Option<Datum>>;

#[derive(Clone, Debug, Default)]
pub struct Interpretation {
    /// The relevant terms, in order.
    pub terms: Vec<Term>,
    closed: FxHashMap<Term, Option<Datum>>,
    /// By a hash of the operator and the arguments' values: the result, and the node that gave it.
    table: FxHashMap<u64, (Datum, Id)>,
    /// What nothing is known of has its sort's default value.
    total: bool,
    /// The steps that the evaluation under way may still take.
    fuel: u32,
    depth: u32,
    pub work: u64,
}

impl Search {
    /// The value of a relevant node.
    pub(super) fn datum(&self, node: Id) -> Datum {
        let named = |node: Id| Datum::Named(self.term(node).clone());
        match (self.term(node).sort(), self.egraph.constructor(node)) {
            (Sort::Bool, _) => Datum::Bool(self.truth(node) == Some(true)),
            (Sort::Int, _) => Datum::Int(self.integer_value(node)),
            (_, None) => named(self.egraph.root(node)),
            (_, Some(constructor)) => match (self.term(constructor).op(), self.egraph.operands(constructor)) {
                (Op::Element(kind), &[index]) => Datum::Element(*kind, self.integer_value(index)),
                (Op::Box, &[content]) => self.datum(content),
                _ => named(constructor),
            },
        }
    }

    /// The interpretation of a branch on which all is decided, and the pairs of applications that have equal
    /// arguments in it but different results.
    pub(super) fn interpret(&mut self) -> (Interpretation, Vec<(Id, Id)>) {
        let mut result = Interpretation::default();
        let mut clashes = Vec::new();
        result.closed.reserve(self.relevant.len());
        self.work += 3 * self.relevant.len() as u64;
        let mut args = Vec::new();
        for &node in &self.relevant {
            let (term, operands) = (self.term(node), self.egraph.operands(node));
            if matches!(self.at(node).kind, Kind::Or { .. } | Kind::Ite(_)) && !term.contains(Contains::Binder) {
                continue;
            }
            let value = self.datum(node);
            result.terms.push(term.clone());
            result.closed.insert(term.clone(), Some(value.clone()));
            if operands.is_empty() || matches!(term.op(), Op::Equal | Op::Element(_) | Op::Box) {
                continue;
            }
            let range = operand_range(term);
            args.clear();
            args.extend(term.args().iter().enumerate().map(|(position, arg)| match range.contains(&position) {
                true => self.datum(operands[position - range.start]),
                false => Datum::Named(arg.clone()),
            }));
            if *term.op() == Op::Member && range.end == 2 {
                args.push(heaps::AS_WRITTEN);
            }
            match result.table.entry(fingerprint(&(term.op(), &args[..]))) {
                Entry::Occupied(other) if other.get().0 != value => clashes.push((other.get().1, node)),
                Entry::Occupied(_) => {}
                Entry::Vacant(place) => drop(place.insert((value, node))),
            }
        }
        self.work += 6 * result.table.len() as u64;
        (result, clashes)
    }
}

impl Interpretation {
    /// From now on, what is unknown has a default value.
    pub fn make_total(&mut self) {
        self.closed.retain(|_, value| value.is_some());
        self.total = true;
    }

    /// `None` if it depends on something that the branch leaves open, or takes too long.
    pub fn evaluate(&mut self, term: &Term, environment: &mut Environment) -> Option<Datum> {
        let fuel = if self.total { 1 << 20 } else { 1 << 11 };
        self.fuel = fuel;
        let value = self.value(term, environment);
        self.work += 2 * (fuel - self.fuel) as u64;
        value
    }

    pub fn of_closed(&mut self, term: &Term) -> Option<Datum> {
        self.evaluate(term, &mut Vec::new())
    }

    pub fn integer_of(&mut self, term: &Term) -> Option<Number> {
        if let Datum::Int(value) = self.of_closed(term)? { Some(value) } else { None }
    }

    /// What the operator makes of the arguments' values, whatever the branch says of the term itself.
    pub fn recomputed(&mut self, term: &Term) -> Option<Datum> {
        self.fuel = 1 << 11;
        let value = self.compute(term, &mut Vec::new());
        self.work += 2 * ((1 << 11) - self.fuel) as u64;
        value
    }

    /// Runs a step of the evaluation if there is fuel and stack for it.
    fn nested<T>(&mut self, step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.fuel = self.fuel.checked_sub(1).filter(|_| self.depth < DEPTH)?;
        self.depth += 1;
        let result = step(self);
        self.depth -= 1;
        result
    }

    fn value(&mut self, term: &Term, environment: &mut Environment) -> Option<Datum> {
        if term.loose() > 0 {
            return self.nested(|this| this.compute(term, environment));
        }
        if let Some(known) = self.closed.get(term) {
            self.work += 1;
            return known.clone();
        }
        let value = self.nested(|this| this.compute(term, environment));
        if value.is_some() || !self.total {
            self.closed.insert(term.clone(), value.clone());
        }
        value
    }

    fn truth(&mut self, formula: &Term, environment: &mut Environment) -> Option<bool> {
        self.value(formula, environment).map(|value| value == Datum::Bool(true))
    }

    fn integer(&mut self, term: &Term, environment: &mut Environment) -> Option<Number> {
        if let Datum::Int(value) = self.value(term, environment)? { Some(value) } else { None }
    }

    fn look_up(&mut self, op: &Op, args: &[Datum]) -> Option<Datum> {
        self.work += 2;
        self.table.get(&fingerprint(&(op, args))).map(|entry| entry.0.clone())
    }

    /// The value of something that the branch leaves open.
    fn unknown(&self, sort: Sort) -> Option<Datum> {
        Some(match Some(sort).filter(|_| self.total)? {
            Sort::Bool => Datum::Bool(false),
            Sort::Int => Datum::Int(Number::ZERO),
            Sort::Any => Datum::Named(Term::null()),
            sort => Datum::Named(Term::default_value(sort)?),
        })
    }

    /// A disjunction if `decisive` is true, else a conjunction.
    fn junction(decisive: bool, parts: impl Iterator<Item = Option<bool>>) -> Option<bool> {
        let mut result = Some(!decisive);
        for part in parts {
            if part == Some(decisive) {
                return part;
            }
            result = result.and(part);
        }
        result
    }

    fn compute(&mut self, term: &Term, environment: &mut Environment) -> Option<Datum> {
        let args = term.args();
        let truth = match term.op() {
            Op::True | Op::False => term.is_true(),
            Op::Not => !self.truth(&args[0], environment)?,
            Op::Trigger | Op::Label(_) => self.truth(&args[0], environment)?,
            Op::And | Op::Or => {
                Self::junction(*term.op() == Op::Or, args.iter().map(|part| self.truth(part, environment)))?
            }
            Op::Implies => {
                let parts =
                    args.iter().zip([false, true]).map(|(arg, sign)| Some(self.truth(arg, environment)? == sign));
                Self::junction(true, parts)?
            }
            Op::Equal => {
                let same = self.value(&args[0], environment)? == self.value(&args[1], environment)?;
                let extensional = matches!(args[0].sort(), Sort::LocSet | Sort::Seq | Sort::Heap);
                Some(same).filter(|_| same || !extensional)?
            }
            Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual => {
                let order = self.integer(&args[0], environment)?.cmp(&self.integer(&args[1], environment)?);
                if order.is_eq() {
                    matches!(term.op(), Op::LessEqual | Op::GreaterEqual)
                } else {
                    order.is_lt() == matches!(term.op(), Op::Less | Op::LessEqual)
                }
            }
            Op::Forall(_) | Op::Exists(_) => {
                // It is settled only if its body is, whatever the variable.
                environment.push(None);
                let truth = self.truth(&args[0], environment);
                environment.pop();
                truth?
            }
            Op::Bound(index, _) => {
                return environment.get(environment.len().checked_sub(1 + *index as usize)?)?.clone();
            }
            Op::Ite if !matches!(term.sort(), Sort::Heap) => {
                let taken = self.truth(&args[0], environment)?;
                return self.value(&args[if taken { 1 } else { 2 }], environment);
            }
            Op::Select | Op::Created | Op::Member | Op::Agree | Op::InstanceOf(_) => {
                return self.about_heap(term, environment);
            }
            Op::Null | Op::Tag(_) | Op::Field(_) => return Some(Datum::Named(term.clone())),
            Op::Element(kind) => return Some(Datum::Element(*kind, self.integer(&args[0], environment)?)),
            Op::Float(format, operation) => {
                let operands = args.iter().map(|arg| Some(self.integer(arg, environment)?.to_integer()));
                match operation.apply(*format, &operands.collect::<Option<Vec<_>>>()?) {
                    result if operation.is_comparison() => result != 0.into(),
                    result => return Some(Datum::Int((&result).into())),
                }
            }
            Op::Box => return self.value(&args[0], environment),
            _ => return self.arithmetic(term, environment).map(Datum::Int).or_else(|| self.applied(term, environment)),
        };
        Some(Datum::Bool(truth))
    }

    fn arithmetic(&mut self, term: &Term, environment: &mut Environment) -> Option<Number> {
        let mut at = |position: usize| self.integer(term.arg(position), environment);
        Some(match term.op() {
            Op::Integer(numeral) => (&numeral.0).into(),
            Op::Add => (0..term.args().len()).try_fold(Number::ZERO, |sum, position| Some(&sum + &at(position)?))?,
            Op::Subtract => &at(0)? - &at(1)?,
            Op::Negate => -&at(0)?,
            Op::Multiply => at(0)?.bounded_product(&at(1)?)?,
            Op::FloorDivide => (&at(0)? / &at(1)?).floor(),
            Op::Divide | Op::Remainder => {
                let (dividend, divisor) = (at(0)?, at(1).filter(|divisor| !divisor.is_zero())?);
                let quotient = (&dividend / &divisor).truncate();
                if *term.op() == Op::Divide { quotient } else { &dividend - &(&quotient * &divisor) }
            }
            Op::Wrap(range) => (&range.wrap(&at(0)?.to_integer())).into(),
            Op::BitAnd => (&(at(0)?.to_integer() & at(1)?.to_integer())).into(),
            Op::Fold(fold @ (Fold::Sum | Fold::Product), _) => {
                let from = at(0)?;
                let length = (&at(1)? - &from).small().filter(|&length| length <= FOLD_LENGTH)?;
                (0..length).try_fold(Number::Whole((*fold == Fold::Product) as i64), |result, offset| {
                    environment.push(Some(Datum::Int(&from + &Number::Whole(offset))));
                    let next = self.integer(term.arg(2), environment);
                    environment.pop();
                    if *fold == Fold::Sum { Some(&result + &next?) } else { result.bounded_product(&next?) }
                })?
            }
            _ => return None,
        })
    }

    /// The value of an application, as far as the table has it.
    fn applied(&mut self, term: &Term, environment: &mut Environment) -> Option<Datum> {
        let is_function = matches!(
            term.op(),
            Op::Apply(_) | Op::Variable(_) | Op::Divide | Op::Remainder | Op::TypeOf | Op::Length { .. } | Op::Storable
        ) || matches!(term.op(), Op::Unbox(_) | Op::SeqLength | Op::SeqGet);
        if is_function {
            let args = term.args().iter().map(|arg| self.value(arg, environment)).collect::<Option<Vec<_>>>()?;
            let unboxed = || match (term.op(), &args[..]) {
                (Op::Unbox(Sort::Int), [value @ Datum::Int(_)]) | (Op::Unbox(Sort::Bool), [value @ Datum::Bool(_)]) => {
                    Some(value.clone())
                }
                (Op::Unbox(Sort::Ref), [value @ Datum::Named(name)]) if name.sort() == Sort::Ref => Some(value.clone()),
                _ => None,
            };
            if let Some(value) = self.look_up(term.op(), &args).or_else(unboxed) {
                return Some(value);
            }
            if let Some(value) = self.unknown(term.sort()) {
                return Some(value);
            }
        }
        let stands_for_itself = matches!(term.sort(), Sort::Heap | Sort::LocSet | Sort::Seq) && term.loose() == 0;
        stands_for_itself.then(|| Datum::Named(term.clone()))
    }
}
