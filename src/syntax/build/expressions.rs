//! Precedence climbing over a flat sequence of operands and operators.

use super::types::type_name;
use super::{Builder, Node, Rule, child, children, name, range, word};
use crate::syntax::ast::{Expr, ExprKind, Name, Operator, Range, TypeName};
use crate::syntax::lexer::SYMBOLS;
use std::iter::Peekable;

const ASSIGNMENT: u8 = 1;
const CONDITIONAL: u8 = 2;
const RELATION: u8 = 11;

fn precedence(operator: &str) -> u8 {
    match operator {
        "?" => CONDITIONAL,
        "<==>" | "<=!=>" => 3,
        "==>" | "<==" => 4,
        "||" => 5,
        "&&" => 6,
        "|" => 7,
        "^" => 8,
        "&" => 9,
        "==" | "!=" => 10,
        "<" | "<=" | ">" | ">=" | "<:" | "instanceof" => RELATION,
        "<<" | ">>" | ">>>" => 12,
        "+" | "-" => 13,
        "*" | "/" | "%" => 14,
        _ => ASSIGNMENT,
    }
}

fn groups_to_the_right(operator: &str) -> bool {
    operator == "==>" || precedence(operator) <= CONDITIONAL
}

fn is_infix(node: &Node) -> bool {
    matches!(node.as_rule(), Rule::operator | Rule::question | Rule::instance_test)
}

/// An operator, with what follows it up to the next one.
struct Link {
    precedence: u8,
    kind: LinkKind,
}

enum LinkKind {
    Binary(Operator, Expr),
    Question(Expr, Expr),
    Test(Box<(TypeName, Option<Name>)>, Range),
    RecordPattern(Range),
}

/// Stands in for an expression that an error has replaced.
pub(super) fn erroneous(range: Range) -> Expr {
    Expr { kind: ExprKind::Unsupported("an error"), range }
}

impl Builder<'_, '_> {
    pub(super) fn expression_in(&mut self, parent: &Node) -> Expr {
        match child(parent, Rule::expression) {
            Some(node) => self.expression(node),
            None => erroneous(range(parent)),
        }
    }

    pub(super) fn expressions_in(&mut self, parent: &Node) -> Vec<Expr> {
        let mut exprs = Vec::new();
        for node in children(parent, Rule::expression) {
            exprs.push(self.expression(node));
        }
        exprs
    }

    pub(super) fn expression(&mut self, node: Node) -> Expr {
        let whole = range(&node);
        let nodes: Vec<Node> = node.into_inner().collect();
        let depth = self.depth;
        let expr = if !self.descend(height(&nodes), whole) {
            erroneous(whole)
        } else if nodes.iter().any(is_infix) {
            self.sequence(&nodes, whole)
        } else {
            self.operand(&nodes, whole)
        };
        self.depth = depth;
        expr
    }

    #[inline(never)]
    fn sequence(&mut self, nodes: &[Node], whole: Range) -> Expr {
        let mut operands = nodes.split(is_infix);
        let first_nodes = operands.next().unwrap_or_default();
        let has_lambda = |nodes: &[Node]| nodes.iter().any(|node| node.as_rule() == Rule::lambda_head);
        let mut is_lambda_body = has_lambda(first_nodes);
        let first = self.operand(first_nodes, whole);
        let mut links = Vec::new();
        for (infix, operand) in nodes.iter().filter(|node| is_infix(node)).zip(operands) {
            let kind = match infix.as_rule() {
                Rule::instance_test => instance_test(infix),
                Rule::question => LinkKind::Question(self.expression_in(infix), self.operand(operand, whole)),
                _ => LinkKind::Binary(operator(infix), self.operand(operand, whole)),
            };
            // A lambda's body reaches to the end, and is not kept.
            if !is_lambda_body {
                links.push(Link { precedence: precedence(word(infix)), kind });
            }
            is_lambda_body |= has_lambda(operand);
        }
        climb(first, &mut links.into_iter().peekable(), ASSIGNMENT)
    }
}

fn operator(node: &Node) -> Operator {
    let written = word(node);
    Operator { text: SYMBOLS.into_iter().find(|symbol| *symbol == written).unwrap_or("="), range: range(node) }
}

#[inline(never)]
fn instance_test(node: &Node) -> LinkKind {
    if child(node, Rule::record_pattern).is_some() {
        return LinkKind::RecordPattern(range(node));
    }
    let ty = child(node, Rule::type_name).map(type_name).unwrap_or_default();
    LinkKind::Test(Box::new((ty, child(node, Rule::name).map(|binding| name(&binding)))), range(node))
}

/// A bound on the height of the tree that the sequence becomes.
#[inline(never)]
fn height(nodes: &[Node]) -> usize {
    let (mut precedences, mut nested) = (0u16, 0);
    for infix in nodes.iter().filter(|node| is_infix(node)).map(word) {
        match infix {
            "instanceof" | "<:" => nested += 2,
            _ if groups_to_the_right(infix) => nested += 1,
            _ => precedences |= 1 << precedence(infix),
        }
    }
    precedences.count_ones() as usize + nested + nodes.split(is_infix).map(<[Node]>::len).max().unwrap_or(1)
}

#[inline(never)]
fn climb(mut left: Expr, links: &mut Peekable<std::vec::IntoIter<Link>>, lowest: u8) -> Expr {
    let mut chain = None;
    while let Some(Link { precedence, kind }) = links.next_if(|link| link.precedence >= lowest) {
        let start = left.range;
        let continues_chain = chain.take() == Some(precedence);
        let (kind, end) = match kind {
            LinkKind::Test(test, end) => (ExprKind::InstanceOf(Box::new((left, test.0, test.1))), end),
            LinkKind::RecordPattern(end) => (ExprKind::Unsupported("a record pattern"), end),
            LinkKind::Question(middle, operand) => {
                let right = climb(operand, links, CONDITIONAL);
                let end = right.range;
                (ExprKind::Conditional(Box::new([left, middle, right])), end)
            }
            LinkKind::Binary(operator, operand) => {
                let right = climb(operand, links, precedence + u8::from(!groups_to_the_right(operator.text)));
                let end = right.range;
                chain = Some(precedence);
                let kind = match left.kind {
                    _ if precedence == ASSIGNMENT => ExprKind::Assign(Box::new((left, operator, right))),
                    ExprKind::Binary(first, mut rest) if continues_chain => {
                        rest.push((operator, right));
                        ExprKind::Binary(first, rest)
                    }
                    _ => ExprKind::Binary(Box::new(left), vec![(operator, right)]),
                };
                (kind, end)
            }
        };
        left = Expr { kind, range: start.to(end) };
    }
    left
}
