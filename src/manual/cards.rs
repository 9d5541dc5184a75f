//! Every rule of the calculus, with its schema and a sentence. docs/calculus.md is checked against this table.
//!
//! `Γ` and `Δ`, the formulas that a rule leaves alone, are not written. `{u}` is an update and `ω` the rest of a
//! program.

use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
pub struct RuleCard {
    pub name: String,
    pub premises: Vec<String>,
    pub conclusion: String,
    pub explanation: String,
}

struct Card {
    name: &'static str,
    premises: &'static [&'static str],
    conclusion: &'static str,
    explanation: &'static str,
}

const fn card(
    name: &'static str,
    premises: &'static [&'static str],
    conclusion: &'static str,
    explanation: &'static str,
) -> Card {
    Card { name, premises, conclusion, explanation }
}

/// `name` stands for all the rules whose names start with it.
const EXPAND_DEF: &str = "expand_def_";

#[rustfmt::skip]
const FIRST_ORDER: &[Card] = &[
    card("close", &[], "φ ⟹ φ",
        "What is to be shown is assumed or is `true`, or `false` is assumed."),
    card("solver", &[], "Γ ⟹ Δ",
        "The solver found a first-order proof from some of the formulas, and the kernel checked its certificate."),
    card("andLeft", &["φ, ψ ⟹"], "φ ∧ ψ ⟹",
        "Each part of an assumed conjunction becomes an assumption."),
    card("andRight", &["⟹ φ", "⟹ ψ"], "⟹ φ ∧ ψ",
        "Each part of a conjunction is shown on a branch of its own."),
    card("orLeft", &["φ ⟹", "ψ ⟹"], "φ ∨ ψ ⟹",
        "Each case of an assumed disjunction gets a branch."),
    card("orRight", &["⟹ φ, ψ"], "⟹ φ ∨ ψ",
        "It is enough to show one part of a disjunction."),
    card("notLeft", &["⟹ φ"], "¬φ ⟹",
        "Showing `φ` would contradict the assumption `¬φ`."),
    card("notRight", &["φ ⟹"], "⟹ ¬φ",
        "To show `¬φ`, assume `φ` and look for a contradiction."),
    card("impLeft", &["⟹ φ", "ψ ⟹"], "φ → ψ ⟹",
        "Show the condition of an assumed implication, and use its consequence."),
    card("impRight", &["φ ⟹ ψ"], "⟹ φ → ψ",
        "To show an implication, assume its condition."),
    card("equivLeft", &["φ ∧ ψ ⟹", "¬φ ∧ ¬ψ ⟹"], "φ ↔ ψ ⟹",
        "Both sides of an assumed equivalence hold, or neither does."),
    card("equivRight", &["φ ⟹ ψ", "ψ ⟹ φ"], "⟹ φ ↔ ψ",
        "An equivalence is shown in both directions."),
    card("ifThenElseSplit", &["c ⟹ φ", "¬c ⟹ ψ"], "⟹ c ? φ : ψ",
        "A conditional formula, on either side, gets a branch for each value of its condition."),
    card("allRight", &["⟹ φ[c/x]"], "⟹ ∀ x; φ",
        "Show the formula for a new constant `c`, of which nothing is known."),
    card("exLeft", &["φ[c/x] ⟹"], "∃ x; φ ⟹",
        "The value that is assumed to exist gets a new name `c`."),
    card("allLeft", &["∀ x; φ, φ[t/x] ⟹"], "∀ x; φ ⟹",
        "What is assumed of all values holds of the term `t` that you choose."),
    card("exRight", &["⟹ ∃ x; φ, φ[t/x]"], "⟹ ∃ x; φ",
        "Show that the term `t` that you choose is a witness."),
    card("induction", &["c ≤ b ⟹ φ[c/x]", "b < c, φ[c - 1/x], ∀ x; b ≤ x < c → φ ⟹ φ[c/x]"], "⟹ ∀ x; φ",
        "Show the formula up to the integer `b` that you choose. Above it, you may assume the formula for the smaller ones from `b` on."),
    card("cut", &["φ ⟹", "⟹ φ"], "⟹",
        "Use a formula of your choice on one branch, and show it on the other."),
    card("hide", &["Γ ⟹ Δ"], "Γ, φ ⟹ Δ",
        "Drops a formula from either side, which may leave a goal that cannot be proved."),
    card("applyEq", &["s = t ⟹ φ[t/s]"], "s = t ⟹ φ",
        "Replaces one side of an assumed equation by the other, throughout another formula."),
];

