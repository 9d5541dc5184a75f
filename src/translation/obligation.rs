//! What is to be proved about a program, and the sequent that each proof starts from.

use super::calls::Edges;
use super::contract::{Case, CaseId};
use super::types::sort;
use super::{Translated, Translator};
use crate::logic::{
    Claim, Code, Modal, Name, Op, Role, Sequent, Side, Sort, StatementKind, Substitution, Symbol, Term, Termination,
};
use crate::program::{Behavior, ClassId, Expr, ExprKind, MethodId, Purity, SpecCase, Stmt, StmtKind};
use crate::syntax::Span;

/// An obligation by name, before it is translated.
#[derive(Clone, Debug)]
pub struct Duty {
    pub id: Name,
    pub class: Name,
    pub method: Name,
    pub title: String,
    pub span: Span,
    pub kind: DutyKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DutyKind {
    /// A body fulfils a case, for receivers of these run-time classes.
    Contract { body: MethodId, case: CaseId, receivers: Vec<ClassId> },
    /// The assertions and loop specifications of a method that has no contract.
    Assertions(MethodId),
    /// The static initialisers establish the static invariants.
    Initialiser(ClassId),
    /// A class's `accessible` clause at this position.
    Accessible(ClassId, usize),
    /// The `accessible` clauses of a case.
    MethodAccessible(CaseId),
}

impl DutyKind {
    pub fn name(&self) -> &'static str {
        match self {
            DutyKind::Contract { .. } => "contract",
            DutyKind::Assertions(_) => "assertions",
            DutyKind::Initialiser(_) => "initialiser",
            DutyKind::Accessible(..) | DutyKind::MethodAccessible(_) => "accessible",
        }
    }
}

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
        [if &*input.name == "this" { value.not_null() } else { Term::truth() }, value.valid(&input.domain, heap)]
    });
    Term::and([heap.unary(Op::WellFormed)].into_iter().chain(each))
}

impl Translator {
    pub(super) fn duties(&self) -> &[Duty] {
        self.duties.get_or_init(|| {
            let mut duties: Vec<Duty> = self.user_classes().flat_map(|class| self.class_duties(class)).collect();
            let mut fulfilled = self.fulfilments();
            fulfilled.sort_by_key(|(body, case, _)| (*body, case.method != *body));
            for group in fulfilled.chunk_by(|a, b| a.0 == b.0) {
                for (number, (body, case, receivers)) in group.iter().cloned().enumerate() {
                    let kind = DutyKind::Contract { body, case, receivers };
                    duties.push(self.duty(body, &number.to_string(), self.case_title(case, body), kind));
                }
            }
            for id in self.user_classes().flat_map(|class| self.program[class].methods.iter().copied()) {
                if fulfilled.binary_search_by_key(&id, |(body, ..)| *body).is_err() && self.has_assertions(id) {
                    duties.push(self.duty(id, "0", "assertions and loops".into(), DutyKind::Assertions(id)));
                }
                for (index, _) in
                    self.program[id].cases.iter().enumerate().filter(|(_, case)| !case.accessible.is_empty())
                {
                    let kind = DutyKind::MethodAccessible(CaseId { method: id, index });
                    duties.push(self.duty(id, &format!("accessible{index}"), "accessible".into(), kind));
                }
            }
            duties.sort_by_key(|duty| duty.span);
            duties
        })
    }

    /// Every body that can run where a case is promised, with the run-time classes for which it does.
    fn fulfilments(&self) -> Vec<(MethodId, CaseId, Vec<ClassId>)> {
        let mut found = Vec::new();
        let is_user = |id: MethodId| !self.program.is_library(self.program[id].class);
        for (id, method) in
            (0..).map(MethodId).zip(&self.program.methods).filter(|(_, method)| !method.cases.is_empty())
        {
            let is_virtual = !method.is_static && !method.is_constructor;
            let mut targets = if is_virtual { self.targets(method.class, id) } else { Vec::new() };
            if !targets.iter().any(|(target, _)| *target == id) {
                targets.push((id, self.members(method.class).to_vec()));
            }
            targets.retain(|(body, _)| is_user(*body) && self.program[*body].body.is_some());
            for index in 0..method.cases.len() {
                found.extend(
                    targets.iter().map(|(body, classes)| (*body, CaseId { method: id, index }, classes.clone())),
                );
            }
        }
        found
    }

    fn duty(&self, id: MethodId, suffix: &str, title: String, kind: DutyKind) -> Duty {
        let method = &self.program[id];
        let class = self.program[method.class].name.clone();
        Duty {
            id: format!("{}#{suffix}", method.key).into(),
            class,
            method: method.name.clone(),
            title,
            span: method.span,
            kind,
        }
    }

