//! What the defined symbols mean: defs, the bodies of invariants, `represents` clauses and pure methods.
//!
//! A symbol that does not depend on itself has a [`Definition`], and is replaced by it. Any other has [`Axiom`]s.

use super::formula::Scope;
use super::model_fields::spelt_sequence;
use super::symbols::{applied, unspecified};
use super::types::{element, is_reference};
use super::{Memo, Need, Obligation, Origin, Translated, Translator};
use crate::dialect::Convention;
use crate::logic::{Claim, Domain, ElementKind, Name, Op, Sort, Symbol, Term};
use crate::program::{
    ClassId, Clause, FieldId, FieldKind, Local, MethodId, PlaceholderId, PlaceholderKind, Program, Type,
};
use crate::recent::Recent;
use crate::syntax::Span;
use std::cell::RefCell;
use std::rc::Rc;

/// `symbol(parameters) = body`
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Definition {
    pub parameters: Vec<Symbol>,
    pub body: Term,
}

/// A closed formula about a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Axiom {
    /// Tells it from the symbol's other axioms.
    pub name: Name,
    pub formula: Term,
    /// It is true only if these are.
    pub leans_on: Vec<Need>,
    /// It speaks only of arguments below the measure of the obligation that uses it.
    pub is_measured: bool,
}

impl Axiom {
    pub(super) fn free(name: &str, formula: Term) -> Axiom {
        Axiom { name: name.into(), formula, leans_on: Vec::new(), is_measured: false }
    }
}

/// Why a symbol's meaning is not known in full.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    pub message: String,
    pub span: Span,
}

pub(super) type Equation = Result<Rc<Definition>, Option<Gap>>;

pub(super) type Expansions = Recent<(Term, Symbol, Rc<Definition>), Term, 4000>;

pub struct Definitions {
    pub(super) translator: Rc<Translator>,
    /// As the program has them.
    pub(super) equations: Rc<Memo<Symbol, Equation>>,
    /// The defs that [`Definitions::with`] put in the place of the program's.
    pub(super) replaced: Vec<(Symbol, Equation)>,
    pub(super) dependencies: Memo<Symbol, Rc<[Symbol]>>,
    pub(super) definitions: Memo<Symbol, Option<Rc<Definition>>>,
    pub(super) ranks: Memo<Symbol, u32>,
    /// Each follows from its key alone, so all versions of a program share them.
    pub(super) expansions: Rc<RefCell<Expansions>>,
    pub(super) arrays: Memo<Term, Rc<[Symbol]>>,
    axioms: Memo<(Symbol, Name), Rc<[Axiom]>>,
}

/// The universal closure over `variables`, to be instantiated where all the `patterns` match.
pub(super) fn for_all(variables: &[Symbol], patterns: &[Term], body: &Term) -> Term {
    let args: Vec<Term> = [body].into_iter().chain(patterns).cloned().collect();
    variables.iter().rfold(Term::new(Op::Trigger, &args), |body, variable| body.quantified(Op::Forall, variable))
}

impl Definitions {
    pub(super) fn new(translator: Rc<Translator>) -> Self {
        let (equations, replaced, dependencies, definitions, ranks, expansions, arrays, axioms) = Default::default();
        Definitions { translator, equations, replaced, dependencies, definitions, ranks, expansions, arrays, axioms }
    }

    /// Whether both are views of one program.
    pub fn belongs_to(&self, environment: &super::Environment) -> bool {
        Rc::ptr_eq(&self.translator, &environment.0)
    }

    /// The formula with the symbol's definition, if it has one, in place of each use.
    pub fn expand(&self, formula: &Term, symbol: &Symbol) -> Term {
        let definition = formula.mentioned().contains(symbol).then(|| self.definition(symbol)).flatten();
        let Some(definition) = definition else { return formula.clone() };
        let key = (formula.clone(), symbol.clone(), definition.clone());
        let mut expansions = self.expansions.borrow_mut();
        expansions.get(&key).unwrap_or_else(|| {
            let expanded = formula.unfolded(symbol, &definition.parameters, &definition.body);
            expansions.insert(key, expanded.clone());
            expanded
        })
    }

    pub fn program(&self) -> &Program {
        &self.translator.program
    }

    pub fn origin(&self, symbol: &Symbol) -> Option<Origin> {
        self.translator.origin(symbol)
    }

    /// The term for a field that is not a model field.
    pub fn field(&self, id: FieldId) -> Term {
        self.translator.field(id)
    }

