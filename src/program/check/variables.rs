//! What a name, or a name after a dot, means.

use super::context::Role;
use super::types::Found;
use super::*;
use crate::syntax::nearest;
use ast::ExprKind as Syntax;

/// What may stand before a dot.
pub enum Meaning {
    Value(Expr),
    Class(ClassId),
    /// `super`, or `Interface.super`, with the type to look in.
    Super(Expr, ClassId),
    /// Names that mean nothing else, with the first of them.
    Package(String, ast::Name),
}

#[derive(Clone, Copy)]
pub enum Variable {
    Field(FieldId),
    EnumConstant(ClassId, u32),
}

const BACKSLASH_WORDS: [&str; 6] = ["result", "nothing", "everything", "strictly_nothing", "count", "inv"];

impl Checker<'_> {
    /// A name or a selection as a value, with a constant variable replaced.
    #[inline(never)]
    pub(super) fn variable(&mut self, node: &ast::Expr) -> Expr {
        let meaning = self.meaning(node);
        self.value_of(meaning, node)
    }

    /// An expression in which a constant variable stays a field.
    #[inline(never)]
    pub(super) fn place(&mut self, node: &ast::Expr) -> Expr {
        let meaning = self.meaning(node);
        self.require_value(meaning, node)
    }

    #[inline(never)]
    fn require_value(&mut self, meaning: Meaning, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        match meaning {
            Meaning::Value(mut expr) => {
                if expr.ty == Type::Void {
                    self.refuse_void(&mut expr);
                }
                expr
            }
            Meaning::Class(class) if class == self.library["PrintStream"] => {
                self.unsupported("a stream as a value", span)
            }
            Meaning::Class(class) => {
                self.error(span, format!("`{}` is a class, not a value", self.program[class].name))
            }
            Meaning::Super(..) => self.error(span, "`super` must be followed by `.` and a member"),
            Meaning::Package(_, first) => self.refuse_name(&first),
        }
    }

    #[inline(never)]
    pub(super) fn value_of(&mut self, meaning: Meaning, node: &ast::Expr) -> Expr {
        let expr = self.require_value(meaning, node);
        let ExprKind::Field(receiver, field) = &expr.kind else { return expr };
        self.constants.note_read(*field);
        let Some(constant) = &self.program[*field].constant else { return expr };
        let literal = Expr { span: expr.span, ..constant.clone() };
        if receiver.is_none() || self.cx.spec.is_some() || matches!(node.kind, Syntax::Name(_)) {
            return literal;
        }
        // The object is still evaluated, and must not be null.
        let (ty, span) = (expr.ty.clone(), expr.span);
        typed(ExprKind::After(vec![effect(expr)], Box::new(literal)), ty, span)
    }

    pub(super) fn meaning(&mut self, node: &ast::Expr) -> Meaning {
        match &node.kind {
            Syntax::Name(name) => self.simple_name(name, self.span(node.range)),
            Syntax::Select(_, name) if &*name.text == "*" => Meaning::Value(self.slice(node)),
            Syntax::Select(owner, name) => {
                let meaning = self.meaning(owner);
                self.select(meaning, owner, name, self.span(node.range))
            }
            Syntax::Super => self.super_of(self.program[self.cx.class].superclass, self.span(node.range)),
            _ => Meaning::Value(self.expr(node)),
        }
    }

    #[inline(never)]
    fn super_of(&mut self, class: Option<ClassId>, span: Span) -> Meaning {
        match self.this("`super`", span) {
            this if is_unknown(&this.ty) => Meaning::Value(this),
            this => Meaning::Super(this, class.unwrap_or(ClassId::OBJECT)),
        }
    }

    /// Java code does not see ghost and model fields. With `strictly`, a supertype's private fields are passed over.
    pub(super) fn member_variable(&self, class: ClassId, name: &str, strictly: bool) -> Option<Variable> {
        if let Some(index) = self.program[class].enum_constants.iter().position(|constant| &**constant == name) {
            return Some(Variable::EnumConstant(class, index as u32));
        }
        let in_jml = self.cx.spec.is_some();
        let declared = |owner: ClassId| {
            let field = self.facts(owner).fields.get(name).copied();
            field.filter(|id| in_jml || self.program[*id].kind == FieldKind::Java)
        };
        let is_inherited = |owner: ClassId, id: FieldId| {
            let facts = self.fields[id.0 as usize];
            !strictly || (in_jml && facts.is_spec_visible) || self.is_member(facts.access, owner, class)
        };
        self.inherited_member(class, declared, is_inherited).map(Variable::Field)
    }

    /// With the class through which it is seen.
    fn visible_variable(&self, name: &str) -> Option<(ClassId, Variable)> {
        let within = |class: ClassId, strictly| Some((class, self.member_variable(class, name, strictly)?));
        let imported = || {
            // An import by name hides those with `*`, also if we do not know its field.
            let named = self.imported_from(name, true).collect::<Vec<_>>();
            let is_partial = |found: &Found| !matches!(found, Found::Class(class) if !self.program.is_library(*class));
            let sources = if named.iter().any(is_partial) { named } else { self.static_imports(name) };
            let is_imported = |(_, variable): &(ClassId, Variable)| match *variable {
                Variable::Field(id) => {
                    let (field, facts) = (&self.program[id], self.fields[id.0 as usize]);
                    let is_shown = self.cx.spec.is_some() && facts.is_spec_visible;
                    field.is_static && (is_shown || self.is_importable(facts.access, field.class))
                }
                Variable::EnumConstant(..) => true,
            };
            sources.into_iter().find_map(|found| match found {
                Found::Class(class) => within(class, true).filter(is_imported),
                Found::Unloaded => None,
            })
        };
        // An inherited field that is not seen would hide those further out.
        let last =
            self.enclosing().find(|class| within(*class, true).is_some() || self.facts(*class).has_unknown_names);
        match last {
            Some(class) => within(class, true),
            None => imported().or_else(|| self.enclosing().find_map(|class| within(class, false))),
        }
    }

    /// Whether a simple name may mean a field, a class or a package here.
    pub(super) fn may_be_taken(&self, name: &str) -> bool {
        let may_have_field = |found: Found| match found {
            Found::Class(class) if self.program.is_library(class) => jdk::may_be_field(name),
            Found::Class(class) => self.facts(class).has_unseen_members,
            Found::Unloaded => true,
        };
        self.visible_variable(name).is_some()
            || self.enclosing().any(|class| self.facts(class).has_unknown_names)
            || self.static_imports(name).into_iter().any(may_have_field)
            || self.class_named(name).is_some()
            || jdk::is_package(name)
            || self.classes.iter().any(|class| class.package.split('.').next() == Some(name))
    }

    /// The classes from which a static member of this name may be imported.
    pub(super) fn static_imports(&self, name: &str) -> Vec<Found> {
        self.imported_from(name, true).chain(self.imported_from(name, false)).collect()
    }

    fn imported_from(&self, name: &str, exactly: bool) -> impl Iterator<Item = Found> {
        let paths = self.imports().filter(|one| one.is_static).filter_map(move |one| one.source_of(name, exactly));
        paths.map(|path| self.class_at(path).unwrap_or(Found::Unloaded))
    }

    /// Whether a simple name that is not found may belong to a class that is not loaded.
    pub(super) fn may_be_unseen(&self, name: &str) -> bool {
        let is_partial = |found: Found| match found {
            Found::Class(class) => self.program.is_library(class) || self.facts(class).has_unseen_members,
            Found::Unloaded => true,
        };
        self.enclosing().any(|class| self.facts(class).has_unseen_members)
            || self.static_imports(name).into_iter().any(is_partial)
    }

    /// The object on which a member of `class` is reached by its simple name.
    pub(super) fn implicit_receiver(&mut self, class: ClassId, what: &str, span: Span) -> Expr {
        if class == self.cx.class {
            self.this(what, span)
        } else if self.facts(self.cx.class).is_inner {
            self.unsupported("a use of the enclosing object", span)
        } else {
            self.error(
                span,
                format!("{what} belongs to an object of `{}`, and there is none here", self.program[class].name),
            )
        }
    }

    #[inline(never)]
    fn simple_name(&mut self, name: &ast::Name, span: Span) -> Meaning {
        let in_jml = self.cx.spec.is_some();
        let is_visible = |role| role != Role::LocalClass && (in_jml || role != Role::Ghost);
        let binding = self.cx.scope.named(&name.text).find(|binding| is_visible(binding.role));
        if let Some(binding) = binding {
            return Meaning::Value(match (binding.local, binding.is_doubtful) {
                (_, true) => self.unsupported(format!("`{}`, which several patterns bind,", name.text), span),
                (local, _) if self.cx.abbreviations.contains_key(&local) => self.abbreviated(local, span),
                (local, _) => self.cx.read(local, span),
            });
        }
        if let Some((class, variable)) = self.visible_variable(&name.text) {
            let receiver = match variable {
                Variable::Field(field) if self.program[field].is_static => None,
                Variable::Field(_) if class == self.cx.class && self.cx.no_this.is_none() => Some(self.this("", span)),
                Variable::Field(_) => Some(self.implicit_receiver(class, &format!("the field `{}`", name.text), span)),
                Variable::EnumConstant(..) => None,
            };
            return Meaning::Value(self.access(receiver, variable, span));
        }
        match self.class_named(&name.text) {
            Some(_) if self.may_be_hidden(&name.text) => self.class_meaning(Found::Unloaded, &name.text, span),
            Some(found) => self.class_meaning(found, &name.text, span),
            None => Meaning::Package(name.text.to_string(), name.clone()),
        }
    }

    fn class_meaning(&mut self, found: Found, name: &str, span: Span) -> Meaning {
        match found {
            Found::Class(class) if !self.facts(class).is_opaque => Meaning::Class(class),
            _ => Meaning::Value(self.unsupported(format!("the class `{name}`"), span)),
        }
    }

    fn access(&mut self, receiver: Option<Expr>, variable: Variable, span: Span) -> Expr {
        if let Some(unknown) = spoiled(&receiver, span) {
            return unknown;
        }
        let expr = match variable {
            Variable::EnumConstant(class, index) => {
                typed(ExprKind::EnumConstant(class, index), Type::Class(class), span)
            }
            Variable::Field(id) if self.program[id].is_static => {
                sealed(ExprKind::Field(None, id), self.program[id].ty.clone(), span)
            }
            Variable::Field(id) => {
                return sealed(ExprKind::Field(receiver.map(Box::new), id), self.program[id].ty.clone(), span);
            }
        };
        self.after_evaluating(receiver, expr)
    }

    /// A static member reached through an object, which is evaluated and may be null.
    pub(super) fn after_evaluating(&self, receiver: Option<Expr>, member: Expr) -> Expr {
        let (ty, span) = (member.ty.clone(), member.span);
        let constant = match &member.kind {
            ExprKind::Field(_, field) => self.program[*field].constant.clone(),
            _ => None,
        };
        // Through an object a constant is no constant expression, so `o.NAME + "s"` is a new string.
        let matters = |object: &Expr| constant.is_some() || !matches!(object.kind, ExprKind::This | ExprKind::Local(_));
        let Some(object) = receiver.filter(|object| matters(object) && self.cx.spec.is_none()) else { return member };
        let member = constant.map_or(member, |value| Expr { span, ..value });
        sealed(ExprKind::After(vec![effect(object)], Box::new(member)), ty, span)
    }

    #[inline(never)]
    fn select(&mut self, owner: Meaning, node: &ast::Expr, name: &ast::Name, span: Span) -> Meaning {
        let text = &*name.text;
        Meaning::Value(match owner {
            Meaning::Package(package, first) => {
                return match self.class_in_package(&package, text) {
                    Some(found) => self.class_meaning(found, text, span),
                    None => Meaning::Package(format!("{package}.{text}"), first),
                };
            }
            Meaning::Class(class) if text == "super" => {
                let own = self.program[self.cx.class].superclass;
                let is_implemented = self.program[class].kind == ClassKind::Interface
                    && self.program[self.cx.class].supertypes.contains(&class);
                return match () {
                    _ if class == self.cx.class => self.super_of(own, span),
                    _ if is_implemented => self.super_of(Some(class), span),
                    _ => Meaning::Value(self.implicit_receiver(class, "`super`", span)),
                };
            }
            Meaning::Class(class) if text == "this" => self.implicit_receiver(class, "`this`", span),
            Meaning::Class(class) if class == self.library["System"] && matches!(text, "out" | "err") => {
                return Meaning::Class(self.library["PrintStream"]);
            }
            Meaning::Class(class) => match (self.find_member(class, text), self.member_class(class, text)) {
                (Some(Variable::Field(field)), _) if !self.program[field].is_static => {
                    self.error(span, format!("`{text}` is not static, so it needs an object before the dot"))
                }
                (Some(variable), _) => self.access(None, variable, span),
                (None, Some(nested)) => return self.class_meaning(Found::Class(nested), text, span),
                (None, None) if self.program.is_library(class) => {
                    self.unsupported(format!("the field `{}.{text}`", self.program[class].name), span)
                }
                (None, None) => self.refuse_field(class, name),
            },
            Meaning::Super(this, class) => self.field_in(this, class, name, span),
            value @ Meaning::Value(_) => {
                let object = self.value_of(value, node);
                self.member_of(object, name, span)
            }
        })
    }

    fn find_member(&self, class: ClassId, name: &str) -> Option<Variable> {
        self.member_variable(class, name, true).or_else(|| self.member_variable(class, name, false))
    }

    pub(super) fn member_of(&mut self, object: Expr, name: &ast::Name, span: Span) -> Expr {
        match (&object.ty, &*name.text) {
            (Type::Unsupported(_), _) => unknown(cause(&object), span),
            (Type::Class(_), "\\inv") if self.cx.spec.is_some() => {
                builtin(Builtin::InvariantFor, vec![object], Type::Boolean, span)
            }
            (&Type::Class(class), _) => self.field_in(object, class, name, span),
            (Type::Array(_), "length") => typed(ExprKind::Length(Box::new(object)), INT, span),
            (Type::Seq, "length") => builtin(Builtin::SeqLength, vec![object], BIGINT, span),
            (Type::Any, _) => self.error(object.span, "cast this element of a `\\seq` to its class first"),
            (ty, text) => {
                let meant = Some("length").filter(|_| matches!(ty, Type::Array(_) | Type::Seq));
                self.report(Diagnostic::misspelt(
                    self.span(name.range),
                    format!("{} has no field `{text}`", self.show(ty)),
                    meant,
                ))
            }
        }
    }

    fn field_in(&mut self, object: Expr, class: ClassId, name: &ast::Name, span: Span) -> Expr {
        match (self.find_member(class, &name.text), &object.ty) {
            (Some(variable), _) => self.access(Some(object), variable, span),
            (None, Type::Class(own)) if self.facts(*own).has_unseen_members => self.refuse_field(*own, name),
            (None, _) => self.refuse_field(class, name),
        }
    }

    fn field_names(&self, class: ClassId) -> impl Iterator<Item = &str> {
        let fields = self.program[class].supertypes.iter().flat_map(|owner| self.facts(*owner).fields.keys());
        fields.chain(&self.program[class].enum_constants).map(|name| &**name)
    }

    fn refuse_field(&mut self, class: ClassId, name: &ast::Name) -> Expr {
        let (span, text) = (self.span(name.range), &*name.text);
        if self.facts(class).has_unseen_members {
            return self.unsupported(format!("the inherited field `{text}`"), span);
        } else if self.field_names(class).any(|own| own == text) {
            return self.refuse_ghost(name);
        }
        let called = self.facts(class).methods.contains_key(text).then(|| format!("{text}()"));
        let meant = called.as_deref().or_else(|| self.suggestion(text, self.field_names(class)));
        self.report(Diagnostic::misspelt(span, format!("`{}` has no field `{text}`", self.program[class].name), meant))
    }

    /// A file full of errors gets no more suggestions, each of which looks at every name.
    pub(super) fn suggestion<'n>(&self, word: &str, names: impl Iterator<Item = &'n str>) -> Option<&'n str> {
        if self.diagnostics.len() > 200 { None } else { nearest(word, names) }
    }

    fn refuse_ghost(&mut self, name: &ast::Name) -> Expr {
        let message = format!("`{}` exists only in JML, so Java code cannot use it", name.text);
        self.error(self.span(name.range), message)
    }

    pub(super) fn refuse_missing_backslash(&mut self, name: &ast::Name) -> Expr {
        let (span, meant) = (self.span(name.range), format!("\\{}", name.text));
        self.report(
            Diagnostic::error(span, format!("`{}` needs its backslash: `{meant}`", name.text)).with_fix(span, meant),
        )
    }

    pub(super) fn refuse_name(&mut self, name: &ast::Name) -> Expr {
        let (span, text) = (self.span(name.range), &*name.text);
        if self.cx.spec.is_some() && BACKSLASH_WORDS.contains(&text) {
            return self.refuse_missing_backslash(name);
        } else if self.placeholders.contains_key(&(self.cx.class, name.text.clone())) {
            return self.error(span, format!("`{text}` is a placeholder, which cannot be used inside an expression"));
        }
        if self.enclosing().any(|class| self.facts(class).has_unknown_names) {
            return self.unsupported(format!("the name `{text}`, which may be inherited,"), span);
        }
        let locals = || self.cx.scope.bindings.iter().map(|binding| &*binding.name);
        let fields = || self.enclosing().flat_map(|class| self.field_names(class));
        if self.cx.scope.named(text).next().is_some()
            || self.enclosing().any(|class| self.facts(class).fields.contains_key(text))
        {
            return self.refuse_ghost(name);
        }
        let words = ["true", "false", "null", "this"].into_iter().chain(self.cx.spec.map(|_| "\\result"));
        match self.suggestion(text, locals().chain(fields()).chain(words).chain(self.class_names())) {
            None if self.may_be_unseen(text) => {
                self.unsupported(format!("the inherited or imported name `{text}`"), span)
            }
            meant => {
                self.report(Diagnostic::misspelt(span, format!("there is no variable named `{text}` here"), meant))
            }
        }
    }
}
