//! JML expressions as terms. They have no effects, never throw, and compute with mathematical integers.

use super::integers::{complement, operate, promoted};
use super::sequence_operators as sequences;
use super::types::{element, sort};
use super::{Translated, Translator, unsupported};
use crate::logic::{Claim, Fold, Name, Op, Role, Shared, Sort, Symbol, SymbolInfo, Term};
use crate::program::{BinaryOp, Builtin, Dispatch, Expr, ExprKind, FieldKind, IntKind, Local, LocalId, Operation};
use crate::program::{MapOperator, Type, UnaryOp};
use std::rc::Rc;

/// Terms deeper than this could overflow the stack in the passes that follow.
const DEEPEST: u32 = 600;

/// What the names in a JML expression mean.
#[derive(Clone)]
pub(super) struct Scope<'a> {
    pub translator: &'a Translator,
    /// The owner of the sites that labels get.
    pub owner: Name,
    /// In a body, the method's key.
    pub method: Name,
    pub locals: &'a [Local],
    pub variables: Rc<[Symbol]>,
    /// Locals that stand for a term other than their variable.
    pub values: Vec<(LocalId, Term)>,
    /// Likewise, inside `\old`.
    pub old_values: Vec<(LocalId, Term)>,
    pub this: Option<Term>,
    pub result: Option<Term>,
    pub heap: Term,
    pub old_heap: Term,
    /// In a constructor's body, `this`, which is fresh although it exists in `old_heap`.
    pub constructed: Option<Term>,
}

pub(super) fn int_kind(ty: &Type) -> IntKind {
    if let Type::Integer(kind) = ty { *kind } else { IntKind::Big }
}

impl<'a> Scope<'a> {
    pub fn new(translator: &'a Translator, owner: &Name, locals: &'a [Local], variables: Rc<[Symbol]>) -> Self {
        Scope {
            translator,
            owner: owner.clone(),
            method: "".into(),
            locals,
            variables,
            values: Vec::new(),
            old_values: Vec::new(),
            this: None,
            result: None,
            heap: Term::heap(),
            old_heap: Term::heap(),
            constructed: None,
        }
    }

    /// A boolean clause, with a label on each conjunct.
    pub fn clause(&self, expr: &Expr) -> Translated<Term> {
        match &expr.kind {
            ExprKind::Binary(first, rest) if rest.iter().all(|operation| operation.op == BinaryOp::And) => {
                let parts = [&**first].into_iter().chain(rest.iter().map(|operation| &operation.operand));
                Ok(Term::and(parts.map(|part| self.clause(part)).collect::<Translated<Vec<_>>>()?))
            }
            _ => Ok(self.term(expr)?.labelled(Claim::Conjunct, &self.translator.site(&self.owner, expr.span))),
        }
    }

    pub fn terms(&self, exprs: &[Expr]) -> Translated<Vec<Term>> {
        exprs.iter().map(|expr| self.term(expr)).collect()
    }

    /// The object that a field belongs to: `null` for a static one.
    pub fn object(&self, receiver: &Option<Box<Expr>>) -> Translated<Term> {
        receiver.as_ref().map_or(Ok(Term::null()), |receiver| self.term(receiver))
    }