    pub fn method(&self, key: &str) -> Option<MethodId> {
        self.translator.methods().get(key).copied()
    }

    /// The type of the objects that have this tag.
    pub fn tagged(&self, tag: &str) -> Option<Type> {
        use crate::program::IntKind::*;
        if let Some(element) = tag.strip_suffix("[]") {
            return Some(Type::Array(Rc::new(self.tagged(element)?)));
        }
        let primitives = [Byte, Short, Char, Int, Long].map(Type::Integer).into_iter().chain([Type::Boolean]);
        let primitives = primitives.chain(crate::ieee::Format::ALL.map(Type::Float));
        let name = tag.strip_prefix("some ").unwrap_or(tag);
        let class = self.translator.class_table().get(name).copied();
        class.map(Type::Class).or_else(|| primitives.into_iter().find(|ty| self.program().type_name(ty) == name))
    }

    /// The kind and the values of an array type's elements.
    pub fn elements(&self, array: &Type) -> (ElementKind, Domain) {
        (self.translator.element_kind(array), self.translator.domain(element(array)))
    }

    /// Whether it is a model field that has only a `\such_that` condition.
    pub fn is_underspecified(&self, symbol: &Symbol) -> bool {
        matches!(self.origin(symbol), Some(Origin::ModelField(field, class))
            if self.translator.represents(field, class).is_some_and(|clause| clause.such_that))
    }

    /// The name of the rule that replaces this symbol, or that adds its axioms.
    pub fn rule_name(&self, symbol: &Symbol) -> String {
        match self.origin(symbol) {
            Some(Origin::Placeholder(_) | Origin::Definedness(_)) => format!("expand_def_{}", symbol.name),
            Some(Origin::Query(_)) => "useQuery".into(),
            _ => "useClassAxiom".into(),
        }
    }

    /// What may stand in place of the symbol.
    pub fn definition(&self, symbol: &Symbol) -> Option<Rc<Definition>> {
        // A proof of an earlier version may ask about a symbol before this one has made it, so that is not remembered.
        self.definitions.known(symbol).or_else(|| {
            let origin = self.origin(symbol)?;
            Some(self.definitions.get(symbol, || self.replacement(symbol, origin)))
        })?
    }

    fn replacement(&self, symbol: &Symbol, origin: Origin) -> Option<Rc<Definition>> {
        let is_replaced = match origin {
            Origin::Placeholder(_) | Origin::AnyInvariant(_) | Origin::AnyModelField(_) => true,
            Origin::Invariant(class) if self.translator.has_unknown_invariant(class) => false,
            Origin::ModelField(..) if self.is_underspecified(symbol) => false,
            Origin::Query(root) if self.translator.has_contract(root) || self.translator.hides_body(root) => false,
            _ => !self.is_recursive(symbol),
        };
        self.equation(symbol).ok().filter(|_| is_replaced)
    }

    /// A definition mentions only symbols of lower rank.
    pub fn rank(&self, symbol: &Symbol) -> u32 {
        self.ranks.get(symbol, || {
            let below = |definition: Rc<Definition>| definition.body.mentioned().iter().map(|s| self.rank(s)).max();
            self.definition(symbol).map_or(0, |definition| 1 + below(definition).unwrap_or(0))
        })
    }

    /// What a proof of `obligation` may assume about a symbol, besides its definition.
    pub fn axioms(&self, symbol: &Symbol, obligation: &Obligation) -> Rc<[Axiom]> {
        let Some(origin) = self.origin(symbol) else { return [].into() };
        self.axioms.get(&(symbol.clone(), obligation.id.clone()), || {
            let translator = &*self.translator;
            if self.definition(symbol).is_some() {
                return self.interface_axioms(symbol, &origin, obligation).into();
            }
            let mut axioms =
                Vec::from_iter(self.defining_axiom(symbol, &origin).map(|formula| Axiom::free("definition", formula)));
            match &origin {
                Origin::String(text) => axioms.push(Axiom::free("literal", translator.string_axiom(text))),
                Origin::EnumConstant(class, _) | Origin::Ordinal(class) => {
                    axioms.push(Axiom::free("constants", translator.enum_axiom(*class)));
                }
                Origin::Elements(array) => axioms.push(Axiom::free("type", translator.elements_axiom(array))),
                Origin::Reach(fields, path) => axioms.extend(translator.reach_axioms(fields, *path)),
                Origin::Map(operator) => axioms.push(translator.map_axiom(*operator)),
                Origin::Library(function) => axioms.push(Axiom::free("library", translator.library_axiom(*function))),
                Origin::Invariant(_) => axioms.extend(self.reads_axiom(symbol)),
                Origin::Query(root) => {
                    axioms.extend(translator.contract_axiom(*root, obligation));
                    axioms.extend(self.query_reads_axiom(symbol, *root));
                    axioms.extend(self.uninterpreted_axioms(symbol, *root));
                }
                _ => {}
            }
            axioms.extend(self.existence_axiom(symbol));
            axioms.extend(translator.accessible_axioms(symbol, &origin, obligation));
            axioms.retain(|axiom| !axiom.formula.is_true());
            axioms.into()
        })
    }

