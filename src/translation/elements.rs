//! The types of the elements in arrays of objects. All such arrays share their fields, so the heap does not know them.

use super::definitions::for_all;
use super::types::{element, is_reference};
use super::{Definitions, Origin, Translator};
use crate::logic::{Domain, Op, Role, Sort, Symbol, SymbolInfo, Term};
use crate::program::{ClassId, Type};
use std::rc::Rc;

impl Definitions {
    /// For each type of arrays of objects that a formula names, and for those of their rows, the symbol whose axiom
    /// types the elements.
    pub fn arrays_in(&self, formula: &Term) -> Rc<[Symbol]> {
        self.arrays.get(formula, || {
            let mut arrays = Vec::new();
            formula.walk(&mut |term| {
                let mut name: &str = match term.op() {
                    Op::InstanceOf(types) => &types.name,
                    Op::Tag(tag) => tag,
                    Op::Field(field) => match &field.domain {
                        Domain::Instance(types) => &types.name,
                        _ => "",
                    },
                    _ => "",
                };
                while let Some(row) = name.strip_suffix("[]") {
                    arrays.extend(self.tagged(name).and_then(|array| self.translator.elements_symbol(array)));
                    name = row;
                }
                true
            });
            arrays.into()
        })
    }
}

impl Translator {
    fn elements_symbol(&self, array: Type) -> Option<Symbol> {
        let says_something = is_reference(element(&array)) && *element(&array) != Type::Class(ClassId::OBJECT);
        let name = format!("elements of {}", self.program.type_name(&array));
        let info = SymbolInfo::function(&name, "", Role::Auxiliary, Vec::new(), Sort::Bool);
        says_something.then(|| self.defined(info, Origin::Elements(array)))
    }

    /// An array of this type admits only instances of its element type. A well-formed heap holds only what is admitted.
    pub(super) fn elements_axiom(&self, ty: &Type) -> Term {
        let variables = ["array", "element"].map(|name| Symbol::stand_in(name, Sort::Ref));
        let [array, value] = variables.each_ref().map(Term::variable);
        let admits = array.binary(Op::Storable, &value);
        let premise = Term::and([admits.clone(), self.instance_of(&array, ty), value.not_null()]);
        for_all(&variables, &[admits], &premise.implies(&self.instance_of(&value, element(ty))))
    }

    /// The library's `System.admits`: storing the value in the array would not fail. It is false where that is not known.
    pub(super) fn admits(&self, array: &Term, value: &Term) -> Term {
        let candidates = self.element_types(&Type::Class(ClassId::OBJECT));
        let known = candidates.iter().filter(|ty| !self.stores_unknown(ty));
        let fits = known.map(|ty| Term::and([array.has_tag(&self.array_tag(ty)), self.instance_of(value, ty)]));
        Term::or([value.is_null()].into_iter().chain(fits))
    }
}
