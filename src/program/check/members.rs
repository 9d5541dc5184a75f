//! Declares fields and methods, and works out which modifiers and clauses belong to which.

use super::classes::ClassSource;
use super::*;
use ast::{Item, Keyword};

pub struct Members<'a> {
    pub class: ClassId,
    pub at: Locator<'a>,
    pub methods: Vec<MethodSource<'a>>,
    pub default_constructor: Option<MethodId>,
    /// In source order.
    pub initialisers: Vec<Initialiser<'a>>,
    /// Invariants and the like, each with whether it is static.
    pub clauses: Vec<(Written<'a, ast::Clause>, bool)>,
    /// `in` clauses, once for each field of the declaration before them.
    pub data_groups: Vec<(FieldId, Written<'a, ast::Clause>)>,
}

pub struct MethodSource<'a> {
    pub id: MethodId,
    pub declaration: Written<'a, ast::Method>,
    pub clauses: Vec<Written<'a, ast::Clause>>,
    pub modifiers: Modifiers,
    /// A construct in the header that makes every case unsupported.
    pub unsupported: Option<Unsupported>,
    /// An exception in `throws` that is not known, which matters unless the case is `normal_behavior`.
    pub unknown_exception: Option<Unsupported>,
}

pub enum Initialiser<'a> {
    Field(FieldId, Written<'a, ast::Expr>),
    Block { is_static: bool, block: Written<'a, ast::Block> },
}

/// What has been read since the last declaration.
#[derive(Default)]
struct Pending<'a> {
    modifiers: Modifiers,
    clauses: Vec<Written<'a, ast::Clause>>,
    start: Option<Span>,
}

impl Pending<'_> {
    /// Drops the modifiers that belong to a clause, and says whether `static` was one.
    fn take_clause_modifiers(&mut self) -> bool {
        let own = ["public", "protected", "private", "static", "instance"];
        let is_own = |modifier: &ast::Modifier| modifier.in_jml && own.contains(&&*modifier.name.text);
        let is_static =
            self.modifiers.0.iter().any(|(modifier, _)| is_own(modifier) && &*modifier.name.text == "static");
        self.modifiers.0.retain(|(modifier, _)| !is_own(modifier));
        is_static
    }
}

/// Whether the clause belongs to the class and not to the next method. `invariants` are the class's placeholders.
pub fn is_class_clause(clause: &ast::Clause, invariants: &FxHashSet<&str>) -> bool {
    match clause.keyword {
        Keyword::Invariant | Keyword::InvariantAbs | Keyword::Represents | Keyword::OtherOfClass => true,
        Keyword::Initially | Keyword::Constraint => true,
        Keyword::Accessible => clause.name.is_some(),
        Keyword::Def => clause.name.as_ref().is_some_and(|name| invariants.contains(&*name.text)),
        _ => false,
    }
}

