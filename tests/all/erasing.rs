//! Java's meaning does not depend on its JML: with the annotations blanked, the front end must resolve the same.
//!
//! An error or a refusal in the annotated program passes. `LACUNA_PROGRAMS` and `LACUNA_SEED` are as for the comparison
//! with javac.

use crate::javac::reading::{Place, Reading, read};
use crate::javac::tally::{Counts, keep, show, with_lines};
use crate::javac::{files_in, generate, written};
use fastrand::Rng;
use itertools::Itertools;

/// Annotated versions of each generated program. One error hides all else, so each has few annotations.
const VERSIONS: usize = 16;

#[rustfmt::skip]
const MODIFIERS: &[&str] = &[
    "final", "static", "abstract", "private", "public", "protected", "default", "instance", "pure", "helper",
    "nullable", "non_null", "spec_public", "ghost", "model",
];
#[rustfmt::skip]
const MEMBERS: &[&str] = &[
    "ghost int x;", "ghost Object y;", "static ghost int z;", "ghost static final int X = 5;", "model int w;",
    "public model long X;", "ghost int p;", "static ghost int A;", "model int f(int a);", "model int g(Object a);",
    "model static int h(String a) { return 0; }", "model int k();", "public model int f(long a, Object b);",
    "model class A { }", "model static class N { }", "invariant true;", "requires true;", "static invariant true;",
];
#[rustfmt::skip]
const STATEMENTS: &[&str] = &[
    "assert true;", "assume true;", "ghost int x = 0;", "ghost long y = 0;", "final ghost int X = 1;",
    "ghost int A = 0;", "ghost Object p = null;", "loop_invariant true;", "unreachable;",
];
#[rustfmt::skip]
const IMPORTS: &[&str] = &[
    "model import p.A;", "model import q.B;", "model import p.*;", "model import q.*;", "model import static p.A.*;",
    "model import static q.C.*;", "model import java.util.*;", "import p.r.*;", "model import java.sql.Date;",
];

/// The text with each comment blanked, but for its line breaks.
pub fn erased(text: &str) -> String {
    let (mut rest, mut out) = (text, String::new());
    while let Some(first) = rest.chars().next() {
        let up_to = |end: &str, from: usize| rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len());
        let length = match first {
            '/' if rest.starts_with("//") => up_to("\n", 2),
            '/' if rest.starts_with("/*") => up_to("*/", 2),
            '"' if rest.starts_with("\"\"\"") => up_to("\"\"\"", 3),
            '"' | '\'' => {
                let mut is_escaped = true;
                let is_end = |c: char| {
                    let was_escaped = is_escaped;
                    is_escaped = !was_escaped && c == '\\';
                    !was_escaped && c == first
                };
                rest.find(is_end).map_or(rest.len(), |at| at + 1)
            }
            _ => first.len_utf8(),
        };
        let (piece, after) = rest.split_at(length);
        match first == '/' && length > 1 {
            true => out.extend(piece.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' })),
            false => out += piece,
        }
        rest = after;
    }
    out
}

/// Puts an annotation between two tokens: mostly where its kind belongs or nearly does, and sometimes anywhere.
fn sprinkle(text: &mut String, rng: &mut Rng) {
    let plain = erased(text);
    let gaps = plain.match_indices([' ', '(', '\n']).map(|(at, _)| at + 1).filter(|at| {
        // Not inside an earlier annotation, or in an indent.
        plain.as_bytes()[at - 1] == text.as_bytes()[at - 1] && !plain[*at..].starts_with([' ', '\n'])
    });
    let after = |at: usize, ends: &[&str]| ends.iter().any(|end| plain[..at].trim_end().ends_with(end));
    let line = |at: usize| &plain[plain[..at].rfind('\n').map_or(0, |start| start + 1)..];
    let is_first = |at: usize| line(at).trim_start().len() == plain.len() - at;
    let depth = |at: usize| line(at).bytes().take_while(|byte| *byte == b' ').count() / 4;
    let words = ["static", "final", "public", "private", "protected", "abstract", "default"];
    let (pool, fits): (_, &dyn Fn(usize) -> bool) = match rng.u8(..14) {
        0 => (IMPORTS, &|at| line(at).starts_with("import") && is_first(at)),
        1..3 => (MODIFIERS, &|at| is_first(at) || after(at, &words)),
        3 => (MODIFIERS, &|at| after(at, &["String", "int", "for ("]) && plain[at..].starts_with(char::is_alphabetic)),
        4 | 5 => (MEMBERS, &|at| depth(at) == 1 && is_first(at)),
        6 | 7 => (MEMBERS, &|at| after(at, &words)),
        8 => (STATEMENTS, &|at| depth(at) == 2 && is_first(at)),
        9 | 10 => (STATEMENTS, &|at| {
            after(at, &["else", ":", "->"]) || (after(at, &[")"]) && plain[at..].starts_with(char::is_alphabetic))
        }),
        11 | 12 => {
            (&["final"], &|at| is_first(at) && ["String v", "int v"].iter().any(|start| plain[at..].starts_with(start)))
        }
        _ => (rng.choice([MODIFIERS, MEMBERS, STATEMENTS]).unwrap(), &|_| true),
    };
    if let Some(at) = rng.choice(gaps.filter(|at| fits(*at)).collect_vec()) {
        let jml = rng.choice(pool).unwrap();
        text.insert_str(at, &if rng.bool() { format!("/*@ {jml} @*/ ") } else { format!("//@ {jml}\n") });
    }
}

