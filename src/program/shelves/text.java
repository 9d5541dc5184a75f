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

    public /*@ helper pure @*/ String(char[] value, int from, int count) {
        int length = value.length;
        if (from < 0 || count < 0 || from > length - count) throw new StringIndexOutOfBoundsException();
        //@ assume \chars(this) == \array2seq(value)[from .. from + count];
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

    public /*@ helper strictly_pure @*/ int indexOf(String part) { return indexOf(part, 0); }

    public /*@ helper strictly_pure @*/ int indexOf(String part, int from) {
        int length = part.length(), first = Math.max(0, Math.min(from, length()));
        return \spec((\exists int i; first <= i <= \chars(this).length - length; \chars(this)[i .. i + length] == \chars(part))
            ? (\min int i; first <= i <= \chars(this).length - length && \chars(this)[i .. i + length] == \chars(part); i) : -1);
    }

    public /*@ helper strictly_pure @*/ int lastIndexOf(String part) {
        int length = part.length();
        return \spec((\exists int i; 0 <= i <= \chars(this).length - length; \chars(this)[i .. i + length] == \chars(part))
            ? (\max int i; 0 <= i <= \chars(this).length - length && \chars(this)[i .. i + length] == \chars(part); i) : -1);
    }

    // The sign comes from the ranks, so a proof knows that the order is transitive.
    public /*@ helper strictly_pure @*/ int compareTo(String other) {
        other.length();
        int order = order(other);
        return \spec(\rank(this) < \rank(other) ? (order < 0 ? order : -1) : \rank(this) > \rank(other) ? (order > 0 ? order : 1) : 0);
    }

    /*@ normal_behavior
      @   ensures \result == difference(other) && (\result == 0 <==> \chars(this) == \chars(other));
      @   ensures (\result < 0 <==> \rank(this) < \rank(other)) && (\result > 0 <==> \rank(this) > \rank(other));
      @*/
    private /*@ helper strictly_pure @*/ int order(String other) { return difference(other); }

    private /*@ helper strictly_pure @*/ int difference(String other) {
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

    /*@ normal_behavior
      @   ensures \result ==> (\forall int i; 0 <= i < length(); charAt(i) <= ' ' || charAt(i) >= 128);
      @   ensures (\forall int i; 0 <= i < length(); charAt(i) == ' ' || 9 <= charAt(i) <= 13) ==> \result;
      @*/
    public native /*@ helper strictly_pure @*/ boolean isBlank();

    //@ normal_behavior ensures \chars(\result).length <= \chars(this).length;
    public native /*@ helper pure @*/ String strip();

    //@ normal_behavior ensures !contains(old) ==> \chars(\result) == \chars(this);
    public native /*@ helper pure @*/ String replace(String old, String by);

    //@ normal_behavior ensures \chars(this) == \chars(other) ==> \result == 0;
    public native /*@ helper strictly_pure @*/ int compareToIgnoreCase(String other);

    public /*@ helper pure @*/ String repeat(int count) {
        if (count < 0) throw new IllegalArgumentException();
        return repeated(count);
    }

    /*@ normal_behavior
      @   ensures count >= 0 && ((int) 0x80000000L > 0 || count * length() <= Integer.MAX_VALUE) ==> \chars(\result)
      @       == (\seq_def int i; 0; count * length(); (char) \chars(this)[i % length()]);
      @*/
    private native /*@ helper pure @*/ String repeated(int count);

    // Only for patterns that are sure to be well formed.
    /*@ normal_behavior
      @   requires pattern.equals("\\s+") || (\forall int i; 0 <= i < pattern.length(); pattern.charAt(i) < '(' || ',' <= pattern.charAt(i) < '?');
      @   ensures \fresh(\result) && \result.length <= length() + 1;
      @*/
    public native /*@ helper pure @*/ String[] split(String pattern);
}

// What becomes of an `i` or an `I`, and beyond ASCII, depends on the locale.

// each CASE/FIRST/ODD/STEP: Upper/'a'/'i'/-32 Lower/'A'/'I'/32
/* more of */ class String {
    /*@ normal_behavior
      @   ensures (\forall int i; 0 <= i < length(); charAt(i) < 128) ==> \result.length() == length()
      @       && (\forall int i; 0 <= i < length() && charAt(i) != ODD; \result.charAt(i) == charAt(i) + (FIRST <= charAt(i) < FIRST + 26 ? STEP : 0));
      @*/
    public native /*@ helper pure @*/ String toCASECase();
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
    public /*@ helper @*/ BUILDER append(Object value) {
        assert value != this || value instanceof StringBuilder : "a `StringBuffer` is appended to itself, after which the JDK may give its old text";
        assert \spec((Object) this instanceof StringBuilder || \is_plain(value) && \prints_plainly(\seq(value))) : "a `StringBuffer` is given a collection or an object with its own `toString`, which is not supported";
        return append(String.valueOf(value));
    }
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
    public /*@ helper @*/ BUILDER insert(int index, long value) { return insert(index, String.valueOf(value)); }
    public /*@ helper @*/ BUILDER insert(int index, boolean value) { return insert(index, String.valueOf(value)); }
    public /*@ helper @*/ BUILDER insert(int index, double value) { return insert(index, numeral()); }
    public /*@ helper @*/ BUILDER insert(int index, char[] value) {
        insert(index, "");
        return insert(index, new String(value));
    }
    public /*@ helper @*/ BUILDER insert(int index, Object value) {
        assert value != this : "a builder is inserted into itself, and so changes while it is read";
        assert \spec((Object) this instanceof StringBuilder || \is_plain(value) && \prints_plainly(\seq(value))) : "a `StringBuffer` is given a collection or an object with its own `toString`, which is not supported";
        return insert(index, String.valueOf(value));
    }
    public /*@ helper pure @*/ String substring(int from, int to) { return toString().substring(from, to); }
    public /*@ helper pure @*/ String substring(int from) { return toString().substring(from); }
    public /*@ helper pure @*/ int indexOf(String part) { return toString().indexOf(part); }
    public /*@ helper @*/ BUILDER delete(int from, int to) {
        int end = Math.min(to, length());
        if (from < 0 || from > end) throw new StringIndexOutOfBoundsException();
        //@ set text = text[0 .. from] + text[end .. text.length];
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

