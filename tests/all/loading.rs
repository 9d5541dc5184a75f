//! The typed program that the front end builds, and the limits of its input.

use lacuna::program::*;
use lacuna::syntax::{MAX_DEPTH, MAX_NESTING, MAX_SOURCE_BYTES, Severity, SourceFile, decode};

pub const PLAIN: &str = include_str!("../fixtures/language/Plain.java");
pub const SPECIFIED: &str = include_str!("../fixtures/language/Specified.java");
pub const FOREIGN: &str = include_str!("../fixtures/language/Foreign.java");

pub fn file(name: &str, text: &str) -> SourceFile {
    SourceFile { name: name.into(), text: text.into() }
}

pub fn load(source: &str) -> Loaded {
    Loader::default().load(&[file("C.java", source)])
}

#[track_caller]
fn program(source: &str) -> Program {
    let loaded = load(source);
    loaded.program.unwrap_or_else(|| panic!("{:#?}", loaded.diagnostics))
}

fn method(program: &Program, key: &str) -> MethodId {
    program.methods().find(|(_, method)| &*method.key == key).expect(key).0
}

/// The methods that a body calls, and "?" for each unsupported part.
fn calls(program: &Program, key: &str) -> Vec<String> {
    let (mut found, mut statements) = (Vec::new(), 0);
    for stmt in program[method(program, key)].body.iter().flatten() {
        stmt.walk(&mut |stmt| statements += usize::from(matches!(stmt.kind, StmtKind::Unsupported(_))), &mut |expr| {
            match expr.kind {
                ExprKind::Call { method, .. } => found.push(program[method].key.to_string()),
                ExprKind::Unsupported(_) => found.push("?".into()),
                _ => {}
            }
        });
    }
    found.extend(vec!["?".to_string(); statements]);
    found
}

#[test]
fn the_supported_language_loads_without_a_message() {
    for source in [PLAIN, SPECIFIED] {
        for ending in ["\n", "\r\n", "\r"] {
            let loaded = load(&source.replace('\n', ending));
            assert_eq!(loaded.diagnostics, []);
            let program = loaded.program.unwrap();
            assert!(program.methods().all(|(_, own)| !calls(&program, &own.key).contains(&"?".into())));
        }
    }
}

#[test]
fn unsupported_code_spoils_only_its_own_method() {
    let program = program(FOREIGN);
    let foreign = program.classes().find(|(_, class)| &*class.name == "Foreign").unwrap().1;
    assert!(foreign.unsupported.is_none());
    for own in foreign.methods.iter().map(|id| &program[*id]) {
        assert_eq!(calls(&program, &own.key).contains(&"?".into()), &*own.name != "supported", "{}", own.key);
    }
}

#[test]
fn unseen_subclasses_are_part_of_the_world() {
    let program = program(FOREIGN);
    let bodies = |key| {
        let classes = program.classes().map(|(id, _)| id);
        let found = classes.filter_map(|class| program.implementation(class, method(&program, key)));
        found.map(|id| calls(&program, &program[id].key) == ["?"]).collect::<Vec<_>>()
    };
    assert_eq!(bodies("Rule.apply(int)"), [true, true]);
    assert_eq!(bodies("Base.kind()"), [false, true, false]);
    assert_eq!(bodies("Base.other()"), [false, false, false]);
}

#[test]
fn overloads_are_chosen_as_java_does() {
    let others = "class D { private static void p(int x) {} static void p(long x) {} }";
    let members = "void m(long x) {} void m(int x) {} void m(Object x) {} void m(String x) {} void m(int... x) {}
        void g(Object x) {} void g(Comparable<String> x) {} void h(double x) {} void h(long x) {}";
    for (call, chosen) in [
        ("m('c')", "C.m(int)"),
        ("m(1L)", "C.m(long)"),
        ("m(\"s\")", "C.m(String)"),
        ("m(this)", "C.m(Object)"),
        ("h(1f)", "C.h(double)"),
        ("m(1, 2)", "C.m(int[])"),
        ("g(\"s\")", "C.g(Comparable<…>)"),
        ("h(1)", "C.h(long)"),
        ("D.p(1)", "D.p(long)"),
    ] {
        let program = program(&format!("{others} class C {{ {members} void test() {{ {call}; }} }}"));
        assert_eq!(calls(&program, "C.test()"), [chosen], "{call}");
    }
}

