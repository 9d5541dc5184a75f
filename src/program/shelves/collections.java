// Collections over ghost sequences. `version` counts the changes after which the JDK's iterators may fail.
//
// An `assume` here states what holds of every collection, since only this code changes one: no element is null, the
// keys of a set or a map differ, a map has a value for each, and the size is an `int`. An `assert` with a text is a
// limit of this model, which callers must keep to. Where it tests for a class of a shelf that is not loaded, that is false.

interface Iterable<T> {
    /*@ helper @*/ Iterator<T> iterator();
}

// The ghost fields speak of the iterators of the collections here.
/*@ nullable_by_default @*/ interface Iterator<E> {
    //@ public instance ghost Collection<E> source;
    //@ public instance ghost long version;
    //@ public instance ghost int position;

    /*@ helper @*/ boolean hasNext();
    /*@ helper @*/ E next();
    default /*@ helper @*/ void remove() { throw new UnsupportedOperationException(); }
}

final /*@ nullable_by_default @*/ class CollectionIterator<E> implements Iterator<E> {
    // The index of what `next` gave, or -1.
    private int last = -1;

    private /*@ helper @*/ CollectionIterator(Collection<E> over) {
        //@ set source = over;
        //@ set version = over.version;
    }

    public /*@ helper @*/ boolean hasNext() {
        assert \spec(version == source.version) : "the collection has changed since its iterator was made";
        //@ assume 0 <= position;
        return \spec(position < source.seq.length);
    }

    public /*@ helper @*/ E next() {
        if (!hasNext()) throw new NoSuchElementException();
        Collection<E> over = \spec(source);
        last = over.place(\spec(position));
        //@ set position = position + 1;
        return over.at(last);
    }

    public /*@ helper @*/ void remove() {
        Collection<E> over = \spec(source);
        over.change();
        hasNext();
        if (last < 0) throw new IllegalStateException();
        //@ assume last < source.seq.length && 0 < position;
        over.removeAt(last);
        last = -1;
        //@ set position = position - 1;
        //@ set version = source.version;
    }
}

