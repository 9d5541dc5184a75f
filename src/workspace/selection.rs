//! Questions about a program as loaded.

use super::{Error, Level, ObligationHeader, Outline};
use crate::program::{Placeholder, PlaceholderId, Program};
use itertools::Itertools;

impl Outline {
    /// Why the program was not loaded, with the place in the sentence.
    pub(super) fn error(&self) -> Error {
        let error = self.diagnostics.iter().find(|message| message.severity == Level::Error);
        let sentence = error.map(|error| format!("{}, line {}: {}", error.place.file, error.place.line, error.message));
        Error(sentence.unwrap_or_else(|| "the program cannot be loaded".into()))
    }

    /// The obligations that any of the names fits, or all if there is no name. A name is a `Class`, a
    /// `Class.method`, or an id with or without its `#0`, and may start with the package or the classes around. One
    /// that fits nothing is an error.
    pub fn select(&self, names: &[String]) -> Result<Vec<ObligationHeader>, Error> {
        let names = &self.unqualified(names, &[]);
        all_fit(names, self.obligations.iter())?;
        Ok(chosen(&self.obligations, names))
    }

    /// The names, with each that is qualified replaced by the ids that it fits.
    fn unqualified(&self, names: &[String], checks: &[ObligationHeader]) -> Vec<String> {
        let headers = || self.obligations.iter().chain(checks);
        let fitting = |name: &str, key: &str, full: &str| -> Vec<String> {
            let mut spellings = full.match_indices('.').map(|(dot, _)| &full[dot + 1..]).chain([full]);
            let rest = spellings.find_map(|own| {
                name.strip_prefix(own).filter(|rest| own.contains('.') && (rest.is_empty() || rest.starts_with('.')))
            });
            let is_meant = |header: &&ObligationHeader| {
                let is_own = header
                    .id
                    .strip_prefix(key)
                    .is_some_and(|member| member.starts_with(&format!(".{}", header.method)));
                is_own
                    && rest.is_some_and(|rest| {
                        [key, &header.class].iter().any(|class| fits(header, &format!("{class}{rest}")))
                    })
            };
            rest.iter().flat_map(|_| headers().filter(is_meant)).map(|header| header.id.clone()).collect()
        };
        let ids = |name: &String| {
            let ids = self.full_names.iter().flat_map(|(key, full)| fitting(name, key, full)).collect_vec();
            if ids.is_empty() { vec![name.clone()] } else { ids }
        };
        names.iter().flat_map(ids).collect()
    }

    /// The outline with only the obligations and the checks that any of the names fits, as in [`Outline::select`].
    pub fn narrowed(self, names: &[String]) -> Result<Outline, Error> {
        let names = &self.unqualified(names, &self.checks);
        all_fit(names, self.obligations.iter().chain(&self.checks))?;
        Ok(Outline { obligations: chosen(&self.obligations, names), checks: chosen(&self.checks, names), ..self })
    }
}

/// The placeholder that a `Class.placeholder` names. The class may have its package, or be left out.
pub(super) fn placeholder_named(program: &Program, name: &str) -> Result<PlaceholderId, Error> {
    let (class, own) = name.rsplit_once('.').map_or((None, name), |(class, own)| (Some(class), own));
    let named = |full: bool| {
        program.placeholders().filter(move |(_, placeholder)| {
            let owner = &program[placeholder.class];
            *placeholder.name == *own
                && class.is_none_or(|class| **if full { &owner.key } else { &owner.name } == *class)
        })
    };
    let found = if named(true).next().is_some() { named(true).collect_vec() } else { named(false).collect_vec() };
    let spelt =
        |(_, placeholder): (_, &Placeholder)| format!("{}.{}", program[placeholder.class].key, placeholder.name);
    match found[..] {
        [(id, _)] => Ok(id),
        [] => {
            let choice = choice(program.placeholders().map(spelt).collect());
            Err(Error(format!("there is no placeholder `{name}`. {choice}")))
        }
        _ => Err(Error(format!("`{name}` may mean {}", found.into_iter().map(spelt).join(" or ")))),
    }
}

fn choice(known: Vec<String>) -> String {
    match known.len() {
        0 => "The program has none".into(),
        1..=12 => format!("The program has {}", known.join(", ")),
        count => format!("The program has {} and {} more", known[..10].join(", "), count - 10),
    }
}

fn chosen(headers: &[ObligationHeader], names: &[String]) -> Vec<ObligationHeader> {
    headers.iter().filter(|header| names.is_empty() || names.iter().any(|name| fits(header, name))).cloned().collect()
}

fn all_fit<'a>(names: &[String], headers: impl Iterator<Item = &'a ObligationHeader> + Clone) -> Result<(), Error> {
    let Some(name) = names.iter().find(|name| !headers.clone().any(|header| fits(header, name))) else { return Ok(()) };
    let choice = choice(headers.map(method_name).unique().collect());
    Err(Error(format!("no obligation belongs to `{name}`. {choice}")))
}

fn method_name(header: &ObligationHeader) -> String {
    format!("{}.{}", header.class, header.method)
}

fn fits(header: &ObligationHeader, name: &str) -> bool {
    let name = name.replace(' ', "");
    let signature = header.id.split('#').next().unwrap_or_default();
    [&header.id, signature, &header.class, &method_name(header)].contains(&name.as_str())
}
