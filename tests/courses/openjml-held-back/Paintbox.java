// with checks
// jml: openjml
// Fills and adjusts arrays of pixel values with frame conditions on ranges.
public class Paintbox {
    //@ requires 0 <= from <= to <= px.length;
    //@ assigns px[from .. to - 1];
    //@ ensures \forall int k; from <= k < to; px[k] == shade;
    public static void stroke(int[] px, int from, int to, int shade) { // proved
        //@ maintaining from <= i <= to;
        //@ maintaining \forall int k; from <= k < i; px[k] == shade;
        //@ loop_writes i, px[from .. to - 1];
        //@ decreases to - i;
        for (int i = from; i < to; i++) px[i] = shade;
    }

    //@ requires \forall int k; 0 <= k < px.length; 0 <= px[k] <= 255;
    //@ assigns px[*];
    //@ ensures \forall int k; 0 <= k < px.length; px[k] == 255 - \old(px[k]);
    public static void negative(int[] px) { // proved
        //@ maintaining 0 <= i <= px.length;
        //@ maintaining \forall int k; 0 <= k < i; px[k] == 255 - \old(px[k]);
        //@ maintaining \forall int k; i <= k < px.length; px[k] == \old(px[k]);
        //@ loop_writes i, px[*];
        //@ decreases px.length - i;
        for (int i = 0; i < px.length; i++) px[i] = 255 - px[i];
    }

    //@ requires px.length >= 4;
    //@ assigns px[0 .. 2];
    //@ ensures px[0] == 0 && px[2] == 0;
    public static void margin(int[] px) { // proved
        stroke(px, 0, 3, 0);
    }
}
