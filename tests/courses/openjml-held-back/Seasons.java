// with checks
// jml: openjml
// An enum with switch statements and switch expressions.
public class Seasons {
    public enum Season { SPRING, SUMMER, AUTUMN, WINTER }

    //@ ensures \result != s;
    //@ ensures s == Season.WINTER <==> \result == Season.SPRING;
    //@ pure
    public static Season after(Season s) { // proved
        switch (s) {
            case SPRING: return Season.SUMMER;
            case SUMMER: return Season.AUTUMN;
            case AUTUMN: return Season.WINTER;
            default: return Season.SPRING;
        }
    }

    //@ ensures 8 <= \result <= 16;
    //@ ensures \result == 16 <==> s == Season.SUMMER;
    //@ pure
    public static int daylight(Season s) { // proved
        return switch (s) {
            case SUMMER -> 16;
            case WINTER -> 8;
            default -> 12;
        };
    }

    //@ requires s == Season.WINTER;
    //@ ensures \result < 16;
    public static int daylightNext(Season s) { // proved
        return daylight(after(s));
    }
}
