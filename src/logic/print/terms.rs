//! Connectives, quantifiers, arithmetic and functions.

use super::names::{is_member, primed};
use super::{Breaks, Level, Printer, RegionKind, Style};
use crate::logic::{Binder, Fold, Op, Range, Role, Sort, Symbol, Term};
use num_traits::Signed;

const DEEPEST: usize = 80;

/// The operators that are written as functions, with their names.
pub const FUNCTIONS: [(&str, Op); 18] = [
    ("select", Op::Select),
    ("store", Op::Store),
    ("create", Op::Create),
    ("anon", Op::Anon),
    ("created", Op::Created),
    ("wellFormed", Op::WellFormed),
    ("agree", Op::Agree),
    ("storable", Op::Storable),
    ("singleton", Op::Singleton),
    ("allFields", Op::AllFields),
    ("allObjects", Op::AllObjects),
    ("floorDiv", Op::FloorDivide),
    ("box", Op::Box),
    ("\\typeof", Op::TypeOf),
    ("\\seq", Op::SeqOf),
    ("\\seq_concat", Op::SeqConcat),
    ("\\seq_sub", Op::SeqSub),
    ("\\seq_reverse", Op::SeqReverse),
];

/// The type that a variable of this sort is declared with.
pub fn sort_name(sort: Sort) -> &'static str {
    match sort {
        Sort::Bool => "boolean",
        Sort::Int => "int",
        Sort::Ref => "Object",
        Sort::Heap => "Heap",
        Sort::Field => "Field",
        Sort::LocSet => "\\locset",
        Sort::Seq => "\\seq",
        Sort::Any => "any",
        Sort::Tag => "\\TYPE",
    }
}

pub(super) fn range_name(range: Range) -> &'static str {
    match range {
        Range::BYTE => "byte",
        Range::SHORT => "short",
        Range::CHAR => "char",
        Range::INT => "int",
        _ => "long",
    }
}

