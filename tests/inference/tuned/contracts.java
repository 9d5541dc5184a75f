// Missing defs, measures and frames, and checks that need a precondition.

// ---- def-requires
class X {
    int level, capacity;
    //@ invariant 0 <= level <= capacity;

    /*@ requires_abs fits;
      @ ensures level == \old(level) + n;
      @*/
    void fill(int n) { level += n; }
}

// ---- def-requires-for-loop
class X {
    /*@ requires_abs given;
      @ ensures \result == 2 * n;
      @*/
    static int twice(int n) {
        int s = 0;
        for (int i = 0; i < n; i++) s += 2;
        return s;
    }
}

// ---- def-requires-distinct
class X {
    int value;

    //@ requires_abs apart;
    //@ ensures a.value == 1 && b.value == 2;
    static void set(X a, X b) { a.value = 1; b.value = 2; }
}

// ---- def-ensures-for-caller
class X {
    /*@ ensures_abs larger; assignable \nothing; @*/
    static int max(int a, int b) { return a > b ? a : b; }

    //@ ensures \result >= a && \result >= b && \result >= c;
    static int max3(int a, int b, int c) { return max(max(a, b), c); }
}

// ---- def-ensures-alone
class X {
    int balance;

    //@ ensures_abs paid;
    boolean pay(int amount) {
        if (amount > balance) return false;
        balance -= amount;
        return true;
    }
}

// ---- def-ensures-of-loop
class X {
    //@ ensures_abs cleared;
    //@ assignable a[*];
    static void clear(int[] a) {
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }

    //@ requires a.length > 3;
    //@ ensures \result == 0;
    static int third(int[] a) { clear(a); return a[2]; }
}

// ---- def-ensures-without-code
interface Source {
    //@ ensures_abs gives;
    //@ assignable \nothing;
    int next();
}
class X {
    //@ requires \invariant_for(s);
    //@ ensures \result > 0;
    static int more(Source s) { return s.next() + 1; }
}

// ---- def-assignable
class X {
    int[] slots;
    int count, other;
    //@ invariant 0 <= count <= slots.length;

    /*@ requires count < slots.length;
      @ assignable_abs touched;
      @ ensures count == \old(count) + 1;
      @*/
    void push(int x) { slots[count++] = x; }

    //@ requires count < slots.length;
    //@ ensures other == \old(other);
    void use() { push(4); }
}

// ---- def-invariant
class X {
    int[] slots;
    int at;
    //@ invariant_abs sane;

    //@ requires size > 0;
    X(int size) { slots = new int[size]; }

    //@ ensures true;
    void put(int x) { slots[at] = x; at = at + 1 == slots.length ? 0 : at + 1; }
}

// ---- def-all-at-once
class X {
    int heat;

    /*@ requires_abs warmR; ensures_abs warmE; assignable_abs warmA; @*/
    void warm(int by) { assert by > 0; heat += by; }

    //@ ensures heat > \old(heat) + 4;
    void twice() { warm(2); warm(3); }
}

// ---- measure-down
class X {
    //@ requires n >= 0;
    //@ ensures \result >= 1;
    static int factorial(int n) { return n == 0 ? 1 : n * factorial(n - 1); }
}

// ---- measure-range
class X {
    /*@ requires 0 <= lo && hi <= a.length;
      @ ensures \result == -1 || a[\result] == x;
      @ assignable \nothing;
      @*/
    static int find(int[] a, int x, int lo, int hi) {
        if (lo >= hi) return -1;
        int mid = (lo + hi) / 2;
        return a[mid] == x ? mid : a[mid] < x ? find(a, x, mid + 1, hi) : find(a, x, lo, mid);
    }
}

// ---- measure-pair
class X {
    //@ requires m >= 0 && n >= 0;
    //@ ensures \result >= 0;
    static int grow(int m, int n) { return m == 0 ? n + 1 : n == 0 ? grow(m - 1, 1) : grow(m - 1, grow(m, n - 1)); }
}