/*@ nullable_by_default @*/ interface Collection<E> extends Iterable<E> {
    //@ public instance ghost \seq seq;
    //@ public instance ghost long version;

    default /*@ helper strictly_pure @*/ int size() {
        //@ assume seq.length <= Integer.MAX_VALUE;
        return \spec(seq.length);
    }

    default /*@ helper strictly_pure @*/ boolean isEmpty() { return \spec(seq.length == 0); }
    default /*@ helper strictly_pure @*/ boolean contains(Object element) { return this.find(element) >= 0; }
    default /*@ helper @*/ Iterator<E> iterator() { return new CollectionIterator<E>(this); }

    default /*@ helper @*/ boolean add(E element) {
        this.addLastElement(element);
        return true;
    }

    default /*@ helper @*/ boolean addAll(Collection<? extends E> others) {
        this.change();
        boolean isAny = !others.isEmpty();
        assert !(this instanceof ArrayDeque) || (Object) others != this : "a deque is added to itself, and so changes while it is gone over";
        //@ set seq = seq + others.inOrder();
        //@ set version = version + 1;
        return isAny;
    }

    default /*@ helper @*/ boolean remove(Object element) {
        this.change();
        int index = this.find(element);
        if (index < 0) return false;
        //@ assume this instanceof Set ==> \position(seq[index + 1 .. seq.length], element) < 0;
        this.removeAt(index);
        return true;
    }

    default /*@ helper strictly_pure @*/ boolean containsAll(Collection<?> others) {
        this.meet(others);
        return \spec((\forall int i; 0 <= i < others.seq.length; \position(seq, (Object) others.seq[i]) >= 0));
    }

    default /*@ helper @*/ void clear() {
        this.change();
        //@ set seq = \seq_empty;
        //@ set version = version + 1;
    }

    private /*@ helper strictly_pure @*/ void change() {
        assert \spec(!\is_fixed(this)) : "a list from `List.of` or `Arrays.asList` is changed";
    }

    // Before each is searched for the other's elements.
    private /*@ helper strictly_pure @*/ void meet(Collection<?> others) {
        others.isEmpty();
        assert \spec(\compares_plainly(seq + others.seq)) : "an element has its own `equals` or `hashCode`, which is not supported";
        assert \spec(\is_plain(this instanceof TreeSet || others instanceof TreeSet ? this : null)) : "a `TreeSet` meets another collection, which is not supported";
    }

    private /*@ helper strictly_pure @*/ int find(Object element) {
        assert element != null || !(this instanceof TreeSet || this instanceof FixedList) : "`null` is sought in a collection that refuses it";
        assert \spec(\is_plain(element)) : "the object sought has its own `equals` or `hashCode`, which is not supported";
        return \spec(\position(seq, element));
    }

    private /*@ helper strictly_pure @*/ E at(int index) {
        E element = \spec((E) seq[index]);
        //@ assume element != null;
        //@ assume this instanceof TreeSet || this instanceof PriorityQueue ==> Collections.isSorted(seq);
        return this instanceof PriorityQueue ? Collections.alike(element) : element;
    }

    // Where `seq` has the element that an iterator gives after so many others.
    private /*@ helper strictly_pure @*/ int place(int count) {
        return \spec(this instanceof HashSet && !(this instanceof LinkedHashSet) || this instanceof PriorityQueue
            ? Collections.shuffled(this, seq.length, count) : count);
    }

    private /*@ helper strictly_pure @*/ E visit(int count) { return this.at(this.place(count)); }

    /*@ private helper model \seq inOrder() {
      @     return this instanceof HashSet && !(this instanceof LinkedHashSet) ? (\seq_def int i; 0; seq.length; seq[this.place(i)])
      @         : this instanceof PriorityQueue ? (\seq_def int i; 0; seq.length; this.visit(i)) : seq;
      @ }
      @*/

    private /*@ helper @*/ void addLastElement(E element) {
        this.change();
        assert element != null : "`null` is put into a collection, whose elements are non-null";
        //@ set seq = seq + \seq(element);
        //@ set version = version + 1;
    }

    private /*@ helper @*/ E removeAt(int index) {
        E element = this.at(index);
        //@ set seq = seq[0 .. index] + seq[index + 1 .. seq.length];
        //@ set version = version + 1;
        return element;
    }

    // Before a for-each loop goes round again.
    private /*@ helper strictly_pure @*/ void goOn(long since, int size) {
        assert \spec(version == since) : "the collection is changed while a loop goes over it";
        //@ assume seq.length == size;
    }
}

/*@ nullable_by_default @*/ interface List<E> extends Collection<E> {
    default /*@ helper strictly_pure @*/ int indexOf(Object element) { return this.find(element); }

    default /*@ helper strictly_pure non_null @*/ E get(int index) {
        if (\spec(index < 0 || index >= seq.length)) throw this.badIndex();
        return this.at(index);
    }

    default /*@ helper @*/ E set(int index, E element) {
        this.change();
        E before = get(index);
        assert element != null : "`null` is put into a collection, whose elements are non-null";
        //@ set seq = \seq_put(seq, index, element);
        return before;
    }

    default /*@ helper @*/ void add(int index, E element) {
        this.change();
        if (\spec(index < 0 || index > seq.length)) throw this.badIndex();
        assert element != null : "`null` is put into a collection, whose elements are non-null";
        //@ set seq = seq[0 .. index] + \seq(element) + seq[index .. seq.length];
        //@ set version = version + 1;
    }

    default /*@ helper @*/ E remove(int index) {
        this.change();
        if (\spec(index < 0 || index >= seq.length)) throw this.badIndex();
        return this.removeAt(index);
    }

    private /*@ helper @*/ IndexOutOfBoundsException badIndex() {
        return this instanceof Stack || this instanceof FixedList && Collections.failsAsArray(this) ? new ArrayIndexOutOfBoundsException() : new IndexOutOfBoundsException();
    }
}

/*@ nullable_by_default @*/ interface Queue<E> extends Collection<E> {
    default /*@ helper @*/ boolean offer(E element) { return add(element); }
    default /*@ helper strictly_pure @*/ E peek() { return isEmpty() ? null : this.at(0); }
    default /*@ helper @*/ E poll() { return isEmpty() ? null : remove(); }

    default /*@ helper strictly_pure non_null @*/ E element() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.at(0);
    }

    default /*@ helper @*/ E remove() {
        E first = element();
        //@ set seq = seq[1 .. seq.length];
        //@ set version = version + 1;
        return first;
    }
}

