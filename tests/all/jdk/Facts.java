/** Writes down what the JVM's values are, as Java statements that return `false` where one is not so. */
class Facts {
    private final StringBuilder text = new StringBuilder();
    private int variables;

    public String toString() { return text.toString(); }

    private void require(String condition) { text.append("if (!(" + condition + ")) return false; "); }

    void add(String name, boolean value) { require(name + " == " + value); }
    void add(String name, long value) { require(name + " == " + value + "L"); }
    void add(String name, float value) { require("Float.compare(" + name + ", " + literal(value) + ") == 0"); }
    void add(String name, double value) { require("Double.compare(" + name + ", " + literal(value) + ") == 0"); }
    void compare(String name, Object value, String otherName, Object other) { add("(" + name + " == (Object) " + otherName + ")", value == other); }

    /** A variable with the value, as one of this type. */
    private String held(String expression, String type) {
        String plain = "v" + variables++, typed = "v" + variables++;
        text.append("Object " + plain + " = " + expression + "; ");
        require(plain + " instanceof " + type);
        text.append(type + " " + typed + " = (" + type + ") " + plain + "; ");
        return typed;
    }

    void add(String name, Object value) {
        if (value == null) require("(Object) " + name + " == null");
        else if (value instanceof String) require(literal(value) + ".equals(" + name + ")");
        else if (value instanceof Boolean truth) add(held(name, "Boolean"), (boolean) truth);
        else if (value instanceof Character unit) add(held(name, "Character"), (long) unit);
        else if (value instanceof Float number) add(held(name, "Float"), (float) number);
        else if (value instanceof Double number) add(held(name, "Double"), (double) number);
        else if (value instanceof Number number) add(held(name, value.getClass().getSimpleName()), number.longValue());
        else if (value instanceof CharSequence) add(held(name, value.getClass().getSimpleName()) + ".toString()", value.toString());
        else if (value instanceof Throwable) held(name, value instanceof java.io.IOException ? "java.io.IOException" : value.getClass().getSimpleName());
        else if (value.getClass().isArray()) addArray(held(name, value.getClass().getSimpleName()), value);
        else if (value instanceof Collection<?> all) addCollection(name, all);
        else if (value instanceof Map<?, ?> map) addMap(name, map);
        else if (value instanceof Scanner) held(name, "Scanner");
        else if (value instanceof Iterator<?> rest) addRest(held(name, "Iterator<?>"), rest);
        else if (value instanceof Map.Entry<?, ?> entry) add(held(name, "Map.Entry<?, ?>") + ".getValue()", entry.getValue());
        else require("(Object) " + name + " != null");
    }

    private void addArray(String name, Object array) {
        int length = java.lang.reflect.Array.getLength(array);
        add(name + ".length", length);
        for (int i = 0; i < length; i++) {
            Object value = java.lang.reflect.Array.get(array, i);
            String place = name + "[" + i + "]";
            if (array instanceof Object[]) add(place, value);
            else if (value instanceof Float number) add(place, (float) number);
            else if (value instanceof Double number) add(place, (double) number);
            else require(place + " == " + literal(value));
        }
    }

    private void addCollection(String name, Collection<?> all) {
        boolean isUnordered = all.getClass() == HashSet.class || all instanceof PriorityQueue;
        String own = held(name, all instanceof List ? "List<?>" : all.getClass().getSimpleName() + "<?>");
        add(own + ".size()", all.size());
        if (all instanceof Queue<?> queue && isUnordered) add(own + ".peek()", queue.peek());
        if (isUnordered) for (Object value : all) require(own + ".contains(" + literal(value) + ")");
        else if (all instanceof List<?> list) for (int i = 0; i < list.size(); i++) add(own + ".get(" + i + ")", list.get(i));
        else add("new ArrayList<Object>(" + own + ")", new ArrayList<Object>(all));
    }

    private void addMap(String name, Map<?, ?> map) {
        String own = held(name, map.getClass().getSimpleName() + "<?, ?>");
        add(own + ".size()", map.size());
        if (map.getClass() == HashMap.class) {
            map.forEach((key, value) -> add(own + ".get(" + literal(key) + ")", value));
        } else {
            add("new ArrayList<Object>(" + own + ".keySet())", new ArrayList<Object>(map.keySet()));
            add("new ArrayList<Object>(" + own + ".values())", new ArrayList<Object>(map.values()));
        }
    }

    private void addRest(String name, Iterator<?> rest) {
        add(name + ".hasNext()", rest.hasNext());
        if (rest.hasNext()) add(name + ".next()", rest.next());
    }

    private static String literal(Object value) {
        if (value instanceof String string) {
            StringBuilder quoted = new StringBuilder("\"");
            string.chars().forEach(unit -> quoted.append(String.format(unit < 128 ? "\\%03o" : "\\" + "u%04x", unit)));
            return quoted + "\"";
        }
        if (value instanceof Character unit) return "(char) " + (int) unit;
        if (value instanceof Long) return value + "L";
        if (!(value instanceof Float || value instanceof Double)) return String.valueOf(value);
        String box = value.getClass().getSimpleName(), digits = value.toString();
        if (digits.equals("NaN")) return box + ".NaN";
        if (digits.endsWith("Infinity")) return box + (digits.startsWith("-") ? ".NEGATIVE" : ".POSITIVE") + "_INFINITY";
        return digits + box.charAt(0);
    }
}
