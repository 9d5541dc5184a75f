//! Whether a member may pollute the heap (JLS 4.12.2), so that a collection could hold what its type does not allow.
//!
//! That takes a value that gains a type which nothing has checked. [`Checker::gain`] alone decides it, and trusts neither
//! the way by which the value came nor `javac`, whose rules have holes. It sees each implicit conversion as that is made,
//! each cast, binder and source of a value in the tree as that is erased, and each override.

use super::Checker;
use super::tree::*;
use crate::program::Traits;
use crate::program::queries::Overriding;
use crate::program::resolution::Origin;
use crate::program::types::{Failure, Hierarchy, Nominal, Variable, Variance};

fn is_wildcard(ty: &Ty) -> bool {
    matches!(ty, Ty::Wildcard(..))
}

/// Whether it has a type argument that lets a collection be an element of itself, as `Object` and `List<?>` do.
fn admits_cycles(ty: &Ty) -> bool {
    let is_wide = |element: &Ty| *element == OBJECT || element.mentions(&is_wildcard);
    ty.mentions(&|part| match part {
        Ty::Class(_, arguments) => arguments.iter().any(|own| !is_wildcard(own) && is_wide(own)),
        Ty::Wildcard(Variance::Super, bound) => is_wide(bound),
        _ => false,
    })
}

impl Hierarchy {
    /// Whether Java lets a value of this very type be used in an unsound way, with no conversion that would show it.
    fn is_loose(&self, ty: &Ty) -> bool {
        match ty {
            // A store tests the class of the element, and not its arguments.
            Ty::Array(element) => matches!(**element, Ty::Class(..)) && !element.is_reifiable(),
            // The members of a raw type take anything.
            Ty::Class(class, arguments) if arguments.is_empty() => !self[*class].parameters.is_empty(),
            Ty::Class(class, arguments) if !self.is_library(*class) => {
                // With a bound on the parameter, a `null` of such a type can pass one type for another.
                let has_lower_bound = |own: &Ty| matches!(own, Ty::Wildcard(Variance::Super, _));
                arguments.iter().any(|own| is_wildcard(own) && own.mentions(&has_lower_bound))
                    || (arguments.iter().any(is_wildcard) && self.nests_parameter(*class))
            }
            _ => false,
        }
    }

    /// As `class Q<T> extends P<List<T>>` does. Where `javac` does not capture, it takes a `Q<?>` for a `P<List<?>>`.
    fn nests_parameter(&self, class: ClassId) -> bool {
        let (own, is_variable) = (self.own_type(class), |ty: &Ty| matches!(ty, Ty::Variable(_)));
        let nests = |argument: &Ty| !is_variable(argument) && argument.mentions(&is_variable);
        self[class].supertypes.iter().any(|above| {
            matches!(self.supertype_as(&own, &Nominal::Loaded(*above)), Ok(Ty::Class(_, given)) if given.iter().any(nests))
        })
    }

    /// Whether the type is loose, or one inside it, or a bound or a supertype of one of these.
    fn involves_loose(&self, ty: &Ty) -> bool {
        let (mut types, mut next) = (vec![ty.clone()], 0);
        while let Some(ty) = types.get(next) {
            let related: Vec<Ty> = match ty {
                _ if self.is_loose(ty) => return true,
                Ty::Class(class, arguments) => {
                    let above = self[*class].direct_supertypes.iter().filter(|_| !self.is_library(*class));
                    arguments.iter().chain(above).cloned().collect()
                }
                Ty::Array(inner) | Ty::Wildcard(_, inner) => vec![(**inner).clone()],
                Ty::Variable(own) => own.upper_bounds().into_iter().chain(own.lower_bound().cloned()).collect(),
                Ty::Intersection(parts) => parts.to_vec(),
                _ => Vec::new(),
            };
            for ty in related {
                if !types.contains(&ty) {
                    types.push(ty);
                }
            }
            next += 1;
        }
        false
    }
}

