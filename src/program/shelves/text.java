// More of `String`, and the classes that build one.

/* more of */ class String {
    public /*@ helper pure @*/ String() { /*@ assume \chars(this) == \seq_empty; @*/ }

    public /*@ helper pure @*/ String(String original) {
        original.length();
        //@ assume \chars(this) == \chars(original);
    }

    public /*@ helper pure @*/ String(char[] value) {
        int length = value.length;
        //@ assume \chars(this) == \array2seq(value);
    }

    // Beyond a `char` it looks for a pair of them.
    public /*@ helper strictly_pure @*/ int indexOf(int c, int from) {
        return \spec(c > Character.MAX_VALUE ? placeOfPair(c, from)
            : (\exists int i; 0 <= i < \chars(this).length; from <= i && (char) \chars(this)[i] == c)
            ? (\min int i; 0 <= i < \chars(this).length && from <= i && (char) \chars(this)[i] == c; i) : -1);
    }

    public /*@ helper strictly_pure @*/ int lastIndexOf(int c) {
        return \spec(c > Character.MAX_VALUE ? lastPlaceOfPair(c)
            : (\exists int i; 0 <= i < \chars(this).length; (char) \chars(this)[i] == c)
            ? (\max int i; 0 <= i < \chars(this).length && (char) \chars(this)[i] == c; i) : -1);
    }

    //@ normal_behavior ensures -1 <= \result < \chars(this).length;
    private native /*@ helper strictly_pure @*/ int placeOfPair(int c, int from);

    //@ normal_behavior ensures -1 <= \result < \chars(this).length;
    private native /*@ helper strictly_pure @*/ int lastPlaceOfPair(int c);

    public /*@ helper strictly_pure @*/ int indexOf(int c) { return indexOf(c, 0); }

    public /*@ helper strictly_pure @*/ boolean startsWith(String part, int from) {
        if (from < 0) return false;
        int length = part.length();
        return \spec(from + length <= \chars(this).length && \chars(this)[from .. from + length] == \chars(part));
    }

    public /*@ helper strictly_pure @*/ boolean startsWith(String part) { return startsWith(part, 0); }
    public /*@ helper strictly_pure @*/ boolean endsWith(String part) { return startsWith(part, length() - part.length()); }
    public /*@ helper strictly_pure @*/ boolean contains(String part) { return indexOf(part) >= 0; }

    public /*@ helper strictly_pure @*/ int indexOf(String part) {
        int length = part.length();
        return \spec((\exists int i; 0 <= i <= \chars(this).length - length; \chars(this)[i .. i + length] == \chars(part))
            ? (\min int i; 0 <= i <= \chars(this).length - length && \chars(this)[i .. i + length] == \chars(part); i) : -1);
    }

    public /*@ helper strictly_pure @*/ int compareTo(String other) {
        int common = Math.min(length(), other.length());
        if (\spec((\forall int i; 0 <= i < common; \chars(this)[i] == \chars(other)[i]))) return length() - other.length();
        int first = \spec((\min int i; 0 <= i < common && \chars(this)[i] != \chars(other)[i]; i));
        return characterAt(first) - other.characterAt(first);
    }

    /*@ normal_behavior
      @   ensures other != null && \chars(this) == \chars(other) ==> \result;
      @   ensures \result ==> other != null && \chars(this).length == \chars(other).length;
      @*/
    public native /*@ helper strictly_pure @*/ boolean equalsIgnoreCase(/*@ nullable @*/ String other);

    /*@ normal_behavior
      @   ensures \chars(\result) == (\seq_def int i; 0; \chars(this).length; (char) \chars(this)[i] == old ? by : (char) \chars(this)[i]);
      @*/
    public native /*@ helper pure @*/ String replace(char old, char by);

    /*@ normal_behavior
      @   ensures \chars(\result).length <= \chars(this).length;
      @   ensures \chars(\result).length > 0 ==> \result.charAt(0) > ' ' && \result.charAt(\chars(\result).length - 1) > ' ';
      @   ensures \chars(this).length > 0 && charAt(0) > ' ' && charAt(length() - 1) > ' ' ==> \chars(\result) == \chars(this);
      @*/
    public native /*@ helper pure @*/ String trim();

    // What becomes of a letter depends on the locale.
    //@ normal_behavior ensures (\forall int i; 0 <= i < length(); charAt(i) < 128) ==> \chars(\result).length == length();
    public native /*@ helper pure @*/ String toUpperCase();

    //@ normal_behavior ensures (\forall int i; 0 <= i < length(); charAt(i) < 128) ==> \chars(\result).length == length();
    public native /*@ helper pure @*/ String toLowerCase();
}

