// Boxes, and the functions of `float` and `double`.

// Only small values are sure to have one box. A proof uses the contract of `valueOf`, and a counterexample its body.

// each BOX/TYPE: Byte/byte Short/short Character/char Integer/int Long/long
/* more of */ class BOX {
    /*@ normal_behavior
      @   ensures \unboxed(\result) == value && (-128 <= value <= 127 ==> \result == \boxed(value));
      @*/
    public static /*@ helper pure @*/ BOX valueOf(TYPE value) {
        return -128 <= value && value <= 127 ? \boxed(value) : new BOX(value);
    }
    public /*@ helper pure @*/ BOX(TYPE value) { /*@ assume \unboxed(this) == value; @*/ }
    public /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ Object other) {
        return \spec(other instanceof BOX && \unboxed(this) == \unboxed((BOX) other));
    }
    public /*@ helper pure @*/ String toString() { return String.valueOf(\unboxed(this)); }
}

// each BOX/TYPE: Byte/byte Short/short Character/char
/* more of */ class BOX {
    public static /*@ helper strictly_pure @*/ int compare(TYPE a, TYPE b) { return a - b; }
    public /*@ helper strictly_pure @*/ int hashCode() { return \unboxed(this); }
    public /*@ helper strictly_pure @*/ int compareTo(BOX other) {
        TYPE value = \unboxed(other);
        return \spec(\rank(this) - \rank(other));
    }
}

// each BOX/TYPE/DIGITS: Float/float/f Double/double/d
final class BOX {
    public static final TYPE NaN = 0DIGITS / 0, POSITIVE_INFINITY = 1DIGITS / 0, NEGATIVE_INFINITY = -1DIGITS / 0;
    //@ normal_behavior ensures \code(\unboxed(\result)) == \code(value);
    public static /*@ helper pure @*/ BOX valueOf(TYPE value) { return new BOX(value); }
    public /*@ helper pure @*/ BOX(TYPE value) { /*@ assume \code(\unboxed(this)) == \code(value); @*/ }
    public /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ Object other) {
        return \spec(other instanceof BOX && \code(\unboxed(this)) == \code(\unboxed((BOX) other)));
    }
    //@ normal_behavior ensures true;
    public native /*@ helper strictly_pure @*/ int hashCode();
    public /*@ helper pure @*/ String toString() { return String.valueOf(\unboxed(this)); }
    public /*@ helper strictly_pure @*/ boolean isNaN() { return isNaN(\unboxed(this)); }
    public static /*@ helper pure @*/ String toString(TYPE value) { return String.valueOf(value); }
    public static /*@ helper strictly_pure @*/ boolean isNaN(TYPE value) { return value != value; }
    public static /*@ helper strictly_pure @*/ boolean isFinite(TYPE value) { return -MAX_VALUE <= value && value <= MAX_VALUE; }
    public static /*@ helper strictly_pure @*/ boolean isInfinite(TYPE value) { return value < -MAX_VALUE || MAX_VALUE < value; }
    public static /*@ helper strictly_pure @*/ TYPE min(TYPE a, TYPE b) { return Math.min(a, b); }
    public static /*@ helper strictly_pure @*/ TYPE max(TYPE a, TYPE b) { return Math.max(a, b); }
    public static /*@ helper strictly_pure @*/ int compare(TYPE a, TYPE b) {
        return \spec(\code(a) < \code(b) ? -1 : \code(a) == \code(b) ? 0 : 1);
    }
}

// each BOX: Byte Short Integer Long Float Double
/* more of */ class BOX {
    public /*@ helper strictly_pure @*/ byte byteValue() { return (byte) \unboxed(this); }
    public /*@ helper strictly_pure @*/ short shortValue() { return (short) \unboxed(this); }
    public /*@ helper strictly_pure @*/ int intValue() { return (int) \unboxed(this); }
    public /*@ helper strictly_pure @*/ long longValue() { return (long) \unboxed(this); }
    public /*@ helper strictly_pure @*/ float floatValue() { return (float) \unboxed(this); }
    public /*@ helper strictly_pure @*/ double doubleValue() { return (double) \unboxed(this); }
}

// each BOX/TYPE: Integer/int Long/long Float/float Double/double Boolean/boolean
/* more of */ class BOX {
    public /*@ helper strictly_pure @*/ int compareTo(BOX other) {
        TYPE value = \unboxed(other);
        return \spec(\rank(this) < \rank(other) ? -1 : \rank(this) == \rank(other) ? 0 : 1);
    }
}

