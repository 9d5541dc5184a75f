//! A block's flat sequence of heads, annotations and simple statements, to nested statements.

use super::expressions::erroneous;
use super::types::{parameter, type_names};
use super::{Builder, Node, Rule, child, children, name, range};
use crate::syntax::ast::*;
use crate::syntax::{Diagnostic, Holder};

/// What is left of a block.
struct Steps<'i> {
    /// In reverse order.
    nodes: Vec<Node<'i>>,
    /// The last step taken.
    last: Range,
}

impl<'i> Steps<'i> {
    fn of(block: Node<'i>) -> Self {
        let last = range(&block);
        let mut nodes: Vec<Node> =
            block.into_inner().filter(|node| node.as_rule() != Rule::missing_semicolon).collect();
        nodes.reverse();
        Steps { nodes, last }
    }

    fn peek(&self, ahead: usize) -> Option<Rule> {
        self.nodes.iter().rev().nth(ahead).map(Node::as_rule)
    }

    fn next(&mut self) -> Option<Node<'i>> {
        self.nodes.pop().inspect(|node| self.last = range(node))
    }

    fn take(&mut self, rule: Rule) -> Option<Node<'i>> {
        if self.peek(0) == Some(rule) { self.next() } else { None }
    }
}

fn one_statement(mut stmts: Vec<Stmt>, range: Range) -> Stmt {
    match stmts.pop() {
        Some(only) if stmts.is_empty() => only,
        last => {
            stmts.extend(last);
            Stmt { range: stmts.first().map_or(range, |first| first.range.to(range)), kind: StmtKind::Block(stmts) }
        }
    }
}

/// Stands for a `begin` until its `end` comes.
const BEGUN: &str = "a `begin` without an `end` in the same block";

/// Makes one block of the statements since the last `begin`.
#[inline(never)]
fn end_block(out: &mut Vec<Stmt>, end: Range) {
    let is_begun = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::UnsupportedJml(what) if what == BEGUN);
    let is_start = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Specified(_, inner) if is_begun(inner));
    let declares = |stmt: &Stmt| matches!(stmt.kind, StmtKind::Local(_) | StmtKind::Ghost(_));
    let Some(start) = out.iter().rposition(is_start) else {
        return out.push(Stmt { kind: StmtKind::UnsupportedJml("an `end` without a `begin`".into()), range: end });
    };
    let (range, block) = match out[start..].iter().any(declares) {
        true => (end, StmtKind::UnsupportedJml("a declaration between `begin` and `end`".into())),
        false => (out[start].range.to(end), StmtKind::Block(out.split_off(start + 1))),
    };
    if let StmtKind::Specified(_, inner) = &mut out[start].kind {
        **inner = Stmt { kind: block, range };
    }
    out[start].range = range;
}

#[inline(never)]
fn under(contract: Vec<Clause>, stmt: Stmt) -> Stmt {
    if contract.is_empty() {
        stmt
    } else {
        Stmt { range: stmt.range, kind: StmtKind::Specified(contract, Box::new(stmt)) }
    }
}

impl Builder<'_, '_> {
    pub(super) fn block_in(&mut self, parent: &Node) -> Block {
        child(parent, Rule::block).map(|block| self.block(block)).unwrap_or_default()
    }

    pub(super) fn block(&mut self, node: Node) -> Block {
        let (whole, assertions) = (range(&node), self.assertions);
        let mut steps = Steps::of(node);
        let stmts = self.statements(&mut steps);
        if let Some(label) = steps.next() {
            self.error(range(&label), "this label is not directly inside a `switch`");
        }
        Block { stmts, has_assertions: self.assertions > assertions, range: whole }
    }

