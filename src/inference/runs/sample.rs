//! Inputs that are drawn when a run first reads them. The draws are the same on every machine.

use super::value::{Doubt, Heap, Id, Outcome, Slot, Value, World};
use crate::logic::{Domain, ElementKind, Name, Range, Role, Sort, Symbol, Term, fingerprint};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::rc::Rc;

const LONGEST_ARRAY: i128 = 130;

/// What is drawn.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Key {
    Constant(Term),
    Cell(Id, Slot),
    Length(Id),
    Chars(Id),
    /// The run's `n`th free choice.
    Choice(u32),
}

struct Object {
    tag: Name,
    /// For an object that the run made: how many it had made before, and its length.
    made: Option<(u32, i128)>,
}

/// How the elements of a sample's arrays go. Preconditions and rare branches often ask for one of these.
#[derive(Clone, Copy)]
enum Pattern {
    Random,
    Ascending(u64),
    Descending,
    Binary,
    Mirrored,
}

pub struct Sample(RefCell<Draws>);

struct Draws {
    seed: u64,
    count: u64,
    /// The program's own numbers.
    constants: Rc<[i128]>,
    magnitude: u64,
    is_signed: bool,
    /// In eighths, how often a number is taken from the program, and how often a truth value is true.
    borrowing: u64,
    optimism: u64,
    pattern: Pattern,
    drawn: FxHashMap<Key, Value>,
    patterned: FxHashSet<(u64, i64)>,
    numbers: Vec<i128>,
    lengths: Vec<i128>,
    objects: Vec<Object>,
    /// What has been read since the last assumption held.
    recent: Vec<Key>,
    is_repaired: bool,
}

impl Sample {
    pub fn new(seed: u64, constants: Rc<[i128]>) -> Sample {
        use Pattern::*;
        let pick = |salt: u64, count: u64| (fingerprint(&(seed, salt, salt)) % count) as usize;
        Sample(RefCell::new(Draws {
            seed,
            count: 0,
            constants,
            magnitude: if seed % 16 == 15 { 25 + seed } else { [2, 4, 6, 9, 14][pick(1, 5)] },
            is_signed: pick(2, 2) == 0,
            borrowing: [0, 1, 1, 4][pick(3, 4)],
            optimism: [4, 6, 7, 7][pick(4, 4)],
            pattern: [Random, Random, Random, Random, Ascending(0), Ascending(1), Descending, Binary, Mirrored]
                [pick(5, 9)],
            drawn: FxHashMap::default(),
            patterned: FxHashSet::default(),
            numbers: Vec::new(),
            lengths: Vec::new(),
            objects: vec![Object { tag: "null".into(), made: None }],
            recent: Vec::new(),
            is_repaired: false,
        }))
    }

    /// Whether the run read nothing, so that any other would be the same.
    pub fn is_blank(&self) -> bool {
        self.0.borrow().drawn.is_empty()
    }

    /// What has been read so far is not to blame for the next false assumption.
    pub fn accept(&self) {
        self.0.borrow_mut().recent.clear();
    }

    /// Forgets one of the draws that a false assumption read, mostly a late one.
    pub fn repair(&self) {
        let draws = &mut *self.0.borrow_mut();
        let count = draws.recent.len() as u64;
        let reach = if draws.below(4) == 0 { count } else { count.min(2) };
        let back = draws.below(reach.max(1)) as usize;
        match draws.recent.iter().rev().nth(back) {
            Some(key) => drop(draws.drawn.remove(key)),
            None => draws.drawn.clear(),
        }
        draws.is_repaired = true;
    }

    pub fn choose(&self, number: u32, sort: Sort, domain: &Domain) -> Outcome<Value> {
        self.0.borrow_mut().get(Key::Choice(number), |draws| draws.value(sort, domain))
    }

    pub fn allocate(&self, tag: &Name, earlier: u32, length: i128) -> Id {
        let objects = &mut self.0.borrow_mut().objects;
        objects.push(Object { tag: tag.clone(), made: Some((earlier, length)) });
        objects.len() as Id - 1
    }

