//! Who calls whom: dynamic dispatch, and what a call can lead to.

use super::Translator;
use super::facts::{Set, Table};
use crate::logic::StatementKind;
use crate::program::{ClassId, Clause, Dispatch, Expr, ExprKind, MethodId, Purity, SpecCase, Stmt, StmtKind};
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Edges {
    /// Calls that the code makes when it runs.
    Code,
    /// Also calls in the JML of the method's body and contract.
    Contracts,
    /// Also calls in any invariant or `represents` clause.
    All,
}

/// A method that a call may run, with the run-time classes that lead to it, in order.
pub(super) type Target = (MethodId, Vec<ClassId>);

impl Translator {
    /// The methods that a virtual call on a `class` may run, each with the run-time classes that lead to it. One that
    /// `class` itself would run comes last, since it also serves the types that no class names, such as arrays.
    pub(super) fn targets(&self, class: ClassId, id: MethodId) -> Rc<[Target]> {
        self.targets.get(&(class, id), || {
            let mut targets = IndexMap::<MethodId, Vec<ClassId>, rustc_hash::FxBuildHasher>::default();
            for member in self.members(class).iter() {
                let target =
                    self.program.implementation(*member, id).unwrap_or_else(|| self.redeclaration(*member, id));
                targets.entry(target).or_default().push(*member);
            }
            targets.into_iter().sorted_by_key(|(_, classes)| classes.contains(&class)).collect()
        })
    }

    /// What any call of the method may run, other than through `super`.
    pub(super) fn runners(&self, id: MethodId) -> Vec<Target> {
        let method = &self.program[id];
        match method.is_static || method.is_constructor {
            true => vec![(id, self.members(method.class).to_vec())],
            false => self.targets(method.class, id).to_vec(),
        }
    }

