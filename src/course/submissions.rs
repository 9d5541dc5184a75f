//! Finds what students handed in, in whatever shape it reached the teacher.

use super::archive::{Allowance, unpack};
use crate::document::Project;
use crate::input::File;
use crate::syntax::decode;
use itertools::Itertools;

const HANDED_IN: [&str; 4] = ["json", "txt", "url", "html"];

/// A file as the teacher gave it.
pub struct Upload {
    /// With `/` between folders, and at the end for a folder itself.
    pub path: String,
    /// Or why it could not be read.
    pub bytes: Result<Vec<u8>, String>,
}

pub struct Submission {
    /// The file, with the line for a list of links.
    pub source: String,
    /// The name beside the link in a list, else the one typed on the page, else the file's.
    pub student: String,
    pub document: Result<Project, String>,
}

impl Upload {
    /// Whether the bytes of a file in a student's folder matter.
    pub fn is_wanted(path: &str) -> bool {
        has_extension(path, &HANDED_IN) || has_extension(path, &["java", "zip"])
    }

    fn is_hidden(&self) -> bool {
        self.path.split('/').any(|name| name.starts_with('.') || name == "__MACOSX")
    }

    fn text(&self) -> Result<String, String> {
        self.bytes.as_deref().map(decode).map_err(String::clone)
    }

    fn unzipped(&self, wanted: impl Fn(&str) -> bool, left: &mut Allowance) -> Result<Vec<Upload>, String> {
        Ok(listed(unpack(self.bytes.as_ref()?, wanted, left)?))
    }

    fn within(self, folder: &str) -> Upload {
        Upload { path: format!("{}/{}", folder.trim_end_matches('/'), self.path), ..self }
    }
}

impl Submission {
    pub fn new(source: String, fallback: &str, document: Result<Project, String>) -> Submission {
        let typed = document.as_ref().ok().and_then(|project| project.document.student.as_deref());
        let student = typed.map(str::trim).filter(|name| !name.is_empty()).unwrap_or(fallback);
        Submission { source, student: student.chars().take(200).collect(), document }
    }

    fn at(path: &str, document: Result<Project, String>) -> Submission {
        Submission::new(path.into(), stem(path), document)
    }

    /// What a file holds. A zip stands for a folder, or for the one folder in it.
    pub fn in_file(file: &Upload) -> Vec<Submission> {
        if !has_extension(&file.path, &["zip"]) {
            return in_plain_file(file);
        }
        let mut left = Allowance::default();
        // Until all is listed, it is not known whether the second level is a student's.
        let wanted = |path: &str| Upload::is_wanted(path) || path.matches('/').count() < 2 && !is_attachment(path);
        let mut files = match file.unzipped(wanted, &mut left) {
            Ok(files) => files,
            Err(why) => return vec![Submission::at(&file.path, Err(why))],
        };
        let mut folder = file.path.clone();
        if let Ok(Some(only)) = files.iter().map(|own| top_folder(&own.path).map(String::from)).all_equal_value() {
            files.iter_mut().for_each(|own| own.path.replace_range(..=only.len(), ""));
            folder = format!("{folder}/{only}");
        }
        in_class_folder(&folder, files, &mut left)
    }

    /// The files' paths start below the folder. A folder or a zip within it is one student's.
    pub fn in_folder(folder: &str, files: Vec<Upload>) -> Vec<Submission> {
        in_class_folder(folder, listed(files), &mut Allowance::default())
    }
}

/// By name, and without hidden files.
fn listed(mut files: Vec<Upload>) -> Vec<Upload> {
    files.retain(|file| !file.is_hidden() && !file.path.is_empty());
    files.sort_by(|a, b| a.path.split('/').cmp(b.path.split('/')));
    files
}

fn top_folder(path: &str) -> Option<&str> {
    path.split_once('/').map(|(folder, _)| folder)
}

fn last_name(path: &str) -> &str {
    path.rsplit(['/', std::path::MAIN_SEPARATOR]).next().unwrap_or(path)
}

