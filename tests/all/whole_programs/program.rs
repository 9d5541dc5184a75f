//! A generated program, and its text as Java with JML.
//!
//! Each line of a body is a whole statement that declares nothing for the others, so lines can be dropped or swapped.
//! Fields are always written with their owner, so a clause can be carried to a call by replacing words.

use itertools::Itertools;
use lacuna::workspace::{Dialect, IntMode};

/// The only exception that a program throws on purpose.
pub const REFUSAL: &str = "IllegalStateException";

#[derive(Clone)]
pub struct Program {
    pub classes: Vec<Class>,
    pub ints: IntMode,
    pub dialect: Dialect,
    /// Records and enums, as plain Java.
    pub values: &'static str,
}

#[derive(Clone, Default)]
pub struct Class {
    pub name: &'static str,
    pub is_interface: bool,
    /// A class or an interface.
    pub parent: Option<&'static str>,
    pub fields: Vec<String>,
    /// The instance fields that are references and not `nullable`.
    pub non_null: Vec<&'static str>,
    pub invariants: Vec<String>,
    pub static_invariants: Vec<String>,
    pub static_block: Vec<String>,
    pub methods: Vec<Method>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Instance,
    Static,
    Constructor,
}

#[derive(Clone, Default)]
pub struct Method {
    pub kind: Kind,
    pub name: String,
    /// Types and names.
    pub parameters: Vec<(&'static str, &'static str)>,
    pub is_private: bool,
    pub is_helper: bool,
    /// The clauses are written down. Callers keep to them either way.
    pub has_contract: bool,
    pub requires: Vec<String>,
    pub ensures: Vec<String>,
    pub frame: Vec<String>,
    pub measure: Option<String>,
    /// When it may throw a [`REFUSAL`].
    pub refuses: Option<String>,
    /// Statements that must stay first: declarations, `super(…)`, the values of `final` fields.
    pub opening: Vec<String>,
    pub body: Vec<String>,
    /// The type and the expression.
    pub result: Option<(&'static str, String)>,
}

/// Replaces whole words, all at once.
pub fn renamed(text: &str, names: &[(&str, &str)]) -> String {
    let words = text.chars().chunk_by(|c| c.is_alphanumeric() || matches!(c, '_' | '\\'));
    let words = words.into_iter().map(|(_, word)| word.collect::<String>());
    words.map(|word| names.iter().find(|(old, _)| *old == word).map_or(word, |(_, new)| new.to_string())).collect()
}

/// Replaces each `\keyword(e)`, where `e` has no brackets.
pub fn replace_calls(text: &str, keyword: &str, mut replace: impl FnMut(&str) -> String) -> String {
    let opening = format!("\\{keyword}(");
    let mut pieces = text.split(&opening);
    let first = pieces.next().unwrap().to_string();
    pieces.map(|piece| piece.split_once(')').unwrap()).fold(first, |done, (inner, rest)| done + &replace(inner) + rest)
}

impl Program {
    pub fn class(&self, name: &str) -> &Class {
        self.classes.iter().find(|class| class.name == name).unwrap()
    }

    pub fn header(&self, class: &Class) -> String {
        let parent = class.parent.map(|parent| {
            format!(" {} {parent}", if self.class(parent).is_interface { "implements" } else { "extends" })
        });
        format!(
            "{} {}{}",
            if class.is_interface { "interface" } else { "class" },
            class.name,
            parent.unwrap_or_default()
        )
    }

    pub fn with_jml(&self) -> String {
        let mut lines = vec![format!("import java.util.*;\n{}", self.values)];
        for class in &self.classes {
            lines.push(format!("{} {{", self.header(class)));
            lines.extend(class.fields.iter().map(|field| format!("  {field}")));
            lines.extend(class.invariants.iter().map(|clause| format!("  //@ invariant {clause};")));
            lines.extend(class.static_invariants.iter().map(|clause| format!("  //@ static invariant {clause};")));
            if !class.static_block.is_empty() {
                lines.push(format!("  static {{ {} }}", class.static_block.join(" ")));
            }
            for method in &class.methods {
                lines.extend(method.has_contract.then(|| format!("  /*@ {} @*/", method.contract())));
                let helper = if method.is_helper { "/*@ helper @*/ " } else { "" };
                // There a method without a contract has a default one, which tells its callers too little.
                let is_inlined = self.dialect == Dialect::OpenJml && !method.has_contract && class.name != "Walk";
                let header =
                    format!("  {helper}{}{}", if is_inlined { "/*@ inline @*/ " } else { "" }, method.header());
                if class.is_interface {
                    lines.push(header + ";");
                } else {
                    lines.push(header + " {");
                    lines.extend(method.statements().map(|statement| format!("    {statement}")));
                    lines.push("  }".into());
                }
            }
            lines.push("}".into());
        }
        lines.join("\n")
    }
}

impl Method {
    pub fn declared_parameters(&self) -> String {
        self.parameters.iter().map(|(ty, name)| format!("{ty} {name}")).join(", ")
    }

    pub fn result_type(&self) -> &str {
        self.result.as_ref().map_or("void", |(ty, _)| ty)
    }

    pub fn header(&self) -> String {
        let access = if self.is_private { "private" } else { "public" };
        let result = match self.kind {
            Kind::Instance => format!(" {}", self.result_type()),
            Kind::Static => format!(" static {}", self.result_type()),
            Kind::Constructor => String::new(),
        };
        let throws = self.refuses.as_ref().map(|_| format!(" throws {REFUSAL}")).unwrap_or_default();
        format!("{access}{result} {}({}){throws}", self.name, self.declared_parameters())
    }

    pub fn statements(&self) -> impl Iterator<Item = String> {
        let last = self.result.as_ref().map(|(_, value)| format!("return {value};"));
        self.opening.iter().chain(&self.body).cloned().chain(last)
    }

    fn contract(&self) -> String {
        let frame = if self.frame.is_empty() { "\\nothing".into() } else { self.frame.join(", ") };
        let requires = self.requires.iter().map(|clause| format!("requires {clause};"));
        requires
            .chain(self.ensures.iter().map(|clause| format!("ensures {clause};")))
            .chain(self.refuses.iter().map(|condition| format!("signals ({REFUSAL} e) {condition};")))
            .chain(self.measure.iter().map(|measure| format!("measured_by {measure};")))
            .chain([format!("assignable {frame};")])
            .join(" ")
    }
}
