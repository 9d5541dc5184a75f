//! Guesses the frame of a loop that has no `assignable`. The guess is not trusted: `loopInvariant` checks it.

use crate::dialect::Convention;
use crate::logic::{
    Block, Call, ElementKind, Modal, Name, Op, Sort, Statement, StatementKind, Substitution, Symbol, Term,
};
use crate::translation::{Environment, IntMode, Obligation};
use StatementKind as S;

/// The locations that a finished iteration may write, evaluated before it, and whether it also creates no object.
pub fn inferred(
    environment: &Environment,
    obligation: &Obligation,
    modal: &Modal,
    repeated: &Statement,
) -> (Term, bool) {
    let mut writes =
        Writes { environment, locations: Vec::new(), assigned: Vec::new(), inlined: Vec::new(), allocates: false };
    repeated.walk(&mut |inner| writes.assigned.extend(inner.assigned().into_iter().cloned()));
    if let S::Loop(repeated) = &repeated.kind {
        writes.collect_repeated(&repeated.body, &mut Vec::new(), Vec::new());
    }
    let written = Term::union(writes.locations.iter().cloned());
    let is_steady = |term: &Term| {
        let mut is_steady = true;
        term.walk(&mut |part| {
            match part.op() {
                Op::Variable(variable) if *variable != Symbol::heap() => {
                    is_steady &= !writes.assigned.contains(variable) && modal.get(variable).is_some();
                }
                Op::Select => is_steady &= !may_hold(&written, part.arg(2)),
                Op::Apply(_) if part.args().iter().any(|arg| arg.sort() == Sort::Heap) => is_steady = false,
                _ => {}
            }
            is_steady
        });
        is_steady
    };
    let allowed = allowed(obligation);
    let knows_rows = environment.dialect().has(Convention::ImpliedLoopInvariants);
    let length = knows_rows.then(|| Op::Length { bounded: environment.mode() != IntMode::Math });
    let frame = match widened(&written, &is_steady, length.as_ref()) {
        None => allowed,
        Some(wide)
            if wide == written
                || obligation.frame == Term::no_locations()
                || includes(&obligation.frame, &modal.evaluate(&wide)) =>
        {
            modal.evaluate(&wide)
        }
        Some(wide) => modal.evaluate(&wide).binary(Op::Intersection, &allowed),
    };
    let is_strict = !writes.allocates && frame == Term::no_locations();
    (environment.without_final_fields(&frame), is_strict)
}

/// A loop may write at most what the method may, and to the objects made since that began.
fn allowed(obligation: &Obligation) -> Term {
    let entry = Term::apply(&Symbol::heap().constant(0), &[]);
    let new_objects = Term::bind(Op::BigUnion, "o", Sort::Ref, |o| {
        Term::ite(&entry.created(o), &Term::no_locations(), &o.unary(Op::AllFields))
    });
    obligation.frame.binary(Op::Union, &new_objects)
}

/// A written frame, in a dialect that cuts it down to the method's.
pub fn narrowed(environment: &Environment, obligation: &Obligation, written: Term) -> Term {
    let is_as_narrow = obligation.frame == Term::all_locations()
        || written == Term::no_locations()
        || includes(&obligation.frame, &written);
    match environment.dialect().has(Convention::IntersectedFrames) && !is_as_narrow {
        true => written.binary(Op::Intersection, &allowed(obligation)),
        false => written,
    }
}

struct Writes<'a> {
    environment: &'a Environment,
    locations: Vec<Term>,
    assigned: Vec<Symbol>,
    inlined: Vec<Name>,
    allocates: bool,
}

impl Writes<'_> {
    /// Passes over the branches that leave the loop, and the stores to `new`, the variables for arrays that this iteration
    /// has made. `labels` are those of the blocks and loops within it.
    fn collect_repeated(&mut self, block: &Block, labels: &mut Vec<u32>, mut new: Vec<Term>) {
        for statement in block {
            let made = match &statement.kind {
                S::Allocate { target, .. } => Some(target),
                S::Assign(target, value) if new.contains(value) => Some(target),
                _ => None,
            };
            statement.walk(&mut |inner| {
                inner.assigned().into_iter().for_each(|own| new.retain(|other| *other != Term::variable(own)))
            });
            new.extend(made.map(Term::variable));
            match &statement.kind {
                S::Store { object, .. } if new.contains(object) => {}
                S::Loop(inner) => {
                    labels.push(inner.exit);
                    self.collect_repeated(&inner.body, labels, new.clone());
                }
                S::If(_, then, otherwise) => {
                    for branch in [then, otherwise] {
                        if !leaves(branch, labels) {
                            self.collect_repeated(branch, labels, new.clone());
                        }
                    }
                }
                S::Labelled(label, body) => {
                    labels.push(*label);
                    self.collect_repeated(body, labels, new.clone());
                }
                _ => self.collect(statement, &Substitution::default()),
            }
        }
    }

    /// `arguments` are the caller's terms for the parameters that the statement's method never assigns.
    fn collect(&mut self, statement: &Statement, arguments: &Substitution) {
        statement.walk(&mut |inner| {
            self.assigned.extend(inner.assigned().into_iter().cloned());
            match &inner.kind {
                S::Store { object, field, .. } => self.add(arguments.apply(&object.binary(Op::Singleton, field))),
                S::Allocate { .. } | S::Try(..) => self.allocates = true,
                S::Call(call) => self.call(call, arguments),
                _ => {}
            }
        });
    }

    fn add(&mut self, locations: Term) {
        if !self.locations.contains(&locations) {
            self.locations.push(locations);
        }
    }

    fn call(&mut self, call: &Call, arguments: &Substitution) {
        let args: Vec<Term> = call.args.iter().map(|arg| arguments.apply(arg)).collect();
        if let Some(Ok(contract)) = self.environment.contract(&call.method).filter(|_| call.by_contract) {
            let values: Substitution = contract.signature.parameters.iter().zip(&args).collect();
            for case in &contract.cases {
                self.allocates |= !case.strictly_nothing;
                self.add(values.apply(&case.frame));
            }
            return;
        }
        let Some(body) = self
            .environment
            .body(&call.method)
            .filter(|_| !self.inlined.contains(&call.method) && self.inlined.len() < 8)
        else {
            return self.add(Term::all_locations());
        };
        let is_new = args.len() < body.parameters.len();
        let mut reassigned = Vec::new();
        for statement in &body.statements {
            statement.walk(&mut |inner| reassigned.extend(inner.assigned().into_iter().cloned()));
        }
        // `null` stands for the new object, whose fields need no permission.
        let args: Vec<Term> = is_new.then(Term::null).into_iter().chain(args).collect();
        let values =
            body.parameters.iter().zip(&args).filter(|(parameter, _)| !reassigned.contains(*parameter)).collect();
        self.allocates |= is_new;
        self.inlined.push(call.method.clone());
        body.statements.iter().for_each(|statement| self.collect(statement, &values));
        self.inlined.pop();
    }
}

