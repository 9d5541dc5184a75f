//! The programs under tests/inference. A line `// ---- name words…` starts each. The words may be an integer mode,
//! `strict` to ask for the checks too, and `unsolved` for one that is known to get no solution.

use lacuna::workspace::{File, IntMode, Settings, Suggestion, Workspace};
use std::path::Path;

pub struct Problem {
    pub name: String,
    pub words: Vec<String>,
    pub files: Vec<File>,
}

/// `set` is like `tuned/numeric`.
pub fn problems(set: &str) -> Vec<Problem> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/inference/{set}.java"));
    let problem = |part: &str| {
        let (head, text) = part.split_once('\n').unwrap();
        let mut words: Vec<String> = head.split_whitespace().map(String::from).collect();
        Problem { name: words.remove(0), words, files: vec![File { name: "X.java".into(), text: text.into() }] }
    };
    std::fs::read_to_string(path).unwrap().split("\n// ---- ").skip(1).map(problem).collect()
}

impl Problem {
    pub fn has(&self, word: &str) -> bool {
        self.words.iter().any(|own| own == word)
    }

    /// A workspace with these files in the problem's mode, and the ids that it asks for.
    pub fn load(&self, files: &[File]) -> (Workspace, Vec<String>) {
        let modes = [("checked", IntMode::Checked), ("java", IntMode::Java)];
        let ints = modes.into_iter().find(|(word, _)| self.has(word)).map_or(IntMode::Math, |(_, mode)| mode);
        let mut workspace = Workspace::new(|| 0.0);
        let outline = workspace.load(files, Settings { ints, ..Settings::default() });
        assert!(outline.loaded, "{}: {:?}", self.name, outline.diagnostics);
        let checks = outline.checks.iter().filter(|_| self.has("strict"));
        (workspace, outline.obligations.iter().chain(checks).map(|header| header.id.clone()).collect())
    }

    pub fn suggestions(&self) -> Vec<Suggestion> {
        let (workspace, ids) = self.load(&self.files);
        workspace.suggest(&ids).unwrap()
    }
}
