//! What makes a written type wrong although its names resolve: a class's type variable in a static context (JLS 8.1.2),
//! and a type argument outside its bound (JLS 4.5). Erasure gives these a meaning, so JML may have them.

use super::Checker;
use super::tree::*;
use crate::program::findings::Findings;
use crate::program::resolution::{Found, TypeScope};
use crate::program::types::{Failure, Inference};
use crate::syntax::Locator;
use ast::{TypeArgument, TypeName};

/// Where types are written.
pub struct TypeUse<'s, 'h> {
    pub scope: &'s TypeScope<'h>,
    pub is_static: bool,
    pub at: Locator<'s>,
}

pub fn named(argument: &TypeArgument) -> Option<&TypeName> {
    match argument {
        TypeArgument::Exact(ty) | TypeArgument::Super(ty) => Some(ty),
        TypeArgument::Extends(bound) => bound.as_ref(),
    }
}

impl TypeUse<'_, '_> {
    /// With all the types inside it.
    pub fn check(&self, written: &TypeName, findings: &mut Findings) {
        if written.is_primitive || self.scope.in_jml || self.scope.hierarchy.is_library(self.scope.class) {
            return;
        }
        self.check_variable(written, findings);
        self.check_bounds(written, findings);
        let arguments = written.arguments.iter().flat_map(|(_, list)| list);
        arguments.filter_map(named).for_each(|inner| self.check(inner, findings));
    }

    fn check_variable(&self, written: &TypeName, findings: &mut Findings) {
        let (scope, of_object) = (self.scope, &self.scope.hierarchy[self.scope.class].parameters);
        if let [name] = &written.path[..]
            && let Some(Found::Variable(variable)) = scope.class_named(&name.text)
            && !scope.variables.contains(&variable)
            && (self.is_static || !of_object.contains(&variable))
        {
            let message = format!("`{}` differs from object to object, so static code cannot use it", name.text);
            findings.error(self.at.span(name.range), message);
        }
    }

    /// Only what is sure to be wrong. A wildcard may yet be captured as a type that fits.
    fn check_bounds(&self, written: &TypeName, findings: &mut Findings) {
        let Some((_, own)) = written.arguments.iter().find(|(position, _)| position + 1 == written.path.len()) else {
            return;
        };
        let hierarchy = self.scope.hierarchy;
        let Some(Found::Class(class)) = self.scope.class_by_path(&written.path) else { return };
        let variables = &hierarchy[class].own_parameters;
        if variables.iter().all(|variable| variable.upper_bounds() == [OBJECT]) {
            return;
        }
        let ty = self.scope.class_type(written, self.at, &mut Findings::default());
        let Ty::Class(_, arguments) = &ty else { return };
        if arguments.len() < variables.len() || arguments.iter().any(|own| matches!(own, Ty::Wildcard(..))) {
            return;
        }
        let (view, given) = (hierarchy.view(&ty, class), &arguments[arguments.len() - variables.len()..]);
        for ((variable, argument), place) in variables.iter().zip(given).zip(own.iter().filter_map(named)) {
            let mut bounds = variable.upper_bounds().into_iter().map(|bound| view.apply(&bound));
            let is_missed = |bound: &Ty| Inference::new(hierarchy).assignable(argument, bound) == Err(Failure::No);
            if let Some(bound) = bounds.find(is_missed) {
                let [argument, bound] = [argument, &bound].map(|ty| hierarchy.show_type(ty));
                let message =
                    format!("`{argument}` cannot stand for `{}`, which must extend `{bound}`", variable.name());
                findings.error(self.at.span(place.range), message);
            }
        }
    }
}

impl Checker<'_> {
    /// A type as written here.
    #[inline(never)]
    pub fn check_written(&mut self, written: &TypeName) {
        let is_static = self.cx.method.map_or(self.cx.no_this.is_some(), |method| self.declared[method].is_static);
        self.with_types(|scope, at, findings| TypeUse { scope, is_static, at }.check(written, findings));
    }

    /// The types in the current method's header.
    pub fn check_signature(&mut self, node: &ast::Method) {
        let bounds = node.type_parameters.iter().flat_map(|own| &own.bounds);
        let types = bounds.chain(&node.result).chain(node.parameters.iter().map(|own| &own.ty)).chain(&node.throws);
        types.filter(|_| !node.in_jml).for_each(|written| self.check_written(written));
    }
}
