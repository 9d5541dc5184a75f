//! Generates expressions and statements, by type.

use super::draft::{Line, line};
use super::hierarchy::{FIELDS, Generator, OVERLOADED};
use super::library::JDK;
use super::model::*;
use itertools::Itertools;

pub const ENUM_CONSTANTS: [&str; 2] = ["X", "Y"];
/// Statements about a value `#` of the type `~`.
const USES: [&str; 10] = [
    "{ ~ t = #; }",
    "{ Object t = #; }",
    "{ var t = #; }",
    "#.hashCode();",
    "#;",
    "# = #;",
    "{ String t = \"\" + #; }",
    "{ boolean t = # == null; }",
    "{ Object t = true ? # : null; }",
    "synchronized (#) { }",
];

pub struct Frame {
    pub scope: Scope,
    pub is_static: bool,
    pub locals: Vec<(String, Ty)>,
}

type Typed = (String, Ty);

pub fn zero(ty: &Ty) -> &'static str {
    match *ty {
        BOOLEAN => "false",
        Ty::Primitive(_) => "0",
        _ => "null",
    }
}

impl Generator {
    fn literal(&mut self, name: &str) -> String {
        let choices: &[&str] = match name {
            "boolean" => &["true", "false", "(1 < 2)"],
            "char" => &["'a'", "'\\n'", "(char) 98", "(char) -1"],
            "byte" => &["(byte) 1", "(byte) 200"],
            "short" => &["(short) 2", "(short) 70000"],
            "long" => &["3L", "(1L << 33)", "Long.MAX_VALUE", "4"],
            "double" => &["1.5", "2.0", "2", "1e-3"],
            "float" => &["1.5f", "0f", "Float.MAX_VALUE"],
            _ => &["0", "1", "7", "-3", "300", "0xffffffff", "Integer.MAX_VALUE", "'b'", "017"],
        };
        self.pick(choices).into()
    }

    /// Mostly a constant expression: a variable's name need not mean a constant.
    pub fn constant(&mut self, ty: &Ty, frame: &Frame, depth: u32) -> String {
        let locals = frame.locals.iter().filter(|local| local.1 == *ty).collect_vec();
        if let Some(local) = self.rng.choice(locals).filter(|_| self.chance(40)) {
            return local.0.clone();
        }
        let named = self.named(frame).into_iter().filter(|(_, one)| one.role == Role::Field && one.is_final);
        let named = named.filter(|(_, one)| self.model.fits(&one.ty, ty, &frame.scope)).collect_vec();
        if let Some((prefix, field)) = self.rng.choice(named).filter(|_| self.chance(35)) {
            return prefix + field.name;
        }
        let part = |this: &mut Self, ty: &Ty| this.constant(ty, frame, depth - 1);
        match ty {
            Ty::Primitive(name) if depth == 0 || self.chance(30) => self.literal(name),
            _ if depth == 0 => self.pick(&["\"a\"", "\"\"", "\"é\""]).into(),
            _ if self.chance(15) => format!("({} ? {} : {})", part(self, &BOOLEAN), part(self, ty), part(self, ty)),
            &BOOLEAN => format!("({} {} {})", part(self, &INT), self.pick(&["<", "==", ">="]), part(self, &INT)),
            Ty::Primitive(name) => {
                let operator = self.pick(&["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"]);
                let cast = if matches!(*name, "int" | "long") { String::new() } else { format!("({name}) ") };
                format!("{cast}({} {operator} {})", part(self, ty), part(self, &INT))
            }
            _ => {
                let other = self.pick(&[STRING, INT, BOOLEAN, Ty::Primitive("char"), Ty::Primitive("long")]);
                format!("({} + {})", part(self, &STRING), part(self, &other))
            }
        }
    }

    /// The members that need no object to be written, each with what goes before its name.
    fn named(&mut self, frame: &Frame) -> Vec<(String, Member)> {
        let (from, mut found) = (frame.scope.class, Vec::new());
        let other = self.pick(&self.visible(from));
        for class in self.model.enclosing(from).chain([other]).collect_vec() {
            let imports = &self.imports[self.model.classes[from].file];
            let is_imported = imports.iter().any(|import| import.is_static && import.class == class);
            let is_near = is_imported || self.model.enclosing(from).contains(&class);
            let prefix = if is_near && self.chance(85) { String::new() } else { self.class_name(class, from) + "." };
            let has_object = self.has_object(class, from);
            for (owner, member) in self.model.members(&self.model.own_type(class), &frame.scope) {
                if !self.may_use(&member, owner, from) {
                    continue;
                } else if member.is_static {
                    found.push((prefix.clone(), member));
                } else if has_object && !frame.is_static {
                    let is_inherited = owner != from && !member.is_abstract && self.superclass(from).is_some();
                    let prefix = match self.pick(&["", "", "this.", if is_inherited { "super." } else { "" }]) {
                        "" => String::new(),
                        own if class == from => own.into(),
                        _ => self.class_name(class, from) + ".this.",
                    };
                    found.push((prefix, member));
                }
            }
        }
        found
    }