#[rustfmt::skip]
const DEFINITIONS: &[Card] = &[
    card("expand_def_NAME", &["(Γ ⟹ Δ)[def/NAME]"], "Γ ⟹ Δ",
        "Replaces the placeholder `NAME` by its def everywhere, so the steps from here on depend on that def."),
    card("useClassAxiom", &["(Γ ⟹ Δ)[body/P]"], "Γ ⟹ Δ",
        "Replaces a class invariant or a model field `P` by what the class says that it is."),
    card("useQuery", &["(Γ ⟹ Δ)[value/m]"], "Γ ⟹ Δ",
        "Replaces the calls of a pure method `m` that has no contract by the value of its body."),
    card("useAxiom", &["axiom ⟹"], "⟹",
        "Assumes a fact about a function: a pure method's contract, a recursive definition, what it depends on, what an interface declares, or a literal's value."),
];

#[rustfmt::skip]
const STATEMENTS: &[Card] = &[
    card("emptyModality", &["⟹ {u}φ"], "⟹ {u}⟨ ⟩φ",
        "The program has ended, and the postcondition is to be shown of the final state."),
    card("assignLocal", &["⟹ {u ‖ x := t}⟨ω⟩φ"], "⟹ {u}⟨x = t; ω⟩φ",
        "The assignment moves into the update."),
    card("declareLocal", &["⟹ {u ‖ x := c}⟨ω⟩φ"], "⟹ {u}⟨T x; ω⟩φ",
        "The variable holds a new constant `c`, of which only the type is known."),
    card("assignField", &["⟹ {u ‖ heap := store(heap, o, f, t)}⟨ω⟩φ"], "⟹ {u}⟨o.f = t; ω⟩φ",
        "Writing to a field gives a heap that differs in that one location."),
    card("assignArray", &["⟹ {u ‖ heap := store(heap, a, arr(i), t)}⟨ω⟩φ"], "⟹ {u}⟨a[i] = t; ω⟩φ",
        "Writing to an array element gives a heap that differs in that one location."),
    card("allocate", &["o ≠ null, ¬created(heap, o) ⟹ {u ‖ heap := create(heap, o) ‖ x := o}⟨ω⟩φ"], "⟹ {u}⟨x = new T; ω⟩φ",
        "An object `o` of class `T` that did not exist is created, with default values in its fields."),
    card("nullCheck", &["o = null ⟹ {u}⟨throw e; ω⟩φ", "o ≠ null ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check o != null; ω⟩φ",
        "Using `null` throws a `NullPointerException`; where that is not allowed, show that the object is not null."),
    card("boundsCheck", &["¬c ⟹ {u}⟨throw e; ω⟩φ", "c ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check c; ω⟩φ",
        "An index outside the array throws; where that is not allowed, show that the index is in bounds."),
    card("divisionCheck", &["d = 0 ⟹ {u}⟨throw e; ω⟩φ", "d ≠ 0 ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check d != 0; ω⟩φ",
        "Dividing by zero throws; where that is not allowed, show that the divisor is not zero."),
    card("sizeCheck", &["n < 0 ⟹ {u}⟨throw e; ω⟩φ", "0 ≤ n ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check 0 <= n; ω⟩φ",
        "Making an array of negative length throws; where that is not allowed, show that the length is not negative."),
    card("castCheck", &["¬c ⟹ {u}⟨throw e; ω⟩φ", "c ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check c; ω⟩φ",
        "A cast to a class that the object does not have throws; where that is not allowed, show that it has it."),
    card("arrayStoreCheck", &["¬c ⟹ {u}⟨throw e; ω⟩φ", "c ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨check c; ω⟩φ",
        "Storing an object that the array's run-time type does not admit throws; where that is not allowed, show that it does."),
    card("assert", &["⟹ {u}ψ", "{u}ψ ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨assert ψ; ω⟩φ",
        "The assertion is shown here, and is known from here on."),
    card("assume", &["{u}ψ ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨assume ψ; ω⟩φ",
        "The formula is taken on trust."),
    card("wellTyped", &["{u}ψ ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨assume ψ; ω⟩φ",
        "Adds a fact that Java's type system guarantees."),
    card("ifSplit", &["c ⟹ {u}⟨p ω⟩φ", "¬c ⟹ {u}⟨q ω⟩φ"], "⟹ {u}⟨if (c) p else q ω⟩φ",
        "Each way through the `if` gets a branch, on which its condition is known."),
    card("ifTrue", &["c ⟹ {u}⟨p ω⟩φ"], "c ⟹ {u}⟨if (c) p else q ω⟩φ",
        "The condition is known to hold."),
    card("ifFalse", &["¬c ⟹ {u}⟨q ω⟩φ"], "¬c ⟹ {u}⟨if (c) p else q ω⟩φ",
        "The condition is known not to hold."),
    card("ifMerge", &["⟹ {u}⟨[c] p [¬c] q ω⟩φ"], "⟹ {u}⟨if (c) p else q ω⟩φ",
        "Both ways stay on one branch: `[c] x = t;` runs only if `c` held here, and gives `x := c ? t : x`."),
    card("guardFalse", &["¬c ⟹ {u}⟨ω⟩φ"], "¬c ⟹ {u}⟨[c] p ω⟩φ",
        "A statement of a merged `if` is skipped, as its condition is known not to hold."),
    card("guardSplit", &["c ⟹ {u}⟨p ω⟩φ", "¬c ⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨[c] p ω⟩φ",
        "A statement of a merged `if` that cannot run under a condition splits the proof after all."),
];

#[rustfmt::skip]
const CALLS_AND_LOOPS: &[Card] = &[
    card("useMethodContract",
        &["⟹ {u}pre", "{u}{v}signals ⟹ {u}{v}⟨throw e; ω⟩φ", "{u}{v}post ⟹ {u}{v}⟨r = result; ω⟩φ"],
        "⟹ {u}⟨r = o.m(a); ω⟩φ",
        "Show the callee's precondition, forget the locations that it may assign (`v`), and go on from its postcondition."),
    card("inlineMethod", &["⟹ {u ‖ this := o ‖ p := a}⟨body end(m) ω⟩φ"], "⟹ {u}⟨r = o.m(a); ω⟩φ",
        "The callee's body runs in place of the call, so the proof depends on that body. A virtual call first becomes a test of the receiver's class."),
    card("methodEnd", &["⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨end(m) ω⟩φ",
        "The method's body has run to its end."),
    card("return", &["⟹ {u ‖ r := t}⟨ω⟩φ"], "⟹ {u}⟨return t; … end(m) ω⟩φ",
        "The rest of the method is skipped, and the caller gets the value."),
    card("loopInvariant",
        &["⟹ {u}inv", "{u}{v}(inv ∧ g) ⟹ {u}{v}⟨p⟩(inv ∧ frame ∧ variant)", "{u}{v}(inv ∧ ¬g) ⟹ {u}{v}⟨ω⟩φ"],
        "⟹ {u}⟨while (g) p ω⟩φ",
        "The invariant holds at first and after any iteration, and is all that is known of what the loop changes (`v`)."),
    card("loopEnd", &["⟹ {u}(inv ∧ frame ∧ variant)"], "⟹ {u}⟨assert inv ∧ frame ∧ variant; end(loop) ω⟩φ",
        "An iteration is over: the invariant must hold again, the frame be kept, and the variant be smaller."),
    card("loopExit", &["⟹ {u}⟨a ω⟩φ"], "⟹ {u}⟨a … end(loop) ω⟩φ",
        "A `break`, `return` or `throw` (`a`) leaves the loop. The last, unfinished iteration may write outside the loop's frame."),
    card("loopUnwind", &["⟹ {u}⟨if (!g) break; p while (g) p ω⟩φ"], "⟹ {u}⟨while (g) p ω⟩φ",
        "One iteration is written out in front of the loop."),
];

#[rustfmt::skip]
const JUMPS: &[Card] = &[
    card("blockEnter", &["⟹ {u}⟨p end(l) ω⟩φ"], "⟹ {u}⟨l: {p} ω⟩φ",
        "Enters a block that a `break` or a `continue` may leave."),
    card("blockEnd", &["⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨end(l) ω⟩φ",
        "The block has run to its end."),
    card("break", &["⟹ {u}⟨ω⟩φ"], "⟹ {u}⟨break l; … end(l) ω⟩φ",
        "The rest of the block is skipped."),
    card("tryEnter", &["⟹ {u}⟨p end(try) h ω⟩φ"], "⟹ {u}⟨try {p} h ω⟩φ",
        "Enters a `try`, whose handlers `h` wait at its end."),
    card("tryEnd", &["⟹ {u}⟨f ω⟩φ"], "⟹ {u}⟨end(try) h finally {f} ω⟩φ",
        "Nothing was thrown, so only the `finally` block runs."),
    card("catch", &["e instanceof T ⟹ {u ‖ x := e}⟨p end(try) ω⟩φ", "¬(e instanceof T) ⟹ {u}⟨throw e; end(try) h ω⟩φ"],
        "⟹ {u}⟨throw e; … end(try) catch (T x) {p} h ω⟩φ",
        "The first `catch` takes the exception if the class fits, and else the others get their turn."),
    card("finally", &["⟹ {u}⟨f a ω⟩φ"], "⟹ {u}⟨a … end(try) finally {f} ω⟩φ",
        "The `finally` block runs before a `break`, `return` or `throw` (`a`) goes on."),
    card("throw", &["⟹ {u ‖ \\exception := e}ψ"], "⟹ {u}⟨throw e; …⟩φ or, if it throws, ψ",
        "Nothing catches the exception, so the contract must allow it."),
];

const GROUPS: [(&str, &[Card]); 5] = [
    ("First-order rules", FIRST_ORDER),
    ("Definitions", DEFINITIONS),
    ("Statements", STATEMENTS),
    ("Calls and loops", CALLS_AND_LOOPS),
    ("Blocks and exceptions", JUMPS),
];

impl Card {
    /// With `placeholder` for `NAME`.
    fn filled(&self, placeholder: &str) -> RuleCard {
        let fill = |text: &str| text.replace("NAME", placeholder);
        RuleCard {
            name: fill(self.name),
            premises: self.premises.iter().map(|premise| fill(premise)).collect(),
            conclusion: fill(self.conclusion),
            explanation: fill(self.explanation),
        }
    }
}

impl RuleCard {
    /// The card of the rule that the kernel gives this name.
    pub(super) fn of(rule: &str) -> Option<RuleCard> {
        if let Some(placeholder) = rule.strip_prefix(EXPAND_DEF) {
            return Some(DEFINITIONS[0].filled(placeholder));
        }
        GROUPS.iter().flat_map(|(_, cards)| *cards).find(|card| card.name == rule).map(|card| card.filled(""))
    }

    /// All the cards, under their headings.
    #[doc(hidden)]
    pub fn all() -> Vec<(&'static str, Vec<RuleCard>)> {
        GROUPS.iter().map(|(title, cards)| (*title, cards.iter().map(|card| card.filled("NAME")).collect())).collect()
    }
}