    pub fn term(&self, expr: &Expr) -> Translated<Term> {
        let translator = self.translator;
        if let Some(literal) = translator.literal(expr) {
            return Ok(literal);
        }
        let named = |value: &Option<Term>, what: &str| value.clone().map_or_else(|| unsupported(what, expr.span), Ok);
        Ok(match &expr.kind {
            ExprKind::This => named(&self.this, "`this` in this clause")?,
            ExprKind::Result => named(&self.result, "`\\result` in this clause")?,
            ExprKind::Local(id) => match self.values.iter().rfind(|(local, _)| local == id) {
                Some((_, value)) => value.clone(),
                None => Term::variable(&self.variables[id.0 as usize]),
            },
            ExprKind::Field(receiver, id)
                if translator.program[*id].kind == FieldKind::Model && !translator.is_stored(*id) =>
            {
                let object = receiver.as_ref().map(|receiver| self.term(receiver)).transpose()?;
                let args: Vec<Term> = [self.heap.clone()].into_iter().chain(object).collect();
                Term::apply(&translator.model_field(*id, None), &args)
            }
            ExprKind::Field(receiver, id) => match translator.ghost_constant(*id) {
                Some(value) => value,
                None => {
                    let object = self.object(receiver)?;
                    self.initial_field(&object, *id)
                        .unwrap_or_else(|| self.heap.select(&object, &translator.field(*id)))
                }
            },
            ExprKind::Ordinal(value) => translator.ordinal(&self.term(value)?, &value.ty),
            ExprKind::Length(seq) if seq.ty == Type::Seq => self.term(seq)?.unary(Op::SeqLength),
            ExprKind::Length(array) => self.length_of(&self.term(array)?),
            ExprKind::Index(seq, index) if seq.ty == Type::Seq => {
                self.term(seq)?.binary(Op::SeqGet, &self.term(index)?)
            }
            ExprKind::Index(array, index) => self.element_of(&self.term(array)?, &array.ty, &self.term(index)?),
            ExprKind::Unary(UnaryOp::Not, operand) => self.term(operand)?.not(),
            ExprKind::Unary(UnaryOp::Negate, operand) => super::floats::negated(&self.term(operand)?, &operand.ty),
            ExprKind::Unary(UnaryOp::Complement, operand) => complement(&self.term(operand)?),
            ExprKind::Binary(first, rest) => self.chain(first, rest)?,
            ExprKind::Conditional(condition, then, otherwise) => {
                Term::ite(&self.term(condition)?, &self.term(then)?, &self.term(otherwise)?)
            }
            ExprKind::Cast(operand) => {
                let value = self.term(operand)?;
                translator
                    .mode
                    .convert_float(&value, &operand.ty, &expr.ty)
                    .map_or_else(|| self.cast(&value, expr), Ok)?
            }
            ExprKind::InstanceOf(operand, ty) => translator.instance_of(&reference(self.term(operand)?), ty),
            _ if translator.creates(expr) => self.creation(expr)?,
            ExprKind::Call { method, .. } if translator.is_impure_call(*method) => {
                return unsupported("a method that may write, in a specification,", expr.span);
            }
            // There `this` is fresh although it exists in the earlier heap, which is all that the callee gets.
            ExprKind::Call { method, .. }
                if self.constructed.is_some() && translator.earlier_heap(*method).is_some() =>
            {
                return unsupported("a `two_state` method in the body of a constructor", expr.span);
            }
            ExprKind::Call { method, receiver, args, dispatch: Dispatch::Super } => {
                let inputs = receiver.as_deref().into_iter().chain(args).map(|input| self.term(input));
                let inputs = inputs.chain(translator.earlier_heap(*method).map(|_| Ok(self.old_heap.clone())));
                let value = translator.model_body(*method, &self.heap, &inputs.collect::<Translated<Vec<_>>>()?);
                named(&value, "a `super` call in JML of anything but a model method with a body")?
            }
            ExprKind::Call { method, args, .. } if translator.is_built_in(*method, "System", "admits") => {
                translator.admits(&self.term(&args[0])?, &self.term(&args[1])?)
            }
            ExprKind::Call { method, receiver, args, .. } => {
                if let Some(value) = self.equal_to_creation(*method, args)? {
                    return Ok(value);
                }
                let inputs = receiver.as_deref().into_iter().chain(args).map(|input| self.term(input));
                let inputs = inputs.chain(translator.earlier_heap(*method).map(|_| Ok(self.old_heap.clone())));
                translator.query(*method, &self.heap, &inputs.collect::<Translated<Vec<_>>>()?)
            }
            ExprKind::Earlier(moment, inner) => self.earlier(*moment, inner)?,
            ExprKind::Old(inner) => self.on_entry().term(inner)?,
            // In JML the statements only evaluate an object on the way to a static member, which cannot fail.
            ExprKind::After(statements, value) if statements.iter().all(super::evaluation::only_evaluates) => {
                self.term(value)?
            }
            ExprKind::Quantified { .. } | ExprKind::SeqDef { .. } => self.comprehension(expr)?,
            ExprKind::TypeLiteral(ty) => Term::raw(Op::Tag(translator.program.type_name(ty).into()), &[]),
            ExprKind::StaticInvariantFor(class) => match &translator.program[*class].unsupported {
                Some(gap) => return Err(gap.clone()),
                None => translator.static_invariant(*class, &self.heap),
            },
            ExprKind::FieldLocation(receiver, id) => {
                self.object(receiver)?.binary(Op::Singleton, &translator.field(*id))
            }
            ExprKind::Builtin(builtin, args) => self.builtin(*builtin, args)?,
            ExprKind::Placeholder(id) => translator.placeholder(*id),
            ExprKind::Unsupported(what) => return unsupported(what, expr.span),
            _ => return unsupported("an expression that assigns or allocates, in JML", expr.span),
        })
    }

