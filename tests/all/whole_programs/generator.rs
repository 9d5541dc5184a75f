//! Programs that are meant to be right: each statement keeps the invariants, and each call is guarded.
//!
//! All have the same classes. A `Cell` holds a bounded number, a `Wide` is a `Cell` with more, a `Holder` shares a
//! `Cell` with others, a `Probe` is called back by a `Cell`, `Tally` and `Config` have static state, a `Ticket` may
//! refuse to be made, and `Walk` has loops and recursion without JML. Their methods, which of these have contracts, and
//! what `Main` does with them, are random.

use super::program::{Class, Kind, Method, Program, REFUSAL, renamed, replace_calls};
use fastrand::Rng;
use itertools::Itertools;
use lacuna::workspace::{Dialect, IntMode};

/// `main` plays one of its scenes on one of some inputs, as the number of its arguments says.
pub const SCENES: usize = 3;
pub const INPUTS: usize = 3;

/// Where a statement stands.
#[derive(Clone, Default)]
struct Scope {
    /// Expressions for cells whose invariants hold.
    cells: Vec<&'static str>,
    /// The class of `this`, whose private methods can be called.
    class: &'static str,
    has_listener: bool,
    /// Nothing may be written.
    is_pure: bool,
}

/// A statement and what it writes.
type Effect = (String, Vec<String>);

pub struct Generator {
    random: Rng,
    /// The bounds of a cell's number, and the limit of the tally.
    low: i32,
    high: i32,
    limit: i32,
    /// The methods so far, with their classes. A method calls only earlier ones.
    callable: Vec<(&'static str, Method)>,
    locals: u32,
}

pub fn texts<const N: usize>(items: [&str; N]) -> Vec<String> {
    items.map(String::from).into()
}

impl Generator {
    pub fn program(seed: u64) -> Program {
        let mut random = Rng::with_seed(seed);
        let low = random.i32(0..=1);
        let (high, limit) = (low + random.i32(1..=2), random.i32(1..=2));
        let mut generator = Generator { random, low, high, limit, callable: Vec::new(), locals: 0 };
        let (tally, config, cell) = (generator.tally(), generator.config(), generator.cell());
        let [listener, probe] = generator.listeners();
        let (wide, holder) = (generator.wide(&cell), generator.holder());
        let (ticket, walk) = (generator.ticket(), generator.walk());
        let mut classes = vec![tally, config, cell, wide, listener, probe, holder, ticket, walk, generator.main()];
        let values = if seed % 3 == 2 { super::ledger::add_to(&mut classes, &mut generator.random) } else { "" };
        let ints = if seed.is_multiple_of(2) { IntMode::Java } else { IntMode::Checked };
        Program { classes, ints, dialect: if seed % 4 < 2 { Dialect::Key } else { Dialect::OpenJml }, values }
    }

