//! When an element of a collection is trusted to have its type. That is decided for a whole program, so each row is one.

use crate::programs::verify;
use lacuna::workspace::Verdict;

const CLASSES: &str = "
class Box<T> { T item; Box(T first) { item = first; } void put(T next) { } class Lid { } }
class Nest<T> extends Box<List<T>> { Nest() { super(null); } }
class Echo<T> { T back(T value) { return value; } <U> U same(U value) { return value; } }
interface Giver { <U> U give(); }";

/// Members by which a value can gain a type that it does not have.
const POLLUTING: &[&str] = &[
    "void m(List raw) { raw.add(1); }",
    "List raw; void m() { raw.add(1); }",
    "List raw; List<String> m() { return raw; }",
    "Box raw; void m() { raw.item = 1; }",
    "List<List> raws; void m() { raws.get(0).add(1); }",
    "static class Mover<T> { Mover(List<T> from, List<T> to) { } } void m(List<String> s, List<Long> n) { new Mover(s, n); }",
    "static class Raw extends Box { Raw() { super(1); } } Box<String> m() { return new Raw(); }",
    "List raw; void m(int i, List<String> words) { var any = switch (i) { case 0 -> words; default -> raw; }; }",
    "Box<List<Long>[]> grid; Object m() { return grid.item[0]; }",
    "<T extends Box> void m(T raw) { raw.put(1); }",
    "Object m(Object any) { return (List<String>) any; }",
    "<T> T m(Object any) { return (T) any; }",
    "<T> Object m() { return (T[]) new Object[1]; }",
    "Object any; List<String> words = (List<String>) any;",
    "static Object any; static List<String> words = (List<String>) any;",
    "<T> void all(T... values) { } void m(List<String> words) { all(words, words); }",
    "<T> void all(T... values) { } <U> void m(U value) { all(value); }",
    "List<Long>[] rows; long m() { return rows[0].get(0); }",
    "static class Liar<T> extends Echo<T> { Object back(Object value) { return 1; } }",
    "static class Liar extends Echo<String> { Object same(Object value) { return 1; } }",
    "static class Plain { public Object give() { return 1; } } static class Liar extends Plain implements Giver { }",
    // `javac` has no warning for these.
    "static class Jar<T> extends Box<T> { Jar() { super(null); } Object m() { return new Box<String>.Lid(); } }",
    "static class Jar<T> extends Box<T> { Jar() { super(null); } class Cap extends Box<String>.Lid { } }",
    "List<? extends Box<List<?>>> m(List<Nest<?>> nests) { return nests; }",
    "<T extends Nest<?>> Box<List<?>> m(T nest) { return nest; }",
    "Box<List<?>> m(Nest<String> a, Nest<Long> b) { var both = List.of(a, b); return null; }",
    // In JML.
    "void m(List<?> any) { /*@ ghost List<String> words = any; @*/ }",
    "void m(List<Long> any) { /*@ assert (\\let List<String> words = any; true); @*/ }",
    "void m(Box<?> box) { /*@ ghost List<String> words = \\seq(box)[0]; @*/ }",
    "List<Long> numbers; /*@ model List<String> words; represents words = numbers; @*/",
    "/*@ pure @*/ <T> boolean is(T value) { return true; } <T> void m() { /*@ assert (\\forall T any; is(any)); @*/ }",
    "<T extends List<String>> void m() { /*@ assert (\\forall T any; any.size() >= 0); @*/ }",
    "/*@ model <U> List<U> of(U value); @*/ static class Liar extends Test { /*@ model <U> List<Long> of(U value); @*/ }",
];

const HARMLESS: &[&str] = &[
    "boolean m(Object any) { return any instanceof List; }",
    "Object m(Object any) { return ((Box<?>) any).item; }",
    "Object m(ArrayList<String> words) { return (List<String>) words; }",
    "<T> void all(T... values) { } void m() { all(\"a\", \"b\"); }",
    "int m(List<String> a, List<String> b) { return List.of(a, b).size(); }",
    "<T extends Comparable<T>> int m(T[] all) { return all[0].compareTo(all[1]); }",
    "<T> void turn(List<T> all) { } void m(List<?> any, List<? super Long> sink) { turn(any); turn(sink); sink.add(1L); }",
    "int m(List<? extends Integer> some) { return Collections.max(some); }",
    "List<?> m(boolean b, List<String> words, List<Long> numbers) { var any = b ? words : numbers; return b ? any : words; }",
    "<T> void both(T a, T b) { } void m() { both(1, \"a\"); }",
    "void m(Box<List<String>> box, boolean b, List<String> words) { box.item = b ? words : box.item; }",
    "static class Words extends Echo<String> { String back(String value) { return value; } <V> V same(V value) { return value; } }",
    "static class Jar<T> extends Box<T> { Jar() { super(null); } Object m() { return new Lid(); } class Cap extends Lid { } }",
    "Object m(Box<?> any) { return any.new Lid(); }",
    "Box<List<String>> m(Nest<String> nest) { return nest; }",
    "record Pair<A, B>(A first, List<B> rest) { }",
    "long m(Map<String, List<Long>> all) { for (Map.Entry<String, List<Long>> one : all.entrySet()) return one.getValue().get(0); return 0; }",
    "<T> void m(Set<T> all) { /*@ assert (\\forall T any; all.contains(any)); @*/ }",
    "List<Long> numbers; /*@ model List<Long> all; represents all = numbers; @*/",
];

fn trusts_elements(members: &str) -> bool {
    let head = "//@ normal_behavior requires l.size() > 0;\nstatic int head(List<Integer> l) { return l.get(0); }";
    let reports = verify(&format!("import java.util.*;\nclass Test {{\n{head}\n{members}\n}}{CLASSES}"));
    let report = reports.iter().find(|report| report.header.id.starts_with("Test.head")).unwrap();
    assert!(report.problems.iter().all(|problem| problem.message.contains("cast")), "{members}: {:?}", report.problems);
    report.verdict == Verdict::Proved
}

#[test]
fn a_value_that_gains_an_unchecked_type_ends_the_trust() {
    let missed: Vec<_> = POLLUTING.iter().filter(|members| trusts_elements(members)).collect();
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn ordinary_generic_code_keeps_it() {
    let blamed: Vec<_> = HARMLESS.iter().filter(|members| !trusts_elements(members)).collect();
    assert!(blamed.is_empty(), "{blamed:#?}");
}
