//! The native benchmark: `cargo bench -- [FOLDER] [SECTION…]`. docs/performance.md explains the figures.

mod inference;
mod large;
mod programs;
mod reuse;
mod scale;
mod solver;
mod sweep;

use lacuna::workspace::{File, Report, Settings, Workspace};
use programs::Case;
use std::path::Path;
use std::sync::LazyLock;
use std::time::Instant;

#[global_allocator]
static ALLOCATOR: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn clock() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64() * 1000.0
}

fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = clock();
    let value = work();
    (clock() - start, value)
}

/// The least of several measurements, which is the one that the machine disturbed least.
fn least(rounds: usize, measure: impl FnMut() -> f64) -> f64 {
    std::iter::repeat_with(measure).take(rounds).fold(f64::INFINITY, f64::min)
}

/// The median and the greatest.
fn spread(mut values: Vec<f64>) -> (f64, f64) {
    values.sort_by(f64::total_cmp);
    (values[values.len() / 2], values[values.len() - 1])
}

fn verify(workspace: &mut Workspace, files: &[File]) -> Vec<Report> {
    let outline = workspace.load(files, Settings::default());
    assert!(outline.loaded, "{:?}", outline.diagnostics);
    outline.obligations.iter().map(|header| workspace.prove(&header.id).unwrap()).collect()
}

/// Each obligation in a new workspace, with parsing, and with the obligations that it leans on left out.
fn scratch(cases: &[Case]) {
    let mut times = Vec::new();
    for case in cases {
        for report in verify(&mut Workspace::new(clock), &case.files) {
            let time = least(3, || {
                let mut workspace = Workspace::new(clock);
                timed(|| workspace.load(&case.files, Settings::default())).0
                    + workspace.prove(&report.header.id).unwrap().ms
            });
            times.push((time, format!("{} {}", case.name, report.header.id)));
        }
    }
    let (median, worst) = spread(times.iter().map(|(time, _)| *time).collect());
    let slowest = &times.iter().find(|(time, _)| *time == worst).unwrap().1;
    println!("{} obligations from scratch: median {median:.2} ms, worst {worst:.2} ms ({slowest})", times.len());
    println!("in total: {:.0} ms", times.iter().map(|(time, _)| time).sum::<f64>());
}

fn main() {
    let args: Vec<String> = std::env::args().skip(1).filter(|arg| !arg.starts_with("--")).collect();
    type Section = fn(&[Case]);
    let all: [(&str, Section); 10] = [
        ("scratch", scratch),
        ("edits", reuse::edits),
        ("families", reuse::families),
        ("sweep", sweep::thousands),
        ("inference", |_| inference::solutions()),
        ("z3", solver::against_z3),
        ("scale", |_| scale::growth()),
        ("large", |_| large::edit()),
        ("memory", scale::memory),
        ("hopeless", |_| scale::hopeless()),
    ];
    let (sections, folders): (Vec<_>, Vec<_>) = args.iter().partition(|arg| all.iter().any(|(name, _)| name == arg));
    let cases = match folders[..] {
        [] => programs::own(),
        [folder] if Path::new(folder).is_dir() => programs::read(Path::new(folder)),
        _ => return eprintln!("usage: cargo bench -- [FOLDER] [{}]…", all.map(|(name, _)| name).join("|")),
    };
    for (name, section) in
        all.into_iter().filter(|(name, _)| sections.is_empty() || sections.iter().any(|wanted| *wanted == name))
    {
        println!("\n## {name}");
        section(&cases);
    }
}
