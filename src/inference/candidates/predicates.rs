//! What may be true of each index in some range: the bodies of the specification's quantifiers, the code's conditions,
//! and what it stores.

use super::claims::{is_quantifier, simplified, with_counters};
use super::vocabulary::{atoms, is_limit};
use super::{Breadth, Linear, Site};
use crate::inference::runs::ordering;
use crate::inference::version::{has_part, is_variable, parts, replaced};
use crate::logic::{Contains, Op, Role, Sort, Symbol, Term};
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

const MOST: usize = 220;

#[derive(Clone, Default)]
pub struct Source {
    pub cost: u32,
    /// The ends of the range that a specification gives it, the second excluded.
    pub ends: [Option<Term>; 2],
    /// Whether it may also be wanted that some index does not have the property.
    pub may_fail: bool,
}

/// The variable of every predicate.
pub fn index() -> Symbol {
    Symbol::simple("k", Role::Temporary, Sort::Int)
}

/// `∀ variables. guards → body`, with its variables free.
pub struct Universal {
    pub variables: Vec<Symbol>,
    pub guards: Vec<Term>,
    pub body: Term,
}

impl Universal {
    /// Of an existential formula, its negation. Any other formula has no variables.
    pub fn of(formula: &Term) -> Universal {
        let start = if matches!(formula.op(), Op::Exists(_)) { formula.not() } else { formula.clone() };
        let mut open = Universal { variables: Vec::new(), guards: Vec::new(), body: start };
        loop {
            let body = open.body.clone();
            let inner = if *body.op() == Op::Not { body.arg(0) } else { &body };
            match (body.op(), inner.op(), inner.args()) {
                (Op::Forall(binder), _, [scope]) | (Op::Not, Op::Exists(binder), [scope])
                    if binder.sort == Sort::Int =>
                {
                    let is_free = |name: &String| {
                        let variable = Symbol::simple(name, Role::Temporary, Sort::Int);
                        variable != index()
                            && !open.variables.contains(&variable)
                            && !mentions(formula, &Term::variable(&variable))
                    };
                    let mut names =
                        ["l", "m", "p", "q"].map(String::from).into_iter().chain((1..).map(|n| format!("k{n}")));
                    let variable = Symbol::simple(&names.find(is_free).unwrap_or_default(), Role::Temporary, Sort::Int);
                    let scope = scope.instantiated(&Term::variable(&variable));
                    open.body = if *body.op() == Op::Not { scope.not() } else { scope };
                    open.variables.push(variable);
                }
                _ if open.variables.is_empty() => return open,
                (Op::Implies, _, [guard, rest]) => {
                    open.guards.extend(guard.conjuncts().iter().cloned());
                    open.body = rest.clone();
                }
                (Op::Not, Op::And, [guards @ .., last]) => {
                    open.guards.extend(guards.iter().cloned());
                    open.body = last.not();
                }
                _ => return open,
            }
        }
    }

    pub fn term(&self) -> Term {
        // Guards that are no bounds read better in the body.
        let is_bound = |guard: &Term| {
            ordering(guard).is_some()
                && guard
                    .args()
                    .iter()
                    .any(|side| Linear::of(side).parts.iter().any(|(part, _)| is_variable(part) && self.binds(part)))
        };
        let (bounds, others): (Vec<Term>, Vec<Term>) = self.guards.iter().cloned().partition(is_bound);
        let body = Term::and(bounds).implies(&Term::and(others).implies(&self.body));
        self.variables.iter().rfold(body, |body, variable| body.quantified(Op::Forall, variable))
    }

    pub fn negation(&self) -> Term {
        let body = Term::and(self.guards.iter().cloned().chain([self.body.not()]));
        self.variables.iter().rfold(body, |body, variable| body.quantified(Op::Exists, variable))
    }

    fn binds(&self, term: &Term) -> bool {
        self.variables.iter().any(|variable| mentions(term, &Term::variable(variable)))
    }
}

fn mentions(term: &Term, part: &Term) -> bool {
    has_part(term, |other| other == part)
}

