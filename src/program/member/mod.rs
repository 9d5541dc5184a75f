//! Checks one member: resolves its names, types it with generics, and erases it. The result is a function of the
//! member's text and of the [`Declarations`] that it looks at, and of nothing else.

mod boxing;
mod calls;
mod class;
mod constants;
mod containers;
mod context;
mod conversions;
mod enclosing;
mod enums;
mod erasure;
mod expressions;
mod floats;
mod flow;
mod folding;
mod intrinsics;
mod iteration;
mod jml;
mod loops;
mod methods;
mod names;
mod noting;
mod operands;
mod operators;
mod overloads;
mod pollution;
mod run_time_types;
mod statements;
mod strings;
mod switches;
mod tree;
mod well_formed;

pub use class::blank_class;
pub use enums::fold_enum_fields;
pub use folding::{data_groups, fold_constants};
pub use jml::class_promises;
pub use methods::implied_method;
pub use noting::{CURSOR, mentions};

use super::findings::{ERRONEOUS, Findings, Vocabulary};
use super::grouping::{Extent, Grouping, Initialiser};
use super::resolution::{Declarations, Origin, TypeScope};
use super::{Class, Method, Placeholder};
use context::{Context, Spec};
use std::cell::Cell;
use tree::*;

/// What can be checked by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Member {
    /// Its header, its fields and its clauses.
    Class(ClassId),
    /// With its contract, its defs, and for a constructor the initialisers that it runs.
    Method(MethodId),
    StaticInitialiser(ClassId),
}

pub struct Checked<T> {
    pub value: T,
    pub findings: Findings,
    pub uses: Uses,
}

/// What a member does that matters to the program as a whole.
#[derive(Clone, Default)]
pub struct Uses {
    /// The type that each lambda is given where that is plain to see; `None` for one of the JDK.
    pub lambda_targets: Vec<(Option<ClassId>, Span)>,
    /// The methods that `set` statements call.
    pub lemma_calls: Vec<(MethodId, Span)>,
    /// It uses `\typeof` or `getClass()`.
    pub compares_classes: bool,
    pub traits: super::Traits,
}

struct Checker<'a> {
    declared: &'a Declarations,
    sources: &'a Grouping<'a>,
    cx: Context<'a>,
    findings: Findings,
    uses: Uses,
    /// Those that the member declares.
    placeholders: Vec<Placeholder>,
    /// The constant variables that have been read before they were evaluated.
    undecided: Vec<FieldId>,
    /// How many more nodes may be copied for constructs that mention an operand twice.
    copies_left: usize,
    /// The expression whose value is only copied or gone over.
    read_once: Option<(Span, bool)>,
    /// The calls that have stood in such a place.
    listed_for_reading: Vec<Span>,
    /// What [`Checker::gain`] has found.
    gained: Cell<super::Traits>,
}

impl<T> Checked<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Checked<U> {
        Checked { value: change(self.value), findings: self.findings, uses: self.uses }
    }
}

impl Member {
    pub fn class(self) -> ClassId {
        let (Member::Class(class) | Member::StaticInitialiser(class) | Member::Method(MethodId { class, .. })) = self;
        class
    }

    /// Adds all the text that checking it reads. Gives the class of each piece that may stand in any of several, since
    /// what the piece means depends on it.
    pub fn text<'a>(self, declared: &Declarations, sources: &Grouping<'a>, text: &mut Vec<Extent<'a>>) -> Vec<ClassId> {
        let class = self.class();
        let (source, members) = (&sources[class], &sources[class].members);
        let initialisers = members.initialisers.iter().map(|initialiser| match initialiser {
            Initialiser::Field(position) => members.fields[*position].extent,
            Initialiser::Block { extent, .. } => *extent,
        });
        match self {
            Member::Class(_) => {
                text.extend(declared.outwards(class).map(|own| sources[own].extent));
                text.extend(members.fields.iter().map(|field| field.extent).chain(initialisers));
                text.extend(members.clauses.iter().map(|clause| clause.extent));
                text.extend(members.data_groups.iter().map(|(_, own)| Extent::new(own.at, own.node.range)));
                text.extend(&members.stated);
                text.dedup_by_key(|extent| (extent.at.file, extent.range));
            }
            Member::StaticInitialiser(_) => text.extend([source.extent].into_iter().chain(initialisers)),
            Member::Method(id) => {
                text.push(members.methods.get(id.index as usize).map_or(source.extent, |method| method.extent));
                text.extend(members.methods.get(id.index as usize).and_then(|method| Some(method.stated?.1)));
                // What a record implies is made of its components.
                text.extend((!source.header.node.components.is_empty()).then_some(source.extent));
                if declared[id].is_constructor {
                    text.extend(initialisers.chain(methods::stack_trace_override(members).map(|own| own.extent)));
                }
            }
        }
        let promises = class_promises(declared, sources, class).filter(|_| matches!(self, Member::Method(_)));
        let lent = promises.map(|(owner, clause)| (owner, clause.extent));
        let (lenders, pieces): (_, Vec<_>) = lent.chain(jml::outer_modifiers(declared, sources, class)).unzip();
        text.extend(pieces);
        lenders
    }
}

pub fn check_class<'a>(declared: &'a Declarations, sources: &'a Grouping<'a>, id: ClassId) -> Checked<Class> {
    Checker::run(declared, sources, Member::Class(id), |checker| checker.class(id))
}

