//! Resolves names and checks types, in passes: classes, their hierarchy, members, constants, then code and contracts.
//!
//! What is erroneous or unsupported becomes an `Unsupported` expression of an `Unsupported` type. Such an expression
//! fits everywhere and makes whatever uses it unsupported too, so one cause gives one message.

mod backslash;
mod bodies;
mod calls;
mod class_specs;
mod classes;
mod constants;
mod context;
mod contracts;
mod conversions;
mod expressions;
mod flow;
mod hidden;
mod jdk;
mod lemmas;
mod lets;
mod locations;
mod loops;
mod members;
mod operators;
mod overloads;
mod overriding;
mod permutations;
mod promises;
mod run_time_types;
mod slips;
mod statements;
mod strings;
mod switches;
mod throwables;
mod types;
mod unchecked;
mod variables;

use super::code::*;
use super::declarations::*;
use crate::syntax::{Diagnostic, FileId, Locator, Span, Unit, ast};
use context::{Context, Modifiers, Spec, Written};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::rc::Rc;

/// A program, with what look-up needs to know beyond it.
#[derive(Clone, Default)]
pub struct Checked {
    pub program: Program,
    classes: Vec<Rc<ClassFacts>>,
    fields: Vec<FieldFacts>,
    methods: Vec<MethodFacts>,
    library: Rc<FxHashMap<Rc<str>, ClassId>>,
}

