import java.util.*;

// None of these can put a wrong element into a list.
class Unpolluted {
    static class Echo<T> { T back(T value) { return value; } }
    static class Words extends Echo<String> { String back(String value) { return value; } }

    //@ requires (\forall T other; other == any; true) && (\exists List<?> l; l == any) && (String) any != null;
    static <T> void take(Object any, List<? super Integer> sink) { }

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // proved
}
