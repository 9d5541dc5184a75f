//! The sorts, the symbols and the definitions of the operators that a script starts with.

use super::numeral;
use crate::logic::{Domain, ElementKind, Name, Op, Range, Sort, Term};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeSet;
use std::fmt::Write;

const SORTS: &str = "\
(set-logic ALL)
(define-sort Ref () Int)
(define-sort Tag () Int)
(define-fun null () Ref 0)
(declare-datatypes ((Field 0)) (((field (field-number Int)) (element (element-kind Int) (element-index Int)))))
(define-sort LocSet () (Array Ref Field Bool))
(declare-datatypes ((Any 0)) (((box-Int (int-content Int)) (box-Ref (ref-content Ref)) (box-Bool (bool-content Bool)))))
(declare-datatypes ((Sequence 0)) (((sequence (raw-size Int) (items (Array Int Any))))))
(define-fun no-items () (Array Int Any) ((as const (Array Int Any)) (box-Int 0)))
(define-fun no-locations () LocSet ((as const LocSet) false))
";

const INTEGERS: &str = "\
(declare-fun quotient-by-zero (Int) Int)
(declare-fun remainder-by-zero (Int) Int)
(define-fun quotient ((a Int) (b Int)) Int (ite (= b 0) (quotient-by-zero a) (ite (>= a 0) (div a b) (- (div (- a) b)))))
(define-fun remainder ((a Int) (b Int)) Int (ite (= b 0) (remainder-by-zero a) (ite (>= a 0) (mod a b) (- (mod (- a) b)))))
(define-fun wrap ((a Int) (least Int) (size Int)) Int (+ (mod (- a least) size) least))
(declare-fun no-maximum (Int Int (Array Int Int) (Array Int Bool)) Int)
(declare-fun no-minimum (Int Int (Array Int Int) (Array Int Bool)) Int)
";

const BITS: &str = "\
(define-fun-rec bit-and ((a Int) (b Int)) Int
  (ite (= a 0) 0 (ite (= a (- 1)) b (+ (* 2 (bit-and (div a 2) (div b 2))) (ite (= (mod a 2) 1) (mod b 2) 0)))))
";

const OBJECTS: &str = "\
(declare-fun type-of (Ref) Tag)
(declare-fun storable (Ref Ref) Bool)
(declare-fun raw-length (Ref) Int)
(define-fun length ((a Ref)) Int (abs (raw-length a)))
(define-fun bounded-length ((a Ref)) Int (ite (> (length a) 2147483647) 0 (length a)))
";

const LOCATIONS: &str = "\
(define-fun member ((o Ref) (f Field) (s LocSet)) Bool (select s o f))
(define-fun all-locations () LocSet ((as const LocSet) true))
(define-fun singleton ((o Ref) (f Field)) LocSet (store no-locations o f true))
(define-fun all-fields ((p Ref)) LocSet (lambda ((o Ref) (f Field)) (= o p)))
(define-fun all-objects ((g Field)) LocSet (lambda ((o Ref) (f Field)) (= f g)))
(define-fun has-kind ((k Int) (f Field)) Bool (and ((_ is element) f) (= (element-kind f) k)))
(define-fun all-elements ((k Int) (a Ref)) LocSet (lambda ((o Ref) (f Field)) (and (= o a) (has-kind k f))))
(define-fun element-range ((k Int) (a Ref) (l Int) (u Int)) LocSet
  (lambda ((o Ref) (f Field)) (and (= o a) (has-kind k f) (<= l (element-index f) u))))
(define-fun set-union ((s LocSet) (t LocSet)) LocSet (lambda ((o Ref) (f Field)) (or (select s o f) (select t o f))))
(define-fun set-meet ((s LocSet) (t LocSet)) LocSet (lambda ((o Ref) (f Field)) (and (select s o f) (select t o f))))
(define-fun set-minus ((s LocSet) (t LocSet)) LocSet (lambda ((o Ref) (f Field)) (and (select s o f) (not (select t o f)))))
";

/// What lies beyond a sequence's size is no part of it, so equality and functions must not see it.
const SEQUENCES: &str = "\
(define-fun unbox-Int ((a Any)) Int (ite ((_ is box-Int) a) (int-content a) 0))
(define-fun unbox-Ref ((a Any)) Ref (ite ((_ is box-Ref) a) (ref-content a) null))
(define-fun unbox-Bool ((a Any)) Bool (and ((_ is box-Bool) a) (bool-content a)))
(define-fun size ((s Sequence)) Int (ite (< (raw-size s) 0) 0 (raw-size s)))
(define-fun has-index ((s Sequence) (i Int)) Bool (and (<= 0 i) (< i (size s))))
(define-fun trimmed ((s Sequence)) Sequence
  (sequence (size s) (lambda ((i Int)) (ite (has-index s i) (select (items s) i) (box-Int 0)))))
