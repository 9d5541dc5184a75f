//! The order of the `accessible` clauses. The proof of one may use those before it, so any order is sound. In this one,
//! a clause comes after those on what its subject is defined by, and otherwise where it is written.

use super::facts::Table;
use super::{DutyKind, Translator};
use crate::logic::Name;
use crate::program::{Builtin, ClassId, Clause, Expr, ExprKind, FieldId, FieldKind, MethodId, Type};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Notion {
    Field(FieldId),
    /// What this very class declares.
    Invariant(ClassId),
    Query(MethodId),
}

impl Translator {
    /// By the id of a clause's duty, its place in the order.
    pub(super) fn accessible_ranks(&self) -> Table<'_, Name, usize> {
        self.facts.accessible_ranks.get_or_init(|| self.accessible_order().into_iter().cloned().zip(0..).collect())
    }

    fn accessible_order(&self) -> Vec<&Name> {
        let subject = |kind: &DutyKind| match *kind {
            DutyKind::Accessible(class, index) => {
                Some(self.program[class].accessible[index].field.map_or(Notion::Invariant(class), Notion::Field))
            }
            DutyKind::MethodAccessible(case) => Some(Notion::Query(self.query_root(case.method))),
            _ => None,
        };
        let duties = self.duties().all().iter();
        let clauses: Vec<(&Name, Notion)> = duties.filter_map(|duty| Some((&duty.id, subject(&duty.kind)?))).collect();
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<(Notion, bool)> = clauses.iter().rev().map(|(_, notion)| (*notion, false)).collect();
        while let Some((notion, is_done)) = pending.pop() {
            if is_done {
                order.extend(clauses.iter().filter(|(_, own)| *own == notion).map(|(id, _)| *id));
            } else if seen.insert(notion) {
                pending.push((notion, true));
                pending.extend(self.defining_notions(notion).into_iter().rev().map(|other| (other, false)));
            }
        }
        order
    }

    /// The parts of the invariant of an instance of the class.
    fn invariant_parts(&self, class: ClassId) -> Vec<ClassId> {
        self.members(class).iter().flat_map(|member| self.program[*member].supertypes.iter().copied()).collect()
    }

    fn defining_notions(&self, notion: Notion) -> Vec<Notion> {
        let mut found = Vec::new();
        let mut note = |expr: &Expr| match &expr.kind {
            ExprKind::Field(_, id) if self.program[*id].kind == FieldKind::Model => found.push(Notion::Field(*id)),
            ExprKind::Call { method, .. } if self.is_users(*method) => {
                found.push(Notion::Query(self.query_root(*method)))
            }
            ExprKind::Builtin(Builtin::InvariantFor, args) => {
                if let Type::Class(class) = args[0].ty {
                    found.extend(self.invariant_parts(class).into_iter().map(Notion::Invariant))
                }
            }
            _ => {}
        };
        match notion {
            Notion::Field(field) => {
                let clauses = self.user_classes().flat_map(|class| &self.program[class].represents);
                clauses.filter(|clause| clause.field == field).for_each(|clause| clause.expr.walk(&mut note));
            }
            Notion::Invariant(class) if self.program.is_library(class) => {}
            Notion::Invariant(class) => {
                for clause in self.invariant_parts(class).into_iter().flat_map(|part| &self.program[part].invariants) {
                    if let Clause::Concrete { expr, .. } = clause {
                        expr.walk(&mut note);
                    }
                }
            }
            Notion::Query(root) => {
                let bodies = self.family(root).into_iter().flat_map(|id| self.program[id].body.iter().flatten());
                bodies.for_each(|statement| statement.walk(&mut |_| {}, &mut note));
            }
        }
        found
    }
}
