//! Terms that a user types.

use crate::desk::{Desk, TANK, flat, rule};
use lacuna::workspace::{Notation, PartKind};

const ROSTER: &str = r"enum Mood { CALM, TENSE }
class Roster {
    static int made;
    static final int MOST = 9;
    int[] slots;
    /*@ nullable @*/ Roster next;
    Mood mood;
    //@ ghost \seq seen;
    //@ model int size;
    //@ represents size = slots.length;
    /*@ pure @*/ int at(int i) { return slots[i]; }

    /*@ normal_behavior requires n >= 0; ensures made == \old(made) + n; assignable made; @*/
    void count(int n, int spare) {
        /*@ loop_invariant 0 <= i && i <= n && made == \old(made) + i; decreases n - i; assignable made; @*/
        for (int i = 0; i < n; i++) made++;
    }
}";

/// The formula that a cut with this text assumes.
fn read(desk: &mut Desk, text: &str, notation: Notation) -> Result<String, String> {
    let node = desk.node;
    desk.attempt(rule("cut", None, Some(text)))?;
    let added = desk.view(notation).sequent.left.into_iter().find(|formula| formula.changed);
    desk.set_script(&[]);
    desk.node = node;
    Ok(flat(added.as_ref().map_or(text, |formula| &formula.text)))
}

fn in_loop() -> Desk {
    let mut desk = Desk::new(ROSTER, "count");
    desk.go_to_branch("invariant preserved");
    desk
}

#[test]
fn java_and_ascii_spellings_are_read() {
    let mut desk = in_loop();
    for (typed, printed) in [
        ("i_2 < n && !(n == 3) ==> i2 != spare", "i₂ < n ∧ n ≠ 3 → i₂ ≠ spare"),
        ("1 <= i < MOST", "1 ≤ i₂ ∧ i₂ < 9"),
        ("n > 1 <==> n - (i - 1) * 2 > -n % 3", "n > 1 ↔ n - (i₂ - 1) * 2 > -n % 3"),
        ("made > \\old(made) + made@h0", "Roster.made > \\old(Roster.made) + \\old(Roster.made)"),
        ("next.slots[i] == slots.length", "this.next.slots[i₂] = this.slots.length"),
        ("\\old(slots)[0] == \\old(slots[1])", "\\old(this.slots)[0] = \\old(this.slots[1])"),
        ("\\forall int k; 0 <= k; at(k) < size", "∀ int k; 0 ≤ k → this.at(k) < this.size"),
        ("\\exists int n, m; n < m", "∃ int n', m; n' < m"),
        (
            "\\exists Roster r; r.mood == Mood.CALM",
            "∃ Object r; r instanceof Roster ∧ \\created(r) ∧ r.mood = Mood.CALM",
        ),
        ("(\\sum int k; 0 <= k < i; slots[k]) > 0x10", "(\\sum int k; 0 ≤ k ∧ k < i₂; this.slots[k]) > 16"),
        ("seen[0] + 1 == seen.length", "(int) this.seen[0] + 1 = this.seen.length"),
        ("seen == \\seq_concat(seen, \\seq(1, true))", "this.seen = \\seq_concat(this.seen, \\seq(1, true))"),
        (
            "\\invariant_for(next) || \\fresh(next)",
            "\\invariant_for(this.next) ∨ ¬\\old(\\created(this.next@h₁)) ∧ \\created(this.next)",
        ),
        (
            "\\only_changed({made, slots[1..2], next.*})",
            "\\only_changed({Roster.made, this.slots[1 .. 2], this.next.*})",
        ),
        ("next instanceof Roster | Mood", "this.next instanceof Roster ∨ this.next instanceof Mood"),
        ("slots[n] \\in {slots[*]}", "this.slots[n] ∈ {this.slots[*]}"),
        ("(n > 0 ? 'a' : (byte) n) == 97", "(n > 0 ? 97 : (byte) n) = 97"),
        ("select(heap, this, Roster::next) != null", "this.next ≠ null"),
        ("\\typeof(next) == \\type(Roster)", "\\typeof(this.next) = \\type(Roster)"),
    ] {
        assert_eq!(read(&mut desk, typed, Notation::Java).as_deref(), Ok(printed));
        assert_eq!(read(&mut desk, printed, Notation::Java).as_deref(), Ok(printed));
    }
}

