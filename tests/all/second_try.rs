//! A proof that runs out of budget gets a second try.

use lacuna::workspace::{File, IntMode, Settings, Verdict, Workspace};

fn loaded() -> Workspace {
    let mut workspace = Workspace::new(|| 0.0);
    let text = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/budgets/Flags.java")).unwrap();
    let settings = Settings { ints: IntMode::Java, ..Settings::default() };
    assert!(workspace.load(&[File { name: "Flags.java".into(), text }], settings).loaded);
    workspace
}

#[test]
fn it_comes_with_the_full_report_of_whatever_leans_on_the_proof() {
    let (flip, user, mut workspace) = ("Flags.flip(long,int,int)#0", "Flags.user()#0", loaded());
    let brief = workspace.prove_briefly(flip).unwrap();
    assert_eq!((brief.verdict, brief.over_budget), (Verdict::Open, true));
    assert!(!workspace.tree(flip).unwrap()[0].closed);
    assert_eq!(workspace.prove_briefly(user).unwrap().assumes, [flip]);

    assert!(workspace.prove(user).unwrap().assumes.is_empty());
    let full = workspace.prove_briefly(flip).unwrap();
    assert_eq!((full.verdict, full.partial.reused), (Verdict::Proved, false));
    assert!(workspace.tree(flip).unwrap()[0].closed);
}

#[test]
fn it_is_bounded_and_changes_nothing_if_it_fails() {
    let (id, mut workspace) = ("Flags.hopeless(int,int,int)#0", loaded());
    let (brief, full) = (workspace.prove_briefly(id).unwrap(), workspace.prove(id).unwrap());
    assert_eq!(
        (full.verdict, full.over_budget, &full.reason, full.steps),
        (Verdict::Open, true, &brief.reason, brief.steps)
    );
    assert!((50_000_000..65_000_000).contains(&(full.work.solver_steps - brief.work.solver_steps)));
    assert_eq!(workspace.prove(id).unwrap().work.solver_steps, full.work.solver_steps);
}
