//! Which of several methods a call means (JLS 15.12.2). If any step is in doubt, the whole overload set is refused.

use super::Checker;
use super::operands::Operand;
use super::tree::*;
use crate::program::grouping::Access;
use crate::program::resolution::Origin;
use crate::program::types::{Failure, Holds, Inference, Member, Nominal, Unseen, Variable, View, all, holds, too_hard};

pub enum Choice<'a> {
    Method(Box<Applicable<'a>>),
    /// Java might choose a method or a conversion that is not supported.
    Unsupported(String),
    Ambiguous(MethodId, MethodId),
    None,
}

/// A method as one call sees it. Its types mention the variables of `inference`.
pub struct Applicable<'a> {
    pub id: MethodId,
    pub inference: Inference<'a>,
    /// One for each argument.
    pub formals: Vec<Ty>,
    /// The array into which the last arguments are gathered.
    pub gathered: Option<Ty>,
    /// For a constructor, the type of the object.
    pub result: Ty,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Strict,
    /// With boxing, and with JML's conversions.
    Loose,
    /// Also from a `\bigint` to floating point, or to a box.
    Lossy,
    Varargs,
}

/// Where a method is looked for.
#[derive(Default)]
pub struct Lookup {
    /// A type variable has several. See [`Hierarchy::sites`](crate::program::types::Hierarchy::sites).
    pub sites: Vec<Ty>,
    pub is_by_super: bool,
    pub type_arguments: Vec<Ty>,
    /// The constructor's class has a diamond.
    pub infers_class: bool,
}

impl Lookup {
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + Clone {
        self.sites.iter().filter_map(|site| if let Ty::Class(class, _) = site { Some(*class) } else { None })
    }
}

/// Arithmetic in JML gives a `\bigint`, but must choose the method that the same text does in code.
pub fn type_in_java(expr: &Expr) -> Ty {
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
    let kind = |operand| if let Ty::Integer(kind) = type_in_java(operand) { kind } else { IntKind::Big };
    Ty::Integer(operands.into_iter().map(kind).fold(IntKind::Int, IntKind::max))
}

/// `javac` compares a parameter whose type is a captured variable by that variable's lower bound.
fn narrowest(ty: Ty) -> Ty {
    match &ty {
        Ty::Variable(variable) if variable.is_captured() => variable.lower_bound().cloned().map_or(Ty::Null, narrowest),
        _ => ty,
    }
}

/// One call, on its way to a method.
struct Call<'c, 'a> {
    checker: &'c Checker<'a>,
    lookup: &'c Lookup,
    args: &'c [Operand<'a>],
    /// Whether arithmetic in JML has the type that it has in code.
    is_as_in_java: bool,
}

impl<'a> Checker<'a> {
    /// The methods of this name in any of the sites.
    pub fn candidates(&self, lookup: &Lookup, name: &str) -> Vec<MethodId> {
        let named = |class| self.declared.methods_named(class, name, self.cx.class, self.cx.spec.is_some());
        let mut all: Vec<MethodId> = lookup.classes().flat_map(named).collect();
        if lookup.sites.len() > 1 {
            let known = std::mem::take(&mut all);
            for id in known.iter().filter(|id| !known.iter().any(|other| self.declared[*other].overrides.contains(id)))
            {
                all.extend(Some(*id).filter(|id| !all.contains(id)));
            }
            // The type is a subclass of its bounds, and so lacks their private methods.
            if all.iter().any(|id| self.declared[*id].access != Access::Private) {
                all.retain(|id| self.declared[*id].access != Access::Private);
            }
        }
        all
    }

    /// Whether a member of this name may come from a class that we do not see.
    pub fn may_be_unseen_in(&self, sites: &[Ty], member: Member, name: &str) -> bool {
        sites.iter().any(|site| match (site, site.nominal()) {
            (Ty::Class(class, _), _) => self.declared.may_have(*class, member, name),
            (_, Some((Nominal::Unloaded(class), _))) => Unseen::supertype(Some(&class), true).may_declare(member, name),
            _ => true,
        })
    }

