// Code that the JDK runs, and classes that it may put above a program's own.
class Counting extends RuntimeException {
    static int made;
    public Throwable fillInStackTrace() { made++; return this; }
    public String getMessage() { made++; return ""; }
}

class Light extends RuntimeException {
    public Throwable fillInStackTrace() { return this; }
}

class Wrapped extends java.io.UncheckedIOException { Wrapped() { super(null); } }
class Worker extends Thread {}
interface Tagged {}
class Tag implements Tagged {}

class Throwables {
    //@ assignable \nothing;
    static void counting() { new Counting(); } // open

    //@ assignable \nothing;
    static void light() { new Light(); } // proved

    //@ assignable \nothing;
    static void printed(Exception e) { e.printStackTrace(); } // open

    //@ ensures !\result;
    static boolean upwards(Wrapped w) { Object o = w; return o instanceof RuntimeException; } // unproved

    //@ ensures !\result;
    static boolean downwards(Exception e) { Object o = e; return o instanceof Wrapped; } // unproved

    //@ ensures !\result;
    static boolean noException(Worker w) { Object o = w; return o instanceof Throwable; } // proved

    static Object lambda() { return (Runnable & Tagged) () -> {}; }

    //@ ensures \result;
    static boolean onlyTags(Tagged t) { return t instanceof Tag; } // unproved
}
