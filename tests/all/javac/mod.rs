//! The front end against javac: each fact about a program must agree, or be refused.
//!
//! `LACUNA_PROGRAMS` sets the number of generated programs, and `LACUNA_SEED` the seed of the first.
//! `LACUNA_JAVA` names a folder to take in place of tests/programs, in which each folder is one program. `--nocapture`
//! shows the figures.

mod code;
mod comparison;
mod draft;
mod hierarchy;
mod library;
mod model;
mod oracle;
mod overloads;
pub mod reading;
mod runs;
mod source;
pub mod tally;

use draft::Compiled;
use hierarchy::Generator;
use itertools::Itertools;
use oracle::Oracle;
use std::path::Path;
use tally::Tally;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
}

/// Hands over generated programs that javac compiles, each with its seed, and returns why others were given up.
pub fn generate(default: u64, mut take: impl FnMut(u64, Compiled)) -> tally::Counts {
    let (mut oracle, mut given_up) = (Oracle::start(), tally::Counts::default());
    let (count, mut taken) = (setting("LACUNA_PROGRAMS", default), 0);
    for seed in setting("LACUNA_SEED", 0).. {
        match draft::compile(Generator::draft(seed), &mut oracle) {
            Ok(compiled) => {
                taken += 1;
                take(seed, compiled);
            }
            Err(rejection) => given_up.add(&rejection.code, &format!("seed {seed}")),
        }
        assert!(given_up.total() as u64 <= 10 + taken, "most generated programs do not compile");
        if taken >= count {
            break;
        }
    }
    given_up
}

/// Each Java file below a folder, by its name.
pub fn files_in(folder: &str) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries = root.join(folder).read_dir().unwrap().map(|entry| entry.unwrap());
    let mut found = Vec::new();
    for entry in entries.sorted_by_key(|entry| entry.file_name()) {
        let name = format!("{folder}/{}", entry.file_name().display());
        if entry.path().is_dir() {
            found.extend(files_in(&name));
        } else if name.ends_with(".java") {
            found.push((name, std::fs::read_to_string(entry.path()).unwrap()));
        }
    }
    found
}

/// The name and the files of each program in tests/programs, or below `LACUNA_JAVA`.
pub fn written() -> Vec<(String, Vec<String>)> {
    let Ok(given) = std::env::var("LACUNA_JAVA") else {
        return files_in("tests/programs").into_iter().map(|(name, text)| (name, vec![text])).collect();
    };
    let files = files_in(&given).into_iter().map(|(name, text)| (name.rsplit_once('/').unwrap().0.to_string(), text));
    files.into_group_map().into_iter().sorted().collect()
}

#[test]
fn generated_programs_are_read_as_javac_reads_them() {
    let mut tally = Tally::default();
    tally.given_up = generate(60, |seed, Compiled { files, facts, rejected }| {
        tally.compare(&format!("seed {seed}"), &files, &facts);
        if let Some((files, code)) = rejected {
            tally.note_invalid(&format!("seed {seed} unmended"), &files, &code);
        }
    });
    tally.conclude();
    let [agree, refused, _] = tally.totals();
    assert!(tally.programs < 20 || agree > refused, "most facts are refused, so little was compared");
}

#[test]
fn written_programs_are_read_as_javac_reads_them() {
    let (mut oracle, mut tally) = (Oracle::start(), Tally::default());
    for (name, mut files) in written() {
        let mut answer = oracle.ask(&files);
        // A few programs have lines that are no Java on purpose. The rest of them is compared.
        for _ in 0..4 {
            let Err(errors) = &answer else { break };
            for error in errors {
                println!("{name}: without line {}, for {}", error.line, error.code);
                let kept = |(number, line)| if number == error.line { "\n" } else { line };
                files[error.file] = (1..).zip(files[error.file].split_inclusive('\n')).map(kept).collect();
            }
            answer = oracle.ask(&files);
        }
        match answer {
            Ok(facts) => tally.compare(&name, &files, &facts),
            Err(errors) => tally.given_up.add(&errors[0].code, &format!("{name}:{}", errors[0].line)),
        }
    }
    tally.conclude();
    assert_eq!(tally.given_up.total(), 0, "javac does not compile each program");
}

#[test]
fn the_oracle_gives_up_at_its_time_limit_and_goes_on() {
    let (mut oracle, many) = (Oracle::with_limit(0), (0..2000).map(|n| format!("class C{n} {{ }}")).join("\n"));
    assert_eq!(oracle.ask(&[many]).err().unwrap()[0].code, "time limit");
    assert!(oracle.ask(&["class C { }".into()]).is_ok());
}

