//! Names of the JDK that the built-in library lacks, so that they are called unsupported and not unknown.

#[rustfmt::skip]
pub const CLASSES: &[&str] = &[
    "Boolean", "Double", "Float", "Number", "Void", "Class", "Enum", "Record", "CharSequence", "StringBuilder",
    "StringBuffer", "Comparable", "Iterable", "Cloneable", "Runnable", "AutoCloseable", "Appendable", "Thread",
    "ThreadLocal", "Runtime", "Process", "ProcessBuilder", "ClassLoader", "StrictMath", "StackTraceElement",
    "OutOfMemoryError", "StackOverflowError", "InternalError", "VirtualMachineError", "LinkageError",
    "ExceptionInInitializerError", "ClassNotFoundException", "IllegalAccessException", "InstantiationException",
    "NoSuchFieldException", "NoSuchMethodException", "ReflectiveOperationException", "SecurityException",
    "IllegalMonitorStateException", "IllegalThreadStateException", "List", "ArrayList", "LinkedList", "Map", "HashMap",
    "TreeMap", "Set", "HashSet", "TreeSet", "Collection", "Collections", "Queue", "Deque", "ArrayDeque", "Vector",
    "PriorityQueue", "Iterator", "Comparator", "Optional", "Random", "Scanner", "Serializable",
    "BigInteger", "BigDecimal", "ConcurrentModificationException", "AbstractMethodError", "BootstrapMethodError",
    "ClassCircularityError", "ClassFormatError", "ClassValue", "EnumConstantNotPresentException", "IllegalAccessError",
    "IllegalCallerException", "IncompatibleClassChangeError", "InheritableThreadLocal", "InstantiationError",
    "LayerInstantiationException", "Module", "ModuleLayer", "NoClassDefFoundError", "NoSuchFieldError",
    "NoSuchMethodError", "Package", "ProcessHandle", "Readable", "RuntimePermission", "SecurityManager", "StackWalker",
    "ThreadDeath", "ThreadGroup", "TypeNotPresentException", "UnknownError", "UnsatisfiedLinkError",
    "UnsupportedClassVersionError", "VerifyError",
];

/// Interfaces without members.
pub const MARKERS: &[&str] = &["Serializable", "Cloneable", "RandomAccess"];

/// Interfaces that have no fields, and no methods besides [`INTERFACE_METHODS`].
pub const PLAIN_INTERFACES: &[&str] =
    &["Comparable", "Runnable", "Iterable", "Iterator", "AutoCloseable", "Closeable", "Comparator"];

#[rustfmt::skip]
pub const INTERFACE_METHODS: &[&str] = &[
    "compareTo", "run", "iterator", "forEach", "spliterator", "hasNext", "next", "remove", "forEachRemaining", "close",
    "compare", "reversed", "thenComparing", "thenComparingInt", "thenComparingLong", "thenComparingDouble",
];

pub fn is_throwable(class: &str) -> bool {
    class.ends_with("Exception") || class.ends_with("Error") || class == "ThreadDeath"
}

/// The methods that the library leaves out of a class that programs extend.
pub fn lacks_method(class: &str, method: &str) -> bool {
    let methods: &[&str] = match class {
        "Object" => &["getClass", "clone", "finalize", "notify", "notifyAll", "wait"],
        "Enum" => &["name", "compareTo", "valueOf", "getDeclaringClass"],
        "Throwable" => &[
            "getCause",
            "initCause",
            "printStackTrace",
            "fillInStackTrace",
            "getStackTrace",
            "setStackTrace",
            "addSuppressed",
            "getSuppressed",
        ],
        _ => &[],
    };
    methods.contains(&method)
}

/// Where a class of the built-in library stands in the JDK.
pub fn package_of(class: &str) -> &'static str {
    match class {
        "Arrays" | "Objects" | "NoSuchElementException" | "EmptyStackException" => "java.util",
        "IOException" | "PrintStream" => "java.io",
        _ => "java.lang",
    }
}

/// Whether a class of the built-in library may have a static field of this name in the JDK.
pub fn may_be_field(name: &str) -> bool {
    !name.contains(char::is_lowercase) || matches!(name, "in" | "out" | "err")
}

pub fn is_package(name: &str) -> bool {
    matches!(name.split('.').next(), Some("java" | "javax"))
}
