//! Reachability along fields. As in KeY, a path has no `null` on it, and an object reaches itself in no steps.
//!
//! The symbols have one meaning in every heap, and each axiom is true of it, by induction on the length of the path.

use super::definitions::for_all;
use super::formula::Scope;
use super::{Axiom, Origin, Translator};
use crate::logic::{Op, Role, Sort, Symbol, SymbolInfo, Term};
use crate::program::{Builtin, Expr, ExprKind, FieldId};
use itertools::Itertools;
use std::rc::Rc;

/// What a symbol says of the paths along some fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Path {
    /// `(heap, from, steps)`, along one field: the object that comes then, or `null` past the end.
    End,
    /// `(heap, from, to, steps)`
    OfLength,
    /// `(heap, from, to)`
    Any,
}

struct Paths<'a> {
    translator: &'a Translator,
    fields: Rc<[FieldId]>,
}

fn variables<const N: usize>(names: [&str; N], sort: Sort) -> [Term; N] {
    names.map(|name| Term::variable(&Symbol::simple(name, Role::Local, sort)))
}

/// Closed over the variables of the patterns. A law whose instances lead to ever more has a `delay`, as in [`Op::Trigger`].
fn law(name: &str, delay: u8, patterns: &[Term], formula: Term) -> Axiom {
    let mut variables = Vec::new();
    for pattern in patterns {
        pattern.with_variables(|variable| {
            variables.push(variable.clone());
            None
        });
    }
    let patterns = patterns.iter().cloned().chain((delay > 0).then(|| Term::integer(delay))).collect_vec();
    Axiom::free(name, for_all(&variables.into_iter().unique().collect_vec(), &patterns, &formula))
}

/// What is reached from an object that exists does so too.
fn exists_like(heap: &Term, from: &Term, to: &Term) -> Term {
    Term::and([heap.unary(Op::WellFormed), heap.created(from)]).implies(&heap.created(to))
}

fn is_natural(number: &Term) -> Term {
    Term::integer(0).binary(Op::LessEqual, number)
}

fn plus(number: &Term, more: i32) -> Term {
    number.binary(if more < 0 { Op::Subtract } else { Op::Add }, &Term::integer(more.abs()))
}

