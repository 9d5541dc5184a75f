//! Which of several methods a call means (JLS 15.12.2).

use super::*;

pub enum Choice {
    /// With whether the last arguments are gathered into an array.
    Method(MethodId, bool),
    /// Java might choose a method or a conversion that is not supported.
    Unsupported(String),
    Ambiguous(MethodId, MethodId),
    None,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Strict,
    /// With JML's conversions too.
    Loose,
    Varargs,
}

/// The class in which a method is looked for.
#[derive(Clone, Copy)]
pub struct Lookup {
    pub class: ClassId,
    pub is_by_super: bool,
}

/// Arithmetic in JML gives a `\bigint`, but must choose the method that the same text does in code.
fn type_in_java(expr: &Expr) -> Type {
    let operands: Vec<&Expr> = match &expr.kind {
        _ if expr.ty != BIGINT => return expr.ty.clone(),
        ExprKind::Old(inner) => return type_in_java(inner),
        ExprKind::Unary(_, operand) => vec![operand],
        ExprKind::Conditional(_, then, otherwise) => vec![then, otherwise],
        ExprKind::Binary(first, rest) => {
            let is_shift = |op| matches!(op, BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::ShiftRightUnsigned);
            rest.iter().filter(|next| !is_shift(next.op)).map(|next| &next.operand).chain([&**first]).collect()
        }
        _ => return BIGINT,
    };
    let kind = |operand| if let Type::Integer(kind) = type_in_java(operand) { kind } else { IntKind::Big };
    Type::Integer(operands.into_iter().map(kind).fold(IntKind::Int, IntKind::max))
}

