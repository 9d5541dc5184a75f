// with checks
// jml: openjml
public class Ghosts {
    //@ public ghost int opened = 0;
    //@ public ghost boolean isOpen = false;
    //@ requires !isOpen && opened < 100;
    //@ assignable opened, isOpen;
    //@ ensures isOpen && opened == \old(opened) + 1;
    public void open() { // proved
        //@ set isOpen = true;
        //@ set opened++;
    }
    //@ requires !isOpen && opened == 0;
    public void twice() { open(); open(); } // unproved
}