/*@ nullable_by_default @*/ interface Deque<E> extends Queue<E> {
    default /*@ helper @*/ void addLast(E element) { this.addLastElement(element); }
    default /*@ helper @*/ void push(E element) { addFirst(element); }
    default /*@ helper @*/ boolean offerFirst(E element) { addFirst(element); return true; }
    default /*@ helper @*/ boolean offerLast(E element) { return add(element); }
    default /*@ helper strictly_pure non_null @*/ E getFirst() { return element(); }
    default /*@ helper strictly_pure @*/ E peekFirst() { return peek(); }
    default /*@ helper strictly_pure @*/ E peekLast() { return isEmpty() ? null : getLast(); }
    default /*@ helper @*/ E pop() { return remove(); }
    default /*@ helper @*/ E removeFirst() { return remove(); }
    default /*@ helper @*/ E pollFirst() { return poll(); }
    default /*@ helper @*/ E pollLast() { return isEmpty() ? null : removeLast(); }

    default /*@ helper @*/ void addFirst(E element) {
        assert element != null : "`null` is put into a collection, whose elements are non-null";
        //@ set seq = \seq(element) + seq;
        //@ set version = version + 1;
    }

    default /*@ helper strictly_pure non_null @*/ E getLast() {
        if (isEmpty()) throw new NoSuchElementException();
        return this.at(\spec(seq.length - 1));
    }

    default /*@ helper @*/ E removeLast() {
        E last = getLast();
        //@ set seq = seq[0 .. seq.length - 1];
        //@ set version = version + 1;
        return last;
    }
}

// `seq` has the elements in the order in which they came.
/*@ nullable_by_default @*/ interface Set<E> extends Collection<E> {
    default /*@ helper @*/ boolean add(E element) {
        Collections.name(element);
        if (contains(element)) return false;
        this.addLastElement(element);
        return true;
    }

    default /*@ helper @*/ boolean addAll(Collection<? extends E> others) {
        others.isEmpty();
        assert \spec(\compares_plainly(others.seq)) : "an element has its own `equals` or `hashCode`, which is not supported";
        int before = size();
        this.absorb(others);
        return size() > before;
    }

    default /*@ helper @*/ boolean removeAll(Collection<?> others) { return this.sift(others, false); }
    default /*@ helper @*/ boolean retainAll(Collection<?> others) { return this.sift(others, true); }

    private /*@ helper @*/ boolean sift(Collection<?> others, boolean keepsCommon) {
        this.meet(others);
        int before = size();
        this.keep(others, keepsCommon);
        return size() < before;
    }

    /*@ normal_behavior
      @   ensures seq.length <= \old(seq.length) && (seq.length == \old(seq.length) ==> seq == \old(seq) && version == \old(version));
      @   ensures (\forall Object o; \is_plain(o); \position(seq, o) >= 0 <==> \old(\position(seq, o) >= 0 && \position(others.seq, o) >= 0 == keepsCommon));
      @   assignable seq, version;
      @*/
    private /*@ helper @*/ void keep(Collection<?> others, boolean keepsCommon) {
        for (int i = size() - 1; i >= 0; i--) if (others.contains(this.at(i)) != keepsCommon) this.removeAt(i);
    }

    /*@ normal_behavior
      @   ensures \old(seq.length) <= seq.length <= \old(seq.length + others.seq.length);
      @   ensures this instanceof TreeSet || seq[0 .. \old(seq.length)] == \old(seq);
      @   ensures (\forall Object o; \is_plain(o); \position(seq, o) >= 0 <==> \old(\position(seq, o) >= 0 || \position(others.seq, o) >= 0));
      @   ensures seq.length == \old(seq.length) <==> version == \old(version);
      @   ensures version >= \old(version);
      @   assignable seq, version;
      @*/
    private /*@ helper @*/ void absorb(Collection<? extends E> others) { for (int i = 0; i < others.size(); i++) add(others.visit(i)); }
}