impl Checker<'_> {
    /// The methods of this name that a class declares or inherits, without those that it overrides or hides.
    pub(super) fn methods_named(&self, class: ClassId, name: &str) -> Vec<MethodId> {
        let all = self.program[class].supertypes.iter().filter_map(|owner| self.facts(*owner).methods.get(name));
        let mut all: Vec<MethodId> = all.flatten().copied().collect();
        all.retain(|id| {
            let method = &self.program[*id];
            let is_internal = self.program.is_library(method.class)
                && self.methods[id.0 as usize].access == Access::Private
                && !self.program.is_library(self.cx.class);
            let stays_in_interface =
                method.is_static && method.class != class && self.program[method.class].kind == ClassKind::Interface;
            !is_internal && !stays_in_interface && (self.cx.spec.is_some() || !method.is_model)
        });
        if all.iter().all(|id| self.program[*id].class == class) {
            return all;
        }
        let is_replaced = |position: usize, id: MethodId| {
            let method = &self.program[id];
            all.iter()
                .any(|other| self.program[*other].overrides.contains(&id) && self.program[*other].class != method.class)
                || all[..position].iter().map(|other| &self.program[*other]).any(|earlier| {
                    earlier.is_static && earlier.class != method.class && self.has_same_parameters(earlier, method)
                })
        };
        all.iter().enumerate().filter(|(position, id)| !is_replaced(*position, **id)).map(|(_, id)| *id).collect()
    }

    /// Whether `class` declares or inherits a member that `owner` declares.
    pub(super) fn is_member(&self, access: Access, owner: ClassId, class: ClassId) -> bool {
        let superclasses = std::iter::successors(Some(class), |class| self.program[*class].superclass);
        let mut heirs = superclasses.take_while(|heir| *heir != owner);
        match access {
            Access::Private => owner == class,
            Access::Package => heirs.all(|heir| self.facts(heir).package == self.facts(owner).package),
            Access::Protected | Access::Public => true,
        }
    }

    pub(super) fn is_method_of(&self, method: MethodId, class: ClassId) -> bool {
        self.is_member(self.methods[method.0 as usize].access, self.program[method].class, class)
    }

    /// Whether a supertype that is not loaded, or only in part, may have a method of this name.
    pub(super) fn may_inherit_method(&self, class: ClassId, name: &str) -> bool {
        let facts = self.facts(class);
        facts.has_unknown_names
            || (facts.has_unseen_members && jdk::INTERFACE_METHODS.contains(&name))
            || self.inherits_from_jdk(class, name)
    }

    /// Whether it has a method of the JDK that the built-in library leaves out.
    pub(super) fn inherits_from_jdk(&self, class: ClassId, name: &str) -> bool {
        let is_lacking =
            |owner: &ClassId| self.program.is_library(*owner) && jdk::lacks_method(&self.program[*owner].name, name);
        self.program[class].supertypes.iter().any(is_lacking)
            || (self.program[class].kind == ClassKind::Enum && jdk::lacks_method("Enum", name))
    }

    fn is_accessible(&self, id: MethodId, lookup: Lookup) -> bool {
        let Method { class: owner, is_static, is_constructor, .. } = self.program[id];
        let extends = |class: ClassId, other: ClassId| self.program[class].supertypes.contains(&other);
        let is_heir = |class| extends(class, owner) && (is_static || (!is_constructor && extends(lookup.class, class)));
        let in_package = self.facts(owner).package == self.facts(self.cx.class).package;
        self.is_method_of(id, lookup.class)
            && match self.methods[id.0 as usize].access {
                Access::Private => self.outwards(owner).last() == self.enclosing().last(),
                Access::Package => in_package,
                Access::Protected => in_package || lookup.is_by_super || self.enclosing().any(is_heir),
                Access::Public => true,
            }
    }

    /// Access is not enforced, but a method that Java would not see must not win over one that it would.
    pub(super) fn choose_method(&self, candidates: &[MethodId], lookup: Lookup, args: &[Expr]) -> Choice {
        let accessible: Vec<_> = candidates.iter().copied().filter(|id| self.is_accessible(*id, lookup)).collect();
        let is_own = !self.program.is_library(lookup.class) && args.iter().any(|arg| arg.ty == BIGINT);
        if is_own && candidates.len() > 1 {
            let in_java: Vec<Expr> = args.iter().map(|arg| Expr { ty: type_in_java(arg), ..arg.clone() }).collect();
            if in_java.iter().zip(args).any(|(narrow, arg)| narrow.ty != arg.ty) {
                return self.choose_method(candidates, lookup, &in_java);
            }
        }
        let choice = match self.choose_among(&accessible, args) {
            Choice::None if accessible.len() < candidates.len() => self.choose_among(candidates, args),
            choice => choice,
        };
        if let Choice::Method(id, _) = choice
            && let method @ Method { is_constructor: false, name, .. } = &self.program[id]
            && (self.may_inherit_method(lookup.class, name) || self.has_dropped_generic(candidates, lookup, name))
            && !self.parameter_types(method).eq(args.iter().map(|arg| &arg.ty))
        {
            return Choice::Unsupported(format!("a call that may mean an inherited `{name}`"));
        }
        choice
    }

    /// Whether a method with an unsupported parameter is taken to be overridden or hidden, which it may not be.
    fn has_dropped_generic(&self, candidates: &[MethodId], lookup: Lookup, name: &str) -> bool {
        let all = self.program[lookup.class].supertypes.iter().filter_map(|owner| self.facts(*owner).methods.get(name));
        let is_generic = |ty: &Type| is_unknown(ty) && !self.is_floating(ty);
        all.flatten().any(|id| !candidates.contains(id) && self.parameter_types(&self.program[*id]).any(is_generic))
    }

    /// Methods of variable arity are also compared on a last parameter that gets no argument.
    fn is_as_specific(&self, own: MethodId, other: MethodId, count: usize, phase: Phase) -> bool {
        let count = count.max(self.program[own].arity).max(self.program[other].arity);
        let formals = self.formals(own, count, phase).zip(self.formals(other, count, phase));
        formals.is_some_and(|(own, other)| own.iter().zip(other).all(|(a, b)| self.type_fits(a, b)))
    }

    /// The parameter type for each of `count` arguments.
    fn formals(&self, id: MethodId, count: usize, phase: Phase) -> Option<Vec<&Type>> {
        let mut types: Vec<&Type> = self.parameter_types(&self.program[id]).collect();
        if phase == Phase::Varargs {
            let last = types.pop().filter(|_| self.methods[id.0 as usize].is_varargs && count >= types.len())?;
            types.resize(count, if let Type::Array(element) = last { element } else { last });
        }
        (types.len() == count).then_some(types)
    }

    fn choose_among(&self, candidates: &[MethodId], args: &[Expr]) -> Choice {
        for phase in [Phase::Strict, Phase::Loose, Phase::Varargs] {
            let (mut applicable, mut doubt) = (Vec::new(), None);
            for &id in candidates {
                let Some(formals) = self.formals(id, args.len(), phase) else { continue };
                match self.applies(&formals, args, phase) {
                    Some(None) => applicable.push((id, formals)),
                    Some(Some(what)) => doubt = Some(what),
                    None => {}
                }
            }
            let is_exact = |formals: &[&Type]| formals.iter().zip(args).all(|(formal, arg)| **formal == arg.ty);
            if let Some(what) = doubt.filter(|_| !applicable.iter().any(|(_, formals)| is_exact(formals))) {
                return Choice::Unsupported(what);
            }
            let beats = |a, b| self.is_as_specific(a, b, args.len(), phase);
            // A `\bigint` argument goes to the widest method, where it is likeliest to be in range.
            let is_best = |own| {
                applicable
                    .iter()
                    .all(|(other, _)| if phase == Phase::Loose { beats(*other, own) } else { beats(own, *other) })
            };
            // Of several inherited methods with one signature, the one with the narrowest result gives the call's type.
            let narrower = |best: MethodId, other: MethodId| {
                let (own, rival) = (&self.program[best].result, &self.program[other].result);
                let is_narrower = own != rival && (is_unknown(rival) || self.program.is_subtype(rival, own));
                if is_narrower && self.program[best].is_abstract { other } else { best }
            };
            match (applicable.iter().map(|(id, _)| *id).filter(|id| is_best(*id)).reduce(narrower), &applicable[..]) {
                (Some(id), _) => return Choice::Method(id, phase == Phase::Varargs),
                (None, [first, second, ..]) => {
                    let mut types = applicable.iter().flat_map(|(id, _)| self.parameter_types(&self.program[*id]));
                    let unknown = types.find(|ty| is_unknown(ty));
                    return unknown
                        .map_or(Choice::Ambiguous(first.0, second.0), |ty| Choice::Unsupported(type_cause(ty)));
                }
                _ => {}
            }
        }
        Choice::None
    }

    /// `None` if the method does not apply; otherwise the unsupported thing, if any, on which that depends.
    fn applies(&self, formals: &[&Type], args: &[Expr], phase: Phase) -> Option<Option<String>> {
        let mut doubt = None;
        for (formal, arg) in formals.iter().zip(args) {
            if self.fits(arg, formal) || (phase != Phase::Strict && self.fits_in_jml(&arg.ty, formal)) {
                continue;
            }
            // A primitive reaches a float or a box only where no supported method takes it as it is.
            let is_early = phase == Phase::Strict && !is_reference(&arg.ty);
            doubt = Some(match formal {
                _ if is_early || (self.is_floating(formal) && !matches!(arg.ty, Type::Integer(_))) => return None,
                Type::Unsupported(_) => type_cause(formal),
                _ => self.unsupported_conversion(&arg.ty, formal)?,
            });
        }
        Some(doubt)
    }
}
