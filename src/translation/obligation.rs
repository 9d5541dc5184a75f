//! The sequent that the proof of a duty starts from.

use super::calls::Edges;
use super::checks::Check;
use super::contract::Case;
use super::duties::{Duty, DutyKind};
use super::types::is_reference;
use super::{Translated, Translator};
use crate::dialect::Convention;
use crate::logic::{
    Claim, Code, Modal, Name, Op, Role, Sequent, Shared, Side, Site, Sort, Statement, StatementKind, Substitution,
    Symbol, Term, Termination,
};
use crate::program::{ClassId, MethodId, Purity, SpecCase};

/// The root of a proof.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Obligation {
    pub id: Name,
    /// The key of the method whose body is run; empty if none is.
    pub method: Name,
    /// Its constants have the names of the parameters, `this` and `heap`, and the index 0.
    pub sequent: Sequent,
    /// On entry. Empty if there is none, or if the method need not end.
    pub measure: Vec<Term>,
    /// What the method may write to, on entry.
    pub frame: Term,
}

/// The value of a variable on entry.
pub(super) fn initial(variable: &Symbol) -> Term {
    Term::apply(&variable.constant(0), &[])
}

/// What the JVM guarantees about the heap and the inputs of a call.
pub fn admissible(heap: &Term, inputs: &[Symbol], values: &[Term]) -> Term {
    let each = inputs.iter().zip(values).flat_map(|(input, value)| {
        let is_heap = if input.sort == Sort::Heap { value.unary(Op::WellFormed) } else { Term::truth() };
        [if &*input.name == "this" { value.not_null() } else { is_heap }, value.valid(&input.domain, heap)]
    });
    Term::and([heap.unary(Op::WellFormed)].into_iter().chain(each))
}

impl Translator {
    pub(super) fn obligation(&self, duty: &Duty) -> Translated<Obligation> {
        let mut obligation = self.obligation_of_its_kind(duty)?;
        let enclosed = self.enclosed_on_entry(duty, &initial(&Symbol::heap()));
        if !enclosed.is_true() {
            obligation.sequent = obligation.sequent.assuming(&enclosed);
        }
        Ok(obligation)
    }

    fn obligation_of_its_kind(&self, duty: &Duty) -> Translated<Obligation> {
        match &duty.kind {
            DutyKind::Contract { body, case, receivers } => {
                let own = self.with_defined_ends(duty, *case, *body, &*self.written_case(*case, *body)?)?;
                self.run(duty, *body, &own, Some(receivers), &[])
            }
            DutyKind::Assertions(id) => {
                let case = self.case(*id, &SpecCase::blank(duty.span), &self.owner(format!("case {}", duty.id)))?;
                self.run(duty, *id, &Case { invariants: Term::truth(), returned: Term::truth(), ..case }, None, &[])
            }
            DutyKind::Initialiser(class) => Ok(self.initialiser(duty, *class)),
            DutyKind::Accessible(..) | DutyKind::MethodAccessible(_) => self.accessible_obligation(duty),
            DutyKind::DefinedPrecondition(_) | DutyKind::DefinedInvariants(_) | DutyKind::Behaviors(_) => {
                self.definedness_obligation(duty)
            }
            DutyKind::Check(check) => self.check_obligation(duty, check),
        }
    }

    /// Nothing is proved of a class whose meaning is not known in full.
    pub(super) fn require_supported(&self, class: ClassId) -> Translated<()> {
        let gap = self.program[class].supertypes.iter().find_map(|part| self.program[*part].unsupported.as_ref());
        gap.cloned().map_or(Ok(()), Err)
    }

    /// Whether it is a constructor that must create no object but its own, and whose code might.
    fn may_break_strictness(&self, duty: &Duty, id: MethodId, case: &Case) -> bool {
        let is_written = matches!(duty.kind, DutyKind::Contract { case, .. }
            if self.program[case.method].cases[case.index].strictly_nothing);
        let is_strict = self.program[id].purity == Purity::Strict || (is_written && case.frame == Term::no_locations());
        self.program[id].is_constructor && is_strict && self.deeds(id).allocates && self.may_allocate(id)
    }

