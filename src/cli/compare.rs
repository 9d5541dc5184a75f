//! `lacuna compare`.

use super::arguments::Compare;
use super::table::Table;
use super::terminal::{counted, word};
use super::{Failure, Status, Terminal, clock, sources};
use lacuna::workspace::{Comparison, Cost, Experiment, Form, Series, Variant, compare_in};

pub fn run(arguments: &Compare, terminal: &mut Terminal) -> Result<Status, Failure> {
    let settings = arguments.prover.settings();
    let short: Vec<String> = arguments.versions.iter().map(|path| sources::last_name(path)).collect();
    let mut versions = Vec::new();
    for (path, name) in arguments.versions.iter().zip(&short) {
        let files = sources::read_program(&[std::slice::from_ref(path), &arguments.shared].concat())?;
        sources::check(&files, arguments.prover.dialect(), settings, terminal)?;
        let ambiguous = short.iter().filter(|other| *other == name).count() > 1;
        let name = if ambiguous { path.display().to_string() } else { name.clone() };
        versions.push(Variant { name, files, scripts: Default::default() });
    }
    let experiment = Experiment { versions, settings, only: arguments.prover.only.clone(), runs: arguments.runs };
    let comparison = compare_in(arguments.prover.dialect(), &experiment, clock)?;
    if arguments.format.json {
        terminal.json(&comparison);
    } else if arguments.format.csv {
        terminal.verbatim(&comparison.to_csv());
    } else {
        comparison.series.iter().for_each(|series| print_series(series, terminal));
        print_totals(&comparison, terminal);
        let runs = counted(arguments.runs as usize, "run");
        terminal.line(&format!(
            "Branches stand in brackets. Times are medians of {runs}, with {} integers.",
            word(&settings.ints)
        ));
    }
    let mut rows = comparison.series.iter().flat_map(|series| &series.rows);
    Ok(Status::of(rows.all(|row| row.proved == row.obligations)))
}

fn percent(part: f64, whole: f64) -> String {
    if whole > 0.0 { format!("{:.0}%", 100.0 * part / whole) } else { "-".into() }
}

fn print_series(series: &Series, terminal: &mut Terminal) {
    terminal.line(&series.title);
    let heading = [
        "version",
        "proved",
        "partial",
        "rest",
        "full",
        "reused",
        "execution",
        "solver",
        "ms",
        "amortised",
        "am. solver",
        "am. ms",
    ];
    let mut table = Table::new(&heading).with_numbers_from(1);
    for row in &series.rows {
        table.row(vec![
            row.version.clone(),
            format!("{}/{}", row.proved, row.obligations),
            format!("{} ({})", row.partial.steps, row.partial.branches),
            format!("{} ({})", row.rest.steps, row.rest.branches),
            format!("{} ({})", row.full.steps, row.full.branches),
            percent(row.reused_steps.into(), row.full.steps.into()),
            percent(row.execution_steps.into(), row.full.steps.into()),
            row.spent.solver_steps.to_string(),
            format!("{:.1}", row.spent.ms),
            format!("{:.0}", row.amortised.steps),
            format!("{:.0}", row.amortised.solver_steps),
            format!("{:.1}", row.amortised.ms),
        ]);
    }
    table.print("  ", terminal);
    let broken = series
        .rows
        .iter()
        .flat_map(|row| row.broken.iter().map(|why| format!("  not reused in {}, {why}\n", row.version)));
    let broken: String = broken.collect();
    if series.form != Form::Concrete && !broken.is_empty() {
        terminal.line(&broken);
    }
}

fn print_totals(comparison: &Comparison, terminal: &mut Terminal) {
    let Some(baseline) = comparison.series.first() else { return };
    terminal.line("Totals for all versions, each beside its share of the first line");
    let mut table = Table::new(&["", "steps", "", "solver", "", "ms", ""]).with_numbers_from(1);
    for series in &comparison.series {
        let Cost { steps, solver_steps, ms } = series.total;
        table.row(vec![
            series.title.clone(),
            steps.to_string(),
            percent(steps, baseline.total.steps),
            solver_steps.to_string(),
            percent(solver_steps, baseline.total.solver_steps),
            format!("{ms:.1}"),
            percent(ms, baseline.total.ms),
        ]);
    }
    table.print("  ", terminal);
}
