//! The programs to measure: a folder with one folder for each, named `family-kind-version`.

use lacuna::workspace::{File, Form, Scope, rewrite};
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Case {
    pub name: String,
    pub files: Vec<File>,
}

fn entries(folder: &Path) -> Vec<(String, PathBuf)> {
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.into_iter().map(|path| (path.file_name().unwrap().to_string_lossy().into_owned(), path)).collect()
}

fn files(folder: &Path) -> Vec<File> {
    let sources = entries(folder).into_iter().filter(|(name, _)| name.ends_with(".java"));
    sources.map(|(name, path)| File { name, text: std::fs::read_to_string(path).unwrap() }).collect()
}

pub fn read(folder: &Path) -> Vec<Case> {
    let folders = entries(folder).into_iter().filter(|(_, path)| path.is_dir());
    folders.map(|(name, path)| Case { name, files: files(&path) }).collect()
}

/// The gallery's programs and the first example, in both forms. They are written out for the benchmark in Chromium.
pub fn own() -> Vec<Case> {
    let mut families = vec![("kettle".to_string(), Path::new(ROOT).join("www/src/workspaces"))];
    families.extend(entries(&Path::new(ROOT).join("www/examples/gallery")));
    let out = Path::new(ROOT).join("target/bench-programs");
    let _ = std::fs::remove_dir_all(&out);
    for (family, folder) in families {
        let (shared, versions) = (files(&folder), read(&folder));
        let own = versions.into_iter().map(|version| version.files).collect::<Vec<_>>();
        for (number, own) in (1..).zip(if own.is_empty() { vec![Vec::new()] } else { own }) {
            for (kind, form) in [("abstract", Form::Abstract), ("concrete", Form::Concrete)] {
                let folder = out.join(format!("{family}-{kind}-v{number}"));
                std::fs::create_dir_all(&folder).unwrap();
                for file in rewrite(&[&shared[..], &own].concat(), form, &Scope::All).unwrap() {
                    std::fs::write(folder.join(file.name), file.text).unwrap();
                }
            }
        }
    }
    read(&out)
}
