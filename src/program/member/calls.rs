//! Calls of methods and constructors: where the method is looked for, and on what it is called.

use super::Checker;
use super::names::Meaning;
use super::operands::{Form, Invocation, Operand};
use super::overloads::{Applicable, Choice, Lookup};
use super::tree::*;
use crate::dialect::Convention;
use crate::program::findings::{Referent, Remark, Vocabulary};
use crate::program::grouping::Access;
use crate::program::resolution::Found;
use crate::program::types::{Member, Nominal};
use crate::program::{ClassKind, Purity};

const BACKSLASH_OPERATORS: [&str; 6] = ["old", "fresh", "invariant_for", "nonnullelements", "typeof", "not_modified"];

/// On what a method is called.
enum Receiver {
    /// A simple name, seen through this enclosing or imported class.
    Implicit(ClassId),
    Class(ClassId),
    Object(Expr),
    /// `this`, with the type to look in.
    Super(Expr, ClassId),
}

impl<'a> Checker<'a> {
    #[inline(never)]
    pub fn call(&mut self, call: &ast::Call, span: Span) -> Operand<'a> {
        let owner = self.receiver_meaning(call);
        let args = self.reading_once(self.consumed(call, owner.as_ref()), true, |this| this.arguments(&call.args));
        self.resolve_call(call, owner, args, span)
    }

    #[inline(never)]
    fn resolve_call(
        &mut self,
        call: &ast::Call,
        owner: Option<Meaning>,
        args: Vec<Operand<'a>>,
        span: Span,
    ) -> Operand<'a> {
        self.note_cursor(&call.name, owner.as_ref());
        let owner = match owner {
            Some(Meaning::Value(sequence)) if sequence.ty == Ty::Seq => {
                let args = self.all_alone(args);
                return Operand::Standalone(self.sequence_method(sequence, call, args, span));
            }
            Some(Meaning::Value(object)) => Some(Meaning::Value(self.as_element(object))),
            other => other,
        };
        let call = self.receiver(call, owner, span).and_then(|receiver| {
            let (receiver, args) = self.built_in(receiver, &call.name, args, span)?;
            self.method_call(receiver, call, args, span)
        });
        call.map_or_else(Operand::Standalone, |call| self.deferred(call))
    }

    /// The error is what stands for the whole call.
    fn receiver(&mut self, call: &ast::Call, owner: Option<Meaning>, span: Span) -> Result<Receiver, Expr> {
        let name = &call.name;
        if matches!(&*name.text, "this" | "super") {
            return Err(self.error(span, format!("`{}(…)` must be the first statement of a constructor", name.text)));
        }
        let object = match owner.zip(call.receiver.as_ref()) {
            None => {
                return match self.class_with_method(&name.text) {
                    Some(Found::Class(class)) => Ok(Receiver::Implicit(class)),
                    None if self.cx.spec.is_some() && BACKSLASH_OPERATORS.contains(&&*name.text) => {
                        Err(self.refuse_missing_backslash(name))
                    }
                    None => Ok(Receiver::Implicit(self.cx.class)),
                    Some(_) => Err(self.unsupported(format!("the inherited or imported method `{}`", name.text), span)),
                };
            }
            Some((Meaning::Class(class), _)) => return Ok(Receiver::Class(class)),
            Some((Meaning::Super(this, class), _)) => return Ok(Receiver::Super(this, class)),
            Some((meaning, node)) => self.value_of(meaning, node),
        };
        match &object.ty {
            Ty::Opaque(_) => Err(unknown(cause(&object), span)),
            Ty::Seq | Ty::Map | Ty::LocSet | Ty::Tag => {
                Err(self.unsupported(format!("a method of {}", self.show(&object.ty)), span))
            }
            ty if !ty.is_object() || *ty == Ty::Null => {
                Err(self.error(object.span, format!("this is {}, which has no methods", self.show(ty))))
            }
            _ => Ok(Receiver::Object(object)),
        }
    }

    /// Where a simple name is looked up. It is in doubt if that may be a class that we do not see, or several classes.
    fn class_with_method(&self, name: &str) -> Option<Found> {
        let declared = self.declared;
        let named = |class| declared.methods_named(class, name, self.cx.class, self.cx.spec.is_some());
        let has_it = |class: ClassId| {
            let is_enum_method = declared[class].kind == ClassKind::Enum && matches!(name, "values" | "ordinal");
            is_enum_method || named(class).iter().any(|id| declared.is_method_of(*id, class))
        };
        for class in self.enclosing() {
            if has_it(class) {
                return Some(Found::Class(class));
            } else if declared.may_have(class, Member::Method, name) {
                return Some(Found::Doubtful(None));
            }
        }
        // An import by name hides only the methods of the same signature, so all imports count.
        let is_static = |id: &MethodId| declared[*id].is_static;
        let (mut holders, mut is_doubtful) = (Vec::new(), false);
        for source in self.static_imports(name) {
            match source {
                Found::Class(class) if has_it(class) && (name == "values" || named(class).iter().any(is_static)) => {
                    holders.extend(Some(class).filter(|own| !holders.contains(own)))
                }
                Found::Class(class) => {
                    is_doubtful |= declared.is_library(class) || declared.may_have(class, Member::Method, name)
                }
                _ => is_doubtful = true,
            }
        }
        match holders[..] {
            [only] if !is_doubtful || (declared.is_library(only) && self.imports_only_library(name)) => {
                Some(Found::Class(only))
            }
            [] if !is_doubtful => self.enclosing().find(|class| !named(*class).is_empty()).map(Found::Class),
            _ => Some(Found::Doubtful(None)),
        }
    }

    fn imports_only_library(&self, name: &str) -> bool {
        self.static_imports(name)
            .iter()
            .all(|source| matches!(source, Found::Class(own) if self.declared.is_library(*own)))
    }

    /// The methods that the library cannot declare. The error is the finished call.
    fn built_in(
        &mut self,
        receiver: Receiver,
        name: &ast::Name,
        args: Vec<Operand<'a>>,
        span: Span,
    ) -> Result<(Receiver, Vec<Operand<'a>>), Expr> {
        let class = match &receiver {
            Receiver::Implicit(class) | Receiver::Class(class) | Receiver::Super(_, class) => *class,
            Receiver::Object(object) => match (object.ty.erasure(), &*name.text) {
                (Ty::Class(class, _), _) => class,
                (ty, "clone") if args.is_empty() => {
                    return Err(self.library_call(("Arrays", "cloned"), &ty, vec![object.clone()], span));
                }
                (_, "length" | "size") => {
                    let place = self.span(name.range).to(span);
                    let error = Diagnostic::error(place, "an array's length is the field `length`, without `()`");
                    return Err(self.report(error.with_fix(place, "length")));
                }
                _ => ClassId::OBJECT,
            },
        };
        let is_enum = self.declared[class].kind == ClassKind::Enum && args.is_empty();
        let is = |library: &str| self.declared.library.get(library) == Some(&class);
        Err(match &*name.text {
            "ordinal" if is_enum => {
                let object = self.object_for(receiver, "ordinal", span);
                spoiled([&object], span).unwrap_or(typed(ExprKind::Ordinal(Box::new(object)), INT, span))
            }
            "name" if is_enum => {
                let object = self.object_for(receiver, "name", span);
                self.enum_name(object, class, span)
            }
            "values" if is_enum && !matches!(receiver, Receiver::Object(_)) => {
                let constant = |index| typed(ExprKind::EnumConstant(class, index as u32), Ty::class(class), span);
                let constants = (0..self.declared[class].enum_constants.len()).map(constant).collect();
                self.creation(ExprKind::ArrayLiteral(constants), Ty::array(Ty::class(class)), span)
            }
            "format" if is("String") && matches!(receiver, Receiver::Class(_)) => {
                let args = self.all_alone(args);
                self.formatted(args, span)
            }
            "printf" | "format" if is("PrintStream") => {
                let args = self.all_alone(args);
                match self.formatted(args, span) {
                    text if text.ty.is_unsupported() => text,
                    text => self.library_call(("PrintStream", "print"), &text.ty.clone(), vec![text], span),
                }
            }
            _ => return Ok((receiver, args)),
        })
    }

    /// The supertype of `this` whose class is `class`.
    pub fn own_supertype(&self, class: ClassId) -> Ty {
        let own = self.declared.own_type(self.cx.class);
        self.declared.supertype_as(&own, &Nominal::Loaded(class)).unwrap_or(Ty::class(class))
    }

    fn method_call(
        &mut self,
        receiver: Receiver,
        call: &ast::Call,
        args: Vec<Operand<'a>>,
        span: Span,
    ) -> Result<Invocation<'a>, Expr> {
        let (declared, name) = (self.declared, &call.name);
        let sites = match &receiver {
            Receiver::Implicit(class) => vec![declared.own_type(*class)],
            Receiver::Class(class) => vec![Ty::class(*class)],
            Receiver::Object(object) => declared.sites(&object.ty),
            Receiver::Super(_, class) => vec![self.own_supertype(*class)],
        };
        let type_arguments = self.type_arguments(&call.type_arguments, span);
        let is_by_super = matches!(receiver, Receiver::Super(..));
        let lookup = Lookup { sites, is_by_super, type_arguments, infers_class: false };
        let mut candidates = self.candidates(&lookup, &name.text);
        if matches!(receiver, Receiver::Implicit(class) if self.enclosing().all(|own| own != class)) {
            candidates.retain(|id| declared[*id].is_static);
        }
        if is_by_super && declared.has_unloaded_superclass(self.cx.class) {
            return Err(self.refuse_method(&[declared.own_type(self.cx.class)], name, span));
        } else if candidates.is_empty() {
            return Err(self.refuse_method(&lookup.sites, name, span));
        }
        let method = self.select_method(&candidates, &lookup, &name.text, &args, span)?;
        self.findings.mention(self.span(name.range), || Referent::Method(method.id));
        if self.keeps_view(method.id, method.gathered.is_some(), span) {
            return Err(self.unsupported(format!("keeping the view that `{}` gives, and not a copy,", name.text), span));
        }
        let signature = &declared[method.id];
        if signature.is_static {
            let object = if let Receiver::Object(object) = receiver { Some(object) } else { None };
            return Ok(Invocation { method, args, form: Form::Static(object), span });
        }
        let dispatch = match () {
            _ if is_by_super && signature.is_abstract && !signature.is_model => {
                return Err(self.error(span, format!("`{}` is abstract, so `super` cannot call it", signature.key)));
            }
            _ if is_by_super => Dispatch::Super,
            _ if signature.access == Access::Private => Dispatch::Direct,
            _ => Dispatch::Virtual,
        };
        let object = self.object_for(receiver, &name.text, span);
        spoiled([&object], span).map_or(Ok(()), Err)?;
        let object = self.having_member(object, &lookup.sites, method.id.class);
        Ok(Invocation { method, args, form: Form::Instance(object, dispatch), span })
    }

    fn type_arguments(&mut self, written: &[ast::TypeArgument], span: Span) -> Vec<Ty> {
        written.iter().filter_map(super::well_formed::named).for_each(|ty| self.check_written(ty));
        let argument = |own| match self.with_types(|scope, at, findings| scope.argument(own, at, findings)) {
            Ty::Wildcard(..) => self.error(span, "a method's type argument cannot be a wildcard").ty,
            ty => ty,
        };
        written.iter().map(argument).collect()
    }

    fn object_for(&mut self, receiver: Receiver, name: &str, span: Span) -> Expr {
        match receiver {
            Receiver::Object(object) | Receiver::Super(object, _) => object,
            Receiver::Implicit(class) => self.implicit_receiver(class, &format!("the method `{name}`"), span),
            Receiver::Class(class) if self.declared.is_holder(class) => {
                self.unsupported(format!("this form of `{name}`"), span)
            }
            Receiver::Class(_) => {
                self.error(span, format!("`{name}` is not static, so it needs an object before the dot"))
            }
        }
    }

    pub fn invoke(
        &mut self,
        id: MethodId,
        receiver: Option<Expr>,
        mut args: Vec<Expr>,
        dispatch: Dispatch,
        result: Ty,
        span: Span,
    ) -> Expr {
        let method = &self.declared[id];
        let is_impure = self.cx.spec.is_some() && method.purity == Purity::Impure && !method.assigns_nothing;
        let is_tolerated = self.sources.dialect.has(Convention::ImpureCalls)
            && !self.declared.is_library(id.class)
            && method.result != Ty::Void;
        if is_impure && is_tolerated {
            self.findings.remark(span, Remark::Impure(method.name.clone()));
        } else if is_impure {
            return match self.declared.is_library(id.class) {
                true => self.unsupported(format!("`{}` in a specification", method.key), span),
                false => self.error(
                    span,
                    format!("`{}` is not declared `pure`, so a specification cannot call it", method.name),
                ),
            };
        }
        self.simplify_lookup(id, &mut args);
        let result =
            if method.is_constructor || method.result.is_unsupported() { method.result.clone() } else { result };
        let call = ExprKind::Call { method: id, receiver: receiver.map(Box::new), args, dispatch };
        self.within_limits(sealed(call, result, span))
    }

    /// The error is what stands for the call.
    fn select_method(
        &mut self,
        candidates: &[MethodId],
        lookup: &Lookup,
        name: &str,
        args: &[Operand<'a>],
        span: Span,
    ) -> Result<Applicable<'a>, Expr> {
        spoiled(args.iter().filter_map(Operand::standalone), span).map_or(Ok(()), Err)?;
        let method = match self.choose_method(candidates, lookup, args) {
            Choice::Method(method) => *method,
            Choice::Unsupported(what) => return Err(self.unsupported(what, span)),
            Choice::Ambiguous(first, second) => {
                let (first, second) = (&self.declared[first].key, &self.declared[second].key);
                return Err(self.error(span, format!("this call could mean `{first}` or `{second}`")));
            }
            Choice::None => return Err(self.refuse_arguments(candidates, lookup, name, args, span)),
        };
        match self.declared[method.id].parameters.iter().find(|parameter| parameter.ty.is_unsupported()) {
            Some(parameter) => Err(unknown(parameter.ty.cause(), span)),
            None => Ok(method),
        }
    }

    fn refuse_arguments(
        &mut self,
        candidates: &[MethodId],
        lookup: &Lookup,
        name: &str,
        args: &[Operand],
        span: Span,
    ) -> Expr {
        let declared = self.declared;
        let shown = |arg: &Operand| {
            let mut types = Vec::new();
            arg.leaves(&mut |leaf| match leaf {
                Operand::Standalone(expr) => types.push(declared.show_type(&expr.ty)),
                Operand::Generic(call) => types.push(declared.show_type(&call.method.result)),
                Operand::Conditional(..) => {}
            });
            types.dedup();
            types.join(" or ")
        };
        let given = format!("{name}({})", args.iter().map(shown).collect::<Vec<_>>().join(", "));
        let class = lookup.classes().next().unwrap_or(ClassId::OBJECT);
        let is_constructor = candidates.first().is_none_or(|id| declared[*id].is_constructor);
        if declared.is_library(class) || (!is_constructor && self.may_be_unseen_in(&lookup.sites, Member::Method, name))
        {
            return self.unsupported(format!("`{given}` of `{}`", declared[class].name), span);
        }
        let offered = candidates.iter().take(4).map(|id| format!("{name}{}", declared[*id].parameter_list()));
        let offered = offered.collect::<Vec<_>>().join("` or `").replace(',', ", ");
        let generic = lookup
            .sites
            .first()
            .filter(|site| !lookup.infers_class && site.nominal().is_some_and(|own| !own.1.is_empty()));
        let within = generic.map(|site| format!(" in {}", self.show(site))).unwrap_or_default();
        self.error(span, format!("the arguments of `{given}` do not fit `{offered}`{within}"))
    }

    fn refuse_method(&mut self, sites: &[Ty], name: &ast::Name, span: Span) -> Expr {
        let (declared, text) = (self.declared, &*name.text);
        let class = if let Some(Ty::Class(class, _)) = sites.first() { *class } else { ClassId::OBJECT };
        let owner = &declared[class].name;
        if self.may_be_unseen_in(sites, Member::Method, text)
            || (declared.is_library(class) && class != ClassId::OBJECT)
        {
            self.unsupported(format!("the method `{owner}.{text}`"), span)
        } else if declared.methods_named(class, text, self.cx.class, true).is_empty() {
            self.not_found(name, format!("`{owner}` has no method `{text}`"), Vocabulary::Methods(class))
        } else {
            self.error(self.span(name.range), format!("`{text}` is a model method, so Java code cannot call it"))
        }
    }

    fn select_constructor(
        &mut self,
        class: ClassId,
        lookup: Lookup,
        args: &[Operand<'a>],
        span: Span,
    ) -> Result<Applicable<'a>, Expr> {
        let declared = self.declared;
        let all = declared.of(class).constructors.iter().copied();
        let candidates: Vec<MethodId> = all.filter(|id| self.cx.spec.is_some() || !declared[*id].is_model).collect();
        self.select_method(&candidates, &lookup, &declared[class].name, args, span)
    }

    #[inline(never)]
    pub fn new_object(&mut self, ty: &ast::TypeName, args: &[ast::Expr], span: Span) -> Operand<'a> {
        let class = self.type_scope().class_by_path(&ty.path);
        let copies = matches!(class, Some(Found::Class(own)) if self.declared.is_container(own));
        let args = self.reading_once(args.first().filter(|_| copies), true, |this| this.arguments(args));
        self.instantiate(None, ty, args, span)
    }

    /// `outer.new Inner(…)`
    #[inline(never)]
    pub fn new_inner_object(&mut self, parts: &(ast::Expr, ast::TypeName, Vec<ast::Expr>), span: Span) -> Operand<'a> {
        let (outer, args) = (self.value(&parts.0), self.arguments(&parts.2));
        match spoiled([&outer], span) {
            Some(unknown) => Operand::Standalone(unknown),
            None => self.instantiate(Some(outer), &parts.1, args, span),
        }
    }

    #[inline(never)]
    fn instantiate(
        &mut self,
        outer: Option<Expr>,
        written: &ast::TypeName,
        args: Vec<Operand<'a>>,
        span: Span,
    ) -> Operand<'a> {
        let infers_class = written.has_diamond() && !written.is_primitive;
        let ty = match &outer {
            Some(outer) => self.inner_type(outer, written),
            None if infers_class => self.with_types(|scope, at, findings| scope.class_type(written, at, findings)),
            None => self.value_type(written, 0),
        };
        let replacement = match &ty {
            Ty::Class(_, arguments) if arguments.iter().any(|own| matches!(own, Ty::Wildcard(..))) => {
                self.error(span, "`new` cannot take a wildcard as a type argument")
            }
            Ty::Class(class, _) if self.declared[*class].kind == ClassKind::Concrete => {
                let lookup = Lookup { sites: vec![ty.clone()], infers_class, ..Lookup::default() };
                let enclosing = match outer {
                    Some(outer) => Some(self.written_enclosing(outer)),
                    None => self.implicit_enclosing(*class, self.enclosing(), span),
                };
                let refusal = spoiled(&enclosing, span);
                match refusal.map_or_else(|| self.select_constructor(*class, lookup, &args, span), Err) {
                    Ok(method) => {
                        let name = written.path.last().map_or(written.range, |name| name.range);
                        self.findings.mention(self.span(name), || Referent::Method(method.id));
                        return self.deferred(Invocation { method, args, form: Form::New(enclosing), span });
                    }
                    Err(replacement) => replacement,
                }
            }
            Ty::Opaque(_) if infers_class => self.unsupported(ty.cause(), self.span(written.range)),
            Ty::Opaque(_) => unknown(ty.cause(), span),
            Ty::Class(class, _) if self.declared[*class].kind != ClassKind::Enum => {
                self.error(span, format!("{} is abstract, so `new` cannot create one", self.show(&ty)))
            }
            _ => self.error(span, format!("`new` cannot create {}", self.show(&ty))),
        };
        Operand::Standalone(if infers_class { replacement } else { Expr { ty, ..replacement } })
    }

    /// `this(…)` or `super(…)`, written or not.
    pub fn constructor_call(&mut self, class: ClassId, written: Option<&ast::Call>, span: Span) -> Stmt {
        self.cx.no_this = Some("in the arguments of `this(…)` or `super(…)`");
        let args = self.arguments(written.map_or(&[], |call| &call.args));
        let enclosing = match written.and_then(|call| call.receiver.as_ref()) {
            Some(_) => Some(self.unsupported("`super(…)` on an enclosing object", span)),
            None => self.implicit_enclosing(class, self.enclosing().skip(1), span),
        };
        self.cx.no_this = None;
        if let Some(unknown) = spoiled(&enclosing, span) {
            return effect(unknown);
        }
        if class != self.cx.class && self.declared[self.cx.class].unseen.iter().any(|unseen| unseen.is_superclass()) {
            return Stmt { kind: StmtKind::Unsupported("the constructor of a class that is not loaded".into()), span };
        }
        let type_arguments = self.type_arguments(written.map_or(&[], |call| &call.type_arguments), span);
        let lookup =
            Lookup { sites: vec![self.own_supertype(class)], is_by_super: true, type_arguments, infers_class: false };
        let call = self.select_constructor(class, lookup, &args, span).map(|method| {
            let form = Form::Constructor(self.this("", span), enclosing);
            self.deferred(Invocation { method: Applicable { result: Ty::Void, ..method }, args, form, span })
        });
        effect(call.map_or_else(|replacement| replacement, |call| self.alone(call)))
    }
}