/*@ nullable_by_default @*/ interface Map<K, V> {
    //@ public instance ghost \seq keys;
    //@ public instance ghost \seq values;
    //@ public instance ghost long version;

    default /*@ helper strictly_pure @*/ int size() {
        //@ assume keys.length <= Integer.MAX_VALUE;
        return \spec(keys.length);
    }

    default /*@ helper strictly_pure @*/ boolean isEmpty() { return \spec(keys.length == 0); }
    default /*@ helper strictly_pure @*/ boolean containsKey(Object key) { return this.find(key) >= 0; }
    default /*@ helper strictly_pure @*/ V get(Object key) { return getOrDefault(key, null); }

    default /*@ helper strictly_pure @*/ V getOrDefault(Object key, V otherwise) {
        int index = this.find(key);
        V value = \spec((V) values[index]);
        //@ assume values.length == keys.length && (index >= 0 ==> value != null);
        // A specification does not see what is assumed, and so gets some object in place of null.
        return index < 0 ? otherwise : value != null ? value : \spec((V) "");
    }

    default /*@ helper strictly_pure @*/ boolean containsValue(Object value) {
        assert \spec(\is_plain(value)) : "the object sought has its own `equals` or `hashCode`, which is not supported";
        //@ assume values.length == keys.length;
        return \spec(\position(values, value) >= 0);
    }

    default /*@ helper @*/ V put(K key, V value) {
        assert key != null && value != null : "`null` is put into a map, whose keys and values are non-null";
        Collections.name(key);
        V before = get(key);
        int index = this.find(key);
        //@ set values = index < 0 ? values + \seq(value) : \seq_put(values, index, value);
        //@ set keys = index < 0 ? keys + \seq(key) : keys;
        //@ set version = index < 0 ? version + 1 : version;
        return before;
    }

    default /*@ helper @*/ V putIfAbsent(K key, V value) { return containsKey(key) ? get(key) : put(key, value); }

    default /*@ helper @*/ V replace(K key, V value) { return containsKey(key) ? put(key, value) : null; }

    // The JDK gives views. These are copies, which are accepted only where they are read at once.
    default /*@ helper pure @*/ Set<K> keySet() {
        Set<K> copy = this instanceof LinkedHashMap ? new LinkedHashSet<K>() : new HashSet<K>();
        //@ set copy.seq = keys;
        return copy;
    }

    default /*@ helper pure @*/ Collection<V> values() {
        Collection<V> copy = this instanceof LinkedHashMap || this instanceof TreeMap ? new LinkedHashSet<V>() : new HashSet<V>();
        //@ assume values.length == keys.length;
        //@ set copy.seq = values;
        return copy;
    }

    default /*@ helper @*/ V remove(Object key) {
        V before = get(key);
        int index = this.find(key);
        if (index < 0) return null;
        //@ assume \position(keys[index + 1 .. keys.length], key) < 0;
        //@ set values = values[0 .. index] + values[index + 1 .. values.length];
        //@ set keys = keys[0 .. index] + keys[index + 1 .. keys.length];
        //@ set version = version + 1;
        return before;
    }

    default /*@ helper @*/ void clear() {
        //@ set keys = \seq_empty;
        //@ set values = \seq_empty;
        //@ set version = version + 1;
    }

    private /*@ helper strictly_pure @*/ int find(Object key) {
        assert key != null || !(this instanceof TreeMap) : "`null` is sought in a map that refuses it";
        assert \spec(\is_plain(key)) : "the key has its own `equals` or `hashCode`, which is not supported";
        return \spec(\position(keys, key));
    }

    private /*@ helper strictly_pure @*/ int place(int count) {
        return \spec(this instanceof LinkedHashMap || this instanceof TreeMap ? count : Collections.shuffled(this, keys.length, count));
    }

    // For a loop over `keySet()` or `values()`.
    private /*@ helper strictly_pure @*/ K visitKey(int count) {
        K key = \spec((K) keys[this.place(count)]);
        //@ assume key != null && (this instanceof TreeMap ==> Collections.isSorted(keys));
        return key;
    }

    private /*@ helper strictly_pure @*/ V visitValue(int count) {
        V value = \spec((V) values[this.place(count)]);
        //@ assume value != null && values.length == keys.length && \position(keys, (Object) keys[this.place(count)]) == this.place(count);
        return value;
    }

    private /*@ helper strictly_pure @*/ void goOn(long since, int size) {
        assert \spec(version == since) : "the map is changed while a loop goes over it";
        //@ assume keys.length == size;
    }

    private /*@ helper @*/ String describe() {
        assert \spec(\prints_plainly(keys + values)) : "an element has its own `toString` or `hashCode`, which is not supported";
        return String.someText();
    }

    private /*@ helper pure @*/ boolean compare(Object other) {
        if (other == this || !(other instanceof Map)) return other == this;
        assert \spec(\compares_plainly(keys + values)) : "an element has its own `equals` or `hashCode`, which is not supported";
        return Collections.areAlike(this, other);
    }

    private /*@ helper @*/ int hash() {
        assert \spec(\compares_plainly(keys + values)) : "an element has its own `equals` or `hashCode`, which is not supported";
        return Objects.someHash();
    }
}

