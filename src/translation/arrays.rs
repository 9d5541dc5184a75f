//! Creating arrays, and the check on storing a reference in one.

use super::body::{Body, Lowering};
use super::contract::{Case, Contract, Signature};
use super::types::{element, is_reference, sort};
use super::{Translated, Translator, unsupported};
use crate::logic::{Block, Call, Fault, Loop, Name, Op, Shared, Site, StatementKind, Symbol, Term};
use crate::program::{Expr, IntKind, Type};
use crate::syntax::Span;
use StatementKind as S;
use std::rc::Rc;

/// A method that no source declares.
pub(super) type BuiltIn = (Rc<Contract>, Rc<Body>);

impl Lowering<'_> {
    pub fn check_array_store(&mut self, array: &Term, ty: &Type, value: &Term, span: Span) {
        let translator = self.translator;
        let storable = Term::or([value.is_null(), array.binary(Op::Storable, value)]);
        let candidates = translator.element_types(element(ty));
        if candidates.len() == 1 {
            return self.emit(S::Typed(storable), span);
        }
        let admits =
            |ty: &Type| Term::and([array.has_tag(&translator.array_tag(ty)), translator.instance_of(value, ty)]);
        let (deeper, known): (Vec<&Type>, Vec<&Type>) = candidates.iter().partition(|ty| translator.stores_unknown(ty));
        let is_decided = storable.equals(&Term::or([value.is_null()].into_iter().chain(known.into_iter().map(admits))));
        let is_deeper = deeper.into_iter().map(|ty| array.has_tag(&translator.array_tag(ty)));
        self.emit(S::Typed(Term::or(is_deeper.chain([is_decided]))), span);
        self.check(storable, Fault::ArrayStore, span);
    }

    fn array_target(&mut self, expr: &Expr) -> Translated<Symbol> {
        let mut base = &expr.ty;
        while let Type::Array(inner) = base {
            base = inner;
        }
        if let Type::Unsupported(name) = base {
            return unsupported(format!("an array of `{name}`"), expr.span);
        }
        Ok(self.typed_temporary("newArray", &expr.ty))
    }

    pub fn new_array(&mut self, lengths: &[Expr], expr: &Expr) -> Translated<Term> {
        let values = self.values(lengths)?;
        for (value, length) in values.iter().zip(lengths) {
            self.check(value.binary(Op::GreaterEqual, &Term::integer(0)), Fault::NegativeSize, length.span);
        }
        let target = self.array_target(expr)?;
        let kind = match &values[..] {
            [length] => self.translator.allocate_array(&target, &expr.ty, length),
            _ => {
                let method = self.translator.array_maker(&expr.ty, values.len());
                S::Call(Call { method, args: values, result: Some(target.clone()), exact: true, by_contract: true })
            }
        };
        self.emit(kind, expr.span);
        Ok(Term::variable(&target))
    }

    pub fn array_literal(&mut self, elements: &[Expr], expr: &Expr) -> Translated<Term> {
        let target = self.array_target(expr)?;
        let array = Term::variable(&target);
        self.emit(self.translator.allocate_array(&target, &expr.ty, &Term::integer(elements.len())), expr.span);
        for (index, item) in elements.iter().enumerate() {
            let value = self.value(item)?;
            if is_reference(element(&expr.ty)) {
                self.emit(S::Typed(Term::or([value.is_null(), array.binary(Op::Storable, &value)])), item.span);
            }
            let field = self.translator.element_field(&expr.ty, &Term::integer(index));
            self.emit(S::Store { object: array.clone(), field, value }, item.span);
        }
        Ok(array)
    }
}

impl Translator {
    fn allocate_array(&self, target: &Symbol, ty: &Type, length: &Term) -> StatementKind {
        S::Allocate {
            target: target.clone(),
            tag: self.array_tag(element(ty)),
            length: Some((length.clone(), self.length_op())),
        }
    }

    /// A built-in method that makes an array with `levels` given lengths. Proofs use its contract, and the
    /// interpreter runs its body.
    fn array_maker(&self, ty: &Type, levels: usize) -> Name {
        let key: Name = format!("new {}/{levels}", self.program.type_name(ty)).into();
        self.array_makers.get(&key, || self.new_array_maker(key.clone(), ty, levels));
        key
    }

