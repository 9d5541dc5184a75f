//! The words for [`Intrinsic`]s, which only the built-in library may use.

use super::boxing::intrinsic;
use super::tree::*;
use super::{Checker, Spec};
use crate::program::Intrinsic;

impl Checker<'_> {
    /// `None` for any other word.
    #[inline(never)]
    pub fn library_operator(&mut self, call: &ast::Call, span: Span) -> Option<Expr> {
        let operator = match &call.name.text[1..] {
            _ if !self.declared.is_library(self.cx.class) => return None,
            "spec" => Intrinsic::Specification,
            "unboxed" | "rank" => Intrinsic::Unboxed,
            "boxed" => Intrinsic::Boxed(self.cx.class),
            "code" => Intrinsic::Code,
            "sqrt" => Intrinsic::SquareRoot,
            "floor" => Intrinsic::Floor,
            "key" => Intrinsic::Key,
            "position" => Intrinsic::Position,
            "is_plain" => Intrinsic::IsPlain,
            "prints_plainly" => Intrinsic::PrintsPlainly,
            "compares_plainly" => Intrinsic::ComparesPlainly,
            "is_fixed" => Intrinsic::IsFixed,
            "may_shrink" => Intrinsic::MayShrink,
            _ => return None,
        };
        let value = |node| match operator {
            Intrinsic::Specification => self.in_spec(Spec::Statement, |this| this.value(node)),
            _ => self.value(node),
        };
        let args: Vec<Expr> = call.args.iter().map(value).collect();
        if &*call.name.text == "\\rank" {
            let objects = args.into_iter().map(|arg| cast(arg, OBJECT)).collect();
            return Some(intrinsic(operator, objects, BIGINT, span));
        }
        let ty = match operator {
            Intrinsic::Specification | Intrinsic::SquareRoot | Intrinsic::Floor => args[0].ty.clone(),
            Intrinsic::Unboxed => self.content_of(&args[0].ty)?,
            Intrinsic::Boxed(class) => Ty::class(class),
            Intrinsic::Code | Intrinsic::Position => BIGINT,
            Intrinsic::Key => OBJECT,
            _ => Ty::Boolean,
        };
        Some(intrinsic(operator, args, ty, span))
    }
}
