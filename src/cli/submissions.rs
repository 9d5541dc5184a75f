//! Submissions on disk.

use super::{Failure, sources};
use lacuna::workspace::{Project, Submission, Upload};
use std::path::Path;

/// A link stands for itself, a file for what it holds, and a folder or a zip for its entries.
pub fn collect(argument: &Path) -> Result<Vec<Submission>, Failure> {
    let name = argument.display().to_string();
    if argument.is_dir() {
        return Ok(Submission::in_folder(&name, files_in(argument)?));
    }
    match (argument.metadata(), Project::from_link(&name).transpose()) {
        (Ok(_), _) => Ok(Submission::in_file(&Upload { path: name, bytes: read(argument) })),
        (Err(_), Some(document)) => Ok(vec![Submission::new("link".into(), "", document.map_err(|error| error.0))]),
        (Err(error), None) => Err(Failure::io("read", argument, error)),
    }
}

/// A path that is mistyped gets its row, like any other submission that cannot be read.
pub fn missing(path: &Path, failure: Failure) -> Vec<Submission> {
    Submission::in_file(&Upload { path: path.display().to_string(), bytes: Err(sentence(failure)) })
}

fn files_in(folder: &Path) -> Result<Vec<Upload>, Failure> {
    let upload = |path: &Path| {
        let names: Vec<_> = path.strip_prefix(folder).unwrap_or(path).iter().map(|own| own.to_string_lossy()).collect();
        Upload { path: names.join("/"), bytes: read(path) }
    };
    let mut files = Vec::new();
    for entry in sources::entries(folder)? {
        if !entry.is_dir() {
            files.push(upload(&entry));
            continue;
        }
        let name = sources::last_name(&entry);
        match sources::find(&[entry], |path| Upload::is_wanted(&path.to_string_lossy())) {
            Ok(paths) => {
                files.push(Upload { path: format!("{name}/"), bytes: Ok(Vec::new()) });
                files.extend(paths.iter().map(|path| upload(path)));
            }
            Err(failure) => files.push(Upload { path: name, bytes: Err(sentence(failure)) }),
        }
    }
    Ok(files)
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    sources::read_bytes(path).map_err(sentence)
}

fn sentence(failure: Failure) -> String {
    match failure {
        Failure::Plain(message, _) => message,
        Failure::Program(_) => "the program has errors".into(),
    }
}
