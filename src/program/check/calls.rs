//! Calls of methods and constructors.

use super::overloads::{Choice, Lookup};
use super::types::Found;
use super::variables::Meaning;
use super::*;

const BACKSLASH_OPERATORS: [&str; 6] = ["old", "fresh", "invariant_for", "nonnullelements", "typeof", "not_modified"];

/// Where a method is looked up, and on what it is called.
enum Receiver {
    /// A simple name, seen through this enclosing or imported class.
    Implicit,
    Class,
    Object(Expr),
    Super(Expr),
}

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn call(&mut self, call: &ast::Call, span: Span) -> Expr {
        let owner = call.receiver.as_ref().map(|receiver| self.meaning(receiver));
        let args = self.values(&call.args);
        self.resolve_call(call, owner, args, span)
    }

    #[inline(never)]
    fn resolve_call(&mut self, call: &ast::Call, owner: Option<Meaning>, args: Vec<Expr>, span: Span) -> Expr {
        let name = &call.name;
        if matches!(&*name.text, "this" | "super") {
            return self.error(span, format!("`{}(…)` must be the first statement of a constructor", name.text));
        }
        let (class, receiver) = match owner.zip(call.receiver.as_ref()) {
            None => match self.class_with_method(&name.text) {
                Some(Found::Class(class)) => (class, Receiver::Implicit),
                None if self.cx.spec.is_some() && BACKSLASH_OPERATORS.contains(&&*name.text) => {
                    return self.refuse_missing_backslash(name);
                }
                None if !self.may_be_unseen(&name.text) => (self.cx.class, Receiver::Implicit),
                _ => return self.unsupported(format!("the inherited or imported method `{}`", name.text), span),
            },
            Some((Meaning::Class(class), _)) => (class, Receiver::Class),
            Some((Meaning::Super(this, class), _)) => (class, Receiver::Super(this)),
            Some((meaning, node)) => {
                let object = self.value_of(meaning, node);
                let object = self.standalone(object);
                match &object.ty {
                    Type::Class(class) => (*class, Receiver::Object(object)),
                    Type::Array(_) if &*name.text == "clone" && args.is_empty() => {
                        return self.library_call(("Arrays", "cloned"), &object.ty.clone(), vec![object], span);
                    }
                    Type::Array(_) if matches!(&*name.text, "length" | "size") => {
                        let place = self.span(name.range).to(span);
                        let error = Diagnostic::error(place, "an array's length is the field `length`, without `()`");
                        return self.report(error.with_fix(place, "length"));
                    }
                    Type::Array(_) => (ClassId::OBJECT, Receiver::Object(object)),
                    Type::Unsupported(_) => return unknown(cause(&object), span),
                    Type::Seq | Type::LocSet | Type::Tag => {
                        return self.unsupported(format!("a method of {}", self.show(&object.ty)), span);
                    }
                    ty => return self.error(object.span, format!("this is {}, which has no methods", self.show(ty))),
                }
            }
        };
        self.call_in(class, receiver, name, args, span)
    }

    /// Where a simple name is looked up. `Unloaded` if that may be a class that is not loaded, or several classes.
    fn class_with_method(&self, name: &str) -> Option<Found> {
        let has_it = |class: ClassId| {
            let is_enum_method = self.program[class].kind == ClassKind::Enum && matches!(name, "values" | "ordinal");
            is_enum_method || self.methods_named(class, name).iter().any(|id| self.is_method_of(*id, class))
        };
        let enclosing = self.enclosing().find(|class| has_it(*class) || self.may_inherit_method(*class, name));
        if let Some(class) = enclosing {
            return Some(if has_it(class) { Found::Class(class) } else { Found::Unloaded });
        }
        let mut imported = self.static_imports(name);
        // The JDK's class may have a method of this name that the library leaves out.
        let is_partial =
            imported.iter().any(|found| matches!(found, Found::Class(class) if self.program.is_library(*class)));
        imported.retain(|found| !matches!(found, Found::Class(class) if !has_it(*class)));
        imported.dedup();
        match imported[..] {
            [only @ Found::Class(class)] if !is_partial || self.program.is_library(class) => Some(only),
            _ if imported.iter().any(|found| *found != Found::Unloaded) => Some(Found::Unloaded),
            _ => self.enclosing().find(|class| !self.methods_named(*class, name).is_empty()).map(Found::Class),
        }
    }

    fn call_in(&mut self, class: ClassId, receiver: Receiver, name: &ast::Name, args: Vec<Expr>, span: Span) -> Expr {
        let text = &*name.text;
        let is_enum = self.program[class].kind == ClassKind::Enum && args.is_empty();
        match (&*self.program[class].key, text) {
            (_, "ordinal") if is_enum => {
                let object = self.object_for(class, receiver, text, span);
                return spoiled([&object], span).unwrap_or(typed(ExprKind::Ordinal(Box::new(object)), INT, span));
            }
            (_, "values") if is_enum && !matches!(receiver, Receiver::Object(_)) => {
                let constant = |index| typed(ExprKind::EnumConstant(class, index as u32), Type::Class(class), span);
                let constants = (0..self.program[class].enum_constants.len()).map(constant).collect();
                return self.creation(ExprKind::ArrayLiteral(constants), array_of(Type::Class(class)), span);
            }
            ("String", "format") if matches!(receiver, Receiver::Class) => return self.formatted(args, span),
            ("PrintStream", "printf" | "format") => {
                let text = self.formatted(args, span);
                let print = |this: &mut Self, text: Expr| {
                    this.library_call(("PrintStream", "print"), &text.ty.clone(), vec![text], span)
                };
                return if is_unknown(&text.ty) { text } else { print(self, text) };
            }
            _ => {}
        }
        let candidates = self.methods_named(class, text);
        let searched = if matches!(receiver, Receiver::Super(_)) { self.cx.class } else { class };
        if candidates.is_empty() || (self.has_unseen_superclass(&Type::Class(searched)) && searched != class) {
            return self.refuse_method(searched, name, span);
        }
        let lookup = Lookup { class, is_by_super: matches!(receiver, Receiver::Super(_)) };
        let (method, args) = match self.select_method(&candidates, lookup, name, args, span) {
            Ok(selected) => selected,
            Err(replacement) => return replacement,
        };
        if self.program[method].is_static {
            // The JDK's is generic, and returns the type that it is given.
            let is_generic = self.program.is_library(class) && matches!(text, "requireNonNull" | "copyOf");
            if let Some(first) = args.first().filter(|first| is_generic && self.is_intersection(first)) {
                return self.unsupported(conversions::INTERSECTION, first.span);
            }
            let given = args
                .first()
                .filter(|arg| is_generic && arg.ty != Type::Null && arg.ty != self.program[method].result)
                .map(|arg| arg.ty.clone());
            let call = self.invoke(method, None, args, Dispatch::Direct, span);
            let call = given.into_iter().fold(call, conversions::cast);
            return self
                .after_evaluating(if let Receiver::Object(object) = receiver { Some(object) } else { None }, call);
        }
        let dispatch = match receiver {
            Receiver::Super(_) if self.program[method].is_abstract && !self.program[method].is_model => {
                return self
                    .error(span, format!("`{}` is abstract, so `super` cannot call it", self.program[method].key));
            }
            Receiver::Super(_) => Dispatch::Super,
            _ if self.methods[method.0 as usize].access == Access::Private => Dispatch::Direct,
            _ => Dispatch::Virtual,
        };
        let object = self.object_for(class, receiver, text, span);
        spoiled([&object], span).unwrap_or_else(|| self.invoke(method, Some(object), args, dispatch, span))
    }

    fn object_for(&mut self, class: ClassId, receiver: Receiver, name: &str, span: Span) -> Expr {
        match receiver {
            Receiver::Object(object) | Receiver::Super(object) => object,
            Receiver::Implicit => self.implicit_receiver(class, &format!("the method `{name}`"), span),
            Receiver::Class if self.is_holder(class) => self.unsupported(format!("this form of `{name}`"), span),
            Receiver::Class => {
                self.error(span, format!("`{name}` is not static, so it needs an object before the dot"))
            }
        }
    }

    pub(super) fn invoke(
        &mut self,
        id: MethodId,
        receiver: Option<Expr>,
        args: Vec<Expr>,
        dispatch: Dispatch,
        span: Span,
    ) -> Expr {
        let method = &self.program[id];
        if self.cx.spec.is_some() && method.purity == Purity::Impure {
            return match self.program.is_library(method.class) {
                true => self.unsupported(format!("`{}` in a specification", method.key), span),
                false => self.error(
                    span,
                    format!("`{}` is not declared `pure`, so a specification cannot call it", method.name),
                ),
            };
        }
        sealed(
            ExprKind::Call { method: id, receiver: receiver.map(Box::new), args, dispatch },
            method.result.clone(),
            span,
        )
    }

    /// The method and its converted arguments, or what stands for the call.
    fn select_method(
        &mut self,
        candidates: &[MethodId],
        lookup: Lookup,
        name: &ast::Name,
        mut args: Vec<Expr>,
        span: Span,
    ) -> Result<(MethodId, Vec<Expr>), Expr> {
        if let Some(unknown) = spoiled(&args, span) {
            return Err(unknown);
        }
        let (id, gathers) = match self.choose_method(candidates, lookup, &args) {
            Choice::Method(id, gathers) => (id, gathers),
            Choice::Unsupported(what) => return Err(self.unsupported(what, span)),
            Choice::Ambiguous(first, second) => {
                let (first, second) = (&self.program[first].key, &self.program[second].key);
                return Err(self.error(span, format!("this call could mean `{first}` or `{second}`")));
            }
            Choice::None => return Err(self.refuse_arguments(candidates, lookup.class, name, args, span)),
        };
        let method = self.program.methods[id.0 as usize].clone();
        if let Some(ty) = self.parameter_types(&method).find(|ty| is_unknown(ty)) {
            return Err(unknown(type_cause(ty), span));
        }
        if let Some(ty @ Type::Array(element)) = self.parameter_types(&method).last().filter(|_| gathers) {
            let rest = args.split_off(method.arity - 1).into_iter().map(|arg| self.convert(arg, element)).collect();
            args.push(self.creation(ExprKind::ArrayLiteral(rest), ty.clone(), span));
        }
        Ok((id, args.into_iter().zip(&method.locals).map(|(arg, formal)| self.convert(arg, &formal.ty)).collect()))
    }

    fn refuse_arguments(
        &mut self,
        candidates: &[MethodId],
        class: ClassId,
        name: &ast::Name,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let types: Vec<String> = args.iter().map(|arg| self.program.type_name(&arg.ty)).collect();
        let given = format!("{}({})", name.text, types.join(", "));
        let is_constructor = candidates.first().is_none_or(|id| self.program[*id].is_constructor);
        if self.program.is_library(class) || (self.facts(class).has_unseen_members && !is_constructor) {
            return self.unsupported(format!("`{given}` of `{}`", self.program[class].name), span);
        }
        let offered: Vec<String> = candidates.iter().take(4).map(|id| self.signature(&self.program[*id])).collect();
        self.error(
            span,
            format!("the arguments of `{given}` do not fit `{}`", offered.join("` or `").replace(',', ", ")),
        )
    }

    fn refuse_method(&mut self, class: ClassId, name: &ast::Name, span: Span) -> Expr {
        let (own, text) = (&self.program[class], &*name.text);
        if self.inherits_from_jdk(class, text)
            || (self.program.is_library(class) && class != ClassId::OBJECT)
            || self.facts(class).has_unseen_members
        {
            return self.unsupported(format!("the method `{}.{text}`", own.name), span);
        }
        let names = || own.supertypes.iter().flat_map(|owner| self.facts(*owner).methods.keys()).map(|name| &**name);
        if names().any(|other| other == text) && self.cx.spec.is_none() {
            return self
                .error(self.span(name.range), format!("`{text}` is a model method, so Java code cannot call it"));
        }
        let message = format!("`{}` has no method `{text}`", own.name);
        self.report(Diagnostic::misspelt(self.span(name.range), message, self.suggestion(text, names())))
    }

    fn select_constructor(
        &mut self,
        lookup: Lookup,
        args: Vec<Expr>,
        span: Span,
    ) -> Result<(MethodId, Vec<Expr>), Expr> {
        let name = ast::Name { text: self.program[lookup.class].name.clone(), range: ast::Range::default() };
        self.select_method(&self.facts(lookup.class).constructors.clone(), lookup, &name, args, span)
    }

    #[inline(never)]
    pub(super) fn new_object(&mut self, ty: &ast::TypeName, args: &[ast::Expr], span: Span) -> Expr {
        let args = self.values(args);
        self.instantiate(ty, args, span)
    }

    #[inline(never)]
    fn instantiate(&mut self, ty: &ast::TypeName, args: Vec<Expr>, span: Span) -> Expr {
        let ty = self.value_type(ty, 0);
        let expr = match &ty {
            Type::Class(class) if self.program[*class].kind == ClassKind::Concrete => {
                match self.select_constructor(Lookup { class: *class, is_by_super: false }, args, span) {
                    Ok((constructor, args)) => self.creation(ExprKind::New { constructor, args }, ty.clone(), span),
                    Err(replacement) => replacement,
                }
            }
            Type::Unsupported(_) => unknown(type_cause(&ty), span),
            Type::Class(class) if self.program[*class].kind != ClassKind::Enum => {
                self.error(span, format!("{} is abstract, so `new` cannot create one", self.show(&ty)))
            }
            _ => self.error(span, format!("`new` cannot create {}", self.show(&ty))),
        };
        Expr { ty, ..expr }
    }

    /// `this(…)` or `super(…)`, written or not.
    pub(super) fn constructor_call(&mut self, class: ClassId, args: &[ast::Expr], span: Span) -> Stmt {
        self.cx.no_this = Some("in the arguments of `this(…)` or `super(…)`");
        let args = self.values(args);
        self.cx.no_this = None;
        if class == ClassId::OBJECT && self.facts(self.cx.class).has_unseen_superclass {
            return Stmt { kind: StmtKind::Unsupported("the constructor of a class that is not loaded".into()), span };
        }
        effect(match self.select_constructor(Lookup { class, is_by_super: true }, args, span) {
            Ok((method, args)) => {
                let receiver = Some(Box::new(self.this("", span)));
                typed(ExprKind::Call { method, receiver, args, dispatch: Dispatch::Super }, Type::Void, span)
            }
            Err(replacement) => replacement,
        })
    }
}
