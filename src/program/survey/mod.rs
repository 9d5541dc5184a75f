//! What the names in a program mean, for an editor. It checks members as a load does, and notes what it resolves.

mod candidates;
mod descriptions;

pub use candidates::{Candidate, CandidateKind};

use super::findings::Referent;
use super::grouping::Grouping;
use super::library::Library;
use super::member::{self, Member};
use super::queries::Overriding;
use super::resolution::{Declarations, Origin};
use super::{ClassId, MethodId, Placeholder};
use crate::syntax::{Span, Unit};
use itertools::Itertools;
use std::rc::Rc;

pub struct Survey<'a> {
    pub(super) library: &'a Library,
    pub(super) declared: &'a Declarations,
    pub(super) sources: &'a Grouping<'a>,
    pub(super) units: &'a [Rc<Unit>],
}

/// A name in the text.
pub struct Mention {
    pub span: Span,
    referent: Referent,
}

/// Its end counts, as that is where the cursor is after typing a name.
fn touches(span: Span, point: Span) -> bool {
    span.file == point.file && (span.start..=span.end).contains(&point.start)
}

impl Mention {
    pub fn placeholder(&self) -> Option<&Placeholder> {
        if let Referent::Placeholder(placeholder) = &self.referent { Some(placeholder) } else { None }
    }
}

impl Survey<'_> {
    fn members(&self) -> impl Iterator<Item = Member> {
        self.sources.classes.iter().flat_map(|class| {
            let methods = self.declared.methods_of(class.id).map(Member::Method);
            methods.chain([Member::StaticInitialiser(class.id), Member::Class(class.id)])
        })
    }

    /// Those in the members whose text has the point, and perhaps more.
    fn mentions_around(&self, point: Span) -> impl Iterator<Item = Mention> {
        let has_point = move |member: &Member| {
            let mut text = Vec::new();
            member.text(self.declared, self.sources, &mut text);
            text.iter().any(|extent| touches(extent.span(), point))
        };
        self.members().filter(has_point).flat_map(|member| self.mentions_in(member))
    }

    fn mentions_in(&self, member: Member) -> Vec<Mention> {
        let mut all: Vec<(Span, Referent)> = match member {
            Member::Method(id) if self.declared[id].origin == Origin::Written => {
                self.method_name(id).map(|span| (span, Referent::Method(id))).into_iter().collect()
            }
            Member::Class(id) => {
                let fields = self.declared.field_ids(id).map(|own| Referent::Field(own, self.declared[own].ty.clone()));
                let count = self.declared[id].enum_constants.len() as u32;
                let own = fields.chain((0..count).map(|index| Referent::EnumConstant(id, index)));
                own.chain([Referent::Class(id)]).filter_map(|own| Some((self.declaration_of(&own)?, own))).collect()
            }
            _ => Vec::new(),
        };
        for (span, referent) in member::mentions(self.declared, self.sources, member) {
            if let Referent::Placeholder(placeholder) = &referent {
                all.extend(self.name_in_def(placeholder).map(|span| (span, referent.clone())));
            }
            all.push((span, referent));
        }
        all.into_iter().map(|(span, referent)| Mention { span, referent }).collect()
    }

    fn name_in_def(&self, placeholder: &Placeholder) -> Option<Span> {
        let def = placeholder.def.as_ref()?;
        let head = self.text(Span { end: def.text.start, ..def.clause })?;
        let start = def.clause.start + head.rfind(&*placeholder.name)? as u32;
        Some(Span { start, end: start + placeholder.name.len() as u32, ..def.clause })
    }

    fn text(&self, span: Span) -> Option<&str> {
        match self.units.get(span.file.0 as usize) {
            Some(unit) => unit.source.get(span.start as usize..span.end as usize),
            None => self.library.text(span),
        }
    }

    pub fn mention_at(&self, point: Span) -> Option<Mention> {
        let touching = self.mentions_around(point).filter(|mention| touches(mention.span, point));
        touching.max_by_key(|mention| mention.span.start)
    }

    /// The placeholder in whose def the point lies.
    pub fn def_at(&self, point: Span) -> Option<Mention> {
        let has_point = |own: &Placeholder| own.def.as_ref().is_some_and(|def| touches(def.clause, point));
        self.mentions_around(point).find(|mention| mention.placeholder().is_some_and(has_point))
    }

    /// The name in the declaration, which may be in the built-in library.
    pub fn declaration(&self, mention: &Mention) -> Option<Span> {
        self.declaration_of(&mention.referent)
    }

    fn declaration_of(&self, referent: &Referent) -> Option<Span> {
        match referent {
            Referent::Local(local) => Some(local.span),
            Referent::Placeholder(placeholder) => Some(placeholder.span),
            Referent::Class(id) => self.class_name(*id),
            Referent::Method(id) => self.method_name(*id),
            Referent::Field(id, _) if self.declared.is_library(id.class) => Some(self.library.program[*id].span),
            Referent::Field(id, _) => {
                let field = self.sources.source(id.class)?.members.fields.get(id.index as usize)?;
                Some(field.variables.at.span(field.declarator.name.range))
            }
            Referent::EnumConstant(class, index) => {
                let header = self.sources.source(*class)?.header;
                Some(header.at.span(header.node.constants.get(*index as usize)?.range))
            }
            Referent::Length(_) | Referent::Cursor { .. } => None,
        }
    }

    fn class_name(&self, id: ClassId) -> Option<Span> {
        match self.declared.is_library(id) {
            true => Some(self.library.program[id].span),
            false => Some(self.sources.source(id)?.span()),
        }
    }

    /// For a method that is not written, its class's name.
    fn method_name(&self, id: MethodId) -> Option<Span> {
        if self.declared.is_library(id.class) {
            return Some(self.library.program[id].span);
        }
        let source = self.sources.source(id.class)?;
        let written = source.members.methods.get(id.index as usize).map(|method| method.declaration);
        Some(written.map_or(source.span(), |own| own.at.span(own.node.name.range)))
    }

    /// Every name that means the same, with the declaration, in the order of the text.
    pub fn references(&self, mention: &Mention) -> Vec<Span> {
        let Some(declaration) = self.declaration(mention) else { return vec![mention.span] };
        let all: Vec<Mention> = match mention.referent {
            Referent::Local(_) | Referent::Placeholder(_) => self.mentions_around(mention.span).collect(),
            _ => self.members().flat_map(|member| self.mentions_in(member)).collect(),
        };
        let same = all.into_iter().filter(|other| self.declaration(other) == Some(declaration));
        same.map(|other| other.span).sorted().dedup().collect()
    }
}
