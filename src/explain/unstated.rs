//! Invariants that a class seems to keep without stating them, and that a counterexample starts by breaking.
//!
//! The candidates are comparisons between the fields that the counterexample read. One counts if trial runs of each
//! constructor end with it, and those of each method that writes its fields keep it. That is evidence and no proof,
//! so it only ever changes advice.

use super::interpreter::{ENTRY, Id, Key, NULL, Plan, Property, Run, Stop, Value, World};
use super::search::Enumeration;
use crate::logic::{FieldInfo, Name, Op, Role, Shared, Sort, StatementKind, Symbol, Term};
use crate::program::{ClassId, MethodId, Type};
use crate::solver::Slot;
use crate::translation::IntMode;
use indexmap::IndexSet;
use itertools::Itertools;
use num_bigint::BigInt;

/// In the interpreter's steps: for the trials of one method with one candidate, and for all.
const TRIAL: u64 = 8_000;
const TOTAL: u64 = 120_000;
const MOST_FIELDS: usize = 6;
const MOST_NUMBERS: usize = 8;

pub struct Unstated {
    pub class: Name,
    /// The parameter or `this` that lacks it. `None` if it is about static fields.
    pub input: Option<Symbol>,
    /// In JML.
    pub text: String,
    /// Of the state on entry.
    pub assumption: Term,
}

/// A field, with all the code that stores to it.
struct Written {
    field: Shared<FieldInfo>,
    writers: Vec<MethodId>,
    is_array: bool,
}

/// A term or a formula, its text, and the positions of the fields that it reads.
#[derive(Clone)]
struct Phrase {
    term: Term,
    text: String,
    fields: Vec<usize>,
}

impl Phrase {
    fn number(value: impl Into<BigInt>) -> Phrase {
        let value = value.into();
        Phrase { text: value.to_string(), term: Term::integer(value), fields: Vec::new() }
    }

    fn compared(&self, operator: &str, other: &Phrase) -> Phrase {
        let term = match operator {
            "==" => self.term.equals(&other.term),
            "!=" => self.term.equals(&other.term).not(),
            "<=" => self.term.binary(Op::LessEqual, &other.term),
            "<" => self.term.binary(Op::Less, &other.term),
            ">=" => self.term.binary(Op::GreaterEqual, &other.term),
            _ => self.term.binary(Op::Greater, &other.term),
        };
        let fields = [&self.fields[..], &other.fields].concat();
        Phrase { term, text: format!("{} {operator} {}", self.text, other.text), fields }
    }
}

struct Guesser<'a> {
    world: &'a World<'a>,
    object: Symbol,
    fuel: u64,
}

/// One that the run's input breaks.
pub fn unstated(run: &mut Run) -> Option<Unstated> {
    let mut guesser =
        Guesser { world: run.world, object: Symbol::simple("object", Role::Temporary, Sort::Ref), fuel: TOTAL };
    let read = run.touched.iter().filter_map(|(object, slot)| match slot {
        Slot::Field(field) if run.answers.contains_key(&Key::Cell(ENTRY, *object, slot.clone())) => {
            Some((*object, guesser.creator(run, *object, field)?, field.clone()))
        }
        _ => None,
    });
    let read = read.collect_vec();
    let owners: IndexSet<(Id, ClassId)> = read.iter().map(|(object, class, _)| (*object, *class)).collect();
    owners.into_iter().find_map(|(object, class)| {
        let own = read.iter().filter(|(other, of, _)| (*other, *of) == (object, class));
        let fields = own.filter_map(|(.., field)| guesser.written(field)).take(MOST_FIELDS).collect_vec();
        guesser.guess(run, object, class, &fields)
    })
}

