//! The parts of the built-in library that only a program which needs them gets.
//!
//! A program is first checked against the core. If that leaves something unsupported, it is checked again with the
//! shelves whose words it has. So the others neither wait for a shelf, nor have its classes in their closed world.
//!
//! In a shelf, a paragraph that starts with `// each A/B: a/b c/d` stands for one copy with `a` and `b` in place of `A`
//! and `B`, and so on. A class that starts with `/* more of */` adds its members to the class of that name.

use super::types::Hierarchy;
use super::{ClassId, Program};
use crate::syntax::{Diagnostic, Unit};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// A class of a shelf gets this before its name where the program declares one of that name.
const ASIDE: &str = "Jdk";
const MORE: &str = "/* more of */ class ";

struct Shelf {
    source: &'static str,
    /// The classes that it adds.
    classes: &'static [&'static str],
    /// The other words that call for it.
    words: &'static [&'static str],
}

const NUMBERS: usize = 0;
const COLLECTIONS: usize = 1;

#[rustfmt::skip]
const SHELVES: [Shelf; 5] = [
    Shelf {
        source: include_str!("numbers.java"),
        classes: &["Boolean", "Float", "Double"],
        words: &["Byte", "Short", "Character", "Integer", "Long", "Math", "#float", "#double"],
    },
    Shelf {
        source: include_str!("collections.java"),
        classes: &[
            "Iterable", "Iterator", "Collection", "Collections", "List", "ArrayList", "LinkedList", "Stack", "Queue",
            "Deque", "ArrayDeque", "Set", "HashSet", "LinkedHashSet", "Map", "HashMap", "LinkedHashMap",
        ],
        words: &[],
    },
    Shelf { source: include_str!("text.java"), classes: &["StringBuilder", "StringBuffer"], words: &["String"] },
    Shelf { source: include_str!("sorting.java"), classes: &[], words: &["Arrays"] },
    Shelf { source: include_str!("random.java"), classes: &["Random"], words: &[] },
];

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Selection {
    shelves: [bool; SHELVES.len()],
    /// The classes of those shelves whose names the program has taken.
    taken: Vec<&'static str>,
}

/// The name that a class of the library has in the JDK.
pub fn jdk_name(name: &str) -> &str {
    name.strip_prefix(ASIDE).unwrap_or(name)
}

impl Hierarchy {
    /// The library's class for this one of the JDK.
    pub fn shelved(&self, name: &str) -> Option<ClassId> {
        self.library.get(name).or_else(|| self.library.get(&*format!("{ASIDE}{name}"))).copied()
    }

    pub fn jdk_name(&self, class: ClassId) -> Option<&str> {
        self.is_library(class).then(|| jdk_name(&self[class].name))
    }

    /// A collection, a map or an iterator of the library.
    pub fn is_container(&self, class: ClassId) -> bool {
        self.is_library(class) && !self[class].own_parameters.is_empty()
    }
}

impl Program {
    pub fn jdk_name(&self, class: ClassId) -> Option<&str> {
        self.is_library(class).then(|| jdk_name(&self.classes[class.0 as usize].name))
    }

    /// Whether it is a collection or a map, or a class of the program that extends one.
    pub fn is_container(&self, class: ClassId) -> bool {
        self.extends_any(class, &["Collection", "Map"])
    }

    /// Whether a class of the program extends one whose code the shelves stand for in whole.
    pub(super) fn extends_sealed_class(&self) -> bool {
        self.class_ids().any(|id| !self.is_library(id) && self.extends_any(id, &["Collection", "Map", "Random"]))
    }

    fn extends_any(&self, class: ClassId, names: &[&str]) -> bool {
        let mut supertypes = self.classes[class.0 as usize].supertypes.iter();
        supertypes.any(|above| self.jdk_name(*above).is_some_and(|name| names.contains(&name)))
    }
}

