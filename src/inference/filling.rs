//! Fills the gaps of one group of obligations: first the frames and measures, then the formulas.

use super::candidates::{Linear, Vocabulary};
use super::code::Effects;
use super::draft::{Anchor, Draft};
use super::frames::{self, EVERYTHING};
use super::gaps::{self, Gap, Survey, undefined};
use super::goals::goals;
use super::groups::Group;
use super::holes::{Hole, Kind, Target, undefined_in};
use super::opening::opened;
use super::scope::Scope;
use super::search::{Filling, Search};
use super::version::Version;
use super::{Context, Judge, recursion, runs, wording};
use crate::logic::{Loop, Name, Shared, Sort, Statement, StatementKind, Term};
use crate::program::Purity;
use itertools::Itertools;

/// Gives a loop a specification, so that its method has the obligations that it will have in the end.
const BLANK: &str = "loop_invariant true";
/// The most iterations that are left to unwinding.
const MOST_UNWOUND: u128 = 64;

/// What is tried, one after the other, for as long as the obligations are not proved.
#[derive(Clone, Copy, PartialEq)]
enum Plan {
    Least,
    /// Gives an `assignable` to each callee that has none.
    FrameCallees,
    /// Leaves the loops that count to a small constant without a specification.
    Unwind,
    /// Gives a contract to each method whose check fails.
    Guard,
}

/// What a plan fixes beforehand.
struct Start {
    plan: Plan,
    draft: Draft,
    /// The loops that it finds a specification for, which have none.
    blanks: Vec<Anchor>,
    /// The clauses that stand for those of a new contract.
    stand_ins: Vec<(Anchor, String)>,
}

struct Filler<'a, 'b> {
    context: &'a mut Context<'b>,
    /// Of the user's own text.
    version: &'a Version,
    group: &'a Group,
}

/// Gives the clauses, and the obligations that they bear on.
pub fn fill(context: &mut Context, version: &Version, group: &Group, judge: &mut Judge) -> (Draft, Vec<Name>) {
    let mut filler = Filler { context, version, group };
    let base = filler.framed();
    let mut plans =
        [Plan::Least, Plan::Unwind, Plan::FrameCallees, Plan::Guard].map(|plan| filler.prepared(&base, plan));
    // If some loop is left, it is not for the short ones that the proof failed.
    if (1..plans[0].blanks.len()).contains(&plans[1].blanks.len()) {
        plans.swap(0, 1);
    }
    let plans = plans
        .into_iter()
        .unique_by(|start| (start.draft.insertions().len(), start.blanks.len(), start.stand_ins.len()))
        .collect_vec();
    let (deadline, mut partial) = (filler.context.deadline, None);
    for (position, start) in plans.iter().enumerate() {
        let left = deadline.saturating_sub(version.meter.spent());
        filler.context.deadline = deadline - if position + 1 < plans.len() { left / 3 } else { 0 };
        let Some((draft, duties, is_complete)) = filler.search(start) else { continue };
        if is_complete && judge(&draft.insertions(), &duties) {
            return (draft, duties);
        }
        if start.plan == Plan::Least {
            partial = Some((draft, duties));
        }
    }
    partial.unwrap_or((Draft::new(filler.context.request.files), group.duties.clone()))
}

fn loop_of(statement: &Statement) -> Option<&Loop> {
    if let StatementKind::Loop(repeated) = &statement.kind { Some(repeated) } else { None }
}

fn counts_to_constant(repeated: &Loop) -> bool {
    let guard = repeated.body.iter().find_map(|statement| match &statement.kind {
        StatementKind::If(guard, then, _) if then.is_empty() => Linear::slack(guard),
        _ => None,
    });
    guard.is_some_and(|slack| slack.parts.len() == 1 && (1..=MOST_UNWOUND).contains(&slack.constant.unsigned_abs()))
}

impl Filler<'_, '_> {
    fn loops(&self) -> impl Iterator<Item = (&Name, &Shared<Statement>)> {
        self.group
            .gaps
            .iter()
            .filter_map(|gap| if let Gap::Loop(method, own) = gap { Some((method, own)) } else { None })
    }

