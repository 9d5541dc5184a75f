//! A primary expression with its prefixes and suffixes.

use super::expressions::erroneous;
use super::literals::literal;
use super::types::{type_arguments, type_name, type_names};
use super::{Builder, Node, Rule, child, children, name, range, word};
use crate::syntax::Diagnostic;
use crate::syntax::ast::*;

impl Builder<'_, '_> {
    pub(super) fn operand(&mut self, nodes: &[Node], whole: Range) -> Expr {
        let is_prefix = |node: &&Node| matches!(node.as_rule(), Rule::sign | Rule::cast | Rule::lambda_head);
        let (prefixes, rest) = nodes.split_at(nodes.iter().take_while(is_prefix).count());
        let Some((primary, suffixes)) = rest.split_first() else { return erroneous(whole) };
        let mut expr = match primary.as_rule() {
            Rule::parenthesized | Rule::labelled => self.expression_in(primary),
            _ => Expr { kind: self.primary(primary), range: whole },
        };
        expr.range = range(primary);
        for (position, suffix) in suffixes.iter().enumerate() {
            expr = Expr { range: expr.range.to(range(suffix)), kind: self.suffix(expr, suffix) };
            if let ExprKind::Call(call) = &mut expr.kind {
                let selection = suffixes[..position].last().unwrap_or(primary);
                call.type_arguments = child(selection, Rule::type_arguments).map(type_arguments).unwrap_or_default();
            }
        }
        for prefix in prefixes.iter().rev() {
            expr = Expr { range: range(prefix).to(expr.range), kind: self.prefix(prefix, expr) };
        }
        expr
    }

    #[inline(never)]
    fn primary(&mut self, node: &Node) -> ExprKind {
        match node.as_rule() {
            Rule::quantified => self.quantified(node),
            Rule::creation => self.creation(node),
            Rule::array_initializer => ExprKind::ArrayInitializer(None, self.expressions_in(node)),
            Rule::switch => ExprKind::Switch(self.switch(node)),
            Rule::block => {
                self.block(node.clone());
                ExprKind::Unsupported("a lambda")
            }
            _ => self.leaf(node),
        }
    }

    #[inline(never)]
    fn leaf(&mut self, node: &Node) -> ExprKind {
        match node.as_rule() {
            Rule::name => ExprKind::Name(name(node)),
            Rule::literal => literal(word(node)).unwrap_or_else(|message| {
                self.error(range(node), message);
                ExprKind::Null
            }),
            Rule::generic_this_or_super => {
                child(node, Rule::this_or_super).map_or(ExprKind::Null, |own| self.leaf(&own))
            }
            Rule::this_or_super if word(node) == "this" => ExprKind::This,
            Rule::this_or_super => ExprKind::Super,
            Rule::backslash_word => {
                let (receiver, type_arguments, args) = Default::default();
                ExprKind::Backslash(Box::new(Call { receiver, name: name(node), type_arguments, args }))
            }
            Rule::type_operator => {
                ExprKind::TypeOperator(name(node), Box::new(type_names(node).next().unwrap_or_default()))
            }
            _ => ExprKind::Unsupported("a class literal"),
        }
    }

    #[inline(never)]
    fn prefix(&mut self, node: &Node, operand: Expr) -> ExprKind {
        let operand = Box::new(operand);
        match (node.as_rule(), word(node)) {
            (Rule::lambda_head, _) => {
                let head = node.as_str();
                let count = head.matches(", ").count() + usize::from(!head.starts_with("( ) "));
                // A comma may also separate type arguments.
                self.lambda(Some(count).filter(|_| !head.contains('<')), range(node))
            }
            (Rule::cast, _) if type_names(node).count() > 1 => {
                if matches!(operand.kind, ExprKind::Lambda(_)) {
                    self.local_classes.push(LocalClass::anonymous(type_names(node).collect(), Vec::new(), range(node)));
                }
                ExprKind::Unsupported("a cast to several types")
            }
            (Rule::cast, _) => ExprKind::Cast(Box::new(type_names(node).next().unwrap_or_default()), operand),
            (_, "++") => ExprKind::Step { target: operand, by: 1, prefix: true },
            (_, "--") => ExprKind::Step { target: operand, by: -1, prefix: true },
            (_, sign) => ExprKind::Unary(sign.chars().next().unwrap_or('+'), operand),
        }
    }

    fn lambda(&mut self, parameters: Option<usize>, range: Range) -> ExprKind {
        self.local_classes.push(LocalClass { kind: LocalKind::Lambda(parameters), range });
        ExprKind::Lambda(range)
    }

    #[inline(never)]
    fn suffix(&mut self, operand: Expr, node: &Node) -> ExprKind {
        match node.as_rule() {
            Rule::arguments => {
                let args = self.expressions_in(node);
                self.call(operand, args, range(node))
            }
            Rule::index => self.index(Box::new(operand), node),
            Rule::select => match node.clone().into_inner().next_back() {
                Some(last) if last.as_rule() == Rule::creation => match self.creation(&last) {
                    ExprKind::New(ty, args) => ExprKind::NewInner(Box::new((operand, *ty, args))),
                    refused @ ExprKind::Unsupported(_) => refused,
                    _ => {
                        self.error(range(&last), "an array has no enclosing object, so no `.` stands before its `new`");
                        ExprKind::Null
                    }
                },
                Some(last) if last.as_rule() != Rule::class_word => ExprKind::Select(Box::new(operand), name(&last)),
                _ => ExprKind::Unsupported("a class literal"),
            },
            Rule::step_suffix => {
                ExprKind::Step { target: Box::new(operand), by: if word(node) == "++" { 1 } else { -1 }, prefix: false }
            }
            Rule::method_reference => self.lambda(None, range(node)),
            _ => ExprKind::Unsupported("a class literal"),
        }
    }

