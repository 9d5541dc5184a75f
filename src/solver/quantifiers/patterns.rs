//! What to look for among the ground terms to find values for a quantifier's variables.

use crate::logic::{Op, Sort, Term, fingerprint};
use crate::solver::arithmetic::{Linear, Number, is_linear};
use itertools::Itertools;
use rustc_hash::FxHashSet;

/// The most variables that one instance binds. The rest are left to the instance.
const VARIABLES: usize = 16;
/// Patterns are not followed below this depth.
const DEPTH: u32 = 12;
/// The most patterns, and the most limits, that a quantifier has.
const PATTERNS: usize = 64;

/// A set of de Bruijn indices. The last bit stands for all variables of inner binders.
pub type Variables = u32;
pub const INNER: Variables = 1 << 31;

/// A subterm of the body, as if it stood right under the quantifier.
pub struct Shape {
    pub term: Term,
    pub variables: Variables,
    /// The variables that a match gives values to.
    pub binds: Variables,
    pub form: Form,
}

pub enum Form {
    Variable(usize),
    Sum(Vec<(Shape, Number)>, Number),
    /// An `Element` or a `Box`.
    Wrapper(Box<Shape>),
    Application(Vec<Shape>),
    /// It can be evaluated, but not matched.
    Opaque,
}

impl Shape {
    /// The variables that a match gives values to, given those that have one. A sum is solved for one part only.
    pub fn solves(&self, bound: Variables) -> Variables {
        match &self.form {
            Form::Sum(parts, _) => {
                let open = parts.iter().filter(|part| part.0.variables & !bound != 0).exactly_one();
                open.map_or(0, |part| part.0.solves(bound))
            }
            Form::Wrapper(content) => content.solves(bound),
            Form::Application(args) => args.iter().fold(0, |solved, arg| solved | arg.solves(bound)),
            Form::Variable(_) | Form::Opaque => self.binds,
        }
    }
}

pub struct Plan {
    /// By de Bruijn index.
    pub sorts: Vec<Sort>,
    pub body: Term,
    /// The multi-patterns that the formula asks for.
    pub triggers: Vec<Vec<Shape>>,
    /// What an instance costs beyond a generation.
    pub delay: u32,
    pub descends: bool,
    /// The applications that have a variable for an argument, or a sum with it.
    pub patterns: Vec<Shape>,
    /// Shapes with the ground terms at which a comparison or an equation in the body changes its value.
    pub limits: Vec<(Shape, Vec<Term>)>,
}

/// Terms of one family may match one another.
pub fn family(term: &Term) -> u64 {
    match term.op() {
        Op::Select => fingerprint(&(0u64, term.arg(2).op())),
        Op::Member | Op::Agree => LOCATIONS,
        op => fingerprint(op),
    }
}

/// The family of all that speaks of a location whose field need not be written out.
pub const LOCATIONS: u64 = 0;
/// All selects, as locations.
pub const READS: u64 = 1;

/// The arguments that a match looks at, if it does not care about heaps and sets.
pub fn essential(term: &Term) -> &[Term] {
    match term.op() {
        Op::Select | Op::Created => &term.args()[1..],
        Op::Member => &term.args()[..2],
        Op::Agree => &term.args()[2..],
        Op::Fold(..) => &term.args()[..2],
        _ => term.args(),
    }
}

pub fn is_application(term: &Term) -> bool {
    match term.op() {
        Op::Apply(_) => !term.args().is_empty(),
        Op::Select | Op::Created | Op::Member | Op::Agree | Op::InstanceOf(_) | Op::TypeOf | Op::Length { .. } => true,
        Op::Storable | Op::Unbox(_) | Op::SeqGet | Op::SeqLength | Op::WellFormed | Op::Fold(..) => true,
        Op::Divide | Op::Remainder | Op::FloorDivide | Op::BitAnd | Op::Multiply => !is_linear(term),
        _ => false,
    }
}

/// Only a trigger matches these.
pub fn builds_sequence(term: &Term) -> bool {
    matches!((term.op(), term.args()), (Op::SeqConcat | Op::SeqSub, _) | (Op::SeqOf, [_]))
}

impl Plan {
    pub fn new(quantifier: &Term, work: &mut u64) -> Plan {
        let (mut body, mut sorts) = (quantifier, Vec::new());
        while let (Op::Forall(_), Op::Forall(binder)) | (Op::Exists(_), Op::Exists(binder)) =
            (quantifier.op(), body.op())
            && sorts.len() < VARIABLES
        {
            sorts.insert(0, binder.sort);
            body = body.arg(0);
        }
        let (triggers, patterns, limits) = Default::default();
        let mut plan = Plan { sorts, body: body.clone(), triggers, delay: 0, descends: false, patterns, limits };
        while *body.op() == Op::Trigger {
            let trigger = body.args()[1..].iter().map(|pattern| plan.shape(pattern, true, 0, work));
            let trigger: Vec<Shape> = trigger.filter(|shape| matches!(shape.form, Form::Application(_))).collect();
            plan.triggers.extend(Some(trigger).filter(|trigger| !trigger.is_empty()));
            plan.delay +=
                body.args().iter().filter_map(|arg| u8::try_from(arg.as_integer()?).ok()).map(u32::from).sum::<u32>();
            body = body.arg(0);
        }
        plan.search(body, work);
        plan.descends = plan.has_descent();
        plan
    }

