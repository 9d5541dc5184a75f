//! Which duties are dealt with together: a clause must serve all that rest on it.

use super::gaps::{Gap, Survey, undefined};
use super::version::Version;
use super::{Request, Subject};
use crate::kernel::Proof;
use crate::logic::Name;
use crate::reuse::Lemmas;
use crate::strategy::{Prover, program_position};
use crate::translation::{Check, DutyKind};
use itertools::Itertools;

#[derive(Default)]
pub struct Group {
    pub duties: Vec<Name>,
    pub gaps: Vec<Gap>,
    /// The methods without a contract whose checks fail, each with whether one of the duties calls it.
    pub unguarded: Vec<(Name, bool)>,
    /// The methods that its duties rely on, and those whose duties in it are not proved.
    relied_on: Vec<Name>,
    unproved: Vec<Name>,
}

struct Member {
    id: Name,
    method: Name,
    survey: Survey,
    is_asked: bool,
    is_proved: Option<bool>,
    /// The methods that must be proved for it to count as proved.
    relied_on: Vec<Name>,
}

/// The groups of the duties that were asked for, and that lack something.
pub struct Groups<'a> {
    version: &'a Version,
    effort: u32,
    /// Those that are in no group yet.
    rest: Vec<Member>,
}

impl<'a> Groups<'a> {
    pub fn new(version: &'a Version, request: &Request) -> Self {
        let environment = &version.environment;
        let member = |id: &Name| {
            let obligation = version.obligation(id);
            let survey = obligation.as_ref().map_or(Survey::default(), |own| Survey::of(version, own));
            let is_named = |gap: &Gap| {
                let Gap::Def(symbol) = gap else { return false };
                let class = undefined(version, symbol).map(|own| version.definitions.program()[own.class].name.clone());
                class.is_some_and(|class| {
                    request.subjects.contains(&Subject::Placeholder { class, name: symbol.name.clone() })
                })
            };
            let is_check = version.duty(id).is_some_and(|duty| duty.is_check());
            let is_asked =
                request.subjects.contains(&Subject::Duty(id.clone())) || !is_check && survey.gaps.iter().any(is_named);
            Member {
                id: id.clone(),
                method: obligation.map_or("".into(), |own| own.method),
                survey,
                is_asked,
                is_proved: None,
                relied_on: Vec::new(),
            }
        };
        let mut rest: Vec<Member> =
            environment.duties().iter().chain(environment.checks()).map(|duty| member(&duty.id)).collect();
        for position in 0..rest.len() {
            let mut methods = rest[position].survey.queries.clone();
            for next in 0.. {
                let Some(method) = methods.get(next).cloned() else { break };
                let own = rest.iter().filter(|other| other.method == method).map(|other| &other.survey);
                let further = own.flat_map(|survey| survey.queries.iter().chain(&survey.callees)).unique();
                methods.extend(further.filter(|key| !methods.contains(key)).cloned().collect_vec());
            }
            rest[position].relied_on = methods;
        }
        Groups { version, effort: request.effort, rest }
    }

    fn is_proved(&mut self, position: usize) -> bool {
        let (version, member) = (self.version, &mut self.rest[position]);
        *member.is_proved.get_or_insert_with(|| {
            let Some(obligation) = version.obligation(&member.id) else { return false };
            let (mut proof, mut lemmas) = (version.proof(obligation), Lemmas::default());
            let mut prover = Prover::new(&mut lemmas, self.effort);
            prover.execute(&mut proof, Proof::ROOT);
            if proof.open_goals(Proof::ROOT).all(|goal| program_position(&proof[goal].sequent).is_none()) {
                prover.close_all(&mut proof, Proof::ROOT, &version.definitions);
            }
            version.meter.spend(prover.tally.solver_steps);
            proof.is_closed()
        })
    }

    fn is_check(&self, position: usize) -> bool {
        self.version.duty(&self.rest[position].id).is_some_and(|duty| duty.is_check())
    }

    fn lacks(&mut self, position: usize) -> bool {
        let member = &self.rest[position];
        let is_needed = |other: &usize| member.relied_on.contains(&self.rest[*other].method) && !self.is_check(*other);
        let needed = [position].into_iter().chain((0..self.rest.len()).filter(is_needed)).collect_vec();
        member.is_asked
            && (member.survey.gaps.iter().any(|gap| matches!(gap, Gap::Def(_)))
                || !needed.into_iter().all(|own| self.is_proved(own)))
    }

    /// An obligation joins if it shares a gap. A check that nobody asked for joins only to stay proved, and so does a
    /// caller that runs the body of a method which may get a contract.
    fn joins(&mut self, position: usize, group: &Group) -> bool {
        let member = &self.rest[position];
        let is_check = self.is_check(position);
        let is_relied_on = !is_check && group.relied_on.contains(&member.method);
        let relies = member.is_asked && member.relied_on.iter().any(|key| group.unproved.contains(key));
        let is_shared = |gap: &Gap| group.gaps.contains(gap) && !matches!(gap, Gap::Frame(_));
        let shares = member.survey.gaps.iter().any(is_shared);
        let is_framed = group.gaps.contains(&Gap::Frame(member.method.clone()));
        let shares_frame = member.survey.gaps.iter().any(|gap| group.gaps.contains(gap));
        let is_near =
            group.unguarded.iter().any(|(key, _)| member.survey.callees.contains(key) || member.method == *key);
        let is_asked = member.is_asked;
        match () {
            _ if relies || shares && (is_asked || !is_check) => true,
            _ if (is_relied_on || shares_frame && is_asked) && !self.is_proved(position) => true,
            _ => (shares || is_framed || is_near) && (self.is_proved(position) || is_near && is_asked),
        }
    }

    fn is_unguarded(&mut self, position: usize) -> bool {
        let Some(DutyKind::Check(Check::Method(id))) =
            self.version.duty(&self.rest[position].id).map(|duty| &duty.kind)
        else {
            return false;
        };
        let program = self.version.definitions.program();
        let method = &program[*id];
        // Nothing shows the precondition of `main`, nor that of a method which a supertype declares without one.
        let may_require =
            method.span != program[method.class].span && &*method.name != "main" && method.overrides.is_empty();
        may_require && !self.is_proved(position)
    }
}

impl Iterator for Groups<'_> {
    type Item = Group;

    fn next(&mut self) -> Option<Group> {
        let mut next = Some((0..self.rest.len()).find(|position| self.lacks(*position))?);
        let (mut group, mut callees) = (Group::default(), Vec::new());
        while let Some(position) = next {
            if self.is_unguarded(position) {
                group.unguarded.push((self.rest[position].method.clone(), false));
            }
            let member = self.rest.remove(position);
            for gap in member.survey.gaps {
                // A callee's frame is of no use to what is proved without it.
                let is_idle = matches!(gap, Gap::Frame(_)) && member.is_proved == Some(true);
                group.gaps.extend((!is_idle && !group.gaps.contains(&gap)).then_some(gap));
            }
            group.relied_on.extend(member.relied_on);
            group.unproved.extend((member.is_proved != Some(true)).then_some(member.method));
            group.duties.push(member.id);
            callees.extend(member.survey.callees);
            next = (0..self.rest.len()).find(|position| self.joins(*position, &group));
        }
        group.unguarded.iter_mut().for_each(|(key, is_called)| *is_called = callees.contains(key));
        Some(group)
    }
}
