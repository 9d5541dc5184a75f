//! The grammar's flat parse trees to syntax trees. Only trees without serious mistakes come here.

mod declarations;
mod expressions;
mod literals;
mod modifiers;
mod operands;
mod statements;
mod types;

use super::ast::{Clause, LocalClass, Modifier, Name, Range};
use super::limits::MAX_DEPTH;
use super::mistakes::Mistakes;
use super::parser::Rule;
use super::{Diagnostic, Span};

type Node<'i> = pest::iterators::Pair<'i, Rule>;

pub struct Builder<'m, 'a> {
    pub local_classes: Vec<LocalClass>,
    mistakes: &'m mut Mistakes<'a>,
    offset: usize,
    depth: usize,
    is_too_deep: bool,
    /// Clauses that wait for their loop.
    loop_spec: Vec<Clause>,
    /// Clauses that wait for their block.
    block_contract: Vec<Clause>,
    /// JML modifiers that wait for their local variable.
    local_modifiers: Vec<Modifier>,
    in_jml: bool,
    /// How many assertions, loop specifications and contracts inside code have been read.
    assertions: usize,
}

impl<'m, 'a> Builder<'m, 'a> {
    pub fn new(mistakes: &'m mut Mistakes<'a>, offset: usize) -> Self {
        let (local_classes, depth, is_too_deep, loop_spec, local_modifiers, in_jml, assertions) = Default::default();
        Builder {
            local_classes,
            mistakes,
            offset,
            depth,
            is_too_deep,
            loop_spec,
            block_contract: Vec::new(),
            local_modifiers,
            in_jml,
            assertions,
        }
    }

    fn span(&self, range: Range) -> Span {
        self.mistakes.span(self.offset, range)
    }

    fn error(&mut self, range: Range, message: impl Into<String>) {
        if !self.is_too_deep {
            self.mistakes.fatal(Diagnostic::error(self.span(range), message));
        }
    }

    /// Goes `levels` down the tree, unless that is too deep. The caller restores `depth`.
    fn descend(&mut self, levels: usize, range: Range) -> bool {
        if self.depth + levels > MAX_DEPTH {
            self.refuse_depth(range);
        }
        self.depth += levels;
        !self.is_too_deep
    }

    #[cold]
    fn refuse_depth(&mut self, range: Range) {
        let start = Range { end: range.start + 1, ..range };
        self.error(start, format!("this is more than {MAX_DEPTH} levels deep; split it up"));
        self.is_too_deep = true;
    }
}

fn range(node: &Node) -> Range {
    let span = node.as_span();
    Range { start: span.start() as u32, end: span.end() as u32 }
}

/// The node's first token, without the mark of a reserved word.
fn word<'i>(node: &Node<'i>) -> &'i str {
    let text = node.as_str();
    let text = text.strip_prefix('#').unwrap_or(text);
    &text[..text.bytes().position(|byte| byte == b' ').unwrap_or(text.len())]
}

fn name(node: &Node) -> Name {
    let start = range(node).start;
    Name { text: word(node).into(), range: Range { start, end: start + 1 } }
}

fn child<'i>(node: &Node<'i>, rule: Rule) -> Option<Node<'i>> {
    children(node, rule).next()
}

fn children<'i>(node: &Node<'i>, rule: Rule) -> impl Iterator<Item = Node<'i>> + use<'i> {
    node.clone().into_inner().filter(move |child| child.as_rule() == rule)
}
