//! Goals as SMT-LIB scripts, with the lambdas and recursive functions that Z3 reads.
//!
//! The operators are defined from their meanings in [`Op`], not from the kernel's axioms, so that a comparison with
//! another solver tests those too.

mod prelude;

use crate::logic::{Fold, Op, Sort, Term};
use num_bigint::BigInt;
use num_traits::Signed;
use prelude::{Vocabulary, sort_name};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A subterm gets a definition of its own if it is shared and larger than this, or nested deeper than this.
const INLINED: u32 = 16;

/// A self-contained script that is satisfiable exactly if the hypotheses can all hold.
pub fn export(hypotheses: &[Term]) -> String {
    let mut script = Script::default();
    let mut uses: FxHashMap<&Term, u32> = FxHashMap::default();
    let (mut subterms, mut pending) = (Vec::new(), Vec::from_iter(hypotheses));
    while let Some(term) = pending.pop() {
        if *uses.entry(term).and_modify(|count| *count += 1).or_insert(1) == 1 {
            subterms.push(term);
            pending.extend(term.args());
        }
    }
    subterms.sort_by_key(|term| term.depth());
    subterms.iter().for_each(|term| script.vocabulary.note(term));
    subterms.iter().for_each(|term| script.prepare(term, uses[term] > 1));
    let asserted: String =
        hypotheses.iter().map(|term| format!("(assert {})\n", script.text(term, &mut Vec::new()))).collect();
    format!("{}{}{asserted}(check-sat)\n", script.vocabulary.prelude(), script.definitions)
}

struct Subterm {
    /// The sorts of its loose variables, by de Bruijn index.
    free: BTreeMap<u32, Sort>,
    /// How deep it is when written out.
    height: u32,
    name: Option<String>,
}

#[derive(Default)]
struct Script {
    vocabulary: Vocabulary,
    subterms: FxHashMap<Term, Subterm>,
    definitions: String,
}

fn call(function: &str, args: &[String]) -> String {
    if args.is_empty() { function.into() } else { format!("({function} {})", args.join(" ")) }
}

fn numeral(value: &BigInt) -> String {
    if value.is_negative() { format!("(- {})", -value) } else { value.to_string() }
}

fn variable(scope: &[String], index: u32) -> String {
    scope.len().checked_sub(1 + index as usize).map_or_else(|| "unbound".into(), |position| scope[position].clone())
}

impl Script {
    /// Its arguments have been prepared.
    fn prepare(&mut self, term: &Term, shared: bool) {
        let mut subterm = Subterm { free: BTreeMap::new(), height: 0, name: None };
        if let Op::Bound(index, sort) = term.op() {
            subterm.free.insert(*index, *sort);
        }
        for (position, arg) in term.args().iter().enumerate() {
            let (inner, binders) = (&self.subterms[arg], term.op().binder(position).is_some() as u32);
            subterm
                .free
                .extend(inner.free.iter().filter_map(|(index, sort)| Some((index.checked_sub(binders)?, *sort))));
            subterm.height = subterm.height.max(inner.height + 1);
        }
        let is_fold = matches!(term.op(), Op::Fold(..));
        if is_fold || (shared && term.size() > INLINED) || subterm.height > INLINED {
            let name = format!("t{}", self.subterms.len());
            let mut scope: Vec<String> = (0..term.loose()).rev().map(|index| format!("v{index}")).collect();
            let declared = subterm.free.iter().map(|(index, sort)| format!("(v{index} {})", sort_name(*sort)));
            let parameters = declared.collect::<Vec<_>>().join(" ");
            let passed: String = subterm.free.keys().map(|index| format!(" v{index}")).collect();
            let body = if is_fold {
                self.fold(term, &name, [&parameters, &passed], &mut scope)
            } else {
                self.spelled(term, &mut scope)
            };
            self.definitions += &format!("(define-fun {name} ({parameters}) {} {body})\n", sort_name(term.sort()));
            (subterm.name, subterm.height) = (Some(name), 0);
        }
        self.subterms.insert(term.clone(), subterm);
    }

    /// `scope` has the names of the bound variables, the innermost last.
    fn text(&self, term: &Term, scope: &mut Vec<String>) -> String {
        match &self.subterms[term] {
            Subterm { name: Some(name), free, .. } => {
                call(name, &free.keys().map(|&index| variable(scope, index)).collect::<Vec<_>>())
            }
            _ => self.spelled(term, scope),
        }
    }

    fn under(&self, variable: &str, body: &Term, scope: &mut Vec<String>) -> String {
        scope.push(variable.into());
        let text = self.text(body, scope);
        scope.pop();
        text
    }