impl<'a> Checker<'a> {
    pub(super) fn declare_members(&mut self, source: &ClassSource<'a>) -> Members<'a> {
        let (class, at) = (source.id, source.header.at);
        let (methods, initialisers, clauses, data_groups) = Default::default();
        let mut members = Members { class, at, methods, default_constructor: None, initialisers, clauses, data_groups };
        let invariants = source.items.iter().filter_map(|item| match item.node {
            Item::Clause(ast::Clause { keyword: Keyword::InvariantAbs, name: Some(name), .. }) => Some(&*name.text),
            _ => None,
        });
        let invariants = invariants.collect();
        let (mut pending, mut last_declaration) = (Pending::default(), 0);
        for &Written { at, node } in &source.items {
            self.enter(class, at);
            match node {
                Item::Modifier(modifier) => {
                    pending.start.get_or_insert(at.span(modifier.name.range));
                    pending.modifiers.extend(at, [modifier]);
                }
                Item::Clause(node) if node.keyword == Keyword::DataGroup => {
                    let fields = self.program[class].fields[last_declaration..].iter();
                    members.data_groups.extend(fields.map(|field| (*field, Written { at, node })));
                }
                Item::Clause(node) if is_class_clause(node, &invariants) => {
                    members.clauses.push((Written { at, node }, pending.take_clause_modifiers()));
                    if pending.clauses.is_empty() {
                        self.warn_of_method_modifiers(&pending.modifiers);
                        pending
                            .modifiers
                            .0
                            .retain(|(modifier, _)| !ast::METHOD_MODIFIERS.contains(&&*modifier.name.text));
                    }
                    pending.start = pending.start.filter(|_| !pending.clauses.is_empty());
                }
                Item::Clause(node) => {
                    pending.take_clause_modifiers();
                    pending.start.get_or_insert(at.span(node.range));
                    pending.clauses.push(Written { at, node });
                }
                Item::Method(node) => {
                    members.methods.push(self.declare_method(Written { at, node }, std::mem::take(&mut pending)))
                }
                Item::Field(variables) => {
                    let mut modifiers = self.without_clauses(&mut pending, &invariants);
                    modifiers.extend(at, &variables.modifiers);
                    self.drop_commented_modifiers(&mut modifiers);
                    last_declaration = self.program[class].fields.len();
                    self.declare_fields(variables, &modifiers, &mut members);
                }
                Item::Initializer(node) => {
                    let mut modifiers = self.without_clauses(&mut pending, &invariants);
                    self.drop_commented_modifiers(&mut modifiers);
                    let is_static = modifiers.has("static");
                    members.initialisers.push(Initialiser::Block { is_static, block: Written { at, node } });
                }
                Item::Package(path) | Item::Import { path, .. } => {
                    let span = path.first().map_or(self.program[class].span, |name| at.span(name.range));
                    self.error(span, "`package` and `import` must stand at the top of the file");
                }
                Item::ClassStart(_) => drop(self.without_clauses(&mut pending, &invariants)),
                Item::ClassEnd => {}
            }
        }
        self.without_clauses(&mut pending, &invariants);
        let is_instantiated = matches!(self.program[class].kind, ClassKind::Concrete | ClassKind::Abstract);
        let facts = self.facts(class);
        if is_instantiated && facts.constructors.is_empty() && !facts.is_opaque && !self.program.is_library(class) {
            let mut constructor = self.blank_method(class, self.program[class].name.clone());
            (constructor.is_constructor, constructor.purity) = (true, purity(&facts.modifiers));
            members.default_constructor = Some(self.add_method(constructor, MethodFacts::default()));
        }
        members
    }

    /// The modifiers for something that is not a method.
    fn without_clauses(&mut self, pending: &mut Pending, invariants: &FxHashSet<&str>) -> Modifiers {
        let Pending { modifiers, clauses, .. } = std::mem::take(pending);
        match clauses.first() {
            Some(&Written { at, node: ast::Clause { keyword: Keyword::Def, name: Some(name), .. } }) => {
                self.refuse_undeclared(name, at, invariants.iter().copied())
            }
            Some(first) => {
                let word = &first.node.word;
                let message =
                    format!("this `{}` belongs to no method: a contract stands directly before one", word.text);
                self.error(first.at.span(word.range), message);
            }
            None => {}
        }
        self.warn_of_method_modifiers(&modifiers);
        modifiers
    }

    fn declare_fields(&mut self, variables: &'a ast::Variables, modifiers: &Modifiers, members: &mut Members<'a>) {
        let class = members.class;
        if self.facts(class).is_opaque {
            return;
        }
        let kind = match () {
            _ if modifiers.has("ghost") => FieldKind::Ghost,
            _ if modifiers.has("model") => FieldKind::Model,
            _ => FieldKind::Java,
        };
        self.cx.spec = (kind != FieldKind::Java).then_some(Spec::Class);
        let in_interface = self.program[class].kind == ClassKind::Interface;
        let is_constant = in_interface && kind == FieldKind::Java;
        let nullable = modifiers.has("nullable") || (self.cx.nullable_by_default && !modifiers.has("non_null"));
        for declarator in &variables.declarators {
            let (name, span) = (declarator.name.text.clone(), self.span(declarator.name.range));
            let id = FieldId(self.program.fields.len() as u32);
            if self.facts_mut(class).fields.insert(name.clone(), id).is_some() {
                self.error(span, format!("there is already a field named `{name}` in this class"));
            }
            match &declarator.init {
                Some(_) if kind == FieldKind::Model => {
                    self.error(span, "a model field gets its value from a `represents` clause, not from `=`");
                }
                Some(_) if in_interface && modifiers.has("instance") => {
                    self.error(
                        span,
                        "an interface has no constructor to run this initialiser; use `set` in each class",
                    );
                }
                Some(node) => members.initialisers.push(Initialiser::Field(id, Written { at: self.cx.at, node })),
                None => {}
            }
            let ty = self.value_type(&variables.ty, declarator.dimensions);
            self.warn_of_idle_nullable(modifiers, &ty);
            let is_static = modifiers.has("static") || is_constant || (in_interface && !modifiers.has("instance"));
            let is_final = modifiers.has("final") || is_constant;
            let field = Field { class, name, ty, kind, is_static, is_final, nullable, constant: None, span };
            self.program.fields.push(Rc::new(field));
            self.class_mut(class).fields.push(id);
            self.fields.push(FieldFacts {
                access: if in_interface { Access::Public } else { modifiers.access() },
                is_spec_visible: modifiers.has("spec_public") || modifiers.has("spec_protected"),
                has_initialiser: declarator.init.is_some(),
            });
        }
    }

    pub(super) fn blank_method(&self, class: ClassId, name: Rc<str>) -> Method {
        let span = self.program[class].span;
        Method {
            class,
            key: name.clone(),
            name,
            is_constructor: false,
            is_static: false,
            is_private: false,
            is_helper: false,
            is_model: false,
            is_abstract: false,
            purity: Purity::Impure,
            arity: 0,
            locals: Vec::new(),
            result: Type::Void,
            result_nullable: false,
            throws: Vec::new(),
            overrides: Vec::new(),
            cases: Vec::new(),
            body: None,
            span,
            extent: span,
        }
    }

    fn declare_method(&mut self, declaration: Written<'a, ast::Method>, mut pending: Pending<'a>) -> MethodSource<'a> {
        let (Written { at, node }, class) = (declaration, self.cx.class);
        for item in &node.inner {
            match item {
                Item::Modifier(modifier) => pending.modifiers.extend(at, [modifier]),
                Item::Clause(node) => {
                    pending.take_clause_modifiers();
                    pending.clauses.push(Written { at, node });
                }
                _ => drop(self.error(at.span(node.name.range), "a declaration cannot stand in a method's header")),
            }
        }
        pending.modifiers.extend(at, node.result.iter().flat_map(|result| &result.modifiers));
        let is_model = pending.modifiers.has("model") || pending.modifiers.has("ghost");
        self.drop_commented_modifiers(&mut pending.modifiers);
        let Pending { modifiers, clauses, start } = pending;
        self.note_arithmetic_modes(&modifiers);
        self.cx.spec = is_model.then_some(Spec::ModelBody);
        self.cx.type_parameters = &node.type_parameters;
        self.cx.nullable_by_default = modifiers.nullable_by_default(self.cx.nullable_by_default);
        self.type_variables.extend(node.type_parameters.iter().map(|name| name.text.clone()));

        let mut method = self.blank_method(class, node.name.text.clone());
        method.span = at.span(node.name.range);
        method.extent = start.map_or(at.span(node.range), |start| start.to(at.span(node.range)));
        method.is_constructor = node.result.is_none();
        method.is_static = modifiers.has("static");
        method.is_private = modifiers.has("private");
        method.is_helper = modifiers.has("helper");
        method.is_model = is_model;
        method.is_abstract = node.body.is_none() && !modifiers.has("native");
        let declared_purity = purity(&modifiers).max(purity(&self.facts(class).modifiers));
        method.purity = if is_model { Purity::Strict } else { declared_purity };
        method.result = node.result.as_ref().map_or(Type::Void, |result| self.resolve_type(result, 0));
        if !method.is_constructor {
            self.warn_of_idle_nullable(&modifiers, &method.result);
        }
        method.result_nullable =
            modifiers.has("nullable") || (self.cx.nullable_by_default && !modifiers.has("non_null"));
        for (index, parameter) in node.parameters.iter().enumerate() {
            let ty = self.value_type(&parameter.ty, 0);
            let local = self.declare(&parameter.name, ty, context::Role::Variable);
            self.cx.locals[local.0 as usize].nullable = self.cx.is_nullable(&parameter.ty.modifiers);
            if parameter.is_varargs && index + 1 < node.parameters.len() {
                self.error(at.span(parameter.name.range), "only the last parameter can have `...`");
            }
        }
        (method.arity, method.locals) = (node.parameters.len(), std::mem::take(&mut self.cx.locals));
        let mut unknown_exception = None;
        for exception in &node.throws {
            match self.exception_class(exception) {
                Ok(class) => method.throws.push(class),
                Err(unsupported) => unknown_exception = Some(unsupported),
            }
        }
        let unsupported = ["two_state", "spec_java_math"].iter().find_map(|word| Some((word, modifiers.find(word)?)));
        let unsupported = unsupported.map(|(word, span)| self.note_unsupported(format!("`{word}`"), span));
        self.check_header(&method, node, &modifiers);

        let in_interface = self.program[class].kind == ClassKind::Interface;
        let access = if in_interface && !modifiers.has("private") { Access::Public } else { modifiers.access() };
        let is_varargs = node.parameters.last().is_some_and(|parameter| parameter.is_varargs);
        let id = self.add_method(method, MethodFacts { access, is_final: modifiers.has("final"), is_varargs });
        MethodSource { id, declaration, clauses, modifiers, unsupported, unknown_exception }
    }

