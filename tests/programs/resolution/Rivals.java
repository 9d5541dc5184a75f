// For the comparison with javac: where its bridges and its inference leave the specification.

abstract class Top<U> { abstract U pass(U value); }
class Raw<T extends Raw<T>> extends Top<T> { Raw pass(Raw value) { return null; } }
class Exact extends Raw<Exact> { Exact pass(Exact value) { return this; } }
class Both extends Exact {
    Raw pass(Raw value) { return this; }
    Exact pass(Exact value) { return null; }
}
class OnlyRaw extends Exact { Raw pass(Raw value) { return this; } }

interface Taker<T> { default long take(T value) { return 1; } }
interface Hider extends Taker<String> { static int take(Object value) { return 2; } }
interface Heir extends Hider { default long take(String value) { return 3; } }
class OfHeir implements Heir { }
enum Shade implements Taker<Shade> {
    ONE;
    static int[] take(Object value) { return null; }
    static void run(Shade shade) { shade.take(shade); }
}

class Pair<T, U> { Pair(T first) { } }
class Generic<T> { }
class BelowRaw extends Generic { }
class Chooser {
    static int choose(Pair<? extends Generic<?>, ?> pair) { return 1; }
    static int choose(Object any) { return 2; }
    static int run(BelowRaw value) { return choose(new Pair<>(value)); }
}
