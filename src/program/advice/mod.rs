//! Warnings, and guesses at what a misspelt word was meant to be. Nothing here changes the program or a verdict.

mod idle;
mod spelling;
mod unchecked;
mod visibility;

use super::findings::{Finding, Findings, Remark};
use super::grouping::Grouping;
use super::member::Member;
use super::resolution::Declarations;
use super::{Program, Unsupported};
use crate::syntax::{Diagnostic, Holder, Span};

/// A member that is full of errors gets no more guesses than this, since each looks at every name.
const MOST_GUESSES: usize = 20;

pub fn put_into_words(findings: Findings, declarations: &Declarations, out: &mut Vec<Diagnostic>) {
    let mut guesses = 0..MOST_GUESSES;
    out.extend(findings.all.into_iter().map(|finding| match finding {
        Finding::Error(error) => error,
        Finding::NotFound { span, message, word, among } => {
            let meant = guesses.next().and_then(|_| spelling::meant(&word, &among, declarations));
            Diagnostic::misspelt(span, message, meant.as_deref())
        }
        Finding::Unsupported(Unsupported { what, span }) => {
            Diagnostic::warning(span, format!("{what} is not supported; what depends on it stays open"))
        }
        Finding::Remark(span, remark) => warning(span, remark),
    }));
}

fn warning(span: Span, remark: Remark) -> Diagnostic {
    let message = match remark {
        Remark::Hides(name) => format!("this `{name}` hides the method's variable of that name"),
        Remark::ParameterInFrame { name, is_array } => {
            let meant = format!("{name}{}", if is_array { "[*]" } else { ".*" });
            let message = format!("`{name}` is a parameter, not a location; what it points to is `{meant}`");
            return Diagnostic::warning(span, message).with_fix(span, meant);
        }
        Remark::Unassigned(name) => {
            format!("`{name}` may not have been given a value; it is taken to hold an unknown one")
        }
        Remark::Impure(name) => {
            format!("`{name}` is not declared `pure`; a specification can use it only if it writes nothing")
        }
        Remark::WithoutSource => "no Java file has this class, so what is said of it here is ignored".into(),
        Remark::Replaced => "this contract is ignored, since a `.jml` file gives the method another".into(),
        Remark::Unreachable => "this code can never be reached, and is ignored".into(),
        Remark::Informal => "an informal description is read as `true`, so nothing checks what it says".into(),
        Remark::Script => "this proof script is for KeY, and is ignored; the assertion is proved without it".into(),
        Remark::Unchecked { word, why } => format!("`{word}` is not checked here: {why}"),
        Remark::Reads { method, word } => {
            format!("`{method}` is `{word}`, but this may read what can change; no proof takes it to read nothing")
        }
        Remark::Wraps => "this overflows, and the constant gets the wrapped value in every integer mode".into(),
    };
    Diagnostic::warning(span, message)
}

/// About the member's own text.
pub fn of_member(member: Member, declarations: &Declarations, grouping: &Grouping, out: &mut Vec<Diagnostic>) {
    match member {
        Member::Class(class) => idle::in_class(&grouping[class], grouping.dialect, declarations, out),
        Member::Method(id) => {
            let source = grouping[id.class].members.methods.get(id.index as usize);
            source
                .into_iter()
                .for_each(|source| idle::in_method(source, grouping.dialect, &declarations[id], declarations, out));
        }
        Member::StaticInitialiser(_) => {}
    }
}

/// About what belongs to no member, or to several.
pub fn of_program(program: &Program, declarations: &Declarations, grouping: &Grouping, out: &mut Vec<Diagnostic>) {
    for class in grouping.classes.iter().filter(|class| !declarations.is_library(class.id)) {
        idle::misplaced(&class.members.idle_modifiers, Holder::Other, out);
        unchecked::in_enum(class, declarations, grouping, out);
        unchecked::in_class(class.id, program, declarations, grouping, out);
        visibility::in_class(class.id, program, grouping, out);
    }
}
