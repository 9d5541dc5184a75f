//! A seeded generator of Java methods, each with one input.

pub mod library;

/// What every generated method may use.
pub const CLASSES: &str = "
class Base {
    static int shared;
    int count;
    long total;
    byte small = 3;
    /*@ nullable @*/ Base next;
    Base(int start) { count = start + weight(); }
    int weight() { return 1; }
    int step(int by) { count += by; return count; }
    static int twice(int x) { shared++; return x + x; }
    static int twice(long x) { shared--; return (int) (x >> 1); }
    static int refuse(int x) { if (x < 0) throw new IllegalArgumentException(); return x; }
}
class Middle extends Base {
    short extra = 7;
    { total = extra + count; }
    Middle(int start) { super(start - 1); extra += start; }
    int weight() { return extra + 2; }
}
class Leaf extends Middle {
    Leaf() { this(4); small++; }
    Leaf(int start) { super(start); }
    int step(int by) { total -= by; return super.step(by + 1) - 1; }
}
";

pub const PARAMETERS: &str = "int i, int j, long l, short s, byte b, char c, boolean z, /*@ nullable @*/ Base p, \
    /*@ nullable @*/ Base q, /*@ nullable @*/ int[] u, /*@ nullable @*/ int[] v, /*@ nullable @*/ int[][] g";
pub const ARGUMENTS: &str = "i, j, l, s, b, c, z, p, q, u, v, g";

const NUMBERS: [(&str, &str); 6] =
    [("i", "int"), ("j", "int"), ("l", "long"), ("s", "short"), ("b", "byte"), ("c", "char")];
const FIELDS: [(&str, &str); 3] = [("count", "int"), ("total", "long"), ("small", "byte")];
pub const EXCEPTIONS: [&str; 7] = [
    "ArithmeticException",
    "NullPointerException",
    "ArrayIndexOutOfBoundsException",
    "ClassCastException",
    "IllegalArgumentException",
    "NegativeArraySizeException",
    "ArrayStoreException",
];

#[derive(Default)]
pub struct Sample {
    /// The statements of a method with [`PARAMETERS`] that returns a `long`.
    pub body: String,
    /// Java statements that declare the arguments.
    pub setup: String,
    /// The same input in JML.
    pub requires: Vec<String>,
    /// Expressions that mean the same after the call in Java and in a postcondition.
    pub observed: Vec<String>,
    pub uses_library: bool,
}

pub struct Generator {
    state: u64,
    names: u32,
    uses_library: bool,
    /// The loops around the current statement; each has a label and a counter with its number.
    loops: Vec<u32>,
    /// The labelled blocks around it.
    blocks: Vec<u32>,
}

impl Generator {
    pub fn sample(seed: u64, uses_library: bool) -> Sample {
        let mut generator = Generator { state: seed, names: 0, uses_library, loops: Vec::new(), blocks: Vec::new() };
        let mut sample = Sample { uses_library, ..Sample::default() };
        generator.input(&mut sample);
        let count = 2 + generator.below(3);
        let statements: Vec<String> = (0..count).map(|_| generator.statement(2)).collect();
        let statements = statements.join("\n");
        sample.body = format!("{statements}\nreturn {} + i{};", generator.number(2), library::summary(&statements));
        if uses_library {
            sample.body = generator.declarations(&sample.body) + &sample.body;
        }
        if sample.body.contains("cells") {
            let class = generator.one_of(&["Base", "Middle"]);
            sample.body = format!("Base[] cells = new {class}[2];\ncells[0] = new Leaf();\n{}", sample.body);
        }
        sample
    }

