// with checks
// jml: openjml
// ints: math
class Jar {
    int beans;
    String label = "";
    //@ invariant beans >= 0;

    //@ ensures beans == 0;
    Jar() {} // proved

    //@ ensures beans == \old(beans) + 1;
    void add() { beans++; } // proved

    //@ helper
    //@ ensures beans == -1;
    //@ assignable beans;
    private void upset() { int length = label.length(); beans = -1; } // proved

    //@ ensures beans == 0;
    void empty() { upset(); beans = 0; } // proved
}

class Shelf {
    Jar jar = new Jar();
    Jar[] spares = new Jar[3];

    //@ ensures \result >= 0;
    int count() { return jar.beans; } // proved

    //@ ensures \result > 0;
    int tooMuch() { return jar.beans; } // refuted

    //@ requires spares.length > 0 && spares[0] != null;
    //@ ensures \result >= 0;
    int spare() { return spares[0].beans; } // proved

    //@ requires spares.length > 0;
    int missingSpare() { return spares[0].beans; } // refuted

    //@ ensures true;
    void fill() { jar.add(); jar.add(); } // proved

    //@ ensures true;
    void spoilPart() { jar.beans = -1; } // refuted

    //@ pure
    //@ ensures true;
    Jar get() { return jar; } // proved

    //@ ensures \result >= 0;
    static int throughResult(Shelf shelf) { return shelf.get().beans; } // proved

    //@ ensures \result >= 0;
    static int both(Jar a, Jar b) { a.add(); b.add(); return a.beans + b.label.length(); } // proved

    //@ ensures b.beans == \old(b.beans);
    static void frameIsStillOpen(Jar a, Jar b) { if (a != b) a.add(); } // unproved

    //@ ensures true;
    static void brokenArgument(Jar a) { a.beans = -1; both(a, a); a.beans = 0; } // refuted

    //@ ensures true;
    static Jar brokenResult() { Jar a = new Jar(); a.beans = -1; return a; } // refuted

    //@ ensures true;
    static void nullForAWhile(Jar a) { a.label = null; a.label = ""; } // refuted

    static void takes(Jar a) {} // proved

    static void passesNull() { takes(null); } // refuted

    static Jar returnsNull() { return null; } // refuted

    private static int hidden(int[] a) { return a[0]; } // refuted
}

class Link {
    Object item;
    /*@ nullable @*/ Link next;

    //@ ensures this.item == item && this.next == next;
    Link(Object item, /*@ nullable @*/ Link next) { this.item = item; this.next = next; } // proved
}

class Pile {
    /*@ nullable @*/ Link top;

    //@ ensures top != null && top.item == item;
    void push(Object item) { top = new Link(item, top); } // proved

    //@ requires top != null && top.next != null;
    //@ ensures true;
    Object second() { return top.next.item; } // proved

    //@ requires top != null;
    //@ ensures true;
    Link rest() { return top.next; } // unproved

    //@ ensures true;
    Object last(Object otherwise) { // proved
        Object found = otherwise;
        //@ maintaining found != null;
        for (Link link = top; link != null; link = link.next) found = link.item;
        return found;
    }
}

interface Sized {
    //@ model instance int size;
    //@ instance invariant size >= 0;

    //@ normal_behavior assignable size; ensures size == \old(size) + 1;
    void grow();
}

class Gardener {
    int visits;

    //@ ensures s.size == \old(s.size) + 1;
    void tend(Sized s) { visits++; s.grow(); visits++; } // proved

    //@ ensures s.size == \old(s.size);
    void tendInVain(Sized s) { s.grow(); } // unproved
}
