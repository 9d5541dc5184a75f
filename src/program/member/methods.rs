//! Puts a method together: its contract, its body, and the initialisers that a constructor runs. An error spoils the
//! body, the contract or the def that it stands in, and no more.

use super::context::Role;
use super::erasure::Erasure;
use super::jml::is_stub;
use super::tree::*;
use super::{Checker, Spec};
use crate::program::grouping::{Access, ClassSource, Initialiser, Members, MethodSource, has_keyword, has_modifier};
use crate::program::rebuild::Rebuild;
use crate::program::resolution::{Constancy, Declarations, Origin, method_header};
use crate::program::types::Member;
use crate::program::{self, FieldKind, Method, Purity, SpecCase, Type, Unsupported};

/// The method without a contract or a body, and with its parameters as its only locals.
fn blank(declared: &Declarations, id: MethodId, span: Span) -> Method {
    let signature = &declared[id];
    let enclosing = declared.enclosing_parameter(id).map(|field| program::Local {
        name: declared[field].name.clone(),
        ty: declared[field].ty.erased(),
        nullable: false,
        span,
    });
    let local = |own: &crate::program::resolution::Parameter| program::Local {
        name: own.name.clone(),
        ty: own.ty.erased(),
        nullable: own.nullable,
        span,
    };
    let locals: Vec<_> = enclosing.into_iter().chain(signature.parameters.iter().map(local)).collect();
    Method {
        name: signature.name.clone(),
        key: signature.key.clone(),
        is_constructor: signature.is_constructor,
        is_static: signature.is_static,
        is_private: signature.access == Access::Private,
        is_helper: signature.is_helper,
        is_model: signature.is_model,
        is_abstract: signature.is_abstract,
        purity: signature.purity,
        assigns_nothing: signature.assigns_nothing,
        is_two_state: signature.is_two_state,
        arity: locals.len(),
        locals,
        result: signature.result.erased(),
        result_nullable: signature.result_nullable,
        throws: signature.throws.clone(),
        overrides: signature.overrides.clone(),
        ..blank_initialiser(declared, id.class, span)
    }
}

fn blank_initialiser(declared: &Declarations, class: ClassId, span: Span) -> Method {
    Method {
        class,
        name: "<clinit>".into(),
        key: [&declared[class].key, ".<clinit>()"].concat().into(),
        is_constructor: false,
        is_static: true,
        is_private: false,
        is_helper: false,
        is_model: false,
        is_abstract: false,
        purity: Purity::Impure,
        assigns_nothing: false,
        is_two_state: false,
        arithmetic: None,
        directives: Default::default(),
        arity: 0,
        locals: Vec::new(),
        result: Type::Void,
        result_nullable: false,
        throws: Vec::new(),
        overrides: Vec::new(),
        cases: Vec::new().into(),
        implied_case: None,
        placeholders: Vec::new(),
        body: None,
        has_assertions: false,
        span,
        extent: span,
        provenance: Default::default(),
    }
}

fn unsupported_body(Unsupported { what, span }: Unsupported) -> Vec<program::Stmt> {
    vec![program::Stmt { kind: program::StmtKind::Unsupported(what), span }]
}

/// A bridge or an opaque override, at this place.
pub fn implied_method(declared: &Declarations, id: MethodId, span: Span) -> Method {
    let signature = &declared[id];
    let body = match &signature.origin {
        Origin::Bridge(provider) => {
            let fitted = |value: Expr, needed: &Ty| match () {
                _ if value.ty.is_unsupported() || needed.is_unsupported() => sealed(value.kind, Ty::unknown(), span),
                _ if is_reference(needed) && !declared.is_erased_subtype(&value.ty, needed) => {
                    cast(value, needed.erasure())
                }
                _ => value,
            };
            let pairs = (0..).zip(&signature.parameters).zip(&declared[*provider].parameters);
            let read = |index, ty: &Ty| sealed(ExprKind::Local(LocalId(index)), ty.erasure(), span);
            let args: Vec<Expr> = pairs.map(|((index, own), other)| fitted(read(index, &own.ty), &other.ty)).collect();
            let call = spoiled(&args, span).unwrap_or_else(|| {
                let receiver = Some(Box::new(typed(ExprKind::This, Ty::class(id.class), span)));
                let kind = ExprKind::Call { method: *provider, receiver, args, dispatch: Dispatch::Super };
                fitted(sealed(kind, declared[*provider].result.erasure(), span), &signature.result)
            });
            let kind = if signature.result == Ty::Void { StmtKind::Expr(call) } else { StmtKind::Return(Some(call)) };
            Some(vec![Erasure(declared).stmt(&Stmt { kind, span })])
        }
        Origin::Opaque(what) => Some(unsupported_body(Unsupported { what: what.to_string(), span })),
        Origin::Written | Origin::DefaultConstructor => None,
    };
    Method { body: body.map(Into::into), ..blank(declared, id, span) }
}

