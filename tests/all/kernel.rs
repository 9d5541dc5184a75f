//! Each rule of the calculus, with steps that it must accept and near misses that it must reject.

use lacuna::kernel::certificate::Certificate;
use lacuna::kernel::{Lemma, NodeId, Proof, Refusal, Rule, Step};
use lacuna::logic::{Modal, Op, Position, Role, Sequent, Side, Sort, StatementKind, Symbol, Term};
use lacuna::program::Loader;
use lacuna::solver::{Answer, Budget, solve};
use lacuna::strategy::next_step;
use lacuna::syntax::SourceFile;
use lacuna::translation::{Definitions, Environment, IntMode, Obligation, translate};
use std::rc::Rc;

const PROGRAM: &str = "
class A {
    int f;
    /*@ normal_behavior requires_abs R; ensures_abs E; ensures_abs later; def R = x > 0; def E = f == x; @*/
    void set(int x) { f = x; }
    int plain() { return 1; }
    /*@ normal_behavior ensures true; @*/ void callsSet() { set(1); }
    /*@ normal_behavior ensures true; @*/ void callsPlain() { plain(); }
    /*@ normal_behavior ensures true; @*/ void callsItself() { callsItself(); }
    /*@ normal_behavior ensures true; @*/ void callsVirtual(B b) { b.run(); }
    /*@ normal_behavior ensures true; @*/ void bareLoop(int n) { while (n > 0) n--; }
    /*@ normal_behavior ensures true; @*/ void branches(int n) { if (n > 0) f = 1; }
    /*@ normal_behavior ensures true; @*/ void lambda() { Runnable r = () -> {}; }
}
class B { /*@ normal_behavior ensures true; @*/ void run() {} }
class C extends B { void run() { super.run(); } }
";

pub fn load(text: &str, mode: IntMode) -> (Environment, Definitions) {
    let loaded = Loader::default().load(&[SourceFile { name: "A.java".into(), text: text.into() }]);
    translate(loaded.program.unwrap_or_else(|| panic!("{:#?}", loaded.diagnostics)), mode)
}

pub fn obligation(environment: &Environment, id: &str) -> Obligation {
    environment.obligation(environment.duties().iter().find(|duty| &*duty.id == id).unwrap()).unwrap()
}

fn proof_of(left: &[Term], right: &[Term]) -> Proof {
    let sequent = Sequent { left: left.into(), right: right.into() };
    let root =
        Obligation { id: "test".into(), method: "".into(), sequent, measure: vec![], frame: Term::no_locations() };
    Proof::new(&load("", IntMode::Math).0, root)
}

fn constant(name: &str, index: u32, sort: Sort) -> Term {
    Term::apply(&Symbol::simple(name, Role::Constant, sort).constant(index), &[])
}

fn positive(term: &Term) -> Term {
    term.binary(Op::Greater, &Term::integer(0))
}

const LEFT: Position = Position { side: Side::Left, index: 0 };
const RIGHT: Position = Position { side: Side::Right, index: 0 };

/// The rule's name and its premises.
fn infer(left: &[Term], right: &[Term], step: Step) -> Result<String, Refusal> {
    let mut proof = proof_of(left, right);
    let goals = proof.apply(Proof::ROOT, step, None)?;
    let premises =
        goals.iter().map(|goal| format!("{:?} => {:?}", proof[*goal].sequent.left, proof[*goal].sequent.right));
    Ok(format!("{}: {}", proof[Proof::ROOT].applied.as_ref().unwrap().name, premises.collect::<Vec<_>>().join("; ")))
}