    fn class_duties(&self, id: ClassId) -> Vec<Duty> {
        let class = &self.program[id];
        let duty = |member: &str, suffix: String, title: &str, span: Span, kind: DutyKind| {
            let id = format!("{}.{member}#{suffix}", class.key).into();
            Duty { id, class: class.name.clone(), method: member.into(), title: title.into(), span, kind }
        };
        let mut duties = Vec::new();
        for (index, clause) in class.accessible.iter().enumerate() {
            let member = clause.field.map_or("\\inv", |field| &self.program[field].name);
            duties.push(duty(
                member,
                format!("accessible{index}"),
                "accessible",
                clause.span,
                DutyKind::Accessible(id, index),
            ));
        }
        if self.has_initialiser_duty(id) {
            duties.push(duty("<clinit>", "0".into(), "static invariants", class.span, DutyKind::Initialiser(id)));
        }
        duties
    }

    /// Whether the class's initialisation has a static invariant to establish, or could break another class's.
    fn has_initialiser_duty(&self, id: ClassId) -> bool {
        let has_invariant = |class: ClassId| !self.static_invariant(class, &Term::heap()).is_true();
        let reaches_out = |method: MethodId| {
            let is_foreign = |target: &Expr| match target.kind {
                ExprKind::Field(None, field) => self.program[field].class != id,
                _ => !matches!(target.kind, ExprKind::Local(_)),
            };
            let (mut sets, mut reaches_out) = (false, false);
            let mut visit = |inner: &Stmt| {
                sets |= match &inner.kind {
                    StmtKind::Set { target, .. } => is_foreign(target),
                    kind => matches!(kind, StmtKind::Unsupported(_)),
                }
            };
            for statement in self.program[method].body.iter().flatten() {
                statement.walk(&mut visit, &mut |expr: &Expr| {
                    reaches_out |= match &expr.kind {
                        ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => is_foreign(target),
                        ExprKind::Unsupported(_) => true,
                        ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => {
                            self.may_write(*method, Edges::Code)
                        }
                        _ => false,
                    }
                });
            }
            sets || reaches_out
        };
        let initialiser = self.program[id].static_initialiser;
        has_invariant(id)
            || initialiser.is_some_and(|method| self.has_assertions(method))
            || (self.user_classes().any(has_invariant) && initialiser.is_some_and(reaches_out))
    }

    fn case_title(&self, case: CaseId, body: MethodId) -> String {
        let method = &self.program[case.method];
        let behavior = match method.cases[case.index].behavior {
            Behavior::Normal => "normal behavior",
            Behavior::Exceptional => "exceptional behavior",
            Behavior::Unstated => "contract",
        };
        if case.method == body {
            behavior.into()
        } else {
            format!("{behavior} from `{}`", self.program[method.class].name)
        }
    }

    fn has_assertions(&self, id: MethodId) -> bool {
        let mut found = false;
        for statement in self.program[id].body.iter().flatten() {
            let mut visit = |inner: &Stmt| {
                found |= match &inner.kind {
                    StmtKind::Assert(_) | StmtKind::JavaAssert(..) => true,
                    StmtKind::Loop(repeated) => repeated.spec.is_some(),
                    _ => false,
                }
            };
            statement.walk(&mut visit, &mut |_| {});
        }
        found
    }

    pub(super) fn justification(&self, id: MethodId) -> Vec<Name> {
        let (cases, family) = (self.case_ids(id), self.family(id));
        let proves = |duty: &&Duty| matches!(&duty.kind, DutyKind::Contract { body, case, .. } if cases.contains(case) && family.contains(body));
        let unseen = family
            .iter()
            .filter(|member| !self.program.is_library(self.program[**member].class) && self.is_run_unseen(**member));
        let unseen = unseen.map(|member| Name::from(format!("{}#0", self.program[*member].key)));
        self.duties().iter().filter(proves).map(|duty| duty.id.clone()).chain(unseen).collect()
    }

    pub(super) fn obligation(&self, duty: &Duty) -> Translated<Obligation> {
        match &duty.kind {
            DutyKind::Contract { body, case, receivers } => {
                self.run(duty, *body, &*self.case_for(*case, *body)?, Some(receivers))
            }
            DutyKind::Assertions(id) => {
                let case = self.case(*id, &SpecCase::blank(duty.span), &self.owner(format!("case {}", duty.id)))?;
                self.run(duty, *id, &Case { invariants: Term::truth(), returned: Term::truth(), ..case }, None)
            }
            DutyKind::Initialiser(class) => Ok(self.initialiser(duty, *class)),
            DutyKind::Accessible(..) | DutyKind::MethodAccessible(_) => self.accessible_obligation(duty),
        }
    }