    fn defining_axiom(&self, symbol: &Symbol, origin: &Origin) -> Option<Term> {
        let Definition { parameters, body } = &*self.equation(symbol).ok()?;
        let value = applied(symbol, parameters);
        let formula = match origin {
            Origin::Query(root) if self.translator.hides_body(*root) => return None,
            // The unknown class may have more invariants than these.
            Origin::Invariant(class) if self.translator.has_unknown_invariant(*class) => value.implies(body),
            Origin::ModelField(field, class) if self.translator.represents(*field, *class)?.such_that => {
                self.such_that(symbol, &value, body)?
            }
            _ if self.is_recursive(symbol) => value.equals(&self.well_founded(symbol).ok()?),
            _ => value.equals(body),
        };
        Some(for_all(parameters, &[value], &formula))
    }

    /// The field satisfies its condition if any value does.
    fn such_that(&self, symbol: &Symbol, value: &Term, condition: &Term) -> Option<Term> {
        let holds_of = |candidate: &Term| {
            let typed =
                if symbol.sort == Sort::Int { candidate.valid(&symbol.domain, &Term::heap()) } else { Term::truth() };
            Term::and([typed, condition.rewrite(|term, _| (term == value).then(|| candidate.clone()))])
        };
        let witness = spelt_sequence(value, condition).map(|witness| holds_of(&witness));
        let possible = Term::or(witness.into_iter().chain([Term::bind(Op::Exists, "value", symbol.sort, holds_of)]));
        let is_circular = possible.mentioned().iter().any(|other| other == symbol || self.depends_on(other, symbol));
        (!is_circular).then(|| possible.implies(condition))
    }

    /// Why less is known about a symbol than a user would expect.
    pub fn gap(&self, symbol: &Symbol) -> Option<Gap> {
        match self.equation(symbol) {
            Err(gap) => gap,
            Ok(_) if self.is_underspecified(symbol) => None,
            Ok(_) if self.definition(symbol).is_none() && self.is_recursive(symbol) => self.well_founded(symbol).err(),
            Ok(_) => self.origin(symbol).and_then(|origin| self.translator.hidden_body(&origin)),
        }
    }

    /// What the source says that the symbol is, recursive or not. An interpreter may evaluate it, but a proof may
    /// not rely on it: it can be contradictory, and for `\such_that` it is the condition.
    pub fn as_written(&self, symbol: &Symbol) -> Option<Rc<Definition>> {
        self.equation(symbol).ok()
    }

    pub(super) fn equation(&self, symbol: &Symbol) -> Equation {
        if let Some((_, equation)) = self.replaced.iter().find(|(replaced, _)| replaced == symbol) {
            return equation.clone();
        }
        // That a symbol is not made yet is not remembered.
        self.origin(symbol).ok_or(None)?;
        self.equations.get(symbol, || {
            let origin = self.origin(symbol).ok_or(None)?;
            let owner = self.translator.def_owner(symbol);
            self.translator.equation(symbol, &origin, &owner).unwrap_or_else(|gap| {
                Err(Some(Gap { message: crate::program::refusal(&gap.what, ""), span: gap.span }))
            })
        })
    }
}

impl Translator {
    fn def_owner(&self, symbol: &Symbol) -> Name {
        self.owner(format!("def {} {}", symbol.scope, symbol.name))
    }

    /// The formula with each placeholder that has a def replaced by it, and without labels.
    pub(super) fn with_defs(&self, formula: &Term) -> Term {
        let unfold = |formula: Term, symbol: &Symbol| {
            let Some(Origin::Placeholder(id)) = self.origin(symbol) else { return formula };
            match self.def(id, &self.def_owner(symbol)) {
                Ok(Some(body)) => formula.unfolded(symbol, &self.placeholder_parameters(id), &body),
                _ => formula,
            }
        };
        formula.mentioned().iter().fold(formula.clone(), unfold).plain()
    }

