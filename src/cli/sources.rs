//! Programs on disk.

use super::arguments::Prover;
use super::{Failure, Terminal, clock};
use lacuna::workspace::{Dialect, File, Level, Outline, Settings, Workspace};
use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Far above what the parsers accept. It only keeps a wrong path from filling the memory.
const MAX_FILE_BYTES: u64 = 64 << 20;

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Failure::io("read", path, error))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(Failure::io("read", path, format!("it is larger than {} MB", MAX_FILE_BYTES >> 20)));
    }
    Ok(bytes)
}

pub fn read_text(path: &Path) -> Result<String, Failure> {
    Ok(lacuna::syntax::decode(&read_bytes(path)?))
}

/// Readers see the old file or the new one, never a part. A link is followed, and permissions are kept.
pub fn write(path: &Path, text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    let draft = target.with_file_name(format!(".lacuna-{}.tmp", std::process::id()));
    let replace = || {
        target.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        std::fs::write(&draft, &text)?;
        if let Ok(old) = target.metadata() {
            std::fs::set_permissions(&draft, old.permissions())?;
        }
        std::fs::rename(&draft, &target)
    };
    replace().map_err(|error| {
        let _ = std::fs::remove_file(&draft);
        Failure::io("write", path, error)
    })
}

/// A folder's entries by name, without hidden ones.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let listed = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(|error| Failure::io("read", folder, error))?;
    paths.retain(|path| !last_name(path).starts_with('.') && last_name(path) != "__MACOSX");
    paths.sort();
    Ok(paths)
}

pub fn last_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// The files named, and the wanted ones anywhere in the folders named. Each comes once, whatever links lead to it.
pub fn find(paths: &[PathBuf], wanted: fn(&Path) -> bool) -> Result<Vec<PathBuf>, Failure> {
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    let mut pending: Vec<PathBuf> = paths.iter().rev().cloned().collect();
    while let Some(path) = pending.pop() {
        if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
            continue;
        }
        if path.is_dir() {
            pending.extend(entries(&path)?.into_iter().rev().filter(|entry| entry.is_dir() || wanted(entry)));
        } else {
            found.push(path);
        }
    }
    Ok(found)
}

pub fn is_source(path: &Path) -> bool {
    has_extension(path, "java") || has_extension(path, "jml")
}

/// A `.java` file that is named brings the `.jml` file beside it.
pub fn read_program(paths: &[PathBuf]) -> Result<Vec<File>, Failure> {
    let beside = paths.iter().filter(|path| has_extension(path, "java")).map(|path| path.with_extension("jml"));
    let named: Vec<PathBuf> = paths.iter().cloned().chain(beside.filter(|path| path.is_file())).collect();
    let found = find(&named, is_source)?;
    if found.is_empty() {
        let names: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
        return Err(Failure::new(format!("there is no .java file in {}", names.join(", "))));
    }
    let read = |path: &PathBuf| {
        Ok(File { name: path.strip_prefix(".").unwrap_or(path).display().to_string(), text: read_text(path)? })
    };
    found.iter().map(read).collect()
}

/// Fails unless the files are a program without errors.
pub fn check(
    files: &[File],
    dialect: Dialect,
    settings: Settings,
    terminal: &mut Terminal,
) -> Result<(Workspace, Outline), Failure> {
    terminal.add_sources(files);
    let mut workspace = Workspace::new(clock);
    workspace.set_dialect(dialect);
    let outline = workspace.load(files, settings);
    if outline.loaded { Ok((workspace, outline)) } else { Err(Failure::Program(outline.diagnostics)) }
}

/// Loads a program. The outline lists only the obligations and checks that `--only` chose.
pub fn load(paths: &[PathBuf], prover: &Prover, terminal: &mut Terminal) -> Result<(Workspace, Outline), Failure> {
    let (workspace, outline) = check(&read_program(paths)?, prover.dialect(), prover.settings(), terminal)?;
    Ok((workspace, outline.narrowed(&prover.only)?))
}

/// Like [`load`], but an error within a member is no failure. It is among the outline's diagnostics.
pub fn load_despite_errors(
    paths: &[PathBuf],
    prover: &Prover,
    terminal: &mut Terminal,
) -> Result<(Workspace, Outline), Failure> {
    let (files, mut workspace) = (read_program(paths)?, Workspace::new(clock));
    terminal.add_sources(&files);
    workspace.set_dialect(prover.dialect());
    let revision = workspace.revise(&files, prover.settings());
    let has_error = revision.diagnostics.iter().any(|message| message.severity == Level::Error);
    match workspace.outline().narrowed(&prover.only) {
        Ok(outline) if revision.loaded => Ok((workspace, outline)),
        Err(error) if !has_error => Err(error.into()),
        _ => Err(Failure::Program(revision.diagnostics)),
    }
}

/// An obligation's id as the start of a file name that every system accepts.
pub fn file_stem(id: &str) -> String {
    let words = id.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").chars().take(100).collect()
}
