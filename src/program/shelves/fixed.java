// The lists that cannot change.

/*@ nullable_by_default @*/ class FixedList<E> implements List<E> {
    private /*@ helper pure @*/ FixedList() {}
    public /*@ helper @*/ String toString() { return Collections.describe(this); }
    public /*@ helper pure @*/ boolean equals(Object other) { return Collections.compare(this, other); }
    public /*@ helper @*/ int hashCode() { return Collections.hash(this); }
}

/* more of */ class List {
    static /*@ helper pure @*/ <T> List<T> of(T... elements) {
        int length = elements.length;
        assert \spec(\nonnullelements(elements)) : "`null` is put into a collection, whose elements are non-null";
        return length == 0 ? Collections.<T>none() : List.<T>listed(elements);
    }

    private static /*@ helper pure @*/ <T> List<T> listed(T[] elements) {
        List<T> all = new FixedList<T>();
        //@ set all.seq = \array2seq(elements);
        return all;
    }
}

/* more of */ class Collections {
    // The JDK has one empty list for all.
    //@ normal_behavior ensures \result instanceof FixedList && \result.seq == \seq_empty;
    private static native /*@ helper pure @*/ <T> List<T> none();
}

/* more of */ class Arrays {
    public static /*@ helper pure @*/ <T> List<T> asList(/*@ nullable @*/ T... elements) { return List.of(elements); }
}
