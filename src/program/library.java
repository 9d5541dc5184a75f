// The built-in library. A method with a contract and no body is trusted, so each contract must be true of the JDK.
// A method with a body and no contract is inlined. Private methods are not in the JDK: they stand for its native code,
// or for what the compiler generates. An abstract class here is never a type, only a holder of static members.
// More is on the shelves, which only a program that needs them gets.

// `Object` must come first. Its methods have bodies so that an override inherits no contract.
/*@ nullable_by_default @*/ class Object {
    public /*@ helper strictly_pure @*/ Object() {}
    public /*@ helper pure @*/ boolean equals(Object other) { return this == other; }
    public /*@ helper @*/ int hashCode() { return identityHash(this); }
    public /*@ helper @*/ String toString() { hashCode(); return String.someText(); }

    //@ normal_behavior ensures true;
    private static native /*@ helper strictly_pure @*/ int identityHash(Object object);
}

final class String {
    //@ normal_behavior ensures \result == \chars(this).length;
    public native /*@ helper strictly_pure @*/ int length();

    public /*@ helper strictly_pure @*/ boolean isEmpty() { return length() == 0; }
    public /*@ helper strictly_pure @*/ String toString() { return this; }

    //@ normal_behavior ensures true;
    public native /*@ helper strictly_pure @*/ int hashCode();

    /*@ normal_behavior
      @   ensures \result == (other instanceof String && \chars(this) == \chars((String) other));
      @*/
    public native /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ Object other);

    /*@ normal_behavior
      @   requires 0 <= index < \chars(this).length;
      @   ensures \result == (char) \chars(this)[index];
      @*/
    private native /*@ helper strictly_pure @*/ char characterAt(int index);

    public /*@ helper pure @*/ char charAt(int index) {
        if (index < 0 || index >= length()) throw new StringIndexOutOfBoundsException();
        return characterAt(index);
    }

    /*@ normal_behavior
      @   requires 0 <= from <= to <= \chars(this).length;
      @   ensures \chars(\result) == \chars(this)[from .. to];
      @*/
    private native /*@ helper pure @*/ String slice(int from, int to);

    public /*@ helper pure @*/ String substring(int from, int to) {
        if (from < 0 || from > to || to > length()) throw new StringIndexOutOfBoundsException();
        return slice(from, to);
    }

    public /*@ helper pure @*/ String substring(int from) { return substring(from, length()); }

    //@ normal_behavior ensures \fresh(\result) && \result.length == length();
    //@ ensures (\forall int i; 0 <= i < \result.length; \result[i] == (char) \chars(this)[i]);
    public native /*@ helper pure @*/ char[] toCharArray();

    // Every string's length is an `int`, so two that are too long have no concatenation. The cast asks whether `int` has
    // bounds.
    /*@ normal_behavior
      @   ensures (int) 0x80000000L > 0 || \chars(this).length + \chars(other).length <= Integer.MAX_VALUE
      @       ==> \chars(\result) == \chars(this) + \chars(other);
      @*/
    public native /*@ helper pure @*/ String concat(String other);

    // The operator `+`. With an empty operand the result need not be new: the JDK gives the literal for `"" + true`.
    /*@ normal_behavior
      @   ensures (left == null || \chars(left).length > 0) && (right == null || \chars(right).length > 0) ==> \fresh(\result);
      @   ensures (int) 0x80000000L > 0
      @       || \chars(left == null ? "null" : left).length + \chars(right == null ? "null" : right).length <= Integer.MAX_VALUE
      @       ==> \chars(\result) == \chars(left == null ? "null" : left) + \chars(right == null ? "null" : right);
      @*/
    private static native /*@ helper pure @*/ String concatenate(/*@ nullable @*/ String left, /*@ nullable @*/ String right);

    // Not `pure`, since two calls must not be taken to agree.
    //@ normal_behavior assignable \nothing;
    private static native /*@ helper @*/ String someText();

    // `format` and `printf`, once the pattern is known to fit the arguments.
    private static /*@ helper @*/ String formatted(/*@ nullable @*/ String arguments) { return someText(); }

    //@ normal_behavior ensures \chars(\result) == \seq(value);
    public static native /*@ helper pure @*/ String valueOf(char value);

    //@ normal_behavior ensures \chars(\result).length > 0;
    public static native /*@ helper pure @*/ String valueOf(long value);

    //@ normal_behavior ensures \chars(\result) == \array2seq(value);
    public static native /*@ helper pure @*/ String valueOf(char[] value);

    public static /*@ helper strictly_pure @*/ String valueOf(boolean value) { return value ? "true" : "false"; }

    public static /*@ helper nullable @*/ String valueOf(/*@ nullable @*/ Object value) {
        return value == null ? "null" : value.toString();
    }
}