// ---- measure-mutual
class X {
    //@ requires n >= 0;
    //@ ensures \result <==> n % 2 == 0;
    static boolean even(int n) { return n == 0 || odd(n - 1); }

    //@ requires n >= 0;
    //@ ensures \result <==> n % 2 == 1;
    static boolean odd(int n) { return !even(n); }
}

// ---- only-decreases
class X {
    //@ requires n >= 0;
    //@ ensures \result == n;
    static int up(int n) {
        int i = 0;
        //@ loop_invariant 0 <= i <= n;
        while (i < n) i++;
        return i;
    }
}

// ---- weak-invariant
class X {
    //@ ensures (\forall int k; 0 <= k < a.length; a[k] == k);
    static void number(int[] a) {
        /*@ loop_invariant 0 <= i <= a.length;
          @ decreases a.length - i;
          @*/
        for (int i = 0; i < a.length; i++) a[i] = i;
    }
}

// ---- callee-frame
class X {
    int hits, misses;

    //@ ensures hits == \old(hits) + 1;
    void hit() { hits++; }

    //@ ensures misses == \old(misses);
    void play() { hit(); }
}

// ---- check-index strict
class X {
    static int at(int[] a, int i) { return a[i]; }
}

// ---- check-division strict
class X {
    static int mean(int total, int count) { return total / count; }
    static int half(int total) { return mean(total, 2); }
}

// ---- check-under-condition strict
class X {
    static int pick(int[] a, boolean first) { return first ? a[0] : 0; }
}

// ---- check-overflow checked strict
class X {
    static int next(int n) { return n + 1; }
    static int sum(int a, int b) { return a + b; }
}

// ---- check-invariant strict
class X {
    int coins;
    //@ invariant coins >= 0;
    void spend(int n) { coins -= n; }
}

// ---- check-in-loop strict
class X {
    static int total(int[] a, int n) {
        int s = 0;
        for (int i = 0; i < n; i++) s += a[i];
        return s;
    }
}

// ---- check-each-element strict
class X {
    static int shares(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) s += 100 / a[i];
        return s;
    }
}

// ---- check-throw strict
class X {
    int age;
    X(int age) {
        if (age < 0 || age > 150) throw new IllegalArgumentException();
        this.age = age;
    }
}

// ---- check-with-caller strict
class X {
    static int first(int[] a) { return a[0]; }

    //@ requires a.length > 1 && a[0] > 0;
    //@ ensures \result > 0;
    static int use(int[] a) { return first(a); }
}

// ---- loop-defs
class X {
    //@ ensures (\forall int k; 0 <= k < a.length; a[k] == 7);
    //@ assignable a[*];
    static void fill(int[] a) {
        /*@ loop_invariant_abs filled;
          @ decreases_abs left;
          @ assignable_abs written;
          @*/
        for (int i = 0; i < a.length; i++) a[i] = 7;
    }
}

// ---- loop-def-beside-others
class X {
    //@ requires n >= 0;
    //@ ensures \result == 3 * \old(n);
    static int triple(int n) {
        int s = 0;
        /*@ loop_invariant_abs bounded;
          @ def bounded = n >= 0;
          @ loop_invariant_abs kept;
          @ loop_invariant_abs spare;
          @ decreases_abs first;
          @ decreases_abs second;
          @*/
        while (n > 0) { n--; s += 3; }
        return s;
    }
}

// ---- loop-def-of-two-parts
class X {
    //@ requires rows >= 0 && width > 0;
    //@ ensures true;
    static void sweep(int rows, int width, int[] widths) {
        int left = width;
        //@ decreases_abs progress;
        while (rows > 0) {
            if (left > 0) left--;
            else { rows--; left = rows < widths.length ? widths[rows] : width; }
        }
    }
}

// ---- stub unsolved
class X {
    /*@ requires_abs readR; ensures_abs readE; assignable_abs readA; @*/
    int read() {}

    //@ ensures \result > 0;
    int next() { return read() + 1; }
}