/// Each is a fault that generated programs have shown, and needs several files.
#[test]
fn programs_of_several_files_are_read_as_javac_reads_them() {
    let programs: &[&[&str]] = &[
        &[
            "class N { int z; class K extends Hiding { int m() { return z; } } } class Hiding extends N { private int z; }",
        ],
        &[
            "interface B { int y = 1; int k(long n); }",
            "class E { private int y; private int k(int n) { return 0; } <T extends E & B> int m(T t) { return t.k(1) + t.y; } }",
        ],
        &[
            "class C { void o(Object a, Object... b) { } void o(int a, int b) { } void m(Integer n) { o(n > 0 ? null : n, 2); } }",
        ],
        &["class C<T> { void k(T t) { } static void k(int[]... all) { } static void m() { C.k(null); } }"],
        &[
            "interface I { } interface J { } class A implements I, J { } class B implements I, J { }",
            "class C { boolean m(boolean b, A x, B y) { return (b ? x : y) instanceof A; } }",
        ],
        &[
            "class G<T> { G(T t) { } } class E extends G<E> { E() { super(null); G<? super G<? super String>> g = new G<>(this); } }",
        ],
        &[
            "class B<T> implements Comparable<B<T>> { T item; public int compareTo(B<T> other) { return 0; } }",
            "class C { Object m(boolean b, B<B<String>> box, Comparable<Float> f) { return b ? 1.5f : box.item; } }",
        ],
        &[
            "package q; public abstract class Top { abstract int m(); }",
            "package q; public class Near extends Top { int m() { return 1; } }",
            "package p; public class Far extends q.Near { public int m() { return 2; } }",
            "package q; public class Back extends p.Far { }",
        ],
        &["class C { static final long WIDE = 8L >>> 1L, NARROW = 8L >>> 1; }"],
        &[
            "interface Top { int K = 1; int top(); } interface Second extends Top { } class First { }",
            "class C { <T extends First & Second> int m(T both) { return both.K + both.top(); } }",
        ],
        &[
            "interface Top<T> { int m(T t); } interface G<T> extends Top<G<T>> { default int m(G raw) { return 0; } }",
            "abstract class F implements G<F> { int own() { return this.m(this); } }",
        ],
        &["class D<T> { D(T item) { } static D<? extends D<Object>> m(D raw) { return new D<>(raw); } }"],
        &[
            "package p; public class Base { public static class F { } }",
            "package q; import static q.A.N.*; public class A extends p.Base { static class N extends F { } } class F { }",
        ],
        &["package p; class G { int g; class Inner { int p; int m() { return p.G.this.g; } } }"],
        &[
            "interface R<T> { default T swap(T a) { return a; } } interface D<T> { default T swap(T a) { return a; } }",
            "class C implements R<C> { public C swap(C a) { return a; } }",
            "class Between extends C { } class H extends Between implements D<H> { }",
        ],
        &["package q; import static q.N.N; public class N { static int N; N self() { return null; } }", "class N { }"],
        &[
            "package q; public class A { Object k() { return null; } int same() { return 0; } }",
            "package p; public class Between extends q.A { }",
            "package q; class C extends p.Between { String k() { return null; } int same() { return 1; } }",
        ],
        &[
            "package q; public class A { public void g(int n) { } public static void g(long n) { } }",
            "import static q.A.*; class C { void m() { g(1); } }",
        ],
        &[
            "package q; public class A extends B implements I { }",
            "package q; public class B { public int y; }",
            "package q; public interface I { String y = null; }",
            "import static q.A.*; class C { Object m() { return y; } }",
        ],
        &[
            "package p; public class A { private int p; public static int f() { return 0; } }",
            "class C extends p.A { static int m() { return p.A.f(); } }",
        ],
        // A static import may turn a package into a class in none.
        &[
            "package shop; public class Item { public static final boolean shop = false; }",
            "public class shop { public class Item { } }",
            "package basket; import static shop.Item.*; class Basket { void add(shop.Item item) { } }",
        ],
        &[
            "interface K { } class A extends Thread implements K { } class B implements K { }",
            "class C { A m(boolean b, A x, B y) { return (A) (b ? x : y); } }",
        ],
        &[
            "enum D { X } class E implements Comparable<E> { public int compareTo(E other) { return 0; } }",
            "class C { <T> T or(T a, T b) { return a; } void o(Object a) { } void o(Comparable<?> a) { }
                void m(boolean b, E e) { o(or(D.X, e)); (b ? D.X : e).compareTo(null); } }",
        ],
        &[
            "interface I { } interface J { } class A { } class B implements I, J { }",
            "class C { <T extends A & I & J> boolean m(boolean b, T x, B y) { return (b ? x : y) instanceof B; } }",
        ],
        &[
            "class Far { static final int X = java.util.Calendar.JULY; static final boolean YES = X > 0; }",
            "class C { static final int K = Far.X; final int k = K; int m() { Byte b = K; while (Far.YES) { } } }",
        ],
        &[
            "class K<T> { T[] items; K<T> self() { return this; } } class M<T, U extends T> extends K<M<T, U>> { }",
            "class C { void m(K<M<C, ? super C>> a) { K<M<C, ? super C>> v = a.items[0].self(); } }",
        ],
        &["package p; import static p.Date.Q.*; class E { interface Date { } }
                class Date extends p.E { static class Q extends Date { } }"],
        &["package p; import static p.N.*; interface K { interface B { } }
                interface B extends p.K, p.K.B { interface C extends B { } } abstract class N implements B.C, B { }"],
        &[
            "package p; import static p.A.D.*; public class A { int p; class D { Object m() { return p.A.this; } } }",
            "class p { }",
        ],
        &["interface H<T> { } class C { <T> T first(T... all) { return all[0]; } <S> void take(S one) { }
                void m(H<? extends C> a, H<C> b) { take(first(a, b)); } }"],
        &[
            "class G<T> { } class E<T> extends G { }",
            "class C { static <S> S make(G<? extends String> g) { return null; } C m() { return make(new E<>()); } }",
        ],
        &[
            "class K<T> { T item; }",
            "class C { Object m(boolean b, K<Double> k, Float f) { return b ? k.item : (b ? f : true); } }",
        ],
        &[
            "interface N<T> { T get(); } interface A { String get(); } abstract class F implements N<String>, A { }",
            "abstract class G implements A, N<String> { } class C { Object m(F f, G g) { f.get(); return g.get(); } }",
        ],
        &[
            "class G { static <S extends K<?>> int o(S a) { return 0; } }",
            "class K<T> extends G { static int o(K raw) { return 1; } int m() { return o(this); } }",
        ],
        &[
            "package q; import static q.P.*; interface P<T> { default T swap(T a) { return a; } }
                class D implements P<D> { } class E extends D { public D swap(q.D a) { return a; } }
                class C { D m(E e, D d) { return e.swap(d); } }",
            "class q { }",
        ],
        &["interface H { class T<T> implements H { class E extends T<String> { } } }"],
        &["class G<X> { X x; } class O<T> { class T { } class A { class B extends G<T> { Object m() { return x; } } } }"],
        &[
            "class K { } class H<T> extends K { }",
            "class C { void o(K k) { } void o(H<Object> h) { }
                void m(int n, H raw, H<C> typed) { o(switch (n) { case 1 -> raw; default -> typed; }); } }",
        ],
        &["class C { void o(Object a, Object b) { } <S> void o(S a, char b) { }
                void m(boolean b, Integer n) { o(b ? true : 1, 'c'); } }"],
        &["class B { class T { } } class O<T> extends B { class I<S extends T> { S s; } }"],
        &["import java.util.*; class C { int m(boolean b, ArrayList<C> x, LinkedList<C> y) { return (b ? x : y).size(); } }"],
        &[
            "class C { <T extends Comparable<String>> T any() { return null; } void o(java.util.Date d) { } void o(String s) { }
                void m() { o(any()); } }",
        ],
        &[
            "enum E { A }",
            "class C { <T extends Comparable<String>> T any() { return null; } void o(E e) { } void o(String s) { }
                void m() { o(any()); } }",
        ],
        &[
            "class D { } interface G<U> { default U swap(U a) { return a; } }",
            "class C<T> implements G<D> { public D swap(D a) { return a; } class H extends C { public D swap(D a) { return a; } } }",
            "class F<T> implements G<D> { public D swap(D a) { return a; } static class H extends F { public D swap(D a) { return a; } } }",
        ],
        &[
            "interface F { <S> int h(C a); } interface C extends F { default int h(C a) { return 0; } }",
            "class E<T> implements C { public <S> int h(T a) { return 1; } } class H extends E<C> { int m() { return h(this); } }",
        ],
        &[
            "class K<T> { public T swap(T a) { return a; } } class D<T> extends K { public String swap(Object a) { return null; } }",
            "interface N<T> { default T swap(T a) { return a; } }",
            "abstract class E extends D<Long> implements N<String> { void m(String s) { swap(s); } }",
        ],
        &[
            "interface E<T> { default int h(T a) { return 0; } } class G { private static int h(Object a) { return 1; } }",
            "class D extends G implements E<D> { private static int h(Object a) { return 1; } }",
            "class F extends D { } class C extends F { public int h(D a) { return 2; } }",
        ],
        &[
            "interface H { } class N { } class G<T extends H> { T swap(T a) { return a; } }",
            "class C<T extends N & H> extends G<T> { T swap(T a) { return a; } } class D extends C { N swap(N a) { return a; } }",
        ],
        &["class G<T> { T item; void m(G<Short> g) { g.item = (byte) 1; g.item = 2; g.item = 1 + 2; g.item = (short) 4; } }"],
    ];
    assert_eq!(compared(programs).errors.total(), 0, "valid Java gets an error");
}

