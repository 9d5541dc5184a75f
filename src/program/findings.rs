//! What the passes have to report, before `advice` puts it into words.

use super::types::Ty;
use super::{ClassId, FieldId, Local, MethodId, Placeholder, Unsupported};
use crate::syntax::{Diagnostic, Span};
use std::rc::Rc;

/// What stands, as an unsupported construct, for a part of the program that has an error.
pub const ERRONEOUS: &str = "code with an error";

/// Says why an unsupported construct stops a proof. `at` may name its place.
pub fn refusal(what: &str, at: &str) -> String {
    if what == ERRONEOUS { format!("the code has an error{at}") } else { format!("{what} is not supported{at}") }
}

pub enum Finding {
    Error(Diagnostic),
    /// An error about a word that means nothing, and may be a misspelling of one in the vocabulary.
    NotFound {
        span: Span,
        message: String,
        word: Rc<str>,
        among: Vocabulary,
    },
    Unsupported(Unsupported),
    Remark(Span, Remark),
}

pub enum Vocabulary {
    Types,
    /// The locals, and whatever else a simple name can mean in this class.
    Variables {
        class: ClassId,
        locals: Vec<Rc<str>>,
        in_jml: bool,
    },
    Fields(ClassId),
    Methods(ClassId),
    Words(Vec<Rc<str>>),
}

/// Something legal that was met on the way, and that its author may not have meant.
pub enum Remark {
    /// A quantified variable has the name of a variable of the code.
    Hides(Rc<str>),
    /// A frame lists a parameter that is an array, or another reference.
    ParameterInFrame {
        name: Rc<str>,
        is_array: bool,
    },
    Unassigned(Rc<str>),
    Unreachable,
    /// `(* … *)`, which is read as `true`.
    Informal,
    /// An assertion has a `\by`.
    Script,
    /// A specification calls this method, which is not `pure`.
    Impure(Rc<str>),
    /// A class in a `.jml` file has no Java source.
    WithoutSource,
    /// A `.jml` file gives the method another contract.
    Replaced,
    /// JML that nothing checks where it stands.
    Unchecked {
        word: Rc<str>,
        why: &'static str,
    },
    /// This may read the heap, in a method whose modifier says that it does not.
    Reads {
        method: Rc<str>,
        word: &'static str,
    },
    /// A constant's initialiser overflows.
    Wraps,
}

/// What a name means.
#[derive(Clone)]
pub enum Referent {
    Local(Local<Ty>),
    /// With its type where it is named.
    Field(FieldId, Ty),
    EnumConstant(ClassId, u32),
    Length(Ty),
    Method(MethodId),
    Class(ClassId),
    Placeholder(Rc<Placeholder>),
    /// Nothing yet: it is being typed, in the class `user`.
    Cursor {
        spot: Spot,
        user: ClassId,
        in_jml: bool,
    },
}

#[derive(Clone)]
pub enum Spot {
    /// With the locals in scope, the innermost first.
    Alone {
        locals: Vec<Local<Ty>>,
        has_this: bool,
    },
    AfterValue(Ty),
    AfterClass(ClassId),
}

#[derive(Default)]
pub struct Findings {
    pub all: Vec<Finding>,
    /// The names that were resolved, if an editor asks for them.
    pub mentions: Option<Vec<(Span, Referent)>>,
    pub traits: super::Traits,
    /// The place of each error.
    errors: Vec<Span>,
}

impl Findings {
    #[cold]
    pub fn report(&mut self, error: Diagnostic) {
        self.errors.push(error.span);
        self.all.push(Finding::Error(error));
    }

    #[cold]
    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    #[cold]
    pub fn not_found(&mut self, span: Span, message: String, word: &str, among: Vocabulary) {
        self.errors.push(span);
        self.all.push(Finding::NotFound { span, message, word: word.into(), among });
    }

    /// `what` is a noun phrase.
    #[cold]
    pub fn unsupported(&mut self, what: impl Into<String>, span: Span) -> Unsupported {
        let unsupported = Unsupported { what: what.into(), span };
        self.all.push(Finding::Unsupported(unsupported.clone()));
        unsupported
    }

    #[cold]
    pub fn remark(&mut self, span: Span, remark: Remark) {
        self.all.push(Finding::Remark(span, remark));
    }

    #[cold]
    pub fn unchecked(&mut self, span: Span, word: &str, why: &'static str) {
        self.remark(span, Remark::Unchecked { word: word.into(), why });
    }

    pub fn mention(&mut self, span: Span, referent: impl FnOnce() -> Referent) {
        if let Some(mentions) = &mut self.mentions {
            mentions.push((span, referent()));
        }
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    /// What stands for a part of the program, if checking it has added errors to the `earlier` ones.
    pub fn error_since(&self, earlier: usize) -> Option<Unsupported> {
        self.errors.get(earlier).map(|span| Unsupported { what: ERRONEOUS.into(), span: *span })
    }

    /// Takes the errors after the `earlier` ones to be dealt with, so that they spoil nothing around them.
    pub fn contain_since(&mut self, earlier: usize) -> Option<Unsupported> {
        let first = self.error_since(earlier);
        self.errors.truncate(earlier);
        first
    }
}