// each BOX/TYPE/NAME/NULLS: Integer/int/Int/nullable Long/long/Long/nullable Double/double/Double/non_null
/* more of */ class BOX {
    //@ behavior assignable \nothing; signals_only NumberFormatException;
    public static native /*@ helper @*/ TYPE parseNAME(/*@ NULLS @*/ String text);
    public static /*@ helper @*/ BOX valueOf(/*@ nullable @*/ String text) { return parseNAME(text); }
    public static /*@ helper strictly_pure @*/ TYPE sum(TYPE a, TYPE b) { return a + b; }
}

/* more of */ class Float {
    public static final float MAX_VALUE = 3.4028235e38f, MIN_NORMAL = 1.17549435e-38f, MIN_VALUE = 1.4e-45f;
}

/* more of */ class Double {
    public static final double MAX_VALUE = 1.7976931348623157e308, MIN_NORMAL = 2.2250738585072014e-308, MIN_VALUE = 4.9e-324;
}

/* more of */ class Integer {
    public static final int SIZE = 32, BYTES = 4;
    public /*@ helper strictly_pure @*/ int hashCode() { return \unboxed(this); }
    public static /*@ helper strictly_pure @*/ int hashCode(int value) { return value; }

    //@ normal_behavior ensures 0 <= \result <= 32 && (value == 0 ==> \result == 0);
    public static native /*@ helper strictly_pure @*/ int bitCount(int value);

    //@ normal_behavior ensures 0 < \chars(\result).length <= 32;
    public static native /*@ helper pure @*/ String toBinaryString(int value);
}

/* more of */ class Long {
    public static final int SIZE = 64, BYTES = 8;
    public static /*@ helper strictly_pure @*/ int compare(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
    public static /*@ helper strictly_pure @*/ long min(long a, long b) { return a <= b ? a : b; }
    public static /*@ helper strictly_pure @*/ long max(long a, long b) { return a >= b ? a : b; }
    public static /*@ helper pure @*/ String toString(long a) { return String.valueOf(a); }

    //@ normal_behavior ensures true;
    public native /*@ helper strictly_pure @*/ int hashCode();
}

/* more of */ class Character {
    public /*@ helper strictly_pure @*/ char charValue() { return \unboxed(this); }
    public static /*@ helper pure @*/ String toString(char c) { return String.valueOf(c); }

    //@ normal_behavior ensures c < 128 ==> \result == ('a' <= c <= 'z' ? c - 32 : c);
    public static native /*@ helper strictly_pure @*/ char toUpperCase(char c);

    //@ normal_behavior ensures c < 128 ==> \result == ('A' <= c <= 'Z' ? c + 32 : c);
    public static native /*@ helper strictly_pure @*/ char toLowerCase(char c);

    //@ normal_behavior ensures c < 128 ==> \result == (9 <= c <= 13 || 28 <= c <= 32);
    public static native /*@ helper strictly_pure @*/ boolean isWhitespace(int c);

    //@ normal_behavior ensures '0' <= c <= '9' ==> \result == c - '0';
    public static native /*@ helper strictly_pure @*/ int getNumericValue(char c);
}

final class Boolean {
    public static /*@ helper strictly_pure @*/ Boolean valueOf(boolean value) { return \boxed(value); }
    public /*@ helper strictly_pure @*/ boolean booleanValue() { return \unboxed(this); }
    public /*@ helper strictly_pure @*/ int hashCode() { return \unboxed(this) ? 1231 : 1237; }
    public /*@ helper strictly_pure @*/ String toString() { return String.valueOf(\unboxed(this)); }
    public static /*@ helper strictly_pure @*/ int compare(boolean a, boolean b) { return a == b ? 0 : a ? 1 : -1; }
    public /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ Object other) {
        return \spec(other instanceof Boolean && \unboxed(this) == \unboxed((Boolean) other));
    }
}

// each TYPE/WHOLE: float/int double/long
/* more of */ class Math {
    public static /*@ helper strictly_pure @*/ TYPE abs(TYPE a) { return \spec(\code(a) < 0 ? -a : a); }
    public static /*@ helper strictly_pure @*/ TYPE min(TYPE a, TYPE b) { return \spec(a != a || b == b && \code(a) <= \code(b) ? a : b); }
    public static /*@ helper strictly_pure @*/ TYPE max(TYPE a, TYPE b) { return \spec(\code(a) >= \code(b) ? a : b); }
    public static /*@ helper strictly_pure @*/ TYPE signum(TYPE a) { return a > 0 ? 1 : a < 0 ? -1 : a; }
    public static /*@ helper strictly_pure @*/ WHOLE round(TYPE a) { return (WHOLE) (a - \floor(a) >= 0.5f ? -\floor(-a) : \floor(a)); }
}

