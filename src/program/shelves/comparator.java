/*@ nullable_by_default @*/ interface Comparator<T> {
    /*@ helper pure @*/ int compare(T first, T second);
}
