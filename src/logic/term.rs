//! Hash-consed terms: equal terms are one allocation, so equality and hashing cost nothing.

use super::{ElementKind, Op, Role, Sort, SortError, Symbol, fingerprint};
use hashbrown::HashTable;
use num_bigint::BigInt;
use rustc_hash::FxHashSet;
use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// A well-sorted term. Its hash depends on its structure alone, so it is the same in every run and on every platform.
#[derive(Clone)]
pub struct Term(Rc<Node>);

struct Node {
    op: Op,
    args: Box<[Term]>,
    hash: u64,
    shape: u64,
    size: u32,
    depth: u32,
    loose: u32,
    contains: u8,
    sort: Sort,
    plain: OnceCell<Term>,
    defined: OnceCell<Rc<[Symbol]>>,
}

/// Kinds of subterm that a term knows it has, without a search.
#[derive(Clone, Copy)]
pub enum Contains {
    Variable = 1,
    Constant = 2,
    /// A symbol that [`Symbol::is_defined`].
    Defined = 4,
    Label = 8,
    Modality = 16,
    Binder = 32,
    Choice = 64,
    /// An element of an array of objects.
    ObjectElement = 128,
}

#[derive(Default)]
struct Table {
    terms: HashTable<Term>,
    sweep_at: usize,
    constructions: u64,
}

thread_local!(static TABLE: RefCell<Table> = RefCell::default());

impl Table {
    /// Frees the terms that only the table holds. Larger terms go first, which releases their arguments in time.
    fn sweep(&mut self) {
        let mut terms: Vec<Term> = self.terms.drain().collect();
        terms.sort_by_key(|term| std::cmp::Reverse((term.depth(), term.contains(Contains::Label))));
        for term in terms.into_iter().filter(|term| Rc::strong_count(&term.0) > 1) {
            self.terms.insert_unique(term.0.hash, term, |term| term.0.hash);
        }
        self.sweep_at = 2 * self.terms.len() + 50_000;
    }
}

impl Node {
    fn new(op: Op, args: &[Term], hash: u64) -> Result<Node, SortError> {
        let sort = op.sort(args)?;
        let (mut size, mut depth, mut loose) = (1u32, 0, 0);
        let mut contains = match &op {
            Op::Variable(_) => Contains::Variable as u8,
            Op::Apply(symbol) if symbol.is_defined() => Contains::Defined as u8,
            Op::Apply(_) => Contains::Constant as u8,
            Op::Label(_) => Contains::Label as u8,
            Op::Modality(_) => Contains::Modality as u8,
            Op::Choice(_) => Contains::Choice as u8,
            Op::Element(ElementKind::Reference) => Contains::ObjectElement as u8,
            _ => 0,
        };
        let mut shape = match &op {
            Op::Apply(symbol) if symbol.role == Role::Constant => sort as u64,
            _ => fingerprint(&op),
        };
        for (position, arg) in args.iter().enumerate() {
            let binds = op.binder(position).is_some();
            size = size.saturating_add(if arg.0.sort == Sort::Heap { 1 } else { arg.0.size });
            depth = depth.max(arg.0.depth + 1);
            loose = loose.max(arg.0.loose.saturating_sub(binds as u32));
            contains |= arg.0.contains | if binds { Contains::Binder as u8 } else { 0 };
            shape = fingerprint(&(shape, arg.0.shape));
        }
        if let Op::Bound(index, _) = op {
            loose = index + 1;
        }
        let (plain, defined) = Default::default();
        Ok(Node { op, args: args.into(), hash, shape, size, depth, loose, contains, sort, plain, defined })
    }
}

impl Term {
    /// Exactly this operator on these arguments, if the sorts fit.
    pub fn try_raw(op: Op, args: &[Term]) -> Result<Term, SortError> {
        let hash = fingerprint(&(&op, args));
        TABLE.with_borrow_mut(|table| {
            table.constructions += 1;
            if let Some(known) = table.terms.find(hash, |term| term.0.op == op && *term.0.args == *args) {
                return Ok(known.clone());
            }
            let term = Term(Rc::new(Node::new(op, args, hash)?));
            if table.terms.len() >= table.sweep_at {
                table.sweep();
            }
            table.terms.insert_unique(hash, term.clone(), |term| term.0.hash);
            Ok(term)
        })
    }

    /// Exactly this operator on these arguments. The caller vouches for the sorts.
    pub fn raw(op: Op, args: &[Term]) -> Term {
        Term::try_raw(op, args).unwrap_or_else(|error| panic!("ill-sorted term: {error:?} on {args:?}"))
    }

    /// How often this thread has asked for a term, new or not. The solver counts that as work.
    pub fn constructions() -> u64 {
        TABLE.with_borrow(|table| table.constructions)
    }