    /// The site through which the call has a member of `owner`.
    pub fn site_of<'s>(&self, sites: &'s [Ty], owner: ClassId) -> Option<&'s Ty> {
        sites.iter().find(|site| matches!(site, Ty::Class(class, _) if self.declared.extends(*class, owner)))
    }

    fn is_accessible(&self, id: MethodId, lookup: &Lookup) -> bool {
        let (declared, method, user) = (self.declared, &self.declared[id], self.cx.class);
        let is_through = |class| !method.is_constructor && lookup.classes().any(|own| declared.extends(own, class));
        let is_heir = |class| declared.extends(class, id.class) && (method.is_static || is_through(class));
        let in_package = declared.share_package(id.class, user);
        lookup.classes().any(|class| declared.extends(class, id.class) && declared.is_method_of(id, class))
            && match method.access {
                Access::Private => declared.outwards(id.class).last() == declared.outwards(user).last(),
                Access::Package => in_package,
                Access::Protected => in_package || lookup.is_by_super || declared.outwards(user).any(is_heir),
                Access::Public => true,
            }
    }

    /// Access is not enforced, but a method that Java would not see must not win over one that it would.
    pub fn choose_method(&self, candidates: &[MethodId], lookup: &Lookup, args: &[Operand<'a>]) -> Choice<'a> {
        let accessible: Vec<_> = candidates.iter().copied().filter(|id| self.is_accessible(*id, lookup)).collect();
        let is_as_in_java = candidates.len() > 1 && !lookup.classes().all(|class| self.declared.is_library(class));
        let call = Call { checker: self, lookup, args, is_as_in_java };
        let choice = match call.choose_among(&accessible) {
            Choice::None if accessible.len() < candidates.len() => call.choose_among(candidates),
            choice => choice,
        };
        if let Some(rival) = call.overridden_rival(&accessible, &choice) {
            return Choice::Unsupported(format!("a call that may mean the overridden `{}`", self.declared[rival].key));
        }
        // `javac` may choose a static method that is hidden, and the JVM then runs the one that hides it.
        let hides = |other: MethodId, own: MethodId| {
            let is_below = other.class != own.class && self.declared.extends(other.class, own.class);
            self.declared[own].is_static
                && is_below
                && (self.declared.is_subsignature(other.class, other, own) != Err(Failure::No)
                    || self.declared.has_same_erasure(&self.declared[other], &self.declared[own]).is_ok())
        };
        if let Choice::Method(chosen) = &choice
            && (candidates.iter().any(|other| hides(*other, chosen.id))
                || lookup.classes().any(|class| self.declared.is_hidden_by_static(chosen.id, class)))
        {
            return Choice::Unsupported(format!("a call that may mean a hidden `{}`", self.declared[chosen.id].name));
        }
        if let Choice::Method(chosen) = &choice
            && let method = &self.declared[chosen.id]
            && !method.is_constructor
            && self.may_be_unseen_in(&lookup.sites, Member::Method, &method.name)
            && !call.is_exact(chosen)
        {
            return Choice::Unsupported(format!("a call that may mean an inherited `{}`", method.name));
        }
        if let Choice::Method(chosen) = &choice
            && self.declared.is_library(chosen.id.class)
            && args.iter().zip(&chosen.formals).any(|(arg, formal)| !formal.is_object() && self.fits_any_class(arg))
        {
            return Choice::Unsupported(format!("a call that may mean another `{}`", self.declared[chosen.id].name));
        }
        choice
    }

    /// Such an argument may rather go to an overload of the JDK that the library lacks.
    fn fits_any_class(&self, arg: &Operand<'a>) -> bool {
        let mut is_open = false;
        arg.leaves(&mut |leaf| is_open |= matches!(leaf, Operand::Generic(call) if self.has_open_result(&call.method)));
        is_open
    }
}

impl<'a> Call<'_, 'a> {
    fn choose_among(&self, candidates: &[MethodId]) -> Choice<'a> {
        for phase in [Phase::Strict, Phase::Loose, Phase::Lossy, Phase::Varargs] {
            let (mut applicable, mut doubt) = (Vec::new(), None);
            for &id in candidates {
                match self.applicable(id, phase) {
                    Ok(method) => applicable.push(method),
                    Err(Failure::Doubt(what)) => doubt = Some(what),
                    Err(Failure::No) => {}
                }
            }
            // What takes exactly these types is at least as specific as anything else that takes them.
            // A generic method of its erasure may be just as specific, and then a class's own goes first.
            // An opaque override may stand for the very method that is in doubt, which has another result.
            let (declared, has_choice) = (self.checker.declared, applicable.len() > 1 || doubt.is_some());
            let is_seen = |id: MethodId| doubt.is_none() || !matches!(declared[id].origin, Origin::Opaque(_));
            let wins = |method: &&Applicable| has_choice && is_seen(method.id) && self.is_exact(method);
            if let Some(exact) = applicable.iter().find(wins).map(|own| own.id) {
                let is_alike = |id: MethodId| declared.has_same_erasure(&declared[id], &declared[exact]).is_ok();
                applicable.retain(|method| self.is_exact(method) || is_alike(method.id));
            } else if let Some(what) = doubt {
                return Choice::Unsupported(what);
            }
            if !applicable.is_empty() {
                return self.most_specific(applicable, phase, candidates.len());
            }
        }
        Choice::None
    }

    /// An overridden method that would change the choice, if `javac` offers it.
    fn overridden_rival(&self, members: &[MethodId], choice: &Choice) -> Option<MethodId> {
        let declared = self.checker.declared;
        if members.first().is_none_or(|id| declared[*id].is_constructor) || matches!(choice, Choice::Unsupported(_)) {
            return None;
        }
        let mut uncovered = self.lookup.sites.iter().flat_map(|site| declared.uncovered_methods(site, members));
        uncovered.find(|rival| match (choice, self.choose_among(&[members, &[*rival]].concat())) {
            (Choice::Method(chosen), Choice::Method(other)) => chosen.id != other.id,
            (Choice::None, Choice::None) => false,
            _ => true,
        })
    }

    fn type_of(&self, expr: &Expr) -> Ty {
        if self.is_as_in_java { type_in_java(expr) } else { expr.ty.clone() }
    }

    fn is_exact(&self, method: &Applicable) -> bool {
        let declared = self.checker.declared;
        let is_same = |(arg, formal): (&Operand, &Ty)| {
            arg.standalone()
                .is_some_and(|arg| formal.is_proper() && declared.is_same(&self.type_of(arg), formal).is_ok())
        };
        let is_generic = !declared[method.id].type_parameters.is_empty();
        // An unchecked conversion lets a raw type into a parameter that is more specific than its own.
        let takes_raw = method.formals.iter().any(|formal| formal.mentions(&|ty| declared.is_raw(ty)));
        method.gathered.is_none() && !is_generic && !takes_raw && self.args.iter().zip(&method.formals).all(is_same)
    }

    /// How the call sees the method's class, and the variables that it gives values to.
    fn generics(&self, id: MethodId) -> (View, Vec<Variable>) {
        let (declared, method) = (self.checker.declared, &self.checker.declared[id]);
        let view = match self.checker.site_of(&self.lookup.sites, method.typed_in) {
            Some(site) if !method.is_static => declared.view(site, method.typed_in),
            _ => View::Unchanged,
        };
        let of_class: &[Variable] = if self.lookup.infers_class { &declared[id.class].own_parameters } else { &[] };
        let variables =
            if matches!(view, View::Erased) { Vec::new() } else { [of_class, &method.type_parameters].concat() };
        (view, variables)
    }

    /// The declared type of the parameter for each of `count` arguments.
    fn declared_formals(&self, id: MethodId, count: usize, phase: Phase) -> Result<Vec<&'a Ty>, Failure> {
        let method = &self.checker.declared[id];
        let mut types: Vec<&Ty> = method.parameters.iter().map(|parameter| &parameter.ty).collect();
        if phase == Phase::Varargs {
            let last = types.pop().filter(|_| method.is_varargs && count >= types.len()).ok_or(Failure::No)?;
            types.resize(count, if let Ty::Array(element) = last { element } else { last });
        }
        holds(types.len() == count).map(|()| types)
    }

    fn applicable(&self, id: MethodId, phase: Phase) -> Result<Applicable<'a>, Failure> {
        let (declared, method) = (self.checker.declared, &self.checker.declared[id]);
        let formals = self.declared_formals(id, self.args.len(), phase)?;
        let ((view, variables), mut inference) = (self.generics(id), Inference::new(declared));
        let values = match &self.lookup.type_arguments {
            given if given.is_empty() || variables.is_empty() => inference.introduce(&variables, &view)?,
            given => {
                holds(given.len() == variables.len())?;
                inference.check_bounds(&variables, &view, given).map(|()| given.clone())?
            }
        };
        let view = view.with(&variables, &values);
        let formals: Vec<Ty> = formals.into_iter().map(|formal| view.apply(formal)).collect();
        all(self.args.iter().zip(&formals).map(|(arg, formal)| self.fits(&mut inference, arg, formal, phase)))?;
        let gathered = method.parameters.last().filter(|_| phase == Phase::Varargs).map(|last| view.apply(&last.ty));
        let result =
            view.apply(&if method.is_constructor { declared.own_type(id.class) } else { method.result.clone() });
        Ok(Applicable { id, inference, formals, gathered, result })
    }

    fn fits(&self, inference: &mut Inference<'a>, arg: &Operand<'a>, formal: &Ty, phase: Phase) -> Holds {
        let mut answers = Vec::new();
        arg.leaves(&mut |leaf| {
            answers.push(match leaf {
                Operand::Generic(_) if !formal.is_object() && phase == Phase::Strict => Err(Failure::No),
                Operand::Generic(call) if !formal.is_object() => (self
                    .checker
                    .solution_for_primitive(&call.method, formal))
                .and_then(|solution| self.value_fits(inference, &solution.apply(&call.method.result), formal, phase)),
                Operand::Generic(call) => inference.nest(&call.method.inference, &call.method.result, formal),
                Operand::Standalone(expr) => self.value_fits(inference, &self.type_of(expr), formal, phase),
                Operand::Conditional(..) => Ok(()),
            })
        });
        all(answers)
    }

    fn value_fits(&self, inference: &mut Inference<'a>, ty: &Ty, formal: &Ty, phase: Phase) -> Holds {
        match inference.assignable(ty, formal) {
            Err(Failure::No) if phase == Phase::Strict => Err(Failure::No),
            Err(Failure::No) if self.checker.fits_in_jml(ty, formal) => Ok(()),
            Err(Failure::No) if *ty == BIGINT && phase == Phase::Loose => Err(Failure::No),
            Err(Failure::No) if *ty == BIGINT && matches!(formal, Ty::Float(_)) => Ok(()),
            Err(Failure::No) => self.checker.fits_repacked(inference, ty, formal).unwrap_or_else(|| {
                Err(self.checker.unsupported_conversion(ty, formal).map_or(Failure::No, Failure::Doubt))
            }),
            answer => answer,
        }
    }

    /// JLS 15.12.2.5. Methods of variable arity are also compared on a last parameter that gets no argument.
    fn is_as_specific(&self, own: MethodId, other: MethodId, phase: Phase) -> Holds {
        let declared = self.checker.declared;
        let count = self.args.len().max(declared[own].parameters.len()).max(declared[other].parameters.len());
        let (these, those) = (self.declared_formals(own, count, phase)?, self.declared_formals(other, count, phase)?);
        let (own_view, (view, variables), mut inference) =
            (self.generics(own).0, self.generics(other), Inference::new(declared));
        let view = view.with(&variables, &inference.introduce(&variables, &view)?);
        let fixed = declared[own].parameters.len() - usize::from(phase == Phase::Varargs);
        let seen = |(index, ty)| if index < fixed { narrowest(own_view.apply(ty)) } else { own_view.apply(ty) };
        all(these.into_iter().enumerate().map(seen).zip(those).map(|(a, b)| inference.subtype(&a, &view.apply(b))))?;
        holds(!inference.is_unchecked)?;
        // Here `javac` may also count a conversion that gives no warning.
        if inference.has_raw_lower_bound() { Err(too_hard()) } else { Ok(()) }
    }

    fn most_specific(&self, mut applicable: Vec<Applicable<'a>>, phase: Phase, candidates: usize) -> Choice<'a> {
        let declared = self.checker.declared;
        // `javac` drops a method whose type arguments cannot be found.
        for method in applicable.iter().filter(|_| candidates > 1) {
            if let Err(Failure::Doubt(what)) = method.inference.clone().resolve() {
                return Choice::Unsupported(what);
            }
        }
        let ids: Vec<MethodId> = applicable.iter().map(|method| method.id).collect();
        let is_of_jml =
            |arg: &Operand| arg.standalone().is_some_and(|own| self.type_of(own) == BIGINT || own.ty == Ty::Any);
        let beats = |own: MethodId, other: MethodId| match phase {
            _ if own == other => Ok(()),
            // A `\bigint` argument goes to the widest method, where it is likeliest to be in range.
            Phase::Loose if self.args.iter().any(is_of_jml) => self.is_as_specific(other, own, phase),
            _ => self.is_as_specific(own, other, phase),
        };
        let verdicts: Vec<Holds> = ids.iter().map(|own| all(ids.iter().map(|other| beats(*own, *other)))).collect();
        if let Some(Err(Failure::Doubt(what))) = verdicts.iter().find(|own| matches!(own, Err(Failure::Doubt(_)))) {
            return Choice::Unsupported(what.clone());
        }
        let unsupported = applicable.iter().flat_map(|own| &own.formals).find(|ty| ty.is_unsupported()).map(Ty::cause);
        let mut is_best = verdicts.iter().map(Result::is_ok);
        applicable.retain(|_| is_best.next().unwrap_or(false));
        for method in applicable.iter().filter(|_| ids.len() > 1) {
            if let Origin::Opaque(what) = &declared[method.id].origin {
                return Choice::Unsupported(what.to_string());
            }
        }
        // Of several inherited methods with one signature, Java takes a class's own, or the one with the narrowest result.
        let is_concrete =
            |method: &Applicable| !declared[method.id].is_abstract && !declared[method.id.class].is_interface();
        let better = |best: Applicable<'a>, other: Applicable<'a>| {
            let is_narrower = || match best.result.is_proper() && other.result.is_proper() {
                true => {
                    other.result != best.result && declared.is_subtype(&other.result, &best.result) != Err(Failure::No)
                }
                false => {
                    other.result.erasure() != best.result.erasure()
                        && declared.is_erased_subtype(&other.result, &best.result)
                }
            };
            if !is_concrete(&best) && (is_concrete(&other) || is_narrower()) { other } else { best }
        };
        let tied: Vec<(MethodId, Ty)> = applicable.iter().map(|own| (own.id, own.result.erasure())).collect();
        // Among those that are equal in this, its choice is arbitrary. That matters only if the JVM tells them apart.
        let has_rival = |best: &Applicable| {
            let own = &declared[best.id];
            let is_apart = |id: MethodId| {
                declared.has_same_erasure(own, &declared[id]).is_err()
                    || own.result.erasure() != declared[id].result.erasure()
            };
            tied.iter().any(|(id, result)| *id != best.id && *result == best.result.erasure() && is_apart(*id))
        };
        match (applicable.into_iter().reduce(better), &ids[..]) {
            (Some(method), _) if !is_concrete(&method) && has_rival(&method) => {
                Choice::Unsupported(format!("a call that may mean another inherited `{}`", declared[method.id].name))
            }
            (Some(method), _) => Choice::Method(Box::new(method)),
            (None, [first, second, ..]) => unsupported.map_or(Choice::Ambiguous(*first, *second), Choice::Unsupported),
            (None, _) => Choice::None,
        }
    }
}
