//! A type as its members see it: capture conversion (JLS 5.1.10), its parameterised supertypes, and the way back from
//! captured variables to types that can be written (JLS 4.10.5).

use super::Hierarchy;
use super::{Arguments, Failure, Nominal, OBJECT, Owner, Ty, TypeParameter, TypeParameters, Variable, Variance};
use crate::program::changes::next_serial;
use crate::program::{ClassId, ClassKind};
use std::rc::Rc;

/// How the types in one class's declarations look through some subtype (JLS 4.5.2, 4.8).
#[derive(Clone)]
pub enum View {
    Unchanged,
    Erased,
    Substituted(Vec<Variable>, Arguments),
}

impl View {
    /// With values for a method's own variables too. All are replaced at once, since in a recursive call the class's
    /// arguments may mention the method's variables.
    pub fn with(&self, variables: &[Variable], values: &[Ty]) -> View {
        match self {
            _ if variables.is_empty() => self.clone(),
            View::Erased => View::Erased,
            View::Unchanged => View::Substituted(variables.to_vec(), values.iter().cloned().collect()),
            View::Substituted(own, known) => {
                View::Substituted([variables, own].concat(), values.iter().chain(&**known).cloned().collect())
            }
        }
    }

    pub fn apply(&self, ty: &Ty) -> Ty {
        match self {
            View::Unchanged => ty.clone(),
            View::Erased => ty.erasure(),
            View::Substituted(variables, values) => ty.substituted(variables, values),
        }
    }
}

impl Hierarchy {
    /// The type of `this`.
    pub fn own_type(&self, class: ClassId) -> Ty {
        Ty::Class(class, self[class].parameters.iter().map(Variable::ty).collect())
    }

    pub fn is_raw(&self, ty: &Ty) -> bool {
        matches!(ty, Ty::Class(class, arguments) if arguments.is_empty() && !self[*class].parameters.is_empty())
    }

    fn view_of(&self, class: ClassId, arguments: &Arguments) -> View {
        match (&self[class].parameters[..], &arguments[..]) {
            ([], _) => View::Unchanged,
            (_, []) => View::Erased,
            (variables, _) => View::Substituted(variables.to_vec(), arguments.clone()),
        }
    }

    /// How a value of the class type `site` has the instance members of `owner`, which is one of its supertypes.
    pub fn view(&self, site: &Ty, owner: ClassId) -> View {
        if self[owner].parameters.is_empty() {
            return View::Unchanged;
        }
        let supertype = self.supertype_as(site, &Nominal::Loaded(owner));
        supertype.ok().and_then(|ty| Some(self.view_of(owner, ty.nominal()?.1))).unwrap_or(View::Erased)
    }

    /// The supertype of a class type whose class is `wanted`. All above a raw type are raw, even beyond a class that is
    /// not generic.
    pub fn supertype_as(&self, ty: &Ty, wanted: &Nominal) -> Result<Ty, Failure> {
        let (mut current, mut is_raw) = (ty.clone(), false);
        loop {
            let Some((nominal, arguments)) = current.nominal() else { return Err(Failure::No) };
            let class = match (&nominal, wanted) {
                _ if nominal == *wanted => return Ok(current),
                (_, Nominal::Loaded(ClassId::OBJECT)) => return Ok(OBJECT),
                (Nominal::Loaded(class), _) => *class,
                (Nominal::Unloaded(unloaded), _) => return Err(self.unloaded_below(unloaded, wanted, &current)),
            };
            let leads_there = |direct: &&Ty| direct.nominal().is_some_and(|(own, _)| self.is_known_below(&own, wanted));
            let view = if is_raw { View::Erased } else { self.view_of(class, arguments) };
            is_raw = matches!(view, View::Erased);
            match self[class].direct_supertypes.iter().find(leads_there) {
                Some(direct) => current = view.apply(direct),
                None => return Err(self.unseen_above(class, wanted)),
            }
        }
    }