/// Fails on a disagreement.
fn compared(programs: &[&[&str]]) -> Tally {
    let (mut oracle, mut tally) = (Oracle::start(), Tally::default());
    for (number, files) in programs.iter().enumerate() {
        let files = files.iter().map(|text| text.to_string()).collect_vec();
        tally.compare(&format!("program {number}"), &files, &oracle.ask(&files).unwrap());
    }
    tally.conclude();
    tally
}

/// Each is close to a fault that generated programs have shown.
#[test]
fn what_is_known_is_not_refused() {
    let programs: &[&[&str]] = &[
        // An import names a package before a class in none.
        &[
            "package shop; public class Item { }",
            "class shop { static class Item { } }",
            "import shop.*; class Basket { Item first; }",
        ],
        &[
            "interface K extends java.io.Serializable { } enum D implements K { X } class E implements K, Cloneable { }",
            "class C { E m(boolean b, E e) { return (E) (b ? D.X : e); } }",
        ],
        &[
            "class C { String m(boolean b, int n, StringBuilder s) { return (b ? n : \"none\") + \" \" + (b ? s : \"\"); } }",
        ],
    ];
    assert_eq!(compared(programs).totals()[1], 0, "nothing here is refused");
}

/// javac reads one text and Lacuna another of the same length, as if Lacuna had misread the first.
#[test]
fn a_misreading_of_each_kind_is_caught() {
    let program = "
        interface I { }
        class A implements I { int x; static int s; int f(int i) { return 1; } int h() { return 1; } }
        class B extends A { int y; int f(int i) { return x; } }
        class C { static final int K = 1; long wide; final String a = \"a\";
            int m(int i) { return 0; } int m(long l) { return 1; }
            Object n(Object o, B b) { final String t = \"t\"; m((int ) 1); b.h(); o = t + a; return (B) o; }
            Object b() { return (char ) 1; }
            class D { int t; int own() { return t; } } int t; }";
    let slips = [
        ("modifiers", "static int s", "       int s"),
        ("supertypes", "implements I", "            "),
        ("signature", "long wide", "int  wide"),
        ("constant", "K = 1", "K = 2"),
        ("overrides", "f(int i) { return x", "f(A   i) { return x"),
        ("dispatch", "f(int i) { return x", "f(A   i) { return x"),
        ("call", "(int ) 1", "(long) 1"),
        ("type", "(int ) 1", "(long) 1"),
        ("name", "int y", "int x"),
        ("concatenation", "final String t", "      String t"),
        ("checkcast", "(B) o", "(A) o"),
        ("boxing", "(char ) 1", "(short) 1"),
        ("enclosing", "int t; int own", "int u; int own"),
    ];
    let facts = Oracle::start().ask(&[program.into()]).unwrap();
    let disagreements = |text: String| {
        let mut tally = Tally::default();
        tally.compare("misread", &[text], &facts);
        assert_eq!(tally.totals()[1], 0, "nothing here is refused");
        tally.facts.into_iter().filter(|(_, row)| row[2] > 0).map(|(kind, _)| kind).collect::<Vec<_>>()
    };
    assert_eq!(disagreements(program.into()), [""; 0]);
    for (kind, old, new) in slips {
        assert!(disagreements(program.replace(old, new)).iter().any(|found| found == kind), "{kind}");
    }
}
