//! The value of a term in a state. It is made for speed, with machine integers: a wrong value costs a candidate, never
//! a verdict.

use super::value::{Doubt, Heap, Id, Outcome, Slot, State, Value, World};
use crate::inference::version::Version;
use crate::logic::{Fold, Op, Role, Sort, Symbol, Term};
use crate::translation::{Definition, Origin};
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

/// Subterms evaluated for one term.
const FUEL: u32 = 20_000;
const DEEPEST: u32 = 200;
/// The values that one bound variable may take.
const WIDEST: i128 = 300;

#[derive(Clone)]
enum Meaning {
    /// With whether its value depends on its integer arguments alone.
    Defined(Rc<Definition>, bool),
    /// A placeholder without a def.
    Open,
    Chars,
    Literal,
    Unknown(Doubt),
}

/// What the defined symbols mean to the evaluator.
#[derive(Default)]
pub struct Meanings {
    known: RefCell<FxHashMap<Symbol, Meaning>>,
    results: RefCell<FxHashMap<(Symbol, Vec<i128>), Value>>,
}

pub struct Evaluator<'a> {
    version: &'a Version,
    world: &'a dyn World,
    variables: &'a [(Symbol, Value)],
    /// `None` while a variable's range is being worked out.
    pub bound: Vec<Option<Value>>,
    /// The placeholders without a def that were met, with their arguments. Each counted as true.
    pub met: Vec<(Symbol, Vec<Value>)>,
    fuel: u32,
    depth: u32,
}

impl Drop for Evaluator<'_> {
    fn drop(&mut self) {
        self.version.meter.spend((FUEL - self.fuel).into());
    }
}

impl State {
    pub fn evaluator<'a>(&'a self, version: &'a Version) -> Evaluator<'a> {
        Evaluator::new(version, &*self.world, &self.variables)
    }
}

impl<'a> Evaluator<'a> {
    pub fn new(version: &'a Version, world: &'a dyn World, variables: &'a [(Symbol, Value)]) -> Self {
        Evaluator { version, world, variables, bound: Vec::new(), met: Vec::new(), fuel: FUEL, depth: 0 }
    }

    pub fn truth(&mut self, formula: &Term) -> Outcome<bool> {
        if let Value::Bool(truth) = self.value(formula)? { Ok(truth) } else { Err(Doubt::Unknown) }
    }

    pub fn integer(&mut self, term: &Term) -> Outcome<i128> {
        if let Value::Int(number) = self.value(term)? { Ok(number) } else { Err(Doubt::Unknown) }
    }

    pub fn object(&mut self, term: &Term) -> Outcome<Id> {
        if let Value::Ref(object) = self.value(term)? { Ok(object) } else { Err(Doubt::Unknown) }
    }

    fn instance(&mut self, term: &Term) -> Outcome<Id> {
        Some(self.object(term)?).filter(|object| *object != 0).ok_or(Doubt::Undefined)
    }

    fn heap(&mut self, term: &Term) -> Outcome<Rc<Heap>> {
        if let Value::Heap(heap) = self.value(term)? { Ok(heap) } else { Err(Doubt::Unknown) }
    }

    fn sequence(&mut self, term: &Term) -> Outcome<Rc<[Value]>> {
        if let Value::Seq(items) = self.value(term)? { Ok(items) } else { Err(Doubt::Unknown) }
    }

    /// A location that exists.
    pub fn location(&mut self, object: &Term, field: &Term) -> Outcome<(Id, Slot)> {
        match field.op() {
            Op::Field(info) if info.is_static => Ok((0, Slot::Field(info.clone()))),
            Op::Field(info) => Ok((self.instance(object)?, Slot::Field(info.clone()))),
            Op::Element(kind) => {
                let (array, index) = (self.instance(object)?, self.integer(field.arg(0))?);
                let is_inside = 0 <= index && index < self.world.length(array)?;
                is_inside.then_some((array, Slot::Element(*kind, index as i64))).ok_or(Doubt::Undefined)
            }
            _ => Err(Doubt::Unknown),
        }
    }