/// The constructor of `Throwable` calls `fillInStackTrace`, which is harmless only if it does nothing.
pub fn stack_trace_override<'m, 'a>(members: &'m Members<'a>) -> Option<&'m MethodSource<'a>> {
    members.methods.iter().find(|own| {
        let node = own.declaration.node;
        let is_idle = |body: &ast::Block| {
            matches!(&body.stmts[..], [ast::Stmt { kind: ast::StmtKind::Return(Some(value)), .. }]
                if matches!(value.kind, ast::ExprKind::This | ast::ExprKind::Null))
        };
        &*node.name.text == "fillInStackTrace" && node.parameters.is_empty() && !node.body.as_ref().is_some_and(is_idle)
    })
}

impl Initialiser<'_> {
    fn has_assertions(&self, members: &Members) -> bool {
        match self {
            Initialiser::Field(position) => members.fields[*position].variables.node.has_assertions,
            Initialiser::Block { block, .. } => block.node.has_assertions,
        }
    }
}

/// The field that an initialiser gives its value to. A model field cannot have one, nor an interface's instance field.
fn initialised_field(declared: &Declarations, class: ClassId, position: usize) -> Option<FieldId> {
    let id = declared.field_ids(class).nth(position)?;
    (declared[id].kind != FieldKind::Model && (declared[id].is_static || !declared[class].is_interface())).then_some(id)
}

/// Whether initialising the class runs code, or for an opaque class whether it has anything to prove.
pub fn has_static_initialiser(declared: &Declarations, source: &ClassSource) -> bool {
    let is_run = |initialiser: &Initialiser| match initialiser {
        _ if declared[source.id].opacity.is_some() => initialiser.has_assertions(&source.members),
        Initialiser::Block { modifiers, .. } => modifiers.has_keyword("static"),
        Initialiser::Field(position) => initialised_field(declared, source.id, *position)
            .is_some_and(|id| declared[id].is_static && !matches!(declared[id].constancy, Constancy::Is(_))),
    };
    source.header.node.has_assertions || source.members.initialisers.iter().any(is_run)
}

impl<'a> Checker<'a> {
    pub fn method(&mut self, id: MethodId) -> Method {
        let (declared, source) = (self.declared, &self.sources[id.class].members.methods[id.index as usize]);
        let (at, node, signature) = (source.declaration.at, source.declaration.node, &declared[id]);
        let mut method = Method { extent: source.extent.span(), ..blank(declared, id, at.span(node.name.range)) };
        method.has_assertions = node.body.as_ref().is_some_and(|body| body.has_assertions);
        method.arithmetic = self.code_arithmetic(id.class, Some(id));
        method.directives = self.directives(id.class, Some(source));
        let (_, unknown_exception) = method_header(declared, id, source, &mut self.findings);
        self.enter(id.class, at);
        self.cx.method = Some(id);
        self.cx.nullable_by_default = source.modifiers.nullable_by_default(self.cx.nullable_by_default);
        self.declare_enclosing(id, method.span);
        self.check_signature(node);
        self.declare_parameters(id, node);
        self.check_override_annotation(id, source);
        if signature.is_two_state && signature.overrides.iter().any(|other| !declared[*other].is_two_state) {
            self.error(method.span, format!("`{}` is `two_state`, but a method that it overrides is not", method.name));
        }

        if let Some(what) = declared[id.class].opacity {
            let unsupported = Unsupported { what: what.into(), span: method.span };
            let case = source.clauses.first().map(|first| SpecCase::blank(first.at.span(first.node.range)));
            method.cases.extend(case.map(|case| SpecCase { unsupported: Some(unsupported.clone()), ..case }));
            let body = node.body.as_ref().map(|_| unsupported_body(unsupported));
            return Method { body: body.map(Into::into), locals: self.take_locals(), ..method };
        }

        // The body's variables are numbered first, so that an edit of the contract leaves them as they are.
        self.cx.no_this = signature.is_static.then_some("in a static method");
        self.cx.spec = signature.is_model.then_some(Spec::ModelBody);
        if is_stub(source) && !signature.is_constructor && signature.result != Ty::Void {
            let what = "proving a stub, which has no code yet,".into();
            method.body = Some(unsupported_body(Unsupported { what, span: method.span }).into());
        } else if let Some(block) = &node.body {
            let stmts = match signature.is_constructor {
                true => self.constructor_body(&block.stmts, &mut method),
                false => self.block(&block.stmts),
            };
            let end = at.span(ast::Range { start: block.range.end - 1, ..block.range });
            method.body = Some(self.finish_body(&stmts, (signature.result != Ty::Void).then_some(end)).into());
        }
        method.cases = self.contract(source, unknown_exception).into();
        self.note_idle_measures(&method);
        self.add_constraints(id, &mut method);
        Method { placeholders: std::mem::take(&mut self.placeholders), locals: self.take_locals(), ..method }
    }

