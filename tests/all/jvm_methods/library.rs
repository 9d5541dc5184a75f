//! Floating point, boxes, records, enums, text and collections, woven into the generated methods.

use super::Generator;

pub const CLASSES: &str = "
record Point(int x, double y) {
    Point { if (x == 3) throw new IllegalArgumentException(); }
    Point moved(int by) { return new Point(x + by, y / 2); }
}
enum Coin {
    CENT(1, 0.01), DIME(10, 0.1), EURO(100, 1);
    final int cents; final double worth;
    Coin(int cents, double worth) { this.cents = cents; this.worth = worth; }
}
class Countdown implements Iterable<Integer>, Iterator<Integer> {
    int left;
    Countdown(int from) { left = from; }
    public Iterator<Integer> iterator() { Base.shared++; return this; }
    public boolean hasNext() { return left > 0; }
    public Integer next() { return left--; }
}
";

/// Each local with its declaration, and a `long` that tells of its value.
const LOCALS: [(&str, &str, &str); 9] = [
    ("dbl", "double dbl = j / 4.0;", "(long) (dbl * 1024)"),
    ("flt", "float flt = s;", "(long) (flt * 8)"),
    ("box", "Integer box = z ? Integer.valueOf(i) : b > 0 ? null : Integer.valueOf(j);", "(box == null ? 5 : box)"),
    ("point", "Point point = new Point(2, 1.5);", "point.x()"),
    ("coin", "Coin coin = z ? Coin.DIME : Coin.CENT;", "coin.cents"),
    ("text", "String text = \"ab\";", "text.length()"),
    ("builder", "StringBuilder builder = new StringBuilder(\"x\");", "builder.length()"),
    ("list", "List<Integer> list = new ArrayList<>(); list.add(j); list.add(2);", "list.size()"),
    ("table", "Map<Integer, Long> table = new HashMap<>(); table.put(1, l);", "table.size()"),
];

fn used(code: &str) -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    LOCALS.into_iter().filter(move |(name, ..)| code.split(|c: char| !c.is_alphanumeric()).any(|word| word == *name))
}

/// Summands for the result.
pub fn summary(statements: &str) -> String {
    used(statements).map(|(.., value)| format!(" + {value}")).collect()
}

impl Generator {
    pub(super) fn declarations(&self, body: &str) -> String {
        used(body).map(|(_, declaration, _)| format!("{declaration}\n")).collect()
    }

    /// A `float` or a `double`.
    fn real(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match self.below(if depth == 0 { 5 } else { 11 }) {
            0 => self.one_of(&["0.1", "(-0.0)", "2.5f", "1e300", "0.3f", "Double.NaN", "1e-320"]).into(),
            1..5 => self.one_of(&["dbl", "dbl", "dbl", "flt", "flt", "point.y()", "coin.worth"]).into(),
            5 | 6 => format!("({} {} {})", self.real(inner), self.one_of(&["+", "-", "*", "/", "%"]), self.real(inner)),
            7 => format!("({} {} {})", self.number(inner), self.one_of(&["+", "*", "/"]), self.real(inner)),
            8 => format!("(({}) {})", self.one_of(&["float", "double"]), self.number(inner)),
            9 => format!("({} ? {} : {})", self.condition(0), self.real(inner), self.number(inner)),
            _ => format!("Math.{}({})", self.one_of(&["abs", "sqrt", "floor", "ceil"]), self.real(inner)),
        }
    }

    pub(super) fn library_number(&mut self, depth: u32) -> String {
        match self.below(12) {
            0..3 => format!("(({}) {})", self.one_of(&["int", "long", "byte", "char"]), self.real(depth + 1)),
            3 => format!("Math.round({})", self.real(depth)),
            4 => self.one_of(&["(+box)", "(+box++)", "(+(--box))"]).into(),
            5 => format!("point.moved({}).x()", self.int(depth)),
            6 => self.one_of(&["coin.cents", "coin.ordinal()", "coin.name().length()"]).into(),
            7 => format!("{}.charAt({})", self.one_of(&["text", "builder"]), self.index(depth)),
            8 | 9 => format!("(+list.get({}))", self.index(depth)),
            10 => format!("(+table.get({}))", self.index(depth)),
            _ => format!("({} ? box : {})", self.condition(0), self.int(depth)),
        }
    }

    pub(super) fn library_condition(&mut self, depth: u32) -> String {
        match self.below(8) {
            0..3 => {
                format!("({} {} {})", self.real(depth + 1), self.one_of(&["<", ">=", "==", "!="]), self.real(depth))
            }
            3 => format!("({} <= {})", self.number(depth), self.real(depth)),
            4 => format!("list.contains({})", self.int(depth)),
            5 => format!("point.equals(new Point({}, {}))", self.one_of(&["2", "j"]), self.real(0)),
            6 => format!("(box == {})", self.one_of(&["null", "i", "1"])),
            _ => self.one_of(&["(coin == Coin.DIME)", "text.endsWith(\"b\")", "table.containsKey(j)"]).into(),
        }
    }

    pub(super) fn library_statement(&mut self, depth: u32) -> String {
        let operator = self.one_of(&["+", "-", "*", "/", "%"]);
        match self.below(if depth == 0 { 11 } else { 14 }) {
            0 | 1 => format!("{} {operator}= {};", self.one_of(&["dbl", "flt"]), self.real(2)),
            2 => format!("{} {operator}= {};", self.target(1).0, self.real(1)),
            3 => format!("box {}= {};", self.one_of(&["", "+", "/", "<<"]), self.int(1)),
            4 => format!("point = new Point({}, {});", self.int(1), self.real(1)),
            5 => format!("coin = Coin.values()[{}];", self.index(1)),
            6 => format!("text {};", self.one_of(&["+= c", "+= z", "= text.substring(1)", "= builder.toString()"])),
            7 => {
                format!("builder.{};", self.one_of(&["append(c)", "append(text)", "deleteCharAt(0)", "insert(1, 'y')"]))
            }
            8 => format!("list.add({});", self.int(1)),
            9 => match self.below(2) {
                0 => format!("list.remove({});", self.index(1)),
                _ => format!("list.set({}, {});", self.index(0), self.int(1)),
            },
            10 => format!("table.put({}, (long) {});", self.index(0), self.number(1)),
            11 => {
                format!("switch (coin) {{ case DIME: {} case EURO: break; default: {} }}", self.block(0), self.block(0))
            }
            _ => {
                let (k, source) =
                    (self.name(), self.one_of(&["new ArrayList<>(list)", "new Countdown(2)", "List.of(i, 4)"]));
                self.loops.push(k);
                let body = self.block(depth - 1);
                self.loops.pop();
                format!("loop{k}: for (int k{k} : {source}) {body}")
            }
        }
    }
}