    /// Whether the code of an object of `from` has one of `class` as `class.this`.
    fn has_object(&self, class: usize, from: usize) -> bool {
        self.model.enclosing(from).take_while_inclusive(|own| self.model.classes[*own].is_inner).contains(&class)
    }

    fn may_use(&mut self, member: &Member, owner: usize, from: usize) -> bool {
        self.model.is_accessible(member.access, owner, from)
            || self.chance(if member.access == "protected " { 40 } else { 3 })
    }

    /// Binds a method's type variables, so that its result is the wanted type if it can be.
    fn instantiate(&mut self, member: &Member, wanted: Option<&Ty>, scope: &Scope) -> Option<(Member, Bindings)> {
        let mut bindings = self.bind(&member.parameters, scope, 1)?;
        let mut aimed = bindings.clone();
        let pairs = match (&member.ty, wanted) {
            (Ty::Class(_, own), Some(Ty::Class(_, asked))) => own.iter().zip(asked).collect(),
            (own, Some(asked)) if !asked.is_primitive() && *asked != Ty::Null => vec![(own, asked)],
            _ => Vec::new(),
        };
        for (own, asked) in pairs {
            aimed.iter_mut().filter(|one| Ty::Variable(one.0) == *own).for_each(|one| one.1 = asked.clone().read());
        }
        if self.is_within(&member.parameters, &aimed, scope) {
            bindings = aimed;
        }
        Some((Member { parameters: Vec::new(), ..member.clone() }.with(&bindings), bindings))
    }

    pub fn arguments(&mut self, member: &Member, frame: &Frame, depth: u32) -> String {
        let mut takes = member.takes.clone();
        if let Some(Ty::Array(element)) = member.takes.last().filter(|_| member.is_varargs && self.chance(75)) {
            takes.pop();
            takes.extend(vec![(**element).clone(); self.rng.usize(..3)]);
        }
        let argument = |ty: Ty| match self.chance(6) {
            true => self.any(frame, depth).0,
            false => self.expression(&ty.written(), frame, depth),
        };
        takes.into_iter().map(argument).join(", ")
    }

    /// A call, or a field.
    fn access(&mut self, role: Option<Role>, wanted: Option<&Ty>, frame: &Frame, depth: u32) -> Option<Typed> {
        let (scope, mut candidates) = (&frame.scope, Vec::new());
        if self.chance(65) {
            let (object, ty) = match self.rng.choice(&frame.locals).filter(|_| depth == 0 || self.chance(60)) {
                Some(local) => local.clone(),
                None => self.any(frame, depth.saturating_sub(1)),
            };
            for (owner, member) in self.model.members(&ty, scope) {
                if self.may_use(&member, owner, scope.class) && (!member.is_static || self.chance(20)) {
                    candidates.push((format!("{object}."), member));
                }
            }
        }
        if candidates.is_empty() {
            candidates = self.named(frame);
        }
        candidates.retain(|(_, member)| role.is_none_or(|role| role == member.role));
        self.rng.shuffle(&mut candidates);
        candidates.into_iter().take(8).find_map(|(prefix, member)| {
            let (member, bindings) = self.instantiate(&member, wanted, scope)?;
            let ty = member.ty.clone().read();
            if wanted.is_some_and(|wanted| !self.model.fits(&ty, wanted, scope)) || (ty == VOID && role.is_none()) {
                return None;
            } else if member.role == Role::Field {
                return Some((prefix + member.name, ty));
            }
            let is_explicit = !bindings.is_empty() && !prefix.is_empty() && self.chance(25);
            let explicit = self.type_arguments(bindings.iter().map(|one| &one.1).filter(|_| is_explicit), scope.class);
            let arguments = self.arguments(&member, frame, depth.saturating_sub(1));
            Some((format!("{prefix}{explicit}{}({arguments})", member.name), ty))
        })
    }

    pub fn constructor(&mut self, ty: &Ty, scope: &Scope) -> Option<Member> {
        let Ty::Class(class, arguments) = ty else { return None };
        let all = self.model.classes[*class].members.iter().filter(|one| one.role == Role::Constructor);
        let all = all.filter(|one| self.model.is_accessible(one.access, *class, scope.class)).collect_vec();
        let member = self.rng.choice(all)?.with(&self.model.bindings(*class, arguments));
        Some(self.instantiate(&member, None, scope)?.0)
    }