    fn one<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.random.usize(..options.len())].clone()
    }

    fn local(&mut self) -> String {
        self.locals += 1;
        format!("v{}", self.locals)
    }

    /// Puts the program's numbers in place of their names.
    fn filled(&self, text: &str) -> String {
        let numbers = [self.low, self.high, self.high - self.low, self.high + 1, self.limit].map(|it| it.to_string());
        let names = ["LOW", "HIGH", "WIDTH", "SLOTS", "LIMIT"].into_iter().zip(numbers.iter().map(String::as_str));
        renamed(text, &names.collect_vec())
    }

    fn all_filled(&self, items: &[&str]) -> Vec<String> {
        items.iter().map(|item| self.filled(item)).collect()
    }

    /// A statement without a call. `c` stands for a cell, and `t` for a new local.
    fn plain(&mut self, scope: &Scope) -> Effect {
        let mut options: Vec<(&str, &[&str])> = vec![
            ("assert Tally.total >= 0 && Tally.total <= LIMIT;", &[]),
            ("{ int t = Tally.total; assert Config.size / Config.parts > 0 && t == Tally.total; }", &[]),
            ("if (k >= 0 && k <= 1) { assert k * 1073741824 >= 0; }", &[]),
            ("if (k >= 0 && k < 2) { int t = Config.TABLE[k]; }", &[]),
            ("if (Tally.total < LIMIT) { Tally.total++; }", &["Tally.total"]),
            ("{ Tally.total = -1; Tally.mend(); }", &["Tally.total"]),
        ];
        let on_cells: [(&str, &[&str]); 10] = [
            ("{ /*@ assert LOW <= c.n && c.n <= c.cap; @*/ }", &[]),
            ("{ int t = c.slots[c.n] / (c.n + 1 - LOW); }", &[]),
            ("if (c.n < c.cap) { c.n++; }", &["c.n"]),
            ("if (c.n > LOW) { c.n--; }", &["c.n"]),
            ("if (k >= LOW && k <= HIGH) { c.n = k; }", &["c.n"]),
            (
                "try { c.n = -1; c.slots[k] = 1; } catch (ArrayIndexOutOfBoundsException t) { } finally { c.n = HIGH; }",
                &["c.n", "c.slots[*]"],
            ),
            ("c.slots[c.n] = k;", &["c.slots[*]"]),
            (
                "/*@ loop_invariant 0 <= t && t <= c.slots.length; assignable c.slots[*]; decreases c.slots.length - t; @*/ for (int t = 0; t < c.slots.length; t++) { c.slots[t] = t; }",
                &["c.slots[*]"],
            ),
            (
                "/*@ loop_invariant 0 <= t && t <= SLOTS; assignable \\nothing; decreases SLOTS - t; @*/ for (int t = 0; t < SLOTS; t++) { if (t == k && t >= LOW) { c.n = t; break; } }",
                &["c.n"],
            ),
            ("if (c instanceof Wide) { assert ((Wide) c).extra > 0; }", &[]),
        ];
        let cell = if scope.cells.is_empty() { "" } else { self.one(&scope.cells) };
        options.extend(on_cells.into_iter().filter(|_| !cell.is_empty()));
        if scope.class == "Cell" && cell == "this" {
            options.extend([("{ c.n = HIGH + 1; c.mend(); }", &["c.n"][..]); 2]);
        }
        options.retain(|(_, writes)| writes.is_empty() || !scope.is_pure);
        let ((text, writes), local) = (self.one(&options), self.local());
        let placed = |text: &str| self.filled(&renamed(text, &[("c", cell), ("t", &local)]));
        (placed(text), writes.iter().map(|location| placed(location)).collect())
    }

    fn can_call(scope: &Scope, class: &str, method: &Method) -> bool {
        let has = |ty: &str| match ty {
            "Cell" | "Wide" => !scope.cells.is_empty(),
            "Listener" => scope.has_listener,
            "Holder" => scope.class == "Main",
            _ => true,
        };
        (method.kind == Kind::Static || has(class))
            && method.parameters.iter().all(|(ty, _)| has(ty))
            && (!method.is_private || scope.class == class)
            && (method.frame.is_empty() || !scope.is_pure)
    }

    /// A call under its precondition, with an assertion of its postcondition and of what its frame spares.
    fn call(&mut self, scope: &Scope, class: &'static str, method: &Method) -> Effect {
        let [cell, other, bystander] =
            [(); 3].map(|()| if scope.cells.is_empty() { "" } else { self.one(&scope.cells) });
        let (number, result) = (self.local(), self.local());
        let receiver = match class {
            _ if method.kind == Kind::Static => class,
            "Holder" => "h",
            _ => cell,
        };
        let names = [("this", receiver), ("o", other), ("k", &number), ("\\result", &result)];
        let here = |clause: &String| renamed(clause, &names);
        let is_java = |clause: &&String| !clause.contains("\\invariant_for") && !clause.contains("\\fresh");
        let frame = method.frame.iter().map(here).collect_vec();
        let mut promises = method.ensures.iter().filter(is_java).map(here).collect_vec();
        if !bystander.is_empty() && !frame.iter().any(|location| location.ends_with(".n")) {
            promises.push(format!("{bystander}.n == \\old({bystander}.n)"));
        }
        if !frame.contains(&"Tally.total".into()) {
            promises.push("Tally.total == \\old(Tally.total)".into());
        }
        let mut olds = String::new();
        let promise = replace_calls(&promises.join(" && "), "old", |value| {
            let local = self.local();
            olds += &format!("int {local} = {value}; ");
            local
        });
        let keep = method.result.as_ref().map(|(ty, _)| format!("{ty} {result} = ")).unwrap_or_default();
        let arguments = renamed(&method.parameters.iter().map(|(_, name)| name).join(", "), &names);
        let assertion = if promise.is_empty() { promise } else { format!(" assert {promise};") };
        let mut text = format!("{olds}{keep}{receiver}.{}({arguments});{assertion}", method.name);
        if method.refuses.is_some() {
            text = format!("try {{ {text} }} catch ({REFUSAL} {}) {{ }}", self.local());
        }
        let guard = method.requires.iter().filter(is_java).map(here).join(" && ");
        if !guard.is_empty() {
            text = format!("if ({guard}) {{ {text} }}");
        }
        (format!("{{ int {number} = {}; {text} }}", self.one(&["k", "k", "k", "0", "1"])), frame)
    }

    fn statement(&mut self, scope: &Scope) -> Effect {
        let callees = self.callable.iter().filter(|(class, method)| Self::can_call(scope, class, method));
        let callees = callees.cloned().collect_vec();
        if callees.is_empty() || self.random.u8(..3) > 0 {
            return self.plain(scope);
        }
        let (class, method) = self.one(&callees);
        self.call(scope, class, &method)
    }

    /// Adds statements, and what they write.
    fn extend(&mut self, method: &mut Method, scope: &Scope, count: usize) {
        for _ in 0..count {
            let (text, writes) = self.statement(scope);
            method.body.push(text);
            method.frame = method.frame.iter().cloned().chain(writes).unique().collect();
        }
    }

    /// Gives a method its contract, or else a test of its precondition, unless its callers are all known.
    fn finish(&mut self, class: &'static str, mut method: Method) -> Method {
        let needs_contract = method.requires.iter().any(|clause| clause.contains('\\'));
        method.has_contract = needs_contract || self.random.bool();
        if !method.has_contract && !method.is_private && !method.requires.is_empty() {
            let value = if method.result.is_some() { " 0" } else { "" };
            method.body.insert(0, format!("if (!({})) {{ return{value}; }}", method.requires.join(" && ")));
        }
        self.callable.push((class, method.clone()));
        method
    }

    /// A helper that brings a field back within its bounds.
    fn mender(&mut self, kind: Kind, field: &str, low: &str, high: &str) -> Method {
        Method {
            kind,
            name: "mend".into(),
            is_private: kind == Kind::Instance,
            is_helper: true,
            has_contract: self.random.bool(),
            ensures: vec![self.filled(&format!("{low} <= {field} && {field} <= {high}"))],
            frame: texts([field]),
            body: vec![self.filled(&format!("if ({field} < {low} || {field} > {high}) {{ {field} = {high}; }}"))],
            ..Method::default()
        }
    }

    fn tally(&mut self) -> Class {
        let common = Method { kind: Kind::Static, parameters: vec![("int", "k")], ..Method::default() };
        let add = Method {
            name: "add".into(),
            requires: self.all_filled(&["k >= 0 && k <= LIMIT - Tally.total"]),
            ensures: texts(["Tally.total == \\old(Tally.total) + k"]),
            frame: texts(["Tally.total"]),
            body: texts(["Tally.total += k;"]),
            ..common.clone()
        };
        let twice = Method {
            name: "twice".into(),
            has_contract: true,
            requires: texts(["k >= 0 && k <= 2"]),
            ensures: texts(["\\result == 2 * k"]),
            measure: Some("k".into()),
            result: Some(("int", "k == 0 ? 0 : Tally.twice(k - 1) + 2".into())),
            ..common
        };
        self.callable.push(("Tally", twice.clone()));
        Class {
            name: "Tally",
            fields: texts(["static int total;", "static /*@ nullable @*/ Cell last;"]),
            static_invariants: self.all_filled(&["0 <= Tally.total && Tally.total <= LIMIT"]),
            static_block: vec![format!("Tally.total = {};", self.random.i32(0..=1))],
            methods: vec![self.mender(Kind::Static, "Tally.total", "0", "LIMIT"), twice, self.finish("Tally", add)],
            ..Class::default()
        }
    }

    fn config(&mut self) -> Class {
        Class {
            name: "Config",
            fields: texts(["static int parts = 1;", "static int size;", "static final int[] TABLE = new int[2];"]),
            static_invariants: texts(["Config.parts == 1 && Config.size > 0"]),
            static_block: texts(["Config.size = 1 / Config.parts;"]),
            ..Class::default()
        }
    }

    fn cell_method(&mut self, name: String) -> Method {
        let mut method =
            Method { name, parameters: vec![("int", "k")], is_private: self.random.u8(..5) == 0, ..Method::default() };
        let mut scope = Scope { cells: vec!["this"], class: "Cell", ..Scope::default() };
        // The precondition, the last statement, what it writes, the postcondition and the result.
        let (requires, last, writes, ensures, result): (_, _, &[&str], _, _) = match self.random.u8(..7) {
            0 => ("k >= 0 && k <= WIDTH", "this.n = LOW + k;", &["this.n"], "this.n == LOW + k", ""),
            1 => ("this.n < this.cap", "this.n++;", &["this.n"], "this.n == \\old(this.n) + 1", ""),
            2 => ("", "", &[], "\\result >= LOW && \\result <= HIGH", "this.n"),
            3 => ("k > 0", "", &[], "\\result >= 0", "this.n / k"),
            4 => (
                "o != this && o.n > LOW && this.n < HIGH",
                "{ o.n--; this.n++; }",
                &["this.n", "o.n"],
                "o.n == \\old(o.n) - 1 && this.n == \\old(this.n) + 1",
                "",
            ),
            5 => ("", "l.on(this, k);", &[], "", ""),
            _ => {
                method.refuses = Some("k > 1".into());
                ("", "if (k > 1) { throw new IllegalStateException(); }", &[], "k <= 1", "")
            }
        };
        let some = |text: &str| Vec::from_iter((!text.is_empty()).then(|| self.filled(text)));
        (method.requires, method.ensures, method.frame) = (some(requires), some(ensures), self.all_filled(writes));
        let last = some(last);
        method.result = (!result.is_empty()).then(|| ("int", result.into()));
        if writes.contains(&"o.n") || self.random.u8(..4) == 0 {
            method.parameters.push(("Cell", "o"));
            method.requires.push("\\invariant_for(o)".into());
            method.ensures.push("\\invariant_for(o)".into());
            scope.cells.push("o");
        }
        if last.iter().any(|text| text.starts_with("l.on")) {
            method.parameters.push(("Listener", "l"));
            scope.has_listener = true;
        }
        scope.is_pure = ensures.contains("\\old");
        let count = self.random.usize(0..=2);
        self.extend(&mut method, &scope, count);
        method.body.extend(last);
        self.finish("Cell", method)
    }

    fn constructor(&mut self, name: &str, opening: &[&str], body: &[&str]) -> Method {
        Method {
            kind: Kind::Constructor,
            name: name.into(),
            parameters: vec![("int", "k")],
            has_contract: true,
            requires: self.all_filled(&["k >= 0 && k <= WIDTH"]),
            ensures: self.all_filled(&["this.n == LOW + k"]),
            opening: self.all_filled(opening),
            body: self.all_filled(body),
            ..Method::default()
        }
    }

    fn cell(&mut self) -> Class {
        let mut first =
            self.constructor("Cell", &["this.cap = HIGH;"], &["this.slots = new int[SLOTS];", "this.n = LOW + k;"]);
        if self.random.bool() {
            first.has_contract = false;
            first.body.insert(0, self.filled("if (k < 0 || k > WIDTH) { k = 0; }"));
        }
        let chained = Method {
            parameters: Vec::new(),
            has_contract: self.random.bool(),
            requires: Vec::new(),
            ensures: self.all_filled(&["this.n == HIGH"]),
            is_private: true,
            ..self.constructor("Cell", &["this(WIDTH);"], &[])
        };
        let factory = Method {
            kind: Kind::Static,
            name: "full".into(),
            has_contract: self.random.bool(),
            ensures: texts(["\\fresh(\\result) && \\invariant_for(\\result)"]),
            result: Some(("Cell", "new Cell()".into())),
            ..Method::default()
        };
        let mut methods = vec![first, chained, factory, self.mender(Kind::Instance, "this.n", "LOW", "HIGH")];
        methods.extend((0..3).map(|number| self.cell_method(format!("m{number}"))));
        methods.push(Method { name: "ping".into(), has_contract: self.random.bool(), ..Method::default() });
        Class {
            name: "Cell",
            fields: texts(["int n;", "final int cap;", "int[] slots;"]),
            non_null: vec!["slots"],
            invariants: self.all_filled(&[
                "LOW <= this.n && this.n <= this.cap",
                "this.cap == HIGH",
                "this.slots.length == SLOTS",
            ]),
            methods,
            ..Class::default()
        }
    }

    fn wide(&mut self, cell: &Class) -> Class {
        let mut methods = vec![self.constructor("Wide", &["super(k);"], &["this.extra += k;"])];
        let overridable = cell.methods.iter().filter(|method| method.name.starts_with('m') && !method.is_private);
        for inherited in overridable.take(self.random.usize(1..=2)) {
            let call =
                format!("super.{}({})", inherited.name, inherited.parameters.iter().map(|(_, name)| name).join(", "));
            let mut method =
                Method { has_contract: false, body: texts(["assert 6 / this.extra >= 0;"]), ..inherited.clone() };
            method.body.push(self.plain(&Scope { cells: vec!["this"], is_pure: true, ..Scope::default() }).0);
            match &mut method.result {
                Some((_, value)) => *value = call,
                None => method.body.push(call + ";"),
            }
            methods.push(method);
        }
        let body = texts(["{ int share = 6 / this.extra; }"]);
        methods.push(Method { name: "ping".into(), body, ..Method::default() });
        Class {
            name: "Wide",
            parent: Some("Cell"),
            fields: texts(["int extra = 1;"]),
            invariants: texts(["this.extra > 0"]),
            methods,
            ..Class::default()
        }
    }

    fn listeners(&mut self) -> [Class; 2] {
        let declared = Method {
            name: "on".into(),
            parameters: vec![("Cell", "o"), ("int", "k")],
            has_contract: true,
            requires: texts(["\\invariant_for(o)"]),
            ..Method::default()
        };
        let mut own =
            Method { has_contract: false, body: self.all_filled(&["assert o.n >= LOW;"]), ..declared.clone() };
        self.extend(&mut own, &Scope { cells: vec!["o"], is_pure: true, ..Scope::default() }, 1);
        [
            Class { name: "Listener", is_interface: true, methods: vec![declared], ..Class::default() },
            Class { name: "Probe", parent: Some("Listener"), methods: vec![own], ..Class::default() },
        ]
    }

    fn holder(&mut self) -> Class {
        let constructor = Method {
            parameters: vec![("Cell", "o")],
            requires: texts(["\\invariant_for(o)"]),
            ensures: texts(["this.cell == o"]),
            ..self.constructor("Holder", &[], &["this.cell = o;", "this.seen = o.n;"])
        };
        let mut method = Method {
            name: "look".into(),
            parameters: vec![("int", "k")],
            ensures: texts(["this.seen == this.cell.n"]),
            frame: texts(["this.seen"]),
            ..Method::default()
        };
        self.extend(&mut method, &Scope { cells: vec!["this.cell"], class: "Holder", ..Scope::default() }, 1);
        method.body.push("this.seen = this.cell.n;".into());
        Class {
            name: "Holder",
            fields: texts(["Cell cell;", "int seen;"]),
            non_null: vec!["cell"],
            invariants: self.all_filled(&["\\invariant_for(this.cell)", "this.seen >= LOW"]),
            methods: vec![constructor, self.finish("Holder", method)],
            ..Class::default()
        }
    }

    fn ticket(&mut self) -> Class {
        let body = ["if (k > 1) { throw new IllegalStateException(); }", "Tally.total = -1;", "Tally.total = LIMIT;"];
        let constructor = Method {
            has_contract: self.random.bool(),
            requires: Vec::new(),
            ensures: texts(["k <= 1"]),
            refuses: Some("k > 1".into()),
            frame: texts(["Tally.total"]),
            ..self.constructor("Ticket", &[], &body)
        };
        Class { name: "Ticket", methods: vec![constructor], ..Class::default() }
    }

    fn walk(&mut self) -> Class {
        let repeated = self.one(&[
            "for (int i = 0; i < a.length; i++) { a[i] = i; }",
            "for (int i = 1; i < a.length; i++) { a[i] = a[i - 1]; }",
            "for (int i = a.length - 1; i >= 0; i--) { a[i] = 6 / (i + 1); }",
            "for (int i = 0, j = a.length - 1; i < j; i++, j--) { a[i] = a[j]; }",
            "{ int i = 0; while (i < a.length && a[i] == 0) { i++; } if (i > 0) { a[i - 1] = 1; } }",
        ]);
        let recursive = self.one(&[
            "if (k > 0) { if (Tally.total < LIMIT) { Tally.total++; } Walk.down(k - 1); }",
            "if (k > 0) { Walk.down(k - 1); Tally.total = LIMIT / k; }",
        ]);
        let method = |name: &str, parameter, text: &str| Method {
            kind: Kind::Static,
            name: name.into(),
            parameters: vec![parameter],
            body: vec![self.filled(text)],
            ..Method::default()
        };
        let methods = vec![method("along", ("int[]", "a"), repeated), method("down", ("int", "k"), recursive)];
        Class { name: "Walk", methods, ..Class::default() }
    }

    fn main(&mut self) -> Class {
        let scope = Scope { cells: vec!["a", "o"], class: "Main", has_listener: true, is_pure: false };
        let callees = self.callable.iter().filter(|(class, method)| Self::can_call(&scope, class, method));
        let mut callees = callees.cloned().collect_vec();
        self.random.shuffle(&mut callees);
        let mut main = Method {
            kind: Kind::Static,
            name: "main".into(),
            parameters: vec![("String[]", "arguments")],
            frame: texts(["\\everything"]),
            ..Method::default()
        };
        let mut methods = Vec::new();
        for number in 0..SCENES {
            let first = self.one(&["new Cell(k == 1 ? 1 : 0)", "new Wide(k == 0 ? 0 : 1)", "Cell.full()"]);
            let second = self.one(&["a", "k == 1 ? a : new Cell(1)", "new Wide(0)", "Cell.full()"]);
            let mut scene = Method {
                name: format!("scene{number}"),
                parameters: vec![("int", "k")],
                is_private: true,
                has_contract: self.random.bool(),
                requires: texts(["k >= 0"]),
                opening: vec![format!(
                    "Cell a = {first}, o = {second}; Holder h = new Holder(o); Listener l = new Probe();"
                )],
                body: vec![self.plain(&scope).0],
                ..main.clone()
            };
            for (class, method) in callees.iter().skip(number).step_by(SCENES) {
                scene.body.push(self.call(&scope, class, method).0);
            }
            self.random.shuffle(&mut scene.body);
            methods.push(scene);
        }
        let play = (0..SCENES).map(|number| {
            format!(
                "if (arguments.length < {}) {{ scene{number}(arguments.length - {}); }}",
                (number + 1) * INPUTS,
                number * INPUTS
            )
        });
        main.opening = vec![play.format(" else ").to_string()];
        main.body = texts([
            "Walk.along(new int[arguments.length]);",
            "Walk.down(arguments.length);",
            "try { new Ticket(arguments.length); } catch (IllegalStateException e) { }",
            "Tally.twice(1);",
        ]);
        methods.push(main);
        Class { name: "Main", methods, ..Class::default() }
    }
}