    fn is_known_below(&self, class: &Nominal, wanted: &Nominal) -> bool {
        match (class, wanted) {
            (Nominal::Loaded(class), Nominal::Loaded(wanted)) => self[*class].supertypes.contains(wanted),
            (Nominal::Loaded(class), _) => {
                let mut direct = self[*class].supertypes.iter().flat_map(|owner| &self[*owner].direct_supertypes);
                direct.any(|ty| ty.nominal().is_some_and(|(own, _)| own == *wanted))
            }
            _ => class == wanted,
        }
    }

    /// With a new variable in place of each wildcard.
    pub fn capture(&self, ty: &Ty) -> Ty {
        let Ty::Class(class, arguments) = ty else { return ty.clone() };
        if !arguments.iter().any(|argument| matches!(argument, Ty::Wildcard(..))) {
            return ty.clone();
        }
        let (owner, declared) = (Owner::Capture(next_serial()), &self[*class].parameters);
        let arguments = &self.settled(declared, arguments);
        let values = |list: &[TypeParameter]| -> Arguments {
            let variables = TypeParameters::new(owner, list.to_vec());
            let value = |(argument, variable): (&Ty, &Variable)| match argument {
                Ty::Wildcard(..) => variable.ty(),
                _ => argument.clone(),
            };
            arguments.iter().zip(&*variables).map(value).collect()
        };
        let unbounded = |(index, argument): (usize, &Ty)| TypeParameter {
            name: self.show_type(argument).into(),
            erasure: self.captured_erasure(declared, arguments, index),
            upper: Vec::new(),
            lower: None,
        };
        let mut list: Vec<TypeParameter> = arguments.iter().enumerate().map(unbounded).collect();
        let provisional = values(&list);
        for ((parameter, argument), variable) in list.iter_mut().zip(&**arguments).zip(declared) {
            match argument {
                Ty::Wildcard(Variance::Extends, bound) => parameter.upper.push((**bound).clone()),
                Ty::Wildcard(Variance::Super, bound) => parameter.lower = Some((**bound).clone()),
                _ => continue,
            }
            let bounds = variable.upper_bounds();
            parameter.upper.extend(bounds.iter().map(|bound| bound.substituted(declared, &provisional)));
            parameter.upper.retain(|bound| *bound != OBJECT);
        }
        Ty::Class(*class, values(&list))
    }

    /// Where a wildcard's lower bound is also its upper bound, as in `? super Object`, `javac` takes that type itself.
    fn settled(&self, declared: &[Variable], arguments: &[Ty]) -> Vec<Ty> {
        let mut settled = arguments.to_vec();
        for (index, (argument, variable)) in arguments.iter().zip(declared).enumerate() {
            let Ty::Wildcard(Variance::Super, lower) = argument else { continue };
            let is_open = |ty: &Ty| {
                declared.iter().zip(&settled).any(|(own, value)| own.ty() == *ty && matches!(value, Ty::Wildcard(..)))
            };
            if let [upper] = &variable.upper_bounds()[..]
                && !upper.mentions(&is_open)
                && self.is_same(&upper.substituted(declared, &settled), lower).is_ok()
            {
                settled[index] = (**lower).clone();
            }
        }
        settled
    }

    /// That of the greatest lower bound of a wildcard's own bound and its parameter's.
    fn captured_erasure(&self, declared: &[Variable], arguments: &[Ty], index: usize) -> Ty {
        let own = arguments[index].erasure();
        if !matches!(arguments[index], Ty::Wildcard(..)) {
            return own;
        }
        let first_bound = declared[index].upper_bounds().swap_remove(0);
        let inherited = match declared.iter().position(|other| other.ty() == first_bound) {
            Some(other) => self.captured_erasure(declared, arguments, other),
            None => first_bound.erasure(),
        };
        let is_class = |ty: &Ty| matches!(ty, Ty::Class(class, _) if self[*class].kind != ClassKind::Interface);
        match (self.is_subtype(&own, &inherited), self.is_subtype(&inherited, &own)) {
            (Ok(()), _) => own,
            (_, Ok(())) => inherited,
            _ if is_class(&own) => own,
            _ if is_class(&inherited) => inherited,
            _ => Ty::unknown(),
        }
    }

