//! Small faults to put into a method's body, which a strong contract would catch.

use super::tokens::{self, Token};
use crate::input::Fault;
use crate::program::{Expr, ExprKind, Method, Stmt, StmtKind, Type};
use crate::syntax::Span;
use itertools::Itertools;
use std::ops::Range;

const OPERATORS: [(&str, &[&str]); 19] = [
    ("+", &["-"]),
    ("-", &["+"]),
    ("*", &["+"]),
    ("/", &["*"]),
    ("%", &["/"]),
    ("<", &["<=", ">"]),
    ("<=", &["<", ">="]),
    (">", &[">=", "<"]),
    (">=", &[">", "<="]),
    ("==", &["!="]),
    ("!=", &["=="]),
    ("&&", &["||"]),
    ("||", &["&&"]),
    ("&", &["|"]),
    ("|", &["&"]),
    ("+=", &["-=", "="]),
    ("-=", &["+=", "="]),
    ("++", &["--"]),
    ("--", &["++"]),
];

/// A method's text, from its name on.
struct Code<'a> {
    text: &'a str,
    all: Vec<Token<'a>>,
    java: Vec<Token<'a>>,
}

impl<'a> Code<'a> {
    fn of(text: &'a str, method: &Method) -> Code<'a> {
        let mut all = tokens::scan(text);
        all.retain(|token| (method.span.start..method.extent.end).contains(&(token.start as u32)));
        Code { text, java: all.iter().filter(|token| !token.is_jml()).cloned().collect(), all }
    }

    /// The Java tokens that start in these bytes.
    fn within(&self, start: u32, end: u32) -> Range<usize> {
        let [start, end] = [start, end].map(|at| self.java.partition_point(|token| (token.start as u32) < at));
        start..end.max(start)
    }

    fn quote(&self, range: Range<usize>) -> String {
        let tokens = &self.java[range];
        let gaps =
            tokens.iter().tuple_windows().map(|(before, token)| if before.end() < token.start { " " } else { "" });
        tokens.iter().map(|token| token.text).interleave(gaps).collect()
    }
}

struct Finder<'a> {
    code: Code<'a>,
    method: &'a Method,
}

impl Finder<'_> {
    /// Nothing where the bytes hold no Java, as in a specification. `{}` in a new text stands for the old.
    fn replace(&self, start: u32, end: u32, texts: &[&str]) -> Vec<Fault> {
        let range = self.code.within(start, end);
        let (token, old) = (range.start as u32, self.code.quote(range));
        let fault = |new: &&str| Fault {
            method: self.method.key.to_string(),
            token,
            new: new.replace("{}", &old),
            old: old.clone(),
        };
        texts.iter().map(fault).filter(|fault| !old.is_empty() && fault.new != old).collect()
    }

    fn whole(&self, span: Span, texts: &[&str]) -> Vec<Fault> {
        self.replace(span.start, span.end, texts)
    }

    fn operator(&self, start: u32, end: u32) -> Vec<Fault> {
        let written = self.code.quote(self.code.within(start, end));
        OPERATORS
            .iter()
            .filter(|(own, _)| *own == written)
            .flat_map(|(_, others)| self.replace(start, end, others))
            .collect()
    }

    fn in_statement(&self, stmt: &Stmt) -> Vec<Fault> {
        match &stmt.kind {
            StmtKind::If(condition, ..) => self.whole(condition.span, &["true", "false"]),
            StmtKind::Return(Some(value)) => match value.ty {
                _ if matches!(value.kind, ExprKind::Boolean(_) | ExprKind::Integer(_)) => Vec::new(),
                Type::Integer(_) => self.whole(value.span, &["0", "({}) + 1"]),
                Type::Boolean => self.whole(value.span, &["true", "false"]),
                _ => Vec::new(),
            },
            StmtKind::Expr(_) | StmtKind::Throw(_) | StmtKind::Break(_) | StmtKind::Continue(_) => {
                let is_written = self.code.quote(self.code.within(stmt.span.start, stmt.span.end)).ends_with(';');
                if is_written { self.whole(stmt.span, &[";"]) } else { Vec::new() }
            }
            _ => Vec::new(),
        }
    }

    fn in_expression(&self, expr: &Expr) -> Vec<Fault> {
        let written = || self.code.text.get(expr.span.start as usize..expr.span.end as usize);
        match &expr.kind {
            ExprKind::Binary(first, rest) => {
                let operands = [&**first].into_iter().chain(rest.iter().map(|operation| &operation.operand));
                operands
                    .tuple_windows()
                    .flat_map(|(left, right)| self.operator(left.span.end, right.span.start))
                    .collect()
            }
            ExprKind::Assign { target, value, .. } => self.operator(target.span.end, value.span.start),
            ExprKind::Step { target, prefix: true, .. } => self.operator(expr.span.start, target.span.start),
            ExprKind::Step { target, .. } => self.operator(target.span.end, expr.span.end),
            ExprKind::Integer(value) if written() == Some(&value.to_string()) => {
                self.whole(expr.span, &[&(value + 1u8).to_string()])
            }
            ExprKind::Boolean(value) if written() == Some(&value.to_string()) => {
                self.whole(expr.span, &[&(!value).to_string()])
            }
            ExprKind::Unary(_, operand) if self.code.within(expr.span.start, operand.span.start).len() == 1 => {
                self.whole(expr.span, &[&self.code.quote(self.code.within(operand.span.start, expr.span.end))])
            }
            _ => Vec::new(),
        }
    }
}

impl Fault {
    /// The most that are made for one method.
    pub const MOST: usize = 40;

    /// In the order of the text, which is that of the method's file. Some may not compile.
    pub(crate) fn all_in(method: &Method, text: &str) -> Vec<Fault> {
        let (finder, mut first, mut second) = (Finder { code: Code::of(text, method), method }, Vec::new(), Vec::new());
        for stmt in method.body.iter().flatten() {
            stmt.walk(&mut |own| first.extend(finder.in_statement(own)), &mut |own| {
                second.extend(finder.in_expression(own))
            });
        }
        let all = first.into_iter().chain(second).unique_by(|own| (own.token, own.old.clone(), own.new.clone()));
        all.sorted_by_key(|own| own.token).collect()
    }

    /// The bytes that it replaces. `None` if the method does not have that code there.
    pub(crate) fn place(&self, method: &Method, text: &str) -> Option<Range<usize>> {
        let (code, old) = (Code::of(text, method), tokens::scan(&self.old));
        let found = code.java.get(self.token as usize..)?.get(..old.len())?;
        let is_same = found.iter().map(|own| own.text).eq(old.iter().map(|own| own.text));
        Some(found.first()?.start..found.last()?.end()).filter(|_| is_same)
    }

    /// The text with the method's assertions and loop specifications blanked, so that only its contract is left to
    /// fail. Nothing moves.
    pub(crate) fn without_guidance(method: &Method, text: &str) -> String {
        let (code, mut bare) = (Code::of(text, method), text.to_string());
        let body = code.all.iter().position(|token| token.is_java("{")).map_or(&[][..], |start| &code.all[start..]);
        let clauses = body.split(|token| !token.is_jml()).flat_map(tokens::clauses);
        for token in clauses.filter(|clause| tokens::is_loop_clause(clause) || clause[0].text == "assert").flatten() {
            bare.replace_range(token.start..token.end(), &" ".repeat(token.text.len()));
        }
        bare
    }
}
