import static java.lang.Math.min;

interface Sized {
    /*@ normal_behavior ensures \result >= 0; @*/
    /*@ pure @*/ int size();

    /*@ normal_behavior ensures \result == (size() < 1); @*/
    default boolean isEmpty() { // proved
        return size() == 0;
    }
}

class Single implements Sized {
    public int size() { // proved
        return 1;
    }
}

class Owing implements Sized {
    public int size() { // refuted
        return -1;
    }
}

class Library {
    static class Cell {
        int value;

        Cell() {
            this(7);
        }

        Cell(int value) {
            this.value = value;
        }
    }

    /*@ normal_behavior ensures \result == 0; @*/
    static int delegates() { // refuted
        var cell = new Cell();
        return cell.value;
    }

    static int width(int x) {
        return 32;
    }

    static int width(long x) {
        return 64;
    }

    /*@ normal_behavior ensures \result == 64; @*/
    static int narrowestOverload(char c) { // refuted
        return width(c);
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean nullIsNoInstance(/*@ nullable @*/ Cell cell) { // refuted
        return cell instanceof Cell;
    }

    /*@ normal_behavior ensures \result == 2; @*/
    static int initialiserWrong() { // refuted
        int[][] rows = {{1, 2}, {3}};
        return rows[1].length;
    }

    /*@ normal_behavior ensures \result == 1; @*/
    static int labelSkipsTheRest(boolean leave) { // refuted
        int r = 0;
        block:
        {
            if (leave) break block;
            r = 1;
        }
        return r;
    }

    /*@ normal_behavior requires a.length >= 3; ensures a[1] == \old(a[0]) && a[2] == \old(a[1]); assignable a[1 .. 2]; @*/
    static void copiesOverItself(int[] a) { // proved
        System.arraycopy(a, 0, a, 1, 2);
    }

    /*@ normal_behavior requires a.length >= 3; ensures a[2] == \old(a[0]); @*/
    static void copiesOverItselfWrong(int[] a) { // refuted
        System.arraycopy(a, 0, a, 1, 2);
    }

    /*@ normal_behavior ensures \result <= a && \result <= b; @*/
    static int smaller(int a, int b) { // proved
        return min(a, b);
    }

    /*@ normal_behavior ensures \result == a; @*/
    static int smallerWrong(int a, int b) { // refuted
        return min(a, b);
    }

    /*@ normal_behavior ensures \result == (a == b); @*/
    static boolean identity(Cell a, Object b) { // proved
        return a.equals(b);
    }

    /*@ normal_behavior ensures \result; @*/
    static boolean identityWrong() { // refuted
        return new Object().equals(new Object());
    }

    /*@ normal_behavior ensures \result == s.length(); @*/
    static int concatenationWrong(String s) { // refuted
        return (s + "!").length();
    }

    /*@ normal_behavior ensures true; @*/
    static void printingEvaluates(int x) { // refuted
        System.out.println(1 / x);
    }

    /*@ normal_behavior ensures \result == Byte.MAX_VALUE + Short.MIN_VALUE + Character.MAX_VALUE; @*/
    static long limits() { // proved
        return 127 - 32768 + 65535 + (Long.MAX_VALUE + Long.MIN_VALUE + 1);
    }

    /*@ normal_behavior ensures \result == 8 * x + 1; @*/
    static int shiftsAndOrs(int x) { // proved
        return x << 3 | 1;
    }

    /*@ normal_behavior ensures \result == x + 1; @*/
    static int xorIsNotAddition(int x) { // refuted
        return x ^ 1;
    }

    /*@ normal_behavior ensures true; @*/
    static void threads() { // open
        new Thread().start();
    }
}
