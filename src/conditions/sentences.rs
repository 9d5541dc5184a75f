//! A demand in words, one sentence for each of its cases.

use super::Direction;
use super::cases::{Case, Oracle};
use super::demands::{Demand, uses};
use super::projection::{Projection, has_part};
use super::reads::{Reads, history};
use super::vocabulary::{Vocabulary, is_named};
use crate::explain::{self, Subject};
use crate::logic::{Claim, Op, Role, Sort, Symbol, Term};
use crate::program::PlaceholderKind;
use crate::translation::Origin;
use itertools::Itertools;

/// Conjuncts that one sentence names.
const MOST_FACTS: usize = 8;

struct Speaker<'a, 'p, 'm> {
    demand: &'a Demand,
    placeholder: &'a Term,
    symbol: &'a Symbol,
    subject: Subject<'a>,
    oracle: &'a mut Oracle<'p, 'm>,
    /// What is known in the case at hand.
    facts: Vec<Term>,
}

/// The facts and some terms, as a def would say them at one use of the placeholder.
struct View {
    vocabulary: Vocabulary,
    projection: Projection,
}

/// Each sentence with what is assumed in its case.
pub fn of(demand: &Demand, placeholder: &Term, subject: Subject, oracle: &mut Oracle) -> Vec<(String, Vec<Term>)> {
    let Some(symbol) = placeholder.symbol() else { return Vec::new() };
    let is_link = |fact: &&Term| fact.peeled().0.first().is_some_and(|label| label.claim == Claim::QueryValue);
    let facts = demand.facts.iter().filter(|fact| !is_link(fact)).map(Term::plain);
    let cases = Case::new(facts, vec![demand.claim.plain()]).distinguished(oracle);
    let mut speaker = Speaker { demand, placeholder, symbol, subject, oracle, facts: Vec::new() };
    let mut sentence = |case: Case| {
        let claim = Some(&case.carried[0]).filter(|claim| !claim.is_true())?;
        speaker.facts = case.facts;
        let text = match demand.direction {
            Direction::Follows => speaker.follows(claim),
            Direction::Gives => speaker.gives(claim)?,
        };
        Some((text, case.assumed))
    };
    cases.into_iter().filter_map(&mut sentence).collect()
}

/// Whether it says only what Java's types do.
fn is_typing(fact: &Term) -> bool {
    let is_range = |value: &Term| {
        let constant = value.symbol().filter(|symbol| symbol.role == Role::Constant);
        constant.is_some_and(|symbol| value.valid(&symbol.domain, &Term::heap()).conjuncts().contains(fact))
    };
    match (fact.op(), fact.args()) {
        (Op::WellFormed | Op::Created, _) => true,
        (Op::InstanceOf(types), [value]) => {
            value.symbol().is_some_and(|symbol| symbol.domain == crate::logic::Domain::Instance(types.clone()))
        }
        (Op::LessEqual, [zero, count]) if count.symbol().is_some_and(|own| &*own.name == "\\count") => {
            *zero == Term::integer(0)
        }
        (Op::Equal, [left, _]) => *left.op() == Op::TypeOf,
        (Op::Not, [inner]) => *inner.op() == Op::Created,
        (Op::Or, [null, typed]) if matches!(typed.op(), Op::InstanceOf(_)) => *null == typed.arg(0).is_null(),
        (Op::Forall(binder), _) => {
            binder.sort == Sort::Ref && *fact.arg(0).op() == Op::Implies && is_typing(fact.arg(0).arg(1))
        }
        (_, args) => args.iter().any(is_range),
    }
}

/// The variable or the field of which it says that it is not null.
fn non_null(fact: &Term) -> Option<&Term> {
    let value =
        fact.args().first()?.args().first().filter(|value| value.sort() == Sort::Ref && *fact == value.not_null())?;
    Some(if *value.op() == Op::Select { value.arg(2) } else { value })
}

