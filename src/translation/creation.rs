//! `new` and `clone()` in JML.
//!
//! A ghost variable that is given a new object gets a real one, which Java code can never reach. Within an expression
//! nothing is allocated: the object is an unknown function of its arguments, and reading it gives what it was made of.

use super::body::Lowering;
use super::formula::Scope;
use super::types::{element, is_reference, sort};
use super::{Translated, Translator, unsupported};
use crate::logic::{Catch, Claim, Fault, Handlers, Op, Role, Shared, Sort, StatementKind, SymbolInfo, Term};
use crate::program::{Expr, ExprKind, FieldId, IntKind, LocalId, MethodId, Stmt, StmtKind, Type};
use crate::syntax::Span;
use std::rc::Rc;

// The scopes of the functions for arrays. That of an object is its constructor's key.
const COPY: &str = "copy";
const LISTED: &str = "listed";
const SIZED: &str = "sized";

/// How the value was made, if it is a new object.
fn recipe(value: &Term) -> Option<&str> {
    value
        .symbol()
        .filter(|symbol| symbol.role == Role::Auxiliary && symbol.name.starts_with("new "))
        .map(|symbol| &*symbol.scope)
}

pub(super) fn is_creation(value: &Term) -> bool {
    recipe(value).is_some()
}

impl Translator {
    /// Whether the constructor ends, and writes only to objects under construction.
    fn only_builds(&self, id: MethodId) -> bool {
        let deeds = self.deeds(id);
        // Deeds leave out ghost code, through which a method may recur too. Its default contract promises no end.
        let recurs = deeds.callees.iter().any(|callee| self.is_recursive_in_line(*callee));
        !(deeds.writes_others || deeds.has_loop || recurs || self.may_not_end(id))
    }

    pub(super) fn creates(&self, expr: &Expr) -> bool {
        match expr.kind {
            ExprKind::Call { method, .. } => !self.is_users(method) && self.is_built_in(method, "Arrays", "cloned"),
            _ => matches!(expr.kind, ExprKind::New { .. } | ExprKind::NewArray(_) | ExprKind::ArrayLiteral(_)),
        }
    }
}

impl Scope<'_> {
    pub fn creation(&self, expr: &Expr) -> Translated<Term> {
        let program = &self.translator.program;
        let (scope, args) = match &expr.kind {
            ExprKind::Call { args, .. } => (COPY, vec![self.heap.clone(), self.term(&args[0])?]),
            ExprKind::ArrayLiteral(elements) => (LISTED, self.terms(elements)?),
            ExprKind::NewArray(lengths) => (SIZED, self.terms(lengths)?),
            ExprKind::New { constructor, args } => {
                (&*program[*constructor].key, [self.terms(args)?, vec![self.heap.clone()]].concat())
            }
            _ => return self.term(expr),
        };
        let name = format!("new {}/{}", program.type_name(&expr.ty), args.len());
        let info =
            SymbolInfo::function(&name, scope, Role::Auxiliary, args.iter().map(Term::sort).collect(), Sort::Ref);
        Ok(Term::apply(&Shared::new(info), &args))
    }

    pub fn length_of(&self, array: &Term) -> Term {
        match recipe(array) {
            Some(COPY) => self.length_of(array.arg(1)),
            Some(LISTED) => Term::integer(array.args().len()),
            Some(SIZED) => array.arg(0).clone(),
            _ => self.translator.length(array),
        }
    }

    pub fn element_of(&self, array: &Term, ty: &Type, index: &Term) -> Term {
        let stored = self.heap.select(array, &self.translator.element_field(ty, index));
        match recipe(array) {
            Some(COPY) => Scope { heap: array.arg(0).clone(), ..self.clone() }.element_of(array.arg(1), ty, index),
            Some(LISTED) => (array.args().iter().enumerate()).rfold(stored, |rest, (position, value)| {
                Term::ite(&index.equals(&Term::integer(position)), value, &rest)
            }),
            Some(SIZED) if array.args().len() == 1 => {
                let zero = Term::default_value(sort(element(ty))).unwrap_or(stored.clone());
                Term::ite(&index.between(&Term::integer(0), array.arg(0)), &zero, &stored)
            }
            _ => stored,
        }
    }

    /// The formula with what the array was made of in place of its length and elements, if it is a new one.
    pub fn reading_creation(&self, formula: &Term, array: &Term, ty: &Type) -> Term {
        if !is_creation(array) || !matches!(ty, Type::Array(_)) {
            return formula.clone();
        }
        formula.rewrite(|term, _| match (term.op(), term.args()) {
            (Op::Length { .. }, [own]) if own == array => Some(self.length_of(array)),
            (Op::Select, [_, own, field]) if own == array && matches!(field.op(), Op::Element(_)) => {
                Some(self.element_of(array, ty, field.arg(0)))
            }
            _ => None,
        })
    }

    /// `Arrays.equals`, if one of the arrays is made in the specification, so that no heap has its elements.
    pub fn equal_to_creation(&self, method: MethodId, args: &[Expr]) -> Translated<Option<Term>> {
        let ([left, _], true) = (args, self.translator.is_built_in(method, "Arrays", "equals")) else {
            return Ok(None);
        };
        let (a, b) = (self.term(left)?, self.term(&args[1])?);
        let is_primitive =
            matches!(&left.ty, Type::Array(inner) if matches!(**inner, Type::Integer(_) | Type::Boolean));
        if !(is_primitive && left.ty == args[1].ty && (is_creation(&a) || is_creation(&b))) {
            return Ok(None);
        }
        let agree = Term::bind(Op::Forall, "i", Sort::Int, |index| {
            let is_same = self.element_of(&a, &left.ty, index).equals(&self.element_of(&b, &left.ty, index));
            index.between(&Term::integer(0), &self.length_of(&a)).implies(&is_same)
        });
        let exist = [&a, &b].into_iter().filter(|own| !is_creation(own)).map(Term::not_null);
        Ok(Some(Term::and(exist.chain([self.length_of(&a).equals(&self.length_of(&b)), agree]))))
    }

    /// The field of a new object whose constructor does nothing but store its parameters and literals.
    pub fn initial_field(&self, object: &Term, id: FieldId) -> Option<Term> {
        let translator = self.translator;
        let constructor = &translator.program[*translator.methods().get(recipe(object)?)?];
        let mut found = None;
        for statement in constructor.body.as_ref()? {
            let StmtKind::Expr(expr) = &statement.kind else { return None };
            match &expr.kind {
                ExprKind::Call { method, .. } if translator.does_nothing(*method) => {}
                ExprKind::Assign { target, op: None, value } => {
                    let ExprKind::Field(Some(receiver), field) = &target.kind else { return None };
                    let value = match value.kind {
                        _ if !matches!(receiver.kind, ExprKind::This) => return None,
                        ExprKind::Local(LocalId(position)) if (position as usize) < constructor.arity => {
                            object.arg(position as usize).clone()
                        }
                        _ => translator.literal(value)?,
                    };
                    found = (*field == id).then_some(value).or(found);
                }
                _ => return None,
            }
        }
        found
    }
}

