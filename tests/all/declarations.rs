//! An edit of a declaration outdates only what reads it, and leaves the reports of a new workspace.
//!
//! `LACUNA_EDITS` sets the number of random edits for each program, and `LACUNA_SEED` their seed.

use crate::editing::{edit_at_random, edit_programs, files, follow, mode, reports};
use crate::loading::file;
use fastrand::Rng;
use lacuna::program::{Class, Loader, Method, Program};
use lacuna::syntax::Span;
use lacuna::workspace::{Dialect, File, Settings, Verdict, Workspace};

const SHOP: &str = include_str!("../fixtures/Shop.java");

/// It stands apart from whatever comes after it.
const BYSTANDER: &str = "class Bystander {
    //@ ensures \\result == 1;
    /*@ helper @*/ static int one() { return 1; }
}
";

/// Each has a duty that is proved with the first text of each `«first|second»`, and not with the second. Its own lines are
/// the same in both. In the last few, it reads the edited class only through a fact about the whole program.
const NEAR_MISSES: &[(&str, &str)] = &[
    (
        "U.f(A)#0",
        "class A { int m() { return 1; } }
        class B extends A { «|int m() { return 2; }» }
        class U { //@ ensures \\result == 1;
            static int f(A a) { return a.m(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { /*@ pure @*/ int m() { return 1; } }
        class U { //@ ensures a.m() == 1;
            static void f(A a) { } }
        «|class B extends A { int m() { return 2; } }»",
    ),
    (
        "U.f(A)#0",
        "class A { }
        class U { //@ ensures \\typeof(a) == \\type(A);
            static void f(A a) { } }
        class B «|extends A» { }",
    ),
    (
        "U.f(I)#0",
        "interface I { default int m() { return 1; } }
        interface J extends I { «|default int m() { return 2; }» }
        class A implements J { }
        class U { //@ ensures \\result == 1;
            static int f(I i) { return i.m(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { int m() { return 1; } }
        class B extends A { int «n|m»() { return 2; } }
        class U { //@ ensures \\result == 1;
            static int f(A a) { return a.m(); } }",
    ),
    (
        "U.f(Object)#0",
        "class U { //@ ensures \\result;
            static boolean f(Object o) { return o instanceof String || o.equals(o); } }
        class A { «|public boolean equals(Object other) { return false; }» }",
    ),
    (
        "U.f()#0",
        "class A { static int m(long n) { return 1; } «|static int m(int n) { return 2; }» }
        class U { //@ ensures \\result == 1;
            static int f() { return A.m(0); } }",
    ),
    (
        "U.f(B)#0",
        "class A { int n; void set() { n = 1; } }
        class B extends A { «|int n;» }
        class U { //@ ensures b.n == 1;
            static void f(B b) { b.set(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { «final|» int n = 0; }
        class V { //@ assignable \\everything;
            static void g() { } }
        class U { //@ ensures a.n == \\old(a.n);
            static void f(A a) { V.g(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { int n; //@ ensures true;
            «/*@ pure @*/|» void m() { } }
        class U { //@ requires \\invariant_for(a); ensures a.n == \\old(a.n);
            static void f(A a) { a.m(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { int n; //@ invariant n > 0;
            //@ ensures true;
            «/*@ helper @*/|» void m() { } }
        class U { //@ ensures true;
            static void f(A a) { a.m(); } }",
    ),
    (
        "U.f(A,A)#0",
        "class A { «static|» int n; }
        class U { //@ ensures a.n == b.n;
            static void f(A a, A b) { } }",
    ),
    (
        "U.f()#0",
        "class A { //@ ensures true;
            static void m(«/*@ nullable @*/|» Object o) { } }
        class U { //@ ensures true;
            static void f() { A.m(null); } }",
    ),
    (
        "B.B()#0",
        "class A { «/*@ nullable @*/|» Object o; }
        class B extends A { //@ ensures true;
            B() { } }",
    ),
    (
        "U.f()#0",
        "class A { «|Object o;» }
        class U { //@ ensures \\invariant_for(\\result);
            static A f() { return new A(); } }",
    ),
    (
        "U.f()#0",
        "class U { //@ ensures true;
            /*@ helper @*/ static void f() { g(); }
            //@ ensures true;
            static void g() { } }
        class A { «|static Object o = new Object();» }",
    ),
    (
        "U.f(A)#0",
        "class A { «|int n;» void m() { «|n = 1;» } }
        class U { //@ assignable \\nothing;
            static void f(A a) { a.m(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { «|static» int n; void set() { n = 1; } }
        class U { //@ assignable a.*;
            static void f(A a) { a.set(); } }",
    ),
    (
        "U.f(A)#0",
        "class A { /*@ pure @*/ int «one|two»() { return 1; } /*@ pure @*/ int «two|one»() { return 2; } }
        class U { //@ ensures a.one() == 1;
            static void f(A a) { } }",
    ),
    (
        "U.f(A)#0",
        "class A { //@ model int «one|two»;
            //@ model int «two|one»;
            //@ represents «one|two» = 1;
        }
        class U { //@ ensures a.one == 1;
            static void f(A a) { } }",
    ),
    (
        "U.f()#0",
        "class A { int n; «|A() { n = 1; }» }
        class U { //@ ensures \\result == 0;
            static int f() { return new A().n; } }",
    ),
    (
        "U.f()#0",
        "class A { static final int N = «1|2»; }
        class B { static final int M = A.N + 1; }
        class U { //@ ensures \\result == 2;
            static int f() { return B.M; } }",
    ),
    (
        "U.f(E)#0",
        "enum E { X, Y«|, Z» }
        class U { //@ ensures e == E.X || e == E.Y;
            static void f(E e) { } }",
    ),
    (
        "U.f()#0",
        "class U { //@ ensures \\result == 1;
            static int f() { return Math.abs(1); } }
        «|class Math { static int abs(int n) { return 0; } }»",
    ),
    (
        "U.f(A)#0",
        "abstract class A { //@ ensures \\result > 0;
            /*@ pure @*/ abstract int m(); }
        class B extends A { int m() { return 1; } }
        class U { //@ requires \\invariant_for(a); ensures a.m() > 0;
            static void f(A a) { } }
        class C extends B { «|int m() { for (int i = 0; i < 1; i++) { } return 0; }» }",
    ),
    (
        "U.main(String[])#check",
        "class U { public static void main(String[] args) { } }
        class A { «|static int n = 1 / zero();» static int zero() { return 0; } }",
    ),
    (
        "U.f()#0",
        "class A { //@ ensures true; assignable \\strictly_nothing;
            static int g() { return 1; } }
        class U { //@ ensures \\result == 0;
            static int f() { return A.g() - A.g(); } }
        class B { «/*@ ensures A.g() > 0; @*/ void h() { }|» }",
    ),
    (
        "U.f()#0",
        "// jml: openjml
        class A { static int g() { return 1; } }
        class U { //@ ensures \\result == 1;
            static int f() { return A.g(); } }
        class B { «static|» int n = A.g(); }",
    ),
    (
        "U.<clinit>#check",
        "class A { static int n = 1; }
        class U { static int[] a = { A.n }; }
        class B { «|void h() { A.n = 2; }» }",
    ),
];

fn variant(text: &str, which: usize) -> String {
    let choose = |part: &str| match part.split_once('»') {
        Some((choices, rest)) => [choices.split('|').nth(which).unwrap(), rest].concat(),
        None => part.to_string(),
    };
    text.split('«').map(choose).collect()
}

fn dialect(text: &str) -> Dialect {
    if text.contains("// jml: openjml") { Dialect::OpenJml } else { Dialect::Key }
}

#[test]
fn a_verdict_falls_with_the_declaration_that_it_rests_on() {
    let mut wrong = Vec::new();
    for &(id, text) in NEAR_MISSES {
        let texts = [0, 1, 0].map(|which| variant(&[BYSTANDER, text].concat(), which));
        let mut workspace = Workspace::new(|| 0.0);
        workspace.set_dialect(dialect(text));
        let holds = texts.each_ref().map(|text| {
            let revision = workspace.revise(&files(text), Settings::default());
            assert!(revision.loaded && revision.outdated.iter().any(|own| own == id), "{text}\n{revision:?}");
            let report = &reports(&mut workspace)[id];
            report.verdict == Verdict::Proved && report.assumes.is_empty()
        });
        wrong.extend((holds != [true, false, true]).then(|| format!("{holds:?} in {text}")));
        for header in ["", "// jml: openjml\n"] {
            let mut later = texts[1..].iter();
            let standing = follow(&[header, &texts[0]].concat(), 2, |_| [header, later.next().unwrap()].concat());
            wrong.extend((standing == 0 && header.is_empty()).then(|| format!("nothing stands in {text}")));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// The classes that have an outdated duty, in a ring of eight where each calls the next.
fn outdated_classes(edit: impl Fn(&mut Vec<File>)) -> Vec<String> {
    let class = |number: usize| {
        let text = include_str!("../bench/Meter.java").replace("_THIS", &number.to_string());
        File { name: format!("Meter{number}.java"), text: text.replace("_NEXT", &((number + 1) % 8).to_string()) }
    };
    let (mut files, mut workspace) = (Vec::from_iter((0..8).map(class)), Workspace::new(|| 0.0));
    workspace.revise(&files, Settings::default());
    reports(&mut workspace);
    edit(&mut files);
    let outdated = workspace.revise(&files, Settings::default()).outdated;
    let mut classes = Vec::from_iter(outdated.iter().map(|id| id.split('.').next().unwrap().to_string()));
    classes.sort();
    classes.dedup();
    classes
}

#[test]
fn an_edit_of_a_declaration_outdates_its_class_and_those_that_use_it() {
    let edits = [
        ("void twice", "void double2"),
        ("void twice()", "void twice(int unused)"),
        ("add(int n)", "add(long n)"),
        ("void add", "final /*@ helper @*/ void add"),
        ("int count;", "int first, count;"),
        ("int count;", "int count; int limit = zero(); static int zero() { return 0; }"),
        ("int count;", "int count; //@ ensures true;\n Meter4(int start) { }"),
        ("class Meter4", "public final class Meter4"),
    ];
    for (old, new) in edits {
        let outdated = outdated_classes(|files| files[4].text = files[4].text.replace(old, new));
        assert_eq!(outdated, ["Meter3", "Meter4"], "{new}");
    }
}

#[test]
fn a_new_class_outdates_its_supertypes_and_the_classes_after_it() {
    let added = |text: &'static str| {
        outdated_classes(|files| files.push(File { name: "Added.java".into(), text: text.into() }))
    };
    assert_eq!(added("class Added { int n; }"), ["Added"]);
    assert_eq!(added("class Added extends Meter4 { }"), ["Added", "Meter3", "Meter4"]);
    let between = outdated_classes(|files| files[5].text += "class Added { }");
    assert_eq!(between, ["Added", "Meter5", "Meter6", "Meter7"]);
}

#[test]
fn a_file_with_an_override_comes_and_goes() {
    let base = "class A { int m() { return 1; } /*@ ensures \\result == 1; @*/ static int f(A a) { return a.m(); } }";
    let all = [("A.java", base), ("B.java", "class B extends A { int m() { return 2; } }")];
    let (all, mut workspace) =
        (all.map(|(name, text)| File { name: name.into(), text: text.into() }), Workspace::new(|| 0.0));
    let verdicts = [1, 2, 1, 2].map(|count| {
        workspace.revise(&all[..count], Settings::default());
        reports(&mut workspace)["A.f(A)#0"].verdict
    });
    assert_eq!(verdicts, [Verdict::Proved, Verdict::Refuted, Verdict::Proved, Verdict::Refuted]);
}

#[test]
fn the_members_of_a_record_follow_its_components() {
    follow("record Pair(int left) { }", 1, |text| text.replace("int", "/*@ skipesc @*/ int"));
}

/// A text, with the places of its declarations.
struct Editor<'a> {
    text: &'a str,
    classes: Vec<&'a Class>,
    methods: Vec<&'a Method>,
    program: &'a Program,
    random: &'a mut Rng,
}

const MODIFIERS: [&str; 12] = [
    "static ",
    "final ",
    "private ",
    "public ",
    "abstract ",
    "/*@ pure @*/ ",
    "/*@ strictly_pure @*/ ",
    "/*@ helper @*/ ",
    "/*@ nullable @*/ ",
    "/*@ nullable_by_default @*/ ",
    "/*@ spec_public @*/ ",
    "/*@ skipesc @*/ ",
];

/// `#` is a number, `%` the class, and `&` the name of some field.
const MEMBERS: [&str; 20] = [
    "int added#;",
    "int &;",
    "final int added# = hashCode();",
    "Object added#;",
    "% added#;",
    "static Object added# = new Object();",
    "static int added# = \"\".length();",
    "static final int added# = #;",
    "int[][][] added# = { };",
    "//@ ghost int added#;",
    "//@ model int added#;\n//@ accessible added#: \\nothing;",
    "void added#() { }",
    "void added#() { & = &; }",
    "//@ ensures \\result == added#();\n/*@ pure @*/ int added#() { return #; }",
    "%(boolean added#) { }",
    "%() { }",
    "public boolean equals(Object other) { return false; }",
    "public String toString() { return null; }",
    "public static void main(String[] args) { }",
    "static class Added# { }",
];

impl<'a> Editor<'a> {
    fn replaced(&self, start: usize, end: usize, new: &str) -> String {
        [&self.text[..start], new, &self.text[end..]].concat()
    }

    fn quote(&self, span: Span) -> &'a str {
        &self.text[span.start as usize..span.end as usize]
    }

    fn field(&mut self) -> Option<Span> {
        let own = self.program.fields().filter(|field| !self.program.is_library(field.class));
        self.random.choice(Vec::from_iter(own.map(|field| field.span)))
    }

    /// That of a class, a method, a parameter or a field.
    fn name(&mut self) -> Option<Span> {
        let method = *self.random.choice(&self.methods)?;
        match self.random.u8(..6) {
            0 => Some(self.random.choice(&self.classes)?.span),
            1 => Some(self.random.choice(&method.locals[..method.arity])?.span),
            2 | 3 => self.field(),
            _ => Some(method.span),
        }
    }

    /// Where the word before a name starts, which is mostly its type.
    fn word_before(&self, name: Span) -> usize {
        self.text[..name.start as usize].trim_end().rfind([' ', '\n', '(']).map_or(0, |position| position + 1)
    }

    /// With the member before the class's others, or after one of its methods.
    fn with_member(&mut self, class: &Class, member: &str) -> Option<String> {
        let first = class.span.end as usize + self.text[class.span.end as usize..].find('{')? + 1;
        let own = self.methods.iter().filter(|method| self.program[method.class].key == class.key);
        let places = own.map(|method| method.extent.end as usize).chain([first]);
        let at = self.random.choice(Vec::from_iter(places))?;
        Some(self.replaced(at, at, &format!("\n{member}\n")))
    }

    fn edit(&mut self) -> Option<String> {
        let (class, method) = (*self.random.choice(&self.classes)?, *self.random.choice(&self.methods)?);
        let (extent, number) = (method.extent, self.random.u16(..1000).to_string());
        let header = &self.text[self.word_before(method.span)..extent.end as usize];
        let header = &header[..header.find(['{', ';'])?];
        let other_body = format!("public {header} {{ throw new Error(); }}");
        Some(match self.random.u8(..16) {
            0..3 => {
                let (name, modifier) = (self.name()?, self.random.choice(MODIFIERS)?);
                self.replaced(self.word_before(name), self.word_before(name), modifier)
            }
            3 | 4 => {
                let word = self.random.choice(["static ", "final ", "private ", "pure", "helper", "nullable "])?;
                let (at, _) = self.random.choice(Vec::from_iter(self.text.match_indices(word)))?;
                self.replaced(at, at + word.len(), "")
            }
            5 => {
                let (name, ty) = (self.name()?, self.random.choice(["long ", "int ", "Object ", "int[] "])?);
                self.replaced(self.word_before(name), name.start as usize, ty)
            }
            6 => {
                let (name, other) = (self.name()?, self.name()?);
                self.replaced(name.start as usize, name.end as usize, self.quote(other))
            }
            7 => {
                let name = self.name().map(|name| self.quote(name))?;
                let is_break = |character: char| !character.is_alphanumeric();
                let renamed = |word: &str| match word.trim_end_matches(is_break) == name {
                    true => format!("renamed{word}"),
                    false => word.to_string(),
                };
                self.text.split_inclusive(is_break).map(renamed).collect()
            }
            8 => self.replaced(extent.start as usize, extent.end as usize, ""),
            9 => {
                let member = self.random.choice([other_body.clone(), other_body.replace("int ", "long ")])?;
                self.with_member(class, &member)?
            }
            10 => {
                let base = &self.program[method.class].name;
                let relation = if method.is_abstract && self.random.bool() { "implements" } else { "extends" };
                let members = self.random.choice(["", &other_body])?;
                format!("{}\nclass Added{number} {relation} {base} {{\n{members}\n}}\n", self.text)
            }
            11 => {
                let other = self.random.choice(&self.methods)?.extent;
                let (first, second) = (extent.min(other), extent.max(other));
                let between = self.text.get(first.end as usize..second.start as usize)?;
                let swapped = [self.quote(second), between, self.quote(first)].concat();
                self.replaced(first.start as usize, second.end as usize, &swapped)
            }
            12 => {
                let at = class.span.end as usize;
                self.replaced(at, at, &format!(" extends {}", self.program[method.class].name))
            }
            _ => {
                let field = self.field().map_or("added", |name| self.quote(name));
                let member = self.random.choice(MEMBERS)?.replace('#', &number).replace('%', &class.name);
                self.with_member(class, &member.replace('&', field))?
            }
        })
    }
}

/// An edit after which the text still loads, perhaps with an error in a member.
fn edited(text: &str, random: &mut Rng) -> String {
    let mut loader = Loader::new(dialect(text));
    let mut load = |text: &str| {
        let loaded = loader.load(&[file("A.java", text)]);
        loaded.program.or(loaded.despite_errors)
    };
    let Some(program) = &load(text) else { return text.into() };
    let is_written = |span: Span, name: &str| text.get(span.start as usize..span.end as usize) == Some(name);
    let classes = program.classes().filter(|(id, own)| !program.is_library(*id) && is_written(own.span, &own.name));
    let classes = Vec::from_iter(classes.map(|(_, class)| class));
    let methods = classes.iter().flat_map(|class| &class.methods).map(|id| &program[*id]);
    let methods = methods.filter(|method| method.span != program[method.class].span).collect();
    let mut editor = Editor { text, classes, methods, program, random };
    (0..40).filter_map(|_| editor.edit()).find(|next| next != text && load(next).is_some()).unwrap_or(text.into())
}

#[test]
fn random_edits_of_declarations_give_the_reports_of_a_new_workspace() {
    let (edits, mut random) = mode();
    let mut standing = edit_at_random(SHOP, edits.unwrap_or(0).max(40), &mut random, edited);
    for &(_, text) in NEAR_MISSES {
        let header = random.choice(["", "// jml: openjml\n"]).unwrap();
        standing += edit_at_random(&variant(&[header, text].concat(), 0), edits.unwrap_or(5), &mut random, edited);
    }
    println!("{standing} reports stood");
    assert!(standing > 200);
}

#[test]
fn random_edits_of_the_test_programs_give_those_reports_too() {
    edit_programs(edited);
}