    /// SplitMix64.
    fn below(&mut self, bound: u64) -> u64 {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) % bound
    }

    fn one_of<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len() as u64) as usize]
    }

    fn name(&mut self) -> u32 {
        self.names += 1;
        self.names
    }

    /// Mostly small, and otherwise near an end of the type.
    fn constant(&mut self, ty: &str) -> String {
        let (least, greatest) = match ty {
            "byte" => (i8::MIN.into(), i8::MAX.into()),
            "short" => (i16::MIN.into(), i16::MAX.into()),
            "char" => (0, u16::MAX.into()),
            "int" => (i32::MIN.into(), i32::MAX.into()),
            _ => (i64::MIN, i64::MAX),
        };
        let value = match self.below(10) {
            0 => least + self.below(2) as i64,
            1 => greatest - self.below(2) as i64,
            2 => self.below(greatest as u64) as i64,
            _ => (self.below(16) as i64 - 6).max(least),
        };
        if ty == "long" { format!("{value}L") } else { value.to_string() }
    }

    fn pin(&mut self, sample: &mut Sample, declared: &str, target: &str, ty: &str) {
        let value = self.constant(ty);
        sample.setup += &format!("{declared} {target} = {value}; ");
        sample.requires.push(format!("{target} == {value}"));
        sample.observed.extend(declared.is_empty().then(|| target.to_string()));
    }

    fn input(&mut self, sample: &mut Sample) {
        NUMBERS.iter().for_each(|(name, ty)| self.pin(sample, ty, name, ty));
        self.pin(sample, "", "Base.shared", "int");
        let flag = self.one_of(&["z", "!z"]);
        sample.setup += &format!("boolean z = {}; ", flag == "z");
        sample.requires.push(flag.into());
        let objects = self.references(sample, "Base", ["p", "q"], Self::object);
        for object in objects {
            let next = self.one_of(&["p", "q", "p", "q", "null"]);
            sample.setup += &format!("{object}.next = {next}; ");
            sample.requires.push(format!("{object}.next == {next}"));
            sample.observed.extend(["p", "null"].map(|other| format!("{object}.next == {other}")));
        }
        self.references(sample, "int[]", ["u", "v"], Self::array);
        let rows = [self.one_of(&["u", "v"]), self.one_of(&["u", "v", "v", "null"])];
        sample.setup += &format!("int[][] g = {{ {}, {} }}; ", rows[0], rows[1]);
        sample.requires.push(format!("g != null && g.length == 2 && g[0] == {} && g[1] == {}", rows[0], rows[1]));
        sample.observed.extend(["g[0] == u".into(), "g[1] == v".into()]);
    }

    /// Two references, of which the second may be null or an alias. Gives those that are objects of their own.
    fn references(
        &mut self,
        sample: &mut Sample,
        ty: &str,
        [first, second]: [&'static str; 2],
        make: fn(&mut Self, &mut Sample, &str),
    ) -> Vec<&'static str> {
        make(self, sample, first);
        if self.below(5) < 3 {
            make(self, sample, second);
            sample.requires.push(format!("{first} != {second}"));
            return vec![first, second];
        }
        let same = self.one_of(&[first, first, first, "null"]);
        sample.setup += &format!("{ty} {second} = {same}; ");
        sample.requires.push(format!("{second} == {same}"));
        vec![first]
    }

    fn object(&mut self, sample: &mut Sample, name: &str) {
        let class = self.one_of(&["Base", "Middle", "Leaf"]);
        sample.setup += &format!("Base {name} = new {class}(0); ");
        sample.requires.push(format!("{name} != null && \\typeof({name}) == \\type({class})"));
        FIELDS.iter().for_each(|(field, ty)| self.pin(sample, "", &format!("{name}.{field}"), ty));
        if class != "Base" {
            self.pin(sample, "", &format!("((Middle) {name}).extra"), "short");
        }
    }

    fn array(&mut self, sample: &mut Sample, name: &str) {
        let length = self.one_of(&[1, 2, 2, 2, 3, 3]);
        sample.setup += &format!("int[] {name} = new int[{length}]; ");
        sample.requires.push(format!("{name} != null && {name}.length == {length}"));
        (0..length).for_each(|index| self.pin(sample, "", &format!("{name}[{index}]"), "int"));
    }

    fn int(&mut self, depth: u32) -> String {
        format!("(int) {}", self.number(depth))
    }

    fn index(&mut self, depth: u32) -> String {
        match self.below(12) {
            0 => self.int(depth),
            1..4 if depth > 0 => format!("{} & 1", self.int(depth)),
            _ => self.one_of(&["0", "0", "1"]).into(),
        }
    }

    fn reference(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match if depth == 0 { 0 } else { self.below(16) } {
            8 | 9 => format!("{}.next", self.reference(inner)),
            10 => format!("({} = {})", self.one_of(&["p", "q", "p.next"]), self.reference(inner)),
            11 => format!("({} ? {} : {})", self.condition(inner), self.reference(inner), self.reference(inner)),
            12 => format!("((Base) new {}({}))", self.one_of(&["Base", "Middle", "Leaf"]), self.int(inner)),
            13 => format!("cells[{}]", self.index(inner)),
            _ => self.one_of(&["p", "q"]).into(),
        }
    }

    fn row(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match if depth == 0 { 0 } else { self.below(14) } {
            8 | 9 => format!("g[{}]", self.index(inner)),
            10 => format!("({} = {})", self.one_of(&["u", "v", "g[0]", "g[1]"]), self.row(inner)),
            11 => format!("(new int[] {{ {}, {} }})", self.int(inner), self.int(inner)),
            12 => format!("(new int[{} % 4])", self.int(inner)),
            _ => self.one_of(&["u", "v"]).into(),
        }
    }

    /// Something that can be assigned a number, and its type.
    fn target(&mut self, depth: u32) -> (String, &'static str) {
        match self.below(16) {
            0..4 => {
                let (field, ty) = self.one_of(&FIELDS);
                (format!("{}.{field}", self.reference(depth)), ty)
            }
            4..7 => (format!("{}[{}]", self.row(depth), self.index(depth)), "int"),
            7 => ("Base.shared".into(), "int"),
            8 if depth > 0 => (format!("((Middle) {}).extra", self.reference(depth - 1)), "short"),
            _ => {
                let (name, ty) = self.one_of(&NUMBERS);
                (name.into(), ty)
            }
        }
    }

    fn operator(&mut self) -> &'static str {
        self.one_of(&["+", "+", "+", "-", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"])
    }

    /// An expression that may stand as a statement.
    fn effect(&mut self, depth: u32) -> String {
        match self.below(12) {
            0..3 => {
                let (target, ty) = self.target(depth);
                format!("{target} = ({ty}) {}", self.number(depth))
            }
            3..7 => format!("{} {}= {}", self.target(depth).0, self.operator(), self.number(depth)),
            7 => format!("{}{}", self.target(depth).0, self.one_of(&["++", "--"])),
            8 => format!("{}{}", self.one_of(&["++", "--"]), self.target(depth).0),
            9 => format!("{}.step({})", self.reference(depth), self.int(depth)),
            10 => format!("Base.twice({})", self.number(depth)),
            _ if self.below(2) == 0 => format!("Base.refuse({})", self.int(depth)),
            _ => format!("{}.weight()", self.reference(depth)),
        }
    }

    /// An operand of some integer type.
    fn number(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        if self.uses_library && self.below(5) == 0 {
            return self.library_number(inner);
        }
        match self.below(if depth == 0 { 7 } else { 18 }) {
            0 | 1 => {
                let ty = self.one_of(&["int", "int", "long", "byte"]);
                format!("({})", self.constant(ty))
            }
            2 if !self.loops.is_empty() => format!("k{}", self.one_of(&self.loops.clone())),
            2..7 => self.target(inner).0,
            7..11 => format!("({} {} {})", self.number(inner), self.operator(), self.number(inner)),
            11..14 => format!("({})", self.effect(inner)),
            14 => format!("({}{})", self.one_of(&["-", "~"]), self.number(inner)),
            15 => format!("(({}) {})", self.one_of(&NUMBERS).1, self.number(inner)),
            16 => format!("({} ? {} : {})", self.condition(inner), self.number(inner), self.number(inner)),
            _ => format!("{}.length", self.row(depth)),
        }
    }

    fn condition(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        if self.uses_library && self.below(3) == 0 {
            return self.library_condition(inner);
        }
        match self.below(if depth == 0 { 8 } else { 13 }) {
            0 => "z".into(),
            1 => format!("({} instanceof {})", self.reference(depth), self.one_of(&["Middle", "Leaf"])),
            2 => format!("({} == {})", self.reference(depth), self.one_of(&["p", "q", "null"])),
            3..8 => format!(
                "({} {} {})",
                self.number(depth),
                self.one_of(&["<", "<=", ">", ">=", "==", "!="]),
                self.number(inner)
            ),
            8..11 => format!(
                "({} {} {})",
                self.condition(inner),
                self.one_of(&["&&", "||", "&", "|", "^"]),
                self.condition(inner)
            ),
            11 => format!("(z {}= {})", self.one_of(&["", "&", "|", "^"]), self.condition(inner)),
            _ => format!("(!{})", self.condition(inner)),
        }
    }

    fn block(&mut self, depth: u32) -> String {
        let statements: Vec<String> = (0..1 + self.below(2)).map(|_| self.statement(depth)).collect();
        format!("{{ {} }}", statements.join(" "))
    }

    fn statement(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        if self.uses_library && self.below(2) == 0 {
            return self.library_statement(depth);
        }
        match self.below(if depth == 0 { 8 } else { 17 }) {
            0..5 => format!("{};", self.effect(1 + depth / 2)),
            5 => match self.below(8) {
                0 | 1 => format!("cells[{}] = {};", self.index(1), self.reference(1)),
                2 => format!("g = new int[2][{}];", self.one_of(&["2", "3", "i % 3"])),
                _ => format!("{}.next = {};", self.reference(1), self.reference(1)),
            },
            // Under a condition, since javac rejects code that cannot be reached.
            6 | 7 => format!("if ({}) {}", self.condition(0), self.jump()),
            8 | 9 => format!("if ({}) {} else {}", self.condition(1), self.block(inner), self.block(inner)),
            10 | 11 => self.repetition(inner),
            12 => self.switch(inner),
            13 => {
                let label = self.name();
                self.blocks.push(label);
                let block = self.block(inner);
                self.blocks.pop();
                format!("block{label}: {block}")
            }
            _ => self.attempt(inner),
        }
    }

    fn jump(&mut self) -> String {
        match self.below(8) {
            0..2 if !self.blocks.is_empty() => format!("break block{};", self.one_of(&self.blocks.clone())),
            0..4 if !self.loops.is_empty() => {
                format!("{} loop{};", self.one_of(&["break", "continue"]), self.one_of(&self.loops.clone()))
            }
            4 | 5 if !self.loops.is_empty() => self.one_of(&["break;", "continue;"]).into(),
            6 => format!("throw new {}();", self.one_of(&EXCEPTIONS)),
            _ => format!("return {};", self.number(1)),
        }
    }

    fn repetition(&mut self, depth: u32) -> String {
        let (k, count) = (self.name(), 1 + self.below(3));
        self.loops.push(k);
        let body = self.block(depth);
        self.loops.pop();
        match self.below(4) {
            0 => format!("{{ int k{k} = 0; loop{k}: while (k{k}++ < {count}) {body} }}"),
            1 => format!("{{ int k{k} = 0; loop{k}: do {body} while (++k{k} < {count}); }}"),
            _ => format!("loop{k}: for (int k{k} = 0; k{k} < {count}; k{k}++) {body}"),
        }
    }

    fn switch(&mut self, depth: u32) -> String {
        let mut labels = vec!["case 0:", "case 1: case -1:", "case 2:"];
        if self.below(3) > 0 {
            labels.insert(self.below(4) as usize, "default:");
        }
        let selector = self.int(1);
        let arm =
            |label: &str| format!("{label} {} {}", self.statement(depth.min(1) / 2), self.one_of(&["break;", ""]));
        format!("switch ({selector} % 4) {{ {} }}", labels.into_iter().map(arm).collect::<Vec<_>>().join(" "))
    }

    fn attempt(&mut self, depth: u32) -> String {
        let mut text = format!("try {}", self.block(depth));
        let (specific, general) = (self.below(2) == 0, self.below(2) == 0);
        for class in
            [specific.then(|| self.one_of(&EXCEPTIONS)), general.then_some("RuntimeException")].into_iter().flatten()
        {
            text += &format!(" catch ({class} e{}) {}", self.name(), self.block(0));
        }
        if !(specific || general) || self.below(2) == 0 {
            text += &format!(" finally {}", self.block(0));
        }
        text
    }
}
