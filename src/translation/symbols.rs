//! The symbols that stand for a program's variables and for the functions of its specification.

use super::types::sort;
use super::{Path, Translator};
use crate::logic::{Role, Shared, Sort, Symbol, SymbolInfo, Term};
use crate::program::{ClassId, FieldId, Item, Local, MethodId, PlaceholderId, PlaceholderKind, Purity, Type};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// What a defined symbol stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Placeholder(PlaceholderId),
    /// That a placeholder's def is well defined, over the placeholder's own arguments.
    Definedness(PlaceholderId),
    /// The invariant of objects of exactly this class.
    Invariant(ClassId),
    /// The invariant of an instance of this class, which has several run-time classes.
    AnyInvariant(ClassId),
    /// What a class that nothing implements declares of its objects' invariant, with its supertypes.
    DeclaredInvariant(ClassId),
    StaticInvariant(ClassId),
    /// A model field of objects of exactly this class, or a static one.
    ModelField(FieldId, ClassId),
    /// A model field of an object that may have several run-time classes.
    AnyModelField(FieldId),
    /// The topmost pure method of a family of overriding ones.
    Query(MethodId),
    String(Rc<[u16]>),
    EnumConstant(ClassId, u32),
    /// An enum value's position.
    Ordinal(ClassId),
    /// A string's characters.
    Chars,
    /// Whether an exception is anything but a fault of the code under proof.
    Deliberate,
    /// Stands for the axiom on the elements of arrays of this type.
    Elements(Type),
    Reach(Rc<[FieldId]>, Path),
    Map(crate::program::MapOperator),
    Library(super::LibraryFunction),
    /// The fixed box of this class for a content. Only a run has it as a literal.
    Box(ClassId, num_bigint::BigInt),
}

impl Origin {
    /// While none of these changes, its ids mean what the symbol's name says.
    pub(super) fn sources(&self) -> impl Iterator<Item = Item> {
        use Origin::*;
        let (owner, fields, class) = match self {
            Placeholder(id) | Definedness(id) => (Some(id.owner()), &[][..], Some(id.class)),
            Invariant(class) | AnyInvariant(class) | DeclaredInvariant(class) | StaticInvariant(class) => {
                (None, &[][..], Some(*class))
            }
            EnumConstant(class, _) | Ordinal(class) => (None, &[][..], Some(*class)),
            ModelField(field, class) => (None, std::slice::from_ref(field), Some(*class)),
            AnyModelField(field) => (None, std::slice::from_ref(field), None),
            Reach(fields, _) => (None, &fields[..], None),
            Query(method) => (None, &[][..], Some(method.class)),
            Elements(array) => (None, &[][..], super::deeds::class_in(array)),
            String(_) | Chars | Deliberate | Map(_) | Library(_) | Box(..) => (None, &[][..], None),
        };
        fields.iter().map(|field| field.class).chain(class).map(Item::outline).chain(owner)
    }
}

impl Translator {
    pub(super) fn variable(&self, name: &str, scope: &str, ty: &Type) -> SymbolInfo {
        SymbolInfo { domain: self.domain(ty), ..SymbolInfo::function(name, scope, Role::Local, Vec::new(), sort(ty)) }
    }

    pub(super) fn variables(&self, locals: &[Local], scope: &str) -> Rc<[Symbol]> {
        let mut seen = FxHashMap::default();
        let symbol = |local: &Local| {
            let index = *seen.entry(local.name.clone()).and_modify(|count| *count += 1).or_insert(0);
            Shared::new(SymbolInfo { index, ..self.variable(&local.name, scope, &local.ty) })
        };
        locals.iter().map(symbol).collect()
    }

    pub(super) fn locals(&self, id: MethodId) -> Rc<[Symbol]> {
        self.locals.get(&id, || self.variables(&self.program[id].locals, &self.program[id].key))
    }

    pub(super) fn this(&self, class: ClassId, scope: &str) -> Symbol {
        Shared::new(self.variable("this", scope, &Type::Class(class)))
    }

    /// `this`, unless the method is static.
    pub(super) fn receiver(&self, id: MethodId) -> Option<Symbol> {
        let method = &self.program[id];
        (!method.is_static).then(|| self.this(method.class, &method.key))
    }

    pub(super) fn result(&self, id: MethodId) -> Option<Symbol> {
        let method = &self.program[id];
        let returns = method.result != Type::Void && !method.is_constructor;
        returns.then(|| Shared::new(self.variable("\\result", &method.key, &method.result)))
    }

