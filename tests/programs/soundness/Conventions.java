// jml: openjml
class Wrapping {
    //@ ensures \java_math((\sum int i; 0 <= i < 2; n)) == 2 * n;
    static void anySize(int n) {} // unproved
    //@ requires 0 <= n < 100; ensures \java_math((\sum int i; 0 <= i < 2; n)) == 2 * n;
    static void small(int n) {} // proved
}

class BlockFrames {
    int x, y;

    void inOnlyOne() { // unproved
        //@ normal_behavior assignable x, y; assignable y;
        { x = 1; }
    }
    void inBoth() { // proved
        //@ normal_behavior assignable x, y; assignable y;
        { y = 1; }
    }
}
