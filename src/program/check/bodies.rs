//! Puts each method together: its contract, its body, and the initialisers that a constructor runs.

use super::context::{Role, has_modifier};
use super::members::{Initialiser, Members, MethodSource};
use super::*;

impl<'a> Checker<'a> {
    pub(super) fn class_code(&mut self, members: &Members<'a>) {
        let class = members.class;
        members.methods.iter().for_each(|source| self.method(source, members));
        if self.facts(class).is_opaque {
            return;
        }
        if let Some(id) = members.default_constructor {
            self.enter(class, members.at);
            let body = self.constructor_body(id, &[], members);
            self.check_flow(&body, None);
            self.store_body(id, Some(body));
            self.add_promises(id);
        }
        self.refuse_constructor_cycles(class);
        self.enter(class, members.at);
        self.cx.no_this = Some("in a static initialiser");
        let body = self.initialisers(members, true);
        if !body.is_empty() {
            self.check_flow(&body, None);
            let key = format!("{}.<clinit>()", self.program[class].key).into();
            let method = Method { key, is_static: true, ..self.blank_method(class, "<clinit>".into()) };
            let id = MethodId(self.program.methods.len() as u32);
            self.program.methods.push(Rc::new(method));
            self.methods.push(MethodFacts::default());
            self.class_mut(class).static_initialiser = Some(id);
            self.store_body(id, Some(body));
        }
    }

    fn method(&mut self, source: &MethodSource<'a>, members: &Members<'a>) {
        let (id, Written { at, node }) = (source.id, source.declaration);
        let Method { is_static, is_constructor, is_model, span, .. } = self.program[id];
        self.enter(members.class, at);
        self.cx.method = Some(id);
        self.cx.type_parameters = &node.type_parameters;
        self.cx.nullable_by_default = source.modifiers.nullable_by_default(self.cx.nullable_by_default);
        self.cx.locals = self.program[id].locals.clone();
        for (index, parameter) in node.parameters.iter().enumerate() {
            let role = if has_modifier(&parameter.ty.modifiers, "final") { Role::Final } else { Role::Variable };
            self.cx.scope.bind(parameter.name.text.clone(), LocalId(index as u32), role);
        }
        if let Some(place) = source.modifiers.find("override")
            && self.program[id].overrides.is_empty()
            && !self.facts(members.class).has_unseen_members
            && !["Object", "Throwable"].iter().any(|class| jdk::lacks_method(class, &node.name.text))
        {
            self.error(
                place,
                format!("`{}` is marked `@Override`, but no supertype has such a method", node.name.text),
            );
        }

        let opaque = self.program[members.class].unsupported.clone().filter(|_| self.facts(members.class).is_opaque);
        if let Some(unsupported) = opaque {
            let body =
                node.body.as_ref().map(|_| vec![Stmt { kind: StmtKind::Unsupported(unsupported.what.clone()), span }]);
            let case = source.clauses.first().map(|first| SpecCase::blank(first.at.span(first.node.range)));
            self.method_mut(id).cases.extend(case.map(|case| SpecCase { unsupported: Some(unsupported), ..case }));
            return self.store_body(id, body);
        }

        // The body's variables are numbered first, so that an edit of the contract leaves them as they are.
        self.cx.no_this = is_static.then_some("in a static method");
        self.cx.spec = is_model.then_some(Spec::ModelBody);
        let mut body = node.body.as_ref().map(|block| match is_constructor {
            true => self.constructor_body(id, &block.stmts, members),
            false => self.block(&block.stmts),
        });
        if let (Some(stmts), Some(block)) = (&body, &node.body) {
            let end = at.span(ast::Range { start: block.range.end - 1, ..block.range });
            self.check_flow(stmts, (self.program[id].result != Type::Void).then_some(end));
        }
        // Unsupported types are compared by name, so such a method may not override what it seems to.
        let doubtful = self.parameter_types(&self.program[id]).find(|ty| is_unknown(ty)).map(type_cause);
        let is_callable = |other: &MethodId| !self.parameter_types(&self.program[*other]).any(is_unknown);
        if let Some(what) = doubtful.filter(|_| self.program[id].overrides.iter().any(is_callable)) {
            body = body.map(|_| vec![Stmt { kind: StmtKind::Unsupported(what), span }]);
        }
        self.method_mut(id).cases = self.contract(source);
        self.store_body(id, body);
        self.add_promises(id);
    }

