// with checks
// jml: openjml
public class Journal {
    //@ ghost public \seq<\bigint> entries = \seq.<\bigint>empty();
    public int count;
    //@ public invariant count == entries.length;
    //@ requires count < 50;
    //@ assignable count, entries;
    //@ ensures entries == \old(entries).append(v);
    public void note(int v) { // proved
        count++;
        //@ set entries = entries.append(v);
    }
    //@ requires count < 50;
    public void forgets(int v) { count++; } // unproved
}
