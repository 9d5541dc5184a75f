//! Large programs, long sessions of editing, and obligations that cannot be proved.

use crate::{ALLOCATOR, Case, clock, least, timed, verify};
use lacuna::workspace::{File, Verdict, Workspace};

fn program(members: &str) -> Vec<File> {
    vec![File { name: "Large.java".into(), text: format!("class Large {{\nint f, g;\n{members}\n}}") }]
}

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn many_methods(count: usize) -> Vec<File> {
    program(&repeated(count, |n| {
        let call = if n % 10 == 0 { "f++;".into() } else { format!("m{}(a, i);", n - 1) };
        format!(
            "/*@ normal_behavior requires 0 <= i && i < a.length; ensures f > \\old(f) && \\result >= {n}; assignable f; @*/
             int m{n}(int[] a, int i) {{ {call} if (a[i] > {n}) return a[i]; return {n}; }}\n"
        )
    }))
}

fn many_statements(count: usize) -> Vec<File> {
    let body = repeated(count / 5, |n| {
        format!("int v{n} = s + {n}; f = f + 1; s = v{n} - {n} + 1; g = s; if (x > {n}) t = {n};\n")
    });
    let rounds = count / 5;
    program(&format!(
        "/*@ normal_behavior ensures f == \\old(f) + {rounds} && \\result == x + {rounds}; assignable f, g; @*/
         int run(int x) {{ int s = x, t = 0; {body} return s; }}"
    ))
}

fn many_ifs(count: usize) -> Vec<File> {
    let body = repeated(count, |n| format!("if (a[{n}] > 0) s++; else f--;\n"));
    program(&format!(
        "/*@ normal_behavior requires a.length >= {count}; ensures 0 <= \\result && \\result <= {count} && f <= \\old(f); assignable f; @*/
         int count(int[] a) {{ int s = 0; {body} return s; }}"
    ))
}

/// Milliseconds, and megabytes at the peak. Each run has a thread of its own, and so its own table of terms.
fn cost(files: &[File]) -> (f64, f64) {
    let run = || {
        verify(&mut Workspace::new(clock), &program(""));
        let before = ALLOCATOR.current_usage();
        ALLOCATOR.reset_peak_usage();
        let (time, reports) = timed(|| verify(&mut Workspace::new(clock), files));
        assert!(
            reports.iter().all(|report| report.verdict == Verdict::Proved),
            "{:?}",
            reports.iter().map(|r| &r.reason).collect::<Vec<_>>()
        );
        (time, (ALLOCATOR.peak_usage() - before) as f64 / 1e6)
    };
    let in_thread = || std::thread::scope(|scope| scope.spawn(run).join().unwrap());
    (least(5, || in_thread().0), in_thread().1)
}

pub fn growth() {
    println!("| What grows | Small | Large | Time | Memory |\n|---|--:|--:|--:|--:|");
    for (name, make, count) in
        [("methods", many_methods as fn(usize) -> Vec<File>, 30), ("statements", many_statements, 50)]
    {
        let (small, large) = (cost(&make(count)), cost(&make(10 * count)));
        let show = |count: usize, (time, memory): (f64, f64)| format!("{count}: {time:.1} ms, {memory:.1} MB");
        println!(
            "| {name} | {} | {} | {:.1} times | {:.1} times |",
            show(count, small),
            show(10 * count, large),
            large.0 / small.0,
            large.1 / small.1
        );
    }
    println!("30 `if`s in a row: {:.1} ms", cost(&many_ifs(30)).0);
}

pub fn memory(cases: &[Case]) {
    let case = cases
        .iter()
        .filter(|case| case.name.contains("abstract"))
        .max_by_key(|case| case.files.iter().map(|file| file.text.len()).sum::<usize>())
        .unwrap();
    let (mut workspace, before) = (Workspace::new(clock), ALLOCATOR.current_usage());
    let edits = crate::reuse::def_edits(case, 7777);
    for number in 1..=2000 {
        // No two edits are alike, so nothing is simply found again.
        let mut files = edits[number % edits.len()].clone();
        files.iter_mut().for_each(|file| {
            file.text = file.text.replace("7777 == 7777", &format!("(\\exists int k; k == {number})"))
        });
        verify(&mut workspace, &files);
        if number % 250 == 0 {
            println!(
                "{number} edits of {}: {:.1} MB",
                case.name,
                ALLOCATOR.current_usage().saturating_sub(before) as f64 / 1e6
            );
        }
    }
}

pub fn hopeless() {
    let cubes = |n: usize| format!("ensures x * x * x + y * y * y != z * z * z + {};", 9 * n + 4);
    let table = [
        ("true, and beyond the solver", "/*@ requires x > 0 && y > 0; ensures x * x * x + y * y * y != z * z * z; @*/ void m(int x, int y, int z) {}".to_string()),
        ("twenty such clauses", format!("/*@ {} @*/ void m(int x, int y, int z) {{}}", repeated(20, cubes))),
        (
            "needs induction",
            "/*@ requires a.length > 0 && (\\forall int i; 0 <= i < a.length - 1; a[i] <= a[i + 1]); ensures a[0] <= a[a.length - 1]; @*/ void m(int[] a) {}".into(),
        ),
        ("2^40 paths", format!("/*@ ensures f < 0; @*/ void m(boolean[] b) {{ if (b.length < 40) return; {} }}", repeated(40, |n| format!("if (b[{n}]) new Large().f = {n};\n")))),
    ];
    for (name, members) in table {
        let (time, reports) = timed(|| verify(&mut Workspace::new(clock), &program(&members)));
        println!("{name}: {:?} in {time:.0} ms", reports[0].verdict);
    }
}