    pub fn value(&mut self, term: &Term) -> Outcome<Value> {
        if self.fuel == 0 || self.depth == DEEPEST {
            return Err(Doubt::Unknown);
        }
        (self.fuel, self.depth) = (self.fuel - 1, self.depth + 1);
        let value = self.operate(term);
        self.depth -= 1;
        value
    }

    fn operate(&mut self, term: &Term) -> Outcome<Value> {
        let args = term.args();
        Ok(match term.op() {
            Op::Variable(variable) => {
                self.variables.iter().find(|(known, _)| known == variable).ok_or(Doubt::Unknown)?.1.clone()
            }
            Op::Bound(index, _) => {
                self.bound.iter().rev().nth(*index as usize).cloned().flatten().ok_or(Doubt::Unknown)?
            }
            Op::Apply(symbol) => self.apply(symbol, term)?,
            Op::Label(_) | Op::Trigger | Op::Box | Op::Unbox(_) => self.value(&args[0])?,
            Op::Ite => {
                let holds = self.truth(&args[0])?;
                self.value(&args[if holds { 1 } else { 2 }])?
            }
            Op::Null => Value::Ref(0),
            Op::Tag(name) => Value::Tag(name.clone()),
            Op::TypeOf => Value::Tag(self.world.tag(self.instance(&args[0])?)?),
            Op::Select => {
                let (heap, location) = (self.heap(&args[0])?, self.location(&args[1], &args[2])?);
                match heap.writes.get(&location) {
                    Some(value) => value.clone(),
                    None => self.world.read(&heap.base, location.0, &location.1)?,
                }
            }
            Op::SeqGet => {
                let (items, index) = (self.sequence(&args[0])?, usize::try_from(self.integer(&args[1])?));
                index.ok().and_then(|index| items.get(index)).ok_or(Doubt::Undefined)?.clone()
            }
            _ => match term.sort() {
                Sort::Bool => Value::Bool(self.formula(term)?),
                Sort::Int => Value::Int(self.arithmetic(term)?),
                Sort::Seq => Value::Seq(self.items(term)?.into()),
                _ => return Err(Doubt::Unknown),
            },
        })
    }

    fn formula(&mut self, term: &Term) -> Outcome<bool> {
        let args = term.args();
        Ok(match term.op() {
            Op::True | Op::WellFormed | Op::Storable => true,
            Op::False => false,
            Op::Not => !self.truth(&args[0])?,
            Op::And => !any(args.iter().map(|part| self.truth(part).map(|holds| !holds)))?,
            Op::Or => any(args.iter().map(|part| self.truth(part)))?,
            Op::Implies => any([0, 1].into_iter().map(|side| Ok(self.truth(&args[side])? == (side == 1))))?,
            Op::Equal => self.value(&args[0])?.equals(&self.value(&args[1])?),
            Op::Less => self.integer(&args[0])? < self.integer(&args[1])?,
            Op::LessEqual => self.integer(&args[0])? <= self.integer(&args[1])?,
            Op::Greater => self.integer(&args[0])? > self.integer(&args[1])?,
            Op::GreaterEqual => self.integer(&args[0])? >= self.integer(&args[1])?,
            Op::Forall(_) => !self.is_met(term, false)?,
            Op::Exists(_) => self.is_met(term, true)?,
            Op::InstanceOf(types) => match (self.object(&args[0])?, &types.tags) {
                (0, _) => false,
                (object, Some(tags)) => tags.contains(&self.world.tag(object)?),
                _ => true,
            },
            Op::Created => {
                let heap = self.heap(&args[0])?;
                self.world.is_created(&heap, self.object(&args[1])?)?
            }
            _ => return Err(Doubt::Unknown),
        })
    }

