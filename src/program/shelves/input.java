// What a program reads can be anything, and can end at any point.

final class InputStream {
    private /*@ helper pure @*/ InputStream() {}
}

/* more of */ class System {
    // `System.in`
    //@ normal_behavior ensures true;
    private static /*@ helper pure @*/ InputStream input() { return new InputStream(); }
}

/*@ nullable_by_default pure @*/ class InputMismatchException extends NoSuchElementException {
    public /*@ helper @*/ InputMismatchException() {}
    public /*@ helper @*/ InputMismatchException(String message) {}
}

final class Scanner implements Iterator<String> {
    //@ public ghost boolean isClosed, hasLine, hasToken, hasInt, hasLong, hasDouble;

    public /*@ helper pure @*/ Scanner(/*@ nullable @*/ InputStream source) {
        Objects.requireNonNull(source);
        advance();
    }

    public /*@ helper @*/ void close() { /*@ set isClosed = true; @*/ }

    //@ normal_behavior assignable hasLine, hasToken, hasInt, hasLong, hasDouble;
    private native /*@ helper @*/ void advance();

    private /*@ helper strictly_pure @*/ void use() { if (\spec(isClosed)) throw new IllegalStateException(); }
}

// each NAME/TYPE/FLAG: /String/hasToken Line/String/(hasLine||hasToken) Int/int/hasToken&&hasInt Long/long/hasToken&&(hasInt||hasLong) Double/double/hasToken&&(hasInt||hasLong||hasDouble)
/* more of */ class Scanner {
    public /*@ helper strictly_pure @*/ boolean hasNextNAME() {
        use();
        return \spec(FLAG);
    }
    public /*@ helper @*/ TYPE nextNAME() {
        boolean isThere = hasNextNAME();
        if (!isThere && \spec(hasToken)) throw new InputMismatchException();
        // The search for a token passes white space, also if it finds none.
        advance();
        if (!isThere) throw new NoSuchElementException();
        return readNAME();
    }
    //@ normal_behavior assignable \nothing;
    private native /*@ helper @*/ TYPE readNAME();
}
