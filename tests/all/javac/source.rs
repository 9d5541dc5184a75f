//! Writes a generated hierarchy as Java.

use super::code::{ENUM_CONSTANTS, Frame, zero};
use super::draft::{Line, block, line};
use super::hierarchy::{Generator, Import};
use super::model::*;
use itertools::Itertools;

impl Generator {
    /// The lines of each file.
    pub fn draft(seed: u64) -> Vec<Vec<Line>> {
        let mut this = Generator::new(seed);
        (0..this.imports.len()).map(|file| this.file(file)).collect()
    }

    /// Often the simple name, which may well mean another class.
    pub fn class_name(&mut self, class: usize, from: usize) -> String {
        let (own, here) = (&self.model.classes[class], &self.model.classes[from]);
        let is_imported = self.imports[here.file].iter().any(|import| {
            let other = &self.model.classes[import.class];
            match (import.is_static, import.member) {
                (false, None) => import.class == class,
                (false, _) => (other.package, other.outer) == (own.package, own.outer),
                (true, member) => member == Some("*") && own.outer == Some(import.class) && !own.is_inner,
            }
        });
        let is_near = match own.outer {
            None => own.package == here.package,
            Some(outer) => self.model.enclosing(from).skip(1).any(|around| around == outer),
        };
        let (name, outer) = (own.name, own.outer);
        match outer {
            _ if (is_imported || is_near) && self.chance(85) => name.into(),
            Some(outer) => format!("{}.{name}", self.class_name(outer, from)),
            None => self.model.qualified(class),
        }
    }

    pub fn type_name(&mut self, ty: &Ty, from: usize) -> String {
        match ty {
            Ty::Primitive(name) | Ty::Jdk(name) | Ty::Variable(name) => name.to_string(),
            Ty::Class(class, arguments) => self.class_name(*class, from) + &self.type_arguments(arguments.iter(), from),
            Ty::Array(element) => self.type_name(element, from) + "[]",
            Ty::Extends(bound) if **bound == OBJECT => "?".into(),
            Ty::Extends(bound) => format!("? extends {}", self.type_name(bound, from)),
            Ty::Super(bound) => format!("? super {}", self.type_name(bound, from)),
            Ty::Null => "Object".into(),
        }
    }