    fn arithmetic(&mut self, term: &Term) -> Outcome<i128> {
        let args = term.args();
        match term.op() {
            Op::Integer(numeral) => numeral.0.to_i128(),
            Op::Add => args.iter().try_fold(Some(0i128), |sum, part| {
                self.integer(part).map(|part| sum.and_then(|sum| sum.checked_add(part)))
            })?,
            Op::Negate => self.integer(&args[0])?.checked_neg(),
            Op::Wrap(range) => {
                let (value, unused) = (self.integer(&args[0])?, 128 - u32::from(range.bits.clamp(1, 127)));
                Some(if range.signed { value << unused >> unused } else { ((value << unused) as u128 >> unused) as _ })
            }
            Op::Length { .. } => Some(self.world.length(self.instance(&args[0])?)?),
            Op::SeqLength => Some(self.sequence(&args[0])?.len() as i128),
            Op::Fold(fold, _) => {
                let values = self.folded(args)?.into_iter();
                let mut numbers = values.filter_map(|value| if let Value::Int(n) = value { Some(n) } else { None });
                match fold {
                    Fold::Sum => numbers.try_fold(0, i128::checked_add),
                    Fold::Product => numbers.try_fold(1, i128::checked_mul),
                    Fold::Max => Some(numbers.max().ok_or(Doubt::Undefined)?),
                    _ => Some(numbers.min().ok_or(Doubt::Undefined)?),
                }
            }
            op => {
                let [left, right] = args else { return Err(Doubt::Unknown) };
                let (left, right) = (self.integer(left)?, self.integer(right)?);
                match op {
                    Op::Subtract => left.checked_sub(right),
                    Op::Multiply => left.checked_mul(right),
                    Op::BitAnd => Some(left & right),
                    _ if right == 0 => return Err(Doubt::Undefined),
                    Op::Divide => left.checked_div(right),
                    Op::Remainder => left.checked_rem(right),
                    _ => left.checked_div_euclid(right),
                }
            }
        }
        .ok_or(Doubt::Unknown)
    }

    fn items(&mut self, term: &Term) -> Outcome<Vec<Value>> {
        let args = term.args();
        match term.op() {
            Op::SeqOf => args.iter().map(|item| self.value(item)).collect(),
            Op::SeqConcat => Ok([self.sequence(&args[0])?, self.sequence(&args[1])?].concat())
                .and_then(|items| if items.len() as i128 > WIDEST { Err(Doubt::Unknown) } else { Ok(items) }),
            Op::SeqReverse => Ok(self.sequence(&args[0])?.iter().rev().cloned().collect()),
            Op::SeqSub => {
                let items = self.sequence(&args[0])?;
                let mut end = |term: &Term| usize::try_from(self.integer(term)?).map_err(|_| Doubt::Undefined);
                let (from, to) = (end(&args[1])?, end(&args[2])?);
                Ok(items.get(from..to.max(from)).ok_or(Doubt::Undefined)?.to_vec())
            }
            Op::Fold(..) => self.folded(args),
            _ => Err(Doubt::Unknown),
        }
    }

    /// The values of a fold's body, where its guard holds.
    fn folded(&mut self, args: &[Term]) -> Outcome<Vec<Value>> {
        let (from, to) = (self.integer(&args[0])?, self.integer(&args[1])?);
        if to.saturating_sub(from) > WIDEST {
            return Err(Doubt::Unknown);
        }
        let each = (from..to).map(|index| {
            self.bound.push(Some(Value::Int(index)));
            let counts = args.get(3).map_or(Ok(true), |guard| self.truth(guard));
            let value = counts.and_then(|counts| counts.then(|| self.value(&args[2])).transpose());
            self.bound.pop();
            value
        });
        each.filter_map(Result::transpose).collect()
    }

    /// Whether the body of a run of quantifiers is `wanted` for some values of their variables.
    fn is_met(&mut self, quantified: &Term, wanted: bool) -> Outcome<bool> {
        let (body, count) = unquantified(quantified).ok_or(Doubt::Unknown)?;
        let outside = self.bound.len();
        self.bound.resize(outside + count, None);
        let is_met = self.search(body, count, wanted);
        self.bound.truncate(outside);
        is_met
    }