    #[inline(never)]
    fn call(&mut self, callee: Expr, args: Vec<Expr>, arguments: Range) -> ExprKind {
        let keyword = |text: &str| Name { text: text.into(), range: callee.range };
        let (receiver, name) = match callee.kind {
            ExprKind::Name(name) => (None, name),
            ExprKind::Select(receiver, name) => (Some(*receiver), name),
            ExprKind::This => (None, keyword("this")),
            ExprKind::Super => (None, keyword("super")),
            ExprKind::Backslash(call) if call.args.is_empty() && &*call.name.text != "\\result" => {
                return ExprKind::Backslash(Box::new(Call { args, ..*call }));
            }
            _ => {
                self.error(arguments, "only a method can be called; is an operator missing before this `(`?");
                return ExprKind::Null;
            }
        };
        ExprKind::Call(Box::new(Call { receiver, name, type_arguments: Vec::new(), args }))
    }

    #[inline(never)]
    fn index(&mut self, array: Box<Expr>, node: &Node) -> ExprKind {
        let (mut bounds, mut is_slice) = ([None, None], false);
        for part in node.clone().into_inner() {
            match part.as_rule() {
                Rule::expression => bounds[usize::from(is_slice)] = Some(Box::new(self.expression(part))),
                _ => is_slice = true,
            }
        }
        match bounds {
            [Some(index), _] if !is_slice => ExprKind::Index(array, index),
            [first, last] => ExprKind::Slice(array, first, last),
        }
    }

    #[inline(never)]
    fn creation(&mut self, node: &Node) -> ExprKind {
        let mut ty = Box::new(child(node, Rule::created_type).map(type_name).unwrap_or_default());
        let mut lengths = Vec::new();
        for part in node.clone().into_inner() {
            match part.as_rule() {
                Rule::arguments => {
                    let args = self.expressions_in(&part);
                    let Some(body) = child(node, Rule::class_body) else {
                        return match child(node, Rule::type_arguments) {
                            Some(_) => ExprKind::Unsupported("`new` with type arguments for its constructor"),
                            None => ExprKind::New(ty, args),
                        };
                    };
                    let (range, methods) = (ty.range, self.local_members(body));
                    self.local_classes.push(LocalClass::anonymous(vec![*ty], methods, range));
                    return ExprKind::Unsupported("an anonymous class");
                }
                Rule::length if lengths.len() < ty.dimensions => {
                    self.error(range(&part), "a length cannot follow an empty `[]`")
                }
                Rule::length => {
                    lengths.push(self.expression_in(&part));
                    ty.dimensions += 1;
                }
                Rule::dimension => ty.dimensions += 1,
                Rule::array_initializer if lengths.is_empty() => {
                    return ExprKind::ArrayInitializer(Some(ty), self.expressions_in(&part));
                }
                Rule::array_initializer => {
                    self.error(range(&part), "give an array its length or its elements, not both")
                }
                _ => {}
            }
        }
        if lengths.is_empty() {
            self.error(range(node), "a new array needs its length or its elements");
        }
        ExprKind::NewArray(ty, lengths)
    }

    #[inline(never)]
    fn quantified(&mut self, node: &Node) -> ExprKind {
        let mut quantified = self.binders(node);
        self.depth += 1;
        quantified.parts = self.expressions_in(node);
        self.depth -= 1;
        ExprKind::Quantified(quantified)
    }

    #[inline(never)]
    fn binders(&mut self, node: &Node) -> Box<Quantified> {
        let mut word = name(&children(node, Rule::quantifier).next().unwrap_or_else(|| node.clone()));
        if !word.text.starts_with('\\') {
            let (span, meant) = (self.span(word.range), format!("\\{}", word.text));
            let message = format!("`{}` needs its backslash: `{meant}`", word.text);
            self.mistakes.slip(Diagnostic::error(span, message).with_fix(span, &meant));
            word.text = meant.into();
        }
        let (mut variables, mut values, mut ty) = (Vec::new(), Vec::new(), TypeName::default());
        for part in node.clone().into_inner() {
            let declarator = match part.as_rule() {
                Rule::binder => {
                    let mut binder = self.variables(part);
                    ty = TypeName { modifiers: binder.modifiers, ..binder.ty };
                    binder.declarators.pop()
                }
                Rule::declarator => Some(self.declarator(&part)),
                _ => None,
            };
            let Some(Declarator { name, dimensions, init }) = declarator else { continue };
            if &*word.text == "\\let" {
                values.extend(init);
            } else if let Some(init) = init {
                self.error(init.range, "a quantified variable takes no value; give its range after the `;`");
            }
            let ty = TypeName { dimensions: ty.dimensions + dimensions, ..ty.clone() };
            variables.push(Parameter { ty, name, is_varargs: false });
        }
        Box::new(Quantified { word, variables, values, parts: Vec::new() })
    }
}