#[test]
fn mistakes_have_a_column() {
    let mut desk = in_loop();
    for (typed, error) in [
        ("", "column 1: expected a term, but found the end"),
        ("n +", "column 4: expected a term, but found the end"),
        ("(n > 0", "column 7: expected `)`, but found the end"),
        ("n n", "column 3: expected an operator or the end, but found `n`"),
        ("n + 1", "column 1: expected a formula, but this is an integer"),
        ("i₂ ≤ next", "column 6: expected an integer, but this is an object"),
        ("n > limit", "column 5: nothing is called `limit` in this goal"),
        ("i_7 > 0", "column 1: this goal has no `i_7`, but has `i₂`"),
        ("next.age > 0", "column 6: there is no field `age` here"),
        ("next[0] > 0", "column 1: this is not an array"),
        ("this.count(1, 2)", "column 6: there is no pure method `count` here"),
        ("\\forall k; k > 0", "column 10: expected a type and then a variable, as in `int i`, but found `;`"),
        ("\\forall real k; true", "column 1: there is no type `real`"),
        ("(\\sum int k; k > 0; k) > 0", "column 2: `\\sum` needs an integer variable with a lower and an upper bound"),
        ("select(n, n, n) > 0", "column 1: `select` cannot be applied to `(int, int, int)`"),
        ("made@n > 0", "column 6: expected a value of type `Heap`, but this is an integer"),
        ("n > 010", "column 5: `010` is not a number"),
        ("n ^ 2", "column 3: `^` has no meaning in a term"),
        ("at(n n", "column 6: expected `,` or `)`, but found `n`"),
        ("{next.mood ≤", "column 13: expected a term, but found the end"),
        ("{next.mood; n", "column 11: expected `,` or `}`, but found `;`"),
        ("slots[0 ∀", "column 9: expected `]`, but found `\\forall`"),
        ("n > 0 ? true", "column 13: expected `:`, but found the end"),
        ("next. ≠ null", "column 7: expected a field, but found `!=`"),
        ("next instanceof 0x10", "column 17: expected a type, but found `16`"),
        ("next instanceof Roster.", "column 24: expected a class, but found the end"),
        ("∃ int k k > 0", "column 9: expected `;`, but found `k`"),
        ("n n \"open", "column 5: the string is not closed"),
        ("\\type(Roster", "column 1: the bracket is not closed"),
        (&"∀int k;".repeat(150), "column 281: the term is nested too deeply"),
        (&"at(".repeat(300), "column 121: the term is nested too deeply"),
        (&"!".repeat(600), "column 41: the term is nested too deeply"),
        (&"(".repeat(100), "column 41: the term is nested too deeply"),
        (&"n + ".repeat(400), "column 1201: the term is too long"),
    ] {
        assert_eq!(read(&mut desk, typed, Notation::Java).unwrap_err(), error);
    }
}

#[test]
fn what_is_printed_is_read_back() {
    let queries = include_str!("../programs/jml/Queries.java");
    for (text, method) in
        [(TANK, "topUp"), (TANK, "drain"), (ROSTER, "count"), (queries, "include"), (queries, "factByLoop")]
    {
        let (mut desk, mut seen) = (Desk::new(text, method), std::collections::HashSet::new());
        for (node, notation) in (0..desk.tree().len() as u32).flat_map(|it| [(it, Notation::Java), (it, Notation::Raw)])
        {
            desk.node = node;
            let sequent = desk.view(notation).sequent;
            for formula in sequent.left.iter().chain(&sequent.right) {
                if formula.parts.iter().all(|part| part.kind != PartKind::Program) && seen.insert(formula.text.clone())
                {
                    assert_eq!(read(&mut desk, &formula.text, notation), Ok(flat(&formula.text)));
                }
            }
        }
        assert!(seen.len() > 20);
    }
}

#[test]
fn any_text_is_harmless() {
    let words = r#"n i₂ i_ this next slots seen size at Roster Mood CALM made h1 h₀ heap null true 0 99999999999999999999 'x' "s" ' "
        ( ( ( ) ) ) [ ] { } . . , ; : ? @ * + - / % & && == < ==> ∈ ∪ ! .. é ∀ \ \old \forall \max \seq_def \seq \type( int
        Object Heap Field any \invariant_for \invariant_for< \only_changed \nothing select store arr floorDiv Roster::next old"#;
    let words: Vec<&str> = words.split_whitespace().collect();
    let seeds = [
        "\\forall int k ; 0 <= k ; slots [ k ] @ h1 < at ( k )",
        "\\only_changed ( { next . slots [ * ] } ) @ ( h1 , old h₀ )",
        "select ( store ( heap , slots , arr ( n ) , 1 ) , this , Roster::next ) == null",
        "( \\max int k ; 0 <= k < n ; seen [ k ] ) > floorDiv ( n , 2 )",
    ];
    let (mut desk, mut random, mut accepted) = (in_loop(), fastrand::Rng::with_seed(1), 0);
    for _ in 0..1500 {
        let mut text: Vec<&str> = random.choice(seeds).unwrap().split(' ').collect();
        for _ in 0..random.usize(..3) {
            let at = random.usize(..text.len());
            text[at] = random.choice(&words).unwrap();
        }
        match read(&mut desk, &text.join(random.choice([" ", " ", ""]).unwrap()), Notation::Java) {
            Ok(_) => accepted += 1,
            Err(why) => assert!(why.starts_with("column "), "{text:?}: {why}"),
        }
    }
    assert!((200..1300).contains(&accepted), "{accepted}");
}
