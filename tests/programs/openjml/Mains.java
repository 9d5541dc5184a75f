// with checks
// jml: openjml
class Unnamed {
    public static void main(String[] args) { throw new IllegalStateException(); } // refuted
}

class Named {
    public static void main(String[] args) throws IllegalStateException { throw new IllegalStateException(); } // proved
}