#[derive(Default)]
struct Differences {
    compared: usize,
    errors: Counts,
    reports: Vec<String>,
}

fn first_difference(files: &[String], blank: &[String], annotated: &Reading, plain: &Reading) -> Option<String> {
    for (key @ (kind, subject), claim) in plain.claims.iter().filter(|(_, claim)| claim.refusal.is_none()) {
        let other = annotated.claims.get(key);
        let is_excused = other.map_or(!annotated.refused_declarations.is_empty(), |other| other.refusal.is_some());
        if !is_excused && other != Some(claim) {
            let answer = other.map_or("nothing", |other| &other.answer);
            return Some(with_lines(
                files,
                &format!("{kind} of {subject}: {answer}, but {} without JML", claim.answer),
            ));
        }
    }
    if let Some((kind, subject)) = annotated.claims.keys().find(|key| !plain.claims.contains_key(*key)) {
        return Some(with_lines(files, &format!("{kind} of {subject}, which only JML declares")));
    }
    let is_java = |(file, start, _): &&Place| blank[*file].as_bytes()[*start] != b' ';
    let places = plain.nodes.keys().merge(annotated.nodes.keys()).dedup().filter(is_java);
    // A loop over a collection adds to its specification, if it has one, at the collection's place.
    let is_traversed = |place: &Place| {
        let mut variables = plain.nodes.get(place).into_iter().flatten().flat_map(|node| &node.variable);
        variables.any(|name| name.starts_with("\\collection@"))
    };
    places.copied().filter(|place| !is_traversed(place)).find_map(|place| {
        let sides = [annotated, plain];
        let [with, without] = sides.map(|reading| (reading.nodes.get(&place), reading.nesting.get(&place)));
        // Code is missing where a whole body is refused.
        let is_refused = |reading: &Reading| {
            reading.refusal_around(place).is_some()
                || (!reading.nodes.contains_key(&place)
                    && sides.iter().map(|one| &one.refused_code).tuple_windows().any(|(a, b)| a != b))
        };
        (with != without && !sides.into_iter().any(is_refused)).then(|| {
            with_lines(files, &format!("{with:?}\n  but without JML {without:?}")) + "\n  at " + &show(blank, place)
        })
    })
}

impl Differences {
    fn compare(&mut self, name: &str, files: &[String]) {
        let blank = files.iter().map(|text| erased(text)).collect_vec();
        let annotated = match read(files) {
            Ok(reading) => reading,
            Err((_, message)) => return self.errors.add(&message, name),
        };
        self.compared += 1;
        let difference = match read(&blank) {
            Ok(plain) => first_difference(files, &blank, &annotated, &plain),
            Err((place, message)) => Some(format!("only without JML: {message}, at {}", show(&blank, place))),
        };
        self.reports.extend(difference.map(|text| format!("{name}, in {}\n  {text}", keep(name, files).display())));
    }

    fn conclude(&self) {
        self.reports.iter().take(30).for_each(|report| println!("{report}"));
        println!("{} programs compared", self.compared);
        self.errors.print("Programs with an error");
        assert!(self.reports.is_empty(), "JML changes the Java of {} programs", self.reports.len());
        assert!(self.compared > self.errors.total() / 4, "too few programs load");
    }
}

#[test]
fn only_comments_are_blanked() {
    assert_eq!(erased("a /*@ é\n*/ \"//\\\"\" / '\"' //@ b\nc"), "a       \n   \"//\\\"\" / '\"'      \nc");
}

#[test]
fn written_programs_mean_the_same_without_their_jml() {
    let mut differences = Differences::default();
    written().iter().for_each(|(name, files)| differences.compare(name, files));
    let examples = files_in("www/examples");
    for (name, text) in &examples {
        // An example's other files stand beside it, or in folders for their versions.
        let example = name.split('/').take(4).join("/") + "/";
        let others = examples.iter().filter(|other| other.0.starts_with(&example)).map(|(name, text)| (name, text));
        let files = [(name, text)].into_iter().chain(others).unique_by(|(name, _)| name.rsplit('/').next());
        differences.compare(name, &files.map(|(_, text)| text.clone()).collect_vec());
    }
    differences.conclude();
}

#[test]
fn generated_programs_mean_the_same_with_jml_between_their_tokens() {
    let mut differences = Differences::default();
    generate(15, |seed, compiled| {
        let mut rng = Rng::with_seed(seed);
        for version in 0..VERSIONS {
            let mut files = compiled.files.clone();
            for _ in 0..rng.usize(1..3) {
                let file = rng.usize(..files.len());
                sprinkle(&mut files[file], &mut rng);
            }
            differences.compare(&format!("seed {seed} annotated {version}"), &files);
        }
    });
    differences.conclude();
}