/// An infix operator in logic and in Java, its level, and the levels of its first and later operands.
fn infix(op: &Op) -> Option<([&'static str; 2], [Level; 3])> {
    use Level::*;
    let relation = [Relation, Sum, Sum];
    Some(match op {
        Op::Or => (["∨", "||"], [Or, And, And]),
        Op::Implies => (["→", "==>"], [Implication, Or, Implication]),
        Op::Equal => (["=", "=="], relation),
        Op::Less => (["<", "<"], relation),
        Op::LessEqual => (["≤", "<="], relation),
        Op::Greater => ([">", ">"], relation),
        Op::GreaterEqual => (["≥", ">="], relation),
        Op::Subtract => (["-", "-"], [Sum, Sum, Product]),
        Op::Multiply => (["*", "*"], [Product, Product, Prefix]),
        Op::Divide => (["/", "/"], [Product, Product, Prefix]),
        Op::Remainder => (["%", "%"], [Product, Product, Prefix]),
        // Java binds it more loosely than `==`, which few readers expect.
        Op::BitAnd => (["&", "&"], [Conditional, Prefix, Prefix]),
        Op::Union => (["∪", "∪"], [Sum, Sum, Product]),
        Op::Difference => (["∖", "∖"], [Sum, Sum, Product]),
        Op::Intersection => (["∩", "∩"], [Product, Product, Prefix]),
        _ => return None,
    })
}

impl Printer<'_> {
    pub(super) fn term(&mut self, term: &Term, least: Level) {
        self.region(RegionKind::Term, term, |this| {
            if !term.args().is_empty() && (this.fuel == 0 || this.depth >= DEEPEST) {
                return this.text("…");
            }
            this.fuel = this.fuel.saturating_sub(1);
            this.depth += 1;
            this.unwrapped(term, |this, core| this.core(core, least));
            this.depth -= 1;
        });
    }

    /// Goes past the operators that are not shown.
    fn unwrapped(&mut self, term: &Term, print: impl FnOnce(&mut Self, &Term)) {
        let is_silent = |term: &&Term| match term.op() {
            Op::Label(_) | Op::Trigger => true,
            Op::Box => self.context.style == Style::Java,
            _ => false,
        };
        let layers = std::iter::successors(Some(term), |term| term.args().first()).take_while(is_silent).count();
        self.below(term, &vec![0; layers], print);
    }

    pub(super) fn either(&self, spellings: [&'static str; 2]) -> &'static str {
        spellings[self.context.is_code as usize]
    }

    fn core(&mut self, term: &Term, least: Level) {
        if self.heap_form(term, least) || (self.context.style == Style::Java && self.location_form(term, least)) {
            return;
        }
        match (term.op(), term.args()) {
            (Op::True, _) => self.text("true"),
            (Op::False, _) => self.text("false"),
            (Op::Null, _) => self.text("null"),
            (Op::NoLocations, _) => self.text("\\nothing"),
            (Op::AllLocations, _) => self.text("\\everything"),
            (Op::SeqOf, []) => self.text("\\seq_empty"),
            (Op::Tag(name), _) => self.text(format!("\\type({name})")),
            (Op::Field(field), _) => self.text(format!("{}::{}", field.class, field.name)),
            (Op::Integer(numeral), _) => self.text(numeral.0.to_string()),
            (Op::Float(format, operation), _) => self.float(*format, *operation, term, least),
            (Op::Bound(index, _), _) => {
                let name = self.bound.iter().rev().nth(*index as usize).cloned();
                self.text(name.unwrap_or_else(|| "_".into()));
            }
            (Op::Variable(symbol), _) => self.text(self.names.symbol(symbol)),
            (Op::Apply(symbol), _) => self.application(term, symbol, least),
            (Op::Modality(_), _) => self.form(Level::Implication, least, |this| this.modality(term)),
            (Op::Not, [inner])
                if *inner.op() == Op::Equal && (inner.arg(0).sort() != Sort::Bool || self.context.is_code) =>
            {
                let levels = [Level::Relation, Level::Sum, Level::Sum];
                self.below(term, &[0], |this, inner| this.operands(inner, this.either(["≠", "!="]), levels, least));
            }
            (Op::Not, _) => self.prefixed(self.either(["¬", "!"]).into(), term, least),
            (Op::Negate, [inner]) if *inner.op() == Op::Negate => {
                self.text("-");
                self.arguments(term, 0);
            }
            (Op::Negate, _) => self.prefixed("-".into(), term, least),
            (Op::Wrap(range), _) => self.prefixed(format!("({}) ", range_name(*range)), term, least),
            (Op::Unbox(sort), _) => self.prefixed(format!("({}) ", sort_name(*sort)), term, least),
            (Op::Equal, [left, _]) if left.sort() == Sort::Bool && !self.context.is_code => {
                self.operands(term, "↔", [Level::Equivalence, Level::Or, Level::Or], least);
            }
            (Op::And, _) => {
                self.form(Level::And, least, |this| this.group(0, Breaks::All, |this| this.conjuncts(term)))
            }
            (Op::Add, _) => self.form(Level::Sum, least, |this| this.sum(term)),
            (Op::Ite, _) => self.form(Level::Conditional, least, |this| this.conditional(term)),
            (Op::Forall(_) | Op::Exists(_), _) => self.form(Level::Binder, least, |this| this.quantifier(term)),
            (Op::BigUnion(binder), _) => self.comprehension("\\infinite_union", binder, term),
            (Op::Choice(binder), _) => self.comprehension("\\choose", binder, term),
            (Op::Fold(kind, binder), _) => self.fold(*kind, binder, term),
            (Op::InstanceOf(types), _) => self.form(Level::Relation, least, |this| {
                this.arg(term, 0, Level::Sum);
                this.text(format!(" instanceof {}", types.name));
            }),
            (Op::Length { .. } | Op::SeqLength, _) => {
                self.arg(term, 0, Level::Postfix);
                self.text(".length");
            }
            (Op::SeqGet, _) => {
                self.arg(term, 0, Level::Postfix);
                self.enclosed("[", "]", |this| this.arg(term, 1, Level::Binder));
            }
            (Op::Member, _) => self.form(Level::Relation, least, |this| this.membership(term)),
            (op, _) => match infix(op) {
                Some((spellings, levels)) => self.operands(term, self.either(spellings), levels, least),
                None => {
                    self.text(match op {
                        Op::Element(_) => "arr",
                        Op::ElementRange(_) => "arrayRange",
                        Op::AllElements(_) => "allElements",
                        _ => FUNCTIONS.iter().find(|(_, known)| known == op).map_or("?", |(name, _)| *name),
                    });
                    self.arguments(term, 0);
                }
            },
        }
    }

    pub(super) fn prefixed(&mut self, operator: String, term: &Term, least: Level) {
        self.form(Level::Prefix, least, |this| {
            this.text(operator);
            this.arg(term, 0, Level::Prefix);
        });
    }

    pub(super) fn operands(
        &mut self,
        term: &Term,
        operator: &'static str,
        [level, first, later]: [Level; 3],
        least: Level,
    ) {
        let (indent, breaks) = if level < Level::Relation { (0, Breaks::All) } else { (2, Breaks::AsNeeded) };
        self.form(level, least, |this| {
            this.group(indent, breaks, |this| {
                this.arg(term, 0, first);
                for position in 1..term.args().len() {
                    this.space();
                    this.text(format!("{operator} "));
                    if this.fuel == 0 && position > 1 {
                        return this.text("…");
                    }
                    this.arg(term, position, later);
                }
            });
        });
    }

    /// Only labels keep one conjunction inside another, so it needs no parentheses.
    fn conjuncts(&mut self, term: &Term) {
        for (position, part) in term.args().iter().enumerate() {
            if position > 0 {
                self.space();
                self.text(self.either(["∧ ", "&& "]));
            }
            if self.fuel == 0 && position > 1 {
                return self.text("…");
            } else if *part.peeled().1.op() == Op::And && self.fuel > 0 && self.depth < DEEPEST {
                self.depth += 1;
                self.below(term, &[position as u32], |this, part| this.unwrapped(part, Self::conjuncts));
                self.depth -= 1;
            } else {
                self.arg(term, position, Level::Relation);
            }
        }
    }

    fn sum(&mut self, term: &Term) {
        self.group(0, Breaks::AsNeeded, |this| {
            this.arg(term, 0, Level::Sum);
            for (position, part) in term.args().iter().enumerate().skip(1) {
                this.space();
                if this.fuel == 0 && position > 1 {
                    return this.text("+ …");
                } else if let Some(negative) = part.as_integer().filter(|value| value.is_negative()) {
                    this.text(format!("- {}", negative.abs()));
                } else if *part.op() == Op::Negate {
                    this.text("- ");
                    this.below(term, &[position as u32, 0], |this, inner| this.term(inner, Level::Product));
                } else {
                    this.text("+ ");
                    this.arg(term, position, Level::Product);
                }
            }
        });
    }

    pub(super) fn conditional(&mut self, term: &Term) {
        self.group(2, Breaks::All, |this| {
            this.arg(term, 0, Level::Relation);
            this.space();
            this.text("? ");
            this.arg(term, 1, Level::Relation);
            this.space();
            this.text(": ");
            this.arg(term, 2, if *term.arg(2).op() == Op::Ite { Level::Conditional } else { Level::Relation });
        });
    }

    fn spelling(&self, binder: &Binder) -> String {
        primed(&binder.name, |name| self.names.is_taken(name) || self.bound.iter().any(|outer| outer == name))
    }

    /// A run of like quantifiers is written as one.
    fn quantifier(&mut self, term: &Term) {
        let is_universal = matches!(term.op(), Op::Forall(_));
        let mut head = self.either(if is_universal { ["∀", "\\forall"] } else { ["∃", "\\exists"] }).to_string();
        let (outer, mut body, mut sort) = (self.bound.len(), term, None);
        while let (Op::Forall(binder), true) | (Op::Exists(binder), false) = (body.op(), is_universal) {
            let name = self.spelling(binder);
            head += if sort.is_some() { ", " } else { " " };
            if sort.replace(binder.sort) != Some(binder.sort) {
                head = format!("{head}{} ", sort_name(binder.sort));
            }
            head += &name;
            self.bound.push(name);
            body = body.arg(0);
        }
        self.group(2, Breaks::All, |this| {
            this.text(head + ";");
            this.space();
            this.below(term, &vec![0; this.bound.len() - outer], |this, body| this.term(body, Level::Binder));
        });
        self.bound.truncate(outer);
    }

    fn bound_arg(&mut self, name: &str, term: &Term, position: usize, least: Level) {
        self.bound.push(name.into());
        self.arg(term, position, least);
        self.bound.pop();
    }

    fn comprehension(&mut self, keyword: &str, binder: &Binder, term: &Term) {
        let name = self.spelling(binder);
        self.enclosed("(", ")", |this| {
            this.text(format!("{keyword} {} {name};", sort_name(binder.sort)));
            this.space();
            this.bound_arg(&name, term, 0, Level::Binder);
        });
    }

    fn fold(&mut self, kind: Fold, binder: &Binder, term: &Term) {
        let name = self.spelling(binder);
        let keyword = match kind {
            Fold::Sum => "sum",
            Fold::Product => "product",
            Fold::Max => "max",
            Fold::Min => "min",
            Fold::Sequence => "seq_def",
        };
        let (at_most, and) = (self.either(["≤", "<="]), self.either(["∧", "&&"]));
        self.enclosed("(", ")", |this| {
            this.text(format!("\\{keyword} int {name}; "));
            this.arg(term, 0, Level::Sum);
            this.text(if kind == Fold::Sequence { "; ".into() } else { format!(" {at_most} {name} {and} {name} < ") });
            this.arg(term, 1, Level::Sum);
            if term.args().get(3).is_some_and(|guard| !guard.is_true()) {
                this.space();
                this.text(format!("{and} "));
                this.bound_arg(&name, term, 3, Level::And);
            }
            this.text(";");
            this.space();
            this.bound_arg(&name, term, 2, Level::Binder);
        });
    }

    fn application(&mut self, term: &Term, symbol: &Symbol, least: Level) {
        let name = |this: &mut Self| match this.names.symbol(symbol) {
            name if symbol.is_defined() => this.region(RegionKind::Name, term, |this| this.text(name)),
            name => this.text(name),
        };
        let heaps = term.args().iter().take(2).take_while(|arg| arg.sort() == Sort::Heap).count();
        if self.context.style == Style::Raw || heaps == 0 || symbol.role == Role::Auxiliary {
            name(self);
            if !term.args().is_empty() {
                self.arguments(term, 0);
            }
            return;
        }
        self.read(&Vec::from_iter(&term.args()[..heaps]), least, |this| {
            let has_receiver = is_member(symbol) && symbol.role != Role::Invariant;
            if has_receiver {
                this.arg(term, 1, Level::Postfix);
                this.text(".");
            }
            name(this);
            let first = heaps + has_receiver as usize;
            if first < term.args().len() || matches!(symbol.role, Role::Query | Role::Placeholder) {
                this.arguments(term, first);
            }
        });
    }
}
