// ints: java
import java.io.Serializable;
import java.util.Objects;

class Money implements Serializable, Cloneable {
    int cents;

    //@ ensures \result ==> other instanceof Money && ((Money) other).cents == cents;
    public boolean equals(/*@ nullable @*/ Object other) { // proved
        if (other == null || getClass() != other.getClass()) return false;
        return cents == ((Money) other).cents;
    }

    //@ ensures true;
    boolean classOfNull(/*@ nullable @*/ Object other) { return getClass() == other.getClass(); } // refuted

    //@ ensures \result;
    boolean sameClass(Money other) { return getClass() == other.getClass(); } // refuted

    //@ ensures \result == other.cents; signals (NullPointerException e) other == null;
    static int required(/*@ nullable @*/ Money other) { return Objects.requireNonNull(other, "other").cents; } // proved

    //@ ensures true;
    static void missing(/*@ nullable @*/ Money other) { Objects.requireNonNull(other); } // refuted

    //@ ensures \result;
    static boolean nulls() { return Objects.equals(null, null); } // proved

    //@ ensures \result.length() > 0;
    String text() { return Integer.toString(cents); } // proved

    //@ assignable \nothing;
    static void logged() { try { throw new Exception(); } catch (Exception e) { e.printStackTrace(); } } // proved

    //@ requires c < 128; ensures \result == Character.isDigit(c);
    static boolean asciiDigit(char c) { return c >= '0' && c <= '9'; } // proved

    //@ ensures \result == Character.isDigit(c);
    static boolean anyDigit(char c) { return c >= '0' && c <= '9'; } // unproved

    //@ ensures \result;
    static boolean letters() { return Character.isLetterOrDigit('x') && !Character.isUpperCase('x'); } // proved
}

class Coins extends Money {}
