//! From the solver's model of an open goal to a plan for a run that takes the goal's branch.

use super::branch::{Executed, history};
use super::interpreter::{ENTRY, Id, Key, LATER, Locations, Moment, NULL, Plan, Sketch, Value, World, moment};
use crate::kernel::{NodeId, Rule};
use crate::logic::{Contains, Op, Role, Site, Sort, StatementKind, Symbol, Term};
use crate::solver::{self, Model};
use crate::translation::Origin;
use StatementKind as S;
use rustc_hash::FxHashMap;
use std::rc::Rc;

struct Reader<'a> {
    world: &'a World<'a>,
    model: &'a Model,
    plan: Plan,
    /// The heap constants on the branch, in order.
    heaps: Vec<(Term, Moment)>,
    visits: FxHashMap<Site, u32>,
    allocated: Vec<Id>,
}

pub fn plan(world: &World, goal: NodeId, hypotheses: &[Term], model: &Model) -> Plan {
    let entry = Term::apply(&Symbol::heap().constant(0), &[]);
    let (plan, visits, allocated) = Default::default();
    let mut reader = Reader { world, model, plan, heaps: vec![(entry, ENTRY)], visits, allocated };
    for input in &world.inputs {
        reader.suggest(Key::Variable(ENTRY, input.clone()), &Term::apply(input, &[]));
    }
    let steps: Vec<Executed> = history(world.subject.proof, goal).collect();
    steps.iter().rev().for_each(|step| reader.follow(step));
    for hypothesis in hypotheses {
        hypothesis.walk(&mut |term| reader.read_symbol(term));
    }
    reader.read_heaps();
    reader.plan
}

/// The constant that a rule has just made for a variable, which a guard may have wrapped in a choice.
fn newest(value: &Term) -> Option<&Term> {
    match value.args() {
        [] => Some(value).filter(|value| value.symbol().is_some()),
        parts => parts.iter().filter_map(newest).max_by_key(|constant| constant.symbol().map(|symbol| symbol.index)),
    }
}

