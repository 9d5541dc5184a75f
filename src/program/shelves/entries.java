// The entries of a map, for a loop over `entrySet()`.

/* more of */ class Map {
    // An entry stands for its key in the map, until the map grows or shrinks. Later ones may be the same object.
    /*@ nullable_by_default @*/ interface Entry<K, V> {
        //@ public instance ghost Map<K, V> source;
        //@ public instance ghost K key;
        //@ public instance ghost long lastVersion;

        default /*@ helper strictly_pure non_null @*/ K getKey() {
            assert \spec(source.version <= lastVersion) : "the map has changed since it gave the entry";
            return \spec(key);
        }

        default /*@ helper strictly_pure non_null @*/ V getValue() {
            K own = getKey();
            V value = \spec((V) source.values[\position(source.keys, own)]);
            //@ assume value != null && source.values.length == source.keys.length;
            return value;
        }

        default /*@ helper @*/ V setValue(V value) {
            assert value != null : "`null` is put into a map, whose keys and values are non-null";
            V before = getValue();
            //@ set source.values = \seq_put(source.values, \position(source.keys, key), value);
            return before;
        }
    }

    private /*@ helper pure @*/ Entry<K, V> visitEntry(int count) {
        // A removal moves keys between a tree's entries.
        assert \spec(!(this instanceof TreeMap && \may_shrink(this))) : "the entries of a `TreeMap` are read in a program that removes keys, which is not supported";
        return this.entry(this.visitKey(count));
    }

    //@ normal_behavior ensures \result != null && \result.source == this && \result.key == key && \result.lastVersion >= version;
    private /*@ helper pure @*/ Entry<K, V> entry(K key) {
        Entry<K, V> entry = new MapEntry<K, V>();
        //@ set entry.source = this;
        //@ set entry.key = key;
        //@ set entry.lastVersion = version;
        return entry;
    }
}

/*@ nullable_by_default @*/ class MapEntry<K, V> implements Map.Entry<K, V> {
    private /*@ helper pure @*/ MapEntry() {}

    public /*@ helper @*/ String toString() {
        assert \spec(\prints_plainly(\seq(getKey(), getValue()))) : "an element has its own `toString` or `hashCode`, which is not supported";
        return String.someText();
    }

    public /*@ helper pure @*/ boolean equals(Object other) {
        this.refuse();
        return Collections.areAlike(this, other);
    }

    public /*@ helper @*/ int hashCode() {
        this.refuse();
        return Objects.someHash();
    }

    private /*@ helper strictly_pure @*/ void refuse() {
        assert \spec(\is_plain(this)) : "an entry is compared, which is not supported";
    }
}
