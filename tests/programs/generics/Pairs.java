// with checks
// twin: new Pair<>(second, first) => new Pair<>(second, null)
// twin: a.weight() >= b.weight() ? a : b => a.weight() >= b.weight() ? b : a
// twin: to.value = from.value; => to.value = null;

class Pair<A, B> {
    final A first;
    final B second;

    //@ ensures this.first == first && this.second == second;
    /*@ pure @*/ Pair(A first, B second) { this.first = first; this.second = second; } // proved

    //@ ensures \result.first == second && \result.second == first;
    /*@ pure @*/ Pair<B, A> swapped() { return new Pair<>(second, first); } // proved

    //@ ensures \result.first == both && \result.second == both;
    static /*@ pure @*/ <T> Pair<T, T> twice(T both) { return new Pair<>(both, both); } // proved
}

class Cell<T> {
    T value;
    Cell(T value) { this.value = value; } // proved
    /*@ pure @*/ T get() { return value; } // proved
}

class Parcel {
    int grams;
    /*@ pure helper @*/ int weight() { return grams; }
}

class Letter extends Parcel {}

class Methods {
    //@ ensures (\result == a || \result == b) && \result.grams >= a.grams && \result.grams >= b.grams;
    static /*@ pure @*/ <P extends Parcel> P heavier(P a, P b) { return a.weight() >= b.weight() ? a : b; } // proved

    //@ ensures \result.grams >= a.grams;
    static Letter heavierLetter(Letter a, Letter b) { return heavier(a, b); } // proved

    //@ requires \invariant_for(from); ensures to.value == from.value && \invariant_for(to); assignable to.value;
    static <T> void copy(Cell<? extends T> from, Cell<? super T> to) { to.value = from.value; } // proved

    //@ requires cell.value instanceof Parcel; ensures \result == cell.value.grams;
    static int weigh(Cell<? extends Parcel> cell) { return cell.value.weight(); } // proved

    //@ requires 0 <= i < array.length && 0 <= j < array.length;
    //@ ensures array[i] == \old(array[j]) && array[j] == \old(array[i]); assignable array[i], array[j];
    static <T> void swap(T[] array, int i, int j) { T held = array[i]; array[i] = array[j]; array[j] = held; } // proved

    //@ ensures \result == letter.grams;
    static int roundTrip(String name, Letter letter) { // proved
        var pair = new Pair<>(name, letter);
        return pair.swapped().first.weight();
    }

    //@ ensures \result == 2;
    static int nested() { return new Cell<>(new Cell<>("ab")).get().get().length(); } // proved
}
