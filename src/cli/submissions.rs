//! Finds what students handed in, in whatever shape it reached the teacher.

use super::{Failure, sources};
use lacuna::workspace::{File, Project};
use std::path::{Path, PathBuf};

pub struct Submission {
    /// The file, with the line for a list of links.
    pub source: String,
    /// The name beside the link in a list, else the one typed on the page, else the file's.
    pub student: String,
    pub document: Result<Project, String>,
}

impl Submission {
    fn new(source: String, fallback: &str, document: Result<Project, String>) -> Submission {
        let typed = document.as_ref().ok().and_then(|project| project.document.student.as_deref());
        let student = typed.map(str::trim).filter(|name| !name.is_empty()).unwrap_or(fallback);
        Submission { source, student: student.chars().take(200).collect(), document }
    }

    pub fn missing(path: &Path, failure: Failure) -> Submission {
        Submission::at(path, Err(sentence(failure)))
    }

    fn at(path: &Path, document: Result<Project, String>) -> Submission {
        let name = if path.is_dir() { path.file_name() } else { path.file_stem() };
        Submission::new(path.display().to_string(), &name.unwrap_or_default().to_string_lossy(), document)
    }
}

fn sentence(failure: Failure) -> String {
    match failure {
        Failure::Plain(message, _) => message,
        Failure::Program(_) => "the program has errors".into(),
    }
}

/// A link stands for itself, a file for what it holds, and a folder for its entries.
pub fn collect(argument: &Path) -> Result<Vec<Submission>, Failure> {
    if argument.is_dir() {
        let entries = sources::entries(argument)?;
        return Ok(entries
            .iter()
            .flat_map(|entry| if entry.is_dir() { in_folder(entry) } else { in_file(entry) })
            .collect());
    }
    match (argument.metadata(), Project::from_link(&argument.to_string_lossy()).transpose()) {
        (Ok(_), _) => Ok(in_file(argument)),
        (Err(_), Some(document)) => Ok(vec![Submission::new("link".into(), "", document.map_err(|error| error.0))]),
        (Err(error), None) => Err(Failure::io("read", argument, error)),
    }
}

/// One student's folder: handed-in files if it has any, else .java files.
fn in_folder(folder: &Path) -> Vec<Submission> {
    let handed_in = |path: &Path| ["json", "txt", "url", "html"].iter().any(|kind| sources::has_extension(path, kind));
    let paths = sources::find(&[folder.into()], handed_in).unwrap_or_default();
    let (readable, damaged): (Vec<_>, Vec<_>) =
        paths.iter().flat_map(|path| in_file(path)).partition(|submission| submission.document.is_ok());
    let java = Submission::at(folder, java_files(folder.into()));
    if readable.is_empty() && (java.document.is_ok() || damaged.is_empty()) {
        return vec![java];
    }
    let found = if readable.is_empty() { damaged } else { readable };
    let name = sources::last_name(folder);
    found.into_iter().map(|found| Submission::new(found.source, &name, found.document)).collect()
}

fn java_files(path: PathBuf) -> Result<Project, String> {
    let files = sources::read_program(&[path]).map_err(sentence)?;
    let by_last_name = |file: File| File { name: sources::last_name(file.name.as_ref()), text: file.text };
    Ok(Project::new("", files.into_iter().map(by_last_name).collect()))
}

fn in_file(path: &Path) -> Vec<Submission> {
    if sources::has_extension(path, "java") {
        return vec![Submission::at(path, java_files(path.into()))];
    }
    let text = match sources::read_text(path) {
        Ok(text) => text,
        Err(failure) => return vec![Submission::missing(path, failure)],
    };
    if sources::has_extension(path, "json") || text.trim_start_matches('\u{feff}').trim_start().starts_with('{') {
        return vec![Submission::at(path, Project::from_json(&text).map_err(|error| error.0))];
    }
    let starts: Vec<usize> = link_starts(&text).collect();
    match starts[..] {
        [] => vec![Submission::at(path, Err("it holds neither a workspace nor a link".into()))],
        // The link may have been wrapped over several lines.
        [start] if text[start..].starts_with("#share=") => vec![Submission::at(path, read_link(&text[start..]))],
        _ => in_list(path, &text),
    }
}

fn link_starts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices('#')
        .map(|(at, _)| at)
        .filter(|&at| ["#share=", "#code="].iter().any(|key| text[at..].starts_with(key)))
}

fn read_link(link: &str) -> Result<Project, String> {
    Project::from_link(link).map_err(|error| error.0)?.ok_or_else(|| "there is no link here".into())
}

/// A link on each line, perhaps after a name. A line without a link is reported too: someone handed in nothing.
fn in_list(path: &Path, text: &str) -> Vec<Submission> {
    let separator = |c: char| c.is_whitespace() || ",;\"<\u{feff}".contains(c);
    let read = |(index, line): (usize, &str)| {
        let source = format!("{}:{}", path.display(), index + 1);
        let Some(start) = link_starts(line).next() else {
            return Submission::new(source, line.trim_matches(separator), read_link(""));
        };
        let name = line[..start].trim_end_matches(|c| !separator(c)).trim_matches(separator);
        let link = line[start..].split([' ', '\t', '"']).next().unwrap_or_default();
        let mut document = read_link(link);
        if let Some(project) = document.as_mut().ok().filter(|_| !name.is_empty()) {
            project.document.student = None;
        }
        Submission::new(source, name, document)
    };
    text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()).map(read).collect()
}
