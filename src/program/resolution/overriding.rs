//! Which methods override which (JLS 8.4.8), and the methods that the source implies without declaring them.
//!
//! Wherever we cannot tell what a class runs in place of an inherited method, it gets an opaque override, whose body is
//! unsupported. So a call that may reach it stays open, and so does the contract that it inherits.

use super::{Declarations, MethodSignature, Origin};
use crate::program::findings::{ERRONEOUS, Findings};
use crate::program::grouping::{Access, Grouping};
use crate::program::queries::Overriding;
use crate::program::types::{Failure, Holds, Member, Ty, Variable, View, all, any, holds};
use crate::program::{ClassId, ClassKind, MethodId, Purity};
use crate::syntax::Span;
use crate::syntax::ast::ClassKeyword;

/// Its errors spoil only the methods that they are about.
pub fn link_methods(declarations: &mut Declarations, grouping: &Grouping, findings: &mut Findings) {
    // A supertype has fewer supertypes, so it is complete before its subtypes.
    let mut order: Vec<_> = grouping.classes.iter().collect();
    order.sort_by_key(|source| declarations[source.id].supertypes.len());
    for source in order {
        for (id, method) in MethodId::all(source.id, source.members.methods.len()).zip(&source.members.methods) {
            declarations.link_written(id, method.declaration.at.span(method.declaration.node.name.range), findings);
        }
        declarations.refuse_rival_overrides(source.id);
        declarations.repeat_opaque_overrides(source.id);
        declarations.override_for_unseen_parts(source.id);
        if source.header.node.keyword == ClassKeyword::Record {
            // The `equals` that it implies is left out by the name of the parameter's type, which may mean another class.
            let what = "a record's `equals` beside another type named `Object`";
            declarations.override_unseen(source.id, what, |id, _| id.class == ClassId::OBJECT);
        }
        declarations.complete(source.id, source.span(), findings);
    }
}

/// A method's signature as a member of some class.
struct Inherited<'d> {
    method: &'d MethodSignature,
    view: View,
}

impl Inherited<'_> {
    /// Erasure drops a method's own variables too.
    fn variables(&self) -> &[Variable] {
        if matches!(self.view, View::Erased) { &[] } else { &self.method.type_parameters }
    }

    fn parameters<'v>(&'v self, view: &'v View) -> impl Iterator<Item = Ty> + 'v {
        self.method.parameters.iter().map(|parameter| view.apply(&parameter.ty))
    }
}

