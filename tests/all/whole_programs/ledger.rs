//! A class whose state is a `double`, a list, a map and a builder, for some of the programs.

use super::generator::texts;
use super::program::{Class, Kind, Method};
use fastrand::Rng;

const VALUES: &str = "record Sale(int count, double price) { double total() { return count * price; } }
enum Rate { LOW(0.25), HIGH(0.5); final double share; Rate(double share) { this.share = share; } }";

/// The precondition, the body, the postcondition and the frame of a method with an `int k`.
const OPERATIONS: [[&str; 4]; 9] = [
    [
        "k >= 0 && this.balance <= 2",
        "this.balance = this.balance + (k > 1 ? 1 : 0.5);",
        "this.balance > \\old(this.balance)",
        "this.balance",
    ],
    ["k > 0 && k <= this.balance", "this.balance = this.balance - k;", "this.balance <= 2", "this.balance"],
    [
        "k >= 0",
        "this.balance = this.balance * (k > 1 ? Rate.LOW : Rate.HIGH).share;",
        "this.balance <= \\old(this.balance)",
        "this.balance",
    ],
    ["k > 0 && k <= 2", "{ double t = new Sale(k, 0.5).total(); assert 1 / t <= 2 && (int) t < 2; }", "true", ""],
    ["this.items.size() < 2", "this.items.add(k);", "this.items.contains(k)", "this.items.*"],
    ["k >= 0 && k < this.items.size()", "{ int t = this.items.remove(k); }", "this.items.size() < 2", "this.items.*"],
    ["k >= 0 && k <= 2", "this.stock.put(k, 1);", "this.stock.get(k) == 1", "this.stock.*"],
    [
        "this.stock.containsKey(k)",
        "{ Integer t = this.stock.remove(k); assert t > 0 || t <= 0; }",
        "!this.stock.containsKey(k)",
        "this.stock.*",
    ],
    ["k >= 0 && k <= this.log.length()", "this.log.insert(k, 'x');", "this.log.charAt(k) == 'x'", "this.log.*"],
];

/// Adds the class, and a scene for it to `Main`, which is the last class. Gives the records and enums that it needs.
pub fn add_to(classes: &mut Vec<Class>, random: &mut Rng) -> &'static str {
    let constructor = Method {
        kind: Kind::Constructor,
        name: "Ledger".into(),
        has_contract: true,
        ensures: texts(["\\fresh(this.items) && \\fresh(this.stock) && \\fresh(this.log)"]),
        body: texts(["this.balance = 1;"]),
        ..Method::default()
    };
    let (mut methods, mut calls) = (vec![constructor], Vec::new());
    for number in 0..4 {
        let [requires, body, ensures, frame] = OPERATIONS[random.usize(..OPERATIONS.len())];
        calls.push(format!("if ({}) {{ book.op{number}(k); }}", requires.replace("this.", "book.")));
        methods.push(Method {
            name: format!("op{number}"),
            parameters: vec![("int", "k")],
            has_contract: true,
            requires: texts([requires]),
            ensures: texts([ensures]),
            frame: Vec::from_iter((!frame.is_empty()).then(|| frame.into())),
            body: texts([body]),
            ..Method::default()
        });
    }
    let main = classes.last_mut().unwrap().methods.last_mut().unwrap();
    main.opening.push("Ledger book = new Ledger(); int k = arguments.length - 1;".into());
    main.body.splice(0..0, calls);
    let fields = [
        "double balance;",
        "final List<Integer> items = new ArrayList<>();",
        "final Map<Integer, Integer> stock = new HashMap<>();",
        "final StringBuilder log = new StringBuilder();",
    ];
    classes.push(Class {
        name: "Ledger",
        fields: texts(fields),
        non_null: vec!["items", "stock", "log"],
        invariants: texts(["0 <= this.balance && this.balance <= 3", "this.items.size() <= 2"]),
        methods,
        ..Class::default()
    });
    VALUES
}
