//! A call of each public member of the library, made from its signature. A new member needs nothing here, unless it
//! has a new type.

use super::values::{element, filled, plain};
use super::{Sample, library_sources};
use fastrand::Rng;
use itertools::Itertools;
use lacuna::program::{Loader, Method, Program};
use lacuna::syntax::SourceFile;

const CLASSES: &str = "class Tie<T> implements Comparator<T> { public int compare(T a, T b) { return a == b ? 0 : 1; } }
class Once<T> implements Iterator<T> { public boolean hasNext() { return false; } public T next() { throw new NoSuchElementException(); } }\n";

/// The whole library, which a program gets by using every word in it. `Comparable` stays out beside a builder.
pub fn whole_library() -> Program {
    let sources = library_sources();
    let words = sources.split(|c: char| !c.is_alphanumeric()).filter(|word| word.starts_with(char::is_uppercase));
    let fields = words.filter(|word| !word.starts_with("StringBu")).unique().join(", ");
    let text =
        format!("class Probe {{ int {fields}, entrySet, exit; }} class Refused {{ double root = Math.sqrt(2); }}");
    let loaded = Loader::default().load(&[SourceFile { name: "Probe.java".into(), text: text.into() }]);
    let program = loaded.program.unwrap_or_else(|| panic!("{:?}", loaded.diagnostics));
    let names = program.methods().map(|(_, method)| &*method.name).collect_vec();
    for line in sources.lines().filter(|line| line.starts_with("    public") || line.starts_with("    default")) {
        let name = line.split_once('(').and_then(|(head, _)| head.rsplit(' ').next()).unwrap_or_default();
        let is_template =
            name.is_empty() || name.as_bytes().windows(2).any(|two| two.iter().all(u8::is_ascii_uppercase));
        assert!(is_template || names.contains(&name), "the shelf with `{name}` is not loaded");
    }
    program
}

pub fn public_members(program: &Program) -> Vec<&Method> {
    let is_public = |method: &&Method| !method.is_private && !method.is_model && !method.name.starts_with('<');
    program
        .methods()
        .filter(|(id, _)| program.is_library(id.class))
        .map(|(_, method)| method)
        .filter(is_public)
        .collect()
}

struct Maker {
    random: Rng,
    /// What stands for each type parameter.
    element: &'static str,
    setup: String,
    /// The references so far, with their classes.
    objects: Vec<(String, String)>,
}

/// The classes that may stand behind a type.
fn implementations(class: &str) -> &str {
    match class {
        "Iterable" | "Collection" => {
            "ArrayList|LinkedList|ArrayDeque|HashSet|LinkedHashSet|TreeSet|PriorityQueue|FixedList"
        }
        "List" => "ArrayList|ArrayList|LinkedList|Stack|FixedList",
        "Queue" => "LinkedList|ArrayDeque|PriorityQueue",
        "Deque" => "LinkedList|ArrayDeque",
        "Set" => "HashSet|LinkedHashSet|TreeSet",
        "Map" => "HashMap|LinkedHashMap|TreeMap",
        "ArrayList" | "LinkedList" | "Stack" | "ArrayDeque" | "HashSet" | "LinkedHashSet" | "TreeSet" | "FixedList"
        | "PriorityQueue" | "HashMap" | "LinkedHashMap" | "TreeMap" => class,
        _ => "",
    }
}

impl Maker {
    fn pick(&mut self, alternatives: &str) -> String {
        filled(&mut self.random, alternatives)
    }

    fn several(&mut self, alternatives: &str) -> Vec<String> {
        (0..self.random.usize(..4)).map(|_| self.pick(alternatives)).collect()
    }

