//! What a name, or a name after a dot, means.

use super::Checker;
use super::constants;
use super::context::Role;
use super::tree::*;
use crate::program::FieldKind;
use crate::program::findings::{Referent, Vocabulary};
use crate::program::grouping::Access;
use crate::program::jdk;
use crate::program::resolution::{Constancy, Found, Variable};
use crate::program::types::Member;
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

const BACKSLASH_WORDS: [&str; 6] = ["result", "nothing", "everything", "strictly_nothing", "count", "inv"];

impl Checker<'_> {
    /// A name or a selection as a value, with a constant variable replaced.
    #[inline(never)]
    pub fn variable(&mut self, node: &ast::Expr) -> Expr {
        let meaning = self.meaning(node);
        self.value_of(meaning, node)
    }

    /// An expression in which a constant variable stays a field.
    #[inline(never)]
    pub fn place(&mut self, node: &ast::Expr) -> Expr {
        let meaning = self.meaning(node);
        self.require_value(meaning, node)
    }

    #[inline(never)]
    fn require_value(&mut self, meaning: Meaning, node: &ast::Expr) -> Expr {
        let span = self.span(node.range);
        match meaning {
            Meaning::Value(mut expr) => {
                if expr.ty == Ty::Void {
                    self.refuse_void(&mut expr);
                }
                expr
            }
            Meaning::Class(class) if class == self.declared.library["PrintStream"] => {
                self.unsupported("a stream as a value", span)
            }
            Meaning::Class(class) => {
                self.error(span, format!("`{}` is a class, not a value", self.declared[class].name))
            }
            Meaning::Super(..) => self.error(span, "`super` must be followed by `.` and a member"),
            Meaning::Package(_, first) => self.refuse_name(&first),
        }
    }

    #[inline(never)]
    pub fn value_of(&mut self, meaning: Meaning, node: &ast::Expr) -> Expr {
        let expr = self.require_value(meaning, node);
        let ExprKind::Field(receiver, field) = &expr.kind else { return expr };
        let literal = match &self.declared[*field].constancy {
            Constancy::Is(constant) => constant.clone().literal(expr.ty.clone(), expr.span),
            Constancy::PerConstant(values) => return self.enum_field(expr.clone(), values),
            // A new object's field starts at its default, which a constant never shows.
            Constancy::Opaque if receiver.is_some() => {
                return Expr { ty: expr.ty.clone(), ..self.unsupported(constants::OPAQUE, expr.span) };
            }
            constancy => {
                self.undecided.extend(Some(*field).filter(|_| *constancy == Constancy::Undecided));
                return expr;
            }
        };
        if receiver.is_none() || self.cx.spec.is_some() || matches!(node.kind, Syntax::Name(_)) {
            return literal;
        }
        // The object is still evaluated, and must not be null.
        let (ty, span) = (expr.ty.clone(), expr.span);
        typed(ExprKind::After(vec![effect(expr)], Box::new(literal)), ty, span)
    }

    pub fn meaning(&mut self, node: &ast::Expr) -> Meaning {
        let meaning = match &node.kind {
            Syntax::Name(name) => self.simple_name(name, self.span(node.range)),
            Syntax::Select(_, name) if &*name.text == "*" => Meaning::Value(self.slice(node)),
            Syntax::Select(owner, name) => {
                let class = matches!(&*name.text, "this" | "super").then(|| self.written_class(owner)).flatten();
                let meaning = class.unwrap_or_else(|| self.owner(owner));
                self.select(meaning, owner, name, self.span(node.range))
            }
            Syntax::Super => self.super_of(self.declared[self.cx.class].superclass, self.span(node.range)),
            _ => return Meaning::Value(self.expr(node)),
        };
        self.note_meaning(node, &meaning);
        meaning
    }

    /// Before `.this` and `.super`, a name means a class whatever variables there are.
    fn written_class(&mut self, node: &ast::Expr) -> Option<Meaning> {
        let (mut path, mut rest) = (Vec::new(), node);
        while let Syntax::Select(owner, name) = &rest.kind {
            path.insert(0, name.clone());
            rest = owner;
        }
        let Syntax::Name(first) = &rest.kind else { return None };
        path.insert(0, first.clone());
        for end in 1..path.len() {
            if let Some(Found::Class(outer)) = self.type_scope().class_by_path(&path[..end]) {
                self.findings.mention(self.span(path[end - 1].range), || Referent::Class(outer));
            }
        }
        let last = &path[path.len() - 1];
        match self.type_scope().class_by_path(&path)? {
            Found::Class(class) => {
                self.findings.mention(self.span(last.range), || Referent::Class(class));
                Some(Meaning::Class(class))
            }
            found @ Found::Doubtful(_) => Some(self.class_meaning(found, &last.text, self.span(node.range))),
            _ => None,
        }
    }

    /// What stands before a dot. `javac` lets a type variable stand there for the static members of its bound.
    pub fn owner(&mut self, node: &ast::Expr) -> Meaning {
        if let Syntax::Name(name) = &node.kind
            && self.cx.scope.named(&name.text).next().is_none()
            && matches!(self.visible_variable(&name.text), Ok(None))
            && matches!(self.type_scope().class_named(&name.text), Some(Found::Variable(own)) if *own.erasure() != OBJECT)
        {
            return Meaning::Value(self.unsupported("a member of a type variable", self.span(node.range)));
        }
        self.meaning(node)
    }

    #[inline(never)]
    fn super_of(&mut self, class: Option<ClassId>, span: Span) -> Meaning {
        match self.this("`super`", span) {
            this if this.ty.is_unsupported() => Meaning::Value(this),
            this => Meaning::Super(this, class.unwrap_or(ClassId::OBJECT)),
        }
    }

    fn member_variable(&self, class: ClassId, name: &str, strictly: bool) -> Option<Variable> {
        self.declared.member_variable(class, name, self.cx.spec.is_some(), strictly)
    }

    /// With the class through which it is seen. The error says that a field which we do not see may have the name.
    fn visible_variable(&self, name: &str) -> Result<Option<(ClassId, Variable)>, ()> {
        let within = |class: ClassId, strictly| Some((class, self.member_variable(class, name, strictly)?));
        // The library's ghost fields hide nothing that Java sees.
        let is_ghost_of_library = |(_, variable): &(ClassId, Variable)| matches!(*variable, Variable::Field(id) if self.declared.is_library(id.class) && self.declared[id].kind != FieldKind::Java);
        let is_users = !self.declared.is_library(self.cx.class);
        for class in self.enclosing() {
            match within(class, true).filter(|found| !(is_users && is_ghost_of_library(found))) {
                None if self.declared.may_have(class, Member::Field, name) => return Err(()),
                None => {}
                found => return Ok(found),
            }
        }
        let is_imported = |(_, variable): &(ClassId, Variable)| match *variable {
            Variable::Field(id) => {
                let field = &self.declared[id];
                let is_shown = self.cx.spec.is_some() && field.is_spec_visible;
                field.is_static && (is_shown || self.declared.is_importable(field.access, id.class, self.cx.class))
            }
            Variable::EnumConstant(..) => true,
        };
        // Of two inherited fields, an import takes the static one.
        let inherits_another = |class: ClassId| {
            let (declared, first) = (self.declared, self.member_variable(class, name, true));
            let is_beside = |owner| matches!(first, Some(Variable::Field(own)) if !declared.extends(own.class, owner));
            let others = declared[class].supertypes.iter().copied().filter(|owner| is_beside(*owner));
            others.filter_map(|owner| within(owner, true)).any(|found| is_imported(&found))
        };
        // An import by name hides those with `*`. Among imports of one kind, two fields of one name are an error.
        for exactly in [true, false] {
            let sources = self.imported_from(name, exactly);
            if sources.iter().filter_map(Found::loaded).any(|class| self.declared.has_rival_fields(class, name)) {
                return Err(());
            }
            let mut loaded =
                sources.iter().filter_map(|found| if let Found::Class(own) = found { Some(*own) } else { None });
            match loaded.find_map(|class| within(class, true).filter(is_imported)) {
                None if sources.iter().any(|source| self.may_have_field(source, name)) => return Err(()),
                None if sources.iter().filter_map(Found::loaded).any(inherits_another) => return Err(()),
                None => {}
                found => return Ok(found),
            }
        }
        // A lack of access is forgiven, unless Java gives the name another meaning.
        let is_free = || self.type_scope().class_named(name).is_none() && !self.declared.has_package_starting(name);
        Ok(self.enclosing().find_map(|class| within(class, false)).filter(|_| is_free()))
    }

    fn may_have_field(&self, source: &Found, name: &str) -> bool {
        match source {
            Found::Class(class) if self.declared.is_library(*class) => jdk::may_be_field(name),
            Found::Class(class) => self.declared.may_have(*class, Member::Field, name),
            _ => true,
        }
    }

    /// Whether a simple name may mean a field, a class or a package here.
    pub fn may_be_taken(&self, name: &str) -> bool {
        !matches!(self.visible_variable(name), Ok(None))
            || self.type_scope().class_named(name).is_some()
            || self.declared.has_package_starting(name)
    }

    /// The classes from which a static member of this name may be imported.
    pub fn static_imports(&self, name: &str) -> Vec<Found> {
        [true, false].into_iter().flat_map(|exactly| self.imported_from(name, exactly)).collect()
    }

    fn imported_from(&self, name: &str, exactly: bool) -> Vec<Found> {
        let scope = self.type_scope();
        let paths = scope.imports().filter(|one| one.is_static).filter_map(|one| one.source_of(name, exactly));
        paths.map(|path| scope.class_at(path).unwrap_or(Found::Doubtful(None))).collect()
    }

    #[inline(never)]
    fn simple_name(&mut self, name: &ast::Name, span: Span) -> Meaning {
        self.note_cursor(name, None);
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
        let variable = self.visible_variable(&name.text);
        if let Ok(Some((class, variable))) = variable {
            let receiver = match variable {
                Variable::Field(field) if self.declared[field].is_static => None,
                Variable::Field(_) if class == self.cx.class && self.cx.no_this.is_none() => Some(self.this("", span)),
                // A private field between hides it, and `javac` may take the nearer object's all the same.
                Variable::Field(field)
                    if self.declared[field].access != Access::Private
                        && self
                            .enclosing()
                            .take_while(|own| *own != class)
                            .any(|own| self.declared.extends(own, field.class)) =>
                {
                    Some(self.unsupported(format!("the name `{}`, which a superclass hides,", name.text), span))
                }
                Variable::Field(_) => Some(self.implicit_receiver(class, &format!("the field `{}`", name.text), span)),
                Variable::EnumConstant(..) => None,
            };
            return Meaning::Value(self.access(receiver, &[self.declared.own_type(class)], variable, span));
        }
        match self.type_scope().class_named(&name.text) {
            // No field of the JDK is named as one of its classes.
            Some(Found::Class(class)) if self.declared.is_library(class) => Meaning::Class(class),
            Some(found) if variable.is_ok() || self.is_unlike_unseen_fields(&name.text) => {
                self.class_meaning(found, &name.text, span)
            }
            None if variable.is_ok() || jdk::is_package(&name.text) => {
                Meaning::Package(name.text.to_string(), name.clone())
            }
            _ => Meaning::Value(
                self.unsupported(format!("the name `{}`, which may be inherited or imported,", name.text), span),
            ),
        }
    }

    /// Whether only the JDK could have a field of this name, which names none as a class is named.
    fn is_unlike_unseen_fields(&self, name: &str) -> bool {
        let is_of_jdk = |source: &Found| match source {
            Found::Unloaded(class) => class.is_of_jdk(),
            _ => !self.may_have_field(source, name),
        };
        name.starts_with(char::is_uppercase)
            && !jdk::may_be_field(name)
            && !self.enclosing().any(|class| self.declared.may_have(class, Member::Field, name))
            && self.static_imports(name).iter().all(is_of_jdk)
    }

    fn class_meaning(&mut self, found: Found, name: &str, span: Span) -> Meaning {
        match found {
            Found::Class(class) if self.declared[class].opacity.is_none() => Meaning::Class(class),
            Found::Variable(_) => Meaning::Value(self.error(span, format!("`{name}` is a type variable, not a value"))),
            _ => Meaning::Value(self.unsupported(format!("the class `{name}`"), span)),
        }
    }

    /// `sites` are those of the receiver.
    fn access(&mut self, receiver: Option<Expr>, sites: &[Ty], variable: Variable, span: Span) -> Expr {
        if let Some(unknown) = spoiled(&receiver, span) {
            return unknown;
        }
        let expr = match variable {
            Variable::EnumConstant(class, index) => typed(ExprKind::EnumConstant(class, index), Ty::class(class), span),
            Variable::Field(id) if self.declared[id].is_static => {
                sealed(ExprKind::Field(None, id), self.declared[id].ty.clone(), span)
            }
            Variable::Field(id) => {
                let (site, declared) =
                    (&self.site_of(sites, id.class).cloned().unwrap_or(OBJECT), &self.declared[id].ty);
                let ty = match declared.is_unsupported() {
                    true => declared.clone(),
                    false => self.declared.widened(self.declared.view(site, id.class).apply(declared)),
                };
                return sealed(
                    ExprKind::Field(receiver.map(|object| Box::new(self.having_member(object, sites, id.class))), id),
                    ty,
                    span,
                );
            }
        };
        let receiver = match variable {
            Variable::Field(id) => receiver.map(|object| self.having_member(object, sites, id.class)),
            Variable::EnumConstant(..) => receiver,
        };
        self.after_evaluating(receiver, expr)
    }

    /// A static member reached through an object, which is evaluated and may be null.
    pub fn after_evaluating(&self, receiver: Option<Expr>, member: Expr) -> Expr {
        let (ty, span) = (member.ty.clone(), member.span);
        let constant = match &member.kind {
            ExprKind::Field(_, field) => match &self.declared[*field].constancy {
                Constancy::Is(constant) => Some(constant.clone()),
                _ => None,
            },
            _ => None,
        };
        // Through an object a constant is no constant expression, so `o.NAME + "s"` is a new string.
        let matters = |object: &Expr| constant.is_some() || !matches!(object.kind, ExprKind::This | ExprKind::Local(_));
        let Some(object) = receiver.filter(|object| matters(object) && self.cx.spec.is_none()) else { return member };
        let member = constant.map_or(member, |value| value.literal(ty.clone(), span));
        sealed(ExprKind::After(vec![effect(object)], Box::new(member)), ty, span)
    }

    #[inline(never)]
    fn select(&mut self, owner: Meaning, node: &ast::Expr, name: &ast::Name, span: Span) -> Meaning {
        self.note_cursor(name, Some(&owner));
        let text = &*name.text;
        Meaning::Value(match owner {
            Meaning::Package(package, first) => {
                return match self.declared.class_in_package(&package, text) {
                    Some(found) => self.class_meaning(found, text, span),
                    None => Meaning::Package(format!("{package}.{text}"), first),
                };
            }
            Meaning::Class(class) if text == "super" => {
                let own = self.declared[self.cx.class].superclass;
                let is_implemented =
                    self.declared[class].is_interface() && self.declared[self.cx.class].supertypes.contains(&class);
                return match () {
                    _ if class == self.cx.class => self.super_of(own, span),
                    _ if is_implemented => self.super_of(Some(class), span),
                    _ => match self.implicit_receiver(class, "`super`", span) {
                        refused if refused.ty.is_unsupported() => Meaning::Value(refused),
                        _ => Meaning::Value(self.unsupported("`super` of an enclosing object", span)),
                    },
                };
            }
            Meaning::Class(class) if text == "this" => self.implicit_receiver(class, "`this`", span),
            Meaning::Class(class) if class == self.declared.library["System"] && matches!(text, "out" | "err") => {
                return Meaning::Class(self.declared.library["PrintStream"]);
            }
            Meaning::Class(class) if self.declared.jdk_name(class) == Some("System") && text == "in" => {
                self.standard_input(class, span)
            }
            Meaning::Class(class) if self.declared.has_rival_fields(class, text) => self.refuse_rivals(text, span),
            Meaning::Class(class) => match (self.find_member(class, text), self.type_scope().member_class(class, text))
            {
                // Java takes the class where the field is not accessible.
                (Some(Variable::Field(field)), Some(Found::Class(_)))
                    if self.declared[field].access != Access::Public =>
                {
                    self.unsupported(format!("the name `{text}` of both a field and a class"), span)
                }
                (Some(Variable::Field(field)), _) if !self.declared[field].is_static => {
                    self.error(span, format!("`{text}` is not static, so it needs an object before the dot"))
                }
                (Some(variable), _) => self.access(None, &[], variable, span),
                (None, _) if self.declared.may_have(class, Member::Field, text) => {
                    self.refuse_field(&[Ty::class(class)], name)
                }
                (None, Some(nested)) => return self.class_meaning(nested, text, span),
                (None, None) if self.declared.is_library(class) => {
                    self.unsupported(format!("the field `{}.{text}`", self.declared[class].name), span)
                }
                (None, None) => self.refuse_field(&[Ty::class(class)], name),
            },
            Meaning::Super(_, class)
                if self.declared.has_unloaded_superclass(self.cx.class) && self.find_member(class, text).is_none() =>
            {
                self.refuse_field(&[self.declared.own_type(self.cx.class)], name)
            }
            Meaning::Super(this, class) => self.field_in(this, &[self.own_supertype(class)], name, span),
            value @ Meaning::Value(_) => {
                let object = self.value_of(value, node);
                self.member_of(object, name, span)
            }
        })
    }

    fn find_member(&self, class: ClassId, name: &str) -> Option<Variable> {
        self.member_variable(class, name, true).or_else(|| self.member_variable(class, name, false))
    }

    pub fn member_of(&mut self, object: Expr, name: &ast::Name, span: Span) -> Expr {
        let object = self.as_element(object);
        match (&object.ty, &*name.text) {
            (Ty::Opaque(_), _) => unknown(cause(&object), span),
            (Ty::Class(..) | Ty::Variable(_) | Ty::Intersection(_), "\\inv") if self.cx.spec.is_some() => {
                builtin(Builtin::InvariantFor, vec![object], Ty::Boolean, span)
            }
            (Ty::Class(..), "\\inv_free") if self.cx.spec.is_some() => self.free_invariant_for(object, span),
            // Two model fields of OpenJML's library.
            (ty, "chars") if self.cx.spec.is_some() && self.is_string(ty) => {
                builtin(Builtin::Chars, vec![object], Ty::Seq, span)
            }
            (Ty::Class(class, _), "containsNull") if self.cx.spec.is_some() && self.declared.is_library(*class) => {
                typed(ExprKind::Boolean(false), Ty::Boolean, span)
            }
            (Ty::Class(..) | Ty::Variable(_) | Ty::Intersection(_), _) => {
                let sites = self.declared.sites(&object.ty);
                self.field_in(object, &sites, name, span)
            }
            (Ty::Array(_), "length") => typed(ExprKind::Length(Box::new(object)), INT, span),
            (Ty::Seq, "length") => builtin(Builtin::SeqLength, vec![object], BIGINT, span),
            (Ty::Any, _) => self.error(object.span, "cast this element of a `\\seq` to its class first"),
            (ty, text) => {
                let (span, message) = (self.span(name.range), format!("{} has no field `{text}`", self.show(ty)));
                self.report(match ty {
                    Ty::Array(_) | Ty::Seq => Diagnostic::misspelt(span, message, Some("length")),
                    _ => Diagnostic::error(span, message),
                })
            }
        }
    }

    fn field_in(&mut self, object: Expr, sites: &[Ty], name: &ast::Name, span: Span) -> Expr {
        let classes = sites.iter().filter_map(|site| if let Ty::Class(class, _) = site { Some(*class) } else { None });
        // Of the fields of two bounds, Java takes the one that a subclass of both would inherit.
        let fields = classes.clone().filter_map(|class| match self.member_variable(class, &name.text, true) {
            Some(Variable::Field(id)) => Some(id),
            _ => None,
        });
        let differ = fields.clone().any(|id| Some(id) != fields.clone().next());
        if differ || classes.clone().any(|class| self.declared.has_rival_fields(class, &name.text)) {
            return self.refuse_rivals(&name.text, span);
        }
        let find = |strictly| classes.clone().find_map(|class| self.member_variable(class, &name.text, strictly));
        // A lack of access is forgiven.
        let forgiven = || find(false).filter(|_| !self.may_be_unseen_in(sites, Member::Field, &name.text));
        match find(true).or_else(forgiven) {
            Some(variable) => self.access(Some(object), sites, variable, span),
            None => self.refuse_field(sites, name),
        }
    }

    fn refuse_rivals(&mut self, name: &str, span: Span) -> Expr {
        self.unsupported(format!("the name `{name}`, which two inherited fields have,"), span)
    }

    fn refuse_field(&mut self, sites: &[Ty], name: &ast::Name) -> Expr {
        let (span, text) = (self.span(name.range), &*name.text);
        let class = if let Some(Ty::Class(class, _)) = sites.first() { *class } else { ClassId::OBJECT };
        if self.may_be_unseen_in(sites, Member::Field, text) {
            self.unsupported(format!("the inherited field `{text}`"), span)
        } else if self.declared.member_variable(class, text, true, false).is_some() {
            self.refuse_ghost(name)
        } else {
            self.not_found(
                name,
                format!("`{}` has no field `{text}`", self.declared[class].name),
                Vocabulary::Fields(class),
            )
        }
    }

    fn refuse_ghost(&mut self, name: &ast::Name) -> Expr {
        let message = format!("`{}` exists only in JML, so Java code cannot use it", name.text);
        self.error(self.span(name.range), message)
    }

    pub fn refuse_missing_backslash(&mut self, name: &ast::Name) -> Expr {
        let (span, meant) = (self.span(name.range), format!("\\{}", name.text));
        self.report(
            Diagnostic::error(span, format!("`{}` needs its backslash: `{meant}`", name.text)).with_fix(span, meant),
        )
    }

    pub fn refuse_name(&mut self, name: &ast::Name) -> Expr {
        let (text, in_jml) = (&*name.text, self.cx.spec.is_some());
        let is_ghost = |class| self.declared.member_variable(class, text, true, false).is_some();
        if in_jml && BACKSLASH_WORDS.contains(&text) {
            self.refuse_missing_backslash(name)
        } else if self.placeholders.iter().any(|placeholder| placeholder.name == name.text) {
            self.error(
                self.span(name.range),
                format!("`{text}` is a placeholder, which cannot be used inside an expression"),
            )
        } else if self.visible_variable(text).is_err() {
            self.unsupported(format!("the name `{text}`, which may be inherited or imported,"), self.span(name.range))
        } else if self.cx.scope.named(text).next().is_some() || self.enclosing().any(is_ghost) {
            self.refuse_ghost(name)
        } else {
            let locals = self.cx.scope.bindings.iter().rev().take(200).map(|binding| binding.name.clone()).collect();
            let among = Vocabulary::Variables { class: self.cx.class, locals, in_jml };
            self.not_found(name, format!("there is no variable named `{text}` here"), among)
        }
    }
}