    fn equation(&self, symbol: &Symbol, origin: &Origin, owner: &Name) -> Translated<Equation> {
        let object = |class: ClassId| {
            let this = self.this(class, "");
            (
                Term::variable(&this),
                [Symbol::heap(), this].into_iter().take(symbol.parameters.len()).collect::<Vec<_>>(),
            )
        };
        let gap = |message: String, span: Span| Ok(Err(Some(Gap { message, span })));
        let (parameters, body) = match *origin {
            Origin::Placeholder(id) => match self.def(id, owner)? {
                Some(body) => (self.placeholder_parameters(id), body),
                None => return gap(format!("the placeholder `{}` has no def", symbol.name), self.program[id].span),
            },
            Origin::Definedness(id) => (self.placeholder_parameters(id), self.def_conditions(id, owner)),
            Origin::Invariant(class) | Origin::DeclaredInvariant(class) => {
                let (this, parameters) = object(class);
                let parts = self.program[class]
                    .supertypes
                    .iter()
                    .map(|part| self.declared_invariant(*part, Some(&this), owner));
                (parameters, Term::and(parts.collect::<Translated<Vec<_>>>()?))
            }
            Origin::StaticInvariant(class) => (vec![Symbol::heap()], self.declared_invariant(class, None, owner)?),
            Origin::AnyInvariant(class) => {
                let (this, parameters) = object(class);
                let members = self.members(class);
                let each = members.iter().filter(|member| !self.program.is_library(**member)).map(|member| {
                    self.has_class(&this, &[*member]).implies(&applied(&self.exact_invariant(*member), &parameters))
                });
                let body = Term::and(each);
                (parameters, body)
            }
            Origin::AnyModelField(field) => {
                let (this, parameters) = object(self.program[field].class);
                let members = self.members(self.program[field].class);
                let body = members.iter().rfold(applied(&unspecified(symbol), &parameters), |rest, member| {
                    Term::ite(
                        &self.has_class(&this, &[*member]),
                        &applied(&self.model_field(field, Some(*member)), &parameters),
                        &rest,
                    )
                });
                (parameters, body)
            }
            Origin::ModelField(field, class) => {
                let Some(represents) = self.represents(field, class) else {
                    if self.has(Convention::StoredModelFields)
                        && self.is_phantom(class)
                        && !self.program[field].is_static
                    {
                        let (this, parameters) = object(class);
                        let body = Term::heap().select(&this, &self.field(field));
                        return Ok(Ok(Rc::new(Definition { parameters, body })));
                    }
                    let message = format!(
                        "the model field `{}` has no `represents` clause in `{}`",
                        symbol.name, self.program[class].name
                    );
                    return if self.is_phantom(class) { Ok(Err(None)) } else { gap(message, self.program[field].span) };
                };
                let (this, parameters) = object(class);
                let mut body = self.class_scope(&represents.locals, Some(&this), owner).term(&represents.expr)?;
                if represents.such_that {
                    let value = applied(symbol, &parameters);
                    let written = applied(&self.model_field(field, None), &parameters);
                    body = body.rewrite(|term, _| (*term == written).then(|| value.clone()));
                }
                (parameters, body)
            }
            Origin::Query(root) => return Ok(self.query_equation(symbol, root)),
            _ => return Ok(Err(None)),
        };
        Ok(Ok(Rc::new(Definition { parameters, body })))
    }

    pub(super) fn class_scope<'a>(&'a self, locals: &'a [Local], this: Option<&Term>, owner: &Name) -> Scope<'a> {
        Scope { this: this.cloned(), ..Scope::new(self, owner, locals, self.variables(locals, "class")) }
    }

