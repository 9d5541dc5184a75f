//! One edit in a program of 250 classes, 4,000 lines and 1,000 obligations.

use crate::{clock, least, spread, timed, verify};
use lacuna::workspace::{File, Settings, Verdict, Workspace};

const CLASSES: usize = 250;
const DEF: &str = "count == \\old(count) + n";

/// From a class's text and its number.
type Edit = fn(&str, usize) -> String;

/// It says the same in another way.
const OF_DEF: Edit = |text, number| text.replace(DEF, &format!("{DEF} + {number} * 0"));
const OF_DECLARATIONS: [(&str, Edit); 3] = [
    ("a parameter's type", |text, _| text.replace("add(int n)", "add(long n)")),
    ("a new method", |text, _| text.replace("    int count;", "    int count;\n    int zero() { return 0; }")),
    ("a new field", |text, _| text.replace("    int count;", "    int limit, count;")),
];

/// Each class calls a method of the next.
fn program(edited: Option<(usize, Edit)>) -> Vec<File> {
    let class = |number: usize| {
        let text = include_str!("Meter.java").replace("_THIS", &number.to_string());
        let text = text.replace("_NEXT", &((number + 1) % CLASSES).to_string());
        edited.filter(|(own, _)| *own == number).map(|(_, edit)| edit(&text, number)).unwrap_or(text)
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
        let (first, second) = (program(Some((number, OF_DEF))), program(Some((number + 1, OF_DEF))));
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
    let mut measure = |what: &str, version: &dyn Fn(usize) -> Vec<File>| {
        let times = (5..CLASSES).step_by(20).map(|number| {
            let files = version(number);
            let measured = timed(|| revise(&mut workspace, &files));
            verify(&mut workspace, &whole);
            measured
        });
        let (times, outdated): (Vec<f64>, Vec<usize>) = times.unzip();
        let ((median, worst), most) = (spread(times), outdated.into_iter().max().unwrap());
        let ratio = scratch / median;
        println!("{what}: {most} outdated, median {median:.1} ms, worst {worst:.1} ms, {ratio:.0} times as fast");
    };
    for (what, edit) in OF_DECLARATIONS {
        measure(what, &|number| program(Some((number, edit))));
    }
    measure("a new last class", &|_| {
        program(Some((CLASSES - 1, |text, _| format!("{text}class Added {{ int n; }}\n"))))
    });
    measure("a new class between others", &|number| {
        program(Some((number, |text, _| format!("{text}class Added {{ int n; }}\n"))))
    });
}

/// These two stand apart, so that a profiler can tell them apart.
#[inline(never)]
fn reload(workspace: &mut Workspace, files: &[File]) {
    verify(workspace, files);
}

#[inline(never)]
fn revise(workspace: &mut Workspace, files: &[File]) -> usize {
    let outdated = workspace.revise(files, Settings::default()).outdated;
    assert!(!outdated.is_empty() && outdated.iter().all(|id| workspace.prove(id).unwrap().verdict == Verdict::Proved));
    outdated.len()
}
