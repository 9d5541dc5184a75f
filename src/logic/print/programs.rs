//! Updates, and the programs in modalities as Java.

use super::layout::Token;
use super::names::{arity, method_class, method_name};
use super::terms::range_name;
use super::{Breaks, Context, Level, Printer, RegionKind, Style, sort_name};
use crate::logic::{
    Call, Domain, Handlers, Loop, Modal, Op, Shared, Statement, StatementKind, Symbol, Term, Termination,
};
use StatementKind as S;

/// Statements shown of one program, nested ones included.
const MOST_STATEMENTS: usize = 16;

/// Whether Java does it without being told. Such a statement is shown only while it is the active one.
fn is_implicit(statement: &Statement) -> bool {
    match &statement.kind {
        S::Guarded(_, inner) => is_implicit(inner),
        kind => matches!(kind, S::Check(..) | S::Typed(_) | S::EndIteration),
    }
}

fn explicit(block: &[Shared<Statement>]) -> Vec<Shared<Statement>> {
    block.iter().filter(|statement| !is_implicit(statement)).take(MOST_STATEMENTS + 2).cloned().collect()
}

/// The state of printing one program.
struct Listing {
    room: usize,
    /// Labels are numbered in the order in which they are printed.
    labels: Vec<u32>,
    /// The label that a bare `break` leaves.
    exit: Option<u32>,
}

impl Listing {
    fn label(&mut self, label: u32) -> String {
        if !self.labels.contains(&label) {
            self.labels.push(label);
        }
        format!("l{}", self.labels.iter().take_while(|known| **known != label).count() + 1)
    }
}