    /// Gives an object that a contract has made the length that the contract promises.
    pub fn set_length(&self, array: Id, length: i128) {
        if let Some((_, known)) = &mut self.0.borrow_mut().objects[array as usize].made {
            *known = length;
        }
    }

    pub fn set_chars(&self, string: Id, chars: Value) {
        self.0.borrow_mut().drawn.insert(Key::Chars(string), chars);
    }
}

impl Draws {
    fn below(&mut self, count: u64) -> u64 {
        self.count += 1;
        fingerprint(&(self.seed, self.count, self.count)) % count
    }

    fn one_of<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        options.get(self.below(options.len().max(1) as u64) as usize).cloned()
    }

    fn get(&mut self, key: Key, draw: impl FnOnce(&mut Self) -> Outcome<Value>) -> Outcome<Value> {
        if self.recent.len() < 64 && !self.recent.contains(&key) {
            self.recent.push(key.clone());
        }
        if let Some(value) = self.drawn.get(&key) {
            return Ok(value.clone());
        }
        let value = draw(self)?;
        self.drawn.insert(key, value.clone());
        Ok(value)
    }

    /// One of the program's numbers or of those drawn before, or a neighbour of it.
    fn borrowed(&mut self) -> Option<i128> {
        let eighths = if self.is_repaired { 4 } else { self.borrowing };
        let source = if self.below(2) == 0 { self.constants.to_vec() } else { self.numbers.clone() };
        let number = if self.below(8) < eighths { self.one_of(&source) } else { None }?;
        Some(number + [0, 0, 1, -1][self.below(4) as usize]).filter(|number| number.abs() < 1 << 20)
    }

    fn number(&mut self, range: Option<Range>) -> i128 {
        let is_char = range == Some(Range::CHAR);
        let number = self.borrowed().unwrap_or_else(|| match self.below(self.magnitude + 1) as i128 {
            size if is_char => i128::from(b'a') + size / 2,
            size if (self.is_signed || self.is_repaired) && self.below(3) == 0 => -size,
            size => size,
        });
        let number = if is_char { number.abs() } else { number };
        self.numbers.push(number);
        range.filter(|range| range.bits < 32).map_or(number, |range| number % (1 << (range.bits - 1)))
    }

    fn length(&mut self) -> i128 {
        let earlier = self.lengths.last().copied().filter(|_| self.below(3) > 0);
        let borrowed = self.borrowed().filter(|length| (0..=LONGEST_ARRAY).contains(length));
        let long = (self.magnitude > 20 && self.lengths.is_empty()).then(|| 7 + self.below(6) as i128);
        let length =
            borrowed.or(earlier).or(long).unwrap_or_else(|| [0, 1, 2, 3, 3, 4, 4, 5, 5, 6][self.below(10) as usize]);
        self.lengths.push(length);
        self.numbers.push(length);
        length
    }

    fn object(&mut self, tag: &Name) -> Value {
        let is_like = |id: &usize| self.objects[*id].tag == *tag && self.objects[*id].made.is_none();
        let earlier: Vec<usize> = (0..self.objects.len()).filter(is_like).collect();
        let known = match self.below(16) {
            0 => Some(0),
            1 => self.one_of(&earlier),
            _ if earlier.len() > 40 => Some(0),
            _ => None,
        };
        Value::Ref(known.unwrap_or_else(|| {
            self.objects.push(Object { tag: tag.clone(), made: None });
            self.objects.len() - 1
        }) as Id)
    }

    fn value(&mut self, sort: Sort, domain: &Domain) -> Outcome<Value> {
        Ok(match (sort, domain) {
            (Sort::Bool, _) => Value::Bool(self.below(8) < self.optimism),
            (_, Domain::Float(_)) => return Err(Doubt::Unknown),
            (Sort::Int, Domain::Range(range)) if range.bits < 32 => Value::Int(self.number(Some(*range))),
            // A number may have to outweigh the elements of an array.
            (Sort::Int, _) if self.below(5) == 0 => Value::Int(self.number(None) + self.below(12) as i128),
            (Sort::Int, _) => Value::Int(self.number(None)),
            (Sort::Ref, Domain::Instance(types)) => {
                let tag = self.one_of(types.tags.as_deref().unwrap_or_default()).unwrap_or(types.name.clone());
                self.object(&tag)
            }
            (Sort::Ref, _) => self.object(&"Object".into()),
            _ => Value::default_of(sort)?,
        })
    }

    fn element(&mut self, array: u64, index: i64, length: i128, width: Range) -> i128 {
        let noise = |index: i64, count: u64| (fingerprint(&(self.seed, array, index)) % count) as i128;
        let start = if width == Range::CHAR { b'a'.into() } else { noise(-1, 4) - 3 * i128::from(self.is_signed) };
        let patterned = match self.pattern {
            Pattern::Random => None,
            Pattern::Ascending(step) => Some(start + (0..index).map(|i| step as i128 + noise(i, 3)).sum::<i128>()),
            Pattern::Descending => Some(start + (index..length as i64).map(|i| noise(i, 3)).sum::<i128>()),
            Pattern::Binary => Some(if width == Range::CHAR { start } else { 0 } + noise(index, 2)),
            Pattern::Mirrored => Some(start + noise(index.min(length as i64 - 1 - index), 4)),
        };
        // A cell that is drawn again has broken an assumption.
        patterned.filter(|_| self.patterned.insert((array, index))).unwrap_or_else(|| self.number(Some(width)))
    }
}

