//! Where a piece of code stands, and what is in scope there.

use super::Checker;
use super::tree::*;
use crate::program::findings::{Referent, Remark};
use crate::program::grouping::is_nullable;
use crate::program::resolution::{Constant, Declarations};
use crate::program::{Arithmetic, Moment, TargetId};
use crate::syntax::Locator;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// The kind of JML that an expression stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spec {
    Precondition,
    Postcondition,
    Signals,
    Frame,
    /// An invariant or another clause of a class.
    Class,
    Constraint,
    /// A loop specification or a JML statement.
    Statement,
    ModelBody,
}

impl Spec {
    pub fn description(self) -> &'static str {
        match self {
            Spec::Precondition => "a precondition",
            Spec::Postcondition => "a postcondition",
            Spec::Signals => "a `signals` clause",
            Spec::Frame => "an `assignable` or `accessible` clause",
            Spec::Class => "an invariant or another clause of a class",
            Spec::Constraint => "a `constraint`",
            Spec::Statement => "a method's body",
            Spec::ModelBody => "a model method's body",
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Variable,
    /// A `final` variable that has its value.
    Final,
    /// Visible to JML alone.
    Ghost,
    /// A quantified or `old` variable, which cannot be set.
    Logical,
    /// Bound by `instanceof`. It stays in scope to the end of the block, and may be bound again.
    Pattern,
    LocalClass,
}

pub struct Binding {
    pub name: Rc<str>,
    pub local: LocalId,
    pub role: Role,
    /// A pattern's name was bound again in a scope that has ended, and Java may mean either.
    pub is_doubtful: bool,
    /// The position of the binding of the same name that this one hides.
    hides: Option<usize>,
}

#[derive(Default)]
pub struct Scope {
    pub bindings: Vec<Binding>,
    /// The names among them that are of classes.
    pub local_classes: Vec<Rc<str>>,
    latest: FxHashMap<Rc<str>, usize>,
}

impl Scope {
    pub fn mark(&self) -> usize {
        self.bindings.len()
    }

    pub fn bind(&mut self, name: Rc<str>, local: LocalId, role: Role) {
        self.local_classes.extend(Some(name.clone()).filter(|_| role == Role::LocalClass));
        let hides = self.latest.insert(name.clone(), self.bindings.len());
        self.bindings.push(Binding { name, local, role, is_doubtful: false, hides });
    }

    /// Forgets what was bound since `mark`.
    pub fn leave(&mut self, mark: usize) {
        for binding in self.bindings.split_off(mark).into_iter().rev() {
            self.local_classes.pop_if(|_| binding.role == Role::LocalClass);
            if let Some(hidden) = binding.hides.and_then(|position| self.bindings.get_mut(position)) {
                hidden.is_doubtful |= binding.role == Role::Pattern;
            }
            match binding.hides {
                Some(position) => self.latest.insert(binding.name, position),
                None => self.latest.remove(&binding.name),
            };
        }
    }

    /// The innermost first.
    pub fn named(&self, name: &str) -> impl Iterator<Item = &Binding> {
        let first = self.latest.get(name).map(|position| &self.bindings[*position]);
        std::iter::successors(first, |binding| binding.hides.map(|position| &self.bindings[position]))
    }
}

/// A statement that a `break`, a `continue` or a `yield` may go to.
pub struct Jump {
    pub target: TargetId,
    pub kind: JumpKind,
}

pub enum JumpKind {
    /// With the variable that `\count` reads, once there is one.
    Loop(Option<LocalId>),
    Switch,
    /// With whether it labels a loop.
    Label(Rc<str>, bool),
    /// With the variable for its value, the type wanted of it, and the types yielded so far.
    SwitchExpression(LocalId, Option<Ty>, Vec<Ty>),
}

pub struct Context<'a> {
    pub at: Locator<'a>,
    pub class: ClassId,
    /// `None` in an initialiser and in a clause of a class.
    pub method: Option<MethodId>,
    /// Why there is no `this` here, as in "in a static method".
    pub no_this: Option<&'static str>,
    /// In a constructor of an inner class, the parameter for the enclosing object.
    pub enclosing: Option<LocalId>,
    /// `None` in Java code.
    pub spec: Option<Spec>,
    /// In a constructor or an initialiser, where a blank final field gets its value.
    pub is_initialising: bool,
    pub nullable_by_default: bool,
    /// Inside `\java_math` or its kin.
    pub arithmetic: Option<Arithmetic>,
    /// The `T` of each variable that is a `\seq<T>`.
    pub element_classes: FxHashMap<LocalId, Ty>,
    pub locals: Vec<Local>,
    pub local_constants: FxHashMap<LocalId, Constant>,
    /// The `final` locals that may be constants whose value we cannot compute.
    pub opaque_constants: FxHashSet<LocalId>,
    /// The `final` locals that are declared without a value.
    pub blank_finals: FxHashSet<LocalId>,
    /// The locals and parameters that are declared `non_null`.
    pub non_null_locals: FxHashSet<LocalId>,
    /// The keyword of each loop's `decreases`, with its place.
    pub variants: Vec<(Rc<str>, Span)>,
    /// The ghost locals that are declared `final`.
    pub final_ghosts: FxHashSet<LocalId>,
    /// What each variable of a `\let` stands for.
    pub abbreviations: FxHashMap<LocalId, Expr>,
    /// How many locals were declared outside the innermost `\old`.
    pub outside_old: usize,
    /// Within `\before` or an `\old` with a label, how many locals have their earlier values.
    pub old_locals: u32,
    pub scope: Scope,
    pub jumps: Vec<Jump>,
    /// The labels that `\old` may name here, the latest last, and the innermost block and loop under JML's own names.
    pub moments: Vec<(Rc<str>, Moment)>,
    /// What is being checked is an `invariant_free` or an `axiom`.
    pub in_free_invariant: bool,
    /// What is being checked is the `returns` of a block.
    pub in_returns: bool,
    /// What is being checked is a clause's condition, to whose end a pattern's variable is in scope.
    pub in_condition: bool,
    targets: u32,
}

