//! One edit in a program of 250 classes, 4,000 lines and 1,000 obligations.

use crate::{clock, least, spread, timed, verify};
use lacuna::workspace::{File, Settings, Verdict, Workspace};

const CLASSES: usize = 250;
const DEF: &str = "count == \\old(count) + n";

/// Each class calls a method of the next. The def in the class `edited` says the same in another way.
fn program(edited: Option<usize>) -> Vec<File> {
    let class = |number: usize| {
        let text = include_str!("Meter.java").replace("_THIS", &number.to_string());
        let text = text.replace("_NEXT", &((number + 1) % CLASSES).to_string());
        if edited == Some(number) { text.replace(DEF, &format!("{DEF} + {number} * 0")) } else { text }
    };
    vec![File { name: "Meters.java".into(), text: (0..CLASSES).map(class).collect() }]
}

pub fn edit() {
    let (whole, mut workspace) = (program(None), Workspace::new(clock));
    let scratch = least(3, || {
        let mut workspace = Workspace::new(clock);
        timed(|| verify(&mut workspace, &whole)).0
    });
    let reports = verify(&mut workspace, &whole);
    assert!(reports.len() == 4 * CLASSES && reports.iter().all(|report| report.verdict == Verdict::Proved));
    let (mut revised, mut loaded) = (Vec::new(), Vec::new());
    for number in (5..CLASSES).step_by(20) {
        let (first, second) = (program(Some(number)), program(Some(number + 1)));
        loaded.push(timed(|| reload(&mut workspace, &first)).0);
        verify(&mut workspace, &whole);
        revised.push(timed(|| revise(&mut workspace, &second)).0);
        verify(&mut workspace, &whole);
    }
    let (revised, loaded) = (spread(revised), spread(loaded));
    println!("{} obligations from scratch: {scratch:.0} ms", reports.len());
    println!("a def edit, by `revise` and the outdated ones: median {:.1} ms, worst {:.1} ms", revised.0, revised.1);
    let ratio = scratch / loaded.0;
    println!(
        "by `load` and every obligation: median {:.1} ms, worst {:.1} ms, {ratio:.0} times as fast",
        loaded.0, loaded.1
    );
}

/// These two stand apart, so that a profiler can tell them apart.
#[inline(never)]
fn reload(workspace: &mut Workspace, files: &[File]) {
    verify(workspace, files);
}

#[inline(never)]
fn revise(workspace: &mut Workspace, files: &[File]) {
    let outdated = workspace.revise(files, Settings::default()).outdated;
    assert!(!outdated.is_empty() && outdated.iter().all(|id| workspace.prove(id).unwrap().verdict == Verdict::Proved));
}
