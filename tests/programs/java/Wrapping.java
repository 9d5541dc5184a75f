// ints: java
class Wrapping {
    /*@ normal_behavior requires x == Integer.MAX_VALUE; ensures \result == Integer.MIN_VALUE; @*/
    static int wraps(int x) { // proved
        return x + 1;
    }

    /*@ normal_behavior ensures \result > x; @*/
    static int grows(int x) { // refuted
        return x + 1;
    }

    /*@ normal_behavior ensures \result > x; @*/
    static long widens(int x) { // proved
        return x + 1L;
    }

    /*@ normal_behavior ensures \result >= 0; @*/
    static int absolute(int x) { // refuted
        return Math.abs(x);
    }

    /*@ normal_behavior requires 0 <= low <= high; ensures low <= \result <= high; @*/
    static int middle(int low, int high) { // proved
        return (low + high) >>> 1;
    }

    /*@ normal_behavior requires 0 <= low <= high; ensures low <= \result <= high; @*/
    static int middleWrong(int low, int high) { // refuted
        return (low + high) / 2;
    }

    /*@ normal_behavior ensures \result == (b < 0 ? b + 256 : b); @*/
    static int mask(byte b) { // proved
        return b & 0xff;
    }

    /*@ normal_behavior ensures \result == (x % 2 != 0); @*/
    static boolean lowBit(int x) { // proved
        return (x & 1) == 1;
    }

    /*@ normal_behavior ensures \result == x / 2; @*/
    static int shiftIsNotDivision(int x) { // refuted
        return x >> 1;
    }

    /*@ normal_behavior ensures \result == -56 + 65535 + 2; @*/
    static int narrows() { // proved
        byte b = 100;
        b += 100;
        return b + (char) -1 + (1 << 33);
    }

    /*@ normal_behavior requires 'a' <= c <= 'z'; ensures 'A' <= \result <= 'Z'; @*/
    static char upper(char c) { // proved
        return (char) (c - 'a' + 'A');
    }

    /*@ normal_behavior ensures \result == x; @*/
    static short narrowsWrong(int x) { // refuted
        return (short) x;
    }
}
