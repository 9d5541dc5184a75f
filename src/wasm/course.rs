//! Grading a class, as `lacuna grade` does. `exercise` is the teacher's own copy of an exercise or a sheet.

use super::{Answer, from_js, json, parsed, to_js};
use crate::workspace::{Assignment, Mark, Project, Submission, Upload};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

fn refusal(why: String) -> JsError {
    JsError::new(&why)
}

fn assignment(exercise: &JsValue) -> Answer<Assignment> {
    Assignment::new(Project::from_json(&json(exercise)?)?).map_err(refusal)
}

/// The exercise or the sheet in a file that holds it or its link.
#[wasm_bindgen(js_name = readExercise, unchecked_return_type = "Document")]
pub fn read_exercise(path: String, bytes: Vec<u8>) -> Answer {
    let found = Submission::in_file(&Upload { path, bytes: Ok(bytes) });
    let stored = found.first().and_then(|own| own.document.as_ref().ok()).map(Project::to_json);
    Assignment::among(found).map_err(refusal)?;
    parsed(&stored.unwrap_or_default())
}

/// The submissions in some files, or with a `folder` in the folder that has them. Each has, for each task, an answer
/// to `grade` or the grade for having none.
#[wasm_bindgen(
    js_name = readSubmissions,
    unchecked_return_type = "{ student: string, source: string, answers: ({ Ok: Document } | { Err: Grade })[] }[]"
)]
pub fn read_submissions(
    #[wasm_bindgen(unchecked_param_type = "Document")] exercise: JsValue,
    paths: Vec<String>,
    contents: Vec<Uint8Array>,
    folder: Option<String>,
) -> Answer {
    let assignment = assignment(&exercise)?;
    let files = paths.into_iter().zip(contents).map(|(path, bytes)| Upload { path, bytes: Ok(bytes.to_vec()) });
    let found = match folder {
        Some(folder) => Submission::in_folder(&folder, files.collect()),
        None => files.flat_map(|file| Submission::in_file(&file)).collect(),
    };
    let row = |own: &Submission| serde_json::json!({ "student": own.student, "source": own.source, "answers": assignment.answers(own) });
    let rows = found.iter().map(|own| parsed(&row(own).to_string()));
    Ok(rows.collect::<Answer<js_sys::Array>>()?.into())
}

/// The outcome and the points of a submission that has these grades.
#[wasm_bindgen(unchecked_return_type = "Mark")]
pub fn mark(
    #[wasm_bindgen(unchecked_param_type = "Document")] exercise: JsValue,
    student: String,
    source: String,
    #[wasm_bindgen(unchecked_param_type = "Grade[]")] grades: JsValue,
) -> Answer {
    to_js(&assignment(&exercise)?.mark(student, source, from_js(&grades)?))
}

#[wasm_bindgen(js_name = marksAsCsv)]
pub fn marks_as_csv(
    #[wasm_bindgen(unchecked_param_type = "Document")] exercise: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Mark[]")] marks: JsValue,
) -> Answer<String> {
    Ok(assignment(&exercise)?.to_csv(&from_js::<Vec<Mark>>(&marks)?))
}