    /// With a def for each abstract frame. A callee's comes before its callers'.
    fn framed(&mut self) -> Draft {
        let mut draft = Draft::new(self.context.request.files);
        let defs =
            self.group.gaps.iter().filter_map(|gap| if let Gap::Def(symbol) = gap { Some(symbol) } else { None });
        let mut pending = defs.filter(|symbol| symbol.sort == Sort::LocSet).collect_vec();
        while let Some(version) =
            Some(&draft).filter(|_| !pending.is_empty()).and_then(|draft| self.context.load(draft))
        {
            // The version knows a symbol only once it has met it.
            let all = self.group.duties.iter().filter_map(|id| version.obligation(id));
            let all = all.flat_map(|obligation| Survey::of(&version, &obligation).gaps).collect_vec();
            let code = |symbol| {
                let own = all.iter().find_map(|gap| match gap {
                    Gap::Loop(key, own)
                        if undefined_in(&version, &loop_of(own)?.frame)
                            .iter()
                            .any(|open| open.symbol() == Some(symbol)) =>
                    {
                        Some((Scope::at_loop(&version, key, gaps::span(&version, own)?)?, vec![own.clone()]))
                    }
                    _ => None,
                });
                own.or_else(|| {
                    let key = &version.definitions.program()[undefined(&version, symbol)?.method?].key;
                    Some((
                        Scope::on_entry(&version, key)?,
                        version.environment.body(key).map_or(Vec::new(), |body| body.statements.clone()),
                    ))
                })
            };
            let waits = |symbol| {
                let sets = code(symbol)
                    .map_or(Vec::new(), |(_, statements)| Effects::of(&version, &statements, &[]).locations);
                sets.iter().filter_map(Term::symbol).any(|other| other != symbol && pending.contains(&other))
            };
            let symbol = pending.remove(pending.iter().position(|symbol| !waits(*symbol)).unwrap_or(0));
            if let Some(((scope, statements), target)) = code(symbol).zip(Target::def(&version, &draft, symbol)) {
                target.write(&mut draft, &frames::frame(&version, &scope, &statements, Some(&symbol.name)));
            }
        }
        draft
    }

    fn prepared(&self, base: &Draft, plan: Plan) -> Start {
        let (version, mut draft, mut blanks) = (self.version, base.clone(), Vec::new());
        for (key, statement) in self.loops() {
            let Some((repeated, span)) = loop_of(statement).zip(gaps::span(version, statement)) else { continue };
            if repeated.invariant.is_some() || plan == Plan::Unwind && counts_to_constant(repeated) {
                continue;
            }
            blanks.push(Draft::at_start_of(span));
            // The frame that the kernel guesses for a write to a matrix has the elements of every array.
            let frame = Scope::at_loop(version, key, span)
                .map(|scope| frames::frame(version, &scope, std::slice::from_ref(statement), None));
            if let Some(frame) = frame.filter(|frame| frame.contains("[*][") || frame.contains("[*].")) {
                draft.add(Draft::at_start_of(span), format!("assignable {frame}"));
            }
        }
        for gap in self.group.gaps.iter().filter(|_| plan == Plan::FrameCallees) {
            let Gap::Frame(key) = gap else { continue };
            let Some(frame) = frames::of_method(version, key) else { continue };
            let cases = version.method(key).into_iter().flat_map(|method| &method.cases);
            for case in cases.filter(|case| case.assignable.is_empty() && !case.strictly_nothing && frame != EVERYTHING)
            {
                draft.add(Draft::at_end_of(case.span), format!("assignable {frame}"));
            }
        }
        let mut stand_ins = Vec::new();
        for (number, (key, is_called)) in self.group.unguarded.iter().enumerate().filter(|_| plan == Plan::Guard) {
            let Some(anchor) = version.method(key).map(|method| Draft::at_start_of(method.extent)) else { continue };
            stand_ins.push((anchor, format!("requires_abs $requires{number}")));
            // Its callers will no longer see its body.
            if *is_called {
                stand_ins.push((anchor, format!("ensures_abs $ensures{number}")));
                let is_impure = version.method(key).is_some_and(|method| method.purity == Purity::Impure);
                let frame = frames::of_method(version, key).filter(|frame| is_impure && frame != EVERYTHING);
                frame.iter().for_each(|frame| draft.add(anchor, format!("assignable {frame}")));
            }
        }
        Start { plan, draft, blanks, stand_ins }
    }

