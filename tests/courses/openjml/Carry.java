// with checks
// jml: openjml
// twin: digits[i] != 9 => digits[i] != 8
class Carry {
    //@ requires digits != null && (\forall int i; 0 <= i < digits.length; 0 <= digits[i] <= 9) && digits.length < 1000;
    //@ ensures \result.length == digits.length || \result.length == digits.length + 1;
    //@ ensures (\forall int i; 0 <= i < \result.length; 0 <= \result[i] <= 9);
    public int[] plusOne(int[] digits) { // proved
        int n = digits.length;
        //@ maintaining -1 <= i < n;
        //@ maintaining (\forall int k; 0 <= k < n; 0 <= digits[k] <= 9);
        //@ decreases i + 1;
        for (int i = n - 1; i >= 0; --i) {
            if (digits[i] != 9) {
                ++digits[i];
                //@ maintaining i < j <= n && (\forall int k; 0 <= k < n; 0 <= digits[k] <= 9);
                for (int j = i + 1; j < n; ++j) digits[j] = 0;
                return digits;
            }
        }
        int[] ans = new int[n + 1]; ans[0] = 1; return ans;
    }
}
