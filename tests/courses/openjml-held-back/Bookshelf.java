// with checks
// jml: openjml
// An array of book objects with non-null elements and a loan flag.
class Volume {
    public int pages;
    public boolean lent;
}

public class Bookshelf {
    //@ requires \nonnullelements(books);
    //@ ensures -1 <= \result < books.length;
    //@ ensures \result >= 0 ==> !books[\result].lent;
    //@ ensures \result == -1 ==> (\forall int k; 0 <= k < books.length; books[k].lent);
    //@ pure
    static int available(Volume[] books) { // proved
        //@ maintaining 0 <= i <= books.length;
        //@ maintaining \forall int k; 0 <= k < i; books[k].lent;
        //@ decreases books.length - i;
        for (int i = 0; i < books.length; i++) {
            if (!books[i].lent) return i;
        }
        return -1;
    }

    //@ requires \nonnullelements(books);
    //@ ensures \result != null ==> \result.lent;
    static /*@ nullable @*/ Volume borrow(Volume[] books) { // proved
        int i = available(books);
        if (i < 0) return null;
        books[i].lent = true;
        return books[i];
    }

    //@ requires a.pages >= 0 && b.pages >= 0;
    //@ ensures \result == a.pages + b.pages;
    static long together(Volume a, Volume b) { // proved
        return (long) a.pages + b.pages;
    }
}
