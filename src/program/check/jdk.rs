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
    "PriorityQueue", "Iterator", "Comparator", "Optional", "Objects", "Random", "Scanner", "Serializable",
    "BigInteger", "BigDecimal", "ConcurrentModificationException",
];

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

pub fn is_package(name: &str) -> bool {
    matches!(name.split('.').next(), Some("java" | "javax"))
}