    /// The last parameter of a `two_state` method, which is not written.
    pub(super) fn earlier_heap(&self, id: MethodId) -> Option<Symbol> {
        let method = &self.program[id];
        (method.is_two_state && self.program[self.query_root(id)].is_two_state)
            .then(|| Shared::new(SymbolInfo::function("oldHeap", &method.key, Role::Local, Vec::new(), Sort::Heap)))
    }

    /// The receiver, if there is one, and the parameters.
    pub(super) fn inputs(&self, id: MethodId) -> Vec<Symbol> {
        self.receiver(id)
            .into_iter()
            .chain(self.locals(id)[..self.program[id].arity].iter().cloned())
            .chain(self.earlier_heap(id))
            .collect()
    }

    pub(super) fn defined(&self, info: SymbolInfo, origin: Origin) -> Symbol {
        let symbol = Shared::new(info);
        origin.sources().for_each(Item::note);
        self.origins.borrow_mut().entry(symbol.clone()).or_insert(origin);
        symbol
    }

    pub(super) fn origin(&self, symbol: &Symbol) -> Option<Origin> {
        self.origins.borrow().get(symbol).inspect(|origin| origin.sources().for_each(Item::note)).cloned()
    }

    /// The variables that a placeholder is applied to, in the thesis's order.
    pub(super) fn placeholder_parameters(&self, id: PlaceholderId) -> Vec<Symbol> {
        let placeholder = &self.program[id];
        let mut parameters = vec![Symbol::heap()];
        let Some(method) = placeholder.method else {
            parameters.push(self.this(placeholder.class, ""));
            return parameters;
        };
        if placeholder.kind.is_of_loop() {
            return self.loop_parameters(method, placeholder);
        } else if placeholder.kind == PlaceholderKind::Ensures {
            parameters.push(Symbol::old_heap());
            parameters.extend(self.receiver(method).into_iter().chain(self.result(method)));
        } else if !self.program[method].is_constructor {
            parameters.extend(self.receiver(method));
        }
        parameters.extend_from_slice(&self.locals(method)[..self.program[method].arity]);
        parameters.extend(self.earlier_heap(method));
        parameters
    }

    /// A placeholder applied to its parameters.
    pub(super) fn placeholder(&self, id: PlaceholderId) -> Term {
        let placeholder = &self.program[id];
        let parameters = self.placeholder_parameters(id);
        let sort = match placeholder.kind {
            PlaceholderKind::Decreases => Sort::Int,
            kind if kind.is_frame() => Sort::LocSet,
            _ => Sort::Bool,
        };
        let sorts = parameters.iter().map(|parameter| parameter.sort).collect();
        let scope = &self.program[placeholder.class].key;
        let info = SymbolInfo::function(&placeholder.name, scope, Role::Placeholder, sorts, sort);
        applied(&self.defined(info, Origin::Placeholder(id)), &parameters)
    }

    pub(super) fn definedness_of(&self, id: PlaceholderId) -> Term {
        let (placeholder, parameters) = (&self.program[id], self.placeholder_parameters(id));
        let (name, sorts) = (format!("defined_{}", placeholder.name), parameters.iter().map(|own| own.sort).collect());
        let info =
            SymbolInfo::function(&name, &self.program[placeholder.class].key, Role::Auxiliary, sorts, Sort::Bool);
        applied(&self.defined(info, Origin::Definedness(id)), &parameters)
    }

    pub(super) fn exact_invariant(&self, class: ClassId) -> Symbol {
        let info =
            SymbolInfo::function("inv", &self.tag(class), Role::Invariant, vec![Sort::Heap, Sort::Ref], Sort::Bool);
        self.defined(info, Origin::Invariant(class))
    }

    /// The invariant of an object whose declared type is `class`.
    pub(super) fn invariant(&self, class: ClassId, heap: &Term, object: &Term) -> Term {
        let symbol = match *self.members(class) {
            [only] => self.exact_invariant(only),
            _ => {
                let (scope, sorts) = (format!("any {}", self.program[class].key), vec![Sort::Heap, Sort::Ref]);
                let info = SymbolInfo::function("inv", &scope, Role::Invariant, sorts, Sort::Bool);
                self.defined(info, Origin::AnyInvariant(class))
            }
        };
        Term::apply(&symbol, &[heap.clone(), object.clone()])
    }

    pub(super) fn declared_part(&self, class: ClassId) -> Symbol {
        let scope = format!("declared in {}", self.program[class].key);
        let info = SymbolInfo::function("inv", &scope, Role::Invariant, vec![Sort::Heap, Sort::Ref], Sort::Bool);
        self.defined(info, Origin::DeclaredInvariant(class))
    }