    fn declare_parameters(&mut self, id: MethodId, node: &ast::Method) {
        for (position, (written, own)) in node.parameters.iter().zip(&self.declared[id].parameters).enumerate() {
            let role = if has_keyword(&written.ty.modifiers, "final", false) { Role::Final } else { Role::Variable };
            let local = self.declare(&written.name, of_value(own.ty.clone()), role);
            self.cx.locals[local.0 as usize].nullable = own.nullable;
            self.note_elements(local, &written.ty);
            if has_modifier(&written.ty.modifiers, "non_null") {
                self.cx.non_null_locals.insert(local);
            }
            if written.is_varargs && position + 1 < node.parameters.len() {
                self.error(self.span(written.name.range), "only the last parameter can have `...`");
            }
        }
    }

    fn check_override_annotation(&mut self, id: MethodId, source: &MethodSource) {
        let (declared, name) = (self.declared, &source.declaration.node.name.text);
        let is_in_doubt = |other: &MethodId| matches!(declared[*other].origin, Origin::Opaque(_));
        if let Some(place) = source.modifiers.find("override")
            && declared[id].overrides.is_empty()
            && !declared.may_have(id.class, Member::Method, name)
            && !declared.declared_methods(id.class, name).iter().any(is_in_doubt)
        {
            self.error(place, format!("`{name}` is marked `@Override`, but no supertype has such a method"));
        }
    }

    /// `end` is the last brace of a method that must return a value. Every error so far spoils the body.
    fn finish_body(&mut self, stmts: &[Stmt], end: Option<Span>) -> Vec<program::Stmt> {
        self.check_flow(stmts, end);
        stmts.iter().for_each(|stmt| stmt.walk(&mut |_| {}, &mut |part| self.gain_at(part)));
        self.findings.contain_since(0).map_or_else(|| Erasure(self.declared).stmts(stmts), unsupported_body)
    }

    pub fn default_constructor(&mut self, id: MethodId) -> Method {
        let mut method = blank(self.declared, id, self.sources[id.class].span());
        method.arithmetic = self.code_arithmetic(id.class, None);
        self.declare_enclosing(id, method.span);
        method.directives = self.directives(id.class, None);
        let stmts = self.constructor_body(&[], &mut method);
        method.body = Some(self.finish_body(&stmts, None).into());
        self.add_constraints(id, &mut method);
        Method { locals: self.take_locals(), ..method }
    }

    pub fn static_initialiser(&mut self, class: ClassId) -> Option<Method> {
        let source = &self.sources[class];
        let mut method = blank_initialiser(self.declared, class, source.span());
        method.arithmetic = self.code_arithmetic(class, None);
        if let Some(what) = self.declared[class].opacity {
            method.body = Some(unsupported_body(Unsupported { what: what.into(), span: method.span }).into());
            method.has_assertions = true;
        } else {
            self.cx.no_this = Some("in a static initialiser");
            let stmts = self.initialisers(true, &mut method);
            method.body = Some(self.finish_body(&stmts, None).into());
        }
        has_static_initialiser(self.declared, source).then(|| Method { locals: self.take_locals(), ..method })
    }

