//! A caller of release 0.1's `lacuna::workspace`. If this file stops compiling, so does someone's program: change the
//! library, and leave this alone.

use lacuna::workspace::{
    Acted, Action, Anchor, Blame, Command, Comparison, Cost, Counterexample, Document, Error, Exercise, Experiment,
    File, Form, FormulaView, Goal, GoalState, Grade, IntMode, Level, Macro, Measurement, Message, NodeView, Notation,
    Object, ObligationHeader, Offer, Outcome, Outline, Part, PartKind, PartialReport, PathStep, Place,
    PlaceholderEntry, Problem, Region, RegionKind, Replacement, Report, RuleCard, Scope, Selection, SequentView,
    Series, Settings, Size, Slot, Target, TreeNode, Variant, Verdict, Work, Workspace, compare, rewrite,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;

type Answer<T> = Result<T, Error>;
type Clock = fn() -> f64;
type Scripts = BTreeMap<String, Vec<Action>>;
type Saved = (String, Vec<Action>);
type Offers = Answer<Vec<Offer>>;
type Files = Answer<Vec<File>>;
type Headers = Answer<Vec<ObligationHeader>>;

const _: fn(Clock) -> Workspace = Workspace::new;
const _: fn(&mut Workspace, &[File], Settings) -> Outline = Workspace::load;
const _: fn(&mut Workspace, &str) -> Answer<Report> = Workspace::prove;
const _: fn(&mut Workspace, Scripts) = Workspace::set_scripts;
const _: fn(&mut Workspace, &str, bool) -> Answer<String> = Workspace::save_proof;
const _: fn(&mut Workspace, &str) -> Answer<Saved> = Workspace::reuse_proof;
const _: fn(&mut Workspace, &str) -> Answer<Vec<TreeNode>> = Workspace::tree;
const _: fn(&mut Workspace, &str, u32, Notation) -> Answer<NodeView> = Workspace::node;
const _: fn(&mut Workspace, &str, u32, Option<Target>, Notation) -> Offers = Workspace::offers;
const _: fn(&mut Workspace, &str, u32, Command) -> Answer<Acted> = Workspace::act;
const _: fn(&mut Workspace, &str, u32) -> Answer<String> = Workspace::smtlib;
const _: fn(&mut Workspace, &str, u32) -> Answer<String> = Workspace::latex;
const _: fn(&Outline, &[String]) -> Headers = Outline::select;
const _: fn(&str, Vec<File>) -> Document = Document::new;
const _: fn(&str) -> Answer<Document> = Document::from_json;
const _: fn(&Document) -> String = Document::to_json;
const _: fn(&str) -> Answer<Option<Document>> = Document::from_link;
const _: fn(&Document) -> Answer<String> = Document::to_fragment;
const _: fn(&Document) -> Option<&Variant> = Document::variant;
const _: (u32, usize) = (Document::FORMAT, Document::MAX_BYTES);
const _: fn(&[File]) -> Vec<Region> = Exercise::parts;
const _: fn(&Exercise, &Document, &mut Workspace) -> Grade = Exercise::grade;
const _: fn(&Exercise, String) -> Grade = Exercise::unreadable;
const _: fn(&[File], Form, &Scope) -> Files = rewrite;
const _: fn(&Experiment, Clock) -> Answer<Comparison> = compare;
const _: fn(&Comparison) -> String = Comparison::to_csv;

/// Each type has the traits.
macro_rules! implement {
    ($($bound:path),* => $($ty:ty),*) => {
        const _: () = {
            const fn has<T: $($bound +)*>() {}
            $(has::<$ty>();)*
        };
    };
}

implement!(Clone, Debug, Eq, Serialize, DeserializeOwned, Send => Action, Anchor, Command, Document, Exercise, File,
    Goal, Grade, Place, Region, Selection, Target, Variant);
implement!(Copy, Debug, Eq, Serialize, DeserializeOwned => Form, GoalState, IntMode, Macro, Notation, Outcome,
    RegionKind, Settings, Verdict);
implement!(Clone, Debug, Serialize, Send => Acted, Comparison, Measurement, NodeView, Offer, Outline, Report, Series,
    FormulaView, Part, PartialReport, RuleCard, SequentView, TreeNode);
implement!(Clone, Debug, Eq, Serialize => Counterexample, Message, Object, ObligationHeader, PathStep,
    PlaceholderEntry, Problem, Replacement, Slot);
implement!(Copy, Debug, Serialize => Blame, Cost, Level, PartKind, Size, Work);
implement!(Clone, Debug, DeserializeOwned => Experiment, Scope);
implement!(Default => Cost, IntMode, Measurement, Outline, PartialReport, SequentView, Settings, Size, Work);
implement!(Eq => Blame, Level, PartKind, Scope, Size);
implement!(PartialEq => Cost);
implement!(Hash => IntMode);
implement!(Clone, Eq, std::error::Error, Send, Sync => Error);

/// A `match` with these arms is exhaustive.
macro_rules! variants {
    ($($ty:ident [$($arm:pat),*])*) => {
        $(const _: fn($ty) = |value| {
            use $ty::*;
            match value { $($arm => {})* }
        };)*
    };
}

variants! {
    Blame [Code, WeakContract, WeakInvariant]
    Command [Rule { rule: _, target: _, term: _ }, Macro { name: _ }, Prune]
    Form [Concrete, PartlyAbstract, Abstract]
    GoalState [Proved, Refuted, Open, Conditional, Vacuous, Unchecked]
    IntMode [Math, Checked, Java]
    Level [Error, Warning]
    Macro [Execute, Abstract, Auto]
    Notation [Java, Raw]
    Outcome [Passed, Failed, Rejected, Unreadable]
    PartKind [Term, Placeholder, Update, Program, Active]
    RegionKind [Expression, Loop, Body]
    Scope [All, Named(_), At { file: _, offset: _ }]
    Verdict [Proved, Refuted, Open]
}

/// What callers build: a literal with just these fields compiles.
macro_rules! built {
    ($($ty:ident { $($field:ident: $of:ty),* })*) => {
        $(const _: fn($ty) -> $ty = |value| {
            $(let $field: $of = value.$field;)*
            $ty { $($field),* }
        };)*
    };
}

built! {
    Action { at: Anchor, command: Command }
    Anchor {
        branches: Vec<(u32, u32)>, offset: u32, sequent: u32, formula: u32, goal: u32, open: bool, expanded: Vec<u32>
    }
    Document {
        format: u32, name: String, variants: Vec<Variant>, current: u32, settings: Settings,
        selected: Option<Selection>, exercise: Option<Exercise>, student: Option<String>
    }
    Exercise {
        title: String, text: String, hints: Vec<String>, files: Vec<File>, settings: Settings, editable: Vec<Region>,
        goals: Vec<String>
    }
    Experiment { versions: Vec<Variant>, settings: Settings, only: Vec<String>, runs: u32 }
    File { name: String, text: String }
    Place { file: String, line: u32, column: u32, from: u32, to: u32 }
    Region { file: String, from: u32, to: u32, kind: RegionKind, label: String }
    Selection { obligation: String, node: u32 }
    Settings { ints: IntMode, effort: u32 }
    Target { side: _, index: u32, path: Vec<u32> }
    Variant { name: String, files: Vec<File>, scripts: Scripts }
}

const _: fn(String) -> Error = Error;

/// What callers only read: it has at least these fields.
macro_rules! read {
    ($($ty:ident { $($field:ident: $of:ty),* })*) => {
        $(const _: fn(&$ty) = |value| { $(let _: &$of = &value.$field;)* };)*
    };
}

type Preview = Vec<(Option<String>, SequentView)>;

read! {
    Acted { script: Vec<Action>, report: Report, node: u32 }
    Comparison { format: u32, series: Vec<Series> }
    Cost { steps: f64, solver_steps: f64, ms: f64 }
    Counterexample {
        kind: Blame, summary: String, problem: Problem, variables: Vec<Slot>, objects: Vec<Object>, path: Vec<PathStep>
    }
    FormulaView { text: String, parts: Vec<Part>, changed: bool, used: bool, purpose: Option<String> }
    Goal { id: String, state: GoalState }
    Grade { outcome: Outcome, proved: u32, goals: Vec<Goal>, notes: Vec<String> }
    Measurement {
        version: String, obligations: u32, proved: u32, partial: Size, rest: Size, full: Size, reused_steps: u32,
        broken: Vec<String>, execution_steps: u32, spent: Cost, invested: Cost, amortised: Cost
    }
    Message { severity: Level, place: Place, message: String, fix: Option<Replacement> }
    NodeView { sequent: SequentView, rule: Option<RuleCard>, problem: Option<Problem> }
    Object { name: String, slots: Vec<Slot> }
    ObligationHeader { id: String, class: String, method: String, kind: String, title: String, place: Option<Place> }
    Offer { card: RuleCard, command: Command, prompt: Option<String>, preview: Option<Preview> }
    Outline {
        loaded: bool, diagnostics: Vec<Message>, obligations: Vec<ObligationHeader>,
        placeholders: Vec<PlaceholderEntry>, members: Vec<String>
    }
    Part { from: u32, to: u32, kind: PartKind, path: Vec<u32>, hint: Option<String> }
    PartialReport { steps: u32, branches: u32, reused: bool, broken: Option<String> }
    PathStep { place: Place, note: Option<String> }
    PlaceholderEntry {
        class: String, method: Option<String>, name: String, kind: String, place: Place, clause: Place,
        def: Option<Place>
    }
    Problem {
        message: String, place: Option<Place>, clause: Option<Place>, placeholder: Option<String>, node: Option<u32>
    }
    Replacement { place: Place, text: String }
    Report {
        header: ObligationHeader, verdict: Verdict, ints: IntMode, assumes: Vec<String>, reason: Option<String>,
        over_budget: bool, counterexample: Option<Counterexample>, problems: Vec<Problem>, warnings: Vec<Problem>,
        uses: Vec<String>, steps: u32, branches: u32, partial: PartialReport, work: Work, stale: Vec<(u32, String)>,
        ms: f64
    }
    RuleCard { name: String, premises: Vec<String>, conclusion: String, explanation: String }
    SequentView { left: Vec<FormulaView>, right: Vec<FormulaView>, legend: Vec<(String, String)> }
    Series { title: String, form: Form, reuse: bool, rows: Vec<Measurement>, total: Cost }
    Size { steps: u32, branches: u32 }
    Slot { name: String, before: Option<String>, after: Option<String> }
    TreeNode {
        parent: Option<u32>, rule: Option<String>, detail: String, branch: Option<String>, closed: bool, partial: bool,
        reused: bool, manual: bool, routine: bool, place: Option<Place>
    }
    Work {
        reused_steps: u32, execution_steps: u32, solver_calls: u32, solver_steps: u32, lemma_hits: u32,
        partial_solver_steps: u32, partial_ms: f64
    }
}

fn files(text: &str) -> Vec<File> {
    vec![File { name: "A.java".into(), text: text.into() }]
}

const WITH_A_CRASH: &str = r"class A {
    //@ ensures \result > x;
    static int next(int x) { return x + 1; }
    static int crash(int[] a) { return a[a.length]; }
}";

