//! The invariants of objects other than `this`, in a dialect that knows them unasked.
//!
//! Nothing is taken for granted. Each of these is one more conjunct of an invariant, a precondition or a postcondition,
//! so whatever a callee assumes, its callers show, and whatever they assume afterwards, it has shown.
//!
//! | Objects | Where their invariants stand |
//! |---|---|
//! | Those in fields | In the invariant of the object that holds them |
//! | Parameters and results | In each case |
//! | Those of a linked class, from which fields lead back to it or which collections hold | For all that exist, in the cases of methods that use them |
//! | All others | A case that may change everything keeps those that held |

use super::Translator;
use super::contract::Case;
use super::deeds::{Deeds, Region, class_in};
use super::symbols::terms;
use super::types::{element, is_reference};
use crate::dialect::Convention;
use crate::logic::{Claim, ElementKind, Op, Site, Sort, Symbol, Term};
use crate::program::{
    Builtin, ClassId, Clause, Expr, ExprKind, FieldId, FieldKind, MethodId, Purity, SpecCase, Stmt, Type,
};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

/// In a program with more classes that have invariants, no contract speaks of all their objects.
const MOST_POPULATIONS: usize = 32;

/// The objects of exactly one class.
#[derive(Debug, PartialEq)]
pub(super) struct Population {
    class: ClassId,
    /// What its invariant reads, besides the fields of the object and of its parts.
    foreign: Vec<Region>,
    has_parts: bool,
    /// Every object of it has its invariant between calls.
    is_linked: bool,
}

/// Some code that is to keep invariants between [`Symbol::old_heap`] and [`Symbol::heap`].
pub(super) struct Keeping<'a> {
    pub deeds: &'a Deeds,
    /// The objects whose invariants it may break.
    pub exempt: Vec<(Term, Type)>,
    /// And not just those of the linked classes.
    pub of_all_classes: bool,
}

impl Translator {
    /// A field, a parameter or a result that is not `nullable`.
    pub(super) fn declared_non_null(&self, value: &Term, ty: &Type) -> Term {
        let is_shallow = self.has(Convention::NullableElements) && class_in(ty).is_some();
        if is_shallow { value.not_null() } else { self.non_null(value, ty, &Term::heap()) }
    }

    /// Likewise, in the header of this method. The JVM and the library fill their arrays.
    pub(super) fn non_null_in_header(&self, id: MethodId, value: &Term, ty: &Type) -> Term {
        let is_filled = !self.is_users(id) || self.is_main(id);
        if is_filled { self.non_null(value, ty, &Term::heap()) } else { self.declared_non_null(value, ty) }
    }

    /// Whether a class that is not there may add to the invariant.
    pub(super) fn has_unknown_invariant(&self, class: ClassId) -> bool {
        self.is_phantom(class) && !self.has(Convention::ClosedInvariants)
    }

    /// Whether a model field is a location like a ghost field. No code can then contradict it.
    pub(super) fn is_stored(&self, id: FieldId) -> bool {
        let is_represented = |class: ClassId| self.program[class].represents.iter().any(|clause| clause.field == id);
        self.has(Convention::StoredModelFields)
            && !self.program.is_library(id.class)
            && self.is_phantom(id.class)
            && !self.subclasses(id.class).any(is_represented)
    }

    /// The user's classes in the instance fields that an instance of this class may have.
    fn held_by(&self, class: ClassId) -> Vec<ClassId> {
        let members = self.members(class);
        let fields = members
            .iter()
            .flat_map(|member| &self.program[*member].supertypes)
            .flat_map(|part| &self.program[*part].fields)
            .filter(|field| !self.program.is_enclosing(**field));
        let fields =
            fields.map(|field| &self.program[*field]).filter(|field| field.kind == FieldKind::Java && !field.is_static);
        fields.filter_map(|field| class_in(&field.ty)).filter(|held| !self.program.is_library(*held)).collect()
    }

