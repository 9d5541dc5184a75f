//! Sheets of exercises, and submissions in zips.

use crate::command_line::Folder;
use lacuna::workspace::{Document, Outcome, Project, Submission, Upload, Workspace};
use rawzip::{CompressionMethod, ZipArchiveWriter};
use serde_json::{Value, json};

const SHEET: &str = include_str!("../fixtures/document-3.json");
const WITH_FAULTS: &str = include_str!("../fixtures/document-2-faults.json");
const EXACT: &str = r"\result == (a < b ? b : a)";

fn hand_in(student: &str, pre: &str, post: &str) -> Project {
    let mut project = Project::from_json(SHEET).unwrap();
    for (variant, answer) in project.document.variants.iter_mut().zip([pre, post]) {
        variant.files[0].text = variant.files[0].text.replace("true", answer);
    }
    project.document.student = Some(student.into());
    project
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for (name, content) in files {
        let (mut entry, config) =
            archive.new_file(*name).compression_method(CompressionMethod::DEFLATE).start().unwrap();
        let mut counter = config.wrap(std::io::sink());
        std::io::Write::write_all(&mut counter, content).unwrap();
        std::io::Write::write_all(&mut entry, &miniz_oxide::deflate::compress_to_vec(content, 1)).unwrap();
        entry.finish(counter.finish().unwrap().1).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

/// "student source", with the reason if it cannot be read.
fn found_in(zip: Vec<u8>) -> Vec<String> {
    let found = Submission::in_file(&Upload { path: "all.zip".into(), bytes: Ok(zip) });
    let line = |own: Submission| format!("{} {} {}", own.student, own.source, own.document.err().unwrap_or_default());
    found.into_iter().map(|own| line(own).trim().into()).collect()
}

#[test]
fn a_sheet_is_stored_whole_and_in_a_format_of_its_own() {
    let project = Project::from_json(SHEET).unwrap();
    let as_value = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(as_value(&project.to_json()), as_value(SHEET));
    assert_eq!(Project::from_link(&project.to_fragment().unwrap()).unwrap().unwrap(), project);
    assert!(Document::from_json(SHEET).unwrap_err().0.contains("newer version"));

    let changed = |pointer: &str, value: Value| {
        let mut stored = as_value(SHEET);
        *stored.pointer_mut(pointer).unwrap() = value;
        Project::from_json(&stored.to_string())
    };
    let second = changed("/current", json!(1)).unwrap();
    assert_eq!(
        (&*second.document.exercise.unwrap().title, second.exercise_options.faults.len()),
        ("The larger one", 2)
    );
    for (pointer, value, why) in [
        ("/current", json!(2), "current variant is missing"),
        ("/variants", json!([]), "one variant for each"),
        ("/sheet/tasks", json!([]), "from 1 to 50"),
        ("/sheet/tasks/1/id", json!("k1"), "twice"),
        ("/sheet/tasks/1/title", json!("Sharing"), "twice"),
        ("/sheet/tasks/1/points", json!(u32::MAX), "more than 1000 points"),
        ("/sheet/tasks/1/editable/0/to", json!(9999), "outside its files"),
        ("/sheet/tasks/1/options", json!({ "later": 1 }), "unknown field"),
    ] {
        let error = changed(pointer, value).unwrap_err().0;
        assert!(error.contains(why), "{pointer}: {error}");
    }
}

#[test]
fn a_stored_exercise_keeps_its_faults() {
    let Project { mut document, exercise_options, .. } = Project::from_json(WITH_FAULTS).unwrap();
    let exercise = document.exercise.clone().unwrap();
    for (post, notes) in [("true", 2), (r"\result >= a && \result >= b", 1), (EXACT, 0)] {
        document.variants[0].files[0].text = exercise.files[0].text.replace("true", post);
        let grade = exercise.grade_with(&exercise_options, &document, &mut Workspace::new(|| 0.0));
        assert_eq!((grade.outcome == Outcome::Passed, grade.notes.len()), (notes == 0, notes), "{:?}", grade.notes);
        assert!(grade.notes.iter().all(|note| note.contains("still holds")), "{:?}", grade.notes);
    }
}

#[test]
fn a_sheet_is_graded_by_the_teachers_copy() {
    let mut reordered = hand_in("reordered", "children > 0", EXACT);
    reordered.document.variants.reverse();
    reordered.sheet.as_mut().unwrap().tasks.reverse();
    let mut easier = hand_in("easier", "children > 0", "true");
    let task = &mut easier.sheet.as_mut().unwrap().tasks[1];
    (task.options.faults, task.points) = (Vec::new(), 100);
    let altered = hand_in("altered", "true", EXACT).to_json().replace("sweets / children", "sweets + children");
    let java = &hand_in("", "children > 0", "").document.variants[0].files[0].text;
    let folder = Folder::with(&[("sheet.json", SHEET), ("lone.json", WITH_FAULTS), ("one.json", &reordered.to_json())]);
    let files: [(&str, &[u8]); 6] = [
        ("a.json", &reordered.to_json().into_bytes()),
        ("b.txt", &format!("#{}", easier.to_fragment().unwrap()).into_bytes()),
        ("c.json", altered.as_bytes()),
        ("d/Share.java", java.as_bytes()),
        ("e.json", WITH_FAULTS.as_bytes()),
        ("f.java", b"class Other {}"),
    ];
    folder.write("in.zip", zip(&files));
    let run = folder.run("grade sheet.json in.zip --csv");
    let rows: Vec<String> = run.out.lines().map(|line| line.split(',').take(9).collect::<Vec<_>>().join(" ")).collect();
    let expected = [
        "student source outcome points out of Sharing: outcome Sharing: points The larger one: outcome The larger one: points",
        "reordered in.zip/a.json passed 5 5 passed 2 passed 3",
        "easier in.zip/b.txt failed 2 5 passed 2 failed 0",
        "altered in.zip/c.json rejected 3 5 rejected 0 passed 3",
        "d in.zip/d failed 2 5 passed 2 failed 0",
        "e in.zip/e.json failed 0 5 failed 0 failed 0",
        "f in.zip/f.java unreadable 0 5 unreadable 0 unreadable 0",
    ];
    assert_eq!((rows, run.status), (expected.map(String::from).into(), 1));
    assert!(run.out.contains("The larger one: no answer was handed in"));

    let report: Value = serde_json::from_str(&folder.run("grade sheet.json one.json --json").out).unwrap();
    let row = &report["submissions"][0];
    assert_eq!((&row["points"], &row["exercises"][1]["outcome"]), (&json!(5), &json!("passed")));
    assert_eq!(folder.run("grade lone.json one.json").status, 0);
}

#[test]
fn a_zip_is_read_as_its_folder_would_be() {
    let own = zip(&[("src/A.java", b"class A {}"), ("deeper.zip", b"")]);
    let all = zip(&[
        ("week/z.json", SHEET.as_bytes()),
        ("week/b.zip", &own),
        ("week/c/work.zip", &own),
        ("week/d/A.java", b"class A {}"),
        ("week/d/old.zip", b"PK"),
        ("week/e/essay.pdf", b"%PDF"),
        ("week/f.zip", &own[..40]),
        ("week/.DS_Store", b""),
        ("__MACOSX/week/z.json", b""),
    ]);
    let expected = [
        "b all.zip/week/b.zip",
        "c all.zip/week/c",
        "d all.zip/week/d",
        "e all.zip/week/e there is no .java file in all.zip/week/e",
        "f all.zip/week/f.zip this zip is damaged or cut short",
        "z all.zip/week/z.json",
    ];
    assert_eq!(found_in(all), expected);
}

#[test]
fn a_zip_has_limits_and_may_be_damaged_anywhere() {
    let names: Vec<String> = (0..20_001).map(|number| format!("{number}.java")).collect();
    let many = |count: usize| zip(&names[..count].iter().map(|name| (&**name, &b"class A {}"[..])).collect::<Vec<_>>());
    let declaring = |count: usize, size: u32| {
        let mut bytes = many(count);
        for at in memchr::memmem::find_iter(&bytes.clone(), b"PK\x01\x02") {
            bytes[at + 24..at + 28].copy_from_slice(&size.to_le_bytes());
        }
        found_in(bytes).join("\n")
    };
    assert!(found_in(many(20_001))[0].ends_with("the limit of 20000 files"));
    assert!(declaring(17, 8 << 20).ends_with("the limit of 128 MB"));
    assert!(declaring(1, 9 << 20).ends_with("cannot unpack 0.java: it is larger than the limit of 8 MB"));
    assert!(declaring(1, 3).ends_with("it is damaged"));

    for at in 0..many(1).len() {
        let mut bytes = many(1);
        bytes[at] ^= 0xFF;
        let found = Submission::in_file(&Upload { path: "all.zip".into(), bytes: Ok(bytes) });
        for project in found.into_iter().filter_map(|own| own.document.ok()) {
            assert_eq!(project.document.variants[0].files[0].text, "class A {}");
        }
    }
}