#[test]
fn connectives_follow_their_schemas() {
    let [a, b, c] = ["a", "b", "c"].map(|name| constant(name, 0, Sort::Bool));
    let all = Term::bind(Op::Forall, "x", Sort::Int, positive);
    let some = Term::bind(Op::Exists, "x", Sort::Int, positive);
    let table = [
        (a.binary(Op::And, &b), Some("andLeft: [a, b] => []"), Some("andRight: [] => [a]; [] => [b]")),
        (a.binary(Op::Or, &b), Some("orLeft: [a] => []; [b] => []"), Some("orRight: [] => [a, b]")),
        (a.implies(&b), Some("impLeft: [] => [a]; [b] => []"), Some("impRight: [a] => [b]")),
        (a.not(), Some("notLeft: [] => [a]"), Some("notRight: [a] => []")),
        (
            a.equals(&b),
            Some("equivLeft: [(And a b)] => []; [(And (Not a) (Not b))] => []"),
            Some("equivRight: [a] => [b]; [b] => [a]"),
        ),
        (
            Term::ite(&a, &b, &c),
            Some("ifThenElseSplit: [b, a] => []; [c, (Not a)] => []"),
            Some("ifThenElseSplit: [a] => [b]; [(Not a)] => [c]"),
        ),
        (all, None, Some("allRight: [] => [(Greater x_1 0)]")),
        (some, Some("exLeft: [(Greater x_1 0)] => []"), None),
        (a, None, None),
        (constant("n", 0, Sort::Int).equals(&Term::integer(1)), None, None),
    ];
    for (formula, on_left, on_right) in table {
        let formula = [formula];
        assert_eq!(infer(&formula, &[], Rule::Decompose.at(LEFT)).ok().as_deref(), on_left);
        assert_eq!(infer(&[], &formula, Rule::Decompose.at(RIGHT)).ok().as_deref(), on_right);
        assert!(infer(&formula, &[], Rule::Decompose.at(RIGHT)).is_err());
        assert!(infer(&formula, &[], Rule::Decompose.anywhere()).is_err());
    }
}

#[test]
fn close_needs_the_very_formula() {
    let [a, b] = ["a", "b"].map(|name| constant(name, 0, Sort::Bool));
    let closes = |left: &[&Term], right: &[&Term]| {
        let own = |side: &[&Term]| side.iter().map(|formula| (*formula).clone()).collect::<Vec<_>>();
        infer(&own(left), &own(right), Rule::Close.anywhere()).is_ok()
    };
    assert!(closes(&[&a], &[&b, &a]) && closes(&[&Term::falsity()], &[]) && closes(&[], &[&Term::truth()]));
    assert!(!closes(&[&a], &[&b]) && !closes(&[&a], &[&a.not()]) && !closes(&[&a], &[&a.binary(Op::And, &b)]));
    assert!(!closes(&[&Term::truth()], &[&Term::falsity()]) && !closes(&[], &[]));
    assert!(!closes(&[&a], &[&constant("a", 1, Sort::Bool)]));
}

#[test]
fn terms_from_outside_are_checked() {
    let all = [Term::bind(Op::Forall, "x", Sort::Int, positive)];
    let some = [Term::bind(Op::Exists, "x", Sort::Int, positive)];
    let with = |term: Term, at: Position| Rule::Instantiate(term).at(at);
    let n = constant("n", 0, Sort::Int);
    assert!(infer(&all, &[], with(n.clone(), LEFT)).unwrap().ends_with("(Greater n 0)] => []"));
    assert!(infer(&[], &some, with(n.clone(), RIGHT)).unwrap().ends_with("(Greater n 0)]"));
    assert!(infer(&[], &all, with(n.clone(), RIGHT)).is_err());
    assert!(infer(&some, &[], with(n.clone(), LEFT)).is_err());
    // `x_1` is the name that `allRight` would give out next.
    let variable = Term::variable(&Symbol::simple("v", Role::Local, Sort::Int));
    for bad in [constant("x", 1, Sort::Int), Term::raw(Op::Bound(0, Sort::Int), &[]), variable] {
        assert!(infer(&all, &[], with(bad.clone(), LEFT)).is_err());
        assert!(infer(&[], &all, Rule::Cut(positive(&bad)).anywhere()).is_err());
    }
    assert!(infer(&all, &[], with(Term::null(), LEFT)).is_err());
    assert!(infer(&[], &[], Rule::Cut(n.clone()).anywhere()).is_err());
    assert_eq!(
        infer(&[], &[], Rule::Cut(positive(&n)).anywhere()).unwrap(),
        "cut: [(Greater n 0)] => []; [] => [(Greater n 0)]"
    );
}

