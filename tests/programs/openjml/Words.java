// with checks
// jml: openjml
class Words {
    static int made;
    //@ static constraint made >= \old(made);
    //@ ghost int seen;

    //@ requires made < 9;
    static void more() { made++; } // proved
    static void fewer() { made = 0; } // refuted

    //@ requires n >= 0; also requires n < 0;
    //@ behaviors complete; behaviors disjoint;
    void covers(int n) {} // proved
    //@ requires n > 0; also requires n < 0;
    //@ behaviors complete;
    void hasAGap(int n) {} // refuted
    //@ requires n >= 0; also requires n <= 0;
    //@ behaviors disjoint;
    void overlaps(int n) {} // refuted

    //@ signals (RuntimeException) \exception instanceof IllegalStateException;
    void throwsIt() { throw new IllegalStateException(); } // proved
    //@ signals (RuntimeException) \exception instanceof IllegalStateException;
    void throwsAnother() { throw new IllegalArgumentException(); } // refuted

    //@ requires \distinct(a, b, c) && \key(OPENJML) && !\key(RAC);
    //@ ensures a != c && (* as the manual says *);
    void differ(int a, int b, int c) { /*@ show a; print "b"; comment "c"; @*/ } // proved
    //@ ensures \distinct(a, b, a);
    void repeat(int a, int b) {} // refuted

    //@ ensures seen == 3;
    void setsWithoutTheWord() { /*@ seen = 2; seen++; @*/ } // proved

    //@ assignable System.out.outputText, System.out.eol;
    void prints() { System.out.println("a"); } // proved

    void text() { // proved
        //@ ghost \string s = "ab";
        //@ assert (s + \string.of("c")).length() == 3 && s.charAt(1) == 'b';
    }

    //@ requires 0 <= n < 9;
    int refines(int n) { // proved
        //@ refining ensures n == \old(n) + 2;
        //@ begin
        n++;
        n++;
        //@ end
        return n;
    }
    //@ requires 0 <= n < 9;
    int refinesWrongly(int n) { // refuted
        //@ refining ensures n == \old(n) + 1;
        //@ begin
        n++;
        n++;
        //@ end
        return n;
    }
}
