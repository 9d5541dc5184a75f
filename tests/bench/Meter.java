class Meter_THIS {
    int count;
    /*@ invariant_abs sane; def sane = count >= 0; @*/
    /*@ normal_behavior ensures count == 0; @*/
    /*@ pure @*/ Meter_THIS() { }
    /*@ normal_behavior requires_abs addR; ensures_abs addE; assignable_abs addA;
      @ def addR = n >= 0; def addA = count;
      @ def addE = count == \old(count) + n; @*/
    void add(int n) { count += n; }
    /*@ normal_behavior ensures count >= \old(count) + 2; assignable count; @*/
    void twice() { add(1); add(1); }
    /*@ normal_behavior requires \invariant_for(other) && other != this;
      @ ensures other.count >= \old(other.count) + count; assignable other.count; @*/
    void pour(Meter_NEXT other) { other.add(count); }
}

