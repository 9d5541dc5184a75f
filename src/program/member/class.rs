//! Puts a class together, without its methods: its header, its fields and its clauses.

use super::Checker;
use super::methods::has_static_initialiser;
use super::tree::*;
use super::well_formed::TypeUse;
use crate::program::grouping::{ClassSource, FieldSource};
use crate::program::queries::Overriding;
use crate::program::resolution::{Constancy, Declarations, Found, TypeScope, field_type};
use crate::program::types::{Names, Owner, Unseen};
use crate::program::{Class, ClassKind, Field, FieldKind, Unsupported};

/// The class without fields, clauses or a static initialiser.
pub fn blank_class(declared: &Declarations, id: ClassId, span: Span) -> Class {
    let header = &declared[id];
    Class {
        name: header.name.clone(),
        key: header.key.clone(),
        full_name: full_name(declared, id).into(),
        kind: header.kind,
        superclass: header.superclass,
        supertypes: header.supertypes.clone(),
        fields: declared.field_ids(id).collect(),
        declared_fields: Vec::new(),
        enclosing: declared.of(id).enclosing,
        methods: declared.methods_of(id).collect(),
        enum_constants: header.enum_constants.clone(),
        invariants: Vec::new(),
        static_invariants: Vec::new(),
        free_invariants: Vec::new(),
        placeholders: Vec::new(),
        represents: Vec::new(),
        accessible: Vec::new(),
        guards: Vec::new(),
        static_initialiser: None,
        unsupported: None,
        span,
        provenance: Default::default(),
    }
}

fn enclosing_field(declared: &Declarations, id: FieldId, span: Span) -> Field {
    Field {
        class: id.class,
        name: declared[id].name.clone(),
        ty: declared[id].ty.erased(),
        kind: FieldKind::Java,
        is_static: false,
        is_final: true,
        nullable: false,
        constant: None,
        span,
    }
}

fn full_name(declared: &Declarations, id: ClassId) -> String {
    let package = Some(&*declared[id].file.package).filter(|package| !package.is_empty());
    let mut names: Vec<&str> = declared.outwards(id).map(|class| &*declared[class].name).chain(package).collect();
    names.reverse();
    names.join(".")
}

impl Checker<'_> {
    pub fn class(&mut self, id: ClassId) -> Class {
        let (declared, source) = (self.declared, &self.sources[id]);
        let mut class = blank_class(declared, id, source.span());
        class.unsupported = self.header(source);
        class.unsupported = self.findings.contain_since(0).or(class.unsupported);
        if has_static_initialiser(declared, source) {
            class.static_initialiser = Some(MethodId { class: id, index: class.methods.len() as u32 });
        }
        if let Some(what) = declared[id].opacity {
            return Class { unsupported: Some(self.findings.unsupported(what, class.span)), ..class };
        }
        for (field, written) in declared.field_ids(id).zip(&source.members.fields) {
            class.declared_fields.push(self.field(field, written));
        }
        class.declared_fields.extend(class.enclosing.map(|field| enclosing_field(declared, field, class.span)));
        // A field whose type is wrong is opaque, and that is enough.
        self.findings.contain_since(0);
        self.gain_by_overriding(id);
        self.class_specification(source, &mut class);
        Class { placeholders: std::mem::take(&mut self.placeholders), ..class }
    }

    /// Gives what makes the whole class unsupported.
    fn header(&mut self, source: &ClassSource) -> Option<Unsupported> {
        let (at, scope) = (source.header.at, TypeScope::of_header(self.declared, source.id));
        scope.type_parameters(Owner::Class(source.id), &source.header.node.type_parameters, at, &mut self.findings);
        let bounds = source.header.node.type_parameters.iter().flat_map(|own| &own.bounds);
        for ty in bounds.chain(source.written_supertypes().map(|(ty, _)| ty)) {
            TypeUse { scope: &scope, is_static: false, at }.check(ty, &mut self.findings);
        }
        let mut unsupported = None;
        for (ty, is_interface) in source.written_supertypes() {
            let unseen = match scope.class_by_path(&ty.path).map(|found| scope.without_holder(found)) {
                Some(Found::Unloaded(class)) => Unseen::supertype(Some(&class), is_interface),
                Some(Found::Doubtful(_)) => Unseen::supertype(None, is_interface),
                _ => {
                    scope.resolve(ty, 0, at, &mut self.findings);
                    continue;
                }
            };
            if unseen.methods != Names::Only(&[]) {
                let name = ty.path.iter().map(|name| &*name.text).collect::<Vec<_>>().join(".");
                let supertype = self.findings.unsupported(format!("the supertype `{name}`"), at.span(ty.range));
                unsupported = Some(supertype).filter(|_| !is_interface || scope.may_mistake(ty)).or(unsupported);
            }
        }
        unsupported
    }

    fn field(&mut self, id: FieldId, source: &FieldSource) -> Field {
        let (header, signature) = (&self.declared[id.class], &self.declared[id]);
        let span = source.variables.at.span(source.declarator.name.range);
        field_type(self.declared, id.class, source, &mut self.findings);
        if signature.kind == FieldKind::Java {
            let (scope, is_static) = (&TypeScope::of_body(self.declared, id.class), signature.is_static);
            TypeUse { scope, is_static, at: source.variables.at }.check(&source.variables.node.ty, &mut self.findings);
        }
        if signature.has_initialiser && signature.kind == FieldKind::Model {
            self.error(span, "a model field gets its value from a `represents` clause, not from `=`");
        } else if signature.has_initialiser && header.kind == ClassKind::Interface && !signature.is_static {
            self.error(span, "an interface has no constructor to run this initialiser; use `set` in each class");
        }
        let constant = match &signature.constancy {
            Constancy::Is(value) => Some(self.erase(&value.clone().literal(signature.ty.clone(), span))),
            _ => None,
        };
        Field {
            class: id.class,
            name: signature.name.clone(),
            ty: signature.ty.erased(),
            kind: signature.kind,
            is_static: signature.is_static,
            is_final: signature.is_final,
            // What an enum's constants hold is not in the heap.
            nullable: source.modifiers.is_nullable(header.nullable_by_default)
                || matches!(signature.constancy, Constancy::PerConstant(_)),
            constant,
            span,
        }
    }
}
