// More of `Arrays`. A proof uses the contract of `arrange`, and a counterexample its body.

// each TYPE/ORDER: int/+ long/+ short/+ byte/+ char/+ double/\code String/\rank
/* more of */ class Arrays {
    public static /*@ helper @*/ void sort(/*@ nullable @*/ TYPE[] array) { arrange(array, 0, array.length); }
    public static /*@ helper @*/ void sort(/*@ nullable @*/ TYPE[] array, int from, int to) {
        int length = array.length;
        if (from > to) throw new IllegalArgumentException();
        if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException();
        arrange(array, from, to);
    }
    /*@ normal_behavior
      @   requires 0 <= from <= to <= array.length;
      @   ensures (\forall int i, j; from <= i <= j < to; ORDER(array[i]) <= ORDER(array[j]));
      @   ensures (\forall int i; from <= i < to; (\exists int j; from <= j < to; ORDER(array[i]) == \old(ORDER(array[j]))));
      @   ensures (\forall int j; from <= j < to; ORDER(array[from]) <= \old(ORDER(array[j])) <= ORDER(array[to - 1]));
      @   ensures \dl_seqPerm(\array2seq(array), \old(\array2seq(array)));
      @   assignable array[from .. to - 1];
      @*/
    private static /*@ helper @*/ void arrange(TYPE[] array, int from, int to) {
        for (int sorted = from + 1; sorted < to; sorted++) {
            for (int i = sorted; i > from && \spec(ORDER(array[i - 1]) > ORDER(array[i])); i--) {
                TYPE moved = array[i];
                array[i] = array[i - 1];
                array[i - 1] = moved;
            }
        }
    }
}

// each TYPE: int long short byte char
/* more of */ class Arrays {
    /*@ normal_behavior
      @   requires (\forall int i, j; 0 <= i <= j < array.length; array[i] <= array[j]);
      @   ensures -1 - array.length <= \result < array.length && (\result >= 0 ==> array[\result] == key);
      @   ensures \result < 0 ==> (\forall int i; 0 <= i < array.length; i < -1 - \result ? array[i] < key : array[i] > key);
      @*/
    public static native /*@ helper strictly_pure @*/ int binarySearch(TYPE[] array, TYPE key);
}

// each TYPE: int long char boolean
/* more of */ class Arrays {
    /*@ normal_behavior
      @   requires 0 <= from <= to <= array.length;
      @   ensures (\forall int i; from <= i < to; array[i] == value);
      @   assignable array[from .. to - 1];
      @*/
    public static native /*@ helper @*/ void fill(TYPE[] array, int from, int to, TYPE value);
}

// each TYPE: long short byte char boolean String
/* more of */ class Arrays {
    //@ normal_behavior ensures true;
    public static native /*@ helper pure @*/ String toString(/*@ nullable @*/ TYPE[] array);
}

/* more of */ class Arrays {
    /*@ normal_behavior
      @   requires array != null && 0 <= from <= array.length && from <= to;
      @   ensures \result != null && \fresh(\result) && \result.length == to - from && \typeof(\result) == \typeof(array);
      @   ensures (\forall int i; 0 <= i < to - from; \result[i] == (from + i < array.length ? array[from + i] : null));
      @*/
    public static native /*@ helper pure nullable @*/ <T> T[] copyOfRange(/*@ nullable @*/ T[] array, int from, int to);

    /*@ normal_behavior
      @   requires array != null && (array.length == 0 || System.admits(array, value));
      @   ensures (\forall int i; 0 <= i < array.length; array[i] == value);
      @   assignable array[*];
      @*/
    public static native /*@ helper @*/ void fill(/*@ nullable @*/ Object[] array, /*@ nullable @*/ Object value);

    //@ normal_behavior ensures true;
    public static native /*@ helper strictly_pure @*/ int hashCode(/*@ nullable @*/ int[] array);
}
