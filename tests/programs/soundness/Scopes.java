// Which class, method or variable a name means.
import static java.io.File.separator;

class Early extends Host.Guest {}
class Late extends Host.Part {}
class Part { int id() { return 1; } }
class Secret { static int id() { return 1; } static int count() { return 2; } }
class State { static int count() { return 1; } }

class Maker {
    static class Part { int id() { return 2; } }
    private static class Secret { static int id() { return 2; } }
}

class Host extends Maker {
    static class Guest extends Part {}

    //@ ensures \result == 1;
    static int privateIsNotInherited() { return Secret.id(); } // proved
}

class Shell extends Part {
    static class Part { int id() { return 3; } }
}

class Worker extends Thread {
    static int states() { return State.count(); }
}

class Floor { int level() { return 0; } }

class House extends Floor {
    int level() { return 1; }
    int below() { return new Room().below(); }

    class Room extends House { int below() { return House.super.level(); } }
    class Door {}
}

class Gate extends House.Door {
    Gate(/*@ nullable @*/ House house) { house.super(); }
}

interface Wide { Object get(); }
interface Narrow { String get(); }
interface Both extends Wide, Narrow {}
class Text implements Both { public String get() { return ""; } }

class Scopes {
    static final int UNKNOWN = Character.BYTES;

    static int kind(Object o) { return 1; }
    static int kind(String s) { return 2; }

    //@ ensures \result == 4;
    static int inheritedByTheOuterClass() { return new Early().id() + new Late().id(); } // proved

    //@ ensures \result == 1;
    static int header() { return new Shell().id(); } // proved

    //@ ensures \result == 1;
    static int inheritedFromTheJdk() { return Worker.states(); } // open

    //@ ensures \result == 1;
    static int enclosingSuper() { return new House().below(); } // open

    //@ ensures true;
    static void qualifiedSuper() { new Gate(null); } // open

    //@ ensures \result == 2;
    static int narrowestResult(Both both) { return kind(both.get()); } // proved

    //@ ensures \result;
    static boolean patternAndImport(Object o) { if (o instanceof String separator) {} return separator == o; } // open

    //@ ensures \result == 1;
    static int patternAndClass(Object o) { if (o instanceof State Secret) {} return Secret.count(); } // open

    //@ ensures \result >= 0;
    static int afterLoop() { Object o = ""; while (!(o instanceof String s)) o = ""; return s.length(); } // open

    //@ ensures true;
    static void unknownLabel(int n) { switch (n) { case UNKNOWN: return; } } // open

    //@ ensures true;
    static void unknownNarrowed() { byte b = UNKNOWN; } // open
}
