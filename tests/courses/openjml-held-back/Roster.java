// with checks
// jml: openjml
// A set of member numbers stored without duplicates in an array.
public class Roster {
    //@ spec_public
    private int[] member = new int[30];
    //@ spec_public
    private int size = 0;
    //@ public invariant 0 <= size <= member.length;
    //@ public invariant \forall int i, j; 0 <= i < j < size; member[i] != member[j];

    //@ ensures \result <==> (\exists int k; 0 <= k < size; member[k] == m);
    //@ pure
    public boolean has(int m) { // proved
        //@ maintaining 0 <= i <= size;
        //@ maintaining \forall int k; 0 <= k < i; member[k] != m;
        //@ decreases size - i;
        for (int i = 0; i < size; i++) {
            if (member[i] == m) return true;
        }
        return false;
    }

    //@ requires size < member.length;
    //@ assignable size, member[size];
    //@ ensures \exists int k; 0 <= k < size; member[k] == m;
    //@ ensures \old(size) <= size <= \old(size) + 1;
    public void join(int m) { // proved
        if (!has(m)) {
            member[size] = m;
            size++;
        }
    }

    //@ requires 0 <= i < size;
    //@ assignable size, member[i];
    //@ ensures size == \old(size) - 1;
    //@ ensures \forall int k; 0 <= k < size; member[k] != \old(member[i]);
    public void leave(int i) { // proved
        size--;
        member[i] = member[size];
    }
}
