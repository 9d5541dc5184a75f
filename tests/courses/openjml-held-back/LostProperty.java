// with checks
// jml: openjml
// Linear searches through an array of tags.
public class LostProperty {
    //@ ensures -1 <= \result < tags.length;
    //@ ensures \result >= 0 ==> tags[\result] == tag;
    //@ ensures \result == -1 <==> (\forall int k; 0 <= k < tags.length; tags[k] != tag);
    //@ pure
    public static int shelf(int[] tags, int tag) { // proved
        //@ maintaining 0 <= i <= tags.length;
        //@ maintaining \forall int k; 0 <= k < i; tags[k] != tag;
        //@ loop_writes i;
        //@ decreases tags.length - i;
        for (int i = 0; i < tags.length; i++) {
            if (tags[i] == tag) return i;
        }
        return -1;
    }

    //@ ensures \result <==> (\exists int k; 0 <= k < tags.length; tags[k] == tag);
    //@ pure
    public static boolean handedIn(int[] tags, int tag) { // proved
        return shelf(tags, tag) >= 0;
    }

    //@ ensures \result == -1 || tags[\result] == tag;
    public static int latest(int[] tags, int tag) { // unproved
        int i = tags.length - 1;
        //@ maintaining -1 <= i < tags.length;
        //@ decreases i + 1;
        while (tags[i] != tag && i >= 0) i--;
        return i;
    }
}