impl Guesser<'_> {
    /// The class whose constructors, or whose static initialiser, give the location its first value.
    fn creator(&self, run: &Run, object: Id, field: &FieldInfo) -> Option<ClassId> {
        if object != NULL {
            return run.input_for(object).and(run.objects.get(&object)).map(|object| object.ty.class());
        }
        self.world.program().classes().find(|(_, class)| class.key == field.class).map(|(id, _)| id)
    }

    /// `None` if no code gives the field a value, or if some gives it one from outside the object.
    fn written(&self, field: &Shared<FieldInfo>) -> Option<Written> {
        let (program, environment) = (self.world.program(), self.world.subject.proof.environment());
        let (mut writers, mut is_shared) = (Vec::new(), false);
        for (id, method) in program.methods().filter(|(_, it)| !program.is_library(it.class)) {
            for statement in environment.body(&method.key).iter().flat_map(|body| &body.statements) {
                statement.walk(&mut |inner| {
                    if let StatementKind::Store { object, field: target, .. } = &inner.kind
                        && *target.op() == Op::Field(field.clone())
                    {
                        is_shared |=
                            !field.is_static && !matches!(object.op(), Op::Variable(it) if &*it.name == "this");
                        writers.push(id);
                    }
                });
            }
        }
        let declared = program.fields().find(|it| it.name == field.name && program[it.class].key == field.class)?;
        let is_array = matches!(declared.ty, Type::Array(_));
        (!is_shared && !writers.is_empty()).then(|| Written { field: field.clone(), writers, is_array })
    }

    /// The integer literals in some bodies.
    fn numbers(&self, methods: impl IntoIterator<Item = MethodId>) -> Vec<BigInt> {
        let (program, environment) = (self.world.program(), self.world.subject.proof.environment());
        let mut numbers = IndexSet::new();
        for body in methods.into_iter().filter_map(|id| environment.body(&program[id].key)) {
            for statement in &body.statements {
                statement.walk(&mut |inner| {
                    for term in inner.terms() {
                        term.walk(&mut |part| {
                            numbers.extend(part.as_integer().cloned());
                            !matches!(part.op(), Op::Label(_))
                        });
                    }
                });
            }
        }
        numbers.into_iter().take(MOST_NUMBERS).collect()
    }

    /// Those that say most come first.
    fn candidates(&self, fields: &[Written]) -> Vec<Phrase> {
        let bounded = self.world.subject.proof.environment().mode() != IntMode::Math;
        let (mut found, mut quantities, mut references) = (Vec::new(), Vec::new(), Vec::new());
        for (position, Written { field, is_array, .. }) in fields.iter().enumerate() {
            let owner = if field.is_static { Term::null() } else { Term::variable(&self.object) };
            let value = Term::heap().select(&owner, &Term::raw(Op::Field(field.clone()), &[]));
            let phrase = |term: Term, text: String| Phrase { term, text, fields: vec![position] };
            let name = &field.name;
            match field.sort {
                Sort::Int => quantities.push(phrase(value, name.to_string())),
                Sort::Bool => found.extend([phrase(value.not(), format!("!{name}")), phrase(value, name.to_string())]),
                Sort::Ref => {
                    found.push(phrase(value.not_null(), format!("{name} != null")));
                    quantities.extend(
                        is_array.then(|| phrase(value.unary(Op::Length { bounded }), format!("{name}.length"))),
                    );
                    references.push(phrase(value, name.to_string()));
                }
                _ => {}
            }
        }
        let numbers = self.numbers(fields.iter().flat_map(|field| field.writers.clone()).unique());
        let numbers = numbers.into_iter().map(Phrase::number).collect_vec();
        let (zero, pairs) = ([Phrase::number(0)], || quantities.iter().permutations(2));
        let with = |operator: &'static str, others: &[Phrase]| {
            quantities
                .iter()
                .cartesian_product(others)
                .map(|(left, right)| left.compared(operator, right))
                .collect_vec()
        };
        found.extend([with("==", &numbers), with(">", &zero), with(">=", &zero)].concat());
        for operator in ["==", "<", "<="] {
            found.extend(pairs().map(|pair| pair[0].compared(operator, pair[1])));
        }
        found.extend([with("<", &numbers), with("<=", &numbers), with(">=", &numbers), with("!=", &zero)].concat());
        found.extend(references.iter().combinations(2).map(|pair| pair[0].compared("!=", pair[1])));
        found
    }

    fn guess(&mut self, run: &mut Run, object: Id, class: ClassId, fields: &[Written]) -> Option<Unstated> {
        let program = self.world.program();
        let creators = match object {
            NULL => Vec::from_iter(program[class].static_initialiser),
            _ => program[class].methods.iter().copied().filter(|id| program[*id].is_constructor).collect(),
        };
        let changes = |id: &MethodId| match object {
            NULL => !creators.contains(id),
            _ => !program[*id].is_constructor && program[class].supertypes.contains(&program[*id].class),
        };
        let kept = self.candidates(fields).into_iter().filter(|_| !creators.is_empty()).find(|candidate| {
            let property = Property { object: self.object.clone(), formula: candidate.term.clone() };
            let writers = candidate.fields.iter().flat_map(|at| fields[*at].writers.clone()).unique();
            run.began_without(&property, Value::Ref(object))
                && creators.iter().all(|id| self.is_kept(*id, true, &property))
                && writers.filter(changes).all(|id| self.is_kept(id, false, &property))
        })?;
        let input = run.input_for(object).filter(|_| object != NULL).cloned();
        let owner = input.as_ref().map(|input| Term::apply(input, &[]));
        let heap = Term::apply(&Symbol::heap().constant(0), &[]);
        let holds = kept.term.with_variables(|it| if *it == self.object { owner.clone() } else { Some(heap.clone()) });
        let assumption = owner.map_or(holds.clone(), |owner| owner.has_tag(&program[class].key).implies(&holds));
        Some(Unstated { class: program[class].name.clone(), input, text: kept.text, assumption })
    }

    /// Whether some trial run ended, and each that did ended with the property.
    fn is_kept(&mut self, method: MethodId, creates: bool, property: &Property) -> bool {
        let Some(reserve) = self.fuel.checked_sub(TRIAL) else { return false };
        let mut numbers = self.numbers([method]);
        property.formula.walk(&mut |part| {
            numbers.extend(part.as_integer().cloned());
            true
        });
        let numbers = numbers.into_iter().flat_map(|it| [&it - 1, &it + 1, it]).collect();
        let (mut trials, mut has_ended) = (Enumeration::around(Plan { numbers, ..Plan::default() }), false);
        while self.fuel > reserve
            && let Some(picks) = trials.advance()
        {
            let mut run = Run::new(self.world, &trials.plan, TRIAL);
            let outcome = run.keeps(method, creates, property);
            self.fuel = self.fuel.saturating_sub(1 + TRIAL - run.fuel);
            match outcome {
                Ok(true) => has_ended = true,
                Ok(false) | Err(Stop::Exhausted) => return false,
                Err(_) => {}
            }
            let options = run.options;
            trials.extend(&picks, &options);
        }
        has_ended
    }
}