#[test]
fn a_caller_that_proves_every_obligation_meets_only_those_of_contracts() {
    let mut workspace = Workspace::new(|| 0.0);
    let outline = workspace.load(&files(WITH_A_CRASH), Settings { ints: IntMode::Math, effort: 1 });
    assert_eq!(outline.select(&[]).unwrap(), outline.obligations);
    let reports = outline.obligations.iter().map(|header| workspace.prove(&header.id).unwrap());
    let verdicts: Vec<_> = reports.map(|report| (report.header.id, report.verdict)).collect();
    assert_eq!(verdicts, [("A.next(int)#0".into(), Verdict::Proved)]);
}

#[test]
fn a_program_with_a_type_error_is_not_called_loaded() {
    let outline = Workspace::new(|| 0.0).load(&files(&WITH_A_CRASH.replace("a[a.length]", "a")), Settings::default());
    assert!(!outline.loaded);
    assert_eq!(outline.diagnostics[0].severity, Level::Error);
}

#[test]
fn an_exercise_that_a_caller_builds_asks_only_for_its_goals() {
    let exercise = Exercise {
        title: "Next".into(),
        text: String::new(),
        hints: Vec::new(),
        files: files(WITH_A_CRASH),
        settings: Settings::default(),
        editable: Exercise::parts(&files(WITH_A_CRASH)),
        goals: vec!["A.next(int)#0".into()],
    };
    let answer = Document { exercise: Some(exercise.clone()), ..Document::new("Next", files(WITH_A_CRASH)) };
    assert_eq!(Document::from_link(&answer.to_fragment().unwrap()), Ok(Some(answer.clone())));
    assert_eq!(exercise.grade(&answer, &mut Workspace::new(|| 0.0)).outcome, Outcome::Passed);
}
