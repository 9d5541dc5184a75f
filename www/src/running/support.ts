/** The members that end each exported test. */
export const SUPPORT = String.raw`    // What follows reaches the program by reflection, so that its private members and any state can be tested.

    private static Class<?> type(String name) throws ClassNotFoundException {
        if (name.endsWith("[]")) return array(type(name.substring(0, name.length() - 2)), 0).getClass();
        Class<?>[] primitives = {
            boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class
        };
        for (Class<?> primitive : primitives) {
            if (primitive.getName().equals(name)) return primitive;
        }
        for (String prefix : new String[] {"", "java.lang.", "java.util.", "java.io."}) {
            try {
                return Class.forName(prefix + name);
            } catch (ClassNotFoundException elsewhere) {
                continue;
            }
        }
        if (!name.contains(".")) throw new ClassNotFoundException(name);
        return type(name.replaceFirst("\\.([^.]*)$", "\\$$1"));
    }

    /** An object on which no constructor has run. */
    private static Object blank(Class<?> type) throws Exception {
        Class<?> unsafe = Class.forName("sun.misc.Unsafe");
        return unsafe.getMethod("allocateInstance", Class.class).invoke(get(unsafe, "theUnsafe"), type);
    }

    private static Object array(Class<?> element, int length) {
        return java.lang.reflect.Array.newInstance(element, length);
    }

    private static boolean hasLength(Object array, int length) {
        return array != null && java.lang.reflect.Array.getLength(array) == length;
    }

    /** The owner of a static field is its class. */
    private static java.lang.reflect.Field field(Object owner, String name) throws NoSuchFieldException {
        Class<?> type = owner instanceof Class ? (Class<?>) owner : owner.getClass();
        for (; type != null; type = type.getSuperclass()) {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                if (!field.getName().equals(name)) continue;
                field.setAccessible(true);
                return field;
            }
        }
        throw new NoSuchFieldException(name);
    }

    private static Object get(Object owner, String name) throws Exception {
        return field(owner, name).get(owner);
    }

    private static Object get(Object array, int index) {
        return java.lang.reflect.Array.get(array, index);
    }

    /** A static final field keeps its value. */
    private static void set(Object owner, String name, Object value) throws Exception {
        java.lang.reflect.Field field = field(owner, name);
        if (owner instanceof Class && java.lang.reflect.Modifier.isFinal(field.getModifiers())) return;
        field.set(owner, narrowed(value, field.getType()));
    }

    private static void set(Object array, int index, Object value) {
        java.lang.reflect.Array.set(array, index, narrowed(value, array.getClass().getComponentType()));
    }

    private static Object narrowed(Object value, Class<?> type) {
        if (type == byte.class) return ((Number) value).byteValue();
        if (type == short.class) return ((Number) value).shortValue();
        return value;
    }

    private static boolean same(Object actual, Object expected) {
        if (actual instanceof Number && expected instanceof Number) {
            return ((Number) actual).longValue() == ((Number) expected).longValue();
        }
        boolean isValue = expected instanceof String || expected instanceof Character || expected instanceof Boolean;
        return isValue ? expected.equals(actual) : actual == expected;
    }

    private static Object call(Class<?> type, String signature, Object receiver, Object... arguments) throws Throwable {
        boolean constructs = signature.startsWith("<init>");
        for (java.lang.reflect.Executable member : constructs ? type.getDeclaredConstructors() : type.getDeclaredMethods()) {
            Class<?>[] parameters = member.getParameterTypes();
            java.util.StringJoiner own = new java.util.StringJoiner(",", (constructs ? "<init>" : member.getName()) + "(", ")");
            for (Class<?> parameter : parameters) own.add(parameter.getSimpleName());
            if (!own.toString().equals(signature)) continue;
            for (int i = 0; i < parameters.length; i++) arguments[i] = narrowed(arguments[i], parameters[i]);
            member.setAccessible(true);
            try {
                if (constructs) return ((java.lang.reflect.Constructor<?>) member).newInstance(arguments);
                return ((java.lang.reflect.Method) member).invoke(receiver, arguments);
            } catch (java.lang.reflect.InvocationTargetException wrapped) {
                throw wrapped.getCause();
            }
        }
        throw new NoSuchMethodException(signature);
    }
`;
