//! What is proved about casts, targets and enclosing objects, against runs on the JVM.

use super::tally::keep;
use crate::programs::{folder, verify};
use lacuna::workspace::Verdict;
use std::process::Command;

/// Prints the name of each static method without parameters, with its result unless it throws a `ClassCastException`.
const RUNNER: &str = "
    class Runner {
        public static void main(String[] classes) throws Exception {
            for (var method : Class.forName(classes[0]).getDeclaredMethods()) {
                if (method.getParameterCount() > 0) continue;
                try { System.out.println(method.getName() + \" \" + method.invoke(null)); }
                catch (java.lang.reflect.InvocationTargetException thrown) {
                    if (!(thrown.getCause() instanceof ClassCastException)) throw thrown;
                }
            }
        }
    }";

fn output(command: &mut Command) -> String {
    let output = command.output().expect("this test needs a JDK on the PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Each static method without parameters that is proved or refuted must be so just if its run `agrees` with the JML
/// above it.
fn compare(group: &str, class: &str, at_least: usize, agrees: impl Fn(&str, Option<&str>) -> bool) {
    let path = folder(group).into_iter().find(|path| path.file_stem().unwrap() == class).unwrap();
    let text = std::fs::read_to_string(path).unwrap();
    let kept = keep(class, &[text.clone() + RUNNER]);
    output(Command::new("javac").current_dir(&kept).args(["-J-XX:TieredStopAtLevel=1", "File0.java"]));
    let results = output(Command::new("java").current_dir(&kept).args(["-cp", ".", "Runner", class]));
    let mut compared = 0;
    for report in verify(&text).iter().filter(|report| report.verdict != Verdict::Open) {
        let method = report.header.id.strip_prefix(&format!("{class}.")).and_then(|id| id.strip_suffix("()#0"));
        let Some(method) = method else { continue };
        let above = text.split(&format!(" {method}() {{")).next().unwrap();
        let result = results.lines().find_map(|line| line.strip_prefix(&format!("{method} ")));
        let is_true = agrees(above.rsplit("//@").next().unwrap(), result);
        assert_eq!(report.verdict == Verdict::Proved, is_true, "{class}.{method}");
        compared += 1;
    }
    assert!(compared >= at_least, "only {compared} methods of {class} were compared");
}

#[test]
fn a_cast_is_proved_to_fail_or_to_pass_only_where_it_does_on_the_jvm() {
    for class in ["Bridges", "Pollution"] {
        compare("generics", class, 10, |jml, result| jml.contains("exceptional_behavior") == result.is_none());
    }
}

#[test]
fn a_result_is_proved_only_if_the_jvm_gives_it() {
    for (group, class, at_least) in [("java", "Enclosing", 12), ("soundness", "Targets", 5)] {
        compare(group, class, at_least, |jml, result| result.is_some_and(|own| jml.contains(&format!("== {own};"))));
    }
}
