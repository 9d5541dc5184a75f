//! Experiments on a family of versions: what does it cost to prove them all, with each form of contract?

use super::{Csv, Dialect, Error, File, Form, Report, Scope, Settings, Variant, Verdict, Workspace, rewrite_in};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Experiment {
    /// In the order in which they are proved. Their scripts are not used.
    pub versions: Vec<Variant>,
    pub settings: Settings,
    /// As for [`super::Outline::select`].
    pub only: Vec<String>,
    /// Times are the medians of this many runs.
    pub runs: u32,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Comparison {
    pub format: u32,
    /// The first is the baseline: concrete contracts, each version from scratch.
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Series {
    pub title: String,
    pub form: Form,
    /// One workspace proved version after version. Otherwise each had a new one.
    pub reuse: bool,
    pub rows: Vec<Measurement>,
    pub total: Cost,
}

/// One version, summed over the chosen obligations.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Measurement {
    pub version: String,
    pub obligations: u32,
    pub proved: u32,
    pub partial: Size,
    pub rest: Size,
    pub full: Size,
    /// The steps that came from an earlier proof, as in [`super::Work::reused_steps`].
    pub reused_steps: u32,
    /// Why partial proofs of earlier versions did not fit.
    pub broken: Vec<String>,
    pub execution_steps: u32,
    /// The work done for this version.
    pub spent: Cost,
    /// The part of `spent` that built partial proofs.
    pub invested: Cost,
    /// `spent`, with what all versions invested shared equally among them.
    pub amortised: Cost,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Size {
    pub steps: u32,
    pub branches: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Cost {
    /// Rule applications, without those of a partial proof that was replayed.
    pub steps: f64,
    /// The solver's own steps, which a goal closed in one rule application hides.
    pub solver_steps: f64,
    /// Replay and certificate checking included.
    pub ms: f64,
}

impl Cost {
    fn plus(self, factor: f64, other: Cost) -> Cost {
        Cost {
            steps: self.steps + factor * other.steps,
            solver_steps: self.solver_steps + factor * other.solver_steps,
            ms: self.ms + factor * other.ms,
        }
    }
}

/// Concrete contracts are measured with reuse too, since a workspace saves work on them as well.
const SERIES: [(&str, Form, bool); 4] = [
    ("Concrete, from scratch", Form::Concrete, false),
    ("Concrete, with reuse", Form::Concrete, true),
    ("Partly abstract", Form::PartlyAbstract, true),
    ("Fully abstract", Form::Abstract, true),
];

/// Rewrites each version into each form, and proves them in order. `clock` gives milliseconds.
pub fn compare(experiment: &Experiment, clock: fn() -> f64) -> Result<Comparison, Error> {
    compare_in(Dialect::default(), experiment, clock)
}

/// Like [`compare`], for programs in this dialect.
pub fn compare_in(dialect: Dialect, experiment: &Experiment, clock: fn() -> f64) -> Result<Comparison, Error> {
    if experiment.versions.is_empty() {
        return Err(Error("there is no version to compare".into()));
    }
    let mut families = Vec::new();
    for (_, form, _) in SERIES {
        let rewritten = |version: &Variant| {
            rewrite_in(dialect, &version.files, form, &Scope::All, false).map_err(|error| within(version, error))
        };
        families.push(experiment.versions.iter().map(rewritten).collect::<Result<Vec<_>, _>>()?);
    }
    // The series take turns, so that a warm cache or a busy machine favours none.
    let mut runs = vec![Vec::new(); SERIES.len()];
    for _ in 0..experiment.runs.max(1) {
        for (index, (.., reuse)) in SERIES.into_iter().enumerate() {
            runs[index].push(prove_family(dialect, experiment, &families[index], reuse, clock)?);
        }
    }
    let series = SERIES.into_iter().zip(&runs).map(|((title, form, reuse), runs)| {
        let mut rows: Vec<Measurement> = (0..experiment.versions.len()).map(|index| median(runs, index)).collect();
        let sum =
            |cost: fn(&Measurement) -> Cost| rows.iter().fold(Cost::default(), |sum, row| sum.plus(1.0, cost(row)));
        let (total, invested) = (sum(|row| row.spent), sum(|row| row.invested));
        let share = 1.0 / rows.len() as f64;
        for row in &mut rows {
            row.amortised = if reuse { row.spent.plus(-1.0, row.invested).plus(share, invested) } else { row.spent };
        }
        Series { title: title.into(), form, reuse, rows, total }
    });
    Ok(Comparison { format: 1, series: series.collect() })
}

fn within(version: &Variant, error: Error) -> Error {
    Error(format!("in `{}`: {error}", version.name))
}

fn prove_family(
    dialect: Dialect,
    experiment: &Experiment,
    family: &[Vec<File>],
    reuse: bool,
    clock: fn() -> f64,
) -> Result<Vec<Measurement>, Error> {
    let mut workspace = Workspace::new(clock);
    let mut rows = Vec::new();
    for (version, files) in experiment.versions.iter().zip(family) {
        if !reuse {
            // With nothing to reuse, the prover is at its best when it does no work for later versions.
            workspace = Workspace::direct(clock);
        }
        workspace.set_dialect(dialect);
        let outline = workspace.load(files, experiment.settings);
        if !outline.loaded {
            return Err(within(version, outline.error()));
        }
        let mut row = Measurement { version: version.name.clone(), ..Measurement::default() };
        for obligation in outline.select(&experiment.only).map_err(|error| within(version, error))? {
            row.add(&workspace.prove(&obligation.id)?);
        }
        rows.push(row);
    }
    Ok(rows)
}

/// Only times differ between runs.
fn median(runs: &[Vec<Measurement>], version: usize) -> Measurement {
    let mut rows: Vec<&Measurement> = runs.iter().map(|run| &run[version]).collect();
    rows.sort_by(|a, b| a.spent.ms.total_cmp(&b.spent.ms));
    rows[(rows.len() - 1) / 2].clone()
}

impl Measurement {
    fn add(&mut self, report: &Report) {
        let Report { partial, work, .. } = report;
        let rest = report.steps.saturating_sub(partial.steps);
        let replayed = if partial.reused { partial.steps } else { 0 };
        self.obligations += 1;
        self.proved += u32::from(report.verdict == Verdict::Proved);
        self.partial.grow(partial.steps, partial.branches);
        self.rest.grow(rest, report.branches.saturating_sub(partial.branches));
        self.full.grow(report.steps, report.branches);
        self.reused_steps += work.reused_steps;
        self.broken.extend(partial.broken.iter().map(|why| format!("`{}`: {why}", report.header.id)));
        self.execution_steps += work.execution_steps;
        let steps = report.steps.saturating_sub(replayed).into();
        self.spent = self.spent.plus(1.0, Cost { steps, solver_steps: work.solver_steps.into(), ms: report.ms });
        if !partial.reused {
            let solver_steps = work.partial_solver_steps.into();
            self.invested =
                self.invested.plus(1.0, Cost { steps: partial.steps.into(), solver_steps, ms: work.partial_ms });
        }
    }
}

impl Size {
    fn grow(&mut self, steps: u32, branches: u32) {
        self.steps += steps;
        self.branches += branches;
    }
}

impl Comparison {
    /// A row for each series and version. A series' totals are the sums of its `spent_` columns.
    pub fn to_csv(&self) -> String {
        let mut csv = Csv::default();
        csv.text("series").text("version").text("obligations").text("proved");
        for size in ["partial", "rest", "full"] {
            csv.text(&format!("{size}_steps")).text(&format!("{size}_branches"));
        }
        csv.text("reused_steps").text("execution_steps");
        for cost in ["spent", "invested", "amortised"] {
            csv.text(&format!("{cost}_steps")).text(&format!("{cost}_solver_steps")).text(&format!("{cost}_ms"));
        }
        csv.end_row();
        for series in &self.series {
            for row in &series.rows {
                csv.text(&series.title).text(&row.version).number(row.obligations).number(row.proved);
                for size in [row.partial, row.rest, row.full] {
                    csv.number(size.steps).number(size.branches);
                }
                csv.number(row.reused_steps).number(row.execution_steps);
                for cost in [row.spent, row.invested, row.amortised] {
                    csv.number(cost.steps).number(cost.solver_steps).number(cost.ms);
                }
                csv.end_row();
            }
        }
        csv.finish()
    }
}
