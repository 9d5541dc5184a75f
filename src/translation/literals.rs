//! Literals. Strings and enum constants are objects that exist from the start, known through axioms.

use super::definitions::for_all;
use super::{Origin, Translator};
use crate::logic::{Op, Role, Sort, Symbol, SymbolInfo, Term};
use crate::program::{ClassId, Expr, ExprKind, Type};
use std::rc::Rc;

/// Of a longer string literal only the length is known.
const SPELT_OUT: usize = 80;

impl Translator {
    pub(super) fn literal(&self, expr: &Expr) -> Option<Term> {
        Some(match &expr.kind {
            ExprKind::Integer(value) => Term::integer(value.clone()),
            ExprKind::Float(format, code) => Term::float(*format, *code),
            ExprKind::Boolean(value) => Term::boolean(*value),
            ExprKind::Null => Term::null(),
            ExprKind::String(text) => self.string(text),
            ExprKind::EnumConstant(class, ordinal) => self.enum_constant(*class, *ordinal),
            _ => return None,
        })
    }

    fn string(&self, text: &Rc<[u16]>) -> Term {
        let spell = |unit: &u16| match char::from_u32((*unit).into()) {
            Some(character @ ('"' | '\\')) => format!("\\{character}"),
            Some(character) if !character.is_control() => character.to_string(),
            _ => format!("\\u{unit:04x}"),
        };
        let name = format!("\"{}\"", text.iter().map(spell).collect::<String>());
        let info = SymbolInfo::function(&name, "", Role::Literal, Vec::new(), Sort::Ref);
        Term::apply(&self.defined(info, Origin::String(text.clone())), &[])
    }

    pub(super) fn enum_constant(&self, id: ClassId, ordinal: u32) -> Term {
        let class = &self.program[id];
        let name = &class.enum_constants[ordinal as usize];
        let info = SymbolInfo::function(name, &class.key, Role::Literal, Vec::new(), Sort::Ref);
        Term::apply(&self.defined(info, Origin::EnumConstant(id, ordinal)), &[])
    }

    pub(super) fn chars(&self, string: &Term) -> Term {
        let info = SymbolInfo::function("\\chars", "", Role::Auxiliary, vec![Sort::Ref], Sort::Seq);
        Term::apply(&self.defined(info, Origin::Chars), std::slice::from_ref(string))
    }

    /// How many characters `+` takes from this string, which may be null.
    pub(super) fn text_length(&self, string: &Term) -> Term {
        let null = self.string(&"null".encode_utf16().collect());
        self.chars(&Term::ite(&string.is_null(), &null, string)).unary(Op::SeqLength)
    }

    pub(super) fn ordinal(&self, value: &Term, ty: &Type) -> Term {
        let class = if let Type::Class(class) = ty { *class } else { self.program.library_class("Object") };
        let info =
            SymbolInfo::function("ordinal", &self.program[class].key, Role::Auxiliary, vec![Sort::Ref], Sort::Int);
        Term::apply(&self.defined(info, Origin::Ordinal(class)), std::slice::from_ref(value))
    }

    fn always_exists(&self, object: &Term, class: ClassId) -> Term {
        let well_formed = Term::heap().unary(Op::WellFormed);
        let created = well_formed.implies(&Term::heap().created(object));
        Term::and([
            object.not_null(),
            object.has_tag(&self.tag(class)),
            for_all(&[Symbol::heap()], &[well_formed], &created),
        ])
    }

    pub(super) fn string_axiom(&self, text: &Rc<[u16]>) -> Term {
        let string = self.string(text);
        let characters: Vec<Term> = text.iter().map(|unit| Term::integer(*unit).unary(Op::Box)).collect();
        let content = if text.len() <= SPELT_OUT {
            self.chars(&string).equals(&Term::new(Op::SeqOf, &characters))
        } else {
            self.chars(&string).unary(Op::SeqLength).equals(&Term::integer(text.len()))
        };
        Term::and([self.always_exists(&string, self.program.library_class("String")), content])
    }

    /// The constants exist, have their ordinals, and are the only instances.
    pub(super) fn enum_axiom(&self, class: ClassId) -> Term {
        let ty = Type::Class(class);
        let count = self.program[class].enum_constants.len() as u32;
        let constants: Vec<Term> = (0..count).map(|ordinal| self.enum_constant(class, ordinal)).collect();
        let each = constants.iter().enumerate().flat_map(|(ordinal, constant)| {
            [self.always_exists(constant, class), self.ordinal(constant, &ty).equals(&Term::integer(ordinal))]
        });
        let variable = Symbol::stand_in("e", Sort::Ref);
        let value = Term::variable(&variable);
        let is_instance = self.instance_of(&value, &ty);
        let listed = is_instance.implies(&Term::or(constants.iter().map(|constant| value.equals(constant))));
        Term::and(each.chain([for_all(&[variable], &[is_instance], &listed)]))
    }
}