impl Reader<'_> {
    fn suggest(&mut self, key: Key, term: &Term) {
        if let Some(value) = self.value_of(term) {
            self.plan.answers.insert(key, value);
        }
    }

    fn value_of(&mut self, term: &Term) -> Option<Value> {
        self.convert(&self.model.value(term)?)
    }

    fn object(&mut self, id: Id) -> Id {
        if id != NULL {
            self.plan
                .objects
                .entry(id)
                .or_insert_with(|| Sketch { tag: self.model.tag(id).cloned(), ..Sketch::default() });
        }
        id
    }

    fn convert(&mut self, value: &solver::Value) -> Option<Value> {
        Some(match value {
            solver::Value::Bool(value) => Value::Bool(*value),
            solver::Value::Int(value) => Value::Int(value.clone()),
            solver::Value::Ref(id) => Value::Ref(self.object(*id)),
            solver::Value::Seq(items) => {
                Value::Seq(items.iter().map(|item| self.convert(item)).collect::<Option<_>>()?)
            }
            solver::Value::Locations(members) => {
                let each = members.iter().map(|(id, slot)| Rc::new(Locations::One(self.object(*id), slot.clone())));
                Locations::Union(each.collect()).into()
            }
            _ => return None,
        })
    }

    fn visit(&mut self, site: &Site) -> Moment {
        let visits = self.visits.entry(site.clone()).or_default();
        *visits += 1;
        moment(site, *visits - 1)
    }

    /// Takes the values of the constants that a step made.
    fn follow(&mut self, Executed { rule, statement, guard, before, after, .. }: &Executed) {
        let is_skipped = guard.as_ref().and_then(|guard| self.model.value(guard)) == Some(solver::Value::Bool(false));
        let Some(after) = after.as_ref().filter(|_| !is_skipped) else { return };
        let (heap, site) = (after.heap(), &statement.site);
        let change = Some(heap.op()).filter(|_| heap != before.heap());
        let mut unknowns: Vec<(Symbol, Option<&Term>)> = Vec::new();
        let moment = match (rule, &statement.kind) {
            _ if change == Some(&Op::Create) => {
                let key = Key::Allocation(self.visit(site));
                if let Some(solver::Value::Ref(id)) = self.model.value(heap.arg(1)) {
                    self.allocated.push(id);
                    self.plan.answers.insert(key, Value::Ref(id));
                }
                return;
            }
            (_, S::Declare(variable)) => {
                unknowns.push((variable.clone(), after.get(variable)));
                self.visit(site)
            }
            (Rule::LoopInvariant, _) => {
                unknowns.extend(after.variables.iter().cloned().zip(after.values.iter().map(Some)));
                unknowns.retain(|(variable, value)| *value != before.get(variable));
                self.visit(site)
            }
            (Rule::UseMethodContract, S::Call(call)) => {
                let moment = self.visit(site);
                let contract = self.world.subject.proof.environment().contract(&call.method).and_then(Result::ok);
                let thrown =
                    after.code.split().filter(|(next, _)| next.site == *site).and_then(|(next, _)| {
                        if let S::Throw(exception) = &next.kind { Some(exception) } else { None }
                    });
                self.plan.answers.insert(Key::Throws(moment), Value::Bool(thrown.is_some()));
                unknowns.push((Symbol::exception(), thrown));
                let result = contract.and_then(|contract| contract.signature.result.clone());
                unknowns.extend(result.zip(call.result.as_ref().map(|target| after.get(target))));
                moment
            }
            _ => return,
        };
        if change == Some(&Op::Anon) {
            self.heaps.push((heap.arg(2).clone(), moment));
        }
        for (variable, value) in unknowns.into_iter().filter(|(variable, _)| variable.sort != Sort::Heap) {
            if let Some(constant) = value.and_then(newest) {
                self.suggest(Key::Variable(moment, variable), constant);
            }
        }
    }

    /// Takes the values of literals and of functions without code. Says whether the term's parts may hold more.
    fn read_symbol(&mut self, term: &Term) -> bool {
        let Some(symbol) = term.symbol().filter(|_| term.loose() == 0) else {
            return term.contains(Contains::Defined) || term.contains(Contains::Constant);
        };
        if symbol.role == Role::Constant && symbol.sort == Sort::Heap && symbol.index == 0 && *term != self.heaps[0].0 {
            self.heaps.push((term.clone(), LATER));
        }
        match (self.world.subject.definitions.origin(symbol), term.args()) {
            (Some(origin @ (Origin::String(_) | Origin::EnumConstant(..))), _) => {
                if let Some(Value::Ref(id)) = self.value_of(term) {
                    self.plan.objects.entry(id).and_modify(|sketch| sketch.literal = Some(origin));
                }
            }
            (Some(Origin::Library(crate::translation::LibraryFunction::Content)), [object]) => {
                if let Some(Value::Ref(id)) = self.value_of(object) {
                    let class = self.model.tag(id).and_then(|tag| self.world.runtime_type(tag)).map(|ty| ty.class());
                    let domain = class.and_then(|class| self.world.subject.definitions.contents(class));
                    domain.into_iter().for_each(|domain| self.suggest(Key::Content(id, domain), term));
                }
            }
            (Some(Origin::Chars), [string]) => {
                if let Some(Value::Ref(id)) = self.value_of(string) {
                    self.suggest(Key::Chars(id), term);
                }
            }
            (Some(Origin::Query(_) | Origin::ModelField(..)), [heap, inputs @ ..]) => {
                let mut layers = std::iter::successors(Some(heap), |heap| heap.args().first());
                let change = layers.find(|heap| *heap.op() == Op::Anon && *heap.arg(1).op() != Op::NoLocations);
                let known = change.and_then(|heap| self.heaps.iter().find(|(other, _)| other == heap.arg(2)));
                let moment = known.map_or(ENTRY, |(_, moment)| *moment);
                if let Some(inputs) = inputs.iter().map(|input| self.value_of(input)).collect::<Option<Vec<_>>>() {
                    self.suggest(Key::function(symbol, &inputs, moment), term);
                }
            }
            _ => {}
        }
        true
    }

    fn read_heaps(&mut self) {
        let (model, heaps) = (self.model, std::mem::take(&mut self.heaps));
        for (heap, moment) in &heaps {
            for cell in model.cells(heap) {
                let Some(value) = self.convert(&cell.value) else { continue };
                let object = self.object(cell.object);
                self.plan.answers.insert(Key::Cell(*moment, object, cell.slot.clone()), value);
                if *moment != ENTRY {
                    self.plan.answers.insert(Key::Changes(*moment, object, cell.slot.clone()), Value::Bool(true));
                }
            }
        }
        self.plan.objects.retain(|id, _| !self.allocated.contains(id));
        for (id, sketch) in &mut self.plan.objects {
            let birth = heaps.iter().find(|(heap, _)| model.created(heap, *id) != Some(false));
            sketch.birth = birth.map_or(ENTRY, |(_, moment)| *moment);
            self.plan.answers.extend(model.length(*id).map(|length| (Key::Length(*id), Value::Int(length.clone()))));
        }
    }
}