    fn is_on_cycle(&self, class: ClassId) -> bool {
        self.is_on_cycle.get(&class, || {
            let mut found: IndexSet<ClassId, FxBuildHasher> = self.held_by(class).into_iter().collect();
            let mut next = 0;
            while let Some(&other) = found.get_index(next) {
                found.extend(self.held_by(other));
                next += 1;
            }
            found.contains(&class)
        })
    }

    fn is_in_linked_structure(&self, class: ClassId) -> bool {
        self.program[class].supertypes.iter().any(|part| !self.program.is_library(*part) && self.is_on_cycle(*part))
    }

    /// The fields that the class declares for objects whose invariants belong to its own.
    pub(super) fn parts(&self, class: ClassId, is_static: bool) -> Rc<[FieldId]> {
        if !self.has(Convention::OtherInvariants) || self.program.is_library(class) {
            return [].into();
        }
        self.parts.get(&(class, is_static), || {
            let is_part = |id: &FieldId| {
                let field = &self.program[*id];
                let Type::Class(held) = *element(&field.ty) else { return false };
                field.kind == FieldKind::Java
                    && !self.program.is_enclosing(*id)
                    && field.is_static == is_static
                    && if is_static { !field.nullable } else { !self.is_in_linked_structure(class) }
                    && !self.program.is_library(held)
                    && !self.is_on_cycle(held)
                    && self.has_invariant(held)
            };
            self.program[class].fields.iter().copied().filter(is_part).collect()
        })
    }

    /// The invariant of a value, or of the objects in an array, where there is one.
    pub(super) fn invariant_in(&self, value: &Term, ty: &Type, site: &Site) -> Term {
        self.of_each_object(value, ty, site, &|class, object| self.invariant(class, &Term::heap(), object))
    }

    /// That each non-null field of the object is not null.
    pub(super) fn non_null_parts(
        &self,
        class: ClassId,
        object: &Term,
        site: &Site,
    ) -> impl Iterator<Item = (FieldId, Term)> {
        let fields = self.program[class].supertypes.iter().flat_map(|part| self.non_null_fields(*part, false));
        fields.map(move |id| {
            let claim = Claim::NonNull(self.program[id].name.clone());
            (id, Term::heap().select(object, &self.field(id)).not_null().labelled(claim, site))
        })
    }

    /// Whether the method may run while invariants are broken.
    pub(super) fn is_inside_job(&self, id: MethodId) -> bool {
        let is_inlined = || self.case_ids(id).is_empty() && !self.is_known_by_default(id);
        self.program[id].is_helper || (self.program[id].is_private && is_inlined())
    }

    /// Whether a caller may lose all that it knew of the heap.
    pub(super) fn has_open_frame(&self, id: MethodId) -> bool {
        let is_open = |case: super::CaseId| self.is_open(case.method, &self.program[case.method].cases[case.index]);
        (self.has_default_contract(id) && !(self.is_known_by_default(id) && self.writes_nothing(id)))
            || self.case_ids(id).into_iter().any(is_open)
    }

    fn is_open(&self, id: MethodId, case: &SpecCase) -> bool {
        let is_open = |clause: &Clause| match clause {
            Clause::Concrete { expr, .. } => matches!(expr.kind, ExprKind::Builtin(Builtin::Everything, _)),
            Clause::Abstract(_) => true,
        };
        let has_own_frame = case.assignable.is_empty() && self.has_constructors_frame(id);
        self.program[id].purity == Purity::Impure && !has_own_frame && case.assignable.iter().all(is_open)
    }

    /// Whether a case without `assignable` may write only to the new object.
    pub(super) fn has_constructors_frame(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        self.has(Convention::ConstructorFrames)
            && method.is_constructor
            && !method.cases.is_empty()
            && self.is_users(id)
    }

