//! Stored workspaces and links.

use base64::Engine;
use lacuna::workspace::{Command, Document, File, IntMode};

pub const DOCUMENT: &str = include_str!("../fixtures/document-1.json");
pub const LINK: &str = include_str!("../fixtures/link-1.txt");

/// A link with a right length and checksum around any bytes.
pub fn link_around(compressed: &[u8]) -> String {
    let payload = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(compressed);
    format!("#share=1.{}.{payload}.{:08x}", payload.len(), crc32fast::hash(payload.as_bytes()))
}

fn fixture() -> Document {
    Document::from_json(DOCUMENT).unwrap()
}

fn refusal(link: &str) -> String {
    Document::from_link(link).unwrap_err().0
}

#[test]
fn format_1_stays_readable() {
    let document = fixture();
    assert_eq!((document.name.as_str(), document.settings.ints), ("Zähler", IntMode::Java));
    assert_eq!(document.variants[0].scripts["Tally.up()#0"][0].command, Command::Prune);
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&document.to_json()), json(DOCUMENT));
    assert_eq!(Document::from_link(LINK), Ok(Some(document)));
}

#[test]
fn a_bad_document_says_what_is_wrong() {
    let edits = [
        ("\"format\": 1", "\"format\": 2", "newer version"),
        ("\"format\": 1", "\"format\": 0", "no format 0"),
        ("\"format\": 1,", "", "not a Lacuna workspace"),
        ("\"current\": 0", "\"current\": 1", "current variant is missing"),
        ("\"effort\": 2", "\"effort\": 0", "effort"),
        ("\"effort\": 1", "\"effort\": 4000", "effort"),
        ("\"java\"", "\"float\"", "damaged"),
        ("\"to\": 63", "\"to\": 6300", "editable parts"),
        ("\"to\": 63", "\"to\": 3", "editable parts"),
        ("\"file\": \"Tally.java\"", "\"file\": \"Other.java\"", "editable parts"),
        ("[\"Tally.up()#0\"]", "[]", "no obligation"),
        ("\"files\": [", "\"files\": [{ \"name\": \"Tally.java\", \"text\": \"\" },", "two files"),
    ];
    for (old, new, expected) in edits {
        let error = Document::from_json(&DOCUMENT.replace(old, new)).unwrap_err().0;
        assert!(error.contains(expected), "{new}: {error}");
    }
    assert!(Document::from_json(&DOCUMENT[..400]).unwrap_err().0.contains("cut short"));
    assert!(Document::from_json(r#"{"format":7,"variants":3}"#).unwrap_err().0.contains("newer version"));
}

#[test]
fn a_link_cut_anywhere_says_so() {
    let fragment = fixture().to_fragment().unwrap();
    for end in "share=".len()..fragment.len() {
        assert!(refusal(&fragment[..end]).contains("cut short"), "{end}");
    }
}

#[test]
fn an_altered_link_is_refused() {
    let fragment = fixture().to_fragment().unwrap();
    for at in "share=1.".len()..fragment.len() {
        let mut altered = fragment.clone();
        altered.replace_range(at..=at, if &fragment[at..=at] == "0" { "1" } else { "0" });
        assert!(Document::from_link(&altered).is_err(), "{at}");
    }
    assert!(refusal(&fragment.replace("share=1.", "share=2.")).contains("newer version"));
}

#[test]
fn a_link_survives_mail() {
    let (head, tail) = LINK.trim().split_at(100);
    for link in [format!("{head}\r\n> {tail}"), format!("{head}%20{tail}"), format!("{head}{tail}).")] {
        assert_eq!(Document::from_link(&link), Ok(Some(fixture())));
    }
}

#[test]
fn a_link_cannot_unpack_past_the_limit() {
    let bomb = miniz_oxide::deflate::compress_to_vec(&vec![b' '; Document::MAX_BYTES + 1], 1);
    assert!(refusal(&link_around(&bomb)).contains("larger than the limit"));
}

#[test]
fn code_links_are_read_as_people_write_them() {
    let text = |link| Document::from_link(link).unwrap().unwrap().variants[0].files[0].text.clone();
    assert_eq!(text("index.html#code=class%20A%7B%C3%A4%7D"), "class A{ä}");
    assert_eq!(text("#code=a+b%c&&d#e"), "a+b%c&&d#e");
    assert_eq!(text("code=a#b"), "a#b");
    assert!(refusal("#code=%C3").contains("cut short"));
    assert_eq!(Document::from_link("index.html#top"), Ok(None));
    assert_eq!(Document::from_link(""), Ok(None));
}

#[test]
fn a_program_of_three_kilobytes_fits_in_a_short_link() {
    let files: Vec<File> = ["turnstile/Turnstile", "turnstile/2-prepaid/Card", "timetable/Timetable", "aliasing/Jug"]
        .map(|name| format!("www/examples/gallery/{name}.java"))
        .map(|name| File { text: std::fs::read_to_string(&name).unwrap(), name })
        .into();
    assert!(files.iter().map(|file| file.text.len()).sum::<usize>() > 2700);
    assert!(Document::new("Program", files).to_fragment().unwrap().len() < 1800);
}
