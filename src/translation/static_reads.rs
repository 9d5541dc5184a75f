//! The static fields on which a static invariant may depend.

use super::Translator;
use super::deeds::class_in;
use crate::program::{Builtin, ClassId, Expr, ExprKind, FieldId, MethodId};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Dependency {
    StaticInvariant(ClassId),
    /// That of any instance of the class.
    Invariant(ClassId),
    Field(FieldId),
    Method(MethodId),
}

impl Translator {
    /// Through other invariants, model fields and calls too.
    pub(super) fn read_by_static_invariant(&self, class: ClassId) -> Vec<FieldId> {
        let mut found = IndexSet::<_, FxBuildHasher>::from_iter([Dependency::StaticInvariant(class)]);
        let mut next = 0;
        while let Some(&dependency) = found.get_index(next) {
            found.extend(self.next_to(dependency));
            next += 1;
        }
        found.into_iter().filter_map(|own| if let Dependency::Field(id) = own { Some(id) } else { None }).collect()
    }

    fn next_to(&self, dependency: Dependency) -> Vec<Dependency> {
        let (mut found, mut fields) = (Vec::new(), Vec::new());
        let mut note = |expr: &Expr| match &expr.kind {
            ExprKind::Field(_, id) => found.push(Dependency::Field(*id)),
            ExprKind::StaticInvariantFor(class) => found.push(Dependency::StaticInvariant(*class)),
            ExprKind::Builtin(Builtin::InvariantFor, args) => {
                found.extend(class_in(&args[0].ty).map(Dependency::Invariant))
            }
            _ => found.extend(self.called_by(expr).into_iter().map(Dependency::Method)),
        };
        let mut clauses = Vec::new();
        match dependency {
            Dependency::StaticInvariant(class) => {
                clauses.extend(&self.program[class].static_invariants);
                fields.extend(self.non_null_fields(class, true));
                fields.extend(self.initial_values(class).map(|(id, _)| id).filter(|id| self.program[*id].is_final));
            }
            Dependency::Invariant(class) => {
                for part in self.members(class).iter().flat_map(|member| &self.program[*member].supertypes) {
                    clauses.extend(&self.program[*part].invariants);
                    fields.extend(self.parts(*part, false).iter());
                }
            }
            Dependency::Field(field) => {
                let all = self.subclasses(field.class).flat_map(|class| &self.program[class].represents);
                all.filter(|clause| clause.field == field).for_each(|clause| clause.expr.walk(&mut note));
            }
            Dependency::Method(id) => {
                let method = &self.program[id];
                method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut note));
                method.cases.iter().flat_map(|case| self.case_exprs(case)).for_each(|expr| expr.walk(&mut note));
            }
        }
        clauses.into_iter().filter_map(|clause| self.clause_expr(clause)).for_each(|expr| expr.walk(&mut note));
        let parts = fields.iter().filter(|id| self.parts(id.class, self.program[**id].is_static).contains(id));
        found.extend(parts.filter_map(|id| class_in(&self.program[*id].ty)).map(Dependency::Invariant));
        found.extend(fields.into_iter().map(Dependency::Field));
        found
    }
}