    pub fn on_entry(&self) -> Scope<'a> {
        let values = self.values.iter().chain(&self.old_values).cloned().collect();
        Scope { heap: self.old_heap.clone(), values, ..self.clone() }
    }

    fn cast(&self, value: &Term, cast: &Expr) -> Translated<Term> {
        Ok(match (value.sort(), sort(&cast.ty)) {
            // Whatever its type, a value in JML may be out of range.
            (Sort::Int, Sort::Int) => self.translator.mode.convert(value, IntKind::Big, int_kind(&cast.ty)),
            (from, to) if from == to => value.clone(),
            (Sort::Bool | Sort::Int | Sort::Ref, Sort::Any) => value.unary(Op::Box),
            (Sort::Any, to @ (Sort::Bool | Sort::Int | Sort::Ref)) => value.unary(Op::Unbox(to)),
            _ => return unsupported("a `\\seq` of sequences or of location sets", cast.span),
        })
    }

    /// A long run of `+`, `&&` or `||` becomes one flat term.
    pub fn chain(&self, first: &Expr, rest: &[Operation]) -> Translated<Term> {
        let flat = |operation: &Operation| match operation.op {
            _ if matches!(operation.ty, Type::Float(_)) => None,
            BinaryOp::Add | BinaryOp::Subtract if rest.len() > 8 => Some(Op::Add),
            BinaryOp::And => Some(Op::And),
            BinaryOp::Or => Some(Op::Or),
            _ => None,
        };
        let (mut value, mut ty) = (self.term(first)?, &first.ty);
        for run in rest.chunk_by(|a, b| flat(a).is_some() && flat(a) == flat(b)) {
            value = match flat(&run[0]) {
                None if [ty, &run[0].operand.ty].iter().any(|own| matches!(own, Type::Float(_))) => {
                    let right = (&self.term(&run[0].operand)?, &run[0].operand.ty);
                    let result = self.translator.mode.operate_floats(run[0].op, (&value, ty), right);
                    result
                        .map_or_else(|| unsupported("this operator on floating point", first.span), |own| Ok(own.0))?
                }
                None if *ty == Type::Map => {
                    let is_same = self.translator.on_maps(MapOperator::Same, &[value, self.term(&run[0].operand)?]);
                    if run[0].op == BinaryOp::Equal { is_same } else { is_same.not() }
                }
                // Bits that are shifted out are lost, as in code.
                None if run[0].op == BinaryOp::ShiftLeft => {
                    let exact = operate(run[0].op, &value, &self.term(&run[0].operand)?, int_kind(ty));
                    self.translator.mode.convert(&exact, IntKind::Big, promoted(int_kind(ty)))
                }
                None => operate(run[0].op, &value, &self.term(&run[0].operand)?, int_kind(ty)),
                Some(op) => {
                    let mut parts = vec![value];
                    for operation in run {
                        let part = self.term(&operation.operand)?;
                        parts.push(if operation.op == BinaryOp::Subtract { part.unary(Op::Negate) } else { part });
                    }
                    Term::new(op, &parts)
                }
            };
            if value.depth() > DEEPEST {
                return unsupported(format!("a JML expression more than {DEEPEST} operators deep"), first.span);
            }
            ty = &run[run.len() - 1].ty;
        }
        Ok(value)
    }

    fn builtin(&self, builtin: Builtin, exprs: &[Expr]) -> Translated<Term> {
        let translator = self.translator;
        let args = self.terms(exprs)?;
        let is_new = |object: &Term| {
            if let [_, Expr { kind: ExprKind::Earlier(moment, inner), .. }] = exprs {
                return self.at_moment(*moment, inner).heap.created(object).not();
            }
            let is_constructed = self.constructed.iter().map(|this| object.equals(this));
            Term::or([self.old_heap.created(object).not()].into_iter().chain(is_constructed))
        };
        Ok(match builtin {
            Builtin::Fresh if args[0].sort() == Sort::LocSet => {
                Term::for_all_locations(|o, f| args[0].has_location(o, f).implies(&is_new(o)))
            }
            Builtin::Fresh => {
                let object = reference(args[0].clone());
                Term::and([is_new(&object), self.heap.created(&object)])
            }
            Builtin::NewElementsFresh => {
                let before = self.on_entry().term(&exprs[0])?;
                Term::for_all_locations(|o, f| {
                    args[0].has_location(o, f).implies(&Term::or([before.has_location(o, f), is_new(o)]))
                })
            }
            Builtin::OnlyChanged => {
                let before = match &exprs[0].kind {
                    ExprKind::Earlier(moment, inner) => self.at_moment(*moment, inner).heap,
                    _ => self.old_heap.clone(),
                };
                Term::frame(&args[0], &before, &before, &self.heap)
            }
            Builtin::Map(operator) => translator.on_maps(operator, &args),
            Builtin::Admits => translator.admits(&args[0], &args[1]),
            Builtin::InvariantFor => match exprs[0].ty {
                Type::Class(class) => translator.invariant(class, &self.heap, &args[0]),
                _ => Term::truth(),
            },
            Builtin::NonNullElements => translator.non_null(&args[0], &exprs[0].ty, &self.heap),
            Builtin::TypeOf => self.translator.class_on_jvm(&reference(args[0].clone())),
            Builtin::Subtype => {
                let ExprKind::TypeLiteral(ty) = &exprs[1].kind else {
                    return unsupported("`<:` with anything but `\\type(…)` on its right", exprs[1].span);
                };
                if let ExprKind::TypeLiteral(left) = &exprs[0].kind {
                    return Ok(Term::boolean(translator.program.is_subtype(left, ty)));
                }
                if !super::types::is_reference(ty) {
                    return Ok(args[0].equals(&args[1]));
                }
                let is = |tag: &Name| args[0].equals(&Term::raw(Op::Tag(tag.clone()), &[]));
                translator.type_set(ty).tags.as_ref().map_or(Term::truth(), |tags| Term::or(tags.iter().map(is)))
            }
            Builtin::Chars => translator.chars(&args[0]),
            Builtin::Nothing => Term::no_locations(),
            Builtin::Everything => Term::all_locations(),
            // An array has no location but its elements.
            Builtin::AllFields if matches!(exprs[0].ty, Type::Array(_)) => {
                args[0].unary(Op::AllElements(translator.element_kind(&exprs[0].ty)))
            }
            // The fields of `null` are the static ones.
            Builtin::AllFields if matches!(exprs[0].kind, ExprKind::This) && args[0] != Term::null() => {
                args[0].unary(Op::AllFields)
            }
            Builtin::AllFields => Term::ite(&args[0].is_null(), &Term::no_locations(), &args[0].unary(Op::AllFields)),
            Builtin::AllElements => args[0].unary(Op::AllElements(translator.element_kind(&exprs[0].ty))),
            Builtin::ElementRange if args[1] == args[2] => {
                args[0].binary(Op::Singleton, &translator.element_field(&exprs[0].ty, &args[1]))
            }
            Builtin::ElementRange => Term::new(Op::ElementRange(translator.element_kind(&exprs[0].ty)), &args),
            Builtin::SetUnion => Term::union(args),
            Builtin::SetIntersect => Term::new(Op::Intersection, &args),
            Builtin::SetMinus => Term::new(Op::Difference, &args),
            Builtin::Subset => {
                Term::for_all_locations(|o, f| args[0].has_location(o, f).implies(&args[1].has_location(o, f)))
            }
            Builtin::Disjoint => Term::and(args.iter().enumerate().flat_map(|(position, left)| {
                args[position + 1..].iter().map(move |right| {
                    Term::for_all_locations(|o, f| Term::and([left.has_location(o, f), right.has_location(o, f)]).not())
                })
            })),
            Builtin::Intrinsic(intrinsic) => translator.intrinsic(intrinsic, &args, exprs),
            Builtin::SeqOf => Term::new(Op::SeqOf, &args),
            Builtin::SeqConcat => Term::new(Op::SeqConcat, &args),
            Builtin::SeqSub => Term::new(Op::SeqSub, &args),
            Builtin::SeqReverse => args[0].unary(Op::SeqReverse),
            Builtin::SeqSwap => sequences::swapped(&args[0], &args[1], &args[2]),
            Builtin::SeqRemove => sequences::without(&args[0], &args[1]),
            Builtin::SeqIndexOf => sequences::index_of(&args[0], &args[1]),
            Builtin::SeqContains => sequences::contains(&args[0], &args[1]),
            Builtin::SeqIsOrder => sequences::is_order(&args[0]),
            Builtin::SeqInverse => sequences::inverse(&args[0]),
            Builtin::Modulo => modulo(&args[0], &args[1]),
            Builtin::Quotient => args[0].binary(Op::Subtract, &modulo(&args[0], &args[1])).binary(Op::Divide, &args[1]),
            Builtin::Power => power(&args[0], &args[1]),
            Builtin::Reachable => Term::truth(),
            Builtin::Created => Term::and([args[0].not_null(), self.heap.created(&args[0])]),
            Builtin::FreeInvariantFor => self.free_invariant_for(&exprs[0], &args[0])?,
            Builtin::AllObjects | Builtin::Reach | Builtin::ReachLocations => {
                self.over_fields(builtin, &exprs[0], &args[1..])
            }
            Builtin::SeqLength => args[0].unary(Op::SeqLength),
            Builtin::ArrayToSeq if matches!(element(&exprs[0].ty), Type::Unsupported(_) | Type::Float(_)) => {
                return unsupported("a `\\seq` of elements of this type", exprs[0].span);
            }
            Builtin::ArrayToSeq => self.array_to_seq(&args[0], &exprs[0].ty),
        })
    }
}