    fn check_header(&mut self, method: &Method, node: &ast::Method, modifiers: &Modifiers) {
        let (class, name) = (&self.program[method.class], &method.name);
        let is_abstract = modifiers.has("abstract");
        let problem = if method.is_constructor && *name != class.name {
            format!("`{name}` needs a result type, such as `void`; a constructor would be named `{}`", class.name)
        } else if method.is_constructor && (class.kind == ClassKind::Interface || method.is_static) {
            "a constructor cannot be static, nor stand in an interface".into()
        } else if method.is_model {
            return;
        } else if node.body.is_some() && (is_abstract || modifiers.has("native")) {
            format!("`{name}` is abstract or native, so it cannot have a body")
        } else if method.is_abstract && (method.is_static || method.is_constructor || modifiers.has("private")) {
            format!("`{name}` needs a body")
        } else if method.is_abstract && !is_abstract && class.kind != ClassKind::Interface {
            format!("`{name}` needs a body, or must be declared `abstract`")
        } else if is_abstract && class.kind == ClassKind::Concrete && !self.facts(method.class).is_opaque {
            format!("`{name}` is abstract, so the class `{}` must be abstract too", class.name)
        } else {
            return;
        };
        self.error(method.span, problem);
    }

    pub(super) fn parameter_types<'m>(&self, method: &'m Method) -> impl Iterator<Item = &'m Type> + use<'m> {
        method.locals[..method.arity].iter().map(|parameter| &parameter.ty)
    }

    /// `update(int,Log[])`
    pub(super) fn signature(&self, method: &Method) -> String {
        let parameters: Vec<_> = self.parameter_types(method).map(|ty| self.program.type_name(ty)).collect();
        format!("{}({})", method.name, parameters.join(","))
    }

    pub(super) fn add_method(&mut self, mut method: Method, facts: MethodFacts) -> MethodId {
        let (id, class) = (MethodId(self.program.methods.len() as u32), method.class);
        let signature = self.signature(&method);
        method.key = format!("{}.{signature}", self.program[class].key).into();
        // A method may have its class's name, and then a constructor's key must differ from its own.
        if !method.is_constructor && method.name == self.program[class].name {
            method.key = format!("{}:{}", method.key, self.program.type_name(&method.result)).into();
        }
        let own = Rc::make_mut(&mut self.classes[class.0 as usize]);
        let overloads = if method.is_constructor {
            &mut own.constructors
        } else {
            own.methods.entry(method.name.clone()).or_default()
        };
        let is_duplicate = overloads.iter().any(|other| self.program[*other].key == method.key);
        overloads.push(id);
        if is_duplicate && !signature.contains('?') {
            self.error(method.span, format!("`{signature}` is declared twice in this class"));
        }
        self.class_mut(class).methods.push(id);
        self.program.methods.push(Rc::new(method));
        self.methods.push(facts);
        id
    }
}

fn purity(modifiers: &Modifiers) -> Purity {
    match () {
        _ if modifiers.has("strictly_pure") || modifiers.has("no_state") => Purity::Strict,
        _ if modifiers.has("pure") || modifiers.has("spec_pure") || modifiers.has("function") => Purity::Pure,
        _ => Purity::Impure,
    }
}
