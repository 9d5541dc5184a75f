//! KeY's `\reach`, `\reachLocs` and `\all_objects`, whose first argument names fields and no particular object.

use crate::program::FieldKind;
use crate::program::member::Checker;
use crate::program::member::tree::*;
use ast::ExprKind as Syntax;

const LISTS: [&str; 5] = ["\\set_union", "\\locset", "\\storeref", "\\singleton", "\\all_objects"];

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn over_fields(&mut self, call: &ast::Call, span: Span) -> Expr {
        let (operator, objects, ty, usage) = match &*call.name.text {
            "\\reach" => {
                (Builtin::Reach, 2, Ty::Boolean, "`\\reach(field, from, to)`, with or without a number of steps")
            }
            "\\reachLocs" => (
                Builtin::ReachLocations,
                1,
                Ty::LocSet,
                "`\\reachLocs(field, from)`, with or without a number of steps",
            ),
            _ => (Builtin::AllObjects, 0, Ty::LocSet, "`\\all_objects(field)`"),
        };
        let is_path = operator != Builtin::AllObjects;
        if !(objects + 1..=objects + 1 + usize::from(is_path)).contains(&call.args.len()) {
            return self.error(span, format!("this is written {usage}"));
        }
        let (mut fields, no_this) = (Vec::new(), self.cx.no_this.take());
        self.fields_in(&call.args[0], is_path, &mut fields);
        self.cx.no_this = no_this;
        let mut args = vec![spoiled(&fields, span).unwrap_or(builtin(Builtin::SetUnion, fields, Ty::LocSet, span))];
        for (position, node) in call.args[1..].iter().enumerate() {
            args.push(self.expect(node, &if position < objects { OBJECT } else { BIGINT }));
        }
        spoiled(&args, span).unwrap_or(builtin(operator, args, ty, span))
    }

    fn fields_in(&mut self, node: &ast::Expr, is_path: bool, fields: &mut Vec<Expr>) {
        if let Syntax::Backslash(call) = &node.kind
            && LISTS.contains(&&*call.name.text)
        {
            return call.args.iter().for_each(|part| self.fields_in(part, is_path, fields));
        }
        let place = self.place(node);
        fields.push(match place.kind {
            ExprKind::Field(Some(_), id)
                if self.declared[id].kind != FieldKind::Model && (is_reference(&place.ty) || !is_path) =>
            {
                typed(ExprKind::FieldLocation(None, id), Ty::LocSet, place.span)
            }
            ExprKind::Unsupported(what) => unknown(what, place.span),
            _ if is_path => self.unsupported("a path along anything but fields that hold objects", place.span),
            _ => self.error(place.span, "expected a field of an object here"),
        });
    }
}
