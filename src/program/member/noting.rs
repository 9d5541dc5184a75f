//! Notes what each name means while a member is checked. Only an editor asks for this, and no verdict depends on it.

use super::context::Role;
use super::names::Meaning;
use super::tree::*;
use super::{Checker, Member};
use crate::program::findings::{Referent, Spot};
use crate::program::grouping::Grouping;
use crate::program::resolution::{Declarations, Origin};

/// The name that stands where completion is asked for.
pub const CURSOR: &str = "lacuna$cursor";

/// Each name in a member with its meaning. Of two at one place, the later is the more exact.
pub fn mentions<'a>(declared: &'a Declarations, sources: &'a Grouping<'a>, member: Member) -> Vec<(Span, Referent)> {
    let checked = Checker::run(declared, sources, member, |checker| {
        checker.findings.mentions = Some(Vec::new());
        match member {
            Member::Class(id) => checker.class(id).placeholders,
            Member::StaticInitialiser(id) => checker.static_initialiser(id).map_or(Vec::new(), |own| own.placeholders),
            Member::Method(id) => match declared[id].origin {
                Origin::Written => checker.method(id).placeholders,
                Origin::DefaultConstructor => checker.default_constructor(id).placeholders,
                _ => Vec::new(),
            },
        }
    });
    let placeholders = checked.value.into_iter().map(|own| (own.span, Referent::Placeholder(own.into())));
    checked.findings.mentions.into_iter().flatten().chain(placeholders).collect()
}

/// What stands behind the casts and the side effects that checking adds.
fn referent(expr: &Expr) -> Option<Referent> {
    Some(match &expr.kind {
        ExprKind::After(_, inner) | ExprKind::Cast(inner) => return referent(inner),
        ExprKind::Field(_, field) => Referent::Field(*field, expr.ty.clone()),
        ExprKind::EnumConstant(class, index) => Referent::EnumConstant(*class, *index),
        ExprKind::Length(_) | ExprKind::Builtin(Builtin::SeqLength, _) => Referent::Length(expr.ty.clone()),
        _ => return None,
    })
}

impl Checker<'_> {
    #[inline(never)]
    pub fn note_meaning(&mut self, node: &ast::Expr, meaning: &Meaning) {
        if self.findings.mentions.is_none() {
            return;
        }
        let (name, binding) = match &node.kind {
            ast::ExprKind::Name(name) => (name, self.cx.scope.named(&name.text).find(|own| self.sees(own.role))),
            ast::ExprKind::Select(_, name) => (name, None),
            _ => return,
        };
        let referent = match (binding, meaning) {
            (Some(binding), _) => Some(Referent::Local(self.cx.locals[binding.local.0 as usize].clone())),
            (_, Meaning::Value(expr)) => referent(expr),
            (_, Meaning::Class(class)) => Some(Referent::Class(*class)),
            _ => None,
        };
        if let Some(referent) = referent {
            self.findings.mention(self.span(name.range), || referent);
        }
    }

    fn sees(&self, role: Role) -> bool {
        role != Role::LocalClass && (self.cx.spec.is_some() || role != Role::Ghost)
    }

    /// If `name` is the cursor, notes what could stand there. `owner` is what stands before its dot.
    #[inline(never)]
    pub fn note_cursor(&mut self, name: &ast::Name, owner: Option<&Meaning>) {
        if self.findings.mentions.is_none() || &*name.text != CURSOR {
            return;
        }
        let visible = self.cx.scope.bindings.iter().rev().filter(|binding| self.sees(binding.role));
        let spot = match owner {
            None => Spot::Alone {
                locals: visible.map(|binding| self.cx.locals[binding.local.0 as usize].clone()).collect(),
                has_this: self.cx.no_this.is_none(),
            },
            Some(Meaning::Value(object)) => Spot::AfterValue(object.ty.clone()),
            Some(Meaning::Super(_, class)) => Spot::AfterValue(self.own_supertype(*class)),
            Some(Meaning::Class(class)) => Spot::AfterClass(*class),
            Some(Meaning::Package(..)) => Spot::AfterValue(Ty::Void),
        };
        let (user, in_jml) = (self.cx.class, self.cx.spec.is_some());
        self.findings.mention(self.span(name.range), || Referent::Cursor { spot, user, in_jml });
    }
}