    /// For each method, those that override it, in order.
    pub(super) fn overrider_table(&self) -> Table<'_, MethodId, Vec<MethodId>> {
        self.structure.overrider_table.get_or_init(|| {
            let mut table = FxHashMap::<_, Vec<_>>::default();
            for id in self.classes().flat_map(|class| self.program[class].methods.iter().copied()).sorted() {
                self.program[id].overrides.iter().for_each(|above| table.entry(*above).or_default().push(id));
            }
            table
        })
    }

    /// The most specific declaration of a method that has no body in the class.
    fn redeclaration(&self, class: ClassId, id: MethodId) -> MethodId {
        let all = self.program[class].supertypes.iter().flat_map(|owner| &self.program[*owner].methods).copied();
        let bodiless = all.filter(|own| self.program[*own].is_abstract && self.program[*own].overrides.contains(&id));
        bodiless.max_by_key(|own| self.program[*own].overrides.len()).unwrap_or(id)
    }

    /// The method, and all that may run in its place.
    pub(super) fn family(&self, id: MethodId) -> Vec<MethodId> {
        let method = &self.program[id];
        let mut family = vec![id];
        if !method.is_static && !method.is_constructor {
            family.extend(
                self.targets(method.class, id).iter().map(|(target, _)| *target).filter(|target| *target != id),
            );
        }
        family
    }

    pub(super) fn is_built_in(&self, id: MethodId, class: &str, name: &str) -> bool {
        *self.program[id].name == *name && self.program[id].class == self.program.library_class(class)
    }

    pub(super) fn joins_strings(&self, id: MethodId) -> bool {
        ["concat", "concatenate"].iter().any(|name| self.is_built_in(id, "String", name))
    }

    /// Whether it is a constructor of the library with nothing to do, such as an exception's.
    pub(super) fn does_nothing(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        let passes_on = |statement: &Stmt| match &statement.kind {
            StmtKind::Expr(Expr { kind: ExprKind::Call { method, .. }, .. }) => self.does_nothing(*method),
            _ => false,
        };
        method.is_constructor
            && self.program.is_library(method.class)
            && method.body.as_ref().is_some_and(|body| body.iter().all(passes_on))
    }

    pub(super) fn clause_expr<'a>(&'a self, clause: &'a Clause) -> Option<&'a Expr> {
        match clause {
            Clause::Concrete { expr, .. } => Some(expr),
            Clause::Abstract(id) => self.program[*id].def.as_ref().map(|def| &*def.expr),
        }
    }

    pub(super) fn case_exprs<'a>(&'a self, case: &'a SpecCase) -> impl Iterator<Item = &'a Expr> {
        let clauses = case.requires.iter().chain(&case.ensures).chain(&case.assignable);
        (clauses.filter_map(|clause| self.clause_expr(clause)))
            .chain(case.olds.iter().map(|(_, value)| value))
            .chain(case.signals.iter().map(|signals| &signals.condition))
            .chain(&case.diverges)
            .chain(&case.measured_by)
            .chain(case.free.iter().map(|clause| &clause.expr))
    }

    /// What the expression itself may call, without those inside it.
    pub(super) fn called_by(&self, expr: &Expr) -> Vec<MethodId> {
        match expr.kind {
            // A cast in JML can lead to any body that shares the callee's function.
            ExprKind::Call { method, .. } if self.program[method].is_model => {
                [self.family(self.query_root(method)), self.family(method)].concat()
            }
            ExprKind::Call { method, dispatch: Dispatch::Virtual | Dispatch::Lemma, .. } => self.family(method),
            ExprKind::Call { method, .. } | ExprKind::New { constructor: method, .. } => vec![method],
            _ => Vec::new(),
        }
    }

    pub(super) fn called_by_class_clauses(&self) -> &[MethodId] {
        self.facts
            .called_by_class_clauses
            .get_or_init(|| {
                let mut callees = Vec::new();
                for clause in self.user_classes().flat_map(|class| self.class_exprs(class)) {
                    clause.walk(&mut |expr| callees.extend(self.called_by(expr)));
                }
                callees.into_iter().unique().collect()
            })
            .whole()
    }

    /// The methods whose results a proof may speak of although no run computes them: those that a specification or a
    /// lemma call leads to.
    pub(super) fn run_by_specifications(&self) -> Set<'_, MethodId> {
        self.facts.run_by_specifications.get_or_init(|| {
            let mut pending = self.called_by_class_clauses().to_vec();
            for clause in self.user_classes().flat_map(|class| &self.program[class].accessible) {
                let exprs = clause.measured_by.iter().chain([&clause.locations]);
                exprs.for_each(|clause| clause.walk(&mut |expr| pending.extend(self.called_by(expr))));
            }
            for id in self.user_classes().flat_map(|class| self.code_of(class)) {
                let (method, mut in_code) = (&self.program[id], Vec::new());
                let mut note = |clause: &Expr| clause.walk(&mut |expr| pending.extend(self.called_by(expr)));
                method.cases.iter().flat_map(|case| self.case_exprs(case).chain(&case.accessible)).for_each(&mut note);
                method.loop_defs().for_each(&mut note);
                let mut in_statement = |inner: &Stmt| match &inner.kind {
                    StmtKind::Assert(expr) | StmtKind::Assume(expr) | StmtKind::Set { value: expr, .. } => note(expr),
                    StmtKind::Declare { init: Some(expr), ghost: true, .. } => note(expr),
                    StmtKind::Loop(repeated) => repeated.spec.iter().flat_map(|spec| spec.exprs()).for_each(&mut note),
                    StmtKind::Specified(block) => block.exprs().for_each(&mut note),
                    _ => {}
                };
                let mut in_expr = |expr: &Expr| {
                    if method.is_model || matches!(expr.kind, ExprKind::Call { dispatch: Dispatch::Lemma, .. }) {
                        in_code.extend(self.called_by(expr));
                    }
                };
                method.body.iter().flatten().for_each(|statement| statement.walk(&mut in_statement, &mut in_expr));
                pending.extend(in_code);
            }
            self.with_shared_functions(pending, Edges::Contracts)
        })
    }

    /// These methods and all that they lead to, where a cast in JML can lead to any body that shares a callee's function.
    fn with_shared_functions(&self, mut pending: Vec<MethodId>, edges: Edges) -> FxHashSet<MethodId> {
        let mut found = FxHashSet::default();
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                pending.extend(self.callees(id, edges).iter().chain(&self.family(self.query_root(id))));
            }
        }
        found
    }

    /// Whether the method's contract may depend on its own value, be it through a model field or an invariant.
    pub(super) fn may_speak_of_itself(&self, id: MethodId) -> bool {
        self.with_shared_functions(self.callees(id, Edges::All).to_vec(), Edges::All).contains(&id)
    }

    fn callees(&self, id: MethodId, edges: Edges) -> Rc<[MethodId]> {
        self.edges.get(&(id, edges), || {
            let mut callees = IndexSet::<_, rustc_hash::FxBuildHasher>::default();
            if edges == Edges::All && self.is_users(id) {
                callees.extend(self.called_by_class_clauses());
            }
            let mut visit = |expr: &Expr| callees.extend(self.called_by(expr));
            if edges != Edges::Code {
                let cases = self.case_ids(id).into_iter().map(|case| &self.program[case.method].cases[case.index]);
                cases.flat_map(|case| self.case_exprs(case)).for_each(|expr| expr.walk(&mut visit));
            }
            match (edges == Edges::Code).then(|| self.body(id)).flatten() {
                Some(body) if !self.program[id].is_model => {
                    for statement in &body.statements {
                        statement.walk(&mut |inner| {
                            if let StatementKind::Call(call) = &inner.kind
                                && let Some(callee) = self.methods().get(&call.method)
                            {
                                callees.extend(if call.exact { vec![*callee] } else { self.family(*callee) });
                            }
                        });
                    }
                }
                _ => {
                    self.program[id].loop_defs().for_each(|def| def.walk(&mut visit));
                    self.program[id].body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, &mut visit))
                }
            }
            callees.into_iter().collect()
        })
    }

    /// The method's family, and all that it can lead to; sorted.
    pub(super) fn reachable(&self, id: MethodId, edges: Edges) -> Rc<[MethodId]> {
        self.reachable.get(&(id, edges), || {
            let mut found: IndexSet<MethodId, rustc_hash::FxBuildHasher> = self.family(id).into_iter().collect();
            let mut next = 0;
            while let Some(&method) = found.get_index(next) {
                found.extend(self.callees(method, edges).iter());
                next += 1;
            }
            found.into_iter().sorted().dedup().collect_vec().into()
        })
    }

    /// Whether a call to `from` can lead to `to`, in no or more steps.
    pub(super) fn reaches(&self, from: MethodId, to: MethodId, edges: Edges) -> bool {
        self.reachable(from, edges).binary_search(&to).is_ok()
    }

    /// Whether a call to the method can lead to another.
    pub(super) fn is_recursive(&self, id: MethodId, edges: Edges) -> bool {
        self.family(id)
            .iter()
            .any(|member| self.callees(*member, edges).iter().any(|callee| self.reaches(*callee, id, edges)))
    }

    /// Whether any code that the method can lead to satisfies `test`. `unseen` judges a method whose code is not
    /// all there.
    pub(super) fn any_code(
        &self,
        id: MethodId,
        edges: Edges,
        unseen: impl Fn(MethodId) -> bool,
        test: impl Fn(&Expr) -> bool,
    ) -> bool {
        self.reachable(id, edges).iter().any(|&reached| {
            let Some(body) = &self.program[reached].body else { return self.is_run_unseen(reached) && unseen(reached) };
            let (mut in_statement, mut in_expr) = (false, false);
            // A statement that cannot be translated hides its calls from these edges.
            if let Some(body) = (edges == Edges::Code).then(|| self.body(reached)).flatten() {
                for statement in &body.statements {
                    statement.walk(&mut |inner| in_statement |= matches!(inner.kind, StatementKind::Unsupported(_)));
                }
            }
            for statement in body {
                statement.walk(
                    &mut |inner: &Stmt| {
                        in_statement |=
                            matches!(inner.kind, StmtKind::Unsupported(_) | StmtKind::Try { .. } | StmtKind::Set { .. })
                    },
                    &mut |expr: &Expr| in_expr |= matches!(expr.kind, ExprKind::Unsupported(_)) || test(expr),
                );
            }
            in_statement || in_expr
        })
    }

    /// Whether a method that has no body can be what a call runs: it is native, built in, or not implemented.
    pub(super) fn is_run_unseen(&self, id: MethodId) -> bool {
        let method = &self.program[id];
        method.body.is_none()
            && (method.is_static
                || method.is_constructor
                || self.targets(method.class, id).iter().any(|(target, _)| *target == id))
    }

    /// Whether an obligation checks the modifier. That says nothing of a call that meets no precondition.
    pub(super) fn is_proved_to_be(&self, id: MethodId, purity: Purity) -> bool {
        self.program[id].purity >= purity && !self.case_ids(id).is_empty()
    }

    /// False if the value may depend on more than the heap and the arguments: on code that is not supported, or is not there
    /// and is not pure, or on the identity of a new object, as a hash code does.
    pub(super) fn is_deterministic(&self, id: MethodId) -> bool {
        let reached = self.reachable(id, Edges::Code);
        let is_steady = |other: &MethodId| {
            let is_of_text = self.program.jdk_name(other.class) == Some("String");
            self.program[*other].purity != Purity::Impure
                && (is_of_text || reached.len() == 1 || !self.may_allocate(id))
        };
        reached.iter().filter(|other| self.is_run_unseen(**other)).all(is_steady)
            && !self.orders_by_hash(id)
            && !reached.iter().any(|other| self.is_users(*other) && self.has_unsupported_code(*other))
    }

    fn has_unsupported_code(&self, id: MethodId) -> bool {
        let mut found = false;
        for statement in self.body(id).iter().flat_map(|body| &body.statements) {
            statement.walk(&mut |inner| found |= matches!(inner.kind, StatementKind::Unsupported(_)));
        }
        found
    }

    /// Whether a call may fill a hash table and go over it. The library gives its order in JML, which no run calls.
    fn orders_by_hash(&self, id: MethodId) -> bool {
        let reached = self.reachable(id, Edges::Contracts);
        let has =
            |name: &str| reached.iter().any(|other| !self.is_users(*other) && *self.program[*other].name == *name);
        (has("HashSet") || has("HashMap")) && has("shuffled")
    }

    /// Every expression in the program, with those inside it.
    pub(super) fn walk_all(&self, visit: &mut impl FnMut(&Expr)) {
        for (_, method) in self.program.methods() {
            method.body.iter().flatten().for_each(|statement| statement.walk(&mut |_| {}, visit));
            method
                .cases
                .iter()
                .flat_map(|case| self.case_exprs(case).chain(&case.accessible))
                .chain(method.loop_defs())
                .for_each(|expr| expr.walk(visit));
        }
        for class in self.user_classes() {
            let accessible = self.program[class]
                .accessible
                .iter()
                .flat_map(|clause| clause.measured_by.iter().chain([&clause.locations]));
            self.class_exprs(class).chain(accessible).for_each(|expr| expr.walk(visit));
        }
    }

    /// A class's invariants and `represents` clauses.
    fn class_exprs(&self, class: ClassId) -> impl Iterator<Item = &Expr> {
        let class = &self.program[class];
        let invariants =
            class.invariants.iter().chain(&class.static_invariants).filter_map(|clause| self.clause_expr(clause));
        invariants
            .chain(class.free_invariants.iter().map(|clause| &clause.expr))
            .chain(class.represents.iter().map(|represents| &represents.expr))
            .chain(class.guards.iter().map(|guard| &guard.condition))
    }

    /// False only if the method surely writes to no field or array. [`Edges::Code`] is the most exact, but translates
    /// bodies, and so cannot be used while one is being translated.
    pub(super) fn may_write(&self, id: MethodId, edges: Edges) -> bool {
        let is_impure = |unseen: MethodId| self.program[unseen].purity == Purity::Impure;
        self.any_code(id, edges, is_impure, |expr| match &expr.kind {
            ExprKind::Assign { target, .. } | ExprKind::Step { target, .. } => {
                !matches!(target.kind, ExprKind::Local(_))
            }
            _ => false,
        })
    }

    /// False only if a normal run of the method surely creates no object.
    pub(super) fn may_allocate(&self, id: MethodId) -> bool {
        let is_loose = |method: MethodId| self.program[method].purity != Purity::Strict;
        self.any_code(id, Edges::Code, is_loose, |expr| {
            matches!(expr.kind, ExprKind::New { .. } | ExprKind::NewArray(_) | ExprKind::ArrayLiteral(_))
        })
    }
}