(declare-fun beyond (Sequence Int) Any)
(define-fun item ((s Sequence) (i Int)) Any (ite (has-index s i) (select (items s) i) (beyond (trimmed s) i)))
(define-fun same-Seq ((s Sequence) (t Sequence)) Bool
  (and (= (size s) (size t)) (forall ((i Int)) (=> (has-index s i) (= (select (items s) i) (select (items t) i))))))
(define-fun joined ((s Sequence) (t Sequence)) Sequence (sequence (+ (size s) (size t))
  (lambda ((i Int)) (ite (< i (size s)) (select (items s) i) (select (items t) (- i (size s)))))))
(define-fun part ((s Sequence) (l Int) (u Int)) Sequence (sequence (- u l) (lambda ((i Int)) (item s (+ l i)))))
(define-fun reversed ((s Sequence)) Sequence (sequence (size s) (lambda ((i Int)) (select (items s) (- (size s) 1 i)))))
";

pub fn sort_name(sort: Sort) -> &'static str {
    match sort {
        Sort::Bool => "Bool",
        Sort::Int => "Int",
        Sort::Ref => "Ref",
        Sort::Heap => "Heap",
        Sort::Field => "Field",
        Sort::LocSet => "LocSet",
        Sort::Seq => "Sequence",
        Sort::Any => "Any",
        Sort::Tag => "Tag",
    }
}

/// The name of an operator that is the same in every script.
pub fn plain_name(op: &Op) -> &'static str {
    match op {
        Op::True => "true",
        Op::False => "false",
        Op::Not => "not",
        Op::And => "and",
        Op::Or => "or",
        Op::Implies => "=>",
        Op::Equal => "=",
        Op::Ite => "ite",
        Op::Add => "+",
        Op::Subtract | Op::Negate => "-",
        Op::Multiply => "*",
        Op::Divide => "quotient",
        Op::Remainder => "remainder",
        Op::FloorDivide => "div",
        Op::Less => "<",
        Op::LessEqual => "<=",
        Op::Greater => ">",
        Op::GreaterEqual => ">=",
        Op::Null => "null",
        Op::TypeOf => "type-of",
        Op::Length { bounded: false } => "length",
        Op::Length { bounded: true } => "bounded-length",
        Op::Storable => "storable",
        Op::Element(_) => "element",
        Op::Create => "create",
        Op::Anon => "anon",
        Op::Created => "created",
        Op::WellFormed => "well-formed",
        Op::Agree => "agree",
        Op::Member => "member",
        Op::NoLocations => "no-locations",
        Op::AllLocations => "all-locations",
        Op::Singleton => "singleton",
        Op::AllFields => "all-fields",
        Op::AllObjects => "all-objects",
        Op::ElementRange(_) => "element-range",
        Op::AllElements(_) => "all-elements",
        Op::Union => "set-union",
        Op::Intersection => "set-meet",
        Op::Difference => "set-minus",
        Op::SeqConcat => "joined",
        Op::SeqSub => "part",
        Op::SeqReverse => "reversed",
        Op::SeqLength => "size",
        Op::SeqGet => "item",
        _ => "not-first-order",
    }
}

/// What a goal names.
#[derive(Default)]
pub struct Vocabulary {
    /// Symbols, fields, tags and types.
    named: IndexSet<Op, FxBuildHasher>,
    kinds: IndexSet<ElementKind, FxBuildHasher>,
    sorts: BTreeSet<Sort>,
    choices: BTreeSet<Sort>,
    has_bits: bool,
}

impl Vocabulary {
    pub fn note(&mut self, term: &Term) {
        self.sorts.extend([term.sort()].into_iter().chain(term.field_sort()));
        self.sorts.extend(term.op().binder(0).map(|binder| binder.sort));
        match term.op() {
            Op::Element(kind) | Op::ElementRange(kind) | Op::AllElements(kind) => drop(self.kinds.insert(*kind)),
            Op::Choice(binder) => drop(self.choices.insert(binder.sort)),
            Op::BitAnd => self.has_bits = true,
            op @ (Op::Apply(_) | Op::Variable(_) | Op::Float(..) | Op::Field(_) | Op::Tag(_) | Op::InstanceOf(_)) => {
                self.add(op.clone())
            }
            _ => {}
        }
    }

    /// Each definition comes after those that it uses.
    fn add(&mut self, op: Op) {
        match &op {
            Op::InstanceOf(types) => types.tags.iter().flatten().for_each(|tag| self.add(Op::Tag(tag.clone()))),
            Op::Field(info) => {
                if let Domain::Instance(types) = &info.domain {
                    self.add(Op::InstanceOf(types.clone()));
                }
            }
            _ => {}
        }
        self.named.insert(op);
    }