/// The writes between two heaps, in order, as sets of locations. New objects do not count.
fn written(before: &Term, after: &Term) -> Vec<Term> {
    let changes = history(after).take_while(|heap| *heap != before).collect_vec();
    let is_new = |object: &Term| changes.iter().any(|change| *change.op() == Op::Create && change.arg(1) == object);
    let locations = changes.iter().rev().filter_map(|change| match change.op() {
        Op::Store if !is_new(change.arg(1)) => Some(change.arg(1).binary(Op::Singleton, change.arg(2))),
        Op::Anon if *change.arg(1).op() != Op::NoLocations => Some(change.arg(1).clone()),
        _ => None,
    });
    locations.unique().collect()
}

fn listed(mut items: Vec<String>) -> String {
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

impl Speaker<'_, '_, '_> {
    fn kind(&self) -> Option<PlaceholderKind> {
        let definitions = self.subject.definitions;
        let Origin::Placeholder(id) = definitions.origin(self.symbol)? else { return None };
        Some(definitions.program()[id].kind)
    }

    /// The uses of the placeholder among the facts, in order.
    fn assumed(&self) -> Vec<Term> {
        self.facts.iter().flat_map(|fact| uses(fact, self.symbol)).unique().collect()
    }

    fn view(&mut self, used: &Term, carried: &[Term]) -> View {
        self.view_in(self.vocabulary(used), used, carried)
    }

    /// A loop's counter, unless the def or the loop itself makes use of it.
    fn idle_counter(&self, used: &Term) -> Option<&Term> {
        let is_counter = |variable: &Term| variable.symbol().is_some_and(|own| &*own.name == "\\count");
        let position = self.placeholder.args().iter().rposition(is_counter)?;
        let (counter, value) = (self.placeholder.arg(position), used.arg(position));
        let definition = self.subject.definitions.definition(self.symbol);
        let is_in_def = definition.is_some_and(|own| has_part(&own.body, &Term::variable(&own.parameters[position])));
        let is_gap = |fact: &Term| fact.symbol().is_some_and(|own| own.role == Role::Placeholder);
        let mut facts = self.facts.iter().filter(|fact| !is_typing(fact) && !is_gap(fact));
        let is_in_code = value.symbol().is_some() && facts.any(|fact| has_part(fact, value));
        (!is_in_def && !is_in_code).then_some(counter)
    }

    fn vocabulary(&self, used: &Term) -> Vocabulary {
        Vocabulary::new(self.placeholder, used).without(self.idle_counter(used))
    }

    fn view_in(&mut self, vocabulary: Vocabulary, used: &Term, carried: &[Term]) -> View {
        let entry = &self.subject.proof.obligation().sequent;
        let entry = super::demands::unfolded(entry, self.symbol, self.subject.definitions).hypotheses();
        // In JML a reference is not null unless it says so, which nobody needs to be told.
        let is_default =
            |fact: &Term| non_null(fact).is_some() && entry.iter().any(|own| non_null(own) == non_null(fact));
        // A frame is asked for only where the precondition holds.
        let is_frame = self.symbol.sort == Sort::LocSet;
        let is_plain = |fact: &Term| is_typing(fact) || is_default(fact) || (is_frame && entry.contains(fact));
        let is_told = |fact: &&Term| *fact != used && !is_plain(fact);
        let mut reads = Reads::new(&self.facts, self.oracle);
        let mut facts = vocabulary.equations(&mut reads);
        facts.extend(self.facts.iter().filter(is_told).map(|fact| vocabulary.named(fact, &mut reads)));
        let carried = carried.iter().map(|term| vocabulary.named(term, &mut reads)).collect();
        View { projection: Projection::new(facts, carried), vocabulary }
    }

    /// " when `…`", and what else is known. `used` is the use that the sentence speaks of.
    fn circumstances(&mut self, view: &mut View, word: &str, used: &Term) -> String {
        if self.symbol.sort == Sort::Int {
            // A variant seldom needs what is known of all elements.
            view.projection.drop_quantified();
        }
        view.projection.minimise(self.oracle);
        let facts = &view.projection.facts;
        let mut text = String::new();
        if !facts.is_empty() {
            text = format!(" {word} `{}`", view.vocabulary.text(&Term::and(facts.iter().take(MOST_FACTS).cloned())));
        }
        let others = self.facts.iter().filter(|fact| *fact != used).flat_map(Term::mentioned);
        let others = others.filter(|symbol| symbol.role == Role::Placeholder && symbol.sort == Sort::Bool);
        let name = |symbol: &Symbol| {
            if symbol == self.symbol { "its earlier use".into() } else { format!("`{}`", symbol.name) }
        };
        let given = others.map(name).unique().collect_vec();
        if !given.is_empty() {
            text += &format!(", given {}", listed(given));
        } else if view.projection.is_partial || facts.len() > MOST_FACTS {
            text += ", given what else is known there";
        }
        text
    }

    fn follows(&mut self, claim: &Term) -> String {
        let shown = uses(claim, self.symbol);
        let Some(used) = shown.first().filter(|used| used.loose() == 0) else { return self.quoted("must make true") };
        match (self.symbol.sort, &shown[..]) {
            (Sort::LocSet, _) => self.contains(used, claim),
            (Sort::Int, [_]) => self.holds("must not be negative", used),
            (Sort::Int, [first, second]) => {
                let weight = |used: &Term| (used.args().iter().map(Term::depth).sum::<u32>(), used.size());
                let (before, after) = if weight(first) < weight(second) { (first, second) } else { (second, first) };
                self.step("must get smaller", before, after)
            }
            _ if used != claim => self.quoted("must make true"),
            _ => {
                let is_this =
                    |position: &usize| self.placeholder.arg(*position).symbol().is_some_and(|own| &*own.name == "this");
                let receiver = (0..used.args().len()).find(is_this);
                let is_same_object = |other: &Term| receiver.is_none_or(|at| other.arg(at) == used.arg(at));
                let before = self.assumed().into_iter().rfind(|other| other.loose() == 0 && is_same_object(other));
                match before {
                    _ if self.kind() == Some(PlaceholderKind::Ensures) => self.holds("must follow", used),
                    Some(before) => self.step("must still hold", &before, used),
                    None => self.holds("must hold", used),
                }
            }
        }
    }

    fn holds(&mut self, verb: &str, used: &Term) -> String {
        let mut view = self.view(used, &[]);
        let is_promise = self.kind() == Some(PlaceholderKind::Ensures);
        let circumstances = self.circumstances(&mut view, if is_promise { "from" } else { "when" }, used);
        let unchanged = if is_promise && view.vocabulary.is_unchanged() { ", with no field changed" } else { "" };
        match (view.projection.facts.is_empty(), circumstances.is_empty()) {
            (true, true) => format!("{} in any state{unchanged}", verb.replace("follow", "hold")),
            (true, false) => format!("{}{circumstances}{unchanged}", verb.replace("follow", "hold")),
            _ => format!("{verb}{circumstances}{unchanged}"),
        }
    }

    /// For a use that is known, and one after some assignments.
    fn step(&mut self, verb: &str, before: &Term, after: &Term) -> String {
        let (mut targets, mut values, mut is_whole) = (Vec::new(), Vec::new(), true);
        for (variable, (old, new)) in self.placeholder.args().iter().zip(before.args().iter().zip(after.args())) {
            if old == new || Some(variable) == self.idle_counter(before) {
                continue;
            } else if old.sort() != Sort::Heap {
                targets.push(variable.clone());
                values.push(new.clone());
                continue;
            }
            for change in history(new).take_while(|heap| *heap != old).collect_vec().into_iter().rev() {
                match change.op() {
                    Op::Store => {
                        targets.push(change.arg(1).binary(Op::Singleton, change.arg(2)));
                        values.push(change.arg(3).clone());
                    }
                    Op::Anon => is_whole &= *change.arg(1).op() == Op::NoLocations,
                    op => is_whole &= *op == Op::Create,
                }
            }
        }
        let vocabulary = self.vocabulary(before).with_inputs(&self.subject.proof.obligation().sequent);
        let mut view = self.view_in(vocabulary, before, &[targets, values].concat());
        let circumstances = self.circumstances(&mut view, "when", before);
        let carried = &view.projection.carried;
        if !is_whole || carried.is_empty() || carried.len() > 2 * MOST_FACTS || !carried.iter().all(is_named) {
            return format!("{verb} after this code has run{circumstances}");
        }
        let (targets, values) = carried.split_at(carried.len() / 2);
        let text = |term: &Term| view.vocabulary.text(term);
        let mut changes =
            targets.iter().zip(values).map(|(target, value)| format!("{} = {}", text(target), text(value)));
        format!("{verb} after `{}`{circumstances}", changes.join(", "))
    }

    fn contains(&mut self, used: &Term, frame: &Term) -> String {
        let (mut locations, mut allowed) = (Vec::new(), Vec::new());
        frame.walk(&mut |part| {
            match part.op() {
                Op::Agree => locations = written(part.arg(0), part.arg(1)),
                Op::Union => allowed.extend_from_slice(part.args()),
                _ => {}
            }
            part.sort() != Sort::Heap
        });
        locations.retain(|location| !allowed.contains(location) && location != used);
        let mut view = self.view(used, &locations);
        let is_exact = view.projection.carried.iter().all(is_named);
        let circumstances = if is_exact { self.circumstances(&mut view, "when", used) } else { String::new() };
        let phrase = |location: &Term| match (location.op(), location.args()) {
            _ if is_named(location) => format!("`{}`", view.vocabulary.text(location)),
            (Op::Singleton, [array, _]) if is_named(array) => {
                format!("each element of `{}` that is written", view.vocabulary.text(array))
            }
            (Op::Apply(frame), _) => format!("what `{}` allows", frame.name),
            _ => "what is written".into(),
        };
        let phrases = view.projection.carried.iter().map(phrase).unique().collect_vec();
        format!(
            "must contain {}{circumstances}",
            if phrases.is_empty() { "what is written".into() } else { listed(phrases) }
        )
    }

    /// `None` if the placeholder plays no part in this case.
    fn gives(&mut self, claim: &Term) -> Option<String> {
        if self.symbol.sort != Sort::Bool {
            self.facts.iter().chain([claim]).find(|formula| formula.mentioned().contains(self.symbol))?;
            let is_frame = |claim: &Claim| matches!(claim, Claim::Frame | Claim::Purity | Claim::LoopFrame);
            return Some(match self.demand.claim.peeled().0.first().is_some_and(|label| is_frame(&label.claim)) {
                true => format!("must lie within what `{}` may write there", self.subject.duty.method),
                false => self.quoted("must leave enough unchanged for"),
            });
        }
        let used = match &self.assumed()[..] {
            [] => return None,
            [only] if self.facts.contains(only) => only.clone(),
            [_] => return Some(self.quoted("must give")),
            several => {
                let noun = if self.kind() == Some(PlaceholderKind::Ensures) { "calls" } else { "uses" };
                return Some(format!("{} after {} {noun}", self.quoted("must give"), several.len()));
            }
        };
        let mut view = self.view(&used, std::slice::from_ref(claim));
        let mut wanted = view.projection.carried[0].clone();
        if wanted.is_false() {
            // The branch must be impossible, so its last condition must fail.
            wanted = view.projection.facts.pop().map_or(wanted, |last| last.not());
        }
        if !is_named(&wanted) || wanted.is_true() || wanted.is_false() {
            return Some(self.quoted("must give"));
        }
        let circumstances = self.circumstances(&mut view, "when", &used);
        Some(format!("must give `{}`{circumstances}", view.vocabulary.text(&wanted)))
    }

    /// With the claim as its clause has it, where the def has no words for it.
    fn quoted(&self, verb: &str) -> String {
        let labels = self.demand.claim.peeled().0;
        let what = labels.last().and_then(|label| match &label.claim {
            Claim::Conjunct | Claim::Def(_) => self.subject.quote(&label.site),
            Claim::NonNull(name) => Some(format!("`{name} != null`")),
            _ => None,
        });
        let goal = || {
            explain::purpose(&labels).map_or("this goal".into(), |purpose| format!("what the goal “{purpose}” needs"))
        };
        format!("{verb} {}", what.unwrap_or_else(goal))
    }
}
