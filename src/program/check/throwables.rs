//! Where the JDK's exceptions call a program's own code, or may stand above its classes.

use super::members::Members;
use super::*;

/// What `printStackTrace` calls, on an exception and on each of its causes.
const DESCRIBING_METHODS: [&str; 5] = ["printStackTrace", "toString", "getMessage", "getLocalizedMessage", "getCause"];

impl<'a> Checker<'a> {
    fn is_throwable(&self, class: ClassId) -> bool {
        self.program[class].supertypes.contains(&self.library["Throwable"])
    }

    fn throwables(&self) -> impl Iterator<Item = ClassId> {
        (0..self.program.classes.len() as u32).map(ClassId).filter(|class| self.is_throwable(*class))
    }

    /// The constructor of `Throwable` calls `fillInStackTrace`, which is harmless only if it does nothing.
    pub(super) fn stack_trace_override(&mut self, members: &Members<'a>) -> Option<Stmt> {
        let mut methods = members.methods.iter().map(|source| source.declaration);
        let own = methods.find(|own| &*own.node.name.text == "fillInStackTrace" && own.node.parameters.is_empty())?;
        let is_idle = own.node.body.as_ref().is_some_and(|body| {
            matches!(&body.stmts[..], [ast::Stmt { kind: ast::StmtKind::Return(Some(value)), .. }]
                if matches!(value.kind, ast::ExprKind::This | ast::ExprKind::Null))
        });
        let span = own.at.span(own.node.name.range);
        (!is_idle && self.is_throwable(members.class))
            .then(|| Stmt { kind: self.unsupported_statement("an override of `fillInStackTrace`", span), span })
    }

    /// The library's `printStackTrace` does nothing, which is right as long as it runs none of the program's code.
    pub(super) fn guard_stack_traces(&mut self) {
        let describes_itself = |class: &ClassId| {
            let methods = &self.facts(*class).methods;
            self.program[*class].unsupported.is_some()
                || DESCRIBING_METHODS.iter().any(|name| methods.contains_key(*name))
        };
        let Some(class) = self.throwables().filter(|class| !self.program.is_library(*class)).find(describes_itself)
        else {
            return;
        };
        let Class { name, span, .. } = &self.program[class];
        let kind = StmtKind::Unsupported(format!("`printStackTrace` where `{name}` may describe itself"));
        let body = Some(vec![Stmt { kind, span: *span }]);
        self.method_mut(self.facts(self.library["Throwable"]).methods["printStackTrace"][0]).body = body;
    }

    /// A superclass that is not loaded may extend any of the library's exceptions, so the class gets a variant for each.
    pub(super) fn declare_throwable_variants(&mut self, class: ClassId) {
        if !self.facts(class).may_be_throwable {
            return;
        }
        let Class { key, span, .. } = self.program[class].clone();
        let exceptions: Vec<ClassId> = self.throwables().filter(|class| self.program.is_library(*class)).collect();
        for exception in exceptions {
            let name = format!("{key}${}", self.program[exception].name).into();
            let facts = ClassFacts { package: self.facts(class).package.clone(), ..ClassFacts::default() };
            let id = self.add_class(name, ClassKind::Concrete, span, facts);
            let unsupported = Unsupported { what: format!("the superclass of `{key}`"), span };
            if self.inherit(id, &[class, exception]) {
                let throwable = self.library["Throwable"];
                self.override_unseen(id, &unsupported, |method| method.class == throwable);
            }
            self.class_mut(id).unsupported = Some(unsupported);
        }
    }
}
