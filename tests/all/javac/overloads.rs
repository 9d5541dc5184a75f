//! The library has only some of the JDK's overloads. A call that means one of the others must not pass for one that it has.

use super::draft::{self, Line, block, line};
use super::files_in;
use super::oracle::Oracle;
use super::tally::Tally;
use itertools::Itertools;
use lacuna::program::{ClassId, Loader, Method, Program, Type};
use lacuna::syntax::SourceFile;

const IMPORTS: &str = "import java.util.*; import java.io.*;";
const PARAMETERS: &str = "byte b, short s, char c, int i, long l, float f, double d, boolean z, String text, Object o, \
    char[] cs, int[] is, long[] ls, String[] texts, Integer n, Character ch, StringBuilder builder, List<String> list";

/// With every shelf, since the program names each class that the library's sources declare.
fn library() -> Program {
    let sources = files_in("src/program").into_iter().map(|(_, text)| text).join("\n");
    let words = sources.split(|c: char| !c.is_alphanumeric()).tuple_windows();
    let names = words.filter(|(word, _)| matches!(*word, "class" | "interface")).map(|(_, name)| name);
    let names = names.filter(|name| name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase));
    let uses = names.unique().map(|name| format!("{{ {name} one; }}")).join(" ");
    let text = format!("{IMPORTS} class All {{ void all() {{ {uses} }} }}");
    Loader::default().load(&[SourceFile { name: "All.java".into(), text: text.into() }]).program.unwrap()
}

fn type_name(program: &Program, ty: &Type) -> String {
    match ty {
        Type::Class(class) => program[*class].full_name.to_string(),
        _ => program.type_name(ty),
    }
}

/// With each parameter in turn given a value of each type.
fn calls(program: &Program, class: ClassId, method: &Method) -> Vec<String> {
    let owner = &program[class].full_name;
    let callee = match () {
        _ if method.is_constructor => format!("new {owner}"),
        _ if &*program[class].name == "PrintStream" => format!("System.out.{}", method.name),
        _ if method.is_static => format!("{owner}.{}", method.name),
        _ => format!("(({owner}) o).{}", method.name),
    };
    let plain = method.locals[..method.arity].iter().map(|own| format!("({}) o", type_name(program, &own.ty)));
    let plain = plain.collect_vec();
    let values = PARAMETERS.split(", ").filter_map(|parameter| parameter.rsplit(' ').next());
    let each = (0..method.arity).cartesian_product(values.chain(["null", "any()"])).map(|(varied, value)| {
        let mut args = plain.iter().enumerate().map(|(position, own)| if position == varied { value } else { own });
        format!("{callee}({});", args.join(", "))
    });
    each.collect()
}

#[test]
fn a_call_of_the_library_means_the_overload_that_it_does_in_the_jdk() {
    let (program, mut oracle, mut tally) = (library(), Oracle::with_limit(60), Tally::default());
    for (id, class) in program.classes().filter(|(id, _)| program.is_library(*id)) {
        let methods = class.methods.iter().map(|method| &program[*method]);
        let methods = methods.filter(|own| !own.is_private && !own.is_model && own.span != class.span);
        let lines = methods.flat_map(|method| calls(&program, id, method)).unique().map(|call| line([call]));
        let lines: Vec<Line> = lines.collect();
        if !lines.is_empty() {
            let members = vec![line(["abstract <T> T any();".into()]), block([format!("void m({PARAMETERS})")], lines)];
            let file = vec![line([IMPORTS.into()]), block(["abstract class Calls".into()], members)];
            let compiled = draft::compile(vec![file], &mut oracle).unwrap();
            tally.compare(&format!("calls of {}", class.name), &compiled.files, &compiled.facts);
        }
    }
    tally.conclude();
    assert_eq!(tally.errors.total(), 0, "valid Java gets an error");
    assert!(tally.facts["call"][0] > 1000, "too few calls agree");
}