    /// As a program writes it.
    fn written(&self, class: &str) -> String {
        let own = self.element;
        match class {
            "Object[]" => format!("{own}[]"),
            "FixedList" => format!("List<{own}>"),
            "Entry" | "MapEntry" => format!("Map.Entry<{own}, {own}>"),
            "Iterator" | "CollectionIterator" => format!("Iterator<{own}>"),
            "InputStream" => "java.io.InputStream".into(),
            "IOException" => "java.io.IOException".into(),
            _ if class.ends_with("Map") => format!("{class}<{own}, {own}>"),
            _ if class.starts_with("Compara") || !implementations(class).is_empty() => format!("{class}<{own}>"),
            _ => class.into(),
        }
    }

    fn declare(&mut self, class: &str, name: &str, value: &str) {
        self.setup += &format!("{} {name} = {value}; ", self.written(class));
    }

    fn collection(&mut self, class: &str, name: &str) {
        let (own, elements) = (self.element, self.several(element(self.element)));
        let is_possible = |class: &&str| own != "Object" || !(class.starts_with("Tree") || class.starts_with("Prio"));
        let made = self.pick(&implementations(class).split('|').filter(is_possible).join("|"));
        if made == "FixedList" {
            let maker = self.pick("List.<T>of|Arrays.<T>asList").replace('T', own);
            return self.declare(class, name, &format!("{maker}({})", elements.join(", ")));
        }
        self.declare(&made, &format!("{name}Made"), &format!("new {}()", self.written(&made)));
        for value in elements {
            let call = if class.ends_with("Map") {
                format!("put({value}, {})", self.pick(element(own)))
            } else {
                format!("add({value})")
            };
            self.setup += &format!("{name}Made.{call}; ");
        }
        self.declare(class, name, &format!("{name}Made"));
    }

    /// Declares a variable with a value that is not null.
    fn make(&mut self, class: &str, name: &str) {
        let own = self.element;
        let value = match class {
            _ if !implementations(class).is_empty() => return self.collection(class, name),
            "Iterator" if self.random.u8(..4) == 0 => format!("new Once<{own}>()"),
            "Iterator" | "CollectionIterator" => {
                let class = self.pick("ArrayList|LinkedList|ArrayDeque|LinkedHashSet");
                self.make(&class, "source");
                self.declare("Iterator", name, "source.iterator()");
                return self.setup += &format!("if ({name}.hasNext()) {name}.next(); ").repeat(self.random.usize(..3));
            }
            "Entry" | "MapEntry" => {
                let (map, key) = (format!("{name}Map"), self.pick(element(own)));
                self.make("LinkedHashMap", &map);
                self.declare(class, name, "null");
                let entry = self.written(class);
                return self.setup +=
                    &format!("{map}.put({key}, {key}); for ({entry} each : {map}.entrySet()) {name} = each; ");
            }
            "Comparable" => self.pick(element(own)),
            "Comparator" => format!("new Tie<{own}>()"),
            "StringBuilder" | "StringBuffer" => format!("new {class}({})", self.pick("#T")),
            "Random" => self.pick("new Random()|new Random(#L)"),
            "Scanner" => {
                self.declare(class, name, "new Scanner(System.in)");
                let before = self.pick("|||N.close(); |if (N.hasNextInt()) N.nextInt(); ");
                return self.setup += &before.replace("N.", &format!("{name}."));
            }
            "InputStream" => "System.in".into(),
            "Throwable" => self.pick("new Throwable()|new Error(#S)|new IllegalStateException()"),
            "Object[]" => format!("{{{}}}", self.several(element(own)).join(", ")),
            _ => match (class.strip_suffix("[]").and_then(plain), plain(class)) {
                (Some(values), _) => format!("{{{}}}", self.several(values).join(", ")),
                (_, Some(values)) => self.pick(values),
                _ => panic!("no call can be generated, for want of a value of the type {class}"),
            },
        };
        self.declare(class, name, &value);
    }

    fn object(&mut self, class: &str, name: &str) {
        self.make(class, name);
        self.objects.push((name.into(), class.into()));
    }