    /// Whether the method, or one that it overrides, says `non_null` of its result in so many words.
    pub(super) fn says_non_null(&self, id: MethodId) -> bool {
        let says = |own: &MethodId| self.is_users(*own) && self.program[*own].directives.is_non_null;
        is_reference(&self.program[id].result)
            && !self.is_implicit(id)
            && self.program[id].overrides.iter().chain([&id]).any(says)
    }

    /// The postcondition with that claim, which a case lacks if it is a default or is inherited from a `nullable` method.
    fn with_non_null_result(&self, duty: &Duty, id: MethodId, returned: Term, site: &Site) -> Term {
        let is_asked =
            matches!(duty.kind, DutyKind::Contract { .. } | DutyKind::Check(Check::Method(_) | Check::Private(_)));
        let Some(result) = self.result(id).filter(|_| is_asked && self.says_non_null(id)) else { return returned };
        let claim = Claim::NonNull("\\result".into());
        let has_it = |part: &Term| part.peeled().0.iter().any(|label| label.claim == claim);
        if returned.plain().is_false() || returned.labelled_conjuncts().iter().any(has_it) {
            return returned;
        }
        let non_null = self.non_null_in_header(id, &Term::variable(&result), &self.program[id].result);
        Term::and([non_null.labelled(claim, site), returned])
    }