#[derive(Clone, Default)]
struct ClassFacts {
    package: Rc<str>,
    /// The position of its file's imports.
    unit: usize,
    outer: Option<ClassId>,
    access: Access,
    /// Nested and not static.
    is_inner: bool,
    is_final: bool,
    /// A record or an enum with state: known as a subtype, and unsupported as a type.
    is_opaque: bool,
    /// Some supertype is not loaded, so the class may have members that are not seen.
    has_unseen_members: bool,
    /// It names an interface that is not loaded, be it one without members.
    has_unseen_interface: bool,
    /// Not even the names of those members are known.
    has_unknown_names: bool,
    /// That supertype is a class.
    has_unseen_superclass: bool,
    /// That class may be an exception.
    may_be_throwable: bool,
    direct_supertypes: Vec<ClassId>,
    /// Those that it passes to its members.
    modifiers: Modifiers,
    type_parameters: Vec<Rc<str>>,
    nested: FxHashMap<Rc<str>, ClassId>,
    fields: FxHashMap<Rc<str>, FieldId>,
    methods: FxHashMap<Rc<str>, Vec<MethodId>>,
    constructors: Vec<MethodId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Access {
    Private,
    Package,
    Protected,
    #[default]
    Public,
}

#[derive(Clone, Copy, Default)]
struct FieldFacts {
    access: Access,
    is_spec_visible: bool,
    has_initialiser: bool,
}

#[derive(Clone, Copy, Default)]
struct MethodFacts {
    access: Access,
    is_final: bool,
    is_varargs: bool,
}

struct Checker<'a> {
    program: Program,
    classes: Vec<Rc<ClassFacts>>,
    fields: Vec<FieldFacts>,
    methods: Vec<MethodFacts>,
    library: Rc<FxHashMap<Rc<str>, ClassId>>,
    /// The user's top-level classes, by simple name.
    top_level: FxHashMap<Rc<str>, Vec<ClassId>>,
    imports: Vec<Vec<types::Import<'a>>>,
    /// Classes whose inherited member classes were looked for before their supertypes were known.
    asked_too_early: RefCell<Vec<ClassId>>,
    type_variables: FxHashSet<Rc<str>>,
    placeholders: FxHashMap<(ClassId, Rc<str>), PlaceholderId>,
    /// `in` clauses: a model field, and a field that it covers.
    data_groups: Vec<(FieldId, FieldId)>,
    /// `initially` and `constraint` clauses, each with its class.
    promises: Vec<(ClassId, Written<'a, ast::Clause>)>,
    /// The methods that `set` statements call.
    lemma_calls: Vec<(MethodId, Span)>,
    /// The type that each lambda is given where that is plain to see; `None` for one of the JDK.
    lambda_targets: FxHashMap<Span, Option<ClassId>>,
    guessed_lambdas: FxHashSet<ClassId>,
    /// `\typeof` or `getClass()` is used, so the program can tell one lambda's class from another's.
    compares_classes: bool,
    constants: constants::Pending,
    /// How many nodes have been copied for constructs that mention an operand twice.
    copied: usize,
    cx: Context<'a>,
    diagnostics: Vec<Diagnostic>,
}

/// Adds the units to `base`, which is the library, or is empty when the units are the library.
pub fn check(base: Checked, units: &[&Unit], diagnostics: &mut Vec<Diagnostic>) -> Checked {
    let Checked { program, classes, fields, methods, library } = base;
    let mut checker = Checker {
        program,
        classes,
        fields,
        methods,
        library,
        top_level: FxHashMap::default(),
        imports: Vec::new(),
        asked_too_early: RefCell::default(),
        type_variables: FxHashSet::default(),
        placeholders: FxHashMap::default(),
        data_groups: Vec::new(),
        promises: Vec::new(),
        lemma_calls: Vec::new(),
        lambda_targets: FxHashMap::default(),
        guessed_lambdas: FxHashSet::default(),
        compares_classes: false,
        constants: constants::Pending::default(),
        copied: 0,
        cx: Context::new(ClassId::OBJECT, Locator::default()),
        diagnostics: Vec::new(),
    };
    let classes = checker.declare_classes(units);
    if checker.link_classes(&classes) {
        let members: Vec<_> = classes.iter().map(|class| checker.declare_members(class)).collect();
        checker.link_methods(&classes);
        checker.fold_constants(&members);
        members.iter().for_each(|class| checker.declare_data_groups(class));
        members.iter().for_each(|class| checker.declare_promises(class));
        for class in &members {
            checker.class_specification(class);
            checker.class_code(class);
        }
        classes.iter().for_each(|class| checker.warn_of_unchecked_methods(class.id));
        classes.iter().for_each(|class| checker.declare_hidden_classes(class));
        classes.iter().for_each(|class| checker.declare_throwable_variants(class.id));
        checker.guard_stack_traces();
        checker.check_lemmas();
    }
    diagnostics.append(&mut checker.diagnostics);
    let Checker { program, classes, fields, methods, library, .. } = checker;
    Checked { program, classes, fields, methods, library }
}

const INT: Type = Type::Integer(IntKind::Int);
const BIGINT: Type = Type::Integer(IntKind::Big);
const OBJECT: Type = Type::Class(ClassId::OBJECT);

fn typed(kind: ExprKind, ty: Type, span: Span) -> Expr {
    Expr { kind, ty, span }
}

fn integer(value: i64, span: Span) -> Expr {
    typed(ExprKind::Integer(value.into()), INT, span)
}

fn builtin(builtin: Builtin, args: Vec<Expr>, ty: Type, span: Span) -> Expr {
    typed(ExprKind::Builtin(builtin, args), ty, span)
}

fn binary(left: Expr, op: BinaryOp, operand: Expr, ty: Type, span: Span) -> Expr {
    typed(ExprKind::Binary(Box::new(left), vec![Operation { op, operand, ty: ty.clone() }]), ty, span)
}

fn conjunction(conjuncts: Vec<Expr>, span: Span) -> Expr {
    let mut conjuncts = conjuncts.into_iter();
    let first = conjuncts.next().unwrap_or(typed(ExprKind::Boolean(true), Type::Boolean, span));
    let rest: Vec<_> = conjuncts.map(|operand| Operation { op: BinaryOp::And, operand, ty: Type::Boolean }).collect();
    if rest.is_empty() { first } else { typed(ExprKind::Binary(Box::new(first), rest), Type::Boolean, span) }
}

fn assignment(target: Expr, value: Expr, span: Span) -> Expr {
    let ty = target.ty.clone();
    typed(ExprKind::Assign { target: Box::new(target), op: None, value: Box::new(value) }, ty, span)
}

fn effect(expr: Expr) -> Stmt {
    Stmt { span: expr.span, kind: StmtKind::Expr(expr) }
}

fn unknown(what: impl Into<String>, span: Span) -> Expr {
    typed(ExprKind::Unsupported(what.into()), Type::Unsupported("?".into()), span)
}

fn is_unknown(ty: &Type) -> bool {
    matches!(ty, Type::Unsupported(_))
}

fn is_reference(ty: &Type) -> bool {
    matches!(ty, Type::Class(_) | Type::Array(_) | Type::Null)
}

fn array_of(element: Type) -> Type {
    match element {
        Type::Unsupported(name) => Type::Unsupported(format!("{name}[]").into()),
        _ => Type::Array(Rc::new(element)),
    }
}

/// Why an expression of an unsupported type is unsupported.
fn cause(expr: &Expr) -> String {
    match (&expr.kind, &expr.ty) {
        (ExprKind::Unsupported(what), _) => what.clone(),
        (_, ty) => type_cause(ty),
    }
}

fn type_cause(ty: &Type) -> String {
    match ty {
        Type::Unsupported(name) if &**name != "?" => format!("the type `{name}`"),
        _ => "a value of an unsupported type".into(),
    }
}

/// The unsupported expression that stands for the whole, if one of the parts has an unsupported type.
#[inline(never)]
fn spoiled<'e>(parts: impl IntoIterator<Item = &'e Expr>, span: Span) -> Option<Expr> {
    parts.into_iter().find(|part| is_unknown(&part.ty)).map(|part| unknown(cause(part), span))
}