impl Declarations {
    fn as_member_of(&self, site: &Ty, id: MethodId) -> Inherited<'_> {
        let method = &self[id];
        let is_plain = method.is_static || self[method.typed_in].parameters.is_empty();
        Inherited { method, view: if is_plain { View::Unchanged } else { self.view(site, method.typed_in) } }
    }

    /// JLS 8.4.2, for two members of `class`.
    pub fn is_subsignature(&self, class: ClassId, own: MethodId, other: MethodId) -> Holds {
        self.is_subsignature_in(&self.own_type(class), own, other)
    }

    /// For two members of a class type.
    pub(super) fn is_subsignature_in(&self, site: &Ty, own: MethodId, other: MethodId) -> Holds {
        holds(self[own].parameters.len() == self[other].parameters.len())?;
        let (own, other) = (self.as_member_of(site, own), self.as_member_of(site, other));
        let has_parameters = |wanted: &mut dyn Iterator<Item = Ty>| {
            all(own.parameters(&own.view).zip(wanted).map(|(a, b)| self.is_same(&a, &b)))
        };
        let is_same = || {
            holds(own.variables().len() == other.variables().len())?;
            let renamed: Vec<Ty> = own.variables().iter().map(Variable::ty).collect();
            let view = other.view.with(other.variables(), &renamed);
            let bounds = own.variables().iter().zip(other.variables()).map(|(a, b)| {
                let (these, those) = (a.upper_bounds(), b.upper_bounds());
                let is_among = |a: &Ty| any(those.iter().map(|b| self.is_same(&own.view.apply(a), &view.apply(b))));
                all([holds(these.len() == those.len())].into_iter().chain(these.iter().map(is_among)))
            });
            all(bounds.chain([has_parameters(&mut other.parameters(&view))]))
        };
        let is_erasure = || {
            holds(own.variables().is_empty())?;
            // A method's variable may be bounded by one of its class, which the view replaces.
            let erasure = |variable: &Variable| {
                let first = |ty: &Ty| match ty {
                    Ty::Variable(own) if other.variables().contains(own) => Some(own.upper_bounds().swap_remove(0)),
                    _ => None,
                };
                other
                    .view
                    .apply(&std::iter::successors(Some(variable.ty()), first).last().unwrap_or(Ty::unknown()))
                    .erasure()
            };
            let view = other.view.with(other.variables(), &other.variables().iter().map(erasure).collect::<Vec<_>>());
            has_parameters(&mut other.parameters(&view).map(|ty| ty.erasure()))
        };
        any([is_same(), is_erasure()])
    }

    /// Whether the JVM takes their parameters for the same.
    pub fn has_same_erasure(&self, a: &MethodSignature, b: &MethodSignature) -> Holds {
        holds(a.parameters.len() == b.parameters.len())?;
        all(a.parameters.iter().zip(&b.parameters).map(|(a, b)| self.is_same(&a.ty.erasure(), &b.ty.erasure())))
    }

    fn is_inherited_by(&self, id: MethodId, class: ClassId) -> bool {
        let method = &self[id];
        let is_visible = match method.access {
            Access::Private => false,
            Access::Package => self.share_package(id.class, class),
            Access::Protected | Access::Public => true,
        };
        is_visible && !method.is_constructor && !(method.is_static && self[id.class].is_interface())
    }

    /// The methods of the class's proper supertypes that `id` overrides or hides if the signatures fit.
    fn inherited_namesakes(&self, id: MethodId) -> Vec<MethodId> {
        let (method, supertypes) = (&self[id], self[id.class].supertypes[1..].iter());
        let all = supertypes.flat_map(|owner| self.declared_methods(*owner, &method.name)).copied();
        all.filter(|other| !method.is_constructor && self.is_inherited_by(*other, id.class)).collect()
    }

    /// The instance methods of a class's proper supertypes, nearest first.
    fn inherited_methods(&self, class: ClassId) -> Vec<MethodId> {
        let all = self[class].supertypes[1..].iter().flat_map(|owner| self.methods_of(*owner));
        all.filter(|method| !self[*method].is_static && self.is_inherited_by(*method, class)).collect()
    }

    fn link_written(&mut self, id: MethodId, span: Span, findings: &mut Findings) {
        let (mut overridden, mut doubtful, mut problem) = (Vec::new(), Vec::new(), None);
        for other in self.inherited_namesakes(id) {
            let verdict = match self.is_subsignature(id.class, id, other) {
                Ok(()) => self.clash(id, other).map_or_else(|| Ok(self.stands_in_for(id, other)), Err),
                Err(Failure::No) if self.has_same_erasure(&self[id], &self[other]).is_err() => continue,
                Err(Failure::No)
                    if self[other].origin == Origin::Written && !self[other].is_static && !self[id].is_static =>
                {
                    Err("their parameters differ, but not once generics are erased".into())
                }
                Err(Failure::No) => Ok(Err(Failure::No)),
                Err(doubt) => Ok(Err(doubt)),
            };
            match verdict {
                Ok(Ok(())) => overridden.push(other),
                Ok(Err(Failure::Doubt(what))) => doubtful.push((other, what)),
                Ok(Err(Failure::No)) => doubtful.push((other, format!("this way to override `{}`", self[other].key))),
                Err(reason) => {
                    problem
                        .get_or_insert(format!("`{}` cannot override `{}`: {reason}", self[id].name, self[other].key));
                    doubtful.push((other, ERRONEOUS.into()));
                }
            }
        }
        problem.into_iter().for_each(|problem| findings.error(span, problem));
        if !self[id].is_static {
            self.set_overrides(id, &overridden);
        }
        for (other, what) in doubtful {
            if !self[other].is_static && !self.is_overridden_in(id.class, other) {
                self.override_opaquely(id.class, other, &what);
            }
        }
    }

    /// A method may override another only by way of one between them, which has another signature in this class. If a
    /// third overrides it too, the bridges decide which of them runs. So they do if its erasure differs, as `javac` may
    /// then give the class a bridge to the one between.
    fn refuse_rival_overrides(&mut self, class: ClassId) {
        for inherited in self.inherited_methods(class) {
            let named = |owner| self.declared_methods(owner, &self[inherited].name).iter().copied();
            let overriders = |owner| named(owner).filter(|id| self.overrides(*id, inherited));
            let own: Vec<MethodId> = overriders(class).filter(|id| self[*id].origin == Origin::Written).collect();
            let has_rival = |id: &MethodId| {
                let mut others = self.upwards(class).flat_map(overriders);
                (others.any(|other| other != *id && !self.overrides(*id, other))
                    || self.has_same_erasure(&self[*id], &self[inherited]) == Err(Failure::No))
                    && self.is_subsignature(class, *id, inherited).is_err()
            };
            if own.iter().any(has_rival) {
                for id in own {
                    self.of_mut(class).methods[id.index as usize].overrides.retain(|other| *other != inherited);
                }
                if !self.is_overridden_in(class, inherited) {
                    let what =
                        format!("a method that two others override in different ways, `{}`,", self[inherited].key);
                    self.override_opaquely(class, inherited, &what);
                }
            }
        }
    }

    /// Whether a static method of its erasure stands between an instance method and the class. `javac` then takes it for
    /// no member.
    pub fn is_hidden_by_static(&self, method: MethodId, class: ClassId) -> bool {
        let between = self[class].supertypes.iter().filter(|owner| self.extends(**owner, method.class));
        let mut namesakes = between.flat_map(|owner| self.declared_methods(*owner, &self[method].name));
        !self[method].is_static
            && namesakes.any(|id| self[*id].is_static && self.has_same_erasure(&self[*id], &self[method]).is_ok())
    }

    /// With all that they override in turn.
    fn set_overrides(&mut self, id: MethodId, direct: &[MethodId]) {
        let mut overrides: Vec<MethodId> = Vec::new();
        for other in direct.iter().chain(direct.iter().flat_map(|other| &self[*other].overrides)) {
            if !overrides.contains(other) {
                overrides.push(*other);
            }
        }
        let purity = overrides.iter().map(|other| self[*other].purity).max().unwrap_or(Purity::Impure);
        let assigns_nothing = overrides.iter().any(|other| self[*other].assigns_nothing);
        let is_two_state = overrides.iter().any(|other| self[*other].is_two_state);
        let method = &mut self.of_mut(id.class).methods[id.index as usize];
        method.assigns_nothing |= assigns_nothing;
        method.is_two_state |= is_two_state;
        (method.overrides, method.purity) = (overrides, method.purity.max(purity));
    }

    fn is_overridden_in(&self, class: ClassId, method: MethodId) -> bool {
        self.declared_methods(class, &self[method].name).iter().any(|own| self.overrides(*own, method))
    }

    /// Why `javac` rejects the override.
    fn clash(&self, own: MethodId, inherited: MethodId) -> Option<String> {
        let (method, other) = (&self[own], &self[inherited]);
        Some(if method.is_static != other.is_static {
            "only one of them is static".into()
        } else if other.is_final {
            "that method is final".into()
        } else if method.access == Access::Private {
            "this one is private".into()
        } else if method.is_model != other.is_model {
            "only one of them is a model method".into()
        } else {
            return self.result_problem(own.class, own, inherited);
        })
    }

    /// By their erasures as members of `class`.
    fn result_problem(&self, class: ClassId, own: MethodId, inherited: MethodId) -> Option<String> {
        let site = self.own_type(class);
        let [given, wanted] = [own, inherited].map(|id| self.as_member_of(&site, id).view.apply(&self[id].result));
        let fits = match wanted.is_object() {
            true => self
                .is_subtype(&given, &wanted.erasure())
                .or_else(|_| self.is_subtype(&given.erasure(), &wanted.erasure())),
            false => self.is_same(&given, &wanted),
        };
        (fits == Err(Failure::No)).then(|| format!("its result must be `{}`", self.show_type(&wanted)))
    }

    /// Whether a call of the inherited method can be read as one of `own`, with at most a cast of each argument.
    fn stands_in_for(&self, own: MethodId, inherited: MethodId) -> Holds {
        let unsupported = |id: MethodId| self[id].parameters.iter().find(|parameter| parameter.ty.is_unsupported());
        match (unsupported(own), unsupported(inherited)) {
            (Some(parameter), None) => Err(Failure::Doubt(parameter.ty.cause())),
            _ if self.lacks_bridge(own, inherited) => Err(Failure::No),
            _ if self.opaquely_overridden(inherited).iter().any(|id| self.lacks_bridge(own, *id)) => Err(Failure::No),
            _ => self.has_narrower_result(own, inherited),
        }
    }

    /// What it stands for, if it is an opaque override.
    fn opaquely_overridden(&self, id: MethodId) -> &[MethodId] {
        if matches!(self[id].origin, Origin::Opaque(_)) { &self[id].overrides } else { &[] }
    }

    /// A method that overrides one beside an opaque override may as well override what that stands for.
    fn repeat_opaque_overrides(&mut self, class: ClassId) {
        let overridden = self.methods_of(class).flat_map(|id| self[id].overrides.clone());
        let beside = overridden.flat_map(|id| self.declared_methods(id.class, &self[id].name).to_vec());
        for stand_in in beside.collect::<Vec<_>>() {
            let Origin::Opaque(what) = self[stand_in].origin.clone() else { continue };
            if self.implementation(class, stand_in) == Some(stand_in) {
                self.override_opaquely(class, stand_in, &what);
            }
        }
    }

    /// `javac` makes a bridge only for a method that the class inherits. One that a class of another package has cut
    /// off is overridden on the JVM only by a method of the very same erasure.
    fn lacks_bridge(&self, own: MethodId, inherited: MethodId) -> bool {
        let (method, other) = (&self[own], &self[inherited]);
        let has_same_result = self.is_same(&method.result.erasure(), &other.result.erasure());
        (!self.is_method_of(inherited, own.class) || self.is_hidden_by_static(inherited, own.class))
            && all([self.has_same_erasure(method, other), has_same_result]).is_err()
    }

    /// Whether its result needs no cast to be the other's. No call is read whose result is unsupported.
    fn has_narrower_result(&self, own: MethodId, inherited: MethodId) -> Holds {
        let (given, wanted) = (self[own].result.erasure(), self[inherited].result.erasure());
        if wanted.is_unsupported() || given.is_unsupported() { Ok(()) } else { self.is_subtype(&given, &wanted) }
    }

    /// A class may run code that we do not see in place of an inherited method, if it is opaque or has a superclass
    /// that is not loaded or not whole. A superclass's method goes before an interface's.
    fn override_for_unseen_parts(&mut self, class: ClassId) {
        let hierarchy = self.hierarchy.clone();
        let header = &hierarchy[class];
        if let Some(what) = header.opacity {
            return self.override_unseen(class, what, |_, _| true);
        } else if header.unseen.iter().any(|unseen| unseen.is_superclass()) {
            return self.override_unseen(
                class,
                "a method that may come from a superclass that is not loaded",
                |_, _| true,
            );
        }
        let Some(superclass) = header.superclass else { return };
        for inherited in self.inherited_methods(class).into_iter().filter(|id| hierarchy[id.class].is_interface()) {
            let name = self[inherited].name.clone();
            let mut unseen = hierarchy.upwards(class).flat_map(|owner| &hierarchy[owner].unseen);
            let is_hidden = unseen.any(|own| {
                !matches!(own.part, crate::program::types::Part::Interface { .. })
                    && own.may_declare(Member::Method, &name)
            }) || (header.kind == ClassKind::Enum && &*name == "ordinal");
            let has_own = |own: MethodId| match hierarchy.has_unloaded_superclass(class) {
                true => own.class == class || hierarchy.extends(superclass, inherited.class),
                false => !hierarchy[own.class].is_interface(),
            };
            if is_hidden
                && !self.is_overridden_in(class, inherited)
                && !self.implementation(class, inherited).is_some_and(has_own)
            {
                let what = match hierarchy.has_unloaded_superclass(class) {
                    true => "a method that may come from a superclass that is not loaded".into(),
                    false => format!("the JDK's `{name}`, called through an interface,"),
                };
                self.override_opaquely(class, inherited, &what);
            }
        }
    }

    /// Makes sure that a class has a body for every method of its supertypes.
    fn complete(&mut self, class: ClassId, span: Span, findings: &mut Findings) {
        if self[class].is_interface() {
            return;
        }
        for wanted in self.inherited_methods(class) {
            if !(self[wanted.class].is_interface() || self[wanted].is_abstract) || self.is_overridden_in(class, wanted)
            {
                continue;
            }
            let problem = match self.provider(class, wanted) {
                Err(what) => {
                    self.override_opaquely(class, wanted, &what);
                    continue;
                }
                Ok(Some(own)) if !self[own].is_abstract && !self.overrides(own, wanted) => {
                    let Some(reason) = self.result_problem(class, own, wanted) else {
                        // To the JVM, a method of another package is no override, even where both are inherited.
                        let is_cut_off = !self.is_inherited_by(wanted, own.class) && !self[wanted.class].is_interface();
                        if is_cut_off
                            || self.may_lack_bridge(class, own, wanted)
                            || self.bridges_another(class, own, wanted)
                        {
                            let what = format!("a superclass's `{}` beside `{}`", self[own].name, self[wanted].key);
                            self.override_opaquely(class, wanted, &what);
                        } else {
                            self.bridge(class, own, wanted);
                        }
                        continue;
                    };
                    format!("`{}` cannot implement `{}`: {reason}", self[own].key, self[wanted].key)
                }
                _ if self[class].kind == ClassKind::Abstract || self[wanted].is_model => continue,
                _ if self.implementation(class, wanted).is_some() => continue,
                _ => format!("`{}` must implement `{}`, or be declared `abstract`", self[class].name, self[wanted].key),
            };
            findings.error(span, problem);
            self.override_opaquely(class, wanted, ERRONEOUS);
        }
    }

    /// `javac` makes no bridge to an inherited method whose result fits only once it is erased. The JVM may then run a
    /// default method in its place.
    fn may_lack_bridge(&self, class: ClassId, provider: MethodId, wanted: MethodId) -> bool {
        let site = self.own_type(class);
        let [given, needed] = [provider, wanted].map(|id| self.as_member_of(&site, id).view.apply(&self[id].result));
        self[provider].type_parameters.is_empty()
            && self[provider].result.erasure() != self[wanted].result.erasure()
            && self.is_subtype(&given, &needed) == Err(Failure::No)
    }

    /// Whether the JVM takes the bridge for `wanted` as an override of a method that `provider` does not implement.
    fn bridges_another(&self, class: ClassId, provider: MethodId, wanted: MethodId) -> bool {
        let interfaces = self[class].supertypes.iter().filter(|owner| self[**owner].is_interface());
        let mut namesakes = interfaces.flat_map(|owner| self.declared_methods(*owner, &self[wanted].name)).copied();
        namesakes.any(|other| {
            !self[other].is_static
                && self.has_same_erasure(&self[other], &self[wanted]).is_ok()
                && self.is_subsignature(class, provider, other) == Err(Failure::No)
        })
    }

    /// The nearest method of the class or a superclass that has the signature of `wanted`, whether or not its own class
    /// knows of that. The error says what leaves this in doubt.
    fn provider(&self, class: ClassId, wanted: MethodId) -> Result<Option<MethodId>, String> {
        let is_alike = |other: &MethodId| self.has_same_erasure(&self[*other], &self[wanted]).is_ok();
        for owner in self.upwards(class) {
            let mut found = None;
            for &own in self.declared_methods(owner, &self[wanted].name) {
                if self.overrides(own, wanted) {
                    return Ok(Some(own));
                }
                let is_visible = !self[own].is_static && (owner == class || self.is_inherited_by(own, class));
                match self.is_subsignature(class, own, wanted) {
                    _ if self[own].is_model != self[wanted].is_model => {}
                    Ok(()) if is_visible => found = found.filter(|_| self[own].is_abstract).or(Some(own)),
                    Err(Failure::Doubt(what)) if own != wanted && !self[own].is_abstract => return Err(what),
                    // The JVM finds it by its erasure, whatever its access.
                    _ if own != wanted
                        && owner != class
                        && self.has_same_erasure(&self[own], &self[wanted]).is_ok() =>
                    {
                        return Err(format!("a superclass's `{}` beside `{}`", self[own].name, self[wanted].key));
                    }
                    // Or it finds the bridge to it.
                    _ if own != wanted && self[own].overrides.iter().any(is_alike) => {
                        return Err(format!("the bridge to `{}` beside `{}`", self[own].key, self[wanted].key));
                    }
                    _ => {}
                }
            }
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// Declares in `class` a method with the signature of `original`, which overrides `overridden`.
    fn add_override(&mut self, class: ClassId, original: MethodId, origin: Origin, overridden: &[MethodId]) {
        let method = MethodSignature { origin, is_abstract: false, purity: Purity::Impure, ..self[original].clone() };
        let parameters = method.parameter_list().to_string();
        let id = self.add_method(class, method, &parameters);
        self.set_overrides(id, overridden);
    }

    /// It overrides the inherited methods that the JVM cannot tell from this one, too.
    fn override_opaquely(&mut self, class: ClassId, inherited: MethodId, what: &str) {
        let mut overridden = self.inherited_methods(class);
        overridden.retain(|other| {
            let is_alike = || {
                self.has_same_erasure(&self[*other], &self[inherited]).is_ok()
                    && self.has_narrower_result(inherited, *other).is_ok()
            };
            *other == inherited
                || (self[*other].name == self[inherited].name
                    && !self[*other].is_model
                    && is_alike()
                    && !self.is_overridden_in(class, *other))
        });
        self.add_override(class, inherited, Origin::Opaque(what.into()), &overridden);
    }

    /// If the two are alike on the JVM, the bridge overrides both, and so has the contracts of both. Otherwise it is the
    /// one that `javac` makes, with the signature of `wanted` and with casts.
    fn bridge(&mut self, class: ClassId, provider: MethodId, wanted: MethodId) {
        let is_alike = |other: MethodId| {
            self.has_same_erasure(&self[provider], &self[other]).is_ok()
                && self.has_narrower_result(provider, other).is_ok()
        };
        if !is_alike(wanted) || provider.class == class {
            return self.add_override(class, wanted, Origin::Bridge(provider), &[wanted]);
        }
        let mut overridden = self.inherited_methods(class);
        overridden.retain(|other| {
            let is_implemented = self[other.class].is_interface() && self[*other].name == self[provider].name;
            [provider, wanted].contains(other) || (is_implemented && !self[*other].is_model && is_alike(*other))
        });
        self.add_override(class, provider, Origin::Bridge(provider), &overridden);
    }

    /// Gives a class whose code is not seen an opaque override for each method that it may or must override.
    pub(super) fn override_unseen(
        &mut self,
        class: ClassId,
        what: &str,
        may_override: impl Fn(MethodId, &MethodSignature) -> bool,
    ) {
        for inherited in self.inherited_methods(class) {
            let method = &self[inherited];
            let is_missing = || method.is_abstract && self.implementation(class, inherited).is_none();
            if !method.is_model
                && !self.is_overridden_in(class, inherited)
                && (may_override(inherited, method) || is_missing())
            {
                self.override_opaquely(class, inherited, what);
            }
        }
    }
}