    fn creation(&mut self, ty: &Ty, frame: &Frame, depth: u32) -> Option<String> {
        let from = frame.scope.class;
        match ty {
            Ty::Class(class, _) if self.model.classes[*class].kind == Kind::Enum => {
                Some(format!("{}.{}", self.class_name(*class, from), self.pick(&ENUM_CONSTANTS)))
            }
            Ty::Class(class, arguments) if self.model.classes[*class].name == "Comparable" => {
                self.creation(&arguments.first().cloned().map_or(STRING, Ty::read), frame, depth)
            }
            Ty::Class(class, arguments)
                if self.model.classes[*class].file == JDK && self.model.classes[*class].kind == Kind::Interface =>
            {
                self.creation(&Ty::Class(class + 1, arguments.clone()), frame, depth)
            }
            Ty::Class(class, arguments) if matches!(self.model.classes[*class].kind, Kind::Concrete | Kind::Record) => {
                let exact = Ty::Class(*class, arguments.iter().map(|ty| ty.clone().read()).collect());
                let name = match !arguments.is_empty() && (exact != *ty || self.chance(55)) {
                    true => self.class_name(*class, from) + "<>",
                    false => self.type_name(&exact, from),
                };
                let own = self.model.classes[*class].clone();
                let constructor = self.constructor(&exact, &frame.scope);
                let constructor = constructor.filter(|_| depth > 0 || own.kind == Kind::Record && self.chance(50));
                let arguments = constructor.map(|member| self.arguments(&member, frame, depth.saturating_sub(1)));
                let arguments = arguments.unwrap_or_default();
                match own.outer.filter(|_| own.is_inner) {
                    Some(outer) if frame.is_static || !self.has_object(outer, from) || self.chance(20) => {
                        let outer = self.instance(outer, &frame.scope, 1, true);
                        let (ty, object) = (self.type_name(&outer, from), self.expression(&outer, frame, 0));
                        let given = name.find('<').map_or("", |start| &name[start..]);
                        Some(format!("(({ty}) {object}).new {}{given}({arguments})", own.name))
                    }
                    _ => Some(format!("new {name}({arguments})")),
                }
            }
            Ty::Array(element) if ty.erased(&[]) == *ty => {
                Some(format!("new {} {{ {} }}", self.type_name(ty, from), self.expression(element, frame, 0)))
            }
            &STRING => Some(self.constant(ty, frame, depth.min(1))),
            &OBJECT => Some("new Object()".into()),
            Ty::Jdk(name) if self.model.has_boxing && ty.unboxed().is_some() => {
                let value = self.creation(&ty.unboxed()?, frame, 0)?;
                Some(if self.chance(50) { format!("{name}.valueOf({value})") } else { value })
            }
            Ty::Jdk("Integer" | "Number") => Some("1".into()),
            Ty::Jdk("Comparable<?>" | "CharSequence" | "java.io.Serializable") => Some("\"s\"".into()),
            Ty::Primitive(name) => Some(self.literal(name)),
            _ => None,
        }
    }

    /// An expression that can stand before a dot.
    pub fn any(&mut self, frame: &Frame, depth: u32) -> Typed {
        if let Some(found) = (depth > 0 && self.chance(35)).then(|| self.element(frame)).flatten() {
            return found;
        } else if let Some(found) =
            (depth > 0 && self.chance(60)).then(|| self.access(None, None, frame, depth)).flatten()
        {
            return found;
        } else if let Some(local) = self.rng.choice(&frame.locals).filter(|_| self.chance(60)) {
            return local.clone();
        }
        let ty = self.ty(&frame.scope, 1);
        match self.expression(&ty, frame, depth) {
            text if text == "null" || self.chance(25) => {
                (format!("(({}) {text})", self.type_name(&ty, frame.scope.class)), ty)
            }
            text => (format!("({text})"), ty),
        }
    }

