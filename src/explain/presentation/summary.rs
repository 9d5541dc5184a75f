//! What broke and whose fault that is, with advice on the usual slips.

use super::Presenter;
use crate::dialect::Convention;
use crate::explain::Blame;
use crate::explain::fault::{Diagnosis, Sequel};
use crate::explain::interpreter::{Abstraction, ENTRY, Id, Key, NULL, Value, Violation};
use crate::explain::ranges::{Outlier, outlier};
use crate::explain::unstated::Unstated;
use crate::logic::{Claim, Range, Term};
use crate::program::{FieldId, MethodId};
use crate::solver::Slot as Location;
use crate::translation::{Check, DutyKind};
use itertools::Itertools;

/// A heading without a colon, and what follows it.
type Verdict = (&'static str, String);

fn out_of_range(Outlier { holder, value, range }: Outlier) -> Verdict {
    let (ty, class) = if range == Range::INT { ("an `int`", "Integer") } else { ("a `long`", "Long") };
    let limit = if value > range.greatest() { "above `{}.MAX_VALUE`" } else { "below `{}.MIN_VALUE`" };
    let rest = format!(
        "{holder} is {value} here, which is {}, because in the integer mode `math` {ty} has no bounds; choose the \
         mode `checked` or `java` to give it Java's",
        limit.replace("{}", class)
    );
    ("this needs a number outside Java's range", rest)
}

fn unbuilt(missing: &[Unstated]) -> Option<Verdict> {
    let Unstated { class, input, text, .. } = missing.first()?;
    let groups = missing.iter().rev().chunk_by(|unstated| (&unstated.class, &unstated.input));
    let mut clauses = groups.into_iter().map(|((class, input), group)| {
        let text = group.map(|unstated| &unstated.text).join(" && ");
        match input.as_ref().map(|input| &*input.name) {
            None => format!("`//@ static invariant {text};` to `{class}`"),
            Some("this") => format!("`//@ invariant {text};` to `{class}`"),
            Some(name) => {
                format!("`requires \\invariant_for({name});` here, with `//@ invariant {text};` in `{class}`")
            }
        }
    });
    let (heading, builders) = match input {
        Some(_) => ("this starts from a state that no constructor builds", "constructors"),
        None => ("this starts from a state that no initialiser builds", "static initialisers"),
    };
    let rest = format!(
        "in trial runs, the {builders} of `{class}` establish `{text}` and the methods keep it, but a method knows only \
         what an invariant says; add {}",
        clauses.join(", and ")
    );
    Some((heading, rest))
}

/// For a clause that serves the proof, where no run was found to break anything else.
fn of_argument(claim: &Claim, sequel: Sequel) -> Verdict {
    let (wrong, broken, clause) = match claim {
        Claim::Variant => ("the `decreases` term does not fit the loop", "the `decreases` term fails", "`decreases`"),
        Claim::Measure(_) => ("`measured_by` does not fit the recursion", "`measured_by` fails", "`measured_by`"),
        Claim::LoopFrame | Claim::NoAllocation => {
            ("the loop's frame is too small", "the loop's frame is broken", "the loop's `assignable`")
        }
        _ => ("the loop invariant does not fit the loop", "the loop invariant is broken", "the `loop_invariant`"),
    };
    match sequel {
        Sequel::Harmless => {
            (wrong, format!("on this input the method ends and breaks nothing else, so start by mending {clause}"))
        }
        Sequel::Endless if matches!(claim, Claim::Variant | Claim::Measure(_)) => (
            "the method may never end",
            format!("on this input {clause} fails, and the run had not ended when it was given up"),
        ),
        _ => (broken, format!("running the code on this input breaks {clause}, so one of the two has to change")),
    }
}

impl Presenter<'_> {
    /// What is to change, and the counterexample's summary.
    pub(super) fn summary(&self, violation: &Violation, diagnosis: &Diagnosis) -> (Blame, String) {
        let claim = &violation.labels[0].claim;
        let kind = match (diagnosis.sequel, claim) {
            (None, _) | (Some(Sequel::Endless), Claim::Variant | Claim::Measure(_)) => self.run.blame(),
            (Some(_), Claim::Measure(_)) => Blame::WeakContract,
            (Some(_), _) => Blame::WeakInvariant,
        };
        let unreal = outlier(&self.run).map(out_of_range).or_else(|| unbuilt(&diagnosis.unstated));
        let mut advice = vec![self.missing_frame()];
        let (heading, rest) = match (self.run.culprit(), unreal) {
            (Some(culprit), unreal) => {
                advice.push(unreal.map(|(_, rest)| rest));
                self.of_specification(culprit, claim)
            }
            (None, Some(unreal)) => unreal,
            (None, None) => (self.foreign_invariant(violation).or_else(|| self.unknown_static()))
                .or_else(|| Some(of_argument(claim, diagnosis.sequel?)))
                .unwrap_or_else(|| self.of_run(claim)),
        };
        (kind, format!("{heading}: {}", [rest].into_iter().chain(advice.into_iter().flatten()).format("; ")))
    }

    /// For a run that took what a specification allows in place of what the code does.
    fn of_specification(&self, Abstraction { callee, site, .. }: &Abstraction, claim: &Claim) -> Verdict {
        let at = self.subject.at_site(site);
        match (callee, claim) {
            (Some(callee), _) if self.lacks_contract(callee) => (
                "a contract is missing",
                format!(
                    "{}, called{at}, has none, so a caller must reckon with this outcome",
                    self.subject.callee(callee)
                ),
            ),
            (Some(callee), _) => (
                "a contract is too weak",
                format!(
                    "that of {}, called{at}, allows this outcome, and a caller may rely on nothing else",
                    self.subject.callee(callee)
                ),
            ),
            (None, Claim::LoopPreserved | Claim::Variant) => (
                "an iteration fails from a state that the loop invariant allows",
                format!(
                    "no run was found that gets there, so the specification of the loop{at} may need to rule it out"
                ),
            ),
            (None, _) => (
                "a loop invariant is too weak",
                format!(
                    "the specification of the loop{at} allows this state, and the proof knows nothing else about it"
                ),
            ),
        }
    }

    /// For a run of the code as it is, from a state that may well arise.
    fn of_run(&self, claim: &Claim) -> Verdict {
        let method = self.subject.method();
        let (heading, rest) = match (claim, &self.subject.duty.kind) {
            (Claim::Accessible(_), _) => {
                ("`accessible` lists too little", "the two states agree on its locations, and the value differs")
            }
            (Claim::Assertion, _) => (
                "an assertion fails",
                "running the code on this input makes it false, so the assertion, the code before it or the \
                 precondition has to change",
            ),
            (Claim::Precondition(_), _) => (
                "a call breaks a precondition",
                "running the code on this input makes the call, so the caller has to see to the precondition, or the \
                 callee ask for less",
            ),
            (Claim::Overflow, _) => (
                "the arithmetic overflows",
                "running the code on this input leaves Java's range, so compute it another way, or bound the input \
                 with a `requires` or an invariant",
            ),
            (_, DutyKind::Contract { .. }) => (
                "the code is wrong on this input",
                "the input meets the precondition, and running the code on it breaks the contract",
            ),
            (_, DutyKind::Check(Check::Constants(_))) => (
                "a constant lacks the invariant",
                "each constant of an enum must meet it with the arguments that it is declared with",
            ),
            (Claim::Invariant(_), DutyKind::Initialiser(_)) => (
                "a static invariant does not hold after the class's initialisation",
                "give the static fields values that meet it, where they are declared or in a `static` block",
            ),
            (_, DutyKind::Initialiser(_) | DutyKind::Check(Check::Initialiser(_))) => (
                "the class's initialisation fails",
                "it runs when the class is first used, and an exception there ends the program",
            ),
            (Claim::NoException, _) if self.subject.seeks_stray_faults() => (
                "a `throws` clause hides a fault",
                "running the code on this input crashes; handle the input in the code, rule it out with a `requires`, \
                 or name this exception in `throws` if it is meant",
            ),
            (Claim::Frame | Claim::Purity | Claim::NoAllocation, _) => (
                "the method is not as pure as it says",
                "running the code on this input changes the heap, so the code or the modifier has to change",
            ),
            (Claim::Invariant(_), _) if method.is_some_and(|method| method.is_constructor) => (
                "a new object lacks its invariant",
                "a field starts as 0, `false` or `null`, unless its declaration or the constructor gives it a value, and \
                 without a `requires` every argument is allowed",
            ),
            _ if method.is_some_and(|method| method.is_static && &*method.name == "main") => {
                ("the program fails", "running `main` on these arguments shows it")
            }
            (Claim::NoException | Claim::SignalsOnly, _) if self.is_thrown_on_purpose() => (
                "an exception is not declared",
                "without a contract, a method may throw only what its `throws` clause names; name it there, or rule \
                 this input out with a `requires`",
            ),
            (Claim::Invariant(_), _) => (
                "an invariant does not hold at the end",
                "running the code on this input leaves it false, and without a `requires` every input is allowed",
            ),
            _ => (
                "the method fails on this input",
                "it has no contract, so every input is allowed; handle this one in the code, or rule it out with a \
                 `requires`",
            ),
        };
        (heading, rest.into())
    }

    fn lacks_contract(&self, callee: &str) -> bool {
        let program = self.subject.definitions.program();
        let is_bare = |id: &MethodId| !program.is_library(id.class) && program[*id].cases.is_empty();
        let id = self.subject.definitions.method(callee).filter(|_| program.dialect.has(Convention::DefaultContracts));
        id.is_some_and(|id| is_bare(&id) && program[id].overrides.iter().all(|other| program[*other].cases.is_empty()))
    }

    /// Whether the exception that left the method comes from a `throw` of the user's, or from a callee's contract.
    fn is_thrown_on_purpose(&self) -> bool {
        let thrown = self.run.exception.and_then(|exception| self.run.thrown.get(&exception));
        thrown.is_some_and(|thrown| thrown.fault.is_none() && self.subject.place(&thrown.site).is_some())
    }

    fn missing_frame(&self) -> Option<String> {
        let culprit = self.run.culprit()?;
        let contract = self.subject.proof.environment().contract(culprit.callee.as_ref()?)?.ok()?;
        let has_changed = self.run.answers.iter().any(|(key, answer)| {
            matches!((key, answer), (Key::Changes(moment, ..), Value::Bool(true)) if *moment == culprit.moment)
        });
        (has_changed && contract.cases.iter().all(|case| case.frame == Term::all_locations()))
            .then(|| "it may change any field unless `assignable` or `pure` says otherwise".into())
    }

    fn foreign_invariant(&self, violation: &Violation) -> Option<Verdict> {
        let [call, invariant, ..] = &violation.labels[..] else { return None };
        if !matches!((&call.claim, &invariant.claim), (Claim::Precondition(_), Claim::Invariant(_))) {
            return None;
        }
        let run = &self.run;
        let is_foreign = |object: Id| {
            object != NULL
                && run.input_for(object).is_none_or(|input| &*input.name != "this")
                && run.is_created(&run.entry, object)
        };
        let mut foreign = run.touched.iter().filter(|(object, _)| is_foreign(*object)).peekable();
        if foreign.peek().is_none() {
            let advice = "until a constructor has set up the invariant, it can call only a `helper` on `this`";
            return self.subject.method()?.is_constructor.then(|| ("a call comes too early", advice.into()));
        }
        let advice =
            "only the invariant of `this` is assumed, and another object's needs `requires \\invariant_for(…)`";
        let is_untouched = foreign.all(|(object, location)| run.writer(*object, location).is_none());
        is_untouched.then(|| ("this starts from an object whose invariant is false", advice.into()))
    }

    /// A method is verified apart from the static initialisers, and a `main` apart from those of other classes. So its
    /// input may be one that they never make.
    fn unknown_static(&self) -> Option<Verdict> {
        let (run, program, definitions) = (&self.run, self.run.world.program(), self.subject.definitions);
        let on_entry = |object: Id, slot: &Location| run.answers.get(&Key::Cell(ENTRY, object, slot.clone()));
        let has_content = |held: &Value| {
            run.touched.iter().any(|(object, slot)| held.is(&Value::Ref(*object)) && on_entry(*object, slot).is_some())
        };
        let is_launch = matches!(&self.subject.duty.kind, DutyKind::Check(own) if definitions.starts_at_launch(own));
        let advice = |id: FieldId| {
            let (field, class) = (&program[id], &program[id.class]);
            let (slot, held) = run.answers.iter().find_map(|(key, held)| match key {
                Key::Cell(ENTRY, NULL, slot @ Location::Field(read))
                    if read.name == field.name && read.class == class.key =>
                {
                    Some((slot, held))
                }
                _ => None,
            })?;
            let has_content = !held.is(&Value::Ref(NULL)) && has_content(held);
            if field.is_final && has_content {
                let name = &field.name;
                return Some(format!(
                    "`{name}` is `final`, but only a `static invariant` tells a method what is in it"
                ));
            }
            let is_foreign = is_launch && self.subject.method()?.class != id.class && !program.is_library(id.class);
            let is_used = run.touched.iter().any(|(object, own)| *object == NULL && own == slot);
            (is_foreign && is_used && (has_content || !definitions.has_first_value(id))).then(|| {
                format!(
                    "the initialisers of `{}` are checked apart from `main`, so only a `static invariant` tells it what \
                     is in `{}`",
                    class.name, field.name
                )
            })
        };
        let fields = program.classes().flat_map(|(_, class)| class.fields.iter().copied());
        let advice = fields.filter(|id| program[*id].is_static).find_map(advice)?;
        Some(("this starts from a state that no initialiser need build", advice))
    }
}
