//! A program as plain Java that checks its clauses while it runs. Lacuna has no part in this text.
//!
//! What is checked is the guarantee of docs/trust.md. At each call of a method with a contract: a precondition, and
//! the invariants before and after, the postconditions and the frame. At a call through `super` or `this(…)`: the
//! written precondition. Everywhere: assertions, loop invariants, and that no exception leaves `main`.

use super::program::{Class, Kind, Method, Program, REFUSAL, renamed, replace_calls};
use itertools::Itertools;
use lacuna::workspace::Dialect;

/// With exact arithmetic, which `long` gives for these clauses.
fn expression(clause: &str) -> String {
    let exact = clause.replace(" + ", " + 0L + ").replace(" - ", " + 0L - ").replace(" * ", " * 1L * ");
    let exact = replace_calls(&exact, "invariant_for", |object| format!("{object}.invariant()"));
    renamed(&replace_calls(&exact, "fresh", |object| format!("frame.isFresh({object})")), &[("\\result", "result")])
}

fn check(condition: &str, what: &str) -> String {
    format!("Clauses.check({condition}, \"{what}\");")
}

fn all<'a>(clauses: impl IntoIterator<Item = &'a String>) -> String {
    clauses.into_iter().map(|clause| format!("({})", expression(clause))).chain(["true".into()]).join(" && ")
}

fn statement(text: &str) -> String {
    let text =
        text.replace("super.", "super.direct_").replace("super(", "super(true, ").replace("this(", "this(true, ");
    let Some((before, rest)) = text.split_once("/*@ ") else { return text };
    let (clauses, after) = rest.split_once(" @*/").unwrap();
    let (keyword, clause) = clauses.split_once(';').unwrap().0.split_once(' ').unwrap();
    let holds = format!("Clauses.check({}, \"{keyword}\")", expression(clause));
    match keyword {
        "assert" => format!("{before}{holds};{after}"),
        "loop_invariant" => format!("{before}{}", after.replacen("; ", &format!("; {holds} && "), 1)),
        _ => panic!("{keyword} is not checked"),
    }
}

fn precondition(method: &Method) -> String {
    let objects = method.parameters.iter().filter(|(ty, _)| *ty != "int");
    all(objects.map(|(_, name)| format!("{name} != null")).collect_vec().iter().chain(&method.requires))
}

fn frame(method: &Method) -> String {
    let location = |location: &String| match (location.strip_suffix("[*]"), location.rsplit_once('.')) {
        (Some(array), _) => format!("{array}, \"[]\""),
        (_, Some((object, "*"))) => format!("{object}, \"*\""),
        (_, Some((class, field))) if class.starts_with(char::is_uppercase) => format!("{class}.class, \"{field}\""),
        (_, Some((object, field))) => format!("{object}, \"{field}\""),
        _ => panic!("{location} is no location"),
    };
    let is_everything = method.frame.iter().any(|location| location == "\\everything");
    if is_everything {
        "Clauses.anyFrame()".into()
    } else {
        format!("Clauses.frame({})", method.frame.iter().map(location).join(", "))
    }
}

/// The declaration whose contract a method answers to. No method here has two.
fn contract_of<'a>(program: &'a Program, class: &Class, method: &'a Method) -> Option<&'a Method> {
    let inherited = class.parent.iter().flat_map(|parent| &program.class(parent).methods);
    inherited.filter(|other| other.name == method.name).chain([method]).find(|declared| declared.has_contract)
}

fn constructor(class: &Class, method: &Method) -> String {
    let (name, parameters) = (class.name, method.declared_parameters());
    let arguments: String = method.parameters.iter().map(|(_, name)| format!(", {name}")).collect();
    let mut statements = method.statements().map(|text| statement(&text)).collect_vec();
    let (mut entry, mut exit) = ("true".to_string(), Vec::new());
    if method.has_contract {
        let is_chained = statements.first().is_some_and(|first| first.contains("(true, "));
        statements.insert(is_chained.into(), check(&precondition(method), "precondition"));
        entry = format!("Clauses.enter({})", frame(method));
        exit = vec![
            "Clauses.Frame frame = Clauses.leave(); frame.check();".into(),
            check(&all(&method.ensures), "postcondition"),
        ];
        if !method.is_helper {
            entry += " && Statics.check()";
            exit.push(check("Statics.check() && invariant()", "invariant of a new object"));
        }
    }
    let separator = if parameters.is_empty() { "" } else { ", " };
    format!(
        "{} {{ this({entry}{arguments}); {} }}\n{name}(boolean direct{separator}{parameters}) {{\n{}\n}}",
        method.header(),
        exit.join(" "),
        statements.join("\n")
    )
}

