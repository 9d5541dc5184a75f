import java.util.*;

class Input {
    enum Day { MON, TUE }

    //@ normal_behavior ensures \result >= 0;
    static int checked() { // proved
        Scanner in = new Scanner(System.in);
        int n = in.hasNextInt() ? in.nextInt() : 0;
        in.close();
        return n < 0 ? 0 : n;
    }

    //@ normal_behavior ensures true;
    static int unchecked() { return new Scanner(System.in).nextInt(); } // refuted

    //@ ensures \result >= 0;
    //@ signals_only NoSuchElementException;
    static int anyNumber() { return new Scanner(System.in).nextInt(); } // refuted

    //@ diverges n < 0;
    //@ ensures \result >= 0;
    static int leaving(int n) { if (n < 0) System.exit(1); return n; } // proved

    //@ normal_behavior ensures \result >= 0;
    static int ending(int n) { if (n < 0) System.exit(1); return n; } // unproved

    //@ ensures \result.length() == 3;
    static String label(Day day) { return day.name(); } // proved

    //@ ensures \result == a + b;
    //@ signals_only ArithmeticException;
    static int sum(int a, int b) { return Math.addExact(a, b); } // proved

    //@ normal_behavior requires a >= 0 && b >= 0;
    static int overflowing(int a, int b) { return Math.addExact(a, b); } // refuted

    //@ normal_behavior ensures \result >= 0;
    static int words(String line) { return line.split(" ").length + 0 * Objects.hash(line, 1); } // proved
}
