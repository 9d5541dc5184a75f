//! A clause that is not shown, or is false, in plain words.

use super::{Problem, Subject, method_name};
use crate::logic::{Claim, Fault, Label, Name, Shared, Site, Symbol};
use crate::program::{Placeholder, Purity};
use crate::translation::Origin;

pub struct Exception {
    /// Where it is thrown.
    pub site: Site,
    pub class: Option<Name>,
    pub fault: Option<Fault>,
    pub callee: Option<Name>,
}

pub struct Write {
    /// A noun phrase.
    pub location: String,
    pub site: Option<Site>,
    pub is_loop: bool,
}

/// What is known besides the labels.
#[derive(Default)]
pub struct Facts {
    /// A run has confirmed it.
    pub is_certain: bool,
    pub exception: Option<Exception>,
    pub write: Option<Write>,
    /// The last place of the user's on the way, which stands for places in the library.
    pub latest: Option<Site>,
    /// The clause is this symbol, whose definition has not been looked at.
    pub unexpanded: Option<Symbol>,
    /// What must not be null is an array's element.
    pub is_about_elements: bool,
    /// "`i` = 2"
    pub witnesses: Vec<String>,
    /// A measure, before and after.
    pub measures: Option<[String; 2]>,
}

/// The innermost conjunct among some labels.
pub struct Conjunct<'a> {
    pub site: Option<&'a Site>,
    /// The placeholder whose def holds it.
    pub placeholder: Option<&'a Name>,
    /// What it says is not null.
    pub non_null: Option<&'a Name>,
}

impl<'a> Conjunct<'a> {
    pub fn of(labels: &[&'a Shared<Label>]) -> Conjunct<'a> {
        let mut found = Conjunct { site: None, placeholder: None, non_null: None };
        let mut def = None;
        for label in labels {
            match &label.claim {
                Claim::Def(name) => {
                    def = Some(name);
                    found = Conjunct { site: Some(&label.site), placeholder: def, non_null: None };
                }
                Claim::Conjunct => {
                    found = Conjunct { site: Some(&label.site), placeholder: def.take(), non_null: None }
                }
                Claim::NonNull(name) => {
                    found = Conjunct { site: Some(&label.site), placeholder: None, non_null: Some(name) }
                }
                _ => {}
            }
        }
        found
    }

    /// Between backticks, unless it stands in the library.
    pub fn text(&self, subject: Subject) -> Option<String> {
        match self.non_null {
            Some(name) => Some(format!("`{name} != null`")),
            None => subject.quote(self.site?),
        }
    }
}

struct Speaker<'a> {
    subject: Subject<'a>,
    labels: &'a [&'a Shared<Label>],
    facts: &'a Facts,
    conjunct: Conjunct<'a>,
}

/// `labels` are outermost first, and there is at least one.
pub fn sentence(subject: Subject, labels: &[&Shared<Label>], facts: &Facts) -> Problem {
    let speaker = Speaker { subject, labels, facts, conjunct: Conjunct::of(labels) };
    let outer = labels[0];
    let mut problem = Problem {
        message: speaker.message(),
        place: subject.place(speaker.visible(&outer.site)),
        clause: speaker.conjunct.site.and_then(|site| subject.place(site)),
        placeholder: speaker.conjunct.placeholder.map(|name| name.to_string()),
        node: None,
    };
    if let Some(placeholder) = speaker.placeholder() {
        problem.placeholder = Some(placeholder.name.to_string());
        problem.clause = subject.sources.place(placeholder.def.as_ref().map_or(placeholder.span, |def| def.text));
    }
    let cause = facts
        .exception
        .as_ref()
        .filter(|_| outer.claim != Claim::Signals)
        .map(|exception| speaker.visible(&exception.site));
    if let Some(place) =
        cause.or(facts.write.as_ref().and_then(|write| write.site.as_ref())).and_then(|site| subject.place(site))
    {
        let clause =
            problem.place.replace(place).filter(|_| !matches!(outer.claim, Claim::NoException | Claim::LoopFrame));
        problem.clause = problem.clause.or(clause);
    }
    let is_within =
        problem.place.as_ref().zip(problem.clause.as_ref()).is_some_and(|(place, clause)| {
            place.file == clause.file && place.from <= clause.from && clause.to <= place.to
        });
    let is_of_loop = matches!(outer.claim, Claim::LoopInitially | Claim::LoopPreserved) && labels.len() == 2;
    if (is_within || is_of_loop) && problem.placeholder.is_none() && problem.clause.is_some() {
        problem.place = problem.clause.take();
    }
    problem.place = problem.place.or_else(|| subject.sources.place(subject.duty.span));
    problem
}

impl<'a> Speaker<'a> {
    fn either<'t>(&self, certain: &'t str, possible: &'t str) -> &'t str {
        if self.facts.is_certain { certain } else { possible }
    }

    fn visible<'s>(&'s self, site: &'s Site) -> &'s Site {
        self.facts.latest.as_ref().filter(|_| self.subject.place(site).is_none()).unwrap_or(site)
    }

