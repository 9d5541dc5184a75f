//! The values that a run is free to choose: its input, and what a contract or a loop invariant leaves open.

use super::{Heap, Id, Locations, NULL, Outcome, Run, Stop, Value, undecided};
use crate::logic::{Domain, Name, Range, Site, Sort, Symbol, Term, fingerprint};
use crate::solver::Slot;
use crate::translation::Origin;
use indexmap::IndexMap;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::rc::Rc;

/// Names one visit to a statement, the same in every run.
pub type Moment = u64;
pub const ENTRY: Moment = 0;
/// When an `accessible` obligation changes the heap. The moments of statements are odd.
pub const LATER: Moment = 2;
/// When the library's functions get their values.
pub const LIBRARY: Moment = 4;

const SMALL_INTEGERS: [i32; 10] = [0, 1, -1, 2, 3, -2, 4, 5, 10, 100];
const LONGEST_SEQUENCE: usize = 64;

pub fn moment(site: &Site, earlier_visits: u32) -> Moment {
    fingerprint(&(site, earlier_visits)) | 1
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Variable(Moment, Symbol),
    Cell(Moment, Id, Slot),
    /// Whether a location that may change does.
    Changes(Moment, Id, Slot),
    Length(Id),
    Chars(Id),
    Throws(Moment),
    Allocation(Moment),
    /// A function with no code, by a hash of the function and its arguments.
    Function(u64),
    /// What a box holds.
    Content(Id, Domain),
}

impl Key {
    pub fn function(symbol: &Symbol, inputs: &[Value], moment: Moment) -> Key {
        Key::Function(fingerprint(&(symbol, inputs, moment)))
    }
}

/// An object that a plan mentions.
#[derive(Clone, Default)]
pub struct Sketch {
    pub tag: Option<Name>,
    pub birth: Moment,
    /// The string literal or the enum constant that it is.
    pub literal: Option<Origin>,
}

/// Suggestions for a run's choices. Each is the first option, if it is an option at all.
#[derive(Clone, Default)]
pub struct Plan {
    pub answers: IndexMap<Key, Value, FxBuildHasher>,
    pub objects: IndexMap<Id, Sketch, FxBuildHasher>,
    /// The picks that take another option than the first, by their position in the run.
    pub picks: FxHashMap<u32, u32>,
    /// Calls and loops are replaced by their specifications, as in the proof.
    pub is_modular: bool,
    /// Those that are run all the same.
    pub concrete: Vec<Site>,
    /// All its objects are there from the start, so that a quantifier over objects sees each of them.
    pub is_complete: bool,
    /// Loop specifications and measures are not checked, so that a run goes on to the method's contract.
    pub is_lenient: bool,
    /// What the input must meet besides the obligation's assumptions.
    pub assumed: Option<Term>,
    /// Integers to try besides the small ones.
    pub numbers: Vec<BigInt>,
}

impl Plan {
    pub(super) fn unused_id(&self) -> Id {
        let allocated =
            self.answers.values().filter_map(|value| if let Value::Ref(id) = value { Some(id) } else { None });
        self.objects.keys().chain(allocated).max().map_or(1, |id| id + 1)
    }
}

pub struct Question {
    pub key: Key,
    pub sort: Sort,
    pub domain: Domain,
    /// The objects in the answer exist here.
    pub heap: Rc<Heap>,
    pub moment: Moment,
}

/// What an assumption is about to ask of a value.
pub enum Bias {
    None,
    Exactly(Value),
    Not(Value),
    AtLeast(BigInt),
    AtMost(BigInt),
    Length(BigInt),
}

impl Bias {
    fn allows(&self, value: &Value) -> bool {
        match (self, value) {
            (Bias::Not(other), _) => !other.is(value),
            (Bias::AtLeast(least), Value::Int(value)) => value >= least,
            (Bias::AtMost(most), Value::Int(value)) => value <= most,
            (Bias::Length(length), Value::Seq(items)) => *length == items.len().into(),
            _ => true,
        }
    }
}

enum Offer {
    Value(Value),
    Object(Name),
    Sequence(usize),
}

