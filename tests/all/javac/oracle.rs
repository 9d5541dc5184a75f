//! Runs the Java program in tests/javac, which says what javac and the JVM make of a program.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::OnceLock;

pub struct Oracle {
    child: Child,
    answers: BufReader<ChildStdout>,
}

pub struct Fact {
    pub kind: String,
    /// A declaration, or the spans of an expression.
    pub subject: String,
    /// The method or class that it stands in.
    pub owner: String,
    /// Each is right.
    pub answers: Vec<String>,
}

#[derive(Debug)]
pub struct Rejection {
    pub file: usize,
    /// From 1, or 0 if javac crashed or did not end.
    pub line: usize,
    pub code: String,
}

fn exports() -> [String; 5] {
    ["api", "code", "comp", "tree", "util"]
        .map(|name| format!("--add-exports=jdk.compiler/com.sun.tools.javac.{name}=ALL-UNNAMED"))
}

/// The folder of the oracle's classes, which are compiled once for each version of their sources.
fn compiled() -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/javac");
    let mut sources: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    sources.sort();
    let mut hasher = DefaultHasher::new();
    sources.iter().for_each(|path| std::fs::read(path).unwrap().hash(&mut hasher));
    let classes = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("oracle-{:x}", hasher.finish()));
    if !classes.join("complete").exists() {
        let output = Command::new("javac")
            .args(["-J-XX:TieredStopAtLevel=1", "-encoding", "UTF-8", "-d"])
            .arg(&classes)
            .args(exports())
            .args(sources)
            .output()
            .expect("this test needs a JDK's `javac` on the PATH");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        std::fs::write(classes.join("complete"), "").unwrap();
    }
    classes
}

impl Oracle {
    pub fn start() -> Oracle {
        Oracle::with_limit(10)
    }

    /// It gives up on a program after so many seconds of processor time.
    pub fn with_limit(seconds: u32) -> Oracle {
        static CLASSES: OnceLock<PathBuf> = OnceLock::new();
        let mut child = Command::new("java")
            .args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m", "-Xmn128m", "-Xss16m", "-cp"])
            .arg(CLASSES.get_or_init(compiled))
            .args(exports())
            .args([format!("-Dlimit={seconds}"), "Oracle".into()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        Oracle { answers: BufReader::new(child.stdout.take().unwrap()), child }
    }

    pub fn ask(&mut self, files: &[String]) -> Result<Vec<Fact>, Vec<Rejection>> {
        let mut request = (files.len() as u32).to_be_bytes().to_vec();
        for text in files {
            request.extend((text.len() as u32).to_be_bytes());
            request.extend(text.bytes());
        }
        self.child.stdin.as_mut().unwrap().write_all(&request).unwrap();
        let (mut facts, mut rejections) = (Vec::new(), Vec::new());
        loop {
            let line = (&mut self.answers).lines().next().unwrap_or_else(|| panic!("the oracle died on {files:#?}"));
            match line.unwrap().split('\t').collect::<Vec<_>>()[..] {
                ["error", file, line, code] => rejections.push(Rejection {
                    file: file.parse().unwrap(),
                    line: line.parse().unwrap(),
                    code: code.trim_start_matches("compiler.err.").into(),
                }),
                [kind, subject, owner, ref answers @ ..] => facts.push(Fact {
                    kind: kind.into(),
                    subject: subject.into(),
                    owner: owner.into(),
                    answers: answers.iter().map(|answer| answer.to_string()).collect(),
                }),
                _ => break,
            }
        }
        if rejections.iter().any(|rejection| rejection.code == "time limit") {
            *self = Oracle::start();
        }
        if rejections.is_empty() { Ok(facts) } else { Err(rejections) }
    }
}

impl Drop for Oracle {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
