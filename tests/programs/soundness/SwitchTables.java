// with checks
// `javac` keeps the tables of a class's switches on enums in one hidden class, whose initialiser starts those enums.
class Direct {
    enum Size { // open
        SMALL, LARGE;

        static int least = weight(SMALL);

        static int weight(Size size) { switch (size) { case SMALL: return 1; default: return 2; } }
    }

    // On the JVM, `weight` finds no table.
    static void run() { switch (Size.LARGE) { case SMALL: break; default: } }
}

class Indirect {
    enum Colour { RED }

    enum Shape { // open
        ROUND;

        static final int LENGTH = Names.FIRST.length;
    }

    // Its `switch` starts `Shape`, which finds `FIRST` null.
    static class Names { // open
        static final int CODE = code(Colour.RED);
        static final int[] FIRST = {1};

        static int code(Colour colour) { switch (colour) { case RED: return 1; default: return 0; } }
    }

    static int sides(Shape shape) { switch (shape) { case ROUND: return 0; default: return 1; } }
}

// No enum leads back to this class.
class Harmless { // proved
    enum Day { // proved
        WORK, REST;

        static int count = 2;

        int hours() { switch (this) { case WORK: return 8; default: return 0; } }
    }

    static int hours = Day.WORK.hours();
}
