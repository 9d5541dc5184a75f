//! `lacuna grade`.

use super::submissions::{Submission, collect};
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, arguments, clock, sources};
use lacuna::workspace::{Csv, Document, Exercise, Grade, Options, Outcome, Workspace};
use serde::Serialize;
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

#[derive(Serialize)]
struct Row {
    student: String,
    source: String,
    #[serde(flatten)]
    grade: Grade,
}

#[derive(Serialize)]
struct Output<'a> {
    format: u32,
    exercise: &'a str,
    submissions: &'a [Row],
}

pub fn run(arguments: &arguments::Grade, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (exercise, mut options) = read_exercise(arguments)?;
    options.strict |= arguments.strict;
    options.jml = arguments.jml.map_or(options.jml, Into::into);
    let mut rows = Vec::new();
    for argument in &arguments.submissions {
        // A path that is mistyped gets its row, like any other submission that cannot be read.
        let found = collect(argument).unwrap_or_else(|failure| vec![Submission::missing(argument, failure)]);
        for Submission { source, student, document } in found {
            let grade =
                document.and_then(|answer| grade_apart(&exercise, &options, &answer.document, arguments.timeout));
            let row = Row { student, source, grade: grade.unwrap_or_else(|why| exercise.unreadable(why)) };
            if !arguments.format.json && !arguments.format.csv {
                print_row(&row, terminal);
            }
            rows.push(row);
        }
    }
    if rows.is_empty() {
        return Err(Failure::new("there is no submission in the folders named"));
    }

    let output = Output { format: 1, exercise: &exercise.title, submissions: &rows };
    let passed = rows.iter().filter(|row| row.grade.outcome == Outcome::Passed).count();
    if let Some(folder) = &arguments.out {
        sources::write(&folder.join("grades.csv"), &to_csv(&exercise, &rows))?;
        sources::write(&folder.join("grades.json"), &format!("{:#}\n", serde_json::json!(output)))?;
    }
    if arguments.format.json {
        terminal.json(&output);
    } else if arguments.format.csv {
        terminal.verbatim(&to_csv(&exercise, &rows));
    } else {
        terminal.line(&format!("\n{passed} of {} passed", counted(rows.len(), "submission")));
    }
    Ok(Status::of(passed == rows.len()))
}

fn read_exercise(arguments: &arguments::Grade) -> Result<(Exercise, Options), Failure> {
    let refuse = |why: &str| Failure::new(format!("cannot read the exercise: {why}"));
    let Ok([found]) = <[Submission; 1]>::try_from(collect(&arguments.exercise)?) else {
        return Err(refuse("the first argument must be one file or one link"));
    };
    let project = found.document.map_err(|why| refuse(&why))?;
    let exercise = project.document.exercise.map(|exercise| (exercise, project.exercise_options));
    exercise.ok_or_else(|| refuse("this is a plain workspace. Choose \"Make an exercise\" on the page"))
}

/// Grades in a process of its own, which can be stopped, and whose crash ends nothing else.
fn grade_apart(exercise: &Exercise, options: &Options, answer: &Document, seconds: u32) -> Result<Grade, String> {
    let mut child = std::env::current_exe()
        .and_then(|program| Command::new(program).arg("grade-one").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn())
        .map_err(|error| format!("cannot start the prover: {error}"))?;
    let request = serde_json::json!((exercise, options, answer)).to_string();
    let (input, output) = (child.stdin.take(), child.stdout.take());
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        let _ = input.map(|mut input| input.write_all(request.as_bytes()));
        let _ = sender.send(output.and_then(|output| serde_json::from_reader(std::io::BufReader::new(output)).ok()));
    });
    let reply = receiver.recv_timeout(Duration::from_secs(seconds.into()));
    let _ = child.kill();
    let _ = child.wait();
    match reply {
        Ok(grade) => grade.ok_or_else(|| "the prover crashed on it".into()),
        Err(_) => Err(format!("checking it took more than {}", counted(seconds as usize, "second"))),
    }
}

pub fn run_one(terminal: &mut Terminal) -> Result<Status, Failure> {
    let mut request = String::new();
    std::io::stdin().read_to_string(&mut request).map_err(|error| Failure::new(error.to_string()))?;
    let (exercise, options, answer): (Exercise, Options, Document) =
        serde_json::from_str(&request).map_err(|error| Failure::new(error.to_string()))?;
    terminal.json(&exercise.grade_with(&options, &answer, &mut Workspace::new(clock)));
    Ok(Status::Success)
}

fn print_row(row: &Row, terminal: &mut Terminal) {
    let tone = match row.grade.outcome {
        Outcome::Passed => Tone::Good,
        Outcome::Failed | Outcome::Unreadable => Tone::Doubtful,
        Outcome::Rejected => Tone::Bad,
    };
    let one_line = |text: &str| text.replace('\n', " ");
    terminal.styled(tone, &format!("{:<11}", word(&row.grade.outcome)));
    terminal
        .styled(Tone::Plain, &format!("{}/{}  {}", row.grade.proved, row.grade.goals.len(), one_line(&row.student)));
    terminal.styled(Tone::Quiet, &format!("  {}\n", one_line(&row.source)));
    row.grade.notes.iter().for_each(|note| terminal.line(&format!("           {}", one_line(note))));
}

fn to_csv(exercise: &Exercise, rows: &[Row]) -> String {
    let mut csv = Csv::default();
    let goals = exercise.goals.iter().map(String::as_str);
    for heading in ["student", "source", "outcome", "proved", "goals"].into_iter().chain(goals).chain(["notes"]) {
        csv.text(heading);
    }
    csv.end_row();
    for Row { student, source, grade } in rows {
        csv.text(student).text(source).text(&word(&grade.outcome));
        csv.number(grade.proved).number(grade.goals.len() as u32);
        for goal in &grade.goals {
            csv.text(&word(&goal.state));
        }
        csv.text(&grade.notes.join(" | ")).end_row();
    }
    csv.finish()
}
