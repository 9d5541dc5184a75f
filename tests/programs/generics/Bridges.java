// An override of a generic method, and the casts of its bridge. tests/all/javac/casts.rs runs these on the JVM.

class Coin { int cents; }

interface Scale<T> {
    //@ ensures \result >= 0;
    /*@ pure helper @*/ int weigh(T thing);
}

class TextScale implements Scale<String> {
    public /*@ helper @*/ int weigh(String text) { return text.length(); } // proved
    public /*@ helper @*/ int weigh(Coin overload) { return -1; }
}

class Sink<T> { int put(/*@ nullable @*/ T thing) { return 1; } }
class CoinSink extends Sink<Coin> { int put(/*@ nullable @*/ Coin coin) { return 2; } }
class BoundSink<C extends Coin> extends Sink<C> { int put(/*@ nullable @*/ C coin) { return 3; } }

interface Taker<T> { int take(T thing); }
class Till { public int take(Coin coin) { return 4; } }
class TakingTill extends Till implements Taker<Coin> {}

class Bridges {
    //@ normal_behavior ensures \result == 2;
    static int passing() { Sink<Coin> sink = new CoinSink(); return sink.put(new Coin()); } // proved
    //@ normal_behavior ensures \result == 2;
    static int ofNull() { Sink sink = new CoinSink(); return sink.put(null); } // proved
    //@ normal_behavior ensures \result == 1;
    static int unbridged() { Sink sink = new Sink<Coin>(); return sink.put("text"); } // proved
    //@ normal_behavior ensures \result == 4;
    static int inherited() { Taker<Coin> taker = new TakingTill(); return taker.take(new Coin()); } // proved
    //@ normal_behavior ensures \result >= 0;
    static int byContract() { Scale<String> scale = new TextScale(); return scale.weigh("text"); } // proved

    //@ exceptional_behavior signals_only ClassCastException;
    static void failing() { Sink sink = new CoinSink(); sink.put("text"); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void bounded() { Sink sink = new BoundSink<Coin>(); sink.put("text"); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void failingInherited() { Taker taker = new TakingTill(); taker.take("text"); } // proved
    //@ exceptional_behavior signals_only ClassCastException;
    static void failingContract() { Scale scale = new TextScale(); scale.weigh(new Coin()); } // proved

    //@ normal_behavior ensures true;
    static void hoped() { Sink sink = new CoinSink(); sink.put("text"); } // refuted
    //@ normal_behavior ensures true;
    static void hopedOfContract() { Scale scale = new TextScale(); scale.weigh(new Coin()); } // refuted
    //@ exceptional_behavior signals_only ClassCastException;
    static void feared() { Sink sink = new BoundSink<Coin>(); sink.put(new Coin()); } // refuted
}