impl Lowering<'_> {
    /// The value that a ghost variable is given.
    pub fn ghost_value(&mut self, expr: &Expr) -> Translated<Term> {
        self.require_defined(expr)?;
        if self.method.is_model || !self.translator.creates(expr) {
            return self.scope.term(expr);
        }
        self.require_harmless(expr)?;
        self.in_ghost_code = true;
        let (block, value) = self.apart(|this| this.value(expr));
        self.in_ghost_code = false;
        let value = value?;
        // An exception would cut off a path that the Java code does take.
        let (throwable, site) = (Type::Class(self.translator.program.library_class("Throwable")), self.site(expr.span));
        let failure = StatementKind::Assert(Term::falsity().labelled(Claim::NoException, &site)).at(&site);
        let variable = self.typed_temporary("thrown", &throwable);
        let catch = Catch { types: self.translator.type_set(&throwable), variable, body: vec![failure], site };
        self.emit(
            StatementKind::Try(block, Rc::new(Handlers { catches: vec![catch], finally: Vec::new() })),
            expr.span,
        );
        Ok(value)
    }

    /// The creation must end and change nothing else, and its arguments must be values that Java could give it.
    fn require_harmless(&mut self, expr: &Expr) -> Translated<()> {
        let translator = self.translator;
        let (args, types): (_, Vec<Type>) = match &expr.kind {
            ExprKind::New { constructor, .. } if !translator.only_builds(*constructor) => {
                return unsupported(
                    "a ghost object whose constructor may change other objects, or has a loop,",
                    expr.span,
                );
            }
            ExprKind::New { constructor, args } => {
                (args, translator.program[*constructor].locals.iter().map(|local| local.ty.clone()).collect())
            }
            ExprKind::ArrayLiteral(args) => (args, vec![element(&expr.ty).clone(); args.len()]),
            ExprKind::NewArray(args) => (args, vec![Type::Integer(IntKind::Int); args.len()]),
            ExprKind::Call { args, .. } => (args, vec![expr.ty.clone()]),
            _ => return Ok(()),
        };
        for (arg, ty) in args.iter().zip(&types) {
            if translator.creates(arg) {
                self.require_harmless(arg)?;
            } else {
                self.assert(
                    &self.scope.term(arg)?.valid(&translator.domain(ty), &Term::heap()),
                    Claim::GhostValue,
                    arg.span,
                );
            }
        }
        Ok(())
    }

    /// `set a[i] = value`, where the ghost local `a` only ever holds arrays that JML has created.
    pub fn set_element(&mut self, array: &Expr, index: &Expr, value: &Expr, span: Span) -> Translated<()> {
        let (translator, mut is_own) = (self.translator, !is_reference(element(&array.ty)));
        let is_it = |local: &LocalId| matches!(array.kind, ExprKind::Local(own) if own == *local);
        let mut has_value = false;
        let mut visit = |inner: &Stmt| match &inner.kind {
            StmtKind::Declare { local, init, ghost } if is_it(local) => {
                has_value = true;
                is_own &= *ghost && init.as_ref().is_some_and(|init| translator.creates(init));
            }
            StmtKind::Set { target: Expr { kind: ExprKind::Local(local), .. }, value } if is_it(local) => {
                is_own &= translator.creates(value)
            }
            _ => {}
        };
        self.method.body.iter().flatten().for_each(|statement| statement.walk(&mut visit, &mut |_| {}));
        if !is_own || !has_value || self.method.is_model {
            return unsupported("`set` on an element of an array that JML has not created", span);
        }
        self.require_defined(index)?;
        self.require_defined(value)?;
        let (object, index, value) = (self.scope.term(array)?, self.scope.term(index)?, self.scope.term(value)?);
        let field = translator.element_field(&array.ty, &index);
        let length = translator.length(&object);
        self.assert(
            &Term::and([
                object.not_null(),
                Term::integer(0).binary(Op::LessEqual, &index),
                index.binary(Op::Less, &length),
            ]),
            Claim::Fault(Fault::Bounds),
            span,
        );
        self.assert(&value.valid(&translator.domain(element(&array.ty)), &Term::heap()), Claim::GhostValue, span);
        self.emit(StatementKind::Store { object, field, value }, span);
        Ok(())
    }
}
