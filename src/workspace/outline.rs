//! A loaded program as lists: its diagnostics, obligations and placeholders.

use super::{
    Assumption, AssumptionKind, Level, Message, ObligationHeader, Outline, PlaceholderEntry, Replacement, Version,
};
use crate::program::{Placeholder, Purity};
use crate::syntax::{Diagnostic, Place, Severity, Sources, Span};
use crate::translation::Duty;
use itertools::Itertools;

pub(super) fn messages(diagnostics: &[Diagnostic], sources: &Sources) -> Vec<Message> {
    let message = |diagnostic: &Diagnostic| Message {
        severity: if diagnostic.severity == Severity::Error { Level::Error } else { Level::Warning },
        place: sources.place(diagnostic.span).unwrap_or(Place {
            file: String::new(),
            line: 1,
            column: 1,
            from: 0,
            to: 0,
        }),
        message: diagnostic.message.clone(),
        fix: diagnostic
            .fix
            .as_ref()
            .and_then(|fix| Some(Replacement { place: sources.place(fix.span)?, text: fix.text.clone() })),
    };
    diagnostics.iter().map(message).collect()
}

pub(super) fn header(duty: &Duty, sources: &Sources) -> ObligationHeader {
    ObligationHeader {
        id: duty.id.to_string(),
        class: duty.class.to_string(),
        method: duty.method.to_string(),
        kind: duty.kind.name().into(),
        title: duty.title.to_string(),
        place: sources.place(duty.span),
    }
}

impl Version {
    pub(super) fn assume(&self, span: Span) -> Assumption {
        let place = self.sources.place(span);
        let id = place.as_ref().map(|place| format!("{}:{}:{}", place.file, place.line, place.column));
        let text = self.sources.quote(span).unwrap_or_default().trim_end_matches(';').to_string();
        Assumption { id: id.unwrap_or_default(), kind: AssumptionKind::Assume, text, place }
    }

    pub(super) fn trusted_contract(&self, id: &str) -> Assumption {
        let (trusted, text) = (self.environment.trusted(), id.split('#').next().unwrap_or_default().to_string());
        if let Some(span) = trusted.skipped.get(id) {
            let (text, place) = (format!("skipesc {text}"), self.sources.place(*span));
            return Assumption { id: id.into(), kind: AssumptionKind::Assume, text, place };
        }
        let place = trusted.contracts.get(id).and_then(|span| self.sources.place(*span));
        Assumption { id: id.into(), kind: AssumptionKind::Contract, text, place }
    }

    fn assumptions(&self) -> Vec<Assumption> {
        let trusted = self.environment.trusted();
        let contracts = trusted.skipped.keys().chain(trusted.contracts.keys()).map(|id| self.trusted_contract(id));
        trusted.assumes.iter().map(|span| self.assume(*span)).chain(contracts).collect()
    }

    pub(super) fn outline(&self) -> Outline {
        let program = self.definitions.program();
        let fields = program.fields().map(|field| (field.class, &field.name));
        let queries = program
            .methods()
            .map(|(_, method)| method)
            .filter(|method| method.purity != Purity::Impure)
            .map(|method| (method.class, &method.name));
        let members = fields.chain(queries).filter(|(class, _)| !program.is_library(*class)).map(|(_, name)| name);
        Outline {
            loaded: true,
            diagnostics: Vec::new(),
            obligations: self.environment.duties().iter().map(|duty| header(duty, &self.sources)).collect(),
            checks: self.environment.checks().iter().map(|duty| header(duty, &self.sources)).collect(),
            assumptions: self.assumptions(),
            placeholders: program.placeholders().filter_map(|(_, placeholder)| self.entry(placeholder)).collect(),
            full_names: (program.classes().filter(|(id, _)| !program.is_library(*id)))
                .map(|(_, class)| (class.key.to_string(), class.full_name.to_string()))
                .collect(),
            members: members.unique().sorted().map(|name| name.to_string()).collect(),
        }
    }

    fn entry(&self, placeholder: &Placeholder) -> Option<PlaceholderEntry> {
        let program = self.definitions.program();
        Some(PlaceholderEntry {
            class: program[placeholder.class].name.to_string(),
            method: placeholder.method.map(|method| program[method].name.to_string()),
            name: placeholder.name.to_string(),
            kind: placeholder.kind.keyword().into(),
            place: self.sources.place(placeholder.span)?,
            clause: self.sources.place(placeholder.clause)?,
            def: placeholder.def.as_ref().and_then(|def| self.sources.place(def.text)),
        })
    }
}
