//! Make abstract and Make concrete.

use crate::loading::{SPECIFIED, file};
use lacuna::program::{Frames, Scope, make_abstract, make_concrete, make_frames_concrete};
use lacuna::syntax::FileId;

fn abstracted(source: &str, scope: Scope, frames: Frames) -> String {
    make_abstract(&[file("C.java", source)], &scope, frames).unwrap()[0].text.to_string()
}

fn concrete(source: &str) -> String {
    make_concrete(&[file("C.java", source)], &Scope::All).unwrap()[0].text.to_string()
}

const CONCRETE: &str = r"class Tank {
    int level;
    //@ public invariant level >= 0; // never below

    /*@ normal_behavior
      @   requires k > 0; // litres
      @   ensures level == \old(level) + k
      @        && level > 0;
      @   ensures \result;
      @   assignable level;
      @*/
    boolean fill(int k) { level += k; return true; }
}";

const ABSTRACT: &str = r"class Tank {
    int level;
    //@ public invariant_abs inv1; def inv1 = level >= 0; // never below

    /*@ normal_behavior
      @   requires_abs fillR;
      @   def fillR = k > 0; // litres
      @   ensures_abs fillE1;
      @   def fillE1 = level == \old(level) + k
      @        && level > 0;
      @   ensures_abs fillE2;
      @   def fillE2 = \result;
      @   assignable_abs fillA;
      @   def fillA = level;
      @*/
    boolean fill(int k) { level += k; return true; }
}";

#[test]
fn the_round_trip_keeps_comments_and_layout() {
    for ending in ["\n", "\r\n", "\r"] {
        let (before, after) = (CONCRETE.replace('\n', ending), ABSTRACT.replace('\n', ending));
        assert_eq!(abstracted(&before, Scope::All, Frames::Abstract), after);
        assert_eq!(abstracted(&after, Scope::All, Frames::Abstract), after);
        assert_eq!(concrete(&after), before);
    }
}

#[test]
fn frames_can_stay_or_become_concrete() {
    let partly = abstracted(CONCRETE, Scope::All, Frames::Concrete);
    assert!(partly.contains("assignable level;") && partly.contains("requires_abs fillR;"));
    assert_eq!(*make_frames_concrete(&[file("C.java", ABSTRACT)], &Scope::All).unwrap()[0].text, partly);
}

#[test]
fn a_scope_limits_the_edit() {
    let at = |text| Scope::At(FileId(0), CONCRETE.find(text).unwrap() as u32);
    for (scope, invariant, contract) in [
        (Scope::Named("Tank".into()), true, true),
        (Scope::Named("Tank.fill".into()), false, true),
        (at("public invariant"), true, false),
        (at("litres"), false, true),
    ] {
        let text = abstracted(CONCRETE, scope, Frames::Abstract);
        assert_eq!((text.contains("invariant_abs"), text.contains("requires_abs")), (invariant, contract));
    }
    let errors = make_concrete(&[file("C.java", CONCRETE)], &Scope::Named("Tank.drain".into())).unwrap_err();
    assert!(errors[0].message.contains("`Tank.drain`"));
}

fn in_class(members: &str) -> String {
    format!("class C {{ int f;\n{members}\n}}")
}

#[test]
fn absent_clauses_get_their_defaults_and_what_a_def_cannot_say_stays() {
    for (before, after) in [
        (
            "/*@ ensures f > 0; @*/ void m() {}",
            r"/*@ requires_abs mR; def mR = true; ensures_abs mE; def mE = f > 0; assignable_abs mA; def mA = \everything; @*/ void m() {}",
        ),
        (
            "/*@ exceptional_behavior requires_abs mA; pure @*/ void m() {}",
            r"/*@ exceptional_behavior requires_abs mA; assignable_abs mA2; def mA2 = \nothing; pure @*/ void m() {}",
        ),
        (r"/*@ requires_abs r; ensures_abs e; assignable \strictly_nothing; @*/ void m() {}", ""),
        ("/*@ requires_abs r; ensures_abs e; strictly_pure @*/ void m() {}", ""),
        ("/*@ requires f > 0; old int f = 0; ensures_abs e; assignable_abs a; @*/ void m() {}", ""),
        ("//@ static invariant true;\nvoid m() {}", ""),
    ] {
        let after = if after.is_empty() { before } else { after };
        assert_eq!(abstracted(&in_class(before), Scope::All, Frames::Abstract), in_class(after));
    }
}

#[test]
fn a_def_moves_to_its_placeholder() {
    for (before, after) in [
        (
            "/*@ requires_abs r;\n  @ ensures_abs e;\n  @ ensures_abs open;\n  @def e = f > 1 // why\n  @ && true;\n  @ def r=f > 0;\n  @*/ void m() {}",
            "/*@ requires f > 0;\n  @ ensures f > 1 // why\n  @ && true;\n  @ ensures_abs open;\n  @*/ void m() {}",
        ),
        (
            "//@ invariant_abs i;\nint g;\n/*@ def i = f > 0\n  @ && g > 0; @*/",
            "//@ invariant f > 0 && g > 0;\nint g;\n/*@ @*/",
        ),
        (
            "/*@ requires_abs r; {| ensures true; def r = f > 0; also ensures false; |} @*/ void m() {}",
            "/*@ requires f > 0; {| ensures true; also ensures false; |} @*/ void m() {}",
        ),
    ] {
        assert_eq!(concrete(&in_class(before)), in_class(after));
    }
}

#[test]
fn the_round_trip_is_stable_on_all_of_jml() {
    let round_trip = |source: &str| concrete(&abstracted(source, Scope::All, Frames::Abstract));
    let once = round_trip(SPECIFIED);
    assert!(!once.contains("_abs") && once.contains(r"requires \forall int i; 0 <= i < size; data[i] > 0;"));
    assert_eq!(round_trip(&once), once);
}

#[test]
fn a_promise_of_the_class_stays_as_it_is() {
    let source = |contract| format!("class C {{ int n; /*@ constraint n >= 0; @*/ /*@ {contract} @*/ void m() {{}} }}");
    let expected = "requires_abs mR; def mR = n > 0; ensures_abs mE; def mE = true;";
    assert_eq!(abstracted(&source("requires n > 0;"), Scope::All, Frames::Concrete), source(expected));
}
