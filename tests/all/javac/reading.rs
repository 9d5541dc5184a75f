//! What Lacuna makes of a program, in the oracle's notation. No other file of the comparison knows `Program`.

use itertools::Itertools;
use lacuna::program::*;
use lacuna::syntax::{FileId, Severity, SourceFile, Span};
use std::collections::BTreeMap;

const SHARED_KEY: &str = ", with the key of another";

/// A file, and a range of its bytes.
pub type Place = (usize, usize, usize);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Claim {
    pub answer: String,
    /// Why nothing will be proved from the answer.
    pub refusal: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub kind: String,
    pub ty: String,
    pub target: Option<String>,
    /// In the receiver's class, a stand-in for a method that is not loaded overrides the target.
    pub runs_refused: Option<String>,
    pub variable: Option<String>,
    pub value: Option<String>,
    /// The types that a cast, or the library's own method, ensures.
    pub ensures: Vec<String>,
    /// A cast that was not written, and can fail.
    pub is_added_cast: bool,
    /// `box Integer` or `unbox Integer`, where that was not written.
    pub conversion: Option<String>,
    /// It chooses by an enum's ordinal, as the read of an enum's field does.
    pub is_per_constant: bool,
    /// For an enclosing object, how many classes further out it is.
    pub distance: usize,
}

#[derive(Default)]
pub struct Reading {
    /// By kind of fact and subject. JML's members are left out.
    pub claims: BTreeMap<(&'static str, String), Claim>,
    /// The expressions with each span, from the outside in.
    pub nodes: BTreeMap<Place, Vec<Node>>,
    /// For each expression, the branches, loops and the like that it stands in.
    pub nesting: BTreeMap<Place, String>,
    pub refused_code: Vec<(Place, String)>,
    /// Methods with refused code, and classes with refused initialisers.
    pub refused_owners: BTreeMap<String, String>,
    /// Methods whose signature is refused, classes, and pairs of a method and one whose override is refused beside it.
    pub refused_declarations: BTreeMap<String, String>,
}

/// The reading, or the first error with its place.
pub fn read(texts: &[String]) -> Result<Reading, (Place, String)> {
    let file =
        |(index, text): (usize, &String)| SourceFile { name: format!("File{index}.java"), text: text[..].into() };
    let loaded = Loader::default().load(&texts.iter().enumerate().map(file).collect_vec());
    if let Some(error) = loaded.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error) {
        return Err((place(error.span), error.message.clone()));
    }
    let program = loaded.program.unwrap();
    let mut reader = Reader { program: &program, reading: Reading::default() };
    // A class is the first of its own supertypes. Stand-ins for classes inside code have a `$` in their name.
    for id in program.class_ids() {
        if !program.is_library(id) && !program[id].name.contains('$') {
            reader.class(id);
        }
    }
    Ok(reader.reading)
}

fn place(span: Span) -> Place {
    (span.file.0 as usize, span.start as usize, span.end as usize)
}

fn declared(name: &str, span: Span) -> String {
    format!("{name}@{}:{}", span.file.0, span.start)
}

fn listed(flags: [(bool, &str); 2]) -> String {
    format!("[{}]", flags.iter().filter(|flag| flag.0).map(|flag| flag.1).join(", "))
}

fn refused_type(ty: &Type) -> Option<String> {
    match ty {
        Type::Unsupported(name) => Some(format!("the type `{name}`")),
        Type::Array(element) => refused_type(element),
        _ => None,
    }
}

fn is_primitive(ty: &Type) -> bool {
    matches!(ty, Type::Boolean | Type::Integer(_) | Type::Float(_))
}

fn value(expr: &Expr) -> Option<String> {
    match &expr.kind {
        ExprKind::Integer(number) => Some(format!("={number}")),
        ExprKind::Float(format, code) => Some(format!("=bits {:x}", format.value(*code).to_bits())),
        ExprKind::Boolean(truth) => Some(format!("={truth}")),
        ExprKind::String(units) => Some(format!("={units:?}")),
        _ => None,
    }
}

