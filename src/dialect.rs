//! The two readings of JML, and every difference between them. Other code asks [`Dialect::has`], and never which
//! dialect it is in.

use serde::{Deserialize, Serialize};

/// Whose reading of JML a program is written for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Dialect {
    #[default]
    Key,
    OpenJml,
}

macro_rules! differences {
    ($($name:ident: $topic:literal, $key:literal, $openjml:literal;)*) => {
        /// A rule of OpenJML's that KeY does not have.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Convention {
            $(#[doc = $openjml] $name,)*
        }

        /// Each convention's topic, with what holds in the dialect `key` and in `openjml`.
        pub const DIFFERENCES: &[[&str; 3]] = &[$([$topic, $key, $openjml],)*];
    };
}

differences! {
    CheckedArithmetic: "Integers, unless a mode is chosen", "`math`", "`checked`";
    BoundedInputs: "The inputs of a method under `math`", "May be of any size", "Are in their types' ranges, unless a specification calls it";
    CheckedCasts: "A narrowing cast under `checked`", "Wraps", "Must keep the value";
    CheckedShifts: "A shift under `checked`, by less than 0 or more than the type has bits",
        "Uses the distance's lowest bits", "Fails";
    ArithmeticModifiers: "`code_java_math`, `code_safe_math`, `code_bigint_math`",
        "Ignored, with a warning", "Set the arithmetic of a method or a class";
    OtherInvariants: "The invariants of parameters, results and the objects in fields",
        "Need `\\invariant_for`", "Assumed, shown by callers, and restored";
    CheckedNulls: "`null` for a non-null field, or passed to a method without a contract",
        "Allowed while no contract looks at it", "Fails at once";
    NullableElements: "The objects in a non-null array", "Are not null", "May be null, unless they are the rows of a matrix of primitives";
    ClosedInvariants: "The invariant of a type that nothing implements", "May say more than is declared", "Is what is declared";
    OpenInterfaces: "An interface with a model field", "Has only the implementations that are loaded", "May have another";
    StoredModelFields: "A model field of an implementation that is not there", "May depend on any location", "Changes only where a frame lists it";
    DefinedSpecifications: "An undefined expression in a specification", "Has an unknown value", "Fails";
    InformalClauses: "An informal description `(* … *)`", "Is not supported", "Is `true`, with a warning";
    Visibility: "A private member in a contract that is not private", "Is allowed", "Gets a warning, unless it is `spec_public`";
    ImpureCalls: "A method that writes nothing but is not `pure`, in a specification",
        "An error, unless its frame is `\\nothing`", "A warning";
    UncheckedExceptions: "A `RuntimeException` thrown on purpose, in a case with no keyword", "Must be named", "Is allowed";
    IntersectedFrames: "Several `assignable` clauses in one case", "Their union", "Their intersection";
    ConstructorFrames: "A constructor's contract with no `assignable`", "May change everything", "May change its own object";
    SilentQueries: "A `pure` method whose code creates no object", "May create some, as far as its callers know", "Creates none";
    LocalCases: "`private` and `code` cases", "Are inherited", "Bind only the body that they are written on";
    PartialCorrectness: "A loop with no `decreases`, or recursion with no `measured_by`",
        "Open, unless `diverges true`", "Proved \"if it ends\"";
    ImpliedLoopInvariants: "What a loop knows unasked", "`0 <= \\count`", "Also its counters' bounds, `\\count`, the invariants that it keeps, and the matrices that it leaves alone";
    GuessedSpecifications: "A loop with no specification, or recursion with no contract",
        "Gets a guess in a check only", "Gets a guess in an obligation too";
    DefaultContracts: "A call of a method without a contract", "Runs its body", "Uses a default contract, unless the method is `inline`";
    HiddenBodies: "The body of a `pure` method whose contract does not fix its result", "Is known to its callers", "Is not, as a rule";
    InlinedInitialisers: "A static initialiser's call of a method with a contract",
        "Uses the contract, so the static invariants must hold", "Runs the body";
    InlinedAccessors: "A call of a getter or a setter, where the receiver's invariant cannot be known", "Fails", "Runs the body";
    PrivateChecks: "A private method without a contract", "Is checked where it is called", "Has a check of its own too";
    SkippedMethods: "`skipesc`", "Ignored, with a warning", "The method is taken on trust, which fails a strict run";
    AnnotationKeys: "The keys that are set, as in `//+KeY@`", "`KeY`, `Lacuna`", "`OPENJML`, `ESC`, `Lacuna`";
}

impl Dialect {
    #[doc(hidden)]
    pub fn has(self, _: Convention) -> bool {
        self == Dialect::OpenJml
    }

    /// Whether this key of `/*+KeY@` switches an annotation on, or off after a `-`.
    pub(crate) fn has_key(self, key: &str) -> bool {
        let own: &[&str] = if self.has(Convention::AnnotationKeys) { &["openjml", "esc"] } else { &["key"] };
        own.iter().chain(&["lacuna"]).any(|own| own.eq_ignore_ascii_case(key))
    }

    /// The one that it is not.
    pub fn other(self) -> Dialect {
        if self == Dialect::Key { Dialect::OpenJml } else { Dialect::Key }
    }

    /// The name of the tool that it follows.
    pub fn tool(self) -> &'static str {
        if self == Dialect::Key { "KeY" } else { "OpenJML" }
    }

    pub(crate) fn is_default(&self) -> bool {
        *self == Dialect::default()
    }
}
