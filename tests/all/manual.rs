//! Proofs by hand, and how they last through edits.

use crate::desk::{Desk, TANK, rule, target};
use lacuna::workspace::{Action, Command, Macro, Notation, Verdict};

const AUTO: Command = Command::Macro { name: Macro::Auto };

const SHELF: &str = r"class Shelf {
    /*@ normal_behavior
      @ requires 0 < n && n < a.length;
      @ requires (\forall int k; 0 <= k && k < a.length; a[k] > 0);
      @ ensures (\exists int k; 0 <= k && k < a.length && a[k] == \result);
      @ ensures \result > 0;
      @ assignable \nothing;
      @*/
    static int pick(int[] a, int n, boolean first) {
        int at = n;
        if (first) at = 0;
        return a[at];
    }
}";

const METER: &str = r"class Meter {
    int low, high;
    /*@ normal_behavior
      @ requires_abs bound; requires_abs other; ensures_abs order;
      @ assignable high;
      @ def bound = (\forall int k; k >= low; k + step > low);
      @ def other = high > 5;
      @ def order = high > low && high != low - 1;
      @*/
    void raise(int step) {
        high = low + step;
    }
}";

/// Takes the first offer on the program, for as long as there is one.
fn execute_by_hand(desk: &mut Desk) {
    while desk.formulas(Notation::Java).last().is_some_and(|formula| formula.contains('⟨')) {
        let command = desk.offers(None).remove(0).command;
        desk.act(command);
    }
}

fn pick_by_hand() -> Desk {
    let mut desk = Desk::new(SHELF, "pick");
    desk.act(Command::Prune);
    while desk.report().verdict != Verdict::Proved {
        execute_by_hand(&mut desk);
        let goal = desk.formulas(Notation::Java).pop().unwrap();
        let names: Vec<String> =
            desk.offers(target("right", 0, &[])).into_iter().map(|offer| offer.card.name).collect();
        match names[0].as_str() {
            "exRight" => desk.take("exRight", Some("∃"), Some("at")).take("hide", Some("∃"), None),
            "andRight" => desk.take("andRight", Some(&goal), None),
            "close" => desk.take("close", None, None),
            _ if goal.ends_with("] > 0") => desk.take("allLeft", Some("∀"), Some("at")).take("solver", None, None),
            _ => desk.take("solver", None, None),
        };
    }
    desk
}

#[test]
fn a_proof_is_finished_wholly_by_hand() {
    let mut desk = pick_by_hand();
    let tree = desk.tree();
    assert!(tree.iter().all(|node| node.manual && node.closed && node.partial));
    assert_eq!(tree.len(), desk.script.len() - 1);
    for name in ["ifSplit", "exRight", "allLeft", "hide", "andRight", "solver"] {
        assert!(desk.manual().iter().any(|rule| rule == name), "{name}");
    }
    let report = desk.edit(&format!("// A comment.\n{}", SHELF.replace("    ", "\t")));
    assert_eq!((report.verdict, report.stale), (Verdict::Proved, vec![]));
}

#[test]
fn undo_and_redo_go_through_the_same_proofs() {
    let mut desk = pick_by_hand();
    let script = desk.script.clone();
    let lengths = (0..=script.len()).rev().chain(1..=script.len());
    for length in lengths {
        desk.set_script(&script[..length]);
        let is_whole = length == 0 || length == script.len();
        assert_eq!(desk.report().verdict, if is_whole { Verdict::Proved } else { Verdict::Open });
        assert_eq!(desk.manual().len(), length.saturating_sub(1));
    }
}

#[test]
fn steps_outlive_edits_of_the_body_and_the_contract() {
    let mut desk = pick_by_hand();
    let steps = desk.manual();
    for (old, new) in [
        ("int at = n;", "int unused = a[0]; int at = n;"),
        ("return a[at];", "n = 7; return a[at];"),
        ("if (first)", "if (!first)"),
        ("requires 0 < n", "requires n != 9; requires 0 < n"),
    ] {
        let report = desk.edit(&SHELF.replace(old, new));
        assert_eq!((report.verdict, &report.stale), (Verdict::Proved, &vec![]), "{new}");
        assert_eq!(desk.manual().len(), steps.len(), "{new}");
    }
    // With another index, a bound is no longer assumed outright, and the hidden formula is another.
    let report = desk.edit(&SHELF.replace("int at = n;", "int at = n - 1;"));
    let reasons: Vec<&str> = report.stale.iter().filter_map(|(_, why)| why.split(':').next()).collect();
    assert_eq!(reasons, ["`close` does not apply here", "the formula that it hid is no longer there"]);
    assert_eq!((report.verdict, desk.manual().len()), (Verdict::Open, steps.len() - report.stale.len()));
}

