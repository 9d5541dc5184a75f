//! Java's types in a closed world: sorts, domains, and the run-time types that belong to each type.

use super::Translator;
use super::facts::Table;
use crate::dialect::Convention;
use crate::ieee::Format;
use crate::logic::{Domain, ElementKind, FieldInfo, Name, Op, Shared, Sort, Term, TypeSet};
use crate::program::{ClassId, ClassKind, Expr, ExprKind, FieldId, FieldKind, IntKind, Type};
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub(super) fn sort(ty: &Type) -> Sort {
    match ty {
        Type::Boolean | Type::Void => Sort::Bool,
        Type::Integer(_) | Type::Float(_) => Sort::Int,
        Type::Null | Type::Class(_) | Type::Array(_) | Type::Unsupported(_) => Sort::Ref,
        Type::LocSet => Sort::LocSet,
        Type::Seq => Sort::Seq,
        Type::Map => Sort::Int,
        Type::Any => Sort::Any,
        Type::Tag => Sort::Tag,
    }
}

pub(super) fn is_reference(ty: &Type) -> bool {
    matches!(ty, Type::Class(_) | Type::Array(_))
}

/// The element type of an array type.
pub(super) fn element(ty: &Type) -> &Type {
    if let Type::Array(element) = ty { element } else { ty }
}

fn dimensions(ty: &Type) -> usize {
    if let Type::Array(element) = ty { 1 + dimensions(element) } else { 0 }
}

/// Of the type that the expression has, or asks about.
pub(super) fn named_dimensions(expr: &Expr) -> usize {
    dimensions(if let ExprKind::InstanceOf(_, ty) | ExprKind::TypeLiteral(ty) = &expr.kind { ty } else { &expr.ty })
}

impl Translator {
    pub(super) fn is_concrete(&self, class: ClassId) -> bool {
        matches!(self.program[class].kind, ClassKind::Concrete | ClassKind::Enum)
    }

