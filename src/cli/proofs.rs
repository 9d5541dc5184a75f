//! The folder of saved proofs behind `--proofs`.

use super::{Failure, sources};
use lacuna::workspace::{Action, ObligationHeader, Verdict, Workspace};
use std::collections::BTreeMap;
use std::path::Path;

pub struct ProofFolder<'a> {
    path: &'a Path,
    /// The steps made by hand that came with the proofs, by obligation.
    scripts: BTreeMap<String, Vec<Vec<Action>>>,
    /// What could not be read or written. A verdict never depends on it.
    pub warnings: Vec<Failure>,
}

impl<'a> ProofFolder<'a> {
    /// Offers every proof in the folder to the workspace.
    pub fn open(path: &'a Path, workspace: &mut Workspace) -> Result<ProofFolder<'a>, Failure> {
        if path.is_file() {
            return Err(Failure::io("keep proofs in", path, "it is a file, not a folder"));
        }
        std::fs::create_dir_all(path).map_err(|error| Failure::io("keep proofs in", path, error))?;
        let mut folder = ProofFolder { path, scripts: BTreeMap::new(), warnings: Vec::new() };
        for file in sources::entries(path)? {
            if !file.is_file() || !["proof", "json"].iter().any(|extension| sources::has_extension(&file, extension)) {
                continue;
            }
            let offered = sources::read_text(&file)
                .and_then(|text| workspace.reuse_proof(&text).map_err(|error| Failure::io("reuse", &file, error)));
            match offered {
                Ok((_, script)) if script.is_empty() => {}
                Ok((id, script)) => folder.scripts.entry(id).or_default().push(script),
                Err(failure) => folder.warnings.push(failure),
            }
        }
        Ok(folder)
    }

    /// Keeps, for each obligation, the first saved script that proves it. One made for another version of the
    /// program may leave goals open that the automatic proof closes, so it is dropped.
    pub fn adopt_scripts(&self, workspace: &mut Workspace) {
        let mut adopted = BTreeMap::new();
        for (id, scripts) in &self.scripts {
            let proves = scripts.iter().any(|script| {
                adopted.insert(id.clone(), script.clone());
                workspace.set_scripts(adopted.clone());
                workspace.prove(id).is_ok_and(|report| report.verdict == Verdict::Proved)
            });
            if !proves {
                adopted.remove(id);
                workspace.set_scripts(adopted.clone());
            }
        }
    }

    /// The name comes from the content, so the proofs of several versions and integer modes stand side by side.
    pub fn save(&mut self, workspace: &mut Workspace, obligation: &ObligationHeader) {
        // An obligation that rests on an unsupported construct has no proof to save.
        let Ok(text) = workspace.save_proof(&obligation.id, false) else { return };
        let name = format!("{}-{:08x}.proof", sources::file_stem(&obligation.id), crc32fast::hash(text.as_bytes()));
        let file = self.path.join(name);
        if !std::fs::read(&file).is_ok_and(|saved| saved == text.as_bytes()) {
            self.warnings.extend(sources::write(&file, &text).err());
        }
    }
}
