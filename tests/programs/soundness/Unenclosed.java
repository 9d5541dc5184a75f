// What is proved of an inner class takes its enclosing object to be there. No constructor may see it missing.
class Around {
    class Inside {
        //@ normal_behavior ensures \result;
        /*@ pure helper @*/ boolean isHeld() { return Around.this != null; } // proved

        //@ ensures false;
        Inside() { /*@ assert \old(isHeld()); @*/ } // unproved
        //@ ensures isHeld();
        Inside(int n) { /*@ assert \old(isHeld()); @*/ } // proved
    }

    class Below extends Inside {
        //@ ensures false;
        Below() { super(1); /*@ assert \old(isHeld()); @*/ } // unproved
    }
}
