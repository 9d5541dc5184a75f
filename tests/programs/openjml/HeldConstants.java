// with checks
// jml: openjml
// The constants of an enum exist when `main` starts, and nothing has shown their invariant.
import java.util.*;

enum Broken {
    ONLY;
    //@ invariant false;
}

class HeldConstants {
    public static void main(String[] words) { // unproved
        List<Broken> all = new ArrayList<>();
        all.add(Broken.ONLY);
        Broken first = all.get(0);
        int share = 1 / words.length;
    }
}