/// Whether it reads a variable that the front end has made, and that no name can mean.
fn is_held(expr: &Expr, method: &Method) -> bool {
    match &expr.kind {
        ExprKind::Cast(operand) => is_held(operand, method),
        ExprKind::Local(id) => method.locals[id.0 as usize].name.starts_with('\\'),
        _ => false,
    }
}

fn expressions(method: &Method, mut visit: impl FnMut(&Expr)) {
    method.body.iter().flatten().for_each(|stmt| stmt.walk(&mut |_| {}, &mut visit));
}

struct Reader<'a> {
    program: &'a Program,
    reading: Reading,
}

impl Reader<'_> {
    fn class_name(&self, id: ClassId) -> String {
        let class = &self.program[id];
        self.program.jdk_name(id).map_or_else(|| declared(&class.name, class.span), String::from)
    }

    fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Class(class) => self.class_name(*class),
            Type::Array(element) => self.type_name(element) + "[]",
            Type::Unsupported(_) => "?".into(),
            _ => self.program.type_name(ty),
        }
    }

    fn supertype_names(&self, ty: &Type) -> Vec<String> {
        match ty {
            Type::Class(class) => self.program[*class].supertypes.iter().map(|id| self.class_name(*id)).collect(),
            Type::Array(element) => self.supertype_names(element).into_iter().map(|name| name + "[]").collect(),
            _ => vec![self.type_name(ty)],
        }
    }

    fn parameters(&self, id: MethodId) -> impl Iterator<Item = &Type> {
        let method = &self.program[id];
        let hidden = usize::from(method.is_constructor && self.program[id.class].enclosing.is_some());
        method.locals[hidden..method.arity].iter().map(|local| &local.ty)
    }

    fn parameter_names(&self, id: MethodId) -> String {
        format!("({})", self.parameters(id).map(|ty| self.type_name(ty)).join(","))
    }

    fn method_name(&self, id: MethodId) -> String {
        let method = &self.program[id];
        match self.program.is_library(method.class) {
            true => format!("{}.{}{}", self.class_name(method.class), method.name, self.parameter_names(id)),
            false => declared(&method.name, method.span),
        }
    }

    fn is_synthetic(&self, id: MethodId) -> bool {
        self.program[id].span == self.program[self.program[id].class].span
    }

    /// The call in a bridge.
    fn bridged(&self, id: MethodId) -> Option<MethodId> {
        let mut found = None;
        if self.is_synthetic(id) && !self.program[id].is_constructor {
            expressions(&self.program[id], |expr| {
                if let ExprKind::Call { method, dispatch: Dispatch::Super, .. } = expr.kind {
                    found = Some(method);
                }
            });
        }
        found
    }

    /// A bridge that overrides the very method that it calls is that method, with an interface's contract added.
    fn written_target(&self, id: MethodId) -> MethodId {
        match self.bridged(id) {
            Some(provider) if self.program[id].overrides.contains(&provider) => self.written_target(provider),
            _ => id,
        }
    }

    fn refused_class(&self, id: ClassId) -> Option<String> {
        let mut supertypes = self.program[id].supertypes.iter();
        supertypes.find_map(|class| Some(self.program[*class].unsupported.as_ref()?.what.clone()))
    }

    fn refused_signature(&self, id: MethodId) -> Option<String> {
        self.parameters(id).find_map(refused_type)
    }

    fn refused_code(&self, id: MethodId) -> Vec<(Place, String)> {
        let (mut statements, mut found) = (Vec::new(), Vec::new());
        for stmt in self.program[id].body.iter().flatten() {
            let mut statement = |stmt: &Stmt| {
                if let StmtKind::Unsupported(what) = &stmt.kind {
                    statements.push((place(stmt.span), what.clone()));
                }
            };
            stmt.walk(&mut statement, &mut |expr| match &expr.kind {
                ExprKind::Unsupported(what) => found.push((place(expr.span), what.clone())),
                _ => found.extend(refused_type(&expr.ty).map(|what| (place(expr.span), what))),
            });
        }
        [statements, found].concat()
    }

    fn claim(&mut self, kind: &'static str, subject: &str, answer: String, refusal: Option<String>) {
        self.reading.claims.insert((kind, subject.into()), Claim { answer, refusal });
    }

    fn class(&mut self, id: ClassId) {
        let (program, name, refusal) = (self.program, self.class_name(id), self.refused_class(id));
        let class = &program[id];
        self.reading.refused_declarations.extend(refusal.clone().map(|what| (name.clone(), what)));
        // The logic knows classes and methods by their keys alone.
        let is_unique = program.classes().filter(|(_, other)| other.key == class.key).count() == 1;
        let kind = format!("{:?}{}", class.kind, if is_unique { "" } else { SHARED_KEY });
        self.claim("modifiers", &format!("class {name}"), kind, refusal.clone());
        let written = class.supertypes.iter().filter(|id| !program.is_library(**id)).map(|id| self.class_name(*id));
        self.claim("supertypes", &name, written.sorted().join(" "), refusal.clone());
        let fields = class.fields.iter().filter(|id| !program.is_enclosing(**id));
        for field in fields.map(|id| &program[*id]).filter(|field| field.kind == FieldKind::Java) {
            let (name, of_type) = (declared(&field.name, field.span), refused_type(&field.ty));
            self.claim("modifiers", &name, listed([(field.is_static, "static"), (field.is_final, "final")]), None);
            self.claim("signature", &name, self.type_name(&field.ty), of_type.clone());
            // A constant whose initialiser is refused has no known value.
            let constant = field.constant.as_ref().and_then(value);
            let refusal = of_type.or(refusal.clone()).or_else(|| self.refused_initialiser(id, field.is_static));
            let refusal = refusal.filter(|_| constant.is_none());
            self.claim("constant", &name, constant.unwrap_or("not constant".into()), refusal);
        }
        for &method in class.methods.iter().chain(&class.static_initialiser).filter(|id| !program[**id].is_model) {
            if !self.is_synthetic(method) {
                self.method(method);
            }
            if program[method].is_constructor || !self.is_synthetic(method) || class.static_initialiser == Some(method)
            {
                self.body(method);
            }
        }
        if matches!(class.kind, ClassKind::Concrete | ClassKind::Enum) {
            for &method in class.supertypes.iter().flat_map(|owner| &program[*owner].methods) {
                let own = &program[method];
                if !(own.is_static || own.is_constructor || own.is_model || self.is_synthetic(method)) {
                    let Claim { answer, refusal } = self.dispatch(id, method);
                    self.claim("dispatch", &format!("{name} {}", self.method_name(method)), answer, refusal);
                }
            }
        }
    }

    fn refused_initialiser(&self, id: ClassId, is_static: bool) -> Option<String> {
        let class = &self.program[id];
        let constructors = class.methods.iter().filter(|id| !is_static && self.program[**id].is_constructor);
        let mut bodies = constructors.chain(class.static_initialiser.iter().filter(|_| is_static));
        bodies.find_map(|id| self.refused_code(*id).pop()).map(|(_, what)| what)
    }

    fn method(&mut self, id: MethodId) {
        let (program, name, of_signature) = (self.program, self.method_name(id), self.refused_signature(id));
        let method = &program[id];
        self.reading.refused_declarations.extend(of_signature.clone().map(|what| (name.clone(), what)));
        self.claim("modifiers", &name, listed([(method.is_static, "static"), (method.is_abstract, "abstract")]), None);
        let result = if method.is_constructor { String::new() } else { self.type_name(&method.result) };
        let refusal = of_signature.clone().or(refused_type(&method.result));
        let class = &program[method.class];
        let is_unique = class.methods.iter().all(|other| *other == id || program[*other].key != method.key);
        let signature = self.parameter_names(id) + &result + if is_unique { "" } else { SHARED_KEY };
        self.claim("signature", &name, signature, refusal);

        let bridges = class.methods.iter().filter(|other| self.bridged(**other) == Some(id));
        let overridden = bridges.chain([&id]).flat_map(|own| &program[*own].overrides).filter(|other| {
            let owner = program[**other].class;
            let is_listed = owner == ClassId::OBJECT || !program.is_library(owner);
            is_listed && class.supertypes.contains(&owner) && !self.is_synthetic(**other) && !program[**other].is_model
        });
        // It overrides a supertype's method only in one reading of that supertype's name.
        let has_namesake =
            |id: ClassId| program.classes().any(|(own, other)| own != id && other.name == program[id].name);
        let is_mistakable = overridden.clone().any(|other| has_namesake(program[*other].class));
        let of_supertype = self.refused_class(method.class).filter(|_| is_mistakable);
        let answer = overridden.map(|other| self.method_name(*other)).sorted().dedup().join(" ");
        self.claim("overrides", &name, answer, of_signature.or(of_supertype));
        for &stand_in in class.methods.iter().filter(|other| program[**other].name == method.name) {
            let Some(what) = self.refused_stand_in(stand_in) else { continue };
            for &other in &program[stand_in].overrides {
                let pair = format!("{name} {}", self.method_name(other));
                self.reading.refused_declarations.insert(pair, what.clone());
            }
        }
    }

    /// The body that runs, past any bridges.
    fn dispatch(&self, class: ClassId, called: MethodId) -> Claim {
        let mut found = self.program.implementation(class, called);
        for _ in 0..self.program[class].supertypes.len() {
            found = found.map(|id| self.bridged(id).unwrap_or(id));
        }
        let Some(found) = found else {
            return Claim {
                answer: "none".into(),
                refusal: self.refused_class(class).or(self.refused_signature(called)),
            };
        };
        let owner = self.program[found].class;
        let answer = if self.program.is_library(owner) { "the library's".into() } else { self.method_name(found) };
        let refusal = self.refused_signature(called).or(self.refused_signature(found)).or(self.refused_class(owner));
        Claim { answer, refusal: refusal.or_else(|| self.refused_stand_in(found)) }
    }

    fn refused_stand_in(&self, id: MethodId) -> Option<String> {
        self.is_synthetic(id).then(|| self.refused_code(id).pop()).flatten().map(|(_, what)| what)
    }

    fn body(&mut self, id: MethodId) {
        let method = &self.program[id];
        let refused = self.refused_code(id);
        if let Some(what) = refused.first().map(|(_, what)| what.clone()).or(self.refused_class(method.class)) {
            if method.is_constructor || self.is_synthetic(id) {
                self.reading.refused_owners.insert(self.class_name(method.class), what.clone());
            }
            self.reading.refused_owners.insert(self.method_name(id), what);
        }
        self.reading.refused_code.extend(refused);
        // Each constructor has a copy of the initialisers, and the last one stays.
        let (mut nodes, mut nesting) = (BTreeMap::<Place, Vec<Node>>::new(), BTreeMap::<Place, String>::new());
        expressions(method, |expr| {
            let span = self.conversion(expr).map_or(expr.span, |(_, operand)| operand.span);
            nodes.entry(place(span)).or_default().push(self.node(expr, method))
        });
        let mut statement = |stmt: &Stmt| {
            let parts: Vec<(&str, &Stmt)> = match &stmt.kind {
                StmtKind::If(_, then, other) => {
                    other.iter().map(|one| ("else ", &**one)).chain([("if ", &**then)]).collect()
                }
                StmtKind::Loop(repeat) => vec![("loop ", &repeat.body)],
                StmtKind::Labelled(..) | StmtKind::Switch { .. } | StmtKind::Try { .. } => vec![("block ", stmt)],
                _ => Vec::new(),
            };
            for (word, part) in parts {
                part.walk(&mut |_| {}, &mut |expr| *nesting.entry(place(expr.span)).or_default() += word);
            }
        };
        method.body.iter().flatten().for_each(|stmt| stmt.walk(&mut statement, &mut |_| {}));
        self.reading.nodes.extend(nodes);
        self.reading.nesting.extend(nesting);
    }

    /// Whether the expression's own form shows that its value passes a cast.
    fn is_always(&self, expr: &Expr, ty: &Type, method: &Method) -> bool {
        self.program.is_subtype(&expr.ty, ty)
            || match &expr.kind {
                ExprKind::Conditional(_, a, b) => self.is_always(a, ty, method) && self.is_always(b, ty, method),
                ExprKind::After(_, value) | ExprKind::Cast(value) => self.is_always(value, ty, method),
                // A pattern casts what it has just tested.
                ExprKind::Local(id) => &*method.locals[id.0 as usize].name == "tested",
                _ => false,
            }
    }

    fn is_boxing(&self, id: MethodId) -> bool {
        &*self.program[id].name == "valueOf"
            && self.program.jdk_name(id.class).is_some_and(|name| name != "String")
            && self.parameters(id).all(is_primitive)
    }

    /// Boxing or unboxing that was not written, with its operand.
    fn conversion<'e>(&self, expr: &'e Expr) -> Option<(String, &'e Expr)> {
        let operand = match &expr.kind {
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Unboxed), args) => {
                return Some((format!("unbox {}", self.type_name(&args[0].ty)), &args[0]));
            }
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Boxed(_)), args) => &args[0],
            ExprKind::Call { method, args, .. } if self.is_boxing(*method) => &args[0],
            _ => return None,
        };
        let class = match expr.kind {
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Boxed(class)), _) => class,
            ExprKind::Call { method, .. } => method.class,
            _ => return None,
        };
        (operand.span == expr.span).then(|| (format!("box {}", self.class_name(class)), operand))
    }

    fn distance(&self, expr: &Expr, method: &Method) -> usize {
        match &expr.kind {
            ExprKind::Field(Some(object), id) if self.program.is_enclosing(*id) => 1 + self.distance(object, method),
            ExprKind::Local(LocalId(0)) => {
                (method.is_constructor && self.program[method.class].enclosing.is_some()).into()
            }
            _ => 0,
        }
    }

    fn node(&self, expr: &Expr, method: &Method) -> Node {
        let kind = format!("{:?}", std::mem::discriminant(&expr.kind));
        let mut node = Node { kind, ty: self.type_name(&expr.ty), value: value(expr), ..Node::default() };
        (node.conversion, node.distance) = (self.conversion(expr).map(|(step, _)| step), self.distance(expr, method));
        match &expr.kind {
            _ if node.conversion.is_some() => {}
            // The calls that a for-each loop makes.
            ExprKind::Call { receiver: Some(object), .. } if object.span == expr.span && is_held(object, method) => {}
            // A collection is asked for a value whichever box holds it.
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Boxed(class)), args) if is_primitive(&args[0].ty) => {
                let mut methods = self.program[*class].methods.iter();
                node.target = methods.find(|id| self.is_boxing(**id)).map(|id| self.method_name(*id));
            }
            ExprKind::Builtin(Builtin::Intrinsic(Intrinsic::Element), _) => {
                (node.ensures, node.is_added_cast) = (self.supertype_names(&expr.ty), true);
            }
            ExprKind::Call { method: id, .. } | ExprKind::New { constructor: id, .. } => {
                node.target = Some(self.method_name(self.written_target(*id)));
                if self.program.is_library(self.program[*id].class) {
                    node.ensures = self.supertype_names(&self.program[*id].result);
                }
            }
            ExprKind::Local(id) => {
                let local = &method.locals[id.0 as usize];
                node.variable = Some(declared(&local.name, local.span));
            }
            ExprKind::Field(_, id) => {
                let field = &self.program[*id];
                node.variable = Some(match field.span.file {
                    FileId::LIBRARY => format!("{}.{}", self.class_name(field.class), field.name),
                    _ => declared(&field.name, field.span),
                });
            }
            ExprKind::Ordinal(_) => node.is_per_constant = true,
            ExprKind::EnumConstant(class, index) => {
                let name = &self.program[*class].enum_constants[*index as usize];
                node.variable = Some(format!("{}.{name}#{index}", self.class_name(*class)));
            }
            ExprKind::Cast(operand) => {
                node.ensures = self.supertype_names(&expr.ty);
                node.is_added_cast = operand.span == expr.span && !self.is_always(operand, &expr.ty, method);
                node.is_added_cast &= matches!(expr.ty, Type::Class(_) | Type::Array(_));
            }
            _ => {}
        }
        if let ExprKind::Call { method, receiver: Some(receiver), dispatch: Dispatch::Virtual, .. } = &expr.kind
            && let Type::Class(class) = receiver.ty
        {
            node.runs_refused = self.program.implementation(class, *method).and_then(|id| self.refused_stand_in(id));
        }
        node
    }
}