/*@ nullable_by_default @*/ class Throwable {
    public /*@ helper pure @*/ Throwable() {}
    public /*@ helper pure @*/ Throwable(String message) {}
    public /*@ helper pure @*/ Throwable(String message, Throwable cause) {}
    public /*@ helper @*/ Throwable(Throwable cause) { if (cause != null) cause.toString(); }
    public /*@ helper @*/ String getMessage() { return messageOf(this); }
    public /*@ helper @*/ String getLocalizedMessage() { return getMessage(); }
    public /*@ helper @*/ String toString() { getLocalizedMessage(); return String.someText(); }
    public /*@ helper @*/ void printStackTrace() {}

    //@ normal_behavior ensures true;
    private static native /*@ helper pure @*/ String messageOf(Throwable thrown);
}

/*@ nullable_by_default pure @*/ class Error extends Throwable {
    public /*@ helper @*/ Error() {}
    public /*@ helper @*/ Error(String message) {}
    public /*@ helper @*/ Error(String message, Throwable cause) {}
    public /*@ helper @*/ Error(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class AssertionError extends Error {
    public /*@ helper @*/ AssertionError() {}
    public /*@ helper @*/ AssertionError(String message) {}
    public /*@ helper @*/ AssertionError(String message, Throwable cause) {}
}

/*@ nullable_by_default pure @*/ class Exception extends Throwable {
    public /*@ helper @*/ Exception() {}
    public /*@ helper @*/ Exception(String message) {}
    public /*@ helper @*/ Exception(String message, Throwable cause) {}
    public /*@ helper @*/ Exception(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class RuntimeException extends Exception {
    public /*@ helper @*/ RuntimeException() {}
    public /*@ helper @*/ RuntimeException(String message) {}
    public /*@ helper @*/ RuntimeException(String message, Throwable cause) {}
    public /*@ helper @*/ RuntimeException(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class IOException extends Exception {
    public /*@ helper @*/ IOException() {}
    public /*@ helper @*/ IOException(String message) {}
    public /*@ helper @*/ IOException(String message, Throwable cause) {}
    public /*@ helper @*/ IOException(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class InterruptedException extends Exception {
    public /*@ helper @*/ InterruptedException() {}
    public /*@ helper @*/ InterruptedException(String message) {}
}

/*@ nullable_by_default pure @*/ class CloneNotSupportedException extends Exception {
    public /*@ helper @*/ CloneNotSupportedException() {}
    public /*@ helper @*/ CloneNotSupportedException(String message) {}
}

/*@ nullable_by_default pure @*/ class NullPointerException extends RuntimeException {
    public /*@ helper @*/ NullPointerException() {}
    public /*@ helper @*/ NullPointerException(String message) {}
}

/*@ nullable_by_default pure @*/ class ArithmeticException extends RuntimeException {
    public /*@ helper @*/ ArithmeticException() {}
    public /*@ helper @*/ ArithmeticException(String message) {}
}

/*@ nullable_by_default pure @*/ class IndexOutOfBoundsException extends RuntimeException {
    public /*@ helper @*/ IndexOutOfBoundsException() {}
    public /*@ helper @*/ IndexOutOfBoundsException(String message) {}
    public /*@ helper @*/ IndexOutOfBoundsException(int index) {}
}

/*@ nullable_by_default pure @*/ class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    public /*@ helper @*/ ArrayIndexOutOfBoundsException() {}
    public /*@ helper @*/ ArrayIndexOutOfBoundsException(String message) {}
    public /*@ helper @*/ ArrayIndexOutOfBoundsException(int index) {}
}

/*@ nullable_by_default pure @*/ class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
    public /*@ helper @*/ StringIndexOutOfBoundsException() {}
    public /*@ helper @*/ StringIndexOutOfBoundsException(String message) {}
    public /*@ helper @*/ StringIndexOutOfBoundsException(int index) {}
}

/*@ nullable_by_default pure @*/ class NegativeArraySizeException extends RuntimeException {
    public /*@ helper @*/ NegativeArraySizeException() {}
    public /*@ helper @*/ NegativeArraySizeException(String message) {}
}

/*@ nullable_by_default pure @*/ class ClassCastException extends RuntimeException {
    public /*@ helper @*/ ClassCastException() {}
    public /*@ helper @*/ ClassCastException(String message) {}
}

/*@ nullable_by_default pure @*/ class ArrayStoreException extends RuntimeException {
    public /*@ helper @*/ ArrayStoreException() {}
    public /*@ helper @*/ ArrayStoreException(String message) {}
}

/*@ nullable_by_default pure @*/ class IllegalArgumentException extends RuntimeException {
    public /*@ helper @*/ IllegalArgumentException() {}
    public /*@ helper @*/ IllegalArgumentException(String message) {}
    public /*@ helper @*/ IllegalArgumentException(String message, Throwable cause) {}
    public /*@ helper @*/ IllegalArgumentException(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class NumberFormatException extends IllegalArgumentException {
    public /*@ helper @*/ NumberFormatException() {}
    public /*@ helper @*/ NumberFormatException(String message) {}
}

/*@ nullable_by_default pure @*/ class IllegalStateException extends RuntimeException {
    public /*@ helper @*/ IllegalStateException() {}
    public /*@ helper @*/ IllegalStateException(String message) {}
    public /*@ helper @*/ IllegalStateException(String message, Throwable cause) {}
    public /*@ helper @*/ IllegalStateException(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class UnsupportedOperationException extends RuntimeException {
    public /*@ helper @*/ UnsupportedOperationException() {}
    public /*@ helper @*/ UnsupportedOperationException(String message) {}
    public /*@ helper @*/ UnsupportedOperationException(String message, Throwable cause) {}
    public /*@ helper @*/ UnsupportedOperationException(Throwable cause) { if (cause != null) cause.toString(); }
}

/*@ nullable_by_default pure @*/ class NoSuchElementException extends RuntimeException {
    public /*@ helper @*/ NoSuchElementException() {}
    public /*@ helper @*/ NoSuchElementException(String message) {}
}

/*@ nullable_by_default pure @*/ class EmptyStackException extends RuntimeException {
    public /*@ helper @*/ EmptyStackException() {}
}

abstract class Byte { public static final byte MIN_VALUE = -128, MAX_VALUE = 127; }
abstract class Short { public static final short MIN_VALUE = -32768, MAX_VALUE = 32767; }
abstract class Long { public static final long MIN_VALUE = 0x8000000000000000L, MAX_VALUE = 0x7fffffffffffffffL; }

// Nothing is known of characters outside ASCII.
abstract class Character {
    public static final char MIN_VALUE = 0, MAX_VALUE = 65535;

    //@ normal_behavior ensures c < 128 ==> \result == ('0' <= c <= '9');
    public static native /*@ helper strictly_pure @*/ boolean isDigit(int c);

    //@ normal_behavior ensures c < 128 ==> \result == ('A' <= c <= 'Z' || 'a' <= c <= 'z');
    public static native /*@ helper strictly_pure @*/ boolean isLetter(int c);

    //@ normal_behavior ensures c < 128 ==> \result == ('A' <= c <= 'Z');
    public static native /*@ helper strictly_pure @*/ boolean isUpperCase(int c);

    //@ normal_behavior ensures c < 128 ==> \result == ('a' <= c <= 'z');
    public static native /*@ helper strictly_pure @*/ boolean isLowerCase(int c);

    public static /*@ helper strictly_pure @*/ boolean isLetterOrDigit(int c) { return isLetter(c) || isDigit(c); }
}

abstract /*@ nullable_by_default @*/ class Objects {
    public static /*@ helper pure @*/ boolean equals(Object a, Object b) { return a == b || a != null && a.equals(b); }
    public static /*@ helper pure @*/ <T> T requireNonNull(T object) { return requireNonNull(object, null); }

    public static /*@ helper pure @*/ <T> T requireNonNull(T object, String message) {
        if (object == null) throw new NullPointerException();
        return object;
    }

    // `a.getClass() == b.getClass()`
    //@ normal_behavior ensures \result == (\typeof(a) == \typeof(b));
    private static native /*@ helper strictly_pure @*/ boolean haveSameClass(Object a, Object b);
}

abstract class Integer {
    public static final int MIN_VALUE = 0x80000000, MAX_VALUE = 0x7fffffff;
    public static /*@ helper strictly_pure @*/ int min(int a, int b) { return a <= b ? a : b; }
    public static /*@ helper strictly_pure @*/ int max(int a, int b) { return a >= b ? a : b; }
    public static /*@ helper strictly_pure @*/ int compare(int a, int b) { return a < b ? -1 : a == b ? 0 : 1; }
    public static /*@ helper strictly_pure @*/ int signum(int a) { return a < 0 ? -1 : a == 0 ? 0 : 1; }
    public static /*@ helper pure @*/ String toString(int a) { return String.valueOf(a); }
}

// These have bodies so that overflow follows the integer mode.
abstract class Math {
    public static /*@ helper strictly_pure @*/ int abs(int a) { return a < 0 ? -a : a; }
    public static /*@ helper strictly_pure @*/ long abs(long a) { return a < 0 ? -a : a; }
    public static /*@ helper strictly_pure @*/ int min(int a, int b) { return a <= b ? a : b; }
    public static /*@ helper strictly_pure @*/ int max(int a, int b) { return a >= b ? a : b; }
    public static /*@ helper strictly_pure @*/ long min(long a, long b) { return a <= b ? a : b; }
    public static /*@ helper strictly_pure @*/ long max(long a, long b) { return a >= b ? a : b; }
    public static /*@ helper strictly_pure @*/ int floorDiv(int a, int b) { return a % b != 0 && a < 0 != b < 0 ? a / b - 1 : a / b; }
    public static /*@ helper strictly_pure @*/ int floorMod(int a, int b) { return a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b; }
    public static /*@ helper strictly_pure @*/ long floorDiv(long a, long b) { return a % b != 0 && a < 0 != b < 0 ? a / b - 1 : a / b; }
    public static /*@ helper strictly_pure @*/ long floorMod(long a, long b) { return a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b; }
    public static /*@ helper strictly_pure @*/ int floorMod(long a, int b) { return (int) floorMod(a, (long) b); }
}

// `System.out` and `System.err`. What is printed is no part of the program's state.
abstract /*@ nullable_by_default @*/ class PrintStream {
    public static /*@ helper strictly_pure @*/ void flush() {}
    public static /*@ helper strictly_pure @*/ void println() {}
    public static /*@ helper strictly_pure @*/ void print(boolean value) {}
    public static /*@ helper strictly_pure @*/ void print(long value) {}
    public static /*@ helper strictly_pure @*/ void print(String value) {}
    public static /*@ helper pure @*/ void print(char[] value) { int length = value.length; }
    public static /*@ helper strictly_pure @*/ void println(boolean value) {}
    public static /*@ helper strictly_pure @*/ void println(long value) {}
    public static /*@ helper strictly_pure @*/ void println(String value) {}
    public static /*@ helper pure @*/ void println(char[] value) { int length = value.length; }
    public static /*@ helper @*/ void print(Object value) { int length = String.valueOf(value).length(); }
    public static /*@ helper @*/ void println(Object value) { String.valueOf(value); }
}

abstract class System {

    /*@ normal_behavior
      @   requires 0 <= from && 0 <= to && 0 <= count && from + count <= source.length && to + count <= target.length;
      @   ensures (\forall int i; to <= i < to + count; target[i] == \old(source[i - to + from]));
      @   assignable target[to .. to + count - 1];
      @*/
    public static native /*@ helper @*/ void arraycopy(PRIMITIVE[] source, int from, PRIMITIVE[] target, int to, int count);

    /*@ normal_behavior
      @   requires source != null && target != null;
      @   requires 0 <= from && 0 <= to && 0 <= count && from + count <= source.length && to + count <= target.length;
      @   requires \typeof(source) == \typeof(target) || (\forall int i; from <= i < from + count; admits(target, source[i]));
      @   ensures (\forall int i; to <= i < to + count; target[i] == \old(source[i - to + from]));
      @   assignable target[to .. to + count - 1];
      @*/
    public static native /*@ helper @*/ void arraycopy(
        /*@ nullable @*/ Object[] source, int from, /*@ nullable @*/ Object[] target, int to, int count);

    // The array store check, whose meaning the translation gives.
    private static native /*@ helper strictly_pure @*/ boolean admits(/*@ nullable @*/ Object[] array, /*@ nullable @*/ Object value);
}

abstract class Arrays {

    /*@ normal_behavior
      @   requires length >= 0;
      @   ensures \fresh(\result) && \result.length == length;
      @   ensures (\forall int i; 0 <= i < length; \result[i] == (i < array.length ? array[i] : ZERO));
      @*/
    public static native /*@ helper pure @*/ PRIMITIVE[] copyOf(PRIMITIVE[] array, int length);
    /*@ normal_behavior
      @   ensures (\forall int i; 0 <= i < array.length; array[i] == value);
      @   assignable array[*];
      @*/
    public static native /*@ helper @*/ void fill(PRIMITIVE[] array, PRIMITIVE value);
    /*@ normal_behavior
      @   requires 0 <= from <= array.length && from <= to;
      @   ensures \fresh(\result) && \result.length == to - from;
      @   ensures (\forall int i; 0 <= i < to - from; \result[i] == (from + i < array.length ? array[from + i] : ZERO));
      @*/
    public static native /*@ helper pure @*/ PRIMITIVE[] copyOfRange(PRIMITIVE[] array, int from, int to);
    /*@ normal_behavior
      @   ensures \result == (a == b || a != null && b != null && a.length == b.length && (\forall int i; 0 <= i < a.length; a[i] == b[i]));
      @*/
    public static native /*@ helper strictly_pure @*/ boolean equals(/*@ nullable @*/ PRIMITIVE[] a, /*@ nullable @*/ PRIMITIVE[] b);
    // `array.clone()`
    private static /*@ helper pure @*/ PRIMITIVE[] cloned(/*@ nullable @*/ PRIMITIVE[] array) { return copyOf(array, array.length); }

    /*@ normal_behavior
      @   requires array != null && length >= 0;
      @   ensures \result != null && \fresh(\result) && \result.length == length && \typeof(\result) == \typeof(array);
      @   ensures (\forall int i; 0 <= i < length; \result[i] == (i < array.length ? array[i] : null));
      @*/
    public static native /*@ helper pure nullable @*/ <T> T[] copyOf(/*@ nullable @*/ T[] array, int length);

    //@ normal_behavior ensures true;
    public static native /*@ helper pure @*/ String toString(/*@ nullable @*/ int[] array);
}