    /// It may be null, or another name for an earlier one.
    fn reference(&mut self, class: &str, name: &str) {
        let fits = |own: &str| {
            own == class
                || class == "Object"
                || (class == "Collection" && !implementations(own).is_empty() && !own.ends_with("Map"))
        };
        let earlier = self.objects.iter().rev().find(|(_, own)| fits(own)).cloned();
        match (self.random.u8(..10), earlier) {
            (0, _) => self.declare(class, name, "null"),
            (1..=3, Some((other, _))) => self.declare(class, name, &other),
            (4..=6, Some((_, kin))) if class == "Object" => {
                self.object(&kin, &format!("{name}Kin"));
                self.declare(class, name, &format!("{name}Kin"));
            }
            _ => self.object(class, name),
        }
    }
}

pub fn call_of(program: &Program, method: &Method, seed: u64) -> Sample {
    let (class, name) = (&*program[method.class].name, &*method.name);
    let mut random =
        Rng::with_seed(method.key.bytes().fold(seed, |seed, byte| seed.wrapping_mul(31) ^ u64::from(byte)));
    let is_ordered = ["Tree", "Prio", "Compara", "Collections"].iter().any(|start| class.starts_with(start));
    let own = ["Integer", "Integer", "String", "Double", "Object"][random.usize(..if is_ordered { 4 } else { 5 })];
    let mut maker = Maker { random, element: own, setup: String::new(), objects: Vec::new() };
    let is_generic = maker.written(class).contains('<');
    if !method.is_static && !method.is_constructor {
        maker.object(class, "self");
    }
    let computes = plain(class).is_some_and(|_| class != "String") || matches!(class, "Math" | "Random");
    for (position, parameter) in method.locals[..method.arity].iter().enumerate() {
        let (ty, variable) = (program.type_name(&parameter.ty), format!("a{position}"));
        let special = match &*ty {
            "int" if &*parameter.name == "c" => Some("#U|#U|#U|-1|0x1f600"),
            // A large index says no more than a small one, and a large size ends the JVM.
            "int" if !computes => Some("#I|#I|3|4"),
            "Object" if is_generic && name != "equals" => {
                Some(if maker.random.u8(..10) == 0 { "null" } else { element(own) })
            }
            _ => None,
        };
        match special.map(|alternatives| maker.pick(alternatives)) {
            Some(value) => maker.declare(if ty == "int" { "int" } else { own }, &variable, &value),
            None if ty.starts_with(char::is_lowercase) && !ty.ends_with("[]") => maker.make(&ty, &variable),
            None => maker.reference(&ty, &variable),
        }
    }
    let arguments = (0..method.arity).map(|position| format!("a{position}")).join(", ");
    let call = match class {
        _ if method.is_constructor => format!("new {}({arguments})", maker.written(class)),
        "PrintStream" => format!("System.out.{name}({arguments})"),
        _ => format!("{}.{name}({arguments})", if method.is_static { class } else { "self" }),
    };
    let result = program.type_name(&method.result);
    let calls = match &*result {
        "void" if !method.is_constructor => format!("{call};"),
        _ if matches!(name, "keySet" | "values" | "asList") => format!("Object r = new ArrayList<Object>({call});"),
        _ if result.starts_with(char::is_lowercase) && !method.is_constructor => format!("{result} r = {call};"),
        _ => format!("Object r = {call};"),
    };
    let can_change = |class: &str| plain(class).is_none();
    let (objects, group) = (maker.objects.iter(), class.trim_start_matches(|_| class.ends_with("Exception")));
    Sample {
        name: format!("{}, seed {seed}", method.key),
        group: group.into(),
        classes: if class.contains("Iterator") || class == "Comparator" { CLASSES } else { "" },
        result: calls.contains(" r = ").then_some("r"),
        changed: objects.clone().filter(|(_, class)| can_change(class)).map(|(name, _)| name.clone()).collect(),
        compared: objects
            .filter(|_| calls.starts_with("Object") && maker.random.bool())
            .map(|own| own.0.clone())
            .collect(),
        is_chance: matches!(class, "Random" | "Scanner") || name == "random",
        setup: maker.setup,
        calls,
    }
}