    pub fn expression(&mut self, wanted: &Ty, frame: &Frame, depth: u32) -> String {
        let from = frame.scope.class;
        let part = |this: &mut Self, ty: &Ty| this.expression(ty, frame, depth - 1);
        let compound = match self.rng.u8(..40) {
            _ if *wanted == Ty::Null => Some("null".into()),
            0..4 if depth == 0 => self.access(Some(Role::Field), Some(wanted), frame, 0).map(|found| found.0),
            _ if depth == 0 => None,
            0..8 => self.element(frame).filter(|one| self.model.fits(&one.1, wanted, &frame.scope)).map(|one| one.0),
            8..22 => self.access(None, Some(wanted), frame, depth).map(|found| found.0),
            22..25 => Some(format!("({} ? {} : {})", part(self, &BOOLEAN), part(self, wanted), part(self, wanted))),
            25 => {
                let (selector, first, second) = (part(self, &INT), part(self, wanted), part(self, wanted));
                Some(format!("(switch ({selector}) {{ case 1 -> {first}; default -> {second}; }})"))
            }
            26 | 27 => {
                let source = if wanted.is_primitive() { wanted } else { &OBJECT };
                Some(format!("({}) ({})", self.type_name(wanted, from), part(self, source)))
            }
            28 => {
                let array = self.access(None, Some(&wanted.clone().array()), frame, depth);
                array.map(|(array, _)| format!("{array}[0]"))
            }
            29..34 if *wanted == STRING => Some(format!("({} + {})", part(self, wanted), self.any(frame, depth - 1).0)),
            34..37 if self.model.has_boxing && (wanted.is_primitive() || *wanted == OBJECT) => {
                let (first, second) = (self.number(frame, depth - 1), self.number(frame, depth - 1));
                Some(match self.rng.u8(..3) {
                    0 => format!("({} ? {first} : {second})", part(self, &BOOLEAN)),
                    1 => format!("({}) ({first})", self.type_name(wanted, from)),
                    _ => format!("({first} * {second})"),
                })
            }
            29..34 if *wanted == INT => Some(format!("({} + {})", part(self, wanted), part(self, wanted))),
            29..32 if *wanted == BOOLEAN => Some(format!("({} == {})", part(self, &OBJECT), part(self, &OBJECT))),
            32..34 if *wanted == BOOLEAN => {
                let class = self.pick(&self.visible(from));
                Some(format!("({} instanceof {})", part(self, &OBJECT), self.class_name(class, from)))
            }
            _ => None,
        };
        compound.unwrap_or_else(|| self.simple(wanted, frame, depth))
    }

    fn simple(&mut self, wanted: &Ty, frame: &Frame, depth: u32) -> String {
        let this = (!frame.is_static).then(|| ("this".to_string(), self.model.own_type(frame.scope.class)));
        let locals = frame.locals.iter().chain(&this).filter(|one| self.model.fits(&one.1, wanted, &frame.scope));
        if let Some(local) = self.rng.choice(locals.collect_vec()).filter(|_| self.chance(70)) {
            return local.0.clone();
        } else if *wanted == OBJECT && self.chance(self.foreign + self.boxing) {
            return self.literal("int");
        }
        let mut narrower = (0..3).map(|_| self.ty(&frame.scope, 1)).collect_vec();
        narrower.retain(|ty| self.model.fits(ty, wanted, &frame.scope));
        let created = narrower.iter().chain([wanted]).find_map(|ty| self.creation(ty, frame, depth));
        match created.filter(|_| wanted.is_primitive() || self.chance(93)) {
            Some(text) => text,
            None if self.chance(50) => "null".into(),
            None => format!("({}) null", self.type_name(wanted, frame.scope.class)),
        }
    }

    /// A value that comes out of a generic class, where its type matters or where it does not.
    fn element(&mut self, frame: &Frame) -> Option<Typed> {
        let (mut text, mut ty) = self.rng.choice(&frame.locals)?.clone();
        for step in 0..3 {
            let mut members = self.model.members(&ty, &frame.scope);
            members.retain(|(_, one)| matches!(one.name, "item" | "items" | "get" | "swap" | "self"));
            let Some((_, member)) = self.rng.choice(members).filter(|_| step == 0 || self.chance(60)) else {
                return (step > 0).then_some((text, ty));
            };
            (text, ty) = match (member.role, member.ty.clone()) {
                (Role::Field, Ty::Array(element)) if member.name == "items" => (format!("{text}.items[0]"), *element),
                (Role::Field, ty) => (format!("{text}.{}", member.name), ty.read()),
                (_, ty) => (format!("{text}.{}({})", member.name, self.arguments(&member, frame, 0)), ty.read()),
            };
        }
        Some((text, ty))
    }

