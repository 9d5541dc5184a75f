//! How the symbols, fields and heaps of one sequent are spelt. Printing and the reading of typed terms share this.

use crate::logic::{Contains, Modal, Op, Role, Sequent, Sort, Symbol, Term};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// A conditional value of this size gets a name if it is used twice.
const SMALLEST_NAMED: u32 = 10;

type Set<T> = IndexSet<T, FxBuildHasher>;

/// Different symbols are spelt differently, with two exceptions that Java has too. Members of different objects may
/// share a name, and a variable that only ever holds the entry value of its name is spelt like that value.
pub struct Names {
    symbols: IndexMap<Symbol, String, FxBuildHasher>,
    /// The fields that need their class to be told from another.
    qualified: FxHashSet<Term>,
    /// Heaps, oldest first, and then long values.
    abbreviations: IndexMap<Term, String, FxBuildHasher>,
    taken: FxHashSet<String>,
    entry: Term,
    current: Term,
    /// Every subterm of the sequent and of its programs.
    terms: Set<Term>,
}

pub fn subscript(number: u32) -> String {
    number.to_string().chars().filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?)).collect()
}

/// `update`, of the key `Account.update(int)`.
pub fn method_name(key: &str) -> &str {
    let head = key.split(['(', '/']).next().unwrap_or(key);
    head.rsplit('.').next().unwrap_or(head)
}

/// `Account`, of the key `Account.update(int)`.
pub(super) fn method_class(key: &str) -> &str {
    key.split('(').next().and_then(|head| head.rsplit_once('.')).map_or("", |(class, _)| class)
}

/// The number of parameters in a method's key.
pub(super) fn arity(key: &str) -> usize {
    let parameters = key.split_once('(').map_or("", |(_, rest)| rest.trim_end_matches(')'));
    let mut nesting = 0;
    let separates = |character: &char| {
        nesting += (*character == '<') as i32 - (*character == '>') as i32;
        *character == ',' && nesting == 0
    };
    parameters.chars().filter(separates).count() + !parameters.is_empty() as usize
}

/// Whether the symbol is applied to a heap, then to the object that it belongs to.
pub(super) fn is_member(symbol: &Symbol) -> bool {
    match symbol.role {
        Role::Invariant | Role::ModelField => symbol.parameters.len() == 2,
        Role::Query => symbol.parameters.len() > arity(&symbol.scope) + 1,
        _ => false,
    }
}

fn is_closed(term: &Term) -> bool {
    term.loose() == 0 && !term.contains(Contains::Variable) && !term.contains(Contains::Modality)
}

fn class_of(symbol: &Symbol) -> &str {
    match symbol.role {
        Role::Query => method_class(&symbol.scope),
        _ => symbol.scope.rsplit(' ').next().unwrap_or_default(),
    }
}

fn short(symbol: &Symbol) -> String {
    match symbol.role {
        Role::Constant if symbol.index > 0 => format!("{}{}", symbol.name, subscript(symbol.index)),
        Role::Temporary if symbol.index > 0 => format!("{}#{}", symbol.name, symbol.index),
        Role::Local => symbol.name.replace("@entry", "#0"),
        Role::Invariant if is_member(symbol) => "\\invariant_for".into(),
        Role::Invariant => format!("\\static_invariant_for({})", symbol.scope),
        Role::ModelField | Role::Query | Role::Literal if !is_member(symbol) && !symbol.scope.is_empty() => {
            format!("{}.{}", class_of(symbol), symbol.name)
        }
        _ => symbol.name.to_string(),
    }
}

fn long(symbol: &Symbol) -> String {
    match symbol.role {
        Role::Invariant if is_member(symbol) => format!("\\invariant_for<{}>", symbol.scope),
        Role::Placeholder | Role::Auxiliary => format!("{}::{}", class_of(symbol), symbol.name),
        _ if is_member(symbol) => format!("{}::{}", class_of(symbol), symbol.name),
        _ => short(symbol),
    }
}

/// `x`, `x'`, `x''`, `x'3`, …: the first that is free.
pub(super) fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let spelt =
        |count: usize| if count < 3 { format!("{name}{}", "'".repeat(count)) } else { format!("{name}'{count}") };
    (0..).map(spelt).find(|spelling| !is_taken(spelling)).unwrap_or_default()
}

