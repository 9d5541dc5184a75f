//! The signatures of fields and methods. A type that is wrong or unsupported is opaque here, and is reported when its
//! member is checked.

use super::{Constancy, Declarations, FieldSignature, MethodSignature, Origin, Parameter, TypeScope};
use crate::program::findings::Findings;
use crate::program::grouping::{Access, ClassSource, FieldSource, MethodSource, Modifiers, is_nullable};
use crate::program::types::{ClassHeader, Hierarchy, Owner, Ty, TypeParameters};
use crate::program::{ClassId, ClassKind, FieldId, FieldKind, MethodId, Purity, Unsupported};
use crate::syntax::ast;

/// Its errors are those that leave no program to speak of.
pub fn declare_members(declarations: &mut Declarations, source: &ClassSource, findings: &mut Findings) {
    let (class, hierarchy) = (source.id, declarations.hierarchy.clone());
    let (header, quiet) = (&hierarchy[class], &mut Findings::default());
    for (index, field) in (0..).zip(&source.members.fields).filter(|_| header.opacity.is_none()) {
        let mut signature = field_signature(header, field, field_type(&hierarchy, class, field, quiet));
        let mut scope = TypeScope::of_body(&hierarchy, class);
        scope.in_jml = true;
        signature.element_class = scope.element_class(&field.variables.node.ty, field.variables.at);
        let own = declarations.of_mut(class);
        if own.fields_by_name.insert(signature.name.clone(), FieldId { class, index }).is_some() {
            let message = format!("there is already a field named `{}` in this class", signature.name);
            findings.error(field.variables.at.span(field.declarator.name.range), message);
        }
        own.fields.push(signature);
    }
    declarations.add_enclosing_field(class);
    for (index, method) in (0..).zip(&source.members.methods) {
        let (at, node) = (method.declaration.at, method.declaration.node);
        let (signature, _) = method_header(&hierarchy, MethodId { class, index }, method, quiet);
        let written = node.parameters.iter().zip(&signature.parameters);
        let labels: Vec<String> =
            written.map(|(written, own)| label(&hierarchy, class, &written.ty, &own.ty)).collect();
        let parameters = ["(", &labels.join(","), ")"].concat();
        let is_duplicate = |other: &MethodId| declarations.has_same_erasure(&declarations[*other], &signature).is_ok();
        let problem = match declarations.namesakes(class, &signature).iter().any(is_duplicate) {
            true => Some(format!("`{}{parameters}` is declared twice in this class", signature.name)),
            false => header_problem(header, &signature, method),
        };
        problem.into_iter().for_each(|problem| findings.error(at.span(node.name.range), problem));
        declarations.add_method(class, signature, &parameters);
    }
    let is_instantiated = matches!(header.kind, ClassKind::Concrete | ClassKind::Abstract) && header.opacity.is_none();
    let has_own = declarations.of(class).constructors.iter().any(|own| !declarations[*own].is_model);
    if is_instantiated && !has_own && !hierarchy.is_library(class) {
        declarations.add_method(class, default_constructor(class, header), "()");
    }
}

impl Declarations {
    /// It has the name that `javac` gives it, which a debugger shows and a test can set.
    fn add_enclosing_field(&mut self, class: ClassId) {
        let Some(outer) = self[class].outer.filter(|_| self[class].is_inner) else { return };
        let mut name = format!("this${}", self.outwards(outer).take_while(|own| self[*own].is_inner).count());
        while self.of(class).fields_by_name.contains_key(&*name) {
            name.push('$');
        }
        let field = FieldSignature {
            name: name.into(),
            ty: self.own_type(outer),
            element_class: None,
            kind: FieldKind::Java,
            access: Access::Private,
            is_static: false,
            is_final: true,
            is_spec_visible: false,
            has_initialiser: false,
            constancy: Constancy::Varies,
        };
        let own = self.of_mut(class);
        own.enclosing = Some(FieldId { class, index: own.fields.len() as u32 });
        own.fields.push(field);
    }