#[test]
fn a_step_that_no_longer_applies_is_reported_and_kept() {
    let mut desk = Desk::new(SHELF, "pick");
    desk.go_to_branch("`first` is true").take("cut", None, Some("n > 0")).act(AUTO).act(AUTO);
    assert_eq!(desk.report().verdict, Verdict::Proved);
    let report = desk.edit(&SHELF.replace("if (first) at = 0;", ""));
    assert_eq!((report.verdict, desk.manual().len()), (Verdict::Proved, 0));
    assert_eq!(report.stale[0], (0, "the goal that it was made for is no longer there".into()));
    desk.node = 0;
    assert_eq!(desk.act(AUTO).script.len(), 4);
    assert_eq!((desk.edit(SHELF).stale, desk.manual()), (vec![], vec!["cut".to_string()]));
}

#[test]
fn steps_in_the_partial_proof_outlive_def_edits() {
    let mut desk = Desk::new(TANK, "topUp");
    desk.go_to_branch("after `fill`").take("cut", None, Some("level@h1 >= 0 || wanted_0 == 3"));
    desk.node = 0;
    desk.act(AUTO);
    assert_eq!(desk.report().verdict, Verdict::Proved);
    assert!(desk.tree().iter().any(|node| node.manual && node.partial));
    for (old, new, verdict) in [
        ("fillE = level == \\old(level) + litres", "fillE = level - litres == \\old(level)", Verdict::Proved),
        ("fillA = level", "fillA = level, capacity", Verdict::Refuted),
        ("topUpE = level >= \\old(level)", "topUpE = true", Verdict::Proved),
    ] {
        let report = desk.edit(&TANK.replace(old, new));
        assert_eq!((report.verdict, report.stale, desk.manual()), (verdict, vec![], vec!["cut".to_string()]), "{new}");
    }
}

#[test]
fn an_induction_by_hand_shows_a_stronger_claim() {
    const GROWTH: &str = "class Growth {
        //@ model static pure \\bigint f(int n) { return n <= 0 ? 1 : f(n - 1) + 2; }
        //@ ensures f(n) != 0;
        static void never(int n) {} }";
    let by_hand = |claim: &str| {
        let mut desk = Desk::new(GROWTH, "never");
        desk.take("cut", None, Some(claim)).go_to_branch("show").take("induction", Some("∀"), Some("0"));
        desk.go_to_branch("base case").go_to_branch("induction step").node = 0;
        desk.act(AUTO);
        assert_eq!(desk.manual()[..2], ["cut", "induction"]);
        desk.report().verdict
    };
    assert_eq!(by_hand("(\\forall int k; f(k) >= 1)"), Verdict::Proved);
    assert_eq!(by_hand("(\\forall int k; f(k) >= 2)"), Verdict::Open);
}

#[test]
fn steps_under_expansions_outlive_edits_that_change_what_is_expanded() {
    let mut desk = Desk::new(METER, "raise");
    desk.go_to_branch("`order`").act(Command::Prune).take("expand_def_order", None, None);
    desk.take("expand_def_bound", Some("bound"), None)
        .take("allLeft", Some("∀"), Some("\\old(low)"))
        .take("solver", None, None);
    assert_eq!(desk.report().verdict, Verdict::Proved);
    let steps = desk.manual();
    for (old, new) in [("high > 5", "step > 0"), ("high > 5", "false"), ("high != low - 1", "high >= low")] {
        let report = desk.edit(&METER.replace(old, new));
        assert_eq!((report.verdict, report.stale, desk.manual()), (Verdict::Proved, vec![], steps.clone()), "{new}");
    }

    // Here the expansions are the automatic proof's own.
    let mut desk = Desk::new(METER, "raise");
    desk.go_to_branch("`order`").node += 2;
    desk.take("allLeft", Some("∀"), Some("\\old(low)")).take("solver", None, None);
    for new in ["step > 0", "false", "low < high && step == 1"] {
        let report = desk.edit(&METER.replace("high > 5", new));
        assert_eq!((report.verdict, report.stale), (Verdict::Proved, vec![]), "{new}");
        assert_eq!(desk.manual(), ["allLeft", "solver"], "{new}");
    }
}

#[test]
fn a_step_on_an_open_conjunct_is_found_when_the_conjunction_is_no_longer_split() {
    let wrong = METER.replace("high != low - 1", "high > 7");
    let mut desk = Desk::new(&wrong, "raise");
    desk.go(|node| node.rule.is_none()).take("cut", None, Some("step > 0"));
    let report = desk.edit(&wrong.replace("high > 5", "low > 7"));
    assert_eq!((report.stale, desk.manual()), (vec![], vec!["cut".to_string()]));
    assert_eq!(desk.tree().iter().filter(|node| node.rule.is_none()).count(), 2);
}

