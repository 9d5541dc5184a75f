// with checks
// A binary tree with a ghost height that bounds recursion over it.
public final class Mobile {
    int weight;
    /*@ nullable @*/ Mobile left;
    /*@ nullable @*/ Mobile right;
    //@ ghost int height;
    //@ ghost int total;
    /*@ invariant height >= 0 && weight > 0;
      @ invariant left != null ==> left.height < height && \invariant_for(left);
      @ invariant right != null ==> right.height < height && \invariant_for(right);
      @ invariant total == weight + (left == null ? 0 : left.total) + (right == null ? 0 : right.total);
      @*/

    /*@ normal_behavior
      @ requires w > 0;
      @ ensures total == w && height == 0;
      @*/
    Mobile(int w) { // proved
        weight = w;
        //@ set height = 0;
        //@ set total = w;
    }

    /*@ normal_behavior
      @ ensures \result == total && \result > 0;
      @ measured_by height;
      @ assignable \strictly_nothing;
      @*/
    int weigh() { // proved
        int s = weight;
        if (left != null) s += left.weigh();
        if (right != null) s += right.weigh();
        return s;
    }

    /*@ normal_behavior
      @ ensures 0 <= \result && \result <= height;
      @ measured_by height;
      @ assignable \strictly_nothing;
      @*/
    int leftDepth() { // proved
        return left == null ? 0 : left.leftDepth() + 1;
    }
}
