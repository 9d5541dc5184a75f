// with checks
// ints: java
class Endless {
    //@ invariant false;

    Endless() { // open
        //@ ghost Endless other = new Endless();
    }
}

class Part {}

class Whole {
    //@ invariant true;

    Whole() { // proved
        //@ ghost Part other = new Part();
    }
}