    pub fn op(&self) -> &Op {
        &self.0.op
    }

    pub fn args(&self) -> &[Term] {
        &self.0.args
    }

    pub fn arg(&self, position: usize) -> &Term {
        &self.0.args[position]
    }

    pub fn sort(&self) -> Sort {
        self.0.sort
    }

    pub fn fingerprint(&self) -> u64 {
        self.0.hash
    }

    /// A hash that is blind to the names of constants.
    pub fn shape(&self) -> u64 {
        self.0.shape
    }

    /// The number of nodes when written as a tree with each heap as one name, up to `u32::MAX`.
    pub fn size(&self) -> u32 {
        self.0.size
    }

    pub fn depth(&self) -> u32 {
        self.0.depth
    }

    /// How many binders must stand around it to close it.
    pub fn loose(&self) -> u32 {
        self.0.loose
    }

    pub fn contains(&self, kind: Contains) -> bool {
        self.0.contains & kind as u8 != 0
    }

    pub fn is_true(&self) -> bool {
        matches!(self.op(), Op::True)
    }

    pub fn is_false(&self) -> bool {
        matches!(self.op(), Op::False)
    }

    pub fn as_integer(&self) -> Option<&BigInt> {
        if let Op::Integer(numeral) = self.op() { Some(&numeral.0) } else { None }
    }

    /// The symbol that a `Variable` or an `Apply` names.
    pub fn symbol(&self) -> Option<&Symbol> {
        if let Op::Variable(symbol) | Op::Apply(symbol) = self.op() { Some(symbol) } else { None }
    }

    /// The sort of the values in a field that is written out.
    pub fn field_sort(&self) -> Option<Sort> {
        match self.op() {
            Op::Field(field) => Some(field.sort),
            Op::Element(kind) => Some(kind.sort()),
            _ => None,
        }
    }

    /// The same formula without its labels.
    pub fn plain(&self) -> Term {
        if !self.contains(Contains::Label) {
            return self.clone();
        }
        let strip = || match self.op() {
            Op::Label(_) => self.arg(0).plain(),
            op => Term::new(op.clone(), &self.args().iter().map(Term::plain).collect::<Vec<_>>()),
        };
        self.0.plain.get_or_init(strip).clone()
    }

    /// Visits each distinct subterm once, parents first. `visit` says whether to go into the arguments.
    pub fn walk(&self, visit: &mut impl FnMut(&Term) -> bool) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![self];
        while let Some(term) = pending.pop() {
            if seen.insert(term) && visit(term) {
                pending.extend(term.args().iter().rev());
            }
        }
    }

    /// The defined symbols that it mentions, in order of first occurrence. Each term remembers them.
    pub fn mentioned(&self) -> &[Symbol] {
        if self.contains(Contains::Defined) { self.shared_mentions() } else { &[] }
    }

    fn shared_mentions(&self) -> &Rc<[Symbol]> {
        self.0.defined.get_or_init(|| {
            let own = self.symbol().filter(|symbol| symbol.is_defined());
            let mut parts = self.args().iter().filter(|arg| arg.contains(Contains::Defined));
            if let (None, Some(only), None) = (own, parts.clone().next(), parts.clone().nth(1)) {
                return only.shared_mentions().clone();
            }
            let mut symbols = Vec::from_iter(own);
            for symbol in parts.by_ref().flat_map(Term::mentioned) {
                if !symbols.contains(&symbol) {
                    symbols.push(symbol);
                }
            }
            symbols.into_iter().cloned().collect()
        })
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.args().is_empty() {
            f.write_str("(")?;
        }
        match self.op() {
            Op::Variable(symbol) => write!(f, "${symbol:?}"),
            Op::Apply(symbol) => write!(f, "{symbol:?}"),
            Op::Integer(numeral) => write!(f, "{}", numeral.0),
            Op::Bound(index, _) => write!(f, "#{index}"),
            Op::Field(field) => write!(f, "{}.{}", field.class, field.name),
            Op::Element(_) => f.write_str("Element"),
            Op::InstanceOf(types) => write!(f, "InstanceOf:{}", types.name),
            Op::Label(label) => write!(f, "{:?}:", label.claim),
            Op::Forall(binder) => write!(f, "Forall {}", binder.name),
            Op::Exists(binder) => write!(f, "Exists {}", binder.name),
            Op::Modality(_) => f.write_str("Modality"),
            op => write!(f, "{op:?}"),
        }?;
        self.args().iter().try_for_each(|arg| write!(f, " {arg:?}"))?;
        if self.args().is_empty() { Ok(()) } else { f.write_str(")") }
    }
}
