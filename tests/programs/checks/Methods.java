// with checks
class Plain { // proved
    static int first(int[] a) { return a[0]; } // refuted
    static int firstOr(int[] a, int none) { return a.length == 0 ? none : a[0]; } // proved
    static void refuse(int n) { if (n < 0) throw new IllegalArgumentException(); } // refuted
    static void declare(int n) throws IllegalArgumentException { if (n < 0) throw new IllegalArgumentException(); } // proved
    static void spin() { while (true) { } } // proved

    //@ requires n > 0; ensures \result == 10 / n;
    static /*@ pure @*/ int part(int n) { return 10 / n; } // proved
    static int careless(int n) { return part(n); } // refuted
    static int careful(int n) { return n > 0 ? part(n) : 0; } // proved

    private static int ratio(int a, int b) { return a / b; }
    static int guarded(int a, int b) { return b == 0 ? 0 : ratio(a, b); } // proved
    static int unguarded(int a, int b) { return ratio(a, b); } // refuted

    static int calls;
    static /*@ pure @*/ int counts() { return calls++; } // refuted
    static /*@ pure @*/ int reads() { return calls; } // proved
    private static /*@ pure @*/ int countsInSecret() { return calls++; } // refuted
    private static /*@ pure @*/ int[] pair(int n) { int[] a = new int[n]; a[1] = 1; return a; } // proved
}

class Purse {
    int coins;
    String owner;
    //@ invariant coins >= 0;

    Purse() { } // refuted
    Purse(String owner) { setOwner(owner); } // proved
    private Purse(int coins) { this.coins = coins; owner = ""; }
    /*@ helper @*/ Purse(boolean later) { } // proved

    void setOwner(String owner) { this.owner = owner; } // proved
    void spend() { coins--; } // refuted
    void spendIfAny() { if (coins > 0) coins--; } // proved
    int share(int total) { return total / (coins + 1); } // proved
    /*@ helper @*/ int shareAnyTime(int total) { return total / (coins + 1); } // refuted
    int letters(Purse other) { return other.owner.length(); } // proved
    void rob(Purse other) { if (other != this) other.coins--; } // refuted
    void ask(Purse other) { if (other.coins > 0) other.coins--; } // proved

    //@ requires n >= 0; ensures coins == \old(coins) + n; assignable coins;
    void add(int n) { coins += n; } // proved
    void tip(Purse other) { other.add(1); } // proved
    static void tipAll(Purse one, int n) { for (int i = 0; i < n; i++) one.add(i); } // proved
    void gather(int n) { for (int i = 0; i < n; i++) coins += 2; } // proved
    void scatter(int n) { for (int i = 0; i < n; i++) coins -= 2; } // refuted
}

class Unset { // refuted
    int size;
    //@ invariant size > 0;
}

class Preset { // proved
    int size = 1;
    //@ invariant size > 0;
}

abstract class Unfinished { // proved
    int uses;
    //@ invariant uses >= 0;
    void use() { uses++; } // proved
    void undo() { uses--; } // unproved
    abstract void hook();
    void callBack() { hook(); } // open
}

class Recursive {
    static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); } // proved
    static int inverse(int n) { return n == 5 ? 1 : 100 / n + inverse(n + 1); } // refuted
    private static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); } // proved
    private static int from(int[] a, int i) { return i == a.length ? 0 : a[i] + from(a, i + 1); } // open
    static int after(int n) { // proved
        int[] one = {1};
        factorial(gcd(n, 6));
        return 1 / one[0];
    }
}
