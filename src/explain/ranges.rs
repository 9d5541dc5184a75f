//! Counterexamples that need an `int` or a `long` outside Java's range, as the mode `math` allows.

use super::interpreter::{ENTRY, Id, Key, Run, Value, World};
use crate::logic::{ElementKind, Range, Role, Symbol, Term};
use crate::program::{IntKind, Type};
use crate::solver::Slot;
use crate::translation::IntMode;
use num_bigint::BigInt;

/// A value that its Java type does not have.
pub struct Outlier {
    /// A noun phrase for what holds it.
    pub holder: String,
    pub value: BigInt,
    pub range: Range,
}

fn java_range(ty: &Type) -> Option<Range> {
    match ty {
        Type::Integer(IntKind::Int) => Some(Range::INT),
        Type::Integer(IntKind::Long) => Some(Range::LONG),
        _ => None,
    }
}

fn variable_range(world: &World, variable: &Symbol) -> Option<Range> {
    let subject = world.subject;
    let key = if variable.role == Role::Constant { &subject.proof.obligation().method } else { &variable.scope };
    let method = &world.program()[subject.definitions.method(key)?];
    let mut namesakes = method.locals.iter().filter(|local| local.name == variable.name);
    java_range(if &*variable.name == "\\result" { &method.result } else { &namesakes.nth(variable.index as usize)?.ty })
}

fn in_variable(world: &World, variable: &Symbol) -> Option<(String, Range)> {
    Some((format!("`{}`", variable.name), variable_range(world, variable)?))
}

fn in_location(run: &Run, object: Id, slot: &Slot) -> Option<(String, Range)> {
    let program = run.world.program();
    match slot {
        Slot::Field(info) => {
            let mut fields = program.fields();
            let field = fields.find(|field| field.name == info.name && program[field.class].key == info.class)?;
            Some((format!("`{}`", field.name), java_range(&field.ty)?))
        }
        Slot::Element(ElementKind::Integer { .. }, _) => match &run.objects.get(&object)?.ty.ty {
            Type::Array(element) => Some(("an array's element".into(), java_range(element)?)),
            _ => None,
        },
        _ => None,
    }
}

/// The first such value among the run's choices, or else among what it has computed.
pub fn outlier(run: &Run) -> Option<Outlier> {
    let world = run.world;
    if world.subject.proof.environment().mode() != IntMode::Math {
        return None;
    }
    let is_large = |value: &Value| matches!(value, Value::Int(value) if i32::try_from(value).is_err());
    let chosen = run.answers.iter().filter(|(_, value)| is_large(value)).map(|(key, value)| {
        let holder = match key {
            Key::Variable(_, variable) => in_variable(world, variable),
            Key::Cell(_, object, slot) => in_location(run, *object, slot),
            Key::Length(_) => Some(("an array's length".into(), Range::INT)),
            _ => None,
        };
        (holder, value)
    });
    let locals = run.variables.iter().filter(|(_, value)| is_large(value));
    let written = run.touched.iter().filter_map(|location| {
        let (value, _) = run.heap.history().find_map(|heap| heap.written.get(location))?;
        is_large(value).then(|| (in_location(run, location.0, &location.1), value))
    });
    let mut held = chosen.chain(locals.map(|(variable, value)| (in_variable(world, variable), value))).chain(written);
    held.find_map(|(holder, value)| match (holder?, value) {
        ((holder, range), Value::Int(value)) if range.wrap(value) != *value => {
            Some(Outlier { holder, value: value.clone(), range })
        }
        _ => None,
    })
}

/// That the parameters, and the fields that the run read from them, have values of their Java types on entry.
pub fn bounds(run: &Run) -> Term {
    let (world, heap) = (run.world, Term::apply(&Symbol::heap().constant(0), &[]));
    let inputs =
        world.inputs.iter().filter_map(|input| Some(Term::apply(input, &[]).within(variable_range(world, input)?)));
    let fields = run.answers.keys().filter_map(|key| {
        let Key::Cell(ENTRY, object, slot @ Slot::Field(field)) = key else { return None };
        let owner = run.input_for(*object).map(|input| Term::apply(input, &[]));
        let owner = if field.is_static { Term::null() } else { owner? };
        let value = heap.select(&owner, &Term::raw(crate::logic::Op::Field(field.clone()), &[]));
        Some(Term::or([
            if field.is_static { Term::falsity() } else { owner.is_null() },
            value.within(in_location(run, *object, slot)?.1),
        ]))
    });
    Term::and(inputs.chain(fields))
}
