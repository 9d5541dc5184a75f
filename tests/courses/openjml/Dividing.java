// with checks
// jml: openjml
// twin: while (r >= b) { r -= b; q++; } => while (r > b) { r -= b; q++; }
class Dividing {
    //@ requires 0 < a <= 1000 && 0 < b <= 1000;
    //@ ensures \result % a == 0 && \result % b == 0 && \result > 0 || \result == -1;
    //@ ensures \result != -1 ==> (\forall int k; (a > b ? a : b) <= k < \result; k % a != 0 || k % b != 0);
    public int lcm(int a, int b) { // proved
        int r = a > b ? a : b;
        //@ maintaining (a > b ? a : b) <= r <= Integer.MAX_VALUE;
        //@ maintaining (\forall int k; (a > b ? a : b) <= k < r; k % a != 0 || k % b != 0);
        //@ decreases Integer.MAX_VALUE - r;
        while (r < Integer.MAX_VALUE) { if (r % a == 0 && r % b == 0) break; r++; }
        if (r % a == 0 && r % b == 0) return r;
        return -1;
    }
    //@ requires a >= 0 && b > 0; ensures \result == a / b;
    public int div(int a, int b) { // proved
        int q = 0, r = a;
        //@ maintaining r >= 0 && q >= 0 && a == q * b + r;
        //@ decreases r;
        while (r >= b) { r -= b; q++; }
        return q;
    }
    //@ requires a >= 0 && b > 0; ensures \result == a % b;
    public int mod(int a, int b) { // proved
        int r = a;
        //@ maintaining r >= 0 && r % b == a % b;
        while (r >= b) r -= b;
        return r;
    }
}
