//! From the grammar's tree to an [`Expr`]. Nodes are visited in the order of the text, so the first mistake is the one
//! that is reported.

use super::mistake::Mistake;
use super::syntax::{Expr, Kind};
use super::tokens::{Node, Rule, Tokens, nodes, number, sign, spelling};

const DEEPEST: usize = 40;

type Parsed = Result<Expr, Mistake>;

pub fn parse(text: &str) -> Parsed {
    let builder = Builder { tokens: Tokens::read(text)? };
    // This bounds the grammar's recursion. A text that is cut is too deep, which the builder finds before the cut.
    let shallow = builder.tokens.up_to_depth(DEEPEST + 2);
    Ok(builder.exprs(nodes(Rule::term, shallow)?, 0)?.remove(0))
}

/// What a rule for a mistake misses.
fn missing(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::no_operator => "an operator or the end",
        Rule::no_term => "a term",
        Rule::no_type => "a type",
        Rule::no_class => "a class",
        Rule::no_field => "a field",
        Rule::no_variable => "a type and then a variable, as in `int i`",
        Rule::no_argument => "`,` or `)`",
        Rule::no_element => "`,` or `}`",
        Rule::no_colon => "`:`",
        Rule::no_semicolon => "`;`",
        Rule::no_bracket => "`]`",
        Rule::no_parenthesis => "`)`",
        _ => return None,
    })
}

struct Builder<'a> {
    tokens: Tokens<'a>,
}

