//! Formulas for people: like Java and JML, or with `select`, `store` and `anon` in full.
//!
//! The output is bounded. A term is a graph, and written out it may be exponentially larger.

mod floats;
mod heaps;
mod layout;
mod locations;
mod names;
mod programs;
mod terms;

pub use layout::{Printed, Region, RegionKind};
pub use names::{Names, method_name, subscript};
pub use terms::{FUNCTIONS, sort_name};

use super::Term;
use indexmap::IndexSet;
use layout::{Breaks, Token};
use std::borrow::Cow;

const WIDTH: usize = 68;
/// Subterms printed of one formula, and of all that one printer prints. Beyond the second, formulas are outlined.
const MOST_IN_FORMULA: usize = 1_500;
const MOST_IN_ALL: usize = 30_000;
const MOST_IN_OUTLINE: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Java,
    Raw,
}

/// How tightly a form holds together. One that stands where a higher level is needed gets parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Binder,
    Conditional,
    Equivalence,
    Implication,
    Or,
    And,
    Relation,
    Sum,
    Product,
    Prefix,
    /// `x.f@h₁`
    InHeap,
    Postfix,
}

/// What the place of a term means for its printing.
#[derive(Clone)]
struct Context {
    style: Style,
    /// The heap that a read with no `@` and no `\old` is in.
    heap: Term,
    /// Inside a statement, operators are Java's, and subterms have no path.
    is_code: bool,
}

/// Prints the formulas of one sequent, and then a legend of the short names in them.
pub struct Printer<'a> {
    names: &'a Names,
    context: Context,
    tokens: Vec<Token>,
    path: Vec<u32>,
    depth: usize,
    /// The spellings of the bound variables, outermost first.
    bound: Vec<String>,
    fuel: usize,
    spent: usize,
    abbreviated: IndexSet<Term>,
}

impl<'a> Printer<'a> {
    pub fn new(names: &'a Names, style: Style) -> Printer<'a> {
        let context = Context { style, heap: names.current_heap().clone(), is_code: false };
        let (tokens, path, depth, bound, fuel, spent, abbreviated) = Default::default();
        Printer { names, context, tokens, path, depth, bound, fuel, spent, abbreviated }
    }

    /// With Java's operators in place of those of logic.
    pub fn in_code(mut self) -> Printer<'a> {
        self.context.is_code = true;
        self
    }

    /// On as many lines as it needs.
    pub fn formula(&mut self, formula: &Term) -> Printed {
        self.run(MOST_IN_FORMULA, Some(WIDTH), |this| this.term(formula, Level::Binder))
    }

    /// On one line, with `…` for what comes after `most` subterms.
    pub fn line(&mut self, term: &Term, most: usize) -> String {
        self.run(most, None, |this| this.term(term, Level::Binder)).text
    }

    fn run(&mut self, most: usize, width: Option<usize>, print: impl FnOnce(&mut Self)) -> Printed {
        let fuel = if self.spent < MOST_IN_ALL { most } else { most.min(MOST_IN_OUTLINE) };
        self.fuel = fuel;
        self.group(0, Breaks::AsNeeded, print);
        self.spent += fuel - self.fuel;
        layout::lay_out(std::mem::take(&mut self.tokens), width)
    }

    fn text(&mut self, text: impl Into<Cow<'static, str>>) {
        self.tokens.push(Token::Text(text.into()));
    }

    fn space(&mut self) {
        self.tokens.push(Token::Break);
    }

    fn group(&mut self, indent: usize, breaks: Breaks, print: impl FnOnce(&mut Self)) {
        self.tokens.push(Token::Begin(indent, breaks));
        print(self);
        self.tokens.push(Token::End);
    }

    fn region(&mut self, kind: RegionKind, term: &Term, print: impl FnOnce(&mut Self)) {
        if self.context.is_code && matches!(kind, RegionKind::Term | RegionKind::Name) {
            return print(self);
        }
        self.tokens.push(Token::Open(Region { from: 0, to: 0, kind, path: self.path.clone(), term: term.clone() }));
        print(self);
        self.tokens.push(Token::Close);
    }

    /// Prints a form of the given level where `least` is needed.
    fn form(&mut self, level: Level, least: Level, print: impl FnOnce(&mut Self)) {
        if level < least { self.enclosed("(", ")", print) } else { print(self) }
    }

    fn enclosed(&mut self, open: &'static str, close: &'static str, print: impl FnOnce(&mut Self)) {
        self.text(open);
        self.group(0, Breaks::AsNeeded, print);
        self.text(close);
    }

    fn within(&mut self, context: Context, print: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.context, context);
        print(self);
        self.context = outer;
    }

    /// Prints something of the subterm that `path` leads to.
    fn below(&mut self, term: &Term, path: &[u32], print: impl FnOnce(&mut Self, &Term)) {
        self.path.extend(path);
        print(self, path.iter().fold(term, |term, position| term.arg(*position as usize)));
        self.path.truncate(self.path.len() - path.len());
    }

    fn arg(&mut self, term: &Term, position: usize, least: Level) {
        self.below(term, &[position as u32], |this, arg| this.term(arg, least));
    }

    /// Items with commas between them, for as long as the fuel lasts.
    fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut print: impl FnMut(&mut Self, T)) {
        for (number, item) in items.into_iter().enumerate() {
            if number > 0 {
                self.text(",");
                self.space();
            }
            if self.fuel == 0 {
                return self.text("…");
            }
            print(self, item);
        }
    }

    /// The arguments from `first` on, in parentheses.
    fn arguments(&mut self, term: &Term, first: usize) {
        self.enclosed("(", ")", |this| {
            this.list(first..term.args().len(), |this, position| this.arg(term, position, Level::Binder));
        });
    }
}