impl Paths<'_> {
    fn apply(&self, path: Path, args: &[&Term]) -> Term {
        let program = &self.translator.program;
        let (word, sort) = match path {
            Path::End => ("follow", Sort::Ref),
            Path::OfLength => ("reachIn", Sort::Bool),
            Path::Any => ("reach", Sort::Bool),
        };
        let name = format!("{word}_{}", self.fields.iter().map(|id| &program[*id].name).join("_"));
        let scope = self.fields.iter().map(|id| format!("{}.{}", program[id.class].key, program[*id].name)).join(" ");
        let info =
            SymbolInfo::function(&name, &scope, Role::Auxiliary, args.iter().map(|arg| arg.sort()).collect(), sort);
        let symbol = self.translator.defined(info, Origin::Reach(self.fields.clone(), path));
        Term::apply(&symbol, &args.iter().copied().cloned().collect_vec())
    }

    fn successors(&self, heap: &Term, object: &Term) -> Vec<Term> {
        self.fields.iter().map(|id| heap.select(object, &self.translator.field(*id))).collect()
    }

    fn differs(&self, heap: &Term, later: &Term, object: &Term) -> Term {
        let pairs = self.successors(heap, object).into_iter().zip(self.successors(later, object));
        Term::or(pairs.map(|(old, new)| old.equals(&new).not()))
    }

    fn is_changed(&self, heap: &Term, later: &Term, object: &Term) -> Term {
        Term::or([heap.created(object).not(), self.differs(heap, later, object)])
    }

    fn reaches(&self, heap: &Term, from: &Term, to: &Term, steps: Option<&Term>) -> Term {
        match steps {
            None => self.apply(Path::Any, &[heap, from, to]),
            Some(steps) if self.fields.len() == 1 => {
                Term::and([is_natural(steps), to.not_null(), self.apply(Path::End, &[heap, from, steps]).equals(to)])
            }
            Some(steps) => self.apply(Path::OfLength, &[heap, from, to, steps]),
        }
    }

    fn laws_of_end(&self) -> Vec<Axiom> {
        let ([h, later], [o], [n, m]) =
            (variables(["h", "later"], Sort::Heap), variables(["o"], Sort::Ref), variables(["n", "m"], Sort::Int));
        let after = |heap: &Term, from: &Term, steps: &Term| self.apply(Path::End, &[heap, from, steps]);
        let next = |heap: &Term, object: &Term| self.successors(heap, object).remove(0);
        let (end, previous, zero) = (after(&h, &o, &n), after(&h, &o, &plus(&n, -1)), Term::integer(0));
        let stepped = Term::ite(&previous.is_null(), &Term::null(), &next(&h, &previous));
        let definition = end.equals(&Term::ite(&n.binary(Op::LessEqual, &zero), &o, &stepped));
        let domain = self.translator.domain(&self.translator.program[self.fields[0]].ty);
        let is_typed = Term::ite(&n.binary(Op::LessEqual, &zero), &end.equals(&o), &end.valid(&domain, &h));
        // The first place where the two paths part.
        let parts = Term::bind(Op::Exists, "k", Sort::Int, |k| {
            let last = after(&h, &o, k);
            let differs = next(&h, &last).equals(&next(&later, &last)).not();
            let goes_on = |heap: &Term| after(heap, &o, &n).not_null().implies(&next(heap, &last).not_null());
            let is_shared = Term::and([k.between(&zero, &n), last.not_null(), last.equals(&after(&later, &o, k))]);
            Term::and([is_shared, differs, goes_on(&h), goes_on(&later), exists_like(&h, &o, &last)])
        });
        // After the last object on the later path that is new or has changed, that is a path of the earlier heap.
        let rejoins = Term::bind(Op::Exists, "k", Sort::Int, |k| {
            let last = after(&later, &o, k);
            let rest = after(&h, &next(&later, &last), &plus(&n.binary(Op::Subtract, k), -1));
            let is_changed = self.is_changed(&h, &later, &last);
            Term::and([k.between(&zero, &n), last.not_null(), is_changed, after(&later, &o, &n).equals(&rest)])
        });
        let is_old = Term::and([end.equals(&after(&later, &o, &n)), zero.binary(Op::Less, &n).implies(&h.created(&o))]);
        let (further, both) = (after(&h, &o, &m), Term::and([is_natural(&n), is_natural(&m)]));
        let (is_unchanged, shifted) =
            (Term::or([end.equals(&after(&later, &o, &n)), parts]), after(&h, &next(&h, &o), &n));
        vec![
            law("definition", 8, std::slice::from_ref(&end), Term::and([definition, after(&h, &o, &zero).equals(&o)])),
            law(
                "type",
                0,
                std::slice::from_ref(&end),
                Term::and([h.unary(Op::WellFormed).implies(&is_typed), o.is_null().implies(&end.is_null())]),
            ),
            law(
                "step",
                8,
                &[next(&h, &end)],
                Term::and([is_natural(&n), end.not_null()])
                    .implies(&after(&h, &o, &plus(&n, 1)).equals(&next(&h, &end))),
            ),
            law(
                "end",
                0,
                &[end.clone(), further.clone()],
                Term::and([end.is_null(), n.binary(Op::LessEqual, &m)]).implies(&further.is_null()),
            ),
            law(
                "sum",
                0,
                &[after(&h, &end, &m)],
                both.implies(&after(&h, &end, &m).equals(&after(&h, &o, &n.binary(Op::Add, &m)))),
            ),
            law(
                "shift",
                0,
                std::slice::from_ref(&shifted),
                Term::and([is_natural(&n), o.not_null()]).implies(&shifted.equals(&after(&h, &o, &plus(&n, 1)))),
            ),
            law("reads", 4, &[end.clone(), after(&later, &o, &n)], is_unchanged.clone()),
            law("reads since", 4, &[after(&later, &o, &n), h.unary(Op::WellFormed)], is_unchanged),
            law("last change", 8, &[after(&later, &o, &n), h.unary(Op::WellFormed)], Term::or([is_old, rejoins])),
        ]
    }

    fn laws_of_length(&self) -> Vec<Axiom> {
        let ([h], [a, b], [n]) =
            (variables(["h"], Sort::Heap), variables(["a", "b"], Sort::Ref), variables(["n"], Sort::Int));
        let reaches = self.reaches(&h, &a, &b, Some(&n));
        let onward =
            Term::or(self.successors(&h, &a).iter().map(|next| self.reaches(&h, next, &b, Some(&plus(&n, -1)))));
        let path = Term::ite(&n.equals(&Term::integer(0)), &a.equals(&b), &onward);
        let definition = reaches.equals(&Term::and([is_natural(&n), a.not_null(), b.not_null(), path]));
        vec![law("definition", 0, &[reaches], definition)]
    }

    fn laws_of_any(&self) -> Vec<Axiom> {
        let ([h, later], [a, b, c]) = (variables(["h", "later"], Sort::Heap), variables(["a", "b", "c"], Sort::Ref));
        let reach = |heap: &Term, from: &Term, to: &Term| self.reaches(heap, from, to, None);
        let (path, are_objects) = (reach(&h, &a, &b), Term::and([a.not_null(), b.not_null()]));
        let counted = Term::bind(Op::Exists, "n", Sort::Int, |n| self.reaches(&h, &a, &b, Some(n)));
        let basics = [path.implies(&are_objects), Term::and([a.equals(&b), a.not_null()]).implies(&path)];
        let onward = Term::or(self.successors(&h, &a).iter().map(|next| reach(&h, next, &b)).chain([a.equals(&b)]));
        let unfolded = path.equals(&Term::and([are_objects, onward]));
        let in_both = |from: &Term, to: &Term| Term::and([reach(&h, from, to), reach(&later, from, to)]);
        // The first object on the path that has changed.
        let parts = Term::bind(Op::Exists, "x", Sort::Ref, |x| {
            Term::and([in_both(&a, x), x.equals(&b).not(), self.differs(&h, &later, x)])
        });
        // It does not depend on where the path leads, so one refutation serves for all.
        let any_changed = Term::bind(Op::Exists, "x", Sort::Ref, |x| {
            Term::and([in_both(&a, x), self.differs(&h, &later, x), exists_like(&h, &a, x)])
        });
        // The last object on the path that is new or has changed.
        let is_old = |from: &Term| Term::and([in_both(from, &b), Term::or([from.equals(&b), h.created(from)])]);
        let rejoins = Term::bind(Op::Exists, "x", Sort::Ref, |x| {
            let onward = Term::or(self.successors(&later, x).iter().map(is_old));
            Term::and([reach(&later, &a, x), self.is_changed(&h, &later, x), onward])
        });
        let exists = path.implies(&exists_like(&h, &a, &b));
        let mut laws = vec![
            law("definition", 0, std::slice::from_ref(&path), Term::and(basics.into_iter().chain([exists]))),
            law(
                "frame",
                0,
                &[path.clone(), reach(&later, &a, &b)],
                Term::or([path.equals(&reach(&later, &a, &b)), any_changed.clone()]),
            ),
            law("length", 8, std::slice::from_ref(&path), path.equals(&counted)),
            law(
                "transitive",
                4,
                &[path.clone(), reach(&h, &b, &c)],
                Term::and([path.clone(), reach(&h, &b, &c)]).implies(&reach(&h, &a, &c)),
            ),
            law(
                "reads",
                8,
                &[path.clone(), reach(&later, &a, &b)],
                path.implies(&Term::or([reach(&later, &a, &b), parts])),
            ),
            law(
                "last change",
                8,
                &[reach(&later, &a, &b), reach(&h, &c, &b)],
                reach(&later, &a, &b).implies(&Term::or([is_old(&a), rejoins])),
            ),
        ];
        if self.fields.len() == 1 {
            let [n] = variables(["n"], Sort::Int);
            let end = self.apply(Path::End, &[&h, &a, &n]);
            let ends = [end.clone(), self.apply(Path::End, &[&later, &a, &n])];
            laws.push(law("frame of ends", 0, &ends, Term::or([ends[0].equals(&ends[1]), any_changed])));
            laws.push(law("ends", 8, std::slice::from_ref(&end), end.not_null().implies(&reach(&h, &a, &end))));
        }
        for (number, (first, last)) in (1..).zip(self.successors(&h, &a).into_iter().zip(self.successors(&h, &b))) {
            let longer = Term::and([path.clone(), last.not_null()]).implies(&reach(&h, &a, &last));
            laws.push(law(&format!("first step {number}"), 4, &[path.clone(), first], unfolded.clone()));
            laws.push(law(&format!("last step {number}"), 4, &[path.clone(), last], longer));
        }
        laws
    }
}

