//! The solver on goals with known answers.

use crate::solver_notation::{read, read_with, term};
use lacuna::kernel::certificate::check;
use lacuna::logic::Term;
use lacuna::solver::{Answer, Budget, Model, Slot, Value, solve};

/// Each goal's expected answer, name and formulas.
pub fn goals() -> Vec<(&'static str, &'static str, Vec<Term>)> {
    let mut goals: Vec<(&str, &str, String)> = Vec::new();
    for line in include_str!("solver_goals.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match line.split_once(' ').unwrap() {
            ("", formulas) => goals.last_mut().unwrap().2.push_str(formulas),
            (expected, name) => goals.push((expected, name, String::new())),
        }
    }
    goals.into_iter().map(|(expected, name, text)| (expected, name, read(&text))).collect()
}

/// The answer in a word and its cost, after checking the certificate or the model.
fn verdict(hypotheses: &[Term], budget: Budget) -> (&'static str, u64) {
    let outcome = solve(hypotheses, budget);
    let word = match &outcome.answer {
        Answer::Unsat(certificate) => check(hypotheses, certificate).map_or("rejected", |_| "valid"),
        Answer::Sat(model) if hypotheses.iter().any(|term| model.value(term) == Some(Value::Bool(false))) => {
            "bad model"
        }
        Answer::Sat(_) => "invalid",
        Answer::Unknown { .. } => "unproved",
    };
    (word, outcome.work)
}

fn model(text: &str) -> Model {
    match solve(&read(text), Budget::DEFAULT).answer {
        Answer::Sat(model) => model,
        other => panic!("{other:?}"),
    }
}

