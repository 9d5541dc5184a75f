//! The language service. In a text, `|` is the cursor.

use lacuna::workspace::{CandidateKind, Cursor, File, Language, Place};

const SHELF: &str = r"class Shelf<T> {
    // Größe 𝄞
    private int secret;
    T first;
    int[] slots;
    static final int LIMIT = 9;
    //@ ghost int loans;
    //@ invariant_abs tidy;
    //@ def tidy = loans >= 0;

    /*@ normal_behavior
      @ requires_abs room;
      @ def room = count < LIMIT;
      @ ensures \result > count;
      @*/
    int grow(int count) { return count + 1; }
    /*@ pure @*/ int size() { return slots.length; }
    static Shelf<String> empty() { return new Shelf<>(); }
}
enum Mood { CALM, CROSS }
";

fn parts(text: &str) -> (Vec<File>, Cursor) {
    let offset = text[..text.find('|').unwrap()].encode_utf16().count() as u32;
    let file = |name: &str, text: String| File { name: name.into(), text };
    let own = file("Own.java", text.replacen('|', "", 1));
    let others = (!text.contains("enum Mood")).then(|| file("Shelf.java", SHELF.into()));
    (others.into_iter().chain([own]).collect(), Cursor { file: "Own.java".into(), offset })
}

fn in_shelf(marked: &str) -> String {
    assert!(SHELF.contains(&marked.replace('|', "")));
    SHELF.replacen(&marked.replace('|', ""), marked, 1)
}

fn in_body(code: &str) -> String {
    format!(
        "class User {{\n  int own;\n  void use(Shelf<String> shelf, int[] a) {{\n    {code}\n    own = 1;\n  }}\n}}"
    )
}

fn hover(text: &str) -> String {
    let (files, cursor) = parts(text);
    Language::default().hover(&files, &cursor).map_or("none".into(), |own| format!("{} / {}", own.code, own.note))
}

fn labels(text: &str) -> Vec<String> {
    let (files, cursor) = parts(text);
    Language::default().complete(&files, &cursor).candidates.into_iter().map(|own| own.label).collect()
}

fn quoted(files: &[File], place: &Place) -> String {
    let units: Vec<u16> = files.iter().find(|file| file.name == place.file).unwrap().text.encode_utf16().collect();
    format!("{}:{}", place.line, String::from_utf16(&units[place.from as usize..place.to as usize]).unwrap())
}

fn definition(text: &str) -> Option<String> {
    let (files, cursor) = parts(text);
    Language::default().definition(&files, &cursor).map(|place| quoted(&files, &place))
}

#[test]
fn hover_says_what_a_name_is() {
    for (text, expected) in [
        (in_body("shelf.gr|ow(1);"), "def room = count < LIMIT;\nensures \\result > count;\nint grow(int count) / In"),
        (in_body("shelf.size|();"), "pure int size() / In `Shelf`. It has no contract."),
        (in_body("String s = shelf.|first;"), "String first / A field of `Shelf`."),
        (in_body("var b = shelf; own = b|.size();"), "Shelf<String> b /"),
        (in_body("own = a.len|gth;"), "int length"),
        (in_body("own = Shelf.LIM|IT;"), "static final int LIMIT"),
        (in_body("own = Math.ab|s(own);"), "abs(int"),
        (in_body("She|lf<String> b;"), "class Shelf<T>\ninvariant_abs tidy;"),
        (in_body("//@ assert (\\forall int i; 0 <= i|; true);"), "int i /"),
        (in_body("//@ assert (\\for|all int i; 0 <= i; true);"), "holds for every"),
        (in_body("//@ ass|ume true;"), "on trust"),
        (in_body("int pure = 1; // pu|re"), "none"),
        (in_shelf("requires_abs ro|om"), "requires_abs room;\ndef room = count < LIMIT;"),
        (in_shelf("def |tidy"), "def tidy = loans >= 0;"),
        // Neither a type error nor a broken line elsewhere is in the way.
        (in_body("own = true; own = a|[0];"), "int[] a"),
        (in_body("own = a|[0];\n own = (1 + ;"), "int[] a"),
    ] {
        assert!(hover(&text).contains(expected), "{text}\n{}", hover(&text));
    }
    let heir = "class Tall extends Shelf<String> { int gr|ow(int n) { return n + 2; } }";
    assert!(hover(heir).starts_with("int grow(int n)\n\n// from Shelf\n"), "{}", hover(heir));
}

#[test]
fn a_name_leads_to_its_declaration() {
    for (text, expected) in [
        (in_body("shelf.gr|ow(1);"), Some("16:grow")),
        (in_body("Mood m = Mood.CR|OSS;"), Some("20:CROSS")),
        (in_body("Mo|od m;"), Some("20:Mood")),
        (in_body("int own = 2; a[0] = own|;"), Some("4:own")),
        (in_body("int own = 2; a[0] = this.own|;"), Some("2:own")),
        (in_body("own = Math.ab|s(1);"), None),
        (in_shelf("def room = cou|nt"), Some("16:count")),
        (in_shelf("requires_abs |room"), Some("13:count < LIMIT")),
        (in_shelf("def ro|om"), Some("12:room")),
        (in_shelf("count <| LIMIT"), Some("12:room")),
    ] {
        assert_eq!(definition(&text).as_deref(), expected, "{text}");
    }
}

