//! Short names for what a formula is for.

pub use crate::logic::print::method_name;
use crate::logic::{Claim, Fault, Label, Shared};

/// A few words for a formula with these labels, outermost first. Code stands between backticks.
pub fn purpose(labels: &[&Shared<Label>]) -> Option<String> {
    let claim = labels.iter().map(|label| &label.claim).find(|claim| **claim != Claim::Conjunct)?;
    Some(match claim {
        Claim::Conjunct => return None,
        Claim::Def(name) => format!("def of `{name}`"),
        Claim::Invariant(class) => format!("invariant of `{class}`"),
        Claim::NonNull(name) => format!("`{name}` is not null"),
        Claim::Precondition(method) => format!("precondition of `{}`", method_name(method)),
        Claim::MayDiverge(method) => format!("`{}` terminates", method_name(method)),
        Claim::Postcondition => "postcondition".into(),
        Claim::Signals => "exceptional postcondition".into(),
        Claim::SignalsOnly => "exception is allowed".into(),
        Claim::NoException => "no exception".into(),
        Claim::MustThrow => "must throw".into(),
        Claim::Frame => "frame".into(),
        Claim::Purity => "purity".into(),
        Claim::NoAllocation => "no new object".into(),
        Claim::LoopInitially => "invariant initially valid".into(),
        Claim::LoopPreserved => "invariant preserved".into(),
        Claim::LoopFrame => "loop frame".into(),
        Claim::Variant => "variant decreases".into(),
        Claim::MissingVariant => "loop terminates".into(),
        Claim::Measure(method) => format!("measure of `{}` decreases", method_name(method)),
        Claim::MissingMeasure(method) => format!("recursion through `{}` terminates", method_name(method)),
        Claim::Block(part) => part.to_string(),
        Claim::LoopStep => "loop contract, one iteration earlier".into(),
        Claim::Assertion => "assertion".into(),
        Claim::Fault(Fault::Null) => "not null".into(),
        Claim::Fault(Fault::Bounds) => "index in bounds".into(),
        Claim::Fault(Fault::Division) => "divisor not zero".into(),
        Claim::Fault(Fault::NegativeSize) => "size not negative".into(),
        Claim::Fault(Fault::Cast) => "cast succeeds".into(),
        Claim::Fault(Fault::ArrayStore) => "element fits the array".into(),
        Claim::Overflow => "no overflow".into(),
        Claim::Library(_) => "the library's limits are kept".into(),
        Claim::GhostValue => "ghost value is valid".into(),
        Claim::Accessible(name) => format!("dependencies of `{name}`"),
        Claim::Defined => "specification is well defined".into(),
        Claim::Callable(method) => format!("`{}` is callable", method_name(method)),
        Claim::Readable(field) => format!("`{field}` is readable"),
        Claim::Writable(field) => format!("`{field}` is writable"),
        Claim::QueryValue => "value of a pure call".into(),
    })
}