impl<'a> Context<'a> {
    pub fn new(declared: &Declarations, class: ClassId, at: Locator<'a>) -> Self {
        Context {
            at,
            class,
            method: None,
            no_this: None,
            enclosing: None,
            spec: None,
            is_initialising: false,
            nullable_by_default: declared[class].nullable_by_default,
            arithmetic: None,
            element_classes: FxHashMap::default(),
            locals: Vec::new(),
            local_constants: FxHashMap::default(),
            opaque_constants: FxHashSet::default(),
            blank_finals: FxHashSet::default(),
            non_null_locals: FxHashSet::default(),
            variants: Vec::new(),
            final_ghosts: FxHashSet::default(),
            abbreviations: FxHashMap::default(),
            outside_old: 0,
            old_locals: 0,
            scope: Scope::default(),
            jumps: Vec::new(),
            moments: Vec::new(),
            in_free_invariant: false,
            in_returns: false,
            in_condition: false,
            targets: 0,
        }
    }

    pub fn open_jump(&mut self, kind: JumpKind) -> TargetId {
        let target = self.new_target();
        self.jumps.push(Jump { target, kind });
        target
    }

    pub fn new_target(&mut self) -> TargetId {
        self.targets += 1;
        TargetId(self.targets - 1)
    }

    /// Gives a name to the state in which this statement starts.
    pub fn name_moment(&mut self, name: &str, target: TargetId) {
        self.moments.push((name.into(), Moment { target, locals: self.locals.len() as u32 }));
    }

    pub fn new_local(&mut self, name: &str, ty: Ty, span: Span) -> LocalId {
        self.locals.push(Local { name: name.into(), ty, nullable: true, span });
        LocalId(self.locals.len() as u32 - 1)
    }

    pub fn read(&self, local: LocalId, span: Span) -> Expr {
        sealed(ExprKind::Local(local), self.locals[local.0 as usize].ty.clone(), span)
    }

    /// Evaluates `value` once, into a new variable.
    pub fn hold(&mut self, name: &str, value: Expr, stmts: &mut Vec<Stmt>) -> LocalId {
        let span = value.span;
        let local = self.new_local(name, if value.ty == Ty::Null { OBJECT } else { value.ty.clone() }, span);
        stmts.push(Stmt { kind: StmtKind::Declare { local, init: Some(value), ghost: false }, span });
        local
    }

    pub fn is_nullable(&self, modifiers: &[ast::Modifier]) -> bool {
        is_nullable(modifiers, self.nullable_by_default)
    }
}

impl<'a> Checker<'a> {
    /// Starts afresh in a class's body.
    pub fn enter(&mut self, class: ClassId, at: Locator<'a>) {
        self.cx = Context::new(self.declared, class, at);
    }

    /// Runs `check` on JML of the given kind.
    pub fn in_spec<T>(&mut self, spec: Spec, check: impl FnOnce(&mut Self) -> T) -> T {
        let outside = self.cx.spec.replace(spec);
        let result = check(self);
        self.cx.spec = outside;
        result
    }

    /// Runs `check` on code whose patterns bind nothing outside it.
    pub fn in_scope<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.cx.scope.mark();
        let result = check(self);
        self.cx.scope.leave(mark);
        result
    }

    pub fn declare(&mut self, name: &ast::Name, ty: Ty, role: Role) -> LocalId {
        let span = self.span(name.range);
        let may_hide = |earlier: Role| role == Role::Logical || matches!(earlier, Role::Pattern | Role::LocalClass);
        if role != Role::LocalClass && self.cx.scope.named(&name.text).next().is_some_and(|other| !may_hide(other.role))
        {
            self.error(span, format!("there is already a variable named `{}` here", name.text));
        }
        let is_of_code = |other: &Binding| matches!(other.role, Role::Variable | Role::Final);
        if role == Role::Logical && self.cx.scope.named(&name.text).next().is_some_and(is_of_code) {
            self.findings.remark(span, Remark::Hides(name.text.clone()));
        }
        self.cx.locals.push(Local { name: name.text.clone(), ty, nullable: true, span });
        let local = LocalId(self.cx.locals.len() as u32 - 1);
        self.findings.mention(span, || Referent::Local(self.cx.locals[local.0 as usize].clone()));
        self.cx.scope.bind(name.text.clone(), local, role);
        local
    }

    /// The current class, then those around it.
    pub fn enclosing(&self) -> impl Iterator<Item = ClassId> + use<'a> {
        let declared = self.declared;
        declared.outwards(self.cx.class)
    }
}
