//! Methods that make a few calls one after another, and compute a number.

use super::Sample;
use super::values::filled;
use fastrand::Rng;

const CLASSES: &str = "record Pair(int n, double d, String s) {}
enum Size { SMALL(1, 0.5, \"s\"), LARGE(300, -2, \"ab\");
    final int n; final double d; final String s;
    Size(int n, double d, String s) { this.n = n; this.d = d; this.s = s; } }\n";

/// Declarations, statements and observations. `#` and a letter is a hole, and `|` parts the alternatives. Each
/// observation is an `int` or a `long`, or starts with `?` and is a `boolean`.
const TOPICS: [[&str; 3]; 19] = [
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
        "p.n()|z.n|z.s.length()|(long) (z.d * 2)|?p.equals(new Pair(p.n(), #D, p.s()))|?z.name().equals(\"SMALL\")|?p.equals(z)|?p.equals(p)",
    ],
    // Two names for one collection, and a collection that is passed to itself.
    [
        "List<Integer> l = new ArrayList<>(); l.add(#N); List<Integer> k = l;|LinkedList<Integer> l = new LinkedList<>(); l.add(#N); Deque<Integer> k = l;\
         |List<Integer> l = new LinkedList<>(); l.add(#N); List<Integer> k = new ArrayList<>(l);",
        "k.add(#N)|l.add(0, #N)|l.addAll(k)|k.addAll(k)|k.clear()|Collections.sort(l)|for (int x : k) l.set(0, x + 1)|for (int x : k) l.add(x)\
         |{ Iterator<Integer> it = l.iterator(); k.remove((Integer) (#N)); r += it.next(); }",
        "l.size()|k.size()|l.get(#I)|?l.containsAll(k)|?k.equals(l)|Collections.max(k)|Collections.frequency(k, #N)",
    ],
    [
        "Set<Integer> s = new HashSet<>(), t = s; s.add(#N);|Set<Integer> s = new LinkedHashSet<>(), t = new HashSet<>(); s.add(#N); t.add(#N);",
        "t.add(#N)|s.add(#N)|s.addAll(t)|s.removeAll(t)|t.retainAll(s)|t.remove(#N)",
        "s.size()|t.size()|?s.contains(#N)|?t.containsAll(s)|?s.equals(t)|s.iterator().next()",
    ],
    [
        "TreeSet<Integer> s = new TreeSet<>(); s.add(#N); s.add(#N);",
        "s.add(#N)|s.add(#N)|s.remove(#N)|s.pollFirst()|s.addAll(s)|for (int x : s) r = 3 * r + x",
        "s.first()|s.last()|s.pollLast()|s.size()|?s.contains(#N)",
    ],
    [
        "Queue<Integer> q = new PriorityQueue<>(); Integer a = #N, b = #N; q.add(a); q.add(b);",
        "q.offer(#N)|q.add(a)|q.poll()|q.remove(b)|r += q.remove()|for (int x : q) r++",
        "q.peek()|q.poll()|q.size()|?q.poll() == a|?q.peek() == b|q.iterator().next()",
    ],
    [
        "Map<Integer, Integer> m = new TreeMap<>(), n = m; m.put(#N, #N);|Map<Integer, Integer> m = new LinkedHashMap<>(), n = new HashMap<>(m); m.put(#N, #N);",
        "m.put(#N, #N)|n.put(#N, #N)|n.remove(#N)|for (int k : m.keySet()) r = 3 * r + k|for (int v : m.values()) r = 3 * r + v\
         |for (Map.Entry<Integer, Integer> e : m.entrySet()) r = 3 * r + e.getKey() - e.getValue()\
         |for (Map.Entry<Integer, Integer> e : m.entrySet()) e.setValue(#N)\
         |for (Map.Entry<Integer, Integer> e : m.entrySet()) { n.put(e.getKey(), 5); r += e.getValue(); }",
        "m.size()|m.get(#N)|n.getOrDefault(#N, 7)|?m.keySet().contains(#N)|Collections.min(m.values())|new ArrayList<>(m.keySet()).get(#I)",
    ],
    [
        "List<String> l = List.of(#S, #S);|List<String> l = Arrays.asList(#S);|List<String> l = List.of();",
        "for (String s : l) r += s.length()|l = new ArrayList<>(l)|l = List.of()|l.add(#S)",
        "l.size()|l.get(#I).length()|l.indexOf(#S)|?l.contains(null)|?l instanceof ArrayList<?>|?l == List.<String>of()|Collections.max(l).length()",
    ],
    [
        "StringBuilder b = new StringBuilder(#S), c = b;|StringBuilder b = new StringBuilder(#S), c = new StringBuilder(#S);",
        "b.append(c)|c.append(b.append(#C))|c.delete(#I, #I)|b.insert(#I, c.toString())|c.reverse()",
        "b.length()|c.charAt(#I)|b.indexOf(#S)|?b.equals(c)|?b.toString().equals(c.toString())",
    ],
    [
        "int[] a = {#N, #N, #N}, b = a;|int[] a = {#N, #N, #N}, b = a.clone();",
        "System.arraycopy(a, 0, b, 1, 2)|System.arraycopy(b, 1, a, 0, 2)|Arrays.sort(b, 1, 3)|Arrays.fill(a, 0, 2, #N)|b = Arrays.copyOfRange(a, 1, 4)",
        "a[#I]|b[#I]|?Arrays.equals(a, b)",
    ],
];

pub fn story(seed: u64) -> Sample {
    let (mut random, topic) = (Rng::with_seed(seed), seed as usize % TOPICS.len());
    let [declarations, statements, observations] = TOPICS[topic];
    let mut lines = vec![format!("long r = 0; {}", filled(&mut random, declarations))];
    lines.extend((0..random.usize(1..4)).map(|_| filled(&mut random, statements) + ";"));
    let observed = filled(&mut random, observations);
    lines.push(observed.strip_prefix('?').map_or(format!("r += {observed};"), |own| format!("if ({own}) r++;")));
    Sample {
        name: format!("seed {seed}"),
        group: format!("topic {topic}"),
        classes: if declarations.starts_with("Pair") { CLASSES } else { "" },
        calls: lines.join("\n"),
        result: Some("r"),
        ..Sample::default()
    }
}