    pub fn type_arguments<'a>(&mut self, types: impl Iterator<Item = &'a Ty>, from: usize) -> String {
        let names = types.map(|ty| self.type_name(ty, from)).join(", ");
        if names.is_empty() { names } else { format!("<{names}>") }
    }

    fn listed(&mut self, word: &str, types: &[Ty], separator: &str, from: usize) -> String {
        let names = types.iter().map(|ty| self.type_name(ty, from)).join(separator);
        if names.is_empty() { names } else { format!(" {word} {names}") }
    }

    fn type_parameters(&mut self, parameters: &[Parameter], from: usize) -> String {
        let each = |(name, bounds): &Parameter| format!("{name}{}", self.listed("extends", bounds, " & ", from));
        if parameters.is_empty() { String::new() } else { format!("<{}>", parameters.iter().map(each).join(", ")) }
    }

    fn import_line(&self, import: &Import) -> Line {
        let name = self.model.qualified(import.class);
        line([match (import.is_static, import.member) {
            (_, None) => format!("import {name};"),
            (true, Some(member)) => format!("import static {name}.{member};"),
            (false, Some(_)) => format!("import {}.*;", name.rsplit_once('.').unwrap().0),
        }])
    }

    fn file(&mut self, file: usize) -> Vec<Line> {
        let classes = self.model.classes.iter().positions(|class| class.file == file && class.outer.is_none());
        let classes = classes.collect_vec();
        let package = classes.first().map(|class| self.model.classes[*class].package).filter(|name| !name.is_empty());
        let mut lines = Vec::from_iter(package.map(|name| line([format!("package {name};")])));
        lines.extend(self.imports[file].iter().map(|import| self.import_line(import)));
        lines.extend(classes.into_iter().map(|class| self.class(class)));
        lines
    }

    fn class(&mut self, class: usize) -> Line {
        let own = self.model.classes[class].clone();
        let superclass = Vec::from_iter(self.superclass(class));
        let interfaces = own.supertypes.iter().filter(|ty| !superclass.contains(ty)).cloned().collect_vec();
        let word = if own.kind == Kind::Interface { "extends" } else { "implements" };
        let supertypes = self.listed("extends", &superclass, "", class) + &self.listed(word, &interfaces, ", ", class);
        let modifiers = own.access.to_string() + if own.outer.is_some() && !own.is_inner { "static " } else { "" };
        let name = own.name.to_string() + &self.type_parameters(&own.parameters, class);
        let unbounded = own.parameters.iter().map(|one| (one.0, Vec::new())).collect_vec();
        let plain = own.name.to_string() + &self.type_parameters(&unbounded, class);
        let components = own.members.iter().filter(|member| member.is_implied && member.role == Role::Field);
        let components = components.map(|one| format!("{} {}", self.type_name(&one.ty, class), one.name)).join(", ");
        let header = if own.kind == Kind::Record { format!("({components})") } else { String::new() };
        let (name, plain) = (name + &header, plain + &header);
        let (keyword, lenient) = match own.kind {
            Kind::Concrete => ("class", "abstract class"),
            Kind::Abstract => ("abstract class", "abstract class"),
            Kind::Interface => ("interface", "interface"),
            Kind::Enum => ("enum", "enum"),
            Kind::Record => ("record", "record"),
        };
        let heads = [
            format!("{modifiers}{keyword} {name}{supertypes}"),
            format!("{modifiers}{lenient} {name}{supertypes}"),
            format!("{modifiers}{keyword} {plain}"),
        ];
        let mut inner = Vec::from_iter((own.kind == Kind::Enum).then(|| line([ENUM_CONSTANTS.join(", ") + ";"])));
        inner.extend(own.members.iter().filter(|member| !member.is_implied).map(|member| match member.role {
            Role::Field => self.field(class, member),
            _ => self.method(class, member),
        }));
        let nested = self.model.classes.iter().positions(|other| other.outer == Some(class)).collect_vec();
        inner.extend(nested.into_iter().map(|other| self.class(other)));
        if own.kind != Kind::Interface && self.chance(15) {
            let is_static = self.chance(40) || own.kind == Kind::Record;
            let mut frame = Frame { scope: self.scope(class, is_static), is_static, locals: Vec::new() };
            let head = if is_static { "static" } else { "" };
            inner.push(block([head.into()], (0..2).map(|_| self.statement(&mut frame)).collect()));
        }
        if own.kind != Kind::Interface && self.chance(60) {
            let is_static = self.chance(40);
            let mut frame = Frame { scope: self.scope(class, is_static), is_static, locals: Vec::new() };
            let scope = &frame.scope;
            let takes =
                [self.reference(scope, 2), self.ty(scope, 2), self.parameterised(scope), self.parameterised(scope)];
            let parameters = self.parameters(&takes, false, &mut frame);
            let head = format!("{}void run{class}({parameters})", if is_static { "static " } else { "" });
            inner.push(block([head], (0..10).map(|_| self.statement(&mut frame)).collect()));
        }
        block(heads, inner)
    }

    fn modifiers(&mut self, class: usize, member: &Member) -> String {
        let in_interface = self.model.classes[class].kind == Kind::Interface;
        // An interface implies these.
        let is_spelt = !in_interface || self.chance(20);
        let words = [
            (is_spelt, member.access),
            (member.is_static && (is_spelt || member.role == Role::Method), "static "),
            (member.is_final && is_spelt, "final "),
            (member.is_abstract && is_spelt, "abstract "),
            (in_interface && !member.is_abstract && !member.is_static, "default "),
        ];
        let mut words = words.iter().filter(|word| word.0).map(|word| word.1).collect_vec();
        self.rng.shuffle(&mut words);
        words.concat()
    }

    fn field(&mut self, class: usize, field: &Member) -> Line {
        let frame = Frame { scope: self.scope(class, field.is_static), is_static: field.is_static, locals: Vec::new() };
        let head = format!("{}{} {}", self.modifiers(class, field), self.type_name(&field.ty, class), field.name);
        let value = match field.ty {
            Ty::Primitive(_) | STRING if self.chance(80) => self.constant(&field.ty, &frame, 2),
            _ if field.is_final || self.chance(25) => self.expression(&field.ty, &frame, 1),
            _ => return line([head + ";"]),
        };
        line([format!("{head} = {value};"), format!("{head} = {};", zero(&field.ty))])
    }

    fn parameters(&mut self, takes: &[Ty], is_varargs: bool, frame: &mut Frame) -> String {
        let parameter = |(index, ty): (usize, &Ty)| {
            let mut written = self.type_name(ty, frame.scope.class);
            if is_varargs && index + 1 == takes.len() {
                written.replace_range(written.len() - 2.., "...");
            }
            frame.locals.push((format!("a{index}"), ty.clone()));
            format!("{written} a{index}")
        };
        takes.iter().enumerate().map(parameter).join(", ")
    }

    fn method(&mut self, class: usize, method: &Member) -> Line {
        let mut frame = Frame { scope: self.scope(class, method.is_static), is_static: true, locals: Vec::new() };
        frame.scope.parameters.extend(method.parameters.clone());
        let mut head = self.modifiers(class, method);
        if !method.parameters.is_empty() {
            head += &(self.type_parameters(&method.parameters, class) + " ");
        }
        if method.role == Role::Method {
            head += &(self.type_name(&method.ty, class) + " ");
        }
        head += &format!("{}({})", method.name, self.parameters(&method.takes, method.is_varargs, &mut frame));
        if method.is_abstract {
            return line([head + ";"]);
        }
        let mut body = Vec::new();
        if method.role == Role::Constructor && self.chance(60) {
            let delegates = !method.takes.is_empty() && self.chance(20);
            let ty = if delegates { Some(self.model.own_type(class)) } else { self.superclass(class) };
            if let Some(target) = ty.and_then(|ty| self.constructor(&ty, &frame.scope)) {
                let word = if delegates { "this" } else { "super" };
                body.push(line([format!("{word}({});", self.arguments(&target, &frame, 1))]));
            }
        }
        frame.is_static = method.is_static;
        if self.chance(20) {
            body.push(self.statement(&mut frame));
        }
        if method.role == Role::Method && method.ty != VOID {
            let depth = self.pick(&[0, 0, 1, 2]);
            let values = [self.expression(&method.ty, &frame, depth), zero(&method.ty).into()];
            body.push(line(values.map(|value| format!("return {value};"))));
        }
        block([head], body)
    }
}
