//! KeY's `\map`: the finite maps from values to values.
//!
//! There are as many of them as integers, so a map is its number in some enumeration that starts with the empty one.
//! Outside its domain, every map gives one and the same unspecified value.

use super::definitions::for_all;
use super::{Axiom, Origin, Translator};
use crate::logic::{Op, Role, Sort, Symbol, SymbolInfo, Term};
use crate::program::MapOperator::{self, *};

impl Translator {
    pub(super) fn on_maps(&self, operator: MapOperator, args: &[Term]) -> Term {
        let (name, sort) = match operator {
            Empty => return Term::integer(0),
            Has => ("inDomain", Sort::Bool),
            Get => ("mapGet", Sort::Any),
            Size => ("mapSize", Sort::Int),
            Update => ("mapUpdate", Sort::Int),
            Remove => ("mapRemove", Sort::Int),
            Override => ("mapOverride", Sort::Int),
            Same => ("sameMap", Sort::Bool),
        };
        let info = SymbolInfo::function(name, "\\map", Role::Auxiliary, args.iter().map(Term::sort).collect(), sort);
        Term::apply(&self.defined(info, Origin::Map(operator)), args)
    }

    pub(super) fn map_axiom(&self, operator: MapOperator) -> Axiom {
        let parameters: &[(&str, Sort)] = match operator {
            Empty | Size => &[("m", Sort::Int)],
            Has | Get | Remove => &[("m", Sort::Int), ("k", Sort::Any)],
            Update => &[("m", Sort::Int), ("k", Sort::Any), ("v", Sort::Any)],
            Override | Same => &[("m", Sort::Int), ("n", Sort::Int)],
        };
        let variables: Vec<Symbol> = parameters.iter().map(|(name, sort)| Symbol::stand_in(name, *sort)).collect();
        let args = super::symbols::terms(&variables);
        let value = self.on_maps(operator, &args);
        Axiom::free("maps", for_all(&variables, std::slice::from_ref(&value), &self.map_law(operator, &value, &args)))
    }

    fn map_law(&self, operator: MapOperator, value: &Term, args: &[Term]) -> Term {
        let (map, empty) = (&args[0], Term::integer(0));
        let has = |map: &Term, key: &Term| self.on_maps(Has, &[map.clone(), key.clone()]);
        let get = |map: &Term, key: &Term| self.on_maps(Get, &[map.clone(), key.clone()]);
        let size = |map: &Term| self.on_maps(Size, std::slice::from_ref(map));
        let agree = |left: &Term, right: &Term, key: &Term| {
            Term::and([has(left, key).equals(&has(right, key)), get(left, key).equals(&get(right, key))])
        };
        let each_key = |claim: &dyn Fn(&Term) -> Term| Term::bind(Op::Forall, "j", Sort::Any, claim);
        let elsewhere = || each_key(&|key| key.equals(&args[1]).not().implies(&agree(value, map, key)));
        let grows_by = |if_there: i32, if_not: i32| {
            let change = Term::ite(&has(map, &args[1]), &Term::integer(if_there), &Term::integer(if_not));
            size(value).equals(&size(map).binary(Op::Add, &change))
        };
        match operator {
            Empty => Term::truth(),
            Has => value.implies(&map.equals(&empty).not()),
            Get => has(map, &args[1]).not().implies(&value.equals(&get(&empty, &empty.unary(Op::Box)))),
            Size => {
                let has_key = Term::bind(Op::Exists, "j", Sort::Any, |key| has(map, key));
                let is_filled = Term::and([empty.binary(Op::Less, value), has_key]);
                Term::ite(&map.equals(&empty), &value.equals(&Term::integer(0)), &is_filled)
            }
            Update => {
                Term::and([has(value, &args[1]), get(value, &args[1]).equals(&args[2]), grows_by(0, 1), elsewhere()])
            }
            Remove => Term::and([has(value, &args[1]).not(), grows_by(-1, 0), elsewhere()]),
            Override => {
                each_key(&|key| Term::ite(&has(&args[1], key), &agree(value, &args[1], key), &agree(value, map, key)))
            }
            Same => Term::and([
                value.equals(&map.equals(&args[1])),
                each_key(&|key| agree(map, &args[1], key)).implies(value),
            ]),
        }
    }
}
