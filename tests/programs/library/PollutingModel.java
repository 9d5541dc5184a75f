import java.util.*;

// A model field can be made to stand for a list of another type.
class PollutingModel {
    List<String> words = new ArrayList<>();
    //@ model List<Integer> numbers;
    //@ represents numbers \such_that (Object) numbers == words;

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved
}
