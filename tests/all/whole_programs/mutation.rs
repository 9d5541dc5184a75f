//! Small changes to a program, which leave it Java and may well leave it wrong.

use super::program::{Kind, Method, Program};
use fastrand::Rng;
use itertools::Itertools;

/// A piece of a statement or a clause, and what may take its place.
const SLIPS: [(&str, &str); 20] = [
    (" < ", " <= "),
    (" < ", " > "),
    (" <= ", " < "),
    (" > ", " >= "),
    (" > ", " < "),
    (" >= ", " > "),
    (" == ", " != "),
    (" != ", " == "),
    (" && ", " || "),
    (" + ", " - "),
    (" - ", " + "),
    ("++", "--"),
    ("--", "++"),
    ("if (", "if (true || "),
    (" 0", " -1"),
    (" 1", " 0"),
    (" 1", " 2"),
    (" 2", " 3"),
    ("(k", "(k - 1"),
    ("new Holder(o)", "new Holder(null)"),
];

/// Statements to plant, each in one of the methods whose names start so, of a class. `static` is the class's static
/// block, and `invariant` its invariant.
const HAZARDS: [&[(&str, &str, &str)]; 29] = [
    &[("Main", "scene", "o.n = -1;")],
    &[("Main", "scene", "Tally.total = -1;")],
    &[("Main", "scene", "Config.parts = 0;")],
    &[("Main", "scene", "h.cell = null;")],
    &[("Main", "scene", "a.slots = new int[0];")],
    &[("Holder", "look", "this.cell.n--;")],
    &[("Holder", "invariant", "this.seen == this.cell.n")],
    &[("Wide", "invariant", "this.n < this.cap")],
    &[("Wide", "m", "this.extra = 0;")],
    &[("Wide", "m", "k = -1;")],
    &[("Wide", "m", "Tally.total = 0;")],
    &[("Probe", "on", "o.n = o.cap;")],
    &[("Probe", "on", "o.slots = null;")],
    &[("Cell", "m", "{ int kept = this.n; this.n = -1; new Probe().on(this, k); this.n = kept; }")],
    &[("Cell", "m", "{ int kept = Tally.total; Tally.total = -1; Tally.twice(0); Tally.total = kept; }")],
    &[(
        "Cell",
        "m",
        "{ int kept = this.n; this.n = -1; if (k > 1) { throw new IllegalStateException(); } this.n = kept; }",
    )],
    &[("Ticket", "Ticket", "Tally.total = -1;")],
    &[("Cell", "Cell", "this.ping();")],
    &[("Wide", "Wide", "super.ping();"), ("Cell", "ping", "this.slots[this.n] = 0;")],
    &[("Cell", "Cell", "new Probe().on(this, 0);")],
    &[
        ("Cell", "Cell", "Tally.last = this;"),
        ("Main", "scene", "if (Tally.last != null) { new Holder(Tally.last).look(k); }"),
    ],
    &[("Config", "static", "Tally.total = 0;")],
    &[("Config", "static", "Tally.mend();"), ("Tally", "mend", "Tally.total = 0;")],
    &[("Config", "static", "Config.size = 1 / Tally.total;")],
    &[("Config", "static", "Tally.twice(1);"), ("Tally", "twice", "assert Config.size > 0;")],
    &[("Config", "static", "Tally.twice(1);")],
    &[("Config", "static", "Config.size = Tally.total + 1;"), ("Tally", "static", "Tally.total = 1 / Config.size;")],
    &[
        ("Tally", "static", "Tally.add(0);"),
        ("Tally", "static", "{ Tally.total = -1; Tally.twice(0); Tally.total = 0; }"),
    ],
    &[("Tally", "static", "Tally.last = new Wide(0);"), ("Wide", "Wide", "assert Config.size > 0;")],
];