impl Translator {
    pub(super) fn reach_axioms(&self, fields: &Rc<[FieldId]>, path: Path) -> Vec<Axiom> {
        let paths = Paths { translator: self, fields: fields.clone() };
        match path {
            Path::End => paths.laws_of_end(),
            Path::OfLength => paths.laws_of_length(),
            Path::Any => paths.laws_of_any(),
        }
    }
}

impl Scope<'_> {
    /// An operator whose first argument is `fields`. `args` are the others.
    pub(super) fn over_fields(&self, builtin: Builtin, fields: &Expr, args: &[Term]) -> Term {
        let mut ids = Vec::new();
        fields
            .walk(&mut |part| ids.extend(if let ExprKind::FieldLocation(_, id) = part.kind { Some(id) } else { None }));
        let paths = Paths { translator: self.translator, fields: ids.into_iter().sorted().dedup().collect() };
        match builtin {
            Builtin::Reach => paths.reaches(&self.heap, &args[0], &args[1], args.get(2)),
            Builtin::ReachLocations => Term::bind(Op::BigUnion, "o", Sort::Ref, |object| {
                let is_reached = paths.reaches(&self.heap, &args[0], object, args.get(1));
                Term::ite(&is_reached, &object.unary(Op::AllFields), &Term::no_locations())
            }),
            _ => Term::union(paths.fields.iter().map(|id| self.translator.field(*id).unary(Op::AllObjects))),
        }
    }
}