    fn search(&mut self, body: &Term, unset: usize, wanted: bool) -> Outcome<bool> {
        let Some(index) = unset.checked_sub(1) else { return Ok(self.truth(body)? == wanted) };
        let (least, greatest) = self.range(body, index as u32)?;
        let position = self.bound.len() - unset;
        let last = greatest.min(least.saturating_add(WIDEST));
        let is_met = any((least..=last).map(|value| {
            self.bound[position] = Some(Value::Int(value));
            self.search(body, index, wanted)
        }));
        self.bound[position] = None;
        if is_met == Ok(false) && last < greatest { Err(Doubt::Unknown) } else { is_met }
    }

    /// The least and greatest value that a quantifier's guard allows a bound variable. Where it has no bound of its
    /// own, as `p` in `0 <= p < q < n`, it takes that of a variable further in.
    pub fn range(&mut self, body: &Term, index: u32) -> Outcome<(i128, i128)> {
        let mut guards: Vec<&Term> = Vec::new();
        let mut rest = body;
        while matches!(rest.op(), Op::Implies | Op::Trigger) {
            guards.extend(rest.arg(0).conjuncts().iter().filter(|_| *rest.op() == Op::Implies));
            rest = rest.arg((*rest.op() == Op::Implies).into());
        }
        if guards.is_empty() {
            guards.extend(if *rest.op() == Op::Not { rest.arg(0) } else { rest }.conjuncts());
        }
        let (mut own, mut other): ([Option<i128>; 2], [Option<i128>; 2]) = Default::default();
        let mut doubt = Doubt::Unknown;
        for guard in guards {
            let Some((small, large, gap)) = ordering(guard) else { continue };
            for (end, variable, limit, sign) in [(0, large, small, 1), (1, small, large, -1)] {
                let Op::Bound(found, _) = variable.op() else { continue };
                let limit = if *found <= index { self.integer(limit) } else { Err(Doubt::Unknown) };
                doubt = if limit == Err(Doubt::Undefined) { Doubt::Undefined } else { doubt };
                let Some(limit) = limit.ok().filter(|limit| limit.unsigned_abs() < i32::MAX as u128) else { continue };
                let known = if *found == index { &mut own[end] } else { &mut other[end] };
                *known = (*known).max(Some(sign * limit + gap));
            }
        }
        Ok((own[0].or(other[0]).ok_or(doubt)?, -own[1].or(other[1]).ok_or(doubt)?))
    }

    fn apply(&mut self, symbol: &Symbol, term: &Term) -> Outcome<Value> {
        if symbol.role == Role::Constant {
            return if symbol.sort == Sort::Heap { Ok(Value::heap(term)) } else { self.world.value(term) };
        }
        let meanings = &self.version.meanings;
        let known = meanings.known.borrow().get(symbol).cloned();
        let meaning = known.unwrap_or_else(|| {
            meanings.known.borrow_mut().entry(symbol.clone()).or_insert(meaning(self.version, symbol)).clone()
        });
        let mut values = || term.args().iter().map(|arg| self.value(arg)).collect::<Outcome<Vec<Value>>>();
        match meaning {
            Meaning::Unknown(doubt) => Err(doubt),
            Meaning::Literal => self.world.value(term),
            Meaning::Chars => self.world.chars(self.instance(term.arg(0))?, symbol),
            Meaning::Open => {
                let values = values()?;
                self.met.push((symbol.clone(), values));
                Ok(Value::Bool(true))
            }
            Meaning::Defined(definition, is_numeric) => {
                let values = values()?;
                let numbers = values.iter().filter_map(|value| if let Value::Int(n) = value { Some(*n) } else { None });
                let key = is_numeric.then(|| (symbol.clone(), numbers.collect()));
                if let Some(result) = key.as_ref().and_then(|key| meanings.results.borrow().get(key).cloned()) {
                    return Ok(result);
                }
                let result = self.call(&definition, values)?;
                meanings.results.borrow_mut().extend(key.map(|key| (key, result.clone())));
                Ok(result)
            }
        }
    }

    fn call(&mut self, definition: &Definition, values: Vec<Value>) -> Outcome<Value> {
        let variables: Vec<_> = definition.parameters.iter().cloned().zip(values).collect();
        let mut inner = Evaluator::new(self.version, self.world, &variables);
        (inner.fuel, inner.depth) = (self.fuel, self.depth);
        let result = inner.value(&definition.body);
        self.fuel = std::mem::replace(&mut inner.fuel, FUEL);
        self.met.append(&mut inner.met);
        result
    }
}

