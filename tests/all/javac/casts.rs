//! What is proved about the casts of erasure and of bridges, against runs on the JVM.

use super::tally::keep;
use crate::programs::{folder, verify};
use lacuna::workspace::Verdict;
use std::process::Command;

/// Prints the name of each static method without parameters that throws a `ClassCastException`.
const RUNNER: &str = "
    class Runner {
        public static void main(String[] classes) throws Exception {
            for (var method : Class.forName(classes[0]).getDeclaredMethods()) {
                if (method.getParameterCount() > 0) continue;
                try { method.invoke(null); } catch (java.lang.reflect.InvocationTargetException thrown) {
                    if (!(thrown.getCause() instanceof ClassCastException)) throw thrown;
                    System.out.println(method.getName());
                }
            }
        }
    }";

fn output(command: &mut Command) -> String {
    let output = command.output().expect("this test needs a JDK on the PATH");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_cast_is_proved_to_fail_or_to_pass_only_where_it_does_on_the_jvm() {
    for class in ["Bridges", "Pollution"] {
        let path = folder("generics").into_iter().find(|path| path.file_stem().unwrap() == class).unwrap();
        let text = std::fs::read_to_string(path).unwrap();
        let kept = keep(class, &[text.clone() + RUNNER]);
        output(Command::new("javac").current_dir(&kept).args(["-J-XX:TieredStopAtLevel=1", "File0.java"]));
        let throwing = output(Command::new("java").current_dir(&kept).args(["-cp", ".", "Runner", class]));
        let mut compared = 0;
        for report in verify(&text).iter().filter(|report| report.verdict != Verdict::Open) {
            let method = report.header.id.strip_prefix(&format!("{class}.")).and_then(|id| id.strip_suffix("()#0"));
            let Some(method) = method else { continue };
            let above = text.split(&format!(" {method}() {{")).next().unwrap();
            let is_said_to_throw = above.rsplit("//@").next().unwrap().contains("exceptional_behavior");
            let is_true = is_said_to_throw == throwing.lines().any(|line| line == method);
            assert_eq!(report.verdict == Verdict::Proved, is_true, "{class}.{method}");
            compared += 1;
        }
        assert!(compared >= 10, "only {compared} methods of {class} were compared");
    }
}