    /// What the invariant of the class's objects reads outside them and their parts. `None` if that is not plain to see.
    fn foreign_reads(&self, class: ClassId, found: &mut Vec<Region>) -> Option<()> {
        let references = Region::Elements(ElementKind::Reference);
        for &part in &self.program[class].supertypes {
            for clause in &self.program[part].invariants {
                let Clause::Concrete { expr, locals } = clause else { return None };
                let mut is_plain = locals.iter().all(|local| !is_reference(&local.ty));
                expr.walk(&mut |inner| is_plain &= self.note_read(inner, found));
                is_plain.then_some(())?;
            }
            let is_matrix = |ty: &Type| class_in(ty).is_none() && matches!(element(ty), Type::Array(_));
            found.extend(
                self.non_null_fields(part, false).any(|id| is_matrix(&self.program[id].ty)).then_some(references),
            );
            for ty in self.parts(part, false).iter().map(|field| &self.program[*field].ty) {
                found.extend(matches!(ty, Type::Array(_)).then_some(references));
                self.members(class_in(ty)?).iter().try_for_each(|member| self.foreign_reads(*member, found))?;
            }
        }
        Some(())
    }

    /// False if it reads more than it shows.
    fn note_read(&self, expr: &Expr, found: &mut Vec<Region>) -> bool {
        match &expr.kind {
            ExprKind::Field(_, id) if self.program[*id].kind == FieldKind::Model && !self.is_stored(*id) => {
                return false;
            }
            ExprKind::Field(Some(object), _) if matches!(object.kind, ExprKind::This) => {}
            ExprKind::Field(_, id) if self.program[*id].is_final => {}
            ExprKind::Call { method, .. } => {
                return self.program[*method].class == self.program.library_class("String");
            }
            ExprKind::Builtin(Builtin::NonNullElements | Builtin::ArrayToSeq, args) => {
                found.push(Region::Elements(self.element_kind(&args[0].ty)))
            }
            ExprKind::Builtin(Builtin::InvariantFor, _)
            | ExprKind::StaticInvariantFor(_)
            | ExprKind::Unsupported(_) => return false,
            _ => found.extend(self.region(expr)),
        }
        true
    }

    pub(super) fn populations(&self) -> &[Population] {
        self.facts
            .populations
            .get_or_init(|| {
                if !self.has(Convention::OtherInvariants) {
                    return Vec::new();
                }
                let declares = |part: &ClassId| self.declares_invariant(*part);
                let is_populated = |class: &ClassId| {
                    self.members(*class).contains(class) && self.program[*class].supertypes.iter().any(declares)
                };
                let classes: Vec<ClassId> = self.user_classes().filter(is_populated).collect();
                let initialisers: Vec<MethodId> =
                    self.user_classes().filter_map(|class| self.program[class].static_initialiser).collect();
                let population = |class: &ClassId| {
                    let mut foreign = Vec::new();
                    self.foreign_reads(*class, &mut foreign)?;
                    let has_parts =
                        self.program[*class].supertypes.iter().any(|part| !self.parts(*part, false).is_empty());
                    // So none exists when `main` starts, whenever the classes are initialised.
                    let starts_empty = || {
                        self.program[*class].enum_constants.is_empty()
                            && !initialisers.iter().any(|id| self.uses(*id, *class))
                    };
                    let is_out_of_sight = self.is_in_linked_structure(*class) || self.is_in_collections(*class);
                    let is_linked = is_out_of_sight
                        && foreign.iter().all(|own| self.is_settled(*own))
                        && !has_parts
                        && starts_empty();
                    Some(Population { class: *class, foreign, has_parts, is_linked })
                };
                classes.iter().filter(|_| classes.len() <= MOST_POPULATIONS).filter_map(population).collect()
            })
            .whole()
    }

    pub(super) fn user_statements(&self) -> impl Iterator<Item = &Stmt> {
        let code = self.user_classes().flat_map(|class| self.code_of(class));
        code.flat_map(|id| self.program[id].body.iter().flatten())
    }

    /// Whether code takes objects of the class out of the library, as from a list.
    fn is_in_collections(&self, class: ClassId) -> bool {
        let mut found = false;
        let mut visit = |expr: &Expr| {
            let source = match &expr.kind {
                ExprKind::Cast(operand) => &**operand,
                _ => expr,
            };
            let is_from_library = match source.kind {
                ExprKind::Call { method, .. } => !self.is_users(method),
                ref kind => matches!(kind, ExprKind::Builtin(Builtin::Intrinsic(_), _)),
            };
            found |= is_from_library
                && matches!(expr.ty, Type::Class(own) if !self.program.is_library(own) && self.program[class].supertypes.contains(&own));
        };
        self.user_statements().for_each(|statement| statement.walk(&mut |_| {}, &mut visit));
        found
    }