    /// `requires ⟹ ⟨body⟩(returned ∧ invariants ∧ frame | thrown ∧ invariants ∧ frame)`
    fn run(&self, duty: &Duty, id: MethodId, case: &Case, receivers: Option<&[ClassId]>) -> Translated<Obligation> {
        let method = &self.program[id];
        if let Some(gap) =
            self.program[method.class].supertypes.iter().find_map(|class| self.program[*class].unsupported.as_ref())
        {
            return Err(gap.clone());
        }
        let Some(body) = self.body(id) else { return super::unsupported("a method without a body", method.span) };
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
        sequent = sequent.assuming(&entry.requires);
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
        let with_frame = |outcome: &Term, invariants: &Term| {
            let rest =
                [invariants.clone()].into_iter().chain(frame.iter().cloned()).filter(|_| !outcome.plain().is_false());
            Term::and([outcome.clone()].into_iter().chain(rest))
        };
        let thrown =
            with_frame(&end.thrown, &if method.is_constructor { Term::truth() } else { end.invariants.clone() });

        // A model method's body is a term, in which nothing makes a call end. So its contract is shown of each function
        // that it implements, whose equation holds only as far as the measure falls.
        let mut returned = end.returned.clone();
        if let Some(result) = self.result(id).filter(|_| method.is_model && self.is_recursive(id, Edges::All)) {
            let declarations = method.overrides.iter().chain([&id]);
            let is_function =
                Term::and(declarations.map(|own| Term::variable(&result).equals(&self.query(*own, &heap, &inputs))));
            returned = Term::and([returned, is_function.labelled(Claim::Measure(method.key.clone()), &header)]);
        }

        let exit = StatementKind::EndMethod { method: method.key.clone(), result: self.result(id) };
        let mut code = Code::default().after(&[exit.at(&header)]).after(&body.statements);
        if let Some(this) = signature.result.as_ref().filter(|_| method.is_constructor) {
            // An abstract class's constructor runs on an object of any of its subclasses.
            let members = self.members(method.class);
            let classes = if members.contains(&method.class) { &[method.class] } else { &members[..] };
            let allocate = |class: &ClassId| {
                vec![StatementKind::Allocate { target: this.clone(), tag: self.tag(*class), length: None }.at(&header)]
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
        let measure = if entry.diverges.is_true() { Vec::new() } else { entry.measure };
        let sequent = sequent.added(Side::Right, &[claim]);
        Ok(Obligation { id: duty.id.clone(), method: method.key.clone(), sequent, measure, frame: entry.frame })
    }

    /// From default values, the static initialisers lead to the class's static invariant, and keep the others'.
    fn initialiser(&self, duty: &Duty, id: ClassId) -> Obligation {
        let class = &self.program[id];
        let (heap, site) =
            (initial(&Symbol::heap()), self.site(&self.owner(format!("obligation {}", duty.id)), class.span));
        let statics = class.fields.iter().filter(|field| self.program[**field].is_static);
        let is_default = statics.filter_map(|field| {
            let zero = Term::default_value(sort(&self.program[*field].ty))?;
            Some(heap.select(&Term::null(), &self.field(*field)).equals(&zero))
        });
        let method: Name = class.static_initialiser.map_or("".into(), |method| self.program[method].key.clone());
        let exit = StatementKind::EndMethod { method: method.clone(), result: None };
        let body = class.static_initialiser.and_then(|method| self.body(method));
        let modal = Modal {
            termination: Termination::Diamond,
            variables: [Symbol::heap()].into(),
            values: vec![heap.clone()],
            code: Code::default().after(&[exit.at(&site)]).after(body.as_ref().map_or(&[], |body| &body.statements)),
            returned: Term::and(self.user_classes().map(|other| {
                let before = if other == id { Term::truth() } else { self.static_invariant(other, &heap) };
                before
                    .implies(&self.static_invariant(other, &Term::heap()))
                    .labelled(Claim::Invariant(self.program[other].name.clone()), &site)
            })),
            thrown: Term::falsity().labelled(Claim::NoException, &site),
        };
        let known = Term::and([heap.unary(Op::WellFormed)].into_iter().chain(is_default));
        let sequent = Sequent::default().assuming(&known).added(Side::Right, &[modal.into_term()]);
        Obligation { id: duty.id.clone(), method, sequent, measure: Vec::new(), frame: Term::all_locations() }
    }
}