    /// Gives the clauses, the obligations, and whether each claim that depends on a hole was met.
    fn search(&mut self, Start { plan, draft, blanks, stand_ins }: &Start) -> Option<(Draft, Vec<Name>, bool)> {
        let (mut draft, mut skeleton) = (draft.clone(), draft.clone());
        stand_ins.iter().for_each(|(anchor, clause)| skeleton.add(*anchor, clause.clone()));
        blanks.iter().for_each(|anchor| skeleton.add(*anchor, BLANK.into()));
        let recursive = self
            .group
            .gaps
            .iter()
            .filter_map(|gap| if let Gap::Measure(key) = gap { Some(key.clone()) } else { None })
            .collect_vec();
        let measures = Some(&recursive)
            .filter(|all| !all.is_empty())
            .and_then(|all| recursion::measures(self.context, self.version, &skeleton, all, &self.group.duties));
        // A measure may fall only by what a loop's invariant or a postcondition will say.
        let may_yet_fall = self.group.gaps.iter().any(|gap| matches!(gap, Gap::Loop(..) | Gap::Def(_)));
        if let Some((measures, _)) = measures.filter(|(_, falls)| *falls || may_yet_fall) {
            [&mut draft, &mut skeleton]
                .into_iter()
                .for_each(|draft| recursion::write(self.version, draft, &recursive, &measures));
        }

        let version = &self.context.load(&skeleton)?;
        let is_own = |id: &&Name| self.group.duties.contains(id) || self.version.duty(id).is_none();
        let duties = version
            .environment
            .duties()
            .iter()
            .chain(version.environment.checks())
            .map(|duty| &duty.id)
            .filter(is_own)
            .cloned()
            .collect_vec();
        let obligations = duties.iter().filter_map(|id| version.obligation(id)).collect_vec();
        let mut gaps = Vec::new();
        for gap in obligations.iter().flat_map(|obligation| Survey::of(version, obligation).gaps) {
            gaps.extend((!gaps.contains(&gap)).then_some(gap));
        }
        let holes = gaps.iter().filter_map(|gap| Hole::of(version, &skeleton, gap)).collect_vec();
        if holes.is_empty() {
            return (*plan != Plan::Unwind || !draft.insertions().is_empty()).then_some((draft, duties, true));
        }
        let obligations = obligations.iter().map(|obligation| opened(version, obligation, &holes)).collect_vec();
        let (goals, ends): (Vec<_>, Vec<bool>) =
            obligations.iter().map(|obligation| goals(version, obligation, &holes)).unzip();
        if *plan == Plan::Unwind && ends.contains(&false) {
            return None;
        }
        let goals = goals.into_iter().flatten().collect_vec();
        let words = holes.iter().map(|hole| Vocabulary::of(version, hole, &obligations)).collect_vec();
        let constants = words.iter().flat_map(|words| &words.constants).copied().unique().collect_vec();
        let seen = runs::observe(version, &obligations, &holes, &constants);
        let mut search = Search::new(version, &holes, &words, &seen, &goals, self.context.deadline);
        let is_complete = search.run();
        for (hole, filling) in holes.iter().zip(search.fillings()) {
            write(version, &mut draft, hole, &filling);
        }
        for anchor in blanks.iter().filter(|_| is_complete) {
            draft.add_if_empty(*anchor, BLANK);
        }
        stand_ins.iter().for_each(|(anchor, _)| draft.add_if_empty(*anchor, "requires true"));
        Some((draft, duties, is_complete))
    }
}

fn write(version: &Version, draft: &mut Draft, hole: &Hole, filling: &Filling) {
    let text = |term: &Term| hole.scope.text(version, term);
    let (lines, target) = (wording::lines(&filling.conjuncts), &hole.targets[0]);
    match target {
        Target::Def(..) if lines.is_empty() && hole.kind == Kind::Ensures && !hole.is_assumed => {}
        Target::Def(..) => text(&Term::and(lines)).iter().for_each(|whole| target.write(draft, whole)),
        Target::Clause(..) => lines.iter().filter_map(text).for_each(|line| target.write(draft, &line)),
    }
    hole.targets[1..].iter().filter(|other| other.is_def()).for_each(|other| other.write(draft, "true"));
    let Some(((_, targets), measure)) = hole.measure.as_ref().zip(filling.measure.as_ref()) else { return };
    // A def holds one part of a measure, and a clause all that are left.
    let mut parts = measure.iter().filter_map(text);
    for target in targets {
        let own = if target.is_def() { parts.next().unwrap_or("0".into()) } else { parts.join(", ") };
        if !own.is_empty() {
            target.write(draft, &own);
        }
    }
}
