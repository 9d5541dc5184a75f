//! An `assignable` clause for some code: what it writes, widened until it means the same before the code as within it.

use super::code::Effects;
use super::scope::Scope;
use super::version::Version;
use crate::logic::{Op, Shared, Statement, Term};
use itertools::Itertools;

pub const EVERYTHING: &str = "\\everything";

struct Frame<'a> {
    version: &'a Version,
    scope: &'a Scope,
    effects: Effects,
}

/// `own` is the placeholder that the frame is for, which a recursive call adds nothing to.
pub fn frame(version: &Version, scope: &Scope, statements: &[Shared<Statement>], own: Option<&str>) -> String {
    let mut effects = Effects::of(version, statements, &scope.variables);
    effects.locations.retain(|set| set.symbol().is_none_or(|symbol| Some(&*symbol.name) != own) && !is_new(scope, set));
    let frame = Frame { version, scope, effects };
    let Some(texts) = frame.effects.locations.iter().map(|set| frame.text(set)).collect::<Option<Vec<_>>>() else {
        return EVERYTHING.into();
    };
    let is_covered = |text: &&String| {
        let wider = |mark: char, all: &str| text.rfind(mark).map(|end| format!("{}{all}", &text[..end]));
        let wider = if text.ends_with(']') { wider('[', "[*]") } else { wider('.', ".*") };
        wider.is_some_and(|wider| wider != **text && texts.contains(&wider))
    };
    let text = texts.iter().filter(|text| !is_covered(text)).unique().join(", ");
    if text.is_empty() { "\\nothing".into() } else { text }
}

pub fn of_method(version: &Version, key: &str) -> Option<String> {
    Some(frame(version, &Scope::on_entry(version, key)?, &version.environment.body(key)?.statements, None))
}

/// Whether the locations belong to an object that the code has made, or to the one that a constructor makes.
fn is_new(scope: &Scope, set: &Term) -> bool {
    let is_static = |field: &Term| matches!(field.op(), Op::Field(info) if info.is_static);
    match (set.op(), set.args()) {
        (Op::Singleton, [_, field]) | (Op::Select, [_, _, field]) if is_static(field) => false,
        (Op::Singleton | Op::AllElements(_) | Op::ElementRange(_) | Op::AllFields, [object, ..]) => {
            is_new(scope, object)
        }
        (Op::Select, [_, object, _]) => is_new(scope, object),
        (Op::Variable(variable), _) => &*variable.name == "this" && !scope.has(variable),
        (op, _) => *op == Op::Null,
    }
}

impl Frame<'_> {
    fn steady(&self, term: &Term) -> Option<String> {
        self.scope.text(self.version, term).filter(|_| !self.effects.touch(term))
    }

    fn text(&self, set: &Term) -> Option<String> {
        match (set.op(), set.args()) {
            (Op::Singleton, [object, field]) => self.location(object, field),
            (Op::AllFields, [object]) => Some(self.object(object)? + ".*"),
            (Op::ElementRange(_), [array, first, last]) => {
                let range = self.steady(first).zip(self.steady(last)).map(|(first, last)| format!("{first} .. {last}"));
                Some(format!("{}[{}]", self.object(array)?, range.unwrap_or("*".into())))
            }
            (Op::AllElements(_), [array]) => Some(self.object(array)? + "[*]"),
            _ => None,
        }
    }

    /// A field that the code replaces is taken to get a new object, which needs no permission.
    fn object(&self, object: &Term) -> Option<String> {
        match (object.op(), object.args()) {
            (Op::Select, [_, owner, field]) => self.location(owner, field),
            _ => self.steady(object),
        }
    }

    fn location(&self, object: &Term, field: &Term) -> Option<String> {
        match field.op() {
            Op::Field(info) if !info.is_static && *object.op() == Op::Select => {
                Some(format!("{}.{}", self.object(object)?, info.name))
            }
            Op::Field(_) => {
                self.steady(object)?;
                self.scope.text(self.version, &Term::heap().select(object, field))
            }
            _ => {
                Some(format!("{}[{}]", self.object(object)?, self.steady(field.args().first()?).unwrap_or("*".into())))
            }
        }
    }
}
