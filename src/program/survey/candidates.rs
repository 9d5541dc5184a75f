//! The names that could stand at the cursor.

use super::Survey;
use crate::program::findings::{Referent, Spot};
use crate::program::grouping::Access;
use crate::program::queries::Overriding;
use crate::program::types::{OBJECT, Ty};
use crate::program::{ClassId, FieldKind, Purity};
use crate::syntax::Span;
use itertools::Itertools;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Candidate {
    pub label: String,
    pub kind: CandidateKind,
    /// A type, a method's parameters and result, or what a keyword means.
    pub detail: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CandidateKind {
    Variable,
    Field,
    Method,
    Class,
    Placeholder,
    Keyword,
}

impl Candidate {
    pub(crate) fn new(label: &str, kind: CandidateKind, detail: impl Into<String>) -> Candidate {
        Candidate { label: label.into(), kind, detail: detail.into() }
    }
}

/// Who asks, and which members will do.
#[derive(Clone, Copy)]
struct Wanted {
    user: ClassId,
    in_jml: bool,
    statics: bool,
    others: bool,
}

impl Survey<'_> {
    /// `None` unless the name [`CURSOR`](crate::program::CURSOR) stands at the point, within an expression.
    pub fn candidates(&self, point: Span) -> Option<Vec<Candidate>> {
        let (spot, user, in_jml) = self.mentions_around(point).find_map(|mention| match mention.referent {
            Referent::Cursor { spot, user, in_jml } => Some((spot, user, in_jml)),
            _ => None,
        })?;
        let (declared, wanted) = (self.declared, Wanted { user, in_jml, statics: false, others: true });
        let length = |ty| Candidate::new("length", CandidateKind::Field, ty);
        let all: Vec<Candidate> = match spot {
            Spot::AfterValue(Ty::Array(_)) => {
                [length("int")].into_iter().chain(self.of_site(&OBJECT, wanted)).collect()
            }
            Spot::AfterValue(Ty::Seq) => vec![length("\\bigint")],
            Spot::AfterValue(ty) => declared.sites(&ty).iter().flat_map(|site| self.of_site(site, wanted)).collect(),
            Spot::AfterClass(class) => {
                self.of_site(&declared.own_type(class), Wanted { statics: true, others: false, ..wanted })
            }
            Spot::Alone { locals, has_this } => {
                let locals = locals
                    .iter()
                    .map(|own| Candidate::new(&own.name, CandidateKind::Variable, declared.show_type(&own.ty)));
                let members = declared.outwards(user).flat_map(|class| {
                    let others = has_this && class == user;
                    self.of_site(&declared.own_type(class), Wanted { statics: true, others, ..wanted })
                });
                locals.chain(members).chain(self.classes()).collect()
            }
        };
        // The first hides the others. Overloads differ in their details.
        let key =
            |own: &Candidate| (own.label.clone(), (own.kind == CandidateKind::Method).then(|| own.detail.clone()));
        Some(all.into_iter().unique_by(key).collect())
    }

    pub fn classes(&self) -> impl Iterator<Item = Candidate> {
        let named = self.declared.classes.iter().rev().filter(|class| !class.name.contains('$'));
        named.map(|class| Candidate::new(&class.name, CandidateKind::Class, "class"))
    }

    fn of_site(&self, site: &Ty, wanted: Wanted) -> Vec<Candidate> {
        let (declared, mut found) = (self.declared, Vec::new());
        let Ty::Class(class, _) = site else { return found };
        let top = |class| declared.outwards(class).last();
        let fits = |owner: ClassId, access, is_static| {
            let is_hidden = access == Access::Private && top(owner) != top(wanted.user);
            !is_hidden && if is_static { wanted.statics } else { wanted.others }
        };
        let constants = declared[*class].enum_constants.iter().filter(|_| wanted.statics);
        found.extend(constants.map(|name| Candidate::new(name, CandidateKind::Field, &*declared[*class].name)));
        for owner in &declared[*class].supertypes {
            let view = declared.view(site, *owner);
            let show = |ty: &Ty| declared.show_type(&view.apply(ty));
            let own = declared.of(*owner);
            for field in own.fields.iter().filter(|field| own.fields_by_name.contains_key(&field.name)) {
                let access = if wanted.in_jml && field.is_spec_visible { Access::Public } else { field.access };
                if fits(*owner, access, field.is_static) && (wanted.in_jml || field.kind == FieldKind::Java) {
                    found.push(Candidate::new(&field.name, CandidateKind::Field, show(&field.ty)));
                }
            }
            for method in declared.methods_of(*owner).map(|id| &declared[id]).filter(|own| !own.is_constructor) {
                let is_callable = if wanted.in_jml { method.purity != Purity::Impure } else { !method.is_model };
                if is_callable && fits(*owner, method.access, method.is_static) {
                    let parameters = method.parameters.iter().map(|own| format!("{} {}", show(&own.ty), own.name));
                    let detail = format!("({}): {}", parameters.format(", "), show(&method.result));
                    found.push(Candidate::new(&method.name, CandidateKind::Method, detail));
                }
            }
        }
        found
    }
}