    /// Whether the invariant of some instance of the class says anything.
    pub(super) fn has_invariant(&self, class: ClassId) -> bool {
        let declares = |part: &ClassId| self.declares_invariant(*part);
        self.members(class)
            .iter()
            .any(|member| self.has_unknown_invariant(*member) || self.program[*member].supertypes.iter().any(declares))
    }

    pub(super) fn declares_invariant(&self, class: ClassId) -> bool {
        !self.program[class].invariants.is_empty()
            || self.non_null_fields(class, false).next().is_some()
            || !self.parts(class, false).is_empty()
    }

    pub(super) fn has_static_invariant(&self, id: ClassId) -> bool {
        !self.program[id].static_invariants.is_empty() || self.non_null_fields(id, true).next().is_some()
    }

    pub(super) fn classes_with_static_invariants(&self) -> &[ClassId] {
        (self.facts.classes_with_static_invariants)
            .get_or_init(|| self.user_classes().filter(|class| self.has_static_invariant(*class)).collect())
            .whole()
    }

    pub(super) fn static_invariant(&self, id: ClassId, heap: &Term) -> Term {
        let class = &self.program[id];
        if !self.has_static_invariant(id) {
            return Term::truth();
        }
        let info = SymbolInfo::function("staticInv", &class.key, Role::Invariant, vec![Sort::Heap], Sort::Bool);
        Term::apply(&self.defined(info, Origin::StaticInvariant(id)), std::slice::from_ref(heap))
    }

    /// A model field of objects of exactly the class `exact`, or of any object that has it.
    pub(super) fn model_field(&self, id: FieldId, exact: Option<ClassId>) -> Symbol {
        let field = &self.program[id];
        let exact = match *self.members(field.class) {
            _ if field.is_static => Some(field.class),
            [only] => Some(only),
            _ => exact,
        };
        let owner = &self.program[field.class].key;
        let scope = exact.map_or(owner.to_string(), |class| format!("{owner} in {}", self.tag(class)));
        let sorts = if field.is_static { vec![Sort::Heap] } else { vec![Sort::Heap, Sort::Ref] };
        let info = SymbolInfo::function(&field.name, &scope, Role::ModelField, sorts, sort(&field.ty));
        let origin = exact.map_or(Origin::AnyModelField(id), |class| Origin::ModelField(id, class));
        self.defined(SymbolInfo { domain: self.domain(&field.ty), ..info }, origin)
    }

    /// Whether a call in code returns the value that specifications know the method by. One that only assigns nothing
    /// may be anything but a function if it has no code.
    pub(super) fn is_query(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        method.purity != Purity::Impure
            || (method.assigns_nothing && self.run_by_specifications().contains(&id) && self.is_deterministic(id))
    }

    /// The first of the topmost pure methods that `id` overrides, or `id` itself. If it only assigns nothing, so do they.
    pub(super) fn query_root(&self, id: MethodId) -> MethodId {
        let pure = |other: &MethodId| match self.program[id].purity {
            Purity::Impure => self.program[*other].assigns_nothing,
            _ => self.program[*other].purity != Purity::Impure,
        };
        let topmost = |other: &MethodId| !self.program[*other].overrides.iter().any(pure);
        self.program[id].overrides.iter().copied().filter(pure).filter(topmost).min().unwrap_or(id)
    }

    /// The value of a pure method, for the receiver and parameters in `inputs`.
    pub(super) fn query(&self, id: MethodId, heap: &Term, inputs: &[Term]) -> Term {
        let root = self.query_root(id);
        let method = &self.program[root];
        let args: Vec<Term> = [heap].into_iter().chain(inputs).cloned().collect();
        let sorts = args.iter().map(Term::sort).collect();
        let info = SymbolInfo::function(&method.name, &method.key, Role::Query, sorts, sort(&method.result));
        Term::apply(
            &self.defined(SymbolInfo { domain: self.domain(&method.result), ..info }, Origin::Query(root)),
            &args,
        )
    }
}

pub(super) fn terms(variables: &[Symbol]) -> Vec<Term> {
    variables.iter().map(Term::variable).collect()
}

pub(super) fn applied(symbol: &Symbol, variables: &[Symbol]) -> Term {
    Term::apply(symbol, &terms(variables))
}

/// A function with no axioms, for the value of `symbol` wherever its definition is silent.
pub(super) fn unspecified(symbol: &Symbol) -> Symbol {
    let name = format!("unspecified_{}", symbol.name);
    Shared::new(SymbolInfo::function(&name, &symbol.scope, Role::Auxiliary, symbol.parameters.clone(), symbol.sort))
}