#[test]
fn access_and_imports_decide_between_overloads() {
    let base = "package p; public class A { public static void f(long x) {} protected static void f(int x) {}
        public void g(long x) {} protected void g(int x) {} public static void h(long x) {} }";
    let users = "package q; import p.A; import static p.A.h; import static q.B.h;
        class B extends A { void m(A a) { f(0); g(0); super.g(0); a.g(0); } static void h(int x) {} }
        class U { void m() { A.f(0); h(0); } }";
    let program = Loader::default().load(&[file("A.java", base), file("B.java", users)]).program.unwrap();
    assert_eq!(calls(&program, "B.m(A)"), ["A.f(int)", "A.g(int)", "A.g(int)", "A.g(long)"]);
    assert_eq!(calls(&program, "U.m()"), ["A.f(long)", "?"]);
}

#[test]
fn an_import_brings_in_only_what_java_sees() {
    let first = "package a; class X { public static void f() {} }
        public class Stack { public static void f() {} }
        public class Arrays { public static void fill(int[] a, int v) {} }
        public class K { private static a.X P; static a.X Q; public a.X R; }";
    let second =
        "package b; public class X { public static void f() {} } public class L { public static b.X P, Q, R; }";
    for (imports, code, called) in [
        ("import a.*; import b.*;", "X.f();", "b.X.f()"),
        ("import static a.K.*; import static b.L.*;", "P.f();", "b.X.f()"),
        ("import static a.K.*; import static b.L.*;", "Q.f();", "b.X.f()"),
        ("import static a.K.*; import static b.L.*;", "R.f();", "b.X.f()"),
        ("import java.io.*; import a.*;", "Arrays.fill(null, 0);", "a.Arrays.fill(int[],int)"),
        ("import java.util.*;", "Stack.f();", "?"),
        ("import elsewhere.*;", "Objects.requireNonNull(this);", "?"),
        ("", "Stack.f();", "Stack.f()"),
        ("import b.*; /*@ model import a.X; @*/", "X.f();", "b.X.f()"),
    ] {
        let user = format!("{imports} class U {{ void m() {{ {code} }} }}");
        let files = [file("A.java", first), file("B.java", second), file("U.java", &user)];
        assert_eq!(calls(&Loader::default().load(&files).program.unwrap(), "U.m()"), [called], "{user}");
    }
}

#[test]
fn a_bridge_leaves_a_method_of_its_package_alone() {
    let near = "package p; public class A { int m() { return 2; } }
        interface I { int m(); } class C extends q.B implements I {}";
    let far = "package q; public class B extends p.A { public int m() { return 1; } }";
    let program = Loader::default().load(&[file("A.java", near), file("B.java", far)]).program.unwrap();
    let (own, bridge) = (method(&program, "A.m()"), method(&program, "C.m()"));
    assert_eq!(program.implementation(program[bridge].class, own), Some(own));
    assert_eq!(program.implementation(program[bridge].class, method(&program, "I.m()")), Some(bridge));
}

#[test]
fn an_inherited_method_implements_an_interface_through_a_bridge() {
    let program = program(PLAIN);
    let bridge = method(&program, "Bridged.size()");
    assert_eq!(program.implementation(program[bridge].class, method(&program, "Sized.size()")), Some(bridge));
    assert_eq!(calls(&program, "Bridged.size()"), ["Counted.size()"]);
}

