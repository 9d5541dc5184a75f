//! The last pass: the checked members become a [`Program`], with what only the whole program can tell.

use super::findings::Findings;
use super::grouping::Grouping;
use super::member::{blank_class, implied_method};
use super::resolution::{Declarations, LambdaTargets, declare_stand_ins};
use super::retention::Members;
use super::*;
use crate::syntax::Span;
use std::rc::Rc;

/// What `printStackTrace` calls, on an exception and on each of its causes.
const DESCRIBING_METHODS: [&str; 5] = ["printStackTrace", "toString", "getMessage", "getLocalizedMessage", "getCause"];

/// No member contains the errors that it finds.
pub fn assemble(
    library: &Program,
    declarations: &Declarations,
    grouping: &Grouping,
    Members { classes, uses }: Members,
    findings: &mut Findings,
) -> Program {
    let mut program = Program { dialect: grouping.dialect, traits: uses.traits, ..library.clone() };
    for (class, methods) in classes {
        program.classes.push(class);
        program.methods.push(methods);
    }
    let known = uses.lambda_targets.iter().map(|(class, span)| (*span, *class)).collect();
    let lambdas = LambdaTargets { known, compares_classes: uses.compares_classes };
    if let Some((declarations, stand_ins)) = declare_stand_ins(declarations, grouping, &lambdas, findings) {
        for (id, unsupported) in stand_ins {
            let span = unsupported.span;
            let class = Class { unsupported: Some(unsupported), ..blank_class(&declarations, id, span) };
            program
                .methods
                .push(class.methods.iter().map(|own| Rc::new(implied_method(&declarations, *own, span))).collect());
            program.classes.push(Rc::new(class));
        }
    }
    for class in &grouping.classes {
        refuse_constructor_cycles(&program, &declarations.of(class.id).constructors, findings);
        refuse_repeated_placeholders(&program, class.id, findings);
    }
    uses.lemma_calls.iter().for_each(|(method, span)| check_lemma(&program, *method, *span, findings));
    heap_free::check(&program, grouping, findings);
    guard_stack_traces(&mut program, declarations, library.classes.len());
    program
}

fn refuse_constructor_cycles(program: &Program, constructors: &[MethodId], findings: &mut Findings) {
    let delegate = |id: &MethodId| match &program[*id].body.as_ref()?.anywhere().first()?.kind {
        StmtKind::Expr(Expr { kind: ExprKind::Call { method, .. }, .. }) => {
            Some(*method).filter(|own| own.class == id.class)
        }
        _ => None,
    };
    // A line of calls that is longer than the list of constructors has come into a cycle.
    let end = |id: &MethodId| std::iter::successors(Some(*id), delegate).nth(constructors.len());
    if let Some(id) = constructors.iter().find_map(end) {
        findings.error(program[id].span, "this constructor calls itself through `this(…)`");
    }
}

fn refuse_repeated_placeholders(program: &Program, class: ClassId, findings: &mut Findings) {
    let mut all: Vec<&Placeholder> = program.placeholders_of(class).map(|(_, placeholder)| placeholder).collect();
    all.sort_by_key(|placeholder| &placeholder.name);
    for pair in all.windows(2).filter(|pair| pair[0].name == pair[1].name) {
        findings.error(pair[1].span, format!("this class already has a placeholder named `{}`", pair[1].name));
    }
}

/// A lemma that threw or ran for ever would cut off a path that the Java code does take.
fn check_lemma(program: &Program, id: MethodId, span: Span, findings: &mut Findings) {
    let declarations = std::iter::once(&id).chain(&program[id].overrides).map(|id| &program[*id]);
    let mut cases = declarations.flat_map(|own| own.cases.iter().map(move |case| (own, case))).peekable();
    let returns = |(method, case): (&Method, &SpecCase)| {
        let names_none = method.throws.is_empty() && case.signals.is_empty() && case.signals_only.is_empty();
        case.diverges.is_empty()
            && (case.behavior == Behavior::Normal || (case.behavior == Behavior::Unstated && names_none))
    };
    if cases.peek().is_none() || !cases.all(returns) {
        let name = &program[id].name;
        findings.error(span, format!("`set` can call `{name}` only if it has a contract by which it always returns"));
    }
}

/// The library's `printStackTrace` does nothing, which is right as long as it runs none of the program's code.
fn guard_stack_traces(program: &mut Program, declarations: &Declarations, library_classes: usize) {
    let throwable = declarations.library["Throwable"];
    let describes_itself = |class: &&Rc<Class>| {
        let is_describing = |own: &MethodId| DESCRIBING_METHODS.contains(&&*program[*own].name);
        class.supertypes.contains(&throwable)
            && (class.unsupported.is_some() || class.methods.iter().any(is_describing))
    };
    let Some(class) = program.classes[library_classes..].iter().find(describes_itself).filter(|_| library_classes > 0)
    else {
        return;
    };
    let kind = StmtKind::Unsupported(format!("`printStackTrace` where `{}` may describe itself", class.name));
    let (id, body) =
        (declarations.declared_methods(throwable, "printStackTrace")[0], vec![Stmt { kind, span: class.span }]);
    let methods = Rc::make_mut(&mut program.methods[throwable.0 as usize]);
    let method = Rc::make_mut(&mut methods[id.index as usize]);
    (method.body, method.provenance) = (Some(body.into()), Default::default());
}