    /// Up to the next `case`.
    fn statements(&mut self, steps: &mut Steps) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        while steps.peek(0).is_some_and(|rule| rule != Rule::case_label) {
            self.statement(steps, &mut stmts);
        }
        stmts
    }

    /// One Java statement with the JML before it. Says whether there was one.
    fn statement(&mut self, steps: &mut Steps, out: &mut Vec<Stmt>) -> bool {
        if let Some(annotation) = steps.take(Rule::annotation) {
            self.annotation(annotation, out);
        }
        if let Some(annotation) = steps.take(Rule::bare_annotation) {
            if !self.in_jml {
                self.error(range(&annotation), "this is JML, so it must stand after `//@`");
            }
            self.annotation(annotation, out);
        }
        if steps.peek(0) != Some(Rule::local) {
            self.drop_local_modifiers();
        }
        let is_loop = |rule| matches!(rule, Rule::while_head | Rule::for_head | Rule::for_each_head | Rule::do_keyword);
        let contract = self.contract_for(steps.peek(0), is_loop, out);
        if !steps.peek(0).is_some_and(|rule| is_loop(rule) || rule == Rule::label) {
            self.refuse_loop_spec();
        }
        if steps.peek(0) == Some(Rule::case_label) {
            return false;
        }
        let Some(node) = steps.next() else { return false };
        let (start, depth) = (range(&node), self.depth);
        if self.descend(2, start) {
            let kind = match node.as_rule() {
                Rule::block => StmtKind::Block(self.block(node).stmts),
                Rule::if_head => self.conditional(node, steps),
                Rule::label => StmtKind::Labelled(name(&node), self.body(steps)),
                Rule::switch => StmtKind::Switch(self.switch(&node)),
                Rule::try_statement => self.attempt(&node),
                rule if is_loop(rule) => self.repetition(&node, steps),
                _ => self.simple(node),
            };
            out.push(under(contract, Stmt { kind, range: start.to(steps.last) }));
        }
        self.depth = depth;
        true
    }

    /// What a head governs. JML statements are comments to Java, so they go with the Java statement after them.
    fn body(&mut self, steps: &mut Steps) -> Vec<Stmt> {
        let (head, mut stmts) = (steps.last, Vec::new());
        if !self.statement(steps, &mut stmts) {
            self.error(head, "a statement must follow this");
        } else if let Some(Stmt { kind: StmtKind::Local(_), range }) = stmts.last() {
            self.error(*range, "a declaration cannot stand alone here; put braces around it");
        }
        stmts
    }

    /// The waiting contract, if the next step takes it. A label passes it on.
    #[inline(never)]
    fn contract_for(&mut self, next: Option<Rule>, is_loop: fn(Rule) -> bool, out: &mut Vec<Stmt>) -> Vec<Clause> {
        let is_frame = |clause: &Clause| clause.keyword == Keyword::Assignable;
        if next == Some(Rule::label) {
            return Vec::new();
        } else if next == Some(Rule::block) && self.loop_spec.iter().all(is_frame) {
            self.block_contract.append(&mut self.loop_spec);
        }
        let contract = std::mem::take(&mut self.block_contract);
        let Some(first) = contract.first() else { return contract };
        let takes_any = |rule| first.keyword == Keyword::Refining && !matches!(rule, Rule::local | Rule::case_label);
        if next.is_some_and(|rule| rule == Rule::block || is_loop(rule) || takes_any(rule)) {
            return contract;
        }
        let what = "a contract on a statement that is no block or loop".into();
        out.push(Stmt { kind: StmtKind::UnsupportedJml(what), range: first.range });
        Vec::new()
    }

    #[inline(never)]
    fn refuse_loop_spec(&mut self) {
        if let Some(first) = std::mem::take(&mut self.loop_spec).first() {
            let message = format!("`{}` must stand directly before a `while`, `for` or `do`", first.word.text);
            self.mistakes.slip(Diagnostic::error(self.span(first.word.range), message));
        }
    }

    #[inline(never)]
    fn annotation(&mut self, node: Node, out: &mut Vec<Stmt>) {
        let waiting = (std::mem::take(&mut self.loop_spec), std::mem::take(&mut self.block_contract));
        let mut items = Vec::new();
        self.depth += 4;
        self.items(node, true, &mut items);
        self.depth -= 4;
        (self.loop_spec, self.block_contract) = waiting;
        for item in items {
            match item {
                Item::Field(mut variables) => {
                    variables.modifiers.append(&mut self.local_modifiers);
                    self.check_modifiers(&variables.modifiers, Holder::Local, true);
                    out.push(Stmt { range: variables.range, kind: StmtKind::Ghost(Box::new(variables)) })
                }
                Item::Clause(clause) => {
                    self.drop_local_modifiers();
                    self.statement_clause(clause, out)
                }
                Item::Method(method) => self.error(method.name.range, "a model method belongs in a class's body"),
                Item::Modifier(Modifier { name, .. }) if METHOD_MODIFIERS.contains(&&*name.text) => {
                    self.error(name.range, format!("`{}` must stand before the method, not in its body", name.text))
                }
                Item::Modifier(modifier) => self.local_modifiers.push(modifier),
                _ => {}
            }
        }
    }

    fn statement_clause(&mut self, mut clause: Clause, out: &mut Vec<Stmt>) {
        use Keyword::*;
        let (range, span, word) = (clause.range, self.span(clause.word.range), clause.word.text.clone());
        let is_of_loop = matches!(
            clause.keyword,
            LoopInvariant
                | Decreases
                | Assignable
                | LoopInvariantAbs
                | DecreasesAbs
                | AssignableAbs
                | Def
                | LoopInvariantFree
                | AssignableFree
        );
        self.assertions += usize::from(is_of_loop || matches!(clause.keyword, Assert | Unreachable | Reachable));
        let is_in_contract = !self.block_contract.is_empty() && self.loop_spec.is_empty();
        match clause.keyword {
            Assert | Assume | Set | Unreachable | Reachable | Halt | StateLabel => {
                out.push(Stmt { kind: StmtKind::Jml(Box::new(clause)), range })
            }
            Assignable | AssignableFree if is_in_contract => self.block_contract.push(clause),
            Decreases if is_in_contract && self.block_contract.iter().any(|own| own.keyword == LoopContract) => {
                self.block_contract.push(clause)
            }
            _ if is_of_loop => self.loop_spec.push(clause),
            Invariant => {
                let message = "a loop's invariant is written `loop_invariant`";
                self.mistakes.slip(Diagnostic::error(span, message).with_fix(span, "loop_invariant"));
                clause.keyword = LoopInvariant;
                self.loop_spec.push(clause);
            }
            InvariantAbs => {
                let message = "a placeholder for a loop's invariant is written `loop_invariant_abs`";
                self.mistakes.slip(Diagnostic::error(span, message).with_fix(span, "loop_invariant_abs"));
                clause.keyword = LoopInvariantAbs;
                self.loop_spec.push(clause);
            }
            RequiresAbs | EnsuresAbs | Represents | DataGroup | Maps | Readable | Writable | Initially | Constraint => {
                self.mistakes.slip(Diagnostic::error(span, format!("`{word}` cannot stand inside a method's body")))
            }
            // These only steer another prover, or ask it for values.
            Other
                if matches!(
                    &*word,
                    "show"
                        | "debug"
                        | "print"
                        | "comment"
                        | "nowarn"
                        | "split"
                        | "merge_point"
                        | "merge_proc"
                        | "merge_params"
                ) => {}
            Other if &*word == "begin" && !self.block_contract.is_empty() => {
                let begun = Stmt { kind: StmtKind::UnsupportedJml(BEGUN.into()), range };
                out.push(under(std::mem::take(&mut self.block_contract), begun))
            }
            Other if word.ends_with("determines") || word.ends_with("separates") => self
                .mistakes
                .slip(Diagnostic::warning(span, format!("`{word}` is ignored: information flow is not checked"))),
            Other if &*word == "end" => end_block(out, range),
            Other | OtherOfClass | InvariantFree | Axiom => {
                out.push(Stmt { kind: StmtKind::UnsupportedJml(format!("JML's `{word}`")), range })
            }
            _ => {
                self.assertions += 1;
                if self.loop_spec.iter().all(|own| own.keyword == Assignable) {
                    self.block_contract.append(&mut self.loop_spec);
                }
                self.block_contract.push(clause)
            }
        }
    }

    #[inline(never)]
    fn conditional<'i>(&mut self, mut head: Node<'i>, steps: &mut Steps<'i>) -> StmtKind {
        let mut arms = Vec::new();
        loop {
            let condition = self.expression_in(&head);
            let mut then = self.body(steps);
            if steps.peek(1) == Some(Rule::else_keyword)
                && let Some(annotation) = steps.take(Rule::annotation)
            {
                self.annotation(annotation, &mut then);
                self.drop_local_modifiers();
                self.contract_for(None, |_| false, &mut then);
                self.refuse_loop_spec();
            }
            arms.push((range(&head), condition, one_statement(then, steps.last)));
            if steps.take(Rule::else_keyword).is_none() {
                return StmtKind::If(arms, None);
            }
            match steps.take(Rule::if_head) {
                Some(next) if self.descend(1, range(&next)) => head = next,
                _ => return StmtKind::If(arms, Some(Box::new(one_statement(self.body(steps), steps.last)))),
            }
        }
    }

    #[inline(never)]
    fn repetition(&mut self, node: &Node, steps: &mut Steps) -> StmtKind {
        let spec = std::mem::take(&mut self.loop_spec);
        self.depth += 2;
        let body = one_statement(self.body(steps), steps.last);
        self.finish_loop(node, steps, spec, body)
    }

    #[inline(never)]
    fn finish_loop(&mut self, node: &Node, steps: &mut Steps, spec: Vec<Clause>, body: Stmt) -> StmtKind {
        let head = match (node.as_rule(), child(node, Rule::parameter)) {
            (Rule::do_keyword, _) => match (steps.take(Rule::while_head), steps.take(Rule::empty)) {
                (Some(guard), Some(_)) => LoopHead::Do(self.expression_in(&guard)),
                _ => {
                    self.error(range(node), "this `do` must end with `while (…);`");
                    LoopHead::Do(erroneous(range(node)))
                }
            },
            (_, Some(variable)) => LoopHead::Each(parameter(variable), self.expression_in(node)),
            _ => {
                let (mut start, mut guard, mut update) = (Vec::new(), None, Vec::new());
                for part in node.clone().into_inner() {
                    match part.as_rule() {
                        Rule::expression => guard = Some(self.expression(part)),
                        Rule::for_guard => guard = self.expressions_in(&part).pop(),
                        Rule::for_update => update = self.expressions_in(&part),
                        _ => start
                            .extend(part.into_inner().map(|one| Stmt { range: range(&one), kind: self.simple(one) })),
                    }
                }
                LoopHead::For { start, guard, update }
            }
        };
        StmtKind::Loop(Box::new(Loop { head, spec, body }))
    }

    #[inline(never)]
    pub(super) fn switch(&mut self, node: &Node) -> Box<Switch> {
        self.depth += 2;
        let mut switch = Box::new(Switch { selector: self.expression_in(node), arms: Vec::new(), has_patterns: false });
        let mut steps = Steps::of(child(node, Rule::block).unwrap_or_else(|| node.clone()));
        while let Some(label) = steps.take(Rule::case_label) {
            let mut arm = Arm { range: range(&label), ..Arm::default() };
            for part in label.into_inner() {
                match part.as_rule() {
                    Rule::case_value => arm.labels.push(self.expression(part)),
                    Rule::case_pattern => switch.has_patterns = true,
                    _ => arm.is_default = true,
                }
            }
            arm.is_arrow = steps.take(Rule::arrow).is_some();
            arm.body = if arm.is_arrow { self.body(&mut steps) } else { self.statements(&mut steps) };
            switch.arms.push(arm);
        }
        if let Some(step) = steps.next() {
            self.error(range(&step), "expected `case` or `default` here");
        }
        self.depth -= 2;
        switch
    }

    #[inline(never)]
    fn attempt(&mut self, node: &Node) -> StmtKind {
        self.depth += 1;
        let mut attempt = Box::new(Try { body: self.block_in(node).stmts, ..Try::default() });
        for clause in children(node, Rule::catch_clause) {
            let body = self.block_in(&clause).stmts;
            let name = name(&child(&clause, Rule::name).unwrap_or_else(|| clause.clone()));
            attempt.catches.push(Catch { types: type_names(&clause).collect(), name, body, range: range(&clause) });
        }
        attempt.finally = child(node, Rule::finally_clause).map(|clause| self.block_in(&clause).stmts);
        if let Some(resources) = child(node, Rule::resources) {
            resources.into_inner().for_each(|resource| drop(self.simple(resource)));
            return StmtKind::Unsupported("`try` with resources".into());
        }
        if attempt.catches.is_empty() && attempt.finally.is_none() {
            self.error(name(node).range, "a `try` needs a `catch` or a `finally`");
        }
        StmtKind::Try(attempt)
    }

    #[inline(never)]
    fn simple(&mut self, node: Node) -> StmtKind {
        let label = || child(&node, Rule::name).map(|label| name(&label));
        match node.as_rule() {
            Rule::local => {
                let mut before = std::mem::take(&mut self.local_modifiers);
                let mut variables = Box::new(self.variables(node));
                variables.modifiers.append(&mut before);
                self.check_modifiers(&variables.modifiers, Holder::Local, variables.in_jml);
                StmtKind::Local(variables)
            }
            Rule::expression => StmtKind::Expr(self.expression(node)),
            Rule::expression_statement => {
                StmtKind::Expr(self.expression(node.clone().into_inner().next().unwrap_or(node)))
            }
            Rule::return_statement => StmtKind::Return(self.expressions_in(&node).pop()),
            Rule::yield_statement => StmtKind::Yield(self.expression_in(&node)),
            Rule::throw_statement => StmtKind::Throw(self.expression_in(&node)),
            Rule::break_statement => StmtKind::Break(label()),
            Rule::continue_statement => StmtKind::Continue(label()),
            Rule::assert_statement => {
                self.assertions += 1;
                StmtKind::Assert(self.expressions_in(&node))
            }
            Rule::synchronized_statement => {
                self.depth += 1;
                StmtKind::Synchronized(self.expression_in(&node), self.block_in(&node).stmts)
            }
            Rule::local_class => StmtKind::LocalClass(self.local_class(node)),
            rule => {
                if rule == Rule::else_keyword {
                    self.error(range(&node), "this `else` follows no `if`; is there a `;` or a brace too many?");
                }
                StmtKind::Block(Vec::new())
            }
        }
    }
}
