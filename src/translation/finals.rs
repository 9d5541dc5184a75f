//! Final fields. Only the code of their own constructors and initialisers assigns them, and no contract or loop
//! specification stands for that code: `super(…)` and `this(…)` run the body, and `new` makes another object.

use super::Translator;
use super::formula::Scope;
use crate::logic::{Contains, Op, Term};
use crate::program::{FieldId, FieldKind};
use itertools::Itertools;

impl Translator {
    /// The locations of all final fields.
    pub(super) fn final_locations(&self) -> &Term {
        self.facts
            .final_locations
            .get_or_init(|| {
                let fields = self.user_classes().flat_map(|class| self.program[class].fields.iter().copied());
                let finals = fields.filter(|id| {
                    let field = &self.program[*id];
                    field.is_final && field.kind != FieldKind::Model && field.constant.is_none()
                });
                let each = finals.map(|id| self.field(id).unary(Op::AllObjects));
                each.tree_reduce(|left, right| left.binary(Op::Union, &right)).unwrap_or_else(Term::no_locations)
            })
            .whole()
    }

    /// The part of a frame that can change. One that lists its locations one by one is taken at its word.
    pub(super) fn without_final_fields(&self, frame: &Term) -> Term {
        fn is_listed(frame: &Term) -> bool {
            match frame.op() {
                Op::Union => frame.args().iter().all(is_listed),
                Op::NoLocations | Op::Singleton | Op::AllElements(_) | Op::ElementRange(_) => true,
                _ => false,
            }
        }
        if is_listed(frame) { frame.clone() } else { frame.binary(Op::Difference, self.final_locations()) }
    }

    /// The value of a `static final` ghost field whose initialiser reads no field. Like one of Java's constants, it has
    /// that value from the start.
    pub(super) fn ghost_constant(&self, id: FieldId) -> Option<Term> {
        let field = &self.program[id];
        if field.kind != FieldKind::Ghost || !field.is_static || !field.is_final {
            return None;
        }
        let (_, given) = self.initial_values(field.class).find(|(other, _)| *other == id)?;
        let mut reads_only_earlier = true;
        given.walk(&mut |part| {
            if let crate::program::ExprKind::Field(_, other) = part.kind {
                reads_only_earlier &= self.program[other].class == field.class && self.program[other].span < field.span;
            }
        });
        let initialiser = self.program[field.class].static_initialiser.filter(|_| reads_only_earlier)?;
        self.ghost_constants.get(&id, || {
            let owner = self.owner(format!("constant {}.{}", self.program[field.class].key, field.name));
            let scope = Scope::new(self, &owner, &self.program[initialiser].locals, self.locals(initialiser));
            scope.term(given).ok().filter(|value| !value.contains(Contains::Variable))
        })
    }
}