impl Names {
    /// `current` is the heap that the program has reached, and `method` the key of the method under proof.
    pub fn new(sequent: &Sequent, current: &Term, method: &str) -> Names {
        let entry = Term::apply(&Symbol::heap().constant(0), &[]);
        let (symbols, qualified, abbreviations, taken, terms) = Default::default();
        let mut names = Names { symbols, qualified, abbreviations, taken, entry, current: current.clone(), terms };
        let (mut symbols, mut assigned, mut updates) = (Set::default(), FxHashSet::default(), Vec::new());
        let mut pending: Vec<Term> = sequent.formulas().map(|(_, formula)| formula).chain([current]).cloned().collect();
        pending.reverse();
        while let Some(term) = pending.pop() {
            if !names.terms.insert(term.clone()) {
                continue;
            }
            symbols.extend(term.symbol().cloned());
            pending.extend(term.args().iter().rev().cloned());
            let Some(modal) = Modal::of(&term) else { continue };
            symbols.extend(modal.variables.iter().cloned());
            updates.extend(modal.variables.iter().cloned().zip(modal.values));
            for statement in modal.code.iter() {
                statement.walk(&mut |inner| {
                    assigned.extend(inner.assigned().into_iter().cloned());
                    symbols.extend(inner.assigned().into_iter().cloned());
                    pending.extend(inner.terms().into_iter().cloned());
                });
            }
        }
        let is_entry_value = |variable: &Symbol, value: &Term| {
            value.symbol().is_some_and(|it| it.role == Role::Constant && it.index == 0 && it.name == variable.name)
        };
        let mut aliases: FxHashMap<Symbol, Symbol> = FxHashMap::default();
        for (variable, value) in &updates {
            let is_steady = updates.iter().all(|(other, its)| other != variable || its == value);
            if is_entry_value(variable, value) && is_steady && !assigned.contains(variable) && *value != names.entry {
                aliases.extend(value.symbol().map(|constant| (variable.clone(), constant.clone())));
            }
        }
        names.name_values(&symbols, &aliases, method);
        names.name_functions(&symbols);
        names.name_heaps();
        names.name_conditionals();
        names
    }

    fn take(&mut self, wanted: &str) -> String {
        let spelling = primed(wanted, |spelling| self.taken.contains(spelling));
        self.taken.insert(spelling.clone());
        spelling
    }

    /// The method's own variables come first, then the constants, then the variables of inlined methods.
    fn name_values(&mut self, symbols: &Set<Symbol>, aliases: &FxHashMap<Symbol, Symbol>, method: &str) {
        let mut values: Vec<&Symbol> =
            symbols.iter().filter(|it| !it.is_defined() && !aliases.contains_key(*it)).collect();
        values.retain(|symbol| Some(*symbol) != self.entry.symbol());
        values.sort_by_key(|symbol| match symbol.role {
            Role::Constant => (1, symbol.index),
            _ => (if *symbol.scope == *method { 0 } else { 2 }, symbol.index),
        });
        for symbol in values {
            let is_outrun = symbol.role == Role::Constant && symbol.index == 0 && self.taken.contains(&*symbol.name);
            let spelling = self.take(&if is_outrun { format!("{}₀", symbol.name) } else { short(symbol) });
            self.symbols.insert(symbol.clone(), spelling);
        }
        for variable in symbols {
            if let Some(constant) = aliases.get(variable) {
                self.symbols.insert(variable.clone(), self.symbol(constant));
            }
        }
    }

