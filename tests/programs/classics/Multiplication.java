// twin: if (rest % 2 == 1) => if (rest % 2 == 0)
// twin: step = -y; => step = y;
class Multiplication {
    /*@ normal_behavior ensures \result == x * y; @*/
    static int byAddition(int x, int y) { // proved
        int times = x, step = y, product = 0;
        if (x < 0) {
            times = -x;
            step = -y;
        }
        //@ loop_invariant times >= 0 && product + times * step == x * y;
        //@ decreases times;
        while (times > 0) {
            product += step;
            times--;
        }
        return product;
    }

    /*@ normal_behavior requires x >= 0; ensures \result == x * y; @*/
    static int byDoubling(int x, int y) { // proved
        int rest = x, addend = y, product = 0;
        //@ loop_invariant rest >= 0 && product + rest * addend == x * y;
        //@ decreases rest;
        while (rest > 0) {
            if (rest % 2 == 1) product += addend;
            rest /= 2;
            addend += addend;
        }
        return product;
    }
}
