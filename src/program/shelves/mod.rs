//! The parts of the built-in library that only a program which needs them gets.
//!
//! A program is first checked against the core. If that leaves something unsupported, it is checked again with the
//! shelves whose words it has. So the others neither wait for a shelf, nor have its classes in their closed world.
//!
//! In a shelf, a paragraph that starts with `// each A/B: a/b c/d` stands for one copy with `a` and `b` in place of `A`
//! and `B`, and so on. A class that starts with `/* more of */` adds its members to the class or interface of that name, and
//! also what it `implements`. `this instanceof C` and `others instanceof C` are `false` where `C` is not loaded.

use super::types::Hierarchy;
use super::{ClassId, Program};
use crate::syntax::{Diagnostic, Unit};
use itertools::Itertools;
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
    /// The earlier shelves that it builds on.
    needs: &'static [usize],
}

const NUMBERS: usize = 0;
const TEXT: usize = 1;
const COLLECTIONS: usize = 2;
const COMPARING: usize = 3;

#[rustfmt::skip]
const SHELVES: [Shelf; 12] = [
    Shelf {
        source: include_str!("numbers.java"),
        classes: &["Boolean", "Float", "Double"],
        words: &["Byte", "Short", "Character", "Integer", "Long", "Math", "Objects", "#float", "#double"],
        needs: &[],
    },
    Shelf {
        source: include_str!("text.java"),
        classes: &["StringBuilder", "StringBuffer"],
        words: &["String"],
        needs: &[],
    },
    Shelf {
        source: include_str!("collections.java"),
        classes: &[
            "Iterable", "Iterator", "Collection", "Collections", "List", "ArrayList", "LinkedList", "Stack", "Queue",
            "Deque", "ArrayDeque", "Set", "HashSet", "LinkedHashSet", "Map", "HashMap", "LinkedHashMap",
        ],
        words: &[],
        needs: &[NUMBERS],
    },
    Shelf { source: include_str!("comparing.java"), classes: &["Comparable"], words: &[], needs: &[NUMBERS, TEXT] },
    Shelf { source: include_str!("comparator.java"), classes: &["Comparator"], words: &[], needs: &[] },
    Shelf { source: include_str!("fixed.java"), classes: &["FixedList"], words: &[], needs: &[COLLECTIONS] },
    Shelf { source: include_str!("entries.java"), classes: &["MapEntry"], words: &["entrySet"], needs: &[COLLECTIONS] },
    Shelf {
        source: include_str!("sorted.java"),
        classes: &["TreeSet", "TreeMap", "PriorityQueue"],
        words: &[],
        needs: &[COLLECTIONS],
    },
    Shelf { source: include_str!("sorting.java"), classes: &[], words: &["Arrays"], needs: &[] },
    Shelf { source: include_str!("random.java"), classes: &["Random"], words: &[], needs: &[] },
    Shelf {
        source: include_str!("input.java"),
        classes: &["Scanner", "InputStream", "InputMismatchException"],
        words: &[],
        needs: &[COLLECTIONS],
    },
    Shelf { source: include_str!("exit.java"), classes: &[], words: &["exit"], needs: &[] },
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

    /// A generic class of the library, such as a collection or an iterator, or `Collections`.
    pub fn is_container(&self, class: ClassId) -> bool {
        self.jdk_name(class).is_some_and(|name| name == "Collections" || !self[class].own_parameters.is_empty())
    }
}

impl Program {
    pub fn jdk_name(&self, class: ClassId) -> Option<&str> {
        self.is_library(class).then(|| jdk_name(&self.classes[class.0 as usize].name))
    }

    /// Whether it is a collection, a map or an entry, or a class of the program that extends one.
    pub fn is_container(&self, class: ClassId) -> bool {
        self.extends_any(class, &["Collection", "Map", "Entry"])
    }

    /// Whether a class of the program extends one whose code the shelves stand for in whole.
    pub(super) fn extends_sealed_class(&self) -> bool {
        self.class_ids()
            .any(|id| !self.is_library(id) && self.extends_any(id, &["Collection", "Map", "Entry", "Random"]))
    }

    fn extends_any(&self, class: ClassId, names: &[&str]) -> bool {
        let mut supertypes = self.outline(class).supertypes.iter();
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
            let lists = matches!(window, ["List", ".", "of"] | [_, _, "asList"] | [">", "of", "("]);
            used.extend(lists.then_some("FixedList"));
            let is_in_core = matches!(window[2], "MAX_VALUE" | "MIN_VALUE") && !matches!(window[0], "Double" | "Float");
            used.extend(Some(window[0]).filter(|_| !is_in_core || window[1] != "."));
        }
        let is_named = |word: &&str| (used.contains(word) && !declared.contains(word)) || is_refused(word);
        let mut shelves = SHELVES.each_ref().map(|shelf| shelf.classes.iter().chain(shelf.words).any(is_named));
        shelves[NUMBERS] |= is_about("boxing");
        // These are `Comparable` in the JDK, and would not be here.
        shelves[COMPARING] &= !["#enum", "StringBuilder", "StringBuffer"].iter().any(|word| used.contains(word));
        for (index, shelf) in SHELVES.iter().enumerate().rev() {
            shelf.needs.iter().for_each(|needed| shelves[*needed] |= shelves[index]);
        }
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
        let chosen =
            |wanted: bool| SHELVES.iter().zip(self.shelves).filter(move |own| own.1 == wanted).map(|own| own.0);
        let mut additions = Vec::new();
        for shelf in chosen(true) {
            let mut text: String = shelf.source.replace('\r', "").split_inclusive("\n\n").map(copies).collect();
            for (object, class) in
                ["this", "others"].iter().cartesian_product(chosen(false).flat_map(|own| own.classes))
            {
                text = text.replace(&format!("{object} instanceof {class}"), "false");
            }
            let text =
                self.taken.iter().fold(text, |text, class| replace_word(&text, class, &format!("{ASIDE}{class}")));
            let mut pieces = text.split(MORE);
            source.extend(pieces.next());
            for (header, rest) in pieces.filter_map(|piece| piece.split_once(" {")) {
                let (members, after) = rest.split_once("\n}").unwrap_or((rest, ""));
                additions.push((header.to_string(), members.to_string()));
                source.push_str(after);
            }
        }
        additions.iter().for_each(|(header, members)| add_members(&mut source, header, members));
        source
    }
}

fn add_members(source: &mut String, header: &str, members: &str) {
    let (name, supertypes) = header.split_once(' ').unwrap_or((header, ""));
    let headers = ["class", "interface"].iter().cartesian_product([' ', '<']);
    let start = headers.filter_map(|(keyword, next)| source.find(&format!("{keyword} {name}{next}"))).min();
    let brace = start.and_then(|start| Some(start + source[start..].find('{')?));
    debug_assert!(brace.is_some(), "the library has no class {name}");
    if let Some(brace) = brace {
        source.replace_range(brace..=brace, &format!("{supertypes} {{{members}\n"));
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
