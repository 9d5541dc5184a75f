// with checks
record Point(int x, int y) {
    //@ ensures \result.x() == x + dx && \result.y() == y;
    Point shifted(int dx) { return new Point(x + dx, y); } // proved

    //@ ensures \result.x() == x;
    Point flipped() { return new Point(y, x); } // refuted
}

record Interval(int low, int high) {
    //@ invariant low <= high;

    //@ requires low >= 0;
    //@ ensures this.low == low && this.high == Math.max(low, high);
    /*@ pure @*/ Interval { // proved
        if (high < low) high = low;
    }
}

record Named<T>(String name, double weight, /*@ nullable @*/ T value) {
    public String name() { return "?"; }
}

record Übung(int ä) {}

enum Coin {
    PENNY(1, "p", 2.5f), DIME(2 * 5, "d", -1);

    final long cents;
    final String sign;
    final double mass;

    Coin(int cents, String sign, float grams) { this.cents = cents; this.sign = sign; mass = grams; }

    //@ ensures 1 <= \result <= 10;
    /*@ pure @*/ long cents() { return cents; } // proved
}

class Records {
    //@ ensures \result;
    static boolean equal(int n) { return new Point(n, 2).equals(new Point(n, 2)) && !new Point(n, 2).equals(new Point(n, 3)); } // proved

    //@ ensures \result;
    static boolean same() { return new Point(1, 2) == new Point(1, 2); } // refuted

    //@ ensures \result == 3;
    static int compact() { return new Interval(3, 1).high(); } // proved

    //@ ensures \result;
    static boolean nan() { Named<String> a = new Named<>("a", Double.NaN, null); return a.equals(a) && a.name().equals("?"); } // proved

    //@ ensures \result == 11 && Coin.PENNY.mass == 2.5 && Coin.DIME.sign.equals("d");
    static long total() { long sum = 0; for (Coin coin : Coin.values()) sum += coin.cents; return sum; } // proved

    //@ ensures \result > 0;
    static double mass(Coin coin) { return coin.mass; } // refuted
}
