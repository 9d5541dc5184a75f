//! The meaning of a name on its own: a constant, a variable, a heap or a type.

use super::mistake::Mistake;
use super::reader::{Fit, Heaps, Read, Reader};
use crate::kernel::Proof;
use crate::logic::print::{sort_name, subscript};
use crate::logic::{Domain, ElementKind, Op, Role, Sort, Symbol, Term};
use crate::manual::state::last_program;
use crate::program::{ClassId, IntKind, Type};

const SORTS: [Sort; 9] =
    [Sort::Bool, Sort::Int, Sort::Ref, Sort::Heap, Sort::Field, Sort::LocSet, Sort::Seq, Sort::Any, Sort::Tag];
const MOST_DIMENSIONS: usize = 8;

/// `i` and 3, of `i₃`, `i_3` or `i3`.
fn numbered(name: &str) -> Option<(&str, u32)> {
    let digit =
        |character: char| character.to_digit(10).or((character as u32).checked_sub('₀' as u32).filter(|it| *it < 10));
    let stem = name.trim_end_matches(|character| digit(character).is_some());
    let number =
        name[stem.len()..].chars().try_fold(0u32, |number, it| number.checked_mul(10)?.checked_add(digit(it)?))?;
    (stem != name).then(|| (stem.strip_suffix('_').unwrap_or(stem), number))
}

