//! `lacuna grade`.

use super::submissions::{collect, missing};
use super::terminal::{Tone, counted, word};
use super::{Failure, Status, Terminal, arguments, clock, sources};
use lacuna::workspace::{Assignment, Document, Exercise, Grade, Mark, Options, Outcome, Task, Workspace};
use serde::Serialize;
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

/// The grade of a lone exercise, or the points of a sheet.
#[derive(Serialize)]
#[serde(untagged)]
enum Score<'a> {
    Exercise(&'a Grade),
    Sheet { outcome: Outcome, points: u32, out_of: u32, exercises: Vec<TaskRow<'a>> },
}

#[derive(Serialize)]
struct TaskRow<'a> {
    title: &'a str,
    points: u32,
    #[serde(flatten)]
    grade: &'a Grade,
}

#[derive(Serialize)]
struct Row<'a> {
    student: &'a str,
    source: &'a str,
    #[serde(flatten)]
    score: Score<'a>,
}

#[derive(Serialize)]
struct Output<'a> {
    format: u32,
    exercise: &'a str,
    submissions: Vec<Row<'a>>,
}

pub fn run(arguments: &arguments::Grade, terminal: &mut Terminal) -> Result<Status, Failure> {
    let mut assignment = Assignment::among(collect(&arguments.exercise)?).map_err(Failure::new)?;
    for Task { options, .. } in &mut assignment.tasks {
        options.strict |= arguments.strict;
        options.jml = arguments.jml.map_or(options.jml, Into::into);
    }
    let mut marks = Vec::new();
    for argument in &arguments.submissions {
        for submission in collect(argument).unwrap_or_else(|failure| missing(argument, failure)) {
            let grade = |(task, answer): (&Task, Result<Document, Grade>)| match answer {
                Ok(answer) => grade_apart(&task.exercise, &task.options, &answer, arguments.timeout)
                    .unwrap_or_else(|why| task.exercise.unreadable(why)),
                Err(grade) => grade,
            };
            let grades = assignment.tasks.iter().zip(assignment.answers(&submission)).map(grade).collect();
            let mark = assignment.mark(submission.student, submission.source, grades);
            if !arguments.format.json && !arguments.format.csv {
                print_mark(&assignment, &mark, terminal);
            }
            marks.push(mark);
        }
    }
    if marks.is_empty() {
        return Err(Failure::new("there is no submission in the folders named"));
    }

    let submissions = marks.iter().map(|mark| row(&assignment, mark)).collect();
    let output = Output { format: 1, exercise: &assignment.title, submissions };
    let passed = marks.iter().filter(|mark| mark.outcome == Outcome::Passed).count();
    if let Some(folder) = &arguments.out {
        sources::write(&folder.join("grades.csv"), assignment.to_csv(&marks))?;
        sources::write(&folder.join("grades.json"), format!("{:#}\n", serde_json::json!(output)))?;
    }
    if arguments.format.json {
        terminal.json(&output);
    } else if arguments.format.csv {
        terminal.verbatim(&assignment.to_csv(&marks));
    } else {
        terminal.line(&format!("\n{passed} of {} passed", counted(marks.len(), "submission")));
    }
    Ok(Status::of(passed == marks.len()))
}

fn row<'a>(assignment: &'a Assignment, mark: &'a Mark) -> Row<'a> {
    let task_row = |(task, grade): (&'a Task, &'a Grade)| TaskRow {
        title: &task.exercise.title,
        points: task.points_for(grade),
        grade,
    };
    let score = match &mark.grades[..] {
        [grade] if !assignment.is_sheet => Score::Exercise(grade),
        grades => Score::Sheet {
            outcome: mark.outcome,
            points: mark.points,
            out_of: assignment.points(),
            exercises: assignment.tasks.iter().zip(grades).map(task_row).collect(),
        },
    };
    Row { student: &mark.student, source: &mark.source, score }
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

fn print_mark(assignment: &Assignment, mark: &Mark, terminal: &mut Terminal) {
    let tone = match mark.outcome {
        Outcome::Passed => Tone::Good,
        Outcome::Failed | Outcome::Unreadable => Tone::Doubtful,
        Outcome::Rejected => Tone::Bad,
    };
    let score = match row(assignment, mark).score {
        Score::Exercise(grade) => format!("{}/{}", grade.proved, grade.goals.len()),
        Score::Sheet { points, out_of, .. } => format!("{points}/{out_of} points"),
    };
    let one_line = |text: &str| text.replace('\n', " ");
    terminal.styled(tone, &format!("{:<11}", word(&mark.outcome)));
    terminal.styled(Tone::Plain, &format!("{score}  {}", one_line(&mark.student)));
    terminal.styled(Tone::Quiet, &format!("  {}\n", one_line(&mark.source)));
    assignment.notes(mark).iter().for_each(|note| terminal.line(&format!("           {}", one_line(note))));
}
