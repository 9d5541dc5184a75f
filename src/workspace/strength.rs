//! *How strong is this contract?* Puts a fault into a body, and sees whether the contract then fails.

use super::{Blame, Error, Fault, File, Place, Report, Verdict, Version, Workspace};
use crate::program::MethodId;
use crate::syntax::Span;
use crate::translation::DutyKind;
use indexmap::IndexMap;
use serde::Serialize;

/// What a contract makes of one fault.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Trial {
    pub fault: Fault,
    /// The code that the fault replaces.
    pub place: Place,
    pub finding: Finding,
    /// For a fault that is caught, what a run then breaks.
    pub reason: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Finding {
    /// A run of the faulty code breaks the contract.
    Caught,
    /// The faulty code is proved. The contract is too weak, or the fault changes nothing.
    Missed,
    Undecided,
}

impl Fault {
    /// "`<` made `<=`"
    pub fn description(&self) -> String {
        if self.new == ";" { format!("`{}` left out", self.old) } else { format!("`{}` made `{}`", self.old, self.new) }
    }
}

impl Version {
    /// The bodies that have a contract, each with the ids of its obligations.
    fn contracts(&self) -> IndexMap<MethodId, Vec<String>> {
        let mut all = IndexMap::<_, Vec<String>>::new();
        for duty in self.environment.duties() {
            if let DutyKind::Contract { body, .. } = duty.kind {
                all.entry(body).or_default().push(duty.id.to_string());
            }
        }
        all
    }

    fn with_contract(&self, key: &str) -> Result<(MethodId, Vec<String>), Error> {
        let found = self.definitions.method(key).and_then(|id| self.contracts().swap_remove_entry(&id));
        found.ok_or_else(|| Error(format!("there is no method `{key}` with a body and a contract")))
    }

    /// The fault's place, and the program with it.
    fn with_fault(&self, fault: &Fault, keeps_guidance: bool) -> Result<(Span, Vec<File>), Error> {
        let method = &self.definitions.program()[self.with_contract(&fault.method)?.0];
        let mut files = File::all(&self.files);
        let lost = || Error(format!("`{}` no longer has `{}` where the fault was made", fault.method, fault.old));
        let text = &mut files.get_mut(method.span.file.0 as usize).ok_or_else(lost)?.text;
        let bytes = fault.place(method, text).ok_or_else(lost)?;
        if !keeps_guidance {
            *text = Fault::without_guidance(method, text);
        }
        let span = Span { start: bytes.start as u32, end: bytes.end as u32, ..method.span };
        let lines = "\n".repeat(text[bytes.clone()].matches('\n').count());
        text.replace_range(bytes, &format!(" {} {lines}", fault.new));
        Ok((span, files))
    }
}

impl Workspace {
    /// The methods that have a body and a contract, as `Account.update(int)`, each with the ids of its obligations.
    pub fn contracts(&self) -> Vec<(String, Vec<String>)> {
        let Some(version) = &self.version else { return Vec::new() };
        let key = |body: MethodId| version.definitions.program()[body].key.to_string();
        version.contracts().into_iter().map(|(body, ids)| (key(body), ids)).collect()
    }

    /// Faults for a method that [`Workspace::contracts`] lists. Each compiles. Of more than [`Fault::MOST`], that many
    /// are taken, evenly through the body.
    pub fn faults(&self, method: &str) -> Result<Vec<Fault>, Error> {
        let version = self.version()?;
        let method = &version.definitions.program()[version.with_contract(method)?.0];
        let text = version.files.get(method.span.file.0 as usize).map_or("", |file| &file.text);
        let (all, mut trial) = (Fault::all_in(method, text), self.sibling());
        let count = all.len().min(Fault::MOST);
        let mut faults: Vec<Fault> = (0..count).map(|number| all[number * all.len() / count].clone()).collect();
        faults.retain(|own| {
            version.with_fault(own, true).is_ok_and(|(_, files)| trial.load(&files, version.settings).loaded)
        });
        Ok(faults)
    }

    /// Only the contract can catch a fault: assertions and loop specifications do not count. The workspace does not change.
    pub fn try_fault(&self, fault: &Fault) -> Result<Trial, Error> {
        let version = self.version()?;
        let (ids, mut trial) = (version.with_contract(&fault.method)?.1, self.sibling());
        let mut prove = |files: &[File]| {
            trial.load(files, version.settings).loaded.then_some(())?;
            ids.iter().map(|id| trial.prove(id).ok()).collect::<Option<Vec<Report>>>()
        };
        let ((span, guided), (_, bare)) = (version.with_fault(fault, true)?, version.with_fault(fault, false)?);
        let is_proved = |reports: &Option<Vec<Report>>| {
            reports.as_ref().is_some_and(|all| all.iter().all(|report| report.verdict == Verdict::Proved))
        };
        let reports =
            Some(prove(&guided)).filter(|own| is_proved(own) || bare == guided).unwrap_or_else(|| prove(&bare));
        let mut runs = reports.iter().flatten().filter_map(|report| report.counterexample.as_ref());
        let reason = runs.find(|own| own.kind == Blame::Code).map(|own| own.problem.message.clone());
        let finding = match reason {
            Some(_) => Finding::Caught,
            None if is_proved(&reports) => Finding::Missed,
            None => Finding::Undecided,
        };
        let place = version.sources.place(span).ok_or_else(|| Error("the method is not in these files".into()))?;
        Ok(Trial { fault: fault.clone(), place, finding, reason })
    }
}