#[test]
fn constants_are_folded_as_java_does() {
    for (declaration, value) in [
        ("int X = Integer.MAX_VALUE + 1", "-2147483648"),
        ("int X = Integer.MIN_VALUE / -1", "-2147483648"),
        ("int X = -7 % 2 + (1 << 33) + (-1 >>> 28)", "16"),
        ("long X = 0xffffffff + (1L << 33)", "8589934591"),
        ("int X = (byte) 200 + (char) -1 + C.LATER", "65482"),
        ("String X = 1 + 2 + \"\" + 'a' + (char) 98 + ('a' + 1) + (LATER > 2)", "3ab98true"),
        ("int X = 1 / 0", "none"),
        ("int X = C.X + 1", "none"),
    ] {
        let program = program(&format!("class C {{ static final {declaration}; static final int LATER = 3; }}"));
        let field = program.fields().find(|field| &*field.name == "X").unwrap();
        let found = match field.constant.as_ref().map(|constant| &constant.kind) {
            Some(ExprKind::Integer(value)) => value.to_string(),
            Some(ExprKind::String(text)) => String::from_utf16_lossy(text),
            _ => "none".into(),
        };
        assert_eq!(found, value, "{declaration}");
    }
}

#[test]
fn a_constant_read_through_an_object_still_evaluates_it() {
    let program = program(
        "class C { final int A = 1; static final int B = 2; C o() { return this; } int m() { return o().A + o().B; } }",
    );
    assert_eq!(calls(&program, "C.m()"), ["C.o()", "C.o()"]);
}

#[test]
fn only_a_constant_expression_gives_an_interned_string() {
    for (text, is_constant) in [("S + 1", true), ("C.S + 1", true), ("this.S + 1", false), ("o.S + 1", false)] {
        let program =
            program(&format!("class C {{ static final String S = \"s\"; String m(C o) {{ return {text}; }} }}"));
        assert_eq!(calls(&program, "C.m(C)").is_empty(), is_constant, "{text}");
    }
}