    pub fn kind(&self, kind: ElementKind) -> usize {
        self.kinds.get_index_of(&kind).unwrap_or_default()
    }

    pub fn name(&self, op: &Op) -> Option<String> {
        let own: &Name = match op {
            Op::Apply(symbol) | Op::Variable(symbol) => &symbol.name,
            Op::Field(info) => &info.name,
            Op::Float(format, operation) => &format!("{format:?}{operation:?}").into(),
            Op::Tag(name) => name,
            Op::InstanceOf(types) => &types.name,
            _ => return None,
        };
        let legible: String = own.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        let lead = if legible.starts_with(|c: char| c.is_ascii_alphabetic()) { "" } else { "_" };
        Some(format!("{lead}{legible}!{}", self.named.get_index_of(op)?))
    }

    pub fn prelude(&self) -> String {
        let uses = |sorts: &[Sort]| sorts.iter().any(|sort| self.sorts.contains(sort));
        let parts = [
            (SORTS, true),
            (INTEGERS, uses(&[Sort::Int])),
            (BITS, self.has_bits),
            (OBJECTS, uses(&[Sort::Ref, Sort::Heap])),
            (LOCATIONS, uses(&[Sort::LocSet, Sort::Heap])),
            (SEQUENCES, uses(&[Sort::Seq, Sort::Any])),
        ];
        let mut text: String = parts.iter().filter(|part| part.1).map(|part| part.0).collect();
        let has_heaps = uses(&[Sort::Heap]);
        self.named
            .iter()
            .filter(|op| !matches!(op, Op::Apply(_) | Op::Variable(_)))
            .for_each(|op| self.declare(op, &mut text, uses(&[Sort::Ref, Sort::Heap])));
        if has_heaps {
            self.heaps(&mut text);
        }
        self.named
            .iter()
            .filter(|op| matches!(op, Op::Apply(_) | Op::Variable(_)))
            .for_each(|op| self.declare(op, &mut text, true));
        for sort in self.choices.iter().map(|&sort| sort_name(sort)) {
            let _ = writeln!(text, "(declare-fun choose-{sort} ((Array {sort} Bool)) {sort})");
            let claim = format!("(=> (select p x) (select p (choose-{sort} p)))");
            let _ = writeln!(text, "(assert (forall ((p (Array {sort} Bool)) (x {sort})) {claim}))");
        }
        text
    }

    fn declare(&self, op: &Op, text: &mut String, has_objects: bool) {
        let (name, number) = (self.name(op).unwrap_or_default(), self.named.get_index_of(op).unwrap_or_default());
        let _ = match op {
            Op::Apply(symbol) | Op::Variable(symbol) => {
                let parameters: Vec<_> = symbol.parameters.iter().map(|&sort| sort_name(sort)).collect();
                writeln!(text, "(declare-fun {name} ({}) {})", parameters.join(" "), sort_name(symbol.sort))
            }
            Op::Float(_, crate::ieee::Operation::Literal(code)) => {
                writeln!(text, "(define-fun {name} () Int (- {} {}))", code.max(&0), -code.min(&0))
            }
            // Floating point is left uninterpreted. Its axioms are tested against the processor.
            Op::Float(_, operation) => {
                let sort = if operation.is_comparison() { "Bool" } else { "Int" };
                writeln!(text, "(declare-fun {name} ({}) {sort})", "Int ".repeat(operation.arity()))
            }
            Op::Field(_) => writeln!(text, "(define-fun {name} () Field (field {number}))"),
            Op::InstanceOf(types) if has_objects => {
                let tagged = |tag: &Name| Some(format!(" (= (type-of o) {})", self.name(&Op::Tag(tag.clone()))?));
                let cases = types
                    .tags
                    .as_ref()
                    .map_or(" true".into(), |tags| tags.iter().filter_map(tagged).collect::<String>());
                writeln!(text, "(define-fun {name} ((o Ref)) Bool (and (not (= o null)) (or false{cases})))")
            }
            _ => writeln!(text, "(define-fun {name} () Tag {number})"),
        };
    }