#[test]
fn a_lemma_cannot_be_inlined_since_its_body_never_runs() {
    let source = "class A { int k;
        /*@ normal_behavior requires k > 0; @*/ /*@ pure @*/ void lemma() { if (k <= 0) k = 7; }
        /*@ normal_behavior requires k == 0; ensures k == 7; @*/ void idle() { /*@ set lemma(); @*/ } }";
    let offers = Desk::new(source, "idle").go_to_rule("useMethodContract").offers(None);
    assert_eq!(offers[0].card.name, "useMethodContract");
    assert!(offers.iter().all(|offer| offer.card.name != "inlineMethod"));
}

#[test]
fn calls_and_loops_offer_their_choices_with_previews() {
    let names = |desk: &mut Desk| desk.offers(None).into_iter().map(|offer| offer.card.name).collect::<Vec<_>>();
    let mut desk = Desk::new(TANK, "topUp");
    assert_eq!(names(desk.go_to_rule("useMethodContract"))[..2], ["useMethodContract", "inlineMethod"]);
    let preview = desk.offers(None).remove(0).preview.unwrap();
    let branches: Vec<_> = preview.iter().map(|(name, _)| name.as_deref().unwrap()).collect();
    assert_eq!(branches, ["precondition of `fill`", "after `fill`"]);
    assert!(preview[1].1.left.iter().any(|formula| formula.text.starts_with("fillE(this, wanted)")));
    desk.take("inlineMethod", None, None).act(AUTO);
    assert_eq!(desk.report().verdict, Verdict::Proved);
    assert_eq!(names(desk.go_to_rule("ifSplit"))[..2], ["ifSplit", "ifMerge"]);
    assert_eq!(names(Desk::new(TANK, "drain").go_to_rule("loopInvariant"))[..2], ["loopInvariant", "loopUnwind"]);
}

#[test]
fn equations_rewrite_in_both_directions() {
    let text =
        r"class Pair { /*@ requires x == y + 1; ensures \result > y; @*/ static int f(int x, int y) { return x; } }";
    let mut desk = Desk::new(text, "f");
    desk.go_to_rule("solver").take("applyEq: x by y + 1", Some("x > y"), None);
    assert_eq!(desk.formulas(Notation::Java).pop().unwrap(), "y + 1 > y");
    desk.take("applyEq: y + 1 by x in", Some("x = y + 1"), None);
    assert_eq!(desk.formulas(Notation::Java).pop().unwrap(), "x > y");
    assert_eq!(desk.edit(&text.replace("requires", "requires y == 3 &&")).stale, vec![]);
}

#[test]
fn a_refused_command_changes_nothing() {
    let mut desk = Desk::new(METER, "raise");
    desk.go_to_branch("`order`");
    for (command, why) in [
        (rule("solver", None, None), "the solver found no proof; it sees only the definitions that are expanded"),
        (rule("andLeft", target("left", 1, &[]), None), "`andLeft` does not apply here, but `notLeft` does"),
        (rule("hide", target("right", 7, &[]), None), "the goal has no such formula"),
        (rule("magic", None, None), "there is no rule `magic`"),
        (rule("cut", None, None), "`cut` needs a term"),
        (rule("expand_def_missing", None, None), "`expand_def_missing` does not apply here"),
    ] {
        assert_eq!(desk.attempt(command).unwrap_err(), why);
        assert_eq!((desk.report().verdict, desk.report().stale), (Verdict::Proved, vec![]));
    }
    assert!(desk.workspace.act(&desk.id, 9999, AUTO).is_err());
    assert_eq!(desk.act(AUTO).script.len(), 1);
}

/// Links hold scripts for ever, so this one must keep its meaning, also where its anchors have to be searched for.
#[test]
fn a_stored_script_stays_readable() {
    let script: Vec<Action> = serde_json::from_str(include_str!("../fixtures/script-1.json")).unwrap();
    let mut desk = Desk::new(TANK, "topUp");
    desk.set_script(&script);
    for text in [TANK, &TANK.replace("if (wanted > 0", "int most = other.capacity; if (wanted > 0")] {
        let report = desk.edit(text);
        assert_eq!((report.verdict, report.stale), (Verdict::Proved, vec![]));
        assert_eq!(desk.manual(), ["expand_def_topUpE", "expand_def_fillE", "cut", "notLeft"]);
    }
}