#[test]
fn a_users_class_hides_the_librarys() {
    let program = program(
        "class Math { static int abs(int x) { return 0; } } class C { int m() { return Math.abs(1) + java.lang.Math.abs(1); } }",
    );
    assert_eq!(calls(&program, "C.m()"), ["default.Math.abs(int)", "Math.abs(int)"]);
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "class Größe { /* “€” */ }\r\n";
    let wide = |bom: &str, bytes: fn(u16) -> [u8; 2]| format!("{bom}{text}").encode_utf16().flat_map(bytes).collect();
    let encodings: [Vec<u8>; 8] = [
        text.into(),
        format!("\u{feff}{text}").into(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        wide("", u16::to_be_bytes),
        ["class Größe { /* “".as_bytes(), b"\x80", "” */ }\r\n".as_bytes()].concat(),
        b"class Gr\xf6\xdfe { /* \x93\x80\x94 */ }\r\n".into(),
    ];
    assert!(encodings.iter().all(|bytes| decode(bytes) == text));
}

/// Statements that nest `count` times, as (start, opening, middle, closing, end).
const NESTINGS: &[[&str; 5]] = &[
    ["x = ", "(", "1", ")", ";"],
    ["x = ", "(1 + 2 * ", "1", ")", ";"],
    ["x = ", "f(", "1", ")", ";"],
    ["x = ", "a[", "1", "]", ";"],
    ["x = ", "- ", "1", "", ";"],
    ["x = ", "(int) ", "1", "", ";"],
    ["", "x = ", "1", "", ";"],
    ["x = ", "b ? 1 : ", "1", "", ";"],
    ["x = ", "b ? ", "1", " : 1", ";"],
    ["c = c", "", "", ".c", ";"],
    ["c = c", "", "", ".g()", ";"],
    ["c = ", "new C(", "c", ")", ";"],
    ["x = ", "new int[] {", "1", "}[0]", ";"],
    ["x = ", "switch (x) { default -> ", "1", "; }", ";"],
    ["", "Runnable r = () -> {", "", "};", ""],
    ["", "new C(c) { void m() {", "", "} };", ""],
    ["", "class D { ", "", "}", ""],
    ["", "List<", "C", ">", " l;"],
    ["", "{", "", "}", ""],
    ["", "if (b) ", "x++;", "", ""],
    ["", "if (b) x++; else ", "x++;", "", ""],
    ["", "while (b) ", "x++;", "", ""],
    ["", "for (int i = 0; b;) {", "", "}", ""],
    ["", "try {", "", "} finally {}", ""],
    ["", "switch (x) { case 1: ", "", "}", ""],
    ["//@ assert ", "b ==> ", "b", "", ";"],
    ["//@ assert ", "(\\forall int i; b; ", "b", ")", ";"],
    ["//@ assert ", "\\forall int i; ", "b", "", ";"],
    ["//@ assert ", "\\old(", "b", ")", ";"],
    ["//@ assert ", "\\lblpos l ", "b", "", ";"],
    ["//@ assert ", "0 < (", "b", " ? 1 : 2) < 3", ";"],
    ["//@ assert \\empty == ", "\\set_union(x, ", "x", ")", ";"],
    ["//@ assert \\seq() == \\seq()", "", "", " + \\seq()", ";"],
    ["x = ", "(", "", "", ""],
    ["x = ", "new int[] {} ? ", "1", " : 1", ";"],
    ["x = ", "new int[] {} instanceof Object ? ", "1", " : 1", ";"],
];

fn nested([start, opening, middle, closing, end]: [&str; 5], count: usize) -> Loaded {
    let members = "int x; boolean b; int[] a; C c; C(C c) {} int f(int x) { return x; } C g() { return c; }";
    let body = format!("{start}{}{middle}{}{end}", opening.repeat(count), closing.repeat(count));
    load(&format!("class C {{ {members} void m() {{\n{body}\n}} }}"))
}

/// A release build gets the size of the stack in WebAssembly. An unoptimised one has far larger frames.
fn on_small_stack(test: fn()) {
    let size = if cfg!(debug_assertions) { 64 << 20 } else { 1 << 20 };
    std::thread::Builder::new().stack_size(size).spawn(test).unwrap().join().unwrap();
}

#[test]
fn long_and_deep_code_loads() {
    on_small_stack(|| {
        for (shape, count) in [
            (NESTINGS[0], 200),
            (NESTINGS[1], 200),
            (["x = 1", "", "", " + x", ";"], 5000),
            (["String s = \"\"", "", "", " + x", ";"], 5000),
            (["//@ assert b", "", "", " && x < x + 1", ";"], 5000),
            (["", "if (b) x++; else ", "x++;", "", ""], 500),
            (["", "while (b) { x = b ? 1 : 2; } ", "", "", ""], 2000),
        ] {
            assert_eq!(nested(shape, count).diagnostics, [], "{shape:?}");
        }
    });
}

#[test]
fn wildcards_in_many_headers_are_no_nesting() {
    let methods: String = (0..300).map(|n| format!("void m{n}(Box<?> box) {{ }} ")).collect();
    assert_eq!(load(&format!("class Box<T> {{ {methods} }}")).diagnostics, []);
}

#[test]
fn no_depth_overflows_the_stack_and_too_much_is_refused() {
    on_small_stack(|| {
        for shape in NESTINGS {
            let counts = [60, 85, 115, 135, 170, 225, MAX_NESTING - 3, 345, MAX_DEPTH - 8, 20_000];
            let last = counts.map(|count| nested(*shape, count)).into_iter().next_back().unwrap();
            let error = last.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error);
            assert!(
                error.is_some_and(|error| error.message.contains("deep") || error.message.contains("too many")),
                "{shape:?}: {error:?}"
            );
        }
    });
}

#[test]
fn a_huge_file_is_refused() {
    assert!(load(&" ".repeat(MAX_SOURCE_BYTES)).program.is_some());
    assert!(load(&" ".repeat(MAX_SOURCE_BYTES + 1)).diagnostics[0].message.contains("the limit is"));
}
