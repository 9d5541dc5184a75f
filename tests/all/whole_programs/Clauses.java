package harness;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.*;

/** What a generated program calls to check its clauses. */
public class Clauses {
    /** The run goes on too long. A check promises no end, so this is no failure. */
    static class Endless extends Error {}

    /** An owner is an object, an array or a class. It counts by identity, even if it is a collection. */
    record Location(Object owner, String name) {
        public boolean equals(Object other) {
            return other instanceof Location that && owner == that.owner && name.equals(that.name);
        }

        public int hashCode() {
            return System.identityHashCode(owner) + name.hashCode();
        }
    }

    /** The objects so far, and the classes whose initialisers have ended. */
    private static final Set<Object> owners = new LinkedHashSet<>();
    private static final Deque<Frame> constructions = new ArrayDeque<>();
    private static int checks;

    static void reset() {
        owners.clear();
        constructions.clear();
        checks = 0;
    }

    public static boolean check(boolean holds, String what) {
        if (!holds) throw new AssertionError(what);
        if (++checks > 2_000) throw new Endless();
        return true;
    }

    public static void exists(Object owner) {
        owners.add(owner);
    }

    public static boolean isReady(Class<?> type) {
        return owners.contains(type);
    }

    /** A constructor can keep no local across `this(…)`, so its frame waits here. */
    public static boolean enter(Frame frame) {
        constructions.push(frame);
        return true;
    }

    public static Frame leave() {
        return constructions.pop();
    }

    /** Takes an owner and a name for each location that may change. */
    public static Frame frame(Object... allowed) {
        Frame frame = new Frame();
        for (int i = 0; i < allowed.length; i += 2) frame.kept.remove(new Location(allowed[i], (String) allowed[i + 1]));
        return frame;
    }

    public static Frame anyFrame() {
        Frame frame = new Frame();
        frame.kept.clear();
        return frame;
    }

    public static class Frame {
        private final Map<Location, Object> kept = state();
        private final Set<Object> old = Collections.newSetFromMap(new IdentityHashMap<>());

        Frame() {
            old.addAll(owners);
            for (Location location : kept.keySet()) old.add(location.owner());
        }

        public boolean isFresh(Object object) {
            return object != null && !old.contains(object);
        }

        public void check() {
            Map<Location, Object> now = state();
            kept.forEach((at, value) -> Clauses.check(!now.containsKey(at) || Objects.equals(value, now.get(at)), "frame"));
        }
    }

    private static Map<Location, Object> state() {
        Map<Location, Object> state = new HashMap<>();
        for (Object owner : owners) {
            boolean isStatic = owner instanceof Class;
            Class<?> type = isStatic ? (Class<?>) owner : owner.getClass();
            for (; type != Object.class; type = isStatic ? Object.class : type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers()) != isStatic || field.isSynthetic()) continue;
                    Object value = read(field, owner);
                    boolean isContainer = value instanceof Collection || value instanceof Map || value instanceof StringBuilder;
                    state.put(new Location(owner, field.getName()), isContainer ? new Location(value, "") : value);
                    if (isContainer) state.put(new Location(value, "*"), value.toString());
                    if (value instanceof int[] array) state.put(new Location(array, "[]"), Arrays.toString(array));
                }
            }
        }
        return state;
    }

    private static Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }
}
