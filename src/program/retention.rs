//! Keeps each checked member until its text changes, or the members of a class that it has looked at. It is then
//! checked again, and still stays if the result is the same.

use super::changes::Provenance;
use super::grouping::{Extent, Grouping};
use super::member::{self, Checked, Member, Uses};
use super::queries::Overriding;
use super::relocation::{Relocate, Relocation, relocate};
use super::resolution::Declarations;
use super::{Class, ClassId, Method, advice};
use crate::syntax::{Diagnostic, Span, Unit, ast};
use itertools::Itertools;
use std::rc::Rc;

#[derive(Default)]
pub struct Retained {
    /// What the members were checked against.
    declarations: Rc<Declarations>,
    units: Vec<Rc<Unit>>,
    /// In the order of [`Grouping::classes`].
    classes: Vec<KeptClass>,
    /// How many were checked in the last load.
    pub checked: usize,
}

#[derive(Default)]
struct KeptClass {
    class: Option<Kept<Rc<Class>>>,
    methods: Vec<Option<Kept<Rc<Method>>>>,
    static_initialiser: Option<Kept<Option<Rc<Method>>>>,
}

struct Kept<T> {
    value: T,
    diagnostics: Vec<Diagnostic>,
    uses: Uses,
    /// Each piece of its text, in the file's tokens and in its source.
    text: Vec<(ast::Range, Span)>,
    lenders: Vec<ClassId>,
    reads: Vec<ClassId>,
}

/// With its methods, and then its static initialiser.
type CheckedClass = (Rc<Class>, Rc<[Rc<Method>]>);

/// The user's classes.
#[derive(Default)]
pub struct Members {
    pub classes: Vec<CheckedClass>,
    pub uses: Uses,
}

relocate! { Uses { lambda_targets, lemma_calls; compares_classes, traits } }

/// One load.
struct Revision<'r, 'a> {
    declarations: &'r Declarations,
    grouping: &'r Grouping<'a>,
    units: &'r [Rc<Unit>],
    earlier_units: &'r [Rc<Unit>],
    /// For each class, whether its members' declarations have changed. `None` if the classes themselves have.
    changes: Option<Vec<bool>>,
    diagnostics: &'r mut Vec<Diagnostic>,
    uses: Uses,
    checked: usize,
    /// Room for the text of the member at hand.
    text: Vec<Extent<'a>>,
}

impl Retained {
    pub fn members(
        &mut self,
        declarations: &Rc<Declarations>,
        grouping: &Grouping,
        units: &[Rc<Unit>],
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Members {
        let is_same = Rc::ptr_eq(declarations, &self.declarations);
        let changes = if is_same { Some(Vec::new()) } else { declarations.changes_since(&self.declarations) };
        self.classes.resize_with(grouping.classes.len(), KeptClass::default);
        let earlier_units = &self.units;
        let (uses, checked, text) = Default::default();
        let mut revision =
            Revision { declarations, grouping, units, earlier_units, changes, diagnostics, uses, checked, text };
        let classes = grouping.classes.iter().zip(&mut self.classes).map(|(own, kept)| revision.class(own.id, kept));
        let members = Members { classes: classes.collect(), uses: revision.uses };
        (self.checked, self.declarations, self.units) = (revision.checked, declarations.clone(), units.to_vec());
        members
    }
}

impl<'a> Revision<'_, 'a> {
    fn class(&mut self, id: ClassId, kept: &mut KeptClass) -> CheckedClass {
        let (declarations, grouping) = (self.declarations, self.grouping);
        let stamped = |method: Method, provenance| Rc::new(Method { provenance, ..method });
        let check = |provenance| {
            member::check_class(declarations, grouping, id).map(|own| Rc::new(Class { provenance, ..own }))
        };
        let class = self.member(Member::Class(id), &mut kept.class, check);
        kept.methods.resize_with(class.methods.len(), || None);
        let mut methods = Vec::with_capacity(kept.methods.len() + 1);
        for (method, kept) in declarations.methods_of(id).zip(&mut kept.methods) {
            let check =
                |provenance| member::check_method(declarations, grouping, method).map(|own| stamped(own, provenance));
            methods.push(self.member(Member::Method(method), kept, check));
        }
        let source = &grouping[id];
        if !source.members.initialisers.is_empty() || source.header.node.has_assertions {
            let check = |provenance| {
                member::check_static_initialiser(declarations, grouping, id)
                    .map(|own| own.map(|own| stamped(own, provenance)))
            };
            methods.extend(self.member(Member::StaticInitialiser(id), &mut kept.static_initialiser, check));
        } else {
            kept.static_initialiser = None;
        }
        (class, methods.into())
    }

