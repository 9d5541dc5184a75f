//! Where each of JML's modifiers has a meaning.

use super::ast::Modifier;

/// What a modifier is written on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holder {
    Class,
    Method,
    Field,
    /// Also a variable of a quantifier.
    Parameter,
    Local,
    Cast,
    /// Any other use of a type, and a variable that only names a value.
    Type,
    /// A statement, an initialiser, or nothing at all.
    Other,
}

/// The warning for a modifier that is not heeded there. One that claims nothing, such as `spec_public`, gets none.
pub fn ignored_modifier<'m>(
    modifier: &Modifier,
    mut beside: impl Iterator<Item = &'m Modifier>,
    holder: Holder,
) -> Option<String> {
    use Holder::*;
    let word = &*modifier.name.text;
    let is_also_of_classes = word.ends_with("_math")
        || word.ends_with("_by_default")
        || matches!(word, "skipesc" | "no_state" | "heap_free" | "function");
    let why = match (word, holder) {
        ("peer" | "rep" | "readonly", _) => ": ownership is not checked",
        ("monitored", _) => ": locking is not checked",
        ("immutable" | "query" | "secret" | "uninitialized", _) => ": nothing checks what it says",
        ("non_null" | "nullable", Class) => " here: a class takes `non_null_by_default` or `nullable_by_default`",
        ("non_null" | "nullable", Other) => " here: no declaration follows it",
        ("non_null", Type) => " here: nothing checks it in this place",
        ("non_null", Method | Field | Parameter) if beside.any(|other| &*other.name.text == "nullable") => {
            ": the declaration is also `nullable`"
        }
        (_, Method) | ("pure" | "strictly_pure" | "spec_pure", Class) => return None,
        ("pure" | "strictly_pure" | "spec_pure" | "helper" | "two_state" | "inline", _) => {
            " here: it must stand before a method"
        }
        _ if is_also_of_classes && holder != Class => " here: it must stand before a method or a class",
        _ => return None,
    };
    Some(format!("`{word}` is ignored{why}"))
}