    fn new_array_maker(&self, key: Name, ty: &Type, levels: usize) -> BuiltIn {
        let variables = |prefix: &str| -> Vec<Symbol> {
            let int = Type::Integer(IntKind::Big);
            (1..=levels).map(|level| Shared::new(self.variable(&format!("{prefix}{level}"), &key, &int))).collect()
        };
        let maker = ArrayMaker {
            translator: self,
            key: &key,
            lengths: variables("n"),
            indices: variables("i"),
            others: variables("j"),
        };
        let result = Shared::new(self.variable("newArray", &key, ty));
        let array = Term::variable(&result);
        let case = Case::total(Term::and((0..=levels).map(|level| maker.describe(&array, ty, level))));
        let site = Site { owner: key.clone(), index: 0 };
        let case = Case { invariants: self.library_promise(&site), ..case };
        let mut statements = maker.build(&result, ty, 0, &site);
        statements.push(S::Return(Some(array)).at(&site));
        let body = Body { parameters: maker.lengths.clone(), statements, constructs: None };
        let signature = Signature { parameters: maker.lengths, result: Some(result) };
        let contract = Contract { signature, cases: vec![Rc::new(case)], constructs: None, value: None };
        (Rc::new(contract), Rc::new(body))
    }
}

struct ArrayMaker<'a> {
    translator: &'a Translator,
    key: &'a Name,
    lengths: Vec<Symbol>,
    indices: Vec<Symbol>,
    /// A second set of indices, to say that two rows differ.
    others: Vec<Symbol>,
}

impl ArrayMaker<'_> {
    /// What `array[i₁]…[iₖ]` is, for `k = level`: a new array unlike all others, or at the last level a default value.
    fn describe(&self, array: &Term, ty: &Type, level: usize) -> Term {
        let translator = self.translator;
        let reach = |indices: &[Symbol]| {
            indices[..level].iter().fold((array.clone(), ty), |(array, ty), index| {
                (Term::heap().select(&array, &translator.element_field(ty, &Term::variable(index))), element(ty))
            })
        };
        let for_all = |indices: &[Symbol], body: Term| {
            let in_range = |(index, length)| Term::variable(index).between(&Term::integer(0), &Term::variable(length));
            let guarded = Term::and(indices[..level].iter().zip(&self.lengths).map(in_range)).implies(&body);
            indices[..level].iter().rfold(guarded, |body, index| body.quantified(Op::Forall, index))
        };
        let (value, ty) = reach(&self.indices);
        let Some(length) = self.lengths.get(level) else {
            return for_all(
                &self.indices,
                Term::default_value(sort(ty)).map_or(Term::truth(), |zero| value.equals(&zero)),
            );
        };
        let is_new = Term::and([
            Term::variable(&Symbol::old_heap()).created(&value).not(),
            value.has_tag(&translator.array_tag(element(ty))),
            translator.length(&value).equals(&Term::variable(length)),
        ]);
        let same =
            self.indices[..level].iter().zip(&self.others).map(|(i, j)| Term::variable(i).equals(&Term::variable(j)));
        let distinct = for_all(&self.others, value.equals(&reach(&self.others).0).implies(&Term::and(same)));
        Term::and([for_all(&self.indices, is_new), for_all(&self.indices, distinct)])
    }

    fn build(&self, target: &Symbol, ty: &Type, level: usize, site: &Site) -> Block {
        let (translator, length) = (self.translator, Term::variable(&self.lengths[level]));
        let mut block = vec![translator.allocate_array(target, ty, &length).at(site)];
        if level + 1 < self.lengths.len() {
            let (counter, exit) = (&self.indices[level], level as u32);
            let (index, row) =
                (Term::variable(counter), Shared::new(translator.variable("row", self.key, element(ty))));
            let mut body =
                vec![S::If(index.binary(Op::Less, &length), Vec::new(), vec![S::Break(exit).at(site)]).at(site)];
            body.extend(self.build(&row, element(ty), level + 1, site));
            let field = translator.element_field(ty, &index);
            body.push(S::Store { object: Term::variable(target), field, value: Term::variable(&row) }.at(site));
            body.push(S::Assign(counter.clone(), index.binary(Op::Add, &Term::integer(1))).at(site));
            let repeated =
                Loop { exit, body, invariant: None, variant: Vec::new(), frame: None, strictly_nothing: false };
            block.extend([S::Assign(counter.clone(), Term::integer(0)).at(site), S::Loop(Rc::new(repeated)).at(site)]);
        }
        block
    }
}