    /// `requires ⟹ ⟨prelude body⟩(returned ∧ invariants ∧ frame | thrown ∧ invariants ∧ frame)`
    pub(super) fn run(
        &self,
        duty: &Duty,
        id: MethodId,
        case: &Case,
        receivers: Option<&[ClassId]>,
        prelude: &[Shared<Statement>],
    ) -> Translated<Obligation> {
        let method = &self.program[id];
        self.require_supported(method.class)?;
        let Some(body) = self.body_in(id, self.view_of(duty)) else {
            return super::unsupported("a method without a body", method.span);
        };
        let signature = self.signature(id);
        let (heap, inputs): (Term, Vec<Term>) =
            (initial(&Symbol::heap()), signature.parameters.iter().map(initial).collect());
        let mut at_end: Substitution = signature.parameters.iter().zip(&inputs).collect();
        at_end.set(&Symbol::old_heap(), &heap);
        let mut on_entry = at_end.clone();
        on_entry.set(&Symbol::heap(), &heap);
        let (entry, end) = (case.substituted(&on_entry), case.substituted(&at_end));

        let mut sequent = Sequent::default().assuming(&admissible(&heap, &signature.parameters, &inputs));
        let receivers = receivers.filter(|_| !method.is_static && !method.is_constructor);
        if let Some(classes) = receivers.filter(|classes| **classes != *self.members(method.class)) {
            sequent = sequent.assuming(&self.has_class(&inputs[0], classes));
        }
        if !method.is_static && !method.is_constructor {
            sequent = sequent.assuming(&self.is_enclosed(&inputs[0], method.class, &heap));
        }
        sequent = sequent.assuming(&entry.requires);
        if self.has_bounded_inputs(id) {
            sequent = sequent.assuming(&on_entry.apply(&self.input_ranges(id)));
        }
        // Beside `x != null`, `x == null || x instanceof T` reads better as its second half.
        let tidied = sequent.left.iter().map(|fact| match (fact.op(), fact.args()) {
            (Op::Or, [is_null, typed]) if *is_null.op() == Op::Equal && sequent.left.contains(&is_null.not()) => {
                typed.clone()
            }
            _ => fact.clone(),
        });
        sequent = Sequent::default().assuming(&Term::and(tidied));

        let header = self.site(&self.owner(format!("obligation {}", duty.id)), method.span);
        let keeps = |frame: &Term| Term::frame(frame, &heap, &heap, &Term::heap());
        let mut frame = vec![keeps(&entry.frame).labelled(Claim::Frame, &case.frame_site)];
        if method.purity != Purity::Impure && entry.frame != Term::no_locations() {
            frame.push(keeps(&Term::no_locations()).labelled(Claim::Purity, &header));
        }
        if case.strictly_nothing || (method.purity == Purity::Strict && !method.is_constructor) {
            frame.push(Term::no_allocation(&heap, &Term::heap()).labelled(Claim::NoAllocation, &case.frame_site));
        }
        if let Some(this) = signature.result.as_ref().filter(|_| self.may_break_strictness(duty, id, case)) {
            let is_alone = Term::bind(Op::Forall, "o", Sort::Ref, |o| {
                Term::heap().created(o).implies(&Term::or([heap.created(o), o.equals(&Term::variable(this))]))
            });
            frame.push(is_alone.labelled(Claim::NoAllocation, &case.frame_site));
        }
        let with_frame = |outcome: &Term, invariants: &Term| {
            let rest =
                [invariants.clone()].into_iter().chain(frame.iter().cloned()).filter(|_| !outcome.plain().is_false());
            Term::and([outcome.clone()].into_iter().chain(rest))
        };
        let thrown =
            with_frame(&end.thrown, &if method.is_constructor { Term::truth() } else { end.invariants.clone() });

        // A model method's body is a term, in which nothing makes a call end. So its contract is shown of each function
        // that it implements, whose equation holds only as far as the measure falls.
        let mut returned = self.with_non_null_result(duty, id, end.returned.clone(), &header);
        let is_function = method.is_model && matches!(duty.kind, DutyKind::Contract { .. });
        if let Some(result) = self.result(id).filter(|_| is_function && self.is_recursive(id, Edges::All)) {
            let declarations = method.overrides.iter().chain([&id]);
            let is_function =
                Term::and(declarations.map(|own| Term::variable(&result).equals(&self.query(*own, &heap, &inputs))));
            returned = Term::and([returned, is_function.labelled(Claim::Measure(method.key.clone()), &header)]);
        }

        if let (DutyKind::Contract { case, receivers, .. }, Some(result)) = (&duty.kind, self.result(id))
            && self.returns_value(id, *case, receivers)
        {
            let is_value = Term::variable(&result).equals(&self.query(case.method, &heap, &inputs));
            returned = super::blocks::where_it_applies(&is_value, &returned);
        }

        let exit = StatementKind::EndMethod { method: method.key.clone(), result: self.result(id) };
        let mut code = Code::default()
            .after(&[exit.at(&header)])
            .after(&body.statements)
            .after(&self.free_assumptions(duty, id)?)
            .after(prelude);
        if let Some(this) = signature.result.as_ref().filter(|_| method.is_constructor) {
            // An abstract class's constructor runs on an object of any of its subclasses.
            let members = self.members(method.class);
            let classes = if members.contains(&method.class) { &[method.class] } else { &members[..] };
            let allocate = |class: &ClassId| {
                self.allocation(this, *class, method.class).into_iter().map(|kind| kind.at(&header)).collect::<Vec<_>>()
            };
            let choice = initial(&Symbol::simple("class", Role::Local, Sort::Tag));
            let is_chosen = |class: &ClassId| choice.equals(&Term::raw(Op::Tag(self.tag(*class)), &[]));
            let allocation = classes[1..].iter().fold(allocate(&classes[0]), |rest, class| {
                vec![StatementKind::If(is_chosen(class), allocate(class), rest).at(&header)]
            });
            code = code.after(&allocation);
        }
        let modal = |termination: Termination| Modal {
            termination,
            variables: [Symbol::heap()].into_iter().chain(signature.parameters.iter().cloned()).collect(),
            values: [heap.clone()].into_iter().chain(inputs.iter().cloned()).collect(),
            code: code.clone(),
            returned: with_frame(&returned, &end.invariants),
            thrown: thrown.clone(),
        };
        let claim = Term::and([
            entry.diverges.not().implies(&modal(Termination::Diamond).into_term()),
            entry.diverges.implies(&modal(Termination::Box).into_term()),
        ]);
        let measure = if entry.diverges.is_true() && !self.has(Convention::PartialCorrectness) {
            Vec::new()
        } else {
            entry.measure
        };
        let sequent = sequent.added(Side::Right, &[claim]);
        Ok(Obligation { id: duty.id.clone(), method: method.key.clone(), sequent, measure, frame: entry.frame })
    }
}