    pub(super) fn add_method(&mut self, class: ClassId, mut method: MethodSignature, parameters: &str) -> MethodId {
        method.key = self.method_key(class, &method, parameters);
        let own = self.of_mut(class);
        let id = MethodId { class, index: own.methods.len() as u32 };
        match method.is_constructor {
            true => own.constructors.push(id),
            false => own.methods_by_name.entry(method.name.clone()).or_default().push(id),
        }
        own.methods.push(method);
        id
    }
}

/// A parameter's type in its method's key: as written if it is generic or unsupported, and else by its class's key.
fn label(hierarchy: &Hierarchy, class: ClassId, written: &ast::TypeName, ty: &Ty) -> String {
    let is_variable = |ty: &Ty| matches!(ty, Ty::Variable(_));
    let element = std::iter::successors(Some(ty), |ty| if let Ty::Array(own) = ty { Some(own) } else { None }).last();
    match !hierarchy.is_library(class) && (!written.arguments.is_empty() || element.is_some_and(is_variable)) {
        true => written.abridged() + &"[]".repeat(written.dimensions),
        false => hierarchy.show_type(&ty.erasure()),
    }
}

pub fn field_type(hierarchy: &Hierarchy, class: ClassId, field: &FieldSource, findings: &mut Findings) -> Ty {
    let mut scope = TypeScope::of_body(hierarchy, class);
    scope.in_jml = field.modifiers.in_jml;
    scope.value_type(&field.variables.node.ty, field.declarator.dimensions, field.variables.at, findings)
}

fn field_signature(class: &ClassHeader, field: &FieldSource, ty: Ty) -> FieldSignature {
    let modifiers = &field.modifiers;
    let kind = match modifiers.in_jml {
        false => FieldKind::Java,
        true if modifiers.has("ghost") => FieldKind::Ghost,
        true => FieldKind::Model,
    };
    let is_constant = class.is_interface() && kind == FieldKind::Java;
    FieldSignature {
        name: field.declarator.name.text.clone(),
        ty,
        element_class: None,
        kind,
        access: if class.is_interface() { Access::Public } else { modifiers.access() },
        is_static: modifiers.has_keyword("static")
            || is_constant
            || (class.is_interface() && !modifiers.has("instance")),
        is_final: modifiers.has_keyword("final") || is_constant,
        is_spec_visible: modifiers.has("spec_public") || modifiers.has("spec_protected"),
        has_initialiser: field.declarator.init.is_some(),
        constancy: Constancy::Varies,
    }
}