    /// Defines the recursion over a fold's range, and gives the fold in terms of it.
    fn fold(&mut self, term: &Term, name: &str, [parameters, passed]: [&str; 2], scope: &mut Vec<String>) -> String {
        let [from, to] = [0, 1].map(|position| self.text(term.arg(position), scope));
        let bodies: Vec<String> = term.args()[2..].iter().map(|body| self.under("i", body, scope)).collect();
        let (body, guard) = (&bodies[0], &bodies[bodies.len() - 1]);
        let mut recursion = |part: &str, sort: &str, empty: &str, step: &str| {
            let header = format!("{name}.{part} ((i Int) (end Int) {parameters}) {sort}");
            self.definitions += &format!("(define-fun-rec {header} (ite (<= end i) {empty} {step}))\n");
            format!("({name}.{part} {from} {to}{passed})")
        };
        let rest = |part: &str| format!("({name}.{part} (+ i 1) end{passed})");
        match term.op() {
            Op::Fold(Fold::Sum, _) => recursion("sum", "Int", "0", &format!("(+ {body} {})", rest("sum"))),
            Op::Fold(Fold::Product, _) => recursion("product", "Int", "1", &format!("(* {body} {})", rest("product"))),
            Op::Fold(fold @ (Fold::Max | Fold::Min), _) => {
                let (beats, unspecified) = if *fold == Fold::Max { (">", "no-maximum") } else { ("<", "no-minimum") };
                let (any, best) = (rest("any"), rest("best"));
                let step = format!("(ite (and {guard} (or (not {any}) ({beats} {body} {best}))) {body} {best})");
                let (any, best) = (
                    recursion("any", "Bool", "false", &format!("(or {guard} {any})")),
                    recursion("best", "Int", "0", &step),
                );
                format!(
                    "(ite {any} {best} ({unspecified} {from} {to} (lambda ((i Int)) {body}) (lambda ((i Int)) {guard})))"
                )
            }
            _ => format!("(sequence (- {to} {from}) (lambda ((at Int)) (let ((i (+ {from} at))) {body})))"),
        }
    }

    fn binding(&self, term: &Term, sort: Sort, scope: &mut Vec<String>) -> String {
        let name = format!("x{}", scope.len());
        let (bound, body) = (format!("(({name} {}))", sort_name(sort)), self.under(&name, term.arg(0), scope));
        match term.op() {
            Op::Forall(_) => format!("(forall {bound} {body})"),
            Op::Exists(_) => format!("(exists {bound} {body})"),
            Op::Choice(_) => format!("(choose-{} (lambda {bound} {body}))", sort_name(sort)),
            _ => format!("(lambda ((o Ref) (f Field)) (exists {bound} (select {body} o f)))"),
        }
    }

    fn spelled(&self, term: &Term, scope: &mut Vec<String>) -> String {
        if let Some(binder) = term.op().binder(0) {
            return self.binding(term, binder.sort, scope);
        }
        let count = if matches!(term.op(), Op::Trigger) { 1 } else { term.args().len() };
        let mut args: Vec<String> = term.args()[..count].iter().map(|arg| self.text(arg, scope)).collect();
        let sort_at = |position: usize| sort_name(term.arg(position).sort());
        let function = match term.op() {
            Op::Trigger | Op::Label(_) => return args.remove(0),
            Op::Bound(index, _) => variable(scope, *index),
            Op::Integer(value) => numeral(&value.0),
            Op::Equal if term.arg(0).sort() == Sort::Seq => "same-Seq".into(),
            Op::Wrap(range) => {
                args.extend([range.least(), range.size()].iter().map(numeral));
                "wrap".into()
            }
            Op::BitAnd => {
                // The recursion is on the first argument, and a numeral ends it soonest.
                args.rotate_left(term.arg(1).as_integer().is_some() as usize);
                "bit-and".into()
            }
            Op::Element(kind) | Op::ElementRange(kind) | Op::AllElements(kind) => {
                args.insert(0, self.vocabulary.kind(*kind).to_string());
                prelude::plain_name(term.op()).into()
            }
            Op::Select => format!("read-{}", sort_name(term.sort())),
            Op::Store => format!("write-{}", sort_at(3)),
            Op::Box => format!("box-{}", sort_at(0)),
            Op::Unbox(sort) => format!("unbox-{}", sort_name(*sort)),
            Op::SeqOf => {
                let stored = |items, (at, item)| format!("(store {items} {at} {item})");
                return format!(
                    "(sequence {} {})",
                    args.len(),
                    args.iter().enumerate().fold("no-items".to_string(), stored)
                );
            }
            op => {
                for (text, arg) in args.iter_mut().zip(term.args()) {
                    if matches!(op, Op::Apply(_)) && arg.sort() == Sort::Seq {
                        *text = format!("(trimmed {text})");
                    }
                }
                self.vocabulary.name(op).unwrap_or_else(|| prelude::plain_name(op).into())
            }
        };
        call(&function, &args)
    }
}
