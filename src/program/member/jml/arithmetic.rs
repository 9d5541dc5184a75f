//! `code_java_math`, `spec_safe_math`, `\bigint_math(…)` and their kin: the arithmetic of a method, a class or an expression.

use crate::dialect::Convention;
use crate::program::Arithmetic;
use crate::program::grouping::{Extent, Grouping, Modifiers};
use crate::program::member::Checker;
use crate::program::member::tree::*;
use crate::program::resolution::Declarations;

fn named(word: &str) -> Option<Arithmetic> {
    match word {
        "java_math" => Some(Arithmetic::Java),
        "safe_math" => Some(Arithmetic::Safe),
        "bigint_math" => Some(Arithmetic::Big),
        _ => None,
    }
}

/// The modifiers of the class and of those around it, the innermost first.
pub(super) fn around<'s, 'a>(
    declared: &'s Declarations,
    sources: &'s Grouping<'a>,
    class: ClassId,
) -> impl Iterator<Item = &'s Modifiers<'a>> {
    declared.outwards(class).filter_map(|own| sources.source(own)).map(|own| &own.modifiers)
}

/// The modifiers outside a method that say how it is verified, or how the constraints which it inherits compute.
pub fn outer_modifiers<'a>(
    declared: &Declarations,
    sources: &Grouping<'a>,
    class: ClassId,
) -> Vec<(ClassId, Extent<'a>)> {
    let owners = declared[class].supertypes.iter().flat_map(|part| declared.outwards(*part));
    let all = owners
        .filter_map(|owner| sources.source(owner))
        .flat_map(|owner| owner.modifiers.all.iter().map(|own| (owner.id, own)));
    all.filter(|(_, own)| own.node.name.text.ends_with("_math") || &*own.node.name.text == "skipesc")
        .map(|(owner, own)| (owner, Extent::new(own.at, own.node.name.range)))
        .collect()
}

impl Checker<'_> {
    fn declared_arithmetic(&self, prefix: &str, class: ClassId, method: Option<MethodId>) -> Option<Arithmetic> {
        let method = method.and_then(|id| self.sources.source(id.class)?.members.methods.get(id.index as usize));
        let all = method.map(|own| &own.modifiers).into_iter().chain(around(self.declared, self.sources, class));
        all.flat_map(|own| &own.all).find_map(|own| named(own.node.name.text.strip_prefix(prefix)?))
    }

    /// For the method, or with `None` for the class's static initialiser.
    pub fn code_arithmetic(&self, class: ClassId, method: Option<MethodId>) -> Option<Arithmetic> {
        self.sources
            .dialect
            .has(Convention::ArithmeticModifiers)
            .then(|| self.declared_arithmetic("code_", class, method))?
    }

    /// That of the specification at hand.
    fn arithmetic(&self) -> Arithmetic {
        let stated = self.cx.arithmetic.or_else(|| self.declared_arithmetic("spec_", self.cx.class, self.cx.method));
        stated
            .filter(|own| *own != Arithmetic::Safe || self.sources.dialect.has(Convention::DefinedSpecifications))
            .unwrap_or(Arithmetic::Big)
    }

    /// The type of a sum or the like in a specification, whose type in Java is `ty`. Only a safe one keeps that.
    pub fn exact_type(&self, ty: Ty) -> Ty {
        if self.arithmetic() == Arithmetic::Safe { ty } else { BIGINT }
    }

    /// The type of a value that cannot overflow itself, and has `ty` in Java. That decides whether arithmetic on it can.
    pub fn operand_type(&self, ty: Ty) -> Ty {
        if self.arithmetic() == Arithmetic::Big { BIGINT } else { ty }
    }

    /// The exact value of a sum or the like, wrapped to its type in Java if the specification asks for that.
    pub fn wrapped(&self, exact: Expr, ty: Ty) -> Expr {
        let wraps =
            self.cx.spec.is_some() && exact.ty == BIGINT && ty != BIGINT && self.arithmetic() == Arithmetic::Java;
        if wraps { cast(exact, ty) } else { exact }
    }

    #[inline(never)]
    pub fn in_arithmetic(&mut self, word: &str, node: &ast::Expr, span: Span) -> Expr {
        if named(word) == Some(Arithmetic::Safe) && !self.sources.dialect.has(Convention::DefinedSpecifications) {
            return self.unsupported("`\\safe_math` outside the OpenJML dialect", span);
        }
        let outside = std::mem::replace(&mut self.cx.arithmetic, named(word));
        let value = self.value(node);
        self.cx.arithmetic = outside;
        value
    }
}