    fn name_functions(&mut self, symbols: &Set<Symbol>) {
        // The fields and the functions that are used under each name with each object.
        let mut uses: FxHashMap<(String, Option<&Term>), Set<&Op>> = FxHashMap::default();
        for term in &self.terms {
            let (member, name, object) = match (term.op(), term.args()) {
                (Op::Select | Op::Store, [_, object, field, ..])
                | (Op::Singleton | Op::Member, [object, field, ..]) => {
                    let Op::Field(info) = field.op() else { continue };
                    (field.op(), info.name.to_string(), Some(object))
                }
                (Op::Apply(symbol), args) if symbol.is_defined() => {
                    let call = if symbol.role == Role::Query { "()" } else { "" };
                    (term.op(), short(symbol) + call, args.get(1).filter(|_| is_member(symbol)))
                }
                _ => continue,
            };
            uses.entry((name, object)).or_default().insert(member);
        }
        let shared: FxHashSet<Op> = uses.into_values().filter(|ops| ops.len() > 1).flatten().cloned().collect();
        self.qualified =
            shared.iter().filter(|op| matches!(op, Op::Field(_))).map(|op| Term::raw(op.clone(), &[])).collect();
        for symbol in symbols.iter().filter(|symbol| symbol.is_defined()) {
            let is_shared = shared.contains(&Op::Apply(symbol.clone()));
            let spelling = if is_shared { self.take(&long(symbol)) } else { short(symbol) };
            self.symbols.insert(symbol.clone(), spelling);
        }
    }

    /// Names the heaps that formulas speak of, and those on either side of a call or a loop, oldest first.
    fn name_heaps(&mut self) {
        let mut heaps = Set::from_iter([self.entry.clone(), self.current.clone()]);
        for term in &self.terms {
            let is_change = matches!(term.op(), Op::Store | Op::Create);
            heaps.extend(term.args().iter().filter(|arg| arg.sort() == Sort::Heap && !is_change).cloned());
            heaps.extend((*term.op() == Op::Anon).then(|| term.clone()));
        }
        heaps.retain(|heap| {
            *heap == self.entry || (matches!(heap.op(), Op::Store | Op::Create | Op::Anon) && is_closed(heap))
        });
        let mut heaps = Vec::from_iter(heaps);
        heaps.sort_by_key(Term::depth);
        for (number, heap) in (0..).zip(heaps) {
            let spelling = self.take(&format!("h{}", subscript(number)));
            self.abbreviations.insert(heap, spelling);
        }
    }

    /// After a merged `if`, a variable's value is a conditional, which is repeated wherever the variable was read.
    fn name_conditionals(&mut self) {
        let is_long = |term: &&Term| *term.op() == Op::Ite && term.size() >= SMALLEST_NAMED && is_closed(term);
        let (mut used, mut repeated) = (FxHashSet::default(), Set::default());
        for value in self.terms.iter().flat_map(Term::args).filter(is_long).filter(|value| value.sort() != Sort::Heap) {
            if !used.insert(value) {
                repeated.insert(value.clone());
            }
        }
        let mut repeated = Vec::from_iter(repeated);
        repeated.sort_by_key(Term::depth);
        for (number, value) in (1..).zip(repeated) {
            let spelling = self.take(&format!("v{}", subscript(number)));
            self.abbreviations.insert(value, spelling);
        }
    }

    pub fn entry_heap(&self) -> &Term {
        &self.entry
    }

    pub fn current_heap(&self) -> &Term {
        &self.current
    }

    pub fn symbol(&self, symbol: &Symbol) -> String {
        self.symbols.get(symbol).cloned().unwrap_or_else(|| short(symbol))
    }

    pub fn symbols(&self) -> impl Iterator<Item = (&Symbol, &str)> {
        self.symbols.iter().map(|(symbol, spelling)| (symbol, spelling.as_str()))
    }

    /// The heaps and the values that have short names.
    pub fn abbreviations(&self) -> impl Iterator<Item = (&Term, &str)> {
        self.abbreviations.iter().map(|(term, spelling)| (term, spelling.as_str()))
    }

    /// Every subterm of the sequent and of its programs, once.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = &Term> {
        self.terms.iter()
    }

    pub fn has(&self, term: &Term) -> bool {
        self.terms.contains(term)
    }

    pub(super) fn abbreviation(&self, term: &Term) -> Option<&str> {
        self.abbreviations.get(term).map(String::as_str)
    }

    pub(super) fn is_qualified(&self, field: &Term) -> bool {
        self.qualified.contains(field)
    }

    pub(super) fn is_taken(&self, spelling: &str) -> bool {
        self.taken.contains(spelling)
    }
}