    /// A call whose arguments are chosen with no overload in mind.
    fn probe(&mut self, frame: &Frame) -> Option<String> {
        let overloads = (0..3).flat_map(|_| self.named(frame)).filter(|(_, one)| one.name == OVERLOADED).collect_vec();
        let (prefix, member) = self.rng.choice(overloads)?;
        let argument = |ty: &Ty| {
            let [first, second] = [(); 2].map(|_| match self.rng.u8(..8) {
                _ if self.chance(self.boxing) => self.number(frame, 1),
                0 => self.pick(&["null", "1", "'c'", "2L", "(byte) 3", "\"s\""]).into(),
                1 if self.foreign > 0 => {
                    let class = self.pick(&self.visible(frame.scope.class));
                    self.creation(&Ty::Class(class, Vec::new()), frame, 0).unwrap_or("\"s\"".into())
                }
                1..4 if !matches!(ty, Ty::Variable(_)) => self.expression(ty, frame, 1),
                _ => self.any(frame, 1).0,
            });
            match self.rng.u8(..8) {
                0 | 1 => format!("{} ? {first} : {second}", self.expression(&BOOLEAN, frame, 0)),
                2 => format!("switch (0) {{ case 1 -> {first}; default -> {second}; }}"),
                _ => first,
            }
        };
        Some(format!("{prefix}{OVERLOADED}({});", member.takes.iter().map(argument).join(", ")))
    }

    fn local(&mut self, frame: &mut Frame) -> Line {
        let from = frame.scope.class;
        let name = Some(self.pick(&FIELDS).to_string()).filter(|name| frame.locals.iter().all(|one| one.0 != *name));
        let name = name.filter(|_| self.chance(15)).unwrap_or(format!("v{}", frame.locals.len()));
        let (modifier, (value, ty)) = match self.rng.u8(..10) {
            0 => {
                let ty = self.pick(&[STRING, INT]);
                (self.pick(&["final ", "final ", ""]), (self.constant(&ty, frame, 2), ty))
            }
            1..5 => ("", self.any(frame, 2)),
            _ => {
                let ty = self.ty(&frame.scope, 2);
                ("", (self.expression(&ty, frame, 2), ty))
            }
        };
        let written = self.type_name(&ty, from);
        let first = if self.chance(20) { "var" } else { &written };
        let texts = [format!("{modifier}{first} {name} = {value};"), format!("{written} {name} = {};", zero(&ty))];
        frame.locals.push((name, ty));
        line(texts)
    }

    pub fn statement(&mut self, frame: &mut Frame) -> Line {
        let from = frame.scope.class;
        let call = |this: &mut Self, frame: &Frame| {
            this.access(Some(Role::Method), None, frame, 2).map_or("{ }".into(), |(call, _)| call + ";")
        };
        let text = match self.rng.u8(..29) {
            _ if self.chance(self.boxing / 2) => self.library_statement(frame),
            0..8 => return self.local(frame),
            8 | 9 => match self.access(Some(Role::Field), None, frame, 1) {
                Some((field, ty)) => {
                    let operator = if matches!(ty, INT | STRING) || ty.unboxed().is_some() {
                        self.pick(&["=", "+="])
                    } else {
                        "="
                    };
                    format!("{field} {operator} {};", self.expression(&ty, frame, 2))
                }
                None => call(self, frame),
            },
            10 => {
                format!("if ({}) {} else {}", self.expression(&BOOLEAN, frame, 1), call(self, frame), call(self, frame))
            }
            11 | 12 => {
                let ty = self.reference(&frame.scope, 1);
                let head = match self.chance(50) {
                    true => {
                        let source = self.source_of(&ty);
                        let source = self.expression(&source, frame, 2);
                        let variable = ty.unboxed().filter(|_| self.chance(50)).unwrap_or(ty.clone());
                        format!("for ({} e : {source})", self.type_name(&variable, from))
                    }
                    false => {
                        let tested = self.expression(&OBJECT, frame, 1);
                        format!("if ({tested} instanceof {} e)", self.type_name(&ty.erased(&[]), from))
                    }
                };
                frame.locals.push(("e".into(), ty));
                let body = call(self, frame);
                frame.locals.pop();
                format!("{head} {body}")
            }
            13 => {
                let ty = self.pick(&[INT, STRING]);
                let (selector, label) = (self.expression(&ty, frame, 1), self.constant(&ty, frame, 1));
                format!("switch ({selector}) {{ case {label}: {} }}", call(self, frame))
            }
            14 => {
                let object = self.expression(&OBJECT, frame, 2);
                let forms = ["System.out.println(#);", "String.valueOf(#);", "(#).hashCode();", "(#).equals(null);"];
                self.pick(&forms).replace('#', &object)
            }
            15..20 => self.probe(frame).unwrap_or_else(|| call(self, frame)),
            20..23 => match self.element(frame) {
                Some((element, ty)) => self.pick(&USES).replace('~', &self.type_name(&ty, from)).replace('#', &element),
                None => call(self, frame),
            },
            _ => call(self, frame),
        };
        line([text])
    }
}
