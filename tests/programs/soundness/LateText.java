// with checks
// A class is initialised when it is first used, so what it copies from an array depends on that moment.
class Source { static /*@ nullable @*/ char[] letters = {'a'}; }

class Copy { // unproved
    static final String text = Source.letters == null ? "" : new String(Source.letters);
    //@ static invariant Source.letters != null ==> \chars(text) == \array2seq(Source.letters);
}

class OwnCopy { // proved
    static final String text = new String(new char[] {'a'});
}

class Shared { static final StringBuilder letters = new StringBuilder(); }

class Reversing { // unproved
    static { Shared.letters.reverse(); }
}

class ReversingItsOwn { // proved
    static final StringBuilder letters = new StringBuilder("ab").reverse();
}