/// True if one is, whatever doubt there is about the others.
fn any(truths: impl Iterator<Item = Outcome<bool>>) -> Outcome<bool> {
    let mut outcome = Ok(false);
    for truth in truths {
        match truth {
            Ok(true) => return truth,
            Err(_) if outcome != Err(Doubt::Undefined) => outcome = truth,
            _ => {}
        }
    }
    outcome
}

/// The body under a run of like quantifiers over integers, and their number.
pub fn unquantified(formula: &Term) -> Option<(&Term, usize)> {
    let (mut body, mut count) = (formula, 0);
    while std::mem::discriminant(body.op()) == std::mem::discriminant(formula.op()) {
        body.op().binder(0).filter(|binder| binder.sort == Sort::Int)?;
        (body, count) = (body.arg(0), count + 1);
    }
    Some((body, count))
}

/// A comparison as `small + gap <= large`.
pub fn ordering(formula: &Term) -> Option<(&Term, &Term, i128)> {
    match (formula.op(), formula.args()) {
        (Op::Less, [small, large]) | (Op::Greater, [large, small]) => Some((small, large, 1)),
        (Op::LessEqual, [small, large]) | (Op::GreaterEqual, [large, small]) => Some((small, large, 0)),
        _ => None,
    }
}

fn meaning(version: &Version, symbol: &Symbol) -> Meaning {
    let definitions = &version.definitions;
    let written = definitions.as_written(symbol).filter(|_| !definitions.is_underspecified(symbol));
    if let Some(definition) = written.or_else(|| promised(version, symbol)) {
        let mut is_numeric = symbol.role == Role::Query && !symbol.parameters.contains(&Sort::Bool);
        definition.body.walk(&mut |part| {
            let is_own = part.symbol().is_none_or(|other| !other.is_defined() || other == symbol);
            is_numeric &= is_own && !matches!(part.op(), Op::Select | Op::Length { .. } | Op::SeqLength | Op::SeqGet);
            is_numeric &= *part.op() != Op::Equal || part.arg(0).sort() != Sort::Ref;
            is_numeric
        });
        return Meaning::Defined(definition, is_numeric && matches!(symbol.sort, Sort::Int | Sort::Bool));
    }
    match (definitions.origin(symbol), symbol.role) {
        (Some(Origin::Chars), _) => Meaning::Chars,
        (_, Role::Placeholder) if symbol.sort == Sort::Bool => Meaning::Open,
        (_, Role::Literal) => Meaning::Literal,
        (None, Role::Auxiliary) => Meaning::Unknown(Doubt::Undefined),
        _ => Meaning::Unknown(Doubt::Unknown),
    }
}

/// A pure method's value, as far as its contract spells it out with `\result == …`.
fn promised(version: &Version, query: &Symbol) -> Option<Rc<Definition>> {
    let contract = version.environment.contract(&query.scope).filter(|_| query.role == Role::Query)?.ok()?;
    let result = Term::variable(contract.signature.result.as_ref()?);
    let mut body = result.clone();
    for case in &contract.cases {
        for promise in case.returned.plain().conjuncts() {
            let (condition, promise) = match (promise.op(), promise.args()) {
                (Op::Implies, [condition, promise]) => (condition.clone(), promise),
                _ => (Term::truth(), promise),
            };
            if let (Op::Equal, [left, right]) = (promise.op(), promise.args())
                && let Some((_, value)) = [(left, right), (right, left)].into_iter().find(|pair| *pair.0 == result)
            {
                let applies = if contract.cases.len() > 1 { version.unfolded(&case.requires) } else { Term::truth() };
                body = Term::ite(&Term::and([applies, condition]), value, &body);
            }
        }
    }
    let body = body.with_variables(|variable| (*variable == Symbol::old_heap()).then(Term::heap));
    let parameters = [Symbol::heap()].into_iter().chain(contract.signature.parameters.iter().cloned()).collect();
    Some(Rc::new(Definition { parameters, body }))
}
