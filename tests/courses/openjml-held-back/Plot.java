// with checks
// jml: openjml
// A rectangular garden plot whose bounded sides keep its area within int.
public class Plot {
    //@ spec_public
    private int width, length;
    //@ public invariant 0 < width <= 1000 && 0 < length <= 1000;

    //@ requires 0 < w <= 1000 && 0 < l <= 1000;
    //@ ensures width == w && length == l;
    //@ pure
    public Plot(int w, int l) { // proved
        width = w;
        length = l;
    }

    //@ ensures \result == width * length && \result > 0;
    //@ pure
    public int area() { // proved
        return width * length;
    }

    //@ ensures \fresh(\result) && \result.width == length && \result.length == width;
    //@ pure
    public Plot turned() { // proved
        return new Plot(length, width);
    }

    //@ ensures \result.width == width / 2;
    public Plot half() { // unproved
        return new Plot(width / 2, length);
    }
}
