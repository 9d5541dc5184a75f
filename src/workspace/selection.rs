//! Questions about a program as loaded.

use super::{Error, Level, ObligationHeader, Outline};
use itertools::Itertools;

impl Outline {
    /// Why the program was not loaded, with the place in the sentence.
    pub(super) fn error(&self) -> Error {
        let error = self.diagnostics.iter().find(|message| message.severity == Level::Error);
        let sentence = error.map(|error| format!("{}, line {}: {}", error.place.file, error.place.line, error.message));
        Error(sentence.unwrap_or_else(|| "the program cannot be loaded".into()))
    }

    /// The obligations that any of the names fits, or all if there is no name. A name is a `Class`, a
    /// `Class.method`, or an id with or without its `#0`. One that fits nothing is an error.
    pub fn select(&self, names: &[String]) -> Result<Vec<ObligationHeader>, Error> {
        all_fit(names, self.obligations.iter())?;
        Ok(chosen(&self.obligations, names))
    }

    /// The outline with only the obligations and the checks that any of the names fits, as in [`Outline::select`].
    pub fn narrowed(self, names: &[String]) -> Result<Outline, Error> {
        all_fit(names, self.obligations.iter().chain(&self.checks))?;
        Ok(Outline { obligations: chosen(&self.obligations, names), checks: chosen(&self.checks, names), ..self })
    }
}

fn chosen(headers: &[ObligationHeader], names: &[String]) -> Vec<ObligationHeader> {
    headers.iter().filter(|header| names.is_empty() || names.iter().any(|name| fits(header, name))).cloned().collect()
}

fn all_fit<'a>(names: &[String], headers: impl Iterator<Item = &'a ObligationHeader> + Clone) -> Result<(), Error> {
    let Some(name) = names.iter().find(|name| !headers.clone().any(|header| fits(header, name))) else { return Ok(()) };
    let known: Vec<String> = headers.map(method_name).unique().collect();
    let choice = match known.len() {
        0 => "The program has none".into(),
        1..=12 => format!("The program has {}", known.join(", ")),
        count => format!("The program has {} and {} more", known[..10].join(", "), count - 10),
    };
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
