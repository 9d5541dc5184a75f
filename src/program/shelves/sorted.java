// What keeps boxes or strings in their natural order, which is that of `\rank`. The front end sees to it that the
// elements are of one such class. `seq` and `keys` are sorted.

// each CLASS/KIND: TreeSet/Set PriorityQueue/Queue
/*@ nullable_by_default @*/ class CLASS<E> implements KIND<E> {
    public /*@ helper pure @*/ CLASS() {}
    public /*@ helper @*/ CLASS(Collection<? extends E> others) { addAll(others); }
    public /*@ helper @*/ String toString() { return Collections.describe(this); }
    public /*@ helper pure @*/ boolean equals(Object other) { return Collections.compare(this, other); }
    public /*@ helper @*/ int hashCode() { return Collections.hash(this); }
    public /*@ helper @*/ boolean add(E element) {
        assert element != null : "`null` is put into a collection, whose elements are non-null";
        if (this.refuses(element)) return false;
        int index = \spec((\num_of int i; 0 <= i < seq.length; \rank((Object) seq[i]) <= \rank(element)));
        //@ set seq = seq[0 .. index] + \seq(element) + seq[index .. seq.length];
        //@ set version = version + 1;
        return true;
    }
}

/* more of */ class TreeSet {
    private /*@ helper strictly_pure @*/ boolean refuses(E element) { return contains(element); }
    public /*@ helper @*/ E pollFirst() { return isEmpty() ? null : this.removeAt(0); }
    public /*@ helper @*/ E pollLast() { return isEmpty() ? null : this.removeAt(size() - 1); }

    public /*@ helper strictly_pure non_null @*/ E first() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.at(0);
    }

    public /*@ helper strictly_pure non_null @*/ E last() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.at(size() - 1);
    }
}

/* more of */ class PriorityQueue {
    private /*@ helper strictly_pure @*/ boolean refuses(E element) { return false; }

    public /*@ helper @*/ boolean addAll(Collection<? extends E> others) {
        if ((Object) others == this) throw new IllegalArgumentException();
        if (others.isEmpty()) return false;
        this.absorb(others);
        return true;
    }

    /*@ normal_behavior
      @   ensures seq.length == \old(seq.length + others.seq.length) && version > \old(version);
      @   ensures (\forall Object o; \is_plain(o); \position(seq, o) >= 0 <==> \old(\position(seq, o) >= 0 || \position(others.seq, o) >= 0));
      @   assignable seq, version;
      @*/
    private /*@ helper @*/ void absorb(Collection<? extends E> others) { for (int i = 0; i < others.size(); i++) add(others.at(i)); }
}

/*@ nullable_by_default @*/ class TreeMap<K, V> implements Map<K, V> {
    public /*@ helper pure @*/ TreeMap() {}
    public /*@ helper @*/ String toString() { return this.describe(); }
    public /*@ helper pure @*/ boolean equals(Object other) { return this.compare(other); }
    public /*@ helper @*/ int hashCode() { return this.hash(); }

    public /*@ helper @*/ V put(K key, V value) {
        assert key != null && value != null : "`null` is put into a map, whose keys and values are non-null";
        V before = get(key);
        int found = this.find(key), index = \spec((\num_of int i; 0 <= i < keys.length; \rank((Object) keys[i]) <= \rank(key)));
        //@ set values = found < 0 ? values[0 .. index] + \seq(value) + values[index .. values.length] : \seq_put(values, found, value);
        //@ set keys = found < 0 ? keys[0 .. index] + \seq(key) + keys[index .. keys.length] : keys;
        //@ set version = found < 0 ? version + 1 : version;
        return before;
    }

    public /*@ helper pure @*/ Set<K> keySet() {
        Set<K> copy = new TreeSet<K>();
        //@ set copy.seq = keys;
        return copy;
    }

    public /*@ helper strictly_pure non_null @*/ K firstKey() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.visitKey(0);
    }

    public /*@ helper strictly_pure non_null @*/ K lastKey() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.visitKey(size() - 1);
    }
}