impl World for Sample {
    fn value(&self, term: &Term) -> Outcome<Value> {
        let symbol = term.symbol().ok_or(Doubt::Unknown)?;
        self.0.borrow_mut().get(Key::Constant(term.clone()), |draws| {
            if symbol.role == Role::Constant {
                return draws.value(symbol.sort, &symbol.domain);
            }
            let tag = if let Domain::Instance(types) = &symbol.domain { types.name.clone() } else { "String".into() };
            draws.objects.push(Object { tag, made: None });
            Ok(Value::Ref(draws.objects.len() as Id - 1))
        })
    }

    fn read(&self, _: &Term, object: Id, slot: &Slot) -> Outcome<Value> {
        if self.0.borrow().objects[object as usize].made.is_some() {
            return Value::default_of(slot.sort());
        }
        self.0.borrow_mut().get(Key::Cell(object, slot.clone()), |draws| match slot {
            Slot::Field(field) => draws.value(field.sort, &field.domain),
            Slot::Element(ElementKind::Float(_), _) => Err(Doubt::Unknown),
            Slot::Element(ElementKind::Boolean, _) => draws.value(Sort::Bool, &Domain::All),
            Slot::Element(ElementKind::Integer { width, .. }, index) => {
                let length = if let Some(Value::Int(n)) = draws.drawn.get(&Key::Length(object)) { *n } else { 0 };
                Ok(Value::Int(draws.element(object.into(), *index, length, *width)))
            }
            Slot::Element(ElementKind::Reference, _) => {
                let tag = draws.objects[object as usize].tag.clone();
                Ok(draws.object(&tag.strip_suffix("[]").unwrap_or("Object").into()))
            }
        })
    }

    fn length(&self, array: Id) -> Outcome<i128> {
        let draws = &mut *self.0.borrow_mut();
        if let Some((_, length)) = draws.objects[array as usize].made {
            return Ok(length);
        }
        match draws.get(Key::Length(array), |draws| Ok(Value::Int(draws.length())))? {
            Value::Int(length) => Ok(length),
            _ => Err(Doubt::Unknown),
        }
    }

    fn chars(&self, string: Id, _: &Symbol) -> Outcome<Value> {
        self.0.borrow_mut().get(Key::Chars(string), |draws| {
            let length = draws.length();
            let each = (0..length as i64).map(|index| draws.element(string.into(), index, length, Range::CHAR));
            Ok(Value::Seq(each.map(Value::Int).collect()))
        })
    }

    fn tag(&self, object: Id) -> Outcome<Name> {
        Ok(self.0.borrow().objects[object as usize].tag.clone())
    }

    fn is_created(&self, heap: &Heap, object: Id) -> Outcome<bool> {
        Ok(self.0.borrow().objects[object as usize].made.is_none_or(|(earlier, _)| earlier < heap.allocations))
    }
}