impl Checker<'_> {
    /// A value of the one type is taken to have the other. That is safe if the JVM can test all of it, or if it is a
    /// supertype beyond doubt. In JML it matters too, as a contract is proved of arguments that have their declared types.
    pub fn gain(&self, from: &Ty, to: &Ty) {
        let (declared, known) = (self.declared, self.gained.get());
        if known.may_pollute || !to.is_object() {
            return;
        }
        let is_checked = to == from
            || to.is_reifiable()
            || match declared.is_subtype(&declared.capture(from), to) {
                // Only inference makes such a type, of supertypes that the values have, loaded or not.
                Err(Failure::Doubt(_)) => {
                    self.cx.spec.is_none() && to.mentions(&|own| matches!(own, Ty::Intersection(_)))
                }
                answer => answer.is_ok(),
            };
        let may_pollute = !is_checked || declared.involves_loose(from) || (to != from && declared.involves_loose(to));
        let may_have_cycles = known.may_have_cycles || may_pollute || admits_cycles(to);
        self.gained.set(Traits { may_pollute, may_have_cycles, ..known });
    }

    /// A value that has its type from the start, which is safe unless that type is loose.
    pub fn gain_by_declaration(&self, ty: &Ty) {
        self.gain(ty, ty);
    }

    /// What a node of a finished tree makes a value gain.
    pub fn gain_at(&self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Cast(operand) => self.gain(&operand.ty, &expr.ty),
            ExprKind::This | ExprKind::Result => self.gain_by_declaration(&expr.ty),
            ExprKind::Field(_, field) => self.gain_by_declaration(&self.declared[*field].ty),
            ExprKind::Index(array, _) => self.gain_by_declaration(&array.ty),
            ExprKind::Quantified { variables, .. } => expr.walk(&mut |part| self.gain_by_binding(part, variables)),
            ExprKind::Call { method, receiver, args, .. } => {
                self.gain_by_declaration(&self.declared[*method].result);
                self.gain_by_passing(*method, receiver.as_ref().map(|own| &own.ty), args)
            }
            ExprKind::New { constructor, args } => {
                self.gain_by_declaration(&expr.ty);
                self.gain_by_passing(*constructor, Some(&expr.ty), args)
            }
            _ => {}
        }
    }

    /// A quantifier ranges over all objects of a class, whatever their type arguments. For a type variable that is the
    /// class of its bound, which does no harm until a method takes the object for more.
    fn gain_by_binding(&self, part: &Expr, variables: &[LocalId]) {
        let is_bound = |own: &Expr| matches!(&own.kind, ExprKind::Local(local) if variables.contains(local));
        match (&part.kind, &part.ty) {
            (_, Ty::Variable(own)) if is_bound(part) => own.upper_bounds().iter().for_each(|ty| self.gain(&OBJECT, ty)),
            (_, ty) if is_bound(part) => self.gain(&OBJECT, ty),
            (ExprKind::Call { method, args, .. } | ExprKind::New { constructor: method, args }, _) => {
                for (arg, parameter) in args.iter().rev().zip(self.declared[*method].parameters.iter().rev()) {
                    arg.walk(&mut |own| {
                        if is_bound(own) && matches!(own.ty, Ty::Variable(_)) {
                            self.gain(&OBJECT, &parameter.ty);
                        }
                    });
                }
            }
            _ => {}
        }
    }

    /// The arguments that the source does not write: an enclosing object, and the array of the last ones.
    fn gain_by_passing(&self, method: MethodId, object: Option<&Ty>, args: &[Expr]) {
        let declared = self.declared;
        if let Some((outer, object)) =
            declared.enclosing_parameter(method).and(declared[method.class].outer).zip(object)
        {
            let wanted = declared.view(object, method.class).apply(&declared.own_type(outer));
            self.gain(&args[0].ty, &declared.upward(&wanted));
        }
        // The library keeps no such array, and stores nothing in it.
        if let Some(Expr { kind: ExprKind::ArrayLiteral(_), ty, .. }) = args.last()
            && !declared.is_library(method.class)
        {
            self.gain(&ty.erasure(), ty);
        }
    }

    /// The result of a method gains the type of each that it stands in for in this class.
    pub fn gain_by_overriding(&self, class: ClassId) {
        let (declared, site) = (self.declared, self.declared.own_type(class));
        let result = |id: MethodId, variables: &[Ty]| {
            let (method, view) = (&declared[id], declared.view(&site, declared[id].typed_in));
            let is_renamed = method.type_parameters.len() == variables.len();
            if is_renamed { view.with(&method.type_parameters, variables) } else { view }.apply(&method.result)
        };
        let inherited = declared[class].supertypes[1..].iter().flat_map(|owner| declared.methods_of(*owner));
        for wanted in inherited.filter(|id| !declared[*id].is_static && !declared[*id].result.is_reifiable()) {
            let variables: Vec<Ty> = declared[wanted].type_parameters.iter().map(Variable::ty).collect();
            let namesakes =
                declared.upwards(class).flat_map(|own| declared.declared_methods(own, &declared[wanted].name));
            for &own in namesakes.filter(|own| **own != wanted && declared[**own].origin == Origin::Written) {
                if !declared[wanted].overrides.contains(&own)
                    && declared.is_subsignature(class, own, wanted) != Err(Failure::No)
                {
                    self.gain(&result(own, &variables), &result(wanted, &variables));
                }
            }
        }
    }
}