impl Printer<'_> {
    pub(super) fn modality(&mut self, term: &Term) {
        let Some(modal) = Modal::of(term) else { return };
        let after = Context { heap: Term::heap(), ..self.context.clone() };
        let code = Context { style: Style::Java, heap: Term::heap(), is_code: true };
        let (open, close) = if modal.termination == Termination::Diamond { ("⟨", "⟩") } else { ("[", "]") };
        self.group(0, Breaks::All, |this| {
            // Each of the three parts gets its share, so that a large update cannot crowd out the program.
            let share = this.fuel / 3;
            this.fuel -= 2 * share;
            this.update(term, &modal);
            this.fuel += share;
            this.region(RegionKind::Program, term, |this| {
                this.text(format!("{open} "));
                this.within(code, |this| this.program(term, &modal));
                this.text(if modal.code.split().is_some() { format!(" {close}") } else { close.into() });
            });
            this.fuel += share;
            this.space();
            this.within(after, |this| {
                this.arg(term, modal.values.len(), Level::Prefix);
                if !modal.thrown.plain().is_false() {
                    this.space();
                    this.group(2, Breaks::All, |this| {
                        this.text("or, if it throws,");
                        this.space();
                        this.arg(term, modal.values.len() + 1, Level::Prefix);
                    });
                }
            });
        });
    }

    fn update(&mut self, term: &Term, modal: &Modal) {
        let is_identity = |position: &usize| match &modal.values[*position] {
            value if value == self.names.entry_heap() => {
                self.context.style == Style::Java && modal.variables[*position] == Symbol::heap()
            }
            value => {
                value.symbol().map(|it| self.names.symbol(it)) == Some(self.names.symbol(&modal.variables[*position]))
                    && value.args().is_empty()
            }
        };
        let shown: Vec<usize> = (0..modal.values.len()).filter(|position| !is_identity(position)).collect();
        if shown.is_empty() {
            return;
        }
        self.region(RegionKind::Update, term, |this| {
            this.enclosed("{", "}", |this| {
                for position in shown.iter().copied() {
                    if position != shown[0] {
                        this.text(" ‖");
                        this.space();
                    }
                    if this.fuel == 0 {
                        return this.text("…");
                    }
                    this.text(format!("{} := ", this.names.symbol(&modal.variables[position])));
                    this.arg(term, position, Level::Conditional);
                }
            });
        });
        self.space();
    }

    fn program(&mut self, term: &Term, modal: &Modal) {
        let mut listing = Listing { room: MOST_STATEMENTS, labels: Vec::new(), exit: None };
        self.group(0, Breaks::All, |this| {
            for (number, (statement, rest)) in modal.code.tails().enumerate() {
                let is_last = rest.split().is_none() && matches!(statement.kind, S::EndMethod { .. });
                let is_idle = matches!(statement.kind, S::EndLoop { .. }) && rest.tails().nth(1).is_none();
                if number > 0 && (is_last || is_idle || is_implicit(statement)) {
                    continue;
                }
                listing.exit = rest.iter().take(500).find_map(|later| match later.kind {
                    S::EndLoop { exit } => Some(exit),
                    _ => None,
                });
                if number == 0 {
                    this.region(RegionKind::Active, term, |this| this.statement(statement, &mut listing));
                    continue;
                }
                this.tokens.push(Token::Line);
                if listing.room == 0 || this.fuel == 0 {
                    return this.text("…");
                }
                match rest.split() {
                    Some((next, _)) if next.kind == S::EndIteration => this.text("/* the iteration ends here */"),
                    _ => this.statement(statement, &mut listing),
                }
            }
        });
    }

    /// The statements between braces, inside the caller's group.
    fn block(&mut self, statements: &[Shared<Statement>], listing: &mut Listing) {
        let statements = explicit(statements);
        if statements.is_empty() || listing.room == 0 || self.fuel == 0 {
            return self.text(if statements.is_empty() { "{}" } else { "{ … }" });
        }
        self.text("{");
        self.tokens.push(Token::Line);
        self.text("  ");
        self.group(0, Breaks::All, |this| {
            for (number, statement) in statements.iter().enumerate() {
                if number > 0 {
                    this.tokens.push(Token::Line);
                }
                if listing.room == 0 || this.fuel == 0 {
                    return this.text("…");
                }
                this.statement(statement, listing);
            }
        });
        self.tokens.push(Token::Line);
        self.text("}");
    }

    fn around(&mut self, before: &str, term: &Term, after: &str) {
        self.text(before.to_string());
        self.term(term, Level::Binder);
        self.text(after.to_string());
    }

    fn target(&self, variable: &Symbol) -> String {
        format!("{} = ", self.names.symbol(variable))
    }

    fn statement(&mut self, statement: &Statement, listing: &mut Listing) {
        listing.room = listing.room.saturating_sub(1);
        self.group(0, Breaks::AsNeeded, |this| match &statement.kind {
            S::Assign(variable, value) => this.around(&this.target(variable), value, ";"),
            S::Declare(variable) => {
                let ty = match &variable.domain {
                    Domain::Instance(types) => &*types.name,
                    Domain::Range(range) => range_name(*range),
                    Domain::Float(format) => format.name(),
                    Domain::All => sort_name(variable.sort),
                };
                this.text(format!("{ty} {};", this.names.symbol(variable)));
            }
            S::Store { object, field, value } => {
                this.location(&Term::raw(Op::Singleton, &[object.clone(), field.clone()]), 0);
                this.around(" = ", value, ";");
            }
            S::Allocate { target, tag, length: None } => this.text(format!("{}new {tag};", this.target(target))),
            S::Allocate { target, tag, length: Some((length, _)) } => {
                let (element, inner) = tag.split_once("[]").unwrap_or((tag, ""));
                this.around(&format!("{}new {element}[", this.target(target)), length, &format!("]{inner};"));
            }
            S::Check(condition, _) => this.around("check ", condition, ";"),
            S::Assert(formula) => this.around("assert ", formula, ";"),
            S::Assume(formula) | S::Typed(formula) => this.around("assume ", formula, ";"),
            S::If(condition, then, otherwise) => {
                let is_negated = then.is_empty() && !otherwise.is_empty();
                this.around("if (", &if is_negated { condition.not() } else { condition.clone() }, ") ");
                let (then, otherwise) = if is_negated { (otherwise, then) } else { (then, otherwise) };
                match &then[..] {
                    [only] if otherwise.is_empty() && matches!(only.kind, S::Break(_) | S::Return(_)) => {
                        this.statement(only, listing);
                    }
                    _ => this.block(then, listing),
                }
                if !otherwise.is_empty() {
                    this.text(" else ");
                    this.block(otherwise, listing);
                }
            }
            S::Loop(repeated) => this.repetition(repeated, listing),
            S::Labelled(label, body) => {
                this.text(format!("{}: ", listing.label(*label)));
                this.block(body, listing);
            }
            S::Break(label) if listing.exit == Some(*label) => this.text("break;"),
            S::Break(label) => this.text(format!("break {};", listing.label(*label))),
            S::Return(None) => this.text("return;"),
            S::Return(Some(value)) => this.around("return ", value, ";"),
            S::Throw(exception) => this.around("throw ", exception, ";"),
            S::Try(body, handlers) => {
                this.text("try ");
                this.block(body, listing);
                this.handlers(handlers, listing);
            }
            S::Call(call) => this.call(call),
            S::Unsupported(what) => this.text(format!("/* {what} */")),
            S::Guarded(guard, inner) => {
                this.around("[", guard, "] ");
                this.statement(inner, listing);
            }
            S::EndLabelled(label) => this.text(format!("/* end of {} */", listing.label(*label))),
            S::EndTry(handlers) => {
                this.text("/* end of try */");
                this.handlers(handlers, listing);
            }
            S::EndMethod { method, .. } => this.text(format!("/* end of {} */", method_name(method))),
            S::EndLoop { .. } | S::EndIteration => this.text("/* after the loop: */"),
        });
    }

    fn repetition(&mut self, repeated: &Loop, listing: &mut Listing) {
        let mut is_named = false;
        for statement in &repeated.body {
            statement.walk(&mut |inner| {
                if matches!(inner.kind, S::Loop(_)) {
                    inner.walk(&mut |nested| is_named |= nested.kind == S::Break(repeated.exit));
                }
            });
        }
        if is_named {
            self.text(format!("{}: ", listing.label(repeated.exit)));
        }
        let is_exit = |block: &[Shared<Statement>]| matches!(block, [only] if only.kind == S::Break(repeated.exit));
        let body = explicit(&repeated.body);
        let (guard, body) = match body.split_first().map(|(first, rest)| (&first.kind, rest)) {
            Some((S::If(guard, then, otherwise), rest)) if then.is_empty() && is_exit(otherwise) => {
                (guard.clone(), rest)
            }
            _ => (Term::truth(), &body[..]),
        };
        self.around("while (", &guard, ") ");
        let outer = listing.exit.replace(repeated.exit);
        self.block(body, listing);
        listing.exit = outer;
    }

    fn handlers(&mut self, handlers: &Handlers, listing: &mut Listing) {
        for catch in &handlers.catches {
            self.text(format!(" catch ({} {}) ", catch.types.name, self.names.symbol(&catch.variable)));
            self.block(&catch.body, listing);
        }
        if !handlers.finally.is_empty() {
            self.text(" finally ");
            self.block(&handlers.finally, listing);
        }
    }

    fn call(&mut self, call: &Call) {
        self.text(call.result.as_ref().map(|result| self.target(result)).unwrap_or_default());
        let (class, name) = (method_class(&call.method), method_name(&call.method));
        // The built-in methods that make arrays of arrays have keys like `new int[][]/2`.
        let maker = call.method.split_once('/').map(|(maker, _)| maker.to_string());
        let has_receiver = maker.is_none() && call.args.len() > arity(&call.method);
        if has_receiver {
            self.term(&call.args[0], Level::Postfix);
            self.text(format!(".{name}"));
        } else if class.rsplit('.').next() == Some(name) {
            self.text(format!("new {name}"));
        } else {
            self.text(maker.unwrap_or_else(|| format!("{class}.{name}")));
        }
        self.enclosed("(", ");", |this| {
            this.list(&call.args[has_receiver as usize..], |this, arg| this.term(arg, Level::Binder));
        });
    }
}
