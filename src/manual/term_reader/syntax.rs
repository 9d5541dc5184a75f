//! The shape of a typed term, before its names are looked up.

use super::mistake::Mistake;
use super::tokens::{Token, tokens};
use num_bigint::BigInt;

const DEEPEST: usize = 40;

/// The infix signs, from the loosest to the tightest.
const LEVELS: [&[&str]; 8] = [
    &["<==>"],
    &["==>"],
    &["||"],
    &["&&"],
    &["&"],
    &["==", "!=", "<", "<=", ">", ">=", "∈"],
    &["+", "-", "∪", "∖"],
    &["*", "/", "%", "∩"],
];
const RELATIONS: usize = 5;

const BINDERS: [&str; 9] =
    ["\\forall", "\\exists", "\\sum", "\\product", "\\num_of", "\\max", "\\min", "\\seq_def", "\\infinite_union"];

#[derive(Debug)]
pub struct Expr {
    pub kind: Kind,
    pub parts: Vec<Expr>,
    pub column: usize,
}

#[derive(Debug)]
pub enum Kind {
    Number(BigInt),
    Name(String),
    Call(String),
    /// Of the one part.
    Member(String),
    /// On the first part.
    MemberCall(String),
    Index,
    /// `a[first .. last]`
    Range,
    AllElements,
    AllFields,
    Prefix(&'static str),
    Cast(String),
    /// With several types as in a `catch`.
    InstanceOf(Vec<String>),
    /// Parts with signs of one level between them.
    Chain(Vec<&'static str>),
    Conditional,
    /// `part@(heap, old heap, existing heap)`
    InHeaps,
    /// The heap that is read anyway, which `@(old heap)` leaves out.
    Here,
    /// The keyword, and each variable's type and name. The parts are separated by `;`.
    Binding(&'static str, Vec<(String, String)>),
    /// `{o.f, a[*]}`
    Set,
    /// `(object, field)`
    Pair,
}

struct Parser {
    tokens: Vec<(Token, usize)>,
    next: usize,
    depth: usize,
}

type Parsed = Result<Expr, Mistake>;

pub fn parse(text: &str) -> Parsed {
    let mut parser = Parser { tokens: tokens(text)?, next: 0, depth: 0 };
    let expr = parser.expr()?;
    if *parser.peek(0) == Token::End { Ok(expr) } else { Err(parser.expected("an operator or the end")) }
}

impl Parser {
    fn peek(&self, ahead: usize) -> &Token {
        self.tokens.get(self.next + ahead).map_or(&Token::End, |(token, _)| token)
    }

    fn column(&self) -> usize {
        self.tokens[self.next].1
    }

    fn expected(&self, what: &str) -> Mistake {
        let found = match self.peek(0) {
            Token::Name(name) => format!("`{name}`"),
            Token::Number(number) => format!("`{number}`"),
            Token::Sign(sign) => format!("`{sign}`"),
            Token::End => "the end".into(),
        };
        Mistake::new(self.column(), format!("expected {what}, but found {found}"))
    }

    fn eat(&mut self, sign: &'static str) -> bool {
        let is_there = *self.peek(0) == Token::Sign(sign);
        self.next += is_there as usize;
        is_there
    }

    fn eat_word(&mut self, word: &str) -> bool {
        let is_there = matches!(self.peek(0), Token::Name(name) if name == word);
        self.next += is_there as usize;
        is_there
    }

    fn expect(&mut self, sign: &'static str) -> Result<(), Mistake> {
        if self.eat(sign) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    fn name(&mut self, what: &str) -> Result<String, Mistake> {
        let Token::Name(name) = self.peek(0).clone() else { return Err(self.expected(what)) };
        self.next += 1;
        Ok(name)
    }

    fn type_name(&mut self) -> Result<String, Mistake> {
        let mut name = self.name("a type")?;
        while self.eat(".") {
            name = format!("{name}.{}", self.name("a class")?);
        }
        while *self.peek(1) == Token::Sign("]") && self.eat("[") && self.eat("]") {
            name += "[]";
        }
        Ok(name)
    }

    fn deeper(&mut self) -> Result<(), Mistake> {
        self.depth += 1;
        if self.depth > DEEPEST { Err(Mistake::new(self.column(), "the term is nested too deeply")) } else { Ok(()) }
    }

    fn expr(&mut self) -> Parsed {
        self.deeper()?;
        let mut expr = self.chain(0)?;
        if self.eat("?") {
            let then = self.expr()?;
            self.expect(":")?;
            expr = Expr { kind: Kind::Conditional, column: expr.column, parts: vec![expr, then, self.expr()?] };
        }
        self.depth -= 1;
        Ok(expr)
    }

    fn chain(&mut self, level: usize) -> Parsed {
        let Some(known) = LEVELS.get(level) else { return self.prefixed() };
        let (column, mut signs, mut parts) = (self.column(), Vec::new(), vec![self.chain(level + 1)?]);
        if level == RELATIONS && self.eat_word("instanceof") {
            let mut types = vec![self.type_name()?];
            while self.eat("|") {
                types.push(self.type_name()?);
            }
            return Ok(Expr { kind: Kind::InstanceOf(types), parts, column });
        }
        while let Some(sign) = known.iter().find(|sign| self.eat(sign)) {
            signs.push(*sign);
            parts.push(self.chain(level + 1)?);
        }
        Ok(if signs.is_empty() { parts.remove(0) } else { Expr { kind: Kind::Chain(signs), parts, column } })
    }

    /// Takes `(T)` if an operand follows it.
    fn cast(&mut self) -> Option<String> {
        let start = self.next;
        let name = self.eat("(").then(|| self.type_name().ok()).flatten().filter(|_| self.eat(")"));
        let name = name.filter(|name| match self.peek(0) {
            Token::Name(next) => next != "instanceof",
            Token::Sign("-") => ["byte", "short", "char", "int", "long"].contains(&name.as_str()),
            next => matches!(next, Token::Number(_) | Token::Sign("(" | "!")),
        });
        if name.is_none() {
            self.next = start;
        }
        name
    }

    fn prefixed(&mut self) -> Parsed {
        let column = self.column();
        let sign = ["!", "-"].into_iter().find(|sign| self.eat(sign));
        let Some(kind) = sign.map(Kind::Prefix).or_else(|| self.cast().map(Kind::Cast)) else {
            return self.postfixed();
        };
        self.deeper()?;
        let parts = vec![self.prefixed()?];
        self.depth -= 1;
        Ok(Expr { kind, parts, column })
    }

    fn postfixed(&mut self) -> Parsed {
        let (depth, mut expr) = (self.depth, self.primary()?);
        while let Some(sign) = [".", "[", "@"].into_iter().find(|sign| self.eat(sign)) {
            self.deeper()?;
            let column = self.column();
            let (kind, more) = match sign {
                "." if self.eat("*") => (Kind::AllFields, Vec::new()),
                "." => match self.name("a field")? {
                    name if self.eat("(") => (Kind::MemberCall(name), self.list(")")?),
                    name => (Kind::Member(name), Vec::new()),
                },
                "[" => self.brackets()?,
                _ => (Kind::InHeaps, self.heaps()?),
            };
            let column = if matches!(kind, Kind::Member(_) | Kind::MemberCall(_)) { column } else { expr.column };
            expr = Expr { kind, parts: [expr].into_iter().chain(more).collect(), column };
        }
        self.depth = depth;
        Ok(expr)
    }

    fn brackets(&mut self) -> Result<(Kind, Vec<Expr>), Mistake> {
        let mut parts = if self.eat("*") { Vec::new() } else { vec![self.expr()?] };
        if !parts.is_empty() && self.eat("..") {
            parts.push(self.expr()?);
        }
        self.expect("]")?;
        let kind = match parts.len() {
            0 => Kind::AllElements,
            1 => Kind::Index,
            _ => Kind::Range,
        };
        Ok((kind, parts))
    }

    fn heaps(&mut self) -> Result<Vec<Expr>, Mistake> {
        if !self.eat("(") {
            return Ok(vec![self.primary()?]);
        }
        let is_here = matches!((self.peek(0), self.peek(1)), (Token::Name(word), Token::Name(_)) if word == "old");
        let here = Expr { kind: Kind::Here, parts: Vec::new(), column: self.column() };
        let mut heaps = vec![if is_here { here } else { self.expr()? }];
        for word in ["old", "existing"] {
            if (is_here && word == "old") || self.eat(",") {
                self.eat_word(word);
                heaps.push(self.expr()?);
            }
        }
        self.expect(")")?;
        Ok(heaps)
    }

    fn list(&mut self, close: &'static str) -> Result<Vec<Expr>, Mistake> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(self.expr()?);
        }
        Ok(items)
    }

    fn primary(&mut self) -> Parsed {
        let column = self.column();
        let (kind, parts) = if let Some(keyword) = BINDERS.into_iter().find(|keyword| self.eat_word(keyword)) {
            self.binding(keyword)?
        } else if let Token::Number(number) = self.peek(0).clone() {
            self.next += 1;
            (Kind::Number(number), Vec::new())
        } else if self.eat("{") {
            (Kind::Set, self.list("}")?)
        } else if self.eat("(") {
            let first = self.expr()?;
            let second = self.eat(",").then(|| self.expr()).transpose()?;
            self.expect(")")?;
            let Some(second) = second else { return Ok(first) };
            (Kind::Pair, vec![first, second])
        } else {
            match self.name("a term")? {
                name if self.eat("(") => (Kind::Call(name), self.list(")")?),
                name => (Kind::Name(name), Vec::new()),
            }
        };
        Ok(Expr { kind, parts, column })
    }

    fn binding(&mut self, keyword: &'static str) -> Result<(Kind, Vec<Expr>), Mistake> {
        let mut variables: Vec<(String, String)> = Vec::new();
        while variables.is_empty() || self.eat(",") {
            let ty = match variables.last().filter(|_| matches!(self.peek(1), Token::Sign("," | ";"))) {
                Some((same, _)) => same.clone(),
                None => self.type_name()?,
            };
            variables.push((ty, self.name("a type and then a variable, as in `int i`")?));
        }
        self.expect(";")?;
        let mut parts = vec![self.expr()?];
        while parts.len() < if keyword == "\\seq_def" { 3 } else { 2 } && self.eat(";") {
            parts.push(self.expr()?);
        }
        Ok((Kind::Binding(keyword, variables), parts))
    }
}
