// A record keeps the `equals` that it implies beside one for another type named `Object`.
class RivalEquals {
    record Point(int x) { <Object extends String> boolean equals(Object text) { return false; } }

    //@ normal_behavior ensures !\result;
    static boolean differ() { Object one = new Point(1); return one.equals(new Point(1)); } // unproved

    //@ normal_behavior ensures \result == 1;
    static int read() { return new Point(1).x(); } // proved
}