    fn refuse_constructor_cycles(&mut self, class: ClassId) {
        let delegate = |id: &MethodId| match &self.program[*id].body.as_ref()?.first()?.kind {
            StmtKind::Expr(Expr { kind: ExprKind::Call { method, .. }, .. }) => {
                Some(*method).filter(|method| self.program[*method].class == class)
            }
            _ => None,
        };
        // A line of calls that is longer than the list of constructors has come into a cycle.
        let all = &self.facts(class).constructors;
        if let Some(id) = all.iter().find_map(|id| std::iter::successors(Some(*id), delegate).nth(all.len())) {
            self.error(self.program[id].span, "this constructor calls itself through `this(…)`");
        }
    }

    fn store_body(&mut self, id: MethodId, body: Option<Vec<Stmt>>) {
        let locals = std::mem::take(&mut self.cx.locals);
        let method = self.method_mut(id);
        (method.body, method.locals) = (body, locals);
    }

    fn constructor_body(&mut self, id: MethodId, mut nodes: &[ast::Stmt], members: &Members<'a>) -> Vec<Stmt> {
        let (class, mut stmts) = (members.class, Vec::new());
        let mut first = (false, &[][..], self.program[id].span);
        let start = nodes.iter().position(|node| !matches!(node.kind, ast::StmtKind::Jml(_) | ast::StmtKind::Ghost(_)));
        let mut annotations = &nodes[..0];
        if let Some(start) = start
            && let ast::StmtKind::Expr(ast::Expr { kind: ast::ExprKind::Call(call), range }) = &nodes[start].kind
            && matches!(&*call.name.text, "this" | "super")
        {
            first = (&*call.name.text == "this", &call.args, self.span(*range));
            (annotations, nodes) = (&nodes[..start], &nodes[start + 1..]);
            if call.receiver.is_some() {
                let kind = self.unsupported_statement("`super(…)` on an enclosing object", first.2);
                stmts.push(Stmt { kind, span: first.2 });
            }
        }
        let (delegates, args, span) = first;
        if let Some(target) = if delegates { Some(class) } else { self.program[class].superclass } {
            stmts.push(self.constructor_call(target, args, span));
        }
        stmts.extend(self.stack_trace_override(members));
        if let Some(annotation) = annotations.first() {
            let span = self.span(annotation.range);
            stmts.push(Stmt { kind: self.unsupported_statement("JML before `this(…)` or `super(…)`", span), span });
        }
        if !delegates {
            // The parameters are not in scope in an initialiser.
            let outside = (std::mem::take(&mut self.cx.scope), self.cx.at, self.cx.method.take(), self.cx.spec.take());
            stmts.append(&mut self.initialisers(members, false));
            (self.cx.scope, self.cx.at, self.cx.method, self.cx.spec) = outside;
        }
        self.cx.is_initialising = !delegates;
        let mark = self.cx.scope.mark();
        annotations.iter().chain(nodes).for_each(|node| self.statement(node, &mut stmts));
        self.cx.scope.leave(mark);
        stmts
    }

    fn initialisers(&mut self, members: &Members<'a>, of_class: bool) -> Vec<Stmt> {
        self.cx.is_initialising = true;
        let mut stmts = Vec::new();
        for initialiser in &members.initialisers {
            match initialiser {
                Initialiser::Block { is_static, block } if *is_static == of_class => {
                    self.cx.at = block.at;
                    stmts.push(Stmt {
                        kind: StmtKind::Block(self.block(&block.node.stmts)),
                        span: self.span(block.node.range),
                    });
                }
                Initialiser::Field(id, init) if self.program[*id].is_static == of_class => {
                    self.cx.at = init.at;
                    stmts.extend(self.initialise(*id, init.node));
                }
                _ => {}
            }
        }
        stmts
    }

    fn initialise(&mut self, id: FieldId, init: &ast::Expr) -> Option<Stmt> {
        let field = self.program.fields[id.0 as usize].clone();
        let is_ghost = field.kind == FieldKind::Ghost;
        let value = match is_ghost {
            true => self.in_spec(Spec::Class, |this| this.expect(init, &field.ty)),
            false => self.expect(init, &field.ty),
        };
        if field.constant.is_some() {
            self.warn_of_wrapping(&value);
        }
        if field.is_static && field.constant.is_some() {
            return None;
        }
        let (value, span) = (field.constant.clone().unwrap_or(value), field.span.to(self.span(init.range)));
        let receiver = (!field.is_static).then(|| Box::new(self.this("", field.span)));
        let target = typed(ExprKind::Field(receiver, id), field.ty.clone(), field.span);
        let kind = match is_ghost {
            _ if is_unknown(&field.ty) => StmtKind::Unsupported(cause(&value)),
            true => StmtKind::Set { target, value },
            false => StmtKind::Expr(assignment(target, value, span)),
        };
        Some(Stmt { kind, span })
    }
}
