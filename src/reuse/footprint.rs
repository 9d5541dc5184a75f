//! What a partial proof rests on, in a form that can be stored and compared. It serves to find a proof that fits,
//! and to say why one does not. The kernel takes nothing from it.

use crate::kernel::{Basis, Proof};
use crate::logic::{Role, Term, fingerprint};
use crate::translation::{Contract, Environment, Obligation};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    Body,
    /// The signature and the contract of the method under proof.
    Obligation,
    Contract,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    part: Part,
    method: String,
    hash: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    placeholders: Vec<String>,
}

fn placeholders<'a>(terms: impl Iterator<Item = &'a Term>) -> Vec<String> {
    let symbols = terms.flat_map(Term::mentioned).filter(|symbol| symbol.role == Role::Placeholder);
    symbols.map(|symbol| symbol.name.to_string()).sorted().dedup().collect_vec()
}

/// Behind an abstract frame, `pure` may come and go with the defs. It only adds an assumption after the call, so the
/// same steps are worth replaying.
fn without_passing_purity(contract: Rc<Contract>) -> Rc<Contract> {
    let is_abstract = !placeholders(contract.cases.iter().map(|case| &case.frame)).is_empty();
    if is_abstract { Rc::new(Contract { value: None, ..(*contract).clone() }) } else { contract }
}

impl Entry {
    fn of(part: Part, method: &str, environment: &Environment, obligation: &Obligation) -> Entry {
        let contract = || environment.contract(method).and_then(Result::ok);
        let (hash, placeholders) = match part {
            // A body is inlined only while there is no contract.
            Part::Body => (
                fingerprint(&(environment.body(method), method != &*obligation.method && contract().is_some())),
                Vec::new(),
            ),
            Part::Obligation => {
                (fingerprint(obligation), placeholders(obligation.sequent.formulas().map(|(_, formula)| formula)))
            }
            Part::Contract => {
                let contract = contract().map(without_passing_purity);
                let cases = contract.iter().flat_map(|contract| &contract.cases);
                let names = placeholders(cases.flat_map(|case| [&case.requires, &case.returned, &case.frame]));
                (fingerprint(&(&contract, environment.leads_back(method, &obligation.method))), names)
            }
        };
        Entry { part, method: method.into(), hash: format!("{hash:016x}"), placeholders }
    }

    /// How this part of the program differs now, if it does.
    fn change(&self, environment: &Environment, obligation: &Obligation) -> Option<String> {
        let now = Entry::of(self.part, &self.method, environment, obligation);
        let name = self.method.split('(').next().and_then(|name| name.rsplit('.').next()).unwrap_or_default();
        let missing = |from: &'_ Entry, within: &'_ Entry| {
            from.placeholders.iter().find(|name| !within.placeholders.contains(name)).cloned()
        };
        (now != *self).then(|| match (self.part, missing(&now, self), missing(self, &now)) {
            (_, Some(new), _) => format!("`{new}` is new"),
            (_, _, Some(gone)) => format!("`{gone}` is gone"),
            (Part::Body, ..) if self.method != *obligation.method && environment.contract(&self.method).is_some() => {
                format!("`{name}` now has a contract")
            }
            (Part::Body, ..) => format!("the body of `{name}` changed"),
            _ if name.is_empty() => "the clause changed".into(),
            _ => format!("the contract or the signature of `{name}` changed"),
        })
    }
}

pub fn footprint(proof: &Proof) -> Vec<Entry> {
    let (environment, obligation) = (proof.environment(), proof.obligation());
    let mut parts = vec![(Part::Body, &obligation.method), (Part::Obligation, &obligation.method)];
    for applied in proof.steps() {
        let part = match &applied.basis {
            Basis::Contract { method, .. } => (Part::Contract, method),
            Basis::Body { method, .. } => (Part::Body, method),
            _ => continue,
        };
        if !parts.contains(&part) {
            parts.push(part);
        }
    }
    parts.into_iter().map(|(part, method)| Entry::of(part, method, environment, obligation)).collect()
}

/// The first reason why a proof with this footprint does not fit the program.
pub fn misfit(footprint: &[Entry], environment: &Environment, obligation: &Obligation) -> Option<String> {
    footprint.iter().find_map(|entry| entry.change(environment, obligation))
}
