//! A thousand combinations of defs, swept and proved one by one.

use crate::{Case, clock, least, timed, verify};
use itertools::Itertools;
use lacuna::workspace::{File, Form, Scope, Settings, SweepRequest, Verdict, Workspace, rewrite};

/// Ten alternatives for each of some defs. The benchmark in Chromium reads the same file.
const SWEEPS: &str = include_str!("sweeps.json");

type Axes = Vec<(String, Vec<String>)>;

/// The program with these defs, and then with no placeholders.
fn concrete(case: &Case, axes: &Axes, choices: &[usize]) -> Vec<File> {
    let mut files = case.files.clone();
    let entries = Workspace::new(clock).load(&files, Settings::default()).placeholders;
    for entry in entries.iter().sorted_by_key(|entry| entry.def.as_ref().map(|def| def.from)).rev() {
        let axis = axes.iter().position(|(name, _)| *name == format!("{}.{}", entry.class, entry.name));
        if let Some((axis, def)) = axis.zip(entry.def.as_ref()) {
            let file = files.iter_mut().find(|file| file.name == def.file).unwrap();
            file.text.replace_range(def.from as usize..def.to as usize, &axes[axis].1[choices[axis]]);
        }
    }
    rewrite(&files, Form::Concrete, &Scope::All).unwrap()
}

pub fn thousands(cases: &[Case]) {
    println!("| Sweep | Combinations | Proved | Each concretely, ms | Swept, ms | Ratio |\n|---|--:|--:|--:|--:|--:|");
    for (title, program, axes) in serde_json::from_str::<Vec<(String, String, Axes)>>(SWEEPS).unwrap() {
        let Some(case) = cases.iter().find(|case| case.name == program) else { continue };
        let mut request = SweepRequest::default();
        request.defs =
            axes.iter().flat_map(|(name, texts)| texts.iter().map(|text| (name.clone(), text.clone()))).collect();
        let sweep = || {
            let mut workspace = Workspace::new(clock);
            workspace.load(&case.files, Settings::default());
            let mut sweep = workspace.sweep(&request).unwrap();
            (sweep.by_ref().collect_vec(), sweep.ranked())
        };
        let (swept, (combinations, _)) = (least(5, || timed(sweep).0), sweep());
        let mut singly = 0.0;
        for combination in &combinations {
            let files = concrete(case, &axes, &combination.choices);
            let (time, reports) = timed(|| verify(&mut Workspace::direct(clock), &files));
            assert_eq!(
                reports.iter().map(|report| report.verdict).collect_vec(),
                combination.verdicts,
                "{combination:?}"
            );
            singly += time;
        }
        let proved = combinations.iter().filter(|combination| combination.verdict == Verdict::Proved).count();
        println!("| {title} | {} | {proved} | {singly:.0} | {swept:.0} | {:.3} |", combinations.len(), swept / singly);
    }
}
