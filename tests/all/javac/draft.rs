//! A generated program as lines, each with plainer texts to fall back on if javac rejects it.

use super::oracle::{Fact, Oracle, Rejection};
use itertools::Itertools;

const ROUNDS: usize = 12;

#[derive(Clone, Default)]
pub struct Line {
    /// The first is in use. With none left, the line is dropped with all that it holds.
    texts: Vec<String>,
    /// The lines up to the brace that closes this one.
    inner: Option<Vec<Line>>,
}

pub fn line(texts: impl IntoIterator<Item = String>) -> Line {
    Line { texts: texts.into_iter().dedup().collect(), inner: None }
}

pub fn block(heads: impl IntoIterator<Item = String>, inner: Vec<Line>) -> Line {
    Line { inner: Some(inner), ..line(heads) }
}

pub struct Compiled {
    pub files: Vec<String>,
    pub facts: Vec<Fact>,
    /// The last version that javac rejected, and why.
    pub rejected: Option<(Vec<String>, String)>,
}

fn print(lines: &[Line], depth: usize, text: &mut String) {
    let indent = "    ".repeat(depth);
    for line in lines {
        match &line.inner {
            None => *text += &format!("{indent}{}\n", line.texts[0]),
            Some(inner) => {
                *text += &format!("{indent}{} {{\n", line.texts[0]);
                print(inner, depth + 1, text);
                *text += &format!("{indent}}}\n");
            }
        }
    }
}

/// Steps back on each line that has an error. `number` counts the lines as they were printed.
fn retreat(lines: &mut Vec<Line>, number: &mut usize, is_wrong: &dyn Fn(usize) -> bool) {
    lines.retain_mut(|line| {
        *number += 1;
        let mut has_error = is_wrong(*number);
        if let Some(inner) = &mut line.inner {
            retreat(inner, number, is_wrong);
            *number += 1;
            has_error |= is_wrong(*number);
        }
        if has_error {
            line.texts.remove(0);
        }
        !line.texts.is_empty()
    });
}

/// Mends the files until javac accepts them.
pub fn compile(mut draft: Vec<Vec<Line>>, oracle: &mut Oracle) -> Result<Compiled, Rejection> {
    let mut rejected = None;
    for round in 1.. {
        let mut files = vec![String::new(); draft.len()];
        draft.iter().zip(&mut files).for_each(|(lines, text)| print(lines, 0, text));
        let mut errors = match oracle.ask(&files) {
            Ok(facts) => return Ok(Compiled { files, facts, rejected }),
            Err(errors) => errors,
        };
        if round == ROUNDS || errors[0].line == 0 {
            return Err(errors.remove(0));
        }
        for (file, lines) in draft.iter_mut().enumerate() {
            retreat(lines, &mut 0, &|number| errors.iter().any(|error| (error.file, error.line) == (file, number)));
        }
        rejected = Some((files, errors.remove(0).code));
    }
    unreachable!()
}