// each TYPE/BOX: int/Integer long/Long
/* more of */ class Math {
    public static /*@ helper strictly_pure @*/ TYPE negateExact(TYPE a) { return subtractExact(0, a); }
    public static /*@ helper strictly_pure @*/ TYPE absExact(TYPE a) { return a < 0 ? negateExact(a) : a; }
    public static /*@ helper strictly_pure @*/ TYPE addExact(TYPE a, TYPE b) {
        if (\spec(BOX.MIN_VALUE <= a + b <= BOX.MAX_VALUE)) return a + b;
        throw new ArithmeticException();
    }
    public static /*@ helper strictly_pure @*/ TYPE subtractExact(TYPE a, TYPE b) {
        if (\spec(BOX.MIN_VALUE <= a - b <= BOX.MAX_VALUE)) return a - b;
        throw new ArithmeticException();
    }
    public static /*@ helper strictly_pure @*/ TYPE multiplyExact(TYPE a, TYPE b) {
        if (\spec(BOX.MIN_VALUE <= a * b <= BOX.MAX_VALUE)) return a * b;
        throw new ArithmeticException();
    }
}

/* more of */ class Math {
    public static /*@ helper strictly_pure @*/ int toIntExact(long a) {
        if (Integer.MIN_VALUE <= a && a <= Integer.MAX_VALUE) return (int) a;
        throw new ArithmeticException();
    }
}

/* more of */ class Objects {
    public static /*@ helper strictly_pure @*/ boolean isNull(Object object) { return object == null; }
    public static /*@ helper strictly_pure @*/ boolean nonNull(Object object) { return object != null; }
    public static /*@ helper @*/ int hashCode(Object object) { return object == null ? 0 : object.hashCode(); }
    public static /*@ helper @*/ String toString(Object object) { return String.valueOf(object); }
    public static /*@ helper pure @*/ <T> T requireNonNullElse(T object, T other) { return object != null ? object : requireNonNull(other); }

    public static /*@ helper strictly_pure @*/ int checkIndex(int index, int length) {
        if (index < 0 || index >= length) throw new IndexOutOfBoundsException();
        return index;
    }

    public static /*@ helper @*/ int hash(Object... values) {
        assert \spec(values == null || \compares_plainly(\array2seq(values))) : "a value has its own `equals` or `hashCode`, which is not supported";
        return someHash();
    }

    //@ normal_behavior assignable \nothing;
    private static native /*@ helper @*/ int someHash();
}