    /// Whether it is a field that only constructors assign, each in its own object.
    fn is_settled(&self, region: Region) -> bool {
        let assigns = |id: MethodId| {
            let deeds = self.own_deeds(id);
            deeds.written.contains(&region) && (deeds.writes_others || !self.program[id].is_constructor)
        };
        matches!(region, Region::Field(_)) && !self.user_classes().flat_map(|class| self.code_of(class)).any(assigns)
    }

    /// Whether a call can lead to code that works with objects of the class.
    fn uses(&self, id: MethodId, class: ClassId) -> bool {
        let deeds = self.deeds(id);
        self.program[class]
            .supertypes
            .iter()
            .any(|part| !self.program.is_library(*part) && deeds.classes.contains(part))
    }

    /// `condition` implies the invariant, for each object of the class that exists.
    fn for_each_object(&self, class: ClassId, site: &Site, condition: impl FnOnce(&Term) -> Term) -> Term {
        let formula = Term::bind(Op::Forall, "o", Sort::Ref, |object| {
            let exists = Term::and([self.instance_of(object, &Type::Class(class)), Term::heap().created(object)]);
            let is_exact =
                if self.members(class).len() == 1 { Term::truth() } else { self.has_class(object, &[class]) };
            Term::and([exists, is_exact, condition(object)])
                .implies(&Term::apply(&self.exact_invariant(class), &[Term::heap(), object.clone()]))
        });
        formula.labelled(Claim::Invariant(self.program[class].name.clone()), site)
    }

    /// The objects that had their invariant still have it, and so have the new ones of a linked class.
    pub(super) fn keeps(&self, population: &Population, keeping: &Keeping, site: &Site) -> Term {
        let Population { class, foreign, has_parts, is_linked } = population;
        if !is_linked
            && (!keeping.of_all_classes || foreign.iter().any(|region| keeping.deeds.written.contains(region)))
        {
            return Term::truth();
        }
        let before = Term::variable(&Symbol::old_heap());
        self.for_each_object(*class, site, |object| {
            let held = Term::apply(&self.exact_invariant(*class), &[before.clone(), object.clone()]);
            let existed = before.created(object);
            let is_other = keeping
                .exempt
                .iter()
                .filter(|(_, ty)| matches!(ty, Type::Class(_)))
                .map(|(own, _)| object.equals(own).not());
            let parts =
                keeping.exempt.iter().filter(|_| *has_parts).map(|(own, ty)| self.invariant_in(own, ty, site).plain());
            let had = if *is_linked { existed.implies(&held) } else { Term::and([existed, held]) };
            Term::and([had].into_iter().chain(is_other).chain(parts))
        })
    }

    /// That the library creates no object of a linked class without its invariant, as it creates none at all.
    pub(super) fn library_promise(&self, site: &Site) -> Term {
        let is_new = |object: &Term| Term::variable(&Symbol::old_heap()).created(object).not();
        Term::and(
            self.populations()
                .iter()
                .filter(|own| own.is_linked)
                .map(|own| self.for_each_object(own.class, site, is_new)),
        )
    }

    /// Whether the class is linked and has an invariant, and no contract speaks of all its objects.
    pub(super) fn is_out_of_reach(&self, class: ClassId) -> bool {
        self.is_on_cycle(class)
            && self.has_invariant(class)
            && !self.populations().iter().any(|own| own.class == class && own.is_linked)
    }

    fn is_assumed_by(&self, population: &Population, id: MethodId) -> bool {
        population.is_linked && !self.program[id].is_helper && self.uses(id, population.class)
    }

    /// That all objects of the linked classes which the method uses have their invariants.
    pub(super) fn linked_invariants(&self, id: MethodId, site: &Site) -> Term {
        let assumed = self.populations().iter().filter(|own| self.is_assumed_by(own, id));
        Term::and(assumed.map(|own| self.for_each_object(own.class, site, |_| Term::truth())))
    }