fn method(program: &Program, class: &Class, method: &Method) -> String {
    let (name, parameters, ty) = (&method.name, method.declared_parameters(), method.result_type());
    let call = format!("body_{name}({})", method.parameters.iter().map(|(_, name)| name).join(", "));
    let (keep, give) =
        if method.result.is_some() { (format!("{ty} result = "), "return result;") } else { Default::default() };
    let (mut direct, mut checked) = (String::new(), format!("{keep}{call}; {give}"));
    if let Some(contract) = contract_of(program, class, method) {
        let invariants = match method.kind {
            _ if method.is_helper => String::new(),
            Kind::Static => "Statics.check();".into(),
            _ => check("Statics.check() && invariant()", "invariant"),
        };
        // In this dialect a parameter's invariant is part of the contract.
        let cells = method.parameters.iter().filter(|(ty, _)| *ty == "Cell" && program.dialect == Dialect::OpenJml);
        let others =
            cells.filter(|_| !method.is_helper).map(|(_, name)| check(&format!("{name}.invariant()"), "argument"));
        let invariants: String = others.chain([invariants]).collect();
        let mut olds = Vec::new();
        let mut remember = |value: &str| {
            olds.push(format!("var old{} = {value};", olds.len()));
            format!("old{}", olds.len() - 1)
        };
        let non_null = (ty != "int" && ty != "void").then(|| "\\result != null".to_string());
        let ensures = contract.ensures.iter().map(|clause| replace_calls(clause, "old", &mut remember));
        let returned = check(&all(&non_null.into_iter().chain(ensures).collect_vec()), "postcondition");
        let refuses = contract.refuses.as_deref().map_or("false".into(), expression);
        let thrown = check(&format!("e instanceof {REFUSAL} && ({refuses})"), "exception");
        direct = check(&precondition(contract), "precondition");
        checked = format!(
            "{direct} {invariants} {} Clauses.Frame frame = {};\n\
             try {{ {keep}{call}; {returned} {invariants} frame.check(); {give} }}\n\
             catch (RuntimeException e) {{ {thrown} {invariants} frame.check(); throw e; }}",
            olds.join(" "),
            frame(contract)
        );
    }
    let modifier = if method.kind == Kind::Static { "static " } else { "" };
    format!(
        "{} {{ {checked} }}\n{modifier}{ty} direct_{name}({parameters}) {{ {direct} {keep}{call}; {give} }}\n\
         private {modifier}{ty} body_{name}({parameters}) {{\n{}\n}}",
        method.header(),
        method.statements().map(|text| statement(&text)).join("\n")
    )
}

fn class(program: &Program, class: &Class) -> String {
    let (name, header) = (class.name, program.header(class));
    if class.is_interface {
        return format!("{header} {{ {} }}", class.methods.iter().map(|method| method.header() + ";").join(" "));
    }
    let is_heir = class.parent.is_some_and(|parent| !program.class(parent).is_interface);
    let inherited = is_heir.then(|| "super.invariant()".to_string());
    let implicit = inherited.into_iter().chain(class.non_null.iter().map(|field| format!("{field} != null")));
    let members = class.methods.iter().map(|member| match member.kind {
        Kind::Constructor => constructor(class, member),
        _ => method(program, class, member),
    });
    format!(
        "{header} {{\n{{ Clauses.exists(this); }}\n{}\n\
         static {{ {} Clauses.exists({name}.class); {} }}\n\
         boolean invariant() {{ return {}; }}\nstatic boolean invariantOf{name}() {{ return {}; }}\n{}\n}}",
        class.fields.join("\n"),
        class.static_block.iter().map(|text| statement(text)).join(" "),
        check(&format!("invariantOf{name}()"), "static invariant at first"),
        all(implicit.collect_vec().iter().chain(&class.invariants)),
        all(&class.static_invariants),
        members.format("\n")
    )
}

/// One compilation unit, whose class `Main` has the `main`.
pub fn with_assertions(program: &Program, package: &str) -> String {
    let statics =
        program.classes.iter().filter(|class| !class.static_invariants.is_empty()).map(|Class { name, .. }| {
            check(&format!("!Clauses.isReady({name}.class) || {name}.invariantOf{name}()"), "static invariant")
        });
    format!(
        "package {package};\nimport harness.Clauses;\nimport java.util.*;\n{}\nclass Statics {{ static boolean check() {{ {} return true; }} }}\n{}\n",
        program.values,
        statics.format(" "),
        program.classes.iter().map(|each| class(program, each)).format("\n")
    )
}