pub fn mutant(program: &Program, random: &mut Rng) -> Program {
    let mut mutant = program.clone();
    while mutant.with_jml() == program.with_jml() {
        match random.u8(..12) {
            0..4 => slip(&mut mutant, random),
            4..6 => rearrange(&mut mutant, random),
            6 => drop_clause(&mut mutant, random),
            7 => {
                unspecify(&mut mutant, random);
                slip(&mut mutant, random);
            }
            _ => plant(&mut mutant, random),
        }
    }
    mutant
}

/// Takes a method's contract away, or its invariants.
fn unspecify(program: &mut Program, random: &mut Rng) {
    let specified = methods(program).into_iter().filter(|method| method.has_contract);
    let method = random.choice(specified.collect_vec()).unwrap();
    if method.kind != Kind::Instance && random.bool() {
        method.is_helper ^= true;
    } else {
        method.has_contract = false;
    }
}

fn methods(program: &mut Program) -> Vec<&mut Method> {
    program.classes.iter_mut().flat_map(|class| &mut class.methods).collect()
}

fn slip(program: &mut Program, random: &mut Rng) {
    let mut texts = Vec::new();
    for class in &mut program.classes {
        texts.extend(class.invariants.iter_mut().chain(&mut class.static_invariants));
        texts.extend(class.fields.iter_mut().chain(&mut class.static_block));
        for Method { has_contract, requires, ensures, opening, body, result, .. } in &mut class.methods {
            texts.extend(requires.iter_mut().chain(ensures).filter(|_| *has_contract));
            texts.extend(opening.iter_mut().chain(body).chain(result.iter_mut().map(|(_, value)| value)));
        }
    }
    let text = random.choice(texts).unwrap();
    // A slip in the first digit of a large number could make it too large for an `int`.
    let fits =
        |at: usize, old: &str| !text[at + old.len()..].starts_with(|c: char| c.is_ascii_digit() && !old.ends_with(' '));
    let places = SLIPS.iter().flat_map(|(old, new)| text.match_indices(old).map(move |(at, _)| (at, *old, *new)));
    if let Some((at, old, new)) = random.choice(places.filter(|(at, old, _)| fits(*at, old)).collect_vec()) {
        text.replace_range(at..at + old.len(), new);
    }
}

/// Drops, repeats or moves a statement.
fn rearrange(program: &mut Program, random: &mut Rng) {
    let with_effect =
        methods(program).into_iter().filter(|method| !method.body.is_empty() && !method.name.starts_with("scene"));
    let body = &mut random.choice(with_effect.collect_vec()).unwrap().body;
    let (at, to) = (random.usize(..body.len()), random.usize(..body.len()));
    match random.u8(..4) {
        0 => body.insert(to, body[at].clone()),
        1 => body.swap(at, to),
        _ => drop(body.remove(at)),
    }
}

fn drop_clause(program: &mut Program, random: &mut Rng) {
    let mut lists = Vec::new();
    for class in &mut program.classes {
        lists.extend([&mut class.invariants, &mut class.static_block]);
        for method in class.methods.iter_mut().filter(|method| method.has_contract) {
            lists.extend([&mut method.requires, &mut method.frame]);
        }
    }
    lists.retain(|list| !list.is_empty());
    let list = random.choice(lists).unwrap();
    list.remove(random.usize(..list.len()));
}

fn plant(program: &mut Program, random: &mut Rng) {
    for (class, place, text) in *random.choice(&HAZARDS).unwrap() {
        let class = program.classes.iter_mut().find(|other| other.name == *class).unwrap();
        let bodies = class
            .methods
            .iter_mut()
            .filter(|method| method.name.starts_with(place) && (*place != "m" || method.name != "mend"));
        let list = match *place {
            "static" => Some(&mut class.static_block),
            "invariant" => Some(&mut class.invariants),
            _ => random.choice(bodies.map(|method| &mut method.body).collect_vec()),
        };
        if let Some(list) = list {
            list.insert(random.usize(..=list.len()), text.to_string());
        }
    }
}
