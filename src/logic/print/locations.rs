//! Locations as JML's store-refs, and the formulas about all locations that have a short form.

use super::{Level, Printer, Style};
use crate::logic::{Op, Sort, Term};

fn is_written_out(field: &Term) -> bool {
    field.field_sort().is_some()
}

/// The paths to the store-refs that make up a set, if it is a union of a few of them and nothing else.
fn store_refs(set: &Term) -> Option<Vec<Vec<u32>>> {
    let (mut found, mut pending) = (Vec::new(), vec![(set, Vec::new())]);
    while let Some((set, path)) = pending.pop() {
        match set.op() {
            _ if found.len() + pending.len() > 60 => return None,
            Op::Union => pending.extend([1, 0].map(|side| (set.arg(side as usize), [&path[..], &[side]].concat()))),
            Op::Singleton if is_written_out(set.arg(1)) => found.push(path),
            Op::AllFields | Op::AllElements(_) | Op::ElementRange(_) => found.push(path),
            _ => return None,
        }
    }
    Some(found)
}

fn is_bound(term: &Term, index: u32) -> bool {
    matches!(term.op(), Op::Bound(own, _) if *own == index)
}

/// Whether it says that the location bound by `∀o f` is in a set that does not depend on it.
fn is_membership(term: &Term) -> bool {
    matches!((term.op(), term.args()), (Op::Member, [o, f, set]) if is_bound(o, 1) && is_bound(f, 0) && set.loose() == 0)
}

/// The heap in which it says that a bound object exists.
fn created_in(term: &Term, index: u32) -> Option<&Term> {
    (*term.op() == Op::Created && is_bound(term.arg(1), index) && term.arg(0).loose() == 0).then(|| term.arg(0))
}

/// The heaps after and before, and that of the objects that count, in the last two cases of [`Term::frame`].
fn frame_heaps<'a>(new: &'a Term, agree: &'a Term) -> Option<[&'a Term; 3]> {
    let (Op::Not, Op::Agree, [before, after, o, f]) = (new.op(), agree.op(), agree.args()) else { return None };
    let fits = is_bound(o, 1) && is_bound(f, 0) && before.loose() == 0 && after.loose() == 0;
    Some([after, before, created_in(new.arg(0), 1).filter(|_| fits)?])
}

impl Printer<'_> {
    /// Prints the term if Java notation has a form of its own for it.
    pub(super) fn location_form(&mut self, term: &Term, least: Level) -> bool {
        if let Op::Forall(binder) = term.op() {
            return binder.sort == Sort::Ref && self.about_all_objects(term, least).is_some();
        }
        let Some(paths) = store_refs(term) else { return false };
        self.enclosed("{", "}", |this| this.list(paths, |this, path| this.below(term, &path, Self::store_ref)));
        true
    }

    fn store_ref(&mut self, set: &Term) {
        if *set.op() == Op::Singleton {
            return self.location(set, 0);
        }
        self.arg(set, 0, Level::Postfix);
        match set.op() {
            Op::ElementRange(_) => self.enclosed("[", "]", |this| {
                this.arg(set, 1, Level::Sum);
                this.text(" .. ");
                this.arg(set, 2, Level::Sum);
            }),
            Op::AllFields => self.text(".*"),
            _ => self.text("[*]"),
        }
    }

    /// `o.f` or `a[i]`, for the object at the position `object` among the arguments and the field after it.
    pub(super) fn location(&mut self, term: &Term, object: usize) {
        let field = term.arg(object + 1);
        match field.op() {
            Op::Field(info) if info.is_static && *term.arg(object).op() == Op::Null => {
                self.text(format!("{}.{}", info.class, info.name));
            }
            Op::Field(info) => {
                self.arg(term, object, Level::Postfix);
                let class = if self.names.is_qualified(field) { format!("{}::", info.class) } else { String::new() };
                self.text(format!(".{class}{}", info.name));
            }
            _ => {
                self.arg(term, object, Level::Postfix);
                self.enclosed("[", "]", |this| {
                    this.below(term, &[object as u32 + 1, 0], |this, index| this.term(index, Level::Binder));
                });
            }
        }
    }

    pub(super) fn membership(&mut self, term: &Term) {
        if self.context.style == Style::Java && is_written_out(term.arg(1)) {
            self.location(term, 0);
        } else {
            self.enclosed("(", ")", |this| this.list(0..2, |this, position| this.arg(term, position, Level::Binder)));
        }
        self.text(" ∈ ");
        self.arg(term, 2, Level::Sum);
    }

    fn about_all_objects(&mut self, term: &Term, least: Level) -> Option<()> {
        let body = term.arg(0);
        if let (Op::Implies, [after, before]) = (body.op(), body.args()) {
            let heaps = [created_in(after, 0)?, created_in(before, 0)?];
            self.read(&heaps, least, |this| this.text("\\no_new_objects"));
            return Some(());
        }
        let body = matches!(body.op(), Op::Forall(_)).then(|| body.arg(0))?;
        let sets = |this: &mut Self, name: &'static str, paths: &[&[u32]]| {
            this.text(name);
            this.enclosed("(", ")", |this| {
                this.list(paths, |this, path| this.below(term, path, |this, set| this.term(set, Level::Binder)));
            });
        };
        match (body.op(), body.args()) {
            (Op::Or, [new, agree]) => {
                self.read(&frame_heaps(new, agree)?, least, |this| this.text("\\only_changed(\\nothing)"));
            }
            (Op::Or, [member, new, agree]) if is_membership(member) => {
                self.read(&frame_heaps(new, agree)?, least, |this| sets(this, "\\only_changed", &[&[0, 0, 0, 2]]));
            }
            (Op::Implies, parts) if parts.iter().all(is_membership) => {
                sets(self, "\\subset", &[&[0, 0, 0, 2], &[0, 0, 1, 2]]);
            }
            (Op::Not, [both])
                if *both.op() == Op::And && both.args().len() == 2 && both.args().iter().all(is_membership) =>
            {
                sets(self, "\\disjoint", &[&[0, 0, 0, 0, 2], &[0, 0, 0, 1, 2]]);
            }
            _ => return None,
        }
        Some(())
    }
}
