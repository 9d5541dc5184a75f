// The interfaces by which a program orders its objects. They have no contract, so a call runs the method that it reaches.

/*@ nullable_by_default @*/ interface Comparable<T> {
    /*@ helper pure @*/ int compareTo(T other);
}

// each CLASS: String Boolean Byte Short Character Integer Long Float Double
/* more of */ class CLASS implements Comparable<CLASS> {
}