#[test]
fn induction_assumes_only_what_lies_between_its_start_and_a_new_constant() {
    let (all, n) = ([Term::bind(Op::Forall, "x", Sort::Int, positive)], constant("n", 0, Sort::Int));
    let from = |start: &Term, at: Position| Rule::Induction(start.clone()).at(at);
    let mut proof = proof_of(&[], &all);
    let goals = proof.apply(Proof::ROOT, from(&n, RIGHT), None).unwrap();
    let new = proof[goals[0]].sequent.right[0].arg(0).clone();
    let earlier = Term::bind(Op::Forall, "x", Sort::Int, |x| x.between(&n, &new).implies(&positive(x)));
    let previous = positive(&new.binary(Op::Subtract, &Term::integer(1)));
    let assumed = [vec![new.binary(Op::LessEqual, &n)], vec![n.binary(Op::Less, &new), previous, earlier]];
    let premises = assumed.map(|left| Sequent { left: left.into(), right: [positive(&new)].into() });
    assert_eq!(goals.iter().map(|goal| proof[*goal].sequent.clone()).collect::<Vec<_>>(), premises);

    assert_eq!(new.symbol().unwrap().index, 1);
    for start in [new, Term::null(), Term::raw(Op::Bound(0, Sort::Int), &[])] {
        assert!(infer(&[], &all, from(&start, RIGHT)).is_err());
    }
    assert!(infer(&all, &[], from(&n, LEFT)).is_err());
    for other in
        [Term::bind(Op::Exists, "x", Sort::Int, positive), Term::bind(Op::Forall, "o", Sort::Ref, Term::is_null)]
    {
        assert!(infer(&[], &[other], from(&n, RIGHT)).is_err());
    }
}

#[test]
fn rewriting_needs_an_assumed_equation() {
    let [m, n] = ["m", "n"].map(|name| constant(name, 0, Sort::Int));
    let rewrite = |reversed: bool, at: Position| Rule::ApplyEq { equation: 0, reversed }.at(at);
    let (equation, goal) = ([m.equals(&n)], [positive(&m)]);
    assert_eq!(infer(&equation, &goal, rewrite(false, RIGHT)).unwrap(), "applyEq: [(Equal m n)] => [(Greater n 0)]");
    assert!(infer(&equation, &goal, rewrite(true, RIGHT)).is_err());
    assert!(infer(&equation, &goal, rewrite(false, LEFT)).is_err());
    assert!(infer(&[m.equals(&n).not()], &goal, rewrite(false, RIGHT)).is_err());
    assert!(infer(&[m.binary(Op::Less, &n)], &goal, rewrite(false, RIGHT)).is_err());
    assert!(infer(&[], &[goal[0].clone(), m.equals(&n)], rewrite(false, RIGHT)).is_err());
    assert_eq!(infer(&equation, &goal, Rule::Hide.at(LEFT)).unwrap(), "hide: [] => [(Greater m 0)]");
    assert!(infer(&[], &goal, Rule::Hide.at(LEFT)).is_err());
}

#[test]
fn a_lemma_closes_only_goals_that_hold_its_core() {
    let [m, n] = ["m", "n"].map(|name| constant(name, 0, Sort::Int));
    let large = |term: &Term| term.binary(Op::Greater, &Term::integer(5));
    let hypotheses = [large(&m), positive(&m).not()];
    let Answer::Unsat(certificate) = solve(&hypotheses, Budget::DEFAULT).answer else { panic!("not refuted") };
    assert!(Lemma::certified(&[large(&m), positive(&n).not()], &certificate).is_err());
    assert!(Lemma::certified(&hypotheses, &Certificate::default()).is_err());
    let lemma = Rc::new(Lemma::certified(&hypotheses, &certificate).unwrap());
    let close = |to: Option<&Term>| {
        Rule::Solver(lemma.clone(), Vec::from_iter(to.map(|to| (m.symbol().unwrap().clone(), to.clone())))).anywhere()
    };
    assert!(infer(&[large(&m)], &[positive(&m)], close(None)).is_ok());
    assert!(infer(&[large(&n)], &[positive(&n)], close(Some(&n))).is_ok());
    assert!(infer(&[large(&n)], &[positive(&n)], close(None)).is_err());
    assert!(infer(&[large(&m)], &[positive(&n)], close(Some(&n))).is_err());
    assert!(infer(&[positive(&m)], &[large(&m)], close(None)).is_err());
    assert!(infer(&[large(&m)], &[positive(&m)], close(Some(&Term::null()))).is_err());
}

#[test]
fn a_cut_between_lemmas_drops_only_what_the_second_shows() {
    let m = constant("m", 0, Sort::Int);
    let above = |bound: i64| m.binary(Op::Greater, &Term::integer(bound));
    let lemma = |hypotheses: &[Term]| {
        let Answer::Unsat(certificate) = solve(hypotheses, Budget::DEFAULT).answer else { panic!("not refuted") };
        Lemma::certified(hypotheses, &certificate).unwrap()
    };
    let (old, bridge) = (lemma(&[above(5), above(0).not()]), lemma(&[above(9), above(5).not()]));
    assert_eq!(old.cut(&[above(5)], &bridge).core(), [above(0).not(), above(9)]);
    // Whatever it is told has been shown, what is left is contradictory.
    let formulas = [above(0), above(5), above(9), above(0).not(), above(5).not(), Term::truth(), Term::falsity()];
    for shown in itertools::Itertools::powerset(formulas.into_iter()) {
        for (first, second) in [(&old, &bridge), (&bridge, &old), (&old, &old)] {
            let answer = solve(first.cut(&shown, second).core(), Budget::DEFAULT).answer;
            assert!(matches!(answer, Answer::Unsat(_)), "{shown:?}");
        }
    }
}

