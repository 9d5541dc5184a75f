// with checks
// jml: openjml
import org.jmlspecs.annotation.*;
public class Annotated {
    @SpecPublic private int size;
    //@ ensures \result == size;
    @Pure public int size() { return size; } // proved
    public static int length(@Nullable String s) { return s.length(); } // unproved
    @CodeJavaMath public static int roll(int s) { return s * 1103515245 + 12345; } // proved
}
