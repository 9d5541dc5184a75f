//! The fields of an enum, whose values are constants: a read chooses among them by the ordinal.

use super::Checker;
use super::tree::*;
use crate::program::ClassKind;
use crate::program::findings::Findings;
use crate::program::grouping::Grouping;
use crate::program::resolution::{Constancy, Constant, Declarations};

pub fn fold_enum_fields(declared: &mut Declarations, sources: &Grouping, findings: &mut Findings) {
    for source in &sources.classes {
        let fields = (declared[source.id].kind == ClassKind::Enum).then(|| source.enum_fields()).flatten();
        for (position, argument) in fields.into_iter().flatten() {
            let field = FieldId { class: source.id, index: position as u32 };
            let constructors = declared.of(source.id).constructors.iter();
            let mut parameters =
                constructors.filter(|own| !declared[**own].is_model).flat_map(|own| &declared[*own].parameters);
            let Some(parameter) = parameters.nth(argument) else { continue };
            let mut checker = Checker::new(declared, sources, source.id, 0);
            let value = |given: &Vec<ast::Expr>| {
                let passed = checker.expect(&given[argument], &parameter.ty);
                let stored = checker.convert(passed, &declared[field].ty);
                checker.constant(&stored).ok_or(stored.span)
            };
            match source.header.node.arguments.iter().map(value).collect() {
                Ok(values) => declared.set_constancy(field, Constancy::PerConstant(values)),
                Err(span) => findings.error(span, format!("this is no value for `{}`", declared[field].name)),
            }
        }
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub fn enum_field(&mut self, read: Expr, values: &[Constant]) -> Expr {
        let Expr { kind: ExprKind::Field(Some(object), _), ty, span } = read else { return read };
        self.by_ordinal(object, values, ty, span)
    }

    /// `object.name()`
    pub fn enum_name(&mut self, object: Expr, class: ClassId, span: Span) -> Expr {
        let names =
            self.declared[class].enum_constants.iter().map(|name| Constant::Text(name.encode_utf16().collect()));
        let (names, string): (Vec<_>, _) = (names.collect(), self.library_type("String"));
        spoiled([&object], span).unwrap_or_else(|| self.by_ordinal(Box::new(object), &names, string, span))
    }

    fn by_ordinal(&mut self, mut object: Box<Expr>, values: &[Constant], ty: Ty, span: Span) -> Expr {
        let mut stmts = Vec::new();
        let is_simple = matches!(object.kind, ExprKind::This | ExprKind::Local(_) | ExprKind::EnumConstant(..));
        if !is_simple && self.cx.spec.is_none() {
            let held = self.cx.hold("constant", *object, &mut stmts);
            *object = self.cx.read(held, span);
        }
        let literal = |value: &Constant| Box::new(value.clone().literal(ty.clone(), span));
        let Some(last) = values.last() else { return unknown("a field of an enum without constants", span) };
        // With one constant there is a test all the same, since the object may be null.
        let tested = values.iter().enumerate().take((values.len() - 1).max(1));
        let choice = tested.rfold(*literal(last), |rest, (ordinal, value)| {
            let own = typed(ExprKind::Ordinal(Box::new(self.copy(&object))), INT, span);
            let is_it = binary(own, BinaryOp::Equal, integer(ordinal as i64, span), Ty::Boolean, span);
            typed(ExprKind::Conditional(Box::new(is_it), literal(value), Box::new(rest)), ty.clone(), span)
        });
        if stmts.is_empty() { choice } else { typed(ExprKind::After(stmts, Box::new(choice)), ty, span) }
    }
}
