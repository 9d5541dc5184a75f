//! The teacher's own copy of an exercise or a sheet, and the marks that submissions get by it.

use super::Submission;
use crate::document::{Document, Project};
use crate::exercise::{Grade, Outcome, Task};
use crate::workspace::Csv;
use serde::{Deserialize, Serialize};

pub struct Assignment {
    pub title: String,
    /// A lone exercise is one task.
    pub tasks: Vec<Task>,
    pub is_sheet: bool,
}

/// One row of the table.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct Mark {
    pub student: String,
    pub source: String,
    /// The worst of the grades'.
    pub outcome: Outcome,
    /// Those of the tasks that are passed.
    pub points: u32,
    /// One for each task.
    pub grades: Vec<Grade>,
}

impl Assignment {
    /// From what was found in the file or the link that the teacher gave.
    pub fn among(found: Vec<Submission>) -> Result<Assignment, String> {
        let read = match <[Submission; 1]>::try_from(found) {
            Ok([found]) => found.document.and_then(Assignment::new),
            Err(_) => Err("it must be one file or one link".into()),
        };
        read.map_err(|why| format!("cannot read the exercise: {why}"))
    }

    pub fn new(project: Project) -> Result<Assignment, String> {
        if let Some(sheet) = project.sheet {
            return Ok(Assignment { title: sheet.title, tasks: sheet.tasks, is_sheet: true });
        }
        let exercise =
            project.document.exercise.ok_or("this is a plain workspace. Choose \"Make an exercise\" on the page")?;
        let title = exercise.title.clone();
        let task = Task { id: String::new(), points: 1, exercise, options: project.exercise_options };
        Ok(Assignment { title, tasks: vec![task], is_sheet: false })
    }

    pub fn points(&self) -> u32 {
        self.tasks.iter().map(|task| task.points).sum()
    }

    /// For each task, the answer to check, or the grade for having none.
    pub fn answers(&self, submission: &Submission) -> Vec<Result<Document, Grade>> {
        let unreadable = |why: &str| self.tasks.iter().map(|task| Err(task.exercise.unreadable(why.into()))).collect();
        let project = match &submission.document {
            Ok(project) if !self.is_sheet && project.sheet.is_none() => return vec![Ok(project.document.clone())],
            Ok(project) => project,
            Err(why) => return unreadable(why),
        };
        let answer = |task: &Task| {
            let lack = || task.exercise.unchecked(Outcome::Failed, vec!["no answer was handed in".into()]);
            answer_to(task, project).ok_or_else(lack)
        };
        let answers: Vec<_> = self.tasks.iter().map(answer).collect();
        if answers.iter().any(Result::is_ok) { answers } else { unreadable("it answers another sheet or exercise") }
    }

    pub fn mark(&self, student: String, source: String, grades: Vec<Grade>) -> Mark {
        let mut worst_first = [Outcome::Rejected, Outcome::Unreadable, Outcome::Failed].into_iter();
        let outcome = worst_first.find(|&own| grades.iter().any(|grade| grade.outcome == own));
        let points = self.tasks.iter().zip(&grades).map(|(task, grade)| task.points_for(grade)).sum();
        Mark { student, source, outcome: outcome.unwrap_or(Outcome::Passed), points, grades }
    }

    /// Those of all its grades. In a sheet each follows its task's title, unless the whole submission is unreadable.
    pub fn notes(&self, mark: &Mark) -> Vec<String> {
        let Some(first) = mark.grades.first() else { return Vec::new() };
        let is_like_first = |grade: &Grade| grade.outcome == Outcome::Unreadable && grade.notes == first.notes;
        if !self.is_sheet || mark.grades.iter().all(is_like_first) {
            return first.notes.clone();
        }
        let graded = self.tasks.iter().zip(&mark.grades);
        graded.flat_map(|(task, own)| own.notes.iter().map(|note| format!("{}: {note}", task.exercise.title))).collect()
    }

    pub fn to_csv(&self, marks: &[Mark]) -> String {
        let mut csv = Csv::default();
        csv.text("student").text("source").text("outcome");
        match self.is_sheet {
            true => csv.text("points").text("out of"),
            false => csv.text("proved").text("goals"),
        };
        for Task { exercise, .. } in &self.tasks {
            if self.is_sheet {
                csv.text(&format!("{}: outcome", exercise.title)).text(&format!("{}: points", exercise.title));
            } else {
                exercise.goals.iter().for_each(|goal| _ = csv.text(goal));
            }
        }
        csv.text("notes").end_row();
        for mark in marks {
            csv.text(&mark.student).text(&mark.source).text(&word(&mark.outcome));
            if self.is_sheet {
                csv.number(mark.points).number(self.points());
            }
            for (task, grade) in self.tasks.iter().zip(&mark.grades) {
                if self.is_sheet {
                    csv.text(&word(&grade.outcome)).number(task.points_for(grade));
                } else {
                    csv.number(grade.proved).number(grade.goals.len() as u32);
                    grade.goals.iter().for_each(|goal| _ = csv.text(&word(&goal.state)));
                }
            }
            csv.text(&self.notes(mark).join(" | ")).end_row();
        }
        csv.finish()
    }
}

fn word(value: &impl Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}

/// A submission's own copy of the tasks says only which of its programs is meant for which task.
fn answer_to(task: &Task, project: &Project) -> Option<Document> {
    let (document, wanted) = (&project.document, &task.exercise);
    if let Some(sheet) = &project.sheet {
        let by_id = sheet.tasks.iter().position(|own| own.id == task.id);
        let at = by_id.or_else(|| sheet.tasks.iter().position(|own| own.exercise.title == wanted.title))?;
        let exercise = sheet.tasks[at].exercise.clone();
        let settings = if at == document.current as usize { document.settings } else { exercise.settings };
        let variants = vec![document.variants.get(at)?.clone()];
        return Some(Document { variants, settings, exercise: Some(exercise), ..Document::new("", Vec::new()) });
    }
    if let Some(exercise) = &document.exercise {
        return (exercise.title == wanted.title).then(|| document.clone());
    }
    // Bare Java files go to the tasks that have files of their names.
    let mut variant = document.variant()?.clone();
    variant.files.retain(|file| wanted.files.iter().any(|own| own.name == file.name));
    (!variant.files.is_empty()).then(|| Document { variants: vec![variant], current: 0, ..document.clone() })
}