impl Builder<'_> {
    /// The node, unless it stands for something that is missing.
    fn present<'n>(&self, node: Node<'n>) -> Result<Node<'n>, Mistake> {
        let Some(what) = missing(node.as_rule()) else { return Ok(node) };
        let found = self.tokens.token(&node, 0).map_or("the end".into(), |token| format!("`{}`", spelling(token)));
        Err(Mistake::new(self.tokens.column(&node), format!("expected {what}, but found {found}")))
    }

    fn deeper(&self, depth: usize, column: usize) -> Result<usize, Mistake> {
        if depth < DEEPEST { Ok(depth + 1) } else { Err(Mistake::new(column, "the term is nested too deeply")) }
    }

    /// The expressions among these nodes.
    fn exprs<'n>(&self, nodes: impl Iterator<Item = Node<'n>>, depth: usize) -> Result<Vec<Expr>, Mistake> {
        let is_word = |node: &Node| matches!(node.as_rule(), Rule::old | Rule::existing | Rule::EOI);
        nodes.filter(|node| sign(node).is_none() && !is_word(node)).map(|node| self.expr(node, depth)).collect()
    }

    fn expr(&self, node: Node, depth: usize) -> Parsed {
        let node = self.present(node)?;
        let (column, inner) = (self.tokens.column(&node), node.clone().into_inner());
        let (kind, mut parts) = match node.as_rule() {
            Rule::expr => (Kind::Conditional, self.exprs(inner, self.deeper(depth, column)?)?),
            Rule::operand => return self.operand(&inner.collect::<Vec<_>>(), depth),
            Rule::number | Rule::character => (Kind::Number(number(&node).unwrap_or_default()), Vec::new()),
            Rule::here => (Kind::Here, Vec::new()),
            Rule::named => self.named(node, depth, Kind::Name, Kind::Call)?,
            Rule::set => (Kind::Set, self.exprs(inner, depth)?),
            Rule::group => (Kind::Pair, self.exprs(inner, depth)?),
            Rule::binding => self.binding(node, depth)?,
            _ => self.chain(node, depth)?,
        };
        Ok(match kind {
            Kind::Conditional | Kind::Pair | Kind::Chain(_) if parts.len() == 1 => parts.remove(0),
            Kind::Conditional => Expr { kind, column: parts[0].column, parts },
            _ => Expr { kind, parts, column },
        })
    }

    /// Operands with the signs of one level between them, or one with its `instanceof`.
    fn chain(&self, node: Node, depth: usize) -> Result<(Kind, Vec<Expr>), Mistake> {
        let (tests, rest): (Vec<_>, Vec<_>) = node.into_inner().partition(|it| it.as_rule() == Rule::instance_test);
        let signs = rest.iter().filter_map(sign).collect();
        let parts = self.exprs(rest.into_iter(), depth)?;
        let Some(test) = tests.into_iter().next() else { return Ok((Kind::Chain(signs), parts)) };
        let types = test.into_inner().skip(1).map(|ty| self.type_name(ty)).collect::<Result<_, _>>()?;
        Ok((Kind::InstanceOf(types), parts))
    }

    /// Prefixes, a primary, and suffixes.
    fn operand(&self, nodes: &[Node], mut depth: usize) -> Parsed {
        let (first, rest) = (&nodes[0], &nodes[1..]);
        let prefix = match first.clone().into_inner().next().filter(|_| first.as_rule() == Rule::cast) {
            Some(ty) => Some(Kind::Cast(self.type_name(ty)?)),
            None => sign(first).map(Kind::Prefix),
        };
        if let Some(kind) = prefix {
            let parts = vec![self.operand(rest, self.deeper(depth, self.tokens.column(&rest[0]))?)?];
            return Ok(Expr { kind, parts, column: self.tokens.column(first) });
        }
        let mut expr = self.expr(first.clone(), depth)?;
        for suffix in rest {
            depth = self.deeper(depth, self.tokens.column_after(suffix, 1))?;
            expr = self.suffixed(expr, suffix.clone(), depth)?;
        }
        Ok(expr)
    }

    fn suffixed(&self, expr: Expr, suffix: Node, depth: usize) -> Parsed {
        let (rule, mut inner, mut column) = (suffix.as_rule(), suffix.into_inner(), expr.column);
        let (kind, more) = if let Some(member) = inner.peek().filter(|_| rule == Rule::member) {
            column = self.tokens.column(&member);
            self.named(self.present(member)?, depth, Kind::Member, Kind::MemberCall)?
        } else {
            let more = self.exprs(&mut inner, depth)?;
            let kind = match (rule, more.len()) {
                (Rule::all_fields, _) => Kind::AllFields,
                (Rule::all_elements, _) => Kind::AllElements,
                (Rule::index, 1) => Kind::Index,
                (Rule::index, _) => Kind::Range,
                _ => Kind::InHeaps,
            };
            (kind, more)
        };
        Ok(Expr { kind, parts: [expr].into_iter().chain(more).collect(), column })
    }

    /// A name, which is `alone` or `called`.
    fn named(
        &self,
        node: Node,
        depth: usize,
        alone: fn(String) -> Kind,
        called: fn(String) -> Kind,
    ) -> Result<(Kind, Vec<Expr>), Mistake> {
        let mut inner = node.into_inner();
        let name = inner.next().as_ref().map(spelling).unwrap_or_default();
        Ok(match inner.next() {
            Some(arguments) => (called(name), self.exprs(arguments.into_inner(), depth)?),
            None => (alone(name), Vec::new()),
        })
    }

    fn type_name(&self, node: Node) -> Result<String, Mistake> {
        let (mut names, mut dimensions) = (Vec::new(), String::new());
        for part in node.into_inner() {
            match part.as_rule() {
                Rule::dimension => dimensions += "[]",
                _ => names.push(spelling(&self.present(part)?)),
            }
        }
        Ok(names.join(".") + &dimensions)
    }

    fn binding(&self, node: Node, depth: usize) -> Result<(Kind, Vec<Expr>), Mistake> {
        let mut inner = node.into_inner();
        let keyword = inner.next().as_ref().map(spelling).unwrap_or_default();
        let (mut variables, mut ty) = (Vec::new(), String::new());
        for part in inner.next().into_iter().flat_map(Node::into_inner) {
            match part.as_rule() {
                Rule::type_name => ty = self.type_name(part)?,
                _ => variables.push((ty.clone(), spelling(&self.present(part)?))),
            }
        }
        Ok((Kind::Binding(keyword, variables), self.exprs(inner, depth)?))
    }
}