pub fn check_method<'a>(declared: &'a Declarations, sources: &'a Grouping<'a>, id: MethodId) -> Checked<Method> {
    Checker::run(declared, sources, Member::Method(id), |checker| match declared[id].origin {
        Origin::Written => checker.method(id),
        Origin::DefaultConstructor => checker.default_constructor(id),
        Origin::Bridge(_) | Origin::Opaque(_) => implied_method(declared, id, sources[id.class].span()),
    })
}

/// `None` if there is nothing to run.
pub fn check_static_initialiser<'a>(
    declared: &'a Declarations,
    sources: &'a Grouping<'a>,
    id: ClassId,
) -> Checked<Option<Method>> {
    Checker::run(declared, sources, Member::StaticInitialiser(id), |checker| checker.static_initialiser(id))
}

impl<'a> Checker<'a> {
    fn run<T>(
        declared: &'a Declarations,
        sources: &'a Grouping<'a>,
        member: Member,
        work: impl FnOnce(&mut Self) -> T,
    ) -> Checked<T> {
        let mut text = Vec::new();
        member.text(declared, sources, &mut text);
        let length = text.iter().map(|extent| (extent.range.end - extent.range.start) as usize).sum();
        let mut checker = Checker::new(declared, sources, member.class(), length);
        let value = work(&mut checker);
        checker.uses.traits = checker.findings.traits;
        checker.uses.traits.add(checker.gained.get());
        Checked { value, findings: checker.findings, uses: checker.uses }
    }

    /// For text of this length.
    fn new(declared: &'a Declarations, sources: &'a Grouping<'a>, class: ClassId, length: usize) -> Self {
        let cx = Context::new(declared, class, sources[class].header.at);
        let (findings, uses, placeholders, undecided) = Default::default();
        Checker {
            declared,
            sources,
            cx,
            findings,
            uses,
            placeholders,
            undecided,
            read_once: None,
            listed_for_reading: Vec::new(),
            gained: Cell::default(),
            copies_left: 4096 + 8 * length,
        }
    }

    fn span(&self, range: ast::Range) -> Span {
        self.cx.at.span(range)
    }

    fn type_scope(&self) -> TypeScope<'_> {
        let mut scope = TypeScope::of_body(self.declared, self.cx.class);
        scope.in_jml = self.cx.spec.is_some();
        scope.variables = self.cx.method.map_or(&[], |method| &self.declared[method].type_parameters);
        scope.local_classes = &self.cx.scope.local_classes;
        scope
    }

    /// Reads a type as written here.
    #[inline(never)]
    fn with_types<T>(&mut self, read: impl FnOnce(&TypeScope, crate::syntax::Locator, &mut Findings) -> T) -> T {
        let mut findings = std::mem::take(&mut self.findings);
        let result = read(&self.type_scope(), self.cx.at, &mut findings);
        self.findings = findings;
        result
    }

    fn value_type(&mut self, ty: &ast::TypeName, more_dimensions: usize) -> Ty {
        self.check_written(ty);
        of_value(self.with_types(|scope, at, findings| scope.value_type(ty, more_dimensions, at, findings)))
    }

    fn exception_class(&mut self, ty: &ast::TypeName) -> Result<ClassId, super::Unsupported> {
        self.with_types(|scope, at, findings| scope.exception_class(ty, at, findings))
    }

    fn library_type(&self, name: &str) -> Ty {
        Ty::class(self.declared.library[name])
    }

    fn show(&self, ty: &Ty) -> String {
        match ty {
            Ty::Any => "an element of a `\\seq`".into(),
            _ => format!("`{}`", self.declared.show_type(ty)),
        }
    }

    #[cold]
    fn report(&mut self, error: Diagnostic) -> Expr {
        let expr = unknown(ERRONEOUS, error.span);
        self.findings.report(error);
        expr
    }

    #[cold]
    fn error(&mut self, span: Span, message: impl Into<String>) -> Expr {
        self.report(Diagnostic::error(span, message))
    }

    #[cold]
    fn not_found(&mut self, name: &ast::Name, message: String, among: Vocabulary) -> Expr {
        let span = self.span(name.range);
        self.findings.not_found(span, message, &name.text, among);
        unknown(ERRONEOUS, span)
    }

    #[cold]
    fn unsupported(&mut self, what: impl Into<String>, span: Span) -> Expr {
        unknown(self.findings.unsupported(what, span).what, span)
    }

    /// Checks an expression that an error in it spoils as a whole, and nothing around it.
    fn contained(&mut self, ty: Ty, check: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let errors = self.findings.error_count();
        let expr = check(self);
        self.findings.contain_since(errors).map_or(expr, |error| Expr { ty, ..unknown(error.what, error.span) })
    }

    /// Nested copies would grow exponentially, hence the budget.
    fn copy(&mut self, expr: &Expr) -> Expr {
        if self.copies_left > 0 {
            expr.walk(&mut |_| self.copies_left = self.copies_left.saturating_sub(1));
            if self.copies_left > 0 {
                return expr.clone();
            }
            self.error(expr.span, "this is too large once its nested comparisons are written out");
        }
        Expr { ty: expr.ty.clone(), ..unknown(ERRONEOUS, expr.span) }
    }
}