    /// A heap is a record of one array for each sort of value, and of the set of created objects. Fields that the
    /// goal does not name hold integers.
    fn heaps(&self, text: &mut String) {
        let fields = self
            .named
            .iter()
            .filter_map(|op| if let Op::Field(info) = op { Some((self.name(op)?, info)) } else { None });
        let tests = fields.clone().map(|(name, info)| (format!("(= f {name})"), info.sort));
        let kinds = self.kinds.iter().enumerate().map(|(number, kind)| (format!("(has-kind {number} f)"), kind.sort()));
        let tests: Vec<_> = tests.chain(kinds).collect();
        let sorts = tests.iter().map(|test| test.1).chain([Sort::Int]).sorted().dedup().collect_vec();
        let record = |part: &dyn Fn(&str, Sort) -> String| -> String {
            sorts.iter().map(|&sort| format!("\n  {}", part(sort_name(sort), sort))).collect()
        };
        let parts = record(&|name, _| format!("(cells-{name} (Array Ref Field {name}))"));
        let _ = writeln!(text, "(declare-datatypes ((Heap 0)) (((heap (objects (Array Ref Bool)){parts}))))");
        *text += "(define-fun created ((h Heap) (o Ref)) Bool (or (= o null) (select (objects h) o)))\n";
        for name in sorts.iter().map(|&sort| sort_name(sort)) {
            let _ = writeln!(
                text,
                "(define-fun read-{name} ((h Heap) (o Ref) (f Field)) {name} (select (cells-{name} h) o f))"
            );
            let parts = record(&|own, _| {
                if own == name { format!("(store (cells-{own} h) o f v)") } else { format!("(cells-{own} h)") }
            });
            let _ = writeln!(
                text,
                "(define-fun write-{name} ((h Heap) (o Ref) (f Field) (v {name})) Heap (heap (objects h){parts}))"
            );
        }
        let replaced = |test: &str, name: &str, value: &str| {
            format!("(lambda ((o Ref) (f Field)) (ite {test} {value} (read-{name} h o f)))")
        };
        let parts = record(&|name, sort| replaced("(and (= o p) (not (= p null)))", name, default_value(sort)));
        let _ = writeln!(text, "(define-fun create ((h Heap) (p Ref)) Heap (heap (store (objects h) p true){parts}))");
        let parts = record(&|name, _| {
            replaced("(or (select s o f) (not (created h o)))", name, &format!("(read-{name} k o f)"))
        });
        let either = "(lambda ((o Ref)) (or (select (objects h) o) (select (objects k) o)))";
        let _ = writeln!(text, "(define-fun anon ((h Heap) (s LocSet) (k Heap)) Heap (heap {either}{parts}))");
        let same = |sort| {
            format!(
                "({} (read-{1} h o f) (read-{1} k o f))",
                if sort == Sort::Seq { "same-Seq" } else { "=" },
                sort_name(sort)
            )
        };
        let others = tests.iter().filter(|test| test.1 != Sort::Int);
        let cases =
            others.fold(same(Sort::Int), |rest, (test, sort)| format!("(ite {test} {}\n  {rest})", same(*sort)));
        let _ = writeln!(text, "(define-fun agree ((h Heap) (k Heap) (o Ref) (f Field)) Bool {cases})");
        let fitting = fields.filter_map(|(name, info)| {
            Some(format!("\n  (forall ((o Ref)) {})", self.fits(&name, info.sort, &info.domain)?))
        });
        let elements = self.kinds.iter().enumerate().filter_map(|(number, kind)| {
            let claim = match kind {
                ElementKind::Integer { width, bounded: true } => within(*width, &format!("(read-Int h o (element {number} i))")),
                ElementKind::Reference => {
                    format!("(let ((v (read-Ref h o (element {number} i)))) (and (created h v) (or (= v null) (storable o v))))")
                }
                _ => return None,
            };
            Some(format!("\n  (forall ((o Ref) (i Int)) {claim})"))
        });
        let _ = writeln!(
            text,
            "(define-fun well-formed ((h Heap)) Bool (and true{}))",
            fitting.chain(elements).collect::<String>()
        );
    }

    /// What a well-formed heap `h` promises of a field of `o`.
    fn fits(&self, field: &str, sort: Sort, domain: &Domain) -> Option<String> {
        let value = format!("(read-{} h o {field})", sort_name(sort));
        Some(match (sort, domain) {
            (Sort::Int, Domain::Range(range)) => within(*range, &value),
            (Sort::Ref, Domain::Instance(types)) => {
                let instance = self.name(&Op::InstanceOf(types.clone()))?;
                format!("(and (created h {value}) (or (= {value} null) ({instance} {value})))")
            }
            (Sort::Ref, _) => format!("(created h {value})"),
            (Sort::LocSet, _) => format!("(forall ((p Ref) (f Field)) (=> (select {value} p f) (created h p)))"),
            (Sort::Seq, _) => {
                format!(
                    "(forall ((i Int)) (=> (has-index {value} i) (created h (unbox-Ref (select (items {value}) i)))))"
                )
            }
            _ => return None,
        })
    }
}

fn within(range: Range, value: &str) -> String {
    format!("(<= {} {value} {})", numeral(&range.least()), numeral(&range.greatest()))
}

fn default_value(sort: Sort) -> &'static str {
    match sort {
        Sort::Bool => "false",
        Sort::LocSet => "no-locations",
        Sort::Seq => "(sequence 0 no-items)",
        _ => "0",
    }
}
