//! Reachability, by walking the heap.

use super::{Heap, Id, NULL, Outcome, Run, Value, undecided};
use crate::program::FieldId;
use crate::translation::Path;
use num_traits::Signed;
use std::rc::Rc;

impl Run<'_> {
    /// `rest` are the symbol's arguments after the first object.
    pub(super) fn path(
        &mut self,
        fields: &[FieldId],
        path: Path,
        heap: &Rc<Heap>,
        from: Id,
        rest: &[Value],
    ) -> Outcome<Value> {
        let mut level = Vec::from_iter(Some(from).filter(|from| *from != NULL));
        match (path, rest) {
            (Path::Any, [Value::Ref(to)]) => {
                let mut seen = level.clone();
                while !level.is_empty() && !seen.contains(to) {
                    level = self.successors(fields, heap, &level)?;
                    level.retain(|object| !seen.contains(object));
                    seen.extend(&level);
                }
                Ok(Value::Bool(seen.contains(to)))
            }
            (_, [.., Value::Int(steps)]) => {
                let mut left = steps.clone();
                while left.is_positive() && !level.is_empty() {
                    level = self.successors(fields, heap, &level)?;
                    left -= 1;
                }
                Ok(match rest {
                    [Value::Ref(to), _] => Value::Bool(!steps.is_negative() && level.contains(to)),
                    _ => Value::Ref(level.pop().unwrap_or(NULL)),
                })
            }
            _ => undecided(),
        }
    }

    /// Without `null`. Nothing is known of a field that an object lacks.
    fn successors(&mut self, fields: &[FieldId], heap: &Rc<Heap>, objects: &[Id]) -> Outcome<Vec<Id>> {
        let (definitions, mut found) = (self.world.subject.definitions, Vec::new());
        for (object, field) in objects.iter().flat_map(|object| fields.iter().map(move |field| (*object, *field))) {
            self.spend(4)?;
            if !definitions.program()[self.object(object)?.ty.class()].supertypes.contains(&field.class) {
                return undecided();
            }
            let slot = self.slot(&definitions.field(field))?;
            let value = self.read(heap, object, &slot)?;
            let Value::Ref(next) = self.force(value)? else { return undecided() };
            if next != NULL && !found.contains(&next) {
                found.push(next);
            }
        }
        Ok(found)
    }
}