struct Predicates<'a> {
    site: &'a Site<'a>,
    index: Term,
    /// By a form that is the same for `a <= b` and `b >= a`.
    found: IndexMap<Term, (Term, Source), FxBuildHasher>,
}

/// The cheapest first.
pub fn predicates(site: &Site, equations: &[Linear]) -> Vec<(Term, Source)> {
    let mut all = Predicates { site, index: Term::variable(&index()), found: IndexMap::default() };
    for (formulas, cost) in [(&site.words.claims, 6), (&site.words.assumptions, 12)] {
        for quantified in formulas.iter().flat_map(|formula| parts(formula, is_quantifier)).unique() {
            all.specified(&quantified, cost);
            // With the inner ranges cut short as well.
            if has_part(quantified.arg(0), |part| part.op().binder(2).is_some()) {
                let variants = with_counters(site, &quantified).into_iter().filter(|(_, extra)| *extra <= 2);
                variants.take(6).for_each(|(variant, extra)| all.specified(&variant, cost + 4 + extra));
            }
        }
    }
    all.stored(equations);
    all.tested(equations);
    all.found.into_values().sorted_by_key(|(_, source)| source.cost).take(MOST).collect()
}

impl Predicates<'_> {
    fn add(&mut self, predicate: Term, source: Source) {
        let is_named = self.site.covers(&replaced(&predicate, &self.index, &Term::integer(1)));
        let key = ascending(&predicate);
        if is_named
            && mentions(&predicate, &self.index)
            && self.found.get(&key).is_none_or(|known| source.cost < known.1.cost)
        {
            self.found.insert(key, (predicate, source));
        }
    }

    fn specified(&mut self, quantified: &Term, cost: u32) {
        let open = Universal::of(quantified);
        for (position, own) in open.variables.iter().enumerate().filter(|_| open.variables.len() <= 3) {
            let (own, mut variables) = (Term::variable(own), open.variables.clone());
            variables.remove(position);
            let mut rest = Universal { variables, guards: Vec::new(), body: Term::truth() };
            let mut ends = [None, None];
            for guard in &open.guards {
                let is_limit = |limit: &Term| !rest.binds(limit) && !mentions(limit, &own);
                match ordering(guard) {
                    Some((small, large, gap)) if *large == own && is_limit(small) && ends[0].is_none() => {
                        ends[0] = Some(Linear::of(small).shifted(gap).term())
                    }
                    Some((small, large, gap)) if *small == own && is_limit(large) && ends[1].is_none() => {
                        ends[1] = Some(Linear::of(large).shifted(1 - gap).term())
                    }
                    // What is left of the range of a variable that has been given a value.
                    Some(_) if !open.binds(guard) => {}
                    _ => rest.guards.push(guard.clone()),
                }
            }
            for body in open.body.conjuncts().iter().chain([&open.body]).unique() {
                rest.body = body.clone();
                let predicate = rest.term();
                let source = Source { cost: cost + position as u32, ends: ends.clone(), may_fail: cost < 12 };
                self.add(replaced(&predicate, &own, &self.index), source);
                // An inner loop works on one value of the outer variable.
                for counter in
                    self.site.words.counters.iter().filter(|_| predicate.contains(Contains::Binder) && cost < 10)
                {
                    let round = replaced(&predicate, &own, counter);
                    let inner = parts(&round, is_quantifier);
                    inner
                        .iter()
                        .for_each(|inner| self.specified(inner, cost + 1 + u32::from(self.site.changes(counter))));
                }
            }
        }
    }

    /// The formula with the index in the place of each thing that it might stand for.
    fn generalised(&mut self, formula: &Term, equations: &[Linear], cost: u32) {
        let site = self.site;
        let is_moving = |part: &Term| {
            is_variable(part) && part.sort() == Sort::Int && (site.words.counters.contains(part) || !site.covers(part))
        };
        let moving = parts(formula, is_moving);
        let positions = indices(formula).into_iter().filter(|position| has_part(position, is_moving));
        let others =
            moving.iter().filter(|variable| !site.covers(variable) || !site.words.strides(variable).is_empty());
        for subject in positions.chain(others.cloned()).unique().collect_vec() {
            let general = replaced(formula, &subject, &self.index);
            let cost =
                cost + u32::from(!is_variable(&subject)) + u32::from(site.covers(&subject) && !site.changes(&subject));
            // Two counters may move together.
            for (other, equation) in moving.iter().filter(|other| **other != subject).cartesian_product(equations) {
                if let Some(value) = equation.solved_for(other).filter(|value| value.factor(&subject) != 0) {
                    let value = Linear::of(&replaced(&value.term(), &subject, &self.index)).term();
                    self.add(simplified(&replaced(&general, other, &value)), Source { cost, ..Source::default() });
                }
            }
            let may_fail = site.breadth > Breadth::Plain && cost <= 11;
            self.add(general, Source { cost, may_fail, ..Source::default() });
        }
    }

    fn tested(&mut self, equations: &[Linear]) {
        let site = self.site;
        let is_per_index = |formula: &Term| {
            !indices(formula).is_empty()
                || has_part(formula, |part| matches!(part.op(), Op::Remainder | Op::Multiply | Op::Apply(_)))
        };
        let claims = site.words.claims.iter().filter(|claim| {
            !claim.contains(Contains::Binder)
                && (site.hole.is_assumed || !is_limit(claim))
                && !indices(claim).is_empty()
        });
        for condition in site.words.conditions.iter().chain(claims).filter(|condition| is_per_index(condition)) {
            let whole = Term::and(condition.conjuncts().iter().filter(|conjunct| is_per_index(conjunct)).cloned());
            let whole = site.words.conditions.contains(condition).then_some(whole);
            for atom in atoms(condition).into_iter().filter(is_per_index).chain(whole).unique() {
                let mut variants = vec![(atom.not(), 10), (atom.clone(), 11)];
                if let Some((small, large, gap)) = ordering(&atom) {
                    let op = if gap == 1 { Op::LessEqual } else { Op::Less };
                    variants.extend([(small.binary(op.clone(), large), 12), (small.binary(op, large).not(), 12)]);
                }
                for (variant, cost) in variants {
                    self.generalised(&variant, equations, cost);
                    if site.breadth > Breadth::Plain {
                        self.generalised(&site.hole.scope.in_old_heap(&variant), equations, cost + 4);
                    }
                }
                self.ordered(&atom);
            }
        }
        // The greatest so far, where a call or a conditional picks it.
        for (target, value) in
            site.words.assignments.iter().filter(|(target, _)| is_variable(target) && target.sort() == Sort::Int)
        {
            for cell in parts(value, |part| part.sort() == Sort::Int && is_element(part))
                .iter()
                .filter(|_| site.changes(target))
            {
                self.generalised(&cell.binary(Op::LessEqual, target), equations, 13);
                self.generalised(&target.binary(Op::LessEqual, cell), equations, 13);
            }
        }
    }

    /// Code that compares the elements of an array that it writes may be sorting it.
    fn ordered(&mut self, comparison: &Term) {
        let Some((small, large, _)) = ordering(comparison) else { return };
        let Some(cell) =
            [small, large].into_iter().find(|side| is_element(side) && self.site.changes(&at(side, &Term::integer(0))))
        else {
            return;
        };
        let [first, second] = ["p", "q"].map(|name| Symbol::simple(name, Role::Temporary, Sort::Int));
        let (p, q, length) =
            (Term::variable(&first), Term::variable(&second), self.site.version.definitions.length(cell.arg(1)));
        for op in [Op::LessEqual, Op::GreaterEqual] {
            let guards =
                vec![Term::integer(0).binary(Op::LessEqual, &p), p.binary(Op::Less, &q), q.binary(Op::Less, &length)];
            let sorted = Universal {
                variables: vec![first.clone(), second.clone()],
                guards,
                body: at(cell, &p).binary(op, &at(cell, &q)),
            };
            self.specified(&sorted.term(), 8);
        }
    }

    fn stored(&mut self, equations: &[Linear]) {
        let (site, scope) = (self.site, &self.site.hole.scope);
        for store in site.words.stores.iter().filter(|store| is_element(&store.cell)) {
            let (cell, value) = (&store.cell, &store.value);
            for (value, path) in
                [(scope.in_old_heap(value), scope.in_old_heap(&store.path)), (value.clone(), store.path.clone())]
            {
                self.generalised(&cell.equals(&value), equations, 10);
                self.generalised(&path.implies(&cell.equals(&value)), equations, 12);
            }
            // What was tested before it was copied.
            self.generalised(&replaced(&store.path, value, cell), equations, 11);
            let own = at(cell, &self.index);
            let mut facts = vec![(own.equals(&scope.in_old_heap(&own)), 7)];
            // What has been written, beside what may be written next.
            if value.sort() == Sort::Int
                && (site.words.counters.contains(value)
                    || site.words.conditions.iter().any(|condition| mentions(condition, value)))
            {
                facts.extend(
                    [Op::Less, Op::Greater, Op::LessEqual, Op::GreaterEqual].map(|op| (own.binary(op, value), 12)),
                );
            }
            facts.extend(Term::default_value(cell.sort()).map(|blank| (own.equals(&blank), 11)));
            facts.extend((cell.sort() == Sort::Int).then(|| (own.binary(Op::GreaterEqual, &Term::integer(0)), 14)));
            facts.extend((cell.sort() == Sort::Ref).then(|| (own.not_null(), 10)));
            for (fact, cost) in facts {
                self.rows(&fact, cell.arg(1), cost);
                self.add(fact, Source { cost, ..Source::default() });
            }
        }
        // An array that a field holds is forgotten with the field, and any with a call that may write to everything.
        for cell in site.words.terms().flat_map(|term| parts(term, is_element)).unique().collect_vec() {
            let own = at(&scope.in_present(&cell), &self.index);
            if site.changes(&own) {
                self.rows(&own.equals(&scope.in_old_heap(&own)), own.arg(1), 12);
                self.add(own.equals(&scope.in_old_heap(&own)), Source { cost: 12, ..Source::default() });
            }
        }
    }

    /// A fact about the elements of one row of a matrix, for whole rows.
    fn rows(&mut self, fact: &Term, row: &Term, cost: u32) {
        let Some(number) = indices(row).pop().filter(is_variable) else { return };
        let column = Symbol::simple("l", Role::Temporary, Sort::Int);
        let guard = Term::variable(&column).between(&Term::integer(0), &self.site.version.definitions.length(row));
        let body = replaced(fact, &self.index, &Term::variable(&column));
        let whole = Universal { variables: vec![column], guards: guard.conjuncts().to_vec(), body }.term();
        self.add(replaced(&whole, &number, &self.index), Source { cost, ..Source::default() });
    }
}

fn ascending(formula: &Term) -> Term {
    formula.rewrite(|part, _| match (part.op(), part.args()) {
        (Op::Greater, [large, small]) => Some(small.binary(Op::Less, large)),
        (Op::GreaterEqual, [large, small]) => Some(small.binary(Op::LessEqual, large)),
        (Op::Equal, [left, right]) if left.fingerprint() > right.fingerprint() => Some(right.equals(left)),
        _ => None,
    })
}

fn is_element(term: &Term) -> bool {
    *term.op() == Op::Select && !term.arg(2).args().is_empty()
}

/// Another element of the same array.
fn at(element: &Term, index: &Term) -> Term {
    element.arg(0).select(element.arg(1), &index.unary(element.arg(2).op().clone()))
}

/// The positions at which a term reads arrays, sequences and strings.
pub fn indices(term: &Term) -> Vec<Term> {
    let is_read = |part: &Term| match part.op() {
        Op::Apply(symbol) => &*symbol.name == "charAt",
        op => matches!(op, Op::Element(_) | Op::SeqGet),
    };
    parts(term, is_read)
        .iter()
        .filter_map(|read| read.args().last().cloned())
        .filter(|index| index.sort() == Sort::Int)
        .collect()
}