    /// Whether it unfolds a function of objects alone into further uses of that, as the invariant of a tree does.
    fn has_descent(&self) -> bool {
        let [[call]] = self.triggers.iter().map(Vec::as_slice).collect_vec()[..] else { return false };
        let mut has_deeper = false;
        self.body.walk(&mut |part| {
            has_deeper |= part.op() == call.term.op() && *part != call.term;
            !has_deeper && part.loose() > 0
        });
        has_deeper && !self.sorts.contains(&Sort::Int)
    }

    fn search(&mut self, body: &Term, work: &mut u64) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![(body, 0)];
        while let Some((term, binders)) = pending.pop() {
            if term.loose() <= binders || !seen.insert((term, binders)) {
                continue;
            }
            *work += 5;
            let deeper = |position| binders + term.op().binder(position).is_some() as u32;
            pending.extend(term.args().iter().enumerate().rev().map(|(position, arg)| (arg, deeper(position))));
            if is_application(term) && self.patterns.len() < PATTERNS {
                let shape = self.shape(&self.hoisted(term, binders), false, 0, work);
                self.patterns.extend(Some(shape).filter(|shape| shape.binds != 0));
            } else if term.sort() == Sort::Bool && self.limits.len() < PATTERNS {
                self.add_limit(term, binders, work);
            }
        }
    }

    fn add_limit(&mut self, term: &Term, binders: u32, work: &mut u64) {
        let gaps: &[i32] = match term.op() {
            Op::Less | Op::GreaterEqual => &[-1, 0],
            Op::LessEqual | Op::Greater => &[0, 1],
            Op::Equal if term.arg(0).sort() != Sort::Bool => &[0],
            _ => return,
        };
        let [left, right] = [0, 1].map(|side| self.hoisted(term.arg(side), binders));
        let (pattern, targets) = match (left.sort(), left.loose(), right.loose()) {
            (Sort::Int, ..) => {
                (Term::raw(Op::Subtract, &[left, right]), gaps.iter().map(|&gap| Term::integer(gap)).collect())
            }
            (_, 0, _) => (right, vec![left]),
            (_, _, 0) => (left, vec![right]),
            _ => return,
        };
        let shape = self.shape(&pattern, false, 1, work);
        self.limits.extend(Some((shape, targets)).filter(|(shape, _)| shape.binds != 0));
    }

    /// Takes a term out from under inner binders. Their variables get indices beyond the quantifier's own.
    fn hoisted(&self, term: &Term, binders: u32) -> Term {
        term.rewrite(|term, own| match term.op() {
            _ if binders == 0 || term.loose() <= own => Some(term.clone()),
            Op::Bound(index, sort) => {
                let moved = if index - own < binders { index + self.sorts.len() as u32 } else { index - binders };
                Some(Term::raw(Op::Bound(moved, *sort), &[]))
            }
            _ => None,
        })
    }

    fn variables(&self, term: &Term, work: &mut u64) -> Variables {
        let (mut variables, mut seen) = (0, FxHashSet::default());
        let mut pending = vec![(term, 0)];
        while let Some((term, binders)) = pending.pop() {
            *work += 1;
            match term.op() {
                _ if term.loose() <= binders || (term.size() > 32 && !seen.insert((term, binders))) => {}
                Op::Bound(index, _) if ((index - binders) as usize) < self.sorts.len() => {
                    variables |= 1 << (index - binders)
                }
                Op::Bound(..) => variables |= INNER,
                op => pending.extend(
                    term.args().iter().enumerate().map(|(at, arg)| (arg, binders + op.binder(at).is_some() as u32)),
                ),
            }
        }
        variables
    }

    /// An `exact` shape has all its arguments, at any depth. Otherwise an inner application is a pattern of its own.
    fn shape(&self, term: &Term, exact: bool, depth: u32, work: &mut u64) -> Shape {
        let variables = self.variables(term, work);
        let inner = |term: &Term, work: &mut u64| self.shape(term, exact, depth + 1, work);
        let form = match term.op() {
            _ if (variables & !INNER == 0 && depth > 0) || depth > DEPTH => Form::Opaque,
            Op::Bound(index, _) => Form::Variable(*index as usize),
            // Indices do not usually overflow.
            Op::Wrap(_) => return inner(term.arg(0), work),
            Op::Element(_) | Op::Box => Form::Wrapper(Box::new(inner(term.arg(0), work))),
            _ if is_linear(term) => {
                let Linear { parts, constant } = Linear::of(term, work);
                Form::Sum(parts.into_iter().map(|(part, factor)| (inner(&part, work), factor)).collect(), constant)
            }
            _ if is_application(term) && (exact || depth == 0) || builds_sequence(term) && exact => {
                let args = if exact && !matches!(term.op(), Op::Fold(..)) { term.args() } else { essential(term) };
                Form::Application(args.iter().map(|arg| inner(arg, work)).collect())
            }
            _ => Form::Opaque,
        };
        let binds = match &form {
            Form::Variable(index) => 1 << index,
            Form::Sum(parts, _) => parts.iter().fold(0, |binds, part| binds | part.0.binds),
            Form::Wrapper(content) => content.binds,
            Form::Application(args) => args.iter().fold(0, |binds, arg| binds | arg.binds),
            Form::Opaque => 0,
        };
        Shape { term: term.clone(), variables, binds, form }
    }
}
