//! The names that a def has for the values in a goal, at one use of its placeholder.

use super::reads::{Reads, history};
use crate::logic::print::{Names, Printer, Style};
use crate::logic::{Contains, Op, Role, Sequent, Sort, Symbol, Term};
use itertools::Itertools;

/// Writes that get an equation, the latest first.
const MOST_WRITES: usize = 12;
/// Subterms that are printed of one formula.
const MOST_PRINTED: usize = 120;

pub struct Vocabulary {
    /// Variables with their values: the present heap, then the old one if there is one.
    heaps: Vec<(Term, Term)>,
    /// `\result` comes last, so that a value goes by the name that it had first.
    values: Vec<(Term, Term)>,
}

/// Whether a def could say it.
pub fn is_named(term: &Term) -> bool {
    !term.contains(Contains::Constant) && term.mentioned().iter().all(|symbol| symbol.role != Role::Placeholder)
}

impl Vocabulary {
    /// `placeholder` is applied to its parameters, and `used` to their values.
    pub fn new(placeholder: &Term, used: &Term) -> Vocabulary {
        let pairs = placeholder.args().iter().cloned().zip(used.args().iter().cloned());
        let (mut heaps, mut values): (Vec<_>, Vec<_>) = pairs.partition(|(variable, _)| variable.sort() == Sort::Heap);
        heaps.truncate(2);
        heaps.iter_mut().skip(1).for_each(|(variable, _)| *variable = Term::variable(&Symbol::old_heap()));
        for (variable, _) in &mut values {
            if let Some(name) = variable.symbol().and_then(|symbol| symbol.name.strip_suffix("@entry")) {
                *variable = Term::variable(&Symbol::simple(&format!("\\old({name})"), Role::Local, variable.sort()));
            }
        }
        values.sort_by_key(|(variable, _)| variable.symbol().is_some_and(|symbol| &*symbol.name == "\\result"));
        Vocabulary { heaps, values }
    }

    pub fn without(mut self, unwanted: Option<&Term>) -> Vocabulary {
        self.values.retain(|(variable, _)| Some(variable) != unwanted);
        self
    }

    /// With names for the inputs of the method under proof too, where those are free.
    pub fn with_inputs(mut self, entry: &Sequent) -> Vocabulary {
        for (_, formula) in entry.formulas() {
            formula.walk(&mut |term| {
                let is_free = |input: &&Symbol| {
                    let mut names = self.values.iter().filter_map(|(variable, _)| variable.symbol());
                    names.all(|own| own.name != input.name) && self.values.iter().all(|(_, value)| value != term)
                };
                let input = term.symbol().filter(|input| input.role == Role::Constant && input.sort != Sort::Heap);
                if let Some(input) = input.filter(is_free) {
                    let variable = Symbol::simple(&input.name, Role::Local, input.sort);
                    self.values.push((Term::variable(&variable), term.clone()));
                }
                true
            });
        }
        self
    }

    /// Whether it has an old heap, in which each field is as it is now.
    pub fn is_unchanged(&self) -> bool {
        let [(_, now), (_, old)] = &self.heaps[..] else { return false };
        let writes_nothing = |heap: &Term| *heap.op() == Op::Anon && *heap.arg(1).op() == Op::NoLocations;
        history(now).find(|heap| *heap == old || !writes_nothing(heap)) == Some(old)
    }

    /// What the variables are, and the locations that have been written.
    pub fn equations(&self, reads: &mut Reads) -> Vec<Term> {
        let mut equations =
            self.values.iter().map(|(name, value)| name.equals(&self.named(value, reads))).collect_vec();
        for (variable, heap) in self.heaps.iter().take(if self.is_unchanged() { 1 } else { 2 }) {
            let writes = history(heap).filter(|change| *change.op() == Op::Store).take(MOST_WRITES).collect_vec();
            for write in writes.into_iter().rev() {
                let (object, field) = (write.arg(1), write.arg(2));
                let value = reads.value(heap, object, field);
                let location = variable.select(&self.named(object, reads), &self.named(field, reads));
                equations.push(location.equals(&self.named(&value, reads)));
            }
        }
        equations
    }

    /// With each read in a heap that the def can name, where there is one that has the same value.
    pub fn named(&self, term: &Term, reads: &mut Reads) -> Term {
        self.named_from(term, 0, reads)
    }

    /// The heap at the position `first` is tried first.
    fn named_from(&self, term: &Term, first: usize, reads: &mut Reads) -> Term {
        let heaps = || self.heaps.iter().enumerate().cycle().skip(first).take(self.heaps.len());
        term.rewrite(|part, _| match (part.op(), part.args()) {
            (Op::Select, [heap, object, field]) => {
                let value = reads.value(heap, object, field);
                let same = heaps().find(|(_, (_, own))| own == heap || reads.value(own, object, field) == value);
                match same {
                    Some((position, (variable, _))) => {
                        Some(variable.select(
                            &self.named_from(object, position, reads),
                            &self.named_from(field, position, reads),
                        ))
                    }
                    None if value != *part => Some(self.named_from(&value, first, reads)),
                    None => None,
                }
            }
            _ if part.sort() == Sort::Heap => {
                Some(heaps().find(|(_, (_, own))| own == part).map_or(part, |(_, (variable, _))| variable).clone())
            }
            _ => None,
        })
    }

    /// As JML on one line. A set of locations is a list, as in an `assignable` clause.
    pub fn text(&self, term: &Term) -> String {
        let names = Names::new(&Sequent::default(), &Term::heap(), "");
        let text = Printer::new(&names, Style::Java).in_code().line(term, MOST_PRINTED);
        let text = match term.op() {
            _ if term.sort() == Sort::LocSet => text.replace(['{', '}'], "").replace(" ∪", ","),
            Op::Forall(_) | Op::Exists(_) => format!("({text})"),
            _ => text,
        };
        let text = text.replace("\\index", "\\count");
        let mut pieces = text.split("this.");
        let mut short = pieces.next().unwrap_or_default().to_string();
        for piece in pieces {
            let is_word = |character: char| character.is_alphanumeric() || "_$".contains(character);
            let member = piece.split(|character| !is_word(character)).next().unwrap_or_default();
            let mut variables = self.values.iter().filter_map(|(variable, _)| variable.symbol());
            let is_needed = member.is_empty() || short.ends_with(is_word) || variables.any(|own| *own.name == *member);
            short += if is_needed { "this." } else { "" };
            short += piece;
        }
        short
    }
}