/// Takes offers at random nodes.
fn wander(desk: &mut Desk, random: &mut fastrand::Rng, steps: usize) {
    for _ in 0..steps {
        desk.node = if random.bool() { desk.node } else { random.u32(..desk.tree().len() as u32) };
        let sequent = desk.view(Notation::Java).sequent;
        let (side, formulas) = if random.bool() { ("left", sequent.left) } else { ("right", sequent.right) };
        let clicked = random.choice(0..formulas.len()).filter(|_| random.u8(..5) > 0);
        let clicked = clicked.and_then(|index| target(side, index, &random.choice(&formulas[index].parts)?.path));
        let offer = random.choice(desk.offers(clicked)).unwrap();
        match (offer.command, offer.prompt, offer.preview) {
            _ if random.u8(..8) == 0 => drop(desk.act(AUTO)),
            (Command::Rule { rule, target, .. }, Some(_), _) => {
                let term = random.choice(["0", "level", "level > 1", "this", "wanted != 0"]).map(Into::into);
                desk.attempt(Command::Rule { rule, target, term }).ok();
            }
            (command, _, None) => drop(desk.attempt(command)),
            (command, _, Some(preview)) => {
                let node = desk.node;
                let premises = desk.act(command).tree().iter().filter(|row| row.parent == Some(node)).count();
                assert_eq!(premises, preview.len());
            }
        }
    }
}

#[test]
fn random_steps_replay_and_never_prove_a_false_contract() {
    let wrong = TANK.replace("topUpE = level >= \\old(level)", "topUpE = level > \\old(level)");
    for seed in 0..6 {
        let (mut desk, mut random) = (Desk::new(&wrong, "topUp"), fastrand::Rng::with_seed(seed));
        wander(&mut desk, &mut random, 25);
        desk.node = 0;
        let steps = desk.act(AUTO).manual();
        let report = desk.edit(&format!("\n{wrong}"));
        assert_ne!(report.verdict, Verdict::Proved, "seed {seed}");
        assert_eq!((report.stale, desk.manual()), (vec![], steps), "seed {seed}");
    }
}

#[test]
fn damaged_scripts_are_harmless() {
    let wrong = TANK.replace("topUpE = level >= \\old(level)", "topUpE = level > \\old(level)");
    let (mut desk, mut random) = (Desk::new(&wrong, "topUp"), fastrand::Rng::with_seed(7));
    wander(&mut desk, &mut random, 30);
    let actions = desk.script.clone();
    for _ in 0..40 {
        let mut script: Vec<Action> = (0..12).map(|_| random.choice(&actions).unwrap().clone()).collect();
        for Action { at, command } in &mut script {
            let number = random.choice([0, 1, 2, 1 << 31, u32::MAX]).unwrap();
            match (random.u8(..10), command) {
                (0, _) => at.offset = number,
                (1, _) => at.branches = vec![(number, random.u32(..)); random.usize(..900)],
                (2, _) => at.branches.truncate(random.usize(..3)),
                (3, _) => (at.sequent, at.open) = (number, !at.open),
                (4, _) => at.expanded.extend([number; 3]),
                (5, Command::Rule { target: Some(target), .. }) => (target.index, target.path) = (number, vec![number]),
                (6, Command::Rule { rule, .. }) => {
                    rule.push_str(random.choice([":", ":ffffffffff", "::reversed", "é"]).unwrap())
                }
                (7, command) => *command = random.choice(&actions).unwrap().command.clone(),
                _ => {}
            }
        }
        desk.set_script(&script);
        assert_ne!(desk.report().verdict, Verdict::Proved);
        desk.node = desk.tree().len() as u32 - 1;
        desk.view(Notation::Raw);
    }
}

#[test]
fn rewriting_cannot_grow_without_end() {
    let text = r"class Twice { /*@ requires x == x * x; ensures x > 5; @*/ static void f(int x) {} }";
    let mut desk = Desk::new(text, "f");
    desk.go(|node| node.rule.is_none());
    let refusal = (0..40).find_map(|_| desk.attempt(rule("applyEq", target("right", 0, &[]), None)).err());
    assert_eq!(refusal.as_deref(), Some("the formula would grow too large"));
    assert!(desk.formulas(Notation::Java).concat().len() < 20_000);
}

#[test]
fn an_endless_script_is_cut_off() {
    let mut desk = Desk::new(METER, "raise");
    let prune = desk.act(Command::Prune).script[0].clone();
    desk.set_script(&vec![prune; 20_000]);
    let stale = desk.report().stale;
    assert!(stale[0].0 > 5_000 && stale[0].1.contains("all the work"), "{:?}", stale[0]);
}