// each CLASS/KINDS: ArrayList/List<E> LinkedList/List<E>,Deque<E> Stack/List<E> ArrayDeque/Deque<E> HashSet/Set<E>
/*@ nullable_by_default @*/ class CLASS<E> implements KINDS {
    public /*@ helper pure @*/ CLASS() {}
    public /*@ helper @*/ String toString() { return Collections.describe(this); }
    public /*@ helper pure @*/ boolean equals(Object other) { return Collections.compare(this, other); }
    public /*@ helper @*/ int hashCode() { return Collections.hash(this); }
}

/*@ nullable_by_default @*/ class LinkedHashSet<E> extends HashSet<E> {
    public /*@ helper pure @*/ LinkedHashSet() {}
}

// each CLASS: ArrayList LinkedList ArrayDeque HashSet LinkedHashSet
/* more of */ class CLASS {
    public /*@ helper @*/ CLASS(Collection<? extends E> others) { addAll(others); }
}

// each CLASS: ArrayList HashSet
/* more of */ class CLASS {
    public /*@ helper pure @*/ CLASS(int capacity) { if (capacity < 0) throw new IllegalArgumentException(); }
}

/* more of */ class Stack {
    public /*@ helper strictly_pure @*/ boolean empty() { return isEmpty(); }

    public /*@ helper @*/ E push(E element) {
        this.addLastElement(element);
        return element;
    }

    public /*@ helper strictly_pure non_null @*/ E peek() {
        if (isEmpty()) throw new EmptyStackException();
        return this.at(\spec(seq.length - 1));
    }

    public /*@ helper @*/ E pop() {
        E last = peek();
        //@ set seq = seq[0 .. seq.length - 1];
        //@ set version = version + 1;
        return last;
    }
}

/*@ nullable_by_default @*/ class HashMap<K, V> implements Map<K, V> {
    public /*@ helper pure @*/ HashMap() {}
    public /*@ helper pure @*/ HashMap(int capacity) { if (capacity < 0) throw new IllegalArgumentException(); }
    public /*@ helper @*/ String toString() { return this.describe(); }
    public /*@ helper pure @*/ boolean equals(Object other) { return this.compare(other); }
    public /*@ helper @*/ int hashCode() { return this.hash(); }

    public /*@ helper pure @*/ HashMap(Map<? extends K, ? extends V> others) {
        others.isEmpty();
        assert \spec(\compares_plainly(others.keys)) : "a key has its own `equals` or `hashCode`, which is not supported";
        //@ set keys = others.keys;
        //@ set values = others.values;
    }
}

/*@ nullable_by_default @*/ class LinkedHashMap<K, V> extends HashMap<K, V> {
    public /*@ helper pure @*/ LinkedHashMap() {}
}