    fn member<T: Clone + PartialEq + Relocate>(
        &mut self,
        member: Member,
        slot: &mut Option<Kept<T>>,
        check: impl FnOnce(Provenance) -> Checked<T>,
    ) -> T {
        self.text.clear();
        let lenders = member.text(self.declarations, self.grouping, &mut self.text);
        let earlier = slot.take().filter(|kept| self.has_same_text(kept) && kept.lenders == lenders);
        let kept = slot.insert(match earlier.map(|kept| self.relocated(kept)) {
            Some(kept) if self.has_same_declarations(&kept) => kept,
            earlier => {
                let checked = self.checked(member, lenders, check);
                match earlier.filter(|kept| kept.value == checked.value) {
                    Some(Kept { value, .. }) => Kept { value, ..checked },
                    None => checked,
                }
            }
        });
        self.diagnostics.extend(kept.diagnostics.iter().cloned());
        self.uses.lambda_targets.extend(&kept.uses.lambda_targets);
        self.uses.lemma_calls.extend(&kept.uses.lemma_calls);
        self.uses.compares_classes |= kept.uses.compares_classes;
        self.uses.traits.add(kept.uses.traits);
        kept.value.clone()
    }

    fn checked<T>(
        &mut self,
        member: Member,
        lenders: Vec<ClassId>,
        check: impl FnOnce(Provenance) -> Checked<T>,
    ) -> Kept<T> {
        self.checked += 1;
        let provenance = Provenance::new(self.text.iter().map(Extent::span).collect());
        let ((value, diagnostics, uses), mut reads) = self.declarations.recording(|| {
            let (Checked { value, findings, uses }, mut diagnostics) = (check(provenance), Vec::new());
            advice::put_into_words(findings, self.declarations, &mut diagnostics);
            advice::of_member(member, self.declarations, self.grouping, &mut diagnostics);
            (value, diagnostics, uses)
        });
        reads.push(member.class());
        let text = self.text.iter().map(|own| (own.range, own.span())).collect();
        Kept { value, diagnostics, uses, text, lenders, reads }
    }

    fn has_same_declarations<T>(&self, kept: &Kept<T>) -> bool {
        let has_changed =
            |changes: &Vec<bool>| kept.reads.iter().any(|class| changes.get(class.0 as usize) == Some(&true));
        !self.changes.as_ref().is_none_or(has_changed)
    }

    /// The same tokens mean the same, and the same source puts each at the same distance from the start.
    fn has_same_text<T>(&self, kept: &Kept<T>) -> bool {
        let is_same = |((tokens, before), now): (&(ast::Range, Span), &Extent)| {
            let (old, new) = (&self.earlier_units[before.file.0 as usize], &self.units[now.at.file.0 as usize]);
            before.file == now.at.file
                && old.locator().text(*tokens) == now.at.text(now.range)
                && old.text(*before) == new.text(now.span())
        };
        kept.text.len() == self.text.len() && kept.text.iter().zip(&self.text).all(is_same)
    }

    fn relocated<T: Relocate>(&self, mut kept: Kept<T>) -> Kept<T> {
        let pieces = kept.text.iter().zip(&self.text);
        let distances = pieces.map(|((_, before), now)| (*before, now.span().start as i32 - before.start as i32));
        if distances.clone().any(|(_, distance)| distance != 0) {
            let by = match distances.clone().map(|(_, distance)| distance).all_equal_value() {
                Ok(distance) => Relocation::Whole(distance),
                Err(_) => Relocation::Pieces(distances.collect()),
            };
            (kept.value, kept.diagnostics, kept.uses) =
                (kept.value.moved(&by), kept.diagnostics.moved(&by), kept.uses.moved(&by));
        }
        kept.text.iter_mut().zip(&self.text).for_each(|(before, now)| *before = (now.range, now.span()));
        kept
    }
}
