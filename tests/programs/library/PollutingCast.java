import java.util.*;

// A cast in JML can hand any list to a contract that was proved of lists of numbers.
class PollutingCast {
    //@ requires ((List<Integer>) any).size() > 0;
    static void take(Object any) { }

    //@ normal_behavior requires l.size() > 0;
    static int head(List<Integer> l) { return l.get(0); } // unproved
}