/// The signature before it has a key or overrides anything, and an exception in its `throws` that is not known.
pub fn method_header(
    hierarchy: &Hierarchy,
    id: MethodId,
    method: &MethodSource,
    findings: &mut Findings,
) -> (MethodSignature, Option<Unsupported>) {
    let (at, node, modifiers, class) =
        (method.declaration.at, method.declaration.node, &method.modifiers, &hierarchy[id.class]);
    let mut scope = TypeScope::of_body(hierarchy, id.class);
    scope.in_jml = node.in_jml;
    let type_parameters = match &node.type_parameters[..] {
        [] => TypeParameters::default(),
        written => scope.type_parameters(Owner::Method(id), written, at, findings),
    };
    let scope = scope.with_variables(&type_parameters);
    let nullable_by_default = modifiers.nullable_by_default(class.nullable_by_default);
    let result = node.result.as_ref().map_or(Ty::Void, |result| scope.resolve(result, 0, at, findings));
    let stated = method.stated.map_or(&[][..], |(header, _)| &header.node.parameters);
    let parameter = |(position, own): (usize, &ast::Parameter)| Parameter {
        name: own.name.text.clone(),
        ty: scope.value_type(&own.ty, 0, at, findings),
        nullable: is_nullable(
            &[&own.ty.modifiers[..], stated.get(position).map_or(&[][..], |twin| &twin.ty.modifiers)].concat(),
            nullable_by_default,
        ),
    };
    let parameters = node.parameters.iter().enumerate().map(parameter).collect();
    let throws: Vec<_> = node.throws.iter().map(|ty| scope.exception_class(ty, at, findings)).collect();
    let signature = MethodSignature {
        name: node.name.text.clone(),
        key: node.name.text.clone(),
        origin: Origin::Written,
        access: if class.is_interface() && !modifiers.has_keyword("private") {
            Access::Public
        } else if class.kind == ClassKind::Enum && node.result.is_none() {
            Access::Private
        } else {
            modifiers.access()
        },
        is_constructor: node.result.is_none(),
        is_static: modifiers.has_keyword("static"),
        is_final: modifiers.has_keyword("final"),
        is_abstract: node.body.is_none() && !modifiers.has_keyword("native"),
        is_varargs: node.parameters.last().is_some_and(|parameter| parameter.is_varargs),
        typed_in: id.class,
        type_parameters: type_parameters.clone(),
        parameters,
        result,
        throws: throws.iter().flatten().copied().collect(),
        overrides: Vec::new(),
        is_model: node.in_jml,
        is_helper: modifiers.has("helper"),
        purity: if node.in_jml { Purity::Strict } else { purity(modifiers).max(class.purity) },
        assigns_nothing: method.assigns_nothing() && !hierarchy.is_library(id.class),
        is_two_state: node.in_jml && modifiers.has("two_state"),
        result_nullable: modifiers.is_nullable(nullable_by_default),
    };
    (signature, throws.into_iter().filter_map(Result::err).next_back())
}

fn default_constructor(id: ClassId, class: &ClassHeader) -> MethodSignature {
    MethodSignature {
        name: class.name.clone(),
        key: class.name.clone(),
        origin: Origin::DefaultConstructor,
        access: Access::Public,
        is_constructor: true,
        is_static: false,
        is_final: false,
        is_abstract: false,
        is_varargs: false,
        typed_in: id,
        type_parameters: TypeParameters::default(),
        parameters: Vec::new(),
        result: Ty::Void,
        throws: Vec::new(),
        overrides: Vec::new(),
        is_model: false,
        is_helper: false,
        purity: class.purity,
        assigns_nothing: false,
        is_two_state: false,
        result_nullable: false,
    }
}

fn header_problem(class: &ClassHeader, method: &MethodSignature, source: &MethodSource) -> Option<String> {
    let (name, node, modifiers) = (&method.name, source.declaration.node, &source.modifiers);
    let is_abstract = modifiers.has_keyword("abstract");
    Some(if method.is_constructor && *name != class.name {
        format!("`{name}` needs a result type, such as `void`; a constructor would be named `{}`", class.name)
    } else if method.is_constructor && (class.is_interface() || method.is_static) {
        "a constructor cannot be static, nor stand in an interface".into()
    } else if method.is_model {
        return None;
    } else if node.body.is_some() && (is_abstract || modifiers.has_keyword("native")) {
        format!("`{name}` is abstract or native, so it cannot have a body")
    } else if method.is_abstract && (method.is_static || method.is_constructor || method.access == Access::Private) {
        format!("`{name}` needs a body")
    } else if method.is_abstract && !is_abstract && !class.is_interface() {
        format!("`{name}` needs a body, or must be declared `abstract`")
    } else if is_abstract && class.kind == ClassKind::Concrete && class.opacity.is_none() {
        format!("`{name}` is abstract, so the class `{}` must be abstract too", class.name)
    } else {
        return None;
    })
}

pub fn purity(modifiers: &Modifiers) -> Purity {
    match () {
        _ if modifiers.has("strictly_pure") || modifiers.has("no_state") || modifiers.has("heap_free") => {
            Purity::Strict
        }
        _ if modifiers.has("pure") || modifiers.has("spec_pure") || modifiers.has("function") => Purity::Pure,
        _ => Purity::Impure,
    }
}