    /// Adds to a case what it assumes and promises of other objects.
    pub(super) fn with_other_objects(&self, id: MethodId, written: &SpecCase, mut case: Case, site: &Site) -> Case {
        let method = &self.program[id];
        if !self.has(Convention::OtherInvariants) {
            return case;
        } else if !self.is_users(id) {
            let promise = if case.strictly_nothing { Term::truth() } else { self.library_promise(site) };
            return Case { invariants: Term::and([case.invariants.clone(), promise]), ..case };
        }
        let values = terms(&self.locals(id)[..method.arity]);
        let hidden = usize::from(method.is_constructor && self.program[method.class].enclosing.is_some());
        let mut inputs: Vec<(Term, Type)> =
            values.into_iter().zip(method.locals.iter().map(|local| local.ty.clone())).skip(hidden).collect();
        let this = self.receiver(id).filter(|_| !method.is_constructor).as_ref().map(Term::variable);
        let (assumed, restored) = match &this {
            Some(this) if method.is_helper => self.helpers_fields(id, this, site),
            _ if method.is_helper => (Term::truth(), Term::truth()),
            _ => {
                let each = inputs.iter().map(|(value, ty)| self.invariant_in(value, ty, site));
                let all = Term::and(each.chain([self.linked_invariants(id, site)]));
                (all.clone(), all)
            }
        };
        let mut promised = vec![if case.strictly_nothing { Term::truth() } else { restored }];

        // A call without a contract runs the body, and needs no promise.
        let is_called = !self.case_ids(id).is_empty() || self.has_default_contract(id);
        inputs.extend(this.map(|this| (this, Type::Class(method.class))));
        inputs.retain(|_| method.is_helper);
        let keeping = Keeping { deeds: &self.deeds(id), exempt: inputs, of_all_classes: self.is_open(id, written) };
        let kept =
            self.populations().iter().filter(|own| is_called && !case.strictly_nothing && !self.is_assumed_by(own, id));
        promised.extend(kept.map(|population| self.keeps(population, &keeping, site)));

        if let Some(result) = self.result(id).filter(|_| !method.is_helper && !method.is_model) {
            case.returned = Term::and([case.returned, self.of_result(&Term::variable(&result), &method.result, site)]);
        }
        if method.is_constructor && !case.thrown.plain().is_false() {
            let others = self
                .populations()
                .iter()
                .filter(|own| is_called && !self.program[own.class].supertypes.contains(&method.class));
            case.thrown = Term::and(
                [case.thrown].into_iter().chain(others.map(|population| self.keeps(population, &keeping, site))),
            );
        }
        let invariants = Term::and([case.invariants.clone()].into_iter().chain(promised));
        Case { requires: Term::and([case.requires.clone(), assumed]), invariants, ..case }
    }

    /// A result that is found in a linked structure has an invariant only if all its kind do.
    fn of_result(&self, result: &Term, ty: &Type, site: &Site) -> Term {
        self.of_each_object(result, ty, site, &|class, object| {
            let is_known = if self.is_on_cycle(class) {
                Term::variable(&Symbol::old_heap()).created(object).not()
            } else {
                Term::truth()
            };
            is_known.implies(&self.invariant(class, &Term::heap(), object))
        })
    }

    /// A helper knows that the non-null fields which it reads are not null, and makes none null.
    fn helpers_fields(&self, id: MethodId, this: &Term, site: &Site) -> (Term, Term) {
        let (class, deeds, before) = (self.program[id].class, self.deeds(id), Term::variable(&Symbol::old_heap()));
        let (mut assumed, mut kept) = (Vec::new(), Vec::new());
        for (field, non_null) in self.non_null_parts(class, this, site) {
            kept.push(before.select(this, &self.field(field)).not_null().implies(&non_null));
            assumed.extend(deeds.read.contains(&Region::Field(field)).then_some(non_null));
        }
        let named = |parts: Vec<Term>| {
            Term::and(parts.iter().map(|part| part.labelled(Claim::Invariant(self.program[class].name.clone()), site)))
        };
        (named(assumed), named(kept))
    }
}