/// Executes up to the first statement that `stop` accepts.
fn run_to(environment: &Environment, id: &str, stop: impl Fn(&StatementKind) -> bool) -> (Proof, NodeId) {
    let (mut proof, mut goal) = (Proof::new(environment, obligation(environment, id)), Proof::ROOT);
    while !stop(&Modal::of(&proof[goal].sequent.right[0]).unwrap().code.split().unwrap().0.kind) {
        let step = next_step(&proof, goal).unwrap().unwrap();
        goal = *proof.apply(goal, step, None).unwrap().last().unwrap();
    }
    (proof, goal)
}

#[test]
fn each_statement_takes_only_its_own_rules() {
    use Rule::*;
    let (environment, _) = load(PROGRAM, IntMode::Math);
    let rules = [Execute, IfMerge, UseMethodContract, InlineMethod, LoopInvariant, LoopUnwind, Decompose, Close];
    let is_main = |kind: &StatementKind| !matches!(kind, StatementKind::Check(..));
    let table: [(&str, &[&str]); 9] = [
        ("A.set(int)#0", &["assignField"]),
        ("A.branches(int)#0", &["ifSplit", "ifMerge"]),
        ("A.callsSet()#0", &["useMethodContract", "inlineMethod"]),
        ("A.callsPlain()#0", &["inlineMethod"]),
        ("A.callsItself()#0", &["useMethodContract"]),
        // Inlining it splits on the class of the receiver.
        ("A.callsVirtual(B)#0", &["useMethodContract", "inlineMethod"]),
        ("C.run()#0", &["inlineMethod"]),
        ("A.bareLoop(int)#0", &["loopUnwind"]),
        ("A.lambda()#0", &[]),
    ];
    for (id, expected) in table {
        let (proof, goal) = run_to(&environment, id, is_main);
        let accepted = rules.iter().filter_map(|rule| proof.preview(goal, &rule.clone().at(RIGHT), None).ok());
        assert_eq!(accepted.map(|preview| preview.name).collect::<Vec<_>>(), expected, "{id}");
    }
}

#[test]
fn an_assumed_program_is_not_executed() {
    let (environment, _) = load(PROGRAM, IntMode::Math);
    let program = obligation(&environment, "A.set(int)#0").sequent.right;
    assert!(infer(&[], &program, Rule::Execute.at(RIGHT)).is_ok());
    assert!(infer(&program, &[], Rule::Execute.at(LEFT)).is_err());
    assert!(infer(&[], &[program[0].not()], Rule::Execute.at(RIGHT)).is_err());
    assert!(infer(&[], &[], Rule::Cut(program[0].clone()).anywhere()).is_err());
}

#[test]
fn only_open_goals_take_steps() {
    let mut proof = proof_of(&[], &[constant("a", 0, Sort::Bool).not()]);
    proof.apply(Proof::ROOT, Rule::Decompose.at(RIGHT), None).unwrap();
    assert!(proof.apply(Proof::ROOT, Rule::Decompose.at(RIGHT), None).is_err());
    assert!(proof.apply(99, Rule::Close.anywhere(), None).is_err());
    assert!(!proof.is_closed());
}

fn placeholder(proof: &Proof, name: &str) -> Symbol {
    let formulas = proof[Proof::ROOT].sequent.formulas();
    formulas.flat_map(|(_, formula)| formula.mentioned()).find(|symbol| &*symbol.name == name).unwrap().clone()
}

