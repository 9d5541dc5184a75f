// with checks
// jml: openjml
// An immutable point with final fields and value-returning operations.
public final class GridPoint {
    public final int x;
    public final int y;
    //@ public invariant -10000 <= x <= 10000 && -10000 <= y <= 10000;

    //@ requires -10000 <= x <= 10000 && -10000 <= y <= 10000;
    //@ ensures this.x == x && this.y == y;
    //@ pure
    public GridPoint(int x, int y) { // proved
        this.x = x;
        this.y = y;
    }

    //@ ensures \result >= 0;
    //@ ensures \result == 0 <==> x == p.x && y == p.y;
    //@ pure
    public int blocksTo(GridPoint p) { // proved
        return Math.abs(x - p.x) + Math.abs(y - p.y);
    }

    //@ ensures \result.x == -y && \result.y == x;
    //@ pure
    public GridPoint quarterTurn() { // proved
        return new GridPoint(-y, x);
    }

    //@ ensures \result <==> o instanceof GridPoint && ((GridPoint) o).x == x;
    //@ pure
    public boolean sameColumn(/*@ nullable @*/ Object o) { // proved
        return o instanceof GridPoint && ((GridPoint) o).x == x;
    }
}
