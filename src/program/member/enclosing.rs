//! The enclosing object of an inner class (JLS 8.1.3), as `javac` compiles it. Each constructor takes it as a first
//! parameter, and stores it in a final field before anything else runs. So whoever reads that field finds an object.

use super::Checker;
use super::tree::*;
use crate::program::resolution::Found;
use crate::program::types::{Failure, Nominal};

impl Checker<'_> {
    /// Gives a constructor its first parameter, if its class is an inner one.
    pub fn declare_enclosing(&mut self, constructor: MethodId, span: Span) {
        let declared = self.declared;
        if let Some(field) = declared.enclosing_parameter(constructor) {
            let local = self.cx.new_local(&declared[field].name, declared[field].ty.clone(), span);
            self.cx.locals[local.0 as usize].nullable = false;
            self.cx.enclosing = Some(local);
        }
    }

    /// What a constructor does before its `super(…)`.
    pub fn store_enclosing(&self, span: Span) -> Option<Stmt> {
        let (field, value) = (self.declared.of(self.cx.class).enclosing?, self.cx.read(self.cx.enclosing?, span));
        let this = typed(ExprKind::This, self.declared.own_type(self.cx.class), span);
        let target = typed(ExprKind::Field(Some(Box::new(this)), field), value.ty.clone(), span);
        Some(effect(assignment(target, value, span)))
    }

    /// `class.this`, for the current class or one around it. `what` is the member that needs the object.
    pub fn implicit_receiver(&mut self, class: ClassId, what: &str, span: Span) -> Expr {
        let declared = self.declared;
        if class == self.cx.class {
            return self.this(what, span);
        }
        let between = self.enclosing().take_while(|own| *own != class);
        let Some(fields) = between.map(|own| declared.of(own).enclosing).collect::<Option<Vec<_>>>() else {
            let name = &declared[class].name;
            return self.error(span, format!("{what} belongs to an object of `{name}`, and there is none here"));
        };
        let (start, fields) = match self.cx.enclosing {
            Some(parameter) => (self.cx.read(parameter, span), &fields[1..]),
            None => (self.this(what, span), &fields[..]),
        };
        fields.iter().fold(start, |object, field| match spoiled([&object], span) {
            Some(unknown) => unknown,
            None => typed(ExprKind::Field(Some(Box::new(object)), *field), declared[*field].ty.clone(), span),
        })
    }

    /// The enclosing object that a constructor of `class` gets where none is written (JLS 15.9.2): the innermost of
    /// `around` that has the right class. `None` if it takes none.
    pub fn implicit_enclosing(
        &mut self,
        class: ClassId,
        around: impl Iterator<Item = ClassId>,
        span: Span,
    ) -> Option<Expr> {
        let declared = self.declared;
        let outer = declared[class].outer.filter(|_| declared[class].is_inner)?;
        let what = format!("the inner class `{}`", declared[class].name);
        for own in around {
            match declared.supertype_as(&Ty::class(own), &Nominal::Loaded(outer)) {
                Ok(_) => return Some(self.implicit_receiver(own, &what, span)),
                Err(Failure::Doubt(what)) => return Some(self.unsupported(what, span)),
                Err(Failure::No) => {}
            }
        }
        let name = &declared[outer].name;
        Some(self.error(span, format!("{what} belongs to an object of `{name}`, and there is none here")))
    }

    /// The class of `outer.new Inner(…)`. With a diamond, its own arguments are its own parameters.
    pub fn inner_type(&mut self, outer: &Expr, written: &ast::TypeName) -> Ty {
        let (declared, span) = (self.declared, self.span(written.range));
        let site = declared.capture(&outer.ty);
        let (Ty::Class(class, _), [name]) = (&site, &written.path[..]) else {
            return self.unsupported("`new` on this enclosing object", span).ty;
        };
        match self.type_scope().member_class(*class, &name.text) {
            Some(Found::Class(inner)) if declared[inner].is_inner => {
                self.with_types(|scope, at, findings| scope.member_type(&site, inner, written, at, findings))
            }
            Some(Found::Doubtful(_)) => self.unsupported(format!("the class `{}`", name.text), span).ty,
            _ => self.error(span, format!("`{}` has no inner class `{}`", declared[*class].name, name.text)).ty,
        }
    }

    /// The object before `.new` must not be null, and that is tested before the arguments are evaluated.
    pub fn written_enclosing(&mut self, outer: Expr) -> Expr {
        if self.cx.spec.is_some() {
            let is_this = matches!(outer.kind, ExprKind::This);
            let what = "`new` on an enclosing object that may be null, in JML,";
            return if is_this { outer } else { Expr { ty: outer.ty, ..self.unsupported(what, outer.span) } };
        }
        let (mut stmts, span) = (Vec::new(), outer.span);
        let held = self.cx.hold("outer", outer, &mut stmts);
        let object = self.cx.read(held, span);
        // With one thread, an empty `synchronized` is just that test.
        stmts.push(Stmt { kind: StmtKind::Synchronized(object.clone(), Vec::new()), span });
        typed(ExprKind::After(stmts, Box::new(object.clone())), object.ty, span)
    }
}
