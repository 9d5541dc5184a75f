// jml: openjml
// ints: math
class Loops {
    int fuel;
    String log = "";
    //@ invariant fuel >= 0;

    //@ ensures false;
    //@ pure
    static int spin() { // proved
        //@ maintaining true;
        while (true) {}
    }

    //@ ensures spin() == 1;
    static void anEndlessMethodGivesNoAxiom() {} // unproved

    //@ ensures false;
    //@ pure
    static void endless() { endless(); } // proved

    //@ ensures false;
    static void anEndlessLemmaIsNone() { // open
        //@ set endless();
    }

    static void aMeasureIsCheckedBesideALoopWithout(int n) { // refuted
        //@ maintaining true;
        while (n % 7 != 0) n += 2;
        //@ maintaining true;
        //@ decreases i;
        for (int i = 0; i < 5; i++) {}
    }

    //@ requires n >= 0;
    //@ measured_by n;
    static void soIsThatOfARecursion(int n) { if (n > 5) spin(); else soIsThatOfARecursion(n + 1); } // refuted

    //@ requires n >= 0;
    //@ ensures \result == 3 * n;
    static int counted(int n) { // proved
        int sum = 0;
        //@ maintaining sum == 3 * \count;
        for (int i = n; i > 0; i--) sum += 3;
        return sum;
    }

    //@ ensures \result == 3 * n;
    static int countedFromBelowZero(int n) { // refuted
        int sum = 0;
        //@ maintaining sum == 3 * \count;
        for (int i = n; i > 0; i--) sum += 3;
        return sum;
    }

    //@ ensures \forall int k; 0 <= k < a.length; a[k] == 0;
    static void bounded(int[] a) { // proved
        //@ maintaining \forall int k; 0 <= k < i; a[k] == 0;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }

    static void pastTheEnd(int[] a) { // refuted
        //@ maintaining true;
        for (int i = 0; i <= a.length; i++) a[i] = 0;
    }

    static void noCounter(int[] a) { // refuted
        //@ maintaining true;
        for (int i = 0; i < a.length; i++) if (a[i] == 7) i -= 3;
    }

    //@ ensures true;
    void refuel() { fuel++; } // proved

    //@ ensures true;
    void keeps(Loops other, int n) { // proved
        //@ maintaining true;
        for (int i = 0; i < n; i++) other.refuel();
    }

    //@ ensures true;
    void keepsUnasked(Loops other, int n) { for (int i = 0; i < n; i++) other.refuel(); } // proved

    //@ ensures true;
    void breaks(int n) { // refuted
        //@ maintaining true;
        for (int i = 0; i < n; i++) { refuel(); fuel -= 2; }
    }

    //@ ensures true;
    void breaksForAWhile(int n) { // proved
        //@ maintaining true;
        for (int i = 0; i < n; i++) { fuel--; log += "."; }
        fuel = 0;
    }

    //@ ensures true;
    static String text(int n) { // proved
        String all = "";
        //@ maintaining true;
        for (int i = 0; i < n; i++) all += i;
        return all;
    }
}