// each BUILDER: StringBuilder StringBuffer
final /*@ nullable_by_default @*/ class BUILDER {
    //@ public ghost \seq text;
    public /*@ helper pure @*/ BUILDER() {}
    public /*@ helper pure @*/ BUILDER(int capacity) { if (capacity < 0) throw new NegativeArraySizeException(); }
    public /*@ helper pure @*/ BUILDER(String start) {
        start.length();
        //@ set text = \chars(start);
    }
    public /*@ helper strictly_pure @*/ int length() {
        //@ assume text.length <= Integer.MAX_VALUE;
        return \spec(text.length);
    }
    public /*@ helper strictly_pure @*/ boolean isEmpty() { return \spec(text.length == 0); }
    public /*@ helper strictly_pure @*/ char charAt(int index) {
        if (\spec(index < 0 || index >= text.length)) throw new StringIndexOutOfBoundsException();
        return \spec((char) text[index]);
    }
    public /*@ helper @*/ BUILDER append(char value) {
        //@ set text = text + \seq(value);
        return this;
    }
    public /*@ helper @*/ BUILDER append(String value) {
        //@ set text = text + \chars(value == null ? "null" : value);
        return this;
    }
    public /*@ helper @*/ BUILDER append(char[] value) { return append(new String(value)); }
    public /*@ helper @*/ BUILDER append(boolean value) { return append(String.valueOf(value)); }
    public /*@ helper @*/ BUILDER append(long value) { return append(String.valueOf(value)); }
    public /*@ helper @*/ BUILDER append(Object value) { return append(String.valueOf(value)); }
    public /*@ helper @*/ BUILDER append(double value) { return append(numeral()); }
    //@ normal_behavior ensures \chars(\result).length > 0; assignable \nothing;
    private static native /*@ helper non_null @*/ String numeral();
    public /*@ helper @*/ BUILDER insert(int index, String value) {
        if (\spec(index < 0 || index > text.length)) throw new StringIndexOutOfBoundsException();
        //@ set text = text[0 .. index] + \chars(value == null ? "null" : value) + text[index .. text.length];
        return this;
    }
    public /*@ helper @*/ BUILDER insert(int index, char value) {
        if (\spec(index < 0 || index > text.length)) throw new StringIndexOutOfBoundsException();
        //@ set text = text[0 .. index] + \seq(value) + text[index .. text.length];
        return this;
    }
    public /*@ helper @*/ BUILDER deleteCharAt(int index) {
        if (\spec(index < 0 || index >= text.length)) throw new StringIndexOutOfBoundsException();
        //@ set text = text[0 .. index] + text[index + 1 .. text.length];
        return this;
    }
    public /*@ helper @*/ void setCharAt(int index, char value) {
        if (\spec(index < 0 || index >= text.length)) throw new StringIndexOutOfBoundsException();
        //@ set text = \seq_put(text, index, value);
    }
    public /*@ helper @*/ void setLength(int length) {
        if (length < 0) throw new StringIndexOutOfBoundsException();
        //@ set text = (\seq_def int i; 0; length; i < text.length ? (char) text[i] : '\0');
    }
    // A pair of surrogates keeps its order.
    /*@ normal_behavior
      @   ensures \result == this && text.length == \old(text.length);
      @   ensures (\forall int i; 0 <= i < \old(text.length); (char) \old(text[i]) < 0xd800) ==> text == \seq_reverse(\old(text));
      @   assignable text;
      @*/
    public native /*@ helper @*/ BUILDER reverse();
    //@ normal_behavior ensures (int) 0x80000000L > 0 || text.length <= Integer.MAX_VALUE ==> \chars(\result) == text;
    public native /*@ helper pure non_null @*/ String toString();
}