    /// What the names in a def mean. `None` if there is no def.
    pub(super) fn def_scope(&self, id: PlaceholderId, owner: &Name) -> Translated<Option<Scope<'_>>> {
        let placeholder = &self.program[id];
        let Some(def) = &placeholder.def else { return Ok(None) };
        let declares = |clause: &Clause| matches!(clause, Clause::Abstract(other) if *other == id);
        let case = placeholder.method.and_then(|method| {
            let mut cases = self.program[method].cases.iter();
            Some((
                method,
                cases.find(|case| case.requires.iter().chain(&case.ensures).chain(&case.assignable).any(declares))?,
            ))
        });
        let scope = match case {
            None if placeholder.kind.is_of_loop() => match placeholder.method {
                Some(method) => self.loop_def_scope(method, def, owner),
                None => return Ok(None),
            },
            None => self.class_scope(&def.locals, Some(&Term::variable(&self.this(placeholder.class, ""))), owner),
            Some((method, case)) if placeholder.kind == PlaceholderKind::Ensures => self.scopes(method, case, owner)?.1,
            Some((method, case)) => self.scopes(method, case, owner)?.0,
        };
        Ok(Some(scope))
    }

    fn def(&self, id: PlaceholderId, owner: &Name) -> Translated<Option<Term>> {
        let placeholder = &self.program[id];
        let (Some(def), Some(scope)) = (&placeholder.def, self.def_scope(id, owner)?) else { return Ok(None) };
        if placeholder.kind.is_frame() || placeholder.kind == PlaceholderKind::Decreases {
            return scope.term(&def.expr).map(Some);
        }
        let site = self.site(owner, def.text);
        let formula = match placeholder.method.filter(|_| placeholder.kind == PlaceholderKind::Requires) {
            Some(method) => self.precondition(method, &scope, &def.expr)?,
            None => scope.clause(&def.expr)?,
        };
        Ok(Some(formula.labelled(Claim::Def(placeholder.name.clone()), &site)))
    }

    /// The clause that gives a model field its value in objects of exactly this class: the most specific one.
    pub(super) fn represents(&self, field: FieldId, class: ClassId) -> Option<&crate::program::Represents> {
        let declared = self.program[class].supertypes.iter().map(|part| &self.program[*part]);
        let found =
            declared.filter_map(|part| Some((part, part.represents.iter().find(|clause| clause.field == field)?)));
        found.max_by_key(|(part, _)| part.supertypes.len()).map(|(_, clause)| clause)
    }

    pub(super) fn non_null_fields(&self, class: ClassId, is_static: bool) -> impl Iterator<Item = FieldId> {
        self.program[class].fields.iter().copied().filter(move |id| {
            let field = &self.program[*id];
            let is_stored =
                field.kind != FieldKind::Model && field.constant.is_none() && !self.program.is_enclosing(*id);
            field.is_static == is_static && is_stored && !field.nullable && is_reference(&field.ty)
        })
    }

    /// The lengths of the class's `static final` arrays, where their initialisers spell them out.
    pub(super) fn table_lengths(&self, class: ClassId) -> impl Iterator<Item = Term> {
        self.initial_values(class).filter_map(move |(field, value)| {
            let (array, length) = (Term::heap().select(&Term::null(), &self.field(field)), self.spelt_length(value)?);
            self.program[field].is_final.then(|| self.length(&array).equals(&length))
        })
    }

    /// The invariants that one class declares for `this`, or its static ones, with its fields' being non-null.
    pub(super) fn declared_invariant(&self, id: ClassId, this: Option<&Term>, owner: &Name) -> Translated<Term> {
        let class = &self.program[id];
        let mut parts = Vec::new();
        for id in self.non_null_fields(id, this.is_none()) {
            let (field, value) =
                (&self.program[id], Term::heap().select(this.unwrap_or(&Term::null()), &self.field(id)));
            let non_null = if self.program.is_library(field.class) {
                self.non_null(&value, &field.ty, &Term::heap())
            } else {
                self.declared_non_null(&value, &field.ty)
            };
            parts.push(non_null.labelled(Claim::NonNull(field.name.clone()), &self.site(owner, field.span)));
        }
        for &id in self.parts(id, this.is_none()).iter() {
            let (field, value) =
                (&self.program[id], Term::heap().select(this.unwrap_or(&Term::null()), &self.field(id)));
            parts.push(self.invariant_in(&value, &field.ty, &self.site(owner, field.span)));
        }
        if this.is_none() {
            parts.extend(self.table_lengths(id));
        }
        for clause in if this.is_some() { &class.invariants } else { &class.static_invariants } {
            parts.push(match (clause, this) {
                (Clause::Concrete { expr, locals }, _) => self.class_scope(locals, this, owner).clause(expr)?,
                (Clause::Abstract(id), _) => {
                    let object = this.cloned().unwrap_or_else(Term::null);
                    self.placeholder(*id)
                        .with_variables(|variable| (*variable != Symbol::heap()).then(|| object.clone()))
                }
            });
        }
        Ok(Term::and(parts))
    }
}
