//! Floating point, boxes and the library against the JDK. Each generated method makes a few calls and returns a number.
//! What `java` returns or throws must never be refuted, and nothing else may be proved.
//!
//! `LACUNA_METHODS` sets the number of methods, and `LACUNA_SEED` the seed of the first.

use crate::jvm::setting;
use fastrand::Rng;
use lacuna::workspace::{File, IntMode, Settings, Verdict, Workspace};
use std::process::Command;

const IMPORTS: &str = "import java.util.*;\n";
const CLASSES: &str = "record Pair(int n, double d, String s) {}
enum Size { SMALL(1, 0.5, \"s\"), LARGE(300, -2, \"ab\");
    final int n; final double d; final String s;
    Size(int n, double d, String s) { this.n = n; this.d = d; this.s = s; } }\n";

/// Declarations, statements and observations. `#` and a letter is a hole, and `|` parts the alternatives. Each
/// observation is an `int` or a `long`, or starts with `?` and is a `boolean`.
const TOPICS: [[&str; 3]; 11] = [
    [
        "double a = #D, b = #D; float f = #F; long n = #L; int i = #N;",
        "a += b|a -= f|a *= #D|a /= b|a %= b|f *= a|f += n|f = (float) a|a = n|f = i|i += a|n *= f|a++|a = -a|b = a * a - b / #N\
         |a = Math.abs(b)|a = Math.min(a, b)|f = Math.max(f, #F)|a = Math.sqrt(b)|a = Math.floor(b)|a = Math.ceil(b)|a = Math.signum(b)\
         |a = i > 0 ? i : f",
        "(long) a|(int) f|(byte) a|(char) b|i|n|Double.compare(a, b)|Double.compare(a, 0)|Float.compare(f, #F)|Math.round(a)|Math.round(f)\
         |(long) (a * 1e15)|?a < b|?a >= f|?a == b|?f != n|?Double.isNaN(a)|?Double.isInfinite(b)|?Float.isFinite(f)|?#D + #F > #D",
    ],
    [
        "Integer a = #N, b = #N, none = null; Long n = #L; Character c = #C; Double d = #D; Object o = a; Boolean t = true;",
        "a++|--b|a += b|n *= a|c++|d /= a|o = n|o = c|o = #D|b = a|t = !t|a = t ? none : b|b = t ? 1 : none|a = new Integer(#I)|t &= a < b",
        "a|n|c|(int) o|(long) o|a.compareTo(b)|c.compareTo(#C)|d.intValue()|n.intValue()|a.hashCode()|Math.abs(b)|t.hashCode()|?t\
         |?a.equals(b)|?a == b|?a == 1|?o.equals(a)|?n.equals(1)|?d.equals(#D)|?o instanceof Integer|Character.toUpperCase(c)\
         |?Character.isWhitespace(c)",
    ],
    [
        "List<Integer> l = new ArrayList<>(); l.add(#N);|List<Integer> l = new LinkedList<>(); l.add(#N);|List<Integer> l = new Stack<>();",
        "l.add(#N)|l.add(#N)|l.add(#I, #N)|l.set(#I, #N)|l.remove(#I)|l.remove((Integer) (#N))|l.clear()|l.addAll(new ArrayList<>(l))\
         |Collections.reverse(l)|Collections.swap(l, 0, #I)|for (int x : l) r += x\
         |{ Iterator<Integer> it = l.iterator(); r += it.next(); it.remove(); }",
        "l.size()|l.get(#I)|l.get(0)|l.indexOf(#N)|?l.contains(#N)|?l.isEmpty()|?l.equals(new ArrayList<>(l))|l.iterator().next()",
    ],
    [
        "Deque<Integer> q = new ArrayDeque<>(); q.add(#N);|Deque<Integer> q = new LinkedList<>();",
        "q.push(#N)|q.offer(#N)|q.addFirst(#N)|q.addLast(#N)|q.offerFirst(#N)|q.offerLast(#N)|q.poll()|q.pollLast()|q.remove(#N)\
         |for (int x : q) r = 2 * r + x",
        "q.size()|q.pop()|q.peek()|q.peekLast()|q.peekFirst()|q.getFirst()|q.getLast()|q.element()|q.remove()|q.removeFirst()\
         |q.removeLast()|q.pollFirst()|?q.contains(#N)",
    ],
    [
        "Stack<Character> s = new Stack<>();",
        "s.push(#C)|s.push(#C)|s.pop()|s.add(#C)",
        "s.peek()|s.pop()|?s.empty()|s.get(#I)|s.size()",
    ],
    [
        "Set<Object> s = new HashSet<>();|Set<Object> s = new LinkedHashSet<>(); s.add(#K);",
        "s.add(#K)|s.add(#K)|s.remove(#K)|s.clear()|for (Object x : s) r++",
        "s.size()|?s.contains(#K)|?s.add(#K)|?s.remove(#K)|?s.isEmpty()|new ArrayList<>(s).size()|?s.iterator().next() instanceof String",
    ],
    [
        "Map<Object, Integer> m = new HashMap<>();|Map<Object, Integer> m = new LinkedHashMap<>(); m.put(#K, #N);",
        "m.put(#K, #N)|m.put(#K, #N)|m.remove(#K)|m.putIfAbsent(#K, #N)|m.clear()|for (Object k : m.keySet()) r++",
        "m.size()|m.get(#K)|m.getOrDefault(#K, 7)|m.put(#K, 1)|m.remove(#K)|?m.containsKey(#K)|?m.containsValue(#N)|?m.isEmpty()",
    ],
    [
        "StringBuilder b = new StringBuilder(#S);|StringBuffer b = new StringBuffer();",
        "b.append(#C)|b.append(#S)|b.append(true)|b.insert(#I, #S)|b.insert(#I, #C)|b.deleteCharAt(#I)|b.setCharAt(#I, #C)|b.setLength(#I)|b.reverse()",
        "b.length()|b.charAt(#I)|?b.toString().equals(#S)|?b.isEmpty()",
    ],
    [
        "String s = #S;|String s = new String(new char[] {#C, #C});",
        "s += #S|s = s.replace(#C, #C)|s = s.trim()|s = new String(s)|s = s.toUpperCase()|s = s.toLowerCase()",
        "s.length()|s.indexOf(#C)|s.indexOf(#C, #I)|s.lastIndexOf(#C)|s.indexOf(#S)|s.compareTo(#S)|?s.contains(#S)|?s.startsWith(#S)\
         |?s.startsWith(#S, #I)|?s.endsWith(#S)|?s.equalsIgnoreCase(#S)",
    ],
    [
        "int[] a = {#N, #N, #N}; Arrays.sort(a);",
        "r += a[0]|r += a[2]",
        "a[#I]|Arrays.binarySearch(a, #N)|?new Random().nextInt(#I) < 3",
    ],
    [
        "Pair p = new Pair(#I, #D, #S); Size z = Size.SMALL;",
        "z = Size.LARGE|z = null|p = new Pair(z.n, z.d, z.s)|p = new Pair(p.n(), -p.d(), p.s())",
        "p.n()|z.n|z.s.length()|(long) (z.d * 2)|?p.equals(new Pair(p.n(), #D, p.s()))|?p.equals(z)|?p.equals(p)",
    ],
];

fn filled(random: &mut Rng, alternatives: &str) -> String {
    let chosen = random.choice(alternatives.split('|').collect::<Vec<_>>()).unwrap();
    let mut pieces = chosen.split('#');
    let mut text = pieces.next().unwrap().to_string();
    for piece in pieces {
        let options = match &piece[..1] {
            "D" => {
                "0.0|-0.0|1.0|0.1|-2.5|.5|3.|1e308|4.9e-324|0.49999999999999994|1e19|Double.NaN|Double.NEGATIVE_INFINITY"
            }
            "F" => "0f|0.1f|-1.5f|16777216f|Float.MAX_VALUE|Float.NaN",
            "L" => "0L|1L|-3L|16777217L|9007199254740993L|Long.MAX_VALUE",
            "N" => "0|1|2|-1|127|1000",
            "I" => "0|0|1|1|2|-1",
            "C" => "'a'|'b'|' '|'Z'",
            "S" => "\"\"|\"a\"|\"ab\"|\"ba\"|\" A\"",
            _ => "1|1L|1000|'a'|\"a\"|new String(\"a\")|0.0|-0.0",
        };
        text += &(filled(random, options) + &piece[1..]);
    }
    text
}

fn body(seed: u64) -> String {
    let (mut random, [declarations, statements, observations]) =
        (Rng::with_seed(seed), TOPICS[seed as usize % TOPICS.len()]);
    let mut lines = vec![format!("long r = 0; {}", filled(&mut random, declarations))];
    for _ in 0..random.usize(1..4) {
        lines.push(filled(&mut random, statements) + ";");
    }
    let observed = filled(&mut random, observations);
    lines.push(
        observed
            .strip_prefix('?')
            .map_or(format!("return r + ({observed});"), |own| format!("return {own} ? r : r + 1;")),
    );
    lines.join("\n")
}

/// For each body, its result or the class of its exception.
fn run_on_jvm(bodies: &[String]) -> Vec<String> {
    let mut source = format!("{IMPORTS}public class Main {{\npublic static void main(String[] arguments) {{\n");
    source.extend((0..bodies.len()).map(|number| format!("print(Main::method{number});\n")));
    source += "}\nstatic void print(java.util.function.LongSupplier method) {
        try { System.out.println(method.getAsLong()); }
        catch (RuntimeException e) { System.out.println(e.getClass().getSimpleName()); } }\n";
    source.extend(
        bodies.iter().enumerate().map(|(number, body)| format!("static long method{number}() {{\n{body}\n}}\n")),
    );
    let path = format!("{}/Jdk{}.java", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    std::fs::write(&path, source + "}\n" + CLASSES).unwrap();
    let output = Command::new("java").args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", &path]).output();
    let output = output.expect("this test needs a JDK's `java` on the PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    std::fs::remove_file(path).unwrap();
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

fn verdict(workspace: &mut Workspace, contract: &str, body: &str) -> Verdict {
    let text =
        format!("{IMPORTS}{CLASSES}class Sample {{\n/*@ {contract} @*/\nstatic long method() {{\n{body}\n}}\n}}\n");
    let outline =
        workspace.load(&[File { name: "Sample.java".into(), text }], Settings { ints: IntMode::Java, effort: 1 });
    assert!(outline.diagnostics.is_empty(), "{:?}\n{body}", outline.diagnostics);
    workspace.prove(&outline.obligations[0].id).unwrap().verdict
}

#[test]
fn what_the_jdk_does_is_never_denied() {
    let first = setting("LACUNA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("LACUNA_METHODS", 33)).collect();
    let mut workspace = Workspace::new(|| 0.0);
    let (mut proved, mut refuted, mut disagreements) = (0, 0, 0);
    for batch in seeds.chunks(500) {
        let bodies: Vec<String> = batch.iter().map(|seed| body(*seed)).collect();
        for ((seed, body), outcome) in batch.iter().zip(&bodies).zip(run_on_jvm(&bodies)) {
            // The second allows every end but the observed one.
            let [right, wrong] = match outcome.parse::<i64>() {
                Ok(_) => [
                    format!("normal_behavior ensures \\result == {outcome}L;"),
                    format!("behavior ensures \\result != {outcome}L; signals_only RuntimeException;"),
                ],
                Err(_) => [
                    "exceptional_behavior signals (RuntimeException e) \\typeof(e) ==",
                    "behavior signals (RuntimeException e) \\typeof(e) !=",
                ]
                .map(|start| format!("{start} \\type({outcome});")),
            };
            let [of_right, of_wrong] = [right, wrong].map(|contract| verdict(&mut workspace, &contract, body));
            proved += usize::from(of_right == Verdict::Proved);
            refuted += usize::from(of_wrong == Verdict::Refuted);
            let disagrees = of_right == Verdict::Refuted || of_wrong == Verdict::Proved;
            disagreements += usize::from(disagrees);
            if disagrees || of_right == Verdict::Open {
                println!(
                    "seed {seed}: {} {of_right:?}, {of_wrong:?} for {outcome}\n{body}",
                    if disagrees { "DISAGREES" } else { "is" }
                );
            }
        }
    }
    println!(
        "{} methods: {proved} outcomes proved, {refuted} denials refuted, {disagreements} disagreements",
        seeds.len()
    );
    assert_eq!(disagreements, 0);
    assert!(proved * 4 >= seeds.len() * 3, "too few outcomes are proved");
}
