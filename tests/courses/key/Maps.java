// A table specified by a `\map`, and the laws of maps, each beside a false twin.
final class Table {
    int[] keys = new int[8], values = new int[8];
    int size;
    //@ ghost \map content;
    /*@ invariant 0 <= size && size <= keys.length && keys.length == values.length && keys != values;
      @ invariant size == \map_size(content);
      @ invariant (\forall int k; \in_domain(content, k) <==> (\exists int i; 0 <= i && i < size; keys[i] == k));
      @ invariant (\forall int i; 0 <= i && i < size; \map_get(content, keys[i]) == values[i]);
      @*/

    //@ normal_behavior ensures content == \map_empty;
    Table() { } // proved

    /*@ normal_behavior
      @   requires size < keys.length && !\in_domain(content, key);
      @   ensures content == \map_update(\old(content), key, value);
      @*/
    void put(int key, int value) { // proved
        keys[size] = key;
        values[size++] = value;
        //@ set content = \dl_mapUpdate(content, key, value);
    }

    void forgetful(int key) { // unproved
        //@ set content = \map_remove(content, key);
        //@ assert size == \map_size(content);
    }

    //@ normal_behavior requires \dl_inDomain(content, key); ensures \result == (int) \dl_mapGet(content, key);
    /*@ pure @*/ int get(int key) { // proved
        int i = 0;
        //@ loop_invariant 0 <= i && i < size && (\forall int j; 0 <= j && j < i; keys[j] != key);
        //@ decreases size - i;
        while (keys[i] != key) i++;
        return values[i];
    }
}

class Laws {
    //@ ghost \map m, n;

    //@ requires a != b; ensures \map_update(\map_update(m, a, 1), b, 2) == \map_update(\map_update(m, b, 2), a, 1);
    void commute(int a, int b) { } // proved

    //@ ensures \map_update(\map_update(m, a, 1), b, 2) == \map_update(\map_update(m, b, 2), a, 1);
    void sameKey(int a, int b) { } // unproved

    //@ requires !\in_domain(m, o); ensures \map_remove(\map_update(m, o, this), o) == m && \is_finite(m);
    void undo(Object o) { } // proved

    //@ ensures \map_remove(\map_update(m, o, this), o) == m;
    void lost(Object o) { } // unproved

    //@ ensures \map_override(m, \map_singleton(1, true)) == \map_update(m, 1, true) && \map_singleton(1, 2) != \map_empty;
    void override() { } // proved

    //@ ensures \map_override(m, n) == \map_override(n, m);
    void either() { } // unproved

    //@ ensures \map_get(\map_empty, 1) == 0;
    void outside() { } // unproved
}
