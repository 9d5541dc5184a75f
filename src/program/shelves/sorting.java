// More of `Arrays`. A proof uses the contract of `sort`, and a counterexample its body.

// each TYPE: int long short byte char
/* more of */ class Arrays {
    /*@ normal_behavior
      @   ensures (\forall int i, j; 0 <= i <= j < array.length; array[i] <= array[j]);
      @   ensures (\forall int i; 0 <= i < array.length; (\exists int j; 0 <= j < array.length; array[i] == \old(array[j])));
      @   ensures (\forall int j; 0 <= j < array.length; array[0] <= \old(array[j]) <= array[array.length - 1]);
      @   ensures \dl_seqPerm(\array2seq(array), \old(\array2seq(array)));
      @   assignable array[*];
      @*/
    public static /*@ helper @*/ void sort(TYPE[] array) {
        for (int sorted = 1; sorted < array.length; sorted++) {
            for (int i = sorted; i > 0 && array[i - 1] > array[i]; i--) {
                TYPE moved = array[i];
                array[i] = array[i - 1];
                array[i - 1] = moved;
            }
        }
    }
    /*@ normal_behavior
      @   requires (\forall int i, j; 0 <= i <= j < array.length; array[i] <= array[j]);
      @   ensures -1 - array.length <= \result < array.length && (\result >= 0 ==> array[\result] == key);
      @   ensures \result < 0 ==> (\forall int i; 0 <= i < array.length; i < -1 - \result ? array[i] < key : array[i] > key);
      @*/
    public static native /*@ helper strictly_pure @*/ int binarySearch(TYPE[] array, TYPE key);
}

// each TYPE: long char boolean
/* more of */ class Arrays {
    //@ normal_behavior ensures true;
    public static native /*@ helper pure @*/ String toString(/*@ nullable @*/ TYPE[] array);
}