#[test]
fn references_follow_meaning_and_not_spelling() {
    let references = |text: &str| {
        let (files, cursor) = parts(text);
        Language::default().references(&files, &cursor).iter().map(|own| quoted(&files, own)).collect::<Vec<_>>()
    };
    assert_eq!(references(&in_shelf("int cou|nt")), ["13:count", "14:count", "16:count", "16:count"]);
    assert_eq!(references(&in_body("{ int own = 0; own++; } this.ow|n++;")), ["2:own", "4:own", "5:own"]);
    assert_eq!(references(&in_body("own = Shelf.|LIMIT;")), ["6:LIMIT", "13:LIMIT", "4:LIMIT"]);
    assert_eq!(references(&in_shelf("class |Shelf")), ["1:Shelf", "18:Shelf", "18:Shelf"]);
}

#[test]
fn only_a_placeholder_is_renamed_and_only_to_a_free_name() {
    let rename = |text: &str, name: &str| {
        let (files, cursor) = parts(text);
        let places = Language::default().rename(&files, &cursor, name).map_err(|error| error.0)?;
        Ok::<_, String>(places.iter().map(|own| quoted(&files, own)).collect::<Vec<_>>())
    };
    assert_eq!(rename(&in_shelf("def ro|om"), "größe").unwrap(), ["12:room", "13:room"]);
    for bad in ["", "two words", "1st", "class", "x; assume false", &"n".repeat(201)] {
        assert!(rename(&in_shelf("def ro|om"), bad).is_err(), "{bad}");
    }
    assert!(rename(&in_shelf("int cou|nt"), "n").unwrap_err().contains("only a placeholder"));
    let twins = "class A { /*@ requires_abs p|; ensures_abs q; def p = true; def q = true; @*/ void m() {} }";
    assert!(rename(twins, "q").unwrap_err().starts_with("with that name"));
}

#[test]
fn completion_goes_by_type_in_unfinished_code() {
    for code in [
        "a.|",
        "int n = a.le|",
        "if (0 < a.|)",
        "if (0 < a.|",
        "while (a[a.| - 1] > 0) {}",
        "for (int i = 0; i < a.|)",
        "shelf.grow(shelf.slots.|",
        "//@ assert a.|",
        "/*@ assert (\\forall int i; 0 <= i && i < a.|) @*/",
        "own = (;\n int n = a.|",
    ] {
        let found = labels(&in_body(code));
        assert!(
            found.first().is_some_and(|own| own == "length") && !found.contains(&"own".into()),
            "{code}: {found:?}"
        );
    }
    for (text, present, absent) in [
        (in_body("shelf.|"), "first slots grow size", "secret loans empty LIMIT length while"),
        (in_body("//@ assert shelf.|"), "first loans size", "secret grow"),
        (in_body("shelf.first.|"), "charAt length", "grow"),
        (in_body("shelf.gr|(1);"), "grow", "own"),
        (in_body("Shelf.|"), "LIMIT empty", "grow first"),
        (in_body("Mood m = Mood.|"), "CALM CROSS", "grow"),
        (in_body("{ int gone; } int near = 0; ne|"), "near shelf own use Shelf while", "gone requires"),
        (in_body("//@ assert \\fo|"), "\\forall", "own"),
        (in_shelf("@ ensures |\\result").replace("|\\result > count;", "co|"), "count loans secret ensures", "grow"),
        (in_shelf("<String> empty() { |return").replace("|", "x| "), "LIMIT empty", "first"),
        ("class A {\n //@ ensures_abs gap;\n //@ def |\n void m() {} }".into(), "gap", "room m"),
        ("class A {\n  She|\n}".into(), "Shelf int", "ensures"),
    ] {
        let found = labels(&text);
        let has = |word: &str| found.iter().any(|own| own == word);
        assert!(present.split(' ').all(has) && !absent.split(' ').any(has), "{text}\n{found:?}");
    }
    assert!(labels(&in_body("// a.|")).is_empty() && labels(&in_body("String s = \"a.|\";")).is_empty());
    let (files, cursor) = parts(&in_body("shelf.fi|"));
    let found = Language::default().complete(&files, &cursor);
    let first = &found.candidates[0];
    assert_eq!((found.from, &*first.detail, first.kind), (cursor.offset - 2, "String", CandidateKind::Field));
}

#[test]
fn no_point_of_a_cut_text_is_a_fault() {
    let (mut language, mut answers) = (Language::default(), 0);
    for (end, _) in SHELF.char_indices().step_by(7) {
        for text in [format!("{}|", &SHELF[..end]), format!("{}|{}", &SHELF[..end], &SHELF[end..])] {
            let (files, cursor) = parts(&text);
            answers += language.hover(&files, &cursor).iter().count() + language.references(&files, &cursor).len();
            answers += language.definition(&files, &cursor).iter().count();
            answers += usize::from(!language.complete(&files, &cursor).candidates.is_empty());
        }
    }
    assert!(answers > 100, "{answers}");
}