    /// The captured class types in which a value's members are looked for. Those that are opaque are among them.
    pub fn sites(&self, ty: &Ty) -> Vec<Ty> {
        match ty {
            Ty::Variable(variable) => variable.upper_bounds().iter().flat_map(|bound| self.sites(bound)).collect(),
            Ty::Intersection(parts) => parts.iter().flat_map(|part| self.sites(part)).collect(),
            Ty::Array(_) => vec![OBJECT],
            _ => vec![self.capture(ty)],
        }
    }

    /// What is known of a value whose type is a captured variable: it has the variable's upper bound.
    pub fn widened(&self, ty: Ty) -> Ty {
        match &ty {
            Ty::Variable(variable) if variable.is_captured() && !ty.is_unsupported() => {
                match self.greatest_lower_bound(&variable.upper_bounds()) {
                    Some(bound) if bound.erasure() == ty.erasure() => self.widened(bound),
                    _ => ty,
                }
            }
            _ => ty,
        }
    }

    /// A supertype that mentions no captured variable, as a `var` gets.
    pub fn upward(&self, ty: &Ty) -> Ty {
        self.upward_within(ty, &mut Vec::new())
    }

    fn upward_within(&self, ty: &Ty, met: &mut Vec<Variable>) -> Ty {
        let is_captured = |ty: &Ty| matches!(ty, Ty::Variable(variable) if variable.is_captured());
        match ty {
            _ if !ty.mentions(&is_captured) => ty.clone(),
            Ty::Variable(variable) if met.contains(variable) => OBJECT,
            Ty::Variable(variable) => {
                met.push(variable.clone());
                let bounds: Vec<Ty> = variable.upper_bounds().iter().map(|own| self.upward_within(own, met)).collect();
                met.pop();
                self.greatest_lower_bound(&bounds).unwrap_or_else(Ty::unknown)
            }
            Ty::Array(element) => Ty::array(self.upward_within(element, met)),
            Ty::Intersection(parts) => Ty::Intersection(parts.iter().map(|own| self.upward_within(own, met)).collect()),
            Ty::Class(class, arguments) => {
                let argument = |argument: &Ty| {
                    let (upper, lower) = match argument {
                        _ if !argument.mentions(&is_captured) => return argument.clone(),
                        Ty::Wildcard(Variance::Super, bound) => (OBJECT, Some(&**bound)),
                        Ty::Wildcard(_, bound) => (self.upward_within(bound, met), None),
                        _ => (self.upward_within(argument, met), Some(argument)),
                    };
                    match lower.and_then(|ty| if let Ty::Variable(own) = ty { own.lower_bound() } else { None }) {
                        Some(lower) if upper == OBJECT && !lower.mentions(&is_captured) => {
                            Ty::Wildcard(Variance::Super, Rc::new(lower.clone()))
                        }
                        // Java may keep either bound.
                        Some(_) => Ty::unknown(),
                        None => Ty::Wildcard(Variance::Extends, Rc::new(upper)),
                    }
                };
                Ty::Class(*class, arguments.iter().map(argument).collect())
            }
            _ => Ty::unknown(),
        }
    }

    /// As Java writes it, with each class by its key.
    pub fn show_type(&self, ty: &Ty) -> String {
        let list =
            |types: &[Ty], between: &str| types.iter().map(|ty| self.show_type(ty)).collect::<Vec<_>>().join(between);
        match ty {
            Ty::Class(class, arguments) => {
                let own = arguments.len().saturating_sub(self[*class].own_parameters.len());
                match &arguments[own..] {
                    [] => self[*class].key.to_string(),
                    own => format!("{}<{}>", self[*class].key, list(own, ", ")),
                }
            }
            Ty::Array(element) => self.show_type(element) + "[]",
            Ty::Variable(variable) => variable.name().to_string(),
            Ty::Wildcard(Variance::Extends, bound) if **bound == OBJECT => "?".into(),
            Ty::Wildcard(Variance::Extends, bound) => format!("? extends {}", self.show_type(bound)),
            Ty::Wildcard(Variance::Super, bound) => format!("? super {}", self.show_type(bound)),
            Ty::Intersection(parts) => list(parts, " & "),
            Ty::Inferred(_) => "?".into(),
            _ => crate::program::Program::default().type_name(&ty.erased()),
        }
    }
}