impl Run<'_> {
    /// The plan that repeats this run.
    pub fn as_plan(&self) -> Plan {
        let objects = self.objects.iter().filter_map(|(id, object)| {
            Some((
                *id,
                Sketch { tag: Some(object.ty.tag.clone()), birth: object.birth?, literal: object.literal.clone() },
            ))
        });
        Plan {
            answers: self.answers.clone(),
            objects: objects.collect(),
            picks: FxHashMap::default(),
            is_modular: self.plan.is_modular,
            concrete: self.plan.concrete.clone(),
            is_complete: true,
            is_lenient: self.plan.is_lenient,
            assumed: self.plan.assumed.clone(),
            numbers: Vec::new(),
        }
    }

    pub(super) fn visit(&mut self, site: &Site) -> Moment {
        let visits = self.visits.entry(site.clone()).or_default();
        *visits += 1;
        moment(site, *visits - 1)
    }

    /// A value of the variable's type, among the objects of `heap`.
    pub(super) fn open(variable: &Symbol, moment: Moment, heap: &Rc<Heap>) -> Value {
        let (key, sort, domain) = (Key::Variable(moment, variable.clone()), variable.sort, variable.domain.clone());
        Value::Open(Rc::new(Question { key, sort, domain, heap: heap.clone(), moment }))
    }

    pub fn input(&self, constant: &Symbol) -> Value {
        Run::open(constant, ENTRY, &self.entry)
    }

    /// The first of `this` and the parameters that is this object.
    pub fn input_for(&self, object: Id) -> Option<&Symbol> {
        let value = |input: &Symbol| self.answers.get(&Key::Variable(ENTRY, input.clone()));
        self.world.inputs.iter().find(|input| value(input).is_some_and(|value| value.is(&Value::Ref(object))))
    }

    pub fn force(&mut self, value: Value) -> Outcome<Value> {
        self.force_towards(value, Bias::None)
    }

    pub(super) fn force_towards(&mut self, value: Value, bias: Bias) -> Outcome<Value> {
        match self.settled(value, matches!(bias, Bias::Exactly(_)))? {
            Value::Open(question) => self.answer(&question, &bias),
            Value::Unknown => undecided(),
            value => Ok(value),
        }
    }

    /// For a location that may have changed, decides whether it has, and if not gives what it held before.
    pub(super) fn settled(&mut self, mut value: Value, is_prescribed: bool) -> Outcome<Value> {
        while let Value::Open(question) = &value
            && let Key::Cell(moment, object, slot) = &question.key
            && let Some((before, _)) = &question.heap.layer.below
            && self.is_created(before, *object)
            && !self.flip(Key::Changes(*moment, *object, slot.clone()), *moment, is_prescribed.then_some(true))?
        {
            value = self.read(before, *object, slot)?;
        }
        Ok(value)
    }

    pub(super) fn flip(&mut self, key: Key, moment: Moment, prescribed: Option<bool>) -> Outcome<bool> {
        let question = Question { key, sort: Sort::Bool, domain: Domain::All, heap: self.entry.clone(), moment };
        let bias = prescribed.map_or(Bias::None, |value| Bias::Exactly(Value::Bool(value)));
        Ok(matches!(self.answer(&question, &bias)?, Value::Bool(true)))
    }

    pub fn is_undecided(&self, value: &Value) -> bool {
        matches!(value, Value::Open(question) if !self.answers.contains_key(&question.key))
    }

    fn answer(&mut self, question: &Question, bias: &Bias) -> Outcome<Value> {
        if let Some(value) = self.answers.get(&question.key) {
            return Ok(value.clone());
        }
        self.spend(10)?;
        let value = match bias {
            Bias::Exactly(value) if self.admits(question, value) => value.clone(),
            Bias::Exactly(_) => return Err(Stop::Abandoned),
            Bias::Not(Value::Ref(NULL)) if self.opaque.contains(&question.moment) => self.library_object(question)?,
            _ if self.opaque.contains(&question.moment) => return undecided(),
            _ => self.choose(question, bias)?,
        };
        if let Value::Locations(locations) = &value {
            locations.walk(&mut |part| self.note_slots(part));
        }
        self.answers.insert(question.key.clone(), value.clone());
        Ok(value)
    }

    /// The object that a call into the library returns.
    fn library_object(&mut self, question: &Question) -> Outcome<Value> {
        let plan = self.plan;
        if let Some(planned @ Value::Ref(id)) = plan.answers.get(&question.key)
            && self.admits(question, planned)
            && self.objects.get(id).is_some_and(|object| object.birth == Some(question.moment))
        {
            return Ok(planned.clone());
        }
        let tag = self.world.tags(&question.domain).into_iter().next().ok_or(Stop::Abandoned)?;
        self.discover(&tag, Some(question.heap.layer.moment)).map(Value::Ref)
    }

    pub(super) fn pick(&mut self, options: usize) -> Outcome<usize> {
        let picked = self.plan.picks.get(&(self.options.len() as u32)).map_or(0, |picked| *picked as usize);
        self.options.push(options as u32);
        if picked < options { Ok(picked) } else { Err(Stop::Abandoned) }
    }

    fn choose(&mut self, question: &Question, bias: &Bias) -> Outcome<Value> {
        let plan = self.plan;
        let planned =
            plan.answers.get(&question.key).filter(|value| bias.allows(value) && self.admits(question, value));
        let mut offers = self.offers(question, bias)?;
        offers.retain(|offer| match offer {
            Offer::Value(value) => bias.allows(value) && planned.is_none_or(|planned| !planned.is(value)),
            _ => true,
        });
        offers.splice(0..0, planned.cloned().map(Offer::Value));
        let picked = self.pick(offers.len())?;
        let value = match offers.swap_remove(picked) {
            Offer::Value(value) => value,
            Offer::Object(tag) => Value::Ref(self.discover(&tag, Some(question.heap.layer.moment))?),
            Offer::Sequence(length) if !self.suits(&question.key, &Value::Int(0.into())) => {
                self.new_elements(length, question.heap.layer.moment)?
            }
            Offer::Sequence(length) => {
                let is_text = matches!(question.key, Key::Chars(_)) || self.library_sequence(&question.key).is_some();
                let first = if is_text { b'a'.into() } else { 0 };
                let items = (0..length).map(|_| Ok(Value::Int((first + self.pick(3)?).into())));
                Value::Seq(items.collect::<Outcome<_>>()?)
            }
        };
        self.free.insert(question.moment);
        self.chosen.push(question.key.clone());
        Ok(value)
    }

    /// The values to try, the simplest first.
    fn offers(&mut self, question: &Question, bias: &Bias) -> Outcome<Vec<Offer>> {
        let values = |values: Vec<Value>| values.into_iter().map(Offer::Value).collect();
        if let Domain::Float(format) = question.domain {
            return Ok(values(super::telling_floats(format)));
        }
        Ok(match (question.sort, bias) {
            (Sort::Bool, _) => values(vec![Value::Bool(false), Value::Bool(true)]),
            (Sort::Int | Sort::Any, _) => {
                let mut options = integers(&question.domain, bias);
                let more = self.plan.numbers.iter().filter(|number| number.magnitude().bits() > 1);
                options.splice(3..3, more.cloned().map(Value::Int));
                options.retain(|option| self.admits(question, option));
                values(options)
            }
            (Sort::Seq, Bias::Length(length)) => {
                Vec::from_iter(length.to_usize().filter(|length| *length <= LONGEST_SEQUENCE).map(Offer::Sequence))
            }
            (Sort::Seq, _) if self.library_sequence(&question.key).is_some() => {
                // The solver's model may have the length right, and elements that no collection holds.
                let planned = match self.plan.answers.get(&question.key) {
                    Some(Value::Seq(items)) if items.len() <= LONGEST_SEQUENCE => Some(items.len()),
                    _ => None,
                };
                planned.into_iter().chain(0..4).map(Offer::Sequence).collect()
            }
            (Sort::Seq, _) => {
                let literals = self.world.strings.iter().filter(|_| matches!(question.key, Key::Chars(_)));
                let literals = literals.map(|text| Offer::Value(Value::characters(text)));
                [Offer::Sequence(0)].into_iter().chain(literals).chain((1..4).map(Offer::Sequence)).collect()
            }
            (Sort::LocSet, _) => {
                let existing = self.objects.keys().filter(|id| self.is_created(&question.heap, **id));
                let all = Locations::Union(existing.map(|id| Rc::new(Locations::AllFields(*id))).collect());
                values(vec![Locations::None.into(), all.into()])
            }
            (Sort::Ref, _) => {
                let mut new = Vec::new();
                for tag in self.world.tags(&question.domain) {
                    match self.enum_class(&tag) {
                        Some(class) => self.discover_constants(class)?,
                        None => new.push(Offer::Object(tag)),
                    }
                }
                self.spend(self.objects.len())?;
                let mut known: Vec<Value> = self.objects.keys().map(|id| Value::Ref(*id)).collect();
                known.retain(|object| self.admits(question, object));
                let others = new.split_off(new.len().min(1));
                [values(vec![Value::Ref(NULL)]), new, values(known), others].into_iter().flatten().collect()
            }
            (Sort::Heap | Sort::Field | Sort::Tag, _) => return undecided(),
        })
    }

    /// Whether Java allows the value as an answer. The plan's objects come into being here.
    fn admits(&mut self, question: &Question, value: &Value) -> bool {
        let (heap, domain) = (&question.heap, &question.domain);
        match (question.sort, value) {
            (Sort::Bool | Sort::Any, Value::Bool(_)) => true,
            (Sort::Int | Sort::Any, Value::Int(value)) => {
                let fits = |range: Range| range.wrap(value) == *value;
                let is_negative_length = matches!(question.key, Key::Length(_)) && *value < 0.into();
                if let Domain::Float(format) = domain {
                    return (format.negative_infinity().into()..=format.nan().into()).contains(value);
                }
                !is_negative_length && !matches!(domain, Domain::Range(range) if !fits(*range))
            }
            (Sort::Ref | Sort::Any, Value::Ref(id)) => self.admits_object(*id, domain, heap),
            (Sort::Seq, Value::Seq(items)) => items.iter().all(|item| match (item, &question.key) {
                _ if !self.suits(&question.key, item) => false,
                (Value::Int(unit), Key::Chars(_)) => unit.to_u16().is_some(),
                (_, Key::Chars(_)) => false,
                (Value::Ref(id), _) => self.admits_object(*id, &Domain::All, heap),
                _ => matches!(item, Value::Int(_) | Value::Bool(_)),
            }),
            (Sort::LocSet, Value::Locations(locations)) => {
                let mut is_valid = true;
                locations.walk(&mut |part| match part {
                    Locations::One(id, _) | Locations::AllFields(id) | Locations::Elements(id, ..) => {
                        is_valid &= self.admits_object(*id, &Domain::All, heap);
                    }
                    Locations::All | Locations::AllObjects(_) | Locations::Others { .. } => is_valid = false,
                    _ => {}
                });
                is_valid
            }
            _ => false,
        }
    }
}

fn integers(domain: &Domain, bias: &Bias) -> Vec<Value> {
    let mut options: Vec<BigInt> = match (bias, domain) {
        (Bias::AtLeast(least), _) if *least > 2.into() => (0..4).map(|offset| least + offset).collect(),
        (Bias::AtMost(most), _) if *most < 0.into() => (0..4).map(|offset| most - offset).collect(),
        (_, Domain::Range(Range::CHAR)) => [b'a', b'b', b'A', b'0', b' ', 0].map(BigInt::from).into(),
        _ => SMALL_INTEGERS.map(BigInt::from).into(),
    };
    if let Bias::AtLeast(bound) | Bias::AtMost(bound) = bias
        && !options.contains(bound)
    {
        options.push(bound.clone());
    }
    if let Domain::Range(range) = domain {
        options.extend([range.greatest(), range.least()]);
    }
    options.into_iter().map(Value::Int).collect()
}
