// For the comparison with javac: floating-point constants, and casts from a reference to a primitive.

interface Constants {
    double ZERO = 0;
    double LETTER = 'b';
    float TENTH = 0.1f;
    double NEGATIVE_ZERO = -0.0;
}
class Cell<T> {
    T item;
    short narrow() { return (short) (item); }
    long mixed(boolean k, Cell<T> other) { return (long) (k ? 0 : other); }
    int plain(Object o) { return (int) o; }
}
class Mixed {
    static int take(Object o) { return 0; }
    static int take(Comparable<?> c) { return 1; }
    String text(boolean k) { return "" + (k ? "s" : 1); }
    int direct(boolean k) { return take(k ? "s" : 1); }
    int held(boolean k) {
        var either = k ? "s" : 1;
        return take(either);
    }
}
class Boxes {
    Object orNull(boolean k, Cell<Long> cell) { return k ? cell.item : null; }
    Object either(boolean k, Cell<Long> cell, Long other) { return k ? other : cell.item; }
}