#[test]
fn listed_goals_get_their_answers() {
    let mut wrong = Vec::new();
    for (expected, name, hypotheses) in goals() {
        let start = std::time::Instant::now();
        let (answer, work) = verdict(&hypotheses, Budget::DEFAULT);
        println!("{work:>9} steps {:>7} µs  {answer} {name}", start.elapsed().as_micros());
        wrong.extend((answer != expected).then(|| format!("{expected} {name}: {answer}")));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_core_has_only_what_is_used() {
    let hypotheses = read("(< x y) (= o p) (or c d) (< y z) (d o) (< z x)");
    let Answer::Unsat(certificate) = solve(&hypotheses, Budget::QUICK).answer else { panic!() };
    assert_eq!(check(&hypotheses, &certificate), Ok(vec![0, 3, 5]));
}

/// `start`, then `step` with each number for `#`, then `end`.
fn chain(start: &str, step: &str, count: usize, end: &str) -> Vec<Term> {
    let steps: String = (0..count).map(|index| step.replace('#', &index.to_string()) + " ").collect();
    read(&format!("{start} {steps} {end}"))
}

#[test]
fn merged_paths_do_not_multiply() {
    let all_below: String = (0..30).map(|index| format!("(<= x{index} m)")).collect();
    let one_equal: String = (0..30).map(|index| format!("(= x{index} m)")).collect();
    let goals = [
        ("valid", chain("let m 0", "let m (ite c# (+ m 1) m)", 100, "|- (within 0 m 101)")),
        ("invalid", chain("let m 0", "let m (ite c# (+ m 1) m)", 100, "|- (within 0 m 100)")),
        (
            "valid",
            chain("let m 0", "let m (ite (> x# 0) (ite c# (+ m 1) (+ m 2)) (- m 1))", 40, "|- (within -40 m 81)"),
        ),
        ("valid", chain("let m 0", "let m (ite (> x# 0) (+ m x#) m)", 40, "|- (>= m 0)")),
        ("valid", chain("let m 0", "(within 0 x# 10) let m (ite c# (+ m x#) m)", 40, "|- (within 0 m 361)")),
        (
            "valid",
            chain("let m x0", "let m (ite (> x# m) x# m)", 30, &format!("|- (and {all_below} (or {one_equal}))")),
        ),
        (
            "valid",
            chain(
                "let h1 h",
                "let h1 (ite c# (store h1 o .x (+ (select h1 o .x) 1)) h1)",
                40,
                "|- (within 0 (- (select h1 o .x) (select h o .x)) 41)",
            ),
        ),
    ];
    let answers = goals.each_ref().map(|(_, hypotheses)| verdict(hypotheses, Budget::DEFAULT));
    println!("{answers:?}");
    assert_eq!(answers.map(|answer| answer.0), goals.map(|goal| goal.0));
}

#[test]
fn deep_and_shared_terms_fit_a_small_stack() {
    let run = || {
        let goals = [
            ("valid", chain("let m x", "let m (- (+ m m) m)", 750, "|- (= m x)")),
            ("valid", chain("(= x y) let m x let n y", "let m (g m m) let n (g n n)", 1500, "|- (= m n)")),
            ("valid", chain("let d c", "let d (and (or d c#) (or d (not c#)))", 700, "d |- c")),
            (
                "valid",
                chain(
                    "let h1 h",
                    "(!= o p#) let h1 (store h1 p# .x #)",
                    1500,
                    "|- (= (select h1 o .x) (select h o .x))",
                ),
            ),
            ("invalid", chain("let h1 h", "let h1 (store h1 p# .x #)", 1500, "|- (= (select h1 o .x) 1)")),
            ("valid", chain("let h1 h", "let h1 (store h1 o .x# #)", 1500, "|- (frame (fields o) h h1)")),
            ("valid", chain("(= x 1) let m x", "let m (int (* m m))", 700, "|- (= m 1)")),
        ];
        let answers = goals.each_ref().map(|(_, hypotheses)| verdict(hypotheses, Budget::DEFAULT.times(4)));
        println!("{answers:?}");
        assert_eq!(answers.map(|answer| answer.0), goals.map(|goal| goal.0));
    };
    // Frames are several times larger without optimisation.
    let stack = if cfg!(debug_assertions) { 16 << 20 } else { 1 << 20 };
    std::thread::Builder::new().stack_size(stack).spawn(run).unwrap().join().unwrap();
}

#[test]
fn the_budget_bounds_hopeless_searches() {
    let cubes = read("(> x 0) (> y 0) (= (+ (* x (* x x)) (* y (* y y))) (* z (* z z)))");
    let squares = chain("(> x 1) let m x", "let m (* m m)", 200, "(= m (+ y 1)) (= (% y 7) 3)");
    for hypotheses in [cubes, squares] {
        let (answer, work) = verdict(&hypotheses, Budget::QUICK.times(10));
        assert_eq!(answer, "unproved");
        assert!(work < Budget::QUICK.times(20).steps, "{work}");
        assert_eq!(verdict(&hypotheses, Budget::QUICK.times(10)).1, work);
    }
}

#[test]
fn a_model_describes_objects() {
    let model =
        model("(wf h) (is:A o) (created h o) (= (select h o .x) 7) (!= (select h o .p) null) (= (length a) 2) (> x 2)");
    let Some(Value::Ref(object)) = model.value(&term("o")) else { panic!() };
    assert_eq!(model.tag(object).map(|tag| &**tag), Some("A"));
    assert_eq!(model.created(&term("h"), object), Some(true));
    let is_seven = |cell: &lacuna::solver::Cell| {
        matches!(&cell.slot, Slot::Field(info) if &*info.name == "x") && cell.value == Value::Int(7.into())
    };
    assert!(model.cells(&term("h")).iter().any(|cell| cell.object == object && is_seven(cell)));
    assert_ne!(model.value(&term("(select h o .p)")), Some(Value::Ref(object)));
    assert_eq!(model.value(&term("(+ x (length a) y)")), Some(Value::Int(5.into())));
    assert_eq!(model.value(&term("q")), Some(Value::Ref(0)));
}

#[test]
fn a_model_fills_arrays_to_suit_quantifiers() {
    let model = model(
        "(= (length a) 4) (all i (all j (=> (and (<= 0 i) (< i j) (< j (length a))) (< (read h a i) (read h a j)))))",
    );
    for index in 0..3 {
        let ordered = term(&format!("(< (read h a {index}) (read h a {}))", index + 1));
        assert_eq!(model.value(&ordered), Some(Value::Bool(true)));
    }
}

#[test]
fn a_heap_agrees_with_itself_even_unsimplified() {
    assert_eq!(verdict(&read_with("|- (agree h h o f)", Term::raw), Budget::QUICK).0, "valid");
}