fn modulo(dividend: &Term, divisor: &Term) -> Term {
    let (remainder, zero) = (dividend.binary(Op::Remainder, divisor), Term::integer(0));
    let size = Term::ite(&divisor.binary(Op::Less, &zero), &divisor.unary(Op::Negate), divisor);
    Term::ite(&remainder.binary(Op::Less, &zero), &remainder.binary(Op::Add, &size), &remainder)
}

/// A reference, or an element of a `\seq` read as one.
fn reference(value: Term) -> Term {
    if value.sort() == Sort::Any { value.unary(Op::Unbox(Sort::Ref)) } else { value }
}

/// Nothing is known of it if the exponent is negative.
fn power(base: &Term, exponent: &Term) -> Term {
    let (zero, factor) = (Term::integer(0), Symbol::stand_in("k", Sort::Int));
    let product = super::fold(Fold::Product, &factor, zero.clone(), exponent.clone(), std::slice::from_ref(base));
    let unknown = SymbolInfo::function("unspecified_pow", "\\dl_pow", Role::Auxiliary, vec![Sort::Int; 2], Sort::Int);
    let unknown = Term::apply(&Shared::new(unknown), &[base.clone(), exponent.clone()]);
    Term::ite(&zero.binary(Op::LessEqual, exponent), &product, &unknown)
}