    /// The placeholder that is the whole clause, where no label names it.
    fn placeholder(&self) -> Option<&'a Placeholder> {
        let program = self.subject.definitions.program();
        if let Some(Origin::Placeholder(id)) =
            self.facts.unexpanded.as_ref().and_then(|s| self.subject.definitions.origin(s))
        {
            return Some(&program[id]);
        }
        let span = self.subject.span(&self.labels[0].site).filter(|_| self.labels[0].claim == Claim::Frame)?;
        program.placeholders().map(|(_, placeholder)| placeholder).find(|placeholder| placeholder.span == span)
    }

    /// "the postcondition `x > 0`", with where the conjunct comes from if that is elsewhere.
    fn clause(&self, kind: &str) -> String {
        let mut conjuncts =
            self.labels.iter().filter(|label| matches!(label.claim, Claim::Conjunct | Claim::NonNull(_)));
        let whole =
            conjuncts.next().filter(|_| conjuncts.next().is_some()).and_then(|label| self.subject.quote(&label.site));
        let text = self
            .placeholder()
            .map(|placeholder| format!("`{}`", placeholder.name))
            .or(self.conjunct.text(self.subject));
        match (text, whole, self.conjunct.placeholder) {
            (None, ..) => format!("the {kind}"),
            (Some(text), Some(whole), _) => format!("the part {text} of the {kind} {whole}"),
            (Some(text), None, Some(name)) => format!("the {kind} {text} (in the def of `{name}`)"),
            (Some(text), None, None) => format!("the {kind} {text}"),
        }
    }

    fn fails(&self) -> String {
        let witnesses = if self.facts.witnesses.is_empty() { "" } else { " for " };
        format!("{}{witnesses}{}", self.either("does not hold", "may not hold"), self.facts.witnesses.join(", "))
    }

    fn is_null(&self) -> &'static str {
        if self.facts.is_about_elements {
            self.either("has a null element", "may have a null element")
        } else {
            self.either("is null", "may be null")
        }
    }

    fn invariant(&self, class: &Name, when: &str) -> String {
        match self.conjunct.non_null.filter(|_| self.labels.iter().all(|label| label.claim != Claim::Conjunct)) {
            Some(field) => format!("the field `{field}` {} {when}, and is not `nullable`", self.is_null()),
            None => format!("{} of `{class}` {} {when}", self.clause("invariant"), self.fails()),
        }
    }

    fn message(&self) -> String {
        let (claim, site) = (&self.labels[0].claim, self.visible(&self.labels[0].site));
        let (at, text) = (self.subject.at_site(site), self.subject.quote(site).unwrap_or("an expression".into()));
        let decreases = match &self.facts.measures {
            Some([before, after]) => {
                format!("must get smaller without being negative, but goes from {before} to {after}")
            }
            None => "may be negative or not get smaller".into(),
        };
        match claim {
            Claim::Postcondition => format!("{} {}", self.clause("postcondition"), self.fails()),
            Claim::Block(part) => format!("{} {}", self.clause(part), self.fails()),
            Claim::LoopStep => {
                format!("{} {} from one iteration earlier", self.clause("loop contract's clause"), self.fails())
            }
            Claim::Assertion => format!("{} {}", self.clause("assertion"), self.fails()),
            Claim::Conjunct | Claim::Def(_) | Claim::QueryValue => {
                format!("{} {}", self.clause("clause"), self.fails())
            }
            Claim::Invariant(class) => self.invariant(class, "at the end"),
            Claim::NonNull(name) => format!("`{name}` {}, and is not `nullable`", self.is_null()),
            Claim::Precondition(callee) => {
                let callee = method_name(callee);
                match self.labels.get(1).map(|label| &label.claim) {
                    Some(Claim::Invariant(class)) => self.invariant(class, &format!("when `{callee}` is called{at}")),
                    Some(Claim::NonNull(name)) => {
                        format!("the argument for `{name}` of `{callee}`, called{at}, {}", self.is_null())
                    }
                    _ => format!("{} of `{callee}`, called{at}, {}", self.clause("precondition"), self.fails()),
                }
            }
            Claim::MayDiverge(callee) => {
                format!("`{}`, called{at}, has a `diverges` clause, but this method must end", method_name(callee))
            }
            Claim::Signals => format!(
                "{}, {} {}",
                self.thrown(),
                self.clause("`signals` condition").replacen("the", "and then the", 1),
                self.fails()
            ),
            Claim::SignalsOnly if self.subject.has_contract() => {
                format!("{}, which the contract does not allow", self.thrown())
            }
            Claim::SignalsOnly => format!("{}, which `throws` does not declare", self.thrown()),
            Claim::NoException if self.subject.seeks_stray_faults() => {
                format!("{}, and only a broad `throws` allows that", self.thrown())
            }
            Claim::NoException => self.thrown(),
            Claim::MustThrow => {
                format!(
                    "the method {} normally, but `exceptional_behavior` says that it throws",
                    self.either("returns", "may return")
                )
            }
            Claim::Frame
                if self
                    .subject
                    .definitions
                    .program()
                    .methods()
                    .any(|(_, m)| Some(m.span) == self.subject.span(site)) =>
            {
                match self.subject.method().filter(|method| method.purity == Purity::Impure) {
                    Some(_) => self.written("a constructor without `assignable` may change only its own object"),
                    None => self.written("the method is `pure`"),
                }
            }
            Claim::Frame => match self.placeholder() {
                Some(placeholder) => {
                    self.written(&format!("is not in `assignable` (the def of `{}`)", placeholder.name))
                }
                None => self.written("is not in `assignable`"),
            },
            Claim::Purity => self.written("the method is `pure`"),
            Claim::LoopFrame => self.written(&format!("is not in the `assignable` of the loop{at}")),
            Claim::NoAllocation => format!(
                "an object {} created, which `\\strictly_nothing` and `strictly_pure` forbid",
                self.either("is", "may be")
            ),
            Claim::LoopInitially => {
                format!("{} {} when the loop is reached", self.clause("loop invariant"), self.fails())
            }
            Claim::LoopPreserved => format!("{} {} after an iteration", self.clause("loop invariant"), self.fails()),
            Claim::Variant => format!("the `decreases` term of the loop{at} {decreases} in an iteration"),
            Claim::MissingVariant => format!("the loop{at} must end, but has no `decreases`"),
            Claim::Measure(callee) => {
                format!("`measured_by` {decreases} in the recursive call of `{}`{at}", method_name(callee))
            }
            Claim::MissingMeasure(callee) => format!(
                "the call of `{}`{at} is recursive, so each method in the cycle needs `measured_by`",
                method_name(callee)
            ),
            Claim::Defined if self.labels.len() == 1 => "the specification may not be well defined".into(),
            Claim::Defined => {
                let cause = Speaker { labels: &self.labels[1..], conjunct: Conjunct::of(self.labels), ..*self };
                format!("the specification {} well defined: {}", self.either("is not", "may not be"), cause.message())
            }
            Claim::Callable(callee) => {
                format!("`{}` is called{at}, and `callable` does not list it", method_name(callee))
            }
            Claim::Readable(field) => {
                format!("`{field}` is read{at}, where {} {}", self.clause("condition of `readable`"), self.fails())
            }
            Claim::Writable(field) => {
                format!("`{field}` is written{at}, where {} {}", self.clause("condition of `writable`"), self.fails())
            }
            Claim::Fault(fault) => self.fault(*fault, &self.labels[0].site),
            Claim::Overflow => format!("{text} {}", self.either("overflows", "may overflow")),
            Claim::Library(problem) => format!("{}{problem}", self.either("", "it may be that ")),
            Claim::GhostValue => format!(
                "the ghost value set{at} {} its type, or mentions an object that does not exist",
                self.either("does not fit", "may not fit")
            ),
            Claim::Accessible(name) => {
                format!("`{name}` {} on a location that is not in `accessible`", self.either("depends", "may depend"))
            }
        }
    }

    fn fault(&self, fault: Fault, site: &Site) -> String {
        let what = match fault {
            Fault::Null => self.either("is null", "may be null"),
            Fault::Bounds => self.either("is out of bounds", "may be out of bounds"),
            Fault::Division => self.either("divides by zero", "may divide by zero"),
            Fault::NegativeSize => self.either("is a negative array size", "may be a negative array size"),
            Fault::Cast => self.either("is a cast that fails", "is a cast that may fail"),
            Fault::ArrayStore => {
                self.either("stores an element of the wrong class", "may store an element of the wrong class")
            }
        };
        format!(
            "{} {what}",
            self.subject.quote(site).unwrap_or_else(|| {
                format!(
                    "an expression inside {}",
                    self.subject.quote(self.visible(site)).unwrap_or("the library".into())
                )
            })
        )
    }

    fn thrown(&self) -> String {
        let is = self.either("is", "may be");
        let Some(Exception { site, class, fault, callee }) = &self.facts.exception else {
            return format!("an exception {is} thrown");
        };
        let at = self.subject.at_site(self.visible(site));
        let class = class.as_ref().map_or("an exception".into(), |class| format!("`{class}`"));
        match (fault, callee) {
            (Some(fault), _) => format!("{}, so `{}` {is} thrown{at}", self.fault(*fault, site), fault.exception()),
            (_, Some(callee)) => format!("{class} {is} thrown by `{}`, called{at}", method_name(callee)),
            _ => format!("{class} {is} thrown{at}"),
        }
    }

    fn written(&self, objection: &str) -> String {
        let is = self.either("is", "may be");
        let Some(Write { location, site, is_loop }) = &self.facts.write else {
            return format!("a location {is} written but {objection}");
        };
        let by = site.as_ref().and_then(|site| {
            let writer = if *is_loop { "the loop".into() } else { self.subject.quote(site)? };
            Some(format!(": see {writer}{}", self.subject.at_site(site)))
        });
        format!("{location} {is} written but {objection}{}", by.unwrap_or_default())
    }
}
