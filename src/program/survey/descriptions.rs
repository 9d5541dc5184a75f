//! What a name is, in the words of the source.

use super::{Mention, Survey};
use crate::program::findings::Referent;
use crate::program::resolution::Origin;
use crate::program::types::Ty;
use crate::program::{ClassId, ClassKind, FieldId, FieldKind, MethodId, Placeholder};
use crate::syntax::Span;
use itertools::Itertools;

pub struct Description {
    /// Java and JML, without comment marks.
    pub code: String,
    /// A sentence, or nothing. Code stands between backticks.
    pub note: String,
}

/// The lines of a piece of source, without the marks and margins of JML comments.
fn bare(text: &str) -> String {
    let text = ["/*@", "//@", "@*/", "*/"].iter().fold(text.to_string(), |text, mark| text.replace(mark, " "));
    let line = |line: &str| line.trim_start().trim_start_matches('@').split_whitespace().join(" ");
    text.split(['\n', '\r']).map(line).filter(|line| !line.is_empty()).join("\n")
}

impl Survey<'_> {
    pub fn describe(&self, mention: &Mention) -> Option<Description> {
        let declared = self.declared;
        let (code, note) = match &mention.referent {
            Referent::Local(local) => (format!("{} {}", declared.show_type(&local.ty), local.name), String::new()),
            Referent::Field(id, ty) => (self.field(*id, ty), format!("A field of `{}`.", declared[id.class].name)),
            Referent::EnumConstant(class, index) => {
                let header = &declared[*class];
                (format!("{}.{}", header.name, header.enum_constants[*index as usize]), String::new())
            }
            Referent::Length(ty) => (format!("{} length", declared.show_type(ty)), "The number of elements.".into()),
            Referent::Class(id) => (self.class(*id), String::new()),
            Referent::Method(id) => return Some(self.method(*id)),
            Referent::Placeholder(placeholder) => return self.placeholder(placeholder),
            Referent::Cursor { .. } => return None,
        };
        Some(Description { code, note })
    }

    fn field(&self, id: FieldId, ty: &Ty) -> String {
        let field = &self.declared[id];
        let words = [
            ("static ", field.is_static),
            ("final ", field.is_final),
            ("ghost ", field.kind == FieldKind::Ghost),
            ("model ", field.kind == FieldKind::Model),
        ];
        let words: String = words.into_iter().filter(|(_, holds)| *holds).map(|(word, _)| word).collect();
        format!("{words}{} {}", self.declared.show_type(ty), field.name)
    }

    /// With its invariants and its other clauses.
    fn class(&self, id: ClassId) -> String {
        let keyword = match self.declared[id].kind {
            ClassKind::Concrete => "class",
            ClassKind::Abstract => "abstract class",
            ClassKind::Interface => "interface",
            ClassKind::Enum => "enum",
        };
        let header = format!("{keyword} {}", self.declared.show_type(&self.declared.own_type(id)));
        let clauses = self.sources.source(id).into_iter().flat_map(|source| &source.members.clauses);
        let clauses = clauses.filter_map(|own| self.text(own.clause.at.span(own.clause.node.range))).map(bare);
        [header].into_iter().chain(clauses).join("\n")
    }

    /// The contract and the header as written, and whether there is a contract.
    fn declaration_text(&self, id: MethodId) -> Option<(String, bool)> {
        let (extent, has_contract) = match self.sources.source(id.class) {
            Some(source) => {
                source.members.methods.get(id.index as usize).map(|own| (own.extent.span(), !own.clauses.is_empty()))?
            }
            None => (self.library.program[id].extent, !self.library.program[id].cases.is_empty()),
        };
        let name = self.method_name(id)?;
        let rest = self.text(Span { start: name.start, ..extent })?;
        let end = name.start + rest.find('{').unwrap_or(rest.trim_end_matches(';').len()) as u32;
        Some((bare(self.text(Span { end, ..extent })?), has_contract))
    }

    fn method(&self, id: MethodId) -> Description {
        let signature = &self.declared[id];
        let own = self.declaration_text(id).filter(|_| signature.origin == Origin::Written);
        let (own, has_contract) = own.unwrap_or_else(|| (signature.key.to_string(), false));
        let inherited = signature.overrides.iter().filter_map(|other| {
            let (text, _) = self.declaration_text(*other).filter(|(_, has_contract)| *has_contract)?;
            Some(format!("// from {}\n{text}", self.declared[other.class].name))
        });
        let parts = [own].into_iter().chain(inherited).collect_vec();
        let class = &self.declared[id.class].name;
        let note = match () {
            _ if self.declared.is_library(id.class) => format!("From Lacuna's model of `{class}`."),
            _ if has_contract || parts.len() > 1 => format!("In `{class}`."),
            _ => format!("In `{class}`. It has no contract."),
        };
        Description { code: parts.join("\n\n"), note }
    }

    fn placeholder(&self, placeholder: &Placeholder) -> Option<Description> {
        let declaration = bare(self.text(placeholder.clause)?);
        Some(match &placeholder.def {
            Some(def) => {
                Description { code: format!("{declaration}\n{}", bare(self.text(def.clause)?)), note: String::new() }
            }
            None => Description { code: declaration, note: "This placeholder has no def yet.".into() },
        })
    }
}