/// Keeps the rule that an expression of an unsupported type is itself unsupported.
fn sealed(kind: ExprKind, ty: Type, span: Span) -> Expr {
    typed(if is_unknown(&ty) { ExprKind::Unsupported(type_cause(&ty)) } else { kind }, ty, span)
}

impl Checker<'_> {
    fn span(&self, range: ast::Range) -> Span {
        self.cx.at.span(range)
    }

    fn facts(&self, class: ClassId) -> &ClassFacts {
        &self.classes[class.0 as usize]
    }

    fn facts_mut(&mut self, class: ClassId) -> &mut ClassFacts {
        Rc::make_mut(&mut self.classes[class.0 as usize])
    }

    fn class_mut(&mut self, class: ClassId) -> &mut Class {
        Rc::make_mut(&mut self.program.classes[class.0 as usize])
    }

    fn method_mut(&mut self, method: MethodId) -> &mut Method {
        Rc::make_mut(&mut self.program.methods[method.0 as usize])
    }

    fn library_type(&self, name: &str) -> Type {
        Type::Class(self.library[name])
    }

    fn show(&self, ty: &Type) -> String {
        match ty {
            Type::Any => "an element of a `\\seq`".into(),
            _ => format!("`{}`", self.program.type_name(ty)),
        }
    }

    #[cold]
    fn report(&mut self, diagnostic: Diagnostic) -> Expr {
        let expr = unknown("an error", diagnostic.span);
        self.diagnostics.push(diagnostic);
        expr
    }

    #[cold]
    fn error(&mut self, span: Span, message: impl Into<String>) -> Expr {
        self.report(Diagnostic::error(span, message))
    }

    #[cold]
    fn warn(&mut self, span: Span, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::warning(span, message));
    }

    /// Warns of a construct, named by a noun phrase.
    #[cold]
    fn note_unsupported(&mut self, what: impl Into<String>, span: Span) -> Unsupported {
        let what = what.into();
        self.warn(span, format!("{what} is not supported; what depends on it stays open"));
        Unsupported { what, span }
    }

    #[cold]
    fn unsupported(&mut self, what: impl Into<String>, span: Span) -> Expr {
        unknown(self.note_unsupported(what, span).what, span)
    }

    /// Nested copies would grow exponentially, hence the budget.
    fn copy(&mut self, expr: &Expr) -> Expr {
        const BUDGET: usize = 1 << 19;
        if self.copied <= BUDGET {
            expr.walk(&mut |_| self.copied += 1);
            if self.copied <= BUDGET {
                return expr.clone();
            }
            self.error(expr.span, "this is too large once its nested comparisons are written out");
        }
        Expr { ty: expr.ty.clone(), ..unknown("an error", expr.span) }
    }
}
