// With a static import, javac may read `Leaf`'s header before `Tree` has inherited `Kit.Tree`, or after it.
package garden;

import static garden.Tree.Leaf.*;

interface Kit<T> { class Tree { } }

class Tree implements Kit<Tree.Leaf> {
    static class Leaf extends Tree { }
}

class Stone { }

class Gardener {
    //@ requires found instanceof Tree.Leaf; ensures \result;
    static boolean ofKit(Object found) { return found instanceof Kit.Tree; } // open

    //@ requires found instanceof Tree.Leaf; ensures !\result;
    static boolean notOuter(Object found) { return found instanceof Tree; } // open

    //@ requires found instanceof Tree.Leaf; ensures !\result;
    static boolean noStone(Object found) { return found instanceof Stone; } // proved
}
