//! Which methods override which, and the methods that the source implies without declaring them.

use super::classes::ClassSource;
use super::*;

impl Checker<'_> {
    pub(super) fn link_methods(&mut self, classes: &[ClassSource]) {
        // A supertype has fewer supertypes, so its bridges are made first.
        let mut order: Vec<ClassId> = classes.iter().map(|class| class.id).collect();
        order.sort_by_key(|class| self.program[*class].supertypes.len());
        for class in order {
            self.program[class].methods.clone().into_iter().for_each(|method| self.link_method(method));
            if let Some(unsupported) = self.program[class].unsupported.clone()
                && (self.facts(class).is_opaque || self.facts(class).has_unseen_superclass)
            {
                self.override_unseen(class, &unsupported, |_| true);
            } else if self.facts(class).has_unseen_superclass {
                self.override_for_unseen_ancestor(class);
            }
            self.override_for_jdk(class);
            self.complete(class);
        }
    }

    /// A class that is not loaded, further up, may have the methods of the interfaces that this one adds.
    fn override_for_unseen_ancestor(&mut self, class: ClassId) {
        let Class { superclass, span, .. } = self.program[class];
        let old = self.program[superclass.unwrap_or(ClassId::OBJECT)].supertypes.clone();
        let what = "a method that may come from a superclass that is not loaded".into();
        self.override_unseen(class, &Unsupported { what, span }, |method| !old.contains(&method.class));
    }

    /// A superclass's method goes before an interface's, also where the built-in library leaves it out.
    fn override_for_jdk(&mut self, class: ClassId) {
        let is_enum = self.program[class].kind == ClassKind::Enum;
        let is_throwable =
            self.library.get("Throwable").is_some_and(|top| self.program[class].supertypes.contains(top));
        for inherited in self.inherited_methods(class).into_iter().filter(|_| is_enum || is_throwable) {
            let Method { name, class: owner, .. } = self.program[inherited].clone();
            let is_in_jdk = jdk::lacks_method(if is_enum { "Enum" } else { "Throwable" }, &name)
                || (is_enum && &*name == "ordinal");
            let has_own = |own: MethodId| self.program[self.program[own].class].kind != ClassKind::Interface;
            if is_in_jdk
                && self.program[owner].kind == ClassKind::Interface
                && !self.program.implementation(class, inherited).is_some_and(has_own)
            {
                let what = format!("the JDK's `{name}`, called through an interface,");
                self.override_unsupported(class, inherited, &Unsupported { what, span: self.program[class].span });
            }
        }
    }

    /// A name by which two unsupported types, or a generic class and its raw form, are seen to be the same.
    fn erasure(&self, ty: &Type) -> String {
        let name = self.program.type_name(ty).replace("<…>", "");
        name.rsplit('.').next().unwrap_or("").to_string()
    }

    pub(super) fn is_floating(&self, ty: &Type) -> bool {
        matches!(ty, Type::Unsupported(name) if matches!(&**name, "float" | "double"))
    }

    pub(super) fn has_same_parameters(&self, own: &Method, inherited: &Method) -> bool {
        let fits = |(own, inherited): (&Type, &Type)| {
            own == inherited
                || ((is_unknown(own) || is_unknown(inherited)) && self.erasure(own) == self.erasure(inherited))
                || (matches!(inherited, Type::Unsupported(name) if self.type_variables.contains(name.trim_end_matches("[]")))
                    && (is_reference(own) || (is_unknown(own) && !self.is_floating(own))))
        };
        own.arity == inherited.arity && self.parameter_types(own).zip(self.parameter_types(inherited)).all(fits)
    }

    fn is_inherited_by(&self, method: MethodId, class: ClassId) -> bool {
        let Method { class: owner, is_static, is_constructor, .. } = self.program[method];
        let is_visible = match self.methods[method.0 as usize].access {
            Access::Private => false,
            Access::Package => self.facts(owner).package == self.facts(class).package,
            Access::Protected | Access::Public => true,
        };
        is_visible && !is_constructor && !(is_static && self.program[owner].kind == ClassKind::Interface)
    }

    fn link_method(&mut self, id: MethodId) {
        let method = &self.program[id];
        let supertypes = self.program[method.class].supertypes[1..].iter();
        let namesakes = supertypes.filter_map(|owner| self.facts(*owner).methods.get(&method.name)).flatten().copied();
        let matching = namesakes.filter(|other| {
            !method.is_constructor
                && self.is_inherited_by(*other, method.class)
                && self.has_same_parameters(method, &self.program[*other])
        });
        let matching: Vec<MethodId> = matching.collect();
        if let Some(problem) = matching.iter().find_map(|other| self.clash(id, *other)) {
            self.error(self.program[id].span, problem);
        }
        if !self.program[id].is_static {
            let indirect = matching.iter().flat_map(|other| &self.program[*other].overrides);
            let mut overrides: Vec<MethodId> = matching.iter().chain(indirect).copied().collect();
            let mut seen = FxHashSet::default();
            overrides.retain(|other| seen.insert(*other));
            let purity = overrides.iter().map(|other| self.program[*other].purity).max().unwrap_or(Purity::Impure);
            let method = self.method_mut(id);
            (method.overrides, method.purity) = (overrides, method.purity.max(purity));
        }
    }

    fn clash(&self, own: MethodId, inherited: MethodId) -> Option<String> {
        let (method, other) = (&self.program[own], &self.program[inherited]);
        let reason = if method.is_static != other.is_static {
            "only one of them is static".into()
        } else if self.methods[inherited.0 as usize].is_final {
            "that method is final".into()
        } else if self.methods[own.0 as usize].access == Access::Private {
            "this one is private".into()
        } else if method.is_model != other.is_model {
            "only one of them is a model method".into()
        } else if !self.fits_loosely(&method.result, &other.result) {
            format!("its result must be {}", self.show(&other.result))
        } else {
            return None;
        };
        Some(format!("`{}` cannot override `{}`: {reason}", method.name, other.key))
    }

    fn fits_loosely(&self, own: &Type, inherited: &Type) -> bool {
        let may_be_reference = |ty: &Type| is_reference(ty) || (is_unknown(ty) && !self.is_floating(ty));
        let is_unsure = is_unknown(own) || is_unknown(inherited) || self.has_unseen_superclass(own);
        self.program.is_subtype(own, inherited) || (is_unsure && may_be_reference(own) && may_be_reference(inherited))
    }

    /// The instance methods of a class's proper supertypes, nearest first.
    fn inherited_methods(&self, class: ClassId) -> Vec<MethodId> {
        let all = self.program[class].supertypes[1..].iter().flat_map(|owner| &self.program[*owner].methods).copied();
        all.filter(|method| !self.program[*method].is_static && self.is_inherited_by(*method, class)).collect()
    }

    /// Makes sure that a class has a body for every method of its supertypes.
    fn complete(&mut self, class: ClassId) {
        if self.program[class].kind == ClassKind::Interface {
            return;
        }
        for wanted in self.inherited_methods(class) {
            let method = &self.program[wanted];
            let from_interface = self.program[method.class].kind == ClassKind::Interface;
            if !from_interface && !method.is_abstract {
                continue;
            }
            // Java takes the superclass's method, though that knows nothing of the interface.
            let superclasses = std::iter::successors(Some(class), |class| self.program[*class].superclass);
            let mut namesakes = superclasses.filter_map(|owner| self.facts(owner).methods.get(&method.name)).flatten();
            let provider = namesakes.clone().copied().find(|own| {
                let is_visible = self.program[*own].class == class || self.is_inherited_by(*own, class);
                is_visible && !self.program[*own].is_static && self.has_same_parameters(&self.program[*own], method)
            });
            // A generic one may turn out to fit. One that is not inherited makes the JVM's look-up fail.
            let is_rival = |own: &MethodId| {
                let rival = &self.program[*own];
                rival.class != class && !rival.is_abstract && self.has_same_parameters(method, rival)
            };
            if provider.is_none() && namesakes.any(is_rival) {
                let what = format!("a superclass's `{}` beside `{}`", method.name, method.key);
                self.override_unsupported(class, wanted, &Unsupported { what, span: self.program[class].span });
                continue;
            }
            match provider {
                Some(own) if own != wanted && !self.program[own].is_abstract => {
                    if self.program[own].overrides.contains(&wanted) || self.program[own].class == class {
                        continue;
                    }
                    if self.fits_loosely(&self.program[own].result, &method.result) {
                        self.bridge(class, own);
                    } else {
                        let (own, result) = (&self.program[own].key, self.show(&method.result));
                        let message = format!("`{own}` cannot implement `{}`: its result must be {result}", method.key);
                        self.error(self.program[class].span, message);
                    }
                }
                _ if self.program[class].kind == ClassKind::Abstract || method.is_model => {}
                _ if self.program.implementation(class, wanted).is_some() => {}
                Some(own) if self.program[own].class == class => {}
                _ => {
                    let (name, key) = (&self.program[class].name, &method.key);
                    let message = format!("`{name}` must implement `{key}`, or be declared `abstract`");
                    self.error(self.program[class].span, message);
                }
            }
        }
    }

    /// Declares in `class` an override with the signature of `original`, and no body yet.
    fn add_override(&mut self, class: ClassId, original: MethodId) -> MethodId {
        let (original, facts) = (&self.program[original], self.methods[original.0 as usize]);
        let method = Method {
            arity: original.arity,
            locals: original.locals[..original.arity].to_vec(),
            result: original.result.clone(),
            result_nullable: original.result_nullable,
            throws: original.throws.clone(),
            is_helper: original.is_helper,
            is_model: original.is_model,
            ..self.blank_method(class, original.name.clone())
        };
        // A final method may still be what implements an interface, so clashes are not reported.
        let reported = self.diagnostics.len();
        let id = self.add_method(method, facts);
        self.link_method(id);
        self.diagnostics.truncate(reported);
        id
    }

    fn override_unsupported(&mut self, class: ClassId, inherited: MethodId, unsupported: &Unsupported) {
        let (id, kind) = (self.add_override(class, inherited), StmtKind::Unsupported(unsupported.what.clone()));
        self.method_mut(id).body = Some(vec![Stmt { kind, span: unsupported.span }]);
    }

    fn bridge(&mut self, class: ClassId, provider: MethodId) {
        let id = self.add_override(class, provider);
        // A method of this package that the provider, from another, does not override stays as it is.
        let mut overrides = self.program[id].overrides.clone();
        overrides.retain(|other| {
            let is_of_interface = self.program[self.program[*other].class].kind == ClassKind::Interface;
            is_of_interface || *other == provider || self.program[provider].overrides.contains(other)
        });
        self.method_mut(id).overrides = overrides;
        let Method { locals, result, span, .. } = &self.program[id];
        let read =
            |(index, local): (usize, &Local)| sealed(ExprKind::Local(LocalId(index as u32)), local.ty.clone(), *span);
        let args: Vec<Expr> = locals.iter().enumerate().map(read).collect();
        let call = spoiled(&args, *span).unwrap_or_else(|| {
            let receiver = Some(Box::new(typed(ExprKind::This, Type::Class(class), *span)));
            sealed(
                ExprKind::Call { method: provider, receiver, args, dispatch: Dispatch::Super },
                result.clone(),
                *span,
            )
        });
        let kind = if *result == Type::Void { StmtKind::Expr(call) } else { StmtKind::Return(Some(call)) };
        self.method_mut(id).body = Some(vec![Stmt { kind, span: *span }]);
    }

    /// Gives a class whose code is not seen an unsupported body for each method that it may override.
    pub(super) fn override_unseen(
        &mut self,
        class: ClassId,
        unsupported: &Unsupported,
        may_override: impl Fn(&Method) -> bool,
    ) {
        for inherited in self.inherited_methods(class) {
            let method = &self.program[inherited];
            let mut namesakes = self.facts(class).methods.get(&method.name).into_iter().flatten();
            let is_declared = namesakes.any(|own| self.program[*own].overrides.contains(&inherited));
            let is_missing = method.is_abstract && self.program.implementation(class, inherited).is_none();
            if !is_declared && !method.is_model && (is_missing || may_override(method)) {
                self.override_unsupported(class, inherited, unsupported);
            }
        }
    }
}