// The JDK does not promise that the last digit of a sine, a power or the like is right, so only their ranges are known.
/* more of */ class Math {
    public static final double PI = 3.141592653589793, E = 2.718281828459045;
    public static /*@ helper strictly_pure @*/ double sqrt(double a) { return \sqrt(a); }
    public static /*@ helper strictly_pure @*/ double floor(double a) { return \floor(a); }
    public static /*@ helper strictly_pure @*/ double ceil(double a) { return -\floor(-a); }
    public static /*@ helper strictly_pure @*/ double toRadians(double a) { return a * 0.017453292519943295; }
    public static /*@ helper strictly_pure @*/ double toDegrees(double a) { return a * 57.29577951308232; }

    //@ normal_behavior ensures Double.isFinite(a) == (\result == \result);
    public static native /*@ helper strictly_pure @*/ double tan(double a);

    //@ normal_behavior ensures -1 <= a <= 1 ==> -PI / 2 <= \result <= PI / 2;
    public static native /*@ helper strictly_pure @*/ double asin(double a);

    //@ normal_behavior ensures -1 <= a <= 1 ==> 0 <= \result <= PI;
    public static native /*@ helper strictly_pure @*/ double acos(double a);

    //@ normal_behavior ensures a == a ==> -PI / 2 <= \result <= PI / 2;
    public static native /*@ helper strictly_pure @*/ double atan(double a);

    //@ normal_behavior ensures y == y && x == x ==> -PI <= \result <= PI;
    public static native /*@ helper strictly_pure @*/ double atan2(double y, double x);

    //@ normal_behavior ensures x == x && y == y ==> \result >= abs(x) && \result >= abs(y);
    public static native /*@ helper strictly_pure @*/ double hypot(double x, double y);

    //@ normal_behavior ensures (a > 0 <==> \result > 0) && (a < 0 <==> \result < 0) && (a == 0 <==> \result == 0);
    public static native /*@ helper strictly_pure @*/ double cbrt(double a);

    //@ normal_behavior ensures (1 <= a <= Double.MAX_VALUE ==> 0 <= \result <= 309) && (0 <= a <= 1 ==> \result <= 0);
    public static native /*@ helper strictly_pure @*/ double log10(double a);

    //@ normal_behavior ensures Double.isFinite(a) ? -1 <= \result <= 1 : \result != \result;
    public static native /*@ helper strictly_pure @*/ double sin(double a);

    //@ normal_behavior ensures Double.isFinite(a) ? -1 <= \result <= 1 : \result != \result;
    public static native /*@ helper strictly_pure @*/ double cos(double a);

    //@ normal_behavior ensures (a >= 0 ==> \result >= 1) && (a <= 0 ==> 0 <= \result <= 1);
    public static native /*@ helper strictly_pure @*/ double exp(double a);

    //@ normal_behavior ensures (a >= 1 ==> \result >= 0) && (0 <= a <= 1 ==> \result <= 0);
    public static native /*@ helper strictly_pure @*/ double log(double a);

    // OpenJDK computes a square as a product.
    public static /*@ helper strictly_pure @*/ double pow(double a, double b) { return b == 2 ? a * a : power(a, b); }

    /*@ normal_behavior
      @   ensures (b == 0 ==> \result == 1) && (b == 1 && a == a ==> \result == a);
      @   ensures Double.isFinite(b) && (a > 0 || a == 0 && b >= 0) ==> \result >= 0;
      @   ensures Double.isFinite(b) && b >= 0 ==> (a >= 1 ==> \result >= 1) && (0 <= a <= 1 ==> \result <= 1);
      @   ensures Double.isFinite(b) && b >= 1 && a >= 1 ==> \result >= a;
      @   ensures a == 2 && 0 <= b <= 62 && b == (int) b ==> \result == (1L << (int) b);
      @*/
    private static native /*@ helper strictly_pure @*/ double power(double a, double b);

    //@ normal_behavior ensures 0 <= \code(\result) < \code(1.0); assignable \nothing;
    public static native /*@ helper @*/ double random();
}

// each TYPE: float double
/* more of */ class String {
    //@ normal_behavior ensures \chars(\result).length > 0;
    public static native /*@ helper pure @*/ String valueOf(TYPE value);
}
/* more of */ class PrintStream {
    public static /*@ helper strictly_pure @*/ void print(TYPE value) {}
    public static /*@ helper strictly_pure @*/ void println(TYPE value) {}
}
/* more of */ class System {
    /*@ normal_behavior
      @   requires 0 <= from && 0 <= to && 0 <= count && from + count <= source.length && to + count <= target.length;
      @   ensures (\forall int i; to <= i < to + count; \code(target[i]) == \old(\code(source[i - to + from])));
      @   assignable target[to .. to + count - 1];
      @*/
    public static native /*@ helper @*/ void arraycopy(TYPE[] source, int from, TYPE[] target, int to, int count);
}
/* more of */ class Arrays {
    /*@ normal_behavior
      @   requires length >= 0;
      @   ensures \fresh(\result) && \result.length == length;
      @   ensures (\forall int i; 0 <= i < length; \code(\result[i]) == (i < array.length ? \code(array[i]) : 0));
      @*/
    public static native /*@ helper pure @*/ TYPE[] copyOf(TYPE[] array, int length);
    /*@ normal_behavior
      @   ensures (\forall int i; 0 <= i < array.length; \code(array[i]) == \code(value));
      @   assignable array[*];
      @*/
    public static native /*@ helper @*/ void fill(TYPE[] array, TYPE value);
    /*@ normal_behavior
      @   requires 0 <= from <= array.length && from <= to;
      @   ensures \fresh(\result) && \result.length == to - from;
      @   ensures (\forall int i; 0 <= i < to - from; \code(\result[i]) == (from + i < array.length ? \code(array[from + i]) : 0));
      @*/
    public static native /*@ helper pure @*/ TYPE[] copyOfRange(TYPE[] array, int from, int to);
    /*@ normal_behavior
      @   ensures \result == (a == b || a != null && b != null && a.length == b.length && (\forall int i; 0 <= i < a.length; \code(a[i]) == \code(b[i])));
      @*/
    public static native /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ TYPE[] a, /*@ nullable @*/ TYPE[] b);
    private static /*@ helper pure @*/ TYPE[] cloned(/*@ nullable @*/ TYPE[] array) { return copyOf(array, array.length); }
    //@ normal_behavior ensures true;
    public static native /*@ helper pure @*/ String toString(/*@ nullable @*/ TYPE[] array);
}