/// Whether the block ends in a jump, and has none to these labels.
fn leaves(block: &Block, labels: &[u32]) -> bool {
    let mut stays = false;
    for statement in block {
        statement.walk(&mut |inner| stays |= matches!(inner.kind, S::Break(label) if labels.contains(&label)));
    }
    !stays && block.last().is_some_and(|last| matches!(last.kind, S::Break(_) | S::Return(_) | S::Throw(_)))
}

/// Whether each part of the union `inner` is written out in the union `outer`.
fn includes(outer: &Term, inner: &Term) -> bool {
    match (outer.op(), inner.op()) {
        (_, Op::Union) => inner.args().iter().all(|part| includes(outer, part)),
        (Op::Union, _) => outer.args().iter().any(|part| includes(part, inner)),
        _ => outer == inner,
    }
}

/// Whether the locations are some fields of all objects.
fn is_all_objects(locations: &Term) -> bool {
    *locations.op() == Op::AllObjects || (*locations.op() == Op::Union && locations.args().iter().all(is_all_objects))
}

fn includes_field(locations: &Term, field: &Term) -> bool {
    includes(locations, &field.unary(Op::AllObjects))
}

/// False only if the locations surely have no such field.
fn may_hold(locations: &Term, field: &Term) -> bool {
    match locations.op() {
        Op::NoLocations => false,
        Op::Union => locations.args().iter().any(|part| may_hold(part, field)),
        Op::Singleton => locations.arg(1).op() == field.op(),
        Op::AllObjects => locations.arg(0) == field,
        Op::Difference if includes_field(locations.arg(1), field) => false,
        Op::AllElements(kind) | Op::ElementRange(kind) => *field.op() == Op::Element(*kind),
        _ => true,
    }
}

/// `m[*][*]`, if the array is `m[i]` and the rows of `m` stay the same.
fn all_rows(array: &Term, kind: ElementKind, is_steady: &impl Fn(&Term) -> bool, length: &Op) -> Option<Term> {
    let (Op::Select, [heap, matrix, slot]) = (array.op(), array.args()) else { return None };
    let row = |index: &Term| heap.select(matrix, &index.unary(slot.op().clone()));
    (matches!(slot.op(), Op::Element(_)) && is_steady(&row(&Term::integer(0)))).then(|| {
        Term::bind(Op::BigUnion, "i", Sort::Int, |index| {
            let is_row = index.between(&Term::integer(0), &matrix.unary(length.clone()));
            Term::ite(&is_row, &row(index).unary(Op::AllElements(kind)), &Term::no_locations())
        })
    })
}

/// A set that holds the given one in every iteration, and mentions only steady terms. With the operator for an array's
/// `length`, a row of a matrix stands for that matrix, and not for all arrays.
fn widened(locations: &Term, is_steady: &impl Fn(&Term) -> bool, length: Option<&Op>) -> Option<Term> {
    let inner = |part: usize| widened(locations.arg(part), is_steady, length);
    let elements = |kind| match locations.arg(0) {
        array if is_steady(array) => array.unary(Op::AllElements(kind)),
        array => length.and_then(|length| all_rows(array, kind, is_steady, length)).unwrap_or(Term::all_arrays(kind)),
    };
    match locations.op() {
        Op::AllLocations => None,
        // What is taken away here is the final fields, which the whole guess leaves out too.
        Op::Difference if is_all_objects(locations.arg(1)) => inner(0),
        Op::Union => Some(inner(0)?.binary(Op::Union, &inner(1)?)),
        _ if is_steady(locations) => Some(locations.clone()),
        Op::AllElements(kind) | Op::ElementRange(kind) => Some(elements(*kind)),
        Op::Singleton => match locations.arg(1).op() {
            Op::Element(kind) => Some(elements(*kind)),
            _ => Some(locations.arg(1).unary(Op::AllObjects)),
        },
        _ => None,
    }
}
