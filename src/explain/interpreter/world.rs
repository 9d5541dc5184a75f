//! What all runs of one obligation share.

use super::value::Value;
use crate::explain::Subject;
use crate::logic::{Domain, ElementKind, Fault, Name, Op, Role, Site, Sort, Symbol, Term};
use crate::program::{ClassId, ClassKind, FieldKind, Program, Type};
use crate::solver::Slot;
use crate::translation::DutyKind;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::rc::Rc;

/// What an object's tag says about it.
pub struct RuntimeType {
    pub tag: Name,
    pub ty: Type,
    pub fields: Vec<Slot>,
    pub elements: Option<(ElementKind, Domain)>,
}

impl RuntimeType {
    /// The class whose methods it runs.
    pub fn class(&self) -> ClassId {
        if let Type::Class(class) = self.ty { class } else { ClassId::OBJECT }
    }
}

pub struct World<'a> {
    pub subject: Subject<'a>,
    /// The constants for `this` and the parameters.
    pub inputs: Vec<Symbol>,
    /// The root's assumptions, less those that every choice of a value satisfies.
    pub assumptions: Vec<Term>,
    pub statics: Vec<Slot>,
    pub enums: Vec<ClassId>,
    pub has_accessible_clauses: bool,
    /// The pure methods that some specification has run. A proof may know more of them than their contracts say.
    pub specified: RefCell<FxHashSet<Symbol>>,
    /// The conjuncts that did what would throw in Java, on some input.
    pub unspecified: RefCell<FxHashMap<Site, Fault>>,
    /// The string literals that the open goals mention.
    pub strings: Vec<Rc<[u16]>>,
    /// For loops without `assignable`: the frame that the proof uses, and whether it allows no new object.
    pub inferred_frames: RefCell<FxHashMap<Site, (Term, bool)>>,
    /// [`Term::frame`] up to `heap`, over the variables for its other arguments.
    frame: (Term, [Symbol; 3]),
    types: RefCell<FxHashMap<Name, Option<Rc<RuntimeType>>>>,
}

impl<'a> World<'a> {
    pub fn new(subject: Subject<'a>) -> World<'a> {
        let (root, program) = (&subject.proof.obligation().sequent, subject.definitions.program());
        let (mut inputs, mut typing) = (Vec::new(), Vec::new());
        let heap = Term::apply(&Symbol::heap().constant(0), &[]);
        for formula in root.right.iter().chain(root.left.iter()) {
            formula.walk(&mut |term| {
                let is_input = |symbol: &&Symbol| symbol.role == Role::Constant && symbol.sort != Sort::Heap;
                if let Some(input) = term.symbol().filter(is_input).filter(|input| !inputs.contains(*input)) {
                    inputs.push(input.clone());
                    typing.extend_from_slice(term.valid(&input.domain, &heap).conjuncts());
                }
                true
            });
        }
        let classes = || program.classes().filter(|(id, _)| !program.is_library(*id));
        let variables = [("locations", Sort::LocSet), ("origin", Sort::Heap), ("before", Sort::Heap)]
            .map(|(name, sort)| Symbol::simple(name, Role::Temporary, sort));
        let [locations, origin, before] = variables.each_ref().map(Term::variable);
        let (specified, unspecified, strings, inferred_frames, types) = Default::default();
        World {
            subject,
            inputs,
            assumptions: root.left.iter().filter(|formula| !typing.contains(formula)).cloned().collect(),
            statics: classes().flat_map(|(id, _)| fields(subject, id, true)).collect(),
            enums: classes().filter(|(_, class)| class.kind == ClassKind::Enum).map(|(id, _)| id).collect(),
            has_accessible_clauses: (subject.proof.environment().duties().iter())
                .any(|duty| matches!(duty.kind, DutyKind::Accessible(..) | DutyKind::MethodAccessible(_)))
                || (subject.definitions.program().methods())
                    .any(|(_, own)| own.is_model && own.directives.is_heap_free),
            specified,
            unspecified,
            strings,
            inferred_frames,
            frame: (Term::frame(&locations, &origin, &before, &Term::heap()), variables),
            types,
        }
    }

    pub fn program(&self) -> &'a Program {
        self.subject.definitions.program()
    }

    /// The formula that only `locations` of the objects in `origin` differ from `before`, and its variables' values.
    pub fn frame(&self, locations: Value, origin: Value, before: Value) -> (&Term, super::Variables) {
        (&self.frame.0, self.frame.1.iter().cloned().zip([locations, origin, before]).collect())
    }

    pub fn runtime_type(&self, tag: &Name) -> Option<Rc<RuntimeType>> {
        let describe = || {
            let ty = self.subject.definitions.tagged(tag)?;
            let (fields, elements) = match &ty {
                Type::Class(class) => {
                    let parts = self.program()[*class].supertypes.iter().rev();
                    (parts.flat_map(|part| fields(self.subject, *part, false)).collect(), None)
                }
                _ => (Vec::new(), Some(self.subject.definitions.elements(&ty))),
            };
            Some(Rc::new(RuntimeType { tag: tag.clone(), ty, fields, elements }))
        };
        self.types.borrow_mut().entry(tag.clone()).or_insert_with(describe).clone()
    }

    /// The tags to try for a new object of a domain.
    pub fn tags(&self, domain: &Domain) -> Vec<Name> {
        if let Domain::Instance(types) = domain
            && let Some(tags) = &types.tags
        {
            return tags.clone();
        }
        let program = self.program();
        let own = program.classes().filter(|(id, class)| {
            !program.is_library(*id) && matches!(class.kind, ClassKind::Concrete | ClassKind::Enum)
        });
        let boxes = program.classes().filter(|(id, class)| {
            class.kind == ClassKind::Concrete && self.subject.definitions.contents(*id).is_some()
        });
        let (own, boxes) = (own.map(|(_, class)| class.key.clone()), boxes.map(|(_, class)| class.key.clone()));
        ["Object".into()].into_iter().chain(own).chain(["String".into()]).chain(boxes).collect()
    }
}

/// The fields that a class itself declares and that have a location.
fn fields(subject: Subject<'_>, class: ClassId, is_static: bool) -> impl Iterator<Item = Slot> {
    let program = subject.definitions.program();
    program[class].fields.iter().filter_map(move |id| {
        let field = &program[*id];
        if field.is_static != is_static || field.kind == FieldKind::Model {
            return None;
        }
        if let Op::Field(info) = subject.definitions.field(*id).op() { Some(Slot::Field(info.clone())) } else { None }
    })
}
