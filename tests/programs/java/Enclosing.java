// Inner classes that use their enclosing object. The methods of `Enclosing` are also run on the JVM.
// twin: return items[at++]; => return items[++at];
// twin: return at < size; => return at <= size;
// twin: Bag.this.size = 0; => this.at = 0;

class Bag {
    int[] items = new int[4];
    int size;
    //@ invariant 0 <= size && size <= items.length;

    class Cursor {
        int at;
        //@ invariant 0 <= at;

        //@ ensures at == 0 && owner() == Bag.this;
        /*@ pure @*/ Cursor() { } // proved

        /*@ pure helper @*/ Bag owner() { return Bag.this; }

        //@ ensures \result <==> at < size;
        /*@ pure @*/ boolean hasNext() { return at < size; } // proved

        //@ requires \invariant_for(Bag.this) && hasNext();
        //@ ensures \result == items[\old(at)] && at == \old(at) + 1;
        //@ assignable at;
        int next() { return items[at++]; } // proved

        //@ ensures size == 0;
        //@ assignable size;
        void clear() { Bag.this.size = 0; } // proved

        //@ assignable at;
        void clearOutOfFrame() { size = 0; } // refuted

        //@ ensures true;
        int firstWithoutInvariant() { return items[0]; } // refuted
    }

    //@ requires size > 0;
    //@ ensures \result == items[0];
    int first() { return new Cursor().next(); } // proved

    //@ ensures \result == items[0];
    int firstOfNone() { return new Cursor().next(); } // refuted

    //@ requires other.size > 0 && size > 0 && \invariant_for(other);
    //@ ensures \result == items[0];
    int firstOfAnother(Bag other) { return other.new Cursor().next(); } // refuted
}

class Tree<T> {
    int depth;
    /*@ nullable @*/ T label;

    Tree(int depth) { this.depth = depth; }

    private int twice() { return 2 * depth; }

    abstract class Part {
        int seen = look();

        Part() { }
        Part(int extra) { this(); seen += extra; }

        abstract int look();
    }

    class Branch extends Part {
        int depth = 100;

        Branch() { super(twice()); }

        int look() { return Tree.this.depth; }

        class Leaf {
            int sum() { return depth + Tree.this.depth + twice(); }
            /*@ nullable @*/ T name() { return label; }
        }
    }

    class Sapling extends Tree<T> {
        Sapling() { super(7); }

        int own() { return depth; }
        int inherited() { return twice(); }
        int grown() { return new Branch().look(); }
    }

    class Limited {
        //@ requires depth > 0;
        //@ ensures size == depth;
        //@ assignable \nothing;
        Limited() { size = depth; } // proved

        int size;
    }

    class Itself {
        //@ requires this != null;
        Itself() { } // open
    }
}

class Enclosing {
    //@ ensures \result == 9;
    static int storedBeforeSuper() { return new Tree<String>(3).new Branch().seen; } // proved

    //@ ensures \result == 6;
    static int storedAfterSuper() { return new Tree<String>(3).new Branch().seen; } // refuted

    //@ ensures \result == 109;
    static int twoLevels() { return new Tree<String>(3).new Branch().new Leaf().sum(); } // proved

    //@ ensures \result == 7;
    static int inheritedField() { return new Tree<String>(3).new Sapling().own(); } // proved

    //@ ensures \result == 6;
    static int privateMethodOfTheOuter() { return new Tree<String>(3).new Sapling().inherited(); } // proved

    //@ ensures \result == 14;
    static int privateMethodOfItself() { return new Tree<String>(3).new Sapling().inherited(); } // refuted

    //@ ensures \result == 7;
    static int innermostObject() { return new Tree<String>(3).new Sapling().grown(); } // proved

    //@ ensures \result == 3;
    static int outermostObject() { return new Tree<String>(3).new Sapling().grown(); } // refuted

    //@ ensures \result == 5;
    static int byContract() { return new Tree<String>(5).new Limited().size; } // proved

    //@ ensures \result == 2;
    static int typed() { // proved
        Tree<String> tree = new Tree<>(1);
        tree.label = "ab";
        return tree.new Branch().new Leaf().name().length();
    }

    static class Holder { class Held { Held(int n) { } } }

    //@ ensures \result == 0;
    static int nullIsTestedFirst() { // proved
        Holder none = null;
        int n = 0;
        try { none.new Held(n++); } catch (NullPointerException e) { return n; }
        return -1;
    }

    //@ ensures \result == 1;
    static int nullIsTestedLast() { // refuted
        Holder none = null;
        int n = 0;
        try { none.new Held(n++); } catch (NullPointerException e) { return n; }
        return -1;
    }
}