#[test]
fn a_def_comes_from_the_proofs_own_program() {
    let (environment, definitions) = load(PROGRAM, IntMode::Math);
    let (other, foreign) = load(&PROGRAM.replace("def R = x > 0", "def R = false"), IntMode::Math);
    obligation(&other, "A.set(int)#0");
    let mut proof = Proof::new(&environment, obligation(&environment, "A.set(int)#0"));
    let (defined, undefined) = (placeholder(&proof, "R"), placeholder(&proof, "later"));
    let expand = |symbol: &Symbol| Rule::Expand(symbol.clone()).anywhere();
    assert!(proof.apply(Proof::ROOT, expand(&defined), None).is_err());
    assert!(proof.apply(Proof::ROOT, expand(&defined), Some(&foreign)).is_err());
    assert!(proof.apply(Proof::ROOT, expand(&undefined), Some(&definitions)).is_err());
    assert!(
        proof
            .apply(Proof::ROOT, Rule::UseAxiom(defined.clone(), "definition".into()).anywhere(), Some(&definitions))
            .is_err()
    );
    let goals = proof.apply(Proof::ROOT, expand(&defined), Some(&definitions)).unwrap();
    assert_eq!(proof[Proof::ROOT].applied.as_ref().unwrap().name, "expand_def_R");
    assert!(!proof[goals[0]].is_abstract);
}

#[test]
fn steps_are_grafted_only_on_their_goal_and_with_their_basis() {
    let (environment, definitions) = load(PROGRAM, IntMode::Math);
    let blank = |id: &str| Proof::new(&environment, obligation(&environment, id));
    let mut proof = blank("A.set(int)#0");
    let expand = Rule::Expand(placeholder(&proof, "R"));
    let below = proof.apply(Proof::ROOT, expand.anywhere(), Some(&definitions)).unwrap()[0];
    let with = |name: &str, old: &str, new: &str| {
        let (_, other) = load(&PROGRAM.replace(old, new), IntMode::Math);
        let (id, _) = other.program().placeholders().find(|(_, own)| &*own.name == name).unwrap();
        definitions.with([&other.alternative(id).unwrap()]).unwrap()
    };
    let (unused, used) = (with("E", "f == x", "f > x"), with("R", "x > 0", "x > 1"));
    assert!(proof.stands_with(&unused) && !proof.stands_with(&used));
    assert!(!proof.stands_with(&load(PROGRAM, IntMode::Math).1));

    let (steps, mut same) = (proof.subproof(Proof::ROOT), blank("A.set(int)#0"));
    assert!(same.graft(Proof::ROOT, &steps, &used).is_err() && same.steps().count() == 0);
    assert!(same.graft(Proof::ROOT, &proof.subproof(below), &unused).is_err());
    assert!(same.graft(7, &steps, &unused).is_err());
    assert!(blank("A.callsSet()#0").graft(Proof::ROOT, &steps, &unused).is_err());
    assert!(same.graft(Proof::ROOT, &steps, &unused).is_ok() && same.steps().count() == 1);
    assert!(same.graft(Proof::ROOT, &steps, &unused).is_err());
}

#[test]
fn a_step_carries_over_only_with_its_basis() {
    let steps_left = |id: &str, rule: &dyn Fn(&Proof) -> Rule, old: &str, new: &str, mode: IntMode| {
        let (environment, definitions) = load(PROGRAM, IntMode::Math);
        let mut proof = Proof::new(&environment, obligation(&environment, id));
        proof.apply(Proof::ROOT, rule(&proof).at(RIGHT), Some(&definitions)).unwrap();
        assert!(PROGRAM.contains(old));
        let (environment, definitions) = load(&PROGRAM.replace(old, new), mode);
        proof
            .carried_over(&environment, &obligation(&environment, id), Some(&definitions))
            .map(|proof| proof.steps().count())
    };
    let (expand, math) = (|proof: &Proof| Rule::Expand(placeholder(proof, "R")), IntMode::Math);
    assert_eq!(steps_left("A.set(int)#0", &expand, "f == x", "f > x", math), Some(1));
    assert_eq!(steps_left("A.set(int)#0", &expand, "x > 0", "x > 1", math), Some(0));
    assert_eq!(steps_left("A.set(int)#0", &expand, "f = x;", "f = -x;", math), None);
    assert_eq!(steps_left("A.set(int)#0", &expand, "int f;", "int f;", IntMode::Java), None);
    let by_contract = |_: &Proof| Rule::UseMethodContract;
    assert_eq!(steps_left("A.callsSet()#0", &by_contract, "f = x;", "\n\nf = -x;", math), Some(1));
    assert_eq!(steps_left("A.callsSet()#0", &by_contract, "ensures_abs later;", "", math), Some(0));
    assert_eq!(steps_left("A.callsSet()#0", &by_contract, "f = x;", "callsSet();", math), Some(0));
    assert_eq!(steps_left("A.callsPlain()#0", &|_| Rule::InlineMethod, "return 1;", "return 2;", math), Some(0));
}