abstract /*@ nullable_by_default @*/ class Collections {
    public static /*@ helper @*/ void swap(List<?> list, int i, int j) {
        list.change();
        Object first = list.get(i), second = list.get(j);
        //@ set list.seq = \seq_put(\seq_put(list.seq, j, first), i, second);
    }

    public static /*@ helper @*/ void reverse(List<?> list) {
        list.change();
        //@ set list.seq = \seq_reverse(list.seq);
    }

    public static /*@ helper strictly_pure @*/ int frequency(Collection<?> all, Object element) {
        all.isEmpty();
        assert \spec(\is_plain(element)) : "the object sought has its own `equals` or `hashCode`, which is not supported";
        return \spec((\num_of int i; 0 <= i < all.seq.length; element != null && \key((Object) all.seq[i]) == \key(element)));
    }

    /*@ private static helper model boolean isSorted(\seq all) {
      @     return (\forall int i, j; 0 <= i <= j < all.length; \rank((Object) all[i]) <= \rank((Object) all[j]));
      @ }
      @*/

    // What a specification says of all numbers is about the boxes that it makes, so the solver must meet this one.
    private static /*@ helper strictly_pure @*/ void name(Object element) {
        //@ assume element instanceof Integer ==> \key(element) == \key((Integer) \unboxed((Integer) element));
    }

    // A heap may give any of its equal elements. The loop keeps a specification from reading the body.
    //@ normal_behavior ensures \result != null && \key(\result) == \key(element) && \rank(\result) == \rank(element);
    private static /*@ helper strictly_pure @*/ <T> T alike(/*@ non_null @*/ T element) { while (true) return element; }

    // The index of the element that a hash table gives after `count` others.
    //@ normal_behavior ensures 0 <= count < size ==> 0 <= \result < size && (size == 1 ==> \result == 0);
    private static native /*@ helper strictly_pure @*/ int shuffled(Object table, int size, int count);

    // Some of the JDK's fixed lists leave the test of an index to their array.
    //@ normal_behavior ensures true;
    private static native /*@ helper strictly_pure @*/ boolean failsAsArray(Object list);

    private static /*@ helper @*/ String describe(Collection<?> all) {
        assert \spec(\prints_plainly(all.seq)) : "an element has its own `toString` or `hashCode`, which is not supported";
        return String.someText();
    }

    private static /*@ helper pure @*/ boolean compare(Collection<?> own, Object other) {
        boolean areAkin = own instanceof List && other instanceof List || own instanceof Set && other instanceof Set;
        if (own == other || !areAkin) return own == other;
        assert \spec(\compares_plainly(own.seq + ((Collection<?>) other).seq))
            : "an element has its own `equals` or `hashCode`, which is not supported";
        return areAlike(own, other);
    }

    /*@ normal_behavior
      @   ensures \result && a instanceof Collection ==> ((Collection<?>) a).seq.length == ((Collection<?>) b).seq.length;
      @   ensures a instanceof List && ((List<?>) a).seq == ((List<?>) b).seq ==> \result;
      @*/
    private static native /*@ helper strictly_pure @*/ boolean areAlike(Object a, Object b);

    private static /*@ helper @*/ int hash(Collection<?> all) {
        assert \spec(\compares_plainly(all.seq)) : "an element has its own `equals` or `hashCode`, which is not supported";
        return Objects.someHash();
    }
}

// For boxes and strings of one class, which the front end sees to. A proof uses the contracts, and a counterexample the bodies.
/* more of */ class Collections {
    public static /*@ helper @*/ <T> void sort(List<T> list) {
        list.change();
        arrange(list);
        //@ set list.version = list.version + 1;
    }

    /*@ normal_behavior
      @   ensures isSorted(list.seq) && \dl_seqPerm(list.seq, \old(list.seq)) && list.seq.length == \old(list.seq.length);
      @   ensures (\forall int i; 0 <= i < list.seq.length; (Object) list.seq[i] != null);
      @   ensures (\forall Object o; \is_plain(o); \position(list.seq, o) >= 0 <==> \old(\position(list.seq, o) >= 0));
      @   assignable list.seq;
      @*/
    private static /*@ helper @*/ void arrange(List<?> list) {
        for (int sorted = 1; sorted < list.size(); sorted++) {
            for (int i = sorted; i > 0 && \spec(\rank(list.at(i - 1)) > \rank(list.at(i))); i--) swap(list, i - 1, i);
        }
    }
}

// each NAME/BEYOND: max/> min/<
/* more of */ class Collections {
    public static /*@ helper strictly_pure non_null @*/ <T> T NAME(Collection<? extends T> all) {
        if (all.isEmpty()) throw new NoSuchElementException();
        return alike(all.at(NAMEPlace(all)));
    }
    /*@ normal_behavior
      @   ensures all.seq.length > 0 ==> 0 <= \result < all.seq.length && (Object) all.seq[\result] != null;
      @   ensures (\forall int i; 0 <= i < all.seq.length; !(\rank((Object) all.seq[i]) BEYOND \rank((Object) all.seq[\result])));
      @*/
    private static /*@ helper strictly_pure @*/ int NAMEPlace(/*@ non_null @*/ Collection<?> all) {
        int best = 0;
        for (int i = 1; i < all.size(); i++) if (\spec(\rank((Object) all.seq[i]) BEYOND \rank((Object) all.seq[best]))) best = i;
        return best;
    }
}