impl Reader<'_> {
    pub(super) fn named(&mut self, name: &str, heaps: &Heaps, column: usize) -> Read {
        let tag = name.strip_prefix("\\type(").and_then(|rest| rest.strip_suffix(')'));
        let keyword = match name {
            "true" | "false" => Some(Term::boolean(name == "true")),
            "null" => Some(Term::null()),
            "\\nothing" => Some(Term::no_locations()),
            "\\everything" => Some(Term::all_locations()),
            "\\seq_empty" => Some(Term::raw(Op::SeqOf, &[])),
            "\\no_new_objects" => Some(Term::no_allocation(&heaps[1], &heaps[0])),
            _ => tag
                .filter(|tag| self.type_named(tag.trim_start_matches("some ")).is_some())
                .map(|tag| Term::raw(Op::Tag(tag.into()), &[])),
        };
        if let Some(value) = keyword.or_else(|| self.value(name, &heaps[0])) {
            return Ok(value);
        }
        if let Some(member) = self.own_member(name, heaps, column) {
            return member;
        }
        let (stem, is_numbered) = numbered(name).map_or((name, false), |(stem, _)| (stem, true));
        let is_alike = |(symbol, _): &(&Symbol, &str)| symbol.role == Role::Constant && *symbol.name == *stem;
        let alike: Vec<_> = self.names.symbols().filter(is_alike).collect();
        match alike[..] {
            [(only, _)] if !is_numbered || self.fit == Fit::Moved => Ok(Term::apply(only, &[])),
            [] => Err(Mistake::new(column, format!("nothing is called `{name}` in this goal"))),
            _ => {
                let spellings: Vec<String> =
                    alike.iter().take(6).map(|(_, spelling)| format!("`{spelling}`")).collect();
                Err(Mistake::new(column, format!("this goal has no `{name}`, but has {}", spellings.join(", "))))
            }
        }
    }

    /// A bound variable, a constant, a heap, or the value that a program variable has reached.
    pub(super) fn value(&self, name: &str, heap: &Term) -> Option<Term> {
        if let Some(variable) = self.bound.iter().rfind(|variable| *variable.name == *name) {
            return Some(Term::variable(variable));
        }
        let on_entry = |name: &str| {
            let start = last_program(self.subject.proof, Proof::ROOT)?;
            start.variables.iter().position(|variable| *variable.name == *name).map(|at| start.values[at].clone())
        };
        let spelt = |name: &str| {
            let short =
                self.names.abbreviations().find(|(_, spelling)| *spelling == name).map(|(term, _)| term.clone());
            let mut symbols =
                self.names.symbols().filter(|(it, spelling)| *spelling == name && it.parameters.is_empty());
            short.or_else(|| {
                symbols.find_map(|(symbol, _)| match symbol.role {
                    Role::Local | Role::Temporary => self.state.as_ref()?.get(symbol).cloned(),
                    _ => Some(Term::apply(symbol, &[])),
                })
            })
        };
        let in_state = || {
            let state = self.state.as_ref()?;
            state.variables.iter().rposition(|variable| *variable.name == *name).map(|at| state.values[at].clone())
        };
        let is_old = heap == self.names.entry_heap() && heap != self.names.current_heap();
        (is_old.then(|| on_entry(name)).flatten())
            .or_else(|| spelt(name))
            .or_else(|| (name == "heap").then(|| heap.clone()))
            .or_else(in_state)
            .or_else(|| match numbered(name)? {
                (stem, 0) => spelt(&format!("{stem}₀")).or_else(|| on_entry(stem)),
                (stem, number) => spelt(&format!("{stem}{}", subscript(number))),
            })
    }

    pub(super) fn class_named(&self, name: &str) -> Option<ClassId> {
        let classes = self.subject.definitions.program().classes();
        let by_key = classes.clone().filter(|(_, class)| *class.key == *name).last();
        by_key.or_else(|| classes.filter(|(_, class)| *class.name == *name).last()).map(|(id, _)| id)
    }

    pub(super) fn type_named(&self, name: &str) -> Option<Type> {
        let element = name.trim_end_matches("[]");
        let dimensions = Some((name.len() - element.len()) / 2).filter(|count| *count <= MOST_DIMENSIONS)?;
        let element = match element {
            "boolean" => Type::Boolean,
            "byte" => Type::Integer(IntKind::Byte),
            "short" => Type::Integer(IntKind::Short),
            "char" => Type::Integer(IntKind::Char),
            "int" => Type::Integer(IntKind::Int),
            "long" => Type::Integer(IntKind::Long),
            "\\bigint" => Type::Integer(IntKind::Big),
            "float" => Type::Float(crate::ieee::Format::Single),
            "double" => Type::Float(crate::ieee::Format::Double),
            class => Type::Class(self.class_named(class)?),
        };
        Some((0..dimensions).fold(element, |element, _| Type::Array(element.into())))
    }

    /// The sort of a variable that is declared with this type, and the type if Java has it.
    pub(super) fn declared(&self, name: &str, column: usize) -> Result<(Sort, Option<Type>), Mistake> {
        let ty = self.type_named(name);
        let sort = match &ty {
            Some(Type::Integer(_) | Type::Float(_)) => Some(Sort::Int),
            Some(Type::Class(_) | Type::Array(_)) => Some(Sort::Ref),
            _ => SORTS.into_iter().find(|sort| sort_name(*sort) == name),
        };
        Ok((sort.ok_or_else(|| Mistake::new(column, format!("there is no type `{name}`")))?, ty))
    }

    /// The type that an object was declared with, or failing that one that the sequent tests it for.
    pub(super) fn type_of(&self, object: &Term) -> Option<Type> {
        let within =
            |domain: &Domain| if let Domain::Instance(types) = domain { self.type_named(&types.name) } else { None };
        let declared = match (object.op(), object.args()) {
            (Op::Apply(symbol) | Op::Variable(symbol), _) => within(&symbol.domain),
            (Op::Select, [_, array, field]) => match field.op() {
                Op::Field(info) => within(&info.domain),
                _ => {
                    self.type_of(array).and_then(|ty| if let Type::Array(it) = ty { Some((*it).clone()) } else { None })
                }
            },
            (Op::Ite, [_, then, otherwise]) => self.type_of(if *then.op() == Op::Null { otherwise } else { then }),
            _ => None,
        };
        declared.filter(|ty| *ty != Type::Class(ClassId::OBJECT)).or_else(|| {
            self.tests.iter().rev().chain(self.names.terms()).find_map(|term| match term.op() {
                Op::InstanceOf(types) if term.arg(0) == object => self.type_named(&types.name),
                _ => None,
            })
        })
    }

    pub(super) fn element_kind(&self, array: &Term, column: usize) -> Result<ElementKind, Mistake> {
        let mut kinds =
            self.names.terms().filter_map(|term| if let Op::Element(kind) = term.op() { Some(*kind) } else { None });
        match self.type_of(array) {
            Some(ty @ Type::Array(_)) => Ok(self.subject.definitions.element_kind(&ty)),
            Some(_) => Err(Mistake::new(column, "this is not an array")),
            None => kinds
                .next()
                .filter(|first| kinds.all(|kind| kind == *first))
                .ok_or_else(|| Mistake::new(column, "it is not known what kind of array this is")),
        }
    }
}
