// Loops whose frames are inferred, and that write on their way out.
class Leaving {
    int[] items;
    int size;
    //@ invariant 0 <= size <= items.length;

    /*@ ensures size >= \old(size) - 1; @*/
    void remove(int item) { // proved
        //@ loop_invariant 0 <= i <= size; decreases size - i;
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                items[i] = items[--size];
                return;
            }
        }
    }

    /*@ ensures size == \old(size); @*/
    void theWriteIsSeen(int item) { // refuted
        //@ loop_invariant 0 <= i <= size; decreases size - i;
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                size--;
                break;
            }
        }
    }

    /*@ ensures size == \old(size); @*/
    void continueDoesNotLeave(int n) { // refuted
        //@ loop_invariant 0 <= size <= items.length; decreases n - i;
        for (int i = 0; i < n; i++) {
            if (size > 0) {
                size--;
                continue;
            }
        }
    }

    /*@ ensures size == \old(size); @*/
    void norDoesACaughtException(int n) { // refuted
        //@ loop_invariant 0 <= size <= items.length; decreases n - i;
        for (int i = 0; i < n; i++) {
            try {
                if (size > 0) {
                    size--;
                    throw new IllegalStateException();
                }
            } catch (IllegalStateException e) {}
        }
    }
}

class Copies {
    /*@ requires a.length > 1; ensures \result; @*/
    static boolean range(int[] a) { // proved
        int[] rest = java.util.Arrays.copyOfRange(a, 1, a.length);
        return rest[0] == a[1] && java.util.Arrays.equals(a, a.clone());
    }

    /*@ requires a.length > 1; ensures \result; @*/
    static boolean shorter(int[] a) { // unproved
        return java.util.Arrays.equals(a, java.util.Arrays.copyOfRange(a, 1, a.length));
    }

    /*@ ensures \result.length == names.length + 1 && \result[names.length] == name; @*/
    static String[] appended(String[] names, String name) { // proved
        String[] longer = java.util.Arrays.copyOf(names, names.length + 1);
        longer[names.length] = name;
        return longer;
    }

    /*@ ensures \result == 'b'; @*/
    static char letters() { // proved
        return "abc".toCharArray()[1];
    }

    /*@ exceptional_behavior signals_only IllegalStateException; @*/
    static void wraps() { // proved
        throw new IllegalStateException(new ArrayIndexOutOfBoundsException(3));
    }
}
