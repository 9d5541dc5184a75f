//! Generates uses of the JDK: boxes, floating point and collections.

use super::code::Frame;
use super::hierarchy::Generator;
use super::model::*;

/// The file of the classes that are not generated.
pub const JDK: usize = usize::MAX;

/// Statements in which each `#` is a number, boxed or not, and each `@` is any value.
const STATEMENTS: [&str; 30] = [
    "Math.max(#, #);",
    "Math.abs(#);",
    "Math.round(#);",
    "Math.floorMod(#, #);",
    "Integer.valueOf(#);",
    "Long.valueOf(#);",
    "Double.compare(#, #);",
    "Character.isDigit(#);",
    "String.valueOf(#);",
    "String.valueOf(@);",
    "System.out.println(#);",
    "System.out.print(@);",
    "new StringBuilder().append(#).append(@);",
    "\"s\".indexOf(#);",
    "java.util.Objects.equals(#, @);",
    "java.util.Objects.requireNonNull(#);",
    "(#).equals(#);",
    "(#).compareTo(#);",
    "{ boolean t = # == #; }",
    "{ boolean t = # < #; }",
    "{ Object t = # + #; }",
    "{ Object t = -(#); }",
    "{ String t = \"\" + #; }",
    "{ var t = #; t++; Object u = t += #; }",
    "{ Object t = hashCode() > 0 ? # : #; }",
    "{ var t = hashCode() > 0 ? # : @; }",
    "{ double t = hashCode() > 0 ? # : #; }",
    "{ int[] t = new int[#]; t[#] = #; }",
    "switch (#) { case 1: }",
    "for (Object t : java.util.Arrays.asList(#, #)) { }",
];

impl Generator {
    /// Adds some collections and `Comparable`, after the program's own classes.
    pub fn declare_collections(&mut self) {
        let (first, [e, k, v]) = (self.model.classes.len(), ["E", "K", "V"].map(Ty::Variable));
        let method = |name, takes: &[&Ty], ty: &Ty| {
            Member::public(Role::Method, name, takes.iter().copied().cloned().collect(), ty.clone())
        };
        let constructor = |takes: &[Ty]| Member::public(Role::Constructor, "", takes.to_vec(), VOID);
        let others = Ty::Class(first, vec![Ty::Extends(Box::new(e.clone()))]);
        let of_list = vec![
            method("get", &[&INT], &e),
            method("set", &[&INT, &e], &e),
            method("add", &[&e], &BOOLEAN),
            method("add", &[&INT, &e], &VOID),
            method("addAll", &[&others], &BOOLEAN),
            method("remove", &[&INT], &e),
            method("remove", &[&e], &BOOLEAN),
            method("contains", &[&OBJECT], &BOOLEAN),
            method("size", &[], &INT),
        ];
        let of_map = vec![
            method("get", &[&k], &v),
            method("put", &[&k, &v], &v),
            method("getOrDefault", &[&k, &v], &v),
            method("containsKey", &[&OBJECT], &BOOLEAN),
        ];
        let compare = Member { is_abstract: true, ..method("compareTo", &[&e], &INT) };
        let makers = vec![constructor(&[]), constructor(&[INT]), constructor(&[others])];
        for (name, variables, supertypes, members) in [
            ("List", &["E"][..], vec![], of_list),
            ("ArrayList", &["E"], vec![Ty::Class(first, vec![e])], makers),
            ("Map", &["K", "V"], vec![], of_map),
            ("HashMap", &["K", "V"], vec![Ty::Class(first + 2, vec![k, v])], vec![constructor(&[])]),
            ("Comparable", &["E"], vec![], vec![compare]),
        ] {
            self.model.classes.push(Class {
                name,
                package: if name == "Comparable" { "java.lang" } else { "java.util" },
                file: JDK,
                outer: None,
                is_inner: false,
                access: "public ",
                kind: if supertypes.is_empty() { Kind::Interface } else { Kind::Concrete },
                parameters: variables.iter().map(|name| (*name, Vec::new())).collect(),
                supertypes,
                members,
            });
        }
    }

    pub fn primitive(&mut self) -> Ty {
        Ty::Primitive(self.pick(&BOXES).0)
    }

    pub fn boxed(&mut self) -> Ty {
        Ty::Jdk(self.pick(&BOXES).1)
    }

    /// A number of any type, boxed or not.
    pub fn number(&mut self, frame: &Frame, depth: u32) -> String {
        let ty = if self.chance(50) { self.primitive() } else { self.boxed() };
        let value = self.expression(&ty, frame, depth);
        if self.chance(25) { format!("(({}) {value})", self.type_name(&ty, frame.scope.class)) } else { value }
    }

    pub fn library_statement(&mut self, frame: &Frame) -> String {
        let piece = |this: &mut Self, letter: char| match letter {
            '#' => this.number(frame, 1),
            '@' => this.any(frame, 1).0,
            _ => letter.to_string(),
        };
        self.pick(&STATEMENTS).chars().map(|letter| piece(self, letter)).collect()
    }

    /// What a for-each loop can go over to find this type.
    pub fn source_of(&mut self, element: &Ty) -> Ty {
        let list = self.model.classes.iter().position(|class| class.file == JDK).filter(|_| self.chance(60));
        let other = element.boxed().or(element.unboxed()).filter(|_| self.model.has_boxing && self.chance(50));
        match list {
            Some(list) => Ty::Class(list, vec![element.boxed().unwrap_or(element.clone())]),
            None => other.unwrap_or(element.clone()).array(),
        }
    }
}