fn stem(path: &str) -> &str {
    let name = last_name(path);
    name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name)
}

fn has_extension(path: &str, extensions: &[&str]) -> bool {
    path.rsplit_once('.').is_some_and(|(_, own)| extensions.iter().any(|other| own.eq_ignore_ascii_case(other)))
}

/// Too large to unpack on the chance that it holds a link.
fn is_attachment(path: &str) -> bool {
    has_extension(path, &["pdf", "docx", "png", "jpg", "jpeg"])
}

fn in_class_folder(folder: &str, files: Vec<Upload>, left: &mut Allowance) -> Vec<Submission> {
    let mut found = Vec::new();
    let files = files.into_iter().filter(|file| !file.path.is_empty());
    for (inner, files) in &files.chunk_by(|file| top_folder(&file.path).map(String::from)) {
        let files = files.map(|file| file.within(folder));
        if let Some(name) = inner {
            let path = format!("{}/{name}", folder.trim_end_matches('/'));
            found.extend(in_student_folder(&path, &name, files.collect(), left));
            continue;
        }
        for file in files {
            let path = file.path.clone();
            found.extend(match has_extension(&path, &["zip"]) {
                true => in_student_folder(&path, stem(&path), vec![file], left),
                false => in_plain_file(&file),
            });
        }
    }
    found
}

/// Handed-in files if it has any, else .java files, else the same from its zips.
fn in_student_folder(path: &str, name: &str, files: Vec<Upload>, left: &mut Allowance) -> Vec<Submission> {
    let found = among(path, name, &files);
    let zips = files.iter().filter(|file| has_extension(&file.path, &["zip"])).collect_vec();
    if zips.is_empty() || found.iter().any(|submission| submission.document.is_ok()) {
        return found;
    }
    let mut unpacked = Vec::new();
    for zip in zips {
        match zip.unzipped(|path| Upload::is_wanted(path) && !has_extension(path, &["zip"]), left) {
            Ok(files) => unpacked.extend(files.into_iter().map(|file| file.within(&zip.path))),
            Err(why) => return vec![Submission::new(zip.path.clone(), name, Err(why))],
        }
    }
    among(path, name, &unpacked)
}

fn among(path: &str, name: &str, files: &[Upload]) -> Vec<Submission> {
    let handed_in = files.iter().filter(|file| has_extension(&file.path, &HANDED_IN));
    let (readable, damaged): (Vec<_>, Vec<_>) =
        handed_in.flat_map(in_plain_file).partition(|submission| submission.document.is_ok());
    let java = java_files(path, files);
    if readable.is_empty() && (java.is_ok() || damaged.is_empty()) {
        return vec![Submission::new(path.into(), name, java)];
    }
    let found = if readable.is_empty() { damaged } else { readable };
    found.into_iter().map(|found| Submission::new(found.source, name, found.document)).collect()
}

fn java_files(path: &str, files: &[Upload]) -> Result<Project, String> {
    let read = |file: &Upload| Ok(File { name: last_name(&file.path).into(), text: file.text()? });
    let java = files.iter().filter(|file| has_extension(&file.path, &["java"])).map(read);
    let java = java.collect::<Result<Vec<File>, String>>()?;
    if java.is_empty() { Err(format!("there is no .java file in {path}")) } else { Ok(Project::new("", java)) }
}

fn in_plain_file(file: &Upload) -> Vec<Submission> {
    let path = &file.path;
    if has_extension(path, &["java"]) {
        return vec![Submission::at(path, java_files(path, std::slice::from_ref(file)))];
    }
    let text = match file.text() {
        Ok(text) => text,
        Err(why) => return vec![Submission::at(path, Err(why))],
    };
    if has_extension(path, &["json"]) || text.trim_start_matches('\u{feff}').trim_start().starts_with('{') {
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
fn in_list(path: &str, text: &str) -> Vec<Submission> {
    let separator = |c: char| c.is_whitespace() || ",;\"<\u{feff}".contains(c);
    let read = |(index, line): (usize, &str)| {
        let source = format!("{path}:{}", index + 1);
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