impl Selection {
    /// `None` if no shelf can help with what the core has left unsupported.
    pub fn needed(units: &[Rc<Unit>], diagnostics: &[Diagnostic]) -> Option<Selection> {
        let refusals: Vec<&str> =
            diagnostics.iter().map(|own| own.message.as_str()).filter(|own| own.contains("not supported")).collect();
        let is_refused = |word: &str| {
            let quoted = format!("`{}", word.trim_start_matches('#'));
            refusals.iter().any(|refusal| refusal.contains(&quoted) || refusal.contains(&format!(".{}", &quoted[1..])))
        };
        let is_about = |topic: &str| refusals.iter().any(|refusal| refusal.contains(topic));
        let mut known = SHELVES.iter().flat_map(|shelf| shelf.classes.iter().chain(shelf.words));
        if refusals.is_empty() || !(is_about("boxing") || is_about("imported") || known.any(|word| is_refused(word))) {
            return None;
        }
        let (mut used, mut declared) = (FxHashSet::default(), FxHashSet::default());
        let words: Vec<&str> = units.iter().flat_map(|unit| unit.words()).chain(["", ""]).collect();
        for window in words.windows(3) {
            if matches!(window[0], "#class" | "#interface" | "#enum" | "record") {
                declared.insert(window[1]);
            }
            let is_in_core = matches!(window[2], "MAX_VALUE" | "MIN_VALUE") && !matches!(window[0], "Double" | "Float");
            used.extend(Some(window[0]).filter(|_| !is_in_core || window[1] != "."));
        }
        let is_named = |word: &&str| (used.contains(word) && !declared.contains(word)) || is_refused(word);
        let mut shelves = SHELVES.each_ref().map(|shelf| shelf.classes.iter().chain(shelf.words).any(is_named));
        shelves[NUMBERS] |= shelves[COLLECTIONS] || is_about("boxing");
        let classes = SHELVES.iter().zip(shelves).filter(|(_, is_in)| *is_in).flat_map(|(shelf, _)| shelf.classes);
        let taken = classes.copied().filter(|class| declared.contains(class)).collect();
        shelves.contains(&true).then_some(Selection { shelves, taken })
    }

    /// The core's source with these shelves.
    pub fn added_to(&self, mut source: String) -> String {
        if self.shelves[NUMBERS] {
            for class in ["Byte", "Short", "Character", "Integer", "Long"] {
                source = source.replace(&format!("abstract class {class} "), &format!("final class {class} "));
            }
        }
        for (shelf, _) in SHELVES.iter().zip(self.shelves).filter(|(_, is_in)| *is_in) {
            let text: String = shelf.source.replace('\r', "").split_inclusive("\n\n").map(copies).collect();
            let text =
                self.taken.iter().fold(text, |text, class| replace_word(&text, class, &format!("{ASIDE}{class}")));
            let mut pieces = text.split(MORE);
            source.extend(pieces.next());
            for (name, rest) in pieces.filter_map(|piece| piece.split_once(" {")) {
                let (members, after) = rest.split_once("\n}").unwrap_or((rest, ""));
                let header = source.find(&format!("class {name} ")).unwrap_or_default();
                let body = source[header..].find('{').map_or(0, |brace| header + brace + 1);
                source.insert_str(body, &format!("{members}\n"));
                source.push_str(after);
            }
        }
        source
    }
}

fn copies(paragraph: &str) -> String {
    let directive = paragraph.trim_start().strip_prefix("// each ").and_then(|rest| rest.split_once('\n'));
    let Some(((names, rows), text)) = directive.and_then(|(line, text)| Some((line.split_once(": ")?, text))) else {
        return paragraph.into();
    };
    let copy = |row: &str| {
        names.split('/').zip(row.split('/')).fold(text.to_string(), |text, (name, value)| text.replace(name, value))
    };
    rows.split(' ').map(copy).collect()
}

fn replace_word(text: &str, word: &str, by: &str) -> String {
    let is_apart = |c: char| !c.is_alphanumeric();
    let replaced = |piece: &str| {
        let (own, rest) = piece.split_at(piece.find(is_apart).unwrap_or(piece.len()));
        [if own == word { by } else { own }, rest].concat()
    };
    text.split_inclusive(is_apart).map(replaced).collect()
}
