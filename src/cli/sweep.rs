//! `lacuna sweep`.

use super::table::Table;
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, arguments, sources};
use itertools::Itertools;
use lacuna::workspace::{Combination, Message, ObligationHeader, SweepRequest, SweptDef, SweptPlaceholder, Verdict};
use serde::Serialize;
use std::collections::BTreeMap;

/// Of more combinations than this, the table has only the first, the proved ones before the others.
const MOST_ROWS: usize = 60;

#[derive(Serialize)]
struct Output<'a> {
    format: u32,
    combinations: Vec<Row<'a>>,
    placeholders: &'a [SweptPlaceholder],
    diagnostics: &'a [Message],
}

#[derive(Serialize)]
struct Row<'a> {
    defs: BTreeMap<&'a str, &'a str>,
    verdict: Verdict,
    vacuous: bool,
    /// The ids of the obligations with these verdicts.
    refuted: Vec<&'a str>,
    open: Vec<&'a str>,
    /// Those that are proved from a contract that is not.
    assuming: Vec<&'a str>,
}

impl<'a> Row<'a> {
    fn new(combination: &Combination, placeholders: &'a [SweptPlaceholder], headers: &'a [ObligationHeader]) -> Self {
        let chosen = placeholders.iter().zip(&combination.choices);
        let id = |position: usize| &*headers[position].id;
        let with = |verdict: Verdict| combination.verdicts.iter().positions(|own| *own == verdict).map(id).collect();
        Row {
            defs: chosen.map(|(swept, choice)| (&*swept.name, &*swept.alternatives[*choice].text)).collect(),
            verdict: combination.verdict,
            vacuous: combination.vacuous,
            refuted: with(Verdict::Refuted),
            open: with(Verdict::Open),
            assuming: combination.assuming.iter().copied().map(id).collect(),
        }
    }
}

pub fn run(arguments: &arguments::Sweep, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (workspace, outline) = sources::load(&arguments.paths, &arguments.prover, terminal)?;
    let mut request = SweepRequest::default();
    (request.only, request.checks) = (arguments.prover.only.clone(), arguments.strict);
    for def in &arguments.defs {
        let malformed = || Failure::new(format!("`--def {def}` must have the form `--def Class.placeholder=TEXT`"));
        let (name, text) = def.split_once('=').ok_or_else(malformed)?;
        request.defs.push((name.trim().into(), text.into()));
    }
    let mut sweep = workspace.sweep(&request)?;
    for swept in sweep.placeholders() {
        if let Some((text, error)) = swept.alternatives.iter().find_map(|def| Some((&def.text, def.error.as_ref()?))) {
            return Err(Failure::new(format!("in the def `{text}` of `{}`: {error}", swept.name)));
        }
    }
    let combinations: Vec<Combination> = sweep.by_ref().collect();
    let placeholders = sweep.ranked();
    let rows =
        combinations.iter().map(|combination| Row::new(combination, &placeholders, sweep.obligations())).collect();
    let output =
        Output { format: 1, combinations: rows, placeholders: &placeholders, diagnostics: &outline.diagnostics };
    if arguments.json {
        terminal.json(&output);
    } else {
        terminal.messages(&outline.diagnostics);
        if sweep.obligations().is_empty() {
            terminal.warning(&Failure::new("there is nothing to prove, so every combination is proved"));
        }
        placeholders.iter().for_each(|swept| print_alternatives(swept, terminal));
        print_combinations(&output, terminal);
    }
    Ok(Status::of(combinations.iter().any(|combination| combination.verdict == Verdict::Proved)))
}

fn print_alternatives(swept: &SweptPlaceholder, terminal: &mut Terminal) {
    let remark = |def: &SweptDef| {
        let works = match def.best {
            Some(best) => format!("the {best} that works"),
            None => if def.works { "works" } else { "works in no combination" }.into(),
        };
        def.vacuous.map_or(works.clone(), |how| format!("{works}; vacuous: it is {how}"))
    };
    let mut table = Table::new(&["", &swept.name, "implies", ""]);
    for (number, def) in (1..).zip(&swept.alternatives) {
        let implied = def.implies.iter().map(|position| position + 1).join(" ");
        table.row(vec![format!("{number}"), def.text.clone(), implied, remark(def)]);
    }
    table.print("", terminal);
}

fn print_combinations(output: &Output, terminal: &mut Terminal) {
    let (rows, names) = (&output.combinations, output.placeholders.iter().map(|swept| &*swept.name));
    let mut table = Table::new(&[""].into_iter().chain(names.clone()).chain(["not proved"]).collect_vec());
    for row in rows.iter().sorted_by_key(|row| (row.verdict != Verdict::Proved, row.vacuous)).take(MOST_ROWS) {
        let is_proved = row.verdict == Verdict::Proved;
        let remark = match (is_proved && row.vacuous, is_proved && !row.assuming.is_empty()) {
            (true, _) => " (vacuous)",
            (_, true) => " (assuming)",
            _ => "",
        };
        let defs = names.clone().map(|name| row.defs[name].to_string());
        let unproved = row.refuted.iter().chain(&row.open).join(", ");
        table.row([word(&row.verdict) + remark].into_iter().chain(defs).chain([unproved]).collect());
    }
    table.print("", terminal);
    if rows.len() > MOST_ROWS {
        terminal.styled(Tone::Quiet, &format!("and {} more, which --json lists\n", rows.len() - MOST_ROWS));
    }
    let count = |verdict: Verdict| rows.iter().filter(|row| row.verdict == verdict).count();
    let vacuous = rows.iter().filter(|row| row.verdict == Verdict::Proved && row.vacuous).count();
    let vacuous = if vacuous > 0 { format!(" ({vacuous} vacuously)") } else { String::new() };
    let [proved, refuted, open] = [Verdict::Proved, Verdict::Refuted, Verdict::Open].map(count);
    let all = counted(rows.len(), "combination");
    terminal.line(&format!("{all}: {proved} proved{vacuous}, {refuted} refuted, {open} open"));
}