    /// The class and all below it, in order.
    pub(super) fn subclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.subclass_table().get(&class).into_iter().flatten().copied()
    }

    pub(super) fn subclass_table(&self) -> Table<'_, ClassId, Vec<ClassId>> {
        self.structure.subclass_table.get_or_init(|| {
            let mut table = FxHashMap::<_, Vec<_>>::default();
            for class in self.classes() {
                self.program[class].supertypes.iter().for_each(|above| table.entry(*above).or_default().push(class));
            }
            table
        })
    }

    /// The classes by their keys.
    pub(super) fn class_table(&self) -> Table<'_, Name, ClassId> {
        self.structure.class_table.get_or_init(|| {
            let mut table = FxHashMap::default();
            for class in self.classes() {
                table.entry(self.program[class].key.clone()).or_insert(class);
            }
            table
        })
    }

    /// An interface or an abstract class that nothing implements stands for an unknown class that does. Without
    /// that, a parameter of its type could have no value, and anything would follow.
    pub(super) fn is_phantom(&self, class: ClassId) -> bool {
        self.is_unimplemented(class) || self.is_imagined(class)
    }

    fn is_unimplemented(&self, class: ClassId) -> bool {
        !self.is_concrete(class) && !self.subclasses(class).any(|other| self.is_concrete(other))
    }

    /// An interface that is a phantom although it is implemented, so that its clients know only what it says. No run
    /// has an object of it, so what is taken of it on trust does not count.
    pub(super) fn is_imagined(&self, class: ClassId) -> bool {
        let is_model = |id: &FieldId| self.program[*id].kind == FieldKind::Model && !self.program[*id].is_static;
        self.has(Convention::OpenInterfaces)
            && self.program[class].kind == ClassKind::Interface
            && !self.program.is_library(class)
            && self.program[class].fields.iter().any(is_model)
            && !self.is_unimplemented(class)
    }

    /// The classes that an instance of `class` may have at run time.
    pub(super) fn members(&self, class: ClassId) -> Rc<[ClassId]> {
        self.members.get(&class, || {
            self.subclasses(class).filter(|other| self.is_concrete(*other) || self.is_phantom(*other)).collect()
        })
    }

    pub(super) fn tag(&self, class: ClassId) -> Name {
        let key = &self.program[class].key;
        if self.is_concrete(class) { key.clone() } else { format!("some {key}").into() }
    }

    /// The object's run-time class is one of these.
    pub(super) fn has_class(&self, object: &Term, classes: &[ClassId]) -> Term {
        Term::or(classes.iter().map(|class| object.has_tag(&self.tag(*class))))
    }

    fn is_object(&self, ty: &Type) -> bool {
        *ty == Type::Class(self.program.library_class("Object"))
    }

    /// The element types that an array with elements declared as `ty` may have at run time. An array of `Object`s with
    /// one dimension more than the program has stands for all that are deeper, as no test can tell them from it.
    pub(super) fn element_types(&self, ty: &Type) -> Vec<Type> {
        let array = |element: Type| Type::Array(Rc::new(element));
        let nested = |base: Type, depth: usize| (0..depth).fold(base, |inner, _| array(inner));
        let (mut base, depth) = (ty, dimensions(ty));
        while let Type::Array(inner) = base {
            base = inner;
        }
        let Type::Class(class) = base else { return vec![ty.clone()] };
        let classes = || self.subclasses(*class).map(Type::Class);
        let mut types: Vec<Type> = classes().map(|class| nested(class, depth)).collect();
        if self.is_object(base) {
            use IntKind::*;
            let most = self.most_dimensions();
            for depth in depth + 1..most {
                let primitives = [Byte, Short, Char, Int, Long].map(Type::Integer).into_iter().chain([Type::Boolean]);
                let floats = Format::ALL.map(Type::Float).into_iter().filter(|_| self.program.traits.has_float_arrays);
                types.extend(classes().chain(primitives).chain(floats).map(|base| nested(base, depth)));
            }
            types.extend((depth < most).then(|| nested(base.clone(), most)));
        }
        types
    }

    /// Whether it is left unsaid what arrays with this element type can store: they stand for all deeper ones, or
    /// saying it for each would take too long.
    pub(super) fn stores_unknown(&self, element: &Type) -> bool {
        dimensions(element) >= self.most_dimensions().clamp(1, 6)
    }

    /// How deep the arrays go that the program can declare, create or ask about.
    pub(super) fn most_dimensions(&self) -> usize {
        *self
            .facts
            .most_dimensions
            .get_or_init(|| {
                let methods = self.program.methods().map(|(_, method)| method);
                let in_methods =
                    methods.flat_map(|method| method.locals.iter().map(|local| &local.ty).chain([&method.result]));
                let declared = self.program.fields().map(|field| &field.ty).chain(in_methods);
                let mut most = declared.map(dimensions).max().unwrap_or(0);
                self.walk_all(&mut |expr: &Expr| most = most.max(named_dimensions(expr)));
                most
            })
            .whole()
    }

    pub(super) fn type_set(&self, ty: &Type) -> Shared<TypeSet> {
        self.type_sets.get(ty, || {
            let tags = match ty {
                Type::Class(class) if !self.is_object(ty) => {
                    Some(self.members(*class).iter().map(|member| self.tag(*member)).collect())
                }
                Type::Array(inner) => Some(self.element_types(inner).iter().map(|ty| self.array_tag(ty)).collect()),
                _ => None,
            };
            Shared::new(TypeSet { name: self.program.type_name(ty).into(), tags })
        })
    }

    pub(super) fn array_tag(&self, element: &Type) -> Name {
        format!("{}[]", self.program.type_name(element)).into()
    }

    pub(super) fn instance_of(&self, value: &Term, ty: &Type) -> Term {
        if self.is_object(ty) { value.not_null() } else { value.unary(Op::InstanceOf(self.type_set(ty))) }
    }

    pub(super) fn instance_of_any(&self, value: &Term, classes: impl IntoIterator<Item = ClassId>) -> Term {
        Term::or(classes.into_iter().map(|class| self.instance_of(value, &Type::Class(class))))
    }

    pub(super) fn domain(&self, ty: &Type) -> Domain {
        match ty {
            Type::Integer(kind) => self.mode.range(*kind).map_or(Domain::All, Domain::Range),
            Type::Float(format) => Domain::Float(*format),
            Type::Class(_) | Type::Array(_) => Domain::Instance(self.type_set(ty)),
            _ => Domain::All,
        }
    }

    pub(super) fn element_kind(&self, array: &Type) -> ElementKind {
        match element(array) {
            Type::Boolean => ElementKind::Boolean,
            Type::Integer(kind) => {
                ElementKind::Integer { width: super::integers::width(*kind), bounded: self.mode.range(*kind).is_some() }
            }
            Type::Float(format) => ElementKind::Float(*format),
            _ => ElementKind::Reference,
        }
    }

    /// The field that holds an array's element.
    pub(super) fn element_field(&self, array: &Type, index: &Term) -> Term {
        index.unary(Op::Element(self.element_kind(array)))
    }

    pub(super) fn length_op(&self) -> Op {
        Op::Length { bounded: self.mode.range(IntKind::Int).is_some() }
    }

    pub(super) fn length(&self, array: &Term) -> Term {
        array.unary(self.length_op())
    }

    pub(super) fn field(&self, id: FieldId) -> Term {
        self.fields.get(&id, || {
            let field = &self.program[id];
            let info = FieldInfo {
                class: self.program[field.class].key.clone(),
                name: field.name.clone(),
                sort: sort(&field.ty),
                domain: self.domain(&field.ty),
                is_static: field.is_static,
            };
            Term::raw(Op::Field(Shared::new(info)), &[])
        })
    }

    /// JML's `non_null`. As in KeY, it reaches the elements of an array of references.
    pub(super) fn non_null(&self, value: &Term, ty: &Type, heap: &Term) -> Term {
        if !is_reference(ty) {
            return Term::truth();
        }
        if !matches!(ty, Type::Array(inner) if is_reference(inner)) {
            return value.not_null();
        }
        let elements = Term::bind(Op::Forall, &format!("i{}", dimensions(ty)), Sort::Int, |index| {
            let inner = self.non_null(&heap.select(value, &self.element_field(ty, index)), element(ty), heap);
            index.between(&Term::integer(0), &self.length(value)).implies(&inner)
        });
        Term::and([value.not_null(), elements])
    }
}