    fn constructor_body(&mut self, mut nodes: &[ast::Stmt], method: &mut Method) -> Vec<Stmt> {
        let (class, mut stmts) = (method.class, Vec::new());
        let mut first = (false, None, method.span);
        // To Java, JML before the call is a comment.
        let is_jml = |node: &ast::Stmt| {
            matches!(node.kind, ast::StmtKind::Jml(_) | ast::StmtKind::Ghost(_) | ast::StmtKind::UnsupportedJml(_))
        };
        let mut annotations = &nodes[..0];
        if let Some(start) = nodes.iter().position(|node| !is_jml(node))
            && let ast::StmtKind::Expr(ast::Expr { kind: ast::ExprKind::Call(call), range }) = &nodes[start].kind
            && matches!(&*call.name.text, "this" | "super")
        {
            first = (&*call.name.text == "this", Some(&**call), self.span(*range));
            (annotations, nodes) = (&nodes[..start], &nodes[start + 1..]);
        }
        let (delegates, call, span) = first;
        stmts.extend(self.store_enclosing(method.span).filter(|_| !delegates));
        if let Some(target) = if delegates { Some(class) } else { self.declared[class].superclass } {
            stmts.push(self.constructor_call(target, call, span));
        }
        if let Some(own) =
            stack_trace_override(&self.sources[class].members).filter(|_| self.declared.is_throwable(class))
        {
            let span = own.declaration.at.span(own.declaration.node.name.range);
            stmts.push(Stmt { kind: self.unsupported_statement("an override of `fillInStackTrace`", span), span });
        }
        if let Some(annotation) = annotations.first() {
            let span = self.span(annotation.range);
            stmts.push(Stmt { kind: self.unsupported_statement("JML before `this(…)` or `super(…)`", span), span });
        }
        if !delegates {
            // Neither the parameters nor the constructor's type parameters are in scope in an initialiser.
            let outside = (std::mem::take(&mut self.cx.scope), self.cx.at, self.cx.method.take(), self.cx.spec.take());
            stmts.append(&mut self.initialisers(false, method));
            (self.cx.scope, self.cx.at, self.cx.method, self.cx.spec) = outside;
        }
        self.cx.is_initialising = !delegates;
        self.in_scope(|this| annotations.iter().chain(nodes).for_each(|node| this.statement(node, &mut stmts)));
        stmts
    }

    /// Those of the class, or those of each object, as statements of `method`.
    fn initialisers(&mut self, of_class: bool, method: &mut Method) -> Vec<Stmt> {
        self.cx.is_initialising = true;
        let (members, mut stmts) = (&self.sources[method.class].members, Vec::new());
        for initialiser in &members.initialisers {
            match initialiser {
                Initialiser::Block { modifiers, block, .. } if modifiers.has_keyword("static") == of_class => {
                    self.cx.at = block.at;
                    let span = self.span(block.node.range);
                    stmts.push(Stmt { kind: StmtKind::Block(self.block(&block.node.stmts)), span });
                }
                Initialiser::Field(position) => {
                    let (id, field) =
                        (initialised_field(self.declared, method.class, *position), &members.fields[*position]);
                    let id = id.filter(|id| self.declared[*id].is_static == of_class);
                    let Some((id, init)) = id.zip(field.declarator.init.as_ref()) else { continue };
                    self.cx.at = field.variables.at;
                    stmts.extend(self.in_scope(|this| this.initialise(id, &field.declarator.name, init)));
                    // A constant has its value before any initialiser runs, so nothing is known of them all.
                    if self.declared[id].constancy == Constancy::Opaque {
                        let refusal = self.opaque_initialiser(stmts.last(), self.span(init.range));
                        stmts.insert(0, effect(refusal));
                    }
                }
                Initialiser::Block { .. } => continue,
            }
            method.has_assertions |= initialiser.has_assertions(members);
        }
        stmts
    }

    pub fn initial_value(&mut self, id: FieldId, init: &ast::Expr) -> Expr {
        let field = &self.declared[id];
        match field.kind {
            FieldKind::Java => self.expect(init, &field.ty),
            _ => self.in_spec(Spec::Class, |this| this.expect(init, &field.ty)),
        }
    }

    fn initialise(&mut self, id: FieldId, name: &ast::Name, init: &ast::Expr) -> Option<Stmt> {
        let (field, place) = (&self.declared[id], self.span(name.range));
        let mut value = self.initial_value(id, init);
        if let Constancy::Is(constant) = &field.constancy {
            self.note_wrapping(&value);
            value = Some(constant.clone().literal(field.ty.clone(), value.span)).filter(|_| !field.is_static)?;
        }
        let receiver = (!field.is_static).then(|| Box::new(self.this("", place)));
        let (target, span) =
            (typed(ExprKind::Field(receiver, id), field.ty.clone(), place), place.to(self.span(init.range)));
        let kind = match field.kind {
            _ if field.ty.is_unsupported() => StmtKind::Unsupported(cause(&value)),
            FieldKind::Java => StmtKind::Expr(assignment(target, value, span)),
            _ => StmtKind::Set { target, value },
        };
        Some(Stmt { kind, span })
    }
}
