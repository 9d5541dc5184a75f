//! What is known of the JDK beyond the built-in library: where its classes stand, and which names they may declare.

use super::types::{Names, Part, Unseen};

/// Every class of `java.lang` that the library lacks, but for annotations.
#[rustfmt::skip]
const LANG: &[&str] = &[
    "AbstractMethodError", "Appendable", "AutoCloseable", "Boolean", "BootstrapMethodError", "CharSequence", "Class",
    "ClassCircularityError", "ClassFormatError", "ClassLoader", "ClassNotFoundException", "ClassValue", "Cloneable",
    "Comparable", "Double", "Enum", "EnumConstantNotPresentException", "ExceptionInInitializerError", "Float",
    "IllegalAccessError", "IllegalAccessException", "IllegalCallerException", "IllegalMonitorStateException",
    "IllegalThreadStateException", "IncompatibleClassChangeError", "InheritableThreadLocal", "InstantiationError",
    "InstantiationException", "InternalError", "Iterable", "LayerInstantiationException", "LinkageError", "Module",
    "ModuleLayer", "NoClassDefFoundError", "NoSuchFieldError", "NoSuchFieldException", "NoSuchMethodError",
    "NoSuchMethodException", "Number", "OutOfMemoryError", "Package", "Process", "ProcessBuilder", "ProcessHandle",
    "Readable", "Record", "ReflectiveOperationException", "Runnable", "Runtime", "RuntimePermission",
    "SecurityException", "SecurityManager", "StackOverflowError", "StackTraceElement", "StackWalker", "StrictMath",
    "StringBuffer", "StringBuilder", "Thread", "ThreadDeath", "ThreadGroup", "ThreadLocal", "TypeNotPresentException",
    "UnknownError", "UnsatisfiedLinkError", "UnsupportedClassVersionError", "VerifyError", "VirtualMachineError",
    "Void",
];

#[rustfmt::skip]
const UTIL: &[&str] = &[
    "ArrayDeque", "ArrayList", "Collection", "Collections", "Comparator", "ConcurrentModificationException", "Deque",
    "HashMap", "HashSet", "Iterator", "LinkedHashMap", "LinkedHashSet", "LinkedList", "List", "Map", "Optional", "PriorityQueue", "Queue", "Random",
    "Scanner", "Set", "TreeMap", "TreeSet", "Vector",
];

/// Where a class of this name stands, if it is one of the library's or another that is well known.
pub fn package_of(class: &str, is_in_library: bool) -> Option<&'static str> {
    Some(match class {
        "Arrays" | "Objects" | "NoSuchElementException" | "EmptyStackException" | "RandomAccess" => "java.util",
        "InputMismatchException" => "java.util",
        "InputStream" => "java.io",
        "IOException" | "PrintStream" | "Serializable" | "Closeable" => "java.io",
        "BigInteger" | "BigDecimal" => "java.math",
        "Stack" if is_in_library => "java.util",
        _ if UTIL.contains(&class) => "java.util",
        _ if is_in_library || LANG.contains(&class) => "java.lang",
        _ => return None,
    })
}

pub fn is_package(name: &str) -> bool {
    matches!(name.split('.').next(), Some("java" | "javax"))
}

pub fn is_throwable(class: &str) -> bool {
    class.ends_with("Exception") || class.ends_with("Error") || class == "ThreadDeath"
}

/// Whether a class of the built-in library may have a static field of this name in the JDK.
pub fn may_be_field(name: &str) -> bool {
    !name.contains(char::is_lowercase) || matches!(name, "in" | "out" | "err")
}

/// Whether the JDK's method takes an `Object` or a `CharSequence` where the library's takes less, so that the JVM casts no argument.
pub fn takes_any_object(method: &str) -> bool {
    matches!(method, "arraycopy" | "AssertionError" | "contains" | "replace")
}

type Words = &'static [&'static str];

fn only(part: Part, methods: Words, supertypes: Words) -> Unseen {
    let none = Names::Only(&[]);
    Unseen { part, methods: Names::Only(methods), fields: none, classes: none, supertypes: Names::Only(supertypes) }
}

/// An interface of which we know every member.
pub fn interface(package: &str, name: &str) -> Option<Unseen> {
    let (methods, supertypes): (Words, Words) = match name {
        _ if package_of(name, false) != Some(package) => return None,
        "Serializable" => (&[], &["Serializable"]),
        "Cloneable" => (&[], &["Cloneable"]),
        "RandomAccess" => (&[], &["RandomAccess"]),
        "Comparable" => (&["compareTo"], &["Comparable"]),
        "Runnable" => (&["run"], &["Runnable"]),
        "Iterable" => (&["iterator", "forEach", "spliterator"], &["Iterable"]),
        "Iterator" => (&["hasNext", "next", "remove", "forEachRemaining"], &["Iterator"]),
        "AutoCloseable" => (&["close"], &["AutoCloseable"]),
        "Closeable" => (&["close"], &["Closeable", "AutoCloseable"]),
        "Comparator" => (
            &["compare", "reversed", "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble"],
            &["Comparator"],
        ),
        _ => return None,
    };
    Some(only(Part::Interface { is_of_jdk: true }, methods, supertypes))
}

/// What the library leaves out of a class that a program's classes can extend, or be compared with. `Enum` stands for
/// what each enum inherits.
pub fn remainder(class: &str) -> Option<Unseen> {
    let (methods, supertypes): (Words, Words) = match super::shelves::jdk_name(class) {
        "Record" => (&[], &["Record"]),
        "Iterable" => (&["forEach", "spliterator"], &["Iterable"]),
        "Iterator" => (&["forEachRemaining"], &["Iterator"]),
        "Comparator" => {
            (&["reversed", "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble"], &[])
        }
        "Boolean" | "Byte" | "Short" | "Character" | "Integer" | "Long" | "Float" | "Double" => {
            (&[], &["Number", "Comparable", "Serializable", "Constable", "ConstantDesc", "Boolean", "Float", "Double"])
        }
        "Collection" | "Map" | "Random" | "Scanner" | "InputStream" | "StringBuilder" | "StringBuffer" => {
            return Some(Unseen { supertypes: Names::Any, ..only(Part::Remainder, &[], &[]) });
        }
        "Object" => (&["getClass", "clone", "finalize", "notify", "notifyAll", "wait"], &[]),
        "String" => (&[], &["Comparable", "CharSequence", "Serializable", "Constable", "ConstantDesc"]),
        "Enum" => (
            &["name", "compareTo", "valueOf", "getDeclaringClass", "describeConstable"],
            &["Enum", "Comparable", "Serializable", "Constable"],
        ),
        "Throwable" => (
            &[
                "getCause",
                "initCause",
                "printStackTrace",
                "fillInStackTrace",
                "getStackTrace",
                "setStackTrace",
                "addSuppressed",
                "getSuppressed",
            ],
            &["Serializable"],
        ),
        _ => return None,
    };
    Some(only(Part::Remainder, methods, supertypes))
}
